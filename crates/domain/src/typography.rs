//! Characters that keyboards and word processors put in place of one another.

pub(crate) fn is_apostrophe(c: char) -> bool {
    matches!(c, '\'' | '‘' | '’' | '‚' | '‛' | 'ʼ' | 'ʻ' | '´' | '′')
}

/// Excludes the Japanese long vowel mark: the dash key types it, but it is also a letter.
pub(crate) fn is_dash(c: char) -> bool {
    matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}' | '﹣' | '－')
}

/// The Persian letter for one that an Arabic keyboard types in its place.
pub(crate) fn persian_letter(c: char) -> char {
    match c {
        'ي' | 'ى' => 'ی',
        'ك' => 'ک',
        'ة' | 'ە' => 'ه',
        other => other,
    }
}
