## Every form

form-digits = 0123456789
form-optional = （任意）
form-choose = 選択してください
form-show-password = 表示
form-hide-password = 非表示
form-no-answer = サーバーから応答がありません。接続を確認して、もう一度お試しください。

## Field labels, which error messages use too

field-address-1 = 住所
field-address-2 = 建物名・部屋番号
field-billing-same-as-shipping = 配送先住所と同じ
field-city = 市区町村
field-code = コード
field-company-name = 会社名
field-country-code = 国・地域
field-county = 県・郡
field-department = 県
field-eircode = Eircode
field-email = メールアドレス
field-emirate = 首長国
field-first-name = 名
field-governorate = 県
field-last-name = 姓
field-location-name = 拠点名
field-mobile-number = 携帯電話番号
field-mobile = 携帯電話番号
field-national-id = 国民ID番号
field-payment-terms-id = 支払条件
field-phone = 電話番号
field-pin = 郵便番号（PIN）
field-postal-code = 郵便番号
field-postcode = 郵便番号
field-prefecture = 都道府県
field-province = 州・省
field-recipient = 会社名・宛名
field-region = 地域
field-state = 州
field-state-or-province = 都道府県・州
field-state-or-territory = 州・準州
field-zip = 郵便番号（ZIP）

field-password = パスワード
field-new-password = 新しいパスワード
field-password-confirmation = パスワード（確認用）
field-current-password = 現在のパスワード
field-sign-out-others = 他のすべての端末からログアウトする
field-ttl = 有効期間（分）
field-uses = 使用できる回数
field-redirect = 開くページ
field-persona = ペルソナ
field-ip = IPアドレス
field-device = 端末
field-metadata = メタデータ
field-via = 送信方法
field-url = URL
field-description = 説明
field-topics = イベント
field-remember = 「ログイン状態を保持する」と同様に、ログインしたままにする

field-company = 会社
field-cursor = cursor
field-from = 開始日
field-kind = イベント
field-limit = limit
field-location = 拠点
field-locations = 拠点
field-outcome = 結果
field-q = 検索
field-reason = 理由
field-role = 役割
field-sort = 並び順
field-stage = 段階
field-status = ステータス
field-to = 終了日
field-type = 種類
field-verified = メールアドレスを確認済みにし、メールを送信しない
field-vouch = 意図した会社であることを確認しました

button-cancel = キャンセル
button-delete = 削除
button-edit = 編集
button-remove = 削除
button-save = 保存

## Registration

section-company = 会社
section-location = 拠点
section-shipping = 配送先住所
section-billing = 請求先住所
section-contact = 主担当者
section-terms = 支払条件

register-title = 会社の登録
register-lead = 会社の情報と配送先を入力してください。すでにアカウントをお持ちの方はこちら：
register-lead-signed-in = { $email }のアカウントが、この会社の管理者になります。
register-sign-in = ログイン
register-location-hint = 「本社」「中央倉庫」など、この拠点の呼び名です。
register-email-hint = このアドレスに確認リンクをお送りします。
register-if-any = その国で使われている場合に入力してください。
register-example = 例：{ $example }
register-search-terms = 支払条件を検索
register-no-terms = 該当する支払条件はありません。
register-submit = 登録する

terms-receipt = 受領時払い
terms-fulfilment = 発送時払い
terms-net = { $days }日以内払い

## Verification

confirm-title-open = 登録内容の確認
confirm-lead-open = 以下の内容をご確認ください。ご自身でこの会社を登録した場合のみ、確定してください。
confirm-title-expired = このリンクは有効期限が切れています
confirm-lead-expired = 登録内容は保存されています。新しいリンクをお送りできます。
confirm-title-used = このリンクはすでに使用されています
confirm-lead-used = メールアドレスは確認済みのため、ログインできます。
confirm-title-superseded = この会社はまだ登録されていません
confirm-lead-superseded = 同じメールアドレスで別の登録申請を確定したため、この申請は保留されています。こちらもご自身の申請であれば、ログインして送信してください。内容は入力済みです。
confirm-title-unknown = このリンクは無効です
confirm-lead-unknown = リンク全体をコピーしたか確認するか、ログインして新しいリンクを取得してください。
confirm-name-taken = ご登録の後に、別の会社がこの名前を使用しました。別の名前を入力してください。
confirm-button = 確定して利用を開始
confirm-renew = 新しいリンクを送信
confirm-resume = この登録申請を続ける
confirm-mistake = 入力に誤りがありましたか？
confirm-correct = 内容を修正

prompt-title = メールアドレスの確認
prompt-lead = 続けるには、{ $email }にお送りしたリンクを開いてください。
prompt-sent = リンクの送信日時：{ $when }
prompt-undeliverable = 前回のリンクをこのアドレスに配信できませんでした。
prompt-resend = リンクを再送信

address-title = メールアドレスの確認
address-lead-change = { $name }さんのアカウントでは、今後{ $email }を使用します。ご自身のアカウントである場合のみ、確定してください。
address-lead-welcome = { $email }のアカウントが作成されました。
address-removes-credentials = このブラウザはそのアカウントにログインしていません。ここで確定すると、パスワード、パスキー、携帯電話番号でのログインが削除されます。残すには、ログイン中のブラウザでこのリンクを開くか、変更を申請したブラウザでメールのコードを入力してください。
address-dead-title = このリンクは有効期限が切れているか、すでに使用されています
address-dead-lead = コードでログインしてください。メールアドレスの確認がまだの場合は、ログイン後に新しいリンクを取得できます。
address-button = メールアドレスを確定

## Login

login-title-company = ログイン
login-lead-company = 勤務先のメールアドレスを入力してください。コードをお送りします。
login-title-admin = 管理者ログイン
login-lead-admin = 管理者のメールアドレスを入力してください。コードをお送りします。
login-remember = この端末でログイン状態を保持する
login-trust = この端末を信頼し、次回からコードの入力を省略する
login-send = コードを送信
login-no-account = 初めてご利用ですか？
login-register = 会社を登録
login-code-title = メールをご確認ください
login-code-lead = { $address }宛ての{ $length }桁のコードを入力してください。
login-sent = このメールアドレスのアカウントがある場合は、コードをお送りしています。
login-resent = このメールアドレスのアカウントがある場合は、新しいコードをお送りしています。以前のコードは使用できません。
login-expired = ログイン手続きの有効期限が切れました。新しいコードを取得して、やり直してください。
login-verify = ログイン
login-resend = コードを再送信
login-resend-in = あと{ $time }
login-resend-wait = （{ $wait }お待ちください）
login-restart = 別のメールアドレスを使う
login-lead-password = メールアドレスとパスワードを入力してください。
login-use-password = パスワードを使う
login-use-code = 代わりにコードを受け取る
login-forgot = パスワードをお忘れですか？
login-again = 本人確認のため、もう一度ログインしてください。

## The first admin

setup-title = 最初の管理者の作成
setup-lead = このリンクは1回のみ使用できます。管理者は、メールで届くコードでログインします。
setup-email-hint = ログインコードはこのアドレスに届きます。
setup-button = 管理者を作成

## Shown on the page after a form

notice-registered = ご登録ありがとうございます。{ $email }にメールをお送りしましたので、受信トレイをご確認ください。メール内のリンクを開いてメールアドレスの確認を済ませてから、こちらでログインしてください。
notice-link-sent = { $email }に新しいリンクをお送りしました。
notice-confirmed = メールアドレスの確認が完了し、{ $company }のアカウントをご利用いただけるようになりました。
notice-admin-created = 管理者アカウントを作成しました。続けるにはログインしてください。
notice-signed-out = ログアウトしました。
notice-switch-account = このブラウザは{ $email }でログインしています。下でログインすると、そのログインは終了します。
notice-address-confirmed = { $email }の確認が完了しました。
notice-approved = 登録申請を承認しました。申請者に通知します。
notice-awaiting-approval = ありがとうございます。登録申請は現在承認待ちです。結果はメールでお知らせします。
notice-company-ready = 会社の準備ができました。
notice-declined = 招待を辞退しました。
notice-email-change = { $email }にリンクをお送りしました。リンク先で確定すると、メールアドレスが変更されます。
notice-email-change-cancelled = メールアドレスの変更を取り消しました。リンクは使用できなくなりました。
notice-invited = { $email }に招待を送信しました。
notice-job-discarded = ジョブを破棄しました。
notice-job-retried = ジョブを再実行します。
notice-joined = 会社に参加しました。
notice-left = 会社から脱退しました。
notice-location-added = 拠点を追加しました。
notice-location-removed = 拠点を削除しました。
notice-locked-link-sent = 誤ったコードが続いたため、{ $wait }の間コードを使用できません。このメールアドレスのアカウントがある場合はリンクをお送りしています。それまではリンクのみ使用できます。
notice-main-contact = 主担当者を変更しました。
notice-member-added = メンバーを追加しました。
notice-member-removed = メンバーを削除しました。
notice-registration-deleted = 登録申請を削除しました。
notice-registration-deleted-told = 登録申請を削除しました。再申請できることを申請者に通知します。
notice-rejected = 登録申請を却下しました。申請者に理由を通知します。
notice-revoked = 招待を取り消しました。
notice-saved = 変更を保存しました。
notice-user-created = ユーザーを作成しました。
