
## Asking to join an existing company

register-join = Ask to join
register-join-offer = Do you work for this company?
join-lead = If your company is a customer already, its admins can let you in.
join-confirm-lead = The admins of { $company } will see your name, { $name }, and your address, { $email }.
join-confirm = Send my request
notice-join-link-sent = We are sending a link to { $email }. Open it to pass your request on.
join-asked-sent = Your request is passed on. We will mail you the answer.
join-asked-waiting = Your earlier request still waits for an answer.
join-asked-declined = Your earlier request was declined, so this one was not passed on. Please ask a colleague to invite you.
join-asked-member = You are a member of this company already.
join-requests = Requests to join
join-requests-lead = Each has proven their e-mail address. Anyone can ask, so approve only people you know.
join-approve-lead = { $email } becomes a member with this role.
join-waiting = Waiting for an answer
join-decline = Decline
join-declined = Declined
ask-decline-join = Decline the request from { $email }? They are told, but not by whom.
notice-join-approved = { $name } is now a member.
notice-join-declined = The request is declined.
rule-inactive-asker = This person’s account is disabled or deleted, so they cannot join.
rule-join-inactive-company = This company is suspended or archived. Restore it before anyone joins.
event-join-link-request = Link for a request to join
event-join-requested = Asked to join
event-join-declined = Request to join declined

## Mails

mail-kind-join-link = Link for a request to join
letter-join-link-subject = Confirm your request at { $brand }
letter-join-link-heading = Confirm your request to join
letter-join-link-lead = Someone asked to join a company at { $brand } with this e-mail address.
letter-join-link-action = See the request
letter-join-link-note = The link works for { $lifetime }.
letter-join-link-warning = If that was not you, ignore this e-mail. The company is told nothing unless you confirm.
mail-kind-join-requested = Request to join
letter-join-requested-subject = Someone asks to join { $company }
letter-join-requested-heading = A request to join waits for you
letter-join-requested-lead = { $email } asks to join { $company } at { $brand }.
letter-join-requested-action = Approve or decline
letter-join-requested-note = They see nothing about the company until you approve.
letter-join-requested-warning = Anyone can ask. Approve only people you know, since members can order for the company.
mail-kind-join-approved = Request to join approved
letter-join-approved-subject = You have joined { $company } at { $brand }
letter-join-approved-heading = Your request is approved
letter-join-approved-lead = You are now a member of { $company } at { $brand }.
letter-join-approved-action = Sign in
letter-join-approved-note = Sign in with this e-mail address.
letter-join-approved-warning = If you did not ask to join, please contact us.
mail-kind-join-declined = Request to join declined
letter-join-declined-subject = Your request at { $brand }
letter-join-declined-heading = Your request was declined
letter-join-declined-lead = Your request to join { $company } at { $brand } was declined.
letter-join-declined-note = If you work there, ask a colleague to invite you.
letter-join-declined-warning = If yours is another company of the same name, register it with its city added to the name.
