
## Reviewing an application

stage-awaiting-reply = در انتظار متقاضی
field-assignee = بررسی‌کننده
field-message = پیام
field-messages = پیام‌ها
review-reviewer = چه کسی بررسی می‌کند
review-reviewer-lead = پاسخ‌های متقاضی به او خبر داده می‌شود و همکاران به این درخواست هدایت نمی‌شوند.
review-assign = تعیین بررسی‌کننده
review-assigned-to = بررسی‌کننده: { $name }
review-ask = درخواست اطلاعات بیشتر
review-ask-lead = به متقاضی ایمیل می‌زند تا پاسخ دهد و مدرک بفرستد. سپس درخواست به صف بازمی‌گردد.
review-ask-send = فرستادن پرسش
review-history = یادداشت‌ها و تاریخچه
review-history-lead = متقاضی هرگز یادداشت‌های شما را نمی‌بیند.
review-message-note = یادداشت
review-message-question = پرسش از متقاضی
review-message-reply = پاسخ متقاضی
review-duplicates = موارد تکراری احتمالی
review-no-duplicates = با نام، شناسهٔ مالیاتی، نشانی یا دامنهٔ ایمیل موردی پیدا نشد.
duplicate-similar-name = نام مشابه
duplicate-same-tax-id = شناسهٔ مالیاتی یکسان
duplicate-same-address = نشانی یکسان
duplicate-same-mail-domain = دامنهٔ ایمیل یکسان
notice-asked = پرسش در حال ارسال به متقاضی است.
notice-next-application = { $company }: { $outcome } این درخواست بعدی است.
problem-no-such-reviewer = یک مالک یا مدیر فعال انتخاب کنید.
event-registration-assignee-changed = تغییر بررسی‌کننده
event-registration-note-added = یادداشت برای ثبت‌نام
event-registration-question = درخواست اطلاعات از متقاضی
event-registration-reply = پاسخ متقاضی

## Checks in VIES

tax-check-title = استعلام شناسهٔ مالیاتی
tax-check-valid = معتبر در VIES
tax-check-invalid = نامعتبر در VIES
tax-check-pending = هنوز استعلام نشده
tax-check-pending-lead = VIES هنوز پاسخی نداده است. این چیزی دربارهٔ شماره نمی‌گوید و می‌توانید بدون آن تصمیم بگیرید.
tax-check-unchecked-lead = دربارهٔ آن از هیچ سامانه‌ای استعلام نشده است.
tax-check-name = نام ثبت‌شده
tax-check-address = نشانی ثبت‌شده
tax-check-withheld = کشور عضو اعلام نکرده است
tax-check-time = زمان استعلام
tax-check-proof = شمارهٔ استعلام
tax-check-no-proof = ندارد. VIES فقط برای شمارهٔ معتبر و وقتی شمارهٔ خودتان در تنظیمات باشد آن را می‌دهد.
tax-check-earlier = استعلام‌های پیشین
event-tax-id-checked = استعلام شمارهٔ VAT
lane-tax-checks = استعلام‌های VAT
lane-applications = درخواست‌ها

## The applicant's page

status-awaiting-reply = پاسخ شما لازم است
status-lead-waiting = درخواست شما را بررسی می‌کنیم و نتیجه را ایمیل خواهیم کرد.
status-lead-reply = پیش از تصمیم‌گیری به اطلاعات بیشتری از شما نیاز داریم.
status-lead-approved = درخواست شما تأیید شده است.
status-lead-rejected = نتوانستیم درخواست شما را تأیید کنیم. دلیل: { $reason }
status-messages = پیام‌ها
status-from-merchant = پرسش { $brand }
status-from-you = فرستادهٔ شما
status-reply = پاسخ شما
status-add = افزودن اطلاعات
status-send = فرستادن
status-application = درخواست شما
notice-replied = سپاس. به درخواست شما افزوده شد.

## Mails

mail-kind-reviewer-question = پرسش از متقاضی
letter-reviewer-question-subject = پرسشی دربارهٔ ثبت‌نام شما در { $brand }
letter-reviewer-question-heading = به اطلاعات بیشتری نیاز داریم
letter-reviewer-question-lead = دربارهٔ { $company }: { $question }
letter-reviewer-question-action = پاسخ در پورتال
letter-reviewer-question-note = با همین نشانی ایمیل وارد شوید. آنجا می‌توانید مدرک هم بارگذاری کنید.
letter-reviewer-question-warning = ثبت‌نام شما تا دریافت پاسخ در انتظار می‌ماند.
mail-kind-applicant-replied = پاسخ متقاضی
letter-applicant-replied-subject = شرکت { $company } پاسخ داده است
letter-applicant-replied-heading = یک متقاضی پاسخ داده است
letter-applicant-replied-lead = «{ $company }» به پرسش { $brand } پاسخ داده است.
letter-applicant-replied-action = بررسی ثبت‌نام
letter-applicant-replied-note = درخواست به صف بازگشته است.
letter-applicant-replied-warning = تا تأیید نشود نمی‌تواند سفارش دهد.
mail-kind-application-assigned = واگذاری درخواست
letter-application-assigned-subject = لطفاً { $company } را بررسی کنید
letter-application-assigned-heading = درخواستی به شما واگذار شد
letter-application-assigned-lead = اکنون شما بررسی‌کنندهٔ «{ $company }» در { $brand } هستید.
letter-application-assigned-action = بررسی ثبت‌نام
letter-application-assigned-note = وقتی متقاضی به پرسشی پاسخ دهد به شما ایمیل می‌شود.
letter-application-assigned-warning = تا تأیید نشود نمی‌تواند سفارش دهد.
mail-kind-vat-number-invalid = شمارهٔ VAT نامعتبر
letter-vat-number-invalid-subject = شمارهٔ VAT شرکت { $company } معتبر نیست
letter-vat-number-invalid-heading = شمارهٔ VAT یک مشتری معتبر نیست
letter-vat-number-invalid-lead = به گفتهٔ VIES شمارهٔ VAT «{ $company }» معتبر نیست.
letter-vat-number-invalid-action = باز کردن تنظیمات مالیات
letter-vat-number-invalid-note = شمارهٔ کنونی را از مشتری بخواهید.
letter-vat-number-invalid-warning = معافیت‌های آن تا وقتی تغییرشان ندهید برقرار می‌مانند.
