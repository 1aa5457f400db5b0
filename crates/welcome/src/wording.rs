//! The placeholders in a welcome's subject and text.

use domain::{Name, Problem};
use entity::{user, welcome};

pub const PLACEHOLDERS: [&str; 4] = ["first_name", "last_name", "name", "company"];

/// A welcome as one person reads it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Filled {
    pub subject: String,
    pub body: String,
}

/// Refuses a misspelt placeholder, which would otherwise go out to everyone as it stands.
pub(crate) fn check(text: &str) -> Result<(), Problem> {
    let mut names = pieces(text).filter_map(|(_, name)| name);
    match names.find(|name| !PLACEHOLDERS.contains(&&*key(name))) {
        Some(name) => Err(Problem::UnknownPlaceholder { name: format!("{{{name}}}") }),
        None => Ok(()),
    }
}

pub(crate) fn fill(welcome: &welcome::Model, user: &user::Model, company: &str) -> Filled {
    let [first, last] =
        [&user.first_name, &user.last_name].map(|it| it.as_ref().map_or("", Name::as_str));
    let values = [first, last, &format!("{first} {last}"), company];
    Filled {
        subject: replaced(welcome.subject.as_str(), values).trim().to_owned(),
        body: replaced(&welcome.body, values),
    }
}

/// `values` are in the order of [`PLACEHOLDERS`].
fn replaced(text: &str, values: [&str; 4]) -> String {
    let mut filled = String::new();
    for (plain, name) in pieces(text) {
        let value =
            name.and_then(|name| PLACEHOLDERS.into_iter().zip(values).find(|it| it.0 == key(name)));
        let value = value.map(|(_, value)| value.trim());
        // "Hello {first_name}," becomes "Hello," for someone without a name.
        filled.push_str(if value == Some("") { plain.trim_end_matches(' ') } else { plain });
        filled.push_str(value.unwrap_or_default());
    }
    filled
}

/// Each stretch of plain text, with what stands in the braces after it. Doubled braces, as other mail
/// programs have them, count as single ones.
fn pieces(text: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let braced =
            text.split_once('{').and_then(|(plain, after)| Some((plain, after.split_once('}')?)));
        let Some((plain, (name, after))) = braced else { return Some((text, None)) };
        let doubled = name.strip_prefix('{').zip(after.strip_prefix('}'));
        let (name, after) = doubled.unwrap_or((name, after));
        rest = Some(after);
        Some((plain, Some(name)))
    })
}

fn key(name: &str) -> String {
    name.trim().to_lowercase().replace([' ', '-'], "_")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn placeholders_are_filled_once_however_they_are_spelt() {
        let text = "Hello {first_name}, {{ Company }} {Last name}. {";
        assert_eq!(
            replaced(text, ["{company}", "Berg", "", "Acme"]),
            "Hello {company}, Acme Berg. {"
        );
        assert_eq!(replaced(text, ["", "", " ", "Acme"]), "Hello, Acme. {");
    }

    #[test]
    fn a_misspelt_placeholder_is_named() {
        assert_eq!(check("{name} of {company}"), Ok(()));
        assert_eq!(
            check("Hi {frist_name}"),
            Err(Problem::UnknownPlaceholder { name: "{frist_name}".into() })
        );
    }
}
