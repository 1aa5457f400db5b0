
## Asking to join an existing company

register-join = Demander à rejoindre
register-join-offer = Vous travaillez pour cette entreprise ?
join-lead = Si votre entreprise est déjà cliente, ses administrateurs peuvent vous admettre.
join-confirm-lead = Les administrateurs de { $company } verront votre nom, { $name }, et votre adresse, { $email }.
join-confirm = Envoyer ma demande
notice-join-link-sent = Nous envoyons un lien à { $email }. Ouvrez-le pour transmettre votre demande.
join-asked-sent = Votre demande est transmise. Nous vous écrirons la réponse.
join-asked-waiting = Votre demande précédente attend toujours une réponse.
join-asked-declined = Votre demande précédente a été refusée ; celle-ci n’a donc pas été transmise. Demandez à un collègue de vous inviter.
join-asked-member = Vous êtes déjà membre de cette entreprise.
join-requests = Demandes d’adhésion
join-requests-lead = Chacun a confirmé son adresse e-mail. Tout le monde peut demander : n’approuvez que des personnes connues.
join-approve-lead = { $email } devient membre avec ce rôle.
join-waiting = En attente de réponse
join-decline = Refuser
join-declined = Refusée
ask-decline-join = Refuser la demande de { $email } ? La personne en sera informée, sans savoir par qui.
notice-join-approved = { $name } est désormais membre.
notice-join-declined = La demande est refusée.
rule-inactive-asker = Le compte de cette personne est désactivé ou supprimé ; elle ne peut donc pas rejoindre l’entreprise.
rule-join-inactive-company = Cette entreprise est suspendue ou archivée. Rétablissez-la avant d’y ajouter quelqu’un.
event-join-link-request = Lien de demande d’adhésion
event-join-requested = Adhésion demandée
event-join-declined = Demande d’adhésion refusée

## Mails

mail-kind-join-link = Lien de demande d’adhésion
letter-join-link-subject = Confirmez votre demande chez { $brand }
letter-join-link-heading = Confirmez votre demande d’adhésion
letter-join-link-lead = Quelqu’un a demandé à rejoindre une entreprise chez { $brand } avec cette adresse e-mail.
letter-join-link-action = Voir la demande
letter-join-link-note = Le lien est valable { $lifetime }.
letter-join-link-warning = Si ce n’était pas vous, ignorez cet e-mail. L’entreprise n’en saura rien sans votre confirmation.
mail-kind-join-requested = Demande d’adhésion
letter-join-requested-subject = Quelqu’un demande à rejoindre { $company }
letter-join-requested-heading = Une demande d’adhésion vous attend
letter-join-requested-lead = { $email } demande à rejoindre { $company } chez { $brand }.
letter-join-requested-action = Approuver ou refuser
letter-join-requested-note = Cette personne ne voit rien de l’entreprise avant votre approbation.
letter-join-requested-warning = Tout le monde peut demander. N’approuvez que des personnes connues, car les membres peuvent commander pour l’entreprise.
mail-kind-join-approved = Demande d’adhésion approuvée
letter-join-approved-subject = Vous avez rejoint { $company } chez { $brand }
letter-join-approved-heading = Votre demande est approuvée
letter-join-approved-lead = Vous êtes désormais membre de { $company } chez { $brand }.
letter-join-approved-action = Se connecter
letter-join-approved-note = Connectez-vous avec cette adresse e-mail.
letter-join-approved-warning = Si vous n’avez rien demandé, veuillez nous contacter.
mail-kind-join-declined = Demande d’adhésion refusée
letter-join-declined-subject = Votre demande chez { $brand }
letter-join-declined-heading = Votre demande a été refusée
letter-join-declined-lead = Votre demande pour rejoindre { $company } chez { $brand } a été refusée.
letter-join-declined-note = Si vous y travaillez, demandez à un collègue de vous inviter.
letter-join-declined-warning = Si votre entreprise porte seulement le même nom, inscrivez-la en ajoutant sa ville au nom.
