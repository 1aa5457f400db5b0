//! A company's name in its URL.

use crate::Name;

const MAX_CHARS: usize = 48;

/// Path segments under `/app/` that current or future pages use, and that therefore cannot be
/// slugs.
const RESERVED: [&str; 10] = [
    "account",
    "companies",
    "email-change",
    "email-verification",
    "invitations",
    "login",
    "logout",
    "new",
    "profile",
    "register",
];

/// An endless sequence of slugs for a name, best first: `acme`, `acme-2`, `acme-3`…
pub fn candidates(name: &Name) -> impl Iterator<Item = String> + use<> {
    let stem = stem(name.as_str());
    let bare = Some(stem.clone()).filter(|stem| !RESERVED.contains(&stem.as_str()));
    bare.into_iter().chain((2_u64..).map(move |n| format!("{stem}-{n}")))
}

fn stem(name: &str) -> String {
    let ascii = deunicode::deunicode_with_tofu(name, "").to_ascii_lowercase().replace('\'', "");
    let words: Vec<&str> =
        ascii.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem: String = words.join("-").chars().take(MAX_CHARS).collect();
    match stem.trim_end_matches('-') {
        "" => "company".to_owned(),
        stem => stem.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn first_two(name: &str) -> Vec<String> {
        candidates(&Name::parse(name).unwrap()).take(2).collect()
    }

    #[test]
    fn spells_any_name_in_ascii() {
        assert_eq!(first_two("O'Neil & Söhne, Ltd."), ["oneil-sohne-ltd", "oneil-sohne-ltd-2"]);
        assert_eq!(first_two("Ромашка")[0], "romashka");
        assert_eq!(first_two("!!!")[0], "company");
    }

    #[test]
    fn never_shadows_a_page() {
        assert_eq!(first_two("Login"), ["login-2", "login-3"]);
    }
}
