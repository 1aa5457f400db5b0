## Dates. The months are those of the language's calendar: the Solar Hijri one in Persian.

date = { $day }. { $month } { $year }
time-of-day = { $clock } UTC
month-1 = Jan.
month-2 = Feb.
month-3 = März
month-4 = Apr.
month-5 = Mai
month-6 = Juni
month-7 = Juli
month-8 = Aug.
month-9 = Sept.
month-10 = Okt.
month-11 = Nov.
month-12 = Dez.

## The picker in the footer

footer-language = Sprache
field-language = Sprache

# Used instead of time-of-day when the portal's time zone is not UTC.
time-in-zone = { $clock } { $zone }
date-day-and-month = { $day }. { $month }
# Always a Gregorian month. Persian is given its number.
date-month = { $month } { $year }

## Numbers

number-alone = { $number }
number-group-separator = .

## This language's name in itself

language-name = Deutsch

number-percent = { $number } %
