## Dates. The months are those of the language's calendar: the Solar Hijri one in Persian.

date = { $year }年{ $month }{ $day }日
time-of-day = { $clock } UTC
month-1 = 1月
month-2 = 2月
month-3 = 3月
month-4 = 4月
month-5 = 5月
month-6 = 6月
month-7 = 7月
month-8 = 8月
month-9 = 9月
month-10 = 10月
month-11 = 11月
month-12 = 12月

## The picker in the footer

footer-language = 言語
field-language = 言語

# Used instead of time-of-day when the portal's time zone is not UTC.
time-in-zone = { $clock } { $zone }
date-day-and-month = { $month }{ $day }日
# Always a Gregorian month. Persian is given its number.
date-month = { $year }年{ $month }

## Numbers

number-alone = { $number }
number-group-separator = ,

## This language's name in itself

language-name = 日本語

number-percent = { $number }%
