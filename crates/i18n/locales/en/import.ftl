## Import

import-title = Import users
import-upload = Choose a file
import-lead = You see a preview first. An import only adds: it removes nobody and changes no role.
import-file = Spreadsheet (xlsx, xls, ods or CSV)
import-columns = It needs a column for the e-mail address and one for the company. Names, role, location and mobile number are optional.
import-option-create-companies = Create missing companies and locations
import-option-verified = Mark addresses as verified and send no e-mail
import-preview = Preview
import-preview-lead = This is what would change. It happens only once you confirm it below.
import-first-rows = First rows
import-unconfirmed = These companies registered themselves, and anyone can type a name. Their admins would see the people you import, so check each team first.
import-confirm = Import
import-running = Importing…
import-done = The import is complete
import-see-users = See the users
import-line = Line { $line }
import-whole-file = The file
import-again = Upload another file
import-event = Rows: { $rows }, new users: { $users }, new companies: { $companies }
import-refused =
    Nothing was imported: { $count ->
        [one] 1 problem needs
       *[other] { $count } problems need
    } mending{ $unlisted ->
        [0] .
       *[other] , of which { $unlisted } are not listed.
    }

import-figure-rows = Rows read
import-figure-new-users = New users
import-figure-updated-users = Users verified or completed
import-figure-new-companies = New companies
import-figure-new-locations = New locations
import-figure-new-memberships = New memberships
import-figure-new-assignments = New location assignments
import-figure-roles-kept = Existing roles kept, unlike the file

import-note-ignored = These columns are not read: { $columns }.

import-fault-too-large = The file is larger than the limit of { $bytes } bytes. Split it.
import-fault-old-excel = This is a very old or password-protected Excel file. Save it as xlsx or CSV, without a password.
import-fault-damaged-workbook = The file is not a readable workbook. Save it again as xlsx or CSV.
import-fault-damaged-text = The file's text is damaged or mixes encodings. Save it again as CSV UTF-8.
import-fault-no-header = No header row was found. One of the first rows must name the columns, such as “Company” and “Email”.
import-fault-missing-columns = The header row lacks: { $columns }.
import-fault-doubled-column = The header row has the column { $column } twice.
import-fault-extra-cells = The row has more cells than the header. Put quotes around a cell that contains the delimiter.
import-fault-value = { $cause } Found “{ $value }”.
import-fault-admin = { $email } is a portal admin, and cannot be a company user.
import-fault-deleted = { $email } is a deleted user. Restore them or remove the row.
import-fault-two-roles = Line { $line } gives this person another role in the same company.
import-fault-two-names = Line { $line } gives this address to someone with another name.
import-fault-open-quote = A quote that opens in line { $line } is never closed.
import-fault-misquoted = The quotes around the { $column } cell do not match up. An opening quote must follow the delimiter directly.
import-fault-formula-error = The { $column } cell holds a formula's error instead of a value.
import-fault-archived = { $company } is archived. Restore it or remove the row.
import-fault-unknown-company = There is no company “{ $company }”. Correct the name, or have missing companies created.
import-fault-unknown-location = { $company } has no location “{ $location }”. Correct the name, or have missing ones created.
import-fault-unconfirmed = “{ $company }” registered itself, so check that it is the company meant, and confirm it.
import-note-skipped = Rows skipped because they name nobody, as when a column is filled down: { $count }.
import-fault-too-many-rows = The file has more rows than the limit of { $max }. Split it.
import-fault-unpacks-too-large = Unpacked, the workbook is larger than the limit of { $megabytes } MB. Copy the list into a new workbook, or save it as CSV.
import-fault-too-much-text = The file holds more text than the limit of { $megabytes } MB. Split it.
import-fault-long-text = A line or cell is longer than the limit of { $megabytes } MB. Shorten or remove it.
import-fault-long-cell = The { $column } cell is longer than the limit of { $max } characters.
import-fault-twin-companies = Several companies have a name like “{ $company }”. Copy the exact name of the one you mean.
import-fault-given-up = The import failed { $attempts } times and was stopped. Upload the file again, in smaller parts if it is large. The server's log names the cause.

## Importing companies

import-companies-title = Import companies
import-companies-lead = Bring in your customer list with its addresses, terms and contacts. You see a preview first, and nobody is sent an e-mail.
import-companies-columns = Use your own spreadsheet as it is. Only the company's name is required, and you can match the other columns in the next step.
import-option-update = Replace stored values that differ from the file
import-option-no-mail = Send no e-mail; I will send a welcome myself
import-continue = Continue
import-recent = Recent files
import-state-preview = Not confirmed
import-state-done = Imported
import-state-stopped = Stopped

## Columns

import-columns-title = Match the columns
import-columns-lead = Columns that will be read: { $count } of { $total }. What you change here is remembered for your next file.
import-columns-unknown = None of the headings is one that we know. Choose below what each column holds.
import-columns-unread = Columns that are not read
import-columns-read = Columns that are read
import-ignore = Do not import
import-no-heading = Column without a heading
import-no-examples = Empty in the first rows
import-column-in = { $group }: { $field }
import-contact = Contact
import-numbered-contact = Contact { $number }
field-column = This column
field-companies = Several companies, with semicolons
field-credit-limit = Credit limit
field-customer-since = Customer since
field-full-name = Full name
field-house-number = House number
problem-column-taken = Another column is read as this already. Choose something else for one of them.
event-customer-since-changed = Customer-since date changed

## Questions

import-questions-title = A few questions
import-questions-lead = The file can be read in more than one way. Each answer applies to every row like it.
import-choose = Choose…
field-import-answer = An answer
import-first-in-line = First found in line { $line }
import-ask-encoding = The file does not say how its letters are encoded. Which of these is spelt correctly?
import-ask-sheet = Several worksheets could be imported. Which one do you mean?
import-ask-dates = In dates like “{ $value }”, what comes first?
import-ask-decimals = How are numbers like “{ $value }” written?
import-ask-country = Addresses like “{ $value }” name no country. Which one are they in?
import-ask-currency = Which currency are credit limits like “{ $value }” in? Without an answer, they are left out.
import-ask-zero-limit = What does a credit limit of “{ $value }” mean? Without an answer, it is a limit of zero.
import-ask-postal-codes = Some postal codes usually belong to another state, as in “{ $value }”. Are they right?
import-ask-same-name = “{ $value }” is listed at several addresses, with no account number or location name. What are such rows?
import-ask-payment-terms = Which payment terms does “{ $value }” mean?
import-ask-catalog = Which catalog does “{ $value }” mean?
import-ask-rep = Which sales rep is “{ $value }”? Without an answer, their companies get no rep.
import-ask-role = Which role does “{ $value }” mean?
import-ask-tax-exempt = Does “{ $value }” mean that no tax is collected?
import-answer-day-first = The day, as in 31/01/2020
import-answer-month-first = The month, as in 01/31/2020
import-answer-comma = With a decimal comma, as in 1.234,50
import-answer-point = With a decimal point, as in 1,234.50
import-answer-zero = No credit: hold new orders while anything is unpaid
import-answer-no-limit = There is no limit
import-answer-keep = Yes, keep them
import-answer-mend = No, list them as problems
import-answer-locations = Locations of one company
import-answer-companies = Separate companies
import-answer-none = Treat the cell as empty

## Preview

import-change-columns = Change the columns
import-change-answers = Change your answers
import-questions-open = The file can be imported once its questions are answered.
import-answer-questions = Answer the questions
import-skip-rows = Leave out the rows with problems
import-skip-companies = Leave out the companies with problems
import-unskip = Leave nothing out
import-problems = Problems
import-problems-lead = Download the rows to mend them in a spreadsheet, and then import that file.
import-notes-lead = These do not keep a row from being imported. Open one to see its lines.
import-problem-fault = { $count } to mend
import-problem-skipped = { $count } left out
import-problem-note = { $count } to check
import-more = And { $count } more.
import-download-rows = Download the rows with problems
import-bad-rows-line = Line in the original file
import-bad-rows-problem = Problem
import-matches = Companies that exist already
import-matches-lead = These have the same name as a company in the file. The file's rows are added to them once you confirm below.
import-doubt-self-registered = Registered itself
import-doubt-from-shopify = Came from Shopify
import-doubt-elsewhere = Is in another town
import-separate = Not the same company
import-separated = The file's company is imported beside it
import-rejoin = Undo
import-all-from-shopify =
    { $count ->
        [one] The company
       *[other] All { $count } companies
    } from Shopify
import-in-portal = In the portal
import-in-file = In the file
import-differences = Changes to existing records
import-differences-lead = An empty cell clears nothing. At most the first 100 differences are listed.
import-some-kept = Values in the file that are not imported, because the portal has another: { $count }.
import-replaced = Taken from the file
import-kept = Kept as it is
import-keep-values = Keep the stored values
import-ready = Ready to import
import-will-mail =
    { $count ->
        [0] Nobody is sent an e-mail.
        [one] 1 person is sent an e-mail that asks them to verify their address.
       *[other] { $count } people are sent an e-mail that asks them to verify their address.
    }
import-nothing-to-do = There is nothing to import: this file would change nothing.

import-figure-updated-companies = Companies changed
import-figure-updated-locations = Locations changed
import-figure-changed-users = Users changed
import-figure-updated-roles = Roles changed
import-figure-without-address = New companies without an address
import-figure-values-kept = Stored values kept, unlike the file
import-figure-rows-skipped = Rows left out
import-figure-synced-companies = Companies to send to Shopify
import-figure-synced-contacts = Contacts to send to Shopify
import-figure-mails = E-mails to send
import-queued-synced-companies = Companies queued for Shopify
import-queued-synced-contacts = Contacts queued for Shopify
import-queued-mails = E-mails queued

## Progress

import-rows-done = Rows done: { $done } of { $total }
import-running-lead = You can leave this page. The import goes on, and the portal works as usual meanwhile.
import-cancel = Cancel the import
import-see-companies = See the companies
import-nobody-told = It sent no e-mail. A welcome tells your customers that they can sign in.
import-so-far = Imported so far
import-resume = Preview the rest
import-stopped-cancelled = The import was cancelled.
import-stopped-outdated = The import stopped, because records have changed since the file was checked.
import-stopped-failed = The import stopped because of an error.
import-stopped-after = Rows that are in the portal and stay there: { $done } of { $total }.

## Notes and faults

import-note-encoding = The file is not Unicode and was read as { $name }. Check that names with accents are spelt correctly.
import-note-unimportable = Rows skipped because the user has no company or no e-mail address: { $count }.
import-note-placeholder = A cell under “{ $column }” holds no real value, and is treated as empty.
import-note-left-out = { $cause } The cell is left out.
import-note-partial-date = A date has no day, and is stored as the first day of its month or year.
import-note-no-email = A contact has no e-mail address, and is left out.
import-note-incomplete-address = { $address }: { $cause } The address is left out.
import-in-address = { $address }: { $cause }
import-lost-digits = A spreadsheet has rounded a number under “{ $column }”, and its digits are lost.
import-rows-disagree = Rows of one company or location have different values for “{ $column }”.
import-unknown-country = The country is not one that we know. Use its name or its two-letter code.
import-postal-code-elsewhere = The postal code usually belongs to another state.
import-no-such-catalog = No connected store offers this catalog.

import-fault-wrong-encoding = The file is not in the encoding that was chosen. Choose another, or save it as CSV UTF-8.
import-fault-markup = The file is a web page (HTML) or an XML document, whatever its name says. Open it in a spreadsheet program, and save it as xlsx or CSV.
import-fault-pdf = The file is a PDF. Export the list as xlsx or CSV instead.
import-fault-too-many-cells = The xls workbook spans more cells than the limit of { $max }. Save it as xlsx or CSV.
import-fault-from-shopify = “{ $company }” came from Shopify, so check that it is the company meant, and confirm it.
import-fault-elsewhere = “{ $company }” exists already in another town, so check that it is the company meant, and confirm it.
import-fault-two-companies = Another row gives this account number to “{ $company }”.
import-fault-which-company = Several companies in the file are called “{ $company }”. Add the account number to this row.
import-fault-company-twice = “{ $company }” is in the file twice, under different names or account numbers.
import-fault-name-taken = Another company is called “{ $company }”. Change the name in the file.
import-fault-empty-location = { $company } has no location “{ $location }”. Correct the name, or give the new location an address.
import-fault-renamed = The company is imported as “{ $company }”.
import-fault-other-name = Line { $line } gives this e-mail address another name, and the person gets that one.

import-cause-unclear = The cell can be read in more than one way.
import-cause-unknown-word = The value for “{ $column }” is not one that we know.
import-cause-extra-cells = The row has more cells than the header.
import-cause-misquoted = The quotes around a cell do not match up.
import-cause-long-cell = A cell is too long.
import-cause-formula-error = A cell holds a formula's error.
import-cause-admin = The e-mail address belongs to one of your staff.
import-cause-deleted = The e-mail address belongs to a deleted user.
import-cause-two-roles = A person has two roles in one company.
import-cause-two-names = One e-mail address has two names.
import-cause-other-name = One e-mail address has two names, and only one is used.
import-cause-archived = The company is archived.
import-cause-unknown-company = The company does not exist.
import-cause-unknown-location = The location does not exist.
import-cause-twin-companies = Several companies have a name like this one.
import-cause-two-companies = One account number has two company names.
import-cause-which-company = The row could belong to several companies.
import-cause-company-twice = A company is in the file twice.
import-cause-name-taken = The company's name is taken.
import-cause-empty-location = A company from Shopify would get a location without an address.
import-cause-location-full = A location would have more members than the store allows.
import-cause-renamed = Another company has the same name, so the town or the account number is added.
