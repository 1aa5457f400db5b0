
## The merchant's team
staff-title = کارکنان
staff-invite = دعوت از کارکنان
staff-invite-lead = ایمیلی با لینک تأیید نشانی دریافت می‌کند. سپس از صفحهٔ ورود مدیران وارد می‌شود.
staff-invited = دعوت‌شده
staff-roles = اختیارات هر نقش
staff-role-title = نقش در تیم شما
staff-change-role = تغییر نقش
staff-role-owner = مالک
staff-role-manager = سرپرست
staff-role-rep = کارشناس فروش
staff-role-support = پشتیبان
staff-may-owner = همه‌چیز، از جمله کارکنان، تنظیمات، کلیدهای API و یکپارچه‌سازی‌ها.
staff-may-manager = شرکت‌ها، کاربران، ثبت‌نام‌ها، شرایط پرداخت، درون‌ریزی‌ها و گزارش‌ها.
staff-may-rep = فقط شرکت‌ها و ثبت‌نام‌های خودش را می‌بیند و به آن‌ها رسیدگی می‌کند. نمی‌تواند تأیید یا تعلیق کند یا شرایط پرداخت را تغییر دهد.
staff-may-support = شرکت‌ها و کاربران را می‌بیند، قفلشان را باز می‌کند، ایمیل‌هایشان را دوباره می‌فرستد و می‌تواند پورتال را از دید خریدار ببیند.
event-staff-invited = دعوت از کارکنان
event-staff-role-changed = تغییر نقش کارکنان
mail-kind-staff-invitation = دعوت‌نامهٔ کارکنان
letter-staff-invitation-subject = دعوت برای پیوستن به تیم { $brand }
letter-staff-invitation-heading = به تیم { $brand } بپیوندید
letter-staff-invitation-lead = با نقش «{ $role }» به پنل مدیریت { $brand } دسترسی یافته‌اید. این نشانی را تأیید کنید و سپس با آن وارد شوید.
letter-staff-invitation-action = تأیید نشانی من
letter-staff-invitation-note = این لینک { $lifetime } اعتبار دارد.
letter-staff-invitation-warning = اگر منتظر این ایمیل نبوده‌اید، آن را نادیده بگیرید.
topic-administration = مدیریت: کارکنان، کلیدها، تنظیمات و خروجی داده‌ها

## Viewing as a buyer
view-as-start = مشاهده از دید کاربر
view-as-end = پایان مشاهده
view-as-banner = تا { $until } پورتال را از دید { $name } می‌بینید. اینجا نمی‌توان چیزی را تغییر داد.
rule-read-only-view = چیزی تغییر نکرد، چون در حال مشاهده از دید خریدار هستید. تغییر را در پنل مدیریت انجام دهید.
rule-view-ended = این نما در دسترس نیست. مهلت آن تمام شده، یا کاربر یا شرکت دیگر فعال نیست.
event-view-as-started = آغاز مشاهده از دید این شخص
event-view-as-ended = پایان مشاهده از دید این شخص
setting-logins-view-as-seconds = مدت مشاهده از دید خریدار

## API keys
key-title = کلیدهای API
key-lead = کلید به برنامه‌ای مانند ERP شما اجازه می‌دهد اطلاعات شرکت‌ها را بخواند و تغییر دهد.
key-reference = باز کردن مستندات API
key-new = کلید API جدید
key-create = ایجاد کلید
key-created = کلید جدید شما
key-shown-once = همین حالا آن را کپی کنید. ذخیره نمی‌شود، بنابراین نمی‌توان دوباره نمایشش داد.
key-none = هنوز کلید API وجود ندارد.
key-named = کلید API: { $name }
key-last-used = آخرین استفاده
key-never = هرگز
key-terms = { $role }، حداکثر { $rate } درخواست در دقیقه
key-name-hint = برنامه‌ای که از آن استفاده می‌کند. این نام در گزارش رویدادها نمایش داده می‌شود.
key-role-hint = هیچ کلیدی نمی‌تواند کارکنان یا کلیدها را مدیریت کند. کلیدی با نقش «کارشناس فروش» فقط شرکت‌های کارشناسی را می‌بیند که در پایین انتخاب می‌شود.
key-state-active = فعال
key-state-expired = منقضی‌شده
key-state-revoked = باطل‌شده
field-name = نام
field-api-key = کلید API
field-expires = آخرین روز اعتبار
field-requests-per-minute = درخواست در دقیقه
field-idempotency-key = Idempotency-Key
field-updated-since = به‌روزشده از
ask-revoke-key = { $name } باطل شود؟ برنامه‌ای که از آن استفاده می‌کند بلافاصله از کار می‌افتد. این کار برگشت‌پذیر نیست.
notice-key-revoked = کلید باطل شد.
error-too-many-key-requests = تعداد درخواست‌های این کلید API بیش از حد مجاز است. { $wait } دیگر دوباره تلاش کنید.
rule-idempotency-key-reused = این ⁦Idempotency-Key⁩ قبلاً برای درخواست دیگری استفاده شده است.
problem-past-time = «{ $field }» نباید در گذشته باشد.
problem-malformed-time = «{ $field }» باید زمانی همراه با منطقهٔ زمانی باشد، مانند ⁦2026-01-31T08:00:00Z⁩.
problem-rep-of-other-role = فقط کلیدی با نقش «کارشناس فروش» می‌تواند کارشناس داشته باشد.
problem-no-such-owner = هیچ مالک فعالی این نشانی ایمیل را ندارد.
problem-no-such-api-key = این شناسه یا نام دقیقاً به یک کلید باطل‌نشده تعلق ندارد.
problem-staff-address = این نشانی متعلق به یکی از کارکنان است و کارکنان نمی‌توانند عضو شرکت‌ها شوند.
problem-deleted-user = این نشانی متعلق به کاربری حذف‌شده است. ابتدا کاربر را بازگردانید.
event-api-key-created = ایجاد کلید API
event-api-key-revoked = ابطال کلید API

## Personal data
data-title = داده‌های شخصی
data-lead = فایلی با همهٔ اطلاعاتی که پورتال دربارهٔ شما دارد.
data-lead-staff = فایلی با همهٔ اطلاعاتی که پورتال دربارهٔ این شخص دارد. یادداشت‌های مربوط به شرکت او در آن نیست.
data-download = دانلود داده‌ها
event-personal-data-exported = دانلود داده‌های شخصی
