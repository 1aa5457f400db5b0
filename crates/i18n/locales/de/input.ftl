## Addresses

problem-postal-code-elsewhere = { $code } gehört normalerweise zu { $usual }. { $chosen } beibehalten?
problem-postal-code-unconfirmed = Bestätigen Sie die Postleitzahl, um { $province } beizubehalten.
field-postal-code-confirmed = Ja, diese Postleitzahl stimmt für diese Adresse

## Import files

import-note-skipped = Übersprungene Zeilen, die niemanden nennen, etwa weil eine Spalte nach unten ausgefüllt wurde: { $count }.
import-fault-too-many-rows = Die Datei hat mehr als die erlaubten { $max } Zeilen. Teilen Sie sie auf.
import-fault-unpacks-too-large = Die Arbeitsmappe ist entpackt größer als die erlaubten { $megabytes } MB. Kopieren Sie die Benutzer in eine neue Arbeitsmappe oder speichern Sie sie als CSV.
import-fault-too-much-text = Die Datei enthält mehr als die erlaubten { $megabytes } MB Text. Teilen Sie sie auf.
import-fault-long-text = Eine Zeile oder Zelle ist länger als die erlaubten { $megabytes } MB. Kürzen oder entfernen Sie sie.
import-fault-long-cell = Die Zelle { $column } ist länger als die erlaubten { $max } Zeichen.
import-fault-twin-companies = Mehrere Unternehmen heißen ähnlich wie „{ $company }“. Kopieren Sie den genauen Namen des gemeinten Unternehmens.
import-fault-given-up = Der Import ist { $attempts }-mal fehlgeschlagen und wurde abgebrochen. Laden Sie die Datei erneut hoch, eine große Datei in kleineren Teilen. Die Ursache steht im Protokoll des Servers.
