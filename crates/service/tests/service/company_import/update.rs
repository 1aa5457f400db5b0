//! A second run.

use entity::{
    event::{self, Kind},
    location_assignment,
};
use import::Counts;
use sea_orm::EntityTrait;
use testkit::World;

use super::{BOOK, export, import, import_with, stored, updating};

async fn with_book() -> World {
    let world = World::new().await;
    import(&world, BOOK).await;
    world
}

#[tokio::test]
async fn the_same_file_changes_nothing() {
    let world = with_book().await;
    let events = world.count(event::Entity).await;
    let report = import_with(&world, BOOK, &updating()).await;
    assert_eq!((report.counts, report.differences), (Counts::default(), vec![]));
    assert_eq!(world.count(event::Entity).await, events);
}

#[tokio::test]
async fn what_differs_is_kept_unless_the_import_is_an_update() {
    let world = with_book().await;
    let changed = (BOOK
        .replace("NET30", "Net 60")
        .replace("5,000.00", "7,500.00")
        .replace("9 Dock St", "11 Pier Rd"))
    .replace("Cy Lund", "Cyrus Lund")
    .replace("cafe; key account", "bar");
    let before = export(&world).await;
    let kept = import(&world, &changed).await;
    assert_eq!((kept.values_kept, kept.counts), (6, Counts::default()));
    assert_eq!(export(&world).await, before);

    let events = world.events().await.len();
    let report = import_with(&world, &changed, &updating()).await;
    let differences: Vec<_> = report
        .differences
        .iter()
        .take(3)
        .map(|it| format!("{}: {} → {}", it.field, it.stored, it.in_file))
        .collect();
    assert_eq!(
        differences,
        [
            "Tags: cafe, key account → bar",
            "Credit limit: USD\u{a0}5,000.00 → USD\u{a0}7,500.00",
            "Payment terms: Net 30 → Net 60"
        ]
    );
    assert_eq!(
        stored(&world, "location payment_terms credit_limit tags billing_address_1").await,
        [
            "Harbour|net-60|7500.00 USD|bar|PO Box 7",
            "Airport|net-30|7500.00 USD|bar|PO Box 7",
            "Birch Tools|pay-at-checkout|||11 Pier Rd"
        ]
    );
    assert_eq!(world.user("cy@birch.example").await.display_name(), "Cyrus Lund");
    let kinds: Vec<Kind> = world.events().await[events..].iter().map(|it| it.kind).collect();
    for kind in [
        Kind::TagsChanged,
        Kind::CreditLimitSet,
        Kind::TermsChanged,
        Kind::LocationChanged,
        Kind::UserChanged,
        Kind::Import,
    ] {
        assert!(kinds.contains(&kind), "{kind}");
    }
}

#[tokio::test]
async fn an_empty_cell_clears_nothing() {
    let world = World::new().await;
    let header = "account_number,company,shipping_first_name,shipping_address_1,shipping_address_2,shipping_city,\
                  shipping_postal_code,shipping_country_code,shipping_phone,payment_terms,tax_exempt,tags,email,first_name,role\n";
    import(&world, &format!("{header}1,A,Goods,1 High St,Unit 2,Leeds,LS1 1AA,GB,0113 496 0000,Net 30,yes,x,a@a.example,Al,finance")).await;
    let before = export(&world).await;
    for row in ["1,A,,,,,,,,,,,a@a.example,,", "1,A,,1 High St,,Leeds,LS1 1AA,GB,,,,,,,"] {
        assert_eq!(
            import_with(&world, &format!("{header}{row}"), &updating()).await.counts,
            Counts::default()
        );
    }
    import_with(&world, &format!("{header}1,A,,,,,LS2 7UE,,,,,,,,"), &updating()).await;
    assert_eq!(export(&world).await, before.replace("LS1 1AA", "LS2 7UE"));
}

#[tokio::test]
async fn a_row_that_names_no_location_is_about_all_of_them() {
    let world = with_book().await;
    import_with(
        &world,
        "account number,company,terms,tax exempt\n1001,Alder Foods,Net 15,no",
        &updating(),
    )
    .await;
    assert_eq!(
        stored(&world, "location payment_terms tax_exempt").await[..2],
        ["Harbour|net-15|no", "Airport|net-15|no"]
    );
}

#[tokio::test]
async fn what_is_missing_is_added_without_an_update() {
    let world = with_book().await;
    let file = "account number,company,location,tags,email,role,all_locations\n\
                1002,Birch Tools,Birch Tools,tools,books@birch.example,finance,yes";
    import(&world, file).await;
    import(&world, "account number,company,location,email\n1002,Birch Tools,Yard,cy@birch.example")
        .await;
    let member = world.member("books@birch.example", "birch-tools").await;
    let books = world.user("books@birch.example").await.id;
    let assigned = location_assignment::Entity::find().all(&world.db).await.unwrap();
    assert_eq!(assigned.iter().filter(|it| it.user_id == books).count(), 2);
    assert!(stored(&world, "location email").await.contains(&"Yard|cy@birch.example".to_owned()));
    assert_eq!(member.company().tags.joined(), "tools");
    assert_eq!(stored(&world, "location payment_terms").await[3], "Yard|pay-at-checkout");
}

#[tokio::test]
async fn an_update_changes_a_role_and_keeps_the_member_s_locations() {
    let world = with_book().await;
    let file =
        "account number,company,email,role\n1001,Alder Foods,ben@alder.example,Location admin";
    assert_eq!(import(&world, file).await.roles_kept, 1);
    assert_eq!(import_with(&world, file, &updating()).await.counts.updated_roles, 1);
    assert_eq!(
        stored(&world, "location role").await[1..3],
        ["Harbour|location_admin", "Airport|location_admin"]
    );
}

#[tokio::test]
async fn a_value_to_decide_on_is_listed_before_any_number_of_filled_gaps() {
    let world = World::new().await;
    let file = |header: &str, cells: &str, last: &str| {
        let rows = (0..150).map(|number| format!("Firm {number},{cells}"));
        [header.to_owned()]
            .into_iter()
            .chain(rows)
            .chain([last.to_owned()])
            .collect::<Vec<_>>()
            .join("\n")
    };
    import(&world, &file("company,tags", "", "Last,old")).await;
    let report = import(&world, &file("company,tags", "cafe", "Last,new")).await;
    let first = &report.differences[0];
    assert_eq!((&*first.record, &*first.stored, first.is_replaced), ("Last", "old", false));
    assert_eq!((report.differences.len(), &*report.differences[1].record), (100, "Firm 0"));
}

#[tokio::test]
async fn a_limit_that_the_file_lifts_is_listed_and_kept() {
    let world = with_book().await;
    let file = "account number,company,credit limit\n1001,Alder Foods,unlimited";
    let report = import_with(&world, file, &updating()).await;
    let listed: Vec<_> =
        report.differences.iter().map(|it| (&*it.in_file, it.is_replaced)).collect();
    assert_eq!((listed, report.counts), (vec![("There is no limit", false)], Counts::default()));
}

#[tokio::test]
async fn an_update_gives_a_member_all_locations() {
    let world = World::new().await;
    let file = |all| {
        format!(
            "company,location,email,all_locations\nA,North,a@x.example,\nA,South,b@x.example,{all}"
        )
    };
    import(&world, &file("no")).await;
    assert_eq!(import(&world, &file("yes")).await.roles_kept, 1);
    assert_eq!(import_with(&world, &file("yes"), &updating()).await.counts.updated_roles, 1);
    assert!(stored(&world, "email all_locations").await.contains(&"b@x.example|yes".to_owned()));
    assert_eq!(import_with(&world, &file("yes"), &updating()).await.counts, Counts::default());
}
