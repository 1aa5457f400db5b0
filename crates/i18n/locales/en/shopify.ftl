## The admin's page

shopify-title = Shopify
shopify-connection = Connection
shopify-standalone = No store is connected, so the portal runs standalone. Once you connect one, every company is sent to it.
shopify-shop = Store
shopify-status = Status
shopify-up = Connected
shopify-paused = Paused
shopify-unchecked = Not checked yet
shopify-paused-lead = Syncing is paused. { $reason } Nothing is lost: changes wait, and go out once the store answers.
shopify-version = API version
shopify-other-version = Shopify answers in API version { $served }, not { $asked }. Update Anteroom.
shopify-legacy-accounts = The store uses legacy customer accounts, which B2B buyers cannot sign in with. Upgrade them in Shopify under Settings, Customer accounts.
shopify-no-customer = The store has no customer yet, so the app's access to names and e-mail addresses could not be tested. Add a customer and check again.
shopify-checked = Last checked
shopify-check = Check now
shopify-compared = Compared
shopify-never = Never
shopify-retry = Retry
shopify-resync = Resync
shopify-open = Open in Shopify
shopify-more-reasons = And { $count } more. They appear here as these are put right.
ask-resync = Write { $company } to Shopify again as the portal has it? If it is not there yet, it is created even beside a namesake.
notice-sync-queued = The company is queued for syncing.
notice-shopify-up = The store answers, and the app has the access it needs.

sync-state-not-connected = Not connected
sync-state-waiting = Waiting
sync-state-synced = Synced
sync-state-conflict = Conflict
sync-state-failed = Failed

attention-sync-paused = Syncing with Shopify is paused
attention-sync-conflict = { $count ->
    [one] 1 company has a conflict with Shopify
   *[other] { $count } companies have a conflict with Shopify
}
attention-sync-failed = { $count ->
    [one] 1 company failed to sync
   *[other] { $count } companies failed to sync
}

## Why syncing is paused

trouble-bad-token = Shopify does not accept the access token. Check that the app is installed and the token is current.
trouble-bad-credentials = Shopify does not accept the client id and secret ({ $detail }).
trouble-shop-not-permitted = The app and the store belong to different organisations, so client credentials cannot be used. Create the app in the store's own organisation.
trouble-not-installed = The app is not installed on this store. Install it from Shopify's Dev Dashboard.
trouble-access-denied = Shopify denies the app access ({ $detail }). Check its scopes and its access to customer data.
trouble-frozen = The store is frozen, usually over an unpaid bill.
trouble-locked = Shopify has locked the store. Contact its support.
trouble-no-such-shop = There is no store at this address. Use its myshopify.com domain.
trouble-missing-scope = The app lacks the scope { $detail }. Add it, and approve the change in the store.
trouble-other-shop = The settings name another store than { $detail }, which this portal syncs with. Correct them, or run `anteroom shopify switch` to send every company to the new store.
trouble-unreachable = The store cannot be reached: { $detail }.

webhooks-subscribed = Changes made in Shopify arrive by webhook, or at the latest within { $pass }.
webhooks-no-secret = Changes made in Shopify arrive within { $pass }. Webhooks need the app's client secret, from this panel or from ANTEROOM_SHOPIFY__CLIENT_SECRET.
webhooks-no-public-url = Changes made in Shopify arrive within { $pass }. Webhooks need a public https address in ANTEROOM_PUBLIC_URL.
webhooks-failed = Changes made in Shopify arrive within { $pass }. Subscribing to webhooks failed: { $detail }.

## What is out of step. $subject is a person or a location; $detail is mostly Shopify's own words.

snag-interrupted = The last attempt was cut short: { $detail }.
snag-deleted-in-shopify = It was deleted in Shopify, and so archived here. Restoring it creates it there again.
snag-name-taken = Shopify already has another company of this name. Rename one of them, or resync to create this one beside it.
snag-company-refused = Shopify refuses the company: { $detail }
snag-location-refused = Shopify refuses the location { $subject }: { $detail }
snag-shipping-refused = Shopify refuses the shipping address of { $subject }: { $detail }
snag-billing-refused = Shopify refuses the billing address of { $subject }: { $detail }
snag-terms-refused = Shopify refuses the payment terms of { $subject }: { $detail }
snag-terms-unknown = The store does not offer the payment terms of { $subject }. Choose others.
snag-location-kept = Shopify keeps a location that was removed here ({ $detail }). A resync brings it back into the portal.
snag-contact-elsewhere = { $subject } is a contact of { $detail } in Shopify, which allows one company per customer. They stay a member here. They cannot order for this company until you remove them from { $detail }, here or in Shopify, and retry. A company admin must be removed here. To let them order for both, add them to this company under another e-mail address.
snag-address-in-use = { $subject } is another customer's address in Shopify. Give that customer another address there and retry, or change this member's address here.
snag-contact-refused = Shopify refuses the contact { $subject }: { $detail }
snag-role-refused = Shopify refuses a role for { $subject }: { $detail }
snag-revocation-refused = Shopify refuses to revoke a role: { $detail } Remove the role in Shopify, then retry.
snag-admin-removed = { $subject } was removed in Shopify, but stays this company's admin here. Remove them here too, or resync to add them there again.
snag-contact-left-out = Shopify's customer { $detail } is not a member here: their e-mail address is missing, or belongs to a portal admin, a deleted user or another contact.

## What a company is told

store-shipping-refused = Our store could not accept the shipping address of { $location }. Please correct it. Reason: { $detail }
store-billing-refused = Our store could not accept the billing address of { $location }. Please correct it. Reason: { $detail }
store-correct = Correct the address
store-cannot-order = Cannot order
store-contact-elsewhere = In our store, this address belongs to another company. Invite them under another address, or ask us to move this one.
locations-archived = Archived locations
locations-archived-lead = These were deleted in the store. Restoring one sends it there again; its members are not assigned again.
notice-location-restored = The location is restored.

## Revoking roles. The first four follow a question, when a store is connected.

revocation-company = Their roles in Shopify are revoked by the next sync, and they can order there until then. Restoring the company gives the roles back.
revocation-disable = Their roles in Shopify are revoked by the next sync, and they can order there until then. Enabling the user gives the roles back.
revocation-delete = The next sync removes them from their company in Shopify, and they can order there until then. Restoring the user adds them again with the same roles.
revocation-erase = The next sync removes them from their company in Shopify. The customer and their orders stay there.
revocation-pending = Roles not yet revoked
revocation-pending-company = Some roles are not yet revoked in Shopify, so people who have lost access here may still be able to order there.
revocation-pending-user = This user's roles are not yet revoked in Shopify, so they may still be able to order there. The Shopify page shows the state of the sync.
attention-revocations = { $count ->
    [one] 1 company has roles that are not yet revoked in Shopify
   *[other] { $count } companies have roles that are not yet revoked in Shopify
}

## Payment terms and the store's limits

terms-pay-at-checkout = Pay at checkout
attention-unreviewed-credit = Anyone who registers can choose credit terms and order in Shopify unreviewed. Switch approval on under Settings to approve each company first.
problem-location-full = { $location } has no room: the store allows 50 members at a location, and company admins count at every one. Take someone off that location first.
rule-location-full = A location in this invitation already has the 50 members that the store allows. Ask the company to make room, then accept again.
