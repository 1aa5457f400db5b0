//! CSV in which every cell stays text when a spreadsheet opens it.

use crate::Result;

/// A cell that starts with one of these is run as a formula.
const FORMULA_STARTS: [char; 10] = ['=', '+', '-', '@', '\t', '\r', '＝', '＋', '－', '＠'];
const FORMULA_ERRORS: [&str; 8] =
    ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#ERROR!"];

pub fn write(rows: impl IntoIterator<Item: IntoIterator<Item = String>>) -> Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.into_iter().map(guard)).map_err(anyhow::Error::from)?;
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
