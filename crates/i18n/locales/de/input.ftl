## Addresses

problem-postal-code-elsewhere = { $code } gehört normalerweise zu { $usual }. { $chosen } beibehalten?
problem-postal-code-unconfirmed = Bestätigen Sie die Postleitzahl, um { $province } beizubehalten.
field-postal-code-confirmed = Ja, diese Postleitzahl stimmt für diese Adresse
