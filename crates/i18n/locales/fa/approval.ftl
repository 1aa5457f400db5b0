
## Approving

approval-with-preset = تأیید با { $preset }
approval-adjust = تنظیم
approval-other-settings = تأیید با تنظیمات دیگر
approval-requested = درخواست متقاضی: { $terms }.
approval-into = افزودن به یک شرکت موجود
approval-into-hint = نام کامل آن. متقاضی عضو می‌شود و شرکتی ساخته نمی‌شود.
approval-into-submit = افزودن به این شرکت
field-add-location = افزودن شعبهٔ درخواست
approval-add-location-hint = وگرنه شعبهٔ هم‌نشانی، یا در نبود آن نخستین شعبه، به او داده می‌شود.
notice-merged = متقاضی اکنون عضو این شرکت است و به او اطلاع داده می‌شود.
event-registration-merged = تأیید در یک شرکت موجود
event-rule-applied = تأیید با قاعده
mail-kind-added-to-company = افزوده شدن به شرکت
letter-added-to-company-subject = شما در { $brand } به { $company } پیوستید
letter-added-to-company-heading = ثبت‌نام شما تأیید شد
letter-added-to-company-lead = { $company } از پیش در { $brand } حساب داشت، بنابراین شما را به آن افزودیم.
letter-added-to-company-action = ورود
letter-added-to-company-note = مدیران شرکت نقش و شعبه‌های شما را تعیین می‌کنند.
letter-added-to-company-warning = اگر برای این شرکت کار نمی‌کنید، لطفاً با ما تماس بگیرید.

## Presets and rules

nav-presets = الگوهای تأیید
presets-lead = هر الگو درخواست را با یک کلیک و همراه با شرایط، قیمت‌ها و مالیات تأیید می‌کند. قاعده‌ها از بالا آزموده می‌شوند.
presets-approval-off = تأیید در تنظیمات خاموش است، پس شرکت‌های تازه هیچ الگویی نمی‌گیرند.
presets-new = افزودن الگو
presets-none = هنوز الگویی نیست.
presets-edit-lead = شرکت‌هایی که پیش‌تر تأیید شده‌اند تنظیمات خود را نگه می‌دارند.
presets-no-rule = ندارد
presets-certificate-hint = معافیت بازفروش هر ایالتی را که متقاضی گواهی آن را دارد می‌دهد. قاعده هرگز چنین نمی‌کند، چون کسی فایل را نخوانده است.
presets-has-rule = تأیید خودکار با این الگو
presets-rule-hint = اگر همهٔ موارد زیر برقرار باشد. درخواستی که احتمال تکراری بودن دارد همیشه منتظر شما می‌ماند.
presets-rule-countries = هر دو نشانی در
presets-rule-answer = پاسخ متقاضی
field-preset = الگو
field-presets = الگوها
field-rule = قاعده
field-valid-vat-number = VIES شمارهٔ VAT را تأیید کند
field-exempt-by-certificate = معافیت بر پایهٔ گواهی
ask-delete-preset = الگوی «{ $preset }» حذف شود؟ شرکت‌هایی که با آن تأیید شده‌اند تنظیمات خود را نگه می‌دارند.
notice-preset-deleted = الگو حذف شد.
problem-no-condition = قاعده دست‌کم یک شرط لازم دارد، وگرنه همه را تأیید می‌کند.
event-preset-saved = ذخیرهٔ الگوی تأیید
event-preset-deleted = حذف الگوی تأیید

## Prices, tax and checkout

commerce-title = قیمت‌ها، مالیات و پرداخت
commerce-settings = تنظیمات
commerce-answers = پاسخ‌های فرم ثبت‌نام
commerce-defaults = پیش‌فرض‌های فروشگاه
commerce-edit = تغییر قیمت‌ها، مالیات یا پرداخت
commerce-lead-all = آنچه اینجا تغییر دهید در همهٔ شعبه‌ها تغییر می‌کند. شعبه‌های تازه با تنظیمات نخستین شعبه آغاز می‌کنند.
commerce-lead-one = فقط برای { $location }.
commerce-differing = این‌ها تنظیمات { $location } است. شعبه‌های دارای تنظیمات دیگر: { $count }.
commerce-market = { $name } (بازار B2B)
commerce-reseller = بازفروش در { $state }
commerce-reverse-charge = مالیات معکوس اتحادیهٔ اروپا
commerce-deposit = پیش‌پرداخت { $percent }٪
commerce-catalog-none = هیچ‌کدام
commerce-catalog-hint = کاتالوگ‌هایی که در Shopify اختصاص می‌دهید می‌مانند و اینجا نمایش داده نمی‌شوند.
commerce-catalog-standalone = برای انتخاب کاتالوگ، یک فروشگاه Shopify را وصل کنید.
commerce-catalog-unknown = فروشگاه هنوز کاتالوگ‌هایش را اعلام نکرده است. کمی بعد صفحه را تازه کنید.
commerce-catalog-scopes = برای نمایش همهٔ کاتالوگ‌ها و بازارهای B2B این دسترسی‌ها را به برنامهٔ Shopify بدهید: { $scopes }.
commerce-catalog-empty = فروشگاه کاتالوگ یا بازار B2B فعالی برای شعبه‌های منتخب ندارد.
commerce-tax-exempt-hint = برای گواهی یا شمارهٔ VAT، به‌جای این، معافیت مربوط را انتخاب کنید.
commerce-order-review-hint = سفارش‌ها به‌صورت پیش‌نویس به Shopify می‌رسند تا شما تکمیلشان کنید.
commerce-deposit-hint = بخشی که هنگام سفارش پرداخت می‌شود، از ۱ تا ۹۹ درصد.
field-catalog = کاتالوگ یا بازار B2B
field-exemptions = معافیت‌های مالیاتی
field-tax-exempt = هیچ مالیاتی گرفته نشود
field-order-review = بررسی سفارش‌ها
field-deposit = پیش‌پرداخت
notice-commerce-set = تنظیمات ذخیره شد. شعبه‌های تغییریافته: { $count }.
notice-commerce-unchanged = چیزی تغییر نکرد.
problem-malformed-deposit = { $field } باید درصدی از ۱ تا ۹۹ باشد.
problem-deposit-without-terms = پیش‌پرداخت به شرایطی غیر از پرداخت هنگام سفارش نیاز دارد.
problem-not-in-plan = طرح Shopify این فروشگاه پیش‌پرداخت ندارد.
event-commerce-settings-changed = تغییر قیمت‌ها، مالیات یا پرداخت
snag-tax-refused = تنظیمات مالیات { $subject } در Shopify پذیرفته نمی‌شود: { $detail }
snag-checkout-refused = بررسی سفارش یا پیش‌پرداخت { $subject } در Shopify پذیرفته نمی‌شود: { $detail }
snag-catalog-refused = تغییر کاتالوگ { $subject } در Shopify پذیرفته نمی‌شود: { $detail }
snag-metafields-refused = پاسخ‌ها برای متافیلدهای شرکت در Shopify پذیرفته نمی‌شود: { $detail }
rule-not-development-store = این فروشگاه توسعه نیست، پس چیزی آزموده نشد. خودآزمایی رکورد می‌سازد و حذف می‌کند.
rule-preset-outdated = کاتالوگ یا شرایط پرداخت این الگو دیگر در فروشگاه نیست. الگو را ویرایش کنید یا با تنظیمات دیگر تأیید کنید.
notice-new-document = چیزی تأیید نشد، زیرا متقاضی پس از باز شدن این صفحه مدرکی افزوده است. نخست آن را بخوانید.
