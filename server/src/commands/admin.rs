use accounts::{admin::manage, admins};
use clap::Subcommand;
use domain::{Fields, Panel};
use platform::{Portal, Result};

#[derive(Subcommand)]
pub enum Command {
    /// Create an admin, who then signs in with a code
    Create {
        email: String,
        #[arg(long, value_name = "NAME")]
        first_name: Option<String>,
        #[arg(long, value_name = "NAME")]
        last_name: Option<String>,
        /// owner, manager, rep or support
        #[arg(long, default_value = "owner")]
        role: String,
    },
    /// Remove someone's passkeys and authenticator app, as when the last admin has lost theirs
    ResetFactors { email: String },
}

impl Command {
    pub async fn run(self, portal: &Portal) -> Result<()> {
        match self {
            Self::Create { email, first_name, last_name, role } => {
                let fields = Fields::default()
                    .with("role", role)
                    .with("email", email)
                    .with("first_name", first_name.unwrap_or_default())
                    .with("last_name", last_name.unwrap_or_default());
                let admin = admins::create(portal, &fields.parse()).await?;
                let login_page = portal.config().public_url.link(Panel::Admin.login_page());
                println!("Created the admin {}. Sign in at {login_page}", admin.handle());
            }
            Self::ResetFactors { email } => {
                let address =
                    manage::rescue(portal, &Fields::default().with("email", email).parse()).await?;
                println!(
                    "{address} has no second factor now, and is signed out everywhere. The server tells them by mail."
                );
            }
        }
        Ok(())
    }
}
