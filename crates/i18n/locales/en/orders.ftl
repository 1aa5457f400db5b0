## Amounts. The currency is a code, such as USD.

money = { $currency } { $amount }
field-amount = Amount
field-currency = Currency
problem-malformed-amount = { $field } must be an amount, such as 2500 or 2500.50.
problem-zero-amount = { $field } must be more than zero.
problem-unknown-currency = { $field } must be a currency's code, such as USD or EUR.
role-finance = Finance

## Going to the store

order-now = Order now
order-which-location = Which location is this order for?
order-choose = Order
order-for = Order for { $location }
order-location-unavailable = Not open to you in the store yet
order-location-gone = You cannot order for that location at the moment.
order-back = Back to the overview
order-demo = This is a demo, and no store is connected. With one, this button opens it.
order-obstacle-no-store = No store is connected to this portal, so you cannot order from here.
order-obstacle-staff = Staff cannot open the store as a buyer.
order-obstacle-finance = Your role at { $company } is Finance. You can see orders and balances, but cannot order.
order-obstacle-no-location = You have no location to order for. Ask an admin of { $company } to give you one.
order-obstacle-waiting = Your account for { $company } is still being set up in the store. That usually takes less than a minute.
order-obstacle-other-company = In the store, your e-mail address belongs to another company, and it can belong to only one. To order for { $company }, have an admin invite you under a second address, or contact us.
order-obstacle-no-role = The store does not let you order here for { $company } at the moment. Please contact us.
rule-store-silent = The store does not answer at the moment. Please try again in a few minutes.

## Why orders or figures cannot be shown

gap-no-store = No store is connected, so there are no orders to show.
gap-no-orders = The store does not share its orders with this portal.
gap-loading = The orders are still being fetched from the store. Totals appear once they are all here.
gap-no-history = No total is shown, because the store shares only its last 60 days of orders, and a total without the older ones could be too low.
gap-no-terms = No balance is shown, because the store does not share when payments are due.
gap-remedy = Give the app the scope { $scope } in Shopify.
orders-stale = The store has been out of reach, so changes since { $when } may be missing here.

## Orders

nav-orders = Orders
orders-recent = Recent orders
orders-all = All orders
orders-none = There are no orders yet.
orders-own-only = You see the orders that you placed yourself.
order-filter-awaiting-review = Awaiting review
order-filter-unpaid = Unpaid
order-filter-overdue = Overdue
order-filter-settled = Nothing left to pay
order-filter-cancelled = Cancelled
order-column = Order
order-title = Order { $name }
order-date = Date
order-po = PO { $number }
order-po-number = PO number
order-buyer = Placed by
order-payment = Payment
order-delivery = Delivery
order-due = Due { $date }
order-outstanding = Left to pay
order-refund-due = Refund due
order-item = Item
order-quantity = Quantity
order-ordered = Originally { $count }
order-price = Unit price
order-discount = Discount
order-subtotal = Subtotal
order-shipping = Shipping
order-tax = Tax
order-tax-included = Tax, included
order-total = Total
order-refunded = Refunded
order-no-lines = The store does not give this order's items at the moment.
order-pay = Pay
order-again = Order again
order-again-impossible = This order's products cannot be put into the cart from here.
order-status-placed = Placed
order-status-cancelled = Cancelled
order-status-test = Test order
order-status-awaiting-review = Awaiting review
order-status-invoice-sent = Invoice sent
order-about-cancelled = This order was cancelled. It does not count towards the balance or a budget.
order-about-test = This is a test order. It does not count towards the balance or a budget.
order-about-awaiting-review = This order is waiting for the seller's review. Until it is confirmed, it does not count towards the balance or a budget.
order-about-invoice-sent = The seller has mailed an invoice for this order, with a link to complete it. Until it is completed, it does not count towards the balance or a budget.
payment-status-pending = Unpaid
payment-status-authorized = Authorised
payment-status-partially-paid = Partly paid
payment-status-paid = Paid
payment-status-partially-refunded = Partly refunded
payment-status-refunded = Refunded
payment-status-voided = Payment voided
payment-status-expired = Payment expired
delivery-status-unfulfilled = Not shipped
delivery-status-in-progress = Being prepared
delivery-status-on-hold = On hold
delivery-status-partially-fulfilled = Partly shipped
delivery-status-fulfilled = Shipped
shipment-title = Shipments
shipment-shipped = Shipped on { $date }
shipment-expected = Expected on { $date }
shipment-delivered = Delivered on { $date }
shipment-track = Track this shipment

## The balance

nav-balance = Balance
balance-open = Open
balance-overdue = Overdue
balance-next = Due next
balance-next-on = Due next, on { $date }
balance-nothing = Nothing is owed.
balance-in-credit = An amount below zero is a refund that is still to be paid out.
balance-by-location = By location
balance-other-location = Other location
balance-details = Details and statement
statement-title = Statement
statement-lead = Open amounts with { $brand } on { $date }
statement-due = Due
statement-no-date = No due date
statement-print = Print
statement-part = This page has { $shown } of the { $count } open amounts. The totals and the export include them all.

## Budgets and credit limits

nav-budgets = Budgets
budgets-lead = A budget counts the orders that a location places in a calendar month, quarter or year, with shipping and tax.
budgets-none = No location has a budget.
budgets-none-own = None of your locations has a budget.
budgets-all = All budgets
budget-title = Budget
budget-none = This location has no budget.
budget-set = Set a budget
budget-change = Change the budget
budget-remove = Remove the budget
budget-remove-ask = Remove the budget of { $location }? It will no longer send e-mails or hold orders.
budget-form-lead = The company's admins are mailed when 80% and 100% of the budget are spent.
field-period = Period
budget-period-monthly = Monthly
budget-period-quarterly = Quarterly
budget-period-yearly = Yearly
budget-until = { $period }, until { $date }
budget-currency-hint = A code, such as USD or EUR.
field-hold-orders = Hold new orders once the budget is exceeded
budget-hold-hint = They then go to the seller for review, until the next period begins. This holds the next order and those after it. It cannot stop the one that crosses the line.
budget-holds = holds new orders when exceeded
notice-budget-set = The budget is saved.
notice-budget-removed = The budget is removed.
meter-used = { $used } of { $limit }
meter-left = { $amount } left
meter-over = { $amount } over
meter-partial = Orders in another currency are not counted.
meter-converted = Orders in another currency count at the store's exchange rate.
chart-caption = Spent so far in this period, in { $currency }
chart-spent = Spent
chart-over = Over budget
credit-title = Credit limit
credit-lead = While the open balance is above the limit, new orders go to the seller for review. This holds the next order and those after it. It cannot stop the one that crosses the line.
credit-none = This company has no credit limit.
credit-set = Set a credit limit
credit-change = Change the limit
credit-remove = Remove the limit
credit-remove-ask = Remove the credit limit? Orders will no longer be held for the open balance, however high it is.
credit-no-effect = While the balance cannot be shown, the limit holds no orders.
notice-credit-limit-set = The credit limit is saved.
notice-credit-limit-removed = The credit limit is removed.
hold-credit = The open balance is above the credit limit, so new orders go to the seller for review.
hold-budget = Over budget: { $locations }. New orders from there go to the seller for review.
hold-not-in-store = The store has not confirmed this yet.

letter-budget-nearly-spent-subject = { $location } has spent 80% of its budget at { $brand }
letter-budget-nearly-spent-heading = A budget is nearly spent
letter-budget-nearly-spent-lead = { $location } of { $company } has ordered { $spent } of its budget of { $budget }.
letter-budget-nearly-spent-holds = Once the budget is exceeded, its new orders go to { $brand } for review.
letter-budget-nearly-spent-action = View the budget
letter-budget-nearly-spent-note = This budget runs until { $date }.
letter-budget-nearly-spent-warning = You get this e-mail because you are an admin of { $company }.
letter-budget-spent-subject = { $location } has spent all of its budget at { $brand }
letter-budget-spent-heading = A budget is spent
letter-budget-spent-lead = { $location } of { $company } has ordered { $spent } against a budget of { $budget }.
letter-budget-spent-holds = While the budget is exceeded, its new orders go to { $brand } for review.
letter-budget-spent-action = View the budget
letter-budget-spent-note = This budget runs until { $date }.
letter-budget-spent-warning = You get this e-mail because you are an admin of { $company }.
mail-kind-budget-nearly-spent = Budget at 80%
mail-kind-budget-spent = Budget at 100%

event-budget-set = Budget set
event-budget-removed = Budget removed
event-credit-limit-set = Credit limit set
event-credit-limit-removed = Credit limit removed
event-orders-held = New orders held for review
event-orders-released = Hold on new orders ended

## The Shopify page

mirror-off = Buyers see no orders, balances or budgets, because the app may not read the store's orders.
mirror-orders =
    { $count ->
        [one] { $count } order is here.
       *[other] { $count } orders are here.
    }
mirror-orders-more = More than { $count } orders are here.
mirror-loading = The first load is under way. Companies finished: { $done } of { $total }.
mirror-compared = They were last compared with the store on { $when }.
mirror-trouble = Fetching orders was interrupted, and is tried again by itself: { $reason }
mirror-scopes = The app lacks these scopes. Add them in Shopify, and then check the connection here.
mirror-scope-read-orders = to show orders and monthly budgets
mirror-scope-read-all-orders = for orders older than 60 days, which balances, credit limits and longer budgets need. Shopify grants it on request
mirror-scope-read-payment-terms = for due dates, which balances and credit limits need
mirror-scope-read-draft-orders = to show orders that await your review
mirror-scope-read-products = for “Order again”
