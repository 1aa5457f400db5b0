
## Approving

approval-with-preset = Approve as { $preset }
approval-adjust = Adjust
approval-other-settings = Approve with other settings
approval-requested = The applicant asked for: { $terms }.
approval-into = Add to an existing company instead
approval-into-hint = Its whole name. The applicant becomes a member, and no company is created.
approval-into-submit = Add to this company
field-add-location = Add the application’s location
approval-add-location-hint = Otherwise they get the location with the same address, or else the first.
notice-merged = The applicant is now a member of this company, and is being told.
event-registration-merged = Approved into an existing company
event-rule-applied = Approved by a rule
mail-kind-added-to-company = Added to a company
letter-added-to-company-subject = You have joined { $company } at { $brand }
letter-added-to-company-heading = Your registration is approved
letter-added-to-company-lead = { $company } already had an account at { $brand }, so we have added you to it.
letter-added-to-company-action = Sign in
letter-added-to-company-note = The company’s admins decide your role and your locations.
letter-added-to-company-warning = If you do not work for this company, please contact us.

## Presets and rules

nav-presets = Approval presets
presets-lead = A preset approves an application in one click, with its terms, prices and tax. Rules are tried from the top.
presets-approval-off = Approval is switched off in the settings, so new companies get no preset.
presets-new = Add a preset
presets-none = There are no presets yet.
presets-edit-lead = Companies that were approved earlier keep their settings.
presets-no-rule = None
presets-certificate-hint = Gives the reseller exemption of each state that the applicant has a certificate for. A rule never does, because nobody has read the file.
presets-has-rule = Approve with this preset automatically
presets-rule-hint = If all of the following hold. An application with a likely duplicate always waits for you.
presets-rule-countries = Both addresses are in
presets-rule-answer = The applicant answered
field-preset = Preset
field-presets = Presets
field-rule = Rule
field-valid-vat-number = VIES confirms the VAT number
field-exempt-by-certificate = Exempt by certificate
ask-delete-preset = Delete the preset “{ $preset }”? Companies that were approved with it keep their settings.
notice-preset-deleted = The preset is deleted.
problem-no-condition = A rule needs at least one condition. Without one, it would approve everyone.
event-preset-saved = Approval preset saved
event-preset-deleted = Approval preset deleted

## Prices, tax and checkout

commerce-title = Prices, tax and checkout
commerce-settings = Settings
commerce-answers = Answers on the registration form
commerce-defaults = The store’s defaults
commerce-edit = Change prices, tax or checkout
commerce-lead-all = What you change here is changed at every location. New locations start with the first one’s settings.
commerce-lead-one = Only for { $location }.
commerce-differing = These are the settings of { $location }. Locations with other settings: { $count }.
commerce-market = { $name } (B2B market)
commerce-reseller = Reseller in { $state }
commerce-reverse-charge = EU reverse charge
commerce-deposit = { $percent }% deposit
commerce-catalog-none = None
commerce-catalog-hint = Catalogs that you assign in Shopify stay, and are not shown here.
commerce-catalog-standalone = Connect a Shopify store to choose one of its catalogs.
commerce-catalog-unknown = The store has not listed its catalogs yet. Reload the page in a moment.
commerce-catalog-scopes = To offer all catalogs and B2B markets, give the Shopify app these scopes: { $scopes }.
commerce-catalog-empty = The store has no active catalog or B2B market for chosen locations.
commerce-tax-exempt-hint = For a certificate or a VAT number, choose its exemption instead.
commerce-order-review-hint = Orders arrive in Shopify as drafts, for you to complete.
commerce-deposit-hint = The part that is paid at checkout, from 1 to 99 percent.
field-catalog = Catalog or B2B market
field-exemptions = Tax exemptions
field-tax-exempt = Collect no tax at all
field-order-review = Review orders
field-deposit = Deposit
notice-commerce-set = The settings are saved. Locations changed: { $count }.
notice-commerce-unchanged = Nothing was changed.
problem-malformed-deposit = { $field } must be a percentage from 1 to 99.
problem-deposit-without-terms = A deposit needs payment terms other than paying at checkout.
problem-not-in-plan = The store’s Shopify plan has no deposits.
event-commerce-settings-changed = Prices, tax or checkout changed
snag-tax-refused = Shopify refuses the tax settings of { $subject }: { $detail }
snag-checkout-refused = Shopify refuses the order review or the deposit of { $subject }: { $detail }
snag-catalog-refused = Shopify refuses to change the catalog of { $subject }: { $detail }
snag-metafields-refused = Shopify refuses the answers for the company’s metafields: { $detail }
rule-not-development-store = This is not a development store, so nothing was tried. The self-test creates and deletes records.
rule-preset-outdated = The store no longer has this preset’s catalog or payment terms. Edit the preset, or approve with other settings.
notice-new-document = Nothing was approved, because the applicant has added a document since you opened this page. Please read it first.
