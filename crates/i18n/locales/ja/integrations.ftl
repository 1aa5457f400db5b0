## Texts. Each must fit one message where it can.

sms-login-code = { $code } は{ $brand }のログインコードです。{ $lifetime }以内に入力し、誰にも教えないでください。
sms-step-up-code = { $code } は{ $brand }のログイン確認コードです。{ $lifetime }以内に入力し、誰にも教えないでください。
sms-recovery-code = { $code } は{ $brand }のパスワード再設定コードです。有効期間{ $lifetime }。誰にも教えないでください。
sms-enrolment-code = { $code } は{ $brand }にこの番号を登録するコードです。有効期間{ $lifetime }。誰にも教えないでください。
sms-sign-in-link = { $brand }にログイン（{ $lifetime }以内）： { $link }
inbox-text = SMS

## Signing in with a mobile number; `login-mobile-` messages stand in for `login-` ones

login-use-mobile = 携帯電話番号を使う
login-mobile-use-mobile = メールアドレスを使う
login-mobile-lead-company = 携帯電話番号を入力してください。SMSでコードをお送りします。
login-mobile-lead-admin = 確認済みの携帯電話番号を入力してください。SMSでコードをお送りします。
login-mobile-lead-password = 携帯電話番号とパスワードを入力してください。
login-mobile-hint = 他の国の番号は、先頭に「+」と国番号を付けてください。
login-mobile-send = コードを送信
login-mobile-resend = コードを再送信
login-mobile-use-code = 代わりにコードを受け取る
login-mobile-code-title = SMSをご確認ください
login-mobile-code-lead = { $address }宛ての{ $length }桁のコードを入力してください。
login-mobile-restart = 別の番号を使う
mobile-hint-international = 先頭に「+」と国番号を付けてください。

text-sent = この番号がアカウントで確認済みの場合は、SMSでコードをお送りしています。
text-resent = この番号がアカウントで確認済みの場合は、SMSで新しいコードをお送りしています。以前のコードは使用できません。
signup-sent = SMSでコードをお送りしました。
signup-resent = SMSで新しいコードをお送りしました。以前のコードは使用できません。

welcome-title = プロフィールの入力
welcome-lead = { $address }の確認が完了しました。お客様の情報を入力してください。
welcome-password-hint = コードでログインする場合は空欄のままにしてください。設定する場合は{ $min }文字以上にしてください。
welcome-button = 続ける
notice-profile-completed = プロフィールの入力が完了しました。

## Adding an address; `enrol-` messages stand in for `login-` ones

enrol-code-lead = { $address }にお送りした{ $length }桁のコードを入力してください。
enrol-verify = 確定
enrol-restart = キャンセル
enrol-sent = コードをお送りしました。
enrol-email-title = メールアドレスの追加
enrol-email-lead = 会社への参加や会社の登録には、メールアドレスが必要です。入力したアドレスにコードをお送りします。
enrol-mobile-title = SMSでのログイン
enrol-mobile-lead = 携帯電話番号の確認を済ませると、その番号に届くコードでログインできます。
enrol-mobile-present = { $address }でログインできます。別の番号の確認を済ませると、その番号に置き換わります。
enrol-mobile-remove = この番号の使用をやめる
ask-remove-mobile = { $address }でのログインをやめますか？
notice-mobile-removed = この番号でのログインを解除しました。
companies-lead-no-email = 先にメールアドレスを追加してください。追加すると、会社を登録したり、そのアドレス宛ての招待を承諾したりできます。

## The control on the home page

nav-login = ログイン
nav-account = マイアカウント
login-close = 閉じる
login-done-title = ログインしました
login-done-lead = { $name }さん、ようこそ。

## Integrations in the admin panel

integrations-title = 外部連携
integrations-texts = SMS
integrations-texts-off = SMSドライバーが設定されていないため、SMSでのログインは利用できません。
integrations-driver = ドライバー
integrations-today = 本日のSMS送信数（UTC）
integrations-used = { $cap }件中{ $used }件
integrations-countries = 対象国
integrations-any-country = すべて
integrations-signup = SMSでの新規登録

sources-title = アカウントソース
sources-none = 設定されていないため、ポータルに登録済みのユーザーのみログインできます。
sources-working = 問題は検出されていません
sources-failing = 応答なし
sources-since = { $when }から発生：{ $reason }。コードの要求は再試行されます。
sources-unknown-slugs = スラッグが{ $slugs }の会社は存在しないため、そこには誰も割り当てられません。
sources-unmapped = 次のユーザーは、設定で会社に割り当てられなくなりました。ソース側でレコードが統合された可能性があります。現在もメンバーのままです。新しいIDを割り当てるか、会社から削除するか、ソースから切り離してください。
sources-unmapped-ids = 連絡先 { $person }、会社 { $company }
sources-of-user = アカウントソース
sources-avatar = ソース側の画像
user-do-detach = ソースとの連携を解除
user-done-detach = 今後、このユーザーについてソースには照会しません。
user-mobile-confirmed = { $number }（確認済み）
user-mobile-unconfirmed = { $number }（未確認）
user-no-email = 会社に参加するには、本人がメールアドレスを追加する必要があります。
obstacle-unknown-at-source = このユーザーはアカウントソースに存在しなくなりました。
obstacle-incomplete-profile = SMSで新規登録しましたが、プロフィールの入力が完了していません。

attention-sources = 対応が必要なアカウントソースが{ $count }件あります
attention-texts = 本日のSMS送信数は{ $count }件で、1日の上限に近いか、上限に達しています
attention-webhooks = 配信に失敗しているWebhookエンドポイントが{ $count }件あります

webhooks-title = Webhook
webhooks-none = 登録されているURLはありません。
webhooks-new = Webhookの追加
webhooks-edit = Webhookを編集
webhooks-lead = チェックを入れたイベントが、関係するユーザーの連絡先とともにこのURLへPOSTされます。
webhooks-add = Webhookを追加
webhooks-active = 有効
webhooks-paused = 一時停止中
webhooks-failing = エラー発生中
webhooks-details = エンドポイント
webhooks-secret = 署名シークレット
webhooks-secret-lead = Standard Webhooksのライブラリに渡して、各メッセージを検証してください。
webhooks-previous-secret = { $when }までは、古いシークレットでも各メッセージに署名します。
webhooks-deliveries = 配信履歴
webhooks-no-deliveries = 配信履歴はありません。
webhooks-message = メッセージ
webhooks-redeliver = 再配信
webhook-do-pause = 一時停止
webhook-do-resume = 再開
webhook-do-rotate = シークレットを再発行
webhook-do-retire = 古いシークレットを無効にする
webhook-do-delete = 削除
webhook-done-pause = Webhookを一時停止しました。停止中のイベントは、このWebhook用には保存されません。
webhook-done-resume = Webhookを再開しました。
webhook-done-rotate = シークレットを再発行しました。
webhook-done-retire = 今後は新しいシークレットのみで署名します。
webhook-done-delete = Webhookを削除しました。
ask-webhook-rotate = シークレットを再発行しますか？受信側が切り替えられるよう、24時間は古いシークレットでも署名します。
ask-webhook-retire = 古いシークレットでの署名を停止しますか？新しいシークレットが未設定の受信側はメッセージを拒否します。拒否されたメッセージは再試行されます。
ask-webhook-delete = このWebhookとそのログを削除しますか？
notice-webhook-added = Webhookを追加しました。
notice-redelivered = メッセージを再配信しています。
delivery-waiting = 待機中
delivery-delivered = 配信済み
delivery-failed = 失敗

topic-code-requested = コードの要求
topic-code-verified = コードの確認完了
topic-login-succeeded = ログイン成功
topic-login-failed = ログイン失敗
topic-logout = ログアウト
topic-profile-completed = プロフィールの入力完了
topic-link = ログインリンク
topic-registration = 登録申請
topic-company = 会社
topic-membership = メンバー登録

## The API's reference page

reference-title = APIリファレンス
reference-document = OpenAPIドキュメント
reference-needs-token = Bearerトークンが必要です。
reference-parameters = パラメーター
reference-body = ボディ
reference-answers = レスポンス
reference-schemas = オブジェクト
reference-name = 名前
reference-meaning = 説明
reference-required = 必須

## The job queue

job-expired = 期限切れ
rule-job-expired = このジョブは期限切れのため、再実行できません。新しいコード、リンク、または招待を発行してください。

## Passkeys

form-passkey-failed = ブラウザまたはパスワードマネージャーでパスキーを使用できませんでした。もう一度試すか、別の方法を選択してください。
