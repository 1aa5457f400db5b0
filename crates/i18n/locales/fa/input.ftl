## Addresses

problem-postal-code-elsewhere = { $code } معمولاً در { $usual } است. { $chosen } بماند؟
problem-postal-code-unconfirmed = برای نگه داشتن { $province }، کد پستی را تأیید کنید.
field-postal-code-confirmed = بله، این کد پستی برای این نشانی درست است

## Import files

import-note-skipped = ردیف‌هایی که نام کسی در آن‌ها نیست (مثلاً وقتی ستونی تا پایین پر شده) و نادیده گرفته شدند: { $count }.
import-fault-too-many-rows = تعداد ردیف‌های فایل از سقف { $max } بیشتر است. آن را تقسیم کنید.
import-fault-unpacks-too-large = حجم کارپوشه پس از باز شدن از سقف { $megabytes } مگابایت بیشتر است. کاربران را در کارپوشه‌ای تازه کپی کنید یا با قالب CSV ذخیره کنید.
import-fault-too-much-text = متن فایل از سقف { $megabytes } مگابایت بیشتر است. آن را تقسیم کنید.
import-fault-long-text = یک خط یا خانه از سقف { $megabytes } مگابایت بلندتر است. آن را کوتاه یا حذف کنید.
import-fault-long-cell = خانهٔ { $column } از سقف { $max } نویسه بلندتر است.
import-fault-twin-companies = نام چند شرکت شبیه «{ $company }» است. نام دقیق شرکت موردنظر را کپی کنید.
import-fault-given-up = درون‌ریزی { $attempts } بار ناموفق بود و متوقف شد. فایل را دوباره بارگذاری کنید و اگر بزرگ است آن را به بخش‌های کوچک‌تر تقسیم کنید. علت در گزارش سرور آمده است.
