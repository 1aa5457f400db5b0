//! CSV in which users' text stays text when a spreadsheet opens it.

use domain::money::Money;

use crate::Result;

pub const CSV: &str = "text/csv; charset=utf-8";

/// A cell that starts with one of these is run as a formula.
const FORMULA_STARTS: [char; 10] = ['=', '+', '-', '@', '\t', '\r', '＝', '＋', '－', '＠'];
const FORMULA_ERRORS: [&str; 8] =
    ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#ERROR!"];

pub enum Cell {
    Text(String),
    /// Stays a number that can be added up, also when it is negative.
    Amount(Money),
}

/// The first line of a file.
pub fn header(columns: &[&str]) -> Result<Vec<u8>> {
    // Without the byte-order mark, Excel reads the file in a legacy code page.
    Ok(["\u{feff}".into(), write([columns.iter().map(ToString::to_string)])?].concat())
}

pub fn write(rows: impl IntoIterator<Item: IntoIterator<Item = String>>) -> Result<Vec<u8>> {
    write_cells(rows.into_iter().map(|row| row.into_iter().map(Cell::Text)))
}

pub fn write_cells(rows: impl IntoIterator<Item: IntoIterator<Item = Cell>>) -> Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        let cells = row.into_iter().map(|cell| match cell {
            Cell::Text(text) => guard(text),
            Cell::Amount(money) => money.decimal(),
        });
        writer.write_record(cells).map_err(anyhow::Error::from)?;
    }
    Ok(writer.into_inner().map_err(|error| anyhow::Error::from(error.into_error()))?)
}

/// Prefixes `'` to a cell that could be misread. A cell that already looks escaped gets a second
/// `'`, so that unescaping is an exact inverse.
fn guard(cell: String) -> String {
    if is_mistakable(&cell) { format!("'{cell}") } else { cell }
}

pub fn unguard(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| is_mistakable(rest)).unwrap_or(cell)
}

/// Whether a spreadsheet or an import would read the cell as something other than text.
fn is_mistakable(cell: &str) -> bool {
    let text = cell.trim_start_matches(['\'', ' ']);
    text.starts_with(FORMULA_STARTS) || is_formula_error(text) || has_open_quote(text)
}

pub fn is_formula_error(cell: &str) -> bool {
    FORMULA_ERRORS.contains(&cell)
}

pub fn has_open_quote(cell: &str) -> bool {
    cell.strip_prefix('"').is_some_and(|rest| !rest.contains('"'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_is_written_as_text_and_read_back_whole() {
        let cells =
            ["=1+1", "+44", "@x", "'=1", "O'Neil", "'t Hooft", "a,\"b\""].map(str::to_owned);
        assert_eq!(
            write([cells.clone()]).unwrap(),
            b"'=1+1,'+44,'@x,''=1,O'Neil,'t Hooft,\"a,\"\"b\"\"\"\n"
        );
        for cell in cells {
            assert_eq!(unguard(&guard(cell.clone())), cell);
        }
    }
}
