//! Reading orders. The portal never makes one, so these need a B2B order that the store has.

use platform::{Portal, clock::rfc3339};
use shopify::{Client, Company, orders::Access};

use super::report::Report;

const NEW_COMPANY: &str = "A new company has no orders";
const NEW_DRAFTS: &str = "A new company has no draft orders";
const ORDER: &str = "A changed B2B order can be read, with its lines and its page";
const DRAFT: &str = "A changed B2B draft order can be read, with its lines";
const LOOK_BACK: std::time::Duration = std::time::Duration::from_hours(24 * 30);

pub(super) async fn run(
    report: &mut Report,
    client: &Client,
    portal: &Portal,
    (company, access): (&Company, Access),
) {
    if !access.orders {
        return report.skip(NEW_COMPANY, "The app lacks the scope read_orders.");
    }
    let (company, since) = (company.id.inner(), rfc3339(portal.now() - LOOK_BACK));
    report.check("The store names its currency", client.shop_currency().await, |it| !it.is_empty());
    let orders = client.company_orders(company, access, None).await;
    report.check(NEW_COMPANY, orders, |page| page.items.is_empty());
    let changed =
        report.expect("Changed orders are listed", client.changed_orders(&since, None).await);
    read_one(report, client, access, ORDER, changed).await;
    if !access.drafts {
        return report.skip(NEW_DRAFTS, "The app lacks the scope read_draft_orders.");
    }
    report.check(NEW_DRAFTS, client.company_drafts(company, None).await, |it| it.items.is_empty());
    let changed =
        report.expect("Changed draft orders are listed", client.changed_drafts(&since, None).await);
    read_one(report, client, access, DRAFT, changed).await;
}

async fn read_one(
    report: &mut Report,
    client: &Client,
    access: Access,
    assumption: &str,
    changed: Option<shopify::orders::Slice<shopify::orders::Change>>,
) {
    let mut listed = changed.into_iter().flat_map(|page| page.items);
    let Some(id) = listed.find(|it| it.purchaser.is_some()).map(|it| it.id) else {
        return report.skip(assumption, "The store has none from the last 30 days.");
    };
    let read = async {
        let is_b2b = client.order(&id, access).await?.is_some_and(|it| it.purchaser().is_some());
        let has_lines =
            client.order_details(&id, access).await?.is_some_and(|it| !it.lines.is_empty());
        let has_page =
            shopify::orders::is_draft(&id) || client.order_status_page(&id).await?.is_some();
        Ok(is_b2b && has_lines && has_page)
    };
    report.check(assumption, Box::pin(read).await, |&holds| holds);
}
