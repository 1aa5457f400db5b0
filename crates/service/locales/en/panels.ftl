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

column-created = Created
column-event = Event
column-from = From
column-joined = Joined
column-person = Person
column-result = Result
column-role = Role
column-status = Status
column-submitted = Submitted
column-time = Time
column-type = Type

list-empty = Nothing here.
fact-not-set = Not set
pager-label = Pages
pager-page = Page { $number }
pager-newer = Newer
pager-older = Older

## Company panel

company-welcome = Welcome, { $name }
company-since = Customer since { $date }
company-locations = Locations
company-none-title = No company yet
company-none-lead = Your account does not belong to a company. Please contact us for access.

role-company-admin = Company admin
role-location-admin = Location admin
role-buyer = Buyer

## Admin panel

admin-name = Administration
admin-pending = Pending registrations
admin-newest-companies = Newest companies
admin-newest-users = Newest users
admin-no-companies = No company has registered yet.
admin-no-registrations = No registration is waiting.
admin-failed-jobs =
    { $count ->
        [one] 1 e-mail
       *[other] { $count } e-mails
    } could not be delivered. Activity shows why.

user-kind-admin = Admin
user-kind-company = Company user
status-active = Active
status-disabled = Disabled
status-unverified = Unverified

## The audit log

event-admin-creation = Admin creation
event-code-request = Code request
event-login = Sign-in
event-logout = Sign-out
event-mail = E-mail delivery
event-registration = Registration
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
outcome-wrong-panel = Wrong panel

channel-api = API
channel-cli = Command line
channel-system = System
channel-web = Web

method-email-code = E-mail code
method-email-link = E-mail link
