
## The company page of the admin panel
ordering-title = L’entreprise peut-elle commander ?
ordering-yes = Oui. L’entreprise est active, figure dans votre boutique et compte une personne qui peut commander.
ordering-suspended = Non. L’entreprise est suspendue : ses membres ne peuvent pas l’utiliser.
ordering-reason = Motif : { $reason }
ordering-archived = Non. L’entreprise est archivée : ses membres ne la voient plus.
ordering-no-buyer = Non. Elle n’a aucun membre actif et vérifié ayant un établissement pour lequel commander.
ordering-no-address = Un établissement n’a pas encore d’adresse de livraison.
ordering-no-store = Pas par ce portail, car aucune boutique Shopify n’est connectée.
ordering-not-in-store = Non. L’entreprise ne figure pas dans votre boutique Shopify. La section Shopify ci-dessous en donne la raison.
ordering-no-contact-in-store = Non. Aucun de ses membres n’est encore un contact de l’entreprise dans votre boutique Shopify.
ordering-sync-paused = La synchronisation avec Shopify est en pause : les modifications récentes ne sont pas parvenues à la boutique.
ordering-sync-trouble = Une partie des données n’a pas pu être synchronisée : certains membres risquent de ne pas pouvoir commander. La section Shopify ci-dessous en donne la raison.
account-title = Compte
account-edit = Modifier le compte
account-lead = Les membres de l’entreprise voient le numéro de compte et le commercial, mais pas les étiquettes.
account-number-hint = Le numéro que vous attribuez à ce client. Deux entreprises ne peuvent pas avoir le même.
account-tags-hint = Séparez les étiquettes par des virgules.
account-timeline = Historique
account-all-activity = Tout voir
account-see-all = Tout voir ({ $count })
field-account-number = Numéro de compte
field-tags = Étiquettes
field-rep = Commercial
problem-account-number-taken = Une autre entreprise a ce numéro de compte.
problem-tag-too-long = Une étiquette ne doit pas dépasser { $max } caractères.
problem-no-such-rep = Le commercial doit être actif et avoir le rôle Propriétaire, Responsable ou Commercial.
rep-none = Aucun commercial
rep-title = Qui s’en occupe
rep-assign = Affecter un commercial
rep-application-lead = Le commercial voit cette demande et, une fois celle-ci approuvée, devient le commercial de l’entreprise.
rep-yours = Votre contact chez { $brand }
approval-open-company = Voir l’entreprise
terms-set-all = Appliquer à tous les établissements
locations-count =
    { $count ->
        [one] { $count } établissement
       *[other] { $count } établissements
    }
notice-terms-set =
    { $count ->
        [0] Tous les établissements avaient déjà ces conditions.
        [one] Les conditions ont été modifiées pour { $count } établissement.
       *[other] Les conditions ont été modifiées pour { $count } établissements.
    }
event-account-number-changed = Numéro de compte modifié
event-tags-changed = Étiquettes modifiées
event-rep-changed = Commercial modifié
event-registration-assigned = Demande affectée

## Notes
notes-title = Notes
notes-heading = Notes internes
notes-lead = Seul votre personnel les voit.
notes-add = Ajouter une note
notes-all = Voir toutes les notes
field-text = Note
ask-delete-note = Supprimer cette note ? Cette action est irréversible.
notice-note-added = La note a été ajoutée.
notice-note-deleted = La note a été supprimée.
event-note-added = Note ajoutée
event-note-deleted = Note supprimée

## Suspending
suspend-title = Suspendre l’entreprise
suspend-reason-hint = Seul votre personnel le voit, sauf si vous le faites envoyer par e-mail.
field-notify = Envoyer le motif par e-mail aux administrateurs de l’entreprise
notice-suspended =
    { $count ->
        [0] L’entreprise a été suspendue. Aucun e-mail n’est envoyé.
        [one] L’entreprise a été suspendue. Le motif est en cours d’envoi à { $count } administrateur.
       *[other] L’entreprise a été suspendue. Le motif est en cours d’envoi à { $count } administrateurs.
    }
event-suspension-reason-given = Motif de la suspension
mail-kind-company-suspended = Entreprise suspendue
letter-company-suspended-subject = L’entreprise { $company } est suspendue chez { $brand }
letter-company-suspended-heading = Le compte de votre entreprise est suspendu
letter-company-suspended-lead = { $brand } a suspendu le compte de l’entreprise { $company }. Motif : { $reason }
letter-company-suspended-note = Tant qu’il n’est pas restauré, personne ne peut commander pour l’entreprise ni ouvrir ses pages.
letter-company-suspended-warning = Pour toute question, contactez-nous.

## Many locations and people
locations-yours = L’un de vos établissements
billing-title = Adresse de facturation commune
billing-lead = Les nouveaux établissements reçoivent cette adresse. Pour la changer partout, modifiez un établissement, puis partagez son adresse de facturation.
billing-share = Partager l’adresse de facturation
billing-apply = Appliquer à tous les établissements
billing-stop = Ne plus partager
field-location-id = Établissement
field-location-ids = Établissements
field-is-main-contact = Contact principal
ask-share-billing = Donner à tous les établissements l’adresse de facturation de l’établissement { $location } ? Elle remplacera la leur.
ask-apply-billing = Donner cette adresse de facturation à tous les établissements ? Elle remplacera la leur.
notice-billing-shared = Tous les établissements ont désormais cette adresse de facturation.
rule-invitation-to-inactive-company = Personne ne peut rejoindre une entreprise suspendue ou archivée. Restaurez-la avant d’inviter quelqu’un.
rule-no-billing-address = Cet établissement n’a pas d’adresse de facturation à partager.
event-billing-address-shared = Adresse de facturation partagée
event-billing-address-unshared = Fin du partage de l’adresse de facturation
field-all-locations = Tous les établissements
team-all-locations = Tous les établissements, y compris ceux ajoutés plus tard
team-more-locations =
    { $count ->
        [one] { $names } et { $count } autre
       *[other] { $names } et { $count } autres
    }
picker-search = Rechercher un établissement
picker-find = Rechercher
picker-hint = Recherchez par nom, ville ou code postal. Ce que vous avez coché reste coché.
picker-more = Seuls les { $count } premiers sont affichés : recherchez les autres. Ce que vous avez coché reste coché, et un membre conserve les établissements non affichés.
invite-many-title = Inviter plusieurs personnes à la fois
invite-many-hint = Collez jusqu’à { $max } adresses, depuis un tableur ou un e-mail. Tout le monde reçoit le même rôle et les mêmes établissements.
invite-many-send = Envoyer les invitations
invite-many-sent =
    { $count ->
        [0] Aucune invitation n’a été envoyée.
        [one] { $count } invitation est en cours d’envoi.
       *[other] { $count } invitations sont en cours d’envoi.
    }
invite-many-skipped = Personnes ignorées, car déjà membres ou déjà invitées ({ $count }) : { $addresses }.
invite-many-postponed = La limite d’invitations a empêché l’envoi des autres ({ $count }). Elles restent dans le formulaire, et vous pourrez les envoyer dans { $wait }.
field-emails = Adresses e-mail
problem-not-addresses = Rien n’a été envoyé, car ce ne sont pas des adresses e-mail : { $entries }
