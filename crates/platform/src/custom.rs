//! Writing out the built-in messages and mail templates, for the operator to edit.

use std::{
    fs,
    io::{ErrorKind, Write},
    path::Path,
};

use anyhow::{Context, Result};
use i18n::custom::locale_folder;

use crate::transport::{BUILT_IN_TEMPLATES, template_folder};

/// Writes the built-in files that are missing from `folder`. Returns how many it wrote and how many
/// already existed.
pub fn write_out(folder: &Path) -> Result<(usize, usize)> {
    let templates = BUILT_IN_TEMPLATES.map(|(name, it)| (template_folder(folder).join(name), it));
    let messages = i18n::BUILT_IN.into_iter().flat_map(|language| {
        i18n::built_in_files(language)
            .iter()
            .map(move |&(name, it)| (locale_folder(folder, language).join(name), it))
    });
    let (mut written, mut left) = (0, 0);
    for (path, content) in templates.into_iter().chain(messages) {
        let write = || {
            fs::create_dir_all(path.parent().unwrap_or(folder))?;
            fs::File::create_new(&path)?.write_all(content.as_bytes())
        };
        match write() {
            Ok(()) => written += 1,
            Err(error) if error.kind() == ErrorKind::AlreadyExists => left += 1,
            Err(error) => return Err(error).context(format!("cannot write {}", path.display())),
        }
    }
    Ok((written, left))
}
