# Every letter may use $brand, $lifetime (of its code or link) and $requested (a date and time).

mail-footer = Requested on { $requested } at { $brand }.

letter-login-code-subject = Your { $brand } sign-in code
letter-login-code-heading = Your sign-in code
letter-login-code-lead = Enter this code to sign in to { $brand }:
letter-login-code-note = It expires in { $lifetime } and works once. If you asked more than once, use the newest code.
letter-login-code-warning = Never share this code with anyone: we will never ask you for it. If you did not ask for it, ignore this e-mail.

letter-verification-subject = Verify your e-mail address for { $brand }
letter-verification-heading = Confirm your registration
letter-verification-lead = A company was registered at { $brand } with this address. Review the details and confirm them to activate the account.
letter-verification-action = Review and confirm
letter-verification-note = The link expires in { $lifetime }.
letter-verification-warning = If you did not register, ignore this e-mail. Nothing is activated unless you confirm.

letter-already-registered-subject = You already have an account at { $brand }
letter-already-registered-heading = You already have an account
letter-already-registered-lead = Someone tried to register a company at { $brand } with this address, which already has an account.
letter-already-registered-action = Sign in
letter-already-registered-note = Your account has not changed.
letter-already-registered-warning = If this was not you, ignore this e-mail.
