## Public pages

home-title = Ihr Großhandelskonto
home-lead = Standorte, Team und Zahlungsbedingungen Ihres Unternehmens an einem Ort.
home-sign-in = Anmelden
home-continue = Zu Ihrem Konto
home-step-register = Registrieren
home-detail-register = Nennen Sie uns Ihr Unternehmen und Ihre Lieferadresse.
home-step-confirm = Bestätigen
home-detail-confirm = Öffnen Sie den Link in unserer E-Mail und prüfen Sie Ihre Angaben.
home-step-sign-in = Anmelden
home-detail-sign-in = Ein Einmalcode genügt. Sie müssen sich kein Passwort merken.

inbox-title = Lokales Postfach
inbox-lead = Es ist kein Mailserver eingerichtet. E-Mails bleiben daher hier, bis das Portal beendet wird.
inbox-refresh = Neue E-Mails abrufen
inbox-empty = Noch keine E-Mails.
inbox-envelope = An { $to } am { $when }

## Navigation and lists

nav-skip = Zum Inhalt springen
nav-main = Hauptnavigation
nav-user-menu = Kontomenü für { $name }
nav-sign-out = Abmelden
nav-overview = Übersicht
nav-team = Team
nav-users = Benutzer
nav-companies = Unternehmen
nav-registrations = Registrierungen
nav-activity = Aktivitäten
nav-audit = Audit-Protokoll
nav-dashboard = Dashboard
nav-details = Unternehmensdaten
nav-jobs = Warteschlange
nav-limits = Limits
nav-locations = Standorte
nav-mail = E-Mail-Protokoll
nav-sections = Bereiche des Unternehmens

switcher-label = Unternehmen wechseln, aktuell { $company }
switcher-search = Ihre Unternehmen durchsuchen
switcher-nothing = Kein passendes Unternehmen.

column-actions = Aktionen
column-attempts = Versuche
column-address = Adresse
column-by = Von
column-cause = Ursache
column-expires = Gültig bis
column-job = Job
column-line = Fundstelle
column-mail = E-Mail
column-members = Mitglieder
column-oldest = Längste Wartezeit
column-queue = Warteschlange
column-setting = Einstellung
column-to = Empfänger
column-value = Wert
column-created = Erstellt
column-event = Ereignis
column-from = Herkunft
column-person = Person
column-result = Ergebnis
column-status = Status
column-submitted = Eingereicht
column-time = Zeitpunkt

list-empty = Keine Einträge.
list-no-match = Keine Treffer.
fact-not-set = Nicht festgelegt
pager-label = Seiten
pager-page = Seite { $number }
pager-previous = Zurück
pager-next = Weiter

## A person's own pages

profile-title = Ihr Profil
profile-back = Zurück zum Portal
profile-details = Angaben
profile-change-email = E-Mail-Adresse ändern
profile-email-lead = Die aktuelle Adresse ist { $email }. Wir senden einen Link an die neue und nach der Änderung einen Hinweis an die alte.
profile-send-link = Bestätigungslink senden
profile-pending-title = Neue Adresse wartet auf Bestätigung
profile-pending-lead = Ihre Adresse wird auf { $email } umgestellt, sobald sie bestätigt ist. Öffnen Sie in diesem Browser den dorthin gesendeten Link, oder geben Sie hier den Code ein, falls die E-Mail einen enthält.
profile-pending-cancel = Änderung abbrechen

companies-title = Ihre Unternehmen
companies-lead = Ihre Mitgliedschaften, Einladungen und Registrierungen.
companies-lead-none = Sie gehören noch zu keinem Unternehmen. Registrieren Sie eines oder bitten Sie einen Unternehmensadmin um eine Einladung.
companies-lead-invited = Sie gehören noch zu keinem Unternehmen, haben aber eine Einladung.
companies-register = Unternehmen registrieren

invitation-title = Einladung
invitation-view = Einladung ansehen
invitation-join = { $company } beitreten
invitation-lead = Sie wurden als { $role } eingeladen.
invitation-withdraws = Wenn Sie annehmen, ändert sich Ihre Rolle hier. Offene Einladungen von Ihnen, die dann zurückgezogen werden: { $count }.
invitation-accept = Einladung annehmen
invitation-decline = Ablehnen
invitation-other-title = Diese Einladung gilt für eine andere Adresse
invitation-other-lead = Sie sind als { $email } angemeldet. Melden Sie sich mit der Adresse an, an die die Einladung ging. Bis dahin bleibt sie offen.
invitation-admin-lead = Sie sind als Portal-Admin angemeldet, und Admins können keinem Unternehmen beitreten. Bitten Sie um eine Einladung an eine andere Adresse.
invitation-switch = Konto wechseln
invitation-closed-title = Diese Einladung ist nicht mehr offen
invitation-closed-lead = Sie wurde beantwortet, wurde widerrufen oder ist abgelaufen. Bitten Sie die Person, die Sie eingeladen hat, oder einen Admin ihres Unternehmens um eine neue.
invitation-closed-sign-in = Ich habe bereits ein Konto

## A company's pages

company-welcome = Willkommen, { $name }
company-since = Kunde seit { $date }
company-status-active = Aktiv
company-status-archived = Archiviert
company-status-any = Alle
company-status-no-admin = Kein aktiver Admin
company-status-suspended = Gesperrt
company-warning-no-admin = Dieses Unternehmen hat keinen aktiven Unternehmensadmin.

details-id = ID
details-rename = Umbenennen
details-rename-lead = Links zu den Seiten des Unternehmens bleiben unverändert.
details-access = Zugang
details-access-lead = Ist ein Unternehmen gesperrt, sehen die Mitglieder einen Hinweis. Ein archiviertes sehen sie gar nicht mehr. Beides lässt sich rückgängig machen.
details-restore = Wiederherstellen
details-suspend = Sperren
details-archive = Archivieren

locations-add = Standort hinzufügen
locations-all = Alle Standorte
locations-complete = Adresse ergänzen
locations-no-address = Dieser Standort hat noch keine Adresse.

team-add = Bestehenden Benutzer hinzufügen
team-add-lead = Die Person wird sofort Mitglied, ohne Einladung.
team-change = Ändern
team-expired = Abgelaufen
team-invitations = Einladungen
team-invite = Person einladen
team-invite-lead = Die Person erhält eine E-Mail und hat { $lifetime } Zeit, die Einladung anzunehmen. Ein Konto braucht sie noch nicht.
team-leave = Verlassen
team-main-contact-lead = Die Person, an die wir uns zum Konto des Unternehmens wenden. Rollen ändern sich dadurch nicht.
team-make-main-contact = Zum Hauptkontakt machen
team-no-main-contact = Dieses Unternehmen hat keinen Hauptkontakt. Um einen zu benennen, wählen Sie bei einem Mitglied „Ändern“.
team-no-location = Keiner
team-resend = Erneut senden
team-revoke = Widerrufen
team-role-hint = Unternehmensadmins verwalten alles. Standortadmins verwalten ihre Standorte und die Personen dort. Buchhalter sehen Bestellungen und Salden aller Standorte, sofern Sie keine auswählen, und können nicht bestellen.
team-seat = Rolle und Standorte
team-send-invitation = Einladung senden
team-sent-invitations = Offene Einladungen, die dieses Mitglied gesendet hat: { $count }. Beim Speichern werden die widerrufen, die es nicht mehr senden dürfte.
team-undeliverable = Nicht zustellbar

role-company-admin = Unternehmensadmin
role-location-admin = Standortadmin
role-buyer = Einkäufer

stage-awaiting-approval = Wartet auf Freigabe
stage-confirmed = Abgeschlossen
stage-pending = Wartet auf Bestätigung
stage-rejected = Abgelehnt
stage-superseded = Ersetzt

## Asked before a destructive action

ask-archive = { $company } archivieren? Die Mitglieder sehen das Unternehmen ab sofort nicht mehr.
ask-decline = Einladung zu { $company } ablehnen?
ask-delete-registration = Registrierung von { $company } löschen? Der zugehörige Link wird ungültig. Das lässt sich nicht rückgängig machen.
ask-discard = Diesen Job verwerfen? Er wird dann nie ausgeführt.
ask-erase-stays = Folgendes bleibt und muss dort geändert werden, wo es steht:
ask-erase-address = Name oder Nummer in einer Adresse von { $location } bei { $company }
ask-erase-more-addresses = Weitere Standorte: { $count }
ask-erase-shopify = Kundendatensatz und Bestellungen in Shopify
ask-erase-copies = Sicherungen, Exporte, gesendete E-Mails und was Webhooks weitergegeben haben
ask-leave = { $company } verlassen? Um zurückzukehren, brauchen Sie eine neue Einladung.
ask-leave-invitations = Ihre offenen Einladungen an andere werden widerrufen.
ask-remove-location = { $location } entfernen? Die Mitglieder bleiben ohne diesen Standort im Unternehmen. Einladungen nur für diesen Standort werden widerrufen. Das lässt sich nicht rückgängig machen.
ask-remove-member = { $name } aus { $company } entfernen? Die Person verliert sofort den Zugang, und die von ihr gesendeten Einladungen werden widerrufen.
ask-revoke = Einladung an { $email } widerrufen?
ask-suspend = { $company } sperren? Die Mitglieder verlieren sofort den Zugang.
ask-user-delete = { $name } löschen? Die Person wird abgemeldet und in Listen ausgeblendet. Sie können das Konto wiederherstellen.
ask-user-disable = { $name } deaktivieren? Die Person wird abgemeldet und kann sich erst wieder anmelden, wenn Sie das Konto aktivieren.
ask-user-erase = Personenbezogene Daten von { $name } endgültig löschen? Konto, Mitgliedschaften und Spuren in den Protokollen werden aus dem Portal entfernt. Das lässt sich nicht rückgängig machen.
ask-user-invitations = Offene Einladungen dieser Person, die widerrufen werden: { $count }.
ask-user-sign-out = { $name } in allen Browsern abmelden und die API-Tokens der Person widerrufen?
ask-user-remove-password = Passwort von { $name } entfernen und die Person überall abmelden? Sie wird per E-Mail benachrichtigt.

## The audit log

event-admin-creation = Anlegen eines Admins
event-code-request = Code-Anforderung
event-company-archived = Unternehmen archiviert
event-company-created = Unternehmen angelegt
event-company-renamed = Unternehmen umbenannt
event-company-restored = Unternehmen wiederhergestellt
event-company-suspended = Unternehmen gesperrt
event-email-change-requested = Änderung der E-Mail-Adresse angefordert
event-email-change-cancelled = E-Mail-Änderung abgebrochen
event-email-changed = E-Mail-Adresse geändert
event-import = Import
event-invitation-accepted = Einladung angenommen
event-invitation-declined = Einladung abgelehnt
event-invitation-revoked = Einladung widerrufen
event-invitation-sent = Einladung gesendet
event-invitation-withdrawn = Einladung zurückgezogen
event-job-discarded = Job verworfen
event-sync-retried = Synchronisierung wiederholt
event-sync-resent = Neusynchronisierung angefordert
event-job-retried = Job wiederholt
event-location-added = Standort hinzugefügt
event-location-changed = Standort geändert
event-location-removed = Standort entfernt
event-location-archived = Standort archiviert
event-location-restored = Standort wiederhergestellt
event-login = Anmeldung
event-login-ended = Sitzung beendet
event-link-created = Link erstellt
event-link-sent = Link gesendet
event-link-used = Link verwendet
event-link-expired = Link abgelaufen
event-link-revoked = Link widerrufen
event-device-trusted = Gerät als vertrauenswürdig markiert
event-device-distrusted = Gerät nicht mehr vertrauenswürdig
event-password-set = Passwort festgelegt
event-password-removed = Passwort entfernt
event-recovery-request = Rücksetzcode angefordert
event-recovery-code = Rücksetzcode eingegeben
event-password-reset = Passwort zurückgesetzt
event-logout = Abmeldung
event-mail = Nachrichtenzustellung
event-source-lookup = Kontoquelle abgefragt
event-profile-completed = Profil vervollständigt
event-enrolment-request = Code für neue Adresse
event-enrolment = Neue Adresse bestätigt
event-mobile-removed = Mobilnummer entfernt
event-user-detached = Benutzer von Quelle getrennt
event-webhook-added = Webhook hinzugefügt
event-webhook-changed = Webhook geändert
event-webhook-removed = Webhook gelöscht
event-webhook-redelivered = Webhook erneut zugestellt
event-member-added = Mitglied hinzugefügt
event-main-contact-changed = Hauptkontakt geändert
event-member-changed = Mitglied geändert
event-member-left = Mitglied ausgetreten
event-member-removed = Mitglied entfernt
event-registration = Registrierung
event-registration-approved = Registrierung freigegeben
event-registration-deleted = Registrierung gelöscht
event-registration-rejected = Registrierung abgelehnt
event-terms-changed = Zahlungsbedingungen geändert
event-user-changed = Benutzer geändert
event-user-created = Benutzer angelegt
event-user-deleted = Benutzer gelöscht
event-user-disabled = Benutzer deaktiviert
event-user-enabled = Benutzer aktiviert
event-user-erased = Benutzerdaten endgültig gelöscht
event-user-restored = Benutzer wiederhergestellt
event-user-signed-out = Benutzer abgemeldet
event-user-unlocked = Benutzer entsperrt
event-verification = Bestätigung
event-verification-resend = Erneuter Versand des Bestätigungslinks

outcome-failed = Fehlgeschlagen
outcome-inactive-account = Inaktives Konto
outcome-invalid-input = Ungültige Eingabe
outcome-locked = Gesperrt
outcome-rate-limited = Limit erreicht
outcome-stale = Verwendet oder abgelaufen
outcome-succeeded = Erfolgreich
outcome-taken = Bereits vergeben
outcome-unknown-account = Unbekanntes Konto
outcome-wrong-code = Falscher Code
outcome-wrong-password = Falsches Passwort
outcome-wrong-device = Falsches Netzwerk oder Gerät
outcome-method-off = Methode deaktiviert
outcome-left-to-source = An Quelle übergeben
outcome-source-unavailable = Quelle nicht erreichbar
outcome-wrong-panel = Falscher Bereich

channel-api = API
channel-cli = Kommandozeile
channel-system = System
channel-shopify = Shopify
channel-web = Web

method-email-code = E-Mail-Code
method-email-link = E-Mail-Link
method-sms-code = SMS-Code
method-sms-link = SMS-Link
method-password = Passwort
