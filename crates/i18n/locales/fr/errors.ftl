## Refusals

error-invalid-input = Certaines informations sont à corriger.
error-too-many-requests = Trop de requêtes proviennent de votre réseau. Réessayez dans { $wait }.
error-too-many-registrations = Trop de demandes d’inscription proviennent de votre réseau. Réessayez dans { $wait }.
error-too-many-sends = Trop de messages ont été demandés pour cette adresse : aucun nouveau message n’a été envoyé. Réessayez dans { $wait }.
error-too-many-invitations = Cette entreprise a envoyé trop d’invitations. Réessayez dans { $wait }.
error-suspended = Cette entreprise est suspendue. Veuillez nous contacter.
error-locked = Trop de codes incorrects ont été saisis. Demandez un nouveau code dans { $wait }. Si votre e-mail contient un lien de connexion, celui-ci fonctionne toujours.
error-password-wrong = L’adresse ou le mot de passe est incorrect.
error-password-exhausted = L’adresse ou le mot de passe est incorrect, et il ne reste aucune tentative. La connexion par mot de passe sera de nouveau possible dans { $wait }.
error-password-locked = Trop de mots de passe incorrects ont été saisis. Réinitialisez votre mot de passe ou réessayez dans { $wait }.
error-recovery-locked = Trop de codes de réinitialisation incorrects ont été saisis. Réessayez dans { $wait }.
error-too-many-links = Trop de liens de connexion ont été émis pour cette adresse. Réessayez dans { $wait }.
error-too-many-texts = Nous ne pouvons plus envoyer de SMS aujourd’hui. Utilisez une adresse e-mail ou un mot de passe, ou réessayez dans { $wait }.
error-busy = De nombreux mots de passe sont en cours de vérification. Réessayez dans { $wait }.
error-dead-link = Ce lien a expiré ou a déjà été utilisé.
error-unauthenticated = Connectez-vous pour continuer.
error-unverified = Vérifiez votre adresse e-mail pour continuer.
error-incomplete-profile = Complétez votre profil pour continuer.
error-source-unavailable = Nous ne pouvons pas vérifier votre compte pour le moment. Réessayez dans un instant ; votre code ou votre lien reste valable.
error-forbidden = Votre compte n’a pas accès à cet élément.
error-former-member = Vous n’êtes plus membre de cette entreprise. L’un de ses administrateurs peut vous inviter à nouveau.
error-stale = Rien n’a été enregistré, car ces données ont été modifiées depuis l’ouverture du formulaire. { $changes } Votre saisie est conservée : si vous enregistrez à nouveau, elle remplacera ces modifications.
error-stale-changed = { $field } : désormais « { $value } ».
error-stale-emptied = { $field } : désormais vide.
error-not-found = Il n’y a rien à cette adresse.
error-unavailable = Le portail ne peut pas accéder à ses données pour le moment. Veuillez réessayer dans un instant.
error-internal = Une erreur s’est produite de notre côté. Veuillez réessayer dans un instant.
error-cross-site = Cette requête ne provient pas de ce site et a donc été refusée. Actualisez la page et réessayez.
error-too-large = La requête dépasse la limite de { $bytes } octets.
error-unreadable = La requête n’a pas pu être lue.
error-malformed-json = Le corps doit être un objet JSON : { $reason }.
error-not-json = Le corps doit être du JSON, envoyé avec Content-Type: application/json.
error-not-text = Le champ « { $field } » doit contenir du texte, et non une liste ou un objet.
error-wrong-method = Cette adresse n’accepte pas cette méthode de requête.

error-code-wrong =
    Ce code est incorrect. Il reste { $left ->
        [one] { $left } tentative
       *[other] { $left } tentatives
    }.
error-code-exhausted = Ce code est incorrect, et il ne reste aucune tentative. Demandez un nouveau code dans { $wait }.
error-code-replaced = Un code plus récent a été envoyé à { $time }. Utilisez celui du dernier message.
error-code-expired = Ce code a expiré. Demandez-en un nouveau.
error-code-spent = Ce code a déjà été utilisé. Demandez-en un nouveau.
error-code-void = Il ne reste aucune tentative pour ce code. Demandez-en un nouveau.

## What is wrong with a field; $field is its label

problem-missing = Le champ « { $field } » est obligatoire.
problem-terms-missing = Le champ « { $field } » est obligatoire.
problem-too-long = Le champ « { $field } » ne doit pas dépasser { $max } caractères.
problem-not-yes-or-no = Le champ « { $field } » doit valoir true ou false.
problem-control-character = Le champ « { $field } » contient un caractère non imprimable.
problem-unknown-choice = Le champ « { $field } » doit correspondre à l’un des choix proposés.
problem-malformed-email = Le champ « { $field } » doit contenir une seule adresse, comme nom@example.com.
problem-malformed-code = Le champ « { $field } » doit comporter { $length } chiffres.
problem-malformed-phone = Le champ « { $field } » ne contient pas un numéro valide. Pour un autre pays, commencez par + et son indicatif.
problem-not-mobile = Ce numéro ne peut pas recevoir de SMS. Saisissez un numéro de mobile.
problem-both-addresses = Indiquez une adresse e-mail ou un numéro de mobile, mais pas les deux.
problem-texts-off = Ce portail n’envoie pas de SMS. Utilisez une adresse e-mail.
problem-country-not-texted = Nous n’envoyons pas de SMS aux numéros de ce pays.
problem-mobile-taken = Ce numéro sert à se connecter à un autre compte. Retirez-le d’abord de ce compte ou contactez-nous.
problem-no-login-mobile = Cette personne n’a pas confirmé de numéro de mobile.
problem-no-email = Cette personne n’a pas d’adresse e-mail.
problem-malformed-national-id = Le champ « { $field } » n’est pas valide. Vérifiez ses dix chiffres.
problem-national-id-taken = Cet identifiant national appartient à un autre compte.
problem-malformed-url = Le champ « { $field } » doit contenir une adresse web complète, sans mot de passe ni #, comme https://example.com/hooks.
problem-not-https = Le champ « { $field } » doit commencer par https://.
problem-private-url = Le champ « { $field } » mène à une adresse privée ou de bouclage. Le paramètre webhooks.allow_private permet de les autoriser.
problem-no-topic-chosen = Choisissez au moins un type d’événement.
problem-unknown-province = La valeur du champ « { $field } » est inconnue pour ce pays ({ $country }).
problem-malformed-postal-code = Le champ « { $field } » n’est pas valide pour ce pays ({ $country }).
problem-postal-code-unlike-example = Le champ « { $field } » n’est pas valide pour ce pays ({ $country }). Exemple du format attendu : { $example }.
problem-postal-code-outside-province = Le champ « { $field } » ne correspond pas à « { $province } ».
problem-email-taken = Un compte existe déjà pour cette adresse e-mail.
problem-email-in-store = Cette adresse appartient déjà à une entreprise dans notre boutique. Pour obtenir un accès, contactez cette entreprise ou contactez-nous.
problem-company-name-in-store = Une entreprise de ce nom a déjà un compte dans notre boutique. Contactez-nous pour obtenir un accès.
problem-company-name-taken = Ce nom d’entreprise est déjà utilisé.
problem-already-member = Cette personne est déjà membre.
problem-no-such-user = Aucun utilisateur d’entreprise n’a cette adresse e-mail.
problem-no-such-company = Ce nom ne correspond à aucune entreprise, ou en désigne plusieurs.
problem-no-location-chosen = Choisissez au moins un établissement.
problem-location-name-taken = L’entreprise a déjà un établissement de ce nom.
problem-kept-by-store = Tant qu’une boutique est connectée, une adresse peut être remplacée, mais pas supprimée.
problem-unknown-role = Le champ « { $field } » doit valoir company admin (administrateur d’entreprise), location admin (administrateur d’établissement), finance (comptable) ou buyer (acheteur).
problem-malformed-date = Le champ « { $field } » doit contenir une date, comme 2030-01-31.
problem-malformed-cursor = Le champ « { $field } » doit contenir le next_cursor d’une réponse précédente.
problem-not-up-to = Le champ « { $field } » doit contenir un nombre entier de 1 à { $max }.
problem-too-short = Le champ « { $field } » doit comporter au moins { $min } caractères.
problem-guessable-password = Ce mot de passe est trop courant ou trop facile à deviner. Essayez quelques mots sans rapport entre eux.
problem-passwords-differ = Les deux mots de passe ne sont pas identiques.
problem-wrong-password = Ce n’est pas votre mot de passe actuel.
problem-cannot-sign-in = Il n’y a ni utilisateur actif ni invitation en cours pour cette adresse.
problem-malformed-ip = Le champ « { $field } » doit contenir une seule adresse, comme 203.0.113.7.
problem-not-own-path = Le champ « { $field } » doit contenir un chemin de ce portail, comme /app/profile.
problem-other-panel = Le champ « { $field } » mène à un espace auquel cette personne n’a pas accès.

## Rules that an action would break

rule-last-admin = Le portail doit avoir au moins un propriétaire actif. Donnez d’abord ce rôle à une autre personne.
rule-last-company-admin = Une entreprise doit avoir au moins un administrateur d’entreprise actif. Donnez d’abord ce rôle à quelqu’un d’autre.
rule-last-location = Une entreprise doit avoir au moins un établissement.
rule-outdated = Cette action n’est plus possible : quelque chose a changé depuis le chargement de la page.
rule-other-user = Rien n’a été modifié, car une autre personne s’est connectée depuis le chargement de la page. Actualisez la page pour continuer avec son compte.
rule-self-erasure = Vous ne pouvez pas effacer vos propres données. Adressez-vous à un autre administrateur.
rule-inactive-applicant = Le compte du demandeur est désactivé ou supprimé. Cette demande ne peut pas avancer tant qu’un administrateur n’a pas activé ou restauré le compte.
rule-portal-in-use = Ce portail a déjà des utilisateurs. La démo ne remplit qu’un portail vide.
rule-standalone = Aucune boutique Shopify n’est connectée. Un propriétaire peut en connecter une sur la page Shopify, ou définir ANTEROOM_SHOPIFY__URL et les identifiants de l’application.
rule-connected = Des entreprises fictives seraient envoyées à la boutique Shopify connectée. Utilisez un dossier de données et des paramètres sans boutique.
rule-same-shop = Les paramètres désignent la boutique avec laquelle le portail se synchronise déjà : il n’y a rien à changer.
rule-stale-login = Cette action nécessite une connexion récente. Reconnectez-vous, puis recommencez.
rule-only-method = Le mot de passe est le seul moyen de se connecter ici : il ne peut pas être supprimé.
rule-links-off = Les liens de connexion sont désactivés pour ce type d’utilisateur.
rule-link-ended = Ce lien est déjà utilisé, expiré ou révoqué.
rule-needs-email = Ajoutez d’abord une adresse e-mail à votre profil.
rule-has-email = Ce compte a déjà une adresse e-mail. Modifiez-la sur la page de profil.
rule-only-address = Ce numéro est le seul moyen de se connecter à ce compte. Il faut d’abord ajouter une adresse e-mail.
rule-managed-by-source = Cette adresse provient d’une source de comptes : elle ne peut pas être modifiée ici.
rule-endpoint-paused = Le webhook est en pause. Réactivez-le d’abord.
rule-unconfirmed-company = Cochez chaque entreprise qui existe déjà pour la confirmer, ou chargez un fichier où elle ne figure pas.

## Error pages

error-page-403 = Accès refusé
error-page-404 = Page introuvable
error-page-429 = Veuillez patienter un instant
error-page-500 = Une erreur s’est produite
error-page-503 = De retour dans un instant
error-page-other = L’opération a échoué
error-page-home = Aller à l’accueil

## Times

duration-seconds =
    { $count ->
        [one] { $count } seconde
       *[other] { $count } secondes
    }
duration-minutes = { $count } minutes
duration-hours = { $count } heures
duration-days = { $count } jours
date-and-time = { $date } à { $time }
error-record-gone = Rien n’a été modifié, car cet élément n’existe plus. Quelqu’un l’a peut-être supprimé ou traité entre-temps.
