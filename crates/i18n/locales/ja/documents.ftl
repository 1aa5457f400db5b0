
## Documents and certificates

nav-documents = 書類
field-document = 書類
field-file = ファイル
field-certificate = 免税証明書
field-certificate-state = 証明書の発行州
field-expires-on = 有効期限
register-expiry-hint = 期限がない場合は空欄にしてください。
document-formats = PDF、JPEG、PNG（10 MBまで）。
document-keep = { $name }を使う
document-until = { $date }まで有効
document-no-expiry = 期限なし
document-erased = 提出者とともに消去済み
document-expired = 期限切れ
document-accepted = 受理済み
document-not-accepted = 未受理
documents-on-file = 提出済みの書類
documents-none = 書類はまだありません。
documents-add = 書類を追加
documents-accept = 受理して免税にする
documents-certificate-hint = 州または日付を入力した書類も証明書として扱われます。
ask-delete-document = { $name }を完全に削除しますか？
notice-document-added = 書類を追加しました。
notice-document-deleted = 書類を削除しました。
notice-certificate-added = 証明書を追加しました。受理されると有効になります。
notice-certificate-exempts = 証明書を受理しました。すべての拠点に免税「{ $exemption }」が適用されています。
notice-certificate-accepted = 証明書を受理しました。対応する再販免税がShopifyにないため、税の設定は変わりません。
problem-not-document = このファイルはPDF、JPEG、PNGのいずれでもありません。いずれかの形式で保存またはスキャンしてください。
problem-document-too-large = このファイルは10 MBを超えています。より小さいファイルを選んでください。
problem-upload-gone = このファイルが見つかりません。もう一度アップロードしてください。
problem-past-date = この日付は過ぎています。
error-too-many-uploads = アップロードが多すぎます。{ $wait }後にもう一度お試しください。
rule-certificate-expired = この証明書は期限切れのため、受理できません。
rule-certificate-in-force = この証明書に基づく免税があります。先に免税を解除するか、別の証明書を受理してください。
event-document-added = 書類を追加
event-document-deleted = 書類を削除
event-certificate-accepted = 証明書を受理
event-certificate-expired = 証明書の期限切れ
chore-documents = 未使用のアップロード

## Mails

mail-kind-certificate-expiring = 証明書の期限が間近
letter-certificate-expiring-subject = 【{ $brand }】新しい免税証明書のご提出をお願いします
letter-certificate-expiring-heading = 証明書の有効期限が近づいています
letter-certificate-expiring-lead = { $company }の免税証明書の有効期限は{ $date }です。
letter-certificate-expiring-action = 新しい証明書をアップロード
letter-certificate-expiring-note = 確認には数日かかる場合があります。
letter-certificate-expiring-warning = 新しい証明書がない場合、この証明書に基づく免税は期限の翌日に終了します。
mail-kind-certificate-expired = 免税の終了
letter-certificate-expired-subject = { $company }の免税が終了しました
letter-certificate-expired-heading = 証明書の有効期限が切れました
letter-certificate-expired-lead = { $company }の証明書の有効期限（{ $date }）が過ぎたため、{ $brand }での免税は終了しました。
letter-certificate-expired-action = 書類を開く
letter-certificate-expired-note = 新しい証明書はこちらからアップロードできます。
letter-certificate-expired-warning = 受理されるまで、新しい注文には税がかかる場合があります。
mail-kind-certificate-added = 新しい証明書
letter-certificate-added-subject = { $company }から免税証明書が届きました
letter-certificate-added-heading = 確認待ちの証明書があります
letter-certificate-added-lead = 「{ $company }」が{ $brand }に免税証明書をアップロードしました。
letter-certificate-added-action = 証明書を確認
letter-certificate-added-note = 受理すると有効になります。
letter-certificate-added-warning = 受理するまでは、以前の証明書による免税はその期限で終了します。
error-file-refused = ファイル「{ $name }」を受け付けられなかったため、送信されていません。
