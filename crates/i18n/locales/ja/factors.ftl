## Passkeys

login-passkey = パスキーでログイン
form-passkey-cancelled = パスキーは使用されませんでした。もう一度試すか、別の方法を選択してください。
form-passkey-known = この端末には、お使いのアカウントのパスキーがすでにあります。
form-passkey-unsupported = パスキーを使用するには、JavaScriptと新しいバージョンのブラウザが必要です。
passkeys-title = パスキー
passkeys-lead = 指紋認証、顔認証、画面ロックでログインできます。パスキーはフィッシングで盗まれることがなく、これだけで2要素認証になります。
passkeys-add = パスキーを追加
passkeys-new-name = 新しいパスキーの名前
passkeys-rename = 名前を変更
passkeys-added = 追加日：{ $date }
passkeys-offer = 次回からは、コードの代わりに指紋認証、顔認証、画面ロックでログインしませんか？
field-passkey-name = パスキーの名前
ask-remove-passkey = パスキー「{ $name }」を削除しますか？このパスキーではログインできなくなります。
notice-passkey-added = パスキーを追加しました。
notice-passkey-removed = パスキーを削除しました。
rule-passkey-unknown = このパスキーでは、ここにログインできません。別の方法を選択してください。
rule-passkey-refused = パスキーを確認できませんでした。もう一度お試しください。
rule-too-many-passkeys = パスキーの数がアカウントの上限に達しています。先にいずれかを削除してください。

## Authenticator apps

authenticator-title = 認証アプリ
authenticator-off = 認証アプリを設定すると、メールやパスワードに加えて、スマートフォンに表示されるコードが必要になります。
authenticator-on = パスキーを使わないログインでは、毎回認証アプリのコードが必要です。リカバリーコードは残り{ $count }個です。
authenticator-add = 認証アプリを設定
authenticator-lead = 認証アプリでこのQRコードを読み取り、表示されたコードを入力してください。
authenticator-qr = 認証アプリ用のQRコード
authenticator-key = または、次のキーを入力してください：
authenticator-confirm = 確定
authenticator-remove = 認証アプリを削除
authenticator-replace = 認証アプリを変更
authenticator-replace-lead = 新しい認証アプリでスキャンし、表示されたコードを入力してください。以前のアプリとリカバリーコードは使用できなくなります。
authenticator-renew = リカバリーコードを再発行
ask-remove-authenticator = 認証アプリを削除しますか？アプリのコードやリカバリーコードの入力は求められなくなります。
ask-renew-recovery-codes = リカバリーコードを再発行しますか？現在のリカバリーコードは使用できなくなります。
notice-authenticator-removed = 認証アプリを削除しました。
rule-has-authenticator = 認証アプリはすでに設定されています。別のアプリを設定するには、先に削除してください。
rule-last-factor = このアカウントでは2要素認証が必須です。削除する前に、別の認証方法を追加してください。
problem-wrong-app-code = 認証アプリに現在表示されているコードと一致しません。スマートフォンの時刻が正しいか確認してください。
problem-malformed-recovery-code = リカバリーコードは{ $length }文字の英数字です。すべて入力してください。
spare-codes-title = リカバリーコード
spare-codes-lead = スマートフォンを紛失した場合に、各コードで1回ずつログインできます。安全な場所に保管してください。保存を確認した後は再表示できません。
spare-codes-continue = 保存しました
spare-codes-copy = コピー
spare-codes-copied = コピーしました
spare-codes-print = 印刷
spare-codes-download = ダウンロード
spare-codes-unsaved = リカバリーコードの保存がまだ確認されていません。
spare-codes-show = コードを表示

## The second step of a sign-in

second-factor-title = あと1ステップです
second-factor-lead-app = 認証アプリに表示されているコードを入力してください。
second-factor-lead-spare = 保存したリカバリーコードのうち1つを入力してください。
second-factor-lead-passkey = このアカウントにログインするには、パスキーが必要です。
second-factor-use-spare = リカバリーコードを使う
second-factor-use-app = 認証アプリを使う
second-factor-lost = 認証方法が使えなくなった場合は、ポータル管理者にリセットを依頼してください。
second-factor-or-app = または、スマートフォンのアプリのコードを使います。
second-factor-enrol-title = アカウントの保護
second-factor-enrol-lead = このアカウントでは2要素認証が必須です。続けるには設定してください。
second-factor-enrol-lead-company = { $company }ではメンバーに2要素認証を必須としています。続けるには設定してください。
second-factor-set-up = 設定する
second-factor-show = 確認する
error-second-factor-missing = 続けるには、2要素認証でログインを完了してください。
error-second-factor-unenrolled = このアカウントでは2要素認証が必須です。ブラウザでログインして設定してください。
error-second-factor-locked = コードの誤入力が上限に達しました。{ $wait }後にもう一度お試しください。
error-code-replayed = このコードはすでに使用されています。認証アプリに次のコードが表示されるまでお待ちください。

## Policy and rescue

policy-title = 2要素認証
policy-on = すべてのメンバーは、パスキーまたは認証アプリを使ってログインする必要があります。
policy-off = パスキーや認証アプリを使用するかどうかは、各メンバーが選択できます。
policy-require = 全メンバーに必須にする
policy-relax = 必須を解除
ask-require-second-factor = 2要素認証を必須にしますか？ご自身を含め、未設定のメンバーは設定するまで利用を続けられなくなります。
user-factors = 2要素認証
user-factors-app = 認証アプリ
user-factors-passkeys = パスキー{ $count }個
user-do-reset-factors = 2要素認証をリセット
user-done-reset-factors = パスキーと認証アプリを削除し、ユーザーをすべての端末からログアウトさせました。
ask-user-reset-factors = { $name }さんのパスキー、認証アプリ、リカバリーコードを削除し、すべての端末からログアウトさせますか？本人からの依頼であることを必ず確認してください。本人にはメールで通知されます。

## In the logs

event-second-factor = 2要素認証
event-passkey-added = パスキーの追加
event-passkey-removed = パスキーの削除
event-authenticator-added = 認証アプリの追加
event-authenticator-removed = 認証アプリの削除
event-recovery-codes-renewed = リカバリーコードの再発行
event-factors-reset = 2要素認証のリセット
event-second-factor-required = 2要素認証の必須化
event-second-factor-optional = 2要素認証の必須解除
method-passkey = パスキー
method-authenticator = 認証アプリ
method-recovery-code = リカバリーコード
mail-kind-factor-added = 認証方法追加の通知
mail-kind-factor-removed = 認証方法削除の通知
mail-kind-factors-reset = 2要素認証リセットの通知
mail-kind-recovery-code-used = リカバリーコード使用の通知

## Letters

letter-factor-added-subject = 【{ $brand }】ログインの認証方法が追加されました
letter-factor-added-heading = 認証方法が追加されました
letter-factor-added-lead = { $brand }のアカウントに、パスキー、認証アプリ、または新しいリカバリーコードが追加されました。
letter-factor-added-action = セキュリティページを確認
letter-factor-added-note = ご本人による操作であれば、対応は不要です。
letter-factor-added-warning = お心当たりがない場合は、追加された認証方法を削除し、至急当社までご連絡ください。

letter-factor-removed-subject = 【{ $brand }】ログインの認証方法が削除されました
letter-factor-removed-heading = 認証方法が削除されました
letter-factor-removed-lead = { $brand }のアカウントから、パスキーまたは認証アプリが削除されました。
letter-factor-removed-action = セキュリティページを確認
letter-factor-removed-note = ご本人による操作であれば、対応は不要です。
letter-factor-removed-warning = お心当たりがない場合は、セキュリティページを確認し、至急当社までご連絡ください。

letter-factors-reset-subject = 【{ $brand }】2要素認証がリセットされました
letter-factors-reset-heading = 2要素認証がリセットされました
letter-factors-reset-lead = { $brand }の管理者が、お客様のパスキー、認証アプリ、リカバリーコードを削除し、すべての端末からのログアウトを行いました。
letter-factors-reset-action = 新しい認証方法を設定
letter-factors-reset-note = 新しい認証方法を設定するまでは、メールまたはパスワードだけでアカウントにログインできる状態です。
letter-factors-reset-warning = リセットを依頼した覚えがない場合は、至急当社までご連絡ください。

letter-recovery-code-used-subject = 【{ $brand }】リカバリーコードが使用されました
letter-recovery-code-used-heading = リカバリーコードが使用されました
letter-recovery-code-used-lead = { $brand }のアカウントに、リカバリーコードを使ったログインがありました。
letter-recovery-code-used-action = セキュリティページを確認
letter-recovery-code-used-note = 使用されたコードは無効になりました。スマートフォンを紛失した場合は、認証アプリを設定し直してください。
letter-recovery-code-used-warning = お心当たりがない場合は、リカバリーコードを再発行し、至急当社までご連絡ください。
