## Signing in to another application

sso-continue = Connectez-vous pour accéder à { $client }.
sso-continue-anyone = Connectez-vous pour accéder à { $client }. Si c’est votre première visite, votre adresse e-mail suffit.
sso-anyone-lead = Saisissez votre adresse e-mail et nous vous enverrons un code.
sso-anyone-business = Vous achetez pour une entreprise ?
anyone-sent = Nous avons envoyé un message à cette adresse, sauf si le compte associé est bloqué.
anyone-resent = Nous avons envoyé un nouveau message à cette adresse, sauf si le compte associé est bloqué. Les codes précédents ne fonctionnent plus.
leave-continue = Continuer
sso-back = Retour à { $client }
sso-denied-title = Vous ne pouvez pas vous connecter à { $client }
sso-denied-staff = Votre session est ouverte avec l’adresse { $email }, qui est celle d’un compte du personnel. Seuls les clients peuvent se connecter à { $client }.
sso-denied-inactive = Le compte { $email } n’est pas actif.
sso-denied-suspended = L’entreprise à laquelle appartient le compte { $email } est suspendue. Veuillez nous contacter pour la faire rétablir.
sso-denied-no-company = L’accès à { $client } est réservé à nos clients professionnels, et le compte { $email } n’appartient pas encore à une entreprise approuvée.
sso-denied-no-email = { $client } a besoin de votre adresse e-mail. Ajoutez-en une à votre profil, puis réessayez.
sso-unusable-title = Cette connexion ne peut pas aboutir
sso-unusable-unknown-client = L’application d’où vous venez n’est pas enregistrée chez nous. Veuillez prévenir son responsable.
sso-unusable-unknown-redirect = L’application a demandé à vous renvoyer vers une adresse qui n’est pas enregistrée pour elle. Veuillez prévenir son responsable.
sso-unusable-expired = Elle a expiré. Retournez à la boutique ou à l’application, et reconnectez-vous depuis celle-ci.
sso-logout-title = Se déconnecter ?
sso-logout-lead = Votre session est toujours ouverte ici avec l’adresse { $email }.
sso-logout-confirm = Se déconnecter
sso-logout-invalid = La demande de déconnexion de l’application n’a pas pu être vérifiée : nous ne pouvons donc pas vous y renvoyer.
sso-signed-out-title = Votre session est fermée
sso-signed-out-lead = Vous pouvez fermer cette page.

## The security page

sso-connected = Applications connectées
sso-connected-lead = Vous avez utilisé ce compte pour vous connecter à ces applications. Si vous en dissociez une, elle fermera votre session à sa prochaine vérification auprès de nous.
sso-last-sign-in = Dernière connexion le { $when }
sso-disconnect = Dissocier
notice-disconnected = L’application { $client } a été dissociée.

## The admin panel

sso-title = Authentification unique
sso-lead = Ces applications utilisent la connexion du portail via OpenID Connect, pour que vos clients ne se connectent qu’une fois.
sso-none = Aucune application n’utilise encore la connexion du portail.
sso-new = Ajouter une application
sso-add = Ajouter l’application
sso-admits = Qui peut se connecter
sso-admits-anyone = Tout le monde
sso-admits-members = Les membres d’une entreprise
sso-name-hint = Les utilisateurs le voient à la connexion et sur leur page Sécurité.
field-redirect-uris = URL de rappel
sso-redirect-hint = Où l’application fait renvoyer les utilisateurs après leur connexion. Une par ligne.
field-logout-uris = URL de déconnexion
sso-logout-hint = Où elle les fait renvoyer après leur déconnexion. Une par ligne.
field-admit-anyone = Admettre toute personne qui confirme une adresse e-mail
sso-anyone-hint = Nécessaire si la boutique vend aussi aux particuliers. Ils obtiennent un compte sans entreprise et peuvent en inscrire une plus tard.
field-reuse-session = Ne jamais demander à une personne déjà connectée de se reconnecter
sso-reuse-hint = Certaines boutiques Shopify demandent une nouvelle connexion à chaque fois. Avec cette option, le portail n’en tient pas compte.
sso-paste = Collez ces valeurs dans l’application
sso-paste-shopify = Collez ces valeurs dans Shopify
sso-discovery = URL du point de terminaison well-known ou de découverte
sso-issuer = Émetteur (issuer)
sso-client-id = ID client
sso-client-secret = Secret client
sso-scopes = Autorisations supplémentaires (scopes)
sso-logout-parameter = Paramètre de l’URI de redirection après déconnexion
sso-secret-shown-once = Copiez le secret client maintenant. Il ne sera plus affiché.
sso-secret-hidden = Il n’a été affiché qu’une fois. Si vous l’avez perdu, remplacez-le.
sso-replace-secret = Remplacer le secret
ask-replace-client-secret = Remplacer le secret de l’application { $client } ? Tant que vous n’aurez pas collé le nouveau, personne ne pourra s’y connecter, et les personnes connectées risquent d’être déconnectées.
ask-remove-client = Retirer { $client } ? Plus personne ne pourra s’y connecter. Les personnes connectées seront déconnectées à sa prochaine vérification auprès du portail.
notice-client-removed = L’application a été retirée.
sso-key = Clé de signature
sso-key-lead = La clé avec laquelle le portail signe ses jetons est remplacée tous les 90 jours. Les applications récupèrent la nouvelle d’elles-mêmes.
sso-rotate = Remplacer la clé maintenant
ask-rotate-key = Signer désormais avec une nouvelle clé ? Une application peut refuser les connexions pendant quelques minutes, le temps de récupérer la clé.
notice-key-rotated = Les jetons sont désormais signés avec une nouvelle clé.
sso-shopify-title = Connexion unique
sso-shopify-lead = Une boutique Shopify Plus peut utiliser la connexion du portail, pour que les acheteurs n’aient pas à se connecter deux fois. Dans Shopify, ouvrez « Paramètres », « Comptes clients », « Authentification », puis connectez un fournisseur. Cela remplace la connexion de la boutique pour tous les clients.
sso-shopify-name = Boutique { $brand }
sso-shopify-set-up = Configurer la connexion unique
sso-shopify-urls = Copiez les URL de rappel et de déconnexion depuis la page de Shopify qui sert à connecter un fournisseur. La page suivante indique ce qu’il faut y coller en retour.
problem-malformed-redirect-uri = { $field } : « { $uri } » doit être une adresse https complète, sans *, # ni nom d’utilisateur. Seul localhost peut utiliser http.
problem-no-such-client = Aucune application n’a cet ID, ou ce nom ne désigne pas une application et une seule.

## The audit log

event-oidc-client-added = Application ajoutée
event-oidc-client-changed = Application modifiée
event-oidc-client-removed = Application retirée
event-oidc-secret-replaced = Secret d’une application remplacé
event-signing-key-rotated = Clé de signature remplacée
event-application-sign-in = Connexion à une application
event-application-signed-out = Déconnexion d’une application
event-application-disconnected = Application dissociée
event-code-replayed = Connexion à une application fermée, car son code a été utilisé deux fois
