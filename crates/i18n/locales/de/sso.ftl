## Signing in to another application

sso-continue = Melden Sie sich an, um mit { $client } fortzufahren.
sso-continue-anyone = Melden Sie sich an, um mit { $client } fortzufahren. Wenn Sie neu sind, genügt Ihre E-Mail-Adresse.
sso-anyone-lead = Geben Sie Ihre E-Mail-Adresse ein, und wir senden Ihnen einen Code.
sso-anyone-business = Sie kaufen für ein Unternehmen ein?
anyone-sent = Wir haben eine Nachricht an diese Adresse gesendet, sofern das zugehörige Konto nicht gesperrt ist.
anyone-resent = Wir haben eine neue Nachricht an diese Adresse gesendet, sofern das zugehörige Konto nicht gesperrt ist. Frühere Codes gelten nicht mehr.
leave-continue = Weiter
sso-back = Zurück zu { $client }
sso-denied-title = Sie können sich bei { $client } nicht anmelden
sso-denied-staff = Sie sind als { $email } angemeldet, und das ist ein Mitarbeiterkonto. Bei { $client } können sich nur Kunden anmelden.
sso-denied-inactive = Das Konto { $email } ist nicht aktiv.
sso-denied-suspended = Das Unternehmen, zu dem { $email } gehört, ist gesperrt. Bitte kontaktieren Sie uns, um es wiederherstellen zu lassen.
sso-denied-no-company = { $client } ist unseren Geschäftskunden vorbehalten, und { $email } gehört noch zu keinem freigegebenen Unternehmen.
sso-denied-no-email = { $client } benötigt Ihre E-Mail-Adresse. Fügen Sie Ihrem Profil eine hinzu und versuchen Sie es dann erneut.
sso-unusable-title = Diese Anmeldung kann nicht fortgesetzt werden
sso-unusable-unknown-client = Die Anwendung, die Sie hierher geleitet hat, ist bei uns nicht registriert. Bitte informieren Sie deren Betreiber.
sso-unusable-unknown-redirect = Die Anwendung möchte Sie an eine Adresse zurückleiten lassen, die für sie nicht registriert ist. Bitte informieren Sie deren Betreiber.
sso-unusable-expired = Sie ist abgelaufen. Kehren Sie zum Shop oder zur Anwendung zurück und melden Sie sich von dort erneut an.
sso-logout-title = Abmelden?
sso-logout-lead = Sie sind hier noch als { $email } angemeldet.
sso-logout-confirm = Abmelden
sso-logout-invalid = Die Abmeldeanfrage der Anwendung ließ sich nicht verifizieren. Wir können Sie daher nicht dorthin zurückleiten.
sso-signed-out-title = Sie sind abgemeldet
sso-signed-out-lead = Sie können diese Seite schließen.

## The security page

sso-connected = Verbundene Anwendungen
sso-connected-lead = Bei diesen Anwendungen haben Sie sich mit diesem Konto angemeldet. Wenn Sie eine trennen, meldet sie Sie bei ihrer nächsten Rückfrage an uns ab.
sso-last-sign-in = Letzte Anmeldung am { $when }
sso-disconnect = Trennen
notice-disconnected = Die Verbindung zu { $client } wurde getrennt.

## The admin panel

sso-title = Single Sign-on
sso-lead = Diese Anwendungen nutzen die Anmeldung des Portals über OpenID Connect, damit sich Ihre Kunden nur einmal anmelden müssen.
sso-none = Noch keine Anwendung nutzt die Anmeldung des Portals.
sso-new = Anwendung hinzufügen
sso-add = Anwendung hinzufügen
sso-admits = Wer sich anmelden darf
sso-admits-anyone = Alle
sso-admits-members = Mitglieder eines Unternehmens
sso-name-hint = Benutzer sehen ihn bei der Anmeldung und auf ihrer Sicherheitsseite.
field-redirect-uris = Callback-URLs
sso-redirect-hint = Wohin die Anwendung Benutzer nach der Anmeldung leiten lässt. Eine pro Zeile.
field-logout-uris = Abmelde-URLs
sso-logout-hint = Wohin sie Benutzer nach der Abmeldung leiten lässt. Eine pro Zeile.
field-admit-anyone = Alle zulassen, die eine E-Mail-Adresse bestätigen
sso-anyone-hint = Nötig für einen Shop, der auch an Privatkunden verkauft. Sie erhalten ein Konto ohne Unternehmen und können später eines registrieren.
field-reuse-session = Von angemeldeten Benutzern nie eine erneute Anmeldung verlangen
sso-reuse-hint = Manche Shopify-Shops verlangen jedes Mal eine neue Anmeldung. Mit dieser Option ignoriert das Portal das.
sso-paste = Fügen Sie diese Werte in die Anwendung ein
sso-paste-shopify = Fügen Sie diese Werte in Shopify ein
sso-discovery = URL des Well-known- oder Discovery-Endpunkts
sso-issuer = Aussteller (Issuer)
sso-client-id = Client-ID
sso-client-secret = Client-Secret
sso-scopes = Zusätzliche Berechtigungen (Scopes)
sso-logout-parameter = Parameter für die Weiterleitungs-URI nach der Abmeldung
sso-secret-shown-once = Kopieren Sie das Client-Secret jetzt. Es wird nicht noch einmal angezeigt.
sso-secret-hidden = Es wurde einmal angezeigt. Falls Sie es verloren haben, ersetzen Sie es.
sso-replace-secret = Secret ersetzen
ask-replace-client-secret = Secret von { $client } ersetzen? Bis Sie das neue eingefügt haben, kann sich dort niemand anmelden, und wer angemeldet ist, wird möglicherweise abgemeldet.
ask-remove-client = { $client } entfernen? Dort kann sich dann niemand mehr anmelden. Wer angemeldet ist, wird bei der nächsten Rückfrage der Anwendung an das Portal abgemeldet.
notice-client-removed = Die Anwendung wurde entfernt.
sso-key = Signaturschlüssel
sso-key-lead = Der Schlüssel, mit dem das Portal seine Tokens signiert, wird alle 90 Tage ersetzt. Anwendungen rufen den neuen selbst ab.
sso-rotate = Schlüssel jetzt ersetzen
ask-rotate-key = Ab jetzt mit einem neuen Schlüssel signieren? Eine Anwendung lehnt Anmeldungen möglicherweise einige Minuten lang ab, bis sie den Schlüssel abgerufen hat.
notice-key-rotated = Tokens werden jetzt mit einem neuen Schlüssel signiert.
sso-shopify-title = Gemeinsame Anmeldung
sso-shopify-lead = Ein Shop mit Shopify Plus kann die Anmeldung des Portals nutzen, damit sich Einkäufer nicht zweimal anmelden müssen. Öffnen Sie in Shopify „Einstellungen“, „Kundenkonten“, „Authentifizierung“ und verbinden Sie einen Anbieter. Das ersetzt die Anmeldung des Shops für alle Kunden.
sso-shopify-name = { $brand } Shop
sso-shopify-set-up = Gemeinsame Anmeldung einrichten
sso-shopify-urls = Kopieren Sie die Callback-URLs und die Abmelde-URLs von der Shopify-Seite zum Verbinden eines Anbieters. Die nächste Seite zeigt, was Sie dort einfügen müssen.
problem-malformed-redirect-uri = { $field }: „{ $uri }“ muss eine vollständige https-Adresse ohne *, # oder Benutzernamen sein. Nur localhost darf http verwenden.
problem-no-such-client = Keine Anwendung hat diese ID, oder nicht genau eine hat diesen Namen.

## The audit log

event-oidc-client-added = Anwendung hinzugefügt
event-oidc-client-changed = Anwendung geändert
event-oidc-client-removed = Anwendung entfernt
event-oidc-secret-replaced = Secret einer Anwendung ersetzt
event-signing-key-rotated = Signaturschlüssel ersetzt
event-application-sign-in = Bei einer Anwendung angemeldet
event-application-signed-out = Von einer Anwendung abgemeldet
event-application-disconnected = Anwendung getrennt
event-code-replayed = Anmeldung bei einer Anwendung beendet, weil ihr Code zweimal verwendet wurde
