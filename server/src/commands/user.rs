use std::{io, path::PathBuf};

use accounts::admin::manage;
use anyhow::Result;
use clap::{Args, Subcommand};
use domain::Fields;
use import::Options;
use platform::Portal;

use super::{importing, in_words};

#[derive(Subcommand)]
pub enum Command {
    /// Add company users from a spreadsheet, if all of its rows are right
    Import(Box<Import>),
    /// Print every company's members as CSV, in the columns that import reads
    Export,
    /// Clear a user's sign-in locks and send limits
    Unlock { email: String },
}

#[derive(Args)]
pub struct Import {
    #[arg(
        help = "A CSV, xlsx, xls or ods file. Columns: email, company; optionally first_name, last_name, role, location, mobile_number"
    )]
    file: PathBuf,
    /// Mark the addresses as verified, and send no mail
    #[arg(long)]
    verified: bool,
    /// Send no mail; people prove their address when they first sign in with a code
    #[arg(long)]
    no_mail: bool,
    /// Create missing companies and locations; their addresses are asked for later
    #[arg(long)]
    create_companies: bool,
    #[command(flatten)]
    flags: importing::Flags,
}

impl Command {
    pub async fn run(self, portal: &Portal) -> Result<()> {
        match self {
            Self::Import(import) => {
                let Import { file, verified, no_mail, create_companies, flags } = *import;
                let options = Options { verified, no_mail, create_companies, ..Options::default() };
                Box::pin(flags.import(portal, &file, options)).await
            }
            Self::Export => {
                in_words(portal, import::export::users(portal, &mut io::stdout()).await)
            }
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
