//! Reading an xlsx file cell by cell, within the limits.

use std::{borrow::Cow, io::Cursor};

use calamine::{DataRef, Reader, SheetVisible, Xlsx};
use zip::{ZipArchive, ZipWriter, result::ZipResult};

use super::{
    Cell, Reading, Sheet, Unreadable,
    table::Table,
    workbook::{self, BLOCK, Worksheets},
};
use crate::limits::{COLUMNS, TEXT_MEGABYTES};

pub(super) fn read(file: &[u8], reading: &Reading<'_>) -> Result<Worksheets, Unreadable> {
    let mut unread = workbook::measure(file, reading.limits, b"xl/worksheets/")?;
    let file = without_styles(file).map_err(|_| Unreadable::DamagedWorkbook)?;
    let mut workbook =
        Xlsx::new(Cursor::new(file.as_slice())).map_err(|_| Unreadable::DamagedWorkbook)?;
    let visible =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let names: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
    let (mut sheets, has_mac_epoch) = (Worksheets::new(reading), workbook.has_1904_epoch());
    for name in names {
        let sheet = worksheet(&mut workbook, &name, reading, &mut unread);
        sheets.add(&name, sheet.map(|sheet| Sheet { has_mac_epoch, ..sheet }))?;
    }
    Ok(sheets)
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
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    name: &str,
    reading: &Reading<'_>,
    unread: &mut usize,
) -> Result<Sheet, Unreadable> {
    // This fails for a sheet that holds a chart instead of cells.
    let mut cells = workbook.worksheet_cells_reader(name).map_err(|_| Unreadable::NoHeader)?;
    let (mut table, mut number) = (Table::new(reading, false), 0);
    let mut line = Vec::<(usize, Cow<'_, str>, bool)>::new();
    while !table.is_unusable() {
        let cell = cells.next_cell().map_err(|_| Unreadable::DamagedWorkbook)?;
        let row = cell.as_ref().map(|cell| u64::from(cell.get_position().0) + 1);
        if row != Some(number) && !line.is_empty() {
            table.push(
                number,
                line.iter().map(|&(at, ref text, is_number)| Cell { at, text, is_number }),
            )?;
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
        let (text, is_number) = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::SharedString(text) => (Cow::Borrowed(*text), false),
            other => {
                let (text, is_number) = workbook::text_of(&other.clone().into());
                (text.into(), is_number)
            }
        };
        if line.len() < COLUMNS {
            line.push((cell.get_position().1 as usize, text, is_number));
        }
    }
    table.finish()
}
