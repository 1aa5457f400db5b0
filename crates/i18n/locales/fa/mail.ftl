# Every letter may use $brand, $lifetime (of its code or link) and $requested (a date and time).

mail-footer = { $brand } · زمان درخواست: { $requested }

letter-login-code-subject = کد ورود شما به { $brand }
letter-login-code-heading = کد ورود شما
letter-login-code-lead = برای ورود به { $brand } این کد را وارد کنید:
letter-login-code-action = یا با این لینک وارد شوید
letter-login-code-note = این کد { $lifetime } اعتبار دارد و یک‌بارمصرف است. اگر بیش از یک بار درخواست داده‌اید، از جدیدترین کد استفاده کنید.
letter-login-code-warning = این ایمیل یا کد آن را در اختیار کسی نگذارید؛ ما هرگز آن را از شما نمی‌خواهیم. اگر شما آن را درخواست نکرده‌اید، این ایمیل را نادیده بگیرید.

letter-sign-in-link-subject = لینک ورود شما به { $brand }
letter-sign-in-link-heading = لینک ورود شما
letter-sign-in-link-lead = برای ورود به { $brand } از این لینک استفاده کنید.
letter-sign-in-link-action = ورود
letter-sign-in-link-note = این لینک { $lifetime } اعتبار دارد.
letter-sign-in-link-warning = این ایمیل را برای کسی نفرستید؛ هر کس لینک را داشته باشد می‌تواند به‌جای شما وارد شود. اگر منتظر آن نبوده‌اید، نادیده‌اش بگیرید.

letter-locked-sign-in-link-subject = لینک ورود شما به { $brand }
letter-locked-sign-in-link-heading = کدها فعلاً قفل شده‌اند
letter-locked-sign-in-link-lead = برای حساب شما در { $brand } چند کد نادرست وارد شده است و تا { $wait } هیچ کدی کار نمی‌کند. تا آن زمان فقط با این لینک می‌توانید وارد شوید.
letter-locked-sign-in-link-action = ورود
letter-locked-sign-in-link-note = این لینک { $lifetime } اعتبار دارد.
letter-locked-sign-in-link-warning = این ایمیل را برای کسی نفرستید؛ هر کس لینک را داشته باشد می‌تواند به‌جای شما وارد شود. اگر آن را نخواسته‌اید، نادیده‌اش بگیرید.

letter-step-up-code-subject = کد تأیید شما در { $brand }
letter-step-up-code-heading = هویتتان را تأیید کنید
letter-step-up-code-lead = لینک ورود شما در دستگاهی باز شد که آن را نمی‌شناسیم. این کد را در همان دستگاه وارد کنید:
letter-step-up-code-note = این کد { $lifetime } اعتبار دارد و یک‌بارمصرف است.
letter-step-up-code-warning = این کد را در اختیار هیچ‌کس نگذارید؛ ما هرگز آن را از شما نمی‌خواهیم. اگر شما لینک را باز نکرده‌اید، لینک دست شخص دیگری است؛ با ما تماس بگیرید.

letter-recovery-code-subject = کد بازنشانی رمز عبور شما در { $brand }
letter-recovery-code-heading = بازنشانی رمز عبور
letter-recovery-code-lead = برای انتخاب رمز عبور جدید در { $brand } این کد را وارد کنید:
letter-recovery-code-note = این کد { $lifetime } اعتبار دارد و یک‌بارمصرف است. با آن وارد حساب نمی‌شوید.
letter-recovery-code-warning = این کد را در اختیار هیچ‌کس نگذارید؛ ما هرگز آن را از شما نمی‌خواهیم. اگر شما آن را درخواست نکرده‌اید، این ایمیل را نادیده بگیرید.

letter-reset-unverified-subject = پیش از تعیین رمز عبور در { $brand }، نشانی‌تان را تأیید کنید
letter-reset-unverified-heading = نشانی شما هنوز تأیید نشده است
letter-reset-unverified-lead = شخصی برای حساب شما در { $brand } کد بازنشانی رمز عبور خواسته است. تا این نشانی تأیید نشود نمی‌توانیم آن را بفرستیم.
letter-reset-unverified-action = ورود
letter-reset-unverified-note = لینک تأییدی را که پیش‌تر فرستاده‌ایم باز کنید. اگر گم شده است، وارد شوید و لینک جدیدی بگیرید یا از ما بخواهید.
letter-reset-unverified-warning = اگر این شما نبوده‌اید، این ایمیل را نادیده بگیرید.

letter-enrolment-code-subject = کد تأیید شما در { $brand }
letter-enrolment-code-heading = نشانی‌تان را تأیید کنید
letter-enrolment-code-lead = برای افزودن این نشانی به حسابتان در { $brand } این کد را وارد کنید:
letter-enrolment-code-note = این کد { $lifetime } اعتبار دارد و یک‌بارمصرف است.
letter-enrolment-code-warning = این کد را در اختیار هیچ‌کس نگذارید؛ ما هرگز آن را از شما نمی‌خواهیم. اگر شما آن را درخواست نکرده‌اید، این ایمیل را نادیده بگیرید.

letter-mobile-added-subject = یک شمارهٔ موبایل برای ورود به حساب شما در { $brand } اضافه شد
letter-mobile-added-heading = یک شمارهٔ موبایل تأیید شد
letter-mobile-added-lead = از این پس با کدهایی که به { $new } پیامک می‌شود می‌توان وارد حساب شما در { $brand } شد.
letter-mobile-added-action = بررسی تنظیمات امنیتی
letter-mobile-added-note = اگر خودتان این کار را کرده‌اید، نیازی به اقدامی نیست.
letter-mobile-added-warning = اگر شما این کار را نکرده‌اید، شماره را از پروفایلتان حذف کنید، از همهٔ دستگاه‌های دیگر خارج شوید و با ما تماس بگیرید.

letter-mobile-removed-subject = ورود با شمارهٔ موبایل به حساب شما در { $brand } غیرفعال شد
letter-mobile-removed-heading = شمارهٔ موبایل شما حذف شد
letter-mobile-removed-lead = دیگر نمی‌توانید با پیامک وارد { $brand } شوید.
letter-mobile-removed-action = بررسی تنظیمات امنیتی
letter-mobile-removed-note = هر زمان بخواهید می‌توانید در پروفایلتان شماره‌ای را تأیید کنید.
letter-mobile-removed-warning = اگر انتظار این تغییر را نداشتید، با ما تماس بگیرید.

letter-password-set-subject = برای حساب شما در { $brand } رمز عبور تعیین شد
letter-password-set-heading = رمز عبور شما تعیین شد
letter-password-set-lead = برای حساب شما در { $brand } رمز عبور جدیدی تعیین شد.
letter-password-set-action = بررسی تنظیمات امنیتی
letter-password-set-note = اگر خودتان این کار را کرده‌اید، نیازی به اقدامی نیست.
letter-password-set-warning = اگر شما این کار را نکرده‌اید، رمز عبورتان را از صفحهٔ ورود بازنشانی کنید تا همه از حساب خارج شوند، و با ما تماس بگیرید.

letter-password-removed-subject = رمز عبور شما در { $brand } حذف شد
letter-password-removed-heading = رمز عبور شما حذف شد
letter-password-removed-lead = حساب شما در { $brand } دیگر رمز عبور ندارد.
letter-password-removed-action = بررسی تنظیمات امنیتی
letter-password-removed-note = هر زمان بخواهید می‌توانید رمز عبور جدیدی تعیین کنید.
letter-password-removed-warning = اگر انتظار این تغییر را نداشتید، با ما تماس بگیرید.

letter-password-reset-subject = رمز عبور شما در { $brand } بازنشانی شد
letter-password-reset-heading = رمز عبور شما بازنشانی شد
letter-password-reset-lead = رمز عبور حساب شما در { $brand } با یک کد بازنشانی شد.
letter-password-reset-note = همهٔ نشست‌ها، توکن‌های API، کدها و لینک‌های ورود باطل شدند. اگر شمارهٔ موبایلی در پروفایلتان باشد، همچنان می‌توان با آن وارد شد؛ پس مطمئن شوید متعلق به خودتان است.
letter-password-reset-warning = اگر شما این کار را نکرده‌اید، شخصی به ایمیل‌ها یا پیامک‌های شما دسترسی دارد. آن‌ها را ایمن کنید، سپس رمز عبور را دوباره بازنشانی کنید و با ما تماس بگیرید.

letter-device-trusted-subject = یک دستگاه مورد اعتماد به حساب شما در { $brand } اضافه شد
letter-device-trusted-heading = یک دستگاه مورد اعتماد اضافه شد
letter-device-trusted-lead = لینک‌های ورود حساب شما در { $brand } اکنون در یک دستگاه دیگر هم بدون کد کار می‌کنند.
letter-device-trusted-action = بررسی دستگاه‌ها
letter-device-trusted-note = اگر خودتان این کار را کرده‌اید، نیازی به اقدامی نیست.
letter-device-trusted-warning = اگر شما این کار را نکرده‌اید، در همان صفحه از همهٔ دستگاه‌های دیگر خارج شوید و با ما تماس بگیرید.

letter-access-ended-subject = نشست حساب شما در { $brand } در جای دیگری پایان یافت
letter-access-ended-heading = یک نشست پایان یافت
letter-access-ended-lead = یک یا چند نشست یا توکن API حساب شما در { $brand } از صفحهٔ امنیت حساب باطل شد.
letter-access-ended-note = اگر خودتان این کار را کرده‌اید، نیازی به اقدامی نیست.
letter-access-ended-warning = اگر شما این کار را نکرده‌اید، وارد شوید، صفحهٔ امنیت حسابتان را بررسی کنید و با ما تماس بگیرید.

letter-verification-subject = نشانی ایمیلتان را برای { $brand } تأیید کنید
letter-verification-heading = ثبت‌نام خود را تأیید کنید
letter-verification-lead = شرکتی با این نشانی در { $brand } ثبت‌نام شده است. برای فعال‌سازی حساب، اطلاعات را بررسی و تأیید کنید.
letter-verification-company = نام شرکت «{ $company }» وارد شده است.
letter-verification-action = بررسی و تأیید
letter-verification-note = این لینک { $lifetime } اعتبار دارد.
letter-verification-warning = اگر شما ثبت‌نام نکرده‌اید، این ایمیل را نادیده بگیرید. تا تأیید نکنید، چیزی فعال نمی‌شود.

letter-already-registered-subject = شما از قبل در { $brand } حساب دارید
letter-already-registered-heading = شما از قبل حساب دارید
letter-already-registered-lead = شخصی تلاش کرد با این نشانی شرکتی را در { $brand } ثبت‌نام کند، اما این نشانی از قبل حساب دارد.
letter-already-registered-action = ورود
letter-already-registered-note = حساب شما تغییری نکرده است.
letter-already-registered-warning = اگر شما این کار را نکرده‌اید، این ایمیل را نادیده بگیرید.

letter-already-customer-subject = ثبت‌نام شما در { $brand }
letter-already-customer-heading = شما هم‌اکنون برای یک شرکت سفارش می‌دهید
letter-already-customer-lead = شخصی تلاش کرد با این نشانی شرکتی را در { $brand } ثبت‌نام کند، اما این نشانی از قبل متعلق به شرکتی در فروشگاه ماست.
letter-already-customer-note = چیزی تغییر نکرده است. برای دسترسی با آن شرکت یا با ما تماس بگیرید.
letter-already-customer-warning = اگر شما این کار را نکرده‌اید، این ایمیل را نادیده بگیرید.

letter-account-inactive-subject = ثبت‌نام شما در { $brand }
letter-account-inactive-heading = با این نشانی نمی‌توان ثبت‌نام کرد
letter-account-inactive-lead = شخصی خواسته است با این نشانی شرکتی در { $brand } ثبت کند، اما حساب این نشانی را بسته‌ایم.
letter-account-inactive-note = چیزی تغییر نکرده است. برای باز شدن دوبارهٔ حساب با ما تماس بگیرید.
letter-account-inactive-warning = اگر این شما نبوده‌اید، این ایمیل را نادیده بگیرید.

letter-approved-subject = ثبت‌نام { $company } در { $brand } تأیید شد
letter-approved-heading = ثبت‌نام شما تأیید شد
letter-approved-lead = اکنون { $company } در { $brand } حساب دارد و شما مدیر آن هستید.
letter-approved-action = ورود
letter-approved-note = پس از ورود می‌توانید شعبه اضافه کنید و همکارانتان را دعوت کنید.
letter-approved-warning = اگر شما این شرکت را ثبت‌نام نکرده‌اید، لطفاً با ما تماس بگیرید.

letter-rejected-subject = ثبت‌نام شما در { $brand }
letter-rejected-heading = نتوانستیم ثبت‌نام شما را تأیید کنیم
letter-rejected-lead = متأسفانه درخواست حساب برای { $company } در { $brand } تأیید نشد.
letter-rejected-note = دلیل: { $reason }
letter-rejected-warning = اگر شرایط تغییر کرده است، می‌توانید وارد شوید و دوباره ثبت‌نام کنید.

letter-registration-deleted-subject = ثبت‌نام شما در { $brand }
letter-registration-deleted-heading = ثبت‌نام شما حذف شد
letter-registration-deleted-lead = ثبت‌نام { $company } در { $brand } را بدون تصمیم‌گیری دربارهٔ آن حذف کرده‌ایم.
letter-registration-deleted-action = ثبت‌نام دوباره
letter-registration-deleted-note = هر زمان می‌توانید دوباره درخواست دهید.
letter-registration-deleted-warning = اگر انتظارش را نداشتید، با ما تماس بگیرید.

letter-invitation-subject = دعوت برای پیوستن به { $company } در { $brand }
letter-invitation-heading = به { $company } بپیوندید
letter-invitation-lead = از شما دعوت شده است در { $brand } برای { $company } سفارش ثبت کنید. برای پاسخ، با همین نشانی وارد شوید؛ لازم نیست از قبل حساب داشته باشید.
letter-invitation-action = مشاهدهٔ دعوت‌نامه
letter-invitation-note = این دعوت‌نامه { $lifetime } اعتبار دارد.
letter-invitation-warning = اگر این شرکت را نمی‌شناسید، این ایمیل را نادیده بگیرید.

letter-member-removed-subject = شما دیگر عضو { $company } در { $brand } نیستید
letter-member-removed-heading = شما از { $company } حذف شدید
letter-member-removed-lead = یکی از مدیران شما را از تیم { $company } در { $brand } حذف کرده است.
letter-member-removed-note = حساب شما و شرکت‌های دیگرتان تغییری نکرده‌اند.
letter-member-removed-warning = اگر اشتباهی رخ داده است، از مدیر آن شرکت بخواهید دوباره دعوتتان کند.

letter-admin-changed-subject = یک حساب مدیر در { $brand } ساخته شد یا تغییر کرد
letter-admin-changed-heading = { $change }
letter-admin-changed-lead = { $actor } این کار را برای حساب مدیر { $admin } در { $brand } انجام داده است.
letter-admin-changed-action = باز کردن گزارش رویدادها
letter-admin-changed-note = وقتی مالکی حساب یکی از کارکنان را بسازد، تغییر دهد یا پاک کند، به دیگر مالکان خبر داده می‌شود.
letter-admin-changed-warning = اگر انتظارش را نداشتید، از او بپرسید و در صورت تردید هر دو حساب را غیرفعال کنید.

letter-welcome-subject = نشانی ایمیلتان را برای { $brand } تأیید کنید
letter-welcome-heading = حساب شما آماده است
letter-welcome-lead = در { $brand } حسابی برای این نشانی ایجاد شده است. نشانی را تأیید کنید تا بتوانید وارد شوید.
letter-welcome-action = تأیید نشانی من
letter-welcome-note = این لینک { $lifetime } اعتبار دارد. پس از آن، برای دریافت لینک جدید وارد شوید.
letter-welcome-warning = اگر منتظر این ایمیل نبوده‌اید، آن را نادیده بگیرید.

letter-email-change-subject = نشانی ایمیل جدیدتان را برای { $brand } تأیید کنید
letter-email-change-heading = نشانی جدیدتان را تأیید کنید
letter-email-change-lead = شخصی درخواست کرده است حسابی در { $brand } به این نشانی منتقل شود.
letter-email-change-action = بررسی و تأیید
letter-email-change-note = این لینک { $lifetime } اعتبار دارد.
letter-email-change-warning = اگر شما چنین درخواستی نداده‌اید، این ایمیل را نادیده بگیرید. تا تأیید نکنید، چیزی تغییر نمی‌کند.

letter-email-change-code-subject = { letter-email-change-subject }
letter-email-change-code-heading = { letter-email-change-heading }
letter-email-change-code-lead = شخصی درخواست کرده است حسابی در { $brand } به این نشانی منتقل شود. اگر شما بوده‌اید، این کد را در صفحهٔ پروفایلتان، در همان مرورگر، وارد کنید:
letter-email-change-code-action = یا با این لینک بررسی و تأیید کنید
letter-email-change-code-note = کد چند دقیقه و لینک { $lifetime } اعتبار دارد. در مرورگری که وارد نشده است، لینک رمز عبور و کلیدهای عبور شما را هم حذف می‌کند.
letter-email-change-code-warning = اگر شما چنین درخواستی نداده‌اید، این ایمیل را نادیده بگیرید و کد آن را به کسی ندهید.

letter-email-changed-subject = نشانی ایمیل شما در { $brand } تغییر کرد
letter-email-changed-heading = نشانی ایمیل شما تغییر کرد
letter-email-changed-lead = حساب شما در { $brand } از این پس از { $new } استفاده می‌کند.
letter-email-changed-note = کدهای ورود دیگر به این نشانی ارسال نمی‌شوند.
letter-email-changed-warning = اگر شما چنین درخواستی نداده‌اید، فوراً با ما تماس بگیرید.

## What the logs call each letter

mail-kind-already-registered = اطلاعیهٔ حساب موجود
mail-kind-already-customer = اطلاعیهٔ مشتری موجود
mail-kind-approved = تأیید ثبت‌نام
mail-kind-email-change = لینک نشانی جدید
mail-kind-email-changed = اطلاعیهٔ تغییر نشانی
mail-kind-invitation = دعوت‌نامه
mail-kind-login-code = کد ورود
mail-kind-rejected = رد ثبت‌نام
mail-kind-verification = لینک ثبت‌نام
mail-kind-welcome = لینک تأیید
mail-kind-access-ended = اطلاعیهٔ خروج
mail-kind-device-trusted = اطلاعیهٔ دستگاه مورد اعتماد
mail-kind-password-removed = اطلاعیهٔ حذف رمز عبور
mail-kind-password-reset = اطلاعیهٔ بازنشانی رمز عبور
mail-kind-password-set = اطلاعیهٔ رمز عبور جدید
mail-kind-recovery-code = کد بازنشانی
mail-kind-sign-in-link = لینک ورود
mail-kind-step-up-code = کد تأیید
mail-kind-enrolment-code = کد نشانی جدید
mail-kind-mobile-added = اطلاعیهٔ شمارهٔ جدید
mail-kind-mobile-removed = اطلاعیهٔ حذف شماره
mail-kind-account-inactive = اطلاعیهٔ حساب بسته
mail-kind-admin-changed = اطلاعیهٔ تغییر مدیر
mail-kind-email-change-code = لینک و کد نشانی جدید
mail-kind-locked-sign-in-link = لینک ورود هنگام قفل
mail-kind-member-removed = اطلاعیهٔ حذف عضو
mail-kind-registration-deleted = اطلاعیهٔ حذف ثبت‌نام
mail-kind-reset-unverified = اطلاعیهٔ نشانی تأییدنشده
