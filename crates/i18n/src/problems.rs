//! User-facing messages for field validation errors.

use domain::{FieldError, Problem};

use crate::Catalogue;

#[expect(clippy::too_many_lines, reason = "a table, with an entry for each problem")]
pub fn describe(error: &FieldError, text: &Catalogue) -> String {
    let named = |arg, country, province| (arg, text.province(country, province).into());
    let (id, args) = match error.problem {
        Problem::Missing if error.label == "payment_terms_id" => ("problem-terms-missing", vec![]),
        Problem::Missing => ("problem-missing", vec![]),
        Problem::TooLong { max } => ("problem-too-long", vec![("max", max.into())]),
        Problem::NotYesOrNo => ("problem-not-yes-or-no", vec![]),
        Problem::ControlCharacter => ("problem-control-character", vec![]),
        Problem::UnknownChoice => ("problem-unknown-choice", vec![]),
        Problem::MalformedEmail => ("problem-malformed-email", vec![]),
        Problem::MalformedCode { length } => {
            ("problem-malformed-code", vec![("length", length.into())])
        }
        Problem::MalformedPhone => ("problem-malformed-phone", vec![]),
        Problem::UnknownProvince { country } => {
            ("problem-unknown-province", vec![("country", text.place(country).into())])
        }
        Problem::MalformedPostalCode { country, example: Some(example) } => (
            "problem-postal-code-unlike-example",
            vec![("country", text.place(country).into()), ("example", example.into())],
        ),
        Problem::MalformedPostalCode { country, example: None } => {
            ("problem-malformed-postal-code", vec![("country", text.place(country).into())])
        }
        Problem::PostalCodeOutsideProvince { country, province } => {
            ("problem-postal-code-outside-province", vec![named("province", country, province)])
        }
        Problem::PostalCodeUsuallyElsewhere { ref code, country, chosen, usual } => {
            let (usual, chosen) =
                (named("usual", country, usual), named("chosen", country, chosen));
            ("problem-postal-code-elsewhere", vec![("code", code.as_str().into()), usual, chosen])
        }
        Problem::PostalCodeUnconfirmed { country, province } => {
            ("problem-postal-code-unconfirmed", vec![named("province", country, province)])
        }
        Problem::NotMobile => ("problem-not-mobile", vec![]),
        Problem::BothAddresses => ("problem-both-addresses", vec![]),
        Problem::TextsOff => ("problem-texts-off", vec![]),
        Problem::CountryNotTexted => ("problem-country-not-texted", vec![]),
        Problem::MobileTaken => ("problem-mobile-taken", vec![]),
        Problem::NoLoginMobile => ("problem-no-login-mobile", vec![]),
        Problem::NoEmail => ("problem-no-email", vec![]),
        Problem::MalformedNationalId => ("problem-malformed-national-id", vec![]),
        Problem::NationalIdTaken => ("problem-national-id-taken", vec![]),
        Problem::MalformedUrl => ("problem-malformed-url", vec![]),
        Problem::MalformedColour => ("problem-malformed-colour", vec![]),
        Problem::MalformedLink => ("problem-malformed-link", vec![]),
        Problem::DamagedImage => ("problem-damaged-image", vec![]),
        Problem::TooManyPixels { max } => ("problem-too-many-pixels", vec![("max", max.into())]),
        Problem::NestedTooDeeply { max } => {
            ("problem-nested-too-deeply", vec![("max", max.into())])
        }
        Problem::NotImage => ("problem-not-image", vec![]),
        Problem::TooHeavy { kilobytes } => {
            ("problem-too-heavy", vec![("kilobytes", kilobytes.into())])
        }
        Problem::WrongAppCode => ("problem-wrong-app-code", vec![]),
        Problem::MalformedRecoveryCode { length } => {
            ("problem-malformed-recovery-code", vec![("length", length.into())])
        }
        Problem::NotHttps => ("problem-not-https", vec![]),
        Problem::PrivateUrl => ("problem-private-url", vec![]),
        Problem::NoTopicChosen => ("problem-no-topic-chosen", vec![]),
        Problem::UnknownRole => ("problem-unknown-role", vec![]),
        Problem::AlreadyMember => ("problem-already-member", vec![]),
        Problem::NoSuchUser => ("problem-no-such-user", vec![]),
        Problem::NoSuchCompany => ("problem-no-such-company", vec![]),
        Problem::NoLocationChosen => ("problem-no-location-chosen", vec![]),
        Problem::LocationNameTaken => ("problem-location-name-taken", vec![]),
        Problem::KeptByStore => ("problem-kept-by-store", vec![]),
        Problem::LocationFull { ref location } => {
            ("problem-location-full", vec![("location", location.as_str().into())])
        }
        Problem::MalformedCursor => ("problem-malformed-cursor", vec![]),
        Problem::NotUpTo { max } => ("problem-not-up-to", vec![("max", max.into())]),
        Problem::TooShort { min } => ("problem-too-short", vec![("min", min.into())]),
        Problem::GuessablePassword => ("problem-guessable-password", vec![]),
        Problem::PasswordsDiffer => ("problem-passwords-differ", vec![]),
        Problem::WrongPassword => ("problem-wrong-password", vec![]),
        Problem::CannotSignIn => ("problem-cannot-sign-in", vec![]),
        Problem::MalformedIp => ("problem-malformed-ip", vec![]),
        Problem::OtherPanel => ("problem-other-panel", vec![]),
        Problem::NotOwnPath => ("problem-not-own-path", vec![]),
        Problem::TagTooLong { max } => ("problem-tag-too-long", vec![("max", max.into())]),
        Problem::TooMany { max } => ("problem-too-many", vec![("max", max.into())]),
        Problem::AccountNumberTaken => ("problem-account-number-taken", vec![]),
        Problem::NoSuchRep => ("problem-no-such-rep", vec![]),
        Problem::NotAddresses { ref entries } => {
            ("problem-not-addresses", vec![("entries", entries.into())])
        }
        Problem::MalformedTime => ("problem-malformed-time", vec![]),
        Problem::PastTime => ("problem-past-time", vec![]),
        Problem::UnknownTimeZone => ("problem-unknown-time-zone", vec![]),
        Problem::NoSignInMethod => ("problem-no-sign-in-method", vec![]),
        Problem::Locked => ("problem-locked", vec![]),
        Problem::MalformedShopUrl => ("problem-malformed-shop-url", vec![]),
        Problem::NoShopCredentials => ("problem-no-shop-credentials", vec![]),
        Problem::StoreRefused { ref reason } => {
            ("problem-store-refused", vec![("reason", reason.into())])
        }
        Problem::OtherStore { ref domain } => {
            ("problem-other-store", vec![("domain", domain.into())])
        }
        Problem::RepOfOtherRole => ("problem-rep-of-other-role", vec![]),
        Problem::NoSuchOwner => ("problem-no-such-owner", vec![]),
        Problem::NoSuchApiKey => ("problem-no-such-api-key", vec![]),
        Problem::MalformedShopAddress => ("problem-malformed-shop-address", vec![]),
        Problem::ReportRange { years } => ("problem-report-range", vec![("years", years.into())]),
        Problem::StaffAddress => ("problem-staff-address", vec![]),
        Problem::DeletedUser => ("problem-deleted-user", vec![]),
        Problem::MalformedDate => ("problem-malformed-date", vec![]),
        Problem::EmailInStore => ("problem-email-in-store", vec![]),
        Problem::CompanyNameInStore => ("problem-company-name-in-store", vec![]),
        Problem::EmailTaken => ("problem-email-taken", vec![]),
        Problem::CompanyNameTaken => ("problem-company-name-taken", vec![]),
        Problem::MalformedTaxId { country } => {
            ("problem-malformed-tax-id", vec![("country", text.place(country).into())])
        }
        Problem::OptionsDiffer { count } => {
            ("problem-options-differ", vec![("count", count.into())])
        }
        Problem::WrongCheckDigit => ("problem-wrong-check-digit", vec![]),
        Problem::NotEuVatNumber => ("problem-not-eu-vat-number", vec![]),
        Problem::CountryNotServed => ("problem-country-not-served", vec![]),
        Problem::MalformedNumber => ("problem-malformed-number", vec![]),
        Problem::NotOneValue => ("problem-not-one-value", vec![]),
        Problem::MalformedWebsite => ("problem-malformed-website", vec![]),
        Problem::ConsentMissing => ("problem-consent-missing", vec![]),
        Problem::ConsentReworded => ("problem-consent-reworded", vec![]),
        Problem::NotDocument => ("problem-not-document", vec![]),
        Problem::DocumentTooLarge => ("problem-document-too-large", vec![]),
        Problem::UploadGone => ("problem-upload-gone", vec![]),
        Problem::PastDate => ("problem-past-date", vec![]),
        Problem::MalformedKey => ("problem-malformed-key", vec![]),
        Problem::Repeated => ("problem-repeated", vec![]),
        Problem::TooFewOptions => ("problem-too-few-options", vec![]),
        Problem::NotEarlierQuestion => ("problem-not-earlier-question", vec![]),
        Problem::MalformedDeposit => ("problem-malformed-deposit", vec![]),
        Problem::MalformedAmount => ("problem-malformed-amount", vec![]),
        Problem::ZeroAmount => ("problem-zero-amount", vec![]),
        Problem::UnknownCurrency => ("problem-unknown-currency", vec![]),
        Problem::DepositWithoutTerms => ("problem-deposit-without-terms", vec![]),
        Problem::NotInPlan => ("problem-not-in-plan", vec![]),
        Problem::NoCondition => ("problem-no-condition", vec![]),
        Problem::MalformedRedirectUri { ref uri } => {
            ("problem-malformed-redirect-uri", vec![("uri", uri.into())])
        }
        Problem::NoSuchClient => ("problem-no-such-client", vec![]),
        Problem::ColumnTaken => ("problem-column-taken", vec![]),
        Problem::UnknownPlaceholder { ref name } => {
            ("problem-unknown-placeholder", vec![("name", name.into())])
        }
        Problem::NoSuchReviewer => ("problem-no-such-reviewer", vec![]),
    };
    let field = match &error.custom_label {
        Some(label) => text.say_with("field-answer", [("question", label.into())]),
        None => text.name("field", error.label),
    };
    text.say_with(id, args.into_iter().chain([("field", field.into())]))
}
