
## Approving

approval-with-preset = Approuver comme { $preset }
approval-adjust = Ajuster
approval-other-settings = Approuver avec d’autres réglages
approval-requested = Le demandeur souhaite : { $terms }.
approval-into = Ajouter plutôt à une entreprise existante
approval-into-hint = Son nom complet. Le demandeur en devient membre, et aucune entreprise n’est créée.
approval-into-submit = Ajouter à cette entreprise
field-add-location = Ajouter l’établissement de la demande
approval-add-location-hint = Sinon, la personne reçoit l’établissement de même adresse, ou à défaut le premier.
notice-merged = Le demandeur est désormais membre de cette entreprise, et en est informé.
event-registration-merged = Approuvée dans une entreprise existante
event-rule-applied = Approuvée par une règle
mail-kind-added-to-company = Ajout à une entreprise
letter-added-to-company-subject = Vous avez rejoint { $company } chez { $brand }
letter-added-to-company-heading = Votre demande est approuvée
letter-added-to-company-lead = { $company } avait déjà un compte chez { $brand } ; nous vous y avons donc ajouté.
letter-added-to-company-action = Se connecter
letter-added-to-company-note = Les administrateurs de l’entreprise décident de votre rôle et de vos établissements.
letter-added-to-company-warning = Si vous ne travaillez pas pour cette entreprise, veuillez nous contacter.

## Presets and rules

nav-presets = Profils d’approbation
presets-lead = Un profil approuve une demande en un clic, avec ses conditions, ses prix et sa fiscalité. Les règles sont essayées de haut en bas.
presets-approval-off = L’approbation est désactivée dans les paramètres ; les nouvelles entreprises ne reçoivent donc aucun profil.
presets-new = Ajouter un profil
presets-none = Il n’y a pas encore de profil.
presets-edit-lead = Les entreprises déjà approuvées gardent leurs réglages.
presets-no-rule = Aucune
presets-certificate-hint = Accorde l’exonération de revendeur de chaque État pour lequel le demandeur a un certificat. Une règle ne le fait jamais, car personne n’a lu le fichier.
presets-has-rule = Approuver automatiquement avec ce profil
presets-rule-hint = Si tout ce qui suit est vrai. Une demande qui a un doublon probable vous attend toujours.
presets-rule-countries = Les deux adresses sont en
presets-rule-answer = Le demandeur a répondu
field-preset = Profil
field-presets = Profils
field-rule = Règle
field-valid-vat-number = VIES confirme le numéro de TVA
field-exempt-by-certificate = Exonérer selon le certificat
ask-delete-preset = Supprimer le profil « { $preset } » ? Les entreprises approuvées avec lui gardent leurs réglages.
notice-preset-deleted = Le profil est supprimé.
problem-no-condition = Une règle exige au moins une condition. Sans cela, elle approuverait tout le monde.
event-preset-saved = Profil d’approbation enregistré
event-preset-deleted = Profil d’approbation supprimé

## Prices, tax and checkout

commerce-title = Prix, taxes et paiement
commerce-settings = Réglages
commerce-answers = Réponses au formulaire d’inscription
commerce-defaults = Valeurs par défaut de la boutique
commerce-edit = Modifier prix, taxes ou paiement
commerce-lead-all = Ce que vous modifiez ici l’est pour chaque établissement. Les nouveaux reprennent les réglages du premier.
commerce-lead-one = Seulement pour { $location }.
commerce-differing = Ce sont les réglages de { $location }. Établissements avec d’autres réglages : { $count }.
commerce-market = { $name } (marché B2B)
commerce-reseller = Revendeur : { $state }
commerce-reverse-charge = Autoliquidation (UE)
commerce-deposit = Acompte de { $percent } %
commerce-catalog-none = Aucun
commerce-catalog-hint = Les catalogues attribués dans Shopify restent en place, et n’apparaissent pas ici.
commerce-catalog-standalone = Connectez une boutique Shopify pour choisir l’un de ses catalogues.
commerce-catalog-unknown = La boutique n’a pas encore fourni ses catalogues. Rechargez la page dans un instant.
commerce-catalog-scopes = Pour proposer tous les catalogues et marchés B2B, donnez ces autorisations à l’application Shopify : { $scopes }.
commerce-catalog-empty = La boutique n’a ni catalogue actif ni marché B2B pour des établissements choisis.
commerce-tax-exempt-hint = Pour un certificat ou un numéro de TVA, choisissez plutôt l’exonération correspondante.
commerce-order-review-hint = Les commandes arrivent dans Shopify comme brouillons, à finaliser par vos soins.
commerce-deposit-hint = La part payée à la commande, de 1 à 99 pour cent.
field-catalog = Catalogue ou marché B2B
field-exemptions = Exonérations
field-tax-exempt = Ne percevoir aucune taxe
field-order-review = Vérifier les commandes
field-deposit = Acompte
notice-commerce-set = Les réglages sont enregistrés. Établissements modifiés : { $count }.
notice-commerce-unchanged = Rien n’a été modifié.
problem-malformed-deposit = { $field } doit être un pourcentage de 1 à 99.
problem-deposit-without-terms = Un acompte exige des conditions autres que le paiement à la commande.
problem-not-in-plan = Le forfait Shopify de la boutique ne permet pas les acomptes.
event-commerce-settings-changed = Prix, taxes ou paiement modifiés
snag-tax-refused = Shopify refuse les réglages fiscaux de l’établissement { $subject } : { $detail }
snag-checkout-refused = Shopify refuse la vérification des commandes ou l’acompte de l’établissement { $subject } : { $detail }
snag-catalog-refused = Shopify refuse de changer le catalogue de l’établissement { $subject } : { $detail }
snag-metafields-refused = Shopify refuse les réponses destinées aux champs méta de l’entreprise : { $detail }
rule-not-development-store = Ce n’est pas une boutique de développement ; rien n’a donc été essayé. L’autotest crée et supprime des données.
rule-preset-outdated = La boutique n’a plus le catalogue ou les conditions de paiement de ce profil. Modifiez le profil, ou approuvez avec d’autres réglages.
notice-new-document = Rien n’a été approuvé, car le demandeur a ajouté un document depuis l’ouverture de cette page. Lisez-le d’abord.
