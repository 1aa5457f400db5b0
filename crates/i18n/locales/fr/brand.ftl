## On every page and mail

footer-support = Assistance
footer-terms-url = Conditions générales
footer-privacy-url = Confidentialité
footer-imprint-url = Mentions légales

## The admin's page

branding-title = Marque
branding-details = Nom, couleur et liens
branding-details-lead = Les modifications apparaissent d’abord dans l’aperçu. Personne d’autre ne les voit avant leur publication.
branding-update = Actualiser l’aperçu
branding-name-hint = À défaut, le nom défini dans les paramètres est utilisé.
branding-accent-hint = Une couleur comme #0e5e52. Elle est assombrie ou éclaircie là où le texte a besoin de contraste.
branding-support-hint = Une adresse e-mail, un numéro de téléphone ou une page web.
branding-logo = Logo
branding-logo-hint = PNG, JPEG, WebP, GIF ou SVG, jusqu’à { $kilobytes } Ko. Un SVG est omis des e-mails, car peu de messageries l’affichent.
branding-upload = Charger dans l’aperçu
branding-remove-logo = Supprimer le logo
branding-preview = Aperçu
branding-is-live = Voici ce que tout le monde voit.
branding-is-draft = Ces modifications ne sont pas encore publiées.
branding-light = Clair
branding-dark = Sombre
branding-mail = E-mail
branding-publish = Publier
branding-discard = Abandonner les modifications
notice-brand-drafted = L’aperçu a été actualisé.
notice-brand-published = La marque a été publiée.
notice-brand-discarded = Les modifications ont été abandonnées.
field-brand-name = Nom
field-accent = Couleur d’accentuation
field-support = Contact de l’assistance
field-terms-url = Lien vers les conditions générales
field-privacy-url = Lien vers la politique de confidentialité
field-imprint-url = Lien vers les mentions légales
field-logo = Logo
problem-malformed-colour = Le champ « { $field } » doit contenir une couleur, comme #0e5e52.
problem-not-image = Le fichier « { $field } » doit être une image PNG, JPEG, WebP, GIF ou SVG.
problem-too-heavy = Le fichier « { $field } » ne doit pas dépasser { $kilobytes } Ko.
problem-malformed-link = Le champ « { $field } » doit contenir une adresse web complète, sans mot de passe, comme https://example.com/terms.
problem-damaged-image = Le fichier « { $field } » est endommagé ou incomplet. Exportez à nouveau l’image.
problem-too-many-pixels = Le fichier « { $field } » ne doit pas dépasser { $max } pixels de large ou de haut.
problem-nested-too-deeply = Le fichier « { $field } » contient des éléments imbriqués sur plus de { $max } niveaux. Simplifiez-le ou utilisez un PNG.
event-brand-published = Marque publiée

## The bot check

bot-check-needed = De nombreuses requêtes proviennent de votre réseau. Effectuez la vérification dans le formulaire, puis renvoyez-le.
bot-check-unavailable = La vérification n’a pas pu être confirmée pour le moment. Réessayez dans une minute.
form-bot-check-script = Cette vérification nécessite JavaScript. À défaut, veuillez réessayer plus tard.
