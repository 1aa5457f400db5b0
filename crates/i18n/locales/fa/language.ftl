## Dates. The months are those of the language's calendar: the Solar Hijri one in Persian.

# Starts with U+200F: with only variables, it would be drawn left to right inside another message.
date = ‏{ $day } { $month } { $year }
time-of-day = { $clock } به وقت UTC
month-1 = فروردین
month-2 = اردیبهشت
month-3 = خرداد
month-4 = تیر
month-5 = مرداد
month-6 = شهریور
month-7 = مهر
month-8 = آبان
month-9 = آذر
month-10 = دی
month-11 = بهمن
month-12 = اسفند

## The picker in the footer

footer-language = زبان
field-language = زبان
