use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
    sync::atomic::{AtomicUsize, Ordering},
};

use accounts::admin::manage;
use anyhow::{Context, Result, bail};
use clap::{Args, Subcommand};
use domain::Fields;
use import::{self, Options};
use platform::Portal;

use super::in_words;

/// Progress is printed only for imports of at least this many records.
const PROGRESS_FROM: usize = 10_000;

#[derive(Subcommand)]
pub enum Command {
    /// Add company users from a CSV or xlsx file: all of its rows, or none
    Import(Import),
    /// Print every company's members as CSV, in the columns that import reads
    Export,
    /// Clear a user's sign-in locks and send limits
    Unlock { email: String },
}

#[derive(Args)]
pub struct Import {
    #[arg(
        help = "Columns: email, first_name, last_name, company; optionally role, location, mobile_number"
    )]
    file: PathBuf,
    /// Mark the addresses as verified, and send no mail
    #[arg(long)]
    verified: bool,
    /// Create missing companies and locations; their addresses are asked for later
    #[arg(long)]
    create_companies: bool,
    /// Allow putting people in this company, which registered itself (repeatable)
    #[arg(long, value_name = "NAME")]
    confirm_company: Vec<String>,
    /// Say what would happen, and change nothing
    #[arg(long)]
    dry_run: bool,
}

impl Command {
    pub async fn run(self, portal: &Portal) -> Result<()> {
        match self {
            Self::Import(import) => import.run(portal).await,
            Self::Export => in_words(portal, import::export(portal, &mut io::stdout()).await),
            Self::Unlock { email } => {
                let email = in_words(
                    portal,
                    manage::unlock(portal, &Fields::default().with("email", email).parse()).await,
                )?;
                println!("Unlocked {email}.");
                Ok(())
            }
        }
    }
}

impl Import {
    async fn run(self, portal: &Portal) -> Result<()> {
        let file = read(&self.file, portal.config().limits.import_bytes.get())
            .with_context(|| format!("cannot read {}", self.file.display()))?;
        let options = Options {
            verified: self.verified,
            create_companies: self.create_companies,
            confirmed_companies: self.confirm_company,
        };
        let tenths_shown = AtomicUsize::new(0);
        let progress = |done: usize, total: usize| {
            let tenths = done * 10 / total;
            if total >= PROGRESS_FROM && tenths_shown.fetch_max(tenths, Ordering::Relaxed) < tenths
            {
                eprintln!("Importing: {}%", tenths * 10);
            }
        };
        let report = if self.dry_run {
            import::preview(portal, file, &options).await
        } else {
            import::run(portal, file, &options, &progress).await
        };
        let (report, text) = (in_words(portal, report)?, portal.catalogue());

        for note in &report.notes {
            eprintln!("note: {note}");
        }
        if !report.is_clean() {
            for fault in report.all_faults(text) {
                eprintln!(
                    "{}{}",
                    fault.line.map(|line| format!("line {line}: ")).unwrap_or_default(),
                    fault.cause
                );
            }
            bail!(report.refusal(text));
        }
        println!("{}", if self.dry_run { "Dry run: nothing was changed." } else { "Imported." });
        for (name, count) in report.figures() {
            println!("{count:>8}  {}", text.name("import-figure", name));
        }
        Ok(())
    }
}

/// Reads at most one byte more than `limit`, which is enough for the import to reject the file as
/// too large.
fn read(path: &Path, limit: u32) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(u64::from(limit) + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
