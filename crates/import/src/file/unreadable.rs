//! Why a file gives no rows.

use i18n::Catalogue;

use crate::{
    Question, Report,
    questions::{ENCODING, SHEET},
};

#[derive(Debug, Clone, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Unreadable {
    OldExcel,
    DamagedWorkbook,
    DamagedText,
    WrongEncoding,
    /// A web page or an XML document, which some programs export under the name of a workbook.
    Markup,
    Pdf,
    NoHeader,
    /// The encodings that could be the file's, likeliest first, each with some of the text in it.
    UnknownEncoding(Vec<(String, String)>),
    /// The names of the worksheets that have the required columns.
    SeveralSheets(Vec<String>),
    TooLarge {
        bytes: usize,
    },
    OpenQuote {
        line: u64,
    },
    TooManyRows {
        max: usize,
    },
    TooManyCells {
        max: usize,
    },
    UnpacksTooLarge {
        megabytes: usize,
    },
    TooMuchText {
        megabytes: usize,
    },
    LongText {
        megabytes: usize,
    },
}

impl Unreadable {
    pub fn into_report(self, text: &Catalogue) -> Report {
        let argument = match self {
            Self::UnknownEncoding(readings) => return asking(encoding_question(text, readings)),
            Self::SeveralSheets(names) => return asking(sheet_question(text, names)),
            Self::TooLarge { bytes } => Some(("bytes", bytes.into())),
            Self::OpenQuote { line } => Some(("line", line.into())),
            Self::TooManyRows { max } | Self::TooManyCells { max } => Some(("max", max.into())),
            Self::UnpacksTooLarge { megabytes }
            | Self::TooMuchText { megabytes }
            | Self::LongText { megabytes } => Some(("megabytes", megabytes.into())),
            _ => None,
        };
        Report::unreadable(
            text.say_with(&format!("import-fault-{self}").replace('_', "-"), argument),
        )
    }
}

fn asking(question: Question) -> Report {
    Report { questions: vec![question], ..Report::default() }
}

pub(super) fn encoding_question(text: &Catalogue, readings: Vec<(String, String)>) -> Question {
    let choices = readings.into_iter().map(|(name, sample)| {
        let label = format!("{sample} ({name})");
        (name, label)
    });
    Question::about_file(ENCODING, text.say("import-ask-encoding"), choices.collect())
}

pub(super) fn sheet_question(text: &Catalogue, names: Vec<String>) -> Question {
    let choices = names.into_iter().map(|name| (name.clone(), name));
    Question::about_file(SHEET, text.say("import-ask-sheet"), choices.collect())
}
