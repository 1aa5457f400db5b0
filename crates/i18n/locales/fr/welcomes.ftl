## Welcome mails

welcomes-title = Messages de bienvenue
welcomes-new = Rédiger un message de bienvenue
welcomes-edit = Modifier le message de bienvenue
welcomes-none = Aucun message de bienvenue n’a encore été rédigé. Il annonce à vos clients, avec vos propres mots, qu’ils peuvent se connecter.
welcomes-reminder = Rappel
welcomes-sent = E-mails envoyés
welcomes-state-draft = Brouillon
welcomes-state-sending = Envoi en cours
welcomes-state-paused = En pause
welcomes-state-finished = Terminé

welcomes-mail = L’e-mail
welcomes-form-lead = L’enregistrement n’envoie rien. À la page suivante, vous pourrez voir les destinataires et vous envoyer un test.
welcomes-suggested-subject = Votre compte professionnel chez { $brand } est prêt
welcomes-suggested-body =
    Bonjour { $first_name },

    Nous avons transféré nos comptes professionnels vers un nouveau portail, et le compte de { $company } vous y attend.

    Connectez-vous avec cette adresse e-mail pour commencer.

    { $brand }
welcomes-reminder-subject = Rappel : { $subject }
welcomes-body-hint = Ces variables sont remplacées pour chaque personne, y compris dans l’objet : { $names }
welcomes-pace-hint = Restez bien en dessous des limites de votre fournisseur d’e-mail, y compris sa limite quotidienne, pour que les codes de connexion continuent d’arriver.
welcomes-narrow = Seulement certains d’entre eux
welcomes-company-hint = Des mots de son nom, ou son numéro de compte.
welcomes-include-welcomed = Inclure les personnes à qui un autre message de bienvenue a été envoyé
welcomes-save = Enregistrer et voir l’aperçu
welcomes-drafted = Le brouillon a été enregistré. Rien n’a été envoyé.
welcomes-group-not-signed-in = Membres qui ne se sont pas encore connectés
welcomes-group-imported = Membres importés qui ne se sont pas encore connectés
welcomes-group-everyone = Tous les membres
field-subject = Objet
field-body = Texte
field-per-hour = E-mails par heure
field-group = Envoyer à
problem-unknown-placeholder = { $name } n’est pas une variable. Corrigez son nom ou retirez les accolades.

welcomes-sending = Envoi
welcomes-reminded = Les personnes à qui l’e-mail précédent a été envoyé et qui ne se sont pas connectées depuis
welcomes-pace = { $rate } au maximum
welcomes-time-left = Temps nécessaire
welcomes-example = Affiché avec les noms d’un destinataire. Chacun reçoit les siens.
welcomes-button-follows = Le texte est suivi d’un bouton qui mène à la page de connexion.
welcomes-test = M’envoyer un test
welcomes-test-queued = Un test est en cours d’envoi à { $email }.
welcomes-start = Lancer l’envoi
welcomes-ask-start =
    Envoyer ce message de bienvenue à { $count ->
        [one] { $count } personne
       *[other] { $count } personnes
    } ? Vous pourrez mettre l’envoi en pause, mais un e-mail déjà parti ne peut pas être rappelé.
welcomes-started = L’envoi a commencé.
welcomes-pause = Mettre en pause
welcomes-paused = L’envoi est en pause.
welcomes-resume = Reprendre l’envoi
welcomes-retry = Renvoyer les e-mails en échec
welcomes-refresh = Actualiser les chiffres
welcomes-remind = Relancer les personnes qui ne se sont pas connectées
welcomes-ask-delete = Supprimer ce brouillon ?
welcomes-deleted = Le brouillon a été supprimé.
welcomes-some-failed = Certains e-mails n’ont pas pu être envoyés. Les causes figurent sous « En échec », et reprendre l’envoi lance une nouvelle tentative.
welcomes-many-bounced = De nombreux e-mails n’ont pas été distribués. Vérifiez les causes sous « Non distribué » avant de reprendre l’envoi.
rule-welcome-sending = Un autre message de bienvenue est en cours d’envoi. Mettez-le en pause ou attendez la fin, pour que les deux ne dépassent pas les limites de votre fournisseur d’e-mail.
rule-no-recipients = Personne ne correspond aux destinataires choisis pour ce message de bienvenue.

welcomes-recipients = Destinataires
welcomes-status-waiting = En attente
welcomes-status-sent = Envoyé, sans connexion
welcomes-status-signed-in = Connexion effectuée
welcomes-status-bounced = Non distribué
welcomes-status-failed = En échec
welcomes-mailed-at = Date d’envoi
welcomes-nobody = Personne ne figure dans cette liste.

letter-merchant-welcome-subject = { $subject }
letter-merchant-welcome-heading = { $subject }
letter-merchant-welcome-lead = { $body }
letter-merchant-welcome-action = Se connecter
letter-merchant-welcome-note = Connectez-vous avec l’adresse à laquelle cet e-mail a été envoyé.
letter-merchant-welcome-warning = Vous recevez cet e-mail parce qu’un compte professionnel est associé à cette adresse chez { $brand }.
mail-kind-merchant-welcome = Message de bienvenue
lane-bulk-mail = Liens de vérification des imports
lane-welcomes = Messages de bienvenue
event-welcome-started = Envoi du message de bienvenue lancé
event-welcome-paused = Envoi du message de bienvenue mis en pause
