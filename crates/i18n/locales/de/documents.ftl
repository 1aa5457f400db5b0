
## Documents and certificates

nav-documents = Dokumente
field-document = Dokument
field-file = Datei
field-certificate = Steuerbefreiungsnachweis
field-certificate-state = Bundesstaat des Nachweises
field-expires-on = Gültig bis
register-expiry-hint = Leer lassen, wenn er unbefristet gilt.
document-formats = PDF, JPEG oder PNG, bis 10 MB.
document-keep = { $name } behalten
document-until = gültig bis { $date }
document-no-expiry = unbefristet
document-erased = Mit der hochladenden Person gelöscht
document-expired = Abgelaufen
document-accepted = Anerkannt
document-not-accepted = Noch nicht anerkannt
documents-on-file = Vorliegende Dokumente
documents-none = Es gibt noch keine Dokumente.
documents-add = Dokument hinzufügen
documents-accept = Anerkennen und befreien
documents-certificate-hint = Ein Dokument mit Bundesstaat oder Datum zählt ebenfalls als solcher.
ask-delete-document = { $name } endgültig löschen?
notice-document-added = Das Dokument wurde hinzugefügt.
notice-document-deleted = Das Dokument wurde gelöscht.
notice-certificate-added = Der Nachweis wurde hinzugefügt. Er gilt, sobald er anerkannt ist.
notice-certificate-exempts = Der Nachweis ist anerkannt. Jeder Standort hat die Befreiung „{ $exemption }“.
notice-certificate-accepted = Der Nachweis ist anerkannt. Shopify kennt dafür keine Wiederverkäufer-Befreiung, daher bleiben die Steuereinstellungen unverändert.
problem-not-document = Diese Datei ist kein PDF, JPEG oder PNG. Speichern oder scannen Sie sie in einem dieser Formate.
problem-document-too-large = Diese Datei ist größer als 10 MB. Wählen Sie eine kleinere.
problem-upload-gone = Diese Datei liegt uns nicht vor. Bitte laden Sie sie erneut hoch.
problem-past-date = Dieses Datum liegt in der Vergangenheit.
error-too-many-uploads = Es wurden zu viele Dateien hochgeladen. Versuchen Sie es in { $wait } erneut.
rule-certificate-expired = Dieser Nachweis ist abgelaufen und kann nicht anerkannt werden.
rule-certificate-in-force = Auf diesem Nachweis beruht eine Steuerbefreiung. Entfernen Sie zuerst die Befreiung, oder erkennen Sie einen anderen Nachweis an.
event-document-added = Dokument hinzugefügt
event-document-deleted = Dokument gelöscht
event-certificate-accepted = Nachweis anerkannt
event-certificate-expired = Nachweis abgelaufen
chore-documents = ungenutzte Uploads

## Mails

mail-kind-certificate-expiring = Nachweis läuft bald ab
letter-certificate-expiring-subject = Bitte senden Sie { $brand } einen neuen Steuernachweis
letter-certificate-expiring-heading = Ihr Nachweis läuft bald ab
letter-certificate-expiring-lead = Der Steuerbefreiungsnachweis von { $company } gilt bis { $date }.
letter-certificate-expiring-action = Neuen hochladen
letter-certificate-expiring-note = Bitte lassen Sie uns ein paar Tage Zeit für die Prüfung.
letter-certificate-expiring-warning = Ohne neuen Nachweis endet jede darauf beruhende Befreiung nach diesem Tag.
mail-kind-certificate-expired = Steuerbefreiung beendet
letter-certificate-expired-subject = Eine Steuerbefreiung von { $company } ist beendet
letter-certificate-expired-heading = Ein Nachweis ist abgelaufen
letter-certificate-expired-lead = Der Nachweis von { $company } galt bis { $date }. Die Befreiung bei { $brand } ist daher beendet.
letter-certificate-expired-action = Dokumente öffnen
letter-certificate-expired-note = Dort kann ein neuer Nachweis hochgeladen werden.
letter-certificate-expired-warning = Bis einer anerkannt ist, kann auf neue Bestellungen Steuer anfallen.
mail-kind-certificate-added = Neuer Nachweis
letter-certificate-added-subject = { $company } hat einen Steuernachweis gesendet
letter-certificate-added-heading = Ein Nachweis wartet auf Sie
letter-certificate-added-lead = „{ $company }“ hat bei { $brand } einen Steuerbefreiungsnachweis hochgeladen.
letter-certificate-added-action = Ansehen
letter-certificate-added-note = Er gilt, sobald Sie ihn anerkennen.
letter-certificate-added-warning = Bis dahin endet die Befreiung eines früheren Nachweises weiterhin zu dessen Datum.
error-file-refused = Es wurde nichts gesendet, weil die Datei „{ $name }“ nicht angenommen wurde.
