use std::{io, path::PathBuf};

use anyhow::Result;
use clap::{Args, Subcommand};
use import::Options;
use platform::Portal;

use super::{importing, in_words};

#[derive(Subcommand)]
pub enum Command {
    /// Add companies with their locations and contacts from a spreadsheet; it sends no mail
    Import(Box<Import>),
    /// Print every company with its locations and members as CSV, in the columns that import reads
    Export,
}

#[derive(Args)]
pub struct Import {
    /// A CSV, xlsx, xls or ods file. Only the column `company` is required
    file: PathBuf,
    /// Replace stored values that differ from the file's; an empty cell clears nothing
    #[arg(long)]
    update: bool,
    /// Confirm every match by name with a company that came from Shopify
    #[arg(long)]
    confirm_shopify_companies: bool,
    /// This existing company is not the one that the file means (repeatable)
    #[arg(long, value_name = "NAME")]
    separate_company: Vec<String>,
    #[command(flatten)]
    flags: importing::Flags,
}

impl Command {
    pub async fn run(self, portal: &Portal) -> Result<()> {
        match self {
            Self::Import(import) => {
                let options = Options {
                    update: import.update,
                    confirm_shopify_companies: import.confirm_shopify_companies,
                    separate_companies: import.separate_company,
                    ..Options::for_companies()
                };
                let options = in_words(portal, import::with_remembered(portal, options).await)?;
                Box::pin(import.flags.import(portal, &import.file, options)).await
            }
            Self::Export => {
                let mut out = io::BufWriter::new(io::stdout());
                in_words(portal, Box::pin(import::export::companies(portal, &mut out)).await)?;
                Ok(io::Write::flush(&mut out)?)
            }
        }
    }
}
