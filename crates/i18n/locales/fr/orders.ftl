## Amounts. The currency is a code, such as USD.

money = { $amount } { $currency }
field-amount = Montant
field-currency = Devise
problem-malformed-amount = Le champ « { $field } » doit contenir un montant, comme 2500 ou 2500,50.
problem-zero-amount = Le champ « { $field } » doit être supérieur à zéro.
problem-unknown-currency = Le champ « { $field } » doit contenir un code de devise, comme USD ou EUR.
role-finance = Comptable

## Going to the store

order-now = Commander
order-which-location = Pour quel établissement commandez-vous ?
order-choose = Commander
order-for = Commander pour { $location }
order-location-unavailable = Pas encore accessible pour vous dans la boutique
order-location-gone = Vous ne pouvez pas commander pour cet établissement pour le moment.
order-back = Retour à la vue d’ensemble
order-demo = Ceci est une démo, et aucune boutique n’est connectée. Lorsqu’il y en a une, ce bouton l’ouvre.
order-obstacle-no-store = Aucune boutique n’est connectée à ce portail : vous ne pouvez pas commander d’ici.
order-obstacle-staff = Le personnel ne peut pas ouvrir la boutique en tant qu’acheteur.
order-obstacle-finance = Chez { $company }, vous avez le rôle « Comptable ». Vous pouvez consulter les commandes et les soldes, mais pas commander.
order-obstacle-no-location = Vous n’avez aucun établissement pour lequel commander. Demandez à un administrateur de l’entreprise { $company } de vous en attribuer un.
order-obstacle-waiting = Votre compte pour { $company } est en cours de création dans la boutique. Cela prend généralement moins d’une minute.
order-obstacle-other-company = Dans la boutique, votre adresse e-mail est rattachée à une autre entreprise, et elle ne peut l’être qu’à une seule. Pour commander pour { $company }, demandez à un administrateur de vous inviter avec une seconde adresse, ou contactez-nous.
order-obstacle-no-role = La boutique ne vous permet pas de commander ici pour { $company } pour le moment. Veuillez nous contacter.
rule-store-silent = La boutique ne répond pas pour le moment. Veuillez réessayer dans quelques minutes.

## Why orders or figures cannot be shown

gap-no-store = Aucune boutique n’est connectée : il n’y a pas de commandes à afficher.
gap-no-orders = La boutique ne communique pas ses commandes à ce portail.
gap-loading = Les commandes sont en cours de récupération depuis la boutique. Les totaux s’afficheront une fois toutes les commandes reçues.
gap-no-history = Aucun total n’est affiché, car la boutique ne communique que les commandes des 60 derniers jours, et un total sans les plus anciennes pourrait être sous-évalué.
gap-no-terms = Aucun solde n’est affiché, car la boutique ne communique pas les échéances de paiement.
gap-remedy = Dans Shopify, donnez l’autorisation { $scope } à l’application.
orders-stale = La boutique n’a pas pu être jointe : il peut manquer ici des modifications faites depuis le { $when }.

## Orders

nav-orders = Commandes
orders-recent = Commandes récentes
orders-all = Toutes les commandes
orders-none = Aucune commande pour l’instant.
orders-own-only = Vous voyez les commandes que vous avez passées vous-même.
order-filter-awaiting-review = En attente de vérification
order-filter-unpaid = Non réglées
order-filter-overdue = En retard de paiement
order-filter-settled = Soldées
order-filter-cancelled = Annulées
order-column = Commande
order-title = Commande { $name }
order-date = Date
order-po = Bon de commande { $number }
order-po-number = N° de bon de commande
order-buyer = Passée par
order-payment = Paiement
order-delivery = Livraison
order-due = Échéance le { $date }
order-outstanding = Reste à payer
order-refund-due = Remboursement dû
order-item = Article
order-quantity = Quantité
order-ordered = Qté commandée : { $count }
order-price = Prix unitaire
order-discount = Remise
order-subtotal = Sous-total
order-shipping = Frais de port
order-tax = Taxes
order-tax-included = Dont taxes
order-total = Total
order-refunded = Remboursé
order-no-lines = La boutique ne fournit pas les articles de cette commande pour le moment.
order-pay = Payer
order-again = Commander à nouveau
order-again-impossible = Les produits de cette commande ne peuvent pas être ajoutés au panier depuis cette page.
order-status-placed = Passée
order-status-cancelled = Annulée
order-status-test = Commande test
order-status-awaiting-review = En attente de vérification
order-status-invoice-sent = Facture envoyée
order-about-cancelled = Cette commande a été annulée. Elle ne compte ni dans le solde ni dans un budget.
order-about-test = Il s’agit d’une commande test. Elle ne compte ni dans le solde ni dans un budget.
order-about-awaiting-review = Cette commande attend la vérification du vendeur. Tant qu’elle n’est pas confirmée, elle ne compte ni dans le solde ni dans un budget.
order-about-invoice-sent = Le vendeur a envoyé par e-mail une facture avec un lien pour finaliser cette commande. Tant qu’elle n’est pas finalisée, elle ne compte ni dans le solde ni dans un budget.
payment-status-pending = Non réglée
payment-status-authorized = Paiement autorisé
payment-status-partially-paid = Partiellement réglée
payment-status-paid = Réglée
payment-status-partially-refunded = Partiellement remboursée
payment-status-refunded = Remboursée
payment-status-voided = Paiement annulé
payment-status-expired = Paiement expiré
delivery-status-unfulfilled = Non expédiée
delivery-status-in-progress = En préparation
delivery-status-on-hold = En suspens
delivery-status-partially-fulfilled = Partiellement expédiée
delivery-status-fulfilled = Expédiée
shipment-title = Expéditions
shipment-shipped = Expédiée le { $date }
shipment-expected = Livraison prévue le { $date }
shipment-delivered = Livrée le { $date }
shipment-track = Suivre cette expédition

## The balance

nav-balance = Solde
balance-open = Restant dû
balance-overdue = En retard
balance-next = Prochaine échéance
balance-next-on = Prochaine échéance, le { $date }
balance-nothing = Aucun montant n’est dû.
balance-in-credit = Un montant négatif correspond à un remboursement qui reste à verser.
balance-by-location = Par établissement
balance-other-location = Autre établissement
balance-details = Détails et relevé de compte
statement-title = Relevé de compte
statement-lead = Montants restant dus à { $brand } au { $date }
statement-due = Échéance
statement-no-date = Sans échéance
statement-print = Imprimer
statement-part = Cette page présente { $shown } des { $count } montants restant dus. Les totaux et l’export les incluent tous.

## Budgets and credit limits

nav-budgets = Budgets
budgets-lead = Un budget comptabilise les commandes qu’un établissement passe au cours d’un mois, d’un trimestre ou d’une année civile, frais de port et taxes compris.
budgets-none = Aucun établissement n’a de budget.
budgets-none-own = Aucun de vos établissements n’a de budget.
budgets-all = Tous les budgets
budget-title = Budget
budget-none = Cet établissement n’a pas de budget.
budget-set = Définir un budget
budget-change = Modifier le budget
budget-remove = Supprimer le budget
budget-remove-ask = Supprimer le budget de { $location } ? Il ne déclenchera plus d’e-mail et ne retiendra plus de commande.
budget-form-lead = Les administrateurs de l’entreprise reçoivent un e-mail lorsque 80 % puis 100 % du budget sont consommés.
field-period = Période
budget-period-monthly = Mensuel
budget-period-quarterly = Trimestriel
budget-period-yearly = Annuel
budget-until = { $period }, jusqu’au { $date }
budget-currency-hint = Un code, comme USD ou EUR.
field-hold-orders = Soumettre les nouvelles commandes à vérification une fois le budget dépassé
budget-hold-hint = Elles sont alors transmises au vendeur pour vérification, jusqu’au début de la période suivante. Cela vaut à partir de la commande suivante : celle qui fait dépasser le budget ne peut pas être retenue.
budget-holds = en cas de dépassement, la commande suivante est soumise à vérification
notice-budget-set = Le budget a été enregistré.
notice-budget-removed = Le budget a été supprimé.
meter-used = { $used } sur { $limit }
meter-left = Reste { $amount }
meter-over = Dépassement de { $amount }
meter-partial = Les commandes dans une autre devise ne sont pas comptées.
meter-converted = Les commandes dans une autre devise sont comptées au taux de change de la boutique.
chart-caption = Dépenses cumulées sur cette période, en { $currency }
chart-spent = Dépensé
chart-over = Dépassement
credit-title = Limite de crédit
credit-lead = Tant que le solde dû dépasse la limite, les nouvelles commandes sont transmises au vendeur pour vérification. Cela vaut à partir de la commande suivante : celle qui fait dépasser la limite ne peut pas être retenue.
credit-none = Cette entreprise n’a pas de limite de crédit.
credit-set = Définir une limite de crédit
credit-change = Modifier la limite
credit-remove = Supprimer la limite
credit-remove-ask = Supprimer la limite de crédit ? Le solde dû, quel que soit son montant, ne retiendra plus de commande.
credit-no-effect = Tant que le solde n’est pas disponible, la limite ne retient aucune commande.
notice-credit-limit-set = La limite de crédit a été enregistrée.
notice-credit-limit-removed = La limite de crédit a été supprimée.
hold-credit = Le solde dû dépasse la limite de crédit : les nouvelles commandes sont transmises au vendeur pour vérification.
hold-budget = Budget dépassé : { $locations }. Les nouvelles commandes qui en proviennent sont transmises au vendeur pour vérification.
hold-not-in-store = La boutique ne l’a pas encore confirmé.

letter-budget-nearly-spent-subject = { $location } a consommé 80 % de son budget chez { $brand }
letter-budget-nearly-spent-heading = Un budget est presque épuisé
letter-budget-nearly-spent-lead = L’établissement { $location } ({ $company }) a commandé pour { $spent } sur un budget de { $budget }.
letter-budget-nearly-spent-holds = Une fois le budget dépassé, ses nouvelles commandes seront transmises à { $brand } pour vérification.
letter-budget-nearly-spent-action = Voir le budget
letter-budget-nearly-spent-note = Ce budget court jusqu’au { $date }.
letter-budget-nearly-spent-warning = Vous recevez cet e-mail en tant qu’administrateur de l’entreprise { $company }.
letter-budget-spent-subject = { $location } a consommé tout son budget chez { $brand }
letter-budget-spent-heading = Un budget est épuisé
letter-budget-spent-lead = L’établissement { $location } ({ $company }) a commandé pour { $spent }, alors que son budget est de { $budget }.
letter-budget-spent-holds = Tant que le budget est dépassé, ses nouvelles commandes sont transmises à { $brand } pour vérification.
letter-budget-spent-action = Voir le budget
letter-budget-spent-note = Ce budget court jusqu’au { $date }.
letter-budget-spent-warning = Vous recevez cet e-mail en tant qu’administrateur de l’entreprise { $company }.
mail-kind-budget-nearly-spent = Budget à 80 %
mail-kind-budget-spent = Budget à 100 %

event-budget-set = Budget défini
event-budget-removed = Budget supprimé
event-credit-limit-set = Limite de crédit définie
event-credit-limit-removed = Limite de crédit supprimée
event-orders-held = Nouvelles commandes soumises à vérification
event-orders-released = Fin de la vérification des nouvelles commandes

## The Shopify page

mirror-off = Les acheteurs ne voient ni commandes, ni soldes, ni budgets, car l’application n’est pas autorisée à lire les commandes de la boutique.
mirror-orders =
    { $count ->
        [one] { $count } commande a été récupérée.
       *[other] { $count } commandes ont été récupérées.
    }
mirror-orders-more = Plus de { $count } commandes ont été récupérées.
mirror-loading = Entreprises traitées par le premier chargement : { $done } sur { $total }.
mirror-compared = La dernière comparaison avec la boutique date du { $when }.
mirror-trouble = La récupération des commandes a été interrompue et sera relancée automatiquement : { $reason }
mirror-scopes = Il manque ces autorisations à l’application. Ajoutez-les dans Shopify, puis vérifiez la connexion ici.
mirror-scope-read-orders = pour afficher les commandes et les budgets mensuels
mirror-scope-read-all-orders = pour les commandes de plus de 60 jours, nécessaires aux soldes, aux limites de crédit et aux budgets de plus longue durée. Shopify l’accorde sur demande
mirror-scope-read-payment-terms = pour les échéances, nécessaires aux soldes et aux limites de crédit
mirror-scope-read-draft-orders = pour afficher les commandes qui attendent votre vérification
mirror-scope-read-products = pour « Commander à nouveau »
