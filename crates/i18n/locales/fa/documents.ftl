
## Documents and certificates

nav-documents = مدارک
field-document = مدرک
field-file = فایل
field-certificate = گواهی معافیت مالیاتی
field-certificate-state = ایالت گواهی
field-expires-on = معتبر تا
register-expiry-hint = اگر منقضی نمی‌شود خالی بگذارید.
document-formats = PDF، JPEG یا PNG، تا ۱۰ مگابایت.
document-keep = نگه داشتن { $name }
document-until = معتبر تا { $date }
document-no-expiry = بدون انقضا
document-erased = همراه با بارگذار پاک شده
document-expired = منقضی
document-accepted = پذیرفته‌شده
document-not-accepted = هنوز پذیرفته نشده
documents-on-file = مدارک موجود
documents-none = هنوز مدرکی نیست.
documents-add = افزودن مدرک
documents-accept = پذیرش و معاف کردن
documents-certificate-hint = مدرکی که ایالت یا تاریخ دارد هم گواهی به شمار می‌آید.
ask-delete-document = { $name } برای همیشه حذف شود؟
notice-document-added = مدرک افزوده شد.
notice-document-deleted = مدرک حذف شد.
notice-certificate-added = گواهی افزوده شد و پس از پذیرش اعتبار می‌یابد.
notice-certificate-exempts = گواهی پذیرفته شد. همهٔ شعبه‌ها معافیت «{ $exemption }» را دارند.
notice-certificate-accepted = گواهی پذیرفته شد. Shopify معافیت بازفروشی برای آن ندارد، پس تنظیمات مالیات تغییری نکرد.
problem-not-document = این فایل PDF، JPEG یا PNG نیست. آن را با یکی از این قالب‌ها ذخیره یا اسکن کنید.
problem-document-too-large = این فایل بزرگ‌تر از ۱۰ مگابایت است. فایل کوچک‌تری انتخاب کنید.
problem-upload-gone = این فایل را نداریم. لطفاً دوباره بارگذاری کنید.
problem-past-date = این تاریخ گذشته است.
error-too-many-uploads = فایل‌های زیادی بارگذاری شده است. { $wait } دیگر دوباره تلاش کنید.
rule-certificate-expired = این گواهی منقضی شده و نمی‌توان آن را پذیرفت.
rule-certificate-in-force = یک معافیت مالیاتی بر این گواهی استوار است. نخست معافیت را بردارید یا گواهی دیگری بپذیرید.
event-document-added = افزودن مدرک
event-document-deleted = حذف مدرک
event-certificate-accepted = پذیرش گواهی
event-certificate-expired = انقضای گواهی
chore-documents = بارگذاری‌های بی‌استفاده

## Mails

mail-kind-certificate-expiring = انقضای نزدیک گواهی
letter-certificate-expiring-subject = لطفاً گواهی مالیاتی تازه‌ای برای { $brand } بفرستید
letter-certificate-expiring-heading = گواهی شما به‌زودی منقضی می‌شود
letter-certificate-expiring-lead = گواهی معافیت مالیاتی { $company } تا { $date } معتبر است.
letter-certificate-expiring-action = بارگذاری گواهی تازه
letter-certificate-expiring-note = لطفاً چند روز برای بررسی آن به ما فرصت بدهید.
letter-certificate-expiring-warning = بدون گواهی تازه، هر معافیتی که بر آن استوار است پس از آن روز پایان می‌یابد.
mail-kind-certificate-expired = پایان معافیت مالیاتی
letter-certificate-expired-subject = یک معافیت مالیاتی { $company } پایان یافت
letter-certificate-expired-heading = یک گواهی منقضی شد
letter-certificate-expired-lead = گواهی { $company } تا { $date } معتبر بود، بنابراین معافیت آن در { $brand } پایان یافت.
letter-certificate-expired-action = باز کردن مدارک
letter-certificate-expired-note = گواهی تازه را می‌توان همان‌جا بارگذاری کرد.
letter-certificate-expired-warning = تا پذیرش آن، ممکن است به سفارش‌های تازه مالیات تعلق بگیرد.
mail-kind-certificate-added = گواهی تازه
letter-certificate-added-subject = شرکت { $company } گواهی مالیاتی فرستاده است
letter-certificate-added-heading = یک گواهی در انتظار شماست
letter-certificate-added-lead = «{ $company }» در { $brand } گواهی معافیت مالیاتی بارگذاری کرده است.
letter-certificate-added-action = دیدن گواهی
letter-certificate-added-note = پس از پذیرش شما اعتبار می‌یابد.
letter-certificate-added-warning = تا آن زمان، معافیت گواهی پیشین همچنان در تاریخ خودش پایان می‌یابد.
error-file-refused = چیزی فرستاده نشد، زیرا فایل «{ $name }» پذیرفته نشد.
