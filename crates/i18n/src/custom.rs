//! Reading the operator's edited copies of messages and mail templates.

use std::{
    fs,
    io::ErrorKind,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use domain::Language;

pub fn locale_folder(folder: &Path, language: Language) -> PathBuf {
    folder.join("locales").join(language.to_string())
}

/// Reads every file with this extension, sorted by name. Skips hidden files, which editors leave
/// behind.
pub(crate) fn read_all(folder: &Path, extension: &str) -> Result<Vec<(PathBuf, String)>> {
    let entries = match fs::read_dir(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
        other => other.with_context(|| format!("cannot read {}", folder.display()))?,
    };
    let mut files = Vec::new();
    for entry in entries {
        let entry = entry?;
        let (path, is_hidden) =
            (entry.path(), entry.file_name().as_encoded_bytes().starts_with(b"."));
        if !is_hidden && path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension)) {
            files.extend(read(&path)?.map(|text| (path, text)));
        }
    }
    files.sort();
    Ok(files)
}

/// Reads a UTF-8 file, or returns `None` if it is missing. Accepts the byte-order mark and CRLF
/// that Windows editors add, but rejects the UTF-16 that PowerShell's `>` writes.
pub fn read(path: &Path) -> Result<Option<String>> {
    let bytes = match fs::read(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
        other => other.with_context(|| format!("cannot read {}", path.display()))?,
    };
    let (text, _, had_errors) = encoding_rs::UTF_8.decode(&bytes);
    let line = text.lines().take_while(|line| !line.contains(['\u{fffd}', '\0'])).count() + 1;
    ensure!(
        !had_errors && !text.contains('\0'),
        "{}, line {line}: save it as UTF-8",
        path.display()
    );
    Ok(Some(text.replace("\r\n", "\n").replace('\r', "\n")))
}
