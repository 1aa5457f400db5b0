//! From the bytes of a spreadsheet, however it was saved, to numbered lines of cells.

mod code_page;
mod delimited;
mod encoding;
mod head;
mod line;
mod ods;
mod reading;
mod sheet;
mod table;
mod unreadable;
mod western;
mod workbook;
mod xls;
mod xlsx;

use std::panic::{AssertUnwindSafe, catch_unwind};

pub use self::code_page::is_known as is_known_encoding;
pub(crate) use self::{
    line::{Cell, Line},
    reading::Reading,
    sheet::Sheet,
    unreadable::Unreadable,
};

pub(crate) fn read(file: &[u8], reading: &Reading<'_>) -> Result<Sheet, Unreadable> {
    let workbook = match file {
        [b'P', b'K', 3, 4, ..] if ods::is_ods(file) => ods::read,
        [b'P', b'K', 3, 4, ..] => xlsx::read,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => xls::read,
        // Excel 3 and 4 had no container.
        [9, 2 | 4, 6, 0, ..] => return Err(Unreadable::OldExcel),
        [b'%', b'P', b'D', b'F', ..] => return Err(Unreadable::Pdf),
        _ => return delimited::read(file, reading),
    };
    // calamine indexes by what the file says, and so can panic on a damaged one.
    let sheets = catch_unwind(AssertUnwindSafe(|| workbook(file, reading)));
    sheets.map_err(|_| Unreadable::DamagedWorkbook)??.choose()
}
