
## The merchant's team
staff-title = Personnel
staff-invite = Inviter un collègue
staff-invite-lead = La personne reçoit un e-mail avec un lien qui confirme son adresse. Elle se connecte ensuite sur la page de connexion des administrateurs.
staff-invited = Invité
staff-roles = Droits de chaque rôle
staff-role-title = Rôle dans votre équipe
staff-change-role = Changer le rôle
staff-role-owner = Propriétaire
staff-role-manager = Responsable
staff-role-rep = Commercial
staff-role-support = Assistance
staff-may-owner = Tout, y compris le personnel, les paramètres, les clés d’API et les intégrations.
staff-may-manager = Entreprises, utilisateurs, demandes, conditions de paiement, imports et rapports.
staff-may-rep = Ne voit et ne suit que ses propres entreprises et demandes. Ne peut ni approuver, ni suspendre, ni modifier les conditions de paiement.
staff-may-support = Voit les entreprises et les utilisateurs, débloque ces derniers, renvoie leurs e-mails et peut voir le portail en tant qu’acheteur.
event-staff-invited = Membre du personnel invité
event-staff-role-changed = Rôle d’un membre du personnel modifié
mail-kind-staff-invitation = Invitation du personnel
letter-staff-invitation-subject = Invitation à rejoindre l’équipe { $brand }
letter-staff-invitation-heading = Rejoignez l’équipe { $brand }
letter-staff-invitation-lead = Vous avez reçu l’accès à l’espace d’administration { $brand }, avec le rôle « { $role } ». Confirmez cette adresse, puis utilisez-la pour vous connecter.
letter-staff-invitation-action = Confirmer mon adresse
letter-staff-invitation-note = Le lien expire dans { $lifetime }.
letter-staff-invitation-warning = Si vous ne vous y attendiez pas, ignorez cet e-mail.
topic-administration = Administration : personnel, clés, paramètres et exports de données

## Viewing as a buyer
view-as-start = Voir en tant que
view-as-end = Quitter la vue
view-as-banner = Vous voyez le portail comme { $name } (fin : { $until }). Rien ne peut être modifié ici.
rule-read-only-view = Rien n’a été modifié, car vous voyez le portail en tant qu’acheteur. Faites la modification dans l’espace d’administration.
rule-view-ended = Cette vue n’est pas disponible. Elle a expiré, ou bien l’utilisateur ou l’entreprise n’est plus actif.
event-view-as-started = Début de la vue en tant que cette personne
event-view-as-ended = Fin de la vue en tant que cette personne
setting-logins-view-as-seconds = Durée de la vue en tant qu’acheteur

## API keys
key-title = Clés d’API
key-lead = Une clé permet à un programme, comme votre ERP, de lire et de modifier les entreprises.
key-reference = Ouvrir la référence de l’API
key-new = Nouvelle clé d’API
key-create = Créer la clé
key-created = Votre nouvelle clé
key-shown-once = Copiez-la maintenant. Elle n’est pas stockée et ne pourra donc plus être affichée.
key-none = Aucune clé d’API pour l’instant.
key-named = Clé d’API : { $name }
key-last-used = Dernière utilisation
key-never = Jamais
key-terms = { $role }, jusqu’à { $rate } requêtes par minute
key-name-hint = Ce qui l’utilise. Ce nom apparaît dans le journal d’audit.
key-role-hint = Aucune clé ne peut gérer le personnel ni les clés. Une clé ayant le rôle « Commercial » ne voit que les entreprises du commercial choisi ci-dessous.
key-state-active = Active
key-state-expired = Expirée
key-state-revoked = Révoquée
field-name = Nom
field-api-key = Clé d’API
field-expires = Dernier jour
field-requests-per-minute = Requêtes par minute
field-idempotency-key = Idempotency-Key
field-updated-since = Modifié depuis
ask-revoke-key = Révoquer { $name } ? Le programme qui utilise cette clé cessera immédiatement de fonctionner. Cette action est irréversible.
notice-key-revoked = La clé a été révoquée.
error-too-many-key-requests = Cette clé d’API a effectué trop de requêtes. Réessayez dans { $wait }.
rule-idempotency-key-reused = Cette Idempotency-Key a déjà été utilisée pour une autre requête.
problem-past-time = Le champ « { $field } » ne doit pas contenir une date passée.
problem-malformed-time = Le champ « { $field } » doit contenir une date et une heure avec leur fuseau, par exemple 2026-01-31T08:00:00Z.
problem-rep-of-other-role = Seule une clé ayant le rôle « Commercial » peut être liée à un commercial.
problem-no-such-owner = Aucun propriétaire actif n’a cette adresse e-mail.
problem-no-such-api-key = Cet ID ou ce nom ne désigne pas une seule et unique clé non révoquée.
problem-staff-address = Cette adresse appartient à un membre du personnel, qui ne peut pas rejoindre d’entreprise.
problem-deleted-user = Cette adresse appartient à un utilisateur supprimé. Restaurez-le d’abord.
event-api-key-created = Clé d’API créée
event-api-key-revoked = Clé d’API révoquée

## Personal data
data-title = Données personnelles
data-lead = Un fichier contenant tout ce que le portail détient à votre sujet.
data-lead-staff = Un fichier contenant tout ce que le portail détient sur cette personne. Les notes sur son entreprise n’y figurent pas.
data-download = Télécharger les données
event-personal-data-exported = Données personnelles téléchargées
