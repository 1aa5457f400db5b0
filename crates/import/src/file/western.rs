//! Whether text that was read as Windows-1252 is spelt as Western European text is. Another code
//! page's letters come out as odd capitals, signs inside words and accents in unlikely places.

use std::collections::BTreeSet;

/// Letters that no other code page's text would be made of.
const PLAIN_LETTERS: &str = "äöüßé";
/// Letters that the languages of the neighbouring Windows code pages do not have in these places.
const OWN_LETTERS: &str = "àèêëìïòùûñãõåæøœ";
/// How many words with such letters it takes to outweigh one odd word.
const OUTWEIGHING: usize = 5;

pub(super) fn is_plausible(text: &str, detector_agrees: bool) -> bool {
    let hints = Hints {
        // Turkish has its own letters in the places of the Icelandic ones, but none of these.
        may_be_icelandic: detector_agrees && text.contains(['á', 'í', 'ó', 'ú']),
        has_opening_quote: text.contains('“'),
    };
    let words = text.split(|it: char| it.is_ascii() && !it.is_ascii_alphanumeric());
    let words: BTreeSet<&str> = words.filter(|it| !it.is_ascii()).collect();
    let (natural, odd): (Vec<&str>, _) = words.into_iter().partition(|it| is_natural(it, hints));
    let telling = natural.iter().filter(|word| word.contains(|it| OWN_LETTERS.contains(it)));
    odd.is_empty() || detector_agrees && telling.count() >= OUTWEIGHING * odd.len()
}

/// What the rest of the text shows.
#[derive(Clone, Copy)]
struct Hints {
    may_be_icelandic: bool,
    has_opening_quote: bool,
}

/// A character's neighbours in its word. Beyond the word they are spaces.
#[derive(Clone, Copy)]
struct Place {
    second_last: char,
    before: char,
    after: char,
    after_next: char,
}

fn is_natural(word: &str, hints: Hints) -> bool {
    // Other scripts come out as words of accented letters only.
    let letters = word.chars().filter(|&it| is_letter(it)).map(lower);
    let is_other_script = letters.clone().count() > 1
        && letters.clone().all(|it| !it.is_ascii())
        && !letters.clone().all(|it| PLAIN_LETTERS.contains(it));
    let padded: Vec<char> = format!("  {word}  ").chars().collect();
    !is_other_script
        && padded.array_windows().all(|&[second_last, before, own, after, after_next]| {
            let place = Place { second_last, before, after, after_next };
            match own {
                _ if own.is_ascii() => true,
                // Irish, as in "Ó hÉalaí".
                'Á' | 'É' | 'Í' | 'Ó' | 'Ú' if second_last == ' ' && "hnt".contains(before) => {
                    true
                }
                _ if own.is_uppercase() && before.is_lowercase() => false,
                _ if is_letter(own) => letter_fits(own, place, hints),
                _ => sign_fits(own, place, hints),
            }
        })
}

fn letter_fits(letter: char, place: Place, hints: Hints) -> bool {
    let [before, after, after_next] = [place.before, place.after, place.after_next].map(lower);
    let (starts, ends) = (!is_letter(before), !is_letter(after));
    match lower(letter) {
        'ä' | 'ö' | 'ü' | 'ß' | 'é' | 'í' | 'ó' | 'ú' | 'â' | 'ô' | 'à' | 'å' => true,
        // Not the "ß" of DOS.
        'á' => !"ao".contains(before),
        // Not the "č", "ć", "ř", "ě", "ů", "ň", "ę", "ń" and "ś" of Slavic names.
        'è' if starts => ends || after == 'v',
        'è' if ends => !"aei".contains(before),
        'è' => !is_vowel(after) && after != 'k' && !"aeo".contains(before),
        'æ' => !is_vowel(before) && !"aeiou".contains(after),
        'ø' if "aeiouáí".contains(after) => "hjlmnrs".contains(before),
        'ø' => !is_vowel(before),
        'ì' | 'ù' => ends && !starts,
        'ò' => (before == 'i' && ends || !is_vowel(before)) && (!starts || letter == 'Ò'),
        'ê' => !starts && !"iz".contains(before) && !"bdgk".contains(after) || after == 't',
        'ñ' => is_vowel(after),
        'œ' => !is_vowel(before) && "ui".contains(after) || (before, after) == ('o', 'u'),
        // Not the "ő" and "ű" of Hungarian, or the "ă" of Romanian.
        'õ' => after == 'e',
        'û' => ends || "lmnrt".contains(after) || (after, after_next) == ('c', 'h'),
        'ã' => "oe".contains(after) || ends && "çhmnu".contains(before),
        // Not the "ė", "ļ", "ī" and "ē" of Baltic names.
        'ë' | 'ï' | 'ÿ' => is_vowel(before),
        'î' => "ao".contains(before) || "lmnt".contains(after),
        'ç' => is_vowel(before) || is_vowel(after),
        // Not the "ä", "ö" and "é" of Mac Roman.
        'š' | 'ž' if starts => letter.is_uppercase() && (is_vowel(after) || "kt".contains(after)),
        'š' | 'ž' => is_vowel(before) && letter.is_lowercase(),
        'ð' | 'þ' | 'ý' => hints.may_be_icelandic,
        _ => false,
    }
}

fn sign_fits(sign: char, place: Place, hints: Hints) -> bool {
    let Place { before, after, .. } = place;
    let (follows_letter, precedes_letter) = (is_letter(before), is_letter(after));
    match sign {
        '’' | '´' => apostrophe_fits(place),
        '–' | '—' => !after.is_lowercase() && (!follows_letter || after.is_alphanumeric()),
        '\u{a0}' | '“' => !(follows_letter && after.is_lowercase()),
        '”' => !precedes_letter && (!follows_letter || hints.has_opening_quote),
        '€' | '…' | '®' | '©' | '™' | '»' | '²' => !precedes_letter,
        '„' | '‘' | '«' | '¿' | '¡' => !follows_letter,
        '°' => !after.is_lowercase(),
        '·' | '\u{ad}' => follows_letter == precedes_letter,
        'º' | 'ª' => !after.is_lowercase() && !is_letter(place.second_last),
        '£' | '§' | '¥' | '¢' | '•' | '×' | '±' | '¼' | '½' | '¾' | '³' => {
            !follows_letter && !precedes_letter
        }
        _ => false,
    }
}

/// "O’Neil", "l’atelier" and "Dara’s", but not Mac Roman's "García" and "Díaz".
fn apostrophe_fits(Place { second_last, before, after, after_next }: Place) -> bool {
    let is_elision = match before {
        'l' | 'L' | 'd' | 'j' | 'J' | 'c' | 'C' | 'n' | 's' | 'O' => !is_letter(second_last),
        _ => matches!((lower(second_last), before), ('q', 'u') | ('l', 'l') | ('r', 'd')),
    };
    let is_ending = match (after, after_next) {
        ('l', 'l') | ('r' | 'v', 'e') | ('n', '’') => true,
        _ => !is_letter(after_next) && (after == 's' || (before, after) == ('n', 't')),
    };
    !after.is_lowercase() || !is_letter(before) || is_elision || is_ending
}

fn is_letter(it: char) -> bool {
    it.is_alphabetic() && !"ºª".contains(it)
}

fn is_vowel(it: char) -> bool {
    "aeiouáéíóúàâãäëïôõöü".contains(it)
}

fn lower(it: char) -> char {
    it.to_lowercase().next().unwrap_or(it)
}
