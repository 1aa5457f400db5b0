## Passkeys

login-passkey = Utiliser une clé d’accès
form-passkey-cancelled = Aucune clé d’accès n’a été utilisée. Réessayez ou choisissez une autre méthode.
form-passkey-known = Cet appareil a déjà une clé d’accès pour votre compte.
form-passkey-unsupported = Les clés d’accès nécessitent JavaScript et un navigateur récent.
passkeys-title = Clés d’accès
passkeys-lead = Connectez-vous avec votre empreinte, votre visage ou le verrouillage de l’écran. Une clé d’accès résiste à l’hameçonnage et compte pour deux facteurs.
passkeys-add = Ajouter une clé d’accès
passkeys-new-name = Nom de la nouvelle clé d’accès
passkeys-rename = Renommer
passkeys-added = Ajoutée le { $date }
passkeys-offer = La prochaine fois, connectez-vous sans code, avec votre empreinte, votre visage ou le verrouillage de l’écran.
field-passkey-name = Nom de la clé d’accès
ask-remove-passkey = Supprimer la clé d’accès « { $name } » ? Elle ne permettra plus de vous connecter.
notice-passkey-added = La clé d’accès a été ajoutée.
notice-passkey-removed = La clé d’accès a été supprimée.
rule-passkey-unknown = Cette clé d’accès ne permet pas de vous connecter ici. Choisissez une autre méthode.
rule-passkey-refused = La clé d’accès n’a pas pu être confirmée. Veuillez réessayer.
rule-too-many-passkeys = Votre compte a atteint le nombre maximal de clés d’accès. Supprimez-en d’abord une.

## Authenticator apps

authenticator-title = Application d’authentification
authenticator-off = Avec une application d’authentification, un code de votre téléphone est exigé en plus de votre messagerie ou de votre mot de passe.
authenticator-on =
    Toute connexion sans clé d’accès exige un code de votre application. { $count ->
        [one] Il reste { $count } code de récupération.
       *[other] Il reste { $count } codes de récupération.
    }
authenticator-add = Configurer une application
authenticator-lead = Scannez ce code QR avec votre application d’authentification, puis saisissez le code qu’elle affiche.
authenticator-qr = Code QR pour votre application d’authentification
authenticator-key = Ou saisissez cette clé :
authenticator-confirm = Confirmer
authenticator-remove = Supprimer l’application
authenticator-replace = Remplacer l’application
authenticator-replace-lead = Scannez ce code QR avec votre nouvelle application d’authentification, puis saisissez le code qu’elle affiche. L’ancienne application et vos codes de récupération cesseront alors de fonctionner.
authenticator-renew = Renouveler les codes de récupération
ask-remove-authenticator = Supprimer l’application d’authentification ? Ses codes et vos codes de récupération ne vous seront plus demandés.
ask-renew-recovery-codes = Renouveler les codes de récupération ? Vos codes actuels cesseront de fonctionner.
notice-authenticator-removed = L’application d’authentification a été supprimée.
rule-has-authenticator = Vous avez déjà une application d’authentification. Supprimez-la avant d’en configurer une autre.
rule-last-factor = Votre compte doit avoir un second facteur. Ajoutez-en un autre avant de supprimer celui-ci.
problem-wrong-app-code = Ce n’est pas le code qu’affiche votre application en ce moment. Vérifiez que votre téléphone est à l’heure.
problem-malformed-recovery-code = Un code de récupération comporte { $length } lettres et chiffres. Saisissez-le en entier.
spare-codes-title = Vos codes de récupération
spare-codes-lead = Chacun permet de vous connecter une fois si vous perdez votre téléphone. Conservez-les en lieu sûr : après votre confirmation, ils ne seront plus affichés.
spare-codes-continue = Je les ai enregistrés
spare-codes-copy = Copier
spare-codes-copied = Copiés
spare-codes-print = Imprimer
spare-codes-download = Télécharger
spare-codes-unsaved = Vous n’avez pas encore confirmé avoir enregistré vos codes de récupération.
spare-codes-show = Les afficher

## The second step of a sign-in

second-factor-title = Encore une étape
second-factor-lead-app = Saisissez le code affiché par votre application d’authentification.
second-factor-lead-spare = Saisissez l’un des codes de récupération que vous avez enregistrés.
second-factor-lead-passkey = Votre clé d’accès est nécessaire pour vous connecter à ce compte.
second-factor-use-spare = Utiliser un code de récupération
second-factor-use-app = Utiliser l’application
second-factor-lost = Impossible de passer cette étape ? Un administrateur de ce portail peut réinitialiser vos seconds facteurs.
second-factor-or-app = Ou utilisez les codes d’une application sur votre téléphone.
second-factor-enrol-title = Protégez votre compte
second-factor-enrol-lead = Votre compte doit avoir un second facteur. Configurez-en un pour continuer.
second-factor-enrol-lead-company = { $company } exige un second facteur de ses membres. Configurez-en un pour continuer.
second-factor-set-up = Configurer
second-factor-show = Confirmer maintenant
error-second-factor-missing = Confirmez cette connexion avec votre second facteur pour continuer.
error-second-factor-unenrolled = Votre compte doit avoir un second facteur. Connectez-vous dans un navigateur pour en configurer un.
error-second-factor-locked = Trop de codes incorrects. Réessayez dans { $wait }.
error-code-replayed = Ce code a déjà été utilisé. Attendez que votre application affiche le suivant.

## Policy and rescue

policy-title = Second facteur
policy-on = Chaque membre doit se connecter avec une clé d’accès ou une application d’authentification.
policy-off = Chaque membre choisit d’utiliser ou non une clé d’accès ou une application d’authentification.
policy-require = L’exiger de tous les membres
policy-relax = Ne plus l’exiger
ask-require-second-factor = Exiger un second facteur ? Les membres qui n’en ont pas, vous y compris, devront en configurer un pour continuer.
user-factors = Seconds facteurs
user-factors-app = Application d’authentification
user-factors-passkeys =
    { $count ->
        [one] { $count } clé d’accès
       *[other] { $count } clés d’accès
    }
user-do-reset-factors = Réinitialiser les seconds facteurs
user-done-reset-factors = Les clés d’accès et l’application d’authentification ont été supprimées, et l’utilisateur a été déconnecté partout.
ask-user-reset-factors = Déconnecter { $name } partout et supprimer ses clés d’accès, son application d’authentification et ses codes de récupération ? Assurez-vous que c’est bien cette personne qui le demande. Elle en sera informée par e-mail.

## In the logs

event-second-factor = Second facteur
event-passkey-added = Clé d’accès ajoutée
event-passkey-removed = Clé d’accès supprimée
event-authenticator-added = Application d’authentification ajoutée
event-authenticator-removed = Application d’authentification supprimée
event-recovery-codes-renewed = Codes de récupération renouvelés
event-factors-reset = Seconds facteurs réinitialisés
event-second-factor-required = Second facteur exigé
event-second-factor-optional = Second facteur rendu facultatif
method-passkey = Clé d’accès
method-authenticator = Application d’authentification
method-recovery-code = Code de récupération
mail-kind-factor-added = Avis de nouveau facteur
mail-kind-factor-removed = Avis de suppression d’un facteur
mail-kind-factors-reset = Avis de réinitialisation des facteurs
mail-kind-recovery-code-used = Avis d’utilisation d’un code de récupération

## Letters

letter-factor-added-subject = Votre compte { $brand } a un nouveau moyen de confirmer les connexions
letter-factor-added-heading = Un facteur de connexion a été ajouté
letter-factor-added-lead = Une clé d’accès, une application d’authentification ou une nouvelle série de codes de récupération a été ajoutée à votre compte { $brand }.
letter-factor-added-action = Voir votre page Sécurité
letter-factor-added-note = Si c’était vous, vous n’avez rien à faire.
letter-factor-added-warning = Si ce n’était pas vous, supprimez ce facteur et contactez-nous immédiatement.

letter-factor-removed-subject = Un facteur de connexion a été supprimé de votre compte { $brand }
letter-factor-removed-heading = Un facteur de connexion a été supprimé
letter-factor-removed-lead = Une clé d’accès ou l’application d’authentification a été supprimée de votre compte { $brand }.
letter-factor-removed-action = Voir votre page Sécurité
letter-factor-removed-note = Si c’était vous, vous n’avez rien à faire.
letter-factor-removed-warning = Si ce n’était pas vous, vérifiez votre page Sécurité et contactez-nous immédiatement.

letter-factors-reset-subject = Les seconds facteurs de votre compte { $brand } ont été réinitialisés
letter-factors-reset-heading = Vos seconds facteurs ont été réinitialisés
letter-factors-reset-lead = Un administrateur du portail { $brand } a supprimé vos clés d’accès, votre application d’authentification et vos codes de récupération, et a fermé toutes vos sessions.
letter-factors-reset-action = Configurer un nouveau facteur
letter-factors-reset-note = Tant que vous n’en avez pas configuré un nouveau, votre messagerie ou votre mot de passe suffit pour accéder à votre compte.
letter-factors-reset-warning = Si vous ne l’avez pas demandé, contactez-nous immédiatement.

letter-recovery-code-used-subject = Un code de récupération a été utilisé pour votre compte { $brand }
letter-recovery-code-used-heading = Un code de récupération a été utilisé
letter-recovery-code-used-lead = Quelqu’un s’est connecté à votre compte { $brand } avec l’un de vos codes de récupération.
letter-recovery-code-used-action = Voir votre page Sécurité
letter-recovery-code-used-note = Ce code ne fonctionne plus. Si vous avez perdu votre téléphone, configurez à nouveau l’application d’authentification.
letter-recovery-code-used-warning = Si ce n’était pas vous, renouvelez vos codes de récupération et contactez-nous immédiatement.
