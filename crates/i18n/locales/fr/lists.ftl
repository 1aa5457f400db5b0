
## The menu
menu-open = Menu
menu-customers = Clients
menu-activity = Activité
menu-setup = Configuration
menu-waiting = { $count } en attente
nav-shop = Aller à la boutique

## The search box
search-label = Rechercher partout
search-title = Résultats pour « { $words } »
search-hint = Recherchez par nom, adresse e-mail, numéro de téléphone, numéro de compte, ville ou code postal.
search-nothing = Aucune entreprise, aucun utilisateur ni aucune demande ne correspond.
search-more = Voir tous les résultats

## Lists
list-total =
    { $count ->
        [one] { $count } résultat
       *[other] { $count } résultats
    }
list-total-more-than = Plus de { $count } résultats
filter-label = Filtres
filter-clear = Effacer les filtres
filter-chosen-actor = La personne choisie
field-actor = Effectué par
field-tag = Étiquette
column-about = Concerne
sort-name-descending = Nom, décroissant
sort-account-number = Numéro de compte
sort-account-number-descending = Numéro de compte, décroissant
locks-title = Adresses bloquées
locks-lead = Ces adresses sont bloquées après des codes ou des mots de passe incorrects. Ouvrez la page d’un utilisateur pour le débloquer. Une adresse sans compte se débloque d’elle-même.
locks-until = Bloquée jusqu’au
locks-none = Aucune adresse essayée récemment n’est bloquée.

## Acting on several rows
field-selection = Sélection
bulk-label = Pour les lignes sélectionnées
bulk-select = Sélectionner { $name }
bulk-select-all = Sélectionner toutes les lignes de cette page
bulk-selected = Sélection : { $count }
bulk-nothing = Aucune ligne n’est sélectionnée.
bulk-back = Retour à la liste
bulk-done =
    { $count ->
        [0] Rien n’a été modifié.
        [one] { $count } ligne a été traitée.
       *[other] { $count } lignes ont été traitées.
    }
bulk-refused = Rien n’a changé pour { $name } : { $reason }
bulk-no-effect = L’action ne s’y applique pas, ou ne changerait rien.
bulk-mailed =
    { $count ->
        [0] Aucun e-mail n’est envoyé.
        [one] Le motif est en cours d’envoi à { $count } administrateur.
       *[other] Le motif est en cours d’envoi à { $count } administrateurs.
    }
bulk-missing =
    { $count ->
        [one] { $count } ligne n’existe plus.
       *[other] { $count } lignes n’existent plus.
    }
bulk-do-assign-rep = Affecter un commercial
bulk-do-add-tags = Ajouter des étiquettes
bulk-do-remove-tags = Retirer des étiquettes
bulk-do-suspend = Suspendre
bulk-do-restore = Restaurer
bulk-do-unlock = Débloquer
bulk-do-resend-verification = Renvoyer la vérification
bulk-do-disable = Désactiver
bulk-do-enable = Activer
bulk-do-approve = Approuver
bulk-do-assign-registration = Affecter un commercial
bulk-lead-assign-rep = Ce commercial remplace celui de chaque entreprise. Ne choisissez personne pour les laisser sans commercial.
bulk-lead-add-tags = Les entreprises conservent leurs étiquettes actuelles.
bulk-lead-remove-tags = Les entreprises conservent leurs autres étiquettes.
bulk-lead-suspend = Leurs membres perdront immédiatement leur accès, y compris dans une boutique connectée. Vous pourrez les restaurer plus tard.
bulk-lead-restore = Leurs membres retrouveront leur accès.
bulk-lead-unlock = Leurs blocages et leurs limites d’envoi seront levés.
bulk-lead-resend-verification = Les personnes qui n’ont pas vérifié leur adresse recevront un nouveau lien.
bulk-lead-disable = Ces personnes seront déconnectées et ne pourront ni commander ni se connecter tant que vous n’aurez pas réactivé leur compte. Les invitations qu’elles ont envoyées seront annulées.
bulk-lead-enable = Ces personnes pourront de nouveau se connecter.
bulk-lead-approve = Chaque demande deviendra une entreprise avec les conditions de paiement souhaitées, et le demandeur en sera informé.
bulk-lead-assign-registration = Le commercial verra ces demandes et deviendra celui des entreprises approuvées.
problem-too-many = Le champ « { $field } » ne doit pas dépasser { $max } éléments.
