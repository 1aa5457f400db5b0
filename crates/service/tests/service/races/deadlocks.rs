//! Writes in different scopes that reach the same users and companies.

use accounts::{
    companies::{self, details, team},
    login, profile,
};
use entity::{membership, sync::State, user};
use futures_util::future::join_all;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde_json::json;
use store_double::Store;
use testkit::{PORTAL_ADMIN, caller, connected_to, fields, from_json};

use super::{RACERS, in_each_firm, race, world_of_firms};

const EDITS: usize = 12;
const SHARED: usize = 3;

/// PostgreSQL would end a deadlock by failing one of its transactions.
#[tokio::test(flavor = "multi_thread")]
async fn companies_and_the_users_they_share_are_changed_at_once() {
    let store = Store::start().await;
    let world = world_of_firms(connected_to(&store)).await;
    let emails: Vec<_> = (0..SHARED).map(|n| format!("shared{n}@example.com")).collect();
    let rows = (0..RACERS)
        .flat_map(|n| emails.iter().map(move |it| format!("{it},Firm {n},company_admin,Depot")));
    world.members(&rows.collect::<Vec<_>>().join("\n")).await;
    world.settle_syncs().await;
    let staff = in_each_firm(&world, |_| PORTAL_ADMIN.to_owned()).await;
    let mut identities = Vec::new();
    for email in &emails {
        identities.push(world.identity(email).await);
    }

    let company_edits =
        race(&world, staff.iter().enumerate().take(4), async |portal, (n, staff)| {
            for edit in 0..EDITS {
                let name = format!("Firm {n}, edit {edit}");
                companies::rename(portal, staff, &fields([("company_name", &name)]).parse())
                    .await?;
                // A new rep marks every member as changed.
                let rep = from_json(&json!({ "rep": (edit % 2 == 0).then_some(PORTAL_ADMIN) }));
                details::change(portal, staff, &rep).await?;
                let role = fields([
                    ("role", ["finance", "company_admin"][edit % 2]),
                    ("all_locations", "true"),
                ]);
                for identity in &identities {
                    team::change(portal, staff, identity.user().id, &role.parse()).await?;
                }
            }
            Ok(())
        });
    let user_edits =
        race(&world, identities.iter().zip(&emails), async |portal, (identity, email)| {
            for edit in 0..EDITS * 4 {
                let names = fields([("first_name", "Edit"), ("last_name", &format!("No {edit}"))]);
                profile::update(portal, identity, &names.parse()).await?;
                login::request_code(portal, &caller(), None, &fields([("email", email)]).parse())
                    .await?;
            }
            Ok(())
        });
    let (company_edits, user_edits) = tokio::join!(company_edits, user_edits);
    for result in company_edits.into_iter().chain(user_edits) {
        result.unwrap();
    }

    // No edit's sync was lost.
    world.settle_syncs().await;
    let names: Vec<_> = (0..4).map(|n| format!("Firm {n}, edit {}", EDITS - 1)).collect();
    let in_store: Vec<_> = store.companies().into_iter().map(|it| it.name).collect();
    assert!(names.iter().all(|name| in_store.contains(name)), "{in_store:?}");
    let syncs = join_all(names.iter().map(|name| world.sync_of(name))).await;
    assert!(syncs.iter().all(|it| it.state != State::Waiting), "{syncs:?}");
    let last = format!("No {}", EDITS * 4 - 1);
    let renamed = membership::Entity::find()
        .inner_join(user::Entity)
        .filter(user::Column::LastName.eq(&last));
    assert_eq!(renamed.all(&world.db).await.unwrap().len(), SHARED * RACERS);
}
