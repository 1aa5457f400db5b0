## Every form

form-digits = 0123456789
form-optional = (optional)
form-choose = Choose…
form-show-password = Show
form-hide-password = Hide
form-no-answer = The server did not answer. Check your connection and try again.

## Field labels, which error messages use too

field-address-1 = Address
field-address-2 = Apartment, suite or unit
field-billing-same-as-shipping = Same as shipping address
field-city = City
field-code = Code
field-company-name = Company name
field-country-code = Country or region
field-county = County
field-department = Department
field-eircode = Eircode
field-email = E-mail address
field-emirate = Emirate
field-first-name = First name
field-governorate = Governorate
field-last-name = Last name
field-location-name = Location name
field-mobile-number = Mobile number
field-mobile = Mobile number
field-national-id = National id
field-payment-terms-id = Payment terms
field-phone = Phone
field-pin = PIN code
field-postal-code = Postal code
field-postcode = Postcode
field-prefecture = Prefecture
field-province = Province
field-recipient = Company or attention
field-region = Region
field-state = State
field-state-or-province = State or province
field-state-or-territory = State or territory
field-zip = ZIP code

field-password = Password
field-new-password = New password
field-password-confirmation = Repeat the password
field-current-password = Current password
field-sign-out-others = Sign out everywhere else
field-ttl = Lifetime in minutes
field-uses = Number of uses
field-redirect = Page to open
field-persona = Persona
field-ip = IP address
field-device = Device
field-metadata = Metadata
field-via = Send by
field-url = URL
field-description = Description
field-topics = Events
field-remember = Keep them signed in, as with “remember me”

field-company = Company
field-cursor = cursor
field-from = From
field-kind = Event
field-limit = limit
field-location = Location
field-locations = Locations
field-outcome = Result
field-q = Search
field-reason = Reason
field-role = Role
field-sort = Sort by
field-stage = Stage
field-status = Status
field-to = To
field-type = Type
field-verified = Mark the address as verified and send no e-mail
field-vouch = I have checked that these are the companies meant

button-cancel = Cancel
button-delete = Delete
button-edit = Edit
button-remove = Remove
button-save = Save

## Registration

section-company = Company
section-location = Location
section-shipping = Shipping address
section-billing = Billing address
section-contact = Main contact
section-terms = Payment terms

register-title = Register your company
register-lead = Tell us who you are and where to deliver. Already have an account?
register-lead-signed-in = You will be its admin, as { $email }.
register-sign-in = Sign in
register-location-hint = What you call this site, such as Head office or Main warehouse.
register-email-hint = We send a confirmation link here.
register-if-any = If your country uses one.
register-example = For example, { $example }
register-search-terms = Search payment terms
register-no-terms = No payment terms match.
register-submit = Register

terms-receipt = Due on receipt
terms-fulfilment = Due on fulfilment
terms-net = Net { $days }

## Verification

confirm-title-open = Confirm your registration
confirm-lead-open = Check these details. Confirm only if you registered this company yourself.
confirm-title-expired = This link has expired
confirm-lead-expired = Your registration is still here. We can send you a new link.
confirm-title-used = This link was already used
confirm-lead-used = Your e-mail address is verified, so you can sign in.
confirm-title-superseded = This company is not registered yet
confirm-lead-superseded = You confirmed another registration with the same address, so this one was set aside. If it is yours too, sign in to send it; its details are filled in for you.
confirm-title-unknown = This link is not valid
confirm-lead-unknown = Check that you copied the whole link, or sign in to ask for a new one.
confirm-name-taken = Another company has taken this name since you registered. Choose a different one.
confirm-button = Confirm and activate
confirm-renew = Send a new link
confirm-resume = Go on with this registration
confirm-mistake = Mistyped something?
confirm-correct = Correct the details

prompt-title = Verify your e-mail address
prompt-lead = Open the link that we sent to { $email } to continue.
prompt-sent = Link sent on { $when }
prompt-undeliverable = The last link could not be delivered to this address.
prompt-resend = Resend the link

address-title = Confirm your e-mail address
address-lead-change = The account of { $name } will use { $email } from now on. Confirm only if it is yours.
address-lead-welcome = An account was set up for { $email }.
address-removes-credentials = This browser is not signed in to that account. If you confirm here, its password, passkeys and sign-in by mobile number are removed. To keep them, open this link in a browser that is signed in, or enter the e-mail's code in the browser that asked for the change.
address-dead-title = This link has expired or was already used
address-dead-lead = Sign in with a code. If your address still needs confirming, you can ask for a new link there.
address-button = Confirm address

## Login

login-title-company = Sign in
login-lead-company = Enter your work e-mail address and we will send you a code.
login-title-admin = Admin sign-in
login-lead-admin = Enter your admin e-mail address and we will send you a code.
login-remember = Remember me on this device
login-trust = Trust this device, and ask for no code next time
login-send = Send code
login-no-account = New here?
login-register = Register your company
login-code-title = Check your e-mail
login-code-lead = Enter the { $length }-digit code for { $address }.
login-sent = If this address has an account, we have sent it a code.
login-resent = If this address has an account, we have sent it a new code. Earlier codes no longer work.
login-expired = This sign-in has expired. Ask for a new code to start again.
login-verify = Sign in
login-resend = Resend code
login-resend-in = in { $time }
login-resend-wait = after a wait of { $wait }
login-restart = Use another address
login-lead-password = Enter your e-mail address and password.
login-use-password = Use a password
login-use-code = Get a code instead
login-forgot = Forgot your password?
login-again = Confirm that it is you by signing in again.

## The first admin

setup-title = Create the first admin
setup-lead = This link works once. Admins sign in with a code sent by e-mail.
setup-email-hint = Your sign-in codes go here.
setup-button = Create admin

## Shown on the page after a form

notice-registered = Thank you for registering. Check your inbox: we have sent an e-mail to { $email }. Open its link to verify your address, then sign in here.
notice-link-sent = We have sent a new link to { $email }.
notice-confirmed = Your e-mail address is verified and { $company } is ready.
notice-admin-created = Your admin account is ready. Sign in to continue.
notice-signed-out = You are signed out.
notice-switch-account = This browser is signed in as { $email }. Signing in below ends that login.
notice-address-confirmed = { $email } is confirmed.
notice-approved = The registration is approved, and the applicant is being told.
notice-awaiting-approval = Thank you. Your registration now awaits approval; we will e-mail you our decision.
notice-company-ready = The company is ready.
notice-declined = You have declined the invitation.
notice-email-change = We have sent a link to { $email }. The address changes once it is confirmed there.
notice-email-change-cancelled = The change of address is cancelled, and its link no longer works.
notice-invited = We have sent an invitation to { $email }.
notice-job-discarded = The job is discarded.
notice-job-retried = The job runs again now.
notice-joined = You have joined the company.
notice-left = You have left the company.
notice-location-added = The location is added.
notice-location-removed = The location is removed.
notice-locked-link-sent = After too many wrong codes, no code works for { $wait }. If this address has an account, we have sent it a link: only that works until then.
notice-main-contact = The main contact is changed.
notice-member-added = The member is added.
notice-member-removed = The member is removed.
notice-registration-deleted = The registration is deleted.
notice-registration-deleted-told = The registration is deleted, and the applicant is being told that they can apply again.
notice-rejected = The registration is rejected, and the applicant is being told why.
notice-revoked = The invitation is revoked.
notice-saved = Your changes are saved.
notice-user-created = The user is created.
