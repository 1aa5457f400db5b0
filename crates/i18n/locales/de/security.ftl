## Sign-in links

magic-title = Anmelden
magic-lead = Dieser Link meldet Sie als { $email } an. Falls das nicht Ihre Adresse ist, schließen Sie diese Seite.
magic-button = Anmelden

dead-link-unknown = Dieser Anmeldelink ist ungültig. Prüfen Sie, ob Sie ihn vollständig kopiert haben, oder melden Sie sich hier an.
dead-link-used = Dieser Anmeldelink oder der zugehörige Code wurde bereits verwendet.
dead-link-expired = Dieser Anmeldelink ist abgelaufen.
dead-link-revoked = Dieser Anmeldelink wurde widerrufen.
dead-link-elsewhere = Dieser Anmeldelink funktioniert nur in einem anderen Netzwerk oder Browser. Öffnen Sie ihn dort oder melden Sie sich hier an.

## The next three families stand in for the `login-` messages of the same name

link-only-lead-company = Geben Sie Ihre geschäftliche E-Mail-Adresse ein. Wir senden Ihnen einen Anmeldelink.
link-only-lead-admin = Geben Sie Ihre Admin-E-Mail-Adresse ein. Wir senden Ihnen einen Anmeldelink.
link-only-send = Link senden
link-only-sent = Falls es zu dieser Adresse ein Konto gibt, haben wir einen Link dorthin gesendet.
link-only-resent = Falls es zu dieser Adresse ein Konto gibt, haben wir einen weiteren Link dorthin gesendet.
link-only-code-lead = Öffnen Sie den Link für { $address }.
link-only-resend = Link erneut senden
link-only-use-code = Stattdessen Link anfordern

stepup-code-title = Bestätigen Sie Ihre Identität
stepup-code-lead = Wir kennen dieses Gerät noch nicht. Geben Sie den { $length }-stelligen Code für { $address } ein.
stepup-sent = Wir haben Ihnen einen Code gesendet.
stepup-restart = Abbrechen

recover-title = Passwort zurücksetzen
recover-lead = Geben Sie Ihre E-Mail-Adresse ein. Wir senden Ihnen einen Code.
recover-lead-mobile = Geben Sie Ihre Mobilnummer ein. Wir senden Ihnen einen Code per SMS.
recover-back = Zurück zur Anmeldung
recover-sent = Falls es zu dieser Adresse ein Konto gibt, haben wir einen Rücksetzcode dorthin gesendet.
recover-resent = Falls es zu dieser Adresse ein Konto gibt, haben wir einen neuen Rücksetzcode dorthin gesendet. Frühere gelten nicht mehr.
recover-code-lead = Geben Sie den { $length }-stelligen Rücksetzcode für { $address } ein.
recover-verify = Weiter

reset-title = Neues Passwort festlegen
reset-lead = Sie werden dadurch überall abgemeldet.
reset-button = Passwort speichern
reset-expired = Dieser Vorgang ist abgelaufen oder bereits abgeschlossen. Fordern Sie einen neuen Code an, um von vorn zu beginnen.

## The security page

security-title = Sicherheit
security-again = Bestätigen Sie zuerst Ihre Identität, um hier etwas zu ändern.
security-again-button = Erneut anmelden
security-logins = Wo Sie angemeldet sind
security-tokens = API-Tokens
security-devices = Vertrauenswürdige Geräte
security-devices-lead = Auf diesen Geräten funktioniert ein Anmeldelink ohne Code.
security-activity = Letzte Aktivitäten
security-none = Keine.
security-this-browser = Dieser Browser
security-last-used = Zuletzt verwendet am { $when }
security-client = { $browser } unter { $system }
security-unknown-client = Unbekanntes Programm
security-end = Abmelden
security-end-others = Überall sonst abmelden
security-distrust = Nicht mehr vertrauen
ask-end-others = Alle anderen Sitzungen beenden, API-Tokens und Anmeldelinks widerrufen und keinem anderen Gerät mehr vertrauen?

password-none = Sie haben keines und brauchen auch keines. Legen Sie eines fest, wenn Sie nicht auf eine E-Mail warten möchten.
password-set-on = Festgelegt am { $date }.
password-hint = Mindestens { $min } Zeichen. Gut geeignet sind ein paar Wörter, die nichts miteinander zu tun haben.
password-set = Passwort festlegen
password-change = Passwort ändern
password-remove = Passwort entfernen
password-remove-lead = Sie melden sich dann nur noch per Code oder Link an.

strength-too-short = Zu kurz
strength-guessable = Zu leicht zu erraten
strength-fair = Mittel
strength-good = Gut
strength-strong = Stark

notice-password-set = Ihr Passwort wurde gespeichert.
notice-password-removed = Ihr Passwort wurde entfernt.
notice-password-reset = Ihr Passwort wurde geändert. Melden Sie sich damit an.
notice-login-ended = Die Sitzung wurde beendet.
notice-others-ended = Sie wurden überall sonst abgemeldet.
notice-device-distrusted = Das Gerät gilt nicht mehr als vertrauenswürdig.

## Links in the admin panel

links-title = Anmeldelinks
links-new = Anmeldelink senden
links-details = Der Link
links-new-lead = Er geht direkt an das Postfach oder Telefon der Person; Sie sehen ihn nie. Er verleiht weder eine Mitgliedschaft noch eine Rolle.
links-send = Link senden
links-revoke = Widerrufen
links-used = Verwendet
links-uses = { $uses } von { $max }
links-expires = Gültig bis
links-address-hint = Oder eine Mobilnummer, die die Person bestätigt hat.
links-via-email = E-Mail
links-via-sms = SMS
links-company-hint = Name oder Slug. Das Unternehmen wird geöffnet, wenn die Person dazugehört.
links-redirect-hint = Eine Seite dieses Portals, z. B. /app/profile.
links-persona-hint = Beliebige Bezeichnung. Sie erscheint im Audit-Protokoll.
links-ip-hint = Der Link funktioniert dann nur von dort aus.
links-metadata-hint = Beliebiger Text für Ihre eigenen Unterlagen.
link-state-live = Gültig
link-state-used = Verwendet
link-state-expired = Abgelaufen
link-state-revoked = Widerrufen
link-device-known = Ein Browser, in dem die Person schon angemeldet war
link-device-first = Der erste Browser, der den Link verwendet
ask-revoke-link = Diesen Link für { $email } widerrufen? Bereits damit begonnene Sitzungen bleiben bestehen.
notice-sign-in-link-sent = Wir haben einen Anmeldelink an { $email } gesendet.
notice-link-revoked = Der Link wurde widerrufen.

## What `anteroom cleanup` counts

chore-codes = abgelaufene Codes
chore-links = abgelaufene Links
chore-logins = beendete Sitzungen und Tokens
chore-sessions = abgelaufene Browsersitzungen und gespeicherte Browser
chore-limits = abgelaufene Zähler und Sperren
chore-registrations = abgebrochene Registrierungen
chore-invitations = abgelaufene Einladungen
chore-imports = alte Uploads
chore-jobs = abgeschlossene Jobs und Webhooks
chore-events = Ereignisse mit abgelaufener Aufbewahrungsfrist
