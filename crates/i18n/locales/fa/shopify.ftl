## The admin's page

shopify-title = Shopify
shopify-connection = اتصال
shopify-standalone = فروشگاهی متصل نیست، بنابراین پورتال مستقل اجرا می‌شود. با اتصال فروشگاه، همهٔ شرکت‌ها به آن ارسال می‌شوند.
shopify-shop = فروشگاه
shopify-status = وضعیت
shopify-up = متصل
shopify-paused = متوقف
shopify-unchecked = هنوز بررسی نشده
shopify-paused-lead = همگام‌سازی متوقف است. { $reason } چیزی از دست نمی‌رود: تغییرات در انتظار می‌مانند و به‌محض پاسخ دادن فروشگاه ارسال می‌شوند.
shopify-version = نسخهٔ API
shopify-other-version = نسخهٔ API در پاسخ‌های Shopify برابر { $served } است، نه { $asked }. لطفاً Anteroom را به‌روز کنید.
shopify-legacy-accounts = فروشگاه از حساب‌های قدیمی مشتری استفاده می‌کند که خریداران B2B نمی‌توانند با آن وارد شوند. آن را در Shopify، در بخش تنظیمات حساب‌های مشتری، ارتقا دهید.
shopify-no-customer = فروشگاه هنوز مشتری ندارد، بنابراین دسترسی برنامه به نام‌ها و نشانی‌های ایمیل آزمایش نشد. یک مشتری اضافه کنید و دوباره بررسی کنید.
shopify-checked = آخرین بررسی
shopify-check = بررسی فوری
shopify-compared = آخرین مقایسه
shopify-never = هرگز
shopify-retry = تلاش دوباره
shopify-resync = همگام‌سازی دوباره
shopify-open = باز کردن در Shopify
shopify-more-reasons = و { $count } مورد دیگر، که پس از رفع این‌ها نمایش داده می‌شوند.
ask-resync = اطلاعات { $company } همان‌طور که در پورتال است دوباره در Shopify ثبت شود؟ اگر هنوز آنجا نباشد، حتی با وجود شرکتی هم‌نام ایجاد می‌شود.
notice-sync-queued = شرکت در صف همگام‌سازی قرار گرفت.
notice-shopify-up = فروشگاه پاسخ می‌دهد و برنامه دسترسی لازم را دارد.

sync-state-not-connected = متصل نیست
sync-state-waiting = در انتظار
sync-state-synced = همگام‌شده
sync-state-conflict = تداخل
sync-state-failed = ناموفق

attention-sync-paused = همگام‌سازی با Shopify متوقف است
attention-sync-conflict = { $count } شرکت با Shopify تداخل دارد
attention-sync-failed = همگام‌سازی { $count } شرکت ناموفق بود

## Why syncing is paused

trouble-bad-token = توکن دسترسی در Shopify پذیرفته نمی‌شود. مطمئن شوید برنامه نصب است و توکن اعتبار دارد.
trouble-bad-credentials = شناسه و کلید محرمانهٔ کلاینت در Shopify پذیرفته نمی‌شود ({ $detail }).
trouble-shop-not-permitted = برنامه و فروشگاه متعلق به دو سازمان متفاوت‌اند، بنابراین نمی‌توان از اطلاعات اعتبارسنجی کلاینت استفاده کرد. برنامه را در سازمان خود فروشگاه ایجاد کنید.
trouble-not-installed = برنامه در این فروشگاه نصب نشده است. آن را از Dev Dashboard در Shopify نصب کنید.
trouble-access-denied = دسترسی برنامه از سوی Shopify رد می‌شود ({ $detail }). مجوزهای (scopes) برنامه و دسترسی آن به داده‌های مشتریان را بررسی کنید.
trouble-frozen = فروشگاه مسدود شده است؛ علت معمولاً صورت‌حساب پرداخت‌نشده است.
trouble-locked = فروشگاه از سوی Shopify قفل شده است. با پشتیبانی Shopify تماس بگیرید.
trouble-no-such-shop = فروشگاهی در این نشانی وجود ندارد. از دامنهٔ ⁦myshopify.com⁩ آن استفاده کنید.
trouble-missing-scope = برنامه مجوز { $detail } را ندارد. آن را اضافه کنید و تغییر را در فروشگاه تأیید کنید.
trouble-other-shop = این پورتال با { $detail } همگام می‌شود، اما در تنظیمات فروشگاه دیگری آمده است. تنظیمات را اصلاح کنید یا برای ارسال همهٔ شرکت‌ها به فروشگاه جدید، ⁦`anteroom shopify switch`⁩ را اجرا کنید.
trouble-unreachable = فروشگاه در دسترس نیست: { $detail }.

webhooks-subscribed = تغییرات Shopify با وب‌هوک یا حداکثر ظرف { $pass } می‌رسد.
webhooks-no-secret = تغییرات Shopify ظرف { $pass } می‌رسد. وب‌هوک‌ها به کلید محرمانهٔ کلاینت برنامه نیاز دارند که در همین پنل یا در ⁦ANTEROOM_SHOPIFY__CLIENT_SECRET⁩ تنظیم می‌شود.
webhooks-no-public-url = تغییرات Shopify ظرف { $pass } می‌رسد. وب‌هوک‌ها به یک نشانی عمومی https در ⁦ANTEROOM_PUBLIC_URL⁩ نیاز دارند.
webhooks-failed = تغییرات Shopify ظرف { $pass } می‌رسد. ثبت وب‌هوک‌ها ناموفق بود: { $detail }.

## What is out of step. $subject is a person or a location; $detail is mostly Shopify's own words.

snag-interrupted = آخرین تلاش نیمه‌تمام ماند: { $detail }.
snag-deleted-in-shopify = در Shopify حذف شده و به همین دلیل اینجا بایگانی شده است. با بازگردانی، دوباره آنجا ایجاد می‌شود.
snag-name-taken = در Shopify شرکت دیگری با همین نام وجود دارد. نام یکی را تغییر دهید یا دوباره همگام‌سازی کنید تا این شرکت در کنار آن ایجاد شود.
snag-company-refused = شرکت در Shopify پذیرفته نمی‌شود: { $detail }
snag-location-refused = شعبهٔ { $subject } در Shopify پذیرفته نمی‌شود: { $detail }
snag-shipping-refused = نشانی ارسال { $subject } در Shopify پذیرفته نمی‌شود: { $detail }
snag-billing-refused = نشانی صورت‌حساب { $subject } در Shopify پذیرفته نمی‌شود: { $detail }
snag-terms-refused = شرایط پرداخت { $subject } در Shopify پذیرفته نمی‌شود: { $detail }
snag-terms-unknown = فروشگاه شرایط پرداخت { $subject } را ارائه نمی‌دهد. شرایط دیگری انتخاب کنید.
snag-location-kept = شعبه‌ای که اینجا حذف شده در Shopify باقی مانده است ({ $detail }). همگام‌سازی دوباره آن را به پورتال برمی‌گرداند.
snag-contact-elsewhere = { $subject } در Shopify رابط { $detail } است و هر مشتری آنجا فقط می‌تواند عضو یک شرکت باشد. عضویت او در اینجا باقی می‌ماند. تا او را اینجا یا در Shopify از { $detail } حذف نکنید و دوباره تلاش نکنید، نمی‌تواند برای این شرکت سفارش دهد. مدیر شرکت را باید همین‌جا حذف کنید. برای اینکه برای هر دو سفارش دهد، او را با نشانی ایمیل دیگری به این شرکت اضافه کنید.
snag-address-in-use = { $subject } در Shopify نشانی مشتری دیگری است. نشانی آن مشتری را آنجا تغییر دهید و دوباره تلاش کنید، یا نشانی این عضو را اینجا تغییر دهید.
snag-contact-refused = رابط { $subject } در Shopify پذیرفته نمی‌شود: { $detail }
snag-role-refused = یکی از نقش‌های { $subject } در Shopify پذیرفته نمی‌شود: { $detail }
snag-revocation-refused = لغو یک نقش در Shopify پذیرفته نمی‌شود: { $detail } نقش را در Shopify حذف کنید و دوباره تلاش کنید.
snag-admin-removed = { $subject } در Shopify حذف شده، اما اینجا همچنان مدیر این شرکت است. او را اینجا هم حذف کنید یا دوباره همگام‌سازی کنید تا باز به Shopify اضافه شود.
snag-contact-left-out = { $detail } که در Shopify مشتری است، اینجا عضو نیست: نشانی ایمیل ندارد یا نشانی‌اش متعلق به مدیر پورتال، کاربری حذف‌شده یا رابط دیگری است.

## What a company is told

store-shipping-refused = فروشگاه ما نتوانست نشانی ارسال { $location } را بپذیرد. لطفاً آن را اصلاح کنید. دلیل: { $detail }
store-billing-refused = فروشگاه ما نتوانست نشانی صورت‌حساب { $location } را بپذیرد. لطفاً آن را اصلاح کنید. دلیل: { $detail }
store-correct = اصلاح نشانی
store-cannot-order = امکان سفارش ندارد
store-contact-elsewhere = این نشانی در فروشگاه ما متعلق به شرکت دیگری است. او را با نشانی دیگری دعوت کنید یا از ما بخواهید این نشانی را منتقل کنیم.
locations-archived = شعبه‌های بایگانی‌شده
locations-archived-lead = این شعبه‌ها در فروشگاه حذف شده‌اند. با بازگردانی، شعبه دوباره به فروشگاه ارسال می‌شود، اما اعضایش دوباره به آن تخصیص نمی‌یابند.
notice-location-restored = شعبه بازگردانده شد.

## Revoking roles. The first four follow a question, when a store is connected.

revocation-company = نقش‌های آن‌ها در Shopify با همگام‌سازی بعدی لغو می‌شود و تا آن زمان می‌توانند آنجا سفارش دهند. با بازگرداندن شرکت، نقش‌ها برمی‌گردد.
revocation-disable = نقش‌های او در Shopify با همگام‌سازی بعدی لغو می‌شود و تا آن زمان می‌تواند آنجا سفارش دهد. با فعال کردن کاربر، نقش‌ها برمی‌گردد.
revocation-delete = همگام‌سازی بعدی او را در Shopify از شرکتش حذف می‌کند و تا آن زمان می‌تواند آنجا سفارش دهد. با بازگرداندن کاربر، با همان نقش‌ها دوباره اضافه می‌شود.
revocation-erase = همگام‌سازی بعدی او را در Shopify از شرکتش حذف می‌کند. مشتری و سفارش‌هایش آنجا باقی می‌ماند.
revocation-pending = نقش‌ها هنوز لغو نشده
revocation-pending-company = برخی نقش‌ها هنوز در Shopify لغو نشده است، بنابراین کسانی که اینجا دسترسی ندارند ممکن است هنوز بتوانند آنجا سفارش دهند.
revocation-pending-user = نقش‌های این کاربر هنوز در Shopify لغو نشده است و ممکن است هنوز بتواند آنجا سفارش دهد. وضعیت همگام‌سازی در صفحهٔ Shopify آمده است.
attention-revocations = نقش‌های { $count } شرکت هنوز در Shopify لغو نشده است

## Payment terms and the store's limits

terms-pay-at-checkout = پرداخت هنگام ثبت سفارش
attention-unreviewed-credit = هر کسی که ثبت‌نام کند می‌تواند پرداخت اعتباری را انتخاب کند و بدون بررسی در Shopify سفارش دهد. برای اینکه هر شرکت را ابتدا تأیید کنید، «تأیید مدیر» را در «تنظیمات» روشن کنید.
problem-location-full = { $location } جا ندارد: فروشگاه برای هر شعبه ۵۰ عضو را می‌پذیرد و مدیران شرکت در همهٔ شعبه‌ها شمرده می‌شوند. ابتدا کسی را از این شعبه بردارید.
rule-location-full = یکی از شعبه‌های این دعوت‌نامه به سقف ۵۰ عضوِ فروشگاه رسیده است. از شرکت بخواهید جا باز کند و سپس دوباره دعوت را بپذیرید.
