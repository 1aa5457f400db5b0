## Sign-in links

magic-title = Sign in
magic-lead = This link signs you in as { $email }. If that is not your address, close this page.
magic-button = Sign in

dead-link-unknown = That sign-in link is not valid. Check that you copied all of it, or sign in here.
dead-link-used = That sign-in link was already used, or the code that came with it was.
dead-link-expired = That sign-in link has expired.
dead-link-revoked = That sign-in link was withdrawn.
dead-link-elsewhere = That sign-in link works only from another network or browser. Open it there, or sign in here.

## The next three families stand in for the `login-` messages of the same name

link-only-lead-company = Enter your work e-mail address and we will send you a sign-in link.
link-only-lead-admin = Enter your admin e-mail address and we will send you a sign-in link.
link-only-send = Send link
link-only-sent = If this address has an account, we have sent it a link.
link-only-resent = If this address has an account, we have sent it another link.
link-only-code-lead = Open the link for { $address }.
link-only-resend = Resend link
link-only-use-code = Get a link instead

stepup-code-title = Confirm it is you
stepup-code-lead = We do not know this device yet. Enter the { $length }-digit code for { $address }.
stepup-sent = We have sent you a code.
stepup-restart = Cancel

recover-title = Reset your password
recover-lead = Enter your e-mail address and we will send you a code.
recover-lead-mobile = Enter your mobile number and we will text you a code.
recover-back = Back to sign-in
recover-sent = If this address has an account, we have sent it a reset code.
recover-resent = If this address has an account, we have sent it a new reset code. Earlier ones no longer work.
recover-code-lead = Enter the { $length }-digit reset code for { $address }.
recover-verify = Continue

reset-title = Choose a new password
reset-lead = This signs you out everywhere.
reset-button = Save password
reset-expired = This reset has expired or is already done. Ask for a new code to start again.

## The security page

security-title = Security
security-again = To make changes here, first confirm that it is you.
security-again-button = Sign in again
security-logins = Where you are signed in
security-tokens = API tokens
security-devices = Trusted devices
security-devices-lead = On these, a sign-in link needs no code.
security-activity = Recent activity
security-none = None.
security-this-browser = This browser
security-last-used = Last used { $when }
security-client = { $browser } on { $system }
security-unknown-client = Unnamed program
security-end = Sign out
security-end-others = Sign out everywhere else
security-distrust = Stop trusting
ask-end-others = End every other login, API token, sign-in link and trusted device?

password-none = You have none, and need none. Set one if you would rather not wait for an e-mail.
password-set-on = Set on { $date }.
password-hint = At least { $min } characters. A few unrelated words work well.
password-set = Set password
password-change = Change password
password-remove = Remove password
password-remove-lead = You will then sign in by code or link only.

strength-too-short = Too short
strength-guessable = Too easy to guess
strength-fair = Fair
strength-good = Good
strength-strong = Strong

notice-password-set = Your password is saved.
notice-password-removed = Your password is removed.
notice-password-reset = Your password is changed. Sign in with it.
notice-login-ended = That login has ended.
notice-others-ended = You are signed out everywhere else.
notice-device-distrusted = That device is no longer trusted.

## Links in the admin panel

links-title = Sign-in links
links-new = Send a sign-in link
links-details = The link
links-new-lead = It goes to the person's own mailbox or phone; you never see it. It grants no membership or role.
links-send = Send link
links-revoke = Revoke
links-used = Used
links-uses = { $uses } of { $max }
links-expires = Expires
links-address-hint = Or a mobile number that they have confirmed.
links-via-email = E-mail
links-via-sms = Text message
links-company-hint = Its name or slug. It opens if they belong to it.
links-redirect-hint = A page of this portal, such as /app/profile.
links-persona-hint = Any label. It shows in the audit log.
links-ip-hint = The link then works only from there.
links-metadata-hint = Any text, for your own records.
link-state-live = Live
link-state-used = Used
link-state-expired = Expired
link-state-revoked = Revoked
link-device-known = A browser they have signed in with
link-device-first = The first browser to use it
ask-revoke-link = Revoke this link for { $email }? Logins that it has already started go on.
notice-sign-in-link-sent = We have sent a sign-in link to { $email }.
notice-link-revoked = The link is revoked.

## What `anteroom cleanup` counts

chore-codes = expired codes
chore-links = expired links
chore-logins = ended logins and tokens
chore-sessions = expired sessions and remembered browsers
chore-limits = spent counters and locks
chore-registrations = abandoned registrations
chore-invitations = expired invitations
chore-imports = old uploads
chore-jobs = finished jobs and webhooks
chore-events = events past their retention
