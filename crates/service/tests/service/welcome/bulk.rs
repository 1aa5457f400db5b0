//! Bulk mail gives way to single mails.

use accounts::{
    admin::manage::{self, Action},
    companies::invitations,
};
use entity::job::{self, Lane};
use import::Options;
use platform::config::Count;
use sea_orm::EntityTrait;
use testkit::{BOSS, PORTAL_ADMIN, SmtpRules, fields};

use super::{FAST, Merchant, addresses, letter};
use crate::login::request;

const GUEST: &str = "guest@example.com";
const UNVERIFIED: &str = "unverified@example.com";

#[tokio::test]
async fn single_mails_arrive_while_the_server_holds_a_welcome_and_an_imports_links() {
    for connections in [2, 5] {
        let merchant =
            Box::pin(Merchant::new(|it| it.smtp.max_connections = Count::of(connections))).await;
        let silent = Options { no_mail: true, create_companies: true, ..Options::default() };
        merchant.import(&format!("company,email\nOwn,{BOSS}\nOwn,{UNVERIFIED}"), &silent).await;
        let (portal, own) = (&merchant.portal, merchant.member(PORTAL_ADMIN, "own").await);
        let never_held = &[BOSS, GUEST, UNVERIFIED];
        merchant.smtp.follow(SmtpRules { never_held, ..SmtpRules::default() });

        let closed = merchant.smtp.gate.write().await;
        merchant.import(&Merchant::book(20), &Options { no_mail: false, ..silent }).await;
        merchant.started(letter(FAST).with("company", "acme")).await;
        let is_under_way = async || {
            let jobs = job::Entity::find().all(&merchant.db).await.unwrap();
            let in_hand = |lane| jobs.iter().filter(|it| it.lane == lane && it.lease != 0).count();
            in_hand(Lane::BulkMail) == 4
                && in_hand(Lane::Welcomes) == 4
                && merchant.smtp.held() == connections as usize - 1
        };
        merchant.until(is_under_way).await;

        request(&merchant, None, BOSS).await.unwrap();
        let offer = fields([("email", GUEST), ("role", "company_admin")]);
        invitations::invite(portal, &own, &offer.parse()).await.unwrap();
        let user = merchant.user(UNVERIFIED).await.id;
        manage::apply(portal, &merchant.admin, user, Action::ResendVerification).await.unwrap();
        let mut arrived = Vec::new();
        let have_arrived = async || {
            arrived.extend(merchant.smtp.take());
            arrived.len() >= never_held.len()
        };
        merchant.until(have_arrived).await;
        assert_eq!(addresses(&arrived), never_held);
        drop(closed);
        assert_eq!(merchant.mails().await.len(), 40);
    }
}
