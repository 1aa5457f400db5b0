
## Approving

approval-with-preset = Als { $preset } freigeben
approval-adjust = Anpassen
approval-other-settings = Mit anderen Einstellungen freigeben
approval-requested = Beantragt wurde: { $terms }.
approval-into = Stattdessen einem bestehenden Unternehmen hinzufügen
approval-into-hint = Der vollständige Name. Der Antragsteller wird Mitglied, und es entsteht kein neues Unternehmen.
approval-into-submit = Diesem Unternehmen hinzufügen
field-add-location = Standort aus dem Antrag hinzufügen
approval-add-location-hint = Sonst erhält die Person den Standort mit derselben Adresse oder den ersten.
notice-merged = Der Antragsteller ist jetzt Mitglied dieses Unternehmens und wird benachrichtigt.
event-registration-merged = In bestehendes Unternehmen aufgenommen
event-rule-applied = Durch Regel freigegeben
mail-kind-added-to-company = Unternehmen hinzugefügt
letter-added-to-company-subject = Sie gehören jetzt bei { $brand } zu { $company }
letter-added-to-company-heading = Ihre Registrierung wurde freigegeben
letter-added-to-company-lead = { $company } hatte bereits ein Konto bei { $brand }. Wir haben Sie daher dort hinzugefügt.
letter-added-to-company-action = Anmelden
letter-added-to-company-note = Die Admins des Unternehmens bestimmen Ihre Rolle und Ihre Standorte.
letter-added-to-company-warning = Falls Sie nicht für dieses Unternehmen arbeiten, kontaktieren Sie uns bitte.

## Presets and rules

nav-presets = Freigabevorlagen
presets-lead = Eine Vorlage gibt einen Antrag mit einem Klick frei, samt Zahlungsbedingungen, Preisen und Steuer. Regeln werden von oben nach unten geprüft.
presets-approval-off = Die Freigabe ist in den Einstellungen ausgeschaltet, daher erhalten neue Unternehmen keine Vorlage.
presets-new = Vorlage hinzufügen
presets-none = Es gibt noch keine Vorlagen.
presets-edit-lead = Früher freigegebene Unternehmen behalten ihre Einstellungen.
presets-no-rule = Keine
presets-certificate-hint = Gibt die Wiederverkäufer-Befreiung jedes Bundesstaats, für den ein Nachweis vorliegt. Eine Regel tut das nie, weil niemand die Datei gelesen hat.
presets-has-rule = Automatisch mit dieser Vorlage freigeben
presets-rule-hint = Wenn alles Folgende zutrifft. Ein Antrag mit möglichem Duplikat wartet immer auf Sie.
presets-rule-countries = Beide Adressen liegen in
presets-rule-answer = Der Antragsteller antwortete
field-preset = Vorlage
field-presets = Vorlagen
field-rule = Regel
field-valid-vat-number = VIES bestätigt die USt-IdNr.
field-exempt-by-certificate = Befreiung laut Nachweis
ask-delete-preset = Vorlage „{ $preset }“ löschen? Damit freigegebene Unternehmen behalten ihre Einstellungen.
notice-preset-deleted = Die Vorlage wurde gelöscht.
problem-no-condition = Eine Regel braucht mindestens eine Bedingung. Sonst würde sie alle freigeben.
event-preset-saved = Freigabevorlage gespeichert
event-preset-deleted = Freigabevorlage gelöscht

## Prices, tax and checkout

commerce-title = Preise, Steuer und Checkout
commerce-settings = Einstellungen
commerce-answers = Antworten im Registrierungsformular
commerce-defaults = Standardwerte des Shops
commerce-edit = Preise, Steuer oder Checkout ändern
commerce-lead-all = Was Sie hier ändern, ändert sich an jedem Standort. Neue Standorte übernehmen die Einstellungen des ersten.
commerce-lead-one = Nur für { $location }.
commerce-differing = Dies sind die Einstellungen von { $location }. Standorte mit anderen Einstellungen: { $count }.
commerce-market = { $name } (B2B-Markt)
commerce-reseller = Wiederverkäufer in { $state }
commerce-reverse-charge = Reverse-Charge (EU)
commerce-deposit = { $percent } % Anzahlung
commerce-catalog-none = Keiner
commerce-catalog-hint = Kataloge, die Sie in Shopify zuweisen, bleiben bestehen und erscheinen hier nicht.
commerce-catalog-standalone = Verbinden Sie einen Shopify-Shop, um einen seiner Kataloge zu wählen.
commerce-catalog-unknown = Der Shop hat seine Kataloge noch nicht gemeldet. Laden Sie die Seite gleich neu.
commerce-catalog-scopes = Damit alle Kataloge und B2B-Märkte erscheinen, geben Sie der Shopify-App diese Berechtigungen: { $scopes }.
commerce-catalog-empty = Der Shop hat keinen aktiven Katalog und keinen B2B-Markt für ausgewählte Standorte.
commerce-tax-exempt-hint = Wählen Sie für einen Nachweis oder eine USt-IdNr. stattdessen die passende Befreiung.
commerce-order-review-hint = Bestellungen kommen in Shopify als Entwürfe an, die Sie abschließen.
commerce-deposit-hint = Der Teil, der bei Bestellung gezahlt wird, von 1 bis 99 Prozent.
field-catalog = Katalog oder B2B-Markt
field-exemptions = Steuerbefreiungen
field-tax-exempt = Gar keine Steuer erheben
field-order-review = Bestellungen prüfen
field-deposit = Anzahlung
notice-commerce-set = Die Einstellungen sind gespeichert. Geänderte Standorte: { $count }.
notice-commerce-unchanged = Es wurde nichts geändert.
problem-malformed-deposit = { $field } muss ein Prozentsatz von 1 bis 99 sein.
problem-deposit-without-terms = Eine Anzahlung setzt andere Zahlungsbedingungen als Zahlung bei Bestellung voraus.
problem-not-in-plan = Der Shopify-Plan des Shops umfasst keine Anzahlungen.
event-commerce-settings-changed = Preise, Steuer oder Checkout geändert
snag-tax-refused = Shopify lehnt die Steuereinstellungen von { $subject } ab: { $detail }
snag-checkout-refused = Shopify lehnt die Bestellprüfung oder die Anzahlung von { $subject } ab: { $detail }
snag-catalog-refused = Shopify lehnt die Änderung des Katalogs von { $subject } ab: { $detail }
snag-metafields-refused = Shopify lehnt die Antworten für die Metafelder des Unternehmens ab: { $detail }
rule-not-development-store = Dies ist kein Entwicklungsshop, daher wurde nichts getestet. Der Selbsttest legt Datensätze an und löscht sie.
rule-preset-outdated = Den Katalog oder die Zahlungsbedingungen dieser Vorlage gibt es im Shop nicht mehr. Bearbeiten Sie die Vorlage, oder geben Sie mit anderen Einstellungen frei.
notice-new-document = Es wurde nichts freigegeben, weil seit dem Öffnen dieser Seite ein Dokument nachgereicht wurde. Bitte lesen Sie es zuerst.
