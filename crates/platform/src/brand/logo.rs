use base64::{Engine, prelude::BASE64_STANDARD};
use domain::Problem;
use quick_xml::events::Event;
use serde::{Deserialize, Serialize};

use crate::Result;

/// Kept small because every visitor downloads the logo.
pub const MAX_LOGO_BYTES: usize = 200 * 1024;
/// The maximum width and height. A small file can hold an image that needs gigabytes to decode.
const MAX_LOGO_PIXELS: usize = 6000;
const MAX_SVG_DEPTH: usize = 100;
const SVG: &str = "image/svg+xml";
const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Logo {
    pub media_type: String,
    base64: String,
}

impl Logo {
    /// Validates an uploaded logo. The format is detected from the content, never the file name.
    pub fn read(file: &[u8]) -> Result<Self, Problem> {
        if file.len() > MAX_LOGO_BYTES {
            return Err(Problem::TooHeavy { kilobytes: MAX_LOGO_BYTES / 1024 });
        }
        let media_type = match file {
            [] => return Err(Problem::Missing),
            [0x89, b'P', b'N', b'G', _, _, _, _, chunks @ ..] => {
                check_bitmap(file, is_whole_png(chunks)).map(|()| "image/png")?
            }
            [0xff, 0xd8, 0xff, ..] => {
                check_bitmap(file, is_whole_jpeg(file)).map(|()| "image/jpeg")?
            }
            [b'G', b'I', b'F', b'8', ..] => {
                check_bitmap(file, is_whole_gif(file)).map(|()| "image/gif")?
            }
            &[b'R', b'I', b'F', b'F', l0, l1, l2, l3, b'W', b'E', b'B', b'P', ..] => {
                let length = u32::from_le_bytes([l0, l1, l2, l3]) as usize;
                check_bitmap(file, file.len() - 8 >= length).map(|()| "image/webp")?
            }
            _ => check_svg(file).map(|()| SVG)?,
        };
        Ok(Self { media_type: media_type.to_owned(), base64: BASE64_STANDARD.encode(file) })
    }

    pub fn bytes(&self) -> Vec<u8> {
        BASE64_STANDARD.decode(&self.base64).unwrap_or_default()
    }

    pub fn suits_mail(&self) -> bool {
        self.media_type != SVG
    }
}

fn check_bitmap(file: &[u8], is_whole: bool) -> Result<(), Problem> {
    let size = imagesize::blob_size(file).map_err(|_| Problem::DamagedImage)?;
    if size.width.max(size.height) > MAX_LOGO_PIXELS {
        Err(Problem::TooManyPixels { max: MAX_LOGO_PIXELS })
    } else if is_whole && size.width.min(size.height) > 0 {
        Ok(())
    } else {
        Err(Problem::DamagedImage)
    }
}

/// Whether the PNG is complete. Each chunk has a length, a type, data and a checksum, and the last
/// chunk's type is `IEND`.
fn is_whole_png(mut chunks: &[u8]) -> bool {
    let mut has_pixels = false;
    while let Some((length, rest)) = chunks.split_first_chunk()
        && let Some((chunk, rest)) =
            rest.split_at_checked((u32::from_be_bytes(*length) as usize).saturating_add(4))
        && let Some((checksum, rest)) = rest.split_first_chunk()
    {
        // Browsers ignore damage to optional chunks, whose types begin with a lower-case letter.
        let is_needed = chunk.first().is_some_and(u8::is_ascii_uppercase);
        if is_needed && crc32fast::hash(chunk) != u32::from_be_bytes(*checksum) {
            return false;
        }
        if chunk == b"IEND" {
            return has_pixels;
        }
        has_pixels |= chunk.starts_with(b"IDAT");
        chunks = rest;
    }
    false
}

/// Whether an end-of-image marker follows the last start-of-scan marker. Only the last one counts,
/// because an embedded thumbnail has its own pair.
fn is_whole_jpeg(file: &[u8]) -> bool {
    let last = |marker: u8| file.windows(2).rposition(|pair| pair == [0xff, marker]);
    last(0xda).is_some_and(|scan| last(0xd9) > Some(scan))
}

fn is_whole_gif(file: &[u8]) -> bool {
    let padding = file.iter().rev().take_while(|byte| matches!(byte, 0 | b'\r' | b'\n')).count();
    file.split_at(file.len() - padding).0.ends_with(b"\0;")
}

/// Browsers draw an SVG only if it is well-formed XML and names its namespace.
fn check_svg(file: &[u8]) -> Result<(), Problem> {
    let text = encoding_rs::UTF_8.decode(file).0;
    if !text.trim_start().starts_with('<') || !text.contains("<svg") || text.contains("<html") {
        return Err(Problem::NotImage);
    }
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(&text), 0_usize);
    loop {
        match reader.read_event().map_err(|_| Problem::DamagedImage)? {
            Event::Start(_) if depth == MAX_SVG_DEPTH => {
                return Err(Problem::NestedTooDeeply { max: MAX_SVG_DEPTH });
            }
            Event::Start(_) => depth += 1,
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Eof if depth == 0 && text.contains(SVG_NAMESPACE) => return Ok(()),
            Event::Eof => return Err(Problem::DamagedImage),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// One pixel each.
    const IMAGES: [(&str, &str); 4] = [
        (
            "image/png",
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGNgYGAAAAAEAAH2FzhVAAAAAElF\
             TkSuQmCC",
        ),
        (
            "image/jpeg",
            "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAgGBgcGBQgHBwcJCQgKDBQNDAsLDBkSEw8UHRofHh0aHBwgJC4n\
             ICIsIxwcKDcpLDAxNDQ0Hyc5PTgyPC4zNDL/wAALCAABAAEBAREA/8QAFAABAAAAAAAAAAAAAAAAAAAACP/E\
             ABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAD8AP7//2Q==",
        ),
        ("image/gif", "R0lGODdhAQABAIEAAAAAAAAAAAAAAAAAACwAAAAAAQABAAAIBAABBAQAOw=="),
        ("image/webp", "UklGRhoAAABXRUJQVlA4TA4AAAAvAAAAAAcQEf0PRET/Aw=="),
    ];

    fn image(index: usize) -> Vec<u8> {
        BASE64_STANDARD.decode(IMAGES[index].1).unwrap()
    }

    fn svg(depth: usize) -> String {
        let (open, close) = ("<g>".repeat(depth), "</g>".repeat(depth));
        format!("<?xml version='1.0'?><svg xmlns='{SVG_NAMESPACE}'>{open}<path/>{close}</svg>")
    }

    #[test]
    fn an_image_is_taken_whole_and_refused_when_cut_short() {
        let files = IMAGES.iter().enumerate().map(|(index, (kind, _))| (*kind, image(index)));
        for (kind, file) in files.chain([(SVG, svg(3).into_bytes())]) {
            assert_eq!(Logo::read(&file).unwrap().media_type, kind);
            for lost in [1, 2, 12] {
                let cut = Logo::read(&file[..file.len() - lost]);
                assert_eq!(cut, Err(Problem::DamagedImage), "{kind} less {lost}");
            }
        }
    }

    #[test]
    fn a_huge_or_altered_png_is_refused() {
        let mut png = image(0);
        png[16..20].copy_from_slice(&2_u32.to_be_bytes());
        assert_eq!(Logo::read(&png), Err(Problem::DamagedImage));
        png[16..20].copy_from_slice(&30_000_u32.to_be_bytes());
        assert_eq!(Logo::read(&png), Err(Problem::TooManyPixels { max: 6000 }));
    }

    #[test]
    fn an_svg_that_no_browser_draws_is_refused() {
        assert_eq!(Logo::read(svg(28_000).as_bytes()), Err(Problem::NestedTooDeeply { max: 100 }));
        assert_eq!(Logo::read(b"<svg><path/></svg>"), Err(Problem::DamagedImage));
    }
}
