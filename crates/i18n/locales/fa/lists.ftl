
## The menu
menu-open = منو
menu-customers = مشتریان
menu-activity = فعالیت‌ها
menu-setup = پیکربندی
menu-waiting = { $count } مورد در انتظار
nav-shop = رفتن به فروشگاه

## The search box
search-label = جست‌وجو در همه‌جا
search-title = نتایج «{ $words }»
search-hint = با نام، نشانی ایمیل، شمارهٔ تلفن، شمارهٔ مشتری، شهر یا کد پستی جست‌وجو کنید.
search-nothing = شرکت، کاربر یا ثبت‌نامی پیدا نشد.
search-more = مشاهدهٔ همهٔ نتایج

## Lists
list-total = { $count } نتیجه
list-total-more-than = بیش از { $count } نتیجه
filter-label = فیلترها
filter-clear = حذف فیلترها
filter-chosen-actor = شخص انتخاب‌شده
field-actor = توسط
field-tag = برچسب
column-about = مربوط به
sort-name-descending = نام، نزولی
sort-account-number = شمارهٔ مشتری
sort-account-number-descending = شمارهٔ مشتری، نزولی
locks-title = نشانی‌های قفل‌شده
locks-lead = این نشانی‌ها به‌دلیل کد یا رمز عبور نادرست قفل شده‌اند. برای رفع قفل، صفحهٔ کاربر را باز کنید. قفل نشانی بدون حساب خودبه‌خود باز می‌شود.
locks-until = قفل تا
locks-none = هیچ‌یک از نشانی‌هایی که اخیراً امتحان شده‌اند قفل نیست.

## Acting on several rows
field-selection = موارد انتخاب‌شده
bulk-label = عملیات ردیف‌های انتخاب‌شده
bulk-select = انتخاب { $name }
bulk-select-all = انتخاب همهٔ ردیف‌های این صفحه
bulk-selected = { $count } مورد انتخاب شده
bulk-nothing = ردیفی انتخاب نشده است.
bulk-back = بازگشت به فهرست
bulk-done =
    { $count ->
        [0] چیزی تغییر نکرد.
       *[other] برای { $count } ردیف انجام شد.
    }
bulk-refused = { $name } بدون تغییر ماند: { $reason }
bulk-no-effect = این کار برای آن کاربرد ندارد یا چیزی را تغییر نمی‌دهد.
bulk-mailed =
    { $count ->
        [0] برای کسی ایمیلی ارسال نمی‌شود.
       *[other] دلیل آن در حال ارسال به { $count } مدیر است.
    }
bulk-missing = { $count } ردیف دیگر وجود ندارد.
bulk-do-assign-rep = تعیین کارشناس
bulk-do-add-tags = افزودن برچسب
bulk-do-remove-tags = حذف برچسب
bulk-do-suspend = تعلیق
bulk-do-restore = بازگردانی
bulk-do-unlock = رفع قفل
bulk-do-resend-verification = ارسال دوبارهٔ لینک تأیید
bulk-do-disable = غیرفعال‌سازی
bulk-do-enable = فعال‌سازی
bulk-do-approve = تأیید
bulk-do-assign-registration = تعیین کارشناس
bulk-lead-assign-rep = این کارشناس جایگزین کارشناس فعلی هر شرکت می‌شود. اگر کسی را انتخاب نکنید، شرکت‌ها بدون کارشناس می‌مانند.
bulk-lead-add-tags = برچسب‌های فعلی شرکت‌ها حفظ می‌شود.
bulk-lead-remove-tags = سایر برچسب‌های شرکت‌ها حفظ می‌شود.
bulk-lead-suspend = دسترسی اعضایشان بلافاصله قطع می‌شود، حتی در فروشگاه متصل. بعداً می‌توانید آن‌ها را بازگردانید.
bulk-lead-restore = دسترسی اعضایشان دوباره برقرار می‌شود.
bulk-lead-unlock = قفل‌ها و محدودیت‌های ارسال آن‌ها برداشته می‌شود.
bulk-lead-resend-verification = کسانی که نشانی‌شان را تأیید نکرده‌اند لینک جدیدی دریافت می‌کنند.
bulk-lead-disable = از حسابشان خارج می‌شوند و تا فعالشان نکنید نمی‌توانند سفارش دهند یا وارد شوند. دعوت‌نامه‌هایی که فرستاده‌اند لغو می‌شوند.
bulk-lead-enable = دوباره می‌توانند وارد شوند.
bulk-lead-approve = برای هر کدام شرکتی با شرایط پرداخت درخواستی ایجاد می‌شود و به متقاضی اطلاع می‌دهیم.
bulk-lead-assign-registration = کارشناس این ثبت‌نام‌ها را می‌بیند و کارشناس شرکت‌هایی می‌شود که تأیید شوند.
problem-too-many = «{ $field }» باید حداکثر { $max } مورد داشته باشد.
