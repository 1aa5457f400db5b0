## Import

import-title = Benutzer importieren
import-upload = Datei auswählen
import-lead = Sie sehen zuerst eine Vorschau. Ein Import fügt nur hinzu: Er entfernt niemanden und ändert keine Rolle.
import-file = Tabelle (xlsx, xls, ods oder CSV)
import-columns = Sie braucht je eine Spalte für die E-Mail-Adresse und das Unternehmen. Namen, Rolle, Standort und Mobilnummer sind optional.
import-option-create-companies = Fehlende Unternehmen und Standorte anlegen
import-option-verified = Adressen als bestätigt markieren und keine E-Mail senden
import-preview = Vorschau
import-preview-lead = Das würde sich ändern. Es geschieht erst, wenn Sie es unten bestätigen.
import-first-rows = Erste Zeilen
import-unconfirmed = Diese Unternehmen haben sich selbst registriert, und einen Namen kann jeder eintragen. Ihre Admins würden die importierten Personen sehen. Prüfen Sie daher zuerst jedes Team.
import-confirm = Importieren
import-running = Import läuft…
import-done = Der Import ist abgeschlossen
import-see-users = Benutzer anzeigen
import-line = Zeile { $line }
import-whole-file = Die Datei
import-again = Andere Datei hochladen
import-event = Zeilen: { $rows }, neue Benutzer: { $users }, neue Unternehmen: { $companies }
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
import-fault-old-excel = Dies ist eine sehr alte oder passwortgeschützte Excel-Datei. Speichern Sie sie ohne Passwort als xlsx oder CSV.
import-fault-damaged-workbook = Die Datei ist keine lesbare Arbeitsmappe. Speichern Sie sie erneut als xlsx oder CSV.
import-fault-damaged-text = Der Text der Datei ist beschädigt oder uneinheitlich kodiert. Speichern Sie sie erneut als CSV UTF-8.
import-fault-no-header = Es wurde keine Kopfzeile gefunden. Eine der ersten Zeilen muss die Spalten benennen, etwa „Unternehmen“ und „E-Mail“.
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
import-fault-unknown-company = Es gibt kein Unternehmen „{ $company }“. Korrigieren Sie den Namen oder lassen Sie fehlende Unternehmen anlegen.
import-fault-unknown-location = { $company } hat keinen Standort „{ $location }“. Korrigieren Sie den Namen oder lassen Sie fehlende Standorte anlegen.
import-fault-unconfirmed = „{ $company }“ hat sich selbst registriert. Prüfen Sie, ob es das gemeinte Unternehmen ist, und bestätigen Sie es.
import-note-skipped = Übersprungene Zeilen, die niemanden nennen, etwa weil eine Spalte nach unten ausgefüllt wurde: { $count }.
import-fault-too-many-rows = Die Datei hat mehr als die erlaubten { $max } Zeilen. Teilen Sie sie auf.
import-fault-unpacks-too-large = Die Arbeitsmappe ist entpackt größer als die erlaubten { $megabytes } MB. Kopieren Sie die Liste in eine neue Arbeitsmappe oder speichern Sie sie als CSV.
import-fault-too-much-text = Die Datei enthält mehr als die erlaubten { $megabytes } MB Text. Teilen Sie sie auf.
import-fault-long-text = Eine Zeile oder Zelle ist länger als die erlaubten { $megabytes } MB. Kürzen oder entfernen Sie sie.
import-fault-long-cell = Die Zelle { $column } ist länger als die erlaubten { $max } Zeichen.
import-fault-twin-companies = Mehrere Unternehmen heißen ähnlich wie „{ $company }“. Kopieren Sie den genauen Namen des gemeinten Unternehmens.
import-fault-given-up = Der Import ist { $attempts }-mal fehlgeschlagen und wurde abgebrochen. Laden Sie die Datei erneut hoch, eine große Datei in kleineren Teilen. Die Ursache steht im Protokoll des Servers.

## Importing companies

import-companies-title = Unternehmen importieren
import-companies-lead = Übernehmen Sie Ihre Kundenliste mit Adressen, Konditionen und Kontakten. Sie sehen zuerst eine Vorschau, und niemand erhält eine E-Mail.
import-companies-columns = Verwenden Sie Ihre eigene Tabelle, so wie sie ist. Nur der Name des Unternehmens ist Pflicht. Die übrigen Spalten können Sie im nächsten Schritt zuordnen.
import-option-update = Gespeicherte Werte ersetzen, die von der Datei abweichen
import-option-no-mail = Keine E-Mail senden; ich sende selbst eine Willkommens-E-Mail
import-continue = Weiter
import-recent = Letzte Dateien
import-state-preview = Nicht bestätigt
import-state-done = Importiert
import-state-stopped = Abgebrochen

## Columns

import-columns-title = Spalten zuordnen
import-columns-lead = Spalten, die gelesen werden: { $count } von { $total }. Was Sie hier ändern, wird für Ihre nächste Datei gespeichert.
import-columns-unknown = Wir kennen keine der Überschriften. Wählen Sie unten, was jede Spalte enthält.
import-columns-unread = Spalten, die nicht gelesen werden
import-columns-read = Spalten, die gelesen werden
import-ignore = Nicht importieren
import-no-heading = Spalte ohne Überschrift
import-no-examples = In den ersten Zeilen leer
import-column-in = { $group }: { $field }
import-contact = Kontakt
import-numbered-contact = Kontakt { $number }
field-column = Diese Spalte
field-companies = Mehrere Unternehmen, durch Semikolons getrennt
field-credit-limit = Kreditlimit
field-customer-since = Kunde seit
field-full-name = Vollständiger Name
field-house-number = Hausnummer
problem-column-taken = Eine andere Spalte ist bereits so zugeordnet. Wählen Sie für eine der beiden etwas anderes.
event-customer-since-changed = Datum „Kunde seit“ geändert

## Questions

import-questions-title = Ein paar Fragen
import-questions-lead = Die Datei lässt sich auf mehrere Arten lesen. Jede Antwort gilt für alle gleichartigen Zeilen.
import-choose = Auswählen…
field-import-answer = Antwort
import-first-in-line = Erstmals in Zeile { $line }
import-ask-encoding = Die Datei gibt ihre Zeichenkodierung nicht an. Welche Variante ist richtig geschrieben?
import-ask-sheet = Mehrere Tabellenblätter kommen für den Import infrage. Welches meinen Sie?
import-ask-dates = Was steht in Datumsangaben wie „{ $value }“ an erster Stelle?
import-ask-decimals = Wie sind Zahlen wie „{ $value }“ geschrieben?
import-ask-country = Adressen wie „{ $value }“ nennen kein Land. In welchem liegen sie?
import-ask-currency = In welcher Währung sind Kreditlimits wie „{ $value }“ angegeben? Ohne Antwort werden sie ausgelassen.
import-ask-zero-limit = Was bedeutet ein Kreditlimit von „{ $value }“? Ohne Antwort gilt es als Limit von null.
import-ask-postal-codes = Einige Postleitzahlen gehören normalerweise zu einem anderen Bundesstaat, etwa in „{ $value }“. Sind sie richtig?
import-ask-same-name = „{ $value }“ ist mit mehreren Adressen aufgeführt, ohne Kundennummer oder Standortnamen. Wofür stehen solche Zeilen?
import-ask-payment-terms = Welche Zahlungsbedingungen sind mit „{ $value }“ gemeint?
import-ask-catalog = Welcher Katalog ist mit „{ $value }“ gemeint?
import-ask-rep = Welcher Betreuer ist „{ $value }“? Ohne Antwort erhalten die betreffenden Unternehmen keinen Betreuer.
import-ask-role = Welche Rolle ist mit „{ $value }“ gemeint?
import-ask-tax-exempt = Bedeutet „{ $value }“, dass keine Steuer erhoben wird?
import-answer-day-first = Der Tag, wie in 31/01/2020
import-answer-month-first = Der Monat, wie in 01/31/2020
import-answer-comma = Mit Dezimalkomma, wie in 1.234,50
import-answer-point = Mit Dezimalpunkt, wie in 1,234.50
import-answer-zero = Kein Kredit: neue Bestellungen zur Prüfung zurückhalten, solange etwas unbezahlt ist
import-answer-no-limit = Es gibt kein Limit
import-answer-keep = Ja, beibehalten
import-answer-mend = Nein, als Probleme auflisten
import-answer-locations = Standorte eines Unternehmens
import-answer-companies = Verschiedene Unternehmen
import-answer-none = Zelle als leer behandeln

## Preview

import-change-columns = Spalten ändern
import-change-answers = Antworten ändern
import-questions-open = Die Datei kann importiert werden, sobald die Fragen dazu beantwortet sind.
import-answer-questions = Fragen beantworten
import-skip-rows = Zeilen mit Problemen auslassen
import-skip-companies = Unternehmen mit Problemen auslassen
import-unskip = Nichts auslassen
import-problems = Probleme
import-problems-lead = Laden Sie die Zeilen herunter, korrigieren Sie sie in einer Tabellenkalkulation und importieren Sie dann diese Datei.
import-notes-lead = Sie verhindern den Import einer Zeile nicht. Öffnen Sie einen Eintrag, um seine Zeilen zu sehen.
import-problem-fault = { $count } zu beheben
import-problem-skipped = { $count } ausgelassen
import-problem-note = { $count } zu prüfen
import-more = Und { $count } mehr.
import-download-rows = Zeilen mit Problemen herunterladen
import-bad-rows-line = Zeile in der Originaldatei
import-bad-rows-problem = Problem
import-matches = Bereits vorhandene Unternehmen
import-matches-lead = Diese heißen genauso wie ein Unternehmen in der Datei. Die Zeilen der Datei werden ihnen hinzugefügt, sobald Sie das unten bestätigen.
import-doubt-self-registered = Selbst registriert
import-doubt-from-shopify = Stammt aus Shopify
import-doubt-elsewhere = Liegt in einem anderen Ort
import-separate = Nicht dasselbe Unternehmen
import-separated = Das Unternehmen aus der Datei wird separat importiert
import-rejoin = Rückgängig
import-all-from-shopify =
    { $count ->
        [one] Das Unternehmen
       *[other] Alle { $count } Unternehmen
    } aus Shopify
import-in-portal = Im Portal
import-in-file = In der Datei
import-differences = Änderungen an vorhandenen Datensätzen
import-differences-lead = Eine leere Zelle löscht nichts. Aufgeführt werden höchstens die ersten 100 Abweichungen.
import-some-kept = Werte der Datei, die nicht importiert werden, weil im Portal ein anderer steht: { $count }.
import-replaced = Aus der Datei übernommen
import-kept = Bleibt unverändert
import-keep-values = Gespeicherte Werte beibehalten
import-ready = Bereit zum Import
import-will-mail =
    { $count ->
        [0] Niemand erhält eine E-Mail.
        [one] 1 Person erhält eine E-Mail mit der Bitte, ihre Adresse zu bestätigen.
       *[other] { $count } Personen erhalten eine E-Mail mit der Bitte, ihre Adresse zu bestätigen.
    }
import-nothing-to-do = Es gibt nichts zu importieren: Diese Datei würde nichts ändern.

import-figure-updated-companies = Geänderte Unternehmen
import-figure-updated-locations = Geänderte Standorte
import-figure-changed-users = Geänderte Benutzer
import-figure-updated-roles = Geänderte Rollen
import-figure-without-address = Neue Unternehmen ohne Adresse
import-figure-values-kept = Abweichend von der Datei beibehaltene Werte
import-figure-rows-skipped = Ausgelassene Zeilen
import-figure-synced-companies = An Shopify zu sendende Unternehmen
import-figure-synced-contacts = An Shopify zu sendende Kontakte
import-figure-mails = Zu sendende E-Mails
import-queued-synced-companies = Für Shopify eingereihte Unternehmen
import-queued-synced-contacts = Für Shopify eingereihte Kontakte
import-queued-mails = Eingereihte E-Mails

## Progress

import-rows-done = Verarbeitete Zeilen: { $done } von { $total }.
import-running-lead = Sie können diese Seite verlassen. Der Import läuft weiter, und das Portal funktioniert währenddessen wie gewohnt.
import-cancel = Import abbrechen
import-see-companies = Unternehmen anzeigen
import-nobody-told = Es wurde keine E-Mail gesendet. Mit einer Willkommens-E-Mail erfahren Ihre Kunden, dass sie sich anmelden können.
import-so-far = Bisher importiert
import-resume = Vorschau für den Rest
import-stopped-cancelled = Der Import wurde abgebrochen.
import-stopped-outdated = Der Import wurde abgebrochen, weil sich seit der Prüfung der Datei Datensätze geändert haben.
import-stopped-failed = Der Import wurde wegen eines Fehlers abgebrochen.
import-stopped-after = Zeilen, die bereits im Portal sind und dort bleiben: { $done } von { $total }.

## Notes and faults

import-note-encoding = Die Datei ist nicht in Unicode kodiert und wurde als { $name } gelesen. Prüfen Sie, ob Namen mit Umlauten oder Akzenten richtig geschrieben sind.
import-note-unimportable = Übersprungene Zeilen, deren Benutzer kein Unternehmen oder keine E-Mail-Adresse hat: { $count }.
import-note-placeholder = Eine Zelle in der Spalte „{ $column }“ enthält keinen echten Wert und wird als leer behandelt.
import-note-left-out = { $cause } Die Zelle wird ausgelassen.
import-note-partial-date = Ein Datum nennt keinen Tag und wird als erster Tag des Monats oder Jahres gespeichert.
import-note-no-email = Ein Kontakt hat keine E-Mail-Adresse und wird ausgelassen.
import-note-incomplete-address = { $address }: { $cause } Die Adresse wird ausgelassen.
import-in-address = { $address }: { $cause }
import-lost-digits = Eine Tabellenkalkulation hat eine Zahl in der Spalte „{ $column }“ gerundet. Dabei sind Ziffern verloren gegangen.
import-rows-disagree = Zeilen desselben Unternehmens oder Standorts haben unterschiedliche Werte für „{ $column }“.
import-unknown-country = Das Land ist uns nicht bekannt. Verwenden Sie seinen Namen oder seinen zweistelligen Ländercode.
import-postal-code-elsewhere = Die Postleitzahl gehört normalerweise zu einem anderen Bundesstaat.
import-no-such-catalog = Kein verbundener Shop bietet diesen Katalog an.

import-fault-wrong-encoding = Die Datei hat nicht die gewählte Kodierung. Wählen Sie eine andere oder speichern Sie die Datei als CSV UTF-8.
import-fault-markup = Die Datei ist ungeachtet ihres Namens eine Webseite (HTML) oder ein XML-Dokument. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als xlsx oder CSV.
import-fault-pdf = Die Datei ist ein PDF. Exportieren Sie die Liste stattdessen als xlsx oder CSV.
import-fault-too-many-cells = Die xls-Arbeitsmappe umfasst mehr als die erlaubten { $max } Zellen. Speichern Sie sie als xlsx oder CSV.
import-fault-from-shopify = „{ $company }“ stammt aus Shopify. Prüfen Sie, ob es das gemeinte Unternehmen ist, und bestätigen Sie es.
import-fault-elsewhere = „{ $company }“ gibt es bereits in einem anderen Ort. Prüfen Sie, ob es das gemeinte Unternehmen ist, und bestätigen Sie es.
import-fault-two-companies = Eine andere Zeile ordnet diese Kundennummer „{ $company }“ zu.
import-fault-which-company = Mehrere Unternehmen in der Datei heißen „{ $company }“. Ergänzen Sie in dieser Zeile die Kundennummer.
import-fault-company-twice = „{ $company }“ steht zweimal in der Datei, mit unterschiedlichen Namen oder Kundennummern.
import-fault-name-taken = Ein anderes Unternehmen heißt bereits „{ $company }“. Ändern Sie den Namen in der Datei.
import-fault-empty-location = { $company } hat keinen Standort „{ $location }“. Korrigieren Sie den Namen oder geben Sie für den neuen Standort eine Adresse an.
import-fault-renamed = Das Unternehmen wird als „{ $company }“ importiert.
import-fault-other-name = Zeile { $line } nennt zu dieser E-Mail-Adresse einen anderen Namen. Dieser wird verwendet.

import-cause-unclear = Die Zelle lässt sich auf mehrere Arten lesen.
import-cause-unknown-word = Der Wert für „{ $column }“ ist uns nicht bekannt.
import-cause-extra-cells = Die Zeile hat mehr Zellen als die Kopfzeile.
import-cause-misquoted = Die Anführungszeichen um eine Zelle passen nicht zusammen.
import-cause-long-cell = Eine Zelle ist zu lang.
import-cause-formula-error = Eine Zelle enthält einen Formelfehler.
import-cause-admin = Die E-Mail-Adresse gehört einem Ihrer Mitarbeiter.
import-cause-deleted = Die E-Mail-Adresse gehört einem gelöschten Benutzer.
import-cause-two-roles = Eine Person hat im selben Unternehmen zwei Rollen.
import-cause-two-names = Zu einer E-Mail-Adresse gibt es zwei Namen.
import-cause-other-name = Zu einer E-Mail-Adresse gibt es zwei Namen, und nur einer wird verwendet.
import-cause-archived = Das Unternehmen ist archiviert.
import-cause-unknown-company = Das Unternehmen existiert nicht.
import-cause-unknown-location = Der Standort existiert nicht.
import-cause-twin-companies = Mehrere Unternehmen haben einen ähnlichen Namen.
import-cause-two-companies = Zu einer Kundennummer gibt es zwei Unternehmensnamen.
import-cause-which-company = Die Zeile könnte zu mehreren Unternehmen gehören.
import-cause-company-twice = Ein Unternehmen steht zweimal in der Datei.
import-cause-name-taken = Der Name des Unternehmens ist bereits vergeben.
import-cause-empty-location = Ein Unternehmen aus Shopify bekäme einen Standort ohne Adresse.
import-cause-location-full = Ein Standort hätte mehr Mitglieder, als der Shop erlaubt.
import-cause-renamed = Ein anderes Unternehmen heißt genauso, daher wird der Ort oder die Kundennummer angehängt.
