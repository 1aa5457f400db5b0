## Sign-in links

magic-title = ログイン
magic-lead = このリンクでは{ $email }としてログインします。ご自身のアドレスでない場合は、このページを閉じてください。
magic-button = ログイン

dead-link-unknown = このログインリンクは無効です。リンク全体をコピーしたか確認するか、こちらからログインしてください。
dead-link-used = このログインリンク、または一緒に届いたコードは、すでに使用されています。
dead-link-expired = このログインリンクは有効期限が切れています。
dead-link-revoked = このログインリンクは取り消されています。
dead-link-elsewhere = このログインリンクは、別のネットワークまたはブラウザでのみ使用できます。そちらで開くか、こちらからログインしてください。

## The next three families stand in for the `login-` messages of the same name

link-only-lead-company = 勤務先のメールアドレスを入力してください。ログインリンクをお送りします。
link-only-lead-admin = 管理者のメールアドレスを入力してください。ログインリンクをお送りします。
link-only-send = リンクを送信
link-only-sent = このメールアドレスのアカウントがある場合は、リンクをお送りしています。
link-only-resent = このメールアドレスのアカウントがある場合は、リンクをもう一度お送りしています。
link-only-code-lead = { $address }宛てのリンクを開いてください。
link-only-resend = リンクを再送信
link-only-use-code = 代わりにリンクを受け取る

stepup-code-title = 本人確認
stepup-code-lead = この端末はまだ登録されていません。{ $address }宛ての{ $length }桁のコードを入力してください。
stepup-sent = コードをお送りしました。
stepup-restart = キャンセル

recover-title = パスワードの再設定
recover-lead = メールアドレスを入力してください。コードをお送りします。
recover-lead-mobile = 携帯電話番号を入力してください。SMSでコードをお送りします。
recover-back = ログインに戻る
recover-sent = この宛先のアカウントがある場合は、再設定コードをお送りしています。
recover-resent = この宛先のアカウントがある場合は、新しい再設定コードをお送りしています。以前のコードは使用できません。
recover-code-lead = { $address }宛ての{ $length }桁の再設定コードを入力してください。
recover-verify = 続ける

reset-title = 新しいパスワードの設定
reset-lead = 設定すると、すべての端末からログアウトされます。
reset-button = パスワードを保存
reset-expired = この再設定は有効期限が切れているか、すでに完了しています。新しいコードを取得して、やり直してください。

## The security page

security-title = セキュリティ
security-again = ここで変更を行うには、先に本人確認が必要です。
security-again-button = もう一度ログイン
security-logins = ログイン中の端末
security-tokens = APIトークン
security-devices = 信頼済みの端末
security-devices-lead = これらの端末では、ログインリンクをコードなしで使用できます。
security-activity = 最近のアクティビティ
security-none = ありません。
security-this-browser = このブラウザ
security-last-used = 最終使用：{ $when }
security-client = { $browser }（{ $system }）
security-unknown-client = 不明なプログラム
security-end = ログアウト
security-end-others = 他のすべての端末からログアウト
security-distrust = 信頼を解除
ask-end-others = 他のセッション、APIトークン、ログインリンク、信頼済みの端末をすべて無効にしますか？

password-none = パスワードは未設定ですが、なくてもご利用いただけます。メールを待たずにログインしたい場合は設定してください。
password-set-on = { $date }に設定しました。
password-hint = { $min }文字以上にしてください。互いに関連のない単語をいくつか組み合わせるのがおすすめです。
password-set = パスワードを設定
password-change = パスワードを変更
password-remove = パスワードを削除
password-remove-lead = 削除すると、コードまたはリンクでのみログインできるようになります。

strength-too-short = 短すぎます
strength-guessable = 簡単に推測できます
strength-fair = 普通
strength-good = 良好
strength-strong = 強力

notice-password-set = パスワードを保存しました。
notice-password-removed = パスワードを削除しました。
notice-password-reset = パスワードを変更しました。新しいパスワードでログインしてください。
notice-login-ended = セッションを終了しました。
notice-others-ended = 他のすべての端末からログアウトしました。
notice-device-distrusted = 端末の信頼を解除しました。

## Links in the admin panel

links-title = ログインリンク
links-new = ログインリンクを送信
links-details = リンクの内容
links-new-lead = リンクは本人のメールまたは携帯電話に届き、管理者には表示されません。リンクによってメンバー登録や役割の付与が行われることはありません。
links-send = リンクを送信
links-revoke = 取り消す
links-used = 使用回数
links-uses = { $max }回中{ $uses }回
links-expires = 有効期限
links-address-hint = 本人が確認済みの携帯電話番号も使用できます。
links-via-email = メール
links-via-sms = SMS
links-company-hint = 会社名またはスラッグです。本人が所属していれば、その会社のページが開きます。
links-redirect-hint = /app/profile など、このポータル内のページです。
links-persona-hint = 任意のラベルです。監査ログに表示されます。
links-ip-hint = 指定すると、そのIPアドレスからのみリンクを使用できます。
links-metadata-hint = 記録用の任意のテキストです。
link-state-live = 有効
link-state-used = 使用済み
link-state-expired = 期限切れ
link-state-revoked = 取り消し済み
link-device-known = 本人がログインしたことのあるブラウザ
link-device-first = 最初にリンクを使用したブラウザ
ask-revoke-link = { $email }宛てのこのリンクを取り消しますか？このリンクですでに開始されたセッションは継続します。
notice-sign-in-link-sent = { $email }にログインリンクを送信しました。
notice-link-revoked = リンクを取り消しました。

## What `anteroom cleanup` counts

chore-codes = 期限切れのコード
chore-links = 期限切れのリンク
chore-logins = 終了したログインとトークン
chore-sessions = 期限切れのセッションと記憶済みブラウザ
chore-limits = 不要になったカウンターとロック
chore-registrations = 放置された登録申請
chore-invitations = 期限切れの招待
chore-imports = 古いアップロード
chore-jobs = 終了したジョブとWebhook
chore-events = 保存期間を過ぎたイベント
