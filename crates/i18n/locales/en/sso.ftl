## Signing in to another application

sso-continue = Sign in to continue to { $client }.
sso-continue-anyone = Sign in to continue to { $client }. If you are new, your e-mail address is all you need.
sso-anyone-lead = Enter your e-mail address and we will send you a code.
sso-anyone-business = Buying for a business?
anyone-sent = We have sent a message to this address, unless its account is blocked.
anyone-resent = We have sent a new message to this address, unless its account is blocked. Earlier codes no longer work.
leave-continue = Continue
sso-back = Back to { $client }
sso-denied-title = You cannot sign in to { $client }
sso-denied-staff = You are signed in as { $email }, which is a staff account. Only customers can sign in to { $client }.
sso-denied-inactive = The account { $email } is not active.
sso-denied-suspended = The company that { $email } belongs to is suspended. Please contact us to have it restored.
sso-denied-no-company = { $client } is for our business customers, and { $email } does not belong to an approved company yet.
sso-denied-no-email = { $client } needs your e-mail address. Add one to your profile, and then try again.
sso-unusable-title = This sign-in cannot go on
sso-unusable-unknown-client = The application that sent you here is not registered with us. Please tell whoever runs it.
sso-unusable-unknown-redirect = The application asked to send you back to an address that is not registered for it. Please tell whoever runs it.
sso-unusable-expired = It has expired. Go back to the store or application, and sign in from there again.
sso-logout-title = Sign out?
sso-logout-lead = You are still signed in here as { $email }.
sso-logout-confirm = Sign out
sso-logout-invalid = The application's request to sign you out could not be verified, so we cannot send you back to it.
sso-signed-out-title = You are signed out
sso-signed-out-lead = You can close this page.

## The security page

sso-connected = Connected applications
sso-connected-lead = You have signed in to these with this account. One that you disconnect signs you out when it next checks with us.
sso-last-sign-in = Last sign-in { $when }
sso-disconnect = Disconnect
notice-disconnected = { $client } is disconnected.

## The admin panel

sso-title = Single sign-on
sso-lead = These applications use the portal's sign-in through OpenID Connect, so that your customers sign in only once.
sso-none = No application uses the portal's sign-in yet.
sso-new = Add an application
sso-add = Add application
sso-admits = Who may sign in
sso-admits-anyone = Anyone
sso-admits-members = Members of a company
sso-name-hint = People see it when they sign in, and on their security page.
field-redirect-uris = Callback URLs
sso-redirect-hint = Where the application has people sent after they sign in. One on each line.
field-logout-uris = Logout URLs
sso-logout-hint = Where it has people sent after they sign out. One on each line.
field-admit-anyone = Admit anyone who proves an e-mail address
sso-anyone-hint = Needed for a store that also sells to retail customers. They get an account without a company, and can register a company later.
field-reuse-session = Never ask someone who is signed in to sign in again
sso-reuse-hint = Some Shopify stores ask for a new sign-in every time. With this on, the portal ignores that.
sso-paste = Paste these into the application
sso-paste-shopify = Paste these into Shopify
sso-discovery = Well-known or discovery endpoint URL
sso-issuer = Issuer
sso-client-id = Client ID
sso-client-secret = Client secret
sso-scopes = Additional scopes
sso-logout-parameter = Post-logout redirect URI parameter
sso-secret-shown-once = Copy the client secret now. It is not shown again.
sso-secret-hidden = It was shown once. If you have lost it, replace it.
sso-replace-secret = Replace the secret
ask-replace-client-secret = Replace the secret of { $client }? Until you have pasted in the new one, nobody can sign in there, and those who have may be signed out.
ask-remove-client = Remove { $client }? Nobody can sign in there any more. Those who have are signed out when it next checks with the portal.
notice-client-removed = The application is removed.
sso-key = Signing key
sso-key-lead = The key with which the portal signs its tokens is replaced every 90 days. Applications fetch the new one by themselves.
sso-rotate = Replace the key now
ask-rotate-key = Sign with a new key from now on? An application may refuse sign-ins for a few minutes, until it has fetched the key.
notice-key-rotated = Tokens are now signed with a new key.
sso-shopify-title = One login
sso-shopify-lead = A Shopify Plus store can use the portal's sign-in, so that buyers are not asked twice. In Shopify, open Settings, Customer accounts, Authentication, and connect a provider. It replaces the store's login for all customers.
sso-shopify-name = { $brand } store
sso-shopify-set-up = Set up one login
sso-shopify-urls = Copy the callback URLs and the logout URLs from Shopify's page for connecting a provider. The next page shows what to paste back.
problem-malformed-redirect-uri = { $field }: “{ $uri }” must be a whole https address, with no *, # or user name. Only localhost may use http.
problem-no-such-client = No application has this id or name, or several have this name.

## The audit log

event-oidc-client-added = Application added
event-oidc-client-changed = Application changed
event-oidc-client-removed = Application removed
event-oidc-secret-replaced = Application's secret replaced
event-signing-key-rotated = Signing key replaced
event-application-sign-in = Signed in to an application
event-application-signed-out = Signed out of an application
event-application-disconnected = Application disconnected
event-code-replayed = An application's sign-in was ended, because its code was used twice
