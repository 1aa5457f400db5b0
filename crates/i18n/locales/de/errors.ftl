## Refusals

error-invalid-input = Bitte korrigieren Sie einige Angaben.
error-too-many-requests = Aus Ihrem Netzwerk kamen zu viele Anfragen. Warten Sie { $wait } und versuchen Sie es dann erneut.
error-too-many-registrations = Aus Ihrem Netzwerk kamen zu viele Registrierungen. Warten Sie { $wait } und versuchen Sie es dann erneut.
error-too-many-sends = Für diese Adresse wurden zu viele Nachrichten angefordert, daher wurde keine neue gesendet. Warten Sie { $wait } und versuchen Sie es dann erneut.
error-too-many-invitations = Dieses Unternehmen hat zu viele Einladungen gesendet. Warten Sie { $wait } und versuchen Sie es dann erneut.
error-suspended = Dieses Unternehmen ist gesperrt. Bitte kontaktieren Sie uns.
error-locked = Es wurden zu viele falsche Codes eingegeben. Warten Sie { $wait } und fordern Sie dann einen neuen an. Falls Ihre E-Mail einen Anmeldelink enthält, funktioniert dieser weiterhin.
error-password-wrong = Die Adresse oder das Passwort ist falsch.
error-password-exhausted = Die Adresse oder das Passwort ist falsch, und es sind keine Versuche mehr übrig. Die Anmeldung per Passwort ist für { $wait } gesperrt.
error-password-locked = Es wurden zu viele falsche Passwörter eingegeben. Setzen Sie Ihr Passwort zurück oder warten Sie { $wait } und versuchen Sie es dann erneut.
error-recovery-locked = Es wurden zu viele falsche Rücksetzcodes eingegeben. Warten Sie { $wait } und versuchen Sie es dann erneut.
error-too-many-links = Für diese Adresse wurden zu viele Anmeldelinks ausgestellt. Warten Sie { $wait } und versuchen Sie es dann erneut.
error-too-many-texts = Wir können heute keine SMS mehr senden. Verwenden Sie eine E-Mail-Adresse oder ein Passwort, oder warten Sie { $wait } und versuchen Sie es dann erneut.
error-busy = Gerade werden sehr viele Passwörter geprüft. Warten Sie { $wait } und versuchen Sie es dann erneut.
error-dead-link = Dieser Link ist abgelaufen oder wurde bereits verwendet.
error-unauthenticated = Melden Sie sich an, um fortzufahren.
error-unverified = Bestätigen Sie Ihre E-Mail-Adresse, um fortzufahren.
error-incomplete-profile = Vervollständigen Sie Ihr Profil, um fortzufahren.
error-source-unavailable = Wir können Ihr Konto gerade nicht prüfen. Versuchen Sie es gleich noch einmal; Ihr Code oder Link bleibt gültig.
error-forbidden = Ihr Konto hat hierauf keinen Zugriff.
error-former-member = Sie sind nicht mehr Mitglied dieses Unternehmens. Ein Admin des Unternehmens kann Sie erneut einladen.
error-stale = Es wurde nichts gespeichert, weil die Daten nach dem Öffnen des Formulars geändert wurden. { $changes } Ihre Eingaben sind noch da: Wenn Sie erneut speichern, ersetzen Sie diese Änderungen.
error-stale-changed = { $field }: jetzt „{ $value }“.
error-stale-emptied = { $field }: jetzt leer.
error-not-found = Unter dieser Adresse wurde nichts gefunden.
error-unavailable = Das Portal kann gerade nicht auf seinen Speicher zugreifen. Bitte versuchen Sie es gleich noch einmal.
error-internal = Bei uns ist ein Fehler aufgetreten. Bitte versuchen Sie es gleich noch einmal.
error-cross-site = Diese Anfrage kam nicht von dieser Website und wurde daher abgelehnt. Laden Sie die Seite neu und versuchen Sie es erneut.
error-too-large = Die Anfrage überschreitet das Limit von { $bytes } Byte.
error-unreadable = Die Anfrage konnte nicht gelesen werden.
error-malformed-json = Der Body muss ein JSON-Objekt sein: { $reason }.
error-not-json = Der Body muss JSON sein und mit Content-Type: application/json gesendet werden.
error-not-text = „{ $field }“ muss Text sein, keine Liste und kein Objekt.
error-wrong-method = Diese Adresse unterstützt diese Anfragemethode nicht.

error-code-wrong =
    Der Code ist falsch. Sie haben noch { $left ->
        [one] 1 Versuch
       *[other] { $left } Versuche
    }.
error-code-exhausted = Der Code ist falsch, und es sind keine Versuche mehr übrig. Warten Sie { $wait } und fordern Sie dann einen neuen an.
error-code-replaced = Um { $time } wurde ein neuerer Code gesendet. Verwenden Sie den aus der letzten Nachricht.
error-code-expired = Der Code ist abgelaufen. Fordern Sie einen neuen an.
error-code-spent = Der Code wurde bereits verwendet. Fordern Sie einen neuen an.
error-code-void = Für diesen Code sind keine Versuche mehr übrig. Fordern Sie einen neuen an.

## What is wrong with a field; $field is its label

problem-missing = „{ $field }“ ist ein Pflichtfeld.
problem-terms-missing = „{ $field }“ ist ein Pflichtfeld.
problem-too-long = „{ $field }“ darf höchstens { $max } Zeichen lang sein.
problem-not-yes-or-no = „{ $field }“ muss true oder false sein.
problem-control-character = „{ $field }“ enthält ein nicht druckbares Zeichen.
problem-unknown-choice = Wählen Sie für „{ $field }“ eine der aufgeführten Optionen.
problem-malformed-email = „{ $field }“ muss eine einzelne Adresse sein, z. B. name@example.com.
problem-malformed-code = „{ $field }“ muss aus { $length } Ziffern bestehen.
problem-malformed-phone = „{ $field }“ enthält keine gültige Nummer. Beginnen Sie bei ausländischen Nummern mit + und der Ländervorwahl.
problem-not-mobile = Diese Nummer kann keine SMS empfangen. Geben Sie eine Mobilnummer ein.
problem-both-addresses = Geben Sie entweder eine E-Mail-Adresse oder eine Mobilnummer an, nicht beides.
problem-texts-off = Dieses Portal sendet keine SMS. Verwenden Sie eine E-Mail-Adresse.
problem-country-not-texted = An Nummern in diesem Land senden wir keine SMS.
problem-mobile-taken = Diese Nummer dient zur Anmeldung bei einem anderen Konto. Entfernen Sie sie zuerst dort oder kontaktieren Sie uns.
problem-no-login-mobile = Diese Person hat keine Mobilnummer bestätigt.
problem-no-email = Diese Person hat keine E-Mail-Adresse.
problem-malformed-national-id = Die Eingabe für „{ $field }“ ist ungültig. Prüfen Sie die zehn Ziffern.
problem-national-id-taken = Diese nationale ID-Nummer gehört zu einem anderen Konto.
problem-malformed-url = „{ $field }“ muss eine vollständige Webadresse ohne Passwort und ohne # sein, z. B. https://example.com/hooks.
problem-not-https = „{ $field }“ muss mit https:// beginnen.
problem-private-url = „{ $field }“ führt zu einer privaten oder Loopback-Adresse. Solche Adressen lassen sich mit der Einstellung webhooks.allow_private erlauben.
problem-no-topic-chosen = Wählen Sie mindestens eine Ereignisart.
problem-unknown-province = Die Eingabe für „{ $field }“ ist uns in diesem Land ({ $country }) nicht bekannt.
problem-malformed-postal-code = Die Eingabe für „{ $field }“ ist in diesem Land ({ $country }) ungültig.
problem-postal-code-unlike-example = Die Eingabe für „{ $field }“ ist in diesem Land ({ $country }) ungültig. Beispiel für das richtige Format: { $example }.
problem-postal-code-outside-province = Die Eingabe für „{ $field }“ gehört nicht zu { $province }.
problem-email-taken = Für diese E-Mail-Adresse gibt es bereits ein Konto.
problem-email-in-store = Diese Adresse gehört in unserem Shop bereits zu einem Unternehmen. Bitten Sie dieses Unternehmen oder uns um Zugang.
problem-company-name-in-store = Ein Unternehmen mit diesem Namen hat in unserem Shop bereits ein Konto. Kontaktieren Sie uns, um Zugang zu erhalten.
problem-company-name-taken = Dieser Unternehmensname ist bereits vergeben.
problem-already-member = Diese Person ist bereits Mitglied.
problem-no-such-user = Es gibt keinen Unternehmensbenutzer mit dieser E-Mail-Adresse.
problem-no-such-company = Dieser Name passt zu keinem Unternehmen eindeutig.
problem-no-location-chosen = Wählen Sie mindestens einen Standort.
problem-location-name-taken = Das Unternehmen hat bereits einen Standort mit diesem Namen.
problem-kept-by-store = Solange ein Shop verbunden ist, kann eine Adresse ersetzt, aber nicht entfernt werden.
problem-unknown-role = „{ $field }“ muss Unternehmensadmin (company admin), Standortadmin (location admin), Buchhalter (finance) oder Einkäufer (buyer) sein.
problem-malformed-date = „{ $field }“ muss ein Datum sein, z. B. 2030-01-31.
problem-malformed-cursor = „{ $field }“ muss der next_cursor einer früheren Antwort sein.
problem-not-up-to = „{ $field }“ muss eine ganze Zahl von 1 bis { $max } sein.
problem-too-short = „{ $field }“ muss mindestens { $min } Zeichen lang sein.
problem-guessable-password = Dieses Passwort ist zu verbreitet oder zu leicht zu erraten. Versuchen Sie es mit ein paar Wörtern, die nichts miteinander zu tun haben.
problem-passwords-differ = Die beiden Passwörter stimmen nicht überein.
problem-wrong-password = Das ist nicht Ihr aktuelles Passwort.
problem-cannot-sign-in = Für diese Adresse gibt es weder einen aktiven Benutzer noch eine offene Einladung.
problem-malformed-ip = „{ $field }“ muss eine einzelne Adresse sein, z. B. 203.0.113.7.
problem-not-own-path = „{ $field }“ muss ein Pfad in diesem Portal sein, z. B. /app/profile.
problem-other-panel = „{ $field }“ liegt in einem Bereich, auf den diese Person keinen Zugriff hat.

## Rules that an action would break

rule-last-admin = Das Portal braucht mindestens einen aktiven Inhaber. Machen Sie zuerst eine andere Person zum Inhaber.
rule-last-company-admin = Ein Unternehmen braucht mindestens einen aktiven Unternehmensadmin. Machen Sie zuerst eine andere Person zum Admin.
rule-last-location = Ein Unternehmen braucht mindestens einen Standort.
rule-outdated = Das ist nicht mehr möglich: Seit dem Laden dieser Seite hat sich etwas geändert.
rule-other-user = Es wurde nichts geändert, weil sich seit dem Laden dieser Seite jemand anderes angemeldet hat. Laden Sie die Seite neu, um mit diesem Konto fortzufahren.
rule-self-erasure = Sie können Ihre eigenen Daten nicht endgültig löschen. Bitten Sie einen anderen Admin darum.
rule-inactive-applicant = Das Konto der antragstellenden Person ist deaktiviert oder gelöscht. Die Registrierung kann erst fortgesetzt werden, wenn ein Admin es aktiviert oder wiederherstellt.
rule-portal-in-use = Dieses Portal hat bereits Benutzer. Die Demo füllt nur ein leeres Portal.
rule-standalone = Es ist kein Shopify-Shop verbunden. Ein Inhaber kann auf der Seite „Shopify“ einen verbinden oder ANTEROOM_SHOPIFY__URL und die Zugangsdaten der App festlegen.
rule-connected = Erfundene Unternehmen würden an den verbundenen Shopify-Shop gesendet. Verwenden Sie einen Datenordner und Einstellungen ohne Shop.
rule-same-shop = In den Einstellungen steht der Shop, mit dem das Portal bereits synchronisiert. Es gibt also nichts zu wechseln.
rule-stale-login = Ihre Anmeldung liegt dafür zu lange zurück. Melden Sie sich erneut an und wiederholen Sie den Vorgang.
rule-only-method = Die Anmeldung ist hier nur per Passwort möglich, daher kann es nicht entfernt werden.
rule-links-off = Anmeldelinks sind für diesen Benutzertyp deaktiviert.
rule-link-ended = Dieser Link wurde bereits verwendet, ist abgelaufen oder wurde widerrufen.
rule-needs-email = Fügen Sie Ihrem Profil zuerst eine E-Mail-Adresse hinzu.
rule-has-email = Dieses Konto hat bereits eine E-Mail-Adresse. Sie können sie im Profil ändern.
rule-only-address = Die Anmeldung bei diesem Konto ist nur mit dieser Nummer möglich. Es braucht zuerst eine E-Mail-Adresse.
rule-managed-by-source = Diese Adresse stammt aus einer Kontoquelle und kann hier nicht geändert werden.
rule-endpoint-paused = Der Webhook ist pausiert. Setzen Sie ihn zuerst fort.
rule-unconfirmed-company = Bestätigen Sie jedes bereits vorhandene Unternehmen mit einem Häkchen oder laden Sie eine Datei ohne dieses Unternehmen hoch.

## Error pages

error-page-403 = Kein Zugriff
error-page-404 = Seite nicht gefunden
error-page-429 = Bitte warten Sie einen Moment
error-page-500 = Ein Fehler ist aufgetreten
error-page-503 = Wir sind gleich wieder da
error-page-other = Das hat nicht funktioniert
error-page-home = Zur Startseite

## Times

duration-seconds =
    { $count ->
        [one] 1 Sekunde
       *[other] { $count } Sekunden
    }
duration-minutes = { $count } Minuten
duration-hours = { $count } Stunden
duration-days = { $count } Tage
date-and-time = { $date }, { $time }
error-record-gone = Es wurde nichts geändert, weil dieser Eintrag nicht mehr existiert. Vielleicht hat ihn inzwischen jemand entfernt oder erledigt.
