//! Limits on how much of a file is read. A small file can unpack to gigabytes, or to millions of
//! rows.

/// The maximum length of a cell in an imported column. Every valid value is shorter.
pub(super) const CELL_CHARS: usize = 1000;
/// The same for a note, a list or an answer.
pub(super) const LONG_CELL_CHARS: usize = accounts::companies::notes::MAX_CHARS;
/// The maximum size of a CSV line or of one string in a workbook. Excel's longest cell is well
/// below it.
pub(super) const TEXT_MEGABYTES: usize = 1;
pub(super) const COLUMNS: usize = 256;
pub(super) const MEGABYTE: usize = 1024 * 1024;

#[derive(Debug, Clone, Copy)]
pub(super) struct Limits {
    pub rows: usize,
    /// The maximum number of lines, including blank and skipped ones. A spreadsheet has at most
    /// 1,048,576.
    pub lines: usize,
    /// The maximum unpacked size of a whole workbook.
    pub unpacked_megabytes: usize,
    /// The maximum size of what is kept in memory. It applies to the imported cells together, and
    /// to each workbook part that is not a worksheet.
    pub held_megabytes: usize,
    /// The maximum number of cells of an xls workbook, which is held in memory whole. Empty cells
    /// between the others count too.
    pub xls_cells: usize,
}

impl Limits {
    /// Scales the limits with the configured maximum file size.
    pub fn for_files_up_to(bytes: usize) -> Self {
        let scale = bytes.div_ceil(20 * MEGABYTE);
        Self {
            rows: 500_000 * scale,
            lines: 1_100_000 * scale,
            unpacked_megabytes: 120 * scale,
            held_megabytes: 32 * scale,
            xls_cells: 2_000_000 * scale,
        }
    }
}
