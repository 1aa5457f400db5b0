## Welcome mails

welcomes-title = پیام‌های خوشامد
welcomes-new = نوشتن پیام خوشامد
welcomes-edit = ویرایش پیام خوشامد
welcomes-none = هنوز پیام خوشامدی نوشته نشده است. با پیام خوشامد، به زبان خودتان به مشتریان خبر می‌دهید که می‌توانند وارد شوند.
welcomes-reminder = یادآوری
welcomes-sent = ایمیل‌های ارسال‌شده
welcomes-state-draft = پیش‌نویس
welcomes-state-sending = در حال ارسال
welcomes-state-paused = متوقف
welcomes-state-finished = پایان‌یافته

welcomes-mail = ایمیل
welcomes-form-lead = با ذخیره کردن چیزی ارسال نمی‌شود. در صفحهٔ بعد می‌توانید گیرندگان را ببینید و برای خودتان ایمیل آزمایشی بفرستید.
welcomes-suggested-subject = حساب خرید عمدهٔ شما در { $brand } آماده است
welcomes-suggested-body =
    سلام { $first_name }،

    حساب‌های خرید عمده را به پورتال جدیدی منتقل کرده‌ایم و حساب { $company } برای شما آماده است.

    برای شروع، با همین نشانی ایمیل وارد شوید.

    { $brand }
welcomes-reminder-subject = یادآوری: { $subject }
welcomes-body-hint = این جای‌نگهدارها برای هر شخص جایگزین می‌شوند، در موضوع هم همین‌طور: { $names }
welcomes-pace-hint = از سقف‌های ارائه‌دهندهٔ ایمیلتان، از جمله سقف روزانه، به‌اندازهٔ کافی پایین‌تر بمانید تا کدهای ورود همچنان برسند.
welcomes-narrow = فقط برخی از آن‌ها
welcomes-company-hint = واژه‌هایی از نام شرکت، یا شمارهٔ مشتری آن.
welcomes-include-welcomed = شامل کسانی که پیام خوشامد دیگری برایشان ارسال شده است
welcomes-save = ذخیره و پیش‌نمایش
welcomes-drafted = پیش‌نویس ذخیره شد. چیزی فرستاده نشده است.
welcomes-group-not-signed-in = اعضایی که هنوز وارد نشده‌اند
welcomes-group-imported = اعضای درون‌ریزی‌شده‌ای که هنوز وارد نشده‌اند
welcomes-group-everyone = همهٔ اعضا
field-subject = موضوع
field-body = متن
field-per-hour = تعداد ایمیل در ساعت
field-group = ارسال به
problem-unknown-placeholder = { $name } جای‌نگهدار نیست. آن را اصلاح کنید یا آکولادها را بردارید.

welcomes-sending = ارسال
welcomes-reminded = کسانی که ایمیل قبلی برایشان ارسال شده و از آن زمان وارد نشده‌اند
welcomes-pace = حداکثر { $rate }
welcomes-time-left = زمان لازم
welcomes-example = این نمونه با نام‌های یکی از گیرندگان است. برای هر کس نام‌های خودش می‌آید.
welcomes-button-follows = پس از متن، دکمه‌ای می‌آید که به صفحهٔ ورود می‌رود.
welcomes-test = ارسال آزمایشی برای من
welcomes-test-queued = ایمیل آزمایشی در حال ارسال به { $email } است.
welcomes-start = شروع ارسال
welcomes-ask-start =
    این پیام خوشامد برای { $count ->
        [one] { $count } نفر
       *[other] { $count } نفر
    } ارسال شود؟ می‌توانید ارسال را متوقف کنید، اما ایمیلی را که ارسال شده نمی‌توان پس گرفت.
welcomes-started = ارسال شروع شد.
welcomes-pause = توقف
welcomes-paused = ارسال متوقف شد.
welcomes-resume = ازسرگیری ارسال
welcomes-retry = تلاش دوباره برای ایمیل‌های ناموفق
welcomes-refresh = به‌روزرسانی آمار
welcomes-remind = یادآوری به کسانی که وارد نشده‌اند
welcomes-ask-delete = این پیش‌نویس حذف شود؟
welcomes-deleted = پیش‌نویس حذف شد.
welcomes-some-failed = برخی ایمیل‌ها ارسال نشدند. علت‌ها در بخش «ناموفق» آمده است و با ازسرگیری ارسال، دوباره برایشان تلاش می‌شود.
welcomes-many-bounced = ایمیل‌های زیادی برگشت خورده‌اند. پیش از ازسرگیری ارسال، علت‌ها را در بخش «برگشت‌خورده» بررسی کنید.
rule-welcome-sending = پیام خوشامد دیگری در حال ارسال است. آن را متوقف کنید یا منتظر پایانش بمانید تا مجموع این دو از سقف‌های ارائه‌دهندهٔ ایمیلتان بیشتر نشود.
rule-no-recipients = هیچ‌کس با شرایط گیرندگان این پیام خوشامد مطابقت ندارد.

welcomes-recipients = گیرندگان
welcomes-status-waiting = در انتظار
welcomes-status-sent = ارسال‌شده، واردنشده
welcomes-status-signed-in = واردشده
welcomes-status-bounced = برگشت‌خورده
welcomes-status-failed = ناموفق
welcomes-mailed-at = زمان ارسال
welcomes-nobody = کسی در این فهرست نیست.

letter-merchant-welcome-subject = { $subject }
letter-merchant-welcome-heading = { $subject }
letter-merchant-welcome-lead = { $body }
letter-merchant-welcome-action = ورود
letter-merchant-welcome-note = با همان نشانی‌ای وارد شوید که این ایمیل به آن ارسال شده است.
letter-merchant-welcome-warning = این ایمیل را دریافت کرده‌اید چون در { $brand } یک حساب خرید عمده با این نشانی وجود دارد.
mail-kind-merchant-welcome = پیام خوشامد
lane-bulk-mail = لینک‌های تأیید درون‌ریزی‌ها
lane-welcomes = پیام‌های خوشامد
event-welcome-started = شروع ارسال پیام خوشامد
event-welcome-paused = توقف ارسال پیام خوشامد
