//! Reading an ods file row by row. calamine would expand its repeated rows and cells
//! in memory, where a few bytes can stand for a hundred million cells.

use std::{
    collections::HashSet,
    io::{BufRead, BufReader, Cursor},
    rc::Rc,
};

use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_predefined_entity,
    events::{BytesStart, Event},
};
use zip::ZipArchive;

use super::{
    Cell, Reading, Unreadable,
    table::{self, Table},
    workbook::{self, BLOCK, Worksheets},
};
use crate::limits::{COLUMNS, TEXT_MEGABYTES};

const CONTENT: &str = "content.xml";

pub(super) fn is_ods(file: &[u8]) -> bool {
    ZipArchive::new(Cursor::new(file)).is_ok_and(|it| it.index_for_name(CONTENT).is_some())
}

pub(super) fn read(file: &[u8], reading: &Reading<'_>) -> Result<Worksheets, Unreadable> {
    workbook::measure(file, reading.limits, CONTENT.as_bytes())?;
    let mut archive =
        ZipArchive::new(Cursor::new(file)).map_err(|_| Unreadable::DamagedWorkbook)?;
    let content = archive.by_name(CONTENT).map_err(|_| Unreadable::DamagedWorkbook)?;
    let mut xml = Xml { reader: Reader::from_reader(BufReader::new(content)), buffer: Vec::new() };
    xml.reader.config_mut().expand_empty_elements = true;
    let (mut sheets, mut hidden_styles, mut style) =
        (Worksheets::new(reading), HashSet::new(), None);
    // Repeats cost no bytes, so they are limited over all the sheets together.
    let mut cells_left = reading.limits.lines * 8;
    while let Some(element) = xml.next_start("office:document-content")? {
        match element.name().as_ref() {
            "style:style" => style = attribute(&element, "style:name"),
            "style:table-properties"
                if attribute(&element, "table:display").as_deref() == Some("false") =>
            {
                hidden_styles.extend(style.take());
            }
            "table:table" => {
                let style = attribute(&element, "table:style-name");
                if style.is_none_or(|it| !hidden_styles.contains(&it)) {
                    let mut table = Table::new(reading, false);
                    xml.rows(&mut table, &mut cells_left, reading)?;
                    let name = attribute(&element, "table:name").unwrap_or_default();
                    sheets.add(&name, table.finish())?;
                }
            }
            _ => {}
        }
    }
    Ok(sheets)
}

struct Xml<R> {
    reader: Reader<R>,
    buffer: Vec<u8>,
}

impl<R: BufRead> Xml<R> {
    fn next(&mut self) -> Result<Event<'_>, Unreadable> {
        self.buffer.clear();
        match self.reader.read_event_into(&mut self.buffer) {
            Ok(Event::Eof) | Err(_) => Err(Unreadable::DamagedWorkbook),
            Ok(event) => Ok(event),
        }
    }

    /// The next element at any depth, until `parent` ends.
    fn next_start(&mut self, parent: &str) -> Result<Option<BytesStart<'static>>, Unreadable> {
        loop {
            match self.next()? {
                Event::Start(element) => return Ok(Some(element.into_owned())),
                Event::End(element) if element.name().as_ref() == parent => return Ok(None),
                _ => {}
            }
        }
    }

    fn rows(
        &mut self,
        table: &mut Table<'_>,
        cells_left: &mut usize,
        reading: &Reading<'_>,
    ) -> Result<(), Unreadable> {
        let mut number = 1_u64;
        while let Some(element) = self.next_start("table:table")? {
            if element.name().as_ref() != "table:table-row" {
                continue;
            }
            let (repeats, row) = (repeats(&element, "table:number-rows-repeated"), self.cells()?);
            let too_many = Unreadable::TooManyRows { max: reading.limits.rows };
            *cells_left =
                cells_left.checked_sub(row.len().saturating_mul(repeats)).ok_or(too_many)?;
            for number in (number..).take(if row.is_empty() { 0 } else { repeats }) {
                table.push(
                    number,
                    row.iter().map(|&(at, ref text, is_number)| Cell { at, text, is_number }),
                )?;
            }
            number += repeats as u64;
        }
        Ok(())
    }

    /// A row's non-empty cells: the position, the text, and whether it is a number.
    fn cells(&mut self) -> Result<Vec<(usize, Rc<str>, bool)>, Unreadable> {
        let (mut row, mut at) = (Vec::new(), 0_usize);
        while let Some(element) = self.next_start("table:table-row")? {
            let (text, is_number) = value(&element, self.text()?);
            let end = at.saturating_add(repeats(&element, "table:number-columns-repeated"));
            if !text.is_empty() {
                let text: Rc<str> = table::clip(&text).into();
                row.extend((at..end.min(COLUMNS)).map(|at| (at, text.clone(), is_number)));
            }
            at = end;
        }
        Ok(row)
    }

    /// The text of the cell that has just begun, without any comment on it.
    fn text(&mut self) -> Result<String, Unreadable> {
        let (mut text, mut open) = (String::new(), Vec::new());
        loop {
            // Comments and drawings have paragraphs too, but not directly in the cell.
            let is_shown = open.first() == Some(&true);
            match self.next()? {
                Event::Start(element) => {
                    match element.name().as_ref() {
                        "text:p" if open.is_empty() && !text.is_empty() => text.push('\n'),
                        "text:line-break" if is_shown => text.push('\n'),
                        "text:s" | "text:tab" if is_shown => text.push(' '),
                        _ => {}
                    }
                    open.push(element.name().as_ref() == "text:p");
                }
                Event::End(_) if open.pop().is_none() => return Ok(text),
                Event::Text(part) if is_shown => text.push_str(&part.xml10_content()),
                Event::GeneralRef(entity) if is_shown => {
                    text.extend(entity.resolve_char_ref().ok().flatten());
                    text.extend(resolve_predefined_entity(&entity));
                }
                _ => {}
            }
            if text.len() > BLOCK {
                return Err(Unreadable::LongText { megabytes: TEXT_MEGABYTES });
            }
        }
    }
}

/// A cell's value as text, and whether it is a number.
fn value(cell: &BytesStart<'_>, shown: String) -> (String, bool) {
    let Some(number) = attribute(cell, "office:value").and_then(|it| it.parse().ok()) else {
        let other = ["office:date-value", "office:boolean-value"];
        return (other.into_iter().find_map(|name| attribute(cell, name)).unwrap_or(shown), false);
    };
    let text = workbook::number_text(number);
    // A formula's error has the value 0, and a format can show the zeros of `00417`.
    let is_error = shown.starts_with('#') && text == "0";
    let is_padded = shown.trim_start_matches('0') == text;
    if is_error || is_padded { (shown, is_padded) } else { (text, true) }
}

fn attribute(element: &BytesStart<'_>, name: &str) -> Option<String> {
    let attribute = element.try_get_attribute(name).ok()??;
    Some(attribute.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

fn repeats(element: &BytesStart<'_>, name: &str) -> usize {
    let count = attribute(element, name).and_then(|it| it.parse::<u32>().ok());
    count.map_or(1, |it| it.max(1) as usize)
}
