## Amounts. The currency is a code, such as USD.

money = { $amount } { $currency }
field-amount = Betrag
field-currency = Währung
problem-malformed-amount = „{ $field }“ muss ein Betrag sein, z. B. 2500 oder 2500,50.
problem-zero-amount = „{ $field }“ muss größer als null sein.
problem-unknown-currency = „{ $field }“ muss ein Währungscode sein, z. B. USD oder EUR.
role-finance = Buchhalter

## Going to the store

order-now = Jetzt bestellen
order-which-location = Für welchen Standort ist diese Bestellung?
order-choose = Bestellen
order-for = Bestellen für { $location }
order-location-unavailable = Im Shop noch nicht für Sie verfügbar
order-location-gone = Für diesen Standort können Sie derzeit nicht bestellen.
order-back = Zurück zur Übersicht
order-demo = Dies ist eine Demo, und es ist kein Shop verbunden. Mit einem Shop öffnet diese Schaltfläche ihn.
order-obstacle-no-store = Mit diesem Portal ist kein Shop verbunden, daher können Sie von hier aus nicht bestellen.
order-obstacle-staff = Mitarbeiter können den Shop nicht als Einkäufer öffnen.
order-obstacle-finance = Ihre Rolle bei { $company } ist „Buchhalter“. Sie können Bestellungen und Salden einsehen, aber nicht bestellen.
order-obstacle-no-location = Sie haben keinen Standort, für den Sie bestellen können. Bitten Sie einen Admin von { $company }, Ihnen einen zuzuweisen.
order-obstacle-waiting = Ihr Konto für { $company } wird im Shop noch eingerichtet. Das dauert meist weniger als eine Minute.
order-obstacle-other-company = Im Shop gehört Ihre E-Mail-Adresse zu einem anderen Unternehmen, und sie kann nur zu einem gehören. Um für { $company } zu bestellen, lassen Sie sich von einem Admin unter einer zweiten Adresse einladen oder kontaktieren Sie uns.
order-obstacle-no-role = Der Shop lässt Sie hier derzeit nicht für { $company } bestellen. Bitte kontaktieren Sie uns.
rule-store-silent = Der Shop antwortet gerade nicht. Bitte versuchen Sie es in einigen Minuten erneut.

## Why orders or figures cannot be shown

gap-no-store = Es ist kein Shop verbunden, daher gibt es keine Bestellungen anzuzeigen.
gap-no-orders = Der Shop gibt seine Bestellungen nicht an dieses Portal weiter.
gap-loading = Die Bestellungen werden noch aus dem Shop abgerufen. Summen erscheinen, sobald alle vorliegen.
gap-no-history = Es wird keine Summe angezeigt, weil der Shop nur die Bestellungen der letzten 60 Tage weitergibt und eine Summe ohne die älteren zu niedrig sein könnte.
gap-no-terms = Es wird kein Saldo angezeigt, weil der Shop nicht weitergibt, wann Zahlungen fällig sind.
gap-remedy = Geben Sie der App in Shopify die Berechtigung { $scope }.
orders-stale = Der Shop war zuletzt nicht erreichbar, daher fehlen hier möglicherweise Änderungen seit dem { $when }.

## Orders

nav-orders = Bestellungen
orders-recent = Letzte Bestellungen
orders-all = Alle Bestellungen
orders-none = Es gibt noch keine Bestellungen.
orders-own-only = Sie sehen die Bestellungen, die Sie selbst aufgegeben haben.
order-filter-awaiting-review = Wartet auf Prüfung
order-filter-unpaid = Unbezahlt
order-filter-overdue = Überfällig
order-filter-settled = Ausgeglichen
order-filter-cancelled = Storniert
order-column = Bestellung
order-title = Bestellung { $name }
order-date = Datum
order-po = Bestellreferenz { $number }
order-po-number = Bestellreferenz
order-buyer = Bestellt von
order-payment = Zahlung
order-delivery = Lieferung
order-due = Fällig am { $date }
order-outstanding = Offener Betrag
order-refund-due = Ausstehende Erstattung
order-item = Artikel
order-quantity = Menge
order-ordered = { $count } bestellt
order-price = Einzelpreis
order-discount = Rabatt
order-subtotal = Zwischensumme
order-shipping = Versand
order-tax = Steuern
order-tax-included = Enthaltene Steuern
order-total = Gesamtbetrag
order-refunded = Erstattet
order-no-lines = Der Shop gibt die Artikel dieser Bestellung gerade nicht weiter.
order-pay = Bezahlen
order-again = Erneut bestellen
order-again-impossible = Die Produkte dieser Bestellung lassen sich von hier aus nicht in den Warenkorb legen.
order-status-placed = Aufgegeben
order-status-cancelled = Storniert
order-status-test = Testbestellung
order-status-awaiting-review = Wartet auf Prüfung
order-status-invoice-sent = Rechnung gesendet
order-about-cancelled = Diese Bestellung wurde storniert. Sie wird weder auf den Saldo noch auf ein Budget angerechnet.
order-about-test = Dies ist eine Testbestellung. Sie wird weder auf den Saldo noch auf ein Budget angerechnet.
order-about-awaiting-review = Diese Bestellung wartet auf die Prüfung durch den Verkäufer. Bis sie bestätigt ist, wird sie weder auf den Saldo noch auf ein Budget angerechnet.
order-about-invoice-sent = Der Verkäufer hat per E-Mail eine Rechnung mit einem Link zum Abschließen dieser Bestellung gesendet. Bis zum Abschluss wird sie weder auf den Saldo noch auf ein Budget angerechnet.
payment-status-pending = Unbezahlt
payment-status-authorized = Autorisiert
payment-status-partially-paid = Teilweise bezahlt
payment-status-paid = Bezahlt
payment-status-partially-refunded = Teilweise erstattet
payment-status-refunded = Erstattet
payment-status-voided = Zahlung storniert
payment-status-expired = Zahlung abgelaufen
delivery-status-unfulfilled = Nicht versandt
delivery-status-in-progress = In Vorbereitung
delivery-status-on-hold = Zurückgestellt
delivery-status-partially-fulfilled = Teilweise versandt
delivery-status-fulfilled = Versandt
shipment-title = Sendungen
shipment-shipped = Versandt am { $date }
shipment-expected = Voraussichtlich am { $date }
shipment-delivered = Zugestellt am { $date }
shipment-track = Sendung verfolgen

## The balance

nav-balance = Saldo
balance-open = Offen
balance-overdue = Überfällig
balance-next = Als Nächstes fällig
balance-next-on = Als Nächstes fällig, am { $date }
balance-nothing = Es sind keine Beträge offen.
balance-in-credit = Ein negativer Betrag ist eine Erstattung, die noch auszuzahlen ist.
balance-by-location = Nach Standort
balance-other-location = Anderer Standort
balance-details = Details und Offene-Posten-Liste
statement-title = Offene-Posten-Liste
statement-lead = Offene Posten bei { $brand } zum { $date }
statement-due = Fällig
statement-no-date = Ohne Fälligkeitsdatum
statement-print = Drucken
statement-part = Diese Seite zeigt { $shown } der { $count } offenen Posten. Die Summen und der Export enthalten alle.

## Budgets and credit limits

nav-budgets = Budgets
budgets-lead = Ein Budget erfasst die Bestellungen, die ein Standort in einem Kalendermonat, -quartal oder -jahr aufgibt, einschließlich Versand und Steuern.
budgets-none = Kein Standort hat ein Budget.
budgets-none-own = Keiner Ihrer Standorte hat ein Budget.
budgets-all = Alle Budgets
budget-title = Budget
budget-none = Dieser Standort hat kein Budget.
budget-set = Budget festlegen
budget-change = Budget ändern
budget-remove = Budget entfernen
budget-remove-ask = Das Budget von { $location } entfernen? Es löst dann keine E-Mails mehr aus und hält keine Bestellungen mehr zurück.
budget-form-lead = Die Admins des Unternehmens erhalten eine E-Mail, wenn 80 % und 100 % des Budgets verbraucht sind.
field-period = Zeitraum
budget-period-monthly = Monatlich
budget-period-quarterly = Vierteljährlich
budget-period-yearly = Jährlich
budget-until = { $period }, bis { $date }
budget-currency-hint = Ein Code wie USD oder EUR.
field-hold-orders = Neue Bestellungen zur Prüfung zurückhalten, sobald das Budget überschritten ist
budget-hold-hint = Sie gehen dann bis zum Beginn des nächsten Zeitraums zur Prüfung an den Verkäufer. Das gilt ab der nächsten Bestellung. Die Bestellung, die das Budget überschreitet, lässt sich damit nicht aufhalten.
budget-holds = bei Überschreitung geht die nächste Bestellung zur Prüfung
notice-budget-set = Das Budget wurde gespeichert.
notice-budget-removed = Das Budget wurde entfernt.
meter-used = { $used } von { $limit }
meter-left = { $amount } verfügbar
meter-over = Um { $amount } überschritten
meter-partial = Bestellungen in einer anderen Währung werden nicht mitgezählt.
meter-converted = Bestellungen in einer anderen Währung zählen zum Wechselkurs des Shops.
chart-caption = Bisherige Ausgaben in diesem Zeitraum, in { $currency }
chart-spent = Ausgegeben
chart-over = Über Budget
credit-title = Kreditlimit
credit-lead = Solange der offene Saldo über dem Limit liegt, gehen neue Bestellungen zur Prüfung an den Verkäufer. Das gilt ab der nächsten Bestellung. Die Bestellung, die das Limit überschreitet, lässt sich damit nicht aufhalten.
credit-none = Dieses Unternehmen hat kein Kreditlimit.
credit-set = Kreditlimit festlegen
credit-change = Limit ändern
credit-remove = Limit entfernen
credit-remove-ask = Das Kreditlimit entfernen? Wegen des offenen Saldos werden dann keine Bestellungen mehr zurückgehalten, wie hoch er auch ist.
credit-no-effect = Solange kein Saldo vorliegt, hält das Limit keine Bestellungen zurück.
notice-credit-limit-set = Das Kreditlimit wurde gespeichert.
notice-credit-limit-removed = Das Kreditlimit wurde entfernt.
hold-credit = Der offene Saldo liegt über dem Kreditlimit, daher gehen neue Bestellungen zur Prüfung an den Verkäufer.
hold-budget = Budget überschritten: { $locations }. Neue Bestellungen von dort gehen zur Prüfung an den Verkäufer.
hold-not-in-store = Der Shop hat das noch nicht bestätigt.

letter-budget-nearly-spent-subject = { $location } hat 80 % des Budgets bei { $brand } verbraucht
letter-budget-nearly-spent-heading = Ein Budget ist fast aufgebraucht
letter-budget-nearly-spent-lead = Der Standort { $location } von { $company } hat für { $spent } bestellt, bei einem Budget von { $budget }.
letter-budget-nearly-spent-holds = Sobald das Budget überschritten ist, gehen neue Bestellungen dieses Standorts zur Prüfung an { $brand }.
letter-budget-nearly-spent-action = Budget ansehen
letter-budget-nearly-spent-note = Dieses Budget gilt bis zum { $date }.
letter-budget-nearly-spent-warning = Sie erhalten diese E-Mail, weil Sie Admin von { $company } sind.
letter-budget-spent-subject = { $location } hat das gesamte Budget bei { $brand } verbraucht
letter-budget-spent-heading = Ein Budget ist aufgebraucht
letter-budget-spent-lead = Der Standort { $location } von { $company } hat für { $spent } bestellt, bei einem Budget von { $budget }.
letter-budget-spent-holds = Solange das Budget überschritten ist, gehen neue Bestellungen dieses Standorts zur Prüfung an { $brand }.
letter-budget-spent-action = Budget ansehen
letter-budget-spent-note = Dieses Budget gilt bis zum { $date }.
letter-budget-spent-warning = Sie erhalten diese E-Mail, weil Sie Admin von { $company } sind.
mail-kind-budget-nearly-spent = Budget bei 80 %
mail-kind-budget-spent = Budget bei 100 %

event-budget-set = Budget festgelegt
event-budget-removed = Budget entfernt
event-credit-limit-set = Kreditlimit festgelegt
event-credit-limit-removed = Kreditlimit entfernt
event-orders-held = Neue Bestellungen zur Prüfung zurückgehalten
event-orders-released = Prüfung neuer Bestellungen aufgehoben

## The Shopify page

mirror-off = Einkäufer sehen keine Bestellungen, Salden oder Budgets, weil die App die Bestellungen des Shops nicht lesen darf.
mirror-orders =
    { $count ->
        [one] { $count } Bestellung liegt vor.
       *[other] { $count } Bestellungen liegen vor.
    }
mirror-orders-more = Mehr als { $count } Bestellungen liegen vor.
mirror-loading = Der erste Abruf ist für { $done } von { $total } Unternehmen abgeschlossen.
mirror-compared = Der letzte Abgleich mit dem Shop war am { $when }.
mirror-trouble = Der Abruf der Bestellungen wurde unterbrochen und wird automatisch wiederholt: { $reason }
mirror-scopes = Der App fehlen diese Berechtigungen. Fügen Sie sie in Shopify hinzu und prüfen Sie dann hier die Verbindung.
mirror-scope-read-orders = um Bestellungen und Monatsbudgets anzuzeigen
mirror-scope-read-all-orders = für Bestellungen, die älter als 60 Tage sind und für Salden, Kreditlimits und längere Budgetzeiträume gebraucht werden. Shopify erteilt sie auf Anfrage
mirror-scope-read-payment-terms = für Fälligkeitsdaten, die für Salden und Kreditlimits gebraucht werden
mirror-scope-read-draft-orders = um Bestellungen anzuzeigen, die auf Ihre Prüfung warten
mirror-scope-read-products = für „Erneut bestellen“
