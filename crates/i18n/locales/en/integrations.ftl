## Texts. Each must fit one message where it can.

sms-login-code = { $code } is your { $brand } sign-in code. It expires in { $lifetime }. Never share it.
sms-step-up-code = { $code } confirms your sign-in to { $brand }. It expires in { $lifetime }. Never share it.
sms-recovery-code = { $code } resets your { $brand } password. It expires in { $lifetime }. Never share it.
sms-enrolment-code = { $code } adds this number to a { $brand } account. It expires in { $lifetime }. Never share it.
sms-sign-in-link = Sign in to { $brand } within { $lifetime }: { $link }
inbox-text = Text message

## Signing in with a mobile number; `login-mobile-` messages stand in for `login-` ones

login-use-mobile = Use a mobile number
login-mobile-use-mobile = Use an e-mail address
login-mobile-lead-company = Enter your mobile number and we will text you a code.
login-mobile-lead-admin = Enter the mobile number that you have confirmed, and we will text you a code.
login-mobile-lead-password = Enter your mobile number and password.
login-mobile-hint = For another country, start with + and its code.
login-mobile-send = Send code
login-mobile-resend = Resend code
login-mobile-use-code = Get a code instead
login-mobile-code-title = Check your phone
login-mobile-code-lead = Enter the { $length }-digit code for { $address }.
login-mobile-restart = Use another number
mobile-hint-international = Start with + and the country code.

text-sent = If this number is confirmed for an account, we have texted it a code.
text-resent = If this number is confirmed for an account, we have texted it a new code. Earlier codes no longer work.
signup-sent = We have texted you a code.
signup-resent = We have texted you a new code. Earlier codes no longer work.

welcome-title = Complete your profile
welcome-lead = { $address } is confirmed. Tell us who you are.
welcome-password-hint = Leave it empty to sign in by code. Otherwise at least { $min } characters.
welcome-button = Continue
notice-profile-completed = Your profile is complete.

## Adding an address; `enrol-` messages stand in for `login-` ones

enrol-code-lead = Enter the { $length }-digit code that we sent to { $address }.
enrol-verify = Confirm
enrol-restart = Cancel
enrol-sent = We have sent you a code.
enrol-email-title = Add your e-mail address
enrol-email-lead = You need one to join or register a company. We will send it a code.
enrol-mobile-title = Sign in by text
enrol-mobile-lead = Confirm a mobile number, and you can sign in with codes sent to it.
enrol-mobile-present = You can sign in with { $address }. Another number takes its place once confirmed.
enrol-mobile-remove = Stop using this number
ask-remove-mobile = Stop signing in with { $address }?
notice-mobile-removed = That number no longer signs you in.
companies-lead-no-email = Add an e-mail address first. You can then register a company, or accept an invitation to that address.

## The control on the home page

nav-login = Login
nav-account = My account
login-close = Close
login-done-title = You are signed in
login-done-lead = Welcome, { $name }.

## Integrations in the admin panel

integrations-title = Integrations
integrations-texts = Text messages
integrations-texts-off = No SMS driver is set, so nobody can sign in by text.
integrations-driver = Driver
integrations-today = Texts today (UTC)
integrations-used = { $used } of { $cap }
integrations-countries = Countries
integrations-any-country = All
integrations-signup = Sign-up by text

sources-title = Account sources
sources-none = None is set, so only people whom the portal knows can sign in.
sources-working = No trouble seen
sources-failing = Not answering
sources-since = Since { $when }: { $reason }. Requests for a code are retried.
sources-unknown-slugs = No company has the slug { $slugs }, so nobody is placed there.
sources-unmapped = The settings no longer map these people to their company, perhaps after a merge at the source. They are still members. Map their new ids, remove them from the company, or detach them.
sources-unmapped-ids = Contact { $person }, company { $company }
sources-of-user = Account source
sources-avatar = Picture at the source
user-do-detach = Detach from the source
user-done-detach = The source is no longer asked about this user.
user-mobile-confirmed = { $number }, confirmed
user-mobile-unconfirmed = { $number }, not confirmed
user-no-email = They must add an e-mail address before they can join a company.
obstacle-unknown-at-source = Their account source no longer knows them.
obstacle-incomplete-profile = They signed up by text and have yet to complete their profile.

attention-sources =
    { $count ->
        [one] 1 account source needs
       *[other] { $count } account sources need
    } attention
attention-texts = { $count } texts were sent today, which is near or at the daily cap
attention-webhooks =
    { $count ->
        [one] 1 webhook endpoint is
       *[other] { $count } webhook endpoints are
    } failing

webhooks-title = Webhooks
webhooks-none = No URL is subscribed.
webhooks-new = Add a webhook
webhooks-edit = Edit webhook
webhooks-lead = Each event that you tick is posted to this URL, with the addresses of the people concerned.
webhooks-add = Add webhook
webhooks-active = Active
webhooks-paused = Paused
webhooks-failing = Failing
webhooks-details = Endpoint
webhooks-secret = Signing secret
webhooks-secret-lead = Give it to a Standard Webhooks library to verify each message.
webhooks-previous-secret = The old secret also signs each message until { $when }.
webhooks-deliveries = Deliveries
webhooks-no-deliveries = No deliveries.
webhooks-message = Message
webhooks-redeliver = Redeliver
webhook-do-pause = Pause
webhook-do-resume = Resume
webhook-do-rotate = Replace the secret
webhook-do-retire = Retire the old secret
webhook-do-delete = Delete
webhook-done-pause = The webhook is paused. Events are not kept for it meanwhile.
webhook-done-resume = The webhook is active again.
webhook-done-rotate = The secret is replaced.
webhook-done-retire = Only the new secret signs messages now.
webhook-done-delete = The webhook is deleted.
ask-webhook-rotate = Replace the secret? The old one also signs messages for 24 hours, so the receiver has time to change over.
ask-webhook-retire = Stop signing with the old secret? A receiver that lacks the new one refuses messages; they are retried.
ask-webhook-delete = Delete this webhook and its log?
notice-webhook-added = The webhook is added.
notice-redelivered = The message is on its way again.
delivery-waiting = Waiting
delivery-delivered = Delivered
delivery-failed = Failed

topic-code-requested = Code requested
topic-code-verified = Code verified
topic-login-succeeded = Login succeeded
topic-login-failed = Login failed
topic-logout = Logout
topic-profile-completed = Profile completed
topic-link = Sign-in links
topic-registration = Registrations
topic-company = Companies
topic-membership = Memberships

## The API's reference page

reference-title = API reference
reference-document = OpenAPI document
reference-needs-token = Needs a bearer token.
reference-parameters = Parameters
reference-body = Body
reference-answers = Answers
reference-schemas = Objects
reference-name = Name
reference-meaning = Meaning
reference-required = required

## The job queue

job-expired = Expired
rule-job-expired = This job has expired, so it cannot run again. Ask for a new code, link or invitation instead.

## Passkeys

form-passkey-failed = The browser or password manager could not use a passkey. Try again, or choose another way.
