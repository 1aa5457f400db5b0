## Dashboard

dashboard-open = Open registrations
dashboard-attention = Needs attention
dashboard-period = Last { $days } days
dashboard-logins = Sign-ins
dashboard-mail = Mail delivery
dashboard-succeeded = succeeded
dashboard-delivered = delivered
dashboard-failed = failed
dashboard-registrations = Registrations by stage
dashboard-sync = Shopify sync
dashboard-standalone = The portal runs standalone, so no company is synced.

attention-none = Nothing needs your attention.
attention-approval =
    { $count ->
        [one] 1 registration awaits
       *[other] { $count } registrations await
    } approval
attention-no-admin =
    { $count ->
        [one] 1 company has
       *[other] { $count } companies have
    } no active admin
attention-failed-jobs =
    { $count ->
        [one] 1 job has
       *[other] { $count } jobs have
    } failed
attention-delayed-jobs =
    { $count ->
        [one] 1 job is
       *[other] { $count } jobs are
    } being retried
attention-locks =
    { $count ->
        [one] 1 address is
       *[other] { $count } addresses are
    } locked after wrong codes

## Lists

filter-any = Any
filter-apply = Apply
filter-export = Export CSV
filter-not-archived = Not archived
filter-not-deleted = Not deleted
filter-open = Open

sort-email = E-mail address
sort-name = Name
sort-newest = Newest first
sort-oldest = Oldest first

companies-new = New company
companies-create = Create company

approval-approve = Approve
approval-applicant = Open the applicant's page
approval-approve-lead = Creates the company and tells the applicant.
approval-reject = Reject
approval-reject-lead = The applicant is sent your reason.

## Users

users-new = New user
users-new-lead = They get a link to verify their address. Add a company user to companies on the next page.
users-create = Create user
users-edit = Edit user

user-kind-admin = Admin
user-kind-company = Company user
user-erased-label = Erased user { $id }
user-status-active = Active
user-status-deleted = Deleted
user-status-disabled = Disabled
user-status-unverified = Unverified

user-sign-in = Can they sign in?
user-logins = Open logins and tokens
user-has-password = Set
user-wrong-codes = Wrong codes in a row
user-codes-sent = Codes asked for this hour
user-attempts = Recent attempts
user-mail = Recent mail
user-no-companies = Not a member of any company.
user-add-company = Add to a company
user-choose-seat = Choose role and locations
user-end = End access
user-end-lead = Disabling and deleting can be undone. Erasing cannot.

user-do-delete = Delete
user-do-disable = Disable
user-do-enable = Enable
user-do-erase = Erase personal data
user-do-resend-verification = Resend verification
user-do-restore = Restore
user-do-sign-out = Sign out everywhere
user-do-remove-password = Remove password
user-do-unlock = Unlock

user-done-delete = The user is deleted.
user-done-disable = The user is disabled.
user-done-enable = The user is enabled.
user-done-erase = The personal data is erased.
user-done-resend-verification = A new verification link is on its way.
user-done-restore = The user is restored.
user-done-sign-out = The user is signed out everywhere.
user-done-remove-password = The password is removed, and the user is signed out everywhere.
user-done-unlock = Locks and send limits are cleared.

obstacle-none = Nothing stands in the way of signing in.
obstacle-deleted = The account is deleted, so it gets no codes.
obstacle-disabled = The account is disabled, so it gets no codes.
obstacle-erased = This person's data was erased.
obstacle-locked = Code login is locked after wrong codes, until { $until }.
obstacle-factor-locked = The second factor is locked after wrong codes, until { $until }.
obstacle-password-locked = Password login is locked after wrong passwords, until { $until }.
obstacle-recovery-locked = Password reset is locked after wrong codes, until { $until }.
obstacle-mail-delayed = Mail to them is waiting to be retried: { $reason }
obstacle-mail-failed = The last e-mail to them could not be delivered. The reason is under Recent mail.
obstacle-no-active-company = They can sign in, but belong to no active company.
obstacle-send-limit = They have asked for too many codes, and get no more until { $until }.
obstacle-unverified = The address is not verified, so signing in leads only to the verification prompt.
obstacle-wrong-panel = Their last attempt was at the wrong sign-in page. Theirs is { $page }.

## Job queue

lane-codes = Sign-in codes
lane-texts = Text messages
lane-sources = Account source lookups
lane-webhooks = Webhooks
lane-imports = Imports
lane-shopify = New companies from Shopify
lane-mail = Other mail
job-state-failed = Failed
job-state-waiting = Waiting
job-none = The queue is empty.
job-retry = Retry
job-discard = Discard

## Limits

setting-lead = These come from anteroom.toml or the environment, and change with a restart.
setting-on = On
setting-off = Off
setting-hide-accounts = Registration hides which addresses are taken
setting-limits-per-ip-per-minute = Anonymous posts from an IP address a minute
setting-limits-field-checks-per-ip-per-minute = Field checks from an IP address a minute
setting-limits-registrations-per-ip-per-hour = Registrations from an IP address an hour
setting-limits-sends-per-address-per-minute = E-mails to an address a minute
setting-limits-sends-per-address-per-hour = E-mails to an address an hour
setting-limits-invitations-per-company-per-hour = Invitations from a company an hour
setting-limits-body-bytes = Largest request, in bytes
setting-limits-import-bytes = Largest import, in bytes
setting-codes-digits = Digits in a code
setting-codes-mail-seconds = A mailed code lasts
setting-codes-sms-seconds = A texted code lasts
setting-sms-per-day = Texts a day, in all
setting-codes-resend-seconds = Wait before a resend
setting-codes-guesses = Wrong codes before a lock
setting-codes-first-lock-seconds = First lock
setting-codes-longest-lock-seconds = Longest lock
setting-links-verification-seconds = A verification link lasts
setting-links-invitation-seconds = An invitation lasts
setting-logins-idle-seconds = A login ends when idle for
setting-logins-admin-idle-seconds = An admin's login ends when idle for
setting-logins-total-seconds = A login lasts
setting-logins-remembered-seconds = A remembered login lasts
setting-logins-token-seconds = An API token lasts
setting-logins-limited-token-seconds = An unverified user's API token lasts
setting-logins-known-browser-seconds = A browser is recognised for
setting-logins-recent-seconds = Sensitive changes need a sign-in within
setting-limits-links-per-address-per-hour = Sign-in links issued to an address an hour
setting-limits-link-redemptions-per-ip-per-minute = Sign-in links tried from an IP address a minute
setting-links-sign-in-seconds = A sign-in link lasts
setting-links-step-up = A link on an untrusted device also needs a code
setting-passwords-min-length = Fewest characters in a password
setting-passwords-guesses = Wrong passwords before a lock
setting-passwords-parallel-hashes = Passwords checked at once
setting-passwords-waiting-hashes = Passwords that may wait to be checked
setting-recovery-code-seconds = A reset code lasts
setting-recovery-resend-seconds = Wait before another reset code
setting-recovery-proof-seconds = Time to choose the new password
setting-recovery-guesses-per-code = Guesses at one reset code
setting-recovery-guesses = Wrong reset codes before a lock
setting-recovery-per-address-per-hour = Reset codes to an address an hour
setting-recovery-per-ip-per-hour = Reset codes from an IP address an hour
setting-retention-events-seconds = Events are kept for
setting-retention-registrations-seconds = Unconfirmed registrations and expired invitations are kept for
setting-retention-jobs-seconds = Failed jobs are kept for
setting-retention-links-seconds = Expired sign-in links are kept for
setting-retention-guesses-seconds = Wrong guesses are remembered for
setting-shopify-pass-seconds = Each company is compared with Shopify every
setting-shopify-timeout-seconds = Longest call to Shopify
setting-shopify-form-wait-seconds = Longest that a form waits for Shopify
