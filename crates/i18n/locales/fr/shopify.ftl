## The admin's page

shopify-title = Shopify
shopify-connection = Connexion
shopify-standalone = Aucune boutique n’est connectée : le portail fonctionne de façon autonome. Dès que vous en connecterez une, toutes les entreprises y seront envoyées.
shopify-shop = Boutique
shopify-status = Statut
shopify-up = Connectée
shopify-paused = En pause
shopify-unchecked = Pas encore vérifiée
shopify-paused-lead = La synchronisation est en pause. { $reason } Rien n’est perdu : les modifications restent en attente et seront envoyées dès que la boutique répondra.
shopify-version = Version de l’API
shopify-other-version = Shopify répond avec la version { $served } de l’API au lieu de { $asked }. Mettez à jour Anteroom.
shopify-legacy-accounts = La boutique utilise les anciens comptes clients, qui ne permettent pas aux acheteurs B2B de se connecter. Mettez-les à niveau dans Shopify, sous Paramètres > Comptes clients.
shopify-no-customer = La boutique n’a pas encore de client : l’accès de l’application aux noms et aux adresses e-mail n’a donc pas pu être testé. Ajoutez un client et vérifiez à nouveau.
shopify-checked = Dernière vérification
shopify-check = Vérifier maintenant
shopify-compared = Dernière comparaison
shopify-never = Jamais
shopify-retry = Relancer
shopify-resync = Resynchroniser
shopify-open = Ouvrir dans Shopify
shopify-more-reasons = Et { $count } de plus, qui apparaîtront ici une fois ceux-ci corrigés.
ask-resync = Renvoyer l’entreprise { $company } à Shopify telle qu’elle figure dans le portail ? Si elle n’y est pas encore, elle sera créée même si une autre porte le même nom.
notice-sync-queued = L’entreprise est en attente de synchronisation.
notice-shopify-up = La boutique répond et l’application dispose des accès nécessaires.

sync-state-not-connected = Non connectée
sync-state-waiting = En attente
sync-state-synced = Synchronisée
sync-state-conflict = Conflit
sync-state-failed = En échec

attention-sync-paused = La synchronisation avec Shopify est en pause
attention-sync-conflict = { $count ->
    [one] { $count } entreprise est en conflit avec Shopify
   *[other] { $count } entreprises sont en conflit avec Shopify
}
attention-sync-failed = { $count ->
    [one] { $count } entreprise n’a pas pu être synchronisée
   *[other] { $count } entreprises n’ont pas pu être synchronisées
}

## Why syncing is paused

trouble-bad-token = Shopify n’accepte pas le jeton d’accès. Vérifiez que l’application est installée et que le jeton est à jour.
trouble-bad-credentials = Shopify n’accepte pas l’ID client et le secret ({ $detail }).
trouble-shop-not-permitted = L’application et la boutique appartiennent à des organisations différentes : les identifiants client ne peuvent pas être utilisés. Créez l’application dans l’organisation de la boutique.
trouble-not-installed = L’application n’est pas installée sur cette boutique. Installez-la depuis le Dev Dashboard de Shopify.
trouble-access-denied = Shopify refuse l’accès à l’application ({ $detail }). Vérifiez ses portées d’accès (scopes) et son accès aux données clients.
trouble-frozen = La boutique est gelée, généralement en raison d’une facture impayée.
trouble-locked = Shopify a verrouillé la boutique. Contactez l’assistance Shopify.
trouble-no-such-shop = Il n’y a pas de boutique à cette adresse. Utilisez son domaine myshopify.com.
trouble-missing-scope = Il manque à l’application la portée d’accès { $detail }. Ajoutez-la, puis approuvez la modification dans la boutique.
trouble-other-shop = Ce portail se synchronise avec { $detail }, mais les paramètres désignent une autre boutique. Corrigez-les, ou exécutez `anteroom shopify switch` pour envoyer toutes les entreprises à la nouvelle boutique.
trouble-unreachable = La boutique est injoignable : { $detail }.

webhooks-subscribed = Les modifications faites dans Shopify arrivent par webhook, ou au plus tard sous { $pass }.
webhooks-no-secret = Les modifications faites dans Shopify arrivent sous { $pass }. Les webhooks nécessitent le secret client de l’application, saisi dans cet espace ou défini dans ANTEROOM_SHOPIFY__CLIENT_SECRET.
webhooks-no-public-url = Les modifications faites dans Shopify arrivent sous { $pass }. Les webhooks nécessitent une adresse https publique dans ANTEROOM_PUBLIC_URL.
webhooks-failed = Les modifications faites dans Shopify arrivent sous { $pass }. L’abonnement aux webhooks a échoué : { $detail }.

## What is out of step. $subject is a person or a location; $detail is mostly Shopify's own words.

snag-interrupted = La dernière tentative a été interrompue : { $detail }.
snag-deleted-in-shopify = L’entreprise a été supprimée dans Shopify, et donc archivée ici. Si vous la restaurez, elle y sera recréée.
snag-name-taken = Shopify a déjà une autre entreprise de ce nom. Renommez l’une des deux, ou resynchronisez pour créer celle-ci en plus.
snag-company-refused = Shopify refuse l’entreprise : { $detail }
snag-location-refused = Shopify refuse l’établissement { $subject } : { $detail }
snag-shipping-refused = Shopify refuse l’adresse de livraison de l’établissement { $subject } : { $detail }
snag-billing-refused = Shopify refuse l’adresse de facturation de l’établissement { $subject } : { $detail }
snag-terms-refused = Shopify refuse les conditions de paiement de l’établissement { $subject } : { $detail }
snag-terms-unknown = La boutique ne propose pas les conditions de paiement de l’établissement { $subject }. Choisissez-en d’autres.
snag-location-kept = Shopify conserve un établissement qui a été retiré ici ({ $detail }). Une resynchronisation le rétablit dans le portail.
snag-contact-elsewhere = { $subject } est un contact de l’entreprise { $detail } dans Shopify, qui n’autorise qu’une entreprise par client. Cette personne reste membre ici. Pour qu’elle puisse commander pour cette entreprise, retirez-la de l’entreprise { $detail }, ici ou dans Shopify, puis relancez. Un administrateur d’entreprise doit être retiré ici. Pour qu’elle commande pour les deux, ajoutez-la à cette entreprise avec une autre adresse e-mail.
snag-address-in-use = { $subject } est l’adresse d’un autre client dans Shopify. Donnez-y une autre adresse à ce client et relancez, ou modifiez ici l’adresse de ce membre.
snag-contact-refused = Shopify refuse le contact { $subject } : { $detail }
snag-role-refused = Shopify refuse un rôle pour { $subject } : { $detail }
snag-revocation-refused = Shopify refuse de révoquer un rôle : { $detail } Retirez le rôle dans Shopify, puis relancez.
snag-admin-removed = Le contact { $subject } a été retiré dans Shopify, mais reste ici administrateur de cette entreprise. Retirez-le ici aussi, ou resynchronisez pour le rajouter dans Shopify.
snag-contact-left-out = Le client Shopify { $detail } n’est pas membre ici : son adresse e-mail est absente, ou appartient à un administrateur du portail, à un utilisateur supprimé ou à un autre contact.

## What a company is told

store-shipping-refused = Notre boutique n’a pas pu accepter l’adresse de livraison de l’établissement { $location }. Veuillez la corriger. Motif : { $detail }
store-billing-refused = Notre boutique n’a pas pu accepter l’adresse de facturation de l’établissement { $location }. Veuillez la corriger. Motif : { $detail }
store-correct = Corriger l’adresse
store-cannot-order = Ne peut pas commander
store-contact-elsewhere = Dans notre boutique, cette adresse appartient à une autre entreprise. Invitez cette personne avec une autre adresse, ou demandez-nous de transférer celle-ci.
locations-archived = Établissements archivés
locations-archived-lead = Ces établissements ont été supprimés dans la boutique. Si vous en restaurez un, il y est renvoyé ; ses membres n’y sont pas réaffectés.
notice-location-restored = L’établissement a été restauré.

## Revoking roles. The first four follow a question, when a store is connected.

revocation-company = Leurs rôles dans Shopify seront révoqués à la prochaine synchronisation ; d’ici là, ils peuvent encore y commander. Restaurer l’entreprise leur rend ces rôles.
revocation-disable = Ses rôles dans Shopify seront révoqués à la prochaine synchronisation ; d’ici là, elle peut encore y commander. Réactiver son compte lui rend ces rôles.
revocation-delete = La prochaine synchronisation retirera cette personne de son entreprise dans Shopify ; d’ici là, elle peut encore y commander. Restaurer son compte l’y rajoute avec les mêmes rôles.
revocation-erase = La prochaine synchronisation retirera cette personne de son entreprise dans Shopify. Son profil client et ses commandes y seront conservés.
revocation-pending = Rôles pas encore révoqués
revocation-pending-company = Certains rôles ne sont pas encore révoqués dans Shopify : des personnes qui ont perdu leur accès ici pourraient encore y commander.
revocation-pending-user = Les rôles de cet utilisateur ne sont pas encore révoqués dans Shopify : il pourrait encore y commander. La page Shopify indique l’état de la synchronisation.
attention-revocations = { $count ->
    [one] { $count } entreprise a des rôles qui ne sont pas encore révoqués dans Shopify
   *[other] { $count } entreprises ont des rôles qui ne sont pas encore révoqués dans Shopify
}

## Payment terms and the store's limits

terms-pay-at-checkout = Paiement à la commande
attention-unreviewed-credit = Toute personne qui s’inscrit peut choisir un paiement différé et commander dans Shopify sans contrôle. Activez l’approbation sous « Paramètres » pour approuver d’abord chaque entreprise.
problem-location-full = L’établissement { $location } est complet : la boutique autorise 50 membres par établissement, et les administrateurs d’entreprise comptent dans chacun. Retirez d’abord quelqu’un de cet établissement.
rule-location-full = Un établissement de cette invitation compte déjà les 50 membres que la boutique autorise. Demandez à l’entreprise de libérer une place, puis acceptez à nouveau.
