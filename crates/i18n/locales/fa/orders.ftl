## Amounts. The currency is a code, such as USD.

# Starts with U+200F: with only variables, it would be drawn left to right inside another message.
money = ‏{ $amount } { $currency }
field-amount = مبلغ
field-currency = واحد پول
problem-malformed-amount = «{ $field }» باید یک مبلغ باشد، مانند ⁦2500⁩ یا ⁦2500.50⁩.
problem-zero-amount = «{ $field }» باید بیشتر از صفر باشد.
problem-unknown-currency = «{ $field }» باید کد یک واحد پول باشد، مانند ⁦USD⁩ یا ⁦EUR⁩.
role-finance = مسئول مالی

## Going to the store

order-now = ثبت سفارش
order-which-location = این سفارش برای کدام شعبه است؟
order-choose = ثبت سفارش
order-for = ثبت سفارش برای { $location }
order-location-unavailable = هنوز در فروشگاه برای شما فعال نیست
order-location-gone = در حال حاضر نمی‌توانید برای آن شعبه سفارش دهید.
order-back = بازگشت به نمای کلی
order-demo = این نسخهٔ نمایشی است و فروشگاهی متصل نیست. اگر فروشگاهی متصل باشد، این دکمه آن را باز می‌کند.
order-obstacle-no-store = فروشگاهی به این پورتال متصل نیست، بنابراین نمی‌توانید از اینجا سفارش دهید.
order-obstacle-staff = کارکنان نمی‌توانند فروشگاه را به‌عنوان خریدار باز کنند.
order-obstacle-finance = نقش شما در { $company } «مسئول مالی» است. می‌توانید سفارش‌ها و مانده‌حساب‌ها را ببینید، اما نمی‌توانید سفارش دهید.
order-obstacle-no-location = شعبه‌ای ندارید که برای آن سفارش دهید. از یکی از مدیران { $company } بخواهید شعبه‌ای به شما اختصاص دهد.
order-obstacle-waiting = حساب شما برای { $company } هنوز در فروشگاه در حال آماده‌سازی است. این کار معمولاً کمتر از یک دقیقه طول می‌کشد.
order-obstacle-other-company = در فروشگاه، نشانی ایمیل شما به شرکت دیگری تعلق دارد و هر نشانی فقط می‌تواند به یک شرکت تعلق داشته باشد. برای سفارش دادن برای { $company }، از یک مدیر بخواهید شما را با نشانی دیگری دعوت کند یا با ما تماس بگیرید.
order-obstacle-no-role = فروشگاه فعلاً اجازه نمی‌دهد اینجا برای { $company } سفارش دهید. لطفاً با ما تماس بگیرید.
rule-store-silent = فروشگاه فعلاً پاسخ نمی‌دهد. لطفاً چند دقیقهٔ دیگر دوباره تلاش کنید.

## Why orders or figures cannot be shown

gap-no-store = فروشگاهی متصل نیست، بنابراین سفارشی برای نمایش وجود ندارد.
gap-no-orders = فروشگاه سفارش‌هایش را در اختیار این پورتال نمی‌گذارد.
gap-loading = سفارش‌ها هنوز در حال دریافت از فروشگاه‌اند. جمع‌ها پس از دریافت همهٔ آن‌ها نمایش داده می‌شوند.
gap-no-history = جمعی نمایش داده نمی‌شود، چون فروشگاه فقط سفارش‌های ۶۰ روز اخیر را در اختیار می‌گذارد و جمع بدون سفارش‌های قدیمی‌تر ممکن است کمتر از واقع باشد.
gap-no-terms = مانده‌حساب نمایش داده نمی‌شود، چون فروشگاه سررسید پرداخت‌ها را در اختیار نمی‌گذارد.
gap-remedy = در Shopify دسترسی { $scope } را به برنامه بدهید.
orders-stale = فروشگاه در دسترس نبوده است، بنابراین ممکن است تغییرات پس از { $when } اینجا نیامده باشد.

## Orders

nav-orders = سفارش‌ها
orders-recent = سفارش‌های اخیر
orders-all = همهٔ سفارش‌ها
orders-none = هنوز سفارشی وجود ندارد.
orders-own-only = سفارش‌هایی را می‌بینید که خودتان ثبت کرده‌اید.
order-filter-awaiting-review = در انتظار بررسی
order-filter-unpaid = پرداخت‌نشده
order-filter-overdue = سررسیدگذشته
order-filter-settled = تسویه‌شده
order-filter-cancelled = لغوشده
order-column = سفارش
order-title = سفارش { $name }
order-date = تاریخ
order-po = سفارش خرید { $number }
order-po-number = شمارهٔ سفارش خرید
order-buyer = سفارش‌دهنده
order-payment = پرداخت
order-delivery = ارسال
order-due = سررسید: { $date }
order-outstanding = ماندهٔ قابل پرداخت
order-refund-due = قابل بازپرداخت
order-item = کالا
order-quantity = تعداد
order-ordered = تعداد سفارش: { $count }
order-price = قیمت واحد
order-discount = تخفیف
order-subtotal = جمع جزء
order-shipping = هزینهٔ ارسال
order-tax = مالیات
order-tax-included = مالیات (منظورشده در قیمت)
order-total = جمع کل
order-refunded = بازپرداخت‌شده
order-no-lines = فروشگاه فعلاً اقلام این سفارش را ارائه نمی‌دهد.
order-pay = پرداخت
order-again = سفارش دوباره
order-again-impossible = کالاهای این سفارش را نمی‌توان از اینجا به سبد خرید افزود.
order-status-placed = ثبت‌شده
order-status-cancelled = لغوشده
order-status-test = سفارش آزمایشی
order-status-awaiting-review = در انتظار بررسی
order-status-invoice-sent = صورت‌حساب ارسال‌شده
order-about-cancelled = این سفارش لغو شده است و در مانده‌حساب یا بودجه منظور نمی‌شود.
order-about-test = این سفارش آزمایشی است و در مانده‌حساب یا بودجه منظور نمی‌شود.
order-about-awaiting-review = این سفارش در انتظار بررسی فروشنده است و تا تأیید نشود در مانده‌حساب یا بودجه منظور نمی‌شود.
order-about-invoice-sent = فروشنده صورت‌حساب این سفارش را همراه با لینک تکمیل آن ایمیل کرده است. سفارش تا تکمیل نشود در مانده‌حساب یا بودجه منظور نمی‌شود.
payment-status-pending = پرداخت‌نشده
payment-status-authorized = پرداخت مجازشده
payment-status-partially-paid = بخشی پرداخت‌شده
payment-status-paid = پرداخت‌شده
payment-status-partially-refunded = بخشی بازپرداخت‌شده
payment-status-refunded = بازپرداخت‌شده
payment-status-voided = پرداخت باطل‌شده
payment-status-expired = پرداخت منقضی‌شده
delivery-status-unfulfilled = ارسال‌نشده
delivery-status-in-progress = در حال آماده‌سازی
delivery-status-on-hold = معلق
delivery-status-partially-fulfilled = بخشی ارسال‌شده
delivery-status-fulfilled = ارسال‌شده
shipment-title = مرسوله‌ها
shipment-shipped = ارسال‌شده در { $date }
shipment-expected = تحویل احتمالی در { $date }
shipment-delivered = تحویل‌شده در { $date }
shipment-track = رهگیری این مرسوله

## The balance

nav-balance = مانده‌حساب
balance-open = تسویه‌نشده
balance-overdue = سررسیدگذشته
balance-next = سررسید بعدی
balance-next-on = سررسید بعدی، { $date }
balance-nothing = بدهی‌ای وجود ندارد.
balance-in-credit = مبلغ منفی، بازپرداختی است که هنوز واریز نشده است.
balance-by-location = به تفکیک شعبه
balance-other-location = شعبهٔ دیگر
balance-details = جزئیات و صورت‌وضعیت حساب
statement-title = صورت‌وضعیت حساب
statement-lead = اقلام تسویه‌نشده نزد { $brand } در تاریخ { $date }
statement-due = سررسید
statement-no-date = بدون سررسید
statement-print = چاپ
statement-part = این صفحه { $shown } مورد از { $count } مورد تسویه‌نشده را نشان می‌دهد. جمع‌ها و خروجی همهٔ آن‌ها را در بر دارند.

## Budgets and credit limits

nav-budgets = بودجه‌ها
budgets-lead = بودجه، سفارش‌های یک شعبه در یک ماه، فصل یا سال میلادی را همراه با هزینهٔ ارسال و مالیات حساب می‌کند.
budgets-none = هیچ شعبه‌ای بودجه ندارد.
budgets-none-own = هیچ‌یک از شعبه‌های شما بودجه ندارد.
budgets-all = همهٔ بودجه‌ها
budget-title = بودجه
budget-none = این شعبه بودجه ندارد.
budget-set = تعیین بودجه
budget-change = تغییر بودجه
budget-remove = حذف بودجه
budget-remove-ask = بودجهٔ { $location } حذف شود؟ پس از آن، برای این بودجه ایمیلی فرستاده نمی‌شود و سفارشی نگه داشته نمی‌شود.
budget-form-lead = با مصرف ۸۰٪ و ۱۰۰٪ بودجه، به مدیران شرکت ایمیل فرستاده می‌شود.
field-period = دوره
budget-period-monthly = ماهانه
budget-period-quarterly = سه‌ماهه
budget-period-yearly = سالانه
budget-until = { $period }، تا { $date }
budget-currency-hint = یک کد، مانند ⁦USD⁩ یا ⁦EUR⁩.
field-hold-orders = نگه داشتن سفارش‌های جدید برای بررسی، پس از عبور از بودجه
budget-hold-hint = در این صورت تا آغاز دورهٔ بعد، سفارش‌ها برای بررسی به فروشنده می‌روند. این کار از سفارش بعدی اعمال می‌شود و نمی‌تواند جلوی سفارشی را که از سقف عبور می‌کند بگیرد.
budget-holds = در صورت عبور، سفارش بعدی برای بررسی نگه داشته می‌شود
notice-budget-set = بودجه ذخیره شد.
notice-budget-removed = بودجه حذف شد.
meter-used = { $used } از { $limit }
meter-left = { $amount } باقی‌مانده
meter-over = { $amount } بیش از سقف
meter-partial = سفارش‌های با واحد پول دیگر حساب نمی‌شوند.
meter-converted = سفارش‌های با واحد پول دیگر با نرخ تبدیل فروشگاه حساب می‌شوند.
chart-caption = مصرف این دوره تاکنون، به { $currency }
chart-spent = مصرف‌شده
chart-over = بیش از بودجه
credit-title = سقف اعتبار
credit-lead = تا وقتی ماندهٔ بدهی بیش از سقف باشد، سفارش‌های جدید برای بررسی به فروشنده می‌روند. این کار از سفارش بعدی اعمال می‌شود و نمی‌تواند جلوی سفارشی را که از سقف عبور می‌کند بگیرد.
credit-none = برای این شرکت سقف اعتبار تعیین نشده است.
credit-set = تعیین سقف اعتبار
credit-change = تغییر سقف
credit-remove = حذف سقف
credit-remove-ask = سقف اعتبار حذف شود؟ پس از آن، ماندهٔ بدهی هر قدر هم باشد، سفارشی به خاطر آن نگه داشته نمی‌شود.
credit-no-effect = تا مانده‌حساب در دسترس نباشد، این سقف هیچ سفارشی را نگه نمی‌دارد.
notice-credit-limit-set = سقف اعتبار ذخیره شد.
notice-credit-limit-removed = سقف اعتبار حذف شد.
hold-credit = ماندهٔ بدهی بیش از سقف اعتبار است، بنابراین سفارش‌های جدید برای بررسی به فروشنده می‌روند.
hold-budget = عبور از بودجه: { $locations }. سفارش‌های جدید آنجا برای بررسی به فروشنده می‌روند.
hold-not-in-store = فروشگاه هنوز این را تأیید نکرده است.

letter-budget-nearly-spent-subject = { $location } در { $brand } به ۸۰٪ بودجهٔ خود رسیده است
letter-budget-nearly-spent-heading = یک بودجه رو به اتمام است
letter-budget-nearly-spent-lead = { $location } از شرکت { $company }، از بودجهٔ { $budget } خود به مبلغ { $spent } سفارش داده است.
letter-budget-nearly-spent-holds = پس از عبور از بودجه، سفارش‌های جدید این شعبه برای بررسی به { $brand } می‌روند.
letter-budget-nearly-spent-action = مشاهدهٔ بودجه
letter-budget-nearly-spent-note = دورهٔ این بودجه تا { $date } است.
letter-budget-nearly-spent-warning = این ایمیل را دریافت می‌کنید چون از مدیران { $company } هستید.
letter-budget-spent-subject = { $location } همهٔ بودجهٔ خود را در { $brand } مصرف کرده است
letter-budget-spent-heading = یک بودجه تمام شده است
letter-budget-spent-lead = { $location } از شرکت { $company }، در برابر بودجهٔ { $budget } به مبلغ { $spent } سفارش داده است.
letter-budget-spent-holds = تا وقتی مصرف بیش از بودجه باشد، سفارش‌های جدید این شعبه برای بررسی به { $brand } می‌روند.
letter-budget-spent-action = مشاهدهٔ بودجه
letter-budget-spent-note = دورهٔ این بودجه تا { $date } است.
letter-budget-spent-warning = این ایمیل را دریافت می‌کنید چون از مدیران { $company } هستید.
mail-kind-budget-nearly-spent = مصرف ۸۰٪ بودجه
mail-kind-budget-spent = مصرف ۱۰۰٪ بودجه

event-budget-set = تعیین بودجه
event-budget-removed = حذف بودجه
event-credit-limit-set = تعیین سقف اعتبار
event-credit-limit-removed = حذف سقف اعتبار
event-orders-held = نگه داشتن سفارش‌های جدید برای بررسی
event-orders-released = پایان نگه داشتن سفارش‌های جدید

## The Shopify page

mirror-off = خریداران سفارش، مانده‌حساب یا بودجه‌ای نمی‌بینند، چون برنامه اجازهٔ خواندن سفارش‌های فروشگاه را ندارد.
mirror-orders = { $count } سفارش دریافت شده است.
mirror-orders-more = بیش از { $count } سفارش دریافت شده است.
mirror-loading = بارگیری اولیه برای { $done } شرکت از { $total } شرکت انجام شده است.
mirror-compared = آخرین تطبیق با فروشگاه در { $when } انجام شد.
mirror-trouble = دریافت سفارش‌ها قطع شد و به‌طور خودکار دوباره انجام می‌شود: { $reason }
mirror-scopes = برنامه این دسترسی‌ها را ندارد. آن‌ها را در Shopify اضافه کنید و سپس اتصال را اینجا بررسی کنید.
mirror-scope-read-orders = برای نمایش سفارش‌ها و بودجه‌های ماهانه
mirror-scope-read-all-orders = برای سفارش‌های قدیمی‌تر از ۶۰ روز، که برای مانده‌حساب‌ها، سقف‌های اعتبار و بودجه‌های بلندمدت‌تر لازم‌اند. Shopify آن را در صورت درخواست می‌دهد
mirror-scope-read-payment-terms = برای سررسیدها، که برای مانده‌حساب‌ها و سقف‌های اعتبار لازم‌اند
mirror-scope-read-draft-orders = برای نمایش سفارش‌هایی که در انتظار بررسی شما هستند
mirror-scope-read-products = برای «سفارش دوباره»
