## Dashboard

dashboard-open = ثبت‌نام‌های باز
dashboard-attention = نیازمند رسیدگی
dashboard-period = { $days } روز گذشته
dashboard-logins = ورودها
dashboard-mail = تحویل ایمیل
dashboard-succeeded = موفق
dashboard-delivered = تحویل‌شده
dashboard-failed = ناموفق
dashboard-registrations = ثبت‌نام‌ها به تفکیک مرحله
dashboard-sync = همگام‌سازی با Shopify
dashboard-standalone = پورتال مستقل اجرا می‌شود، بنابراین هیچ شرکتی همگام نمی‌شود.

attention-none = موردی برای رسیدگی وجود ندارد.
attention-approval = { $count } ثبت‌نام در انتظار تأیید مدیر است
attention-no-admin = { $count } شرکت مدیر فعال ندارد
attention-failed-jobs = { $count } کار ناموفق بوده است
attention-delayed-jobs = { $count } کار در حال تلاش دوباره است
attention-locks = { $count } نشانی به‌دلیل کدهای نادرست قفل شده است

## Lists

filter-any = همه
filter-apply = اعمال
filter-export = خروجی CSV
filter-not-archived = بایگانی‌نشده
filter-not-deleted = حذف‌نشده
filter-open = باز

sort-email = نشانی ایمیل
sort-name = نام
sort-newest = جدیدترین
sort-oldest = قدیمی‌ترین

companies-new = شرکت جدید
companies-create = ایجاد شرکت

approval-approve = تأیید
approval-applicant = باز کردن صفحهٔ متقاضی
approval-approve-lead = شرکت ایجاد می‌شود و به متقاضی اطلاع می‌دهیم.
approval-reject = رد
approval-reject-lead = دلیل شما برای متقاضی ارسال می‌شود.

## Users

users-new = کاربر جدید
users-new-lead = لینکی برای تأیید نشانی به کاربر ارسال می‌شود. در صفحهٔ بعد می‌توانید کاربر شرکتی را به شرکت‌ها اضافه کنید.
users-create = ایجاد کاربر
users-edit = ویرایش کاربر

user-kind-admin = مدیر
user-kind-company = کاربر شرکتی
user-erased-label = کاربر پاک‌شده { $id }
user-status-active = فعال
user-status-deleted = حذف‌شده
user-status-disabled = غیرفعال
user-status-unverified = تأییدنشده

user-sign-in = آیا می‌تواند وارد شود؟
user-logins = نشست‌ها و توکن‌های فعال
user-has-password = تعیین‌شده
user-wrong-codes = کدهای نادرست پیاپی
user-codes-sent = کدهای درخواستی در این ساعت
user-attempts = تلاش‌های اخیر
user-mail = ایمیل‌های اخیر
user-no-companies = عضو هیچ شرکتی نیست.
user-add-company = افزودن به شرکت
user-choose-seat = انتخاب نقش و شعبه‌ها
user-end = قطع دسترسی
user-end-lead = غیرفعال‌سازی و حذف برگشت‌پذیرند، اما پاک کردن داده‌ها برگشت‌پذیر نیست.

user-do-delete = حذف
user-do-disable = غیرفعال‌سازی
user-do-enable = فعال‌سازی
user-do-erase = پاک کردن داده‌های شخصی
user-do-resend-verification = ارسال دوبارهٔ لینک تأیید
user-do-restore = بازگردانی
user-do-sign-out = خروج از همهٔ دستگاه‌ها
user-do-remove-password = حذف رمز عبور
user-do-unlock = رفع قفل

user-done-delete = کاربر حذف شد.
user-done-disable = کاربر غیرفعال شد.
user-done-enable = کاربر فعال شد.
user-done-erase = داده‌های شخصی پاک شد.
user-done-resend-verification = لینک تأیید جدید در حال ارسال است.
user-done-restore = کاربر بازگردانده شد.
user-done-sign-out = کاربر از همهٔ دستگاه‌ها خارج شد.
user-done-remove-password = رمز عبور حذف شد و کاربر از همهٔ دستگاه‌ها خارج شد.
user-done-unlock = قفل‌ها و محدودیت‌های ارسال برداشته شد.

obstacle-none = مانعی برای ورود وجود ندارد.
obstacle-deleted = حساب حذف شده است، بنابراین کدی دریافت نمی‌کند.
obstacle-disabled = حساب غیرفعال است، بنابراین کدی دریافت نمی‌کند.
obstacle-erased = داده‌های این شخص پاک شده است.
obstacle-locked = ورود با کد به‌دلیل کدهای نادرست تا { $until } قفل است.
obstacle-factor-locked = عامل دوم به‌دلیل کدهای نادرست تا { $until } قفل است.
obstacle-password-locked = ورود با رمز عبور به‌دلیل رمزهای نادرست تا { $until } قفل است.
obstacle-recovery-locked = بازنشانی رمز عبور به‌دلیل کدهای نادرست تا { $until } قفل است.
obstacle-mail-delayed = ایمیل این کاربر در انتظار ارسال دوباره است: { $reason }
obstacle-mail-failed = آخرین ایمیل به این کاربر تحویل داده نشد. دلیل آن در بخش «ایمیل‌های اخیر» آمده است.
obstacle-no-active-company = می‌تواند وارد شود، اما عضو هیچ شرکت فعالی نیست.
obstacle-send-limit = بیش از حد کد درخواست کرده است و تا { $until } کد دیگری دریافت نمی‌کند.
obstacle-unverified = نشانی تأیید نشده است، بنابراین پس از ورود فقط درخواست تأیید نشانی را می‌بیند.
obstacle-wrong-panel = آخرین بار از صفحهٔ ورود اشتباهی اقدام کرده است. صفحهٔ ورود او { $page } است.

## Job queue

lane-codes = کدهای ورود
lane-texts = پیامک‌ها
lane-sources = استعلام از منابع حساب
lane-webhooks = وب‌هوک‌ها
lane-imports = درون‌ریزی‌ها
lane-shopify = شرکت‌های جدید از Shopify
lane-mail = سایر ایمیل‌ها
job-state-failed = ناموفق
job-state-waiting = در انتظار
job-none = صف خالی است.
job-retry = تلاش دوباره
job-discard = کنار گذاشتن

## Limits

setting-lead = این مقادیر از ⁦anteroom.toml⁩ یا متغیرهای محیطی خوانده می‌شوند و تغییرشان با راه‌اندازی دوباره اعمال می‌شود.
setting-on = روشن
setting-off = خاموش
setting-hide-accounts = ثبت‌نام نشان نمی‌دهد کدام نشانی‌ها قبلاً ثبت شده‌اند
setting-limits-per-ip-per-minute = ارسال‌های ناشناس از هر نشانی IP در دقیقه
setting-limits-field-checks-per-ip-per-minute = بررسی فیلد از هر نشانی IP در دقیقه
setting-limits-registrations-per-ip-per-hour = ثبت‌نام از هر نشانی IP در ساعت
setting-limits-sends-per-address-per-minute = ایمیل به هر نشانی در دقیقه
setting-limits-sends-per-address-per-hour = ایمیل به هر نشانی در ساعت
setting-limits-invitations-per-company-per-hour = دعوت‌نامه از هر شرکت در ساعت
setting-limits-body-bytes = حداکثر حجم درخواست، به بایت
setting-limits-import-bytes = حداکثر حجم درون‌ریزی، به بایت
setting-codes-digits = تعداد رقم‌های کد
setting-codes-mail-seconds = مدت اعتبار کد ایمیلی
setting-codes-sms-seconds = مدت اعتبار کد پیامکی
setting-sms-per-day = کل پیامک‌ها در روز
setting-codes-resend-seconds = مدت انتظار تا ارسال دوباره
setting-codes-guesses = تعداد کدهای نادرست پیش از قفل
setting-codes-first-lock-seconds = مدت نخستین قفل
setting-codes-longest-lock-seconds = حداکثر مدت قفل
setting-links-verification-seconds = مدت اعتبار لینک تأیید
setting-links-invitation-seconds = مدت اعتبار دعوت‌نامه
setting-logins-idle-seconds = مدت بی‌فعالیتی تا پایان نشست
setting-logins-admin-idle-seconds = مدت بی‌فعالیتی تا پایان نشست مدیر
setting-logins-total-seconds = مدت اعتبار نشست
setting-logins-remembered-seconds = مدت اعتبار نشست با «مرا به خاطر بسپار»
setting-logins-token-seconds = مدت اعتبار توکن API
setting-logins-limited-token-seconds = مدت اعتبار توکن API کاربر تأییدنشده
setting-logins-known-browser-seconds = مدت به خاطر سپردن مرورگر
setting-logins-recent-seconds = مهلت تغییرات حساس پس از ورود
setting-limits-links-per-address-per-hour = لینک‌های ورود صادرشده برای هر نشانی در ساعت
setting-limits-link-redemptions-per-ip-per-minute = تلاش با لینک ورود از هر نشانی IP در دقیقه
setting-links-sign-in-seconds = مدت اعتبار لینک ورود
setting-links-step-up = لینک در دستگاهی که مورد اعتماد نیست به کد هم نیاز دارد
setting-passwords-min-length = حداقل تعداد نویسه‌های رمز عبور
setting-passwords-guesses = تعداد رمزهای نادرست پیش از قفل
setting-passwords-parallel-hashes = تعداد رمزهایی که هم‌زمان بررسی می‌شوند
setting-passwords-waiting-hashes = حداکثر رمزهای در صف بررسی
setting-recovery-code-seconds = مدت اعتبار کد بازنشانی
setting-recovery-resend-seconds = مدت انتظار تا کد بازنشانی بعدی
setting-recovery-proof-seconds = مهلت انتخاب رمز عبور جدید
setting-recovery-guesses-per-code = تعداد تلاش برای هر کد بازنشانی
setting-recovery-guesses = تعداد کدهای بازنشانی نادرست پیش از قفل
setting-recovery-per-address-per-hour = کد بازنشانی به هر نشانی در ساعت
setting-recovery-per-ip-per-hour = کد بازنشانی از هر نشانی IP در ساعت
setting-retention-events-seconds = مدت نگهداری رویدادها
setting-retention-registrations-seconds = مدت نگهداری ثبت‌نام‌های تأییدنشده و دعوت‌نامه‌های منقضی
setting-retention-jobs-seconds = مدت نگهداری کارهای ناموفق
setting-retention-links-seconds = مدت نگهداری لینک‌های ورود منقضی
setting-retention-guesses-seconds = مدت نگهداری سابقهٔ تلاش‌های نادرست
setting-shopify-pass-seconds = فاصلهٔ زمانی مقایسهٔ هر شرکت با Shopify
setting-shopify-timeout-seconds = حداکثر مدت هر درخواست به Shopify
setting-shopify-form-wait-seconds = حداکثر انتظار فرم برای پاسخ Shopify
