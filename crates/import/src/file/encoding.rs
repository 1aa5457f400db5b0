//! Turning a text file's bytes into text. A legacy code page is assumed only if the text bears it
//! out, because a few names give a detector too little to go on. Otherwise the person is asked.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_2022_JP, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Unreadable, code_page::CodePage, western};

/// How much of a file is enough to judge its encoding by.
const SAMPLE_BYTES: usize = 256 * 1024;
const SAMPLE_WORDS: usize = 4;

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
    if let Some((encoding, mark)) = evident(file) {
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
    for page in named.into_iter().chain([guess]).chain(CodePage::offered()) {
        let is_new = readings.iter().all(|it| it.0 != page);
        readings.extend(page.decode(&sample).filter(|_| is_new).map(|text| (page, text)));
    }
    let choices: Vec<_> =
        readings.iter().map(|(page, text)| (page.name(), example(text))).collect();
    let Some(page) = named.or_else(|| borne_out(&readings, guess, known_headings)) else {
        return Err(if choices.is_empty() || is_binary(&sample) {
            Unreadable::DamagedText
        } else {
            Unreadable::UnknownEncoding(choices)
        });
    };
    let failure = if named.is_some() { Unreadable::WrongEncoding } else { Unreadable::DamagedText };
    Ok(Decoded { text: page.decode(file).ok_or(failure)?, legacy: Some((page.name(), choices)) })
}

/// The encoding that the bytes themselves show, and the length of its byte-order mark.
fn evident(file: &[u8]) -> Option<(&'static Encoding, usize)> {
    // UTF-16 without a mark has a zero byte in each ASCII character.
    let zeros_at = |half: usize| {
        file.iter().take(512).skip(half).step_by(2).filter(|&&byte| byte == 0).count()
    };
    match (Encoding::for_bom(file), zeros_at(0), zeros_at(1)) {
        (Some(marked), ..) => Some(marked),
        (None, even, odd) if even.max(odd) > 4 => {
            Some((if odd > even { UTF_16LE } else { UTF_16BE }, 0))
        }
        // It is valid UTF-8 too, but for this escape into Japanese.
        _ if file.is_ascii() && file.windows(3).any(|it| it == b"\x1b$B") => Some((ISO_2022_JP, 0)),
        _ => str::from_utf8(file).is_ok().then_some((UTF_8, 0)),
    }
}

/// Any one code page would garble such a file.
fn is_mostly_utf8(file: &[u8]) -> bool {
    let runs = file.split(u8::is_ascii).filter(|run| !run.is_empty());
    2 * runs.clone().filter(|run| str::from_utf8(run).is_ok()).count() >= runs.count()
}

fn is_binary(sample: &[u8]) -> bool {
    sample.iter().any(|byte| matches!(byte, 0..=8))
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

    const WESTERN: &str = "Jürgen Müller|Großmann & Söhne|Hélène Côté|Société Générale|José Muñoz|\
        Dara’s Deli – Café|O’Neil|L’Atelier d’Anaïs|Müller´s|Søren Kjær|Høeg|Åsa Lindström|Ærø|\
        João Conceição|Simões|Inês|François Lefèvre|Crêperie Brûlé|Benoît|Zoë|Cœur|Caffè Niccolò|\
        Forlì|Città|Núñez Díaz|Íñigo|Mª Ángeles|Nº 5|N°12|3º|Jääskeläinen|CAFÉ RENÉ|MÜLLER|\
        LEFÈVRE|£500|5 €|Acme®|“Big” Joe|„Zur Post“|« Chez Léa »|Nord–Süd|120 m²|Škoda|Özçelik|\
        Île-de-France|Dell’Orto|Rock’n’Roll|Van ’t Hof|Col·legi|Barrière|à côté|Œuvre|\
        Cauã|Giosuè|Ó hÉalaí";

    #[test]
    fn western_names_are_read_without_asking() {
        let asked = |name: &&str| read(name, "windows-1252").as_deref() != Some(name);
        assert_eq!(WESTERN.split('|').chain([WESTERN]).filter(asked).collect::<Vec<_>>(), [""; 0]);
    }

    #[test]
    fn many_western_names_outweigh_an_odd_one_but_german_ones_do_not() {
        let names = format!("{WESTERN}|Tõnu");
        assert_eq!(read(&names, "windows-1252"), Some(names));
        assert_eq!(read("Müller|Jörg|Bäcker|Weiß|Köln|Süd|Grün|Łukasz", "windows-1250"), None);
    }

    #[test]
    fn other_code_pages_are_read_rightly_or_not_at_all() {
        let mut garbled = Vec::new();
        for (encoding, names) in [
            (
                "macintosh",
                "Jürgen|Jörg|José|García|Muñoz|López|Bäcker|Hélène|O’Neil|Émile|Straße|Søren|Díaz|Martín|Raúl|Zoë|Álvarez|Óscar|Özdemir|Malmö|Benoît|João|Åsa",
            ),
            (
                "windows-1250",
                "Łukasz|Kovač|Petrović|Dvořák|Černý|Wiśniewski|Dąb|Szőke|Ştefan|Žižek|Jiří|Kamiński|Dębski|Vodička|Kučera|Přemysl|Zdeněk|Szűcs|Tănase|Đorđe|Żak",
            ),
            ("windows-1254", "Yılmaz|Şahin|Doğan|İpek"),
            ("windows-1257", "Bērziņš|Kazlauskienė|Pēteris|Līga|Šarūnas|Kārkliņa"),
            ("windows-1251", "Иван Петров|Ян|Анна"),
            ("windows-1256", "رضا پناهي|علي|مينا"),
            ("windows-1253", "Νίκος"),
            ("windows-1255", "דוד|כהן"),
            ("windows-874", "สมชาย"),
            ("iso-8859-2", "Šimon|Wiśniewski"),
            ("big5", "陳大文"),
            ("euc-jp", "山田|さくら"),
            ("iso-2022-jp", "山田"),
            ("shift_jis", "太郎|株式会社楓物産|さくら商店|ﾔﾏﾀﾞ"),
            ("gbk", "王伟|北京贸易有限公司"),
            ("euc-kr", "김민수"),
        ] {
            for name in names.split('|').chain([names]) {
                garbled.extend(read(name, encoding).filter(|it| it != name));
            }
        }
        assert_eq!(garbled, [""; 0]);
        assert_eq!(read("株式会社さくら商店", "shift_jis").as_deref(), Some("株式会社さくら商店"));
    }
}
