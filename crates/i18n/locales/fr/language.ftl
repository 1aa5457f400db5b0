## Dates. The months are those of the language's calendar: the Solar Hijri one in Persian.

date =
    { $day ->
        [1] 1er
       *[other] { $day }
    } { $month } { $year }
time-of-day = { $clock } UTC
month-1 = janv.
month-2 = févr.
month-3 = mars
month-4 = avr.
month-5 = mai
month-6 = juin
month-7 = juil.
month-8 = août
month-9 = sept.
month-10 = oct.
month-11 = nov.
month-12 = déc.

## The picker in the footer

footer-language = Langue
field-language = Langue

# Used instead of time-of-day when the portal's time zone is not UTC.
time-in-zone = { $clock } { $zone }
date-day-and-month =
    { $day ->
        [1] 1er
       *[other] { $day }
    } { $month }
# Always a Gregorian month. Persian is given its number.
date-month = { $month } { $year }

## Numbers

number-alone = { $number }
number-group-separator = { "\u202F" }

## This language's name in itself

language-name = Français

number-percent = { $number } %
