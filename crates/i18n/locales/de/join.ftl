
## Asking to join an existing company

register-join = Beitritt anfragen
register-join-offer = Arbeiten Sie für dieses Unternehmen?
join-lead = Wenn Ihr Unternehmen schon Kunde ist, können dessen Admins Sie aufnehmen.
join-confirm-lead = Die Admins von { $company } sehen Ihren Namen, { $name }, und Ihre Adresse, { $email }.
join-confirm = Anfrage senden
notice-join-link-sent = Wir senden einen Link an { $email }. Öffnen Sie ihn, um Ihre Anfrage weiterzugeben.
join-asked-sent = Ihre Anfrage wurde weitergegeben. Die Antwort erhalten Sie per E-Mail.
join-asked-waiting = Ihre frühere Anfrage wartet noch auf eine Antwort.
join-asked-declined = Ihre frühere Anfrage wurde abgelehnt, daher wurde diese nicht weitergegeben. Bitten Sie einen Kollegen um eine Einladung.
join-asked-member = Sie sind bereits Mitglied dieses Unternehmens.
join-requests = Beitrittsanfragen
join-requests-lead = Alle haben ihre E-Mail-Adresse bestätigt. Jeder kann anfragen: Nehmen Sie nur Personen auf, die Sie kennen.
join-approve-lead = { $email } wird mit dieser Rolle Mitglied.
join-waiting = Wartet auf Antwort
join-decline = Ablehnen
join-declined = Abgelehnt
ask-decline-join = Anfrage von { $email } ablehnen? Die Person erfährt es, aber nicht, von wem.
notice-join-approved = { $name } ist jetzt Mitglied.
notice-join-declined = Die Anfrage wurde abgelehnt.
rule-inactive-asker = Das Konto dieser Person ist deaktiviert oder gelöscht, daher kann sie nicht beitreten.
rule-join-inactive-company = Dieses Unternehmen ist gesperrt oder archiviert. Stellen Sie es wieder her, bevor jemand beitritt.
event-join-link-request = Link für Beitrittsanfrage
event-join-requested = Beitritt angefragt
event-join-declined = Beitrittsanfrage abgelehnt

## Mails

mail-kind-join-link = Link für Beitrittsanfrage
letter-join-link-subject = Bestätigen Sie Ihre Anfrage bei { $brand }
letter-join-link-heading = Bestätigen Sie Ihre Beitrittsanfrage
letter-join-link-lead = Mit dieser E-Mail-Adresse wurde der Beitritt zu einem Unternehmen bei { $brand } angefragt.
letter-join-link-action = Anfrage ansehen
letter-join-link-note = Der Link ist { $lifetime } gültig.
letter-join-link-warning = Falls Sie das nicht waren, ignorieren Sie diese E-Mail. Ohne Ihre Bestätigung erfährt das Unternehmen nichts.
mail-kind-join-requested = Beitrittsanfrage
letter-join-requested-subject = Jemand möchte { $company } beitreten
letter-join-requested-heading = Eine Beitrittsanfrage wartet auf Sie
letter-join-requested-lead = { $email } möchte { $company } bei { $brand } beitreten.
letter-join-requested-action = Annehmen oder ablehnen
letter-join-requested-note = Bis zu Ihrer Zustimmung sieht die Person nichts vom Unternehmen.
letter-join-requested-warning = Jeder kann anfragen. Nehmen Sie nur Personen auf, die Sie kennen, denn Mitglieder können für das Unternehmen bestellen.
mail-kind-join-approved = Beitrittsanfrage angenommen
letter-join-approved-subject = Sie gehören jetzt bei { $brand } zu { $company }
letter-join-approved-heading = Ihre Anfrage wurde angenommen
letter-join-approved-lead = Sie sind jetzt Mitglied von { $company } bei { $brand }.
letter-join-approved-action = Anmelden
letter-join-approved-note = Melden Sie sich mit dieser E-Mail-Adresse an.
letter-join-approved-warning = Falls Sie den Beitritt nicht angefragt haben, kontaktieren Sie uns bitte.
mail-kind-join-declined = Beitrittsanfrage abgelehnt
letter-join-declined-subject = Ihre Anfrage bei { $brand }
letter-join-declined-heading = Ihre Anfrage wurde abgelehnt
letter-join-declined-lead = Ihre Anfrage, { $company } bei { $brand } beizutreten, wurde abgelehnt.
letter-join-declined-note = Falls Sie dort arbeiten, bitten Sie einen Kollegen um eine Einladung.
letter-join-declined-warning = Falls Ihr Unternehmen nur gleich heißt, registrieren Sie es mit dem Ort als Namenszusatz.
