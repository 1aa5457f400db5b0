# Every letter may use $brand, $lifetime (of its code or link) and $requested (a date and time).

mail-footer = { $brand } · Requested on { $requested }

letter-login-code-subject = Your { $brand } sign-in code
letter-login-code-heading = Your sign-in code
letter-login-code-lead = Enter this code to sign in to { $brand }:
letter-login-code-action = Or sign in with this link
letter-login-code-note = The code expires in { $lifetime } and works once. If you asked more than once, use the newest code.
letter-login-code-warning = Never share this e-mail or its code: we will never ask you for it. If you did not ask for it, ignore this e-mail.

letter-sign-in-link-subject = Your { $brand } sign-in link
letter-sign-in-link-heading = Your sign-in link
letter-sign-in-link-lead = Use this link to sign in to { $brand }.
letter-sign-in-link-action = Sign in
letter-sign-in-link-note = It expires in { $lifetime }.
letter-sign-in-link-warning = Do not forward this e-mail: whoever has the link can sign in as you. If you did not expect it, ignore it.

letter-locked-sign-in-link-subject = Your { $brand } sign-in link
letter-locked-sign-in-link-heading = Codes are locked for now
letter-locked-sign-in-link-lead = Too many wrong codes were entered for your account at { $brand }, so no code works for { $wait }. Until then, only this link signs you in.
letter-locked-sign-in-link-action = Sign in
letter-locked-sign-in-link-note = It expires in { $lifetime }.
letter-locked-sign-in-link-warning = Do not forward this e-mail: whoever has the link can sign in as you. If you did not ask for it, ignore it.

letter-step-up-code-subject = Your { $brand } confirmation code
letter-step-up-code-heading = Confirm it is you
letter-step-up-code-lead = Your sign-in link was opened on a device that we do not know. Enter this code there:
letter-step-up-code-note = It expires in { $lifetime } and works once.
letter-step-up-code-warning = Never share this code with anyone: we will never ask you for it. If you did not open the link, someone else has it: contact us.

letter-recovery-code-subject = Your { $brand } password reset code
letter-recovery-code-heading = Reset your password
letter-recovery-code-lead = Enter this code to choose a new password for { $brand }:
letter-recovery-code-note = It expires in { $lifetime } and works once. It does not sign you in.
letter-recovery-code-warning = Never share this code with anyone: we will never ask you for it. If you did not ask for it, ignore this e-mail.

letter-reset-unverified-subject = Verify your address before you set a { $brand } password
letter-reset-unverified-heading = Your address is not verified yet
letter-reset-unverified-lead = Someone asked for a password reset code for your account at { $brand }. We cannot send one until this address is verified.
letter-reset-unverified-action = Sign in
letter-reset-unverified-note = Open the verification link that we sent you earlier. If it is lost, sign in to get a new one, or ask us.
letter-reset-unverified-warning = If this was not you, ignore this e-mail.

letter-enrolment-code-subject = Your { $brand } confirmation code
letter-enrolment-code-heading = Confirm your address
letter-enrolment-code-lead = Enter this code to add this address to your account at { $brand }:
letter-enrolment-code-note = It expires in { $lifetime } and works once.
letter-enrolment-code-warning = Never share this code with anyone: we will never ask you for it. If you did not ask for it, ignore this e-mail.

letter-mobile-added-subject = A mobile number now signs in to your { $brand } account
letter-mobile-added-heading = A mobile number was confirmed
letter-mobile-added-lead = Codes texted to { $new } now sign in to your account at { $brand }.
letter-mobile-added-action = Review your security settings
letter-mobile-added-note = If this was you, there is nothing to do.
letter-mobile-added-warning = If this was not you, remove the number on your profile, sign out everywhere else, and contact us.

letter-mobile-removed-subject = A mobile number no longer signs in to your { $brand } account
letter-mobile-removed-heading = Your mobile number was removed
letter-mobile-removed-lead = You can no longer sign in to { $brand } by text.
letter-mobile-removed-action = Review your security settings
letter-mobile-removed-note = You can confirm a number on your profile at any time.
letter-mobile-removed-warning = If you did not expect this, contact us.

letter-password-set-subject = A password was set for your { $brand } account
letter-password-set-heading = Your password was set
letter-password-set-lead = A new password was set for your account at { $brand }.
letter-password-set-action = Review your security settings
letter-password-set-note = If this was you, there is nothing to do.
letter-password-set-warning = If this was not you, reset your password from the sign-in page, which signs everyone out, and contact us.

letter-password-removed-subject = Your { $brand } password was removed
letter-password-removed-heading = Your password was removed
letter-password-removed-lead = Your account at { $brand } no longer has a password.
letter-password-removed-action = Review your security settings
letter-password-removed-note = You can set a new one at any time.
letter-password-removed-warning = If you did not expect this, contact us.

letter-password-reset-subject = Your { $brand } password was reset
letter-password-reset-heading = Your password was reset
letter-password-reset-lead = The password of your account at { $brand } was reset with a code.
letter-password-reset-note = Every login, API token, code and sign-in link has ended. A mobile number on your profile still signs you in, so check that it is yours.
letter-password-reset-warning = If this was not you, someone can read your e-mail or your texts. Secure them, then reset the password again and contact us.

letter-device-trusted-subject = A device is now trusted for your { $brand } account
letter-device-trusted-heading = A device is now trusted
letter-device-trusted-lead = Sign-in links for your account at { $brand } now work on one more device without a code.
letter-device-trusted-action = Review your devices
letter-device-trusted-note = If this was you, there is nothing to do.
letter-device-trusted-warning = If this was not you, sign out everywhere else on that page, and contact us.

letter-access-ended-subject = Your { $brand } account was signed out elsewhere
letter-access-ended-heading = A login was ended
letter-access-ended-lead = One or more logins or API tokens of your account at { $brand } were ended from its security page.
letter-access-ended-note = If this was you, there is nothing to do.
letter-access-ended-warning = If this was not you, sign in, review your security page and contact us.

letter-verification-subject = Verify your e-mail address for { $brand }
letter-verification-heading = Confirm your registration
letter-verification-lead = A company was registered at { $brand } with this address. Review the details and confirm them to activate the account.
letter-verification-company = The company's name was entered as “{ $company }”.
letter-verification-action = Review and confirm
letter-verification-note = The link expires in { $lifetime }.
letter-verification-warning = If you did not register, ignore this e-mail. Nothing is activated unless you confirm.

letter-already-registered-subject = You already have an account at { $brand }
letter-already-registered-heading = You already have an account
letter-already-registered-lead = Someone tried to register a company at { $brand } with this address, which already has an account.
letter-already-registered-action = Sign in
letter-already-registered-note = Your account has not changed.
letter-already-registered-warning = If this was not you, ignore this e-mail.

letter-already-customer-subject = Your registration at { $brand }
letter-already-customer-heading = You already order for a company
letter-already-customer-lead = Someone tried to register a company at { $brand } with this address, which already belongs to a company in our store.
letter-already-customer-note = Nothing has changed. Ask that company or us for access.
letter-already-customer-warning = If this was not you, ignore this e-mail.

letter-account-inactive-subject = Your registration at { $brand }
letter-account-inactive-heading = This address cannot register
letter-account-inactive-lead = Someone tried to register a company at { $brand } with this address, whose account we have closed.
letter-account-inactive-note = Nothing has changed. Contact us to have the account opened again.
letter-account-inactive-warning = If this was not you, ignore this e-mail.

letter-approved-subject = { $company } is approved at { $brand }
letter-approved-heading = Your registration is approved
letter-approved-lead = { $company } now has an account at { $brand }, and you are its admin.
letter-approved-action = Sign in
letter-approved-note = Once signed in, you can add locations and invite your colleagues.
letter-approved-warning = If you did not register this company, please contact us.

letter-rejected-subject = Your registration at { $brand }
letter-rejected-heading = We could not approve your registration
letter-rejected-lead = We are sorry: { $company } was not approved for an account at { $brand }.
letter-rejected-note = Reason: { $reason }
letter-rejected-warning = If something has changed, you can sign in and register again.

letter-registration-deleted-subject = Your registration at { $brand }
letter-registration-deleted-heading = Your registration was removed
letter-registration-deleted-lead = We have removed the registration of { $company } at { $brand } without deciding on it.
letter-registration-deleted-action = Register again
letter-registration-deleted-note = You can apply again at any time.
letter-registration-deleted-warning = If you did not expect this, contact us.

letter-invitation-subject = You are invited to join { $company } at { $brand }
letter-invitation-heading = Join { $company }
letter-invitation-lead = You are invited to order for { $company } at { $brand }. Sign in with this address to answer; you need no account yet.
letter-invitation-action = View the invitation
letter-invitation-note = The invitation expires in { $lifetime }.
letter-invitation-warning = If you do not know this company, ignore this e-mail.

letter-member-removed-subject = You are no longer a member of { $company } at { $brand }
letter-member-removed-heading = You were removed from { $company }
letter-member-removed-lead = An admin has removed you from the team of { $company } at { $brand }.
letter-member-removed-note = Your account and any other companies of yours are unchanged.
letter-member-removed-warning = If this is a mistake, ask an admin of that company to invite you again.

letter-admin-changed-subject = An admin account at { $brand } was created or changed
letter-admin-changed-heading = { $change }
letter-admin-changed-lead = { $actor } did this to the admin account { $admin } at { $brand }.
letter-admin-changed-action = Open the audit log
letter-admin-changed-note = Owners are told when one of them creates, changes or erases a staff account.
letter-admin-changed-warning = If you did not expect this, ask them, and disable both accounts if in doubt.

letter-welcome-subject = Verify your e-mail address for { $brand }
letter-welcome-heading = Your account is ready
letter-welcome-lead = { $brand } has set up an account for this address. Confirm it to start signing in.
letter-welcome-action = Confirm my address
letter-welcome-note = The link expires in { $lifetime }. After that, sign in to get a new one.
letter-welcome-warning = If you did not expect this, ignore this e-mail.

letter-email-change-subject = Confirm your new e-mail address for { $brand }
letter-email-change-heading = Confirm your new address
letter-email-change-lead = Someone asked to move an account at { $brand } to this address.
letter-email-change-action = Review and confirm
letter-email-change-note = The link expires in { $lifetime }.
letter-email-change-warning = If you did not ask for this, ignore this e-mail. Nothing changes unless you confirm.

letter-email-change-code-subject = { letter-email-change-subject }
letter-email-change-code-heading = { letter-email-change-heading }
letter-email-change-code-lead = Someone asked to move an account at { $brand } to this address. If that was you, enter this code on your profile page, in the browser where you asked:
letter-email-change-code-action = Or review and confirm with this link
letter-email-change-code-note = The code works for a few minutes, and the link for { $lifetime }. In a browser that is not signed in, the link also removes your password and passkeys.
letter-email-change-code-warning = If you did not ask for this, ignore this e-mail, and give its code to nobody.

letter-email-changed-subject = Your { $brand } e-mail address was changed
letter-email-changed-heading = Your e-mail address was changed
letter-email-changed-lead = Your account at { $brand } now uses { $new }.
letter-email-changed-note = Sign-in codes no longer come to this address.
letter-email-changed-warning = If you did not ask for this, contact us at once.

## What the logs call each letter

mail-kind-already-registered = Existing account notice
mail-kind-already-customer = Existing customer notice
mail-kind-approved = Approval
mail-kind-email-change = New address link
mail-kind-email-changed = Address change notice
mail-kind-invitation = Invitation
mail-kind-login-code = Sign-in code
mail-kind-rejected = Rejection
mail-kind-verification = Registration link
mail-kind-welcome = Verification link
mail-kind-access-ended = Sign-out notice
mail-kind-device-trusted = Trusted device notice
mail-kind-password-removed = Password removal notice
mail-kind-password-reset = Password reset notice
mail-kind-password-set = New password notice
mail-kind-recovery-code = Reset code
mail-kind-sign-in-link = Sign-in link
mail-kind-step-up-code = Confirmation code
mail-kind-enrolment-code = New address code
mail-kind-mobile-added = New number notice
mail-kind-mobile-removed = Number removal notice
mail-kind-account-inactive = Closed account notice
mail-kind-admin-changed = Admin change notice
mail-kind-email-change-code = New address link and code
mail-kind-locked-sign-in-link = Sign-in link during a lock
mail-kind-member-removed = Removal notice
mail-kind-registration-deleted = Deleted registration notice
mail-kind-reset-unverified = Unverified address notice
