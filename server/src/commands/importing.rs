//! What `user import` and `company import` share: their flags, their progress and their report.

use std::{
    fs::{self, File},
    io::{self, Read},
    ops::ControlFlow,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use i18n::Catalogue;
use import::{Doubt, Options, Progress, Question, Report, StopReason, Subject};
use platform::Portal;
use tokio_util::sync::CancellationToken;

use super::{in_words, serve::stop_signal};

/// Progress is printed only for imports of at least this many rows.
const PROGRESS_FROM: usize = 10_000;
/// A question with more choices than this only shows the first few.
const LISTED_CHOICES: usize = 20;

#[derive(Args)]
pub struct Flags {
    /// Say what would happen, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// The code page of a CSV file that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<String>,
    /// Read the column with this heading as another one, or ignore it with nothing after the = (repeatable)
    #[arg(long, value_name = "HEADING=COLUMN", value_parser = pair)]
    column: Vec<(String, String)>,
    /// Answer a question that the import has printed (repeatable)
    #[arg(long, value_name = "KEY=CHOICE", value_parser = pair)]
    answer: Vec<(String, String)>,
    /// Confirm that this existing company is the one that the file means (repeatable)
    #[arg(long, value_name = "NAME")]
    confirm_company: Vec<String>,
    /// Import the rest of a file that has bad rows
    #[arg(long)]
    skip_bad_rows: bool,
    /// Write the rows that have a problem to this CSV file, to mend them there
    #[arg(long, value_name = "FILE")]
    bad_rows: Option<PathBuf>,
}

fn encoding(name: &str) -> Result<String> {
    ensure!(
        import::is_known_encoding(name),
        "expected a name such as windows-1250, shift_jis or macintosh"
    );
    Ok(name.to_owned())
}

fn pair(text: &str) -> Result<(String, String)> {
    let (key, value) = text.rsplit_once('=').context("expected an = in it")?;
    Ok((key.to_owned(), value.trim().to_owned()))
}

impl Flags {
    pub async fn import(self, portal: &Portal, path: &Path, mut options: Options) -> Result<()> {
        let file = read(path, portal.config().limits.import_bytes.get())
            .with_context(|| format!("cannot read {}", path.display()))?;
        for (heading, column) in self.column {
            let is_known = column.is_empty()
                || in_words(portal, import::is_column(portal, options.subject, &column).await)?;
            ensure!(is_known, "--column: this import has no column `{column}`");
            options.columns.insert(import::heading_key(&heading), column);
        }
        options
            .answers
            .extend(self.answer.into_iter().map(|(key, choice)| (key.to_lowercase(), choice)));
        options.answers.extend(self.encoding.map(|name| (import::ENCODING.to_owned(), name)));
        (options.confirmed_companies, options.skip_bad_rows) =
            (self.confirm_company, self.skip_bad_rows);
        if let Some(target) = &self.bad_rows {
            let is_same = |real: PathBuf| path.canonicalize().is_ok_and(|it| it == real);
            ensure!(
                !target.canonicalize().is_ok_and(is_same),
                "--bad-rows would overwrite the file itself"
            );
            match Box::pin(import::bad_rows(portal, file.clone(), &options)).await {
                // The import itself says why the file cannot be read.
                Err(platform::Error::NotFound) => {}
                rows => fs::write(target, in_words(portal, rows)?)
                    .with_context(|| format!("cannot write {}", target.display()))?,
            }
        }
        let report = if self.dry_run {
            in_words(portal, import::preview(portal, file, &options).await)?
        } else {
            Box::pin(run(portal, file, &options)).await?
        };
        conclude(portal.catalogue(), options.subject, &report, self.dry_run)
    }
}

/// Ctrl-C stops it after the batch in hand.
async fn run(portal: &Portal, file: Vec<u8>, options: &Options) -> Result<Report> {
    let (stop, mut latest) = (CancellationToken::new(), None::<Progress>);
    let (signal, stopping) = (stop_signal()?, stop.clone());
    tokio::spawn(async move {
        signal.await;
        stopping.cancel();
    });
    let mut observe = |progress: Progress| {
        let tenths = |it: Progress| it.percent() / 10;
        if progress.total >= PROGRESS_FROM && tenths(progress) > latest.map_or(0, tenths) {
            eprintln!("Importing: {}%", tenths(progress) * 10);
        }
        latest = Some(progress);
        if stop.is_cancelled() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let report = in_words(portal, import::run_observed(portal, file, options, &mut observe).await);
    match latest {
        Some(progress) => report
            .with_context(|| stopped(portal.catalogue(), progress.stopped(StopReason::Failed))),
        None => report,
    }
}

fn stopped(text: &Catalogue, stopped: import::Stopped) -> String {
    format!("{} Run the same command again to finish.", stopped.explain(text))
}

fn conclude(text: &Catalogue, subject: Subject, report: &Report, is_dry_run: bool) -> Result<()> {
    for note in &report.notes {
        eprintln!("note: {note}");
    }
    for group in report.problems.iter().filter(|it| !it.is_fault || report.rows_skipped > 0) {
        for example in &group.examples {
            eprintln!(
                "{}: {}{}",
                if group.is_fault { "skipped" } else { "note" },
                at(example.line),
                example.cause
            );
        }
        if let more @ 1.. = group.count.saturating_sub(group.examples.len()) {
            eprintln!("  and {more} more like this");
        }
    }
    print_obstacles(text, report);
    match report.stopped {
        Some(progress) => bail!(stopped(text, progress)),
        None if !report.is_clean() => bail!(report.refusal(text)),
        None => {}
    }
    println!("{}", if is_dry_run { "Dry run: nothing was changed." } else { "Imported." });
    for (name, count) in report.figures(subject) {
        println!("{count:>8}  {}", text.name("import-figure", name));
    }
    if subject == Subject::Companies {
        print_differences(report, is_dry_run);
    }
    Ok(())
}

/// What stands in the import's way, each with the flag that would clear it.
fn print_obstacles(text: &Catalogue, report: &Report) {
    for fault in &report.faults {
        eprintln!("{}{}", at(fault.line), fault.cause);
    }
    if report.fault_count > 0 && report.problems.iter().any(|it| it.needs_creating) {
        eprintln!("To create missing companies and locations, add --create-companies.");
    }
    if report.fault_count > 0 && report.problems.iter().any(|it| it.is_fault) {
        eprintln!(
            "To mend the rows apart, add --bad-rows FILE. To import the rest, add --skip-bad-rows."
        );
    }
    if report.needs_mapping {
        eprintln!("To say which column is which, add --column HEADING=COLUMN.");
    }
    report.questions.iter().filter(|it| it.answer.is_none()).for_each(print_question);
    for company in &report.unconfirmed {
        eprintln!("{}{} (--confirm-company NAME)", at(Some(company.line)), company.explain(text));
    }
    if report.unconfirmed.iter().any(|it| it.doubt == Doubt::FromShopify) {
        eprintln!("To confirm all companies from Shopify, add --confirm-shopify-companies.");
    }
    if report.unconfirmed.iter().any(|it| it.doubt != Doubt::SelfRegistered) {
        eprintln!("If the file means another company, add --separate-company NAME.");
    }
}

fn print_question(question: &Question) {
    eprintln!(
        "{}{}{}",
        if question.is_required { "" } else { "note: " },
        at(question.line),
        question.text
    );
    let listed = if question.choices.len() > LISTED_CHOICES { 3 } else { LISTED_CHOICES };
    for (choice, label) in question.choices.iter().take(listed) {
        if question.key == import::ENCODING {
            eprintln!("  --encoding {choice}: {label}");
        } else {
            // Quoted for a shell, since the key holds text from the file.
            let answer = format!("{}={choice}", question.key).replace('\'', r"'\''");
            eprintln!("  --answer '{answer}': {label}");
        }
    }
    if question.choices.len() > listed {
        eprintln!("  and so on");
    }
}

fn print_differences(report: &Report, is_dry_run: bool) {
    for it in report.differences.iter().filter(|it| is_dry_run || !it.is_replaced) {
        let verb = if it.is_replaced { "changes" } else { "kept" };
        eprintln!(
            "{verb}: {}, {}: “{}” in the portal, “{}” in the file",
            it.record, it.field, it.stored, it.in_file
        );
    }
    if report.values_kept + report.roles_kept > 0 {
        eprintln!("To replace the values that differ, add --update.");
    }
}

fn at(line: Option<u64>) -> String {
    line.map(|line| format!("line {line}: ")).unwrap_or_default()
}

/// Reads at most one byte more than `limit`, which is enough for the import to reject the file as
/// too large.
fn read(path: &Path, limit: u32) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(u64::from(limit) + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
