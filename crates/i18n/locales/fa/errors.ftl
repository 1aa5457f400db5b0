## Refusals

error-invalid-input = برخی اطلاعات باید اصلاح شود.
error-too-many-requests = تعداد درخواست‌ها از شبکهٔ شما بیش از حد مجاز است. { $wait } دیگر دوباره تلاش کنید.
error-too-many-registrations = تعداد ثبت‌نام‌ها از شبکهٔ شما بیش از حد مجاز است. { $wait } دیگر دوباره تلاش کنید.
error-too-many-sends = برای این نشانی بیش از حد پیام درخواست شده است، بنابراین پیام جدیدی ارسال نشد. { $wait } دیگر دوباره تلاش کنید.
error-too-many-invitations = این شرکت بیش از حد دعوت‌نامه فرستاده است. { $wait } دیگر دوباره تلاش کنید.
error-suspended = این شرکت تعلیق شده است. لطفاً با ما تماس بگیرید.
error-locked = کد نادرست بیش از حد وارد شده است. { $wait } دیگر کد جدیدی درخواست کنید. اگر در ایمیلتان لینک ورود هست، آن لینک همچنان کار می‌کند.
error-password-wrong = نشانی یا رمز عبور درست نیست.
error-password-exhausted = نشانی یا رمز عبور درست نیست و فرصت دیگری باقی نمانده است. { $wait } دیگر می‌توانید دوباره با رمز عبور وارد شوید.
error-password-locked = رمز عبور نادرست بیش از حد وارد شده است. رمز عبورتان را بازنشانی کنید یا { $wait } دیگر دوباره تلاش کنید.
error-recovery-locked = کد بازنشانی نادرست بیش از حد وارد شده است. { $wait } دیگر دوباره تلاش کنید.
error-too-many-links = برای این نشانی بیش از حد لینک ورود صادر شده است. { $wait } دیگر دوباره تلاش کنید.
error-too-many-texts = امروز نمی‌توانیم پیامک دیگری بفرستیم. از ایمیل یا رمز عبور استفاده کنید یا { $wait } دیگر دوباره تلاش کنید.
error-busy = هم‌اکنون رمزهای زیادی در حال بررسی است. { $wait } دیگر دوباره تلاش کنید.
error-dead-link = این لینک منقضی شده یا قبلاً استفاده شده است.
error-unauthenticated = برای ادامه وارد شوید.
error-unverified = برای ادامه، نشانی ایمیلتان را تأیید کنید.
error-incomplete-profile = برای ادامه، پروفایلتان را کامل کنید.
error-source-unavailable = فعلاً نمی‌توانیم حساب شما را بررسی کنیم. کمی بعد دوباره تلاش کنید؛ کد یا لینک شما همچنان معتبر است.
error-forbidden = حساب شما به این بخش دسترسی ندارد.
error-former-member = شما دیگر عضو این شرکت نیستید. یکی از مدیران آن می‌تواند دوباره دعوتتان کند.
error-stale = چیزی ذخیره نشد، چون این مورد پس از باز شدن فرم تغییر کرده است. { $changes } آنچه وارد کرده‌اید باقی است؛ ذخیرهٔ دوباره جایگزین آن تغییرات می‌شود.
error-stale-changed = { $field }: اکنون «{ $value }».
error-stale-emptied = { $field }: اکنون خالی.
error-not-found = در این نشانی چیزی وجود ندارد.
error-unavailable = پورتال فعلاً به محل ذخیرهٔ داده‌ها دسترسی ندارد. لطفاً کمی بعد دوباره تلاش کنید.
error-internal = مشکلی از سمت ما پیش آمد. لطفاً کمی بعد دوباره تلاش کنید.
error-cross-site = این درخواست از این سایت ارسال نشده بود و رد شد. صفحه را تازه‌سازی کنید و دوباره تلاش کنید.
error-too-large = حجم درخواست از سقف { $bytes } بایت بیشتر است.
error-unreadable = درخواست قابل خواندن نبود.
error-malformed-json = بدنهٔ درخواست باید یک شیء JSON باشد: { $reason }.
error-not-json = بدنهٔ درخواست باید JSON باشد و با ⁦Content-Type: application/json⁩ ارسال شود.
error-not-text = «{ $field }» باید متن باشد، نه فهرست یا شیء.
error-wrong-method = این نشانی این متد درخواست را نمی‌پذیرد.

error-code-wrong = این کد درست نیست. { $left } فرصت دیگر دارید.
error-code-exhausted = این کد درست نیست و فرصت دیگری باقی نمانده است. { $wait } دیگر کد جدیدی درخواست کنید.
error-code-replaced = کد جدیدتری در ساعت { $time } ارسال شده است. از کد آخرین پیام استفاده کنید.
error-code-expired = این کد منقضی شده است. کد جدیدی درخواست کنید.
error-code-spent = این کد قبلاً استفاده شده است. کد جدیدی درخواست کنید.
error-code-void = برای این کد فرصت دیگری باقی نمانده است. کد جدیدی درخواست کنید.

## What is wrong with a field; $field is its label

problem-missing = «{ $field }» الزامی است.
problem-terms-missing = انتخاب «{ $field }» الزامی است.
problem-too-long = «{ $field }» باید حداکثر { $max } نویسه باشد.
problem-not-yes-or-no = «{ $field }» باید true یا false باشد.
problem-control-character = «{ $field }» نویسه‌ای غیرقابل چاپ دارد.
problem-unknown-choice = «{ $field }» باید یکی از گزینه‌های فهرست باشد.
problem-malformed-email = «{ $field }» باید فقط یک نشانی باشد، مانند ⁦name@example.com⁩.
problem-malformed-code = «{ $field }» باید { $length } رقم باشد.
problem-malformed-phone = «{ $field }» معتبر نیست. برای کشورهای دیگر، شماره را با + و کد کشور شروع کنید.
problem-not-mobile = این شماره نمی‌تواند پیامک دریافت کند. یک شمارهٔ موبایل وارد کنید.
problem-both-addresses = نشانی ایمیل یا شمارهٔ موبایل را وارد کنید، نه هر دو را.
problem-texts-off = این پورتال پیامک نمی‌فرستد. از نشانی ایمیل استفاده کنید.
problem-country-not-texted = به شماره‌های این کشور پیامک نمی‌فرستیم.
problem-mobile-taken = این شماره برای ورود به حساب دیگری استفاده می‌شود. ابتدا آن را از آن حساب حذف کنید یا با ما تماس بگیرید.
problem-no-login-mobile = این شخص شمارهٔ موبایلی را تأیید نکرده است.
problem-no-email = این شخص نشانی ایمیل ندارد.
problem-malformed-national-id = «{ $field }» معتبر نیست. هر ده رقم آن را بررسی کنید.
problem-national-id-taken = این کد ملی متعلق به حساب دیگری است.
problem-malformed-url = «{ $field }» باید نشانی وب کامل و بدون رمز عبور یا # باشد، مانند ⁦https://example.com/hooks⁩.
problem-not-https = «{ $field }» باید با ⁦https://⁩ شروع شود.
problem-private-url = «{ $field }» به یک نشانی خصوصی یا loopback می‌رسد. با تنظیم ⁦webhooks.allow_private⁩ می‌توان این نشانی‌ها را مجاز کرد.
problem-no-topic-chosen = دست‌کم یک نوع رویداد انتخاب کنید.
problem-unknown-province = مقدار «{ $field }» برای { $country } شناخته‌شده نیست.
problem-malformed-postal-code = «{ $field }» برای { $country } معتبر نیست.
problem-postal-code-unlike-example = «{ $field }» برای { $country } معتبر نیست. باید شبیه { $example } باشد.
problem-postal-code-outside-province = «{ $field }» مربوط به { $province } نیست.
problem-email-taken = با این نشانی ایمیل قبلاً حسابی ساخته شده است.
problem-email-in-store = این نشانی در فروشگاه ما متعلق به یک شرکت است. برای دسترسی با آن شرکت یا با ما تماس بگیرید.
problem-company-name-in-store = شرکتی با این نام در فروشگاه ما حساب دارد. برای دسترسی با ما تماس بگیرید.
problem-company-name-taken = این نام شرکت قبلاً ثبت شده است.
problem-already-member = این شخص از قبل عضو است.
problem-no-such-user = کاربر شرکتی با این نشانی ایمیل وجود ندارد.
problem-no-such-company = این نام با هیچ شرکتی مطابقت ندارد یا با بیش از یک شرکت مطابقت دارد.
problem-no-location-chosen = دست‌کم یک شعبه انتخاب کنید.
problem-location-name-taken = این شرکت از قبل شعبه‌ای با این نام دارد.
problem-kept-by-store = تا وقتی فروشگاهی متصل است، نشانی را می‌توان جایگزین کرد، اما نمی‌توان حذف کرد.
problem-unknown-role = «{ $field }» باید مدیر شرکت (⁦company admin⁩)، مدیر شعبه (⁦location admin⁩)، مسئول مالی (⁦finance⁩) یا خریدار (⁦buyer⁩) باشد.
problem-malformed-date = «{ $field }» باید یک تاریخ میلادی باشد، مانند ⁦2030-01-31⁩.
problem-malformed-cursor = «{ $field }» باید مقدار ⁦next_cursor⁩ یکی از پاسخ‌های قبلی باشد.
problem-not-up-to = «{ $field }» باید عددی صحیح از ۱ تا { $max } باشد.
problem-too-short = «{ $field }» باید دست‌کم { $min } نویسه باشد.
problem-guessable-password = این رمز عبور بسیار رایج است یا به‌آسانی حدس زده می‌شود. چند واژهٔ نامرتبط را امتحان کنید.
problem-passwords-differ = دو رمز عبور یکسان نیستند.
problem-wrong-password = این رمز عبور فعلی شما نیست.
problem-cannot-sign-in = برای این نشانی، کاربر فعال یا دعوت‌نامهٔ معتبری وجود ندارد.
problem-malformed-ip = «{ $field }» باید فقط یک نشانی باشد، مانند ⁦203.0.113.7⁩.
problem-not-own-path = «{ $field }» باید مسیری در همین پورتال باشد، مانند ⁦/app/profile⁩.
problem-other-panel = «{ $field }» در پنلی است که این شخص به آن دسترسی ندارد.

## Rules that an action would break

rule-last-admin = پورتال دست‌کم به یک مالک فعال نیاز دارد. ابتدا شخص دیگری را مالک کنید.
rule-last-company-admin = هر شرکت باید دست‌کم یک مدیر شرکت فعال داشته باشد. ابتدا شخص دیگری را مدیر کنید.
rule-last-location = هر شرکت باید دست‌کم یک شعبه داشته باشد.
rule-outdated = این کار دیگر ممکن نیست: از زمان باز شدن این صفحه چیزی تغییر کرده است.
rule-other-user = چیزی تغییر نکرد، چون پس از بارگذاری این صفحه شخص دیگری وارد شده است. برای ادامه با حساب او، صفحه را دوباره بارگذاری کنید.
rule-self-erasure = نمی‌توانید داده‌های خودتان را پاک کنید. از مدیر دیگری بخواهید.
rule-inactive-applicant = حساب متقاضی غیرفعال یا حذف شده است. تا مدیری آن را فعال یا بازیابی نکند، این ثبت‌نام پیش نمی‌رود.
rule-portal-in-use = این پورتال از قبل کاربر دارد. داده‌های نمایشی فقط به پورتال خالی اضافه می‌شود.
rule-standalone = هیچ فروشگاه Shopify متصل نیست. مالک می‌تواند در صفحهٔ Shopify فروشگاهی را متصل کند، یا ⁦ANTEROOM_SHOPIFY__URL⁩ و اطلاعات اعتبارسنجی برنامه را تنظیم کند.
rule-connected = با این کار شرکت‌های ساختگی به فروشگاه Shopify متصل فرستاده می‌شوند. از پوشهٔ داده و تنظیماتی استفاده کنید که به فروشگاهی متصل نباشد.
rule-same-shop = فروشگاه تعیین‌شده در تنظیمات همان است که پورتال اکنون با آن همگام می‌شود، پس نیازی به تعویض نیست.
rule-stale-login = برای این کار باید به‌تازگی وارد شده باشید. دوباره وارد شوید و آن را تکرار کنید.
rule-only-method = رمز عبور تنها راه ورود به این پورتال است و نمی‌توان آن را حذف کرد.
rule-links-off = لینک ورود برای این نوع کاربر غیرفعال است.
rule-link-ended = این لینک قبلاً استفاده، منقضی یا لغو شده است.
rule-needs-email = ابتدا یک نشانی ایمیل به پروفایلتان اضافه کنید.
rule-has-email = این حساب از قبل نشانی ایمیل دارد. آن را در صفحهٔ پروفایل تغییر دهید.
rule-only-address = این شماره تنها راه ورود به حساب است. ابتدا باید نشانی ایمیلی به حساب اضافه شود.
rule-managed-by-source = این نشانی از یک منبع حساب گرفته شده است و اینجا نمی‌توان آن را تغییر داد.
rule-endpoint-paused = وب‌هوک متوقف است. ابتدا آن را از سر بگیرید.
rule-unconfirmed-company = هر شرکتی را که از قبل وجود دارد برای تأیید علامت بزنید، یا فایلی بدون آن شرکت بارگذاری کنید.

## Error pages

error-page-403 = دسترسی ندارید
error-page-404 = صفحه پیدا نشد
error-page-429 = لطفاً کمی صبر کنید
error-page-500 = مشکلی پیش آمد
error-page-503 = به‌زودی برمی‌گردیم
error-page-other = این کار انجام نشد
error-page-home = رفتن به صفحهٔ اصلی

## Times

duration-seconds = { $count } ثانیه
duration-minutes = { $count } دقیقه
duration-hours = { $count } ساعت
duration-days = { $count } روز
date-and-time = { $date }، ساعت { $time }
error-record-gone = چیزی تغییر نکرد، زیرا این مورد دیگر وجود ندارد. شاید کسی در این فاصله آن را حذف یا به آن رسیدگی کرده باشد.
