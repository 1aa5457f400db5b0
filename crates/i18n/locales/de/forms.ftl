## Every form

form-digits = 0123456789
form-optional = (optional)
form-choose = Auswählen…
form-show-password = Anzeigen
form-hide-password = Verbergen
form-no-answer = Der Server hat nicht geantwortet. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.

## Field labels, which error messages use too

field-address-1 = Straße und Hausnummer
field-address-2 = Adresszusatz
field-billing-same-as-shipping = Wie Lieferadresse
field-city = Ort
field-code = Code
field-company-name = Unternehmensname
field-country-code = Land oder Region
field-county = County
field-department = Departement
field-eircode = Eircode
field-email = E-Mail-Adresse
field-emirate = Emirat
field-first-name = Vorname
field-governorate = Gouvernement
field-last-name = Nachname
field-location-name = Standortname
field-mobile-number = Mobilnummer
field-mobile = Mobilnummer
field-national-id = Nationale ID-Nummer
field-payment-terms-id = Zahlungsbedingungen
field-phone = Telefon
field-pin = Postleitzahl (PIN)
field-postal-code = Postleitzahl
field-postcode = Postleitzahl
field-prefecture = Präfektur
field-province = Provinz
field-recipient = Firma oder zu Händen
field-region = Region
field-state = Bundesstaat
field-state-or-province = Bundesland oder Provinz
field-state-or-territory = Bundesstaat oder Territorium
field-zip = Postleitzahl (ZIP)

field-password = Passwort
field-new-password = Neues Passwort
field-password-confirmation = Passwort wiederholen
field-current-password = Aktuelles Passwort
field-sign-out-others = Überall sonst abmelden
field-ttl = Gültigkeit in Minuten
field-uses = Anzahl der Verwendungen
field-redirect = Zielseite
field-persona = Persona
field-ip = IP-Adresse
field-device = Gerät
field-metadata = Metadaten
field-via = Senden per
field-url = URL
field-description = Beschreibung
field-topics = Ereignisse
field-remember = Person angemeldet lassen, wie bei „Angemeldet bleiben“

field-company = Unternehmen
field-cursor = cursor
field-from = Von
field-kind = Ereignis
field-limit = limit
field-location = Standort
field-locations = Standorte
field-outcome = Ergebnis
field-q = Suche
field-reason = Begründung
field-role = Rolle
field-sort = Sortieren nach
field-stage = Phase
field-status = Status
field-to = Bis
field-type = Typ
field-verified = Adresse als bestätigt markieren und keine E-Mail senden
field-vouch = Ich habe geprüft, dass dies die gemeinten Unternehmen sind

button-cancel = Abbrechen
button-delete = Löschen
button-edit = Bearbeiten
button-remove = Entfernen
button-save = Speichern

## Registration

section-company = Unternehmen
section-location = Standort
section-shipping = Lieferadresse
section-billing = Rechnungsadresse
section-contact = Hauptkontakt
section-terms = Zahlungsbedingungen

register-title = Unternehmen registrieren
register-lead = Sagen Sie uns, wer Sie sind und wohin wir liefern sollen. Sie haben bereits ein Konto?
register-lead-signed-in = Sie werden mit { $email } Admin dieses Unternehmens.
register-sign-in = Anmelden
register-location-hint = Ihre Bezeichnung für diesen Standort, etwa Zentrale oder Hauptlager.
register-email-hint = An diese Adresse senden wir einen Bestätigungslink.
register-if-any = Falls in Ihrem Land üblich.
register-example = Zum Beispiel { $example }
register-search-terms = Zahlungsbedingungen suchen
register-no-terms = Keine passenden Zahlungsbedingungen.
register-submit = Registrieren

terms-receipt = Fällig bei Erhalt
terms-fulfilment = Fällig bei Versand
terms-net = { $days } Tage netto

## Verification

confirm-title-open = Registrierung bestätigen
confirm-lead-open = Prüfen Sie diese Angaben. Bestätigen Sie nur, wenn Sie dieses Unternehmen selbst registriert haben.
confirm-title-expired = Dieser Link ist abgelaufen
confirm-lead-expired = Ihre Registrierung liegt uns noch vor. Wir können Ihnen einen neuen Link senden.
confirm-title-used = Dieser Link wurde bereits verwendet
confirm-lead-used = Ihre E-Mail-Adresse ist bestätigt. Sie können sich anmelden.
confirm-title-superseded = Dieses Unternehmen ist noch nicht registriert
confirm-lead-superseded = Sie haben eine andere Registrierung mit derselben Adresse bestätigt, deshalb wurde diese zurückgestellt. Falls sie auch von Ihnen stammt, melden Sie sich an, um sie abzusenden; die Angaben sind bereits ausgefüllt.
confirm-title-unknown = Dieser Link ist ungültig
confirm-lead-unknown = Prüfen Sie, ob Sie den ganzen Link kopiert haben, oder melden Sie sich an, um einen neuen anzufordern.
confirm-name-taken = Seit Ihrer Registrierung wurde dieser Name an ein anderes Unternehmen vergeben. Wählen Sie einen anderen.
confirm-button = Bestätigen und aktivieren
confirm-renew = Neuen Link senden
confirm-resume = Mit dieser Registrierung fortfahren
confirm-mistake = Vertippt?
confirm-correct = Angaben korrigieren

prompt-title = E-Mail-Adresse bestätigen
prompt-lead = Öffnen Sie zum Fortfahren den Link, den wir an { $email } gesendet haben.
prompt-sent = Link gesendet am { $when }
prompt-undeliverable = Der letzte Link konnte an diese Adresse nicht zugestellt werden.
prompt-resend = Link erneut senden

address-title = E-Mail-Adresse bestätigen
address-lead-change = Das Konto von { $name } verwendet künftig { $email }. Bestätigen Sie nur, wenn es Ihr Konto ist.
address-lead-welcome = Für { $email } wurde ein Konto eingerichtet.
address-removes-credentials = Dieser Browser ist nicht bei dem Konto angemeldet. Wenn Sie hier bestätigen, werden Passwort, Passkeys und die Anmeldung per Mobilnummer entfernt. Um sie zu behalten, öffnen Sie diesen Link in einem angemeldeten Browser, oder geben Sie den Code aus der E-Mail in dem Browser ein, der die Änderung angefordert hat.
address-dead-title = Dieser Link ist abgelaufen oder wurde bereits verwendet
address-dead-lead = Melden Sie sich mit einem Code an. Falls Ihre Adresse noch nicht bestätigt ist, können Sie danach einen neuen Link anfordern.
address-button = Adresse bestätigen

## Login

login-title-company = Anmelden
login-lead-company = Geben Sie Ihre geschäftliche E-Mail-Adresse ein. Wir senden Ihnen einen Code.
login-title-admin = Admin-Anmeldung
login-lead-admin = Geben Sie Ihre Admin-E-Mail-Adresse ein. Wir senden Ihnen einen Code.
login-remember = Auf diesem Gerät angemeldet bleiben
login-trust = Diesem Gerät vertrauen und künftig keinen Code abfragen
login-send = Code senden
login-no-account = Neu hier?
login-register = Unternehmen registrieren
login-code-title = Prüfen Sie Ihr Postfach
login-code-lead = Geben Sie den { $length }-stelligen Code für { $address } ein.
login-sent = Falls es zu dieser Adresse ein Konto gibt, haben wir einen Code dorthin gesendet.
login-resent = Falls es zu dieser Adresse ein Konto gibt, haben wir einen neuen Code dorthin gesendet. Frühere Codes gelten nicht mehr.
login-expired = Diese Anmeldung ist abgelaufen. Fordern Sie einen neuen Code an, um von vorn zu beginnen.
login-verify = Anmelden
login-resend = Code erneut senden
login-resend-in = in { $time }
login-resend-wait = nach einer Wartezeit: { $wait }
login-restart = Andere Adresse verwenden
login-lead-password = Geben Sie Ihre E-Mail-Adresse und Ihr Passwort ein.
login-use-password = Passwort verwenden
login-use-code = Stattdessen Code anfordern
login-forgot = Passwort vergessen?
login-again = Melden Sie sich erneut an, um Ihre Identität zu bestätigen.

## The first admin

setup-title = Ersten Admin anlegen
setup-lead = Dieser Link funktioniert nur einmal. Admins melden sich mit einem Code an, den sie per E-Mail erhalten.
setup-email-hint = An diese Adresse gehen Ihre Anmeldecodes.
setup-button = Admin anlegen

## Shown on the page after a form

notice-registered = Vielen Dank für Ihre Registrierung. Wir haben eine E-Mail an { $email } gesendet. Öffnen Sie den Link darin, um Ihre Adresse zu bestätigen, und melden Sie sich dann hier an.
notice-link-sent = Wir haben einen neuen Link an { $email } gesendet.
notice-confirmed = Ihre E-Mail-Adresse ist bestätigt und { $company } ist eingerichtet.
notice-admin-created = Ihr Admin-Konto ist eingerichtet. Melden Sie sich an, um fortzufahren.
notice-signed-out = Sie sind abgemeldet.
notice-switch-account = Dieser Browser ist als { $email } angemeldet. Wenn Sie sich unten anmelden, endet diese Anmeldung.
notice-address-confirmed = { $email } ist bestätigt.
notice-approved = Die Registrierung wurde freigegeben. Der Antragsteller wird benachrichtigt.
notice-awaiting-approval = Vielen Dank. Ihre Registrierung wartet nun auf die Freigabe. Unsere Entscheidung teilen wir Ihnen per E-Mail mit.
notice-company-ready = Das Unternehmen ist eingerichtet.
notice-declined = Sie haben die Einladung abgelehnt.
notice-email-change = Wir haben einen Link an { $email } gesendet. Die Adresse wird geändert, sobald sie darüber bestätigt wurde.
notice-email-change-cancelled = Die Adressänderung ist abgebrochen, und der Link gilt nicht mehr.
notice-invited = Wir haben eine Einladung an { $email } gesendet.
notice-job-discarded = Der Job wurde verworfen.
notice-job-retried = Der Job wird jetzt erneut ausgeführt.
notice-joined = Sie sind dem Unternehmen beigetreten.
notice-left = Sie haben das Unternehmen verlassen.
notice-location-added = Der Standort wurde hinzugefügt.
notice-location-removed = Der Standort wurde entfernt.
notice-locked-link-sent = Nach zu vielen falschen Codes gilt { $wait } lang kein Code. Falls es zu dieser Adresse ein Konto gibt, haben wir einen Link dorthin gesendet: Bis dahin funktioniert nur dieser.
notice-main-contact = Der Hauptkontakt wurde geändert.
notice-member-added = Das Mitglied wurde hinzugefügt.
notice-member-removed = Das Mitglied wurde entfernt.
notice-registration-deleted = Die Registrierung wurde gelöscht.
notice-registration-deleted-told = Die Registrierung ist gelöscht. Die antragstellende Person erfährt, dass sie sich erneut registrieren kann.
notice-rejected = Die Registrierung wurde abgelehnt. Der Antragsteller erhält die Begründung.
notice-revoked = Die Einladung wurde widerrufen.
notice-saved = Ihre Änderungen wurden gespeichert.
notice-user-created = Der Benutzer wurde angelegt.
