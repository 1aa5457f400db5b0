
## The merchant's team
staff-title = Mitarbeiter
staff-invite = Mitarbeiter einladen
staff-invite-lead = Die Person erhält eine E-Mail mit einem Link, der ihre Adresse bestätigt. Danach meldet sie sich auf der Anmeldeseite für Admins an.
staff-invited = Eingeladen
staff-roles = Was jede Rolle darf
staff-role-title = Rolle in Ihrem Team
staff-change-role = Rolle ändern
staff-role-owner = Inhaber
staff-role-manager = Manager
staff-role-rep = Betreuer
staff-role-support = Support
staff-may-owner = Alles, einschließlich Mitarbeitern, Einstellungen, API-Schlüsseln und Integrationen.
staff-may-manager = Unternehmen, Benutzer, Registrierungen, Zahlungsbedingungen, Importe und Berichte.
staff-may-rep = Sieht und betreut nur die eigenen Unternehmen und Registrierungen. Kann weder freigeben noch sperren noch Zahlungsbedingungen ändern.
staff-may-support = Sieht Unternehmen und Benutzer, entsperrt Benutzer, sendet ihre E-Mails erneut und kann die Einkäuferansicht nutzen.
event-staff-invited = Mitarbeiter eingeladen
event-staff-role-changed = Mitarbeiterrolle geändert
mail-kind-staff-invitation = Mitarbeitereinladung
letter-staff-invitation-subject = Ihre Einladung ins Team von { $brand }
letter-staff-invitation-heading = Treten Sie dem Team von { $brand } bei
letter-staff-invitation-lead = Sie haben Zugang zum Admin-Bereich von { $brand } mit der Rolle „{ $role }“ erhalten. Bestätigen Sie diese Adresse und melden Sie sich dann damit an.
letter-staff-invitation-action = Adresse bestätigen
letter-staff-invitation-note = Der Link ist { $lifetime } gültig.
letter-staff-invitation-warning = Falls Sie das nicht erwartet haben, ignorieren Sie diese E-Mail.
topic-administration = Verwaltung: Mitarbeiter, Schlüssel, Einstellungen und Datenexporte

## Viewing as a buyer
view-as-start = Ansehen als
view-as-end = Ansicht beenden
view-as-banner = Sie sehen das Portal bis { $until } als { $name }. Hier lässt sich nichts ändern.
rule-read-only-view = Es wurde nichts geändert, da Sie in der Einkäuferansicht sind. Nehmen Sie die Änderung im Admin-Bereich vor.
rule-view-ended = Diese Ansicht ist nicht verfügbar. Ihre Zeit ist abgelaufen, oder der Benutzer oder das Unternehmen ist nicht mehr aktiv.
event-view-as-started = Ansicht als diese Person begonnen
event-view-as-ended = Ansicht als diese Person beendet
setting-logins-view-as-seconds = Dauer der Einkäuferansicht

## API keys
key-title = API-Schlüssel
key-lead = Mit einem Schlüssel kann ein Programm, etwa Ihr ERP, Unternehmen lesen und ändern.
key-reference = API-Referenz öffnen
key-new = Neuer API-Schlüssel
key-create = Schlüssel erstellen
key-created = Ihr neuer Schlüssel
key-shown-once = Kopieren Sie ihn jetzt. Er wird nicht gespeichert und kann daher nicht erneut angezeigt werden.
key-none = Noch keine API-Schlüssel.
key-named = API-Schlüssel: { $name }
key-last-used = Zuletzt verwendet
key-never = Nie
key-terms = { $role }, bis zu { $rate } Anfragen pro Minute
key-name-hint = Wofür er verwendet wird. Dieser Name erscheint im Audit-Protokoll.
key-role-hint = Kein Schlüssel kann Mitarbeiter oder Schlüssel verwalten. Ein Schlüssel mit der Rolle „Betreuer“ sieht nur die Unternehmen des unten gewählten Betreuers.
key-state-active = Aktiv
key-state-expired = Abgelaufen
key-state-revoked = Widerrufen
field-name = Name
field-api-key = API-Schlüssel
field-expires = Letzter Tag
field-requests-per-minute = Anfragen pro Minute
field-idempotency-key = Idempotency-Key
field-updated-since = Geändert seit
ask-revoke-key = { $name } widerrufen? Das Programm, das den Schlüssel verwendet, funktioniert ab sofort nicht mehr. Das lässt sich nicht rückgängig machen.
notice-key-revoked = Der Schlüssel wurde widerrufen.
error-too-many-key-requests = Mit diesem API-Schlüssel wurden zu viele Anfragen gestellt. Warten Sie { $wait } und versuchen Sie es dann erneut.
rule-idempotency-key-reused = Dieser Idempotency-Key wurde bereits für eine andere Anfrage verwendet.
problem-past-time = „{ $field }“ darf nicht in der Vergangenheit liegen.
problem-malformed-time = „{ $field }“ muss ein Zeitpunkt mit Zeitzone sein, etwa 2026-01-31T08:00:00Z.
problem-rep-of-other-role = Nur ein Schlüssel mit der Rolle „Betreuer“ kann einen Betreuer haben.
problem-no-such-owner = Kein aktiver Inhaber hat diese E-Mail-Adresse.
problem-no-such-api-key = Diese ID oder dieser Name passt nicht zu genau einem nicht widerrufenen Schlüssel.
problem-staff-address = Diese Adresse gehört einem Mitarbeiter, und Mitarbeiter können keinem Unternehmen beitreten.
problem-deleted-user = Diese Adresse gehört einem gelöschten Benutzer. Stellen Sie ihn zuerst wieder her.
event-api-key-created = API-Schlüssel erstellt
event-api-key-revoked = API-Schlüssel widerrufen

## Personal data
data-title = Personenbezogene Daten
data-lead = Eine Datei mit allem, was das Portal über Sie gespeichert hat.
data-lead-staff = Eine Datei mit allem, was das Portal über diese Person gespeichert hat. Notizen zu ihrem Unternehmen sind nicht enthalten.
data-download = Daten herunterladen
event-personal-data-exported = Personenbezogene Daten heruntergeladen
