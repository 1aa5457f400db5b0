## Public pages

home-title = Votre compte professionnel
home-lead = Les établissements, l’équipe et les conditions de paiement de votre entreprise, au même endroit.
home-sign-in = Se connecter
home-continue = Accéder à votre compte
home-step-register = Inscrivez-vous
home-detail-register = Présentez-nous votre entreprise et dites-nous où vous livrer.
home-step-confirm = Confirmez
home-detail-confirm = Ouvrez le lien reçu par e-mail et vérifiez vos informations.
home-step-sign-in = Connectez-vous
home-detail-sign-in = Utilisez un code à usage unique. Aucun mot de passe à retenir.

inbox-title = Boîte de réception locale
inbox-lead = Aucun serveur de messagerie n’est défini : les e-mails restent ici jusqu’à l’arrêt du portail.
inbox-refresh = Relever les e-mails
inbox-empty = Aucun e-mail pour l’instant.
inbox-envelope = À { $to }, le { $when }

## Navigation and lists

nav-skip = Aller au contenu
nav-main = Navigation principale
nav-user-menu = Menu du compte : { $name }
nav-sign-out = Se déconnecter
nav-overview = Vue d’ensemble
nav-team = Équipe
nav-users = Utilisateurs
nav-companies = Entreprises
nav-registrations = Demandes
nav-activity = Activité
nav-audit = Journal d’audit
nav-dashboard = Tableau de bord
nav-details = Fiche entreprise
nav-jobs = Tâches
nav-limits = Limites
nav-locations = Établissements
nav-mail = Journal des e-mails
nav-sections = Rubriques de l’entreprise

switcher-label = Changer d’entreprise, actuellement { $company }
switcher-search = Rechercher une entreprise
switcher-nothing = Aucune entreprise ne correspond.

column-actions = Actions
column-attempts = Tentatives
column-address = Adresse
column-by = Par
column-cause = Cause
column-expires = Expiration
column-job = Tâche
column-line = Position
column-mail = E-mail
column-members = Membres
column-oldest = Plus longue attente
column-queue = File d’attente
column-setting = Paramètre
column-to = Destinataire
column-value = Valeur
column-created = Création
column-event = Événement
column-from = Origine
column-person = Personne
column-result = Résultat
column-status = Statut
column-submitted = Envoyée le
column-time = Date et heure

list-empty = Aucun élément.
list-no-match = Aucun résultat.
fact-not-set = Non défini
pager-label = Pages
pager-page = Page { $number }
pager-previous = Précédent
pager-next = Suivant

## A person's own pages

profile-title = Votre profil
profile-back = Retour au portail
profile-details = Informations
profile-change-email = Changer d’adresse e-mail
profile-email-lead = L’adresse actuelle est { $email }. Nous envoyons un lien à la nouvelle, puis un avis à l’ancienne une fois le changement effectué.
profile-send-link = Envoyer le lien de confirmation
profile-pending-title = Nouvelle adresse en attente de confirmation
profile-pending-lead = Votre adresse deviendra { $email } une fois confirmée. Dans ce navigateur, ouvrez le lien que nous y avons envoyé, ou saisissez le code si l’e-mail en contient un.
profile-pending-cancel = Annuler le changement

companies-title = Vos entreprises
companies-lead = Les entreprises dont vous êtes membre, vos invitations et vos demandes.
companies-lead-none = Vous n’avez pas encore d’entreprise. Inscrivez-en une ou demandez à l’administrateur d’une entreprise de vous inviter.
companies-lead-invited = Vous n’avez pas encore d’entreprise, mais vous avez reçu une invitation à en rejoindre une.
companies-register = Inscrire une entreprise

invitation-title = Invitation
invitation-view = Voir l’invitation
invitation-join = Rejoindre { $company }
invitation-lead = Cette invitation vous donne le rôle « { $role } ».
invitation-withdraws = Si vous acceptez, votre rôle ici changera. Invitations en cours que vous avez envoyées et qui seront alors annulées : { $count }.
invitation-accept = Accepter l’invitation
invitation-decline = Décliner
invitation-other-title = Cette invitation est destinée à une autre adresse
invitation-other-lead = Votre session est ouverte avec l’adresse { $email }. Connectez-vous avec celle qui a reçu l’invitation ; l’invitation reste valable entre-temps.
invitation-admin-lead = Vous utilisez un compte administrateur du portail, qui ne peut pas rejoindre d’entreprise. Demandez une invitation à une autre adresse.
invitation-switch = Changer de compte
invitation-closed-title = Cette invitation n’est plus valable
invitation-closed-lead = Elle a déjà reçu une réponse, a été annulée ou a expiré. Demandez-en une nouvelle à la personne qui vous l’a envoyée ou à un administrateur de son entreprise.
invitation-closed-sign-in = J’ai déjà un compte

## A company's pages

company-welcome = Bienvenue, { $name }
company-since = Client depuis le { $date }
company-status-active = Active
company-status-archived = Archivée
company-status-any = Tout
company-status-no-admin = Sans administrateur actif
company-status-suspended = Suspendue
company-warning-no-admin = Cette entreprise n’a aucun administrateur d’entreprise actif.

details-id = ID
details-rename = Renommer
details-rename-lead = Les liens vers les pages de l’entreprise ne changent pas.
details-access = Accès
details-access-lead = Les membres sont informés qu’une entreprise est suspendue. Une entreprise archivée disparaît pour eux. Dans les deux cas, elle peut être restaurée.
details-restore = Restaurer
details-suspend = Suspendre
details-archive = Archiver

locations-add = Ajouter un établissement
locations-all = Tous les établissements
locations-complete = Ajouter l’adresse
locations-no-address = Cet établissement n’a pas encore d’adresse.

team-add = Ajouter un utilisateur existant
team-add-lead = La personne devient membre immédiatement, sans invitation.
team-change = Modifier
team-expired = Expirée
team-invitations = Invitations
team-invite = Inviter quelqu’un
team-invite-lead = La personne reçoit un e-mail et dispose de { $lifetime } pour accepter. Elle n’a pas besoin d’avoir déjà un compte.
team-leave = Quitter
team-main-contact-lead = La personne que nous contactons au sujet du compte de l’entreprise. Ce choix ne modifie aucun rôle.
team-make-main-contact = Définir comme contact principal
team-no-main-contact = Cette entreprise n’a pas de contact principal. Pour en désigner un, choisissez « Modifier » à côté d’un membre.
team-no-location = Aucun
team-resend = Renvoyer
team-revoke = Révoquer
team-role-hint = Les administrateurs d’entreprise gèrent tout. Les administrateurs d’établissement gèrent leurs établissements et les personnes qui y sont affectées. Les comptables voient les commandes et les soldes de tous les établissements, sauf si vous en choisissez certains, et ne peuvent pas commander.
team-seat = Rôle et établissements
team-send-invitation = Envoyer l’invitation
team-sent-invitations = Invitations en cours envoyées par ce membre : { $count }. L’enregistrement annule celles qu’il ne pourrait plus envoyer.
team-undeliverable = Non distribuée

role-company-admin = Administrateur d’entreprise
role-location-admin = Administrateur d’établissement
role-buyer = Acheteur

stage-awaiting-approval = En attente d’approbation
stage-confirmed = Terminée
stage-pending = En attente de vérification
stage-rejected = Refusée
stage-superseded = Remplacée

## Asked before a destructive action

ask-archive = Archiver { $company } ? L’entreprise disparaîtra immédiatement pour ses membres.
ask-decline = Décliner l’invitation à rejoindre { $company } ?
ask-delete-registration = Supprimer la demande faite pour { $company } ? Son lien cessera de fonctionner. Cette action est irréversible.
ask-discard = Abandonner cette tâche ? Elle ne sera jamais exécutée.
ask-erase-stays = Les éléments suivants sont conservés et doivent être modifiés là où ils se trouvent :
ask-erase-address = Son nom ou son numéro dans une adresse de l’établissement { $location } ({ $company })
ask-erase-more-addresses = Autres établissements : { $count }
ask-erase-shopify = Son profil client et ses commandes dans Shopify
ask-erase-copies = Les sauvegardes, les exports, les e-mails envoyés et ce que les webhooks ont transmis
ask-leave = Quitter { $company } ? Il vous faudra une nouvelle invitation pour revenir.
ask-leave-invitations = Les invitations en cours que vous avez envoyées seront annulées.
ask-remove-location = Retirer l’établissement { $location } ? Ses membres resteront dans l’entreprise, sans cet établissement. Les invitations qui ne concernent que lui seront annulées. Cette action est irréversible.
ask-remove-member = Retirer { $name } de l’entreprise { $company } ? Cette personne perdra immédiatement son accès, et les invitations qu’elle a envoyées seront annulées.
ask-revoke = Révoquer l’invitation envoyée à { $email } ?
ask-suspend = Suspendre { $company } ? Ses membres perdront immédiatement leur accès.
ask-user-delete = Supprimer { $name } ? Cette personne sera déconnectée et masquée dans les listes. Vous pourrez restaurer son compte.
ask-user-disable = Désactiver { $name } ? Cette personne sera déconnectée et ne pourra plus se connecter tant que vous n’aurez pas réactivé son compte.
ask-user-erase = Effacer les données personnelles concernant { $name } ? Son compte, ses rattachements et ses traces dans les journaux disparaîtront du portail. Cette action est irréversible.
ask-user-invitations = Invitations en cours envoyées par cette personne et qui seront annulées : { $count }.
ask-user-sign-out = Déconnecter { $name } de tous les navigateurs et révoquer ses jetons d’API ?
ask-user-remove-password = Déconnecter { $name } partout et supprimer son mot de passe ? Cette personne en sera informée par e-mail.

## The audit log

event-admin-creation = Création d’un administrateur
event-code-request = Demande de code
event-company-archived = Entreprise archivée
event-company-created = Entreprise créée
event-company-renamed = Entreprise renommée
event-company-restored = Entreprise restaurée
event-company-suspended = Entreprise suspendue
event-email-change-requested = Changement d’adresse e-mail demandé
event-email-change-cancelled = Changement d’adresse e-mail annulé
event-email-changed = Adresse e-mail modifiée
event-import = Import
event-invitation-accepted = Invitation acceptée
event-invitation-declined = Invitation déclinée
event-invitation-revoked = Invitation révoquée
event-invitation-sent = Invitation envoyée
event-invitation-withdrawn = Invitation annulée
event-job-discarded = Tâche abandonnée
event-sync-retried = Synchronisation relancée
event-sync-resent = Resynchronisation demandée
event-job-retried = Tâche relancée
event-location-added = Établissement ajouté
event-location-changed = Établissement modifié
event-location-removed = Établissement retiré
event-location-archived = Établissement archivé
event-location-restored = Établissement restauré
event-login = Connexion
event-login-ended = Session fermée
event-link-created = Lien créé
event-link-sent = Lien envoyé
event-link-used = Lien utilisé
event-link-expired = Lien expiré
event-link-revoked = Lien révoqué
event-device-trusted = Appareil de confiance ajouté
event-device-distrusted = Appareil de confiance retiré
event-password-set = Mot de passe défini
event-password-removed = Mot de passe supprimé
event-recovery-request = Code de réinitialisation demandé
event-recovery-code = Code de réinitialisation saisi
event-password-reset = Mot de passe réinitialisé
event-logout = Déconnexion
event-mail = Distribution d’un message
event-source-lookup = Source de comptes consultée
event-profile-completed = Profil complété
event-enrolment-request = Code pour une nouvelle adresse
event-enrolment = Nouvelle adresse confirmée
event-mobile-removed = Numéro de mobile retiré
event-user-detached = Utilisateur dissocié de la source
event-webhook-added = Webhook ajouté
event-webhook-changed = Webhook modifié
event-webhook-removed = Webhook supprimé
event-webhook-redelivered = Webhook renvoyé
event-member-added = Membre ajouté
event-main-contact-changed = Contact principal modifié
event-member-changed = Membre modifié
event-member-left = Départ d’un membre
event-member-removed = Membre retiré
event-registration = Demande d’inscription
event-registration-approved = Demande approuvée
event-registration-deleted = Demande supprimée
event-registration-rejected = Demande refusée
event-terms-changed = Conditions de paiement modifiées
event-user-changed = Utilisateur modifié
event-user-created = Utilisateur créé
event-user-deleted = Utilisateur supprimé
event-user-disabled = Utilisateur désactivé
event-user-enabled = Utilisateur activé
event-user-erased = Utilisateur effacé
event-user-restored = Utilisateur restauré
event-user-signed-out = Utilisateur déconnecté
event-user-unlocked = Utilisateur débloqué
event-verification = Vérification
event-verification-resend = Renvoi de la vérification

outcome-failed = Échec
outcome-inactive-account = Compte inactif
outcome-invalid-input = Saisie non valide
outcome-locked = Bloqué
outcome-rate-limited = Limite atteinte
outcome-stale = Utilisé ou expiré
outcome-succeeded = Réussite
outcome-taken = Déjà pris
outcome-unknown-account = Compte inconnu
outcome-wrong-code = Code incorrect
outcome-wrong-password = Mot de passe incorrect
outcome-wrong-device = Mauvais réseau ou appareil
outcome-method-off = Méthode désactivée
outcome-left-to-source = Confié à une source
outcome-source-unavailable = Source indisponible
outcome-wrong-panel = Mauvais espace

channel-api = API
channel-cli = Ligne de commande
channel-system = Système
channel-shopify = Shopify
channel-web = Web

method-email-code = Code par e-mail
method-email-link = Lien par e-mail
method-sms-code = Code par SMS
method-sms-link = Lien par SMS
method-password = Mot de passe
