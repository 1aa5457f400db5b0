
## The merchant's team
staff-title = スタッフ
staff-invite = スタッフを招待
staff-invite-lead = メールアドレスの確認リンクが相手に届きます。確認後、管理者用のログインページからログインできます。
staff-invited = 招待済み
staff-roles = 各役割の権限
staff-role-title = チームでの役割
staff-change-role = 役割を変更
staff-role-owner = オーナー
staff-role-manager = マネージャー
staff-role-rep = 営業担当
staff-role-support = サポート
staff-may-owner = スタッフ、設定、APIキー、外部連携を含むすべての操作。
staff-may-manager = 会社、ユーザー、登録申請、支払条件、インポート、レポート。
staff-may-rep = 担当する会社と登録申請のみ閲覧、対応できます。承認、利用停止、支払条件の変更はできません。
staff-may-support = 会社とユーザーの閲覧、ロック解除、メールの再送信、購入担当者としての代理表示ができます。
event-staff-invited = スタッフの招待
event-staff-role-changed = スタッフの役割の変更
mail-kind-staff-invitation = スタッフへの招待
letter-staff-invitation-subject = 【{ $brand }】チームへの招待が届いています
letter-staff-invitation-heading = { $brand }のチームへの参加
letter-staff-invitation-lead = { $brand }の管理画面へのアクセス権が、{ $role }の役割で付与されました。このメールアドレスの確認を済ませてから、同じアドレスでログインしてください。
letter-staff-invitation-action = メールアドレスを確認
letter-staff-invitation-note = リンクは{ $lifetime }後に無効になります。
letter-staff-invitation-warning = お心当たりがない場合は、このメールを破棄してください。
topic-administration = 管理：スタッフ、キー、設定、データのエクスポート

## Viewing as a buyer
view-as-start = 代理表示
view-as-end = 代理表示を終了
view-as-banner = { $until }まで{ $name }さんとして表示しています。ここでは何も変更できません。
rule-read-only-view = 購入担当者として代理表示中のため、何も変更されませんでした。変更は管理画面で行ってください。
rule-view-ended = この代理表示は利用できません。制限時間を過ぎたか、ユーザーまたは会社が有効ではなくなっています。
event-view-as-started = このユーザーの代理表示の開始
event-view-as-ended = このユーザーの代理表示の終了
setting-logins-view-as-seconds = 購入担当者としての代理表示の制限時間

## API keys
key-title = APIキー
key-lead = キーを使うと、ERPなどのプログラムから会社の情報を取得、変更できます。
key-reference = APIリファレンスを開く
key-new = 新しいAPIキー
key-create = キーを作成
key-created = 新しいキー
key-shown-once = 今すぐコピーしてください。キーは保存されないため、再表示できません。
key-none = APIキーはまだありません。
key-named = APIキー：{ $name }
key-last-used = 最終使用
key-never = なし
key-terms = { $role }、1分あたり最大{ $rate }リクエスト
key-name-hint = キーの用途です。この名前は監査ログに表示されます。
key-role-hint = どのキーでも、スタッフやキーは管理できません。役割が「営業担当」のキーは、下で選択した担当者の会社のみ参照できます。
key-state-active = 有効
key-state-expired = 期限切れ
key-state-revoked = 取り消し済み
field-name = 名前
field-api-key = APIキー
field-expires = 有効期限
field-requests-per-minute = 1分あたりのリクエスト数
field-idempotency-key = Idempotency-Key
field-updated-since = 更新日時（以降）
ask-revoke-key = { $name }を取り消しますか？このキーを使用しているプログラムは直ちに動作しなくなります。この操作は元に戻せません。
notice-key-revoked = キーを取り消しました。
error-too-many-key-requests = このAPIキーからのリクエストが多すぎます。{ $wait }後にもう一度お試しください。
rule-idempotency-key-reused = このIdempotency-Keyは、すでに別のリクエストで使用されています。
problem-past-time = 「{ $field }」に過去の日時は指定できません。
problem-malformed-time = 「{ $field }」には、2026-01-31T08:00:00Zのようなタイムゾーン付きの日時を入力してください。
problem-rep-of-other-role = 担当者を指定できるのは、役割が「営業担当」のキーのみです。
problem-no-such-owner = このメールアドレスを持つ有効なオーナーはいません。
problem-no-such-api-key = このIDまたは名前では、取り消されていないキーを1つに特定できません。
problem-staff-address = このメールアドレスはスタッフのものです。スタッフは会社に参加できません。
problem-deleted-user = このメールアドレスは削除済みのユーザーのものです。先にユーザーを復元してください。
event-api-key-created = APIキーの作成
event-api-key-revoked = APIキーの取り消し

## Personal data
data-title = 個人データ
data-lead = ポータルが保持しているご自身の情報をすべて含むファイルです。
data-lead-staff = ポータルが保持しているこのユーザーの情報をすべて含むファイルです。所属する会社のメモは含まれません。
data-download = データをダウンロード
event-personal-data-exported = 個人データのダウンロード
