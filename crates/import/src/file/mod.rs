//! From the bytes of a spreadsheet, however it was saved, to numbered lines of cells.

mod delimited;
mod encoding;
mod line;
mod ods;
mod table;
mod unreadable;
mod western;
mod workbook;
mod xls;
mod xlsx;

use std::panic::{AssertUnwindSafe, catch_unwind};

pub use self::encoding::is_known as is_known_encoding;
pub(crate) use self::{
    line::{Cell, Line},
    table::{Reading, Sheet},
    unreadable::Unreadable,
};

pub(crate) fn read(file: &[u8], reading: &Reading<'_>) -> Result<Sheet, Unreadable> {
    let workbook = match file {
        [b'P', b'K', 3, 4, ..] if ods::is_ods(file) => ods::read,
        [b'P', b'K', 3, 4, ..] => xlsx::read,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => xls::read,
        [b'%', b'P', b'D', b'F', ..] => return Err(Unreadable::Pdf),
        _ => return delimited::read(file, reading),
    };
    // calamine indexes by what the file says, and so can panic on a damaged one.
    let sheets = catch_unwind(AssertUnwindSafe(|| workbook(file, reading)));
    sheets.map_err(|_| Unreadable::DamagedWorkbook)??.choose()
}
