## Texts. Each must fit one message where it can.

sms-login-code = { $code } کد ورود به { $brand } با اعتبار { $lifetime }. به کسی ندهید.
sms-step-up-code = { $code } کد تأیید ورود به { $brand } با اعتبار { $lifetime }. به کسی ندهید.
sms-recovery-code = { $code } کد بازنشانی رمز { $brand } با اعتبار { $lifetime }. به کسی ندهید.
sms-enrolment-code = { $code } کد ثبت شماره در { $brand } با اعتبار { $lifetime }. به کسی ندهید.
sms-sign-in-link = ورود به { $brand } تا { $lifetime } دیگر: { $link }
inbox-text = پیامک

## Signing in with a mobile number; `login-mobile-` messages stand in for `login-` ones

login-use-mobile = استفاده از شمارهٔ موبایل
login-mobile-use-mobile = استفاده از نشانی ایمیل
login-mobile-lead-company = شمارهٔ موبایلتان را وارد کنید تا کد را برایتان پیامک کنیم.
login-mobile-lead-admin = شمارهٔ موبایلی را که تأیید کرده‌اید وارد کنید تا کد را برایتان پیامک کنیم.
login-mobile-lead-password = شمارهٔ موبایل و رمز عبورتان را وارد کنید.
login-mobile-hint = برای کشورهای دیگر، شماره را با + و کد کشور شروع کنید.
login-mobile-send = ارسال کد
login-mobile-resend = ارسال دوبارهٔ کد
login-mobile-use-code = ورود با کد
login-mobile-code-title = گوشی‌تان را بررسی کنید
login-mobile-code-lead = کد { $length } رقمی مربوط به { $address } را وارد کنید.
login-mobile-restart = استفاده از شمارهٔ دیگر
mobile-hint-international = شماره را با + و کد کشور شروع کنید.

text-sent = اگر این شماره برای حسابی تأیید شده باشد، کدی به آن پیامک کرده‌ایم.
text-resent = اگر این شماره برای حسابی تأیید شده باشد، کد جدیدی به آن پیامک کرده‌ایم. کدهای قبلی دیگر کار نمی‌کنند.
signup-sent = کدی برایتان پیامک کردیم.
signup-resent = کد جدیدی برایتان پیامک کردیم. کدهای قبلی دیگر کار نمی‌کنند.

welcome-title = پروفایلتان را کامل کنید
welcome-lead = { $address } تأیید شد. لطفاً خودتان را معرفی کنید.
welcome-password-hint = برای ورود با کد، آن را خالی بگذارید. در غیر این صورت، دست‌کم { $min } نویسه وارد کنید.
welcome-button = ادامه
notice-profile-completed = پروفایل شما کامل شد.

## Adding an address; `enrol-` messages stand in for `login-` ones

enrol-code-lead = کد { $length } رقمی را که به { $address } فرستادیم وارد کنید.
enrol-verify = تأیید
enrol-restart = انصراف
enrol-sent = کدی برایتان فرستادیم.
enrol-email-title = نشانی ایمیلتان را اضافه کنید
enrol-email-lead = برای پیوستن به شرکت یا ثبت‌نام شرکت، به نشانی ایمیل نیاز دارید. کدی به آن می‌فرستیم.
enrol-mobile-title = ورود با پیامک
enrol-mobile-lead = یک شمارهٔ موبایل را تأیید کنید تا بتوانید با کدهای ارسالی به آن وارد شوید.
enrol-mobile-present = می‌توانید با { $address } وارد شوید. اگر شمارهٔ دیگری را تأیید کنید، جایگزین آن می‌شود.
enrol-mobile-remove = توقف استفاده از این شماره
ask-remove-mobile = ورود با { $address } غیرفعال شود؟
notice-mobile-removed = دیگر نمی‌توانید با آن شماره وارد شوید.
companies-lead-no-email = ابتدا یک نشانی ایمیل اضافه کنید. سپس می‌توانید شرکتی را ثبت‌نام کنید یا دعوت‌نامهٔ ارسالی به آن نشانی را بپذیرید.

## The control on the home page

nav-login = ورود
nav-account = حساب من
login-close = بستن
login-done-title = وارد شدید
login-done-lead = { $name }، خوش آمدید.

## Integrations in the admin panel

integrations-title = یکپارچه‌سازی‌ها
integrations-texts = پیامک‌ها
integrations-texts-off = درایور پیامک تنظیم نشده است، بنابراین کسی نمی‌تواند با پیامک وارد شود.
integrations-driver = درایور
integrations-today = پیامک‌های امروز (UTC)
integrations-used = { $used } از { $cap }
integrations-countries = کشورها
integrations-any-country = همه
integrations-signup = ثبت‌نام با پیامک

sources-title = منابع حساب
sources-none = منبعی تنظیم نشده است، بنابراین فقط کسانی که پورتال می‌شناسد می‌توانند وارد شوند.
sources-working = مشکلی دیده نشده
sources-failing = پاسخ نمی‌دهد
sources-since = از { $when }: { $reason }. درخواست‌های کد دوباره امتحان می‌شوند.
sources-unknown-slugs = هیچ شرکتی نامک { $slugs } را ندارد، بنابراین کسی به آن اضافه نمی‌شود.
sources-unmapped = تنظیمات دیگر این افراد را به شرکتشان نسبت نمی‌دهد؛ شاید به دلیل ادغام رکوردها در منبع. آن‌ها همچنان عضو هستند. شناسه‌های جدیدشان را در تنظیمات وارد کنید، آن‌ها را از شرکت حذف کنید یا از منبع جدا کنید.
sources-unmapped-ids = مخاطب { $person }، شرکت { $company }
sources-of-user = منبع حساب
sources-avatar = تصویر در منبع
user-do-detach = جدا کردن از منبع
user-done-detach = دیگر دربارهٔ این کاربر از منبع استعلام نمی‌شود.
user-mobile-confirmed = { $number }، تأییدشده
user-mobile-unconfirmed = { $number }، تأییدنشده
user-no-email = این کاربر پیش از پیوستن به شرکت باید نشانی ایمیل اضافه کند.
obstacle-unknown-at-source = منبع حساب این کاربر دیگر او را نمی‌شناسد.
obstacle-incomplete-profile = با پیامک ثبت‌نام کرده و هنوز پروفایلش را کامل نکرده است.

attention-sources = { $count } منبع حساب به رسیدگی نیاز دارد
attention-texts = امروز { $count } پیامک ارسال شده که به سقف روزانه رسیده یا نزدیک آن است
attention-webhooks = { $count } مقصد وب‌هوک دچار خطاست

webhooks-title = وب‌هوک‌ها
webhooks-none = هیچ نشانی وبی ثبت نشده است.
webhooks-new = افزودن وب‌هوک
webhooks-edit = ویرایش وب‌هوک
webhooks-lead = هر رویدادی که علامت بزنید، همراه با نشانی افراد مربوط، به این نشانی وب ارسال می‌شود.
webhooks-add = افزودن وب‌هوک
webhooks-active = فعال
webhooks-paused = متوقف
webhooks-failing = دچار خطا
webhooks-details = مقصد
webhooks-secret = کلید محرمانهٔ امضا
webhooks-secret-lead = برای راستی‌آزمایی هر پیام، آن را به یک کتابخانهٔ Standard Webhooks بدهید.
webhooks-previous-secret = هر پیام تا { $when } با کلید قبلی هم امضا می‌شود.
webhooks-deliveries = ارسال‌ها
webhooks-no-deliveries = ارسالی وجود ندارد.
webhooks-message = پیام
webhooks-redeliver = ارسال دوباره
webhook-do-pause = توقف
webhook-do-resume = ازسرگیری
webhook-do-rotate = تعویض کلید محرمانه
webhook-do-retire = کنار گذاشتن کلید قبلی
webhook-do-delete = حذف
webhook-done-pause = وب‌هوک متوقف شد. در این مدت رویدادها برای آن نگه داشته نمی‌شوند.
webhook-done-resume = وب‌هوک دوباره فعال شد.
webhook-done-rotate = کلید محرمانه تعویض شد.
webhook-done-retire = اکنون پیام‌ها فقط با کلید جدید امضا می‌شوند.
webhook-done-delete = وب‌هوک حذف شد.
ask-webhook-rotate = کلید محرمانه تعویض شود؟ پیام‌ها تا ۲۴ ساعت با کلید قبلی هم امضا می‌شوند تا گیرنده فرصت تغییر داشته باشد.
ask-webhook-retire = امضا با کلید قبلی متوقف شود؟ گیرنده‌ای که کلید جدید را ندارد پیام‌ها را رد می‌کند؛ این پیام‌ها دوباره ارسال می‌شوند.
ask-webhook-delete = این وب‌هوک و گزارش آن حذف شود؟
notice-webhook-added = وب‌هوک اضافه شد.
notice-redelivered = پیام دوباره در حال ارسال است.
delivery-waiting = در انتظار
delivery-delivered = تحویل‌شده
delivery-failed = ناموفق

topic-code-requested = درخواست کد
topic-code-verified = تأیید کد
topic-login-succeeded = ورود موفق
topic-login-failed = ورود ناموفق
topic-logout = خروج
topic-profile-completed = تکمیل پروفایل
topic-link = لینک‌های ورود
topic-registration = ثبت‌نام‌ها
topic-company = شرکت‌ها
topic-membership = عضویت‌ها

## The API's reference page

reference-title = مرجع API
reference-document = سند OpenAPI
reference-needs-token = به توکن Bearer نیاز دارد.
reference-parameters = پارامترها
reference-body = بدنه
reference-answers = پاسخ‌ها
reference-schemas = اشیا
reference-name = نام
reference-meaning = توضیح
reference-required = الزامی

## The job queue

job-expired = منقضی‌شده
rule-job-expired = این کار منقضی شده است و دوباره اجرا نمی‌شود. به جای آن کد، پیوند یا دعوت‌نامهٔ جدیدی درخواست کنید.

## Passkeys

form-passkey-failed = مرورگر یا مدیر گذرواژه نتوانست از کلید عبور استفاده کند. دوباره تلاش کنید یا روش دیگری انتخاب کنید.
