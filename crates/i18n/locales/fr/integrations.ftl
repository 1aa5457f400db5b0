## Texts. Each must fit one message where it can.
## Keep to the GSM alphabet, or a text holds only 70 characters: no ’, ê, ç or no-break space.

sms-login-code = { $code } est votre code de connexion { $brand }. Il expire dans { $lifetime }. Ne le communiquez jamais.
sms-step-up-code = { $code } confirme votre connexion à { $brand }. Ce code expire dans { $lifetime }. Ne le communiquez jamais.
sms-recovery-code = { $code } réinitialise votre mot de passe { $brand }. Ce code expire dans { $lifetime }. Ne le communiquez jamais.
sms-enrolment-code = { $code } ajoute ce numéro à un compte { $brand }. Ce code expire dans { $lifetime }. Ne le communiquez jamais.
sms-sign-in-link = Connexion à { $brand } (valable { $lifetime }) { $link }
inbox-text = SMS

## Signing in with a mobile number; `login-mobile-` messages stand in for `login-` ones

login-use-mobile = Utiliser un numéro de mobile
login-mobile-use-mobile = Utiliser une adresse e-mail
login-mobile-lead-company = Saisissez votre numéro de mobile pour recevoir un code par SMS.
login-mobile-lead-admin = Saisissez le numéro de mobile que vous avez confirmé pour recevoir un code par SMS.
login-mobile-lead-password = Saisissez votre numéro de mobile et votre mot de passe.
login-mobile-hint = Pour un autre pays, commencez par + et son indicatif.
login-mobile-send = Envoyer le code
login-mobile-resend = Renvoyer le code
login-mobile-use-code = Recevoir plutôt un code
login-mobile-code-title = Consultez votre téléphone
login-mobile-code-lead = Saisissez le code à { $length } chiffres pour le { $address }.
login-mobile-restart = Changer de numéro
mobile-hint-international = Commencez par + et l’indicatif du pays.

text-sent = Si ce numéro est confirmé pour un compte, nous y avons envoyé un code par SMS.
text-resent = Si ce numéro est confirmé pour un compte, nous y avons envoyé un nouveau code par SMS. Les précédents ne fonctionnent plus.
signup-sent = Nous vous avons envoyé un code par SMS.
signup-resent = Nous vous avons envoyé un nouveau code par SMS. Les précédents ne fonctionnent plus.

welcome-title = Complétez votre profil
welcome-lead = Vous avez confirmé { $address }. Dites-nous qui vous êtes.
welcome-password-hint = Laissez ce champ vide pour vous connecter par code. Sinon, au moins { $min } caractères.
welcome-button = Continuer
notice-profile-completed = Votre profil est complet.

## Adding an address; `enrol-` messages stand in for `login-` ones

enrol-code-lead = Saisissez le code à { $length } chiffres que nous avons envoyé à { $address }.
enrol-verify = Confirmer
enrol-restart = Annuler
enrol-sent = Nous vous avons envoyé un code.
enrol-email-title = Ajoutez votre adresse e-mail
enrol-email-lead = Elle est nécessaire pour rejoindre ou inscrire une entreprise. Nous y enverrons un code.
enrol-mobile-title = Connexion par SMS
enrol-mobile-lead = Confirmez un numéro de mobile pour pouvoir vous connecter avec des codes reçus par SMS.
enrol-mobile-present = Vous pouvez vous connecter avec le { $address }. Si vous confirmez un autre numéro, il le remplacera.
enrol-mobile-remove = Ne plus utiliser ce numéro
ask-remove-mobile = Ne plus vous connecter avec le { $address } ?
notice-mobile-removed = Ce numéro ne permet plus de vous connecter.
companies-lead-no-email = Ajoutez d’abord une adresse e-mail. Vous pourrez ensuite inscrire une entreprise ou accepter une invitation envoyée à cette adresse.

## The control on the home page

nav-login = Connexion
nav-account = Mon compte
login-close = Fermer
login-done-title = Connexion réussie
login-done-lead = Bienvenue, { $name }.

## Integrations in the admin panel

integrations-title = Intégrations
integrations-texts = SMS
integrations-texts-off = Aucun pilote SMS n’est défini : personne ne peut se connecter par SMS.
integrations-driver = Pilote
integrations-today = SMS aujourd’hui (UTC)
integrations-used = { $used } sur { $cap }
integrations-countries = Pays
integrations-any-country = Tous
integrations-signup = Création de compte par SMS

sources-title = Sources de comptes
sources-none = Aucune n’est définie : seules les personnes connues du portail peuvent se connecter.
sources-working = Aucun problème constaté
sources-failing = Ne répond pas
sources-since = Depuis le { $when } : { $reason }. Les demandes de code sont relancées.
sources-unknown-slugs = Aucune entreprise n’a le slug { $slugs } : personne n’y est donc rattaché.
sources-unmapped = Les paramètres n’associent plus ces personnes à leur entreprise, peut-être à la suite d’une fusion à la source. Elles en restent membres. Associez leurs nouveaux identifiants, retirez-les de l’entreprise ou dissociez-les de la source.
sources-unmapped-ids = Contact { $person }, entreprise { $company }
sources-of-user = Source du compte
sources-avatar = Photo à la source
user-do-detach = Dissocier de la source
user-done-detach = La source n’est plus consultée pour cet utilisateur.
user-mobile-confirmed = { $number }, confirmé
user-mobile-unconfirmed = { $number }, non confirmé
user-no-email = Cette personne doit ajouter une adresse e-mail avant de pouvoir rejoindre une entreprise.
obstacle-unknown-at-source = La source de son compte ne connaît plus cette personne.
obstacle-incomplete-profile = Cette personne a créé son compte par SMS et doit encore compléter son profil.

attention-sources =
    { $count ->
        [one] { $count } source de comptes requiert
       *[other] { $count } sources de comptes requièrent
    } votre attention
attention-texts =
    { $count ->
        [one] { $count } SMS a été envoyé
       *[other] { $count } SMS ont été envoyés
    } aujourd’hui : le plafond quotidien est proche ou atteint
attention-webhooks =
    { $count ->
        [one] { $count } webhook est
       *[other] { $count } webhooks sont
    } en échec

webhooks-title = Webhooks
webhooks-none = Aucune URL n’est abonnée.
webhooks-new = Ajouter un webhook
webhooks-edit = Modifier le webhook
webhooks-lead = Chaque événement coché est envoyé à cette URL, avec les adresses des personnes concernées.
webhooks-add = Ajouter le webhook
webhooks-active = Actif
webhooks-paused = En pause
webhooks-failing = En échec
webhooks-details = Point de terminaison
webhooks-secret = Secret de signature
webhooks-secret-lead = Fournissez-le à une bibliothèque Standard Webhooks pour vérifier chaque message.
webhooks-previous-secret = L’ancien secret signe aussi chaque message jusqu’au { $when }.
webhooks-deliveries = Envois
webhooks-no-deliveries = Aucun envoi.
webhooks-message = Message
webhooks-redeliver = Renvoyer
webhook-do-pause = Mettre en pause
webhook-do-resume = Réactiver
webhook-do-rotate = Remplacer le secret
webhook-do-retire = Retirer l’ancien secret
webhook-do-delete = Supprimer
webhook-done-pause = Le webhook est en pause. Aucun événement n’est conservé pour lui pendant ce temps.
webhook-done-resume = Le webhook est de nouveau actif.
webhook-done-rotate = Le secret a été remplacé.
webhook-done-retire = Seul le nouveau secret signe désormais les messages.
webhook-done-delete = Le webhook a été supprimé.
ask-webhook-rotate = Remplacer le secret ? L’ancien signera aussi les messages pendant 24 heures, pour laisser au destinataire le temps de passer au nouveau.
ask-webhook-retire = Ne plus signer avec l’ancien secret ? Un destinataire qui n’a pas le nouveau refusera les messages ; leur envoi sera relancé.
ask-webhook-delete = Supprimer ce webhook et son journal ?
notice-webhook-added = Le webhook a été ajouté.
notice-redelivered = Le message est de nouveau en cours d’envoi.
delivery-waiting = En attente
delivery-delivered = Distribué
delivery-failed = En échec

topic-code-requested = Code demandé
topic-code-verified = Code vérifié
topic-login-succeeded = Connexion réussie
topic-login-failed = Échec de connexion
topic-logout = Déconnexion
topic-profile-completed = Profil complété
topic-link = Liens de connexion
topic-registration = Demandes d’inscription
topic-company = Entreprises
topic-membership = Rattachements

## The API's reference page

reference-title = Référence de l’API
reference-document = Document OpenAPI
reference-needs-token = Nécessite un jeton Bearer.
reference-parameters = Paramètres
reference-body = Corps
reference-answers = Réponses
reference-schemas = Objets
reference-name = Nom
reference-meaning = Signification
reference-required = obligatoire

## The job queue

job-expired = Expirée
rule-job-expired = Cette tâche a expiré et ne peut pas être relancée. Demandez plutôt un nouveau code, un nouveau lien ou une nouvelle invitation.

## Passkeys

form-passkey-failed = Le navigateur ou le gestionnaire de mots de passe n’a pas pu utiliser de clé d’accès. Réessayez ou choisissez une autre méthode.
