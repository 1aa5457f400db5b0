## Refusals

error-invalid-input = Some details need correcting.
error-too-many-requests = Too many requests have come from your network. Try again in { $wait }.
error-too-many-registrations = Too many registrations have come from your network. Try again in { $wait }.
error-too-many-sends = Too many messages were asked for this address, so no new one was sent. Try again in { $wait }.
error-too-many-invitations = This company has sent too many invitations. Try again in { $wait }.
error-suspended = This company is suspended. Please contact us.
error-locked = Too many wrong codes were entered. Ask for a new code in { $wait }. If your e-mail has a sign-in link, that still works.
error-password-wrong = The address or the password is not right.
error-password-exhausted = The address or the password is not right, and no attempts are left. Passwords work again in { $wait }.
error-password-locked = Too many wrong passwords were entered. Reset your password, or try again in { $wait }.
error-recovery-locked = Too many wrong reset codes were entered. Try again in { $wait }.
error-too-many-links = Too many sign-in links were issued for this address. Try again in { $wait }.
error-too-many-texts = We cannot send more texts today. Use an e-mail address or a password, or try again in { $wait }.
error-busy = Many passwords are being checked just now. Try again in { $wait }.
error-dead-link = This link has expired or was already used.
error-unauthenticated = Sign in to continue.
error-unverified = Verify your e-mail address to continue.
error-incomplete-profile = Complete your profile to continue.
error-source-unavailable = We cannot check your account just now. Try again in a moment; your code or link still works.
error-forbidden = Your account does not have access to this.
error-former-member = You are no longer a member of this company. One of its admins can invite you again.
error-stale = Nothing was saved, because this was changed after you opened the form. { $changes } Your entries are still here: saving again replaces those changes.
error-stale-changed = { $field }: now “{ $value }”.
error-stale-emptied = { $field }: now empty.
error-not-found = There is nothing at this address.
error-unavailable = The portal cannot reach its storage just now. Please try again in a moment.
error-internal = Something went wrong on our side. Please try again in a moment.
error-cross-site = This request did not come from this site, so it was refused. Reload the page and try again.
error-too-large = The request is larger than the limit of { $bytes } bytes.
error-unreadable = The request could not be read.
error-malformed-json = The body must be a JSON object: { $reason }.
error-not-json = The body must be JSON, sent with Content-Type: application/json.
error-not-text = { $field } must be text, not a list or an object.
error-wrong-method = This address does not take that request method.

error-code-wrong =
    That code is not right. { $left ->
        [one] 1 attempt
       *[other] { $left } attempts
    } left.
error-code-exhausted = That code is not right, and no attempts are left. Ask for a new code in { $wait }.
error-code-replaced = A newer code was sent at { $time }. Use the one in the latest message.
error-code-expired = That code has expired. Ask for a new one.
error-code-spent = That code was already used. Ask for a new one.
error-code-void = No attempts are left for this code. Ask for a new one.

## What is wrong with a field; $field is its label

problem-missing = { $field } is required.
problem-terms-missing = { $field } are required.
problem-too-long = { $field } must be at most { $max } characters long.
problem-not-yes-or-no = { $field } must be true or false.
problem-control-character = { $field } contains a character that cannot be printed.
problem-unknown-choice = { $field } must be one of the listed choices.
problem-malformed-email = { $field } must be a single address, like name@example.com.
problem-malformed-code = { $field } must have { $length } digits.
problem-malformed-phone = { $field } is not a valid number. For another country, start with + and its code.
problem-not-mobile = That number cannot receive texts. Enter a mobile number.
problem-both-addresses = Give an e-mail address or a mobile number, not both.
problem-texts-off = This portal sends no texts. Use an e-mail address.
problem-country-not-texted = We do not send texts to numbers in that country.
problem-mobile-taken = This number signs in to another account. Remove it there first, or contact us.
problem-no-login-mobile = This person has not confirmed a mobile number.
problem-no-email = This person has no e-mail address.
problem-malformed-national-id = { $field } is not valid. Check its ten digits.
problem-national-id-taken = This national id belongs to another account.
problem-malformed-url = { $field } must be a whole web address without a password or a #, like https://example.com/hooks.
problem-not-https = { $field } must start with https://.
problem-private-url = { $field } leads to a private or loopback address. The setting webhooks.allow_private allows those.
problem-no-topic-chosen = Choose at least one kind of event.
problem-unknown-province = { $field } is not one that we know in { $country }.
problem-malformed-postal-code = { $field } is not valid for { $country }.
problem-postal-code-unlike-example = { $field } is not valid for { $country }. It should look like { $example }.
problem-postal-code-outside-province = { $field } does not lie in { $province }.
problem-email-taken = This e-mail address already has an account.
problem-email-in-store = This address already belongs to a company in our store. Ask that company or us for access.
problem-company-name-in-store = A company with this name already has an account in our store. Contact us for access.
problem-company-name-taken = This company name is already taken.
problem-already-member = This person is already a member.
problem-no-such-user = There is no company user with this e-mail address.
problem-no-such-company = No single company matches this name.
problem-no-location-chosen = Choose at least one location.
problem-location-name-taken = The company already has a location with this name.
problem-kept-by-store = While a store is connected, an address can be replaced but not removed.
problem-unknown-role = { $field } must be company admin, location admin, finance or buyer.
problem-malformed-date = { $field } must be a date, like 2030-01-31.
problem-malformed-cursor = { $field } must be the next_cursor of an earlier answer.
problem-not-up-to = { $field } must be a whole number from 1 to { $max }.
problem-too-short = { $field } must be at least { $min } characters long.
problem-guessable-password = This password is too common or too easy to guess. Try a few unrelated words.
problem-passwords-differ = The two passwords are not the same.
problem-wrong-password = That is not your current password.
problem-cannot-sign-in = There is no active user or open invitation for this address.
problem-malformed-ip = { $field } must be a single address, like 203.0.113.7.
problem-not-own-path = { $field } must be a path on this portal, like /app/profile.
problem-other-panel = { $field } lies in a panel that this person cannot enter.

## Rules that an action would break

rule-last-admin = The portal needs at least one active owner. Make someone else an owner first.
rule-last-company-admin = A company needs at least one active company admin. Make someone else an admin first.
rule-last-location = A company needs at least one location.
rule-outdated = That no longer applies: something has changed since this page was loaded.
rule-other-user = Nothing was changed, because someone else has signed in since this page was loaded. Reload it to continue as them.
rule-self-erasure = You cannot erase yourself. Ask another admin.
rule-inactive-applicant = The applicant's account is disabled or deleted. This registration cannot go on until an admin enables or restores it.
rule-portal-in-use = This portal already has users. The demo fills only an empty one.
rule-standalone = No Shopify store is connected. An owner can connect one on the Shopify page, or set ANTEROOM_SHOPIFY__URL and the app's credentials.
rule-connected = Invented companies would be sent to the connected Shopify store. Use a data folder and settings without one.
rule-same-shop = The settings name the store that the portal already syncs with, so there is nothing to switch.
rule-stale-login = This needs a recent sign-in. Sign in again, then repeat it.
rule-only-method = A password is the only way to sign in here, so it cannot be removed.
rule-links-off = Sign-in links are switched off for this kind of user.
rule-link-ended = That link is already used, expired or revoked.
rule-needs-email = Add an e-mail address to your profile first.
rule-has-email = This account already has an e-mail address. Change it on the profile page.
rule-only-address = This number is the account's only way to sign in. It needs an e-mail address first.
rule-managed-by-source = This address comes from an account source, so it cannot be changed here.
rule-endpoint-paused = The webhook is paused. Resume it first.
rule-unconfirmed-company = Tick each of the listed companies to confirm it, or upload a file without it.

## Error pages

error-page-403 = No access
error-page-404 = Page not found
error-page-429 = Please wait a moment
error-page-500 = Something went wrong
error-page-503 = Back in a moment
error-page-other = That did not work
error-page-home = Go to the start page

## Times

duration-seconds =
    { $count ->
        [one] 1 second
       *[other] { $count } seconds
    }
duration-minutes = { $count } minutes
duration-hours = { $count } hours
duration-days = { $count } days
date-and-time = { $date }, { $time }
error-record-gone = Nothing was changed, because this no longer exists. Someone may have removed it or dealt with it meanwhile.
