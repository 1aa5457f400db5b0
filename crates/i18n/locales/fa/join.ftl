
## Asking to join an existing company

register-join = درخواست پیوستن
register-join-offer = برای این شرکت کار می‌کنید؟
join-lead = اگر شرکت شما از پیش مشتری است، مدیران آن می‌توانند شما را بپذیرند.
join-confirm-lead = مدیران { $company } نام شما، { $name }، و نشانی شما، { $email }، را خواهند دید.
join-confirm = فرستادن درخواست
notice-join-link-sent = پیوندی به { $email } می‌فرستیم. برای ارسال درخواست آن را باز کنید.
join-asked-sent = درخواست شما فرستاده شد. پاسخ را برایتان ایمیل می‌کنیم.
join-asked-waiting = درخواست پیشین شما هنوز در انتظار پاسخ است.
join-asked-declined = درخواست پیشین شما رد شده است، پس این یکی فرستاده نشد. از یک همکار بخواهید دعوتتان کند.
join-asked-member = شما از پیش عضو این شرکت هستید.
join-requests = درخواست‌های پیوستن
join-requests-lead = همه نشانی ایمیل خود را تأیید کرده‌اند. هر کسی می‌تواند درخواست دهد، پس فقط افراد آشنا را بپذیرید.
join-approve-lead = { $email } با این نقش عضو می‌شود.
join-waiting = در انتظار پاسخ
join-decline = رد کردن
join-declined = ردشده
ask-decline-join = درخواست { $email } رد شود؟ به او اطلاع داده می‌شود، اما نه از سوی چه کسی.
notice-join-approved = { $name } اکنون عضو است.
notice-join-declined = درخواست رد شد.
rule-inactive-asker = حساب این شخص غیرفعال یا حذف شده است، پس نمی‌تواند بپیوندد.
rule-join-inactive-company = این شرکت تعلیق یا بایگانی شده است. پیش از پیوستن کسی آن را بازگردانید.
event-join-link-request = پیوند درخواست پیوستن
event-join-requested = درخواست پیوستن
event-join-declined = رد درخواست پیوستن

## Mails

mail-kind-join-link = پیوند درخواست پیوستن
letter-join-link-subject = درخواست خود را در { $brand } تأیید کنید
letter-join-link-heading = درخواست پیوستن خود را تأیید کنید
letter-join-link-lead = کسی با این نشانی ایمیل درخواست پیوستن به شرکتی در { $brand } را داده است.
letter-join-link-action = دیدن درخواست
letter-join-link-note = این پیوند { $lifetime } اعتبار دارد.
letter-join-link-warning = اگر شما نبودید این ایمیل را نادیده بگیرید. بدون تأیید شما چیزی به شرکت گفته نمی‌شود.
mail-kind-join-requested = درخواست پیوستن
letter-join-requested-subject = کسی می‌خواهد به { $company } بپیوندد
letter-join-requested-heading = یک درخواست پیوستن در انتظار شماست
letter-join-requested-lead = { $email } می‌خواهد در { $brand } به { $company } بپیوندد.
letter-join-requested-action = پذیرش یا رد
letter-join-requested-note = تا نپذیرید چیزی از شرکت نمی‌بیند.
letter-join-requested-warning = هر کسی می‌تواند درخواست دهد. فقط افراد آشنا را بپذیرید، چون اعضا می‌توانند برای شرکت سفارش دهند.
mail-kind-join-approved = پذیرش درخواست پیوستن
letter-join-approved-subject = شما در { $brand } به { $company } پیوستید
letter-join-approved-heading = درخواست شما پذیرفته شد
letter-join-approved-lead = اکنون در { $brand } عضو { $company } هستید.
letter-join-approved-action = ورود
letter-join-approved-note = با همین نشانی ایمیل وارد شوید.
letter-join-approved-warning = اگر درخواست پیوستن نداده‌اید، لطفاً با ما تماس بگیرید.
mail-kind-join-declined = رد درخواست پیوستن
letter-join-declined-subject = درخواست شما در { $brand }
letter-join-declined-heading = درخواست شما رد شد
letter-join-declined-lead = درخواست شما برای پیوستن به { $company } در { $brand } رد شد.
letter-join-declined-note = اگر آنجا کار می‌کنید، از یک همکار بخواهید دعوتتان کند.
letter-join-declined-warning = اگر شرکت شما فقط هم‌نام آن است، نام شهر را به نامش بیفزایید و ثبت‌نام کنید.
