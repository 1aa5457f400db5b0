
## The company page of the admin panel
ordering-title = Can they order?
ordering-yes = Yes. The company is active and in your store, and has someone who can order.
ordering-suspended = No. The company is suspended, so its members cannot use it.
ordering-reason = Reason: { $reason }
ordering-archived = No. The company is archived, so its members no longer see it.
ordering-no-buyer = No. It has no active, verified member with a location to order for.
ordering-no-address = A location has no shipping address yet.
ordering-no-store = Not through this portal, because no Shopify store is connected.
ordering-not-in-store = No. The company is not in your Shopify store. Its Shopify section below says why.
ordering-no-contact-in-store = No. None of its members is a contact of the company in your Shopify store yet.
ordering-sync-paused = Syncing with Shopify is paused, so recent changes have not reached the store.
ordering-sync-trouble = Some of it could not be synced, so some members may not be able to order. Its Shopify section below says why.
account-title = Account
account-edit = Edit account
account-lead = The company's members see the account number and the rep, but not the tags.
account-number-hint = Your own number for this customer. No two companies can have the same one.
account-tags-hint = Put commas between tags.
account-timeline = Timeline
account-all-activity = See everything
account-see-all = See all { $count }
field-account-number = Account number
field-tags = Tags
field-rep = Sales rep
problem-account-number-taken = Another company has this account number.
problem-tag-too-long = A tag can have at most { $max } characters.
problem-no-such-rep = The rep must be an active owner, manager or sales rep.
rep-none = No rep
rep-title = Who looks after it
rep-assign = Assign rep
rep-application-lead = The rep sees this registration, and becomes the company's rep when it is approved.
rep-yours = Your contact at { $brand }
approval-open-company = Open the company
terms-set-all = Set for all locations
locations-count =
    { $count ->
        [one] 1 location
       *[other] { $count } locations
    }
notice-terms-set =
    { $count ->
        [0] Every location had these terms already.
        [one] The terms of 1 location are changed.
       *[other] The terms of { $count } locations are changed.
    }
event-account-number-changed = Account number changed
event-tags-changed = Tags changed
event-rep-changed = Rep changed
event-registration-assigned = Registration assigned

## Notes
notes-title = Notes
notes-heading = Internal notes
notes-lead = Only your staff see these.
notes-add = Add note
notes-all = See all notes
field-text = Note
ask-delete-note = Delete this note? This cannot be undone.
notice-note-added = The note is added.
notice-note-deleted = The note is deleted.
event-note-added = Note added
event-note-deleted = Note deleted

## Suspending
suspend-title = Suspend the company
suspend-reason-hint = Only your staff see it, unless you have it mailed.
field-notify = Mail the reason to the company's admins
notice-suspended =
    { $count ->
        [0] The company is suspended. Nobody is mailed.
        [one] The company is suspended. The reason is on its way to 1 admin.
       *[other] The company is suspended. The reason is on its way to { $count } admins.
    }
event-suspension-reason-given = Reason for the suspension
mail-kind-company-suspended = Company suspended
letter-company-suspended-subject = { $company } is suspended at { $brand }
letter-company-suspended-heading = Your company's account is suspended
letter-company-suspended-lead = { $brand } has suspended the account of { $company }. The reason: { $reason }
letter-company-suspended-note = Until it is restored, nobody can order for the company or open its pages.
letter-company-suspended-warning = If you have questions, please contact us.

## Many locations and people
locations-yours = One of your locations
billing-title = Shared billing address
billing-lead = New locations start with this address. To change it everywhere, edit one location and then share its billing address.
billing-share = Share billing address
billing-apply = Apply to all locations
billing-stop = Stop sharing
field-location-id = Location
field-location-ids = Locations
field-is-main-contact = Main contact
ask-share-billing = Give every location the billing address of { $location }? It replaces the ones that they have.
ask-apply-billing = Give every location this billing address? It replaces the ones that they have.
notice-billing-shared = Every location has this billing address now.
rule-invitation-to-inactive-company = Nobody can join a suspended or archived company. Restore it before you invite anyone.
rule-no-billing-address = This location has no billing address to share.
event-billing-address-shared = Billing address shared
event-billing-address-unshared = Billing address no longer shared
field-all-locations = All locations
team-all-locations = All locations, also those added later
team-more-locations = { $names } and { $count } more
picker-search = Find a location
picker-find = Find
picker-hint = Search by name, city or postal code. What you have ticked stays ticked.
picker-more = Only the first { $count } are shown, so search for the others. What you have ticked stays ticked, and a member keeps the locations that are not shown.
invite-many-title = Invite many people at once
invite-many-hint = Paste up to { $max } addresses, from a spreadsheet or an e-mail. Everyone gets the same role and locations.
invite-many-send = Send invitations
invite-many-sent =
    { $count ->
        [0] No invitation was sent.
        [one] 1 invitation is on its way.
       *[other] { $count } invitations are on their way.
    }
invite-many-skipped = Left out, because they are members or invited already ({ $count }): { $addresses }.
invite-many-postponed = The limit on invitations stopped the rest ({ $count }). They are still in the form, and you can send them in { $wait }.
field-emails = E-mail addresses
problem-not-addresses = Nothing was sent, because these are not e-mail addresses: { $entries }
