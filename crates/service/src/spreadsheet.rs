//! CSV in which every cell stays text when a spreadsheet opens it.

use crate::Result;

/// A cell that starts with one of these is run as a formula.
const FORMULA_STARTS: [char; 10] = ['=', '+', '-', '@', '\t', '\r', '＝', '＋', '－', '＠'];

pub fn write(rows: impl IntoIterator<Item: IntoIterator<Item = String>>) -> Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.into_iter().map(guard)).map_err(anyhow::Error::from)?;
    }
    Ok(writer.into_inner().map_err(|error| anyhow::Error::from(error.into_error()))?)
}

/// Text that already looks guarded gets another mark, so that [`unguard`] is an exact inverse.
fn guard(cell: String) -> String {
    if is_formula(&cell) { format!("'{cell}") } else { cell }
}

pub(crate) fn unguard(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(cell)
}

fn is_formula(cell: &str) -> bool {
    cell.trim_start_matches(['\'', ' ']).starts_with(FORMULA_STARTS)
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
