## The admin's page

shopify-title = Shopify
shopify-connection = Verbindung
shopify-standalone = Es ist kein Shop verbunden, daher läuft das Portal eigenständig. Sobald Sie einen verbinden, werden alle Unternehmen an ihn gesendet.
shopify-shop = Shop
shopify-status = Status
shopify-up = Verbunden
shopify-paused = Pausiert
shopify-unchecked = Noch nicht geprüft
shopify-paused-lead = Die Synchronisierung ist pausiert. { $reason } Es geht nichts verloren: Änderungen werden gesendet, sobald der Shop antwortet.
shopify-version = API-Version
shopify-other-version = Shopify antwortet mit API-Version { $served } statt { $asked }. Aktualisieren Sie Anteroom.
shopify-legacy-accounts = Der Shop verwendet die alten Kundenkonten, mit denen sich B2B-Käufer nicht anmelden können. Stellen Sie sie in Shopify unter Einstellungen, Kundenkonten um.
shopify-no-customer = Der Shop hat noch keinen Kunden. Der Zugriff der App auf Namen und E-Mail-Adressen ließ sich daher nicht prüfen. Legen Sie einen Kunden an und prüfen Sie erneut.
shopify-checked = Zuletzt geprüft
shopify-check = Jetzt prüfen
shopify-compared = Abgeglichen
shopify-never = Nie
shopify-retry = Erneut versuchen
shopify-resync = Neu synchronisieren
shopify-open = In Shopify öffnen
shopify-more-reasons = Weitere: { $count }. Sie erscheinen hier, sobald diese behoben sind.
ask-resync = { $company } mit dem Stand des Portals erneut an Shopify übertragen? Fehlt das Unternehmen dort noch, wird es auch dann angelegt, wenn es bereits ein gleichnamiges gibt.
notice-sync-queued = Das Unternehmen ist zur Synchronisierung vorgemerkt.
notice-shopify-up = Der Shop antwortet, und die App hat die nötigen Zugriffsrechte.

sync-state-not-connected = Nicht verbunden
sync-state-waiting = Ausstehend
sync-state-synced = Synchronisiert
sync-state-conflict = Konflikt
sync-state-failed = Fehlgeschlagen

attention-sync-paused = Die Synchronisierung mit Shopify ist pausiert
attention-sync-conflict = { $count ->
    [one] 1 Unternehmen hat einen Konflikt mit Shopify
   *[other] { $count } Unternehmen haben einen Konflikt mit Shopify
}
attention-sync-failed = { $count ->
    [one] 1 Unternehmen konnte nicht synchronisiert werden
   *[other] { $count } Unternehmen konnten nicht synchronisiert werden
}

## Why syncing is paused

trouble-bad-token = Shopify akzeptiert das Zugriffstoken nicht. Prüfen Sie, ob die App installiert und das Token aktuell ist.
trouble-bad-credentials = Shopify akzeptiert Client-ID und Client-Secret nicht ({ $detail }).
trouble-shop-not-permitted = App und Shop gehören zu verschiedenen Organisationen, daher können keine Client-Zugangsdaten verwendet werden. Erstellen Sie die App in der Organisation des Shops.
trouble-not-installed = Die App ist in diesem Shop nicht installiert. Installieren Sie sie über das Dev Dashboard von Shopify.
trouble-access-denied = Shopify verweigert der App den Zugriff ({ $detail }). Prüfen Sie ihre Scopes und ihren Zugriff auf Kundendaten.
trouble-frozen = Der Shop ist eingefroren. Meist liegt das an einer unbezahlten Rechnung.
trouble-locked = Shopify hat den Shop gesperrt. Wenden Sie sich an den Shopify-Support.
trouble-no-such-shop = Unter dieser Adresse gibt es keinen Shop. Verwenden Sie seine Domain unter myshopify.com.
trouble-missing-scope = Der App fehlt der Scope { $detail }. Fügen Sie ihn hinzu und genehmigen Sie die Änderung im Shop.
trouble-other-shop = In den Einstellungen steht ein anderer Shop als { $detail }, mit dem dieses Portal synchronisiert. Korrigieren Sie sie oder führen Sie `anteroom shopify switch` aus, um alle Unternehmen an den neuen Shop zu senden.
trouble-unreachable = Der Shop ist nicht erreichbar: { $detail }.

webhooks-subscribed = Änderungen aus Shopify kommen per Webhook an; andernfalls dauert es höchstens { $pass }.
webhooks-no-secret = Bis Änderungen aus Shopify ankommen, dauert es höchstens { $pass }. Webhooks erfordern das Client-Secret der App, aus diesem Bereich oder aus ANTEROOM_SHOPIFY__CLIENT_SECRET.
webhooks-no-public-url = Bis Änderungen aus Shopify ankommen, dauert es höchstens { $pass }. Webhooks erfordern eine öffentliche https-Adresse in ANTEROOM_PUBLIC_URL.
webhooks-failed = Bis Änderungen aus Shopify ankommen, dauert es höchstens { $pass }. Webhooks konnten nicht abonniert werden: { $detail }.

## What is out of step. $subject is a person or a location; $detail is mostly Shopify's own words.

snag-interrupted = Der letzte Versuch wurde abgebrochen: { $detail }.
snag-deleted-in-shopify = Das Unternehmen wurde in Shopify gelöscht und daher hier archiviert. Beim Wiederherstellen wird es dort neu angelegt.
snag-name-taken = In Shopify gibt es bereits ein anderes Unternehmen mit diesem Namen. Benennen Sie eines der beiden um oder synchronisieren Sie neu, um dieses zusätzlich anzulegen.
snag-company-refused = Shopify lehnt das Unternehmen ab: { $detail }
snag-location-refused = Shopify lehnt den Standort { $subject } ab: { $detail }
snag-shipping-refused = Shopify lehnt die Lieferadresse von { $subject } ab: { $detail }
snag-billing-refused = Shopify lehnt die Rechnungsadresse von { $subject } ab: { $detail }
snag-terms-refused = Shopify lehnt die Zahlungsbedingungen von { $subject } ab: { $detail }
snag-terms-unknown = Der Shop bietet die Zahlungsbedingungen von { $subject } nicht an. Wählen Sie andere.
snag-location-kept = Shopify behält einen Standort, der hier entfernt wurde ({ $detail }). Eine Neusynchronisierung holt ihn ins Portal zurück.
snag-contact-elsewhere = { $subject } ist in Shopify Kontakt von { $detail }, und Shopify erlaubt nur ein Unternehmen je Kunde. Hier bleibt die Person Mitglied. Für dieses Unternehmen kann sie erst bestellen, wenn Sie sie hier oder in Shopify aus { $detail } entfernen und es erneut versuchen. Unternehmensadmins lassen sich nur hier entfernen. Soll sie für beide bestellen, fügen Sie sie diesem Unternehmen mit einer anderen E-Mail-Adresse hinzu.
snag-address-in-use = { $subject } ist in Shopify die Adresse eines anderen Kunden. Geben Sie diesem Kunden dort eine andere Adresse und versuchen Sie es erneut, oder ändern Sie hier die Adresse des Mitglieds.
snag-contact-refused = Shopify lehnt den Kontakt { $subject } ab: { $detail }
snag-role-refused = Shopify lehnt eine Rolle für { $subject } ab: { $detail }
snag-revocation-refused = Shopify lehnt es ab, eine Rolle zu entziehen: { $detail } Entfernen Sie die Rolle in Shopify und versuchen Sie es erneut.
snag-admin-removed = { $subject } wurde in Shopify entfernt, bleibt hier aber Admin dieses Unternehmens. Entfernen Sie die Person auch hier oder synchronisieren Sie neu, um sie dort wieder hinzuzufügen.
snag-contact-left-out = Der Shopify-Kunde { $detail } ist hier kein Mitglied: Seine E-Mail-Adresse fehlt oder gehört einem Portal-Admin, einem gelöschten Benutzer oder einem anderen Kontakt.

## What a company is told

store-shipping-refused = Unser Shop konnte die Lieferadresse von { $location } nicht übernehmen. Bitte korrigieren Sie sie. Grund: { $detail }
store-billing-refused = Unser Shop konnte die Rechnungsadresse von { $location } nicht übernehmen. Bitte korrigieren Sie sie. Grund: { $detail }
store-correct = Adresse korrigieren
store-cannot-order = Kann nicht bestellen
store-contact-elsewhere = In unserem Shop gehört diese Adresse zu einem anderen Unternehmen. Laden Sie die Person mit einer anderen Adresse ein oder bitten Sie uns, diese zu übertragen.
locations-archived = Archivierte Standorte
locations-archived-lead = Diese Standorte wurden im Shop gelöscht. Beim Wiederherstellen wird ein Standort erneut dorthin gesendet; seine Mitglieder werden nicht wieder zugewiesen.
notice-location-restored = Der Standort wurde wiederhergestellt.

## Revoking roles. The first four follow a question, when a store is connected.

revocation-company = Ihre Rollen in Shopify werden mit der nächsten Synchronisierung entzogen; bis dahin können sie dort bestellen. Wird das Unternehmen wiederhergestellt, erhalten sie die Rollen zurück.
revocation-disable = Die Rollen der Person in Shopify werden mit der nächsten Synchronisierung entzogen; bis dahin kann sie dort bestellen. Wird das Konto aktiviert, erhält sie die Rollen zurück.
revocation-delete = Die nächste Synchronisierung entfernt die Person in Shopify aus ihrem Unternehmen; bis dahin kann sie dort bestellen. Wird das Konto wiederhergestellt, wird sie mit denselben Rollen wieder hinzugefügt.
revocation-erase = Die nächste Synchronisierung entfernt die Person in Shopify aus ihrem Unternehmen. Der Kunde und seine Bestellungen bleiben dort erhalten.
revocation-pending = Rollen noch nicht entzogen
revocation-pending-company = Einige Rollen sind in Shopify noch nicht entzogen. Wer hier den Zugang verloren hat, kann dort womöglich noch bestellen.
revocation-pending-user = Die Rollen dieser Person sind in Shopify noch nicht entzogen. Sie kann dort womöglich noch bestellen. Die Shopify-Seite zeigt den Stand der Synchronisierung.
attention-revocations = { $count ->
    [one] 1 Unternehmen hat Rollen, die in Shopify noch nicht entzogen sind
   *[other] { $count } Unternehmen haben Rollen, die in Shopify noch nicht entzogen sind
}

## Payment terms and the store's limits

terms-pay-at-checkout = Zahlung bei Bestellung
attention-unreviewed-credit = Wer sich registriert, kann ein Zahlungsziel wählen und ungeprüft in Shopify bestellen. Schalten Sie unter „Einstellungen“ die Freigabe ein, um jedes Unternehmen zuerst freizugeben.
problem-location-full = { $location } ist voll: Der Shop erlaubt 50 Mitglieder je Standort, und Unternehmensadmins zählen an jedem mit. Entfernen Sie zuerst jemanden von diesem Standort.
rule-location-full = Ein Standort dieser Einladung hat bereits die 50 Mitglieder, die der Shop erlaubt. Bitten Sie das Unternehmen, Platz zu schaffen, und nehmen Sie die Einladung dann erneut an.
