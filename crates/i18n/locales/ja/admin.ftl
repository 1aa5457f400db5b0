## Dashboard

dashboard-open = 未完了の登録申請
dashboard-attention = 要対応
dashboard-period = 過去{ $days }日間
dashboard-logins = ログイン
dashboard-mail = メール配信
dashboard-succeeded = 成功
dashboard-delivered = 配信済み
dashboard-failed = 失敗
dashboard-registrations = 段階別の登録申請
dashboard-sync = Shopifyとの同期
dashboard-standalone = ポータルは単独で動作しているため、会社は同期されません。

attention-none = 対応が必要な項目はありません。
attention-approval = 承認待ちの登録申請が{ $count }件あります
attention-no-admin = 有効な管理者がいない会社が{ $count }社あります
attention-failed-jobs = 失敗したジョブが{ $count }件あります
attention-delayed-jobs = 再試行中のジョブが{ $count }件あります
attention-locks = コードの誤入力でロックされたアドレスが{ $count }件あります

## Lists

filter-any = すべて
filter-apply = 適用
filter-export = CSVをエクスポート
filter-not-archived = アーカイブ済み以外
filter-not-deleted = 削除済み以外
filter-open = 未完了

sort-email = メールアドレス順
sort-name = 名前順
sort-newest = 新しい順
sort-oldest = 古い順

companies-new = 新しい会社
companies-create = 会社を作成

approval-approve = 承認
approval-applicant = 申請者のページを開く
approval-approve-lead = 会社を作成し、申請者に通知します。
approval-reject = 却下
approval-reject-lead = 入力した理由は申請者に送信されます。

## Users

users-new = 新しいユーザー
users-new-lead = 本人にメールアドレスの確認リンクが届きます。会社ユーザーは、次のページで会社に追加してください。
users-create = ユーザーを作成
users-edit = ユーザーを編集

user-kind-admin = 管理者
user-kind-company = 会社ユーザー
user-erased-label = 消去済みユーザー { $id }
user-status-active = 有効
user-status-deleted = 削除済み
user-status-disabled = 無効
user-status-unverified = 未確認

user-sign-in = ログインの可否
user-logins = 有効なセッションとトークン
user-has-password = 設定済み
user-wrong-codes = コードの連続誤入力回数
user-codes-sent = この1時間のコード要求回数
user-attempts = 最近の試行
user-mail = 最近のメール
user-no-companies = どの会社にも所属していません。
user-add-company = 会社に追加
user-choose-seat = 役割と拠点を選択
user-end = アクセスの停止
user-end-lead = 無効化と削除は元に戻せますが、消去は元に戻せません。

user-do-delete = 削除
user-do-disable = 無効にする
user-do-enable = 有効にする
user-do-erase = 個人データを消去
user-do-resend-verification = 確認リンクを再送信
user-do-restore = 復元
user-do-sign-out = すべての端末からログアウト
user-do-remove-password = パスワードを削除
user-do-unlock = ロックを解除

user-done-delete = ユーザーを削除しました。
user-done-disable = ユーザーを無効にしました。
user-done-enable = ユーザーを有効にしました。
user-done-erase = 個人データを消去しました。
user-done-resend-verification = 新しい確認リンクを送信しています。
user-done-restore = ユーザーを復元しました。
user-done-sign-out = ユーザーをすべての端末からログアウトさせました。
user-done-remove-password = パスワードを削除し、ユーザーをすべての端末からログアウトさせました。
user-done-unlock = ロックと送信制限を解除しました。

obstacle-none = ログインを妨げる問題はありません。
obstacle-deleted = アカウントが削除されているため、コードは送信されません。
obstacle-disabled = アカウントが無効なため、コードは送信されません。
obstacle-erased = このユーザーのデータは消去されています。
obstacle-locked = コードの誤入力により、コードでのログインは{ $until }までロックされています。
obstacle-factor-locked = コードの誤入力により、2段階認証は{ $until }までロックされています。
obstacle-password-locked = パスワードの誤入力により、パスワードでのログインは{ $until }までロックされています。
obstacle-recovery-locked = コードの誤入力により、パスワードの再設定は{ $until }までロックされています。
obstacle-mail-delayed = このユーザー宛てのメールは再試行待ちです：{ $reason }
obstacle-mail-failed = このユーザー宛ての直近のメールを配信できませんでした。理由は「最近のメール」で確認できます。
obstacle-no-active-company = ログインはできますが、有効な会社に所属していません。
obstacle-send-limit = コードの要求が多すぎるため、{ $until }まで新しいコードは送信されません。
obstacle-unverified = メールアドレスが未確認のため、ログインしても確認を求める画面しか表示されません。
obstacle-wrong-panel = 前回は別のログインページで試行しています。このユーザーのログインページは { $page } です。

## Job queue

lane-codes = ログインコード
lane-texts = SMS
lane-sources = アカウントソースへの照会
lane-webhooks = Webhook
lane-imports = インポート
lane-shopify = Shopifyからの新規の会社
lane-mail = その他のメール
job-state-failed = 失敗
job-state-waiting = 待機中
job-none = キューは空です。
job-retry = 再試行
job-discard = 破棄

## Limits

setting-lead = これらの値はanteroom.tomlまたは環境変数から読み込まれます。変更は再起動後に反映されます。
setting-on = オン
setting-off = オフ
setting-hide-accounts = 登録時にメールアドレスが使用済みかどうかを隠す
setting-limits-per-ip-per-minute = IPアドレスごとの匿名の送信数（1分あたり）
setting-limits-field-checks-per-ip-per-minute = IPアドレスごとの入力チェック数（1分あたり）
setting-limits-registrations-per-ip-per-hour = IPアドレスごとの登録申請数（1時間あたり）
setting-limits-sends-per-address-per-minute = 宛先ごとのメール数（1分あたり）
setting-limits-sends-per-address-per-hour = 宛先ごとのメール数（1時間あたり）
setting-limits-invitations-per-company-per-hour = 会社ごとの招待数（1時間あたり）
setting-limits-body-bytes = リクエストの最大サイズ（バイト）
setting-limits-import-bytes = インポートの最大サイズ（バイト）
setting-codes-digits = コードの桁数
setting-codes-mail-seconds = メールで送るコードの有効期間
setting-codes-sms-seconds = SMSで送るコードの有効期間
setting-sms-per-day = SMSの総送信数（1日あたり）
setting-codes-resend-seconds = 再送信までの待ち時間
setting-codes-guesses = ロックまでのコード誤入力回数
setting-codes-first-lock-seconds = 初回のロック時間
setting-codes-longest-lock-seconds = 最長のロック時間
setting-links-verification-seconds = 確認リンクの有効期間
setting-links-invitation-seconds = 招待の有効期間
setting-logins-idle-seconds = セッション終了までの無操作時間
setting-logins-admin-idle-seconds = 管理者のセッション終了までの無操作時間
setting-logins-total-seconds = セッションの有効期間
setting-logins-remembered-seconds = ログイン状態を保持したセッションの有効期間
setting-logins-token-seconds = APIトークンの有効期間
setting-logins-limited-token-seconds = 未確認ユーザーのAPIトークンの有効期間
setting-logins-known-browser-seconds = ブラウザを記憶する期間
setting-logins-recent-seconds = ログイン後に重要な変更を行える時間
setting-limits-links-per-address-per-hour = 宛先ごとのログインリンク発行数（1時間あたり）
setting-limits-link-redemptions-per-ip-per-minute = IPアドレスごとのログインリンク試行数（1分あたり）
setting-links-sign-in-seconds = ログインリンクの有効期間
setting-links-step-up = 信頼済みでない端末ではリンクに加えてコードも求める
setting-passwords-min-length = パスワードの最小文字数
setting-passwords-guesses = ロックまでのパスワード誤入力回数
setting-passwords-parallel-hashes = パスワードの同時照合数
setting-passwords-waiting-hashes = 照合待ちにできるパスワード数
setting-recovery-code-seconds = 再設定コードの有効期間
setting-recovery-resend-seconds = 再設定コードの再送信までの待ち時間
setting-recovery-proof-seconds = 新しいパスワードを設定するまでの制限時間
setting-recovery-guesses-per-code = 再設定コード1件あたりの試行回数
setting-recovery-guesses = ロックまでの再設定コード誤入力回数
setting-recovery-per-address-per-hour = 宛先ごとの再設定コード数（1時間あたり）
setting-recovery-per-ip-per-hour = IPアドレスごとの再設定コード数（1時間あたり）
setting-retention-events-seconds = イベントの保存期間
setting-retention-registrations-seconds = 未確認の登録申請と期限切れの招待の保存期間
setting-retention-jobs-seconds = 失敗したジョブの保存期間
setting-retention-links-seconds = 期限切れのログインリンクの保存期間
setting-retention-guesses-seconds = 誤入力の記録の保存期間
setting-shopify-pass-seconds = 各会社をShopifyと照合する間隔
setting-shopify-timeout-seconds = Shopify呼び出しの制限時間
setting-shopify-form-wait-seconds = フォームがShopifyの応答を待つ最長時間
