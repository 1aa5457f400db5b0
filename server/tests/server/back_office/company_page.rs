//! A company's page, as staff see it.

use testkit::{BOSS, PORTAL_ADMIN, fields};

use super::REP;
use crate::client::{Server, send};

#[tokio::test]
async fn the_company_page_keeps_notes_tags_and_the_reason_from_members() {
    let server = Server::with_companies().await;
    let (mut staff, mut boss, acme) = (
        server.signed_in(PORTAL_ADMIN).await,
        server.signed_in(BOSS).await,
        fields([("company", "acme")]),
    );
    let old_form =
        staff.get("/admin/companies/acme/account").await.form("signed-in/company/account");
    staff
        .post(
            "signed-in/company/account",
            &acme.clone().with("account_number", "A-1").with("tags", "secret-tag"),
        )
        .await;
    assert!(
        staff
            .submit("signed-in/company/account", &old_form.with("account_number", "B-2"))
            .await
            .text
            .contains("A-1")
    );
    let taken = staff
        .post_hydrated(
            "signed-in/company/account",
            &fields([("company", "rival"), ("account_number", "a-1")]),
        )
        .await;
    assert!(taken.text.contains("Another company has this account number"));
    staff.post("signed-in/note/add", &acme.clone().with("text", "<b>secret-note</b>")).await;
    let terms = staff
        .submit("signed-in/company/terms", &acme.clone().with("payment_terms_id", "net-60"))
        .await;
    assert!(
        terms.text.contains("The terms of 2 locations are changed")
            && terms.text.contains("&lt;b&gt;secret-note")
    );

    let page = staff
        .submit("signed-in/company/suspend", &acme.clone().with("reason", "secret-reason"))
        .await
        .text;
    assert!(
        page.contains("Nobody is mailed")
            && page.contains("Reason: secret-reason")
            && server.mails().await.is_empty()
    );
    staff.post("signed-in/company/status", &acme.clone().with("status", "active")).await;
    let record = send(
        server
            .get(&format!("/api/v1/companies/{}", server.company_named("Acme").await.id))
            .bearer_auth(server.token(BOSS).await.expose()),
    )
    .await;
    for text in [
        boss.get("/app/acme/activity").await.text,
        boss.get("/app/acme/details").await.text,
        record.text,
    ] {
        assert!(text.contains("A-1") && !text.contains("secret-") && !text.contains("Note added"));
    }
    staff
        .post(
            "signed-in/company/suspend",
            &acme.with("reason", "Unpaid invoices").with("notify", "true"),
        )
        .await;
    let mail = server.mail().await;
    assert!(mail.recipients == [BOSS] && mail.html.contains("Unpaid invoices"));
}

/// Twelve people are contacts of One in the store, and members of Two as well. Two's admin is its
/// only contact.
async fn with_shared_buyers() -> (Server, store_double::Store) {
    let (world, store) = testkit::World::with_store().await;
    let server = Server::serving(world, "").await;
    server.admin(PORTAL_ADMIN).await;
    server.members("admin@two.example,Two,company_admin,Dock,A,B").await;
    for company in ["One", "Two"] {
        let rows: Vec<String> =
            (0..12).map(|it| format!("buyer{it}@one.example,{company},buyer,Dock,A,B")).collect();
        server.members(&rows.join("\n")).await;
        server.settle_syncs().await;
    }
    (server, store)
}

#[tokio::test]
async fn a_company_can_order_only_if_one_of_its_contacts_can_and_its_page_stays_short() {
    let (server, _store) = with_shared_buyers().await;
    let mut staff = server.signed_in(PORTAL_ADMIN).await;
    let page = staff.get("/admin/companies/two").await.text;
    assert!(page.contains("Yes. The company is active") && page.contains("And 2 more."), "{page}");
    server.set_now("admin@two.example", entity::user::Column::DisabledAt).await;
    assert!(staff.get("/admin/companies/two").await.text.contains("No. None of its members"));
}

#[tokio::test]
async fn a_rep_is_not_warned_of_a_revocation_in_another_company() {
    let (server, _store) = with_shared_buyers().await;
    server.staff(REP, "rep").await;
    server.set_rep("two", REP).await;
    let (mut rep, mut owner) = (server.signed_in(REP).await, server.signed_in(PORTAL_ADMIN).await);
    server.stop_workers().await;
    owner
        .post("signed-in/company/status", &fields([("company", "one"), ("status", "suspended")]))
        .await;
    let path = format!("/admin/users/{}", server.user("buyer0@one.example").await.id);
    assert!(owner.get(&path).await.text.contains("not yet revoked"));
    let page = rep.get(&path).await;
    assert!(page.status == 200 && !page.text.contains("not yet revoked"));
}
