## Every form

form-digits = 0123456789
form-optional = (facultatif)
form-choose = Choisir…
form-show-password = Afficher
form-hide-password = Masquer
form-no-answer = Le serveur n’a pas répondu. Vérifiez votre connexion et réessayez.

## Field labels, which error messages use too

field-address-1 = Adresse
field-address-2 = Complément d’adresse
field-billing-same-as-shipping = Identique à l’adresse de livraison
field-city = Ville
field-code = Code
field-company-name = Nom de l’entreprise
field-country-code = Pays ou région
field-county = Comté
field-department = Département
field-eircode = Eircode
field-email = Adresse e-mail
field-emirate = Émirat
field-first-name = Prénom
field-governorate = Gouvernorat
field-last-name = Nom
field-location-name = Nom de l’établissement
field-mobile-number = Numéro de mobile
field-mobile = Numéro de mobile
field-national-id = Identifiant national
field-payment-terms-id = Conditions de paiement
field-phone = Téléphone
field-pin = Code postal (PIN)
field-postal-code = Code postal
field-postcode = Code postal
field-prefecture = Préfecture
field-province = Province
field-recipient = Entreprise ou destinataire
field-region = Région
field-state = État
field-state-or-province = État ou province
field-state-or-territory = État ou territoire
field-zip = Code postal (ZIP)

field-password = Mot de passe
field-new-password = Nouveau mot de passe
field-password-confirmation = Confirmation du mot de passe
field-current-password = Mot de passe actuel
field-sign-out-others = Se déconnecter partout ailleurs
field-ttl = Validité en minutes
field-uses = Nombre d’utilisations
field-redirect = Page à ouvrir
field-persona = Persona
field-ip = Adresse IP
field-device = Appareil
field-metadata = Métadonnées
field-via = Envoyer par
field-url = URL
field-description = Description
field-topics = Événements
field-remember = Garder sa session ouverte, comme avec « Se souvenir de moi »

field-company = Entreprise
field-cursor = cursor
field-from = Du
field-kind = Événement
field-limit = limit
field-location = Établissement
field-locations = Établissements
field-outcome = Résultat
field-q = Recherche
field-reason = Motif
field-role = Rôle
field-sort = Trier par
field-stage = Étape
field-status = Statut
field-to = Au
field-type = Type
field-verified = Marquer l’adresse comme vérifiée, sans envoyer d’e-mail
field-vouch = J’ai vérifié qu’il s’agit des bonnes entreprises

button-cancel = Annuler
button-delete = Supprimer
button-edit = Modifier
button-remove = Retirer
button-save = Enregistrer

## Registration

section-company = Entreprise
section-location = Établissement
section-shipping = Adresse de livraison
section-billing = Adresse de facturation
section-contact = Contact principal
section-terms = Conditions de paiement

register-title = Inscrivez votre entreprise
register-lead = Dites-nous qui vous êtes et où vous livrer. Vous avez déjà un compte ?
register-lead-signed-in = Vous en serez l’administrateur, avec l’adresse { $email }.
register-sign-in = Se connecter
register-location-hint = Le nom que vous donnez à cet établissement, par exemple Siège social ou Entrepôt principal.
register-email-hint = Nous envoyons un lien de confirmation à cette adresse.
register-if-any = Si votre pays en utilise un.
register-example = Par exemple, { $example }
register-search-terms = Rechercher des conditions de paiement
register-no-terms = Aucune condition de paiement ne correspond.
register-submit = S’inscrire

terms-receipt = Dû à réception
terms-fulfilment = Dû une fois la commande traitée
terms-net = Net { $days } jours

## Verification

confirm-title-open = Confirmez votre demande d’inscription
confirm-lead-open = Vérifiez ces informations. Ne confirmez que si vous avez vous-même inscrit cette entreprise.
confirm-title-expired = Ce lien a expiré
confirm-lead-expired = Votre demande est conservée. Nous pouvons vous envoyer un nouveau lien.
confirm-title-used = Ce lien a déjà été utilisé
confirm-lead-used = Votre adresse e-mail est vérifiée : vous pouvez vous connecter.
confirm-title-superseded = Cette entreprise n’est pas encore inscrite
confirm-lead-superseded = Vous avez confirmé une autre demande avec la même adresse ; celle-ci a donc été mise de côté. Si elle vient aussi de vous, connectez-vous pour l’envoyer : ses informations sont préremplies.
confirm-title-unknown = Ce lien n’est pas valide
confirm-lead-unknown = Vérifiez que vous avez copié le lien en entier, ou connectez-vous pour en demander un nouveau.
confirm-name-taken = Une autre entreprise a pris ce nom depuis votre demande. Choisissez-en un autre.
confirm-button = Confirmer et activer
confirm-renew = Envoyer un nouveau lien
confirm-resume = Reprendre cette demande
confirm-mistake = Une erreur de saisie ?
confirm-correct = Corriger les informations

prompt-title = Vérifiez votre adresse e-mail
prompt-lead = Pour continuer, ouvrez le lien que nous avons envoyé à { $email }.
prompt-sent = Lien envoyé le { $when }
prompt-undeliverable = Le dernier lien n’a pas pu être distribué à cette adresse.
prompt-resend = Renvoyer le lien

address-title = Confirmez votre adresse e-mail
address-lead-change = Le compte « { $name } » utilisera désormais { $email }. Ne confirmez que s’il s’agit du vôtre.
address-lead-welcome = Un compte a été créé pour { $email }.
address-removes-credentials = Ce navigateur n’est pas connecté à ce compte. Si vous confirmez ici, le mot de passe, les clés d’accès et la connexion par numéro de mobile du compte seront supprimés. Pour les conserver, ouvrez ce lien dans un navigateur connecté, ou saisissez le code de l’e-mail dans le navigateur où le changement a été demandé.
address-dead-title = Ce lien a expiré ou a déjà été utilisé
address-dead-lead = Connectez-vous avec un code. Si votre adresse reste à confirmer, vous pourrez alors demander un nouveau lien.
address-button = Confirmer l’adresse

## Login

login-title-company = Se connecter
login-lead-company = Saisissez votre adresse e-mail professionnelle pour recevoir un code.
login-title-admin = Connexion administrateur
login-lead-admin = Saisissez votre adresse e-mail d’administrateur pour recevoir un code.
login-remember = Se souvenir de moi sur cet appareil
login-trust = Faire confiance à cet appareil et ne plus demander de code
login-send = Envoyer le code
login-no-account = Pas encore de compte ?
login-register = Inscrire votre entreprise
login-code-title = Consultez vos e-mails
login-code-lead = Saisissez le code à { $length } chiffres pour { $address }.
login-sent = Si un compte existe pour cette adresse, nous y avons envoyé un code.
login-resent = Si un compte existe pour cette adresse, nous y avons envoyé un nouveau code. Les précédents ne fonctionnent plus.
login-expired = Cette tentative de connexion a expiré. Demandez un nouveau code pour recommencer.
login-verify = Se connecter
login-resend = Renvoyer le code
login-resend-in = dans { $time }
login-resend-wait = après un délai de { $wait }
login-restart = Changer d’adresse
login-lead-password = Saisissez votre adresse e-mail et votre mot de passe.
login-use-password = Utiliser un mot de passe
login-use-code = Recevoir plutôt un code
login-forgot = Mot de passe oublié ?
login-again = Reconnectez-vous pour confirmer votre identité.

## The first admin

setup-title = Créer le premier administrateur
setup-lead = Ce lien est à usage unique. Les administrateurs se connectent avec un code envoyé par e-mail.
setup-email-hint = Vos codes de connexion seront envoyés à cette adresse.
setup-button = Créer l’administrateur

## Shown on the page after a form

notice-registered = Merci pour votre demande. Consultez votre boîte de réception : nous avons envoyé un e-mail à { $email }. Ouvrez le lien qu’il contient pour vérifier votre adresse, puis connectez-vous ici.
notice-link-sent = Nous avons envoyé un nouveau lien à { $email }.
notice-confirmed = Votre adresse e-mail est vérifiée et l’entreprise { $company } est prête.
notice-admin-created = Votre compte administrateur est prêt. Connectez-vous pour continuer.
notice-signed-out = Votre session est fermée.
notice-switch-account = Ce navigateur est connecté avec l’adresse { $email }. Vous connecter ci-dessous fermera cette session.
notice-address-confirmed = L’adresse { $email } est confirmée.
notice-approved = La demande a été approuvée. Le demandeur va en être informé.
notice-awaiting-approval = Merci. Votre demande est en attente d’approbation ; nous vous communiquerons notre décision par e-mail.
notice-company-ready = L’entreprise est prête.
notice-declined = Vous avez décliné l’invitation.
notice-email-change = Nous avons envoyé un lien à { $email }. L’adresse changera une fois confirmée depuis cet e-mail.
notice-email-change-cancelled = Le changement d’adresse a été annulé et son lien ne fonctionne plus.
notice-invited = Nous avons envoyé une invitation à { $email }.
notice-job-discarded = La tâche a été abandonnée.
notice-job-retried = La tâche a été relancée.
notice-joined = Vous avez rejoint l’entreprise.
notice-left = Vous avez quitté l’entreprise.
notice-location-added = L’établissement a été ajouté.
notice-location-removed = L’établissement a été retiré.
notice-locked-link-sent = Après trop de codes incorrects, aucun code ne fonctionnera pendant { $wait }. Si un compte existe pour cette adresse, nous y avons envoyé un lien : lui seul fonctionne d’ici là.
notice-main-contact = Le contact principal a été modifié.
notice-member-added = Le membre a été ajouté.
notice-member-removed = Le membre a été retiré.
notice-registration-deleted = La demande a été supprimée.
notice-registration-deleted-told = La demande a été supprimée. Le demandeur va être informé qu’il peut en faire une nouvelle.
notice-rejected = La demande a été refusée. Le demandeur va être informé du motif.
notice-revoked = L’invitation a été révoquée.
notice-saved = Vos modifications ont été enregistrées.
notice-user-created = L’utilisateur a été créé.
