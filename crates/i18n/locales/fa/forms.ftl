## Every form

form-digits = ۰۱۲۳۴۵۶۷۸۹
form-optional = (اختیاری)
form-choose = انتخاب کنید…
form-show-password = نمایش
form-hide-password = پنهان کردن
form-no-answer = سرور پاسخ نداد. اتصالتان را بررسی کنید و دوباره تلاش کنید.

## Field labels, which error messages use too

field-address-1 = نشانی
field-address-2 = طبقه یا واحد
field-billing-same-as-shipping = همان نشانی ارسال
field-city = شهر
field-code = کد
field-company-name = نام شرکت
field-country-code = کشور یا منطقه
field-county = شهرستان
field-department = دپارتمان (استان)
field-eircode = کد پستی (Eircode)
field-email = نشانی ایمیل
field-emirate = امارت
field-first-name = نام
field-governorate = استان
field-last-name = نام خانوادگی
field-location-name = نام شعبه
field-mobile-number = شمارهٔ موبایل
field-mobile = شمارهٔ موبایل
field-national-id = کد ملی
field-payment-terms-id = شرایط پرداخت
field-phone = تلفن
field-pin = کد پستی (PIN)
field-postal-code = کد پستی
field-postcode = کد پستی
field-prefecture = استان
field-province = استان
field-recipient = شرکت یا تحویل‌گیرنده
field-region = منطقه
field-state = ایالت
field-state-or-province = ایالت یا استان
field-state-or-territory = ایالت یا قلمرو
field-zip = کد پستی (ZIP)

field-password = رمز عبور
field-new-password = رمز عبور جدید
field-password-confirmation = تکرار رمز عبور
field-current-password = رمز عبور فعلی
field-sign-out-others = خروج از همهٔ دستگاه‌های دیگر
field-ttl = مدت اعتبار به دقیقه
field-uses = دفعات استفاده
field-redirect = صفحهٔ مقصد
field-persona = پرسونا
field-ip = نشانی IP
field-device = دستگاه
field-metadata = فراداده
field-via = روش ارسال
field-url = نشانی وب
field-description = توضیحات
field-topics = رویدادها
field-remember = کاربر در حساب بماند، مانند «مرا به خاطر بسپار»

field-company = شرکت
field-cursor = cursor
field-from = از تاریخ
field-kind = رویداد
field-limit = limit
field-location = شعبه
field-locations = شعبه‌ها
field-outcome = نتیجه
field-q = جست‌وجو
field-reason = دلیل
field-role = نقش
field-sort = مرتب‌سازی
field-stage = مرحله
field-status = وضعیت
field-to = تا تاریخ
field-type = نوع
field-verified = نشانی تأییدشده ثبت شود و ایمیلی ارسال نشود
field-vouch = بررسی کرده‌ام که این‌ها همان شرکت‌های موردنظر هستند

button-cancel = انصراف
button-delete = حذف
button-edit = ویرایش
button-remove = حذف
button-save = ذخیره

## Registration

section-company = شرکت
section-location = شعبه
section-shipping = نشانی ارسال
section-billing = نشانی صورت‌حساب
section-contact = رابط اصلی
section-terms = شرایط پرداخت

register-title = ثبت‌نام شرکت
register-lead = خودتان را معرفی کنید و بگویید سفارش‌ها را کجا تحویل دهیم. از قبل حساب دارید؟
register-lead-signed-in = شما با نشانی { $email } مدیر این شرکت خواهید بود.
register-sign-in = ورود
register-location-hint = نامی که برای این محل به کار می‌برید، مانند «دفتر مرکزی» یا «انبار اصلی».
register-email-hint = لینک تأیید را به این نشانی می‌فرستیم.
register-if-any = اگر در کشور شما کاربرد دارد.
register-example = برای مثال، { $example }
register-search-terms = جست‌وجوی شرایط پرداخت
register-no-terms = شرایط پرداختی با این عبارت پیدا نشد.
register-submit = ثبت‌نام

terms-receipt = پرداخت هنگام دریافت صورت‌حساب
terms-fulfilment = پرداخت هنگام ارسال سفارش
terms-net = پرداخت { $days } روزه

## Verification

confirm-title-open = ثبت‌نام خود را تأیید کنید
confirm-lead-open = این اطلاعات را بررسی کنید. فقط در صورتی تأیید کنید که خودتان این شرکت را ثبت‌نام کرده باشید.
confirm-title-expired = این لینک منقضی شده است
confirm-lead-expired = ثبت‌نام شما محفوظ است. می‌توانیم لینک جدیدی برایتان بفرستیم.
confirm-title-used = این لینک قبلاً استفاده شده است
confirm-lead-used = نشانی ایمیل شما تأیید شده است و می‌توانید وارد شوید.
confirm-title-superseded = این شرکت هنوز ثبت نشده است
confirm-lead-superseded = ثبت‌نام دیگری را با همین نشانی تأیید کرده‌اید، بنابراین این یکی کنار گذاشته شد. اگر این هم از شماست، وارد شوید و آن را بفرستید؛ مشخصاتش از پیش پر شده است.
confirm-title-unknown = این لینک معتبر نیست
confirm-lead-unknown = مطمئن شوید لینک را کامل کپی کرده‌اید، یا وارد شوید و لینک جدیدی درخواست کنید.
confirm-name-taken = پس از ثبت‌نام شما، شرکت دیگری این نام را گرفته است. نام دیگری انتخاب کنید.
confirm-button = تأیید و فعال‌سازی
confirm-renew = ارسال لینک جدید
confirm-resume = ادامهٔ این ثبت‌نام
confirm-mistake = چیزی را اشتباه وارد کرده‌اید؟
confirm-correct = اصلاح مشخصات

prompt-title = نشانی ایمیلتان را تأیید کنید
prompt-lead = برای ادامه، لینکی را که به { $email } فرستاده‌ایم باز کنید.
prompt-sent = زمان ارسال لینک: { $when }
prompt-undeliverable = آخرین لینک به این نشانی تحویل داده نشد.
prompt-resend = ارسال دوبارهٔ لینک

address-title = نشانی ایمیلتان را تأیید کنید
address-lead-change = حساب { $name } از این پس از { $email } استفاده می‌کند. فقط اگر این حساب متعلق به شماست تأیید کنید.
address-lead-welcome = برای { $email } حسابی ایجاد شده است.
address-removes-credentials = این مرورگر وارد آن حساب نشده است. اگر اینجا تأیید کنید، رمز عبور، کلیدهای عبور و ورود با شمارهٔ همراه حذف می‌شوند. برای حفظ آن‌ها، این لینک را در مرورگری که وارد شده است باز کنید، یا کد ایمیل را در مرورگری وارد کنید که تغییر را درخواست کرده است.
address-dead-title = این لینک منقضی شده یا قبلاً استفاده شده است
address-dead-lead = با کد وارد شوید. اگر نشانی‌تان هنوز به تأیید نیاز داشته باشد، همان‌جا می‌توانید لینک جدیدی درخواست کنید.
address-button = تأیید نشانی

## Login

login-title-company = ورود
login-lead-company = نشانی ایمیل کاری‌تان را وارد کنید تا برایتان کد بفرستیم.
login-title-admin = ورود مدیران
login-lead-admin = نشانی ایمیل حساب مدیریتی‌تان را وارد کنید تا برایتان کد بفرستیم.
login-remember = مرا در این دستگاه به خاطر بسپار
login-trust = به این دستگاه اعتماد شود و دفعهٔ بعد کد لازم نباشد
login-send = ارسال کد
login-no-account = حساب ندارید؟
login-register = شرکتتان را ثبت‌نام کنید
login-code-title = ایمیلتان را بررسی کنید
login-code-lead = کد { $length } رقمی مربوط به { $address } را وارد کنید.
login-sent = اگر حسابی با این نشانی وجود داشته باشد، کدی به آن فرستاده‌ایم.
login-resent = اگر حسابی با این نشانی وجود داشته باشد، کد جدیدی به آن فرستاده‌ایم. کدهای قبلی دیگر کار نمی‌کنند.
login-expired = مهلت این ورود تمام شده است. برای شروع دوباره، کد جدیدی درخواست کنید.
login-verify = ورود
login-resend = ارسال دوبارهٔ کد
login-resend-in = پس از { $time }
login-resend-wait = پس از { $wait } انتظار
login-restart = استفاده از نشانی دیگر
login-lead-password = نشانی ایمیل و رمز عبورتان را وارد کنید.
login-use-password = ورود با رمز عبور
login-use-code = ورود با کد
login-forgot = رمز عبورتان را فراموش کرده‌اید؟
login-again = برای تأیید هویتتان دوباره وارد شوید.

## The first admin

setup-title = ایجاد نخستین مدیر
setup-lead = این لینک فقط یک بار کار می‌کند. مدیران با کدی که ایمیل می‌شود وارد می‌شوند.
setup-email-hint = کدهای ورود شما به این نشانی ارسال می‌شود.
setup-button = ایجاد مدیر

## Shown on the page after a form

notice-registered = از ثبت‌نام شما سپاسگزاریم. صندوق ورودی‌تان را بررسی کنید: ایمیلی به { $email } فرستاده‌ایم. برای تأیید نشانی، لینک آن را باز کنید و سپس از همین‌جا وارد شوید.
notice-link-sent = لینک جدیدی به { $email } فرستادیم.
notice-confirmed = نشانی ایمیل شما تأیید شد و حساب { $company } آماده است.
notice-admin-created = حساب مدیریتی شما آماده است. برای ادامه وارد شوید.
notice-signed-out = از حسابتان خارج شدید.
notice-switch-account = این مرورگر با { $email } وارد شده است. ورود از پایین به آن نشست پایان می‌دهد.
notice-address-confirmed = نشانی { $email } تأیید شد.
notice-approved = ثبت‌نام تأیید شد و به متقاضی اطلاع داده می‌شود.
notice-awaiting-approval = سپاسگزاریم. ثبت‌نام شما در انتظار تأیید مدیر است؛ نتیجه را با ایمیل اعلام می‌کنیم.
notice-company-ready = حساب شرکت آماده است.
notice-declined = دعوت را رد کردید.
notice-email-change = لینکی به { $email } فرستادیم. نشانی پس از تأیید با آن لینک تغییر می‌کند.
notice-email-change-cancelled = تغییر نشانی لغو شد و لینک آن دیگر کار نمی‌کند.
notice-invited = دعوت‌نامه‌ای به { $email } فرستادیم.
notice-job-discarded = کار کنار گذاشته شد.
notice-job-retried = کار هم‌اکنون دوباره اجرا می‌شود.
notice-joined = به شرکت پیوستید.
notice-left = شرکت را ترک کردید.
notice-location-added = شعبه اضافه شد.
notice-location-removed = شعبه حذف شد.
notice-locked-link-sent = پس از چند کد نادرست، تا { $wait } هیچ کدی کار نمی‌کند. اگر حسابی با این نشانی وجود داشته باشد، لینکی به آن فرستاده‌ایم؛ تا آن زمان فقط همان کار می‌کند.
notice-main-contact = رابط اصلی تغییر کرد.
notice-member-added = عضو اضافه شد.
notice-member-removed = عضو حذف شد.
notice-registration-deleted = ثبت‌نام حذف شد.
notice-registration-deleted-told = ثبت‌نام حذف شد و به متقاضی اطلاع داده می‌شود که می‌تواند دوباره درخواست دهد.
notice-rejected = ثبت‌نام رد شد و دلیل آن به متقاضی اطلاع داده می‌شود.
notice-revoked = دعوت‌نامه لغو شد.
notice-saved = تغییرات شما ذخیره شد.
notice-user-created = کاربر ایجاد شد.
