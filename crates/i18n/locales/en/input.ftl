## Addresses

problem-postal-code-elsewhere = { $code } is usually in { $usual }. Keep { $chosen }?
problem-postal-code-unconfirmed = To keep { $province }, confirm the postal code.
field-postal-code-confirmed = Yes, this postal code is right for this address
