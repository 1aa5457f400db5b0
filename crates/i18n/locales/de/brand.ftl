## On every page and mail

footer-support = Support
footer-terms-url = AGB
footer-privacy-url = Datenschutz
footer-imprint-url = Impressum

## The admin's page

branding-title = Markenauftritt
branding-details = Name, Farbe und Links
branding-details-lead = Änderungen erscheinen zuerst in der Vorschau. Andere sehen sie erst nach dem Veröffentlichen.
branding-update = Vorschau aktualisieren
branding-name-hint = Ohne Angabe wird der Name aus den Einstellungen verwendet.
branding-accent-hint = Eine Farbe wie #0e5e52. Wo Text mehr Kontrast braucht, wird sie abgedunkelt oder aufgehellt.
branding-support-hint = Eine E-Mail-Adresse, Telefonnummer oder Webseite.
branding-logo = Logo
branding-logo-hint = PNG, JPEG, WebP, GIF oder SVG, bis { $kilobytes } KB. In E-Mails wird ein SVG weggelassen, da nur wenige E-Mail-Programme es anzeigen.
branding-upload = In die Vorschau hochladen
branding-remove-logo = Logo entfernen
branding-preview = Vorschau
branding-is-live = So sehen es alle.
branding-is-draft = Diese Änderungen sind noch nicht veröffentlicht.
branding-light = Hell
branding-dark = Dunkel
branding-mail = E-Mail
branding-publish = Veröffentlichen
branding-discard = Änderungen verwerfen
notice-brand-drafted = Die Vorschau wurde aktualisiert.
notice-brand-published = Der Markenauftritt wurde veröffentlicht.
notice-brand-discarded = Die Änderungen wurden verworfen.
field-brand-name = Name
field-accent = Akzentfarbe
field-support = Support-Kontakt
field-terms-url = Link zu den AGB
field-privacy-url = Link zur Datenschutzerklärung
field-imprint-url = Link zum Impressum
field-logo = Logo
problem-malformed-colour = „{ $field }“ muss eine Farbe wie #0e5e52 sein.
problem-not-image = „{ $field }“ muss ein Bild im Format PNG, JPEG, WebP, GIF oder SVG sein.
problem-too-heavy = „{ $field }“ darf höchstens { $kilobytes } KB groß sein.
problem-malformed-link = „{ $field }“ muss eine vollständige Webadresse ohne Passwort sein, z. B. https://example.com/terms.
problem-damaged-image = „{ $field }“ ist beschädigt oder unvollständig. Exportieren Sie das Bild erneut.
problem-too-many-pixels = „{ $field }“ darf höchstens { $max } Pixel breit oder hoch sein.
problem-nested-too-deeply = „{ $field }“ enthält Elemente, die tiefer als { $max } Ebenen verschachtelt sind. Vereinfachen Sie das Bild oder verwenden Sie ein PNG.
event-brand-published = Markenauftritt veröffentlicht

## The bot check

bot-check-needed = Aus Ihrem Netzwerk kamen viele Anfragen. Schließen Sie die Prüfung im Formular ab und senden Sie es dann erneut.
bot-check-unavailable = Die Prüfung konnte gerade nicht bestätigt werden. Versuchen Sie es in einer Minute erneut.
form-bot-check-script = Diese Prüfung erfordert JavaScript. Ohne JavaScript versuchen Sie es bitte später erneut.
