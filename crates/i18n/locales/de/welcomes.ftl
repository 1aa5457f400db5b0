## Welcome mails

welcomes-title = Willkommens-E-Mails
welcomes-new = Willkommens-E-Mail schreiben
welcomes-edit = Willkommens-E-Mail bearbeiten
welcomes-none = Es wurde noch keine Willkommens-E-Mail geschrieben. Damit sagen Sie Ihren Kunden in eigenen Worten, dass sie sich anmelden können.
welcomes-reminder = Erinnerung
welcomes-sent = Gesendete E-Mails
welcomes-state-draft = Entwurf
welcomes-state-sending = Wird gesendet
welcomes-state-paused = Pausiert
welcomes-state-finished = Abgeschlossen

welcomes-mail = Die E-Mail
welcomes-form-lead = Beim Speichern wird nichts gesendet. Auf der nächsten Seite sehen Sie die Empfänger und können sich eine Test-E-Mail senden.
welcomes-suggested-subject = Ihr Großhandelskonto bei { $brand } ist bereit
welcomes-suggested-body =
    Guten Tag { $first_name },

    wir sind mit unseren Großhandelskonten in ein neues Portal umgezogen. Das Konto von { $company } steht dort für Sie bereit.

    Melden Sie sich mit dieser E-Mail-Adresse an, um loszulegen.

    { $brand }
welcomes-reminder-subject = Erinnerung: { $subject }
welcomes-body-hint = Diese Platzhalter werden für jede Person ersetzt, auch im Betreff: { $names }
welcomes-pace-hint = Bleiben Sie deutlich unter den Limits Ihres E-Mail-Anbieters, auch unter dem Tageslimit, damit Anmeldecodes weiterhin ankommen.
welcomes-narrow = Nur einige davon
welcomes-company-hint = Wörter aus dem Namen oder die Kundennummer.
welcomes-include-welcomed = Auch Personen, die schon eine andere Willkommens-E-Mail erhalten haben
welcomes-save = Speichern und Vorschau anzeigen
welcomes-drafted = Der Entwurf wurde gespeichert. Es wurde nichts gesendet.
welcomes-group-not-signed-in = Mitglieder, die sich noch nicht angemeldet haben
welcomes-group-imported = Importierte Mitglieder, die sich noch nicht angemeldet haben
welcomes-group-everyone = Alle Mitglieder
field-subject = Betreff
field-body = Text
field-per-hour = E-Mails pro Stunde
field-group = Senden an
problem-unknown-placeholder = { $name } ist kein Platzhalter. Korrigieren Sie die Schreibweise oder entfernen Sie die geschweiften Klammern.

welcomes-sending = Versand
welcomes-reminded = Alle, denen die frühere E-Mail gesendet wurde und die sich seitdem nicht angemeldet haben
welcomes-pace = Höchstens { $rate }
welcomes-time-left = Benötigte Zeit
welcomes-example = Hier mit den Namen eines Empfängers. Jede Person erhält ihre eigenen.
welcomes-button-follows = Auf den Text folgt eine Schaltfläche, die zur Anmeldeseite führt.
welcomes-test = Test an mich senden
welcomes-test-queued = Eine Test-E-Mail ist unterwegs an { $email }.
welcomes-start = Versand starten
welcomes-ask-start =
    Diese Willkommens-E-Mail an { $count ->
        [one] 1 Person
       *[other] { $count } Personen
    } senden? Sie können den Versand pausieren, aber gesendete E-Mails lassen sich nicht zurückholen.
welcomes-started = Der Versand hat begonnen.
welcomes-pause = Pausieren
welcomes-paused = Der Versand ist pausiert.
welcomes-resume = Versand fortsetzen
welcomes-retry = Fehlgeschlagene E-Mails erneut senden
welcomes-refresh = Zahlen aktualisieren
welcomes-remind = Alle erinnern, die sich nicht angemeldet haben
welcomes-ask-delete = Diesen Entwurf löschen?
welcomes-deleted = Der Entwurf wurde gelöscht.
welcomes-some-failed = Einige E-Mails konnten nicht gesendet werden. Die Gründe stehen unter „Fehlgeschlagen“. Wenn Sie den Versand fortsetzen, wird es erneut versucht.
welcomes-many-bounced = Viele E-Mails waren unzustellbar. Prüfen Sie die Gründe unter „Unzustellbar“, bevor Sie den Versand fortsetzen.
rule-welcome-sending = Eine andere Willkommens-E-Mail wird gerade versendet. Pausieren Sie deren Versand oder warten Sie ihn ab, damit beide zusammen nicht die Limits Ihres E-Mail-Anbieters überschreiten.
rule-no-recipients = Niemand entspricht der Empfängerauswahl dieser Willkommens-E-Mail.

welcomes-recipients = Empfänger
welcomes-status-waiting = Ausstehend
welcomes-status-sent = Gesendet, nicht angemeldet
welcomes-status-signed-in = Angemeldet
welcomes-status-bounced = Unzustellbar
welcomes-status-failed = Fehlgeschlagen
welcomes-mailed-at = Gesendet
welcomes-nobody = In dieser Liste steht niemand.

letter-merchant-welcome-subject = { $subject }
letter-merchant-welcome-heading = { $subject }
letter-merchant-welcome-lead = { $body }
letter-merchant-welcome-action = Anmelden
letter-merchant-welcome-note = Melden Sie sich mit der Adresse an, an die diese E-Mail gesendet wurde.
letter-merchant-welcome-warning = Sie erhalten diese E-Mail, weil bei { $brand } ein Großhandelskonto mit dieser Adresse besteht.
mail-kind-merchant-welcome = Willkommens-E-Mail
lane-bulk-mail = Bestätigungslinks aus Importen
lane-welcomes = Willkommens-E-Mails
event-welcome-started = Versand der Willkommens-E-Mail gestartet
event-welcome-paused = Versand der Willkommens-E-Mail pausiert
