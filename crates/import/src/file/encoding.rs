//! Turning a text file's bytes into text. A legacy code page is assumed only if the text bears it
//! out, because a few names give a detector too little to go on. Otherwise the person is asked.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use oem_cp::code_table::DECODING_TABLE_CP_MAP;

use super::{Unreadable, western};

/// What spreadsheet programs save CSV in, by language and system.
const OFFERED: [&str; 18] = [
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
/// How much of a file is enough to judge its encoding by.
const SAMPLE_BYTES: usize = 256 * 1024;
const SAMPLE_WORDS: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum CodePage {
    Standard(&'static Encoding),
    /// What "CSV (MS-DOS)" is saved in.
    Dos(u16),
}

impl CodePage {
    fn named(name: &str) -> Option<Self> {
        let name = name.trim().to_ascii_lowercase().replace([' ', '_'], "-");
        let label = OTHER_NAMES.iter().find(|it| it.0 == name).map_or(name.as_str(), |it| it.1);
        let dos = || {
            let number = name.trim_start_matches(|it: char| !it.is_ascii_digit()).parse().ok()?;
            DECODING_TABLE_CP_MAP.get(&number).map(|_| Self::Dos(number))
        };
        Encoding::for_label_no_replacement(label.as_bytes()).map(Self::Standard).or_else(dos)
    }

    fn name(self) -> String {
        match self {
            Self::Standard(encoding) => encoding.name().to_ascii_lowercase(),
            Self::Dos(number) => format!("cp{number}"),
        }
    }

    /// `None` if the bytes cannot be text in this code page.
    fn decode(self, bytes: &[u8]) -> Option<Cow<'_, str>> {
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

pub(super) struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// The legacy code page that it was read in, and each possible one with a sample.
    pub legacy: Option<(String, Vec<(String, String)>)>,
}

/// `named` counts only if the file is not Unicode. `known_headings` counts the columns that are
/// recognised in a text.
pub(super) fn decode<'a>(
    file: &'a [u8],
    named: Option<&str>,
    known_headings: &dyn Fn(&str) -> usize,
) -> Result<Decoded<'a>, Unreadable> {
    if let Some((encoding, mark)) = unicode(file) {
        let bytes = file.get(mark..).unwrap_or_default();
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
        return Ok(Decoded { text: text.ok_or(Unreadable::DamagedText)?, legacy: None });
    }
    if named.is_none() && is_mostly_utf8(file) {
        return Err(Unreadable::DamagedText);
    }
    let sample = sample(file);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    let guess = CodePage::Standard(detector.guess(None, Utf8Detection::Deny));
    let named = named.map(|it| CodePage::named(it).ok_or(Unreadable::WrongEncoding)).transpose()?;
    let mut readings: Vec<(CodePage, Cow<'_, str>)> = Vec::new();
    for page in
        named.into_iter().chain([guess]).chain(OFFERED.into_iter().filter_map(CodePage::named))
    {
        let is_new = readings.iter().all(|it| it.0 != page);
        readings.extend(page.decode(&sample).filter(|_| is_new).map(|text| (page, text)));
    }
    let choices: Vec<_> =
        readings.iter().map(|(page, text)| (page.name(), example(text))).collect();
    let Some(page) = named.or_else(|| borne_out(&readings, guess, known_headings)) else {
        return Err(if choices.is_empty() {
            Unreadable::DamagedText
        } else {
            Unreadable::UnknownEncoding(choices)
        });
    };
    let failure = if named.is_some() { Unreadable::WrongEncoding } else { Unreadable::DamagedText };
    Ok(Decoded { text: page.decode(file).ok_or(failure)?, legacy: Some((page.name(), choices)) })
}

/// The Unicode encoding of the file, and the length of its byte-order mark.
fn unicode(file: &[u8]) -> Option<(&'static Encoding, usize)> {
    // UTF-16 without a mark has a zero byte in each ASCII character.
    let zeros_at = |half: usize| {
        file.iter().take(512).skip(half).step_by(2).filter(|&&byte| byte == 0).count()
    };
    match (Encoding::for_bom(file), zeros_at(0), zeros_at(1)) {
        (Some(marked), ..) => Some(marked),
        (None, even, odd) if even.max(odd) > 4 => {
            Some((if odd > even { UTF_16LE } else { UTF_16BE }, 0))
        }
        _ => str::from_utf8(file).is_ok().then_some((UTF_8, 0)),
    }
}

/// Any one code page would garble such a file.
fn is_mostly_utf8(file: &[u8]) -> bool {
    let valid = file.utf8_chunks().flat_map(|it| it.valid().bytes()).filter(|it| !it.is_ascii());
    valid.count() >= 2 * file.utf8_chunks().map(|it| it.invalid().len()).sum::<usize>()
}

/// The first line, and the lines that are not all ASCII.
fn sample(file: &[u8]) -> Vec<u8> {
    let lines = file.split_inclusive(|it| matches!(it, b'\n' | b'\r')).enumerate();
    let telling = lines.filter(|(at, line)| *at == 0 || !line.is_ascii()).map(|(_, line)| line);
    let mut sample = Vec::new();
    for line in telling.take_while(|line| line.len() <= SAMPLE_BYTES) {
        sample.extend_from_slice(line);
        if sample.len() > SAMPLE_BYTES {
            break;
        }
    }
    sample
}

fn example(text: &str) -> String {
    let cells = text.split([',', ';', '\t', '|', '"', '\n', '\r']).filter(|it| !it.is_ascii());
    crate::findings::quoted(&cells.map(str::trim).take(SAMPLE_WORDS).collect::<Vec<_>>().join(", "))
}

fn borne_out(
    readings: &[(CodePage, Cow<'_, str>)],
    guess: CodePage,
    known_headings: &dyn Fn(&str) -> usize,
) -> Option<CodePage> {
    let reading = |page| readings.iter().find(|it| it.0 == page).map(|it| &*it.1);
    let (western, japanese) = (CodePage::Standard(WINDOWS_1252), CodePage::Standard(SHIFT_JIS));
    if let Some(text) = reading(western)
        && western::is_plausible(text, reading(guess) == Some(text))
    {
        return Some(western);
    }
    let is_kana = |it: char| matches!(it, 'ぁ'..='ヶ');
    if guess == japanese
        && reading(guess).is_some_and(|it| it.contains(is_kana) || it.contains("会社"))
    {
        return Some(japanese);
    }
    // Known headings in a script of their own, which no other code page would give.
    let counts: Vec<usize> = readings.iter().map(|(_, text)| known_headings(text)).collect();
    let best = counts.iter().max()?;
    let mut winners = readings.iter().zip(&counts).filter(|(_, count)| *count == best);
    let ((page, _), _) = winners.next()?;
    (winners.next().is_none() && readings.len() > 1).then_some(*page)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, encoding: &str) -> Option<String> {
        let file = format!("email,name\na@x.example,{text}\n");
        let (bytes, _, is_lossy) = Encoding::for_label(encoding.as_bytes()).unwrap().encode(&file);
        assert!(!is_lossy, "{text}");
        let decoded = decode(&bytes, None, &|_| 0).ok()?;
        Some(decoded.text.trim_end().rsplit_once("example,").unwrap().1.to_owned())
    }

    #[test]
    fn western_names_are_read_without_asking() {
        for name in [
            "Jürgen Müller",
            "Hélène Côté,Société Générale",
            "José Muñoz",
            "Dara’s Deli – Café",
            "O’Neil",
            "Søren Kjær",
            "João Conceição",
        ] {
            assert_eq!(read(name, "windows-1252").as_deref(), Some(name));
        }
    }

    #[test]
    fn other_code_pages_are_read_rightly_or_not_at_all() {
        for (encoding, names) in [
            (
                "macintosh",
                "Jürgen|Jörg|José|García|Muñoz|López|Bäcker|Hélène|O’Neil|Émile|Straße|Søren",
            ),
            (
                "windows-1250",
                "Łukasz|Kovač|Petrović|Dvořák|Černý|Wiśniewski|Dąb|Szőke|Ştefan|Žižek|Jiří",
            ),
            ("windows-1254", "Yılmaz|Şahin|Doğan|İpek"),
            ("windows-1257", "Bērziņš|Kazlauskienė"),
            ("windows-1251", "Иван Петров|Ян|Анна"),
            ("windows-1256", "رضا پناهي|علي|مينا"),
            ("windows-1253", "Νίκος"),
            ("shift_jis", "太郎|株式会社楓物産|さくら商店"),
            ("gbk", "王伟|北京贸易有限公司"),
            ("euc-kr", "김민수"),
        ] {
            for name in names.split('|') {
                let read = read(name, encoding);
                assert!(read.as_ref().is_none_or(|it| it == name), "{name} became {read:?}");
            }
        }
        assert_eq!(read("株式会社さくら商店", "shift_jis").as_deref(), Some("株式会社さくら商店"));
    }
}
