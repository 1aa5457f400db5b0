## Addresses

problem-postal-code-elsewhere = { $code }は通常、{ $usual }の郵便番号です。{ $chosen }のままにしますか？
problem-postal-code-unconfirmed = { $province }のままにするには、郵便番号が正しいことを確認してください。
field-postal-code-confirmed = はい、この住所の郵便番号で間違いありません
