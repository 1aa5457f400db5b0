//! Phone numbers in E.164.
//!
//! The numbering plans come from the `phonenumber` crate, but its parser is not used: it strips
//! a trunk prefix twice (Russia's `8 800`), applies the default region's rules to foreign
//! numbers, and checks only how a number begins.

use std::sync::PoisonError;

use phonenumber::metadata::{DATABASE, Descriptor};
use phonenumber::{Metadata, Type};
use serde::{Deserialize, Serialize};

use crate::address::plain;

/// Room for a long number in a script of three-byte digits, generously spaced.
const MAX_BYTES: usize = 200;

/// What stands before an extension's digits, in lower case and without dots.
const EXTENSION_MARKS: &str = "x ex ext extn extension ~ \
    app apparat durchw durchwahl dw nbst nebenstelle nst 内 内線 内線番号 داخلی داخلي \
    anexo int interno poste ramal доб";
const MAX_EXTENSION_DIGITS: usize = 6;

const MEXICO: u16 = 52;
/// Dialled before ten digits until 2019, and still printed on cards and kept in address books.
const OLD_MEXICAN_PREFIXES: [&str; 4] = ["1", "01", "044", "045"];

/// The kinds of number that can be called, commonest first.
const KINDS: [Type; 10] = [
    Type::Mobile,
    Type::FixedLine,
    Type::TollFree,
    Type::Voip,
    Type::Uan,
    Type::SharedCost,
    Type::PremiumRate,
    Type::PersonalNumber,
    Type::Pager,
    Type::Voicemail,
];

/// The kinds of number that can receive SMS. Plans that cannot tell mobiles from fixed lines list
/// the same numbers under both, so those pass.
const TEXTED_KINDS: [Type; 3] = [Type::Mobile, Type::Voip, Type::PersonalNumber];

/// A number that its country's numbering plan allows, written like `+442079460958`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType))]
#[serde(transparent)]
#[cfg_attr(feature = "rules", derive(utoipa::ToSchema))]
pub struct Phone(pub(crate) String);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct InvalidPhone;

impl Phone {
    /// `region`, an ISO country code, is where a number without `+` is dialled from. An
    /// extension is dropped.
    pub fn parse(typed: &str, region: Option<&str>) -> Result<Phone, InvalidPhone> {
        let dialled = dialled(typed).ok_or(InvalidPhone)?;
        let home = region.and_then(|code| DATABASE.by_id(&code.trim().to_ascii_uppercase()));
        match dialled.strip_prefix('+') {
            Some(digits) => international(digits),
            None => home
                .and_then(|plan| dialled_from(plan, &dialled))
                // People write 00 even in countries that have a different international prefix.
                .or_else(|| international(dialled.strip_prefix("00")?)),
        }
        .ok_or(InvalidPhone)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn takes_texts(&self) -> bool {
        self.plan_with(&TEXTED_KINDS).is_some()
    }

    /// The number's ISO country code. It tells apart countries that share a calling code, such as
    /// Canada and Jamaica.
    pub fn country(&self) -> Option<&'static str> {
        self.plan_with(&KINDS).map(Metadata::id)
    }

    fn plan_with(&self, kinds: &[Type]) -> Option<&'static Metadata> {
        let (plans, number) = by_calling_code(self.0.strip_prefix('+')?)?;
        plans.into_iter().find(|plan| allows(plan, kinds, number))
    }
}

/// Digits, perhaps after a `+`; `None` if anything but punctuation or an extension came with them.
fn dialled(typed: &str) -> Option<String> {
    if typed.len() > MAX_BYTES {
        return None;
    }
    let mut text = plain(typed).to_lowercase();
    text.retain(|c| !c.is_whitespace() && !"-./()[]".contains(c));
    let text = text.strip_prefix("tel:").unwrap_or(&text);
    let end = text.find(|c: char| !c.is_ascii_digit() && c != '+').unwrap_or(text.len());
    let (number, rest) = text.split_at(end);
    let has_inner_plus = number.rfind('+').is_some_and(|at| at > 0);
    (!has_inner_plus && (rest.is_empty() || is_extension(rest))).then(|| number.to_owned())
}

fn is_extension(text: &str) -> bool {
    let text = text.trim_end_matches(['#', '番']);
    let mark = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let has_digits = (1..=MAX_EXTENSION_DIGITS).contains(&(text.len() - mark.len()));
    let word = mark.trim_matches([',', ';', ':', '=', '#', '،', '、']);
    let is_dialling_pause = word.is_empty() && mark.starts_with([',', ';', '#']);
    has_digits && (is_dialling_pause || EXTENSION_MARKS.split(' ').any(|known| known == word))
}

fn dialled_from(plan: &Metadata, digits: &str) -> Option<Phone> {
    let abroad = || {
        let exit_code = plan.international_prefix()?.find(digits).filter(|it| it.start() == 0)?;
        international(digits.get(exit_code.end()..)?)
    };
    let plus_forgotten = || national(plan, digits.strip_prefix(&plan.country_code().to_string())?);
    abroad().or_else(|| national(plan, digits)).or_else(plus_forgotten)
}

fn international(digits: &str) -> Option<Phone> {
    let (plans, rest) = by_calling_code(digits)?;
    national(plans.first()?, rest)
}

/// Splits the calling code off the digits. Returns its numbering plans, the main country's first,
/// and the remaining digits. No calling code is a prefix of another.
fn by_calling_code(digits: &str) -> Option<(Vec<&'static Metadata>, &str)> {
    if digits.starts_with('0') {
        return None;
    }
    (1..=3).find_map(|length| {
        let (code, rest) = digits.split_at_checked(length)?;
        Some((DATABASE.by_code(&code.parse::<u16>().ok()?)?, rest))
    })
}

fn national(plan: &Metadata, digits: &str) -> Option<Phone> {
    let code = plan.country_code();
    let sharing = DATABASE.by_code(&code)?;
    let old_prefixes = OLD_MEXICAN_PREFIXES.into_iter().filter(|_| code == MEXICO);
    without_trunk_prefix(plan, digits)
        .into_iter()
        .chain([digits.to_owned()])
        .chain(old_prefixes.filter_map(|prefix| Some(digits.strip_prefix(prefix)?.to_owned())))
        .find(|number| sharing.iter().any(|plan| allows(plan, &KINDS, number)))
        .map(|number| Phone(format!("+{code}{number}")))
}

/// Strips the national trunk prefix. Some plans also rewrite the number, as for Argentina's mobile
/// `15` or an island's implied area code.
fn without_trunk_prefix(plan: &Metadata, digits: &str) -> Option<String> {
    let Some(prefix) = plan.national_prefix_for_parsing() else {
        return digits.strip_prefix(plan.national_prefix()?).map(str::to_owned);
    };
    let groups = prefix.captures(digits)?;
    let matched = groups.get(0).filter(|it| it.start() == 0)?;
    let mut number = String::new();
    if let (Some(rule), Some(Some(_))) =
        (plan.national_prefix_transform_rule(), groups.iter().last())
    {
        groups.expand(rule, &mut number);
    }
    number.push_str(digits.get(matched.end()..)?);
    Some(number)
}

fn allows(plan: &Metadata, kinds: &[Type], number: &str) -> bool {
    let descriptors = plan.descriptors();
    describes(descriptors.general(), number)
        && kinds.iter().filter_map(|&kind| descriptors.get(kind)).any(|it| describes(it, number))
}

fn describes(descriptor: &Descriptor, number: &str) -> bool {
    let lengths = descriptor.possible_length();
    if !lengths.is_empty() && !lengths.iter().any(|&length| usize::from(length) == number.len()) {
        return false;
    }
    let whole = format!("(?x-u)^(?:{})$", descriptor.national_number().as_str());
    // The crate's own cache, which keeps a bounded number of patterns compiled.
    let cache = DATABASE.cache();
    let mut cache = cache.lock().unwrap_or_else(PoisonError::into_inner);
    cache.compile(&whole).is_ok_and(|regex| regex.is_match(number))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writes_what_people_type_in_e164() {
        for (region, typed, e164) in [
            (None, "+44 (0)20 7946 0958", "+442079460958"),
            (None, "(+44) 20‑7946–0958", "+442079460958"),
            (None, "tel:+1-212-555-0142", "+12125550142"),
            (None, "\u{202a}＋８１ ３ー１２３４ー５６７８\u{202c}", "+81312345678"),
            (None, "+800 1234 5678", "+80012345678"),
            (Some("gb"), "020 7946 0958", "+442079460958"),
            (Some("GB"), "44 20 7946 0958", "+442079460958"),
            (Some("US"), "1 (212) 555.0142", "+12125550142"),
            (Some("US"), "416 555 0142", "+14165550142"),
            (Some("US"), "011 44 20 7946 0958", "+442079460958"),
            (Some("US"), "0044 20 7946 0958", "+442079460958"),
            (Some("DE"), "+39 06 6988 1234", "+390669881234"),
            (Some("IR"), "۰۹۱۲ ۱۲۳ ۴۵۶۷", "+989121234567"),
            (Some("RU"), "8 800 555-35-35", "+78005553535"),
            (Some("RU"), "812 555-35-35", "+78125553535"),
            (Some("AR"), "011 15-4321-5678", "+5491143215678"),
            (Some("AG"), "460 1234", "+12684601234"),
        ] {
            let phone = Phone::parse(typed, region);
            assert_eq!(phone.as_ref().map(Phone::as_str), Ok(e164), "{typed}");
        }
    }

    #[test]
    fn drops_an_extension() {
        for extension in [
            "x11",
            " X 11",
            " ext. 3",
            ", Ext: 3",
            " (extension 3)",
            ";ext=7",
            " #12",
            ",,12#",
            " Durchwahl 12",
            " DW -12",
            " App. 12",
            "（内線１２３）",
            " 内線123番",
            " داخلی ۱۲",
        ] {
            let phone = Phone::parse(&format!("212-555-0142{extension}"), Some("US"));
            assert_eq!(phone.as_ref().map(Phone::as_str), Ok("+12125550142"), "{extension}");
        }
    }

    #[test]
    fn drops_mexico_s_old_prefixes() {
        for prefix in ["+52 1", "+521", "0052 1", "521", "044", "045", "01", "+52 044"] {
            let phone = Phone::parse(&format!("{prefix} 55 1234 5678"), Some("MX"));
            assert_eq!(phone.as_ref().map(Phone::as_str), Ok("+525512345678"), "{prefix}");
        }
    }

    #[test]
    fn refuses_what_cannot_be_called() {
        for (region, typed) in [
            (Some("US"), ""),
            (Some("US"), "+"),
            (Some("US"), "555 0142"),
            (Some("US"), "212 555 01420"),
            (Some("US"), "212 555 0142 x"),
            (Some("US"), "212 555 0142 or 0143"),
            (Some("US"), "212 555 0142, 212 555 0143"),
            (Some("US"), "555 0142 x212"),
            (Some("MX"), "+52 2 55 1234 5678"),
            (Some("US"), "212+555 0142"),
            (Some("US"), "1-800-FLOWERS"),
            (Some("AG"), "+1 460 1234"),
            (None, "020 7946 0958"),
            (Some("??"), "020 7946 0958"),
            (None, "+999 1234 5678"),
            (None, "+044 20 7946 0958"),
            (Some("DE"), &"3".repeat(10_000)),
        ] {
            assert_eq!(Phone::parse(typed, region), Err(InvalidPhone), "{typed}");
        }
    }

    #[test]
    fn reads_every_plans_own_examples() {
        let mut read = 0;
        for plan in DATABASE.iter() {
            let descriptors = KINDS.into_iter().filter_map(|kind| plan.descriptors().get(kind));
            for example in descriptors.filter_map(Descriptor::example) {
                let e164 = format!("+{}{example}", plan.country_code());
                assert_eq!(Phone::parse(&e164, None), Ok(Phone(e164)));
                read += 1;
            }
        }
        assert!(read > 500, "{read}");
    }

    #[test]
    fn tells_apart_countries_that_share_a_calling_code() {
        for (number, country) in [
            ("+12125550142", "US"),
            ("+14165550142", "CA"),
            ("+18762101234", "JM"),
            ("+77012345678", "KZ"),
            ("+447400123456", "GB"),
        ] {
            assert_eq!(Phone::parse(number, None).unwrap().country(), Some(country));
        }
    }

    #[test]
    fn is_a_plain_string_in_json() {
        let phone = Phone::parse("212 555 0142", Some("US")).unwrap();
        assert_eq!(serde_json::to_string(&phone).unwrap(), r#""+12125550142""#);
    }
}
