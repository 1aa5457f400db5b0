
## Reports
report-title = Berichte
field-by = Gruppieren nach
report-by-month = Monat
report-by-country = Land
report-by-rep = Betreuer
report-applications = Registrierungen
report-approved = Freigegeben
report-rejected = Abgelehnt
report-approval-rate = Freigabequote
report-approval-percent = Freigabequote in Prozent
report-time-to-decision = Zeit bis zur Entscheidung
report-hours-to-decision = Zeit bis zur Entscheidung in Stunden
report-activated = Aktivierte Konten
report-no-country = Keine Adresse
report-method = Eine Registrierung zählt ab dem Tag, an dem der Antragsteller sie bestätigt hat. Noch wartende fließen nicht in die Freigabequote ein. Die Zeit bis zur Entscheidung ist der Median der Registrierungen, über die Ihre Mitarbeiter entschieden haben. Ein Konto gilt als aktiviert, sobald ein Mitglied erstmals die Seiten des Unternehmens öffnet. Gelöschte Registrierungen zählen nicht mehr, auch wenn sie mit ihrem Antragsteller gelöscht wurden.
problem-report-range = Der erste Tag darf weder nach dem letzten noch mehr als { $years } Jahre davor liegen.
