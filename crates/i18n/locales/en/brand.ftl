## On every page and mail

footer-support = Support
footer-terms-url = Terms
footer-privacy-url = Privacy
footer-imprint-url = Legal notice

## The admin's page

branding-title = Brand
branding-details = Name, colour and links
branding-details-lead = Changes show in the preview first. Nobody else sees them until you publish.
branding-update = Update the preview
branding-name-hint = Without one, the name from the settings is used.
branding-accent-hint = A colour such as #0e5e52. It is made darker or lighter where text needs the contrast.
branding-support-hint = An e-mail address, a phone number or a web page.
branding-logo = Logo
branding-logo-hint = PNG, JPEG, WebP, GIF or SVG, up to { $kilobytes } KB. Mail leaves out an SVG, which few mail programs show.
branding-upload = Upload to the preview
branding-remove-logo = Remove the logo
branding-preview = Preview
branding-is-live = This is what everyone sees.
branding-is-draft = These changes are not published yet.
branding-light = Light
branding-dark = Dark
branding-mail = Mail
branding-publish = Publish
branding-discard = Discard the changes
notice-brand-drafted = The preview is updated.
notice-brand-published = The brand is published.
notice-brand-discarded = The changes are discarded.
field-brand-name = Name
field-accent = Accent colour
field-support = Support contact
field-terms-url = Link to the terms
field-privacy-url = Link to the privacy policy
field-imprint-url = Link to the legal notice
field-logo = Logo
problem-malformed-colour = { $field } must be a colour such as #0e5e52.
problem-not-image = { $field } must be a PNG, JPEG, WebP, GIF or SVG image.
problem-too-heavy = { $field } must be no larger than { $kilobytes } KB.
problem-malformed-link = { $field } must be a whole web address without a password, like https://example.com/terms.
problem-damaged-image = { $field } is damaged or incomplete. Export the image again.
problem-too-many-pixels = { $field } must be no more than { $max } pixels wide or high.
problem-nested-too-deeply = { $field } has elements nested more than { $max } deep. Simplify it, or use a PNG.
event-brand-published = Brand published

## The bot check

bot-check-needed = Many requests have come from your network. Complete the check in the form, then send it again.
bot-check-unavailable = The check could not be confirmed just now. Try again in a minute.
form-bot-check-script = This check needs JavaScript. Without it, please try again later.
