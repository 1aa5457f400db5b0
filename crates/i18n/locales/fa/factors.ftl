## Passkeys

login-passkey = ورود با کلید عبور
form-passkey-cancelled = از کلید عبوری استفاده نشد. دوباره تلاش کنید یا روش دیگری انتخاب کنید.
form-passkey-known = این دستگاه از قبل برای حساب شما کلید عبور دارد.
form-passkey-unsupported = کلید عبور به JavaScript و مرورگری به‌روز نیاز دارد.
passkeys-title = کلیدهای عبور
passkeys-lead = با اثر انگشت، چهره یا قفل صفحه وارد شوید. کلید عبور را نمی‌توان با فیشینگ دزدید و به‌تنهایی دو عامل به شمار می‌آید.
passkeys-add = افزودن کلید عبور
passkeys-new-name = نام کلید عبور جدید
passkeys-rename = تغییر نام
passkeys-added = افزوده‌شده در { $date }
passkeys-offer = دفعهٔ بعد به‌جای کد، با اثر انگشت، چهره یا قفل صفحه وارد شوید.
field-passkey-name = نام کلید عبور
ask-remove-passkey = کلید عبور «{ $name }» حذف شود؟ دیگر نمی‌توانید با آن وارد شوید.
notice-passkey-added = کلید عبور اضافه شد.
notice-passkey-removed = کلید عبور حذف شد.
rule-passkey-unknown = با این کلید عبور نمی‌توانید اینجا وارد شوید. روش دیگری انتخاب کنید.
rule-passkey-refused = کلید عبور تأیید نشد. لطفاً دوباره تلاش کنید.
rule-too-many-passkeys = تعداد کلیدهای عبور حسابتان به سقف مجاز رسیده است. ابتدا یکی را حذف کنید.

## Authenticator apps

authenticator-title = برنامهٔ احراز هویت
authenticator-off = با برنامهٔ احراز هویت، برای ورود علاوه بر ایمیل یا رمز عبور، کدی از گوشی شما هم لازم است.
authenticator-on = در هر ورود بدون کلید عبور، کد برنامه از شما خواسته می‌شود. { $count } کد بازیابی باقی مانده است.
authenticator-add = راه‌اندازی برنامهٔ احراز هویت
authenticator-lead = این تصویر را با برنامهٔ احراز هویت اسکن کنید، سپس کدی را که نشان می‌دهد وارد کنید.
authenticator-qr = کد QR برای برنامهٔ احراز هویت شما
authenticator-key = یا این کلید را وارد کنید:
authenticator-confirm = تأیید
authenticator-remove = حذف برنامه
authenticator-replace = جایگزینی برنامه
authenticator-replace-lead = این را با برنامهٔ احراز هویت جدیدتان اسکن کنید و کدی را که نشان می‌دهد وارد کنید. پس از آن، برنامهٔ قبلی و کدهای بازیابی شما دیگر کار نمی‌کنند.
authenticator-renew = دریافت کدهای بازیابی جدید
ask-remove-authenticator = برنامهٔ احراز هویت حذف شود؟ کدهای آن و کدهای بازیابی دیگر از شما خواسته نمی‌شود.
ask-renew-recovery-codes = کدهای بازیابی جدید می‌خواهید؟ کدهای فعلی‌تان دیگر کار نخواهند کرد.
notice-authenticator-removed = برنامهٔ احراز هویت حذف شد.
rule-has-authenticator = از قبل یک برنامهٔ احراز هویت دارید. پیش از راه‌اندازی برنامهٔ دیگر، آن را حذف کنید.
rule-last-factor = حساب شما باید عامل دوم داشته باشد. پیش از حذف این عامل، عامل دیگری اضافه کنید.
problem-wrong-app-code = این همان کدی نیست که برنامهٔ شما اکنون نشان می‌دهد. مطمئن شوید ساعت گوشی‌تان درست است.
problem-malformed-recovery-code = کد بازیابی { $length } حرف و رقم دارد. آن را کامل وارد کنید.
spare-codes-title = کدهای بازیابی شما
spare-codes-lead = اگر گوشی‌تان گم شود، با هر کد یک بار می‌توانید وارد شوید. آن‌ها را در جای امنی نگه دارید؛ پس از تأیید شما دوباره نمایش داده نمی‌شوند.
spare-codes-continue = کدها را ذخیره کردم
spare-codes-copy = کپی
spare-codes-copied = کپی شد
spare-codes-print = چاپ
spare-codes-download = دانلود
spare-codes-unsaved = هنوز تأیید نکرده‌اید که کدهای بازیابی را ذخیره کرده‌اید.
spare-codes-show = نمایش کدها

## The second step of a sign-in

second-factor-title = یک مرحلهٔ دیگر
second-factor-lead-app = کدی را که برنامهٔ احراز هویت نشان می‌دهد وارد کنید.
second-factor-lead-spare = یکی از کدهای بازیابی را که ذخیره کرده‌اید وارد کنید.
second-factor-lead-passkey = برای ورود به حسابتان، کلید عبور آن لازم است.
second-factor-use-spare = استفاده از کد بازیابی
second-factor-use-app = استفاده از برنامهٔ احراز هویت
second-factor-lost = به آن دسترسی ندارید؟ مدیر این پورتال می‌تواند آن را بازنشانی کند.
second-factor-or-app = یا از کدهای برنامه‌ای روی گوشی‌تان استفاده کنید.
second-factor-enrol-title = از حسابتان محافظت کنید
second-factor-enrol-lead = حساب شما به عامل دوم نیاز دارد. برای ادامه، آن را راه‌اندازی کنید.
second-factor-enrol-lead-company = { $company } از اعضای خود عامل دوم می‌خواهد. برای ادامه، آن را راه‌اندازی کنید.
second-factor-set-up = راه‌اندازی
second-factor-show = اکنون تأیید کنید
error-second-factor-missing = برای ادامه، این ورود را با عامل دوم خود تأیید کنید.
error-second-factor-unenrolled = حساب شما به عامل دوم نیاز دارد. برای راه‌اندازی آن، با مرورگر وارد شوید.
error-second-factor-locked = کد نادرست بیش از حد وارد شده است. { $wait } دیگر دوباره تلاش کنید.
error-code-replayed = این کد قبلاً استفاده شده است. صبر کنید تا برنامه کد بعدی را نشان دهد.

## Policy and rescue

policy-title = عامل دوم
policy-on = همهٔ اعضا باید با کلید عبور یا برنامهٔ احراز هویت وارد شوند.
policy-off = استفاده از کلید عبور یا برنامهٔ احراز هویت به انتخاب خود اعضاست.
policy-require = الزامی کردن برای همهٔ اعضا
policy-relax = برداشتن الزام
ask-require-second-factor = عامل دوم الزامی شود؟ اعضایی که آن را ندارند، از جمله خود شما، باید پیش از ادامهٔ کار آن را راه‌اندازی کنند.
user-factors = عامل‌های دوم
user-factors-app = برنامهٔ احراز هویت
user-factors-passkeys = { $count } کلید عبور
user-do-reset-factors = بازنشانی عامل‌های دوم
user-done-reset-factors = کلیدهای عبور و برنامهٔ احراز هویت حذف شد و کاربر از همهٔ دستگاه‌ها خارج شد.
ask-user-reset-factors = کلیدهای عبور، برنامهٔ احراز هویت و کدهای بازیابی { $name } حذف شود و او از همهٔ دستگاه‌ها خارج شود؟ مطمئن شوید درخواست واقعاً از طرف خود اوست. با ایمیل به او اطلاع داده می‌شود.

## In the logs

event-second-factor = عامل دوم
event-passkey-added = افزودن کلید عبور
event-passkey-removed = حذف کلید عبور
event-authenticator-added = افزودن برنامهٔ احراز هویت
event-authenticator-removed = حذف برنامهٔ احراز هویت
event-recovery-codes-renewed = صدور کدهای بازیابی جدید
event-factors-reset = بازنشانی عامل‌های دوم
event-second-factor-required = الزامی شدن عامل دوم
event-second-factor-optional = اختیاری شدن عامل دوم
method-passkey = کلید عبور
method-authenticator = برنامهٔ احراز هویت
method-recovery-code = کد بازیابی
mail-kind-factor-added = اطلاعیهٔ عامل جدید
mail-kind-factor-removed = اطلاعیهٔ حذف عامل
mail-kind-factors-reset = اطلاعیهٔ بازنشانی عامل‌ها
mail-kind-recovery-code-used = اطلاعیهٔ استفاده از کد بازیابی

## Letters

letter-factor-added-subject = روش جدیدی برای تأیید ورود به حساب شما در { $brand } اضافه شد
letter-factor-added-heading = یک عامل ورود اضافه شد
letter-factor-added-lead = یک کلید عبور، برنامهٔ احراز هویت یا مجموعهٔ جدیدی از کدهای بازیابی به حساب شما در { $brand } اضافه شد.
letter-factor-added-action = بررسی صفحهٔ امنیت
letter-factor-added-note = اگر خودتان این کار را کرده‌اید، نیازی به اقدامی نیست.
letter-factor-added-warning = اگر شما این کار را نکرده‌اید، آن را حذف کنید و فوراً با ما تماس بگیرید.

letter-factor-removed-subject = یک عامل ورود از حساب شما در { $brand } حذف شد
letter-factor-removed-heading = یک عامل ورود حذف شد
letter-factor-removed-lead = یک کلید عبور یا برنامهٔ احراز هویت از حساب شما در { $brand } حذف شد.
letter-factor-removed-action = بررسی صفحهٔ امنیت
letter-factor-removed-note = اگر خودتان این کار را کرده‌اید، نیازی به اقدامی نیست.
letter-factor-removed-warning = اگر شما این کار را نکرده‌اید، صفحهٔ امنیت حسابتان را بررسی کنید و فوراً با ما تماس بگیرید.

letter-factors-reset-subject = عامل‌های دوم حساب شما در { $brand } بازنشانی شد
letter-factors-reset-heading = عامل‌های دوم شما بازنشانی شد
letter-factors-reset-lead = یکی از مدیران { $brand } کلیدهای عبور، برنامهٔ احراز هویت و کدهای بازیابی شما را حذف کرد و شما را از همهٔ دستگاه‌ها خارج کرد.
letter-factors-reset-action = راه‌اندازی عامل جدید
letter-factors-reset-note = تا عامل جدیدی راه‌اندازی نکنید، ایمیل یا رمز عبورتان به‌تنهایی برای ورود به حساب کافی است.
letter-factors-reset-warning = اگر شما چنین درخواستی نداده‌اید، فوراً با ما تماس بگیرید.

letter-recovery-code-used-subject = از یک کد بازیابی برای حساب شما در { $brand } استفاده شد
letter-recovery-code-used-heading = از یک کد بازیابی استفاده شد
letter-recovery-code-used-lead = شخصی با یکی از کدهای بازیابی شما وارد حسابتان در { $brand } شد.
letter-recovery-code-used-action = بررسی صفحهٔ امنیت
letter-recovery-code-used-note = آن کد دیگر کار نمی‌کند. اگر گوشی‌تان را گم کرده‌اید، برنامهٔ احراز هویت را دوباره راه‌اندازی کنید.
letter-recovery-code-used-warning = اگر شما این کار را نکرده‌اید، کدهای بازیابی جدید بگیرید و فوراً با ما تماس بگیرید.
