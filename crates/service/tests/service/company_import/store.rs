//! Importing while a store is connected.

use entity::sync::State;
use import::{Counts, Doubt, Options};
use store_double::Store;
use testkit::{NORTH_BUYER, World, order_of};

use super::{
    BOOK, answering, asked, export, faults, import, import_with, stored, try_import, updating,
};

/// Alder Foods as the store has it, with one location that has no address.
async fn from_the_store() -> (World, Store) {
    let (world, store) = Box::pin(World::with_store()).await;
    store.add_company("Alder Foods");
    world.hear(store.take_webhooks()).await;
    (world, store)
}

fn confirming() -> Options {
    Options { confirm_shopify_companies: true, ..Options::for_companies() }
}

#[tokio::test]
async fn the_store_gets_complete_companies_with_their_contacts() {
    let (world, store) = Box::pin(World::with_store()).await;
    let gold = store.add_catalog("Gold");
    world.clock.advance(testkit::HOUR);
    let with_catalog =
        BOOK.replacen(",Notes,", ",Price list,", 1).replace("Pays by cheque", "Tier 1");
    assert_eq!(
        asked(&try_import(&world, &with_catalog, &Options::for_companies()).await),
        ["catalog:tier 1"]
    );
    let report = import_with(&world, &with_catalog, &answering(&[("catalog:tier 1", &gold)])).await;
    assert_eq!((report.counts.synced_companies, report.counts.synced_contacts), (2, 3));
    world.settle_syncs().await;

    let alder = store.companies().into_iter().find(|it| it.name == "Alder Foods").unwrap();
    assert_eq!(world.sync_of("Alder Foods").await.state, State::Synced);
    assert_eq!(alder.locations.len(), 2);
    for location in &alder.locations {
        let [shipping, billing] =
            [&location.shipping, &location.billing].map(|it| it.clone().unwrap());
        assert_eq!([shipping.city.unwrap(), billing.zip.unwrap()], ["Boston", "01970"]);
        assert_eq!(location.terms.as_deref(), Some("gid://shopify/PaymentTermsTemplate/4"));
        assert_eq!((location.tax_id.as_deref(), location.tax_exempt), (Some("042103594"), true));
        assert_eq!(location.catalogs, [gold.clone()].into());
    }
    let contacts: Vec<_> = alder
        .contacts
        .iter()
        .map(|it| (it.customer.email.as_deref().unwrap(), it.is_main, it.roles.len()))
        .collect();
    assert_eq!(contacts, [("ana@alder.example", true, 2), ("ben@alder.example", false, 2)]);

    world.hear(store.take_webhooks()).await;
    for file in [export(&world).await, BOOK.replace("Pays by cheque", "")] {
        assert_eq!(import_with(&world, &file, &updating()).await.counts, Counts::default());
    }
}

#[tokio::test]
async fn a_company_from_the_store_is_matched_only_once_that_is_confirmed() {
    let (world, store) = from_the_store().await;
    let report = try_import(&world, BOOK, &Options::for_companies()).await;
    assert_eq!(
        report.unconfirmed.iter().map(|it| (it.name.as_str(), it.doubt)).collect::<Vec<_>>(),
        [("Alder Foods", Doubt::FromShopify)]
    );
    assert_eq!(stored(&world, "account_number company").await, ["|Alder Foods"]);

    import_with(&world, BOOK, &confirming()).await;
    world.settle_syncs().await;
    let alder = store.companies().remove(0);
    let locations: Vec<_> =
        alder.locations.iter().map(|it| (it.name.as_str(), it.shipping.is_some())).collect();
    assert_eq!(
        (store.companies().len(), locations),
        (2, vec![("Harbour", true), ("Airport", true)])
    );
    // The store's defaults on an empty location do not stand against the file.
    let harbour = &alder.locations[0];
    assert_eq!(harbour.terms.as_deref(), Some("gid://shopify/PaymentTermsTemplate/4"));
    assert!(harbour.tax_exempt);
    // Its account number identifies it from now on.
    import_with(&world, &BOOK.replace("NET30", "NET60"), &updating()).await;
}

#[tokio::test]
async fn a_company_from_the_store_gains_no_empty_location() {
    let (world, store) = from_the_store().await;
    let company = store.companies().remove(0);
    store.edit_location(&company.locations[0].id, |it| it.name = "HQ".to_owned());
    world.hear(store.take_webhooks()).await;
    for file in [
        "company,email\nAlder Foods,a@x.example",
        "company,location,email\nAlder Foods,Main,b@x.example",
        "company,city,email\nAlder Foods,Boston,c@x.example",
    ] {
        assert_eq!(
            import_with(&world, file, &confirming()).await.counts.new_locations,
            0,
            "{file}"
        );
    }
    assert_eq!(stored(&world, "location").await, ["HQ"]);

    store.add_location(&company.id, "Depot");
    world.hear(store.take_webhooks()).await;
    let report =
        try_import(&world, "company,location,email\nAlder Foods,Main,d@x.example", &confirming())
            .await;
    assert!(faults(&report)[0].starts_with("2: Alder Foods has no location “Main”"), "{report:?}");
}

#[tokio::test]
async fn a_limit_is_in_the_store_s_currency_and_holds_a_company_that_is_over_it() {
    let (world, store) = Box::pin(World::with_orders()).await;
    world.populate().await;
    world.settle_orders().await;
    store.check_out(order_of(&store, NORTH_BUYER, "North", 20_000));
    world.hear(store.take_webhooks()).await;
    world.settle_orders().await;

    import(&world, "company,credit limit\nAcme,100").await;
    world.settle_syncs().await;
    assert_eq!(stored(&world, "credit_limit").await[0], "100.00 USD");
    assert!(
        store
            .companies()
            .iter()
            .find(|it| it.name == "Acme")
            .unwrap()
            .locations
            .iter()
            .all(|it| it.checkout_to_draft)
    );
}
