## Addresses

problem-postal-code-elsewhere = { $code }は通常、{ $usual }の郵便番号です。{ $chosen }のままにしますか？
problem-postal-code-unconfirmed = { $province }のままにするには、郵便番号が正しいことを確認してください。
field-postal-code-confirmed = はい、この住所の郵便番号で間違いありません

## Import files

import-note-skipped = 列を下までコピーした場合など、ユーザーの記載がない{ $count }行をスキップしました。
import-fault-too-many-rows = ファイルの行数が上限の{ $max }行を超えています。ファイルを分割してください。
import-fault-unpacks-too-large = 展開後のブックが上限の{ $megabytes } MBを超えています。ユーザーを新しいブックにコピーするか、CSVで保存してください。
import-fault-too-much-text = ファイル内のテキストが上限の{ $megabytes } MBを超えています。ファイルを分割してください。
import-fault-long-text = 上限の{ $megabytes } MBを超える行またはセルがあります。短くするか削除してください。
import-fault-long-cell = { $column }のセルが上限の{ $max }文字を超えています。
import-fault-twin-companies = 「{ $company }」に似た名前の会社が複数あります。対象の会社の正確な名前をコピーしてください。
import-fault-given-up = インポートが{ $attempts }回失敗したため、中止しました。もう一度アップロードしてください。大きなファイルは分割してください。原因はサーバーのログに記録されています。
