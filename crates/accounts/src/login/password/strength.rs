//! How hard a password is to guess. There are no rules about kinds of character.

use domain::{Password, Problem};
use entity::user;
use platform::Portal;

/// Ten billion guesses: far more than lockouts allow, and too many for a cheap attack on a stolen
/// hash.
const LEAST_GUESSES_LOG10: f64 = 10.0;
/// Too famous to be safe, and missing from zxcvbn's lists.
const FAMOUS: [&str; 2] = ["correcthorsebatterystaple", "thequickbrownfoxjumpsoverthelazydog"];
/// Only this many characters are scored, because zxcvbn slows steeply with length. A password with
/// a weak prefix this long counts as weak.
const JUDGED_CHARS: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Strength {
    TooShort,
    Guessable,
    Fair,
    Good,
    Strong,
}

/// Scores passwords against the minimum length and the words that an attacker who knows the account
/// would try first.
pub(super) struct StrengthChecker {
    min_length: usize,
    context: Vec<String>,
}

impl StrengthChecker {
    pub fn new(portal: &Portal, user: &user::Model) -> Self {
        let config = portal.config();
        let phrases = [
            user.handle(),
            user.display_name(),
            portal.brand().name.clone(),
            config.public_url.to_string(),
        ];
        let words = phrases.iter().flat_map(|it| it.split(|c: char| !c.is_alphanumeric()));
        let words = words.filter(|word| !word.is_empty()).chain(FAMOUS).map(str::to_owned);
        Self {
            min_length: config.passwords.min_length.get(),
            context: phrases.iter().cloned().chain(words).collect(),
        }
    }

    pub fn strength(&self, password: &Password) -> Strength {
        if password.length() < self.min_length {
            return Strength::TooShort;
        }
        let context: Vec<&str> = self.context.iter().map(String::as_str).collect();
        let judged: String =
            password.expose().chars().take(JUDGED_CHARS).map(fewer_readings).collect();
        // zxcvbn overrates spaces and dashes between words, so also score without them.
        let mut spellings = vec![judged.replace([' ', '-'], ""), judged];
        spellings.dedup();
        let guesses = spellings.iter().map(|it| zxcvbn::zxcvbn(it, &context).guesses_log10());
        match guesses.fold(f64::INFINITY, f64::min) {
            ..LEAST_GUESSES_LOG10 => Strength::Guessable,
            ..14.0 => Strength::Fair,
            ..18.0 => Strength::Good,
            _ => Strength::Strong,
        }
    }

    pub fn objection(&self, password: &Password) -> Option<Problem> {
        match self.strength(password) {
            Strength::TooShort => Some(Problem::TooShort { min: self.min_length }),
            Strength::Guessable => Some(Problem::GuessablePassword),
            _ => None,
        }
    }
}

/// Maps similar symbols to one. zxcvbn tries every way of reading symbols as letters, and merging
/// the rare ones cuts the combinations twentyfold.
fn fewer_readings(symbol: char) -> char {
    match symbol {
        '{' | '[' | '<' => '(',
        '|' => '!',
        '+' => '%',
        other => other,
    }
}
