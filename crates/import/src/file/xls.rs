//! Reading an Excel 97 workbook. calamine holds it in memory whole, with each shared text copied
//! into every cell that uses it, so its records are measured first. They are described in [MS-XLS].

use std::io::{Cursor, Read};

use calamine::{Reader, SheetVisible, Xls, XlsError};

use super::{
    Cell, Reading, Sheet, Unreadable,
    table::Table,
    workbook::{self, Worksheets},
};
use crate::limits::{COLUMNS, Limits, MEGABYTE};

const BOF: u16 = 0x0809;
const EOF: u16 = 0x000a;
const BOUND_SHEET: u16 = 0x0085;
const SST: u16 = 0x00fc;
const CONTINUE: u16 = 0x003c;
const LABEL_SST: u16 = 0x00fd;
const MUL_RK: u16 = 0x00bd;
/// The records that hold a cell's value. Each begins with its row and its column.
const CELLS: [u16; 8] = [0x0006, 0x00d6, 0x0203, 0x0204, 0x0205, 0x027e, LABEL_SST, MUL_RK];

pub(super) fn read(file: &[u8], reading: &Reading<'_>) -> Result<Worksheets, Unreadable> {
    // An xlsx file with a password is in the same container, without these streams.
    let stream = records_of(file).ok_or(Unreadable::OldExcel)?;
    measure(&stream, reading.limits)?;
    drop(stream);
    let mut workbook = Xls::new(Cursor::new(file)).map_err(|error| match error {
        XlsError::Password => Unreadable::OldExcel,
        _ => Unreadable::DamagedWorkbook,
    })?;
    let (mut sheets, has_mac_epoch) = (Worksheets::new(reading), workbook.has_1904_epoch());
    for sheet in workbook.sheets_metadata().to_vec() {
        let range = workbook.worksheet_range(&sheet.name).ok();
        let Some(range) = range.filter(|_| sheet.visible == SheetVisible::Visible) else {
            continue;
        };
        let (top, left) = range.start().unwrap_or_default();
        let mut table = Table::new(reading, false);
        for (number, row) in (u64::from(top) + 1..).zip(range.rows()) {
            let values: Vec<_> = row.iter().take(COLUMNS).map(workbook::text_of).collect();
            let cells = (left as usize..).zip(&values).filter(|(_, (text, _))| !text.is_empty());
            let mut cells =
                cells.map(|(at, &(ref text, is_number))| Cell { at, text, is_number }).peekable();
            if cells.peek().is_some() {
                table.push(number, cells)?;
            }
        }
        sheets.add(&sheet.name, table.finish().map(|it| Sheet { has_mac_epoch, ..it }))?;
    }
    Ok(sheets)
}

fn records_of(file: &[u8]) -> Option<Vec<u8>> {
    let mut container = cfb::CompoundFile::open(Cursor::new(file)).ok()?;
    let stream =
        container.open_stream("Workbook").or_else(|_| container.open_stream("Book")).ok()?;
    let mut bytes = Vec::new();
    stream.take(file.len() as u64).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> + Clone {
    std::iter::from_fn(move || {
        let (kind, length) = (number(stream, 0, 2)?, number(stream, 2, 2)?);
        let data;
        (data, stream) = stream.get(4..)?.split_at_checked(length)?;
        Some((kind.try_into().ok()?, data))
    })
}

/// A little-endian number of `bytes` bytes.
fn number(data: &[u8], at: usize, bytes: usize) -> Option<usize> {
    Some(data.get(at..at + bytes)?.iter().rfold(0, |high, &byte| high << 8 | usize::from(byte)))
}

fn measure(stream: &[u8], limits: Limits) -> Result<(), Unreadable> {
    let table = records(stream).skip_while(|(kind, _)| *kind != SST).enumerate();
    let table = table.take_while(|(at, (kind, _))| *at == 0 || *kind == CONTINUE);
    let lengths = shared_text_lengths(table.map(|(_, (_, data))| data));
    let sheets = records(stream).filter(|(kind, _)| *kind == BOUND_SHEET);
    let (mut cells, mut characters, mut bytes) = (0, 0, 0);
    // Sheets are followed as calamine follows them, since several could point at the same records.
    for start in sheets.filter_map(|(_, data)| number(data, 0, 4)) {
        let (mut rows, mut columns, mut depth) = (0, 0, 0_usize);
        for (kind, data) in records(stream.get(start..).unwrap_or_default()) {
            bytes += data.len() + 4;
            depth += usize::from(kind == BOF);
            if kind == EOF {
                depth = depth.saturating_sub(1);
                if depth == 0 {
                    break;
                }
            }
            if CELLS.contains(&kind) {
                let more = if kind == MUL_RK { data.len() / 6 } else { 1 };
                rows = rows.max(number(data, 0, 2).unwrap_or(0) + 1);
                columns = columns.max(number(data, 2, 2).unwrap_or(0) + more);
            }
            if kind == LABEL_SST {
                characters += number(data, 6, 4).and_then(|at| lengths.get(at)).unwrap_or(&0);
            }
        }
        cells += rows * columns;
        if bytes > stream.len() {
            return Err(Unreadable::DamagedWorkbook);
        }
    }
    if cells > limits.xls_cells {
        return Err(Unreadable::TooManyCells { max: limits.xls_cells });
    }
    if characters > limits.held_megabytes * MEGABYTE {
        return Err(Unreadable::TooMuchText { megabytes: limits.held_megabytes });
    }
    Ok(())
}

/// The length of each shared text. One that goes on in the next record says again there whether its
/// characters take one byte or two.
fn shared_text_lengths<'a>(mut records: impl Iterator<Item = &'a [u8]>) -> Vec<usize> {
    const WIDE: usize = 1;
    const PHONETIC: usize = 4;
    const RICH: usize = 8;
    let mut data = records.next().and_then(|it| it.get(8..)).unwrap_or_default();
    let next = || {
        while data.is_empty() {
            data = records.next()?;
        }
        let (length, mut flags) = (number(data, 0, 2)?, number(data, 2, 1)?);
        let (rich, phonetic) =
            (2 * usize::from(flags & RICH != 0), 4 * usize::from(flags & PHONETIC != 0));
        let mut trailing = 4 * number(data, 3, rich)? + number(data, 3 + rich, phonetic)?;
        data = data.get(3 + rich + phonetic..)?;
        let mut left = length;
        loop {
            let width = 1 + (flags & WIDE);
            let taken = left.min(data.len() / width);
            (left, data) = (left - taken, data.get(taken * width..)?);
            if left == 0 {
                break;
            }
            let more = records.next()?;
            (flags, data) = (number(more, 0, 1)?, more.get(1..)?);
        }
        while trailing > data.len() {
            (trailing, data) = (trailing - data.len(), records.next()?);
        }
        data = data.get(trailing..)?;
        Some(length)
    };
    std::iter::from_fn(next).collect()
}
