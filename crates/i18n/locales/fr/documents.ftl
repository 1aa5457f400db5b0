
## Documents and certificates

nav-documents = Documents
field-document = Document
field-file = Fichier
field-certificate = Certificat d’exonération fiscale
field-certificate-state = État du certificat
field-expires-on = Valable jusqu’au
register-expiry-hint = Laissez vide s’il n’expire pas.
document-formats = PDF, JPEG ou PNG, jusqu’à 10 Mo.
document-keep = Conserver { $name }
document-until = valable jusqu’au { $date }
document-no-expiry = sans expiration
document-erased = Effacé avec son expéditeur
document-expired = Expiré
document-accepted = Accepté
document-not-accepted = Pas encore accepté
documents-on-file = Documents reçus
documents-none = Il n’y a pas encore de document.
documents-add = Ajouter un document
documents-accept = Accepter et exonérer
documents-certificate-hint = Un document avec un État ou une date en est un aussi.
ask-delete-document = Supprimer définitivement { $name } ?
notice-document-added = Le document est ajouté.
notice-document-deleted = Le document est supprimé.
notice-certificate-added = Le certificat est ajouté. Il comptera une fois accepté.
notice-certificate-exempts = Le certificat est accepté. Chaque établissement a l’exonération « { $exemption } ».
notice-certificate-accepted = Le certificat est accepté. Shopify n’a pas d’exonération de revendeur correspondante, donc les réglages fiscaux sont inchangés.
problem-not-document = Ce fichier n’est pas un PDF, un JPEG ou un PNG. Enregistrez-le ou numérisez-le dans l’un de ces formats.
problem-document-too-large = Ce fichier dépasse 10 Mo. Choisissez-en un plus petit.
problem-upload-gone = Nous n’avons pas ce fichier. Veuillez l’envoyer à nouveau.
problem-past-date = Cette date est passée.
error-too-many-uploads = Trop de fichiers ont été envoyés. Réessayez dans { $wait }.
rule-certificate-expired = Ce certificat a expiré, il ne peut donc pas être accepté.
rule-certificate-in-force = Une exonération repose sur ce certificat. Retirez d’abord l’exonération, ou acceptez un autre certificat.
event-document-added = Document ajouté
event-document-deleted = Document supprimé
event-certificate-accepted = Certificat accepté
event-certificate-expired = Certificat expiré
chore-documents = fichiers inutilisés

## Mails

mail-kind-certificate-expiring = Certificat bientôt expiré
letter-certificate-expiring-subject = Merci d’envoyer un nouveau certificat fiscal à { $brand }
letter-certificate-expiring-heading = Votre certificat expire bientôt
letter-certificate-expiring-lead = Le certificat d’exonération de { $company } est valable jusqu’au { $date }.
letter-certificate-expiring-action = En envoyer un nouveau
letter-certificate-expiring-note = Merci de nous laisser quelques jours pour l’examiner.
letter-certificate-expiring-warning = Sans nouveau certificat, toute exonération qui en dépend prend fin après cette date.
mail-kind-certificate-expired = Exonération terminée
letter-certificate-expired-subject = Une exonération de { $company } a pris fin
letter-certificate-expired-heading = Un certificat a expiré
letter-certificate-expired-lead = Le certificat de { $company } était valable jusqu’au { $date } ; son exonération chez { $brand } a donc pris fin.
letter-certificate-expired-action = Ouvrir les documents
letter-certificate-expired-note = Un nouveau certificat peut y être envoyé.
letter-certificate-expired-warning = Tant qu’il n’est pas accepté, les nouvelles commandes peuvent être taxées.
mail-kind-certificate-added = Nouveau certificat
letter-certificate-added-subject = { $company } a envoyé un certificat fiscal
letter-certificate-added-heading = Un certificat vous attend
letter-certificate-added-lead = L’entreprise « { $company } » a envoyé un certificat d’exonération chez { $brand }.
letter-certificate-added-action = L’examiner
letter-certificate-added-note = Il comptera une fois que vous l’aurez accepté.
letter-certificate-added-warning = D’ici là, l’exonération d’un certificat antérieur prend toujours fin à sa date.
error-file-refused = Rien n’a été envoyé, car le fichier « { $name } » n’a pas été accepté.
