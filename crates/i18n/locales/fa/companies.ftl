
## The company page of the admin panel
ordering-title = آیا می‌تواند سفارش دهد؟
ordering-yes = بله. شرکت فعال است، در فروشگاه شما ثبت شده و عضوی دارد که می‌تواند سفارش دهد.
ordering-suspended = خیر. شرکت تعلیق شده است، بنابراین اعضایش نمی‌توانند از آن استفاده کنند.
ordering-reason = دلیل: { $reason }
ordering-archived = خیر. شرکت بایگانی شده است، بنابراین اعضایش دیگر آن را نمی‌بینند.
ordering-no-buyer = خیر. هیچ عضو فعال و تأییدشده‌ای ندارد که شعبه‌ای برای سفارش داشته باشد.
ordering-no-address = یکی از شعبه‌ها هنوز نشانی ارسال ندارد.
ordering-no-store = از طریق این پورتال خیر، چون هیچ فروشگاه Shopify متصل نیست.
ordering-not-in-store = خیر. شرکت در فروشگاه Shopify شما نیست. دلیل آن در بخش Shopify در پایین آمده است.
ordering-no-contact-in-store = خیر. هنوز هیچ‌یک از اعضا در فروشگاه Shopify شما رابط این شرکت نیست.
ordering-sync-paused = همگام‌سازی با Shopify متوقف است، بنابراین تغییرات اخیر به فروشگاه نرسیده است.
ordering-sync-trouble = بخشی از اطلاعات همگام نشد، بنابراین شاید برخی اعضا نتوانند سفارش دهند. دلیل آن در بخش Shopify در پایین آمده است.
account-title = حساب
account-edit = ویرایش حساب
account-lead = اعضای شرکت شمارهٔ مشتری و کارشناس فروش را می‌بینند، اما برچسب‌ها را نمی‌بینند.
account-number-hint = شماره‌ای که خودتان به این مشتری می‌دهید. دو شرکت نمی‌توانند شمارهٔ یکسان داشته باشند.
account-tags-hint = برچسب‌ها را با ویرگول (,) جدا کنید.
account-timeline = تاریخچه
account-all-activity = مشاهدهٔ همه
account-see-all = مشاهدهٔ همهٔ { $count } مورد
field-account-number = شمارهٔ مشتری
field-tags = برچسب‌ها
field-rep = کارشناس فروش
problem-account-number-taken = این شمارهٔ مشتری متعلق به شرکت دیگری است.
problem-tag-too-long = هر برچسب باید حداکثر { $max } نویسه باشد.
problem-no-such-rep = کارشناس باید مالک، سرپرست یا کارشناس فروش فعال باشد.
rep-none = بدون کارشناس
rep-title = مسئول رسیدگی
rep-assign = تعیین کارشناس
rep-application-lead = کارشناس این ثبت‌نام را می‌بیند و پس از تأیید آن، کارشناس شرکت می‌شود.
rep-yours = رابط شما در { $brand }
approval-open-company = باز کردن صفحهٔ شرکت
terms-set-all = اعمال به همهٔ شعبه‌ها
locations-count = { $count } شعبه
notice-terms-set =
    { $count ->
        [0] همهٔ شعبه‌ها از قبل همین شرایط را داشتند.
       *[other] شرایط پرداخت { $count } شعبه تغییر کرد.
    }
event-account-number-changed = تغییر شمارهٔ مشتری
event-tags-changed = تغییر برچسب‌ها
event-rep-changed = تغییر کارشناس فروش
event-registration-assigned = ارجاع ثبت‌نام

## Notes
notes-title = یادداشت‌ها
notes-heading = یادداشت‌های داخلی
notes-lead = فقط کارکنان شما این‌ها را می‌بینند.
notes-add = افزودن یادداشت
notes-all = همهٔ یادداشت‌ها
field-text = یادداشت
ask-delete-note = این یادداشت حذف شود؟ این کار برگشت‌پذیر نیست.
notice-note-added = یادداشت اضافه شد.
notice-note-deleted = یادداشت حذف شد.
event-note-added = افزودن یادداشت
event-note-deleted = حذف یادداشت

## Suspending
suspend-title = تعلیق شرکت
suspend-reason-hint = فقط کارکنان شما آن را می‌بینند، مگر اینکه بخواهید ایمیل شود.
field-notify = دلیل برای مدیران شرکت ایمیل شود
notice-suspended =
    { $count ->
        [0] شرکت تعلیق شد. برای کسی ایمیلی ارسال نمی‌شود.
       *[other] شرکت تعلیق شد. دلیل آن در حال ارسال به { $count } مدیر است.
    }
event-suspension-reason-given = دلیل تعلیق
mail-kind-company-suspended = تعلیق شرکت
letter-company-suspended-subject = حساب { $company } در { $brand } تعلیق شد
letter-company-suspended-heading = حساب شرکت شما تعلیق شده است
letter-company-suspended-lead = حساب { $company } از سوی { $brand } تعلیق شده است. دلیل: { $reason }
letter-company-suspended-note = تا بازگردانی حساب، کسی نمی‌تواند برای شرکت سفارش دهد یا صفحه‌های آن را باز کند.
letter-company-suspended-warning = اگر پرسشی دارید، لطفاً با ما تماس بگیرید.

## Many locations and people
locations-yours = یکی از شعبه‌های شما
billing-title = نشانی صورت‌حساب مشترک
billing-lead = شعبه‌های جدید با این نشانی ایجاد می‌شوند. برای تغییر آن در همه‌جا، یک شعبه را ویرایش کنید و سپس نشانی صورت‌حساب آن را مشترک کنید.
billing-share = اشتراک نشانی صورت‌حساب
billing-apply = اعمال روی همهٔ شعبه‌ها
billing-stop = لغو اشتراک نشانی
field-location-id = شعبه
field-location-ids = شعبه‌ها
field-is-main-contact = رابط اصلی
ask-share-billing = نشانی صورت‌حساب { $location } برای همهٔ شعبه‌ها ثبت شود؟ این نشانی جایگزین نشانی صورت‌حساب فعلی آن‌ها می‌شود.
ask-apply-billing = این نشانی صورت‌حساب برای همهٔ شعبه‌ها ثبت شود؟ این نشانی جایگزین نشانی صورت‌حساب فعلی آن‌ها می‌شود.
notice-billing-shared = اکنون همهٔ شعبه‌ها این نشانی صورت‌حساب را دارند.
rule-invitation-to-inactive-company = کسی نمی‌تواند به شرکت تعلیق‌شده یا بایگانی‌شده بپیوندد. پیش از دعوت، آن را بازگردانید.
rule-no-billing-address = این شعبه نشانی صورت‌حسابی برای اشتراک ندارد.
event-billing-address-shared = اشتراک نشانی صورت‌حساب
event-billing-address-unshared = لغو اشتراک نشانی صورت‌حساب
field-all-locations = همهٔ شعبه‌ها
team-all-locations = همهٔ شعبه‌ها، حتی آن‌هایی که بعداً اضافه می‌شوند
team-more-locations = { $names } و { $count } شعبهٔ دیگر
picker-search = جست‌وجوی شعبه
picker-find = جست‌وجو
picker-hint = با نام، شهر یا کد پستی جست‌وجو کنید. انتخاب‌های شما حفظ می‌شود.
picker-more = فقط { $count } مورد نخست نمایش داده می‌شود؛ بقیه را جست‌وجو کنید. انتخاب‌های شما حفظ می‌شود و عضو، شعبه‌هایی را که نمایش داده نشده‌اند از دست نمی‌دهد.
invite-many-title = دعوت گروهی
invite-many-hint = حداکثر { $max } نشانی را از صفحه‌گسترده یا ایمیل جای‌گذاری کنید. نقش و شعبه‌های همه یکسان خواهد بود.
invite-many-send = ارسال دعوت‌نامه‌ها
invite-many-sent =
    { $count ->
        [0] دعوت‌نامه‌ای ارسال نشد.
       *[other] { $count } دعوت‌نامه در حال ارسال است.
    }
invite-many-skipped = این افراد کنار گذاشته شدند، چون از قبل عضو هستند یا دعوت شده‌اند ({ $count }): { $addresses }.
invite-many-postponed = بقیه به‌دلیل محدودیت دعوت‌نامه‌ها ارسال نشدند ({ $count }). هنوز در فرم هستند و { $wait } دیگر می‌توانید آن‌ها را بفرستید.
field-emails = نشانی‌های ایمیل
problem-not-addresses = چیزی ارسال نشد، چون این‌ها نشانی ایمیل نیستند: { $entries }
