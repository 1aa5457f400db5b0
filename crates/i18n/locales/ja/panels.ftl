## Public pages

home-title = 卸売取引アカウント
home-lead = 会社の拠点、チーム、支払条件をまとめて管理できます。
home-sign-in = ログイン
home-continue = アカウントへ進む
home-step-register = 登録
home-detail-register = 会社の情報と配送先を入力します。
home-step-confirm = 確認
home-detail-confirm = メールで届くリンクを開き、登録内容を確認します。
home-step-sign-in = ログイン
home-detail-sign-in = ワンタイムコードを使うので、パスワードを覚える必要はありません。

inbox-title = ローカル受信トレイ
inbox-lead = メールサーバーが設定されていないため、メールはポータルが停止するまでここに保存されます。
inbox-refresh = 新着メールを確認
inbox-empty = メールはまだありません。
inbox-envelope = 宛先：{ $to }（{ $when }）

## Navigation and lists

nav-skip = 本文へスキップ
nav-main = メイン
nav-user-menu = { $name }さんのアカウントメニュー
nav-sign-out = ログアウト
nav-overview = 概要
nav-team = チーム
nav-users = ユーザー
nav-companies = 会社
nav-registrations = 登録申請
nav-activity = アクティビティ
nav-audit = 監査ログ
nav-dashboard = ダッシュボード
nav-details = 会社情報
nav-jobs = ジョブキュー
nav-limits = 制限
nav-locations = 拠点
nav-mail = メールログ
nav-sections = 会社メニュー

switcher-label = 会社を切り替え（現在：{ $company }）
switcher-search = 所属する会社を検索
switcher-nothing = 該当する会社はありません。

column-actions = 操作
column-attempts = 試行回数
column-address = アドレス
column-by = 実行者
column-cause = 原因
column-expires = 有効期限
column-job = ジョブ
column-line = 場所
column-mail = メール
column-members = メンバー
column-oldest = 最長待ち時間
column-queue = キュー
column-setting = 設定
column-to = 宛先
column-value = 値
column-created = 作成日
column-event = イベント
column-from = アクセス元
column-person = ユーザー
column-result = 結果
column-status = ステータス
column-submitted = 申請日
column-time = 日時

list-empty = 表示する項目はありません。
list-no-match = 該当する項目はありません。
fact-not-set = 未設定
pager-label = ページ
pager-page = { $number }ページ目
pager-previous = 前へ
pager-next = 次へ

## A person's own pages

profile-title = プロフィール
profile-back = ポータルに戻る
profile-details = 基本情報
profile-change-email = メールアドレスの変更
profile-email-lead = 現在のメールアドレスは{ $email }です。新しいアドレスにリンクをお送りし、変更が完了したら元のアドレスにお知らせします。
profile-send-link = 確認リンクを送信
profile-pending-title = 確認待ちの新しいメールアドレス
profile-pending-lead = 確認が済むと、メールアドレスは{ $email }に変わります。このブラウザで、お送りしたリンクを開くか、メールにコードがある場合は入力してください。
profile-pending-cancel = 変更を取り消す

companies-title = 所属する会社
companies-lead = 所属している会社、招待されている会社、申請中の会社の一覧です。
companies-lead-none = 利用できる会社がまだありません。会社を登録するか、会社管理者に招待を依頼してください。
companies-lead-invited = まだ会社に所属していませんが、招待が届いています。
companies-register = 会社を登録

invitation-title = 招待
invitation-view = 招待を表示
invitation-join = { $company }への参加
invitation-lead = { $role }として招待されています。
invitation-withdraws = 承諾すると、この会社での役割が変わります。あなたが送信した未回答の招待のうち、{ $count }件が取り消されます。
invitation-accept = 招待を承諾
invitation-decline = 辞退
invitation-other-title = この招待は別のメールアドレス宛てです
invitation-other-lead = 現在{ $email }でログインしています。招待が届いたメールアドレスでログインしてください。その間も招待は有効です。
invitation-admin-lead = 現在ポータル管理者としてログインしています。ポータル管理者は会社に参加できません。別のメールアドレスへの招待を依頼してください。
invitation-switch = アカウントを切り替え
invitation-closed-title = この招待は無効になっています
invitation-closed-lead = 回答済み、取り消し済み、または期限切れです。招待した方、またはその会社の管理者に、新しい招待をご依頼ください。
invitation-closed-sign-in = すでにアカウントをお持ちの方

## A company's pages

company-welcome = { $name }さん、ようこそ
company-since = お取引開始日：{ $date }
company-status-active = 有効
company-status-archived = アーカイブ済み
company-status-any = すべて
company-status-no-admin = 有効な管理者なし
company-status-suspended = 利用停止中
company-warning-no-admin = この会社には有効な会社管理者がいません。

details-id = ID
details-rename = 名前を変更
details-rename-lead = 会社のページへのリンクは変わりません。
details-access = アクセス
details-access-lead = 利用停止にすると、メンバーにその旨が表示されます。アーカイブすると、メンバーに会社が表示されなくなります。どちらも元に戻せます。
details-restore = 復元
details-suspend = 利用停止
details-archive = アーカイブ

locations-add = 拠点を追加
locations-all = すべての拠点
locations-complete = 住所を追加
locations-no-address = この拠点にはまだ住所が登録されていません。

team-add = 既存のユーザーを追加
team-add-lead = 招待なしで、すぐにメンバーになります。
team-change = 変更
team-expired = 期限切れ
team-invitations = 招待
team-invite = メンバーを招待
team-invite-lead = 相手にメールが届き、{ $lifetime }以内であれば承諾できます。事前のアカウント作成は不要です。
team-leave = 脱退
team-main-contact-lead = 会社のアカウントについて当社がご連絡する方です。役割は変わりません。
team-make-main-contact = 主担当者にする
team-no-main-contact = この会社には主担当者がいません。指定するには、メンバーの「変更」を押してください。
team-no-location = なし
team-resend = 再送信
team-revoke = 取り消す
team-role-hint = 会社管理者はすべてを管理できます。拠点管理者は、担当する拠点とそのメンバーを管理できます。経理担当者は、すべての拠点（選択した場合はその拠点のみ）の注文と残高を閲覧できますが、注文はできません。
team-seat = 役割と拠点
team-send-invitation = 招待を送信
team-sent-invitations = このメンバーが送信した未回答の招待が{ $count }件あります。保存すると、送信する権限がなくなる招待は取り消されます。
team-undeliverable = 配信できませんでした

role-company-admin = 会社管理者
role-location-admin = 拠点管理者
role-buyer = 購入担当者

stage-awaiting-approval = 承認待ち
stage-confirmed = 完了
stage-pending = メール確認待ち
stage-rejected = 却下済み
stage-superseded = 別の申請に置き換え済み

## Asked before a destructive action

ask-archive = { $company }をアーカイブしますか？メンバーには直ちに表示されなくなります。
ask-decline = { $company }への招待を辞退しますか？
ask-delete-registration = { $company }の登録申請を削除しますか？申請のリンクは使用できなくなります。この操作は元に戻せません。
ask-discard = このジョブを破棄しますか？今後実行されることはありません。
ask-erase-stays = 次の情報は残るため、それぞれの場所で変更する必要があります。
ask-erase-address = { $company }の{ $location }の住所にある氏名または電話番号
ask-erase-more-addresses = ほか{ $count }件の拠点
ask-erase-shopify = Shopifyのお客様情報と注文
ask-erase-copies = バックアップ、エクスポート、送信済みのメール、Webhookで送信済みの情報
ask-leave = { $company }から脱退しますか？再び参加するには、新しい招待が必要です。
ask-leave-invitations = ご自身が送信した未回答の招待は取り消されます。
ask-remove-location = { $location }を削除しますか？メンバーはこの拠点から外れますが、会社には残ります。この拠点のみへの招待は取り消されます。この操作は元に戻せません。
ask-remove-member = { $name }さんを{ $company }から削除しますか？直ちにアクセスできなくなり、このメンバーが送信した招待は取り消されます。
ask-revoke = { $email }への招待を取り消しますか？
ask-suspend = { $company }を利用停止にしますか？メンバーは直ちにアクセスできなくなります。
ask-user-delete = { $name }さんを削除しますか？ログアウトされ、一覧に表示されなくなります。後で復元できます。
ask-user-disable = { $name }さんを無効にしますか？ログアウトされ、有効に戻すまでログインできなくなります。
ask-user-erase = { $name }さんの個人データを消去しますか？アカウント、メンバー登録、ログ内の記録がポータルから消去されます。この操作は元に戻せません。
ask-user-invitations = このユーザーが送信した未回答の招待{ $count }件は取り消されます。
ask-user-sign-out = { $name }さんをすべてのブラウザからログアウトさせ、APIトークンを無効にしますか？
ask-user-remove-password = { $name }さんのパスワードを削除し、すべての端末からログアウトさせますか？本人にはメールで通知されます。

## The audit log

event-admin-creation = 管理者の作成
event-code-request = コードの要求
event-company-archived = 会社のアーカイブ
event-company-created = 会社の作成
event-company-renamed = 会社名の変更
event-company-restored = 会社の復元
event-company-suspended = 会社の利用停止
event-email-change-requested = メールアドレス変更の要求
event-email-change-cancelled = メールアドレス変更の取り消し
event-email-changed = メールアドレスの変更
event-import = インポート
event-invitation-accepted = 招待の承諾
event-invitation-declined = 招待の辞退
event-invitation-revoked = 招待の取り消し
event-invitation-sent = 招待の送信
event-invitation-withdrawn = 招待の失効
event-job-discarded = ジョブの破棄
event-sync-retried = 同期の再試行
event-sync-resent = 再同期の要求
event-job-retried = ジョブの再試行
event-location-added = 拠点の追加
event-location-changed = 拠点の変更
event-location-removed = 拠点の削除
event-location-archived = 拠点のアーカイブ
event-location-restored = 拠点の復元
event-login = ログイン
event-login-ended = セッションの終了
event-link-created = リンクの作成
event-link-sent = リンクの送信
event-link-used = リンクの使用
event-link-expired = リンクの期限切れ
event-link-revoked = リンクの取り消し
event-device-trusted = 信頼済み端末の追加
event-device-distrusted = 端末の信頼の解除
event-password-set = パスワードの設定
event-password-removed = パスワードの削除
event-recovery-request = 再設定コードの要求
event-recovery-code = 再設定コードの入力
event-password-reset = パスワードの再設定
event-logout = ログアウト
event-mail = メッセージの配信
event-source-lookup = アカウントソースへの照会
event-profile-completed = プロフィールの入力完了
event-enrolment-request = 新しい連絡先のコード要求
event-enrolment = 新しい連絡先の確認
event-mobile-removed = 携帯電話番号の削除
event-user-detached = ユーザーのソース連携解除
event-webhook-added = Webhookの追加
event-webhook-changed = Webhookの変更
event-webhook-removed = Webhookの削除
event-webhook-redelivered = Webhookの再配信
event-member-added = メンバーの追加
event-main-contact-changed = 主担当者の変更
event-member-changed = メンバーの変更
event-member-left = メンバーの脱退
event-member-removed = メンバーの削除
event-registration = 登録申請
event-registration-approved = 登録申請の承認
event-registration-deleted = 登録申請の削除
event-registration-rejected = 登録申請の却下
event-terms-changed = 支払条件の変更
event-user-changed = ユーザーの変更
event-user-created = ユーザーの作成
event-user-deleted = ユーザーの削除
event-user-disabled = ユーザーの無効化
event-user-enabled = ユーザーの有効化
event-user-erased = ユーザーの消去
event-user-restored = ユーザーの復元
event-user-signed-out = ユーザーの強制ログアウト
event-user-unlocked = ユーザーのロック解除
event-verification = メールアドレスの確認
event-verification-resend = 確認リンクの再送信

outcome-failed = 失敗
outcome-inactive-account = 無効なアカウント
outcome-invalid-input = 入力エラー
outcome-locked = ロック中
outcome-rate-limited = 回数制限超過
outcome-stale = 使用済みまたは期限切れ
outcome-succeeded = 成功
outcome-taken = すでに使用中
outcome-unknown-account = 不明なアカウント
outcome-wrong-code = コードの誤り
outcome-wrong-password = パスワードの誤り
outcome-wrong-device = ネットワークまたは端末の不一致
outcome-method-off = 無効なログイン方法
outcome-left-to-source = ソースに委任
outcome-source-unavailable = ソース利用不可
outcome-wrong-panel = ログイン画面の誤り

channel-api = API
channel-cli = コマンドライン
channel-system = システム
channel-shopify = Shopify
channel-web = Web

method-email-code = メールのコード
method-email-link = メールのリンク
method-sms-code = SMSのコード
method-sms-link = SMSのリンク
method-password = パスワード
