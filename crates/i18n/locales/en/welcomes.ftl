## Welcome mails

welcomes-title = Welcome mails
welcomes-new = Write a welcome
welcomes-edit = Edit the welcome
welcomes-none = No welcome has been written yet. A welcome tells your customers, in your own words, that they can sign in.
welcomes-reminder = Reminder
welcomes-sent = Mails sent
welcomes-state-draft = Draft
welcomes-state-sending = Sending
welcomes-state-paused = Paused
welcomes-state-finished = Finished

welcomes-mail = The mail
welcomes-form-lead = Saving sends nothing. On the next page you can see the recipients and send yourself a test.
welcomes-suggested-subject = Your wholesale account with { $brand } is ready
welcomes-suggested-body =
    Hello { $first_name },

    We have moved our wholesale accounts to a new portal, and the account of { $company } is ready for you.

    Sign in with this e-mail address to get started.

    { $brand }
welcomes-reminder-subject = Reminder: { $subject }
welcomes-body-hint = These are replaced for each person, also in the subject: { $names }
welcomes-pace-hint = Stay well below your mail provider's limits, including its daily one, so that sign-in codes still get through.
welcomes-narrow = Only some of them
welcomes-company-hint = Words of its name, or its account number.
welcomes-include-welcomed = Also people who were sent another welcome
welcomes-save = Save and preview
welcomes-drafted = The draft is saved. Nothing has been sent.
welcomes-group-not-signed-in = Members who have not signed in
welcomes-group-imported = Imported members who have not signed in
welcomes-group-everyone = All members
field-subject = Subject
field-body = Text
field-per-hour = Mails an hour
field-group = Send to
problem-unknown-placeholder = { $name } is not a placeholder. Correct it, or remove the braces.

welcomes-sending = Delivery
welcomes-reminded = Those who were sent the earlier mail and have not signed in since
welcomes-pace = At most { $rate }
welcomes-time-left = Time needed
welcomes-example = Shown with the names of one recipient. Everyone gets their own.
welcomes-button-follows = A button that leads to the sign-in page follows the text.
welcomes-test = Send me a test
welcomes-test-queued = A test is on its way to { $email }.
welcomes-start = Start sending
welcomes-ask-start =
    Send this welcome to { $count ->
        [one] 1 person
       *[other] { $count } people
    }? You can pause it, but a mail that has left cannot be taken back.
welcomes-started = Sending has started.
welcomes-pause = Pause
welcomes-paused = Sending is paused.
welcomes-resume = Go on sending
welcomes-retry = Try the failed mails again
welcomes-refresh = Update the figures
welcomes-remind = Remind those who have not signed in
welcomes-ask-delete = Delete this draft?
welcomes-deleted = The draft is deleted.
welcomes-some-failed = Some mails could not be sent. The reasons are under “Failed”, and going on tries them again.
welcomes-many-bounced = Many mails have bounced. Check the reasons under “Bounced” before you go on.
rule-welcome-sending = Another welcome is being sent. Pause it or wait for it, so that the two do not exceed your mail provider's limits.
rule-no-recipients = Nobody matches this welcome's recipients.

welcomes-recipients = Recipients
welcomes-status-waiting = Waiting
welcomes-status-sent = Sent, not signed in
welcomes-status-signed-in = Signed in
welcomes-status-bounced = Bounced
welcomes-status-failed = Failed
welcomes-mailed-at = Mailed
welcomes-nobody = Nobody is in this list.

letter-merchant-welcome-subject = { $subject }
letter-merchant-welcome-heading = { $subject }
letter-merchant-welcome-lead = { $body }
letter-merchant-welcome-action = Sign in
letter-merchant-welcome-note = Sign in with the address that this e-mail was sent to.
letter-merchant-welcome-warning = You get this e-mail because { $brand } has a wholesale account with this address.
mail-kind-merchant-welcome = Welcome
lane-bulk-mail = Verification links from imports
lane-welcomes = Welcome mails
event-welcome-started = Welcome started
event-welcome-paused = Welcome paused
