//! The legacy code pages that a text file can be in, and their names.

use std::borrow::Cow;

use encoding_rs::Encoding;
use oem_cp::code_table::DECODING_TABLE_CP_MAP;

/// What spreadsheet programs save CSV in, by language and system.
const OFFERED: [&str; 19] = [
    "windows-1252",
    "macintosh",
    "windows-1250",
    "shift_jis",
    "windows-1256",
    "windows-1251",
    "windows-1254",
    "windows-1257",
    "windows-1253",
    "windows-1255",
    "windows-874",
    "iso-8859-15",
    "gbk",
    "big5",
    "euc-kr",
    "euc-jp",
    "iso-8859-2",
    "cp850",
    "cp852",
];
/// Common names that are not among the labels of the Encoding Standard.
const OTHER_NAMES: [(&str, &str); 9] = [
    ("mac-roman", "macintosh"),
    ("macroman", "macintosh"),
    ("latin-1", "windows-1252"),
    ("shiftjis", "shift_jis"),
    ("cp932", "shift_jis"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("cp950", "big5"),
    ("cp874", "windows-874"),
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum CodePage {
    Standard(&'static Encoding),
    /// What "CSV (MS-DOS)" is saved in.
    Dos(u16),
}

impl CodePage {
    pub fn offered() -> impl Iterator<Item = Self> {
        OFFERED.into_iter().filter_map(Self::named)
    }

    pub fn named(name: &str) -> Option<Self> {
        let name = name.trim().to_ascii_lowercase().replace([' ', '_'], "-");
        let label = OTHER_NAMES.iter().find(|it| it.0 == name).map_or(name.as_str(), |it| it.1);
        let dos = || {
            let number = name.trim_start_matches(|it: char| !it.is_ascii_digit()).parse().ok()?;
            DECODING_TABLE_CP_MAP.get(&number).map(|_| Self::Dos(number))
        };
        Encoding::for_label_no_replacement(label.as_bytes()).map(Self::Standard).or_else(dos)
    }

    pub fn name(self) -> String {
        match self {
            Self::Standard(encoding) => encoding.name().to_ascii_lowercase(),
            Self::Dos(number) => format!("cp{number}"),
        }
    }

    /// `None` if the bytes cannot be text in this code page.
    pub fn decode(self, bytes: &[u8]) -> Option<Cow<'_, str>> {
        let text = match self {
            Self::Standard(it) => it.decode_without_bom_handling_and_without_replacement(bytes)?,
            Self::Dos(it) => DECODING_TABLE_CP_MAP.get(&it)?.decode_string_checked(bytes)?.into(),
        };
        // Bytes that a Windows code page leaves undefined come out as these controls.
        (!text.contains(|it| matches!(it, '\u{80}'..='\u{9f}'))).then_some(text)
    }
}

pub fn is_known(name: &str) -> bool {
    CodePage::named(name).is_some()
}
