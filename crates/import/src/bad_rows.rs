//! The rows of a file that need attention, as a file that can be mended and imported.

use std::{collections::BTreeSet, sync::Arc};

use platform::{Error, Portal, Result, spreadsheet};

use crate::{
    Options,
    check::{self, Checked, Detail},
    context::Context,
    thread,
};

/// The file's own columns, and then the line and what was found in it. A company import gives all the
/// rows of each company concerned.
pub async fn bad_rows(portal: &Portal, file: Vec<u8>, options: &Options) -> Result<Vec<u8>> {
    let file: Arc<[u8]> = file.into();
    let Checked { by_line, bad_lines, .. } =
        Box::pin(check::check(portal, file.clone(), options, Detail::EveryLine)).await?;
    let wanted: BTreeSet<u64> = by_line.keys().copied().chain(bad_lines).collect();
    let context = Context::load(portal, options).await?;
    thread::spawn(move || {
        let sheet = check::read(&context, &file, Some(&wanted)).map_err(|_| Error::NotFound)?;
        let added =
            ["import-bad-rows-line", "import-bad-rows-problem"].map(|id| context.text().say(id));
        // A file that was downloaded from here has these columns already.
        let header = &sheet.layout.header;
        let width = header
            .iter()
            .position(|it| *it == added[0])
            .filter(|at| at + 2 == header.len())
            .unwrap_or(header.len());
        let rows = sheet.lines.iter().map(|line| {
            let mut cells = vec![String::new(); width];
            // Cells beyond the header are kept in the last one, so that nothing is lost.
            for cell in line.cells().filter(|it| it.at < width || it.at >= header.len()) {
                if let Some(own) = cells.get_mut(cell.at.min(width - 1)) {
                    own.push_str(if own.is_empty() { "" } else { ", " });
                    own.push_str(spreadsheet::unguard(cell.text));
                }
            }
            let found = by_line.get(&line.number).map(|it| it.join(" ")).unwrap_or_default();
            cells.into_iter().chain([line.number.to_string(), found])
        });
        let header: Vec<&str> =
            header.iter().take(width).chain(&added).map(String::as_str).collect();
        Ok([spreadsheet::header(&header)?, spreadsheet::write(rows)?].concat())
    })
    .await?
}
