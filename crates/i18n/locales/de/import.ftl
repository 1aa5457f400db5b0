## Import

import-title = Benutzer importieren
import-upload = Datei auswählen
import-lead = Sie sehen zuerst eine Vorschau. Ein Import fügt nur hinzu: Er entfernt niemanden und ändert keine Rolle.
import-file = CSV- oder xlsx-Datei
import-columns = Spalten: email, first_name, last_name, company sowie optional role, location, mobile_number.
import-option-create-companies = Fehlende Unternehmen und Standorte anlegen
import-option-verified = Adressen als bestätigt markieren und keine E-Mail senden
import-preview = Vorschau
import-preview-lead = Noch wurde nichts importiert. Das würde sich ändern.
import-first-rows = Erste Zeilen
import-unconfirmed = Diese Unternehmen haben sich selbst registriert, und einen Namen kann jeder eintragen. Ihre Admins würden die importierten Personen sehen. Prüfen Sie daher zuerst jedes Team.
import-confirm = Importieren
import-running = Import läuft…
import-done = Der Import ist abgeschlossen
import-see-users = Benutzer anzeigen
import-line = Zeile { $line }
import-whole-file = Die Datei
import-again = Andere Datei hochladen
import-event = Zeilen: { $rows }, neue Benutzer: { $users }
import-refused =
    Es wurde nichts importiert: { $count ->
        [one] 1 Problem muss
       *[other] { $count } Probleme müssen
    } behoben werden{ $unlisted ->
        [0] .
        [one] ; 1 davon ist nicht aufgeführt.
       *[other] ; { $unlisted } davon sind nicht aufgeführt.
    }

import-figure-rows = Gelesene Zeilen
import-figure-new-users = Neue Benutzer
import-figure-updated-users = Bestätigte oder ergänzte Benutzer
import-figure-new-companies = Neue Unternehmen
import-figure-new-locations = Neue Standorte
import-figure-new-memberships = Neue Mitgliedschaften
import-figure-new-assignments = Neue Standortzuweisungen
import-figure-roles-kept = Abweichend von der Datei beibehaltene Rollen

import-note-ignored = Diese Spalten werden nicht gelesen: { $columns }.

import-fault-too-large = Die Datei überschreitet das Limit von { $bytes } Byte. Teilen Sie sie auf.
import-fault-old-excel = Dies ist eine alte oder passwortgeschützte Excel-Datei. Speichern Sie sie als xlsx oder CSV.
import-fault-damaged-workbook = Die Datei ist keine lesbare xlsx-Arbeitsmappe. Speichern Sie sie erneut als xlsx oder CSV.
import-fault-damaged-text = Der Text der Datei ist beschädigt oder uneinheitlich kodiert. Speichern Sie sie erneut als CSV UTF-8.
import-fault-no-header = Es wurde keine Kopfzeile gefunden. Sie muss die Spalten email, first_name, last_name und company enthalten.
import-fault-missing-columns = In der Kopfzeile fehlt: { $columns }.
import-fault-doubled-column = Die Kopfzeile enthält die Spalte { $column } doppelt.
import-fault-extra-cells = Die Zeile hat mehr Zellen als die Kopfzeile. Setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen.
import-fault-value = { $cause } Gefunden wurde „{ $value }“.
import-fault-admin = { $email } ist Portal-Admin und kann kein Unternehmensbenutzer sein.
import-fault-deleted = { $email } ist ein gelöschter Benutzer. Stellen Sie ihn wieder her oder entfernen Sie die Zeile.
import-fault-two-roles = Zeile { $line } weist dieser Person im selben Unternehmen eine andere Rolle zu.
import-fault-two-names = Zeile { $line } ordnet diese Adresse einer Person mit anderem Namen zu.
import-fault-open-quote = Ein Anführungszeichen in Zeile { $line } wird nicht geschlossen.
import-fault-misquoted = Die Anführungszeichen um die Zelle in Spalte { $column } passen nicht zusammen. Das öffnende muss direkt auf das Trennzeichen folgen.
import-fault-formula-error = Die Zelle in Spalte { $column } enthält einen Formelfehler statt eines Werts.
import-fault-archived = { $company } ist archiviert. Stellen Sie das Unternehmen wieder her oder entfernen Sie die Zeile.
import-fault-unknown-company = Es gibt kein Unternehmen „{ $company }“. Korrigieren Sie den Namen oder lassen Sie fehlende Unternehmen anlegen (--create-companies).
import-fault-unknown-location = { $company } hat keinen Standort „{ $location }“. Korrigieren Sie den Namen oder lassen Sie fehlende Standorte anlegen (--create-companies).
import-fault-unconfirmed = „{ $company }“ hat sich selbst registriert. Prüfen Sie, ob es das gemeinte Unternehmen ist, und bestätigen Sie es (--confirm-company NAME).
import-note-skipped = Übersprungene Zeilen, die niemanden nennen, etwa weil eine Spalte nach unten ausgefüllt wurde: { $count }.
import-fault-too-many-rows = Die Datei hat mehr als die erlaubten { $max } Zeilen. Teilen Sie sie auf.
import-fault-unpacks-too-large = Die Arbeitsmappe ist entpackt größer als die erlaubten { $megabytes } MB. Kopieren Sie die Benutzer in eine neue Arbeitsmappe oder speichern Sie sie als CSV.
import-fault-too-much-text = Die Datei enthält mehr als die erlaubten { $megabytes } MB Text. Teilen Sie sie auf.
import-fault-long-text = Eine Zeile oder Zelle ist länger als die erlaubten { $megabytes } MB. Kürzen oder entfernen Sie sie.
import-fault-long-cell = Die Zelle { $column } ist länger als die erlaubten { $max } Zeichen.
import-fault-twin-companies = Mehrere Unternehmen heißen ähnlich wie „{ $company }“. Kopieren Sie den genauen Namen des gemeinten Unternehmens.
import-fault-given-up = Der Import ist { $attempts }-mal fehlgeschlagen und wurde abgebrochen. Laden Sie die Datei erneut hoch, eine große Datei in kleineren Teilen. Die Ursache steht im Protokoll des Servers.

## Importing companies

import-companies-title = Import companies
import-companies-lead = Bring in your customer list with its addresses, terms and contacts. You see a preview first, and nobody is sent an e-mail.
import-companies-columns = Use your own spreadsheet as it is. Only the company's name is required, and you can match the other columns in the next step.
import-option-update = Replace stored values that differ from the file
import-option-no-mail = Send no e-mail; I will send a welcome myself
import-continue = Continue
import-recent = Recent files
import-state-preview = Not imported yet
import-state-done = Imported
import-state-stopped = Stopped

## Columns

import-columns-title = Match the columns
import-columns-lead = Columns that will be read: { $count } of { $total }. What you change here is remembered for your next file.
import-columns-unread = Columns that are not read
import-columns-read = Columns that are read
import-ignore = Do not import
import-no-heading = Column without a heading
import-no-examples = Empty in the first rows
import-column-in = { $group }: { $field }
import-contact = Contact
import-numbered-contact = Contact { $number }
import-answer = Answer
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
import-answer-questions = Answer the questions
import-skip-rows = Leave out the rows with problems
import-skip-companies = Leave out the companies with problems
import-unskip = Leave nothing out
import-problems = Problems
import-problems-lead = Download the rows to mend them in a spreadsheet, and then import that file.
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

## Progress

import-rows-done = { $done } of { $total } rows are done.
import-running-lead = You can leave this page. The import goes on, and the portal works as usual meanwhile.
import-cancel = Cancel the import
import-see-companies = See the companies
import-so-far = Imported so far
import-resume = Preview the rest
import-stopped-cancelled = The import was cancelled.
import-stopped-outdated = The import stopped, because records have changed since the file was checked.
import-stopped-failed = The import stopped because of an error.
import-stopped-after = { $done } of { $total } rows are in the portal, and stay there.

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
import-fault-other-name = Line { $line } gives this e-mail address another name, which is used.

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
