
## Reviewing an application

stage-awaiting-reply = En attente du demandeur
field-assignee = Examinateur
field-message = Message
field-messages = Messages
review-reviewer = Qui l’examine
review-reviewer-lead = Cette personne est avertie des réponses du demandeur, et ses collègues ne sont pas dirigés vers cette demande.
review-assign = Désigner l’examinateur
review-assigned-to = Examinateur : { $name }
review-ask = Demander un complément
review-ask-lead = Écrit au demandeur, qui peut répondre et envoyer des documents. La demande revient ensuite dans la file.
review-ask-send = Envoyer la question
review-history = Notes et historique
review-history-lead = Le demandeur ne voit jamais vos notes.
review-message-note = Note
review-message-question = Question au demandeur
review-message-reply = Réponse du demandeur
review-duplicates = Doublons probables
review-no-duplicates = Aucun trouvé par le nom, l’identifiant fiscal, l’adresse ou le domaine de messagerie.
duplicate-similar-name = Nom proche
duplicate-same-tax-id = Même identifiant fiscal
duplicate-same-address = Même adresse
duplicate-same-mail-domain = Même domaine de messagerie
notice-asked = La question est en cours d’envoi au demandeur.
notice-next-application = { $company } : { $outcome } Voici la demande suivante.
problem-no-such-reviewer = Choisissez un propriétaire ou un responsable actif.
event-registration-assignee-changed = Examinateur modifié
event-registration-note-added = Note sur une demande
event-registration-question = Complément demandé
event-registration-reply = Réponse du demandeur

## Checks in VIES

tax-check-title = Vérification de l’identifiant fiscal
tax-check-valid = Valide dans VIES
tax-check-invalid = Non valide dans VIES
tax-check-pending = Pas encore vérifié
tax-check-pending-lead = VIES n’a pas encore répondu. Cela ne dit rien du numéro, et vous pouvez décider sans attendre.
tax-check-unchecked-lead = Aucun registre n’a été consulté.
tax-check-name = Nom enregistré
tax-check-address = Adresse enregistrée
tax-check-withheld = Non communiqué par l’État membre
tax-check-time = Vérifié le
tax-check-proof = Numéro de consultation
tax-check-no-proof = Aucun. VIES n’en donne que pour un numéro valide, et si votre propre numéro de TVA figure dans les paramètres.
tax-check-earlier = Vérifications antérieures
event-tax-id-checked = Numéro de TVA vérifié
lane-tax-checks = Vérifications de TVA
lane-applications = Demandes

## The applicant's page

status-awaiting-reply = Votre réponse est attendue
status-lead-waiting = Nous examinons votre demande, et vous écrirons notre décision.
status-lead-reply = Il nous manque un élément pour pouvoir décider.
status-lead-approved = Votre demande est approuvée.
status-lead-rejected = Nous n’avons pas pu approuver votre demande. Motif : { $reason }
status-messages = Messages
status-from-merchant = { $brand } a demandé
status-from-you = Vous avez envoyé
status-reply = Votre réponse
status-add = Ajouter un élément
status-send = Envoyer
status-application = Votre demande
notice-replied = Merci. C’est ajouté à votre demande.

## Mails

mail-kind-reviewer-question = Question à un demandeur
letter-reviewer-question-subject = Une question sur votre demande chez { $brand }
letter-reviewer-question-heading = Il nous manque un élément
letter-reviewer-question-lead = À propos de { $company } : { $question }
letter-reviewer-question-action = Répondre dans le portail
letter-reviewer-question-note = Connectez-vous avec cette adresse e-mail. Vous pourrez aussi y envoyer des documents.
letter-reviewer-question-warning = Votre demande reste en attente jusqu’à votre réponse.
mail-kind-applicant-replied = Réponse d’un demandeur
letter-applicant-replied-subject = { $company } a répondu
letter-applicant-replied-heading = Un demandeur a répondu
letter-applicant-replied-lead = L’entreprise « { $company } » a répondu à une question de { $brand }.
letter-applicant-replied-action = Examiner la demande
letter-applicant-replied-note = La demande est de retour dans la file.
letter-applicant-replied-warning = Elle ne peut pas commander avant d’être approuvée.
mail-kind-application-assigned = Demande attribuée
letter-application-assigned-subject = Merci d’examiner { $company }
letter-application-assigned-heading = Une demande vous a été attribuée
letter-application-assigned-lead = Vous êtes désormais l’examinateur de « { $company } » chez { $brand }.
letter-application-assigned-action = Examiner la demande
letter-application-assigned-note = Vous recevrez un e-mail quand le demandeur répondra à une question.
letter-application-assigned-warning = Elle ne peut pas commander avant d’être approuvée.
mail-kind-vat-number-invalid = Numéro de TVA non valide
letter-vat-number-invalid-subject = Le numéro de TVA de { $company } n’est pas valide
letter-vat-number-invalid-heading = Le numéro de TVA d’un client n’est pas valide
letter-vat-number-invalid-lead = Selon VIES, le numéro de TVA de « { $company } » n’est pas valide.
letter-vat-number-invalid-action = Ouvrir ses réglages fiscaux
letter-vat-number-invalid-note = Demandez au client son numéro actuel.
letter-vat-number-invalid-warning = Ses exonérations restent en place tant que vous ne les modifiez pas.
