//! A form's named text, and what can be wrong with a field.

use std::{collections::BTreeMap, str::FromStr};

use serde::{Deserialize, Serialize};

/// Input exactly as it was typed.
#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Fields(BTreeMap<String, String>);

impl Fields {
    /// The field's text; an absent field is empty.
    pub fn get(&self, name: &str) -> &str {
        self.0.get(name).map_or("", String::as_str)
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn set(&mut self, name: impl Into<String>, value: impl Into<String>) {
        self.0.insert(name.into(), value.into());
    }

    pub fn with(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.set(name, value);
        self
    }

    /// Lists the ticked checkboxes of a group: each field name that starts with `prefix`, with the
    /// prefix removed.
    pub fn ticked<'a>(&'a self, prefix: &'a str) -> impl Iterator<Item = &'a str> {
        self.0.keys().filter_map(move |name| name.strip_prefix(prefix))
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }
}

/// Prints only the field names, because a value may be a code or a token.
impl std::fmt::Debug for Fields {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_set().entries(self.0.keys()).finish()
    }
}

impl<K: Into<String>, V: Into<String>> FromIterator<(K, V)> for Fields {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        pairs.into_iter().fold(Self::default(), |fields, (name, value)| fields.with(name, value))
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Problem {
    Missing,
    TooLong {
        max: usize,
    },
    NotYesOrNo,
    ControlCharacter,
    UnknownChoice,
    MalformedEmail,
    MalformedCode {
        length: u8,
    },
    MalformedPhone,
    NotMobile,
    BothAddresses,
    TextsOff,
    CountryNotTexted,
    MobileTaken,
    NoLoginMobile,
    NoEmail,
    MalformedNationalId,
    NationalIdTaken,
    MalformedUrl,
    MalformedColour,
    MalformedLink,
    NotImage,
    DamagedImage,
    TooManyPixels {
        max: usize,
    },
    NestedTooDeeply {
        max: usize,
    },
    TooHeavy {
        kilobytes: usize,
    },
    WrongAppCode,
    MalformedRecoveryCode {
        length: usize,
    },
    NotHttps,
    PrivateUrl,
    NoTopicChosen,
    UnknownProvince {
        country: &'static str,
    },
    MalformedPostalCode {
        country: &'static str,
        example: Option<&'static str>,
    },
    // These three hold the codes of the country and its provinces.
    PostalCodeOutsideProvince {
        country: &'static str,
        province: &'static str,
    },
    PostalCodeUsuallyElsewhere {
        code: String,
        country: &'static str,
        chosen: &'static str,
        usual: &'static str,
    },
    PostalCodeUnconfirmed {
        country: &'static str,
        province: &'static str,
    },
    EmailTaken,
    CompanyNameTaken,
    EmailInStore,
    CompanyNameInStore,
    UnknownRole,
    AlreadyMember,
    NoSuchUser,
    NoSuchCompany,
    NoLocationChosen,
    LocationNameTaken,
    KeptByStore,
    LocationFull {
        location: String,
    },
    MalformedDate,
    MalformedCursor,
    NotUpTo {
        max: u32,
    },
    TooShort {
        min: usize,
    },
    GuessablePassword,
    PasswordsDiffer,
    WrongPassword,
    CannotSignIn,
    MalformedIp,
    NotOwnPath,
    OtherPanel,
    TagTooLong {
        max: usize,
    },
    TooMany {
        max: usize,
    },
    AccountNumberTaken,
    NoSuchRep,
    NotAddresses {
        entries: String,
    },
    MalformedTime,
    PastTime,
    UnknownTimeZone,
    NoSignInMethod,
    /// The settings file or the environment decides it.
    Locked,
    MalformedShopUrl,
    NoShopCredentials,
    StoreRefused {
        reason: String,
    },
    OtherStore {
        domain: String,
    },
    StaffAddress,
    ReportRange {
        years: u32,
    },
    MalformedShopAddress,
    RepOfOtherRole,
    NoSuchApiKey,
    NoSuchOwner,
    DeletedUser,
    MalformedTaxId {
        country: &'static str,
    },
    WrongCheckDigit,
    NotEuVatNumber,
    CountryNotServed,
    MalformedNumber,
    NotOneValue,
    MalformedWebsite,
    ConsentMissing,
    ConsentReworded,
    NotDocument,
    DocumentTooLarge,
    UploadGone,
    PastDate,
    MalformedKey,
    Repeated,
    TooFewOptions,
    OptionsDiffer {
        count: usize,
    },
    NotEarlierQuestion,
    MalformedDeposit,
    MalformedAmount,
    ZeroAmount,
    UnknownCurrency,
    DepositWithoutTerms,
    NotInPlan,
    NoCondition,
    NoSuchReviewer,
    ColumnTaken,
    UnknownPlaceholder {
        name: String,
    },
    MalformedRedirectUri {
        uri: String,
    },
    NoSuchClient,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FieldError {
    /// The field's label, which can differ from its name: `zip` for `shipping_postal_code`.
    pub label: &'static str,
    /// The merchant's own words for the field, which replace the label.
    pub custom_label: Option<String>,
    pub problem: Problem,
}

/// At most one error for each field name.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct FieldErrors(BTreeMap<String, FieldError>);

impl FieldErrors {
    pub fn single(name: &'static str, problem: Problem) -> Self {
        let mut errors = Self::default();
        errors.add(name, name, problem);
        errors
    }

    /// Keeps the first error found for a field.
    pub fn add(&mut self, name: impl Into<String>, label: &'static str, problem: Problem) {
        self.0.entry(name.into()).or_insert(FieldError { label, custom_label: None, problem });
    }

    /// Like [`Self::add`], for a field that the merchant has named.
    pub fn add_custom(&mut self, name: String, label: &str, problem: Problem) {
        let custom_label = Some(label.to_owned());
        self.0.entry(name).or_insert(FieldError { label: "answer", custom_label, problem });
    }

    pub fn problem(&self, name: &str) -> Option<&Problem> {
        self.0.get(name).map(|error| &error.problem)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &FieldError)> {
        self.0.iter().map(|(name, error)| (name.as_str(), error))
    }
}

pub fn choice<T: FromStr>(text: &str) -> Result<T, Problem> {
    text.parse().map_err(|_| Problem::UnknownChoice)
}

#[cfg(feature = "rules")]
pub(crate) fn yes_or_no(text: &str) -> Result<bool, Problem> {
    match text.to_ascii_lowercase().as_str() {
        "true" | "on" | "yes" | "1" => Ok(true),
        "false" | "off" | "no" | "0" => Ok(false),
        _ => Err(Problem::NotYesOrNo),
    }
}

#[cfg(feature = "rules")]
pub(crate) fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c))
}

/// Zero-width characters, direction marks, the soft hyphen and the byte-order mark.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}'
    )
}
