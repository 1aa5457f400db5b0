//! Tries everything that the portal depends on, and goes on past a failure.

use anyhow::{Result, ensure};
use platform::{
    Portal,
    maintenance::{self, Schema},
    transport::Mailer,
};
use shopify_sync::{connection::Webhooks, operator};

use super::in_words;
use crate::{installation, settings::Settings};

#[derive(Default)]
struct Report {
    failures: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Ok,
    Warn,
    Fail,
    Skip,
}

impl Report {
    fn say(&mut self, verdict: Verdict, subject: &str, text: &str) {
        let word = match verdict {
            Verdict::Ok => "ok",
            Verdict::Warn => "warn",
            Verdict::Fail => "FAIL",
            Verdict::Skip => "skip",
        };
        self.failures += usize::from(verdict == Verdict::Fail);
        println!("{word:<5} {subject:<9} {text}");
    }
}

pub async fn run(settings: Result<Settings>) -> Result<()> {
    let mut report = Report::default();
    match settings {
        Ok(settings) => {
            check_settings(&mut report, &settings);
            let portal = check_database(&mut report, &settings).await;
            if let Some(portal) = &portal {
                check_search(&mut report, portal).await;
            }
            check_documents(&mut report, &settings).await;
            check_smtp(&mut report, &settings).await;
            check_redis(&mut report, &settings).await;
            check_shopify(&mut report, &settings, portal).await;
        }
        Err(error) => report.say(Verdict::Fail, "Settings", &format!("{error:#}")),
    }
    ensure!(report.failures == 0, "mend what is marked FAIL, then run this again");
    Ok(())
}

fn check_settings(report: &mut Report, settings: &Settings) {
    let url = &settings.config.public_url;
    report.say(Verdict::Ok, "Settings", &format!("the portal is at {url}"));
    let ignored =
        settings.ignored.iter().map(|name| format!("{name} is not a setting and is ignored"));
    for warning in ignored.chain(settings.warnings(settings.listen.port())) {
        report.say(Verdict::Warn, "Settings", &warning);
    }
}

/// Checks the database and returns the opened portal. If migrations are pending it does not open
/// the portal, because an older release may still be using the database.
async fn check_database(report: &mut Report, settings: &Settings) -> Option<Portal> {
    let (url, name) = (installation::database_url(settings), installation::database_name(settings));
    let mut say = |verdict, text: String| report.say(verdict, "Database", &text);
    // If the probe cannot connect, the next step says why.
    if maintenance::is_postgres(&url)
        && Box::pin(maintenance::pools_by_transaction(&url)).await.unwrap_or(false)
    {
        let remedy = "set the pooler's pool_mode to session, or connect directly";
        say(Verdict::Fail, format!("{name} leads to a pooler in transaction mode; {remedy}"));
        return None;
    }
    match async { maintenance::inspect(&url, &installation::key(settings)?).await }.await {
        Err(error) => say(Verdict::Fail, format!("{name}: {error:#}")),
        Ok(Schema::Behind { migrations }) => say(
            Verdict::Warn,
            format!(
                "{name} lacks {migrations} of this release's migrations; back it up, then serve"
            ),
        ),
        // The mailer's error is reported by the SMTP check.
        Ok(_) if installation::mailer(settings).is_err() => {
            say(Verdict::Ok, format!("{name} answers"));
        }
        Ok(_) => match installation::open(settings).await {
            Ok(portal) => {
                say(Verdict::Ok, format!("{name} is up to date, takes writes and matches the key"));
                return Some(portal);
            }
            Err(error) => say(Verdict::Fail, format!("{error:#}")),
        },
    }
    None
}

/// Says nothing if the indexes are there, as they always are on SQLite.
async fn check_search(report: &mut Report, portal: &Portal) {
    match maintenance::missing_search_indexes(portal.reader()).await {
        Err(error) => report.say(Verdict::Fail, "Search", &error.to_string()),
        Ok(statements) if statements.is_empty() => {}
        Ok(statements) => {
            let text = format!(
                "searches have no index and read whole tables; install PostgreSQL's extension \
                 pg_trgm if it is missing, and run this in the portal's database as a superuser:\n{}",
                statements.join("\n")
            );
            report.say(Verdict::Warn, "Search", &text);
        }
    }
}

async fn check_documents(report: &mut Report, settings: &Settings) {
    let probed = async {
        let files = installation::files(settings)?;
        files.probe().await?;
        anyhow::Ok(files.is_bucket())
    };
    let (verdict, text) = match probed.await {
        Err(error) => (Verdict::Fail, format!("{error:#}")),
        Ok(true) => (Verdict::Ok, "the bucket takes files".to_owned()),
        Ok(false) if maintenance::is_postgres(&installation::database_url(settings)) => (
            Verdict::Warn,
            "they are kept in this node's data folder; for several nodes, set ANTEROOM_S3__BUCKET"
                .to_owned(),
        ),
        Ok(false) => (Verdict::Ok, "the data folder takes files".to_owned()),
    };
    report.say(verdict, "Documents", &text);
}

async fn check_smtp(report: &mut Report, settings: &Settings) {
    let (verdict, text) = match installation::mailer(settings) {
        Err(error) => (Verdict::Fail, format!("{error:#}")),
        Ok(Mailer::Local(_)) => (
            Verdict::Warn,
            "mail goes to the local inbox; set ANTEROOM_SMTP_URL to send it".to_owned(),
        ),
        Ok(Mailer::Smtp(smtp)) => match Box::pin(smtp.check()).await {
            Ok(()) => (Verdict::Ok, "the server lets the portal in; no mail was sent".to_owned()),
            Err(reason) if settings.config.smtp.oauth_token_url.is_some() => (
                Verdict::Fail,
                format!("{reason}; check ANTEROOM_SMTP_URL and the ANTEROOM_SMTP__OAUTH_ settings"),
            ),
            Err(reason) => (
                Verdict::Fail,
                format!("{reason}; check the host, port, TLS and credentials in ANTEROOM_SMTP_URL"),
            ),
        },
    };
    report.say(verdict, "SMTP", &text);
}

async fn check_redis(report: &mut Report, settings: &Settings) {
    let mut say = |verdict, text: &str| report.say(verdict, "Redis", text);
    let Some(url) = &settings.config.redis_url else {
        return say(Verdict::Skip, "not set; codes, counters and locks are in the database");
    };
    match url.examine().await {
        Err(error) => {
            say(Verdict::Fail, &format!("{error}; check that it runs, and ANTEROOM_REDIS_URL"));
        }
        Ok(info) if info.is_cluster => say(
            Verdict::Fail,
            "it is a Redis Cluster, which cannot run the portal's script; use a single server",
        ),
        Ok(info) => {
            say(Verdict::Ok, "it answers and runs scripts");
            if info.evicts {
                say(
                    Verdict::Warn,
                    "a flood could push out locks; set maxmemory-policy to noeviction",
                );
            }
            if info.forgets_on_restart {
                say(
                    Verdict::Warn,
                    "a restart forgets recent codes and locks; set appendonly to yes",
                );
            }
        }
    }
}

async fn check_shopify(report: &mut Report, settings: &Settings, portal: Option<Portal>) {
    let mut say = |verdict, text: &str| report.say(verdict, "Shopify", text);
    if portal.as_ref().map_or(settings.features.shopify.url.is_none(), |it| {
        shopify_sync::settings(it).url.is_none()
    }) {
        return say(Verdict::Skip, "no store is set; the portal runs standalone");
    }
    if !portal
        .as_ref()
        .map_or(settings.config.require_approval, |it| it.settings().require_approval)
    {
        say(
            Verdict::Warn,
            "anyone who registers can choose credit terms and order unreviewed; \
             switch approval on under Settings, or set ANTEROOM_REQUIRE_APPROVAL=true",
        );
    }
    let Some(portal) = portal else { return say(Verdict::Skip, "the portal has to open first") };
    match in_words(&portal, operator::check(&portal).await) {
        Err(error) => say(Verdict::Fail, &format!("{error:#}")),
        Ok(check) => {
            say(Verdict::Ok, &format!("connected to {} ({})", check.shop.name, check.shop.domain));
            if let Some(version) = check.other_version {
                say(
                    Verdict::Warn,
                    &format!("it answers in API version {version}; update Anteroom"),
                );
            }
            for warning in &check.warnings {
                say(Verdict::Warn, warning);
            }
            if let Some(obstacle) = Webhooks::obstacle(&portal) {
                say(Verdict::Warn, &obstacle.explain(&portal));
            }
        }
    }
}
