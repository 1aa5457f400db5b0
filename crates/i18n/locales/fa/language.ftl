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

# Used instead of time-of-day when the portal's time zone is not UTC.
time-in-zone = { $clock } به وقت { $zone }
date-day-and-month = ‏{ $day } { $month }
# Always a Gregorian month. Persian is given its number.
date-month = ‏⁦{ $year }/{ $month }⁩ میلادی

## Numbers

number-alone = { $number }
number-group-separator = ٬

## This language's name in itself

language-name = فارسی

number-percent = { $number }٪
