
## Reports
report-title = گزارش‌ها
field-by = به تفکیک
report-by-month = ماه
report-by-country = کشور
report-by-rep = کارشناس فروش
report-applications = درخواست‌ها
report-approved = تأییدشده
report-rejected = ردشده
report-approval-rate = نرخ تأیید
report-approval-percent = نرخ تأیید، به درصد
report-time-to-decision = زمان تا تصمیم
report-hours-to-decision = زمان تا تصمیم، به ساعت
report-activated = حساب‌های فعال‌شده
report-no-country = بدون نشانی
report-method = هر درخواست از روزی شمرده می‌شود که متقاضی آن را تأیید کرده است. درخواست‌های در انتظار در نرخ تأیید حساب نمی‌شوند. زمان تا تصمیم، میانهٔ درخواست‌هایی است که کارکنان شما درباره‌شان تصمیم گرفته‌اند. حساب وقتی فعال‌شده به شمار می‌آید که یکی از اعضایش نخستین بار صفحه‌های شرکت را باز کند. درخواست‌هایی که حذف شده‌اند یا همراه متقاضی پاک شده‌اند، دیگر شمرده نمی‌شوند.
problem-report-range = روز نخست نباید پس از روز آخر یا بیش از { $years } سال پیش از آن باشد.
