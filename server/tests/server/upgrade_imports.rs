//! What the release before the company import left of its imports.

use std::collections::BTreeMap;

use domain::Timestamp;
use entity::{
    ImportId,
    company::{self, Origin},
    import::{self as stored, State},
    job::{self, Lane},
};
use sea_orm::{ActiveModelTrait, EntityTrait, IntoActiveModel};
use serde_json::json;
use testkit::{HOUR, PORTAL_ADMIN};

use crate::{client::Server, upgrade::after_eight_migrations_and};

/// An upload of one new buyer, with its options and report in that release's shape.
async fn earlier_upload(server: &Server, state: State) -> ImportId {
    let report = json!({
        "rows": 1, "new_users": 1, "updated_users": 0, "new_companies": 0, "new_locations": 0,
        "new_memberships": 1, "new_assignments": 1, "roles_kept": 0,
        "sample": [["new@example.com", "A B", "Acme", "buyer"]],
        "notes": [], "faults": [], "fault_count": 0, "unconfirmed": [],
    });
    let upload = stored::Model {
        id: ImportId::generate(),
        file_name: "a.csv".to_owned(),
        file: "email,first_name,last_name,company,location\nnew@example.com,A,B,Acme,North".into(),
        options: json!({ "verified": false, "create_companies": false, "confirmed_companies": [] }),
        state,
        report,
        created_at: server.portal.now(),
    };
    upload.into_active_model().insert(&server.db).await.unwrap().id
}

#[tokio::test]
async fn an_earlier_preview_opens_and_is_imported() {
    let server = Server::with_companies().await;
    let id = earlier_upload(&server, State::Preview).await;
    let (mut browser, path) =
        (server.signed_in(PORTAL_ADMIN).await, format!("/admin/users/import/{id}"));
    let preview = browser.get(&path).await;
    assert!(preview.text.contains("new@example.com"), "{preview:?}");
    // That release did not count the mails, which must not read as a promise of none.
    assert!(!preview.text.contains("Nobody is sent an e-mail"));

    let confirm = "signed-in/admin/import/confirm";
    browser.post(confirm, &preview.form(confirm)).await;
    assert_eq!(server.mail().await.recipients, ["new@example.com"]);
    assert!(browser.get(&path).await.text.contains("The import is complete"));
}

#[tokio::test]
async fn an_earlier_import_that_was_queued_opens_and_finishes() {
    let server = Server::with_companies().await;
    let (id, now) = (earlier_upload(&server, State::Running).await, server.portal.now());
    let (mut browser, path) =
        (server.signed_in(PORTAL_ADMIN).await, format!("/admin/users/import/{id}"));
    assert!(browser.get(&path).await.text.contains("Importing…"));

    let payload =
        json!({ "job": "import", "id": id, "admin_id": server.user(PORTAL_ADMIN).await.id });
    let job = job::Model {
        id: 1000,
        lane: Lane::Imports,
        user_id: None,
        sealed_payload: server.key.seal(&payload).unwrap(),
        attempts: 0,
        run_at: now,
        leased_until: Timestamp::EPOCH,
        expires_at: now + HOUR,
        failed_at: None,
        last_error: None,
        created_at: now,
        lease: 0,
        partition_key: None,
    };
    job.into_active_model().insert(&server.db).await.unwrap();
    assert_eq!(server.mail().await.recipients, ["new@example.com"]);
    assert!(browser.get(&path).await.text.contains("The import is complete"));
}

#[tokio::test]
async fn only_companies_that_came_from_the_store_get_its_origin() {
    // The name, the origin, whether the store has it, and the channel and actor of its creation.
    let companies = [
        ("store", "import", true, "'shopify', NULL", Origin::Shopify),
        ("command", "import", true, "'cli', NULL", Origin::Import),
        ("panel", "import", true, "'system', randomblob(16)", Origin::Import),
        ("unsynced", "import", false, "'system', NULL", Origin::Import),
        ("applicant", "registration", true, "'web', NULL", Origin::Registration),
    ];
    let sql = companies.map(|(name, origin, is_linked, creation, _)| {
        format!(
            "INSERT INTO companies VALUES(randomblob(16), '{name}', '{name}', '{name}', '{name}', 'active', '{origin}', 1, 0);
            INSERT INTO shopify_companies SELECT id, name, 'null', 'null' FROM companies WHERE name = '{name}' AND {is_linked};
            INSERT INTO events(at, kind, outcome, channel, actor_id, company_id)
                SELECT 1, 'company_created', 'succeeded', {creation}, id FROM companies WHERE name = '{name}';"
        )
    });
    let server = after_eight_migrations_and(&sql.concat()).await;
    let all = company::Entity::find().all(&server.db).await.unwrap();
    let origins: BTreeMap<_, _> = all.iter().map(|it| (it.name.as_str(), it.origin)).collect();
    for (name, .., expected) in companies {
        assert_eq!(origins[name], expected, "{name}");
    }
}
