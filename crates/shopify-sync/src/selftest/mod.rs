//! `anteroom shopify selftest`: tries every operation that the sync uses on a development store.

mod contacts;
mod locations;
mod orders;
mod report;

use std::time::Duration;

use entity::CompanyId;
use platform::{Error, Portal, Result, Rule};
use shopify::{Client, Code, Company, NewMetafield, ShopInfo, orders::Access};

use self::report::Report;
pub use self::report::{Finding, Verdict};
use crate::{connection::Webhooks, stop::Stop, store, translate::SELFTEST_PREFIX};

const WEBHOOK_PATH: &str = "/webhooks/shopify-selftest";
/// Shopify's search takes a while to show a new company.
const SEARCH_TRIES: u32 = 30;
const SEARCH_PAUSE: Duration = Duration::from_secs(1);

/// Makes a company and a customer, tries everything on them, and deletes them again. It refuses a
/// store that is not a development store.
pub async fn run(portal: &Portal) -> Result<Vec<Finding>> {
    let client = store::require(portal)?.client.interactive();
    let features = client.features().await.map_err(Stop::from)?;
    if !features.is_development_store {
        return Err(Error::Conflict(Rule::NotDevelopmentStore));
    }
    let (mut report, mark) =
        (Report::default(), format!("{SELFTEST_PREFIX}{}", CompanyId::generate()));
    let shop = client.shop().await.map_err(Stop::from)?;
    report.check("The app has the scopes to sync", Ok(&shop), |it| it.missing_scope().is_none());
    report.check("The store has new customer accounts", client.readiness().await, |it| {
        !it.has_legacy_accounts
    });
    let name = format!("Anteroom selftest {}", portal.now().millis());
    let created = client.create_company(&name, &mark, None, Some(locations::first(&mark))).await;
    let has_all_parts = |it: &Company| it.locations.len() == 1 && it.contacts.is_empty();
    if let Some(company) = report.check(
        "A company is created with one location and no contact",
        created,
        has_all_parts,
    ) {
        Box::pin(companies(&mut report, &client, &company, &mark)).await;
        Box::pin(locations::run(&mut report, &client, &company, features)).await;
        Box::pin(contacts::run(&mut report, &client, &company, &mark)).await;
        Box::pin(metafields(&mut report, &client, &company)).await;
        Box::pin(orders::run(&mut report, &client, portal, (&company, Access::of(&shop)))).await;
        report.expect("The test company is deleted", client.delete_company(&company.id).await);
        report.check(
            "A deleted company reads as missing",
            client.company(&company.id).await,
            Option::is_none,
        );
    }
    webhooks(&mut report, &client, portal, &shop).await;
    Ok(report.into_findings())
}

async fn companies(report: &mut Report, client: &Client, company: &Company, mark: &str) {
    let twin = client.create_company(&company.name, mark, None, None).await;
    if let Ok(twin) = &twin {
        report.expect("The second test company is deleted", client.delete_company(&twin.id).await);
    }
    report.refuses(
        "A second company with the same external id is refused as taken",
        &twin,
        Some(Code::Taken),
    );
    let mut found = Ok(None);
    for _ in 0..SEARCH_TRIES {
        found = client.company_with_external_id(mark).await;
        if !matches!(found, Ok(None)) {
            break;
        }
        tokio::time::sleep(SEARCH_PAUSE).await;
    }
    report.check("A search by external id finds the company", found, Option::is_some);
    let by_name = client.company_named(&company.name, |it| it.id == company.id).await;
    report.check("A search by name finds the company", by_name, Option::is_some);
    let number = shopify::number_of(company.id.inner());
    let newest =
        client.newest_company().await.map(|it| it.and_then(|it| shopify::number_of(it.id.inner())));
    report.check("The newest company is listed first", newest, |it| {
        number.is_some() && *it >= number
    });
    let later = client.companies_after(number.unwrap_or_default().saturating_sub(1)).await;
    report.check("Newer companies have higher ids", later, |all| {
        all.iter().any(|it| it.id == company.id)
    });
    let name = format!("{} renamed", company.name);
    let renamed = client.rename_company(&company.id, &name).await;
    report.check("Renaming a company keeps its external id", renamed, |it| {
        it.name == name && it.external_id.as_deref() == Some(mark)
    });
}

async fn metafields(report: &mut Report, client: &Client, company: &Company) {
    let new = |key: &str, kind, value: &str| NewMetafield {
        key: key.to_owned(),
        kind,
        value: value.to_owned(),
        replaces: None,
    };
    let text = new("selftest_text", "single_line_text_field", "First");
    let all = [
        text.clone(),
        new("selftest_lines", "multi_line_text_field", "One\nTwo"),
        new("selftest_number", "number_decimal", "12"),
        new("selftest_date", "date", "2030-01-31"),
        new("selftest_url", "url", "https://example.com"),
        new("selftest_list", "list.single_line_text_field", r#"["A","B"]"#),
        new("selftest_flag", "boolean", "true"),
        new("selftest_time", "date_time", "2030-01-31T12:00:00Z"),
    ];
    report.expect(
        "Every type of answer can be stored in a metafield",
        client.set_metafields(&company.id, &all).await,
    );
    let read = report.check("Metafields read back", client.metafields(&company.id).await, |it| {
        it.len() == all.len()
    });
    let second = NewMetafield { value: "Second".to_owned(), ..text };
    let blind = client.set_metafields(&company.id, std::slice::from_ref(&second)).await;
    report.refuses("A metafield is not overwritten without its digest", &blind, Some(Code::Stale));
    let replaces =
        read.into_iter().flatten().find(|it| it.key == second.key).map(|it| it.compare_digest);
    let written = client.set_metafields(&company.id, &[NewMetafield { replaces, ..second }]).await;
    report.expect("A metafield is replaced with its digest", written);
}

/// They go to a path of the portal's own that nothing answers, and end again at once.
async fn webhooks(report: &mut Report, client: &Client, portal: &Portal, shop: &ShopInfo) {
    const SUBSCRIBE: &str = "Every webhook topic can be subscribed to";
    if let Some(obstacle) = Webhooks::obstacle(portal) {
        return report.skip(SUBSCRIBE, &obstacle.explain(portal));
    }
    let uri = portal.config().public_url.link(WEBHOOK_PATH);
    report.expect(SUBSCRIBE, client.subscribe(shop, &uri, WEBHOOK_PATH).await);
    report.expect("The test's webhooks are ended", client.unsubscribe(WEBHOOK_PATH).await);
}
