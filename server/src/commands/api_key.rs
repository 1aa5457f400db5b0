use accounts::api_keys;
use clap::Subcommand;
use domain::{Fields, StaffRole};
use platform::{Operator, Portal, Result, clock::rfc3339};

#[derive(Subcommand)]
pub enum Command {
    /// Create a key and print it, which cannot be done again
    Create {
        name: String,
        /// owner, manager, rep or support
        #[arg(long, default_value = "manager")]
        role: String,
        /// For the role rep: whose companies the key sees
        #[arg(long, value_name = "EMAIL")]
        rep: Option<String>,
        /// The last day on which it works, such as 2027-12-31
        #[arg(long, value_name = "DATE")]
        expires: Option<String>,
        /// Its rate limit [default: 600]
        #[arg(long, value_name = "COUNT")]
        requests_per_minute: Option<String>,
    },
    /// List the keys, without their secrets
    List,
    /// Revoke a key, by its id or its name
    Revoke { key: String },
}

impl Command {
    pub async fn run(self, portal: &Portal) -> Result<()> {
        match self {
            Self::Create { name, role, rep, expires, requests_per_minute } => {
                let options = [
                    ("name", Some(name)),
                    ("role", Some(role)),
                    ("rep", rep),
                    ("expires", expires),
                    ("requests_per_minute", requests_per_minute),
                ];
                let fields: Fields =
                    options.into_iter().filter_map(|(name, value)| Some((name, value?))).collect();
                let (key, secret) = api_keys::create(portal, &Operator, &fields.parse()).await?;
                if key.role == StaffRole::Rep && key.rep_id.is_none() {
                    eprintln!("Without --rep, this key sees no company.");
                }
                println!("{}", secret.expose());
            }
            Self::List => {
                println!(
                    "{:36}  {:7}  {:7}  {:20}  {:20}  NAME",
                    "ID", "ROLE", "STATE", "EXPIRES", "LAST USED"
                );
                for key in api_keys::all(portal).await? {
                    let [expires, used] = [key.expires_at, key.last_used_at]
                        .map(|at| at.map_or_else(|| "never".to_owned(), rfc3339));
                    println!(
                        "{}  {:7}  {:7}  {expires:20}  {used:20}  {}",
                        key.id,
                        key.role,
                        key.state_at(portal.now()),
                        key.name
                    );
                }
            }
            Self::Revoke { key } => {
                println!("Revoked {}.", api_keys::revoke(portal, &Operator, &key).await?.name);
            }
        }
        Ok(())
    }
}
