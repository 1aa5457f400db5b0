use std::sync::atomic::{AtomicUsize, Ordering};

use anyhow::{Result, ensure};
use clap::Subcommand;
use entity::sync::State;
use platform::Portal;
use shopify_sync::{
    API_VERSION,
    connection::Webhooks,
    operator::{self, Check, Imported, Switched},
    selftest::{self, Finding, Verdict},
};

use super::in_words;

#[derive(Subcommand)]
pub enum Command {
    /// Test the credentials, scopes and access to customer data, changing nothing
    Check,
    /// Sync every company now, in both directions
    Sync {
        /// Only this company
        #[arg(long, value_name = "SLUG")]
        company: Option<String>,
    },
    /// Bring in the store's companies with their locations and contacts; safe to repeat
    Import,
    /// Forget the former store for good, and sync with the one in the settings
    Switch,
    /// Try every operation on a development store, and clean up afterwards
    Selftest,
}

impl Command {
    pub async fn run(self, portal: &Portal) -> Result<()> {
        let shown = AtomicUsize::new(0);
        let progress = |done: usize, total: usize| {
            let twentieths = done * 20 / total;
            if shown.fetch_max(twentieths, Ordering::Relaxed) < twentieths {
                eprintln!("{done} of {total} companies");
            }
        };
        match self {
            Self::Check => report_check(portal, in_words(portal, operator::check(portal).await)?),
            Self::Sync { company } => {
                let synced = operator::sync(portal, company.as_deref(), &progress).await;
                report_sync(portal, &in_words(portal, synced)?)?;
            }
            Self::Switch => {
                let Switched { shop, is_unsubscribed } =
                    in_words(portal, operator::switch(portal).await)?;
                println!(
                    "Switched to {}. Restart the server, and every company is sent there.",
                    shop.domain
                );
                if !is_unsubscribed {
                    println!(
                        "The former store's webhooks could not be ended. Uninstall the app there."
                    );
                }
            }
            Self::Selftest => {
                report_selftest(&in_words(portal, Box::pin(selftest::run(portal)).await)?)?;
            }
            Self::Import => {
                let Imported { new, known } =
                    in_words(portal, operator::import(portal, &progress).await)?;
                println!("{new:>8}  companies imported\n{known:>8}  were here already");
            }
        }
        Ok(())
    }
}

fn report_check(portal: &Portal, Check { shop, other_version, warnings }: Check) {
    println!("Connected to {} ({}).\nScopes: {}", shop.name, shop.domain, shop.scopes.join(", "));
    match other_version {
        Some(served) => {
            println!("API version: {served}, not the {API_VERSION} asked for. Update Anteroom.");
        }
        None => println!("API version: {API_VERSION}"),
    }
    let obstacle = Webhooks::obstacle(portal).map(|obstacle| obstacle.explain(portal));
    for warning in warnings.into_iter().chain(obstacle) {
        println!("{warning}");
    }
}

fn report_sync(portal: &Portal, states: &[State]) -> Result<()> {
    let count = |state: State| states.iter().filter(|&&it| it == state).count();
    for state in
        [State::Synced, State::Conflict, State::Failed, State::Waiting, State::NotConnected]
    {
        println!("{:>8}  {}", count(state), portal.catalogue().name("sync-state", state));
    }
    let page = portal.config().public_url.link("/admin/shopify");
    ensure!(
        count(State::Failed) + count(State::Waiting) == 0,
        "not every company is synced; {page} says why"
    );
    Ok(())
}

fn report_selftest(findings: &[Finding]) -> Result<()> {
    let (mut failed, mut skipped) = (0, 0);
    for Finding { assumption, verdict } in findings {
        match verdict {
            Verdict::Holds => println!("ok       {assumption}"),
            Verdict::Fails(reason) => {
                failed += 1;
                println!("FAILED   {assumption}: {reason}");
            }
            Verdict::Skipped(reason) => {
                skipped += 1;
                println!("skipped  {assumption}: {reason}");
            }
        }
    }
    println!("\n{} hold, {failed} failed, {skipped} skipped.", findings.len() - failed - skipped);
    ensure!(failed == 0, "the store does not behave as the sync expects");
    Ok(())
}
