//! An upload is stored compressed, because the database's driver holds four copies of what it writes.

use std::io::{Read, Write};

use flate2::{Compression, bufread::GzDecoder, write::GzEncoder};
use platform::Result;

use crate::thread;

const MAGIC: [u8; 2] = [0x1f, 0x8b];

/// Returns the file, and its compressed copy.
pub(super) async fn compress(file: Vec<u8>) -> Result<(Vec<u8>, Vec<u8>)> {
    let compress = move || -> anyhow::Result<_> {
        let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
        encoder.write_all(&file)?;
        Ok((file, encoder.finish()?))
    };
    Ok(thread::spawn(compress).await??)
}

pub(super) async fn decompress(stored: Vec<u8>) -> Result<Vec<u8>> {
    // An earlier release stored the file as it was.
    if !stored.starts_with(&MAGIC) {
        return Ok(stored);
    }
    let decompress = move || -> anyhow::Result<_> {
        let mut file = Vec::new();
        GzDecoder::new(stored.as_slice()).read_to_end(&mut file)?;
        Ok(file)
    };
    Ok(thread::spawn(decompress).await??)
}
