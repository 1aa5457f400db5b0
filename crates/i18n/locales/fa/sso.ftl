## Signing in to another application

sso-continue = برای رفتن به { $client } وارد شوید.
sso-continue-anyone = برای رفتن به { $client } وارد شوید. اگر بار اولتان است، نشانی ایمیلتان کافی است.
sso-anyone-lead = نشانی ایمیلتان را وارد کنید تا کدی برایتان بفرستیم.
sso-anyone-business = برای یک کسب‌وکار خرید می‌کنید؟
anyone-sent = پیامی به این نشانی فرستاده‌ایم، مگر اینکه حساب آن مسدود باشد.
anyone-resent = پیام جدیدی به این نشانی فرستاده‌ایم، مگر اینکه حساب آن مسدود باشد. کدهای قبلی دیگر کار نمی‌کنند.
leave-continue = ادامه
sso-back = بازگشت به { $client }
sso-denied-title = نمی‌توانید وارد { $client } شوید
sso-denied-staff = شما با { $email } وارد شده‌اید که حساب کارکنان است. فقط مشتریان می‌توانند وارد { $client } شوند.
sso-denied-inactive = حساب { $email } فعال نیست.
sso-denied-suspended = شرکتی که { $email } عضو آن است تعلیق شده است. لطفاً برای بازگردانی آن با ما تماس بگیرید.
sso-denied-no-company = { $client } ویژهٔ مشتریان تجاری ماست و { $email } هنوز عضو هیچ شرکت تأییدشده‌ای نیست.
sso-denied-no-email = { $client } به نشانی ایمیل شما نیاز دارد. آن را به پروفایلتان اضافه کنید و دوباره تلاش کنید.
sso-unusable-title = ادامهٔ این ورود ممکن نیست
sso-unusable-unknown-client = برنامه‌ای که شما را به اینجا فرستاده نزد ما ثبت نشده است. لطفاً به مسئول آن اطلاع دهید.
sso-unusable-unknown-redirect = برنامه خواسته است شما را به نشانی‌ای برگردانیم که برای آن ثبت نشده است. لطفاً به مسئول آن اطلاع دهید.
sso-unusable-expired = مهلت آن تمام شده است. به فروشگاه یا برنامه برگردید و دوباره از همان‌جا وارد شوید.
sso-logout-title = خارج می‌شوید؟
sso-logout-lead = اینجا هنوز با { $email } در حسابتان هستید.
sso-logout-confirm = خروج
sso-logout-invalid = درخواست برنامه برای خروج شما قابل تأیید نبود، بنابراین نمی‌توانیم شما را به آن برگردانیم.
sso-signed-out-title = از حسابتان خارج شدید
sso-signed-out-lead = می‌توانید این صفحه را ببندید.

## The security page

sso-connected = برنامه‌های متصل
sso-connected-lead = با این حساب وارد این برنامه‌ها شده‌اید. اگر اتصال یکی را قطع کنید، در استعلام بعدی‌اش از ما شما را خارج می‌کند.
sso-last-sign-in = آخرین ورود: { $when }
sso-disconnect = قطع اتصال
notice-disconnected = اتصال { $client } قطع شد.

## The admin panel

sso-title = ورود یکپارچه
sso-lead = این برنامه‌ها از طریق OpenID Connect از ورود پورتال استفاده می‌کنند تا مشتریانتان فقط یک بار وارد شوند.
sso-none = هنوز هیچ برنامه‌ای از ورود پورتال استفاده نمی‌کند.
sso-new = افزودن برنامه
sso-add = افزودن برنامه
sso-admits = افراد مجاز به ورود
sso-admits-anyone = همه
sso-admits-members = اعضای شرکت‌ها
sso-name-hint = کاربران آن را هنگام ورود و در صفحهٔ امنیت خود می‌بینند.
field-redirect-uris = نشانی‌های بازگشت (Callback)
sso-redirect-hint = جایی که کاربران پس از ورود، به درخواست برنامه به آن فرستاده می‌شوند. در هر خط یک نشانی.
field-logout-uris = نشانی‌های خروج (Logout)
sso-logout-hint = جایی که کاربران پس از خروج به آن فرستاده می‌شوند. در هر خط یک نشانی.
field-admit-anyone = پذیرش هر کسی که نشانی ایمیلش را تأیید کند
sso-anyone-hint = برای فروشگاهی که خرده‌فروشی هم دارد لازم است. این مشتریان حسابی بدون شرکت می‌گیرند و بعداً می‌توانند برای ثبت‌نام شرکت درخواست دهند.
field-reuse-session = از کسی که وارد شده است هرگز ورود دوباره خواسته نشود
sso-reuse-hint = برخی فروشگاه‌های Shopify هر بار ورود دوباره می‌خواهند. با فعال بودن این گزینه، پورتال آن را نادیده می‌گیرد.
sso-paste = این مقادیر را در برنامه جای‌گذاری کنید
sso-paste-shopify = این مقادیر را در Shopify جای‌گذاری کنید
sso-discovery = نشانی Well-known یا Discovery
sso-issuer = صادرکننده (Issuer)
sso-client-id = شناسهٔ کلاینت (Client ID)
sso-client-secret = کلید محرمانهٔ کلاینت (Client secret)
sso-scopes = دسترسی‌های اضافی (Additional scopes)
sso-logout-parameter = پارامتر نشانی بازگشت پس از خروج (Post-logout redirect URI)
sso-secret-shown-once = کلید محرمانهٔ کلاینت را همین حالا کپی کنید. دیگر نمایش داده نمی‌شود.
sso-secret-hidden = فقط یک بار نمایش داده شد. اگر آن را گم کرده‌اید، تعویضش کنید.
sso-replace-secret = تعویض کلید محرمانه
ask-replace-client-secret = کلید محرمانهٔ { $client } تعویض شود؟ تا کلید جدید را جای‌گذاری نکنید کسی نمی‌تواند وارد آن شود و کسانی که وارد شده‌اند ممکن است خارج شوند.
ask-remove-client = { $client } حذف شود؟ دیگر کسی نمی‌تواند وارد آن شود. کسانی که وارد شده‌اند، دفعهٔ بعد که برنامه از پورتال استعلام کند خارج می‌شوند.
notice-client-removed = برنامه حذف شد.
sso-key = کلید امضا
sso-key-lead = کلیدی که پورتال توکن‌هایش را با آن امضا می‌کند هر ۹۰ روز تعویض می‌شود. برنامه‌ها خودشان کلید جدید را دریافت می‌کنند.
sso-rotate = تعویض فوری کلید
ask-rotate-key = از این پس با کلید جدیدی امضا شود؟ ممکن است برنامه‌ای چند دقیقه، تا دریافت کلید، ورودها را نپذیرد.
notice-key-rotated = اکنون توکن‌ها با کلید جدیدی امضا می‌شوند.
sso-shopify-title = ورود واحد
sso-shopify-lead = فروشگاه Shopify Plus می‌تواند از ورود پورتال استفاده کند تا خریداران دو بار وارد نشوند. در Shopify به‌ترتیب ⁦Settings⁩، ⁦Customer accounts⁩ و ⁦Authentication⁩ را باز کنید و یک ارائه‌دهنده متصل کنید. این روش برای همهٔ مشتریان جایگزین ورود فروشگاه می‌شود.
sso-shopify-name = فروشگاه { $brand }
sso-shopify-set-up = راه‌اندازی ورود واحد
sso-shopify-urls = نشانی‌های بازگشت و خروج را از صفحهٔ اتصال ارائه‌دهنده در Shopify کپی کنید. صفحهٔ بعد نشان می‌دهد چه چیزی را باید آنجا جای‌گذاری کنید.
problem-malformed-redirect-uri = { $field }: «{ $uri }» باید نشانی کامل ⁦https⁩ و بدون *، # یا نام کاربری باشد. فقط ⁦localhost⁩ می‌تواند از ⁦http⁩ استفاده کند.
problem-no-such-client = برنامه‌ای با این شناسه وجود ندارد، یا این نام دقیقاً به یک برنامه تعلق ندارد.

## The audit log

event-oidc-client-added = افزودن برنامه
event-oidc-client-changed = تغییر برنامه
event-oidc-client-removed = حذف برنامه
event-oidc-secret-replaced = تعویض کلید محرمانهٔ برنامه
event-signing-key-rotated = تعویض کلید امضا
event-application-sign-in = ورود به برنامه
event-application-signed-out = خروج از برنامه
event-application-disconnected = قطع اتصال برنامه
event-code-replayed = پایان نشست برنامه به‌دلیل دو بار استفاده از کد آن
