## Addresses

problem-postal-code-elsewhere = Le code { $code } correspond généralement à « { $usual } ». Conserver « { $chosen } » ?
problem-postal-code-unconfirmed = Pour conserver « { $province } », confirmez le code postal.
field-postal-code-confirmed = Oui, ce code postal est bien celui de cette adresse

## Import files

import-note-skipped = Lignes ignorées parce qu’elles ne désignent personne, par exemple quand une colonne est recopiée vers le bas : { $count }.
import-fault-too-many-rows = Le fichier dépasse la limite de { $max } lignes. Scindez-le.
import-fault-unpacks-too-large = Une fois décompressé, le classeur dépasse la limite de { $megabytes } Mo. Copiez les utilisateurs dans un nouveau classeur ou enregistrez-les au format CSV.
import-fault-too-much-text = Le texte du fichier dépasse la limite de { $megabytes } Mo. Scindez le fichier.
import-fault-long-text = Une ligne ou une cellule dépasse la limite de { $megabytes } Mo. Raccourcissez-la ou retirez-la.
import-fault-long-cell = La cellule { $column } dépasse la limite de { $max } caractères.
import-fault-twin-companies = Plusieurs entreprises ont un nom proche de « { $company } ». Copiez le nom exact de celle que vous visez.
import-fault-given-up = L’import a échoué { $attempts } fois et a été arrêté. Chargez à nouveau le fichier, en plusieurs parties s’il est volumineux. La cause figure dans le journal du serveur.
