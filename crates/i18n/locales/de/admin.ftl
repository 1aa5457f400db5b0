## Dashboard

dashboard-open = Offene Registrierungen
dashboard-attention = Handlungsbedarf
dashboard-period = Letzte { $days } Tage
dashboard-logins = Anmeldungen
dashboard-mail = E-Mail-Zustellung
dashboard-succeeded = erfolgreich
dashboard-delivered = zugestellt
dashboard-failed = fehlgeschlagen
dashboard-registrations = Registrierungen nach Phase
dashboard-sync = Shopify-Synchronisierung
dashboard-standalone = Das Portal läuft eigenständig, daher werden keine Unternehmen synchronisiert.

attention-none = Derzeit gibt es nichts zu tun.
attention-approval =
    { $count ->
        [one] 1 Registrierung wartet
       *[other] { $count } Registrierungen warten
    } auf Freigabe
attention-no-admin =
    { $count ->
        [one] 1 Unternehmen hat
       *[other] { $count } Unternehmen haben
    } keinen aktiven Admin
attention-failed-jobs =
    { $count ->
        [one] 1 Job ist
       *[other] { $count } Jobs sind
    } fehlgeschlagen
attention-delayed-jobs =
    { $count ->
        [one] 1 Job wird
       *[other] { $count } Jobs werden
    } wiederholt
attention-locks =
    { $count ->
        [one] 1 Adresse ist
       *[other] { $count } Adressen sind
    } wegen falscher Codes gesperrt

## Lists

filter-any = Alle
filter-apply = Anwenden
filter-export = CSV exportieren
filter-not-archived = Nicht archiviert
filter-not-deleted = Nicht gelöscht
filter-open = Offen

sort-email = E-Mail-Adresse
sort-name = Name
sort-newest = Neueste zuerst
sort-oldest = Älteste zuerst

companies-new = Neues Unternehmen
companies-create = Unternehmen anlegen

approval-approve = Freigeben
approval-applicant = Seite der Person öffnen
approval-approve-lead = Legt das Unternehmen an und benachrichtigt den Antragsteller.
approval-reject = Ablehnen
approval-reject-lead = Der Antragsteller erhält Ihre Begründung.

## Users

users-new = Neuer Benutzer
users-new-lead = Die Person erhält einen Link, um ihre Adresse zu bestätigen. Unternehmensbenutzer fügen Sie auf der nächsten Seite zu Unternehmen hinzu.
users-create = Benutzer anlegen
users-edit = Benutzer bearbeiten

user-kind-admin = Admin
user-kind-company = Unternehmensbenutzer
user-erased-label = Gelöschte Person { $id }
user-status-active = Aktiv
user-status-deleted = Gelöscht
user-status-disabled = Deaktiviert
user-status-unverified = Unbestätigt

user-sign-in = Ist die Anmeldung möglich?
user-logins = Aktive Sitzungen und Tokens
user-has-password = Festgelegt
user-wrong-codes = Falsche Codes in Folge
user-codes-sent = In dieser Stunde angeforderte Codes
user-attempts = Letzte Versuche
user-mail = Letzte E-Mails
user-no-companies = In keinem Unternehmen Mitglied.
user-add-company = Zu einem Unternehmen hinzufügen
user-choose-seat = Rolle und Standorte wählen
user-end = Zugang beenden
user-end-lead = Deaktivieren und Löschen lassen sich rückgängig machen, das endgültige Löschen der Daten nicht.

user-do-delete = Löschen
user-do-disable = Deaktivieren
user-do-enable = Aktivieren
user-do-erase = Personenbezogene Daten endgültig löschen
user-do-resend-verification = Bestätigungslink erneut senden
user-do-restore = Wiederherstellen
user-do-sign-out = Überall abmelden
user-do-remove-password = Passwort entfernen
user-do-unlock = Entsperren

user-done-delete = Der Benutzer wurde gelöscht.
user-done-disable = Der Benutzer wurde deaktiviert.
user-done-enable = Der Benutzer wurde aktiviert.
user-done-erase = Die personenbezogenen Daten wurden endgültig gelöscht.
user-done-resend-verification = Ein neuer Bestätigungslink ist unterwegs.
user-done-restore = Der Benutzer wurde wiederhergestellt.
user-done-sign-out = Der Benutzer wurde überall abgemeldet.
user-done-remove-password = Das Passwort wurde entfernt und der Benutzer überall abgemeldet.
user-done-unlock = Sperren und Versandlimits wurden zurückgesetzt.

obstacle-none = Der Anmeldung steht nichts im Weg.
obstacle-deleted = Das Konto ist gelöscht und erhält daher keine Codes.
obstacle-disabled = Das Konto ist deaktiviert und erhält daher keine Codes.
obstacle-erased = Die Daten dieser Person wurden endgültig gelöscht.
obstacle-locked = Die Anmeldung per Code ist wegen falscher Codes bis { $until } gesperrt.
obstacle-factor-locked = Der zweite Faktor ist wegen falscher Codes bis { $until } gesperrt.
obstacle-password-locked = Die Anmeldung per Passwort ist wegen falscher Passwörter bis { $until } gesperrt.
obstacle-recovery-locked = Das Zurücksetzen des Passworts ist wegen falscher Codes bis { $until } gesperrt.
obstacle-mail-delayed = Eine E-Mail an diese Person wartet auf den nächsten Zustellversuch: { $reason }
obstacle-mail-failed = Die letzte E-Mail an diese Person konnte nicht zugestellt werden. Der Grund steht unter „Letzte E-Mails“.
obstacle-no-active-company = Die Person kann sich anmelden, gehört aber zu keinem aktiven Unternehmen.
obstacle-send-limit = Die Person hat zu viele Codes angefordert und erhält bis { $until } keine weiteren.
obstacle-unverified = Die Adresse ist nicht bestätigt. Die Anmeldung führt daher nur zur Aufforderung, sie zu bestätigen.
obstacle-wrong-panel = Der letzte Versuch erfolgte auf der falschen Anmeldeseite. Die richtige ist { $page }.

## Job queue

lane-codes = Anmeldecodes
lane-texts = SMS
lane-sources = Abfragen bei Kontoquellen
lane-webhooks = Webhooks
lane-imports = Importe
lane-shopify = Neue Unternehmen aus Shopify
lane-mail = Sonstige E-Mails
job-state-failed = Fehlgeschlagen
job-state-waiting = Ausstehend
job-none = Die Warteschlange ist leer.
job-retry = Erneut versuchen
job-discard = Verwerfen

## Limits

setting-lead = Diese Werte stammen aus anteroom.toml oder aus Umgebungsvariablen. Änderungen gelten nach einem Neustart.
setting-on = Ein
setting-off = Aus
setting-hide-accounts = Registrierung verbirgt, welche Adressen vergeben sind
setting-limits-per-ip-per-minute = Anonyme POST-Anfragen je IP-Adresse und Minute
setting-limits-field-checks-per-ip-per-minute = Feldprüfungen je IP-Adresse und Minute
setting-limits-registrations-per-ip-per-hour = Registrierungen je IP-Adresse und Stunde
setting-limits-sends-per-address-per-minute = E-Mails je Adresse und Minute
setting-limits-sends-per-address-per-hour = E-Mails je Adresse und Stunde
setting-limits-invitations-per-company-per-hour = Einladungen je Unternehmen und Stunde
setting-limits-body-bytes = Maximale Anfragegröße in Byte
setting-limits-import-bytes = Maximale Importgröße in Byte
setting-codes-digits = Ziffern je Code
setting-codes-mail-seconds = Gültigkeit eines E-Mail-Codes
setting-codes-sms-seconds = Gültigkeit eines SMS-Codes
setting-sms-per-day = SMS pro Tag insgesamt
setting-codes-resend-seconds = Wartezeit bis zum erneuten Senden
setting-codes-guesses = Falsche Codes bis zur Sperre
setting-codes-first-lock-seconds = Erste Sperre
setting-codes-longest-lock-seconds = Längste Sperre
setting-links-verification-seconds = Gültigkeit eines Bestätigungslinks
setting-links-invitation-seconds = Gültigkeit einer Einladung
setting-logins-idle-seconds = Inaktivität bis zum Ende einer Sitzung
setting-logins-admin-idle-seconds = Inaktivität bis zum Ende einer Admin-Sitzung
setting-logins-total-seconds = Dauer einer Sitzung
setting-logins-remembered-seconds = Dauer einer Sitzung mit „Angemeldet bleiben“
setting-logins-token-seconds = Gültigkeit eines API-Tokens
setting-logins-limited-token-seconds = Gültigkeit des API-Tokens eines unbestätigten Benutzers
setting-logins-known-browser-seconds = Dauer der Wiedererkennung eines Browsers
setting-logins-recent-seconds = Maximales Alter der Anmeldung für sensible Änderungen
setting-limits-links-per-address-per-hour = Ausgestellte Anmeldelinks je Adresse und Stunde
setting-limits-link-redemptions-per-ip-per-minute = Versuche mit Anmeldelinks je IP-Adresse und Minute
setting-links-sign-in-seconds = Gültigkeit eines Anmeldelinks
setting-links-step-up = Ein Link erfordert auf nicht vertrauenswürdigen Geräten zusätzlich einen Code
setting-passwords-min-length = Mindestlänge eines Passworts
setting-passwords-guesses = Falsche Passwörter bis zur Sperre
setting-passwords-parallel-hashes = Gleichzeitige Passwortprüfungen
setting-passwords-waiting-hashes = Maximal wartende Passwortprüfungen
setting-recovery-code-seconds = Gültigkeit eines Rücksetzcodes
setting-recovery-resend-seconds = Wartezeit bis zum nächsten Rücksetzcode
setting-recovery-proof-seconds = Zeit für die Wahl des neuen Passworts
setting-recovery-guesses-per-code = Versuche je Rücksetzcode
setting-recovery-guesses = Falsche Rücksetzcodes bis zur Sperre
setting-recovery-per-address-per-hour = Rücksetzcodes je Adresse und Stunde
setting-recovery-per-ip-per-hour = Rücksetzcodes je IP-Adresse und Stunde
setting-retention-events-seconds = Aufbewahrung von Ereignissen
setting-retention-registrations-seconds = Aufbewahrung unbestätigter Registrierungen und abgelaufener Einladungen
setting-retention-jobs-seconds = Aufbewahrung fehlgeschlagener Jobs
setting-retention-links-seconds = Aufbewahrung abgelaufener Anmeldelinks
setting-retention-guesses-seconds = Speicherdauer von Fehlversuchen
setting-shopify-pass-seconds = Intervall für den Abgleich jedes Unternehmens mit Shopify
setting-shopify-timeout-seconds = Maximale Dauer einer Anfrage an Shopify
setting-shopify-form-wait-seconds = Maximale Wartezeit eines Formulars auf Shopify
