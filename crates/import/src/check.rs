//! Checking a whole file against the portal, without writing anything.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

use platform::{Portal, Result};

use crate::{
    Fault, Heading, Options, Report, Subject,
    context::Context,
    draft::{Drafts, People, Source},
    file::{self, Reading, Sheet, Unreadable},
    findings::Findings,
    limits::Limits,
    plan::Planner,
    thread,
};

/// How many records are compared with the database at a time.
const CHUNK: usize = 1000;

pub(crate) struct Checked {
    pub report: Report,
    /// `None` if the file gave no rows.
    pub work: Option<Work>,
    /// What was found in each line, if that was asked for.
    pub by_line: BTreeMap<u64, Vec<String>>,
    /// The lines that `skip_bad_rows` leaves out.
    pub bad_lines: BTreeSet<u64>,
}

/// What an import has to write.
pub(crate) struct Work {
    pub source: Arc<Source>,
    pub people: People,
    /// The positions of the companies for which anything changes.
    pub changed: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Detail {
    Summary,
    EveryLine,
}

/// `file` is dropped as soon as it is read.
pub(crate) async fn check(
    portal: &Portal,
    file: impl AsRef<[u8]> + Send + 'static,
    options: &Options,
    detail: Detail,
) -> Result<Checked> {
    let context = Context::load(portal, options).await?;
    let (context, read) = thread::spawn(move || {
        let read = read(&context, file.as_ref(), None);
        (context, read)
    })
    .await?;
    let refused = |report| Checked {
        report,
        work: None,
        by_line: BTreeMap::new(),
        bad_lines: BTreeSet::new(),
    };
    let sheet = match read {
        Ok(sheet) => sheet,
        Err(unreadable) => return Ok(refused(unreadable.into_report(portal.catalogue()))),
    };
    let about_file = describe(&context, &sheet);
    if about_file.fault_count > 0 {
        return Ok(refused(about_file));
    }
    let whole = Box::pin(check_rows(context, sheet, about_file.clone(), detail)).await?;
    if !options.skip_bad_rows || whole.bad_lines.is_empty() || detail == Detail::EveryLine {
        return Ok(whole);
    }
    Box::pin(check_rest(whole, about_file)).await
}

/// Checks the file again without its bad rows.
async fn check_rest(whole: Checked, about_file: Report) -> Result<Checked> {
    let source = whole.work.and_then(|work| Arc::into_inner(work.source));
    let Source { context, mut sheet, .. } =
        source.ok_or_else(|| anyhow::anyhow!("the sheet is still in use"))?;
    sheet.lines.retain(|line| !whole.bad_lines.contains(&line.number));
    let mut rest = check_rows(context, sheet, about_file, Detail::Summary).await?;
    rest.report.rows_skipped = whole.report.rows - rest.report.rows;
    rest.report.rows = whole.report.rows;
    rest.report.problems.splice(..0, whole.report.problems.into_iter().filter(|it| it.is_fault));
    Ok(rest)
}

async fn check_rows(
    context: Context,
    sheet: Sheet,
    mut report: Report,
    detail: Detail,
) -> Result<Checked> {
    report.rows = sheet.lines.iter().map(file::Line::count).sum();
    let repeated = sheet.lines.iter().filter(|line| line.repeats > 0);
    let mut findings = Findings::default();
    findings.repeats = repeated.map(|line| (line.number, line.repeats.into())).collect();
    (findings.report, findings.by_line) =
        (report, (detail == Detail::EveryLine).then(BTreeMap::new));
    let (source, findings) =
        thread::spawn(move || (Arc::new(Source::new(context, sheet, &mut findings)), findings))
            .await?;
    let (context, all) = (&source.context, (0..source.groups.all.len()).collect());
    let mut drafts = Drafts::start(source.clone(), People::default(), all);
    let (mut planner, mut changed) = (Planner::new(source.clone(), findings), Vec::new());
    loop {
        let next = if planner.is_midway() { Vec::new() } else { drafts.take(CHUNK).await };
        if next.is_empty() && !planner.is_midway() {
            break;
        }
        let plan = Box::pin(planner.plan(context.portal.reader(), next, CHUNK)).await?;
        planner.findings.report.counts += plan.counts;
        changed.extend(plan.changed);
        tokio::task::yield_now().await;
    }
    changed.sort_unstable();
    let mut findings = planner.findings;
    if source.groups.unimportable > 0 {
        let count = [("count", source.groups.unimportable.into())];
        findings.report.notes.push(context.text().say_with("import-note-unimportable", count));
    }
    let (by_line, bad_lines) = (
        findings.by_line.take().unwrap_or_default(),
        with_their_companies(&source, &findings.bad_lines),
    );
    let work = Work { people: drafts.finish().await?, source, changed };
    Ok(Checked { report: findings.into_report(), work: Some(work), by_line, bad_lines })
}

/// A company import takes or leaves a company's rows together, so that none arrives in part.
fn with_their_companies(source: &Source, lines: &BTreeSet<u64>) -> BTreeSet<u64> {
    let groups =
        source.groups.all.iter().filter(|_| source.context.options.subject == Subject::Companies);
    let numbers = |group| source.lines_of(group).map(|line| line.number);
    let concerned = groups.filter(|group| numbers(group).any(|it| lines.contains(&it)));
    concerned.flat_map(numbers).chain(lines.iter().copied()).collect()
}

pub(crate) fn read(
    context: &Context,
    file: &[u8],
    only_lines: Option<&BTreeSet<u64>>,
) -> Result<Sheet, Unreadable> {
    let bytes = context.portal.config().limits.import_bytes.get() as usize;
    if file.len() > bytes {
        return Err(Unreadable::TooLarge { bytes });
    }
    let (schema, options, limits) =
        (&context.schema, &context.options, Limits::for_files_up_to(bytes));
    file::read(file, &Reading { schema, options, limits, only_lines })
}

/// What there is to say about the file before its rows are read.
fn describe(context: &Context, sheet: &Sheet) -> Report {
    let (text, schema, layout) = (context.text(), &context.schema, &sheet.layout);
    let unmapped = crate::columns::Layout::of(schema, &layout.header, &BTreeMap::new());
    let heading = |(at, (key, heading)): (usize, (&String, &String))| {
        let [column, recognised] = [layout, &unmapped]
            .map(|it| it.column_at(at).map(|it| schema.key(it)).unwrap_or_default());
        let examples = sheet.examples.get(at).cloned().unwrap_or_default();
        Heading {
            key: key.clone(),
            text: crate::findings::quoted(heading.trim()),
            column,
            recognised,
            examples,
        }
    };
    let headings = layout.keys.iter().zip(&layout.header).enumerate().map(heading);
    let (missing, ignored) = (layout.missing(), layout.ignored());
    let fault = match layout.doubled {
        _ if layout.recognised() == 0 => Some(text.say("import-fault-no-header")),
        _ if !missing.is_empty() => Some(
            text.say_with("import-fault-missing-columns", [("columns", missing.join(", ").into())]),
        ),
        doubled => doubled.map(|it| {
            text.say_with("import-fault-doubled-column", [("column", schema.key(it).into())])
        }),
    };
    let notes = [
        sheet
            .encoding
            .as_ref()
            .map(|(name, _)| text.say_with("import-note-encoding", [("name", name.into())])),
        (!ignored.is_empty()).then(|| {
            text.say_with("import-note-ignored", [("columns", ignored.join(", ").into())])
        }),
        (sheet.skipped > 0)
            .then(|| text.say_with("import-note-skipped", [("count", sheet.skipped.into())])),
    ];
    Report {
        headings: headings.filter(|it| !it.text.is_empty() || !it.examples.is_empty()).collect(),
        needs_mapping: fault.is_some(),
        notes: notes.into_iter().flatten().collect(),
        fault_count: fault.iter().count(),
        faults: fault.map(|cause| Fault { line: None, cause }).into_iter().collect(),
        questions: sheet.questions(text).collect(),
        ..Report::default()
    }
}
