## Public pages

home-title = Your wholesale account
home-lead = One place for your company's locations, team and payment terms.
home-sign-in = Sign in
home-continue = Go to your account
home-step-register = Register
home-detail-register = Tell us about your company and where to deliver.
home-step-confirm = Confirm
home-detail-confirm = Open the link we e-mail you and check your details.
home-step-sign-in = Sign in
home-detail-sign-in = Use a one-time code. There is no password to remember.

inbox-title = Local inbox
inbox-lead = No mail server is set, so mail stays here until the portal stops.
inbox-refresh = Check for new mail
inbox-empty = No mail yet.
inbox-envelope = To { $to } on { $when }

## Navigation and lists

nav-skip = Skip to content
nav-main = Main
nav-user-menu = Account menu for { $name }
nav-sign-out = Sign out
nav-overview = Overview
nav-team = Team
nav-users = Users
nav-companies = Companies
nav-registrations = Registrations
nav-activity = Activity
nav-audit = Audit log
nav-dashboard = Dashboard
nav-details = Company details
nav-jobs = Job queue
nav-limits = Limits
nav-locations = Locations
nav-mail = Mail log
nav-sections = Company sections

switcher-label = Switch company, now { $company }
switcher-search = Search your companies
switcher-nothing = No company matches.

column-actions = Actions
column-attempts = Attempts
column-address = Address
column-by = By
column-cause = Cause
column-expires = Expires
column-job = Job
column-line = Where
column-mail = E-mail
column-members = Members
column-oldest = Longest wait
column-queue = Queue
column-setting = Setting
column-to = Recipient
column-value = Value
column-created = Created
column-event = Event
column-from = Origin
column-person = Person
column-result = Result
column-status = Status
column-submitted = Submitted
column-time = Time

list-empty = Nothing here.
list-no-match = Nothing matches.
fact-not-set = Not set
pager-label = Pages
pager-page = Page { $number }
pager-previous = Previous
pager-next = Next

## A person's own pages

profile-title = Your profile
profile-back = Back to the portal
profile-details = Details
profile-change-email = Change e-mail address
profile-email-lead = The address is { $email } now. We send a link to the new one, and tell the old one once it has changed.
profile-send-link = Send confirmation link
profile-pending-title = New address awaiting confirmation
profile-pending-lead = Your address changes to { $email } once it is confirmed. In this browser, open the link that we sent there, or enter the code if the e-mail has one.
profile-pending-cancel = Cancel the change

companies-title = Your companies
companies-lead = Everywhere you are a member, invited or applying.
companies-lead-none = You have no company to work in yet. Register one, or ask a company's admin to invite you.
companies-lead-invited = You have no company yet, but you are invited to join one.
companies-register = Register a company

invitation-title = Invitation
invitation-view = View invitation
invitation-join = Join { $company }
invitation-lead = You are invited with the role { $role }.
invitation-withdraws = Your role here changes if you accept. Open invitations that you have sent, which are then withdrawn: { $count }.
invitation-accept = Accept invitation
invitation-decline = Decline
invitation-other-title = This invitation is for another address
invitation-other-lead = You are signed in as { $email }. Sign in with the address that the invitation was sent to; it stays open meanwhile.
invitation-admin-lead = You are signed in as a portal admin, and admins cannot join companies. Ask for an invitation to another address.
invitation-switch = Switch account
invitation-closed-title = This invitation is no longer open
invitation-closed-lead = It was answered, withdrawn or has expired. Ask the person who invited you, or an admin of their company, to send a new one.
invitation-closed-sign-in = I already have an account

## A company's pages

company-welcome = Welcome, { $name }
company-since = Customer since { $date }
company-status-active = Active
company-status-archived = Archived
company-status-any = Any
company-status-no-admin = No active admin
company-status-suspended = Suspended
company-warning-no-admin = This company has no active company admin.

details-id = ID
details-rename = Rename
details-rename-lead = Links to the company's pages stay as they are.
details-access = Access
details-access-lead = Members are told that a company is suspended. An archived one disappears for them. Both can be restored.
details-restore = Restore
details-suspend = Suspend
details-archive = Archive

locations-add = Add location
locations-all = All locations
locations-complete = Add the address
locations-no-address = This location has no address yet.

team-add = Add existing user
team-add-lead = They become a member at once, without an invitation.
team-change = Change
team-expired = Expired
team-invitations = Invitations
team-invite = Invite someone
team-invite-lead = They get an e-mail and have { $lifetime } to accept. They need no account yet.
team-leave = Leave
team-main-contact-lead = The person whom we contact about the company's account. It changes nobody's role.
team-make-main-contact = Make main contact
team-no-main-contact = This company has no main contact. To name one, press Change beside a member.
team-no-location = None
team-resend = Resend
team-revoke = Revoke
team-role-hint = Company admins run everything. Location admins manage their locations and the people there. Finance sees orders and balances, of all locations unless you choose some, and cannot order.
team-seat = Role and locations
team-send-invitation = Send invitation
team-sent-invitations = Open invitations that this member has sent: { $count }. Saving withdraws those that they could no longer send.
team-undeliverable = Could not be delivered

role-company-admin = Company admin
role-location-admin = Location admin
role-buyer = Buyer

stage-awaiting-approval = Awaiting approval
stage-confirmed = Completed
stage-pending = Awaiting verification
stage-rejected = Rejected
stage-superseded = Superseded

## Asked before a destructive action

ask-archive = Archive { $company }? It disappears for its members at once.
ask-decline = Decline the invitation to { $company }?
ask-delete-registration = Delete the registration of { $company }? Its link stops working. This cannot be undone.
ask-discard = Discard this job? It will never run.
ask-erase-stays = This stays, and has to be changed where it is:
ask-erase-address = Their name or number in an address of { $location } at { $company }
ask-erase-more-addresses = Further locations: { $count }
ask-erase-shopify = Their customer record and orders in Shopify
ask-erase-copies = Backups, exports, sent e-mails and what webhooks have passed on
ask-leave = Leave { $company }? You will need a new invitation to return.
ask-leave-invitations = The open invitations that you have sent are withdrawn.
ask-remove-location = Remove { $location }? Its members stay in the company, without this location. Invitations to this location alone are withdrawn. This cannot be undone.
ask-remove-member = Remove { $name } from { $company }? They lose access at once, and the invitations they sent are withdrawn.
ask-revoke = Revoke the invitation to { $email }?
ask-suspend = Suspend { $company }? Its members lose access at once.
ask-user-delete = Delete { $name }? They are signed out and hidden from lists. You can restore them.
ask-user-disable = Disable { $name }? They are signed out and cannot sign in until you enable them.
ask-user-erase = Erase the personal data of { $name }? Their account, memberships and traces in the logs are removed from the portal. This cannot be undone.
ask-user-invitations = Open invitations that they have sent, which are withdrawn: { $count }.
ask-user-sign-out = Sign { $name } out of every browser and end their API tokens?
ask-user-remove-password = Remove the password of { $name }, and sign them out everywhere? They are told by e-mail.

## The audit log

event-admin-creation = Admin creation
event-code-request = Code request
event-company-archived = Company archived
event-company-created = Company created
event-company-renamed = Company renamed
event-company-restored = Company restored
event-company-suspended = Company suspended
event-email-change-requested = E-mail change requested
event-email-change-cancelled = E-mail change cancelled
event-email-changed = E-mail changed
event-import = Import
event-invitation-accepted = Invitation accepted
event-invitation-declined = Invitation declined
event-invitation-revoked = Invitation revoked
event-invitation-sent = Invitation sent
event-invitation-withdrawn = Invitation withdrawn
event-job-discarded = Job discarded
event-sync-retried = Sync retried
event-sync-resent = Resync requested
event-job-retried = Job retried
event-location-added = Location added
event-location-changed = Location changed
event-location-removed = Location removed
event-location-archived = Location archived
event-location-restored = Location restored
event-login = Sign-in
event-login-ended = Login ended
event-link-created = Link created
event-link-sent = Link sent
event-link-used = Link used
event-link-expired = Link expired
event-link-revoked = Link revoked
event-device-trusted = Device trusted
event-device-distrusted = Device no longer trusted
event-password-set = Password set
event-password-removed = Password removed
event-recovery-request = Reset code requested
event-recovery-code = Reset code entered
event-password-reset = Password reset
event-logout = Sign-out
event-mail = Message delivery
event-source-lookup = Account source asked
event-profile-completed = Profile completed
event-enrolment-request = Code for a new address
event-enrolment = New address confirmed
event-mobile-removed = Mobile number removed
event-user-detached = User detached from source
event-webhook-added = Webhook added
event-webhook-changed = Webhook changed
event-webhook-removed = Webhook deleted
event-webhook-redelivered = Webhook redelivered
event-member-added = Member added
event-main-contact-changed = Main contact changed
event-member-changed = Member changed
event-member-left = Member left
event-member-removed = Member removed
event-registration = Registration
event-registration-approved = Registration approved
event-registration-deleted = Registration deleted
event-registration-rejected = Registration rejected
event-terms-changed = Payment terms changed
event-user-changed = User changed
event-user-created = User created
event-user-deleted = User deleted
event-user-disabled = User disabled
event-user-enabled = User enabled
event-user-erased = User erased
event-user-restored = User restored
event-user-signed-out = User signed out
event-user-unlocked = User unlocked
event-verification = Verification
event-verification-resend = Verification resend

outcome-failed = Failed
outcome-inactive-account = Inactive account
outcome-invalid-input = Invalid input
outcome-locked = Locked
outcome-rate-limited = Rate limited
outcome-stale = Used or expired
outcome-succeeded = Succeeded
outcome-taken = Already taken
outcome-unknown-account = Unknown account
outcome-wrong-code = Wrong code
outcome-wrong-password = Wrong password
outcome-wrong-device = Wrong network or device
outcome-method-off = Method switched off
outcome-left-to-source = Left to a source
outcome-source-unavailable = Source unavailable
outcome-wrong-panel = Wrong panel

channel-api = API
channel-cli = Command line
channel-system = System
channel-shopify = Shopify
channel-web = Web

method-email-code = E-mail code
method-email-link = E-mail link
method-sms-code = Texted code
method-sms-link = Texted link
method-password = Password
