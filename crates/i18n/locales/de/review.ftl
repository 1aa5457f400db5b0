
## Reviewing an application

stage-awaiting-reply = Wartet auf Antragsteller
field-assignee = Prüfer
field-message = Nachricht
field-messages = Nachrichten
review-reviewer = Wer prüft
review-reviewer-lead = Diese Person erhält die Antworten des Antragstellers, und Kollegen werden nicht zu diesem Antrag geführt.
review-assign = Prüfer zuweisen
review-assigned-to = Prüfer: { $name }
review-ask = Rückfrage stellen
review-ask-lead = Schreibt dem Antragsteller, der antworten und Dokumente hochladen kann. Danach kehrt der Antrag in die Warteschlange zurück.
review-ask-send = Rückfrage senden
review-history = Notizen und Verlauf
review-history-lead = Der Antragsteller sieht Ihre Notizen nie.
review-message-note = Notiz
review-message-question = Rückfrage an den Antragsteller
review-message-reply = Antwort des Antragstellers
review-duplicates = Mögliche Duplikate
review-no-duplicates = Nach Name, Steuernummer, Adresse und Mail-Domain wurde keines gefunden.
duplicate-similar-name = Ähnlicher Name
duplicate-same-tax-id = Gleiche Steuernummer
duplicate-same-address = Gleiche Adresse
duplicate-same-mail-domain = Gleiche Mail-Domain
notice-asked = Die Rückfrage wird an den Antragsteller gesendet.
notice-next-application = { $company }: { $outcome } Dies ist der nächste Antrag.
problem-no-such-reviewer = Wählen Sie einen aktiven Inhaber oder Manager.
event-registration-assignee-changed = Prüfer geändert
event-registration-note-added = Notiz zu einer Registrierung
event-registration-question = Rückfrage gestellt
event-registration-reply = Antragsteller hat geantwortet

## Checks in VIES

tax-check-title = Prüfung der Steuernummer
tax-check-valid = In VIES gültig
tax-check-invalid = In VIES ungültig
tax-check-pending = Noch nicht geprüft
tax-check-pending-lead = VIES hat bisher nicht geantwortet. Das sagt nichts über die Nummer aus, und Sie können auch ohne Antwort entscheiden.
tax-check-unchecked-lead = Dazu wurde kein Register befragt.
tax-check-name = Eingetragener Name
tax-check-address = Eingetragene Adresse
tax-check-withheld = Vom Mitgliedstaat nicht mitgeteilt
tax-check-time = Geprüft
tax-check-proof = Abfragenummer
tax-check-no-proof = Keine. VIES vergibt sie nur für gültige Nummern und nur, wenn Ihre eigene USt-IdNr. in den Einstellungen steht.
tax-check-earlier = Frühere Prüfungen
event-tax-id-checked = USt-IdNr. geprüft
lane-tax-checks = USt-IdNr.-Prüfungen
lane-applications = Anträge

## The applicant's page

status-awaiting-reply = Ihre Antwort wird benötigt
status-lead-waiting = Wir prüfen Ihren Antrag und teilen Ihnen die Entscheidung per E-Mail mit.
status-lead-reply = Vor unserer Entscheidung benötigen wir noch etwas von Ihnen.
status-lead-approved = Ihr Antrag ist freigegeben.
status-lead-rejected = Wir konnten Ihren Antrag nicht freigeben. Begründung: { $reason }
status-messages = Nachrichten
status-from-merchant = { $brand } fragte
status-from-you = Sie sendeten
status-reply = Ihre Antwort
status-add = Etwas ergänzen
status-send = Senden
status-application = Ihr Antrag
notice-replied = Vielen Dank. Es wurde Ihrem Antrag hinzugefügt.

## Mails

mail-kind-reviewer-question = Rückfrage an Antragsteller
letter-reviewer-question-subject = Eine Rückfrage zu Ihrer Registrierung bei { $brand }
letter-reviewer-question-heading = Wir benötigen noch etwas von Ihnen
letter-reviewer-question-lead = Zu { $company }: { $question }
letter-reviewer-question-action = Im Portal antworten
letter-reviewer-question-note = Melden Sie sich mit dieser E-Mail-Adresse an. Dort können Sie auch Dokumente hochladen.
letter-reviewer-question-warning = Ihre Registrierung ruht bis zu Ihrer Antwort.
mail-kind-applicant-replied = Antragsteller hat geantwortet
letter-applicant-replied-subject = { $company } hat geantwortet
letter-applicant-replied-heading = Ein Antragsteller hat geantwortet
letter-applicant-replied-lead = „{ $company }“ hat auf eine Rückfrage von { $brand } geantwortet.
letter-applicant-replied-action = Registrierung prüfen
letter-applicant-replied-note = Der Antrag ist wieder in der Warteschlange.
letter-applicant-replied-warning = Das Unternehmen kann erst nach der Freigabe bestellen.
mail-kind-application-assigned = Antrag zugewiesen
letter-application-assigned-subject = Bitte prüfen Sie { $company }
letter-application-assigned-heading = Ihnen wurde ein Antrag zugewiesen
letter-application-assigned-lead = Sie prüfen jetzt „{ $company }“ bei { $brand }.
letter-application-assigned-action = Registrierung prüfen
letter-application-assigned-note = Sie erhalten eine E-Mail, wenn der Antragsteller auf eine Rückfrage antwortet.
letter-application-assigned-warning = Das Unternehmen kann erst nach der Freigabe bestellen.
mail-kind-vat-number-invalid = USt-IdNr. ungültig
letter-vat-number-invalid-subject = Die USt-IdNr. von { $company } ist ungültig
letter-vat-number-invalid-heading = Die USt-IdNr. eines Kunden ist ungültig
letter-vat-number-invalid-lead = Laut VIES ist die USt-IdNr. von „{ $company }“ ungültig.
letter-vat-number-invalid-action = Steuereinstellungen öffnen
letter-vat-number-invalid-note = Fragen Sie den Kunden nach seiner aktuellen Nummer.
letter-vat-number-invalid-warning = Die Befreiungen bleiben bestehen, bis Sie sie ändern.
