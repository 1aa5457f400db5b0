## Dashboard

dashboard-open = Demandes en cours
dashboard-attention = À traiter
dashboard-period = { $days } derniers jours
dashboard-logins = Connexions
dashboard-mail = Distribution des e-mails
dashboard-succeeded = réussies
dashboard-delivered = distribués
dashboard-failed = en échec
dashboard-registrations = Demandes par étape
dashboard-sync = Synchronisation Shopify
dashboard-standalone = Le portail fonctionne de façon autonome : aucune entreprise n’est synchronisée.

attention-none = Rien ne requiert votre attention.
attention-approval =
    { $count ->
        [one] { $count } demande
       *[other] { $count } demandes
    } en attente d’approbation
attention-no-admin =
    { $count ->
        [one] { $count } entreprise n’a
       *[other] { $count } entreprises n’ont
    } aucun administrateur actif
attention-failed-jobs =
    { $count ->
        [one] { $count } tâche a
       *[other] { $count } tâches ont
    } échoué
attention-delayed-jobs =
    { $count ->
        [one] { $count } tâche est
       *[other] { $count } tâches sont
    } en cours de relance
attention-locks =
    { $count ->
        [one] { $count } adresse est bloquée
       *[other] { $count } adresses sont bloquées
    } après des codes incorrects

## Lists

filter-any = Tout
filter-apply = Appliquer
filter-export = Exporter en CSV
filter-not-archived = Non archivées
filter-not-deleted = Non supprimés
filter-open = En cours

sort-email = Adresse e-mail
sort-name = Nom
sort-newest = Plus récents
sort-oldest = Plus anciens

companies-new = Nouvelle entreprise
companies-create = Créer l’entreprise

approval-approve = Approuver
approval-applicant = Voir la page du demandeur
approval-approve-lead = Crée l’entreprise et en informe le demandeur.
approval-reject = Refuser
approval-reject-lead = Votre motif est envoyé au demandeur.

## Users

users-new = Nouvel utilisateur
users-new-lead = La personne reçoit un lien pour vérifier son adresse. S’il s’agit d’un utilisateur d’entreprise, ajoutez-le à ses entreprises à la page suivante.
users-create = Créer l’utilisateur
users-edit = Modifier l’utilisateur

user-kind-admin = Administrateur
user-kind-company = Utilisateur d’entreprise
user-erased-label = Utilisateur effacé { $id }
user-status-active = Actif
user-status-deleted = Supprimé
user-status-disabled = Désactivé
user-status-unverified = Non vérifié

user-sign-in = Cette personne peut-elle se connecter ?
user-logins = Sessions et jetons actifs
user-has-password = Défini
user-wrong-codes = Codes incorrects consécutifs
user-codes-sent = Codes demandés dans l’heure
user-attempts = Tentatives récentes
user-mail = E-mails récents
user-no-companies = N’est membre d’aucune entreprise.
user-add-company = Ajouter à une entreprise
user-choose-seat = Choisir rôle et établissements
user-end = Mettre fin à l’accès
user-end-lead = La désactivation et la suppression sont réversibles. L’effacement ne l’est pas.

user-do-delete = Supprimer
user-do-disable = Désactiver
user-do-enable = Activer
user-do-erase = Effacer les données personnelles
user-do-resend-verification = Renvoyer la vérification
user-do-restore = Restaurer
user-do-sign-out = Déconnecter partout
user-do-remove-password = Supprimer le mot de passe
user-do-unlock = Débloquer

user-done-delete = L’utilisateur a été supprimé.
user-done-disable = L’utilisateur a été désactivé.
user-done-enable = L’utilisateur a été activé.
user-done-erase = Les données personnelles ont été effacées.
user-done-resend-verification = Un nouveau lien de vérification est en cours d’envoi.
user-done-restore = L’utilisateur a été restauré.
user-done-sign-out = L’utilisateur a été déconnecté partout.
user-done-remove-password = Le mot de passe a été supprimé et l’utilisateur déconnecté partout.
user-done-unlock = Les blocages et les limites d’envoi ont été levés.

obstacle-none = Rien n’empêche la connexion.
obstacle-deleted = Le compte est supprimé : il ne reçoit aucun code.
obstacle-disabled = Le compte est désactivé : il ne reçoit aucun code.
obstacle-erased = Les données de cette personne ont été effacées.
obstacle-locked = Après des codes incorrects, la connexion par code est bloquée jusqu’au { $until }.
obstacle-factor-locked = Après des codes incorrects, le second facteur est bloqué jusqu’au { $until }.
obstacle-password-locked = Après des mots de passe incorrects, la connexion par mot de passe est bloquée jusqu’au { $until }.
obstacle-recovery-locked = Après des codes incorrects, la réinitialisation du mot de passe est bloquée jusqu’au { $until }.
obstacle-mail-delayed = Un e-mail qui lui est destiné attend une nouvelle tentative d’envoi : { $reason }
obstacle-mail-failed = Le dernier e-mail qui lui était destiné n’a pas pu être distribué. Le motif figure sous « E-mails récents ».
obstacle-no-active-company = Cette personne peut se connecter, mais n’appartient à aucune entreprise active.
obstacle-send-limit = Cette personne a demandé trop de codes et n’en recevra plus jusqu’au { $until }.
obstacle-unverified = L’adresse n’est pas vérifiée : la connexion mène seulement à la page de vérification.
obstacle-wrong-panel = Sa dernière tentative a eu lieu sur la mauvaise page de connexion. La sienne est { $page }.

## Job queue

lane-codes = Codes de connexion
lane-texts = SMS
lane-sources = Consultations des sources de comptes
lane-webhooks = Webhooks
lane-imports = Imports
lane-shopify = Nouvelles entreprises de Shopify
lane-mail = Autres e-mails
job-state-failed = En échec
job-state-waiting = En attente
job-none = La file d’attente est vide.
job-retry = Relancer
job-discard = Abandonner

## Limits

setting-lead = Ces valeurs proviennent du fichier anteroom.toml ou de l’environnement, et changent au redémarrage.
setting-on = Activé
setting-off = Désactivé
setting-hide-accounts = L’inscription ne révèle pas les adresses déjà utilisées
setting-limits-per-ip-per-minute = Envois anonymes par adresse IP et par minute
setting-limits-field-checks-per-ip-per-minute = Vérifications de champs par adresse IP et par minute
setting-limits-registrations-per-ip-per-hour = Demandes d’inscription par adresse IP et par heure
setting-limits-sends-per-address-per-minute = E-mails par adresse et par minute
setting-limits-sends-per-address-per-hour = E-mails par adresse et par heure
setting-limits-invitations-per-company-per-hour = Invitations par entreprise et par heure
setting-limits-body-bytes = Taille maximale d’une requête, en octets
setting-limits-import-bytes = Taille maximale d’un import, en octets
setting-codes-digits = Nombre de chiffres d’un code
setting-codes-mail-seconds = Validité d’un code envoyé par e-mail
setting-codes-sms-seconds = Validité d’un code envoyé par SMS
setting-sms-per-day = SMS par jour, au total
setting-codes-resend-seconds = Délai avant un nouvel envoi
setting-codes-guesses = Codes incorrects avant blocage
setting-codes-first-lock-seconds = Durée du premier blocage
setting-codes-longest-lock-seconds = Durée maximale d’un blocage
setting-links-verification-seconds = Validité d’un lien de vérification
setting-links-invitation-seconds = Validité d’une invitation
setting-logins-idle-seconds = Inactivité avant la fin d’une session
setting-logins-admin-idle-seconds = Inactivité avant la fin d’une session d’administrateur
setting-logins-total-seconds = Durée d’une session
setting-logins-remembered-seconds = Durée d’une session mémorisée
setting-logins-token-seconds = Validité d’un jeton d’API
setting-logins-limited-token-seconds = Validité du jeton d’API d’un utilisateur non vérifié
setting-logins-known-browser-seconds = Durée de reconnaissance d’un navigateur
setting-logins-recent-seconds = Ancienneté maximale de la connexion pour une modification sensible
setting-limits-links-per-address-per-hour = Liens de connexion émis par adresse et par heure
setting-limits-link-redemptions-per-ip-per-minute = Liens de connexion essayés par adresse IP et par minute
setting-links-sign-in-seconds = Validité d’un lien de connexion
setting-links-step-up = Hors appareil de confiance, un lien exige aussi un code
setting-passwords-min-length = Longueur minimale d’un mot de passe
setting-passwords-guesses = Mots de passe incorrects avant blocage
setting-passwords-parallel-hashes = Mots de passe vérifiés simultanément
setting-passwords-waiting-hashes = Mots de passe pouvant attendre leur vérification
setting-recovery-code-seconds = Validité d’un code de réinitialisation
setting-recovery-resend-seconds = Délai avant un autre code de réinitialisation
setting-recovery-proof-seconds = Délai pour choisir le nouveau mot de passe
setting-recovery-guesses-per-code = Tentatives par code de réinitialisation
setting-recovery-guesses = Codes de réinitialisation incorrects avant blocage
setting-recovery-per-address-per-hour = Codes de réinitialisation par adresse et par heure
setting-recovery-per-ip-per-hour = Codes de réinitialisation par adresse IP et par heure
setting-retention-events-seconds = Conservation des événements
setting-retention-registrations-seconds = Conservation des demandes non confirmées et des invitations expirées
setting-retention-jobs-seconds = Conservation des tâches en échec
setting-retention-links-seconds = Conservation des liens de connexion expirés
setting-retention-guesses-seconds = Conservation des tentatives incorrectes
setting-shopify-pass-seconds = Intervalle de comparaison de chaque entreprise avec Shopify
setting-shopify-timeout-seconds = Durée maximale d’un appel à Shopify
setting-shopify-form-wait-seconds = Attente maximale de Shopify dans un formulaire
