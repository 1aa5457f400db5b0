## On every page and mail

footer-support = پشتیبانی
footer-terms-url = شرایط استفاده
footer-privacy-url = حریم خصوصی
footer-imprint-url = اطلاعات حقوقی

## The admin's page

branding-title = برند
branding-details = نام، رنگ و لینک‌ها
branding-details-lead = تغییرات ابتدا در پیش‌نمایش دیده می‌شود. تا آن‌ها را منتشر نکنید، کس دیگری آن‌ها را نمی‌بیند.
branding-update = به‌روزرسانی پیش‌نمایش
branding-name-hint = اگر خالی بماند، از نام موجود در تنظیمات استفاده می‌شود.
branding-accent-hint = رنگی مانند ⁦#0e5e52⁩. هر جا برای خوانایی متن لازم باشد، تیره‌تر یا روشن‌تر می‌شود.
branding-support-hint = نشانی ایمیل، شمارهٔ تلفن یا صفحهٔ وب.
branding-logo = لوگو
branding-logo-hint = با قالب PNG، JPEG، WebP، GIF یا SVG، حداکثر { $kilobytes } کیلوبایت. لوگوی SVG در ایمیل‌ها نمی‌آید، چون کمتر برنامهٔ ایمیلی آن را نمایش می‌دهد.
branding-upload = بارگذاری در پیش‌نمایش
branding-remove-logo = حذف لوگو
branding-preview = پیش‌نمایش
branding-is-live = این همان چیزی است که همه می‌بینند.
branding-is-draft = این تغییرات هنوز منتشر نشده است.
branding-light = روشن
branding-dark = تیره
branding-mail = ایمیل
branding-publish = انتشار
branding-discard = کنار گذاشتن تغییرات
notice-brand-drafted = پیش‌نمایش به‌روز شد.
notice-brand-published = برند منتشر شد.
notice-brand-discarded = تغییرات کنار گذاشته شد.
field-brand-name = نام
field-accent = رنگ شاخص
field-support = راه تماس با پشتیبانی
field-terms-url = لینک شرایط استفاده
field-privacy-url = لینک سیاست حریم خصوصی
field-imprint-url = لینک اطلاعات حقوقی
field-logo = لوگو
problem-malformed-colour = «{ $field }» باید رنگی مانند ⁦#0e5e52⁩ باشد.
problem-not-image = «{ $field }» باید تصویری با قالب PNG، JPEG، WebP، GIF یا SVG باشد.
problem-too-heavy = حجم «{ $field }» نباید بیشتر از { $kilobytes } کیلوبایت باشد.
problem-malformed-link = { $field } باید یک نشانی وب کامل و بدون گذرواژه باشد، مانند https://example.com/terms.
problem-damaged-image = { $field } خراب یا ناقص است. از تصویر دوباره خروجی بگیرید.
problem-too-many-pixels = پهنا و بلندی { $field } نباید بیش از { $max } پیکسل باشد.
problem-nested-too-deeply = { $field } عنصرهایی با بیش از { $max } سطح تودرتو دارد. آن را ساده کنید یا از PNG استفاده کنید.
event-brand-published = انتشار برند

## The bot check

bot-check-needed = درخواست‌های زیادی از شبکهٔ شما رسیده است. بررسی امنیتی فرم را انجام دهید و فرم را دوباره ارسال کنید.
bot-check-unavailable = تأیید بررسی امنیتی فعلاً ممکن نشد. یک دقیقهٔ دیگر دوباره تلاش کنید.
form-bot-check-script = این بررسی به JavaScript نیاز دارد. اگر در دسترس نیست، لطفاً بعداً دوباره تلاش کنید.
