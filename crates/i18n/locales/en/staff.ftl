
## The merchant's team
staff-title = Staff
staff-invite = Invite staff
staff-invite-lead = They get an e-mail with a link that confirms their address. Then they sign in at the admin sign-in page.
staff-invited = Invited
staff-roles = What each role may do
staff-role-title = Role in your team
staff-change-role = Change role
staff-role-owner = Owner
staff-role-manager = Manager
staff-role-rep = Sales rep
staff-role-support = Support
staff-may-owner = Everything, including staff, settings, API keys and integrations.
staff-may-manager = Companies, users, registrations, payment terms, imports and reports.
staff-may-rep = Sees and helps only their own companies and registrations. Cannot approve, suspend or change terms.
staff-may-support = Sees companies and users, unlocks them, resends their e-mails and can view as a buyer.
event-staff-invited = Staff invited
event-staff-role-changed = Staff role changed
mail-kind-staff-invitation = Staff invitation
letter-staff-invitation-subject = You are invited to the team at { $brand }
letter-staff-invitation-heading = Join the team at { $brand }
letter-staff-invitation-lead = You have been given access to the admin panel of { $brand }, with the role { $role }. Confirm this address, and then sign in with it.
letter-staff-invitation-action = Confirm my address
letter-staff-invitation-note = The link expires in { $lifetime }.
letter-staff-invitation-warning = If you did not expect this, ignore this e-mail.
topic-administration = Administration: staff, keys, settings and data exports

## Viewing as a buyer
view-as-start = View as
view-as-end = Stop viewing
view-as-banner = You are viewing as { $name } until { $until }. Nothing can be changed here.
rule-read-only-view = Nothing was changed, because you are viewing as a buyer. Make the change in the admin panel.
rule-view-ended = This view is not available. Its time is over, or the user or the company is no longer active.
event-view-as-started = Began viewing as this person
event-view-as-ended = Stopped viewing as this person
setting-logins-view-as-seconds = Viewing as a buyer lasts

## API keys
key-title = API keys
key-lead = A key lets a program, such as your ERP, read and change companies.
key-reference = Open the API reference
key-new = New API key
key-create = Create key
key-created = Your new key
key-shown-once = Copy it now. It is not stored, so it cannot be shown again.
key-none = There are no API keys yet.
key-named = API key: { $name }
key-last-used = Last used
key-never = Never
key-terms = { $role }, up to { $rate } requests a minute
key-name-hint = What uses it. The audit log shows this name.
key-role-hint = No key can manage staff or keys. A key with the role Sales rep sees only the companies of the rep chosen below.
key-state-active = Active
key-state-expired = Expired
key-state-revoked = Revoked
field-name = Name
field-api-key = API key
field-expires = Last day
field-requests-per-minute = Requests a minute
field-idempotency-key = Idempotency-Key
field-updated-since = Updated since
ask-revoke-key = Revoke { $name }? The program that uses it stops working at once. This cannot be undone.
notice-key-revoked = The key is revoked.
error-too-many-key-requests = This API key has made too many requests. Try again in { $wait }.
rule-idempotency-key-reused = This Idempotency-Key was already used for a different request.
problem-past-time = { $field } must not be in the past.
problem-malformed-time = { $field } must be a time with its zone, such as 2026-01-31T08:00:00Z.
problem-rep-of-other-role = Only a key with the role Sales rep can have a rep.
problem-no-such-owner = No active owner has this e-mail address.
problem-no-such-api-key = No single unrevoked key has this id or name.
problem-staff-address = This address belongs to one of the staff, who cannot join a company.
problem-deleted-user = This address belongs to a deleted user. Restore the user first.
event-api-key-created = API key created
event-api-key-revoked = API key revoked

## Personal data
data-title = Personal data
data-lead = A file with everything that the portal holds about you.
data-lead-staff = A file with everything that the portal holds about this person. Notes on their company are not included.
data-download = Download data
event-personal-data-exported = Personal data downloaded
