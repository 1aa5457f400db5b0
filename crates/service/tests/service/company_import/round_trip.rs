//! An export is imported again as it is.

use accounts::companies::notes;
use import::Counts;
use serde_json::json;
use testkit::{BOSS, PORTAL_ADMIN, World, fields};

use super::{BOOK, export, import, import_with, updating};

async fn with_form() -> World {
    let world = World::new().await;
    world.admin(PORTAL_ADMIN).await;
    let question = json!({ "key": "company", "label": "Parent company", "type": "text" });
    world.design_form(json!({ "questions": [question] })).await;
    world
}

#[tokio::test]
async fn an_export_changes_nothing_at_home_and_gives_the_same_companies_elsewhere() {
    let world = Box::pin(with_form()).await;
    import(&world, BOOK).await;
    let odd = "company,Parent company,location,email,role,credit limit,rep,shipping_address_1,shipping_city,shipping_postal_code,shipping_country_code,billing_same_as_shipping\n\
               \"=Odd; \"\"Ltd\"\"\",@home,Kiosk,ana@alder.example,finance,0 JPY,admin@portal.example,1 High St,Leeds,LS1 1AA,GB,no\n\
               \"=Odd; \"\"Ltd\"\"\",,Stall,books@odd.example,buyer,,,,,,,";
    import(&world, odd).await;
    world.company("Acme", BOSS).await;
    let admin = world.in_acme(PORTAL_ADMIN).await;
    for text in ["Two\nlines, for a@b.example", "-", "\"Quoted", &"long ".repeat(700)] {
        notes::add(&world.portal, &admin, &fields([("text", text)]).parse()).await.unwrap();
    }

    let file = export(&world).await;
    let again = import_with(&world, &file, &updating()).await;
    assert_eq!(
        (again.counts, again.differences, again.notes, again.questions),
        (Counts::default(), vec![], vec![], vec![])
    );

    let elsewhere = Box::pin(with_form()).await;
    import(&elsewhere, &file).await;
    assert_eq!(export(&elsewhere).await, file);
}
