//! Bulk mail gives way to single mails. The server holds every mail, so only their order counts.

use accounts::{
    admin::manage::{self, Action},
    companies::invitations,
};
use entity::job::{self, Lane};
use import::Options;
use platform::config::Count;
use sea_orm::EntityTrait;
use testkit::{BOSS, PORTAL_ADMIN, fields};

use super::{FAST, Merchant, letter};
use crate::login::request;

const SINGLES: [&str; 3] = [BOSS, "guest@example.com", "unverified@example.com"];

/// Sends a code, an invitation and a verification link while 20 of each kind of bulk mail are
/// under way. Returns every mail's recipient, in the order of arrival.
async fn arrivals(connections: u32) -> Vec<String> {
    let merchant =
        Box::pin(Merchant::new(|it| it.smtp.max_connections = Count::of(connections))).await;
    let portal = &merchant.portal;
    let silent = Options { no_mail: true, create_companies: true, ..Options::default() };
    merchant.import(&format!("company,email\nOwn,{BOSS}\nOwn,{}", SINGLES[2]), &silent).await;
    let (own, unverified) =
        (merchant.member(PORTAL_ADMIN, "own").await, merchant.user(SINGLES[2]).await);

    let closed = merchant.smtp.gate.write().await;
    merchant.import(&Merchant::book(20), &Options { no_mail: false, ..silent }).await;
    merchant.started(letter(FAST).with("company", "acme")).await;
    let in_hand = async |lane: Lane| {
        let jobs = job::Entity::find().all(&merchant.db).await.unwrap();
        jobs.iter().filter(|it| it.lane == lane && it.lease != 0).count()
    };
    let for_bulk = Ord::max(connections as usize - 1, 1);
    merchant
        .until(async || merchant.smtp.held() == for_bulk && in_hand(Lane::Welcomes).await > 1)
        .await;

    request(&merchant, None, BOSS).await.unwrap();
    let offer = fields([("email", SINGLES[1]), ("role", "company_admin")]);
    invitations::invite(portal, &own, &offer.parse()).await.unwrap();
    manage::apply(portal, &merchant.admin, unverified.id, Action::ResendVerification)
        .await
        .unwrap();
    merchant.until(async || in_hand(Lane::Codes).await + in_hand(Lane::Mail).await == 3).await;
    // If there are several connections, one was kept free for them.
    merchant.until(async || merchant.smtp.held() == connections as usize).await;
    drop(closed);
    merchant.mails().await.into_iter().flat_map(|it| it.recipients).collect()
}

#[tokio::test]
async fn single_mails_overtake_a_welcome_and_an_imports_links() {
    for connections in [1, 3] {
        let arrivals = Box::pin(arrivals(connections)).await;
        assert_eq!(arrivals.len(), 43);
        // A bulk mail may get a connection while the last of them is still being worded.
        let first = &arrivals[..SINGLES.len() + 2 * connections as usize];
        assert!(SINGLES.iter().all(|it| first.iter().any(|to| to == it)), "{arrivals:?}");
    }
}
