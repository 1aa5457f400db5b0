//! The columns that the merchant has mapped and the words that they have explained, for their next
//! file.

use std::collections::BTreeMap;

use platform::{Portal, Result, Tx, installation_values};
use serde::{Deserialize, Serialize};

use crate::{Heading, Options, Question, Subject};

/// Keeps a stream of odd files from growing the stored value without end.
const MAX_ENTRIES: usize = 1000;

/// Stored as JSON under these field names.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Remembered {
    columns: BTreeMap<String, String>,
    answers: BTreeMap<String, String>,
}

fn name(subject: Subject) -> String {
    format!("import_mapping_{subject}")
}

/// Adds what is remembered to `options`, whose own entries win.
pub async fn with_remembered(portal: &Portal, mut options: Options) -> Result<Options> {
    let stored = installation_values::read(portal.reader(), &name(options.subject)).await?;
    let Remembered { mut columns, mut answers } = stored.unwrap_or_default();
    columns.append(&mut options.columns);
    answers.append(&mut options.answers);
    Ok(Options { columns, answers, ..options })
}

/// A heading that is read as it would be anyway is forgotten.
pub(crate) async fn remember(tx: &Tx<'_>, options: &Options, headings: &[Heading]) -> Result<()> {
    let name = name(options.subject);
    let mut all: Remembered = installation_values::read(&tx.db, &name).await?.unwrap_or_default();
    for heading in headings.iter().filter(|it| !it.text.is_empty()) {
        if heading.column == heading.recognised && !heading.key.contains('#') {
            all.columns.remove(&heading.key);
        } else {
            all.columns.insert(heading.key.clone(), heading.column.clone());
        }
    }
    all.answers.extend(
        options.answers.clone().into_iter().filter(|(key, _)| Question::is_about_a_word(key)),
    );
    if all.columns.len() + all.answers.len() <= MAX_ENTRIES {
        installation_values::write(&tx.db, &name, &all).await?;
    }
    Ok(())
}
