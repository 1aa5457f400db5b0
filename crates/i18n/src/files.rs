//! The catalogue's files: the built-in ones, and the operator's edited copies.

use std::{
    collections::{BTreeSet, HashMap},
    path::Path,
};

use anyhow::{Result, anyhow, bail};
use domain::Language;
use fluent_bundle::FluentResource;

use crate::custom;

macro_rules! files {
    ($language:literal) => {
        files!($language: "admin" "approval" "brand" "companies" "documents" "errors" "factors" "forms" "import" "input" "integrations" "join" "language" "lists" "mail" "orders" "panels" "questions" "reports" "review" "security" "settings" "shopify" "sso" "staff" "welcomes")
    };
    ($language:literal: $($name:literal)*) => {
        [$((concat!($name, ".ftl"), include_str!(concat!("../locales/", $language, "/", $name, ".ftl")))),*]
    };
}

/// The arguments passed to every mail and SMS message, even if its built-in wording omits them.
const NOTIFICATION_ARGS: [&str; 2] = ["brand", "lifetime"];

pub const BUILT_IN: [Language; 5] =
    [Language::EN, Language::DE, Language::FR, Language::JA, Language::FA];

/// Each file's name and content. A language that the operator has added has none.
pub fn built_in_files(language: Language) -> &'static [(&'static str, &'static str)] {
    match language {
        Language::EN => &files!("en"),
        Language::DE => &files!("de"),
        Language::FR => &files!("fr"),
        Language::JA => &files!("ja"),
        Language::FA => &files!("fa"),
        _ => &[],
    }
}

/// A message's id, line number and variables, without its text.
#[derive(Debug)]
pub struct Outline<'a> {
    pub line: usize,
    pub id: &'a str,
    pub variables: BTreeSet<&'a str>,
}

/// Lists the messages in a valid Fluent file. Scans the text, because Fluent's syntax tree has no
/// line numbers.
pub fn outline(source: &str) -> Vec<Outline<'_>> {
    let mut messages = Vec::new();
    for (index, text) in source.lines().enumerate().filter(|(_, text)| !text.starts_with('#')) {
        let begun =
            id_on(text).map(|id| Outline { line: index + 1, id, variables: BTreeSet::new() });
        messages.extend(begun);
        let variables = text.split('{').skip(1).filter_map(|inside| {
            let name = inside.trim_start().strip_prefix('$')?;
            name.split(|it: char| !it.is_ascii_alphanumeric() && it != '_').next()
        });
        if let Some(message) = messages.last_mut() {
            message.variables.extend(variables);
        }
    }
    messages
}

pub(super) fn ids(source: &str) -> impl Iterator<Item = &str> {
    source.lines().filter_map(id_on)
}

/// The text of a built-in message that is one line without placeables.
pub(super) fn plain_message(language: Language, file: &str, id: &str) -> Option<&'static str> {
    let (_, source) = built_in_files(language).iter().find(|(name, _)| *name == file)?;
    let line = source.lines().find(|line| id_on(line) == Some(id))?;
    Some(line.split_once('=')?.1.trim())
}

fn id_on(line: &str) -> Option<&str> {
    let (id, _) =
        line.split_once('=').filter(|_| line.starts_with(|it: char| it.is_ascii_alphabetic()))?;
    Some(id.trim_end())
}

pub(super) fn parse(path: &Path, source: String) -> Result<FluentResource> {
    FluentResource::try_new(source).map_err(|(resource, errors)| {
        // Report the start of the broken entry, since the parser may only fail several lines later.
        let at = errors.first().map_or(0, |it| it.slice.as_ref().unwrap_or(&it.pos).start);
        let line = resource.source().get(..at).map_or(0, |before| before.matches('\n').count()) + 1;
        let reason = errors.first().map(ToString::to_string).unwrap_or_default();
        anyhow!("{}, line {line}: {reason}", path.display())
    })
}

pub(super) fn overrides(folder: &Path, language: Language) -> Result<Vec<FluentResource>> {
    let files = custom::read_all(&custom::locale_folder(folder, language), "ftl")?;
    if files.is_empty() {
        return Ok(Vec::new());
    }
    let english = built_in_files(Language::EN).iter().flat_map(|(_, source)| outline(source));
    let known: HashMap<_, _> = english.map(|message| (message.id, message.variables)).collect();
    let check = |path: &Path, source: &str| {
        for Outline { line, id, variables } in outline(source) {
            let place = format!("{}, line {line}", path.display());
            // Only a warning, so that an upgrade which removes a message does not prevent start-up.
            let Some(given) = known.get(id) else {
                tracing::warn!("{place}: no message is called `{id}`");
                continue;
            };
            let is_notification = id.starts_with("letter-") || id.starts_with("sms-");
            let mut unknown = variables.difference(given);
            if let Some(name) =
                unknown.find(|it| !(is_notification && NOTIFICATION_ARGS.contains(it)))
            {
                bail!("{place}: `{id}` is given no `${name}`");
            }
            let needed = ["code", "link"].into_iter().filter(|it| given.contains(it));
            if let Some(name) =
                needed.filter(|_| is_notification).find(|it| !variables.contains(it))
            {
                bail!("{place}: `{id}` must show `${name}`");
            }
        }
        Ok(())
    };
    let load = |(path, source): (std::path::PathBuf, String)| {
        let resource = parse(&path, source)?;
        check(&path, resource.source()).map(|()| resource)
    };
    files.into_iter().map(load).collect()
}
