
## The company page of the admin panel
ordering-title = Kann das Unternehmen bestellen?
ordering-yes = Ja. Das Unternehmen ist aktiv, in Ihrem Shop angelegt und hat jemanden, der bestellen kann.
ordering-suspended = Nein. Das Unternehmen ist gesperrt, daher können die Mitglieder es nicht nutzen.
ordering-reason = Begründung: { $reason }
ordering-archived = Nein. Das Unternehmen ist archiviert, daher sehen die Mitglieder es nicht mehr.
ordering-no-buyer = Nein. Es hat kein aktives, bestätigtes Mitglied mit einem Standort, für den es bestellen kann.
ordering-no-address = Ein Standort hat noch keine Lieferadresse.
ordering-no-store = Nicht über dieses Portal, da kein Shopify-Shop verbunden ist.
ordering-not-in-store = Nein. Das Unternehmen ist nicht in Ihrem Shopify-Shop. Der Grund steht unten im Abschnitt „Shopify“.
ordering-no-contact-in-store = Nein. Noch ist kein Mitglied in Ihrem Shopify-Shop als Kontakt des Unternehmens angelegt.
ordering-sync-paused = Die Synchronisierung mit Shopify ist pausiert, daher sind die letzten Änderungen nicht im Shop angekommen.
ordering-sync-trouble = Nicht alles konnte synchronisiert werden, daher können manche Mitglieder womöglich nicht bestellen. Der Grund steht unten im Abschnitt „Shopify“.
account-title = Konto
account-edit = Konto bearbeiten
account-lead = Die Mitglieder des Unternehmens sehen die Kundennummer und den Betreuer, aber nicht die Tags.
account-number-hint = Ihre eigene Nummer für diesen Kunden. Jede Nummer kann nur einmal vergeben werden.
account-tags-hint = Trennen Sie Tags durch Kommas.
account-timeline = Verlauf
account-all-activity = Alles anzeigen
account-see-all = Alle { $count } anzeigen
field-account-number = Kundennummer
field-tags = Tags
field-rep = Betreuer
problem-account-number-taken = Ein anderes Unternehmen hat diese Kundennummer.
problem-tag-too-long = Ein Tag darf höchstens { $max } Zeichen lang sein.
problem-no-such-rep = Der Betreuer muss aktiv sein und die Rolle Inhaber, Manager oder Betreuer haben.
rep-none = Kein Betreuer
rep-title = Zuständigkeit
rep-assign = Betreuer zuweisen
rep-application-lead = Der Betreuer sieht diese Registrierung und betreut nach der Freigabe das Unternehmen.
rep-yours = Ihr Kontakt bei { $brand }
approval-open-company = Unternehmen öffnen
terms-set-all = Für alle Standorte festlegen
locations-count =
    { $count ->
        [one] 1 Standort
       *[other] { $count } Standorte
    }
notice-terms-set =
    { $count ->
        [0] Alle Standorte hatten diese Zahlungsbedingungen bereits.
        [one] Die Zahlungsbedingungen von 1 Standort wurden geändert.
       *[other] Die Zahlungsbedingungen von { $count } Standorten wurden geändert.
    }
event-account-number-changed = Kundennummer geändert
event-tags-changed = Tags geändert
event-rep-changed = Betreuer geändert
event-registration-assigned = Registrierung zugewiesen

## Notes
notes-title = Notizen
notes-heading = Interne Notizen
notes-lead = Nur Ihre Mitarbeiter sehen sie.
notes-add = Notiz hinzufügen
notes-all = Alle Notizen anzeigen
field-text = Notiz
ask-delete-note = Diese Notiz löschen? Das lässt sich nicht rückgängig machen.
notice-note-added = Die Notiz wurde hinzugefügt.
notice-note-deleted = Die Notiz wurde gelöscht.
event-note-added = Notiz hinzugefügt
event-note-deleted = Notiz gelöscht

## Suspending
suspend-title = Unternehmen sperren
suspend-reason-hint = Nur Ihre Mitarbeiter sehen sie, sofern Sie sie nicht per E-Mail senden lassen.
field-notify = Begründung per E-Mail an die Unternehmensadmins senden
notice-suspended =
    { $count ->
        [0] Das Unternehmen wurde gesperrt. Niemand erhält eine E-Mail.
        [one] Das Unternehmen wurde gesperrt. Die Begründung ist an 1 Admin unterwegs.
       *[other] Das Unternehmen wurde gesperrt. Die Begründung ist an { $count } Admins unterwegs.
    }
event-suspension-reason-given = Begründung der Sperre
mail-kind-company-suspended = Unternehmen gesperrt
letter-company-suspended-subject = { $company } wurde bei { $brand } gesperrt
letter-company-suspended-heading = Das Konto Ihres Unternehmens ist gesperrt
letter-company-suspended-lead = { $brand } hat das Konto von { $company } gesperrt. Die Begründung: { $reason }
letter-company-suspended-note = Bis es wiederhergestellt ist, kann niemand für das Unternehmen bestellen oder dessen Seiten öffnen.
letter-company-suspended-warning = Bei Fragen wenden Sie sich bitte an uns.

## Many locations and people
locations-yours = Einer Ihrer Standorte
billing-title = Gemeinsame Rechnungsadresse
billing-lead = Neue Standorte erhalten zunächst diese Adresse. Um sie überall zu ändern, bearbeiten Sie einen Standort und teilen Sie dann dessen Rechnungsadresse.
billing-share = Rechnungsadresse teilen
billing-apply = Für alle Standorte übernehmen
billing-stop = Nicht mehr teilen
field-location-id = Standort
field-location-ids = Standorte
field-is-main-contact = Hauptkontakt
ask-share-billing = Rechnungsadresse von { $location } für alle Standorte übernehmen? Sie ersetzt die bisherigen.
ask-apply-billing = Diese Rechnungsadresse für alle Standorte übernehmen? Sie ersetzt die bisherigen.
notice-billing-shared = Alle Standorte haben jetzt diese Rechnungsadresse.
rule-invitation-to-inactive-company = Einem gesperrten oder archivierten Unternehmen kann niemand beitreten. Stellen Sie es wieder her, bevor Sie jemanden einladen.
rule-no-billing-address = Dieser Standort hat keine Rechnungsadresse, die geteilt werden könnte.
event-billing-address-shared = Rechnungsadresse geteilt
event-billing-address-unshared = Rechnungsadresse nicht mehr geteilt
field-all-locations = Alle Standorte
team-all-locations = Alle Standorte, auch später hinzugefügte
team-more-locations =
    { $count ->
        [one] { $names } und 1 weiterer
       *[other] { $names } und { $count } weitere
    }
picker-search = Standort suchen
picker-find = Suchen
picker-hint = Suchen Sie nach Name, Ort oder Postleitzahl. Ihre Auswahl bleibt erhalten.
picker-more = Nur die ersten { $count } werden angezeigt. Die übrigen finden Sie über die Suche. Ihre Auswahl bleibt erhalten, und ein Mitglied behält die nicht angezeigten Standorte.
invite-many-title = Mehrere Personen auf einmal einladen
invite-many-hint = Fügen Sie bis zu { $max } Adressen aus einer Tabelle oder E-Mail ein. Alle erhalten dieselbe Rolle und dieselben Standorte.
invite-many-send = Einladungen senden
invite-many-sent =
    { $count ->
        [0] Es wurde keine Einladung gesendet.
        [one] 1 Einladung ist unterwegs.
       *[other] { $count } Einladungen sind unterwegs.
    }
invite-many-skipped = Ausgelassen, da bereits Mitglied oder schon eingeladen ({ $count }): { $addresses }.
invite-many-postponed = Wegen des Limits für Einladungen wurden die übrigen nicht gesendet ({ $count }). Sie stehen noch im Formular. Warten Sie { $wait } und senden Sie sie dann.
field-emails = E-Mail-Adressen
problem-not-addresses = Es wurde nichts gesendet, da dies keine E-Mail-Adressen sind: { $entries }
