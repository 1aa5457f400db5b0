## Passkeys

login-passkey = Mit Passkey anmelden
form-passkey-cancelled = Es wurde kein Passkey verwendet. Versuchen Sie es erneut oder wählen Sie eine andere Methode.
form-passkey-known = Auf diesem Gerät gibt es bereits einen Passkey für Ihr Konto.
form-passkey-unsupported = Passkeys erfordern JavaScript und einen aktuellen Browser.
passkeys-title = Passkeys
passkeys-lead = Melden Sie sich per Fingerabdruck, Gesichtserkennung oder Bildschirmsperre an. Ein Passkey ist vor Phishing geschützt und zählt als zwei Faktoren.
passkeys-add = Passkey hinzufügen
passkeys-new-name = Name des neuen Passkeys
passkeys-rename = Umbenennen
passkeys-added = Hinzugefügt am { $date }
passkeys-offer = Melden Sie sich künftig per Fingerabdruck, Gesichtserkennung oder Bildschirmsperre an statt mit einem Code.
field-passkey-name = Name des Passkeys
ask-remove-passkey = Passkey { $name } entfernen? Sie können sich dann nicht mehr damit anmelden.
notice-passkey-added = Der Passkey wurde hinzugefügt.
notice-passkey-removed = Der Passkey wurde entfernt.
rule-passkey-unknown = Mit diesem Passkey können Sie sich hier nicht anmelden. Wählen Sie eine andere Methode.
rule-passkey-refused = Der Passkey konnte nicht bestätigt werden. Bitte versuchen Sie es erneut.
rule-too-many-passkeys = Ihr Konto hat die Höchstzahl an Passkeys erreicht. Entfernen Sie zuerst einen.

## Authenticator apps

authenticator-title = Authenticator-App
authenticator-off = Mit einer Authenticator-App ist neben Ihrem Postfach oder Passwort auch ein Code von Ihrem Smartphone nötig.
authenticator-on =
    Bei jeder Anmeldung ohne Passkey wird ein Code aus Ihrer App abgefragt. { $count ->
        [one] Sie haben noch 1 Wiederherstellungscode.
       *[other] Sie haben noch { $count } Wiederherstellungscodes.
    }
authenticator-add = Authenticator-App einrichten
authenticator-lead = Scannen Sie den QR-Code mit Ihrer Authenticator-App und geben Sie dann den dort angezeigten Code ein.
authenticator-qr = QR-Code für Ihre Authenticator-App
authenticator-key = Oder geben Sie diesen Schlüssel ein:
authenticator-confirm = Bestätigen
authenticator-remove = App entfernen
authenticator-replace = App ersetzen
authenticator-replace-lead = Scannen Sie dies mit Ihrer neuen Authenticator-App und geben Sie den angezeigten Code ein. Die alte App und Ihre Codes zur Wiederherstellung gelten dann nicht mehr.
authenticator-renew = Neue Wiederherstellungscodes erstellen
ask-remove-authenticator = Authenticator-App entfernen? Die Codes der App und Ihre Wiederherstellungscodes werden dann nicht mehr abgefragt.
ask-renew-recovery-codes = Neue Wiederherstellungscodes erstellen? Ihre bisherigen werden ungültig.
notice-authenticator-removed = Die Authenticator-App wurde entfernt.
rule-has-authenticator = Sie haben bereits eine Authenticator-App. Entfernen Sie diese, bevor Sie eine andere einrichten.
rule-last-factor = Ihr Konto braucht einen zweiten Faktor. Fügen Sie einen anderen hinzu, bevor Sie diesen entfernen.
problem-wrong-app-code = Das ist nicht der Code, den Ihre App gerade anzeigt. Prüfen Sie, ob die Uhrzeit auf Ihrem Smartphone stimmt.
problem-malformed-recovery-code = Ein Code zur Wiederherstellung hat { $length } Buchstaben und Ziffern. Geben Sie ihn vollständig ein.
spare-codes-title = Ihre Codes zur Wiederherstellung
spare-codes-lead = Mit jedem Code können Sie sich einmal anmelden, falls Sie Ihr Smartphone verlieren. Bewahren Sie die Codes sicher auf: Sobald Sie das bestätigt haben, werden sie nicht mehr angezeigt.
spare-codes-continue = Ich habe die Codes gesichert
spare-codes-copy = Kopieren
spare-codes-copied = Kopiert
spare-codes-print = Drucken
spare-codes-download = Herunterladen
spare-codes-unsaved = Sie haben noch nicht bestätigt, dass Sie Ihre Codes zur Wiederherstellung gesichert haben.
spare-codes-show = Codes anzeigen

## The second step of a sign-in

second-factor-title = Noch ein Schritt
second-factor-lead-app = Geben Sie den Code aus Ihrer Authenticator-App ein.
second-factor-lead-spare = Geben Sie einen Ihrer gesicherten Wiederherstellungscodes ein.
second-factor-lead-passkey = Für die Anmeldung bei Ihrem Konto ist Ihr Passkey erforderlich.
second-factor-use-spare = Wiederherstellungscode verwenden
second-factor-use-app = Authenticator-App verwenden
second-factor-lost = Kein Zugriff mehr? Ein Admin dieses Portals kann Ihren zweiten Faktor zurücksetzen.
second-factor-or-app = Oder nutzen Sie Codes aus einer App auf Ihrem Smartphone.
second-factor-enrol-title = Schützen Sie Ihr Konto
second-factor-enrol-lead = Ihr Konto braucht einen zweiten Faktor. Richten Sie einen ein, um fortzufahren.
second-factor-enrol-lead-company = { $company } verlangt von allen Mitgliedern einen zweiten Faktor. Richten Sie einen ein, um fortzufahren.
second-factor-set-up = Jetzt einrichten
second-factor-show = Jetzt bestätigen
error-second-factor-missing = Bestätigen Sie diese Anmeldung mit Ihrem zweiten Faktor, um fortzufahren.
error-second-factor-unenrolled = Ihr Konto braucht einen zweiten Faktor. Melden Sie sich im Browser an, um einen einzurichten.
error-second-factor-locked = Zu viele falsche Codes. Warten Sie { $wait } und versuchen Sie es dann erneut.
error-code-replayed = Der Code wurde bereits verwendet. Warten Sie, bis Ihre App den nächsten anzeigt.

## Policy and rescue

policy-title = Zweiter Faktor
policy-on = Alle Mitglieder müssen sich mit einem Passkey oder einer Authenticator-App anmelden.
policy-off = Die Mitglieder entscheiden selbst, ob sie einen Passkey oder eine Authenticator-App verwenden.
policy-require = Für alle Mitglieder vorschreiben
policy-relax = Nicht mehr vorschreiben
ask-require-second-factor = Zweiten Faktor vorschreiben? Wer noch keinen hat, muss einen einrichten, um weiterarbeiten zu können. Das gilt auch für Sie.
user-factors = Zweite Faktoren
user-factors-app = Authenticator-App
user-factors-passkeys =
    { $count ->
        [one] 1 Passkey
       *[other] { $count } Passkeys
    }
user-do-reset-factors = Zweite Faktoren zurücksetzen
user-done-reset-factors = Die Passkeys und die Authenticator-App wurden entfernt, und der Benutzer wurde überall abgemeldet.
ask-user-reset-factors = Passkeys, Authenticator-App und Wiederherstellungscodes von { $name } entfernen und die Person überall abmelden? Vergewissern Sie sich, dass die Anfrage wirklich von ihr stammt. Die Person wird per E-Mail benachrichtigt.

## In the logs

event-second-factor = Zweiter Faktor
event-passkey-added = Passkey hinzugefügt
event-passkey-removed = Passkey entfernt
event-authenticator-added = Authenticator-App hinzugefügt
event-authenticator-removed = Authenticator-App entfernt
event-recovery-codes-renewed = Wiederherstellungscodes erneuert
event-factors-reset = Zweite Faktoren zurückgesetzt
event-second-factor-required = Zweiter Faktor vorgeschrieben
event-second-factor-optional = Zweiter Faktor nicht mehr vorgeschrieben
method-passkey = Passkey
method-authenticator = Authenticator-App
method-recovery-code = Wiederherstellungscode
mail-kind-factor-added = Hinweis auf neuen Faktor
mail-kind-factor-removed = Hinweis auf entfernten Faktor
mail-kind-factors-reset = Hinweis auf zurückgesetzte Faktoren
mail-kind-recovery-code-used = Hinweis auf verwendeten Wiederherstellungscode

## Letters

letter-factor-added-subject = Neuer Anmeldefaktor für Ihr Konto bei { $brand }
letter-factor-added-heading = Ein Anmeldefaktor wurde hinzugefügt
letter-factor-added-lead = Ihrem Konto bei { $brand } wurde ein Passkey, eine Authenticator-App oder ein neuer Satz Wiederherstellungscodes hinzugefügt.
letter-factor-added-action = Sicherheitsseite prüfen
letter-factor-added-note = Falls Sie das waren, müssen Sie nichts tun.
letter-factor-added-warning = Falls Sie das nicht waren, entfernen Sie den Faktor und kontaktieren Sie uns umgehend.

letter-factor-removed-subject = Aus Ihrem Konto bei { $brand } wurde ein Anmeldefaktor entfernt
letter-factor-removed-heading = Ein Anmeldefaktor wurde entfernt
letter-factor-removed-lead = Aus Ihrem Konto bei { $brand } wurde ein Passkey oder die Authenticator-App entfernt.
letter-factor-removed-action = Sicherheitsseite prüfen
letter-factor-removed-note = Falls Sie das waren, müssen Sie nichts tun.
letter-factor-removed-warning = Falls Sie das nicht waren, prüfen Sie Ihre Sicherheitsseite und kontaktieren Sie uns umgehend.

letter-factors-reset-subject = Die zweiten Faktoren Ihres Kontos bei { $brand } wurden zurückgesetzt
letter-factors-reset-heading = Ihre zweiten Faktoren wurden zurückgesetzt
letter-factors-reset-lead = Ein Admin von { $brand } hat Ihre Passkeys, Ihre Authenticator-App und Ihre Wiederherstellungscodes entfernt und Sie überall abgemeldet.
letter-factors-reset-action = Neuen Faktor einrichten
letter-factors-reset-note = Bis Sie einen neuen Faktor einrichten, genügt Ihr Postfach oder Ihr Passwort für den Zugang zu Ihrem Konto.
letter-factors-reset-warning = Falls Sie das nicht veranlasst haben, kontaktieren Sie uns umgehend.

letter-recovery-code-used-subject = Für Ihr Konto bei { $brand } wurde ein Wiederherstellungscode verwendet
letter-recovery-code-used-heading = Ein Wiederherstellungscode wurde verwendet
letter-recovery-code-used-lead = Jemand hat sich mit einem Ihrer Wiederherstellungscodes in Ihrem Konto bei { $brand } angemeldet.
letter-recovery-code-used-action = Sicherheitsseite prüfen
letter-recovery-code-used-note = Dieser Code gilt nicht mehr. Falls Sie Ihr Smartphone verloren haben, richten Sie die Authenticator-App neu ein.
letter-recovery-code-used-warning = Falls Sie das nicht waren, erstellen Sie neue Wiederherstellungscodes und kontaktieren Sie uns umgehend.
