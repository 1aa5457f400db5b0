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

/// The languages that have a folder of messages, sorted by tag.
pub(crate) fn languages(folder: &Path) -> Result<Vec<Language>> {
    let locales = folder.join("locales");
    let entries = match fs::read_dir(&locales) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
        other => other.with_context(|| format!("cannot read {}", locales.display()))?,
    };
    let mut languages = Vec::new();
    for entry in entries {
        let (path, name) =
            entry.map(|it| (it.path(), it.file_name().to_string_lossy().into_owned()))?;
        if !path.is_dir() || name.starts_with('.') || read_all(&path, "ftl")?.is_empty() {
            continue;
        }
        // Only warnings, because earlier releases ignored such folders.
        match name.parse::<Language>() {
            Ok(language) if language.as_str() == name => languages.push(language),
            Ok(language) => {
                tracing::warn!("{} is ignored: rename it to {language}", path.display());
            }
            Err(reason) => tracing::warn!("{} is ignored: {reason}", path.display()),
        }
    }
    languages.sort_by_key(Language::to_string);
    Ok(languages)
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
