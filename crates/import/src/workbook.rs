//! Reading an xlsx file cell by cell, within the limits.

use std::{
    borrow::Cow,
    io::{Cursor, Read},
};

use calamine::{Data, DataRef, Reader, SheetVisible, Xlsx};
use platform::Result;
use zip::{ZipArchive, ZipWriter, result::ZipResult};

use crate::{
    limits::{COLUMNS, Limits, MEGABYTE, TEXT_MEGABYTES},
    table::{Sheet, Table, Unreadable},
};

/// Worksheets are scanned in blocks of this size. A full block with no XML tag means that a single
/// cell is over the limit.
const BLOCK: usize = TEXT_MEGABYTES * MEGABYTE;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Reads the one visible worksheet that has the required columns.
pub(super) fn read(file: &[u8], limits: Limits) -> Result<Sheet, Unreadable> {
    let mut unread = measure(file, limits)?;
    let file = without_styles(file).map_err(|_| Unreadable::DamagedWorkbook)?;
    let mut workbook =
        Xlsx::new(Cursor::new(file.as_slice())).map_err(|_| Unreadable::DamagedWorkbook)?;
    let visible =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let names: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
    let is_usable = |sheet: &Sheet| sheet.layout.is_complete() && !sheet.lines.is_empty();
    let mut best: Option<Sheet> = None;
    for name in names {
        let sheet = match worksheet(&mut workbook, &name, limits, &mut unread) {
            Err(Unreadable::NoHeader) => continue,
            read => read?,
        };
        if is_usable(&sheet) && best.as_ref().is_some_and(is_usable) {
            return Err(Unreadable::SeveralSheets);
        }
        let both = best.into_iter().chain([sheet]);
        best = both.max_by_key(|sheet| (is_usable(sheet), sheet.layout.recognised()));
    }
    best.ok_or(Unreadable::NoHeader)
}

/// Checks the size limits and returns the total unpacked size. It unpacks and discards every part,
/// because calamine keeps all that it reads in memory and the sizes stated in the archive may be
/// false.
fn measure(file: &[u8], limits: Limits) -> Result<usize, Unreadable> {
    let mut archive =
        ZipArchive::new(Cursor::new(file)).map_err(|_| Unreadable::DamagedWorkbook)?;
    let mut total = 0;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(|_| Unreadable::DamagedWorkbook)?;
        let is_worksheet = part.name_raw().starts_with(b"xl/worksheets/");
        let (mut size, mut block) = (0, Vec::new());
        loop {
            block.clear();
            let read = part.by_ref().take(BLOCK as u64).read_to_end(&mut block);
            if read.map_err(|_| Unreadable::DamagedWorkbook)? == 0 {
                break;
            }
            (size, total) = (size + block.len(), total + block.len());
            if is_worksheet && block.len() == BLOCK && !block.contains(&b'<') {
                return Err(Unreadable::LongText { megabytes: TEXT_MEGABYTES });
            }
            if total > limits.unpacked_megabytes * MEGABYTE {
                return Err(Unreadable::UnpacksTooLarge { megabytes: limits.unpacked_megabytes });
            }
            if !is_worksheet && size > limits.held_megabytes * MEGABYTE {
                return Err(Unreadable::TooMuchText { megabytes: limits.held_megabytes });
            }
        }
    }
    Ok(total)
}

/// Copies the workbook without its styles, which the import does not need. calamine copies a font
/// into every style that uses it, so a few kilobytes of styles can take gigabytes of memory.
fn without_styles(file: &[u8]) -> ZipResult<Vec<u8>> {
    let mut whole = ZipArchive::new(Cursor::new(file))?;
    let mut rest = ZipWriter::new(Cursor::new(Vec::with_capacity(file.len())));
    for index in 0..whole.len() {
        let part = whole.by_index_raw(index)?;
        if !part.name_raw().to_ascii_lowercase().ends_with(b"styles.xml") {
            rest.raw_copy_file(part)?;
        }
    }
    Ok(rest.finish()?.into_inner())
}

/// Reads one worksheet. `unread` is how many of the workbook's unpacked bytes are left for cells.
/// It runs out only if the workbook lists the same part as several sheets.
fn worksheet(
    workbook: &mut Workbook<'_>,
    name: &str,
    limits: Limits,
    unread: &mut usize,
) -> Result<Sheet, Unreadable> {
    // This fails for a sheet that holds a chart instead of cells.
    let mut cells = workbook.worksheet_cells_reader(name).map_err(|_| Unreadable::NoHeader)?;
    let (mut table, mut number, mut line) =
        (Table::new(limits), 0, Vec::<(usize, Cow<'_, str>)>::new());
    while !table.is_unusable() {
        let cell = cells.next_cell().map_err(|_| Unreadable::DamagedWorkbook)?;
        let row = cell.as_ref().map(|cell| u64::from(cell.get_position().0) + 1);
        if row != Some(number) && !line.is_empty() {
            table.push(number, line.iter().map(|(at, text)| (*at, text.as_ref())))?;
            line.clear();
        }
        let Some((cell, row)) = cell.zip(row) else { break };
        number = row;
        let inline = if let DataRef::String(text) = cell.get_value() { text.len() } else { 0 };
        // Rich text has tags inside the cell, so `measure` does not catch an overlong one.
        if inline > BLOCK {
            return Err(Unreadable::LongText { megabytes: TEXT_MEGABYTES });
        }
        *unread = unread.checked_sub("<c/>".len() + inline).ok_or(Unreadable::DamagedWorkbook)?;
        let text = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::SharedString(text) => Cow::Borrowed(*text),
            other => Cow::Owned(Data::from(other.clone()).to_string()),
        };
        if line.len() < COLUMNS {
            line.push((cell.get_position().1 as usize, text));
        }
    }
    let mut sheet = table.finish()?;
    // A workbook has no delimiters that could shift cells, so extra cells are just a column without
    // a header.
    for line in &mut sheet.lines {
        line.has_cells_beyond_header = false;
    }
    Ok(sheet)
}
