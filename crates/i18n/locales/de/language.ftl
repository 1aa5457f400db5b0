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
