use std::sync::Mutex;

use entity::{company, location, membership, user};
use shopify_sync::operator::{self, Imported};
use store_double::{Address, Fault, Store};
use testkit::{BOSS, HOUR, PORTAL_ADMIN, World, connected_to};

use super::{admin_in, mutations, team_of};

/// More companies than fit one page, the first of them with people.
fn live_store(store: &Store) {
    let acme = store.add_company("Acme");
    let depot = store.add_location(&acme, "Depot");
    store.edit_location(&depot, |depot| {
        let (address1, country_code) = (Some("1 Dock\nRoad".to_owned()), Some("GB".to_owned()));
        depot.shipping = Some(Address { address1, country_code, ..Address::default() });
        depot.terms = Some(super::NET_30.to_owned());
    });
    for (email, role) in [(BOSS, "Ordering only"), ("manager@acme.example", "Location admin")] {
        let contact = store.add_contact(&acme, &store.add_customer(email, "First", "Last"));
        store.set_role(&contact, &depot, Some(role));
        if email == BOSS {
            store.set_main_contact(&contact);
        }
    }
    for _ in 0..2 {
        store.add_company("Twin");
    }
    for n in 0..57 {
        store.add_company(&format!("Other{n}"));
    }
}

#[tokio::test]
async fn a_live_store_comes_in_only_when_asked_whole_and_repeatably() {
    let store = Store::start().await;
    live_store(&store);
    let (untouched, world) = (store.companies(), World::with(connected_to(&store)).await);
    world.until(async || store.subscriptions().len() == 14).await;
    world.admin(PORTAL_ADMIN).await;
    assert_eq!(world.count(company::Entity).await, 0);

    let (steps, subscriptions) = (Mutex::new(Vec::new()), mutations(&store));
    store.fail_call(20, Fault::ErrorBefore);
    let imported =
        operator::import(&world.portal, &|done, total| steps.lock().unwrap().push((done, total)))
            .await;
    assert_eq!(imported.unwrap(), Imported { new: 60, known: 0 });
    assert_eq!(steps.into_inner().unwrap(), (1..=60).map(|done| (done, 60)).collect::<Vec<_>>());
    assert!(world.mails().await.is_empty());
    assert_eq!(
        team_of(&world, &admin_in(&world, "acme").await).await,
        ["boss@acme.example* company_admin [Depot]", "manager@acme.example location_admin [Depot]"]
    );
    let depot = world.location("Depot").await;
    assert_eq!(depot.shipping_address.unwrap().address_1.as_str(), "1 Dock Road");
    assert_eq!(depot.payment_terms_id.as_deref(), Some("net-30"));
    world.company_named("Twin (2)").await;
    assert!(world.in_acme(BOSS).await.runs_company());

    let rows = async || {
        (
            world.count(location::Entity).await,
            world.count(user::Entity).await,
            world.count(membership::Entity).await,
        )
    };
    let before = rows().await;
    assert_eq!(
        operator::import(&world.portal, &|_, _| {}).await.unwrap(),
        Imported { new: 0, known: 60 }
    );
    world.clock.advance(HOUR);
    world.settle_syncs().await;
    assert_eq!(
        (rows().await, store.companies(), mutations(&store)),
        (before, untouched, subscriptions)
    );
}
