
## Documents and certificates

nav-documents = Documents
field-document = Document
field-file = File
field-certificate = Tax exemption certificate
field-certificate-state = Certificate’s state
field-expires-on = Valid until
register-expiry-hint = Leave it empty if it does not expire.
document-formats = PDF, JPEG or PNG, up to 10 MB.
document-keep = Keep { $name }
document-until = valid until { $date }
document-no-expiry = does not expire
document-erased = Erased with its uploader
document-expired = Expired
document-accepted = Accepted
document-not-accepted = Not accepted yet
documents-on-file = On file
documents-none = There are no documents yet.
documents-add = Add a document
documents-accept = Accept and exempt
documents-certificate-hint = A document with a state or a date counts as one too.
ask-delete-document = Delete { $name } for good?
notice-document-added = The document is added.
notice-document-deleted = The document is deleted.
notice-certificate-added = The certificate is added. It counts once it has been accepted.
notice-certificate-exempts = The certificate is accepted. Every location has the exemption “{ $exemption }”.
notice-certificate-accepted = The certificate is accepted. Shopify has no reseller exemption for it, so the tax settings are unchanged.
problem-not-document = This file is not a PDF, JPEG or PNG. Save or scan it as one of those.
problem-document-too-large = This file is larger than 10 MB. Choose a smaller one.
problem-upload-gone = We do not have this file. Please upload it again.
problem-past-date = This date has passed.
error-too-many-uploads = Too many files were uploaded. Try again in { $wait }.
rule-certificate-expired = This certificate has expired, so it cannot be accepted.
rule-certificate-in-force = A tax exemption rests on this certificate. Remove the exemption first, or accept another certificate.
event-document-added = Document added
event-document-deleted = Document deleted
event-certificate-accepted = Certificate accepted
event-certificate-expired = Certificate expired
chore-documents = unused uploads

## Mails

mail-kind-certificate-expiring = Certificate expires soon
letter-certificate-expiring-subject = Please send { $brand } a new tax certificate
letter-certificate-expiring-heading = Your certificate expires soon
letter-certificate-expiring-lead = The tax exemption certificate of { $company } is valid until { $date }.
letter-certificate-expiring-action = Upload a new one
letter-certificate-expiring-note = Please leave us a few days to look at it.
letter-certificate-expiring-warning = Without a new one, any exemption that rests on it ends after that day.
mail-kind-certificate-expired = Tax exemption ended
letter-certificate-expired-subject = A tax exemption of { $company } has ended
letter-certificate-expired-heading = A certificate has expired
letter-certificate-expired-lead = The certificate of { $company } was valid until { $date }, so its exemption at { $brand } has ended.
letter-certificate-expired-action = Open the documents
letter-certificate-expired-note = A new certificate can be uploaded there.
letter-certificate-expired-warning = Until one is accepted, new orders may be taxed.
mail-kind-certificate-added = New certificate
letter-certificate-added-subject = { $company } has sent a tax certificate
letter-certificate-added-heading = A certificate waits for you
letter-certificate-added-lead = “{ $company }” has uploaded a tax exemption certificate at { $brand }.
letter-certificate-added-action = Look at it
letter-certificate-added-note = It counts once you accept it.
letter-certificate-added-warning = Until then, an earlier certificate’s exemption still ends on its date.
error-file-refused = Nothing was sent, because the file “{ $name }” was not accepted.
