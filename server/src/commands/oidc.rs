use clap::Subcommand;
use domain::Fields;
use oidc::{
    clients,
    keys::{self, FormerKeys},
};
use platform::{Operator, Portal, Result};
use serde_json::json;

#[derive(Subcommand)]
pub enum Command {
    /// Register an application, and print its id and secret as JSON
    Add {
        name: String,
        /// Where it has browsers sent back to after signing in; can be repeated
        #[arg(long, value_name = "URL", required = true, num_args = 1..)]
        redirect_uri: Vec<String>,
        /// Where it has browsers sent after signing out; can be repeated
        #[arg(long, value_name = "URL", num_args = 1.., alias = "post-logout-redirect-uri")]
        logout_uri: Vec<String>,
        /// Also admit people without a company, and let them sign up
        #[arg(long)]
        admit_anyone: bool,
        /// Do not ask someone who is signed in to sign in again, even for prompt=login
        #[arg(long)]
        reuse_session: bool,
    },
    /// List the applications, without their secrets
    List,
    /// Remove an application, by its id or its name, and end its tokens
    Remove { client: String },
    /// Sign ID tokens with a new key from now on
    RotateKey {
        /// Stop publishing the former keys at once, as after a leak
        #[arg(long)]
        delete_former: bool,
    },
}

impl Command {
    pub async fn run(self, portal: &Portal) -> Result<()> {
        match self {
            Self::Add { name, redirect_uri, logout_uri, admit_anyone, reuse_session } => {
                let fields = Fields::default()
                    .with("name", name)
                    .with("redirect_uris", redirect_uri.join(" "))
                    .with("logout_uris", logout_uri.join(" "))
                    .with("admit_anyone", admit_anyone.to_string())
                    .with("reuse_session", reuse_session.to_string());
                let (client, secret) = clients::add(portal, &Operator, &fields.parse()).await?;
                println!("{}", json!({ "client_id": client.id, "client_secret": secret }));
            }
            Self::List => {
                println!("{:36}  {:9}  {:24}  REDIRECT URIS", "ID", "ADMITS", "NAME");
                for client in clients::all(portal).await? {
                    let admits = if client.admits_anyone { "anyone" } else { "companies" };
                    let (name, uris) = (client.name.as_str(), client.redirect_uris.0.join(" "));
                    println!("{}  {admits:9}  {name:24}  {uris}", client.id);
                }
            }
            Self::Remove { client } => {
                let id = clients::named(portal, &client).await?.id;
                println!("Removed {}.", clients::remove(portal, &Operator, id).await?.name);
            }
            Self::RotateKey { delete_former } => {
                let former =
                    if delete_former { FormerKeys::Deleted } else { FormerKeys::StayPublished };
                println!("The key {} signs now.", keys::rotate(portal, &Operator, former).await?);
            }
        }
        Ok(())
    }
}
