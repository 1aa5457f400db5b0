## Import

import-title = Importer des utilisateurs
import-upload = Choisir un fichier
import-lead = Un aperçu s’affiche d’abord. Un import ne fait qu’ajouter : il ne retire personne et ne modifie aucun rôle.
import-file = Feuille de calcul (xlsx, xls, ods ou CSV)
import-columns = Il faut une colonne pour l’adresse e-mail et une pour l’entreprise. Les noms, le rôle, l’établissement et le numéro de mobile sont facultatifs.
import-option-create-companies = Créer les entreprises et établissements manquants
import-option-verified = Marquer les adresses comme vérifiées, sans envoyer d’e-mail
import-preview = Aperçu
import-preview-lead = Voici ce qui changerait. Rien de cela n’est fait avant votre confirmation ci-dessous.
import-first-rows = Premières lignes
import-unconfirmed = Ces entreprises se sont inscrites elles-mêmes, et n’importe qui peut saisir un nom. Leurs administrateurs verraient les personnes importées : vérifiez d’abord chaque équipe.
import-confirm = Importer
import-running = Import en cours…
import-done = L’import est terminé
import-see-users = Voir les utilisateurs
import-line = Ligne { $line }
import-whole-file = Le fichier
import-again = Charger un autre fichier
import-event = Lignes : { $rows }, nouveaux utilisateurs : { $users }, nouvelles entreprises : { $companies }
import-refused =
    Rien n’a été importé : { $count ->
        [one] { $count } problème est
       *[other] { $count } problèmes sont
    } à corriger{ $unlisted ->
        [0] .
        [one] , dont { $unlisted } n’est pas affiché.
       *[other] , dont { $unlisted } ne sont pas affichés.
    }

import-figure-rows = Lignes lues
import-figure-new-users = Nouveaux utilisateurs
import-figure-updated-users = Utilisateurs vérifiés ou complétés
import-figure-new-companies = Nouvelles entreprises
import-figure-new-locations = Nouveaux établissements
import-figure-new-memberships = Nouveaux rattachements
import-figure-new-assignments = Nouvelles affectations à un établissement
import-figure-roles-kept = Rôles conservés, différents du fichier

import-note-ignored = Ces colonnes ne sont pas lues : { $columns }.

import-fault-too-large = Le fichier dépasse la limite de { $bytes } octets. Scindez-le.
import-fault-old-excel = Ce fichier Excel est très ancien ou protégé par un mot de passe. Enregistrez-le au format xlsx ou CSV, sans mot de passe.
import-fault-damaged-workbook = Le fichier n’est pas un classeur lisible. Réenregistrez-le au format xlsx ou CSV.
import-fault-damaged-text = Le texte du fichier est endommagé ou mélange plusieurs encodages. Réenregistrez-le au format CSV UTF-8.
import-fault-no-header = Aucune ligne d’en-tête n’a été trouvée. L’une des premières lignes doit nommer les colonnes, par exemple « Entreprise » et « E-mail ».
import-fault-missing-columns = Il manque dans la ligne d’en-tête : { $columns }.
import-fault-doubled-column = La colonne { $column } figure deux fois dans la ligne d’en-tête.
import-fault-extra-cells = La ligne compte plus de cellules que l’en-tête. Mettez entre guillemets toute cellule qui contient le séparateur.
import-fault-value = { $cause } Valeur trouvée : « { $value } ».
import-fault-admin = { $email } est un administrateur du portail et ne peut pas être un utilisateur d’entreprise.
import-fault-deleted = { $email } est un utilisateur supprimé. Restaurez-le ou retirez la ligne.
import-fault-two-roles = La ligne { $line } donne à cette personne un autre rôle dans la même entreprise.
import-fault-two-names = La ligne { $line } attribue cette adresse à une personne d’un autre nom.
import-fault-open-quote = Un guillemet ouvert à la ligne { $line } n’est jamais fermé.
import-fault-misquoted = Les guillemets de la cellule { $column } sont mal placés. Un guillemet ouvrant doit suivre immédiatement le séparateur.
import-fault-formula-error = La cellule { $column } contient une erreur de formule au lieu d’une valeur.
import-fault-archived = L’entreprise { $company } est archivée. Restaurez-la ou retirez la ligne.
import-fault-unknown-company = L’entreprise « { $company } » n’existe pas. Corrigez le nom ou faites créer les entreprises manquantes.
import-fault-unknown-location = { $company } n’a pas d’établissement « { $location } ». Corrigez le nom ou faites créer les établissements manquants.
import-fault-unconfirmed = L’entreprise « { $company } » s’est inscrite elle-même. Vérifiez qu’il s’agit de la bonne, puis confirmez-la.
import-note-skipped = Lignes ignorées parce qu’elles ne désignent personne, par exemple quand une colonne est recopiée vers le bas : { $count }.
import-fault-too-many-rows = Le fichier dépasse la limite de { $max } lignes. Scindez-le.
import-fault-unpacks-too-large = Une fois décompressé, le classeur dépasse la limite de { $megabytes } Mo. Copiez la liste dans un nouveau classeur ou enregistrez-la au format CSV.
import-fault-too-much-text = Le texte du fichier dépasse la limite de { $megabytes } Mo. Scindez le fichier.
import-fault-long-text = Une ligne ou une cellule dépasse la limite de { $megabytes } Mo. Raccourcissez-la ou retirez-la.
import-fault-long-cell = La cellule { $column } dépasse la limite de { $max } caractères.
import-fault-twin-companies = Plusieurs entreprises ont un nom proche de « { $company } ». Copiez le nom exact de celle que vous visez.
import-fault-given-up = L’import a échoué { $attempts } fois et a été arrêté. Chargez à nouveau le fichier, en plusieurs parties s’il est volumineux. La cause figure dans le journal du serveur.

## Importing companies

import-companies-title = Importer des entreprises
import-companies-lead = Importez votre liste de clients avec leurs adresses, conditions et contacts. Un aperçu s’affiche d’abord, et personne ne reçoit d’e-mail.
import-companies-columns = Utilisez votre propre feuille de calcul telle quelle. Seul le nom de l’entreprise est obligatoire, et vous pourrez associer les autres colonnes à l’étape suivante.
import-option-update = Remplacer les valeurs enregistrées qui diffèrent du fichier
import-option-no-mail = Ne pas envoyer d’e-mail ; j’enverrai moi-même un message de bienvenue
import-continue = Continuer
import-recent = Fichiers récents
import-state-preview = Non confirmé
import-state-done = Importé
import-state-stopped = Arrêté

## Columns

import-columns-title = Associer les colonnes
import-columns-lead = Colonnes qui seront lues : { $count } sur { $total }. Vos modifications sont mémorisées pour votre prochain fichier.
import-columns-unknown = Aucun des en-têtes n’est reconnu. Indiquez ci-dessous ce que contient chaque colonne.
import-columns-unread = Colonnes non lues
import-columns-read = Colonnes lues
import-ignore = Ne pas importer
import-no-heading = Colonne sans en-tête
import-no-examples = Vide dans les premières lignes
import-column-in = { $group } : { $field }
import-contact = Contact
import-numbered-contact = Contact { $number }
field-column = Cette colonne
field-companies = Plusieurs entreprises, séparées par des points-virgules
field-credit-limit = Limite de crédit
field-customer-since = Client depuis
field-full-name = Nom complet
field-house-number = Numéro de rue
problem-column-taken = Une autre colonne est déjà associée à ce champ. Faites un autre choix pour l’une des deux.
event-customer-since-changed = Date « Client depuis » modifiée

## Questions

import-questions-title = Quelques questions
import-questions-lead = Le fichier peut se lire de plusieurs façons. Chaque réponse s’applique à toutes les lignes semblables.
import-choose = Choisir…
field-import-answer = Réponse
import-first-in-line = Première occurrence à la ligne { $line }
import-ask-encoding = Le fichier n’indique pas l’encodage de ses caractères. Laquelle de ces versions est correctement écrite ?
import-ask-sheet = Plusieurs feuilles peuvent être importées. Laquelle choisissez-vous ?
import-ask-dates = Dans les dates comme « { $value } », qu’est-ce qui vient en premier ?
import-ask-decimals = Comment les nombres comme « { $value } » sont-ils écrits ?
import-ask-country = Les adresses comme « { $value } » n’indiquent aucun pays. Dans lequel se trouvent-elles ?
import-ask-currency = Dans quelle devise sont les limites de crédit comme « { $value } » ? Sans réponse, elles sont écartées.
import-ask-zero-limit = Que signifie une limite de crédit de « { $value } » ? Sans réponse, la limite est de zéro.
import-ask-postal-codes = Certains codes postaux relèvent habituellement d’un autre État, comme dans « { $value } ». Sont-ils corrects ?
import-ask-same-name = « { $value } » figure à plusieurs adresses, sans numéro de compte ni nom d’établissement. Que représentent ces lignes ?
import-ask-payment-terms = À quelles conditions de paiement correspond « { $value } » ?
import-ask-catalog = À quel catalogue correspond « { $value } » ?
import-ask-rep = À quel commercial correspond « { $value } » ? Sans réponse, aucun commercial n’est attribué à ses entreprises.
import-ask-role = À quel rôle correspond « { $value } » ?
import-ask-tax-exempt = « { $value } » signifie-t-il qu’aucune taxe n’est perçue ?
import-answer-day-first = Le jour, comme dans 31/01/2020
import-answer-month-first = Le mois, comme dans 01/31/2020
import-answer-comma = Avec une virgule décimale, comme dans 1.234,50
import-answer-point = Avec un point décimal, comme dans 1,234.50
import-answer-zero = Aucun crédit : retenir les nouvelles commandes tant qu’il reste un impayé
import-answer-no-limit = Il n’y a pas de limite
import-answer-keep = Oui, les conserver
import-answer-mend = Non, les signaler comme problèmes
import-answer-locations = Les établissements d’une même entreprise
import-answer-companies = Des entreprises distinctes
import-answer-none = Considérer la cellule comme vide

## Preview

import-change-columns = Modifier les colonnes
import-change-answers = Modifier vos réponses
import-questions-open = Le fichier pourra être importé une fois que vous aurez répondu aux questions.
import-answer-questions = Répondre aux questions
import-skip-rows = Écarter les lignes qui posent problème
import-skip-companies = Écarter les entreprises qui posent problème
import-unskip = Ne rien écarter
import-problems = Problèmes
import-problems-lead = Téléchargez les lignes pour les corriger dans un tableur, puis importez ce fichier.
import-notes-lead = Ils n’empêchent pas d’importer une ligne. Ouvrez-en un pour voir les lignes concernées.
import-problem-fault = { $count } à corriger
import-problem-skipped = { $count } hors import
import-problem-note = { $count } à vérifier
import-more = Et { $count } de plus.
import-download-rows = Télécharger les lignes qui posent problème
import-bad-rows-line = Ligne du fichier d’origine
import-bad-rows-problem = Problème
import-matches = Entreprises qui existent déjà
import-matches-lead = Elles portent le même nom qu’une entreprise du fichier. Les lignes du fichier leur seront ajoutées après votre confirmation ci-dessous.
import-doubt-self-registered = S’est inscrite elle-même
import-doubt-from-shopify = Provient de Shopify
import-doubt-elsewhere = Se trouve dans une autre ville
import-separate = Ce n’est pas la même entreprise
import-separated = L’entreprise du fichier est importée séparément
import-rejoin = Annuler
import-all-from-shopify =
    { $count ->
        [one] L’entreprise
       *[other] Les { $count } entreprises
    } provenant de Shopify
import-in-portal = Dans le portail
import-in-file = Dans le fichier
import-differences = Modifications des données existantes
import-differences-lead = Une cellule vide n’efface rien. Seules les 100 premières différences sont affichées.
import-some-kept = Valeurs du fichier non importées, car le portail en a une autre : { $count }.
import-replaced = Valeur du fichier reprise
import-kept = Valeur conservée
import-keep-values = Conserver les valeurs enregistrées
import-ready = Prêt à importer
import-will-mail =
    { $count ->
        [0] Personne ne recevra d’e-mail.
        [one] { $count } personne recevra un e-mail l’invitant à vérifier son adresse.
       *[other] { $count } personnes recevront un e-mail les invitant à vérifier leur adresse.
    }
import-nothing-to-do = Il n’y a rien à importer : ce fichier ne changerait rien.

import-figure-updated-companies = Entreprises modifiées
import-figure-updated-locations = Établissements modifiés
import-figure-changed-users = Utilisateurs modifiés
import-figure-updated-roles = Rôles modifiés
import-figure-without-address = Nouvelles entreprises sans adresse
import-figure-values-kept = Valeurs conservées, différentes du fichier
import-figure-rows-skipped = Lignes écartées
import-figure-synced-companies = Entreprises à envoyer à Shopify
import-figure-synced-contacts = Contacts à envoyer à Shopify
import-figure-mails = E-mails à envoyer
import-queued-synced-companies = Entreprises mises en file d’attente pour Shopify
import-queued-synced-contacts = Contacts mis en file d’attente pour Shopify
import-queued-mails = E-mails mis en file d’attente

## Progress

import-rows-done = Lignes traitées : { $done } sur { $total }.
import-running-lead = Vous pouvez quitter cette page. L’import se poursuit, et le portail fonctionne normalement pendant ce temps.
import-cancel = Annuler l’import
import-see-companies = Voir les entreprises
import-nobody-told = Aucun e-mail n’a été envoyé. Un message de bienvenue annonce à vos clients qu’ils peuvent se connecter.
import-so-far = Importé jusqu’ici
import-resume = Voir l’aperçu du reste
import-stopped-cancelled = L’import a été annulé.
import-stopped-outdated = L’import s’est arrêté, car des données ont changé depuis la vérification du fichier.
import-stopped-failed = L’import s’est arrêté à cause d’une erreur.
import-stopped-after = Lignes déjà dans le portail, et qui y restent : { $done } sur { $total }.

## Notes and faults

import-note-encoding = Le fichier n’est pas en Unicode et a été lu en { $name }. Vérifiez que les noms accentués sont correctement écrits.
import-note-unimportable = Lignes ignorées parce que l’utilisateur n’a pas d’entreprise ou pas d’adresse e-mail : { $count }.
import-note-placeholder = Une cellule de la colonne « { $column } » ne contient pas de vraie valeur et est considérée comme vide.
import-note-left-out = { $cause } La cellule est écartée.
import-note-partial-date = Une date n’indique pas de jour : elle est enregistrée au premier jour du mois ou de l’année.
import-note-no-email = Un contact n’a pas d’adresse e-mail et est écarté.
import-note-incomplete-address = { $address } : { $cause } L’adresse est écartée.
import-in-address = { $address } : { $cause }
import-lost-digits = Un tableur a arrondi un nombre de la colonne « { $column } », et des chiffres sont perdus.
import-rows-disagree = Des lignes d’une même entreprise ou d’un même établissement ont des valeurs différentes pour « { $column } ».
import-unknown-country = Ce pays n’est pas reconnu. Utilisez son nom ou son code à deux lettres.
import-postal-code-elsewhere = Le code postal relève habituellement d’un autre État.
import-no-such-catalog = Aucune boutique connectée ne propose ce catalogue.

import-fault-wrong-encoding = Le fichier n’est pas dans l’encodage choisi. Choisissez-en un autre ou enregistrez le fichier au format CSV UTF-8.
import-fault-markup = Quel que soit son nom, ce fichier est une page web (HTML) ou un document XML. Ouvrez-le dans un tableur et enregistrez-le au format xlsx ou CSV.
import-fault-pdf = Ce fichier est un PDF. Exportez plutôt la liste au format xlsx ou CSV.
import-fault-too-many-cells = Le classeur xls dépasse la limite de { $max } cellules. Enregistrez-le au format xlsx ou CSV.
import-fault-from-shopify = L’entreprise « { $company } » provient de Shopify. Vérifiez qu’il s’agit de la bonne, puis confirmez-la.
import-fault-elsewhere = L’entreprise « { $company } » existe déjà dans une autre ville. Vérifiez qu’il s’agit de la bonne, puis confirmez-la.
import-fault-two-companies = Une autre ligne attribue ce numéro de compte à « { $company } ».
import-fault-which-company = Plusieurs entreprises du fichier s’appellent « { $company } ». Ajoutez le numéro de compte à cette ligne.
import-fault-company-twice = L’entreprise « { $company } » figure deux fois dans le fichier, sous des noms ou des numéros de compte différents.
import-fault-name-taken = Une autre entreprise s’appelle déjà « { $company } ». Modifiez le nom dans le fichier.
import-fault-empty-location = { $company } n’a pas d’établissement « { $location } ». Corrigez le nom ou indiquez une adresse pour le nouvel établissement.
import-fault-renamed = L’entreprise est importée sous le nom « { $company } ».
import-fault-other-name = La ligne { $line } associe un autre nom à cette adresse e-mail, et c’est lui qui est retenu.

import-cause-unclear = La cellule peut se lire de plusieurs façons.
import-cause-unknown-word = La valeur de « { $column } » n’est pas reconnue.
import-cause-extra-cells = La ligne compte plus de cellules que l’en-tête.
import-cause-misquoted = Les guillemets d’une cellule sont mal placés.
import-cause-long-cell = Une cellule est trop longue.
import-cause-formula-error = Une cellule contient une erreur de formule.
import-cause-admin = L’adresse e-mail appartient à un membre de votre personnel.
import-cause-deleted = L’adresse e-mail appartient à un utilisateur supprimé.
import-cause-two-roles = Une personne a deux rôles dans la même entreprise.
import-cause-two-names = Une même adresse e-mail est associée à deux noms.
import-cause-other-name = Une même adresse e-mail est associée à deux noms, dont un seul est retenu.
import-cause-archived = L’entreprise est archivée.
import-cause-unknown-company = L’entreprise n’existe pas.
import-cause-unknown-location = L’établissement n’existe pas.
import-cause-twin-companies = Plusieurs entreprises ont un nom proche de celui-ci.
import-cause-two-companies = Un même numéro de compte est associé à deux noms d’entreprise.
import-cause-which-company = La ligne pourrait appartenir à plusieurs entreprises.
import-cause-company-twice = Une entreprise figure deux fois dans le fichier.
import-cause-name-taken = Le nom de l’entreprise est déjà pris.
import-cause-empty-location = Une entreprise provenant de Shopify recevrait un établissement sans adresse.
import-cause-location-full = Un établissement aurait plus de membres que la boutique n’en autorise.
import-cause-renamed = Une autre entreprise porte le même nom : la ville ou le numéro de compte est donc ajouté.
