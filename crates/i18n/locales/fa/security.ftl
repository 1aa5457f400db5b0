## Sign-in links

magic-title = ورود
magic-lead = با این لینک به‌عنوان { $email } وارد می‌شوید. اگر این نشانی شما نیست، این صفحه را ببندید.
magic-button = ورود

dead-link-unknown = این لینک ورود معتبر نیست. مطمئن شوید آن را کامل کپی کرده‌اید، یا از همین‌جا وارد شوید.
dead-link-used = این لینک ورود یا کد همراه آن قبلاً استفاده شده است.
dead-link-expired = این لینک ورود منقضی شده است.
dead-link-revoked = این لینک ورود لغو شده است.
dead-link-elsewhere = این لینک ورود فقط از شبکه یا مرورگر دیگری کار می‌کند. آن را همان‌جا باز کنید یا از همین‌جا وارد شوید.

## The next three families stand in for the `login-` messages of the same name

link-only-lead-company = نشانی ایمیل کاری‌تان را وارد کنید تا برایتان لینک ورود بفرستیم.
link-only-lead-admin = نشانی ایمیل حساب مدیریتی‌تان را وارد کنید تا برایتان لینک ورود بفرستیم.
link-only-send = ارسال لینک
link-only-sent = اگر حسابی با این نشانی وجود داشته باشد، لینکی به آن فرستاده‌ایم.
link-only-resent = اگر حسابی با این نشانی وجود داشته باشد، لینک دیگری به آن فرستاده‌ایم.
link-only-code-lead = لینک مربوط به { $address } را باز کنید.
link-only-resend = ارسال دوبارهٔ لینک
link-only-use-code = ورود با لینک

stepup-code-title = هویتتان را تأیید کنید
stepup-code-lead = هنوز این دستگاه را نمی‌شناسیم. کد { $length } رقمی مربوط به { $address } را وارد کنید.
stepup-sent = کدی برایتان فرستادیم.
stepup-restart = انصراف

recover-title = بازنشانی رمز عبور
recover-lead = نشانی ایمیلتان را وارد کنید تا برایتان کد بفرستیم.
recover-lead-mobile = شمارهٔ موبایلتان را وارد کنید تا کد را برایتان پیامک کنیم.
recover-back = بازگشت به صفحهٔ ورود
recover-sent = اگر حسابی با این نشانی وجود داشته باشد، کد بازنشانی را به آن فرستاده‌ایم.
recover-resent = اگر حسابی با این نشانی وجود داشته باشد، کد بازنشانی جدیدی به آن فرستاده‌ایم. کدهای قبلی دیگر کار نمی‌کنند.
recover-code-lead = کد بازنشانی { $length } رقمی مربوط به { $address } را وارد کنید.
recover-verify = ادامه

reset-title = رمز عبور جدیدی انتخاب کنید
reset-lead = با این کار از همهٔ دستگاه‌ها خارج می‌شوید.
reset-button = ذخیرهٔ رمز عبور
reset-expired = این بازنشانی منقضی شده یا قبلاً انجام شده است. برای شروع دوباره، کد جدیدی درخواست کنید.

## The security page

security-title = امنیت
security-again = برای تغییر این بخش، ابتدا هویتتان را تأیید کنید.
security-again-button = ورود دوباره
security-logins = نشست‌های فعال شما
security-tokens = توکن‌های API
security-devices = دستگاه‌های مورد اعتماد
security-devices-lead = در این دستگاه‌ها، لینک ورود به کد نیاز ندارد.
security-activity = فعالیت‌های اخیر
security-none = موردی وجود ندارد.
security-this-browser = همین مرورگر
security-last-used = آخرین استفاده: { $when }
security-client = { $browser } در { $system }
security-unknown-client = برنامهٔ بی‌نام
security-end = خروج
security-end-others = خروج از همهٔ دستگاه‌های دیگر
security-distrust = لغو اعتماد
ask-end-others = همهٔ نشست‌ها، توکن‌های API، لینک‌های ورود و دستگاه‌های مورد اعتماد دیگر لغو شوند؟

password-none = رمز عبور ندارید و نیازی هم به آن نیست. اگر ترجیح می‌دهید منتظر ایمیل نمانید، رمز عبور تعیین کنید.
password-set-on = در { $date } تعیین شده است.
password-hint = دست‌کم { $min } نویسه. چند واژهٔ نامرتبط انتخاب خوبی است.
password-set = تعیین رمز عبور
password-change = تغییر رمز عبور
password-remove = حذف رمز عبور
password-remove-lead = پس از آن فقط با کد یا لینک وارد می‌شوید.

strength-too-short = خیلی کوتاه
strength-guessable = به‌آسانی قابل حدس
strength-fair = متوسط
strength-good = خوب
strength-strong = قوی

notice-password-set = رمز عبور شما ذخیره شد.
notice-password-removed = رمز عبور شما حذف شد.
notice-password-reset = رمز عبور شما تغییر کرد. با آن وارد شوید.
notice-login-ended = آن نشست پایان یافت.
notice-others-ended = از همهٔ دستگاه‌های دیگر خارج شدید.
notice-device-distrusted = آن دستگاه دیگر مورد اعتماد نیست.

## Links in the admin panel

links-title = لینک‌های ورود
links-new = ارسال لینک ورود
links-details = لینک
links-new-lead = لینک به ایمیل یا گوشی خود شخص ارسال می‌شود و شما هرگز آن را نمی‌بینید. این لینک عضویت یا نقشی به او نمی‌دهد.
links-send = ارسال لینک
links-revoke = لغو
links-used = دفعات استفاده
links-uses = { $uses } از { $max }
links-expires = انقضا
links-address-hint = یا شمارهٔ موبایلی که تأیید کرده است.
links-via-email = ایمیل
links-via-sms = پیامک
links-company-hint = نام یا نامک شرکت. اگر شخص عضو آن باشد، صفحهٔ همان شرکت باز می‌شود.
links-redirect-hint = صفحه‌ای از همین پورتال، مانند ⁦/app/profile⁩.
links-persona-hint = برچسبی دلخواه که در گزارش رویدادها نمایش داده می‌شود.
links-ip-hint = در این صورت لینک فقط از همان نشانی کار می‌کند.
links-metadata-hint = متنی دلخواه برای سوابق خودتان.
link-state-live = معتبر
link-state-used = استفاده‌شده
link-state-expired = منقضی‌شده
link-state-revoked = لغوشده
link-device-known = مرورگری که قبلاً با آن وارد شده است
link-device-first = نخستین مرورگری که از لینک استفاده کند
ask-revoke-link = این لینک برای { $email } لغو شود؟ نشست‌هایی که با آن آغاز شده‌اند ادامه می‌یابند.
notice-sign-in-link-sent = لینک ورود را به { $email } فرستادیم.
notice-link-revoked = لینک لغو شد.

## What `anteroom cleanup` counts

chore-codes = کدهای منقضی
chore-links = لینک‌های منقضی
chore-logins = نشست‌ها و توکن‌های پایان‌یافته
chore-sessions = نشست‌ها و مرورگرهای به‌خاطرسپردهٔ منقضی
chore-limits = شمارنده‌ها و قفل‌های سپری‌شده
chore-registrations = ثبت‌نام‌های رهاشده
chore-invitations = دعوت‌نامه‌های منقضی
chore-imports = فایل‌های بارگذاری‌شدهٔ قدیمی
chore-jobs = کارها و وب‌هوک‌های پایان‌یافته
chore-events = رویدادهایی که مدت نگهداری‌شان گذشته است
