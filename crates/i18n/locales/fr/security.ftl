## Sign-in links

magic-title = Se connecter
magic-lead = Ce lien vous connecte avec l’adresse { $email }. Si ce n’est pas la vôtre, fermez cette page.
magic-button = Se connecter

dead-link-unknown = Ce lien de connexion n’est pas valide. Vérifiez que vous l’avez copié en entier, ou connectez-vous ici.
dead-link-used = Ce lien de connexion, ou le code qui l’accompagnait, a déjà été utilisé.
dead-link-expired = Ce lien de connexion a expiré.
dead-link-revoked = Ce lien de connexion a été révoqué.
dead-link-elsewhere = Ce lien de connexion ne fonctionne que depuis un autre réseau ou un autre navigateur. Utilisez ce réseau ou ce navigateur, ou connectez-vous ici.

## The next three families stand in for the `login-` messages of the same name

link-only-lead-company = Saisissez votre adresse e-mail professionnelle pour recevoir un lien de connexion.
link-only-lead-admin = Saisissez votre adresse e-mail d’administrateur pour recevoir un lien de connexion.
link-only-send = Envoyer le lien
link-only-sent = Si un compte existe pour cette adresse, nous y avons envoyé un lien.
link-only-resent = Si un compte existe pour cette adresse, nous y avons envoyé un autre lien.
link-only-code-lead = Ouvrez le lien pour { $address }.
link-only-resend = Renvoyer le lien
link-only-use-code = Recevoir plutôt un lien

stepup-code-title = Confirmez votre identité
stepup-code-lead = Nous ne connaissons pas encore cet appareil. Saisissez le code à { $length } chiffres pour { $address }.
stepup-sent = Nous vous avons envoyé un code.
stepup-restart = Annuler

recover-title = Réinitialisez votre mot de passe
recover-lead = Saisissez votre adresse e-mail pour recevoir un code.
recover-lead-mobile = Saisissez votre numéro de mobile pour recevoir un code par SMS.
recover-back = Retour à la connexion
recover-sent = Si un compte existe pour cette adresse, nous y avons envoyé un code de réinitialisation.
recover-resent = Si un compte existe pour cette adresse, nous y avons envoyé un nouveau code de réinitialisation. Les précédents ne fonctionnent plus.
recover-code-lead = Saisissez le code de réinitialisation à { $length } chiffres pour { $address }.
recover-verify = Continuer

reset-title = Choisissez un nouveau mot de passe
reset-lead = Toutes vos sessions seront fermées.
reset-button = Enregistrer le mot de passe
reset-expired = Cette réinitialisation a expiré ou a déjà été effectuée. Demandez un nouveau code pour recommencer.

## The security page

security-title = Sécurité
security-again = Pour faire des modifications ici, confirmez d’abord votre identité.
security-again-button = Se reconnecter
security-logins = Vos sessions ouvertes
security-tokens = Jetons d’API
security-devices = Appareils de confiance
security-devices-lead = Sur ces appareils, un lien de connexion n’exige pas de code.
security-activity = Activité récente
security-none = Aucun élément.
security-this-browser = Ce navigateur
security-last-used = Dernière utilisation le { $when }
security-client = { $browser } sur { $system }
security-unknown-client = Programme sans nom
security-end = Déconnecter
security-end-others = Se déconnecter partout ailleurs
security-distrust = Ne plus faire confiance
ask-end-others = Fermer toutes les autres sessions et révoquer tous les autres jetons d’API, liens de connexion et appareils de confiance ?

password-none = Vous n’en avez pas, et ce n’est pas nécessaire. Définissez-en un si vous préférez ne pas attendre d’e-mail.
password-set-on = Défini le { $date }.
password-hint = Au moins { $min } caractères. Quelques mots sans rapport entre eux conviennent très bien.
password-set = Définir un mot de passe
password-change = Changer de mot de passe
password-remove = Supprimer le mot de passe
password-remove-lead = Vous vous connecterez alors uniquement par code ou par lien.

strength-too-short = Trop court
strength-guessable = Trop facile à deviner
strength-fair = Moyen
strength-good = Bon
strength-strong = Fort

notice-password-set = Votre mot de passe a été enregistré.
notice-password-removed = Votre mot de passe a été supprimé.
notice-password-reset = Votre mot de passe a été modifié. Utilisez-le pour vous connecter.
notice-login-ended = Cette session a été fermée.
notice-others-ended = Toutes vos autres sessions ont été fermées.
notice-device-distrusted = Cet appareil n’est plus un appareil de confiance.

## Links in the admin panel

links-title = Liens de connexion
links-new = Envoyer un lien de connexion
links-details = Le lien
links-new-lead = Il est envoyé à la messagerie ou au téléphone de la personne ; vous ne le voyez jamais. Il ne donne ni rattachement ni rôle.
links-send = Envoyer le lien
links-revoke = Révoquer
links-used = Utilisations
links-uses = { $uses } sur { $max }
links-expires = Expiration
links-address-hint = Ou un numéro de mobile que la personne a confirmé.
links-via-email = E-mail
links-via-sms = SMS
links-company-hint = Son nom ou son slug. Elle s’ouvre si la personne en est membre.
links-redirect-hint = Une page de ce portail, comme /app/profile.
links-persona-hint = Un libellé au choix. Il apparaît dans le journal d’audit.
links-ip-hint = Le lien ne fonctionnera que depuis cette adresse.
links-metadata-hint = Un texte libre, pour votre propre suivi.
link-state-live = Actif
link-state-used = Utilisé
link-state-expired = Expiré
link-state-revoked = Révoqué
link-device-known = Un navigateur où la personne s’est déjà connectée
link-device-first = Le premier navigateur qui l’utilise
ask-revoke-link = Révoquer ce lien pour { $email } ? Les sessions qu’il a déjà ouvertes resteront actives.
notice-sign-in-link-sent = Nous avons envoyé un lien de connexion à { $email }.
notice-link-revoked = Le lien a été révoqué.

## What `anteroom cleanup` counts

chore-codes = codes expirés
chore-links = liens expirés
chore-logins = sessions fermées et jetons périmés
chore-sessions = sessions et navigateurs mémorisés expirés
chore-limits = compteurs et blocages échus
chore-registrations = demandes abandonnées
chore-invitations = invitations expirées
chore-imports = anciens fichiers chargés
chore-jobs = tâches et webhooks terminés
chore-events = événements en fin de conservation
