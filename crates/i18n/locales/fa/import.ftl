## Import

import-title = درون‌ریزی کاربران
import-upload = انتخاب فایل
import-lead = ابتدا پیش‌نمایش را می‌بینید. درون‌ریزی فقط اضافه می‌کند: کسی را حذف نمی‌کند و نقشی را تغییر نمی‌دهد.
import-file = صفحه‌گسترده (xlsx، xls، ods یا CSV)
import-columns = یک ستون برای نشانی ایمیل و یک ستون برای شرکت لازم است. نام و نام خانوادگی، نقش، شعبه و شمارهٔ موبایل اختیاری‌اند.
import-option-create-companies = شرکت‌ها و شعبه‌هایی که وجود ندارند ایجاد شوند
import-option-verified = نشانی‌ها تأییدشده ثبت شوند و ایمیلی ارسال نشود
import-preview = پیش‌نمایش
import-preview-lead = این تغییرات فقط پس از تأیید شما در پایین صفحه اعمال می‌شود.
import-first-rows = ردیف‌های نخست
import-unconfirmed = این شرکت‌ها خودشان ثبت‌نام کرده‌اند و هر کسی می‌تواند هر نامی را وارد کند. مدیرانشان افرادی را که درون‌ریزی می‌کنید خواهند دید، پس ابتدا تیم هر شرکت را بررسی کنید.
import-confirm = درون‌ریزی
import-running = در حال درون‌ریزی…
import-done = درون‌ریزی کامل شد
import-see-users = مشاهدهٔ کاربران
import-line = سطر { $line }
import-whole-file = کل فایل
import-again = بارگذاری فایل دیگر
import-event = ردیف‌ها: { $rows }، کاربران جدید: { $users }، شرکت‌های جدید: { $companies }
import-refused =
    { $unlisted ->
        [0] چیزی درون‌ریزی نشد: { $count } مشکل باید برطرف شود.
       *[other] چیزی درون‌ریزی نشد: { $count } مشکل باید برطرف شود که { $unlisted } مورد آن در فهرست نیامده است.
    }

import-figure-rows = ردیف‌های خوانده‌شده
import-figure-new-users = کاربران جدید
import-figure-updated-users = کاربران تأییدشده یا تکمیل‌شده
import-figure-new-companies = شرکت‌های جدید
import-figure-new-locations = شعبه‌های جدید
import-figure-new-memberships = عضویت‌های جدید
import-figure-new-assignments = تخصیص‌های جدید به شعبه‌ها
import-figure-roles-kept = نقش‌های فعلی که برخلاف فایل حفظ می‌شوند

import-note-ignored = این ستون‌ها خوانده نمی‌شوند: { $columns }.

import-fault-too-large = حجم فایل از سقف { $bytes } بایت بیشتر است. آن را به چند فایل تقسیم کنید.
import-fault-old-excel = این فایل Excel بسیار قدیمی یا رمزدار است. آن را بدون رمز و با قالب xlsx یا CSV ذخیره کنید.
import-fault-damaged-workbook = این فایل به‌صورت کارپوشه خوانده نمی‌شود. آن را دوباره با قالب xlsx یا CSV ذخیره کنید.
import-fault-damaged-text = متن فایل آسیب دیده است یا چند کدگذاری مختلف دارد. آن را دوباره با قالب ⁦CSV UTF-8⁩ ذخیره کنید.
import-fault-no-header = ردیف عنوان پیدا نشد. یکی از ردیف‌های نخست باید نام ستون‌ها را داشته باشد، مانند «شرکت» و «ایمیل».
import-fault-missing-columns = ردیف عنوان این ستون‌ها را ندارد: { $columns }.
import-fault-doubled-column = ستون { $column } دو بار در ردیف عنوان آمده است.
import-fault-extra-cells = سلول‌های این ردیف از ردیف عنوان بیشتر است. سلولی را که نویسهٔ جداکننده دارد داخل علامت نقل‌قول بگذارید.
import-fault-value = { $cause } مقدار موجود: «{ $value }».
import-fault-admin = { $email } مدیر پورتال است و نمی‌تواند کاربر شرکتی باشد.
import-fault-deleted = کاربر { $email } حذف شده است. او را بازگردانید یا ردیف را حذف کنید.
import-fault-two-roles = در سطر { $line } نقش دیگری در همین شرکت به این شخص داده شده است.
import-fault-two-names = در سطر { $line } این نشانی برای شخصی با نام دیگر آمده است.
import-fault-open-quote = علامت نقل‌قولی که در سطر { $line } باز شده، بسته نشده است.
import-fault-misquoted = علامت‌های نقل‌قول دو طرف سلول { $column } با هم جفت نیستند. علامت آغازین باید بلافاصله پس از جداکننده بیاید.
import-fault-formula-error = سلول { $column } به‌جای مقدار، خطای فرمول دارد.
import-fault-archived = { $company } بایگانی شده است. آن را بازگردانید یا ردیف را حذف کنید.
import-fault-unknown-company = شرکتی به نام «{ $company }» وجود ندارد. نام را اصلاح کنید یا گزینهٔ ایجاد شرکت‌های ناموجود را فعال کنید.
import-fault-unknown-location = { $company } شعبه‌ای به نام «{ $location }» ندارد. نام را اصلاح کنید یا گزینهٔ ایجاد شعبه‌های ناموجود را فعال کنید.
import-fault-unconfirmed = «{ $company }» خودش ثبت‌نام کرده است؛ مطمئن شوید همان شرکت موردنظر است و سپس آن را تأیید کنید.
import-note-skipped = ردیف‌هایی که نام کسی در آن‌ها نیست (مثلاً وقتی ستونی تا پایین پر شده) و نادیده گرفته شدند: { $count }.
import-fault-too-many-rows = تعداد ردیف‌های فایل از سقف { $max } بیشتر است. آن را تقسیم کنید.
import-fault-unpacks-too-large = حجم کارپوشه پس از باز شدن از سقف { $megabytes } مگابایت بیشتر است. فهرست را در کارپوشه‌ای تازه کپی کنید یا با قالب CSV ذخیره کنید.
import-fault-too-much-text = متن فایل از سقف { $megabytes } مگابایت بیشتر است. آن را تقسیم کنید.
import-fault-long-text = یک خط یا خانه از سقف { $megabytes } مگابایت بلندتر است. آن را کوتاه یا حذف کنید.
import-fault-long-cell = خانهٔ { $column } از سقف { $max } نویسه بلندتر است.
import-fault-twin-companies = نام چند شرکت شبیه «{ $company }» است. نام دقیق شرکت موردنظر را کپی کنید.
import-fault-given-up = درون‌ریزی { $attempts } بار ناموفق بود و متوقف شد. فایل را دوباره بارگذاری کنید و اگر بزرگ است آن را به بخش‌های کوچک‌تر تقسیم کنید. علت در گزارش سرور آمده است.

## Importing companies

import-companies-title = درون‌ریزی شرکت‌ها
import-companies-lead = فهرست مشتریانتان را همراه با نشانی‌ها، شرایط و رابط‌هایشان درون‌ریزی کنید. ابتدا پیش‌نمایش را می‌بینید و برای کسی ایمیلی ارسال نمی‌شود.
import-companies-columns = صفحه‌گستردهٔ خودتان را همان‌طور که هست به کار ببرید. فقط نام شرکت الزامی است و ستون‌های دیگر را می‌توانید در مرحلهٔ بعد تطبیق دهید.
import-option-update = مقادیر ذخیره‌شده‌ای که با فایل فرق دارند جایگزین شوند
import-option-no-mail = ایمیلی ارسال نشود؛ خودم پیام خوشامد می‌فرستم
import-continue = ادامه
import-recent = فایل‌های اخیر
import-state-preview = تأییدنشده
import-state-done = درون‌ریزی‌شده
import-state-stopped = متوقف‌شده

## Columns

import-columns-title = تطبیق ستون‌ها
import-columns-lead = ستون‌هایی که خوانده می‌شوند: { $count } از { $total }. تغییراتی که اینجا می‌دهید برای فایل بعدی‌تان حفظ می‌شود.
import-columns-unknown = هیچ‌یک از عنوان‌ها شناخته نشد. در پایین مشخص کنید هر ستون چه چیزی دارد.
import-columns-unread = ستون‌هایی که خوانده نمی‌شوند
import-columns-read = ستون‌هایی که خوانده می‌شوند
import-ignore = درون‌ریزی نشود
import-no-heading = ستون بدون عنوان
import-no-examples = در ردیف‌های نخست خالی است
import-column-in = { $group }: { $field }
import-contact = رابط
import-numbered-contact = رابط { $number }
field-column = این ستون
field-companies = چند شرکت، جداشده با نقطه‌ویرگول (;)
field-credit-limit = سقف اعتبار
field-customer-since = تاریخ شروع همکاری
field-full-name = نام و نام خانوادگی
field-house-number = پلاک
problem-column-taken = ستون دیگری با همین عنوان خوانده می‌شود. برای یکی از آن‌ها گزینهٔ دیگری انتخاب کنید.
event-customer-since-changed = تغییر تاریخ شروع همکاری

## Questions

import-questions-title = چند پرسش
import-questions-lead = این فایل را می‌توان به بیش از یک شکل خواند. هر پاسخ برای همهٔ ردیف‌های مشابه به کار می‌رود.
import-choose = انتخاب کنید…
field-import-answer = پاسخ
import-first-in-line = نخستین بار در سطر { $line }
import-ask-encoding = کدگذاری حروف در فایل مشخص نشده است. کدام‌یک درست نوشته شده است؟
import-ask-sheet = چند کاربرگ را می‌توان درون‌ریزی کرد. منظورتان کدام است؟
import-ask-dates = در تاریخ‌هایی مانند «{ $value }» کدام اول می‌آید؟
import-ask-decimals = عددهایی مانند «{ $value }» چگونه نوشته شده‌اند؟
import-ask-country = در نشانی‌هایی مانند «{ $value }» نام کشور نیامده است. در کدام کشورند؟
import-ask-currency = سقف‌های اعتباری مانند «{ $value }» به کدام واحد پول‌اند؟ اگر پاسخ ندهید، کنار گذاشته می‌شوند.
import-ask-zero-limit = سقف اعتبار «{ $value }» یعنی چه؟ اگر پاسخ ندهید، سقف صفر در نظر گرفته می‌شود.
import-ask-postal-codes = برخی کدهای پستی معمولاً متعلق به ایالت دیگری هستند، مانند «{ $value }». آیا درست‌اند؟
import-ask-same-name = «{ $value }» با چند نشانی و بدون شمارهٔ مشتری یا نام شعبه آمده است. این‌گونه ردیف‌ها چه هستند؟
import-ask-payment-terms = منظور از «{ $value }» کدام شرایط پرداخت است؟
import-ask-catalog = منظور از «{ $value }» کدام کاتالوگ است؟
import-ask-rep = «{ $value }» کدام کارشناس فروش است؟ اگر پاسخ ندهید، برای شرکت‌های او کارشناسی تعیین نمی‌شود.
import-ask-role = منظور از «{ $value }» کدام نقش است؟
import-ask-tax-exempt = آیا «{ $value }» یعنی مالیاتی گرفته نمی‌شود؟
import-answer-day-first = روز، مانند ⁦31/01/2020⁩
import-answer-month-first = ماه، مانند ⁦01/31/2020⁩
import-answer-comma = با ویرگول برای اعشار، مانند ⁦1.234,50⁩
import-answer-point = با نقطه برای اعشار، مانند ⁦1,234.50⁩
import-answer-zero = بدون اعتبار: تا وقتی مبلغی پرداخت‌نشده هست، سفارش‌های جدید نگه داشته شوند
import-answer-no-limit = سقفی وجود ندارد
import-answer-keep = بله، حفظ شوند
import-answer-mend = خیر، در فهرست مشکلات بیایند
import-answer-locations = شعبه‌های یک شرکت
import-answer-companies = شرکت‌های جداگانه
import-answer-none = سلول خالی در نظر گرفته شود

## Preview

import-change-columns = تغییر ستون‌ها
import-change-answers = تغییر پاسخ‌ها
import-questions-open = پس از پاسخ به پرسش‌ها می‌توان این فایل را درون‌ریزی کرد.
import-answer-questions = پاسخ به پرسش‌ها
import-skip-rows = کنار گذاشتن ردیف‌های مشکل‌دار
import-skip-companies = کنار گذاشتن شرکت‌های مشکل‌دار
import-unskip = چیزی کنار گذاشته نشود
import-problems = مشکلات
import-problems-lead = ردیف‌ها را دانلود و در برنامهٔ صفحه‌گسترده اصلاح کنید، سپس همان فایل را درون‌ریزی کنید.
import-notes-lead = این موارد مانع درون‌ریزی ردیف نمی‌شوند. برای دیدن سطرهای هر مورد، آن را باز کنید.
import-problem-fault = { $count } مورد برای اصلاح
import-problem-skipped = { $count } مورد کنار گذاشته شد
import-problem-note = { $count } مورد برای بررسی
import-more = و { $count } مورد دیگر.
import-download-rows = دانلود ردیف‌های مشکل‌دار
import-bad-rows-line = سطر در فایل اصلی
import-bad-rows-problem = مشکل
import-matches = شرکت‌هایی که از قبل وجود دارند
import-matches-lead = این‌ها با شرکتی در فایل هم‌نام‌اند. پس از تأیید شما در پایین، ردیف‌های فایل به آن‌ها افزوده می‌شود.
import-doubt-self-registered = خودش ثبت‌نام کرده است
import-doubt-from-shopify = از Shopify آمده است
import-doubt-elsewhere = در شهر دیگری است
import-separate = همان شرکت نیست
import-separated = شرکتِ داخل فایل جداگانه درون‌ریزی می‌شود
import-rejoin = واگرد
import-all-from-shopify =
    { $count ->
        [one] شرکتی که از Shopify آمده است
       *[other] هر { $count } شرکتی که از Shopify آمده‌اند
    }
import-in-portal = در پورتال
import-in-file = در فایل
import-differences = تغییرات رکوردهای موجود
import-differences-lead = سلول خالی چیزی را پاک نمی‌کند. حداکثر ۱۰۰ تفاوت نخست نمایش داده می‌شود.
import-some-kept = مقادیری از فایل که درون‌ریزی نمی‌شوند، چون پورتال مقدار دیگری دارد: { $count }.
import-replaced = از فایل گرفته می‌شود
import-kept = بدون تغییر می‌ماند
import-keep-values = حفظ مقادیر ذخیره‌شده
import-ready = آمادهٔ درون‌ریزی
import-will-mail =
    { $count ->
        [0] برای کسی ایمیلی ارسال نمی‌شود.
        [one] برای { $count } نفر ایمیلی ارسال می‌شود تا نشانی‌اش را تأیید کند.
       *[other] برای { $count } نفر ایمیلی ارسال می‌شود تا نشانی‌شان را تأیید کنند.
    }
import-nothing-to-do = چیزی برای درون‌ریزی نیست: این فایل تغییری ایجاد نمی‌کند.

import-figure-updated-companies = شرکت‌های تغییریافته
import-figure-updated-locations = شعبه‌های تغییریافته
import-figure-changed-users = کاربران تغییریافته
import-figure-updated-roles = نقش‌های تغییریافته
import-figure-without-address = شرکت‌های جدید بدون نشانی
import-figure-values-kept = مقادیر ذخیره‌شده که برخلاف فایل حفظ می‌شوند
import-figure-rows-skipped = ردیف‌های کنارگذاشته‌شده
import-figure-synced-companies = شرکت‌ها برای ارسال به Shopify
import-figure-synced-contacts = رابط‌ها برای ارسال به Shopify
import-figure-mails = ایمیل‌ها برای ارسال
import-queued-synced-companies = شرکت‌های افزوده‌شده به صف Shopify
import-queued-synced-contacts = رابط‌های افزوده‌شده به صف Shopify
import-queued-mails = ایمیل‌های افزوده‌شده به صف

## Progress

import-rows-done = { $done } ردیف از { $total } ردیف انجام شده است.
import-running-lead = می‌توانید این صفحه را ترک کنید. درون‌ریزی ادامه می‌یابد و پورتال در این مدت مثل همیشه کار می‌کند.
import-cancel = لغو درون‌ریزی
import-see-companies = مشاهدهٔ شرکت‌ها
import-nobody-told = هیچ ایمیلی فرستاده نشد. با پیام خوشامد به مشتریان خبر دهید که می‌توانند وارد شوند.
import-so-far = درون‌ریزی‌شده تا اینجا
import-resume = پیش‌نمایش باقی‌مانده
import-stopped-cancelled = درون‌ریزی لغو شد.
import-stopped-outdated = درون‌ریزی متوقف شد، چون رکوردهایی پس از بررسی فایل تغییر کرده‌اند.
import-stopped-failed = درون‌ریزی به‌دلیل خطا متوقف شد.
import-stopped-after = { $done } ردیف از { $total } ردیف در پورتال ثبت شده است و باقی می‌ماند.

## Notes and faults

import-note-encoding = فایل یونیکد نیست و با کدگذاری { $name } خوانده شد. بررسی کنید که حروف نام‌ها درست نمایش داده شده باشد.
import-note-unimportable = ردیف‌هایی که کاربرشان شرکت یا نشانی ایمیل ندارد و نادیده گرفته شدند: { $count }.
import-note-placeholder = سلولی در ستون «{ $column }» مقدار واقعی ندارد و خالی در نظر گرفته می‌شود.
import-note-left-out = { $cause } این سلول کنار گذاشته می‌شود.
import-note-partial-date = تاریخی روز ندارد و به‌صورت نخستین روز همان ماه یا سال ذخیره می‌شود.
import-note-no-email = یکی از رابط‌ها نشانی ایمیل ندارد و کنار گذاشته می‌شود.
import-note-incomplete-address = { $address }: { $cause } این نشانی کنار گذاشته می‌شود.
import-in-address = { $address }: { $cause }
import-lost-digits = برنامهٔ صفحه‌گسترده عددی را در ستون «{ $column }» گرد کرده و رقم‌های آن از دست رفته است.
import-rows-disagree = ردیف‌های یک شرکت یا شعبه برای «{ $column }» مقادیر متفاوتی دارند.
import-unknown-country = این کشور را نمی‌شناسیم. نام یا کد دوحرفی آن را بنویسید.
import-postal-code-elsewhere = این کد پستی معمولاً متعلق به ایالت دیگری است.
import-no-such-catalog = هیچ فروشگاه متصلی این کاتالوگ را ندارد.

import-fault-wrong-encoding = کدگذاری فایل با کدگذاری انتخاب‌شده یکی نیست. کدگذاری دیگری انتخاب کنید یا فایل را با قالب ⁦CSV UTF-8⁩ ذخیره کنید.
import-fault-markup = این فایل، صرف‌نظر از نامش، صفحهٔ وب (HTML) یا سند XML است. آن را در برنامهٔ صفحه‌گسترده باز کنید و با قالب xlsx یا CSV ذخیره کنید.
import-fault-pdf = این فایل PDF است. به‌جای آن، از فهرست با قالب xlsx یا CSV خروجی بگیرید.
import-fault-too-many-cells = تعداد سلول‌های کارپوشهٔ xls از سقف { $max } بیشتر است. آن را با قالب xlsx یا CSV ذخیره کنید.
import-fault-from-shopify = «{ $company }» از Shopify آمده است؛ مطمئن شوید همان شرکت موردنظر است و سپس آن را تأیید کنید.
import-fault-elsewhere = «{ $company }» از قبل در شهر دیگری وجود دارد؛ مطمئن شوید همان شرکت موردنظر است و سپس آن را تأیید کنید.
import-fault-two-companies = در ردیف دیگری این شمارهٔ مشتری برای «{ $company }» آمده است.
import-fault-which-company = نام چند شرکت در فایل «{ $company }» است. شمارهٔ مشتری را به این ردیف اضافه کنید.
import-fault-company-twice = «{ $company }» دو بار، با نام‌ها یا شماره‌های مشتری متفاوت، در فایل آمده است.
import-fault-name-taken = شرکت دیگری به نام «{ $company }» وجود دارد. نام را در فایل تغییر دهید.
import-fault-empty-location = { $company } شعبه‌ای به نام «{ $location }» ندارد. نام را اصلاح کنید یا برای شعبهٔ جدید نشانی بنویسید.
import-fault-renamed = این شرکت با نام «{ $company }» درون‌ریزی می‌شود.
import-fault-other-name = در سطر { $line } نام دیگری برای این نشانی ایمیل آمده است و همان به کار می‌رود.

import-cause-unclear = این سلول را می‌توان به بیش از یک شکل خواند.
import-cause-unknown-word = مقدار «{ $column }» را نمی‌شناسیم.
import-cause-extra-cells = سلول‌های ردیف از ردیف عنوان بیشتر است.
import-cause-misquoted = علامت‌های نقل‌قول دو طرف یک سلول با هم جفت نیستند.
import-cause-long-cell = یک سلول بیش از حد بلند است.
import-cause-formula-error = یک سلول خطای فرمول دارد.
import-cause-admin = این نشانی ایمیل متعلق به یکی از کارکنان شماست.
import-cause-deleted = این نشانی ایمیل متعلق به کاربری حذف‌شده است.
import-cause-two-roles = یک نفر در یک شرکت دو نقش دارد.
import-cause-two-names = برای یک نشانی ایمیل دو نام آمده است.
import-cause-other-name = برای یک نشانی ایمیل دو نام آمده است و فقط یکی به کار می‌رود.
import-cause-archived = شرکت بایگانی شده است.
import-cause-unknown-company = شرکت وجود ندارد.
import-cause-unknown-location = شعبه وجود ندارد.
import-cause-twin-companies = نام چند شرکت شبیه این نام است.
import-cause-two-companies = برای یک شمارهٔ مشتری دو نام شرکت آمده است.
import-cause-which-company = این ردیف ممکن است متعلق به چند شرکت باشد.
import-cause-company-twice = یک شرکت دو بار در فایل آمده است.
import-cause-name-taken = نام شرکت قبلاً استفاده شده است.
import-cause-empty-location = به شرکتی که از Shopify آمده، شعبه‌ای بدون نشانی افزوده خواهد شد.
import-cause-location-full = اعضای یک شعبه از حد مجاز فروشگاه بیشتر خواهد شد.
import-cause-renamed = شرکت دیگری همین نام را دارد، پس شهر یا شمارهٔ مشتری به نام افزوده می‌شود.
