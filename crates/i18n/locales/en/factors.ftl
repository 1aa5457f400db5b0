## Passkeys

login-passkey = Sign in with a passkey
form-passkey-cancelled = No passkey was used. Try again, or choose another way.
form-passkey-known = This device has a passkey for your account already.
form-passkey-unsupported = Passkeys need JavaScript and a recent browser.
passkeys-title = Passkeys
passkeys-lead = Sign in with your fingerprint, face or screen lock. A passkey cannot be phished, and counts as two factors.
passkeys-add = Add a passkey
passkeys-new-name = Name of the new passkey
passkeys-rename = Rename
passkeys-added = Added { $date }
passkeys-offer = Next time, sign in with your fingerprint, face or screen lock instead of a code.
field-passkey-name = Name of the passkey
ask-remove-passkey = Remove the passkey { $name }? It will no longer sign you in.
notice-passkey-added = The passkey is added.
notice-passkey-removed = The passkey is removed.
rule-passkey-unknown = This passkey does not sign you in here. Choose another way.
rule-passkey-refused = The passkey could not be confirmed. Please try again.
rule-too-many-passkeys = You have as many passkeys as an account can hold. Remove one first.

## Authenticator apps

authenticator-title = Authenticator app
authenticator-off = With an authenticator app, a code from your phone is needed besides your mailbox or password.
authenticator-on =
    Every sign-in without a passkey asks for a code from your app. { $count ->
        [one] 1 recovery code is left.
       *[other] { $count } recovery codes are left.
    }
authenticator-add = Set up an authenticator app
authenticator-lead = Scan this with your authenticator app, then enter the code that it shows.
authenticator-qr = QR code for your authenticator app
authenticator-key = Or type in this key:
authenticator-confirm = Confirm
authenticator-remove = Remove the app
authenticator-replace = Replace the app
authenticator-replace-lead = Scan this with your new authenticator app, then enter the code that it shows. The old app and your recovery codes then stop working.
authenticator-renew = Get new recovery codes
ask-remove-authenticator = Remove the authenticator app? Its codes and your recovery codes will no longer be asked for.
ask-renew-recovery-codes = Get new recovery codes? The ones you have will stop working.
notice-authenticator-removed = The authenticator app is removed.
rule-has-authenticator = You have an authenticator app already. Remove it before you set up another.
rule-last-factor = Your account must have a second factor. Add another before you remove this one.
problem-wrong-app-code = That is not the code that your app shows now. Check that your phone's clock is right.
problem-malformed-recovery-code = A recovery code has { $length } letters and digits. Enter all of it.
spare-codes-title = Your recovery codes
spare-codes-lead = Each signs you in once if you lose your phone. Keep them somewhere safe: once you have confirmed that, they are not shown again.
spare-codes-continue = I have saved them
spare-codes-copy = Copy
spare-codes-copied = Copied
spare-codes-print = Print
spare-codes-download = Download
spare-codes-unsaved = You have not yet confirmed that your recovery codes are saved.
spare-codes-show = Show them

## The second step of a sign-in

second-factor-title = One more step
second-factor-lead-app = Enter the code that your authenticator app shows.
second-factor-lead-spare = Enter one of the recovery codes that you saved.
second-factor-lead-passkey = Your account needs its passkey to sign in.
second-factor-use-spare = Use a recovery code
second-factor-use-app = Use the authenticator app
second-factor-lost = Cannot get past this step? An administrator of this portal can reset your second factors.
second-factor-or-app = Or use codes from an app on your phone.
second-factor-enrol-title = Protect your account
second-factor-enrol-lead = Your account needs a second factor. Set one up to continue.
second-factor-enrol-lead-company = { $company } requires a second factor of its members. Set one up to continue.
second-factor-set-up = Set one up
second-factor-show = Confirm now
error-second-factor-missing = Confirm this sign-in with your second factor to continue.
error-second-factor-unenrolled = Your account needs a second factor. Sign in with a browser to set one up.
error-second-factor-locked = Too many wrong codes. Try again in { $wait }.
error-code-replayed = That code was used already. Wait for your app to show the next one.

## Policy and rescue

policy-title = Second factor
policy-on = Every member must sign in with a passkey or an authenticator app.
policy-off = Members choose for themselves whether to use a passkey or an authenticator app.
policy-require = Require it of all members
policy-relax = Stop requiring it
ask-require-second-factor = Require a second factor? Members who have none, you included, must set one up before they can go on.
user-factors = Second factors
user-factors-app = Authenticator app
user-factors-passkeys =
    { $count ->
        [one] 1 passkey
       *[other] { $count } passkeys
    }
user-do-reset-factors = Reset second factors
user-done-reset-factors = The passkeys and the authenticator app are removed, and the user is signed out everywhere.
ask-user-reset-factors = Remove the passkeys, authenticator app and recovery codes of { $name }, and sign them out everywhere? Make sure that it is really they who ask. They are told by e-mail.

## In the logs

event-second-factor = Second factor
event-passkey-added = Passkey added
event-passkey-removed = Passkey removed
event-authenticator-added = Authenticator app added
event-authenticator-removed = Authenticator app removed
event-recovery-codes-renewed = Recovery codes renewed
event-factors-reset = Second factors reset
event-second-factor-required = Second factor required
event-second-factor-optional = Second factor no longer required
method-passkey = Passkey
method-authenticator = Authenticator app
method-recovery-code = Recovery code
mail-kind-factor-added = New factor notice
mail-kind-factor-removed = Factor removal notice
mail-kind-factors-reset = Factor reset notice
mail-kind-recovery-code-used = Recovery code notice

## Letters

letter-factor-added-subject = Your { $brand } account has a new way to confirm sign-ins
letter-factor-added-heading = A sign-in factor was added
letter-factor-added-lead = A passkey, an authenticator app or a new set of recovery codes was added to your account at { $brand }.
letter-factor-added-action = Review your security page
letter-factor-added-note = If this was you, there is nothing to do.
letter-factor-added-warning = If this was not you, remove it and contact us at once.

letter-factor-removed-subject = A sign-in factor was removed from your { $brand } account
letter-factor-removed-heading = A sign-in factor was removed
letter-factor-removed-lead = A passkey or the authenticator app was removed from your account at { $brand }.
letter-factor-removed-action = Review your security page
letter-factor-removed-note = If this was you, there is nothing to do.
letter-factor-removed-warning = If this was not you, review your security page and contact us at once.

letter-factors-reset-subject = The second factors of your { $brand } account were reset
letter-factors-reset-heading = Your second factors were reset
letter-factors-reset-lead = An administrator of { $brand } removed your passkeys, authenticator app and recovery codes, and signed you out everywhere.
letter-factors-reset-action = Set up a new one
letter-factors-reset-note = Until you set up a new one, your mailbox or password alone opens your account.
letter-factors-reset-warning = If you did not ask for this, contact us at once.

letter-recovery-code-used-subject = A recovery code was used for your { $brand } account
letter-recovery-code-used-heading = A recovery code was used
letter-recovery-code-used-lead = Someone signed in to your account at { $brand } with one of your recovery codes.
letter-recovery-code-used-action = Review your security page
letter-recovery-code-used-note = That code no longer works. If you have lost your phone, set up the authenticator app again.
letter-recovery-code-used-warning = If this was not you, get new recovery codes and contact us at once.
