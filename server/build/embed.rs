//! Compresses files and writes the table that `http::assets` includes.

use std::{
    fmt::Write as _,
    fs::{self, File},
    io::Write as _,
    path::Path,
};

use anyhow::Result;
use flate2::{Compression, write::GzEncoder};
use sha2::{Digest, Sha256};

/// Goes in a file's name, so that browsers may cache it for good.
pub fn fingerprint(contents: &[&[u8]]) -> String {
    let hash = contents.iter().fold(Sha256::new(), Digest::chain_update).finalize();
    format!(
        "{:012x}",
        hash.iter().take(6).fold(0_u64, |number, &byte| number << 8 | u64::from(byte))
    )
}

pub struct Bundle<'a> {
    out: &'a Path,
    is_release: bool,
    entries: String,
}

impl<'a> Bundle<'a> {
    pub fn new(out: &'a Path, is_release: bool) -> Self {
        Self { out, is_release, entries: String::new() }
    }

    pub fn add(&mut self, name: &str, content_type: &str, content: &[u8]) -> Result<()> {
        let (brotli_quality, gzip_level) = if self.is_release { (11, 9) } else { (1, 1) };
        // Stored by position, so that each build overwrites the last one's files.
        let stem = format!("asset-{}", self.entries.lines().count());
        let [plain, brotli, gzip] =
            ["plain", "br", "gz"].map(|encoding| self.out.join(format!("{stem}.{encoding}")));

        fs::write(&plain, content)?;
        let params =
            brotli::enc::BrotliEncoderParams { quality: brotli_quality, ..Default::default() };
        brotli::BrotliCompress(&mut &*content, &mut File::create(&brotli)?, &params)?;
        let mut encoder = GzEncoder::new(File::create(&gzip)?, Compression::new(gzip_level));
        encoder.write_all(content)?;
        encoder.finish()?;

        let [plain, brotli, gzip] = [plain, brotli, gzip]
            .map(|path| format!("include_bytes!({:?})", path.display().to_string()));
        Ok(writeln!(
            self.entries,
            "Asset {{ name: {name:?}, content_type: {content_type:?}, plain: {plain}, brotli: {brotli}, gzip: {gzip} }},"
        )?)
    }

    pub fn finish(self) -> Result<()> {
        Ok(fs::write(self.out.join("assets.rs"), format!("&[\n{}]", self.entries))?)
    }
}
