
## The menu
menu-open = Menü
menu-customers = Kunden
menu-activity = Aktivitäten
menu-setup = Einrichtung
menu-waiting = { $count } ausstehend
nav-shop = Zum Shop

## The search box
search-label = Alles durchsuchen
search-title = Ergebnisse für „{ $words }“
search-hint = Suchen Sie nach Name, E-Mail-Adresse, Telefonnummer, Kundennummer, Ort oder Postleitzahl.
search-nothing = Keine passenden Unternehmen, Benutzer oder Registrierungen.
search-more = Alle Treffer anzeigen

## Lists
list-total =
    { $count ->
        [one] 1 Ergebnis
       *[other] { $count } Ergebnisse
    }
list-total-more-than = Mehr als { $count } Ergebnisse
filter-label = Filter
filter-clear = Filter zurücksetzen
filter-chosen-actor = Die gewählte Person
field-actor = Ausgeführt von
field-tag = Tag
column-about = Betrifft
sort-name-descending = Name, absteigend
sort-account-number = Kundennummer
sort-account-number-descending = Kundennummer, absteigend
locks-title = Gesperrte Adressen
locks-lead = Diese Adressen sind wegen falscher Codes oder Passwörter gesperrt. Öffnen Sie einen Benutzer, um ihn zu entsperren. Eine Adresse ohne Konto wird von selbst wieder entsperrt.
locks-until = Gesperrt bis
locks-none = Keine der zuletzt verwendeten Adressen ist gesperrt.

## Acting on several rows
field-selection = Auswahl
bulk-label = Für die ausgewählten Zeilen
bulk-select = { $name } auswählen
bulk-select-all = Alle Zeilen dieser Seite auswählen
bulk-selected = { $count } ausgewählt
bulk-nothing = Es ist keine Zeile ausgewählt.
bulk-back = Zurück zur Liste
bulk-done =
    { $count ->
        [0] Es wurde nichts geändert.
        [one] Für 1 Zeile ausgeführt.
       *[other] Für { $count } Zeilen ausgeführt.
    }
bulk-refused = { $name } blieb unverändert: { $reason }
bulk-no-effect = Die Aktion ist hier nicht anwendbar oder würde nichts ändern.
bulk-mailed =
    { $count ->
        [0] Niemand erhält eine E-Mail.
        [one] Die Begründung ist an 1 Admin unterwegs.
       *[other] Die Begründung ist an { $count } Admins unterwegs.
    }
bulk-missing =
    { $count ->
        [one] 1 Zeile existiert nicht mehr.
       *[other] { $count } Zeilen existieren nicht mehr.
    }
bulk-do-assign-rep = Betreuer zuweisen
bulk-do-add-tags = Tags hinzufügen
bulk-do-remove-tags = Tags entfernen
bulk-do-suspend = Sperren
bulk-do-restore = Wiederherstellen
bulk-do-unlock = Entsperren
bulk-do-resend-verification = Bestätigungslink erneut senden
bulk-do-disable = Deaktivieren
bulk-do-enable = Aktivieren
bulk-do-approve = Freigeben
bulk-do-assign-registration = Betreuer zuweisen
bulk-lead-assign-rep = Der Betreuer ersetzt bei jedem Unternehmen den bisherigen. Wählen Sie niemanden, bleiben die Unternehmen ohne Betreuer.
bulk-lead-add-tags = Die Unternehmen behalten ihre bisherigen Tags.
bulk-lead-remove-tags = Die Unternehmen behalten ihre übrigen Tags.
bulk-lead-suspend = Die Mitglieder verlieren sofort den Zugang, auch in einem verbundenen Shop. Sie können die Unternehmen später wiederherstellen.
bulk-lead-restore = Die Mitglieder erhalten ihren Zugang zurück.
bulk-lead-unlock = Sperren und Versandlimits dieser Personen werden zurückgesetzt.
bulk-lead-resend-verification = Wer seine Adresse noch nicht bestätigt hat, erhält einen neuen Link.
bulk-lead-disable = Die Personen werden abgemeldet und können erst wieder bestellen oder sich anmelden, wenn Sie ihre Konten aktivieren. Die von ihnen gesendeten Einladungen werden widerrufen.
bulk-lead-enable = Die Personen können sich wieder anmelden.
bulk-lead-approve = Aus jeder Registrierung wird ein Unternehmen mit den beantragten Zahlungsbedingungen, und der Antragsteller wird benachrichtigt.
bulk-lead-assign-registration = Der Betreuer sieht diese Registrierungen und betreut die Unternehmen, die freigegeben werden.
problem-too-many = „{ $field }“ darf höchstens { $max } Einträge haben.
