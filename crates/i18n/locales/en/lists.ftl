
## The menu
menu-open = Menu
menu-customers = Customers
menu-activity = Activity
menu-setup = Setup
menu-waiting = { $count } waiting
nav-shop = Go to the shop

## The search box
search-label = Find anything
search-title = Results for “{ $words }”
search-hint = Search by name, e-mail address, phone number, account number, city or postal code.
search-nothing = No company, user or registration matches.
search-more = See all matches

## Lists
list-total =
    { $count ->
        [one] 1 result
       *[other] { $count } results
    }
list-total-more-than = More than { $count } results
filter-label = Filters
filter-clear = Clear filters
filter-chosen-actor = The chosen person
field-actor = Done by
field-tag = Tag
column-about = Concerns
sort-name-descending = Name, reversed
sort-account-number = Account number
sort-account-number-descending = Account number, reversed
locks-title = Locked addresses
locks-lead = These are locked after wrong codes or passwords. Open a user to unlock them. An address without an account opens again by itself.
locks-until = Locked until
locks-none = No recently tried address is locked.

## Acting on several rows
field-selection = Selection
bulk-label = With the selected rows
bulk-select = Select { $name }
bulk-select-all = Select all rows on this page
bulk-selected = { $count } selected
bulk-nothing = No row is selected.
bulk-back = Back to the list
bulk-done =
    { $count ->
        [0] Nothing was changed.
        [one] Done for 1 row.
       *[other] Done for { $count } rows.
    }
bulk-refused = { $name } was left as it is: { $reason }
bulk-no-effect = The action does not apply to it, or would change nothing.
bulk-mailed =
    { $count ->
        [0] Nobody is mailed.
        [one] The reason is on its way to 1 admin.
       *[other] The reason is on its way to { $count } admins.
    }
bulk-missing =
    { $count ->
        [one] 1 row no longer exists.
       *[other] { $count } rows no longer exist.
    }
bulk-do-assign-rep = Assign rep
bulk-do-add-tags = Add tags
bulk-do-remove-tags = Remove tags
bulk-do-suspend = Suspend
bulk-do-restore = Restore
bulk-do-unlock = Unlock
bulk-do-resend-verification = Resend verification
bulk-do-disable = Disable
bulk-do-enable = Enable
bulk-do-approve = Approve
bulk-do-assign-registration = Assign rep
bulk-lead-assign-rep = The rep replaces each company's present one. Choose nobody to leave them without a rep.
bulk-lead-add-tags = The companies keep the tags that they have.
bulk-lead-remove-tags = The companies keep their other tags.
bulk-lead-suspend = Their members lose access at once, also in a connected store. You can restore them later.
bulk-lead-restore = Their members get their access back.
bulk-lead-unlock = Their locks and send limits are cleared.
bulk-lead-resend-verification = Those who have not verified their address get a new link.
bulk-lead-disable = They are signed out and cannot order or sign in until you enable them. The invitations that they sent are withdrawn.
bulk-lead-enable = They can sign in again.
bulk-lead-approve = Each becomes a company with the payment terms that it asked for, and the applicant is told.
bulk-lead-assign-registration = The rep sees these registrations, and becomes the rep of the companies that are approved.
problem-too-many = { $field } can have at most { $max } entries.
