
## Reviewing an application

stage-awaiting-reply = Awaiting the applicant
field-assignee = Reviewer
field-message = Message
field-messages = Messages
review-reviewer = Who reviews it
review-reviewer-lead = They are mailed the applicant’s replies, and colleagues are not led to this application.
review-assign = Assign reviewer
review-assigned-to = Reviewer: { $name }
review-ask = Ask for more
review-ask-lead = Mails the applicant, who can reply and upload documents. The application then returns to the queue.
review-ask-send = Send the question
review-history = Notes and history
review-history-lead = The applicant never sees your notes.
review-message-note = Note
review-message-question = Asked the applicant
review-message-reply = The applicant replied
review-duplicates = Likely duplicates
review-no-duplicates = None were found by name, tax ID, address or mail domain.
duplicate-similar-name = Similar name
duplicate-same-tax-id = Same tax ID
duplicate-same-address = Same address
duplicate-same-mail-domain = Same mail domain
notice-asked = The question is being sent to the applicant.
notice-next-application = { $company }: { $outcome } This is the next application.
problem-no-such-reviewer = Choose an active owner or manager.
event-registration-assignee-changed = Reviewer changed
event-registration-note-added = Note on a registration
event-registration-question = Applicant asked for more
event-registration-reply = Applicant replied

## Checks in VIES

tax-check-title = Tax ID check
tax-check-valid = Valid in VIES
tax-check-invalid = Not valid in VIES
tax-check-pending = Not checked yet
tax-check-pending-lead = VIES has given no answer so far. That says nothing about the number, and you can decide without it.
tax-check-unchecked-lead = No registry was asked about it.
tax-check-name = Registered name
tax-check-address = Registered address
tax-check-withheld = Withheld by the member state
tax-check-time = Checked
tax-check-proof = Consultation number
tax-check-no-proof = None. VIES gives one only for a valid number, and only if your own VAT number is in the settings.
tax-check-earlier = Earlier checks
event-tax-id-checked = VAT number checked
lane-tax-checks = VAT checks
lane-applications = Applications

## The applicant's page

status-awaiting-reply = Your reply is needed
status-lead-waiting = We are reviewing your application, and will mail you our decision.
status-lead-reply = We need a little more from you before we can decide.
status-lead-approved = Your application is approved.
status-lead-rejected = We could not approve your application. Reason: { $reason }
status-messages = Messages
status-from-merchant = { $brand } asked
status-from-you = You sent
status-reply = Your reply
status-add = Add something
status-send = Send
status-application = Your application
notice-replied = Thank you. It is added to your application.

## Mails

mail-kind-reviewer-question = Question to an applicant
letter-reviewer-question-subject = A question about your registration at { $brand }
letter-reviewer-question-heading = We need a little more from you
letter-reviewer-question-lead = About { $company }: { $question }
letter-reviewer-question-action = Reply in the portal
letter-reviewer-question-note = Sign in with this e-mail address. You can upload documents there too.
letter-reviewer-question-warning = Your registration waits until you reply.
mail-kind-applicant-replied = Applicant replied
letter-applicant-replied-subject = { $company } has replied
letter-applicant-replied-heading = An applicant has replied
letter-applicant-replied-lead = “{ $company }” has replied to a question from { $brand }.
letter-applicant-replied-action = Review it
letter-applicant-replied-note = The application is back in the queue.
letter-applicant-replied-warning = It cannot order until it is approved.
mail-kind-application-assigned = Application assigned
letter-application-assigned-subject = Please review { $company }
letter-application-assigned-heading = An application was given to you
letter-application-assigned-lead = You are now the reviewer of “{ $company }” at { $brand }.
letter-application-assigned-action = Review it
letter-application-assigned-note = You are mailed when the applicant replies to a question.
letter-application-assigned-warning = It cannot order until it is approved.
mail-kind-vat-number-invalid = VAT number not valid
letter-vat-number-invalid-subject = The VAT number of { $company } is not valid
letter-vat-number-invalid-heading = A customer’s VAT number is not valid
letter-vat-number-invalid-lead = VIES says that the VAT number of “{ $company }” is not valid.
letter-vat-number-invalid-action = Open its tax settings
letter-vat-number-invalid-note = Ask the customer for their present number.
letter-vat-number-invalid-warning = Its exemptions stay as they are until you change them.
