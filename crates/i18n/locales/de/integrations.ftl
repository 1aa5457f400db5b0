## Texts. Each must fit one message where it can.

sms-login-code = { $code } ist Ihr Anmeldecode für { $brand }. { $lifetime } gültig. Niemals weitergeben.
sms-step-up-code = { $code } bestätigt Ihre Anmeldung bei { $brand }. { $lifetime } gültig. Niemals weitergeben.
sms-recovery-code = { $code } setzt Ihr Passwort bei { $brand } zurück. { $lifetime } gültig. Niemals weitergeben.
sms-enrolment-code = { $code } fügt diese Nummer einem Konto bei { $brand } hinzu. { $lifetime } gültig. Niemals weitergeben.
sms-sign-in-link = Anmeldung bei { $brand }, { $lifetime } gültig: { $link }
inbox-text = SMS

## Signing in with a mobile number; `login-mobile-` messages stand in for `login-` ones

login-use-mobile = Mobilnummer verwenden
login-mobile-use-mobile = E-Mail-Adresse verwenden
login-mobile-lead-company = Geben Sie Ihre Mobilnummer ein. Wir senden Ihnen einen Code per SMS.
login-mobile-lead-admin = Geben Sie Ihre bestätigte Mobilnummer ein. Wir senden Ihnen einen Code per SMS.
login-mobile-lead-password = Geben Sie Ihre Mobilnummer und Ihr Passwort ein.
login-mobile-hint = Beginnen Sie bei ausländischen Nummern mit + und der Ländervorwahl.
login-mobile-send = Code senden
login-mobile-resend = Code erneut senden
login-mobile-use-code = Stattdessen Code anfordern
login-mobile-code-title = Prüfen Sie Ihre SMS
login-mobile-code-lead = Geben Sie den { $length }-stelligen Code für { $address } ein.
login-mobile-restart = Andere Nummer verwenden
mobile-hint-international = Beginnen Sie mit + und der Ländervorwahl.

text-sent = Falls diese Nummer für ein Konto bestätigt ist, haben wir einen Code per SMS gesendet.
text-resent = Falls diese Nummer für ein Konto bestätigt ist, haben wir einen neuen Code per SMS gesendet. Frühere Codes gelten nicht mehr.
signup-sent = Wir haben Ihnen einen Code per SMS gesendet.
signup-resent = Wir haben Ihnen einen neuen Code per SMS gesendet. Frühere Codes gelten nicht mehr.

welcome-title = Profil vervollständigen
welcome-lead = { $address } ist bestätigt. Sagen Sie uns, wer Sie sind.
welcome-password-hint = Lassen Sie das Feld leer, um sich per Code anzumelden. Andernfalls mindestens { $min } Zeichen.
welcome-button = Weiter
notice-profile-completed = Ihr Profil ist vollständig.

## Adding an address; `enrol-` messages stand in for `login-` ones

enrol-code-lead = Geben Sie den { $length }-stelligen Code ein, den wir an { $address } gesendet haben.
enrol-verify = Bestätigen
enrol-restart = Abbrechen
enrol-sent = Wir haben Ihnen einen Code gesendet.
enrol-email-title = E-Mail-Adresse hinzufügen
enrol-email-lead = Sie brauchen eine, um einem Unternehmen beizutreten oder eines zu registrieren. Wir senden einen Code an diese Adresse.
enrol-mobile-title = Per SMS anmelden
enrol-mobile-lead = Bestätigen Sie eine Mobilnummer, um sich mit Codes per SMS anmelden zu können.
enrol-mobile-present = Sie können sich mit { $address } anmelden. Sobald Sie eine andere Nummer bestätigen, ersetzt sie die bisherige.
enrol-mobile-remove = Nummer nicht mehr verwenden
ask-remove-mobile = { $address } nicht mehr zur Anmeldung verwenden?
notice-mobile-removed = Mit dieser Nummer können Sie sich nicht mehr anmelden.
companies-lead-no-email = Fügen Sie zuerst eine E-Mail-Adresse hinzu. Danach können Sie ein Unternehmen registrieren oder eine Einladung an diese Adresse annehmen.

## The control on the home page

nav-login = Anmelden
nav-account = Mein Konto
login-close = Schließen
login-done-title = Sie sind angemeldet
login-done-lead = Willkommen, { $name }.

## Integrations in the admin panel

integrations-title = Integrationen
integrations-texts = SMS
integrations-texts-off = Es ist kein SMS-Treiber eingerichtet, daher kann sich niemand per SMS anmelden.
integrations-driver = Treiber
integrations-today = SMS heute (UTC)
integrations-used = { $used } von { $cap }
integrations-countries = Länder
integrations-any-country = Alle
integrations-signup = Kontoerstellung per SMS

sources-title = Kontoquellen
sources-none = Es ist keine eingerichtet. Anmelden können sich daher nur Personen, die das Portal kennt.
sources-working = Keine Störung erkannt
sources-failing = Antwortet nicht
sources-since = Seit { $when }: { $reason }. Code-Anforderungen werden wiederholt.
sources-unknown-slugs = Kein Unternehmen hat den Slug { $slugs }, daher wird dort niemand zugeordnet.
sources-unmapped = Die Einstellungen ordnen diese Personen nicht mehr ihrem Unternehmen zu, vielleicht nach einer Zusammenführung in der Quelle. Sie sind weiterhin Mitglieder. Ordnen Sie ihre neuen IDs zu, entfernen Sie sie aus dem Unternehmen oder lösen Sie sie von der Quelle.
sources-unmapped-ids = Kontakt { $person }, Unternehmen { $company }
sources-of-user = Kontoquelle
sources-avatar = Bild in der Quelle
user-do-detach = Von der Quelle trennen
user-done-detach = Die Quelle wird zu diesem Benutzer nicht mehr abgefragt.
user-mobile-confirmed = { $number }, bestätigt
user-mobile-unconfirmed = { $number }, nicht bestätigt
user-no-email = Die Person muss eine E-Mail-Adresse hinzufügen, bevor sie einem Unternehmen beitreten kann.
obstacle-unknown-at-source = Die Kontoquelle kennt diese Person nicht mehr.
obstacle-incomplete-profile = Die Person hat ihr Konto per SMS erstellt und ihr Profil noch nicht vervollständigt.

attention-sources =
    { $count ->
        [one] 1 Kontoquelle muss
       *[other] { $count } Kontoquellen müssen
    } geprüft werden
attention-texts =
    Heute { $count ->
        [one] wurde 1 SMS
       *[other] wurden { $count } SMS
    } gesendet; das Tageslimit ist fast oder ganz erreicht
attention-webhooks =
    { $count ->
        [one] 1 Webhook-Endpunkt ist
       *[other] { $count } Webhook-Endpunkte sind
    } gestört

webhooks-title = Webhooks
webhooks-none = Es ist keine URL eingetragen.
webhooks-new = Webhook hinzufügen
webhooks-edit = Webhook bearbeiten
webhooks-lead = Jedes ausgewählte Ereignis wird mit den Adressen der betroffenen Personen an diese URL gesendet.
webhooks-add = Webhook hinzufügen
webhooks-active = Aktiv
webhooks-paused = Pausiert
webhooks-failing = Gestört
webhooks-details = Endpunkt
webhooks-secret = Signaturschlüssel
webhooks-secret-lead = Übergeben Sie ihn an eine Bibliothek für Standard Webhooks, um jede Nachricht zu prüfen.
webhooks-previous-secret = Der alte Schlüssel signiert jede Nachricht noch bis { $when } mit.
webhooks-deliveries = Zustellungen
webhooks-no-deliveries = Keine Zustellungen.
webhooks-message = Nachricht
webhooks-redeliver = Erneut zustellen
webhook-do-pause = Pausieren
webhook-do-resume = Fortsetzen
webhook-do-rotate = Schlüssel ersetzen
webhook-do-retire = Alten Schlüssel zurückziehen
webhook-do-delete = Löschen
webhook-done-pause = Der Webhook ist pausiert. In dieser Zeit werden keine Ereignisse für ihn aufbewahrt.
webhook-done-resume = Der Webhook ist wieder aktiv.
webhook-done-rotate = Der Schlüssel wurde ersetzt.
webhook-done-retire = Nachrichten werden jetzt nur noch mit dem neuen Schlüssel signiert.
webhook-done-delete = Der Webhook wurde gelöscht.
ask-webhook-rotate = Schlüssel ersetzen? Der alte signiert Nachrichten noch 24 Stunden lang mit, damit der Empfänger umstellen kann.
ask-webhook-retire = Nicht mehr mit dem alten Schlüssel signieren? Ein Empfänger ohne den neuen lehnt Nachrichten ab; ihre Zustellung wird wiederholt.
ask-webhook-delete = Diesen Webhook und sein Protokoll löschen?
notice-webhook-added = Der Webhook wurde hinzugefügt.
notice-redelivered = Die Nachricht ist erneut unterwegs.
delivery-waiting = Ausstehend
delivery-delivered = Zugestellt
delivery-failed = Fehlgeschlagen

topic-code-requested = Code angefordert
topic-code-verified = Code bestätigt
topic-login-succeeded = Anmeldung erfolgreich
topic-login-failed = Anmeldung fehlgeschlagen
topic-logout = Abmeldung
topic-profile-completed = Profil vervollständigt
topic-link = Anmeldelinks
topic-registration = Registrierungen
topic-company = Unternehmen
topic-membership = Mitgliedschaften

## The API's reference page

reference-title = API-Referenz
reference-document = OpenAPI-Dokument
reference-needs-token = Erfordert ein Bearer-Token.
reference-parameters = Parameter
reference-body = Body
reference-answers = Antworten
reference-schemas = Objekte
reference-name = Name
reference-meaning = Bedeutung
reference-required = erforderlich

## The job queue

job-expired = Abgelaufen
rule-job-expired = Dieser Auftrag ist abgelaufen und kann nicht erneut ausgeführt werden. Fordern Sie stattdessen einen neuen Code, einen neuen Link oder eine neue Einladung an.

## Passkeys

form-passkey-failed = Der Browser oder Passwortmanager konnte keinen Passkey verwenden. Versuchen Sie es erneut oder wählen Sie eine andere Methode.
