## Addresses

problem-postal-code-elsewhere = { $code } is usually in { $usual }. Keep { $chosen }?
problem-postal-code-unconfirmed = To keep { $province }, confirm the postal code.
field-postal-code-confirmed = Yes, this postal code is right for this address

## Import files

import-note-skipped = Rows skipped because they name nobody, as when a column is filled down: { $count }.
import-fault-too-many-rows = The file has more rows than the limit of { $max }. Split it.
import-fault-unpacks-too-large = Unpacked, the workbook is larger than the limit of { $megabytes } MB. Copy the users into a new workbook, or save them as CSV.
import-fault-too-much-text = The file holds more text than the limit of { $megabytes } MB. Split it.
import-fault-long-text = A line or cell is longer than the limit of { $megabytes } MB. Shorten or remove it.
import-fault-long-cell = The { $column } cell is longer than the limit of { $max } characters.
import-fault-twin-companies = Several companies have a name like “{ $company }”. Copy the exact name of the one you mean.
import-fault-given-up = The import failed { $attempts } times and was stopped. Upload the file again, in smaller parts if it is large. The server's log names the cause.
