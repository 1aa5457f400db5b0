//! Receiving a file, a chunk at a time.

use std::{pin::pin, time::Duration};

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use bytes::Bytes;
use domain::{MAX_DOCUMENT_BYTES, Name, Problem, application_form::Attachment};
use entity::{
    FileId, UserId,
    file::{Column, Entity, Format, Model},
};
use futures_util::{Stream, TryStreamExt};
use platform::{Caller, Error, Portal, Result, files::FileWriter, limits};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter};
use sha2::{Digest, Sha256};

/// How long an upload waits for the form that refers to it.
const UNCLAIMED_LIFETIME: Duration = Duration::from_hours(24);
/// Readers look this far for the start of a PDF, and some programs write other bytes before it.
const SNIFFED_BYTES: usize = 1024;
const MAX_NAME_CHARS: usize = 100;

pub struct Upload<'a> {
    pub caller: &'a Caller,
    pub user: Option<UserId>,
    /// The file's name on the sender's computer.
    pub name: &'a str,
    /// The same for each repeat of one post, which then yields the same reference.
    pub post_id: Option<&'a str>,
}

/// Stores the file, and returns the reference to it. A refusal is reported under `file`.
pub async fn upload(
    portal: &Portal,
    upload: Upload<'_>,
    chunks: impl Stream<Item = Result<Bytes>>,
) -> Result<String> {
    limits::admit_upload(portal, upload.caller, upload.user).await?;
    let (mut chunks, mut head) = (pin!(chunks), Vec::new());
    while head.len() < SNIFFED_BYTES
        && let Some(chunk) = chunks.try_next().await?
    {
        head.extend(chunk);
    }
    let format = recognise(&head).ok_or_else(|| Error::field("file", Problem::NotDocument))?;
    let (id, kept_until) = (FileId::generate(), portal.now() + UNCLAIMED_LIFETIME);
    // The row comes first, so that housekeeping finds the file even after a crash.
    let row = Model { id, format, bytes: None, fingerprint: None, kept_until };
    portal.change(Entity::insert(row.into_active_model())).await?;

    let mut writer = portal.files().create(id)?;
    let (bytes, hash) = match copy(head.into(), chunks, &mut writer).await {
        Ok(copied) => writer.finish().await.map(|()| copied)?,
        Err(error) => {
            writer.abort().await;
            return Err(error);
        }
    };
    let fingerprint = upload.post_id.map(|post| portal.key().digest("upload", &[post, &hash]));
    let id = complete(portal, id, bytes, fingerprint).await?;
    Ok(reference_to(portal, &id.to_string(), &file_name(upload.name, format)))
}

/// Returns the size and the hash of the content.
async fn copy(
    head: Bytes,
    mut rest: impl Stream<Item = Result<Bytes>> + Unpin,
    writer: &mut FileWriter,
) -> Result<(u32, String)> {
    let (mut next, mut size, mut hash) = (Some(head), 0_u32, Sha256::new());
    while let Some(chunk) = next {
        size = size.saturating_add(chunk.len().try_into().unwrap_or(u32::MAX));
        if size > MAX_DOCUMENT_BYTES {
            return Err(Error::field("file", Problem::DocumentTooLarge));
        }
        hash.update(&chunk);
        writer.write(chunk).await?;
        next = rest.try_next().await?;
    }
    Ok((size, BASE64_URL_SAFE_NO_PAD.encode(hash.finalize())))
}

/// Returns the id of an earlier file with this fingerprint, if there is one. Housekeeping then
/// deletes the new one.
async fn complete(
    portal: &Portal,
    id: FileId,
    bytes: u32,
    fingerprint: Option<Vec<u8>>,
) -> Result<FileId> {
    let same = Entity::find().filter(Column::Fingerprint.is_in(fingerprint.clone()));
    let completed = Entity::update_many()
        .col_expr(Column::Bytes, i64::from(bytes).into())
        .col_expr(Column::Fingerprint, fingerprint.into())
        .filter(Column::Id.eq(id));
    match portal.change(completed).await {
        Ok(_) => Ok(id),
        // The unique index refuses the second of two repeats.
        Err(error) => same.one(portal.reader()).await?.map(|earlier| earlier.id).ok_or(error),
    }
}

fn recognise(head: &[u8]) -> Option<Format> {
    let start = head.get(..SNIFFED_BYTES).unwrap_or(head);
    let before_pdf = start.windows(5).position(|it| it == b"%PDF-").and_then(|at| start.get(..at));
    if head.starts_with(b"\x89PNG\r\n\x1a\n") {
        Some(Format::Png)
    } else if head.starts_with(b"\xff\xd8\xff") {
        Some(Format::Jpeg)
    } else {
        // Only a byte-order mark or blank lines may come first: a ZIP or a web page can hold a PDF.
        let is_blank =
            |it: &[u8]| it.strip_prefix(b"\xef\xbb\xbf").unwrap_or(it).trim_ascii().is_empty();
        before_pdf.is_some_and(is_blank).then_some(Format::Pdf)
    }
}

/// The name without its folder, and with an extension that fits the content.
fn file_name(sent: &str, format: Format) -> String {
    let name = sent.rsplit(['/', '\\']).next().unwrap_or_default();
    let name = Name::parse(name).map_or_else(|_| "document".to_owned(), |it| it.to_string());
    let extensions: &[&str] = match format {
        Format::Pdf => &["pdf"],
        Format::Jpeg => &["jpg", "jpeg"],
        Format::Png => &["png"],
    };
    let own =
        name.rsplit_once('.').filter(|(_, end)| extensions.contains(&end.to_lowercase().as_str()));
    let (stem, extension) = own.unwrap_or((&name, extensions.first().unwrap_or(&"")));
    // Direction marks could make a name seem to end otherwise.
    let stem =
        stem.chars().filter(|it| !matches!(it, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'));
    format!("{}.{extension}", stem.take(MAX_NAME_CHARS).collect::<String>())
}

/// Whoever holds the reference can attach the file, so it is signed.
pub fn reference_to(portal: &Portal, file_id: &str, name: &str) -> String {
    let signature = BASE64_URL_SAFE_NO_PAD.encode(portal.key().digest("file", &[file_id, name]));
    format!("{file_id}.{signature}.{name}")
}

/// The file's name in a reference, which is not verified.
pub fn name_in(reference: &str) -> Option<&str> {
    reference.splitn(3, '.').nth(2)
}

pub(crate) fn resolve(portal: &Portal, reference: &str) -> Option<Attachment> {
    let (file_id, name) = (reference.split('.').next()?, name_in(reference)?);
    // Hashes are compared, so that the time taken tells nothing about the signature.
    let is_genuine =
        Sha256::digest(reference_to(portal, file_id, name)) == Sha256::digest(reference);
    is_genuine.then(|| Attachment {
        file_id: file_id.to_owned(),
        name: name.to_owned(),
        certificate: None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_content_decides_the_format() {
        for pdf in [&b"%PDF-1.7"[..], b"\xef\xbb\xbf\r\n%PDF-1.4"] {
            assert_eq!(recognise(pdf), Some(Format::Pdf));
        }
        for other in [&b""[..], b"<html>%PDF-1.7", b"PK\x03\x04%PDF-", b"<svg/>", b"GIF89a"] {
            assert_eq!(recognise(other), None);
        }
    }

    #[test]
    fn a_name_cannot_lie_about_the_format() {
        for (sent, format, name) in [
            ("C:\\scans\\Resale 2030.PDF", Format::Pdf, "Resale 2030.PDF"),
            ("../photo.jpeg", Format::Jpeg, "photo.jpeg"),
            ("page.html", Format::Png, "page.html.png"),
            ("", Format::Jpeg, "document.jpg"),
        ] {
            assert_eq!(file_name(sent, format), name);
        }
    }
}
