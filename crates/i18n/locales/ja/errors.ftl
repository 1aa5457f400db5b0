## Refusals

error-invalid-input = 入力内容に修正が必要な項目があります。
error-too-many-requests = お使いのネットワークからのリクエストが多すぎます。{ $wait }後にもう一度お試しください。
error-too-many-registrations = お使いのネットワークからの登録申請が多すぎます。{ $wait }後にもう一度お試しください。
error-too-many-sends = この宛先への送信要求が多すぎるため、新しいメッセージは送信されませんでした。{ $wait }後にもう一度お試しください。
error-too-many-invitations = この会社から送信された招待が多すぎます。{ $wait }後にもう一度お試しください。
error-suspended = この会社は利用停止中です。お問い合わせください。
error-locked = コードの誤入力が上限に達しました。{ $wait }後に新しいコードを取得してください。メールにログインリンクがある場合、そのリンクは引き続き使用できます。
error-password-wrong = ログイン情報またはパスワードが正しくありません。
error-password-exhausted = ログイン情報またはパスワードが正しくなく、試行回数の上限に達しました。パスワードは{ $wait }後に再び使用できます。
error-password-locked = パスワードの誤入力が上限に達しました。パスワードを再設定するか、{ $wait }後にもう一度お試しください。
error-recovery-locked = 再設定コードの誤入力が上限に達しました。{ $wait }後にもう一度お試しください。
error-too-many-links = この宛先に発行されたログインリンクが多すぎます。{ $wait }後にもう一度お試しください。
error-too-many-texts = 本日はこれ以上SMSを送信できません。メールアドレスかパスワードを使用するか、{ $wait }後にもう一度お試しください。
error-busy = ただいまパスワードの照合が混み合っています。{ $wait }後にもう一度お試しください。
error-dead-link = このリンクは有効期限が切れているか、すでに使用されています。
error-unauthenticated = 続けるにはログインしてください。
error-unverified = 続けるにはメールアドレスの確認を完了してください。
error-incomplete-profile = 続けるにはプロフィールを入力してください。
error-source-unavailable = ただいまアカウントを確認できません。しばらくしてからもう一度お試しください。コードやリンクは引き続き使用できます。
error-forbidden = お使いのアカウントにはアクセス権がありません。
error-former-member = この会社のメンバーではなくなりました。会社管理者に再度の招待をご依頼ください。
error-stale = フォームを開いた後に内容が変更されたため、保存していません。{ $changes }入力内容は残っています。もう一度保存すると、これらの変更を上書きします。
error-stale-changed = { $field }は現在「{ $value }」です。
error-stale-emptied = { $field }は現在空欄です。
error-not-found = このURLに該当するものは見つかりません。
error-unavailable = ただいまポータルがストレージに接続できません。しばらくしてからもう一度お試しください。
error-internal = システムで問題が発生しました。しばらくしてからもう一度お試しください。
error-cross-site = このサイト以外から送信されたリクエストのため、受け付けられませんでした。ページを再読み込みして、もう一度お試しください。
error-too-large = リクエストが上限の{ $bytes }バイトを超えています。
error-unreadable = リクエストを読み取れませんでした。
error-malformed-json = ボディはJSONオブジェクトにしてください：{ $reason }。
error-not-json = ボディはJSONとし、Content-Type: application/json を付けて送信してください。
error-not-text = 「{ $field }」には、リストやオブジェクトではなく文字列を指定してください。
error-wrong-method = このURLでは、そのリクエストメソッドは使用できません。

error-code-wrong = コードが正しくありません。あと{ $left }回入力できます。
error-code-exhausted = コードが正しくなく、試行回数の上限に達しました。{ $wait }後に新しいコードを取得してください。
error-code-replaced = { $time }に新しいコードを送信しています。最新のメッセージに記載されたコードを使用してください。
error-code-expired = このコードは有効期限が切れています。新しいコードを取得してください。
error-code-spent = このコードはすでに使用されています。新しいコードを取得してください。
error-code-void = このコードは試行回数の上限に達しました。新しいコードを取得してください。

## What is wrong with a field; $field is its label

problem-missing = 「{ $field }」は必須です。
problem-terms-missing = 「{ $field }」は必須です。
problem-too-long = 「{ $field }」は{ $max }文字以内で入力してください。
problem-not-yes-or-no = 「{ $field }」にはtrueまたはfalseを指定してください。
problem-control-character = 「{ $field }」に表示できない文字が含まれています。
problem-unknown-choice = 「{ $field }」は選択肢の中から選んでください。
problem-malformed-email = 「{ $field }」には、name@example.com のようなアドレスを1つだけ入力してください。
problem-malformed-code = 「{ $field }」は{ $length }桁の数字で入力してください。
problem-malformed-phone = 「{ $field }」が有効な番号ではありません。他の国の番号は、先頭に「+」と国番号を付けてください。
problem-not-mobile = この番号ではSMSを受信できません。携帯電話番号を入力してください。
problem-both-addresses = メールアドレスと携帯電話番号は、どちらか一方だけを入力してください。
problem-texts-off = このポータルではSMSを送信していません。メールアドレスを使用してください。
problem-country-not-texted = この国の番号にはSMSを送信できません。
problem-mobile-taken = この番号は別のアカウントのログインに使用されています。先にそのアカウントから削除するか、お問い合わせください。
problem-no-login-mobile = このユーザーには確認済みの携帯電話番号がありません。
problem-no-email = このユーザーにはメールアドレスがありません。
problem-malformed-national-id = 「{ $field }」が正しくありません。10桁の数字を確認してください。
problem-national-id-taken = この国民ID番号は別のアカウントで使用されています。
problem-malformed-url = 「{ $field }」には、https://example.com/hooks のように、パスワードや「#」を含まない完全なURLを入力してください。
problem-not-https = 「{ $field }」は https:// で始まる必要があります。
problem-private-url = 「{ $field }」の接続先がプライベートアドレスまたはループバックアドレスです。許可するには、設定 webhooks.allow_private を使用してください。
problem-no-topic-chosen = イベントの種類を1つ以上選択してください。
problem-unknown-province = 「{ $field }」が{ $country }の地域として見つかりません。
problem-malformed-postal-code = 「{ $field }」が{ $country }の形式と一致しません。
problem-postal-code-unlike-example = 「{ $field }」が{ $country }の形式と一致しません。{ $example }のように入力してください。
problem-postal-code-outside-province = 「{ $field }」が{ $province }のものではありません。
problem-email-taken = このメールアドレスのアカウントはすでに存在します。
problem-email-in-store = このメールアドレスは、すでにストア内の会社に登録されています。ご利用については、その会社または当社にお問い合わせください。
problem-company-name-in-store = 同じ名前の会社のアカウントがすでにストアにあります。ご利用については、当社にお問い合わせください。
problem-company-name-taken = この会社名はすでに使用されています。
problem-already-member = このユーザーはすでにメンバーです。
problem-no-such-user = このメールアドレスの会社ユーザーは存在しません。
problem-no-such-company = この名前では会社を1社に特定できません。
problem-no-location-chosen = 拠点を1つ以上選択してください。
problem-location-name-taken = この名前の拠点はすでに登録されています。
problem-kept-by-store = ストアの接続中は、住所を置き換えることはできますが、削除はできません。
problem-unknown-role = 「{ $field }」には、会社管理者（company admin）、拠点管理者（location admin）、経理担当者（finance）、購入担当者（buyer）のいずれかを指定してください。
problem-malformed-date = 「{ $field }」には、2030-01-31のような日付を入力してください。
problem-malformed-cursor = 「{ $field }」には、以前のレスポンスのnext_cursorを指定してください。
problem-not-up-to = 「{ $field }」には、1から{ $max }までの整数を入力してください。
problem-too-short = 「{ $field }」は{ $min }文字以上で入力してください。
problem-guessable-password = このパスワードはよく使われているか、簡単に推測できます。互いに関連のない単語をいくつか組み合わせてみてください。
problem-passwords-differ = 2つのパスワードが一致しません。
problem-wrong-password = 現在のパスワードが正しくありません。
problem-cannot-sign-in = この宛先に該当する有効なユーザーや招待はありません。
problem-malformed-ip = 「{ $field }」には、203.0.113.7のようなアドレスを1つだけ入力してください。
problem-not-own-path = 「{ $field }」には、/app/profile のようなこのポータル内のパスを入力してください。
problem-other-panel = 「{ $field }」は、このユーザーがアクセスできない画面を指しています。

## Rules that an action would break

rule-last-admin = ポータルには有効なオーナーが1人以上必要です。先に別の方をオーナーにしてください。
rule-last-company-admin = 会社には有効な会社管理者が1人以上必要です。先に別のメンバーを会社管理者にしてください。
rule-last-location = 会社には拠点が1つ以上必要です。
rule-outdated = ページを読み込んだ後に状況が変わったため、この操作は実行できません。
rule-other-user = このページを開いた後に別のユーザーがログインしたため、何も変更していません。そのユーザーとして続けるには、ページを再読み込みしてください。
rule-self-erasure = 自分のデータは消去できません。ほかの管理者に依頼してください。
rule-inactive-applicant = 申請者のアカウントは無効化または削除されています。管理者が有効化または復元するまで、この登録申請は進められません。
rule-portal-in-use = このポータルにはすでにユーザーがいます。デモデータは空のポータルにのみ追加できます。
rule-standalone = Shopifyストアが接続されていません。オーナーがShopifyページで接続するか、ANTEROOM_SHOPIFY__URLとアプリの認証情報を設定してください。
rule-connected = 架空の会社が接続中のShopifyストアに送信されてしまいます。ストアに接続していないデータフォルダと設定を使用してください。
rule-same-shop = 設定されているストアはポータルがすでに同期しているストアのため、切り替えは不要です。
rule-stale-login = この操作には再ログインが必要です。ログインし直してから、もう一度操作してください。
rule-only-method = ここではパスワードが唯一のログイン方法のため、削除できません。
rule-links-off = この種類のユーザーでは、ログインリンクが無効になっています。
rule-link-ended = このリンクは使用済み、期限切れ、または取り消し済みです。
rule-needs-email = 先にプロフィールにメールアドレスを追加してください。
rule-has-email = このアカウントにはすでにメールアドレスがあります。変更はプロフィールページで行ってください。
rule-only-address = この番号はアカウントの唯一のログイン手段です。先にメールアドレスを追加してください。
rule-managed-by-source = この連絡先はアカウントソースで管理されているため、ここでは変更できません。
rule-endpoint-paused = このWebhookは一時停止中です。先に再開してください。
rule-unconfirmed-company = すでに存在する会社をそれぞれ確認してチェックを入れるか、その会社を含まないファイルをアップロードしてください。

## Error pages

error-page-403 = アクセス権がありません
error-page-404 = ページが見つかりません
error-page-429 = しばらくお待ちください
error-page-500 = 問題が発生しました
error-page-503 = 一時的にご利用いただけません
error-page-other = 処理できませんでした
error-page-home = トップページへ

## Times

duration-seconds = { $count }秒
duration-minutes = { $count }分
duration-hours = { $count }時間
duration-days = { $count }日
date-and-time = { $date } { $time }
error-record-gone = この項目はすでに存在しないため、変更されていません。ほかの人が削除または処理した可能性があります。
