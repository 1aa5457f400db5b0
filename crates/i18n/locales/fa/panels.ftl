## Public pages

home-title = حساب خرید عمدهٔ شما
home-lead = شعبه‌ها، تیم و شرایط پرداخت شرکتتان، همه در یک جا.
home-sign-in = ورود
home-continue = رفتن به حساب
home-step-register = ثبت‌نام
home-detail-register = شرکتتان را معرفی کنید و بگویید سفارش‌ها را کجا تحویل دهیم.
home-step-confirm = تأیید
home-detail-confirm = لینکی را که برایتان ایمیل می‌کنیم باز کنید و اطلاعاتتان را بررسی کنید.
home-step-sign-in = ورود
home-detail-sign-in = با کد یک‌بارمصرف وارد شوید. لازم نیست رمز عبوری به خاطر بسپارید.

inbox-title = صندوق ورودی محلی
inbox-lead = سرور ایمیلی تنظیم نشده است، بنابراین ایمیل‌ها تا زمان توقف پورتال اینجا می‌مانند.
inbox-refresh = بررسی ایمیل‌های جدید
inbox-empty = هنوز ایمیلی نیست.
inbox-envelope = به { $to } در { $when }

## Navigation and lists

nav-skip = پرش به محتوا
nav-main = منوی اصلی
nav-user-menu = منوی حساب { $name }
nav-sign-out = خروج
nav-overview = نمای کلی
nav-team = تیم
nav-users = کاربران
nav-companies = شرکت‌ها
nav-registrations = ثبت‌نام‌ها
nav-activity = فعالیت‌ها
nav-audit = گزارش رویدادها
nav-dashboard = داشبورد
nav-details = مشخصات شرکت
nav-jobs = صف کارها
nav-limits = محدودیت‌ها
nav-locations = شعبه‌ها
nav-mail = گزارش ایمیل‌ها
nav-sections = بخش‌های شرکت

switcher-label = تغییر شرکت، شرکت فعلی: { $company }
switcher-search = جست‌وجو در شرکت‌های شما
switcher-nothing = شرکتی پیدا نشد.

column-actions = عملیات
column-attempts = تلاش‌ها
column-address = نشانی
column-by = توسط
column-cause = علت
column-expires = انقضا
column-job = کار
column-line = محل
column-mail = ایمیل
column-members = اعضا
column-oldest = بیشترین انتظار
column-queue = صف
column-setting = تنظیم
column-to = گیرنده
column-value = مقدار
column-created = تاریخ ایجاد
column-event = رویداد
column-from = مبدأ
column-person = شخص
column-result = نتیجه
column-status = وضعیت
column-submitted = تاریخ ثبت
column-time = زمان

list-empty = موردی وجود ندارد.
list-no-match = موردی پیدا نشد.
fact-not-set = تعیین‌نشده
pager-label = صفحه‌ها
pager-page = صفحهٔ { $number }
pager-previous = قبلی
pager-next = بعدی

## A person's own pages

profile-title = پروفایل شما
profile-back = بازگشت به پورتال
profile-details = مشخصات
profile-change-email = تغییر نشانی ایمیل
profile-email-lead = نشانی فعلی { $email } است. لینکی به نشانی جدید می‌فرستیم و پس از تغییر، به نشانی قبلی اطلاع می‌دهیم.
profile-send-link = ارسال لینک تأیید
profile-pending-title = نشانی جدید در انتظار تأیید
profile-pending-lead = نشانی شما پس از تأیید به { $email } تغییر می‌کند. در همین مرورگر، لینکی را که به آن فرستاده‌ایم باز کنید، یا اگر ایمیل کدی دارد آن را وارد کنید.
profile-pending-cancel = لغو تغییر

companies-title = شرکت‌های شما
companies-lead = همهٔ شرکت‌هایی که عضوشان هستید، به آن‌ها دعوت شده‌اید یا برایشان درخواست ثبت‌نام داده‌اید.
companies-lead-none = هنوز عضو شرکتی نیستید. شرکتی را ثبت‌نام کنید یا از مدیر یک شرکت بخواهید شما را دعوت کند.
companies-lead-invited = هنوز عضو شرکتی نیستید، اما به یک شرکت دعوت شده‌اید.
companies-register = ثبت‌نام شرکت

invitation-title = دعوت‌نامه
invitation-view = مشاهدهٔ دعوت‌نامه
invitation-join = به { $company } بپیوندید
invitation-lead = شما با نقش «{ $role }» دعوت شده‌اید.
invitation-withdraws = با پذیرفتن، نقش شما در اینجا تغییر می‌کند. دعوت‌های بازی که فرستاده‌اید و در این صورت پس گرفته می‌شوند: { $count }.
invitation-accept = پذیرش دعوت
invitation-decline = رد دعوت
invitation-other-title = این دعوت‌نامه برای نشانی دیگری است
invitation-other-lead = شما با { $email } وارد شده‌اید. با نشانی‌ای وارد شوید که دعوت‌نامه به آن ارسال شده است؛ دعوت‌نامه در این فاصله معتبر می‌ماند.
invitation-admin-lead = شما به‌عنوان مدیر پورتال وارد شده‌اید و مدیران پورتال نمی‌توانند عضو شرکت‌ها شوند. بخواهید دعوت‌نامه را به نشانی دیگری بفرستند.
invitation-switch = تغییر حساب
invitation-closed-title = این دعوت‌نامه دیگر معتبر نیست
invitation-closed-lead = به آن پاسخ داده شده، لغو شده یا منقضی شده است. از کسی که شما را دعوت کرده یا از مدیر شرکت او بخواهید دعوت‌نامهٔ جدیدی بفرستد.
invitation-closed-sign-in = از قبل حساب دارم

## A company's pages

company-welcome = { $name }، خوش آمدید
company-since = مشتری از { $date }
company-status-active = فعال
company-status-archived = بایگانی‌شده
company-status-any = همه
company-status-no-admin = بدون مدیر فعال
company-status-suspended = تعلیق‌شده
company-warning-no-admin = این شرکت هیچ مدیر شرکت فعالی ندارد.

details-id = شناسه
details-rename = تغییر نام
details-rename-lead = لینک صفحه‌های شرکت تغییر نمی‌کند.
details-access = دسترسی
details-access-lead = اعضا می‌بینند که شرکت تعلیق شده است، اما شرکت بایگانی‌شده از دیدشان پنهان می‌شود. هر دو را می‌توان بازگرداند.
details-restore = بازگردانی
details-suspend = تعلیق
details-archive = بایگانی

locations-add = افزودن شعبه
locations-all = همهٔ شعبه‌ها
locations-complete = افزودن نشانی
locations-no-address = این شعبه هنوز نشانی ندارد.

team-add = افزودن کاربر موجود
team-add-lead = کاربر بلافاصله و بدون دعوت‌نامه عضو می‌شود.
team-change = تغییر
team-expired = منقضی‌شده
team-invitations = دعوت‌نامه‌ها
team-invite = دعوت از همکار
team-invite-lead = ایمیلی دریافت می‌کند و { $lifetime } برای پذیرش فرصت دارد. لازم نیست از قبل حساب داشته باشد.
team-leave = ترک شرکت
team-main-contact-lead = کسی که دربارهٔ حساب شرکت با او تماس می‌گیریم. نقش هیچ‌کس تغییر نمی‌کند.
team-make-main-contact = تعیین به‌عنوان رابط اصلی
team-no-main-contact = این شرکت رابط اصلی ندارد. برای تعیین آن، «تغییر» را کنار یکی از اعضا بزنید.
team-no-location = هیچ‌کدام
team-resend = ارسال دوباره
team-revoke = لغو
team-role-hint = مدیران شرکت همه‌چیز را اداره می‌کنند. مدیران شعبه، شعبه‌های خود و افراد آن‌ها را مدیریت می‌کنند. مسئولان مالی سفارش‌ها و مانده‌حساب همهٔ شعبه‌ها را می‌بینند، مگر اینکه شعبه‌هایی را انتخاب کنید، و نمی‌توانند سفارش دهند.
team-seat = نقش و شعبه‌ها
team-send-invitation = ارسال دعوت‌نامه
team-sent-invitations = دعوت‌نامه‌های بازی که این عضو فرستاده است: { $count }. با ذخیره، آن‌هایی که دیگر اجازهٔ فرستادنشان را ندارد لغو می‌شوند.
team-undeliverable = تحویل داده نشد

role-company-admin = مدیر شرکت
role-location-admin = مدیر شعبه
role-buyer = خریدار

stage-awaiting-approval = در انتظار تأیید مدیر
stage-confirmed = تکمیل‌شده
stage-pending = در انتظار تأیید ایمیل
stage-rejected = ردشده
stage-superseded = جایگزین‌شده

## Asked before a destructive action

ask-archive = { $company } بایگانی شود؟ بلافاصله از دید اعضایش پنهان می‌شود.
ask-decline = دعوت به { $company } را رد می‌کنید؟
ask-delete-registration = ثبت‌نام { $company } حذف شود؟ لینک آن دیگر کار نخواهد کرد. این کار برگشت‌پذیر نیست.
ask-discard = این کار کنار گذاشته شود؟ دیگر هرگز اجرا نمی‌شود.
ask-erase-stays = این موارد باقی می‌مانند و باید در جای خودشان تغییر کنند:
ask-erase-address = نام یا شمارهٔ او در نشانی { $location } در { $company }
ask-erase-more-addresses = شعبه‌های دیگر: { $count }
ask-erase-shopify = پروندهٔ مشتری و سفارش‌های او در Shopify
ask-erase-copies = پشتیبان‌ها، خروجی‌ها، ایمیل‌های فرستاده‌شده و آنچه وب‌هوک‌ها منتقل کرده‌اند
ask-leave = { $company } را ترک می‌کنید؟ برای بازگشت به دعوت‌نامهٔ جدیدی نیاز خواهید داشت.
ask-leave-invitations = دعوت‌نامه‌های بازی که فرستاده‌اید لغو می‌شوند.
ask-remove-location = { $location } حذف شود؟ اعضای آن بدون این شعبه در شرکت می‌مانند. دعوت‌نامه‌هایی که فقط برای این شعبه‌اند لغو می‌شوند. این کار برگشت‌پذیر نیست.
ask-remove-member = { $name } از { $company } حذف شود؟ دسترسی او بلافاصله قطع می‌شود و دعوت‌نامه‌هایی که فرستاده است لغو می‌شوند.
ask-revoke = دعوت‌نامهٔ { $email } لغو شود؟
ask-suspend = { $company } تعلیق شود؟ دسترسی اعضایش بلافاصله قطع می‌شود.
ask-user-delete = { $name } حذف شود؟ از حسابش خارج می‌شود و در فهرست‌ها نمایش داده نمی‌شود. می‌توانید او را بازگردانید.
ask-user-disable = { $name } غیرفعال شود؟ از حسابش خارج می‌شود و تا او را فعال نکنید نمی‌تواند وارد شود.
ask-user-erase = داده‌های شخصی { $name } پاک شود؟ حساب، عضویت‌ها و سوابق او در گزارش‌ها از پورتال حذف می‌شود. این کار برگشت‌پذیر نیست.
ask-user-invitations = دعوت‌نامه‌های بازی که او فرستاده است و لغو می‌شوند: { $count }.
ask-user-sign-out = { $name } از همهٔ مرورگرها خارج شود و توکن‌های API او باطل شود؟
ask-user-remove-password = رمز عبور { $name } حذف شود و او از همهٔ دستگاه‌ها خارج شود؟ با ایمیل به او اطلاع داده می‌شود.

## The audit log

event-admin-creation = ایجاد مدیر
event-code-request = درخواست کد
event-company-archived = بایگانی شرکت
event-company-created = ایجاد شرکت
event-company-renamed = تغییر نام شرکت
event-company-restored = بازگردانی شرکت
event-company-suspended = تعلیق شرکت
event-email-change-requested = درخواست تغییر ایمیل
event-email-change-cancelled = لغو تغییر ایمیل
event-email-changed = تغییر ایمیل
event-import = درون‌ریزی
event-invitation-accepted = پذیرش دعوت
event-invitation-declined = رد دعوت
event-invitation-revoked = لغو دعوت‌نامه
event-invitation-sent = ارسال دعوت‌نامه
event-invitation-withdrawn = ابطال دعوت‌نامه
event-job-discarded = کنار گذاشتن کار
event-sync-retried = تلاش دوباره برای همگام‌سازی
event-sync-resent = درخواست همگام‌سازی دوباره
event-job-retried = اجرای دوبارهٔ کار
event-location-added = افزودن شعبه
event-location-changed = تغییر شعبه
event-location-removed = حذف شعبه
event-location-archived = بایگانی شعبه
event-location-restored = بازگردانی شعبه
event-login = ورود
event-login-ended = پایان نشست
event-link-created = ایجاد لینک
event-link-sent = ارسال لینک
event-link-used = استفاده از لینک
event-link-expired = انقضای لینک
event-link-revoked = لغو لینک
event-device-trusted = اعتماد به دستگاه
event-device-distrusted = لغو اعتماد به دستگاه
event-password-set = تعیین رمز عبور
event-password-removed = حذف رمز عبور
event-recovery-request = درخواست کد بازنشانی
event-recovery-code = وارد کردن کد بازنشانی
event-password-reset = بازنشانی رمز عبور
event-logout = خروج
event-mail = تحویل پیام
event-source-lookup = استعلام از منبع حساب
event-profile-completed = تکمیل پروفایل
event-enrolment-request = کد برای نشانی جدید
event-enrolment = تأیید نشانی جدید
event-mobile-removed = حذف شمارهٔ موبایل
event-user-detached = جدا کردن کاربر از منبع
event-webhook-added = افزودن وب‌هوک
event-webhook-changed = تغییر وب‌هوک
event-webhook-removed = حذف وب‌هوک
event-webhook-redelivered = ارسال دوبارهٔ وب‌هوک
event-member-added = افزودن عضو
event-main-contact-changed = تغییر رابط اصلی
event-member-changed = تغییر عضو
event-member-left = خروج عضو از شرکت
event-member-removed = حذف عضو
event-registration = ثبت‌نام
event-registration-approved = تأیید ثبت‌نام
event-registration-deleted = حذف ثبت‌نام
event-registration-rejected = رد ثبت‌نام
event-terms-changed = تغییر شرایط پرداخت
event-user-changed = ویرایش کاربر
event-user-created = ایجاد کاربر
event-user-deleted = حذف کاربر
event-user-disabled = غیرفعال‌سازی کاربر
event-user-enabled = فعال‌سازی کاربر
event-user-erased = پاک کردن داده‌های کاربر
event-user-restored = بازگردانی کاربر
event-user-signed-out = خارج کردن کاربر از حساب
event-user-unlocked = رفع قفل کاربر
event-verification = تأیید نشانی
event-verification-resend = ارسال دوبارهٔ لینک تأیید

outcome-failed = ناموفق
outcome-inactive-account = حساب غیرفعال
outcome-invalid-input = ورودی نامعتبر
outcome-locked = قفل‌شده
outcome-rate-limited = بیش از حد مجاز
outcome-stale = استفاده‌شده یا منقضی
outcome-succeeded = موفق
outcome-taken = قبلاً ثبت‌شده
outcome-unknown-account = حساب ناشناخته
outcome-wrong-code = کد نادرست
outcome-wrong-password = رمز عبور نادرست
outcome-wrong-device = شبکه یا دستگاه نادرست
outcome-method-off = روش غیرفعال
outcome-left-to-source = واگذارشده به منبع
outcome-source-unavailable = منبع در دسترس نیست
outcome-wrong-panel = پنل نادرست

channel-api = API
channel-cli = خط فرمان
channel-system = سیستم
channel-shopify = Shopify
channel-web = وب

method-email-code = کد ایمیلی
method-email-link = لینک ایمیلی
method-sms-code = کد پیامکی
method-sms-link = لینک پیامکی
method-password = رمز عبور
