use accounts::login::link::{self, Delivery, Issued};
use anyhow::{Context, Result};
use clap::{Args, Subcommand};
use domain::Fields;
use platform::{Error, Operator, Portal, queue};

use super::in_words;

#[derive(Subcommand)]
pub enum Command {
    /// Send a sign-in link to a user or an invited address
    Send(Box<Options>),
    /// Print a sign-in link's URL and nothing else; nothing is sent
    Test(Box<Options>),
    /// End a link, by the id that `send` printed, or by its token or URL
    Revoke { id: String },
    /// Delete every link that is used, expired or revoked
    Purge,
}

#[derive(Args)]
pub struct Options {
    /// An e-mail address, a confirmed mobile number or a user's id
    #[arg(value_name = "EMAIL|ID")]
    recipient: String,
    /// Which of the user's addresses gets it [default: the one named]
    #[arg(long, value_name = "email|sms")]
    via: Option<String>,
    /// How long it works [default: 15]
    #[arg(long, value_name = "MINUTES")]
    ttl: Option<String>,
    /// How often it works [default: 1]
    #[arg(long, value_name = "N")]
    uses: Option<String>,
    /// Open this company, if they belong to it
    #[arg(long, value_name = "SLUG")]
    company: Option<String>,
    #[arg(
        long,
        help = "The role it is meant for: company_admin, location_admin or buyer. It grants none"
    )]
    role: Option<String>,
    /// A free label, shown in the audit log
    #[arg(long, value_name = "LABEL")]
    persona: Option<String>,
    /// Open this page of the portal
    #[arg(long, value_name = "PATH")]
    redirect: Option<String>,
    /// Work only from this IP address
    #[arg(long, value_name = "ADDRESS")]
    ip: Option<String>,
    /// Work only in a browser `known` to the account, or in the `first` to use the link
    #[arg(long, value_name = "known|first")]
    device: Option<String>,
    /// Free text, kept with the link
    #[arg(long, value_name = "TEXT")]
    metadata: Option<String>,
    /// Sign in as with "remember me"
    #[arg(long)]
    remember: bool,
}

impl Command {
    pub async fn run(self, portal: &Portal) -> Result<()> {
        match self {
            Self::Send(options) => {
                let Issued { link, .. } = options.issue(portal, Delivery::Sent).await?;
                in_words(portal, queue::send_codes_now(portal).await)?;
                let until = portal.catalogue().date_and_time(link.expires_at);
                println!(
                    "Link {} is on its way to {}. It works until {until}.",
                    link.id, link.address
                );
            }
            Self::Test(options) => {
                println!(
                    "{}",
                    options.issue(portal, Delivery::Shown).await?.url.unwrap_or_default()
                );
            }
            Self::Revoke { id } => {
                // People paste the whole token or URL, whose secret must not be echoed.
                let token = id.rsplit("token=").next().unwrap_or_default();
                let id = token.split('.').next().unwrap_or_default();
                let unknown = || format!("there is no link with the id {id}");
                let link = match link::admin::revoke(
                    portal,
                    &Operator,
                    id.trim().parse().with_context(unknown)?,
                )
                .await
                {
                    Err(Error::NotFound) => anyhow::bail!(unknown()),
                    other => in_words(portal, other)?,
                };
                println!("Revoked the link for {}.", link.address);
            }
            Self::Purge => {
                println!("Links deleted: {}", in_words(portal, link::admin::purge(portal).await)?);
            }
        }
        Ok(())
    }
}

impl Options {
    async fn issue(self, portal: &Portal, delivery: Delivery) -> Result<Issued> {
        let given = [
            ("email", Some(self.recipient)),
            ("via", self.via),
            ("ttl", self.ttl),
            ("uses", self.uses),
            ("company", self.company),
            ("role", self.role.map(|role| role.replace('-', "_"))),
            ("persona", self.persona),
            ("redirect", self.redirect),
            ("ip", self.ip),
            ("device", self.device),
            ("metadata", self.metadata),
            ("remember", Some(self.remember.to_string())),
        ];
        let fields: Fields =
            given.into_iter().filter_map(|(name, value)| Some((name, value?))).collect();
        in_words(portal, link::issue(portal, &Operator, delivery, &fields.parse()).await)
    }
}
