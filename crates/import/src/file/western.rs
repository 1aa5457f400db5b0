//! Whether text that was read as Windows-1252 is spelt as Western European text is. Another code
//! page's letters come out as odd capitals, signs inside words and unlikely accents.

/// Letters that the neighbouring Windows code pages have in the same places.
const SHARED_LETTERS: &str = "äöüßéçáíóúâîôëÄÖÜÉ";
/// Letters whose places those code pages give to others.
const OWN_LETTERS: &str = "àèêìïòùûñãõåæøœÀÁÂÇÈÊËÍÎÓÔÚÑÅÆØŒ";

pub(super) fn is_plausible(text: &str, detector_agrees: bool) -> bool {
    let padded: Vec<char> = format!("   {text}  ").chars().collect();
    padded.array_windows().all(|&[third_last, _, before, own, after, after_next]| match own {
        _ if own.is_ascii() || own == '\u{a0}' => true,
        // "O’Neil" and "Dara’s", but not "Garc’a", which is Mac Roman's "García".
        '’' if after.is_alphabetic() => {
            !third_last.is_alphabetic() && "oOdDlLnNu".contains(before)
                || after == 's' && !after_next.is_alphabetic()
        }
        '’' => "sn".contains(before),
        '§' | '¥' | '•' | '–' | '—' => !before.is_alphabetic() && !after.is_alphabetic(),
        '€' | '£' | '…' | '®' | '©' | '™' | '”' | '»' => !after.is_alphabetic(),
        '„' | '‘' | '«' => !before.is_alphabetic(),
        '“' | '°' | 'º' | 'ª' | '·' => !(before.is_alphabetic() && after.is_alphabetic()),
        _ => {
            // Other scripts come out as runs of accented letters.
            let is_in_run = !before.is_ascii() && !after.is_ascii() && !after_next.is_ascii();
            let is_known = SHARED_LETTERS.contains(own) && !is_in_run
                || detector_agrees && (SHARED_LETTERS.contains(own) || OWN_LETTERS.contains(own));
            is_known && fits_between(before, own, after)
        }
    })
}

fn fits_between(before: char, letter: char, after: char) -> bool {
    let is_vowel = |it: char| "aeiouAEIOUáí".contains(it);
    match letter {
        _ if letter.is_uppercase() && before.is_lowercase() => false,
        // The "č", "ć" and "ř" of Slavic names.
        'è' | 'æ' => !is_vowel(before) || after.is_alphabetic() && !is_vowel(after),
        'È' => !is_vowel(after),
        'ø' => !is_vowel(before) && !"áí".contains(after),
        // Mac Roman's "ú", "å" and capitals.
        'œ' | 'Œ' => "uiUI".contains(after),
        'ç' | 'ê' | 'î' => before.is_alphabetic() || !after.is_alphabetic(),
        _ => true,
    }
}
