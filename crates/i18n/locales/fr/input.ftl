## Addresses

problem-postal-code-elsewhere = Le code { $code } correspond généralement à « { $usual } ». Conserver « { $chosen } » ?
problem-postal-code-unconfirmed = Pour conserver « { $province } », confirmez le code postal.
field-postal-code-confirmed = Oui, ce code postal est bien celui de cette adresse
