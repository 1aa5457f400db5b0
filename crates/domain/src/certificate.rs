//! What a tax exemption certificate says beside its file.

use serde::{Deserialize, Serialize};

use crate::{Date, FieldErrors, Problem, address::Country};

/// The countries whose states issue certificates.
pub const COUNTRIES: [&str; 2] = ["US", "CA"];

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Certificate {
    /// The country and the state, as in `US-CA`.
    pub state: Option<String>,
    /// The last day on which it holds. `None` if it does not expire.
    pub expires_on: Option<Date>,
}

/// A certificate's fields as they were typed.
pub struct Typed<'a> {
    /// What the names of the two fields begin with.
    pub prefix: &'a str,
    pub state: &'a str,
    pub expires_on: &'a str,
}

impl Certificate {
    /// A state that is given without its country is looked for in `home` first.
    pub fn read(errors: &mut FieldErrors, typed: &Typed<'_>, home: &str, today: Date) -> Self {
        let state = match typed.state {
            "" if COUNTRIES.contains(&home) => Err(Problem::Missing),
            "" => Ok(None),
            text => find_state(text, home).map(Some).ok_or(Problem::UnknownChoice),
        };
        let expires_on = match typed.expires_on {
            "" => Ok(None),
            text => Date::parse(text)
                .and_then(|it| if it < today { Err(Problem::PastDate) } else { Ok(Some(it)) }),
        };
        let mut reject = |name: &str, label, problem| {
            errors.add(format!("{}{name}", typed.prefix), label, problem);
        };
        Self {
            state: state.map_err(|it| reject("state", "certificate_state", it)).unwrap_or_default(),
            expires_on: expires_on
                .map_err(|it| reject("expires_on", "expires_on", it))
                .unwrap_or_default(),
        }
    }
}

fn find_state(typed: &str, home: &str) -> Option<String> {
    let within = |country: &str, state: &str| {
        let country = Country::find(country).filter(|it| COUNTRIES.contains(&it.code()))?;
        Some(format!("{}-{}", country.code(), country.province(state).ok()??.code()))
    };
    let spelt_out = typed.split_once('-').and_then(|(country, state)| within(country, state));
    spelt_out.or_else(|| [home].into_iter().chain(COUNTRIES).find_map(|it| within(it, typed)))
}
