//! The links into the store.

use accounts::companies::invitations;
use applications::approval;
use orders::storefront::{self, Obstacle};
use platform::{Error, Rule};
use store_double::{Fault, Line, Order};
use testkit::{BOSS, NORTH_BUYER, PORTAL_ADMIN, RIVAL, World, application, fields};
use url::Url;

use super::Scene;
use crate::rule;

async fn obstacle(world: &World, email: &str) -> Option<Obstacle> {
    storefront::destinations(&world.portal, &world.in_acme(email).await).await.unwrap().err()
}

fn parameter(url: &Url, name: &str) -> String {
    url.query_pairs().find(|(key, _)| key == name).unwrap().1.into_owned()
}

#[tokio::test]
async fn the_link_names_the_buyer_and_one_of_their_own_locations() {
    let scene = Box::pin(Scene::set()).await;
    let (world, portal, email) = (&scene.world, &scene.world.portal, "a+b&c@acme.example");
    world.members(&format!("{email},Acme,buyer,North")).await;
    world.settle_orders().await;
    let [north, south] = [world.location_id("North").await, world.location_id("South").await];
    let own = storefront::destinations(portal, &world.in_acme(email).await).await.unwrap().unwrap();
    assert_eq!(own.only(), Some(north));
    assert_eq!(own.url(portal, south, None), Err(Obstacle::NoRole));

    let login = Url::parse(&own.url(portal, north, Some("/cart/7:1?a=b&c")).unwrap()).unwrap();
    assert!(
        login
            .as_str()
            .starts_with(&format!("{}/customer_authentication/login?", scene.store.url()))
    );
    let select = login.join(&parameter(&login, "return_to")).unwrap();
    let number = parameter(&select, "location_id");
    assert_eq!(
        scene.order(0).location_id.unwrap(),
        format!("gid://shopify/CompanyLocation/{number}")
    );
    assert_eq!(
        [parameter(&login, "login_hint").as_str(), select.path(), &parameter(&select, "return_to")],
        [email, "/company_location/update", "/cart/7:1?a=b&c"]
    );
    let all = storefront::destinations(portal, &scene.boss().await).await.unwrap().unwrap();
    assert!(all.only().is_none() && all.includes(north) && all.includes(south));
}

#[tokio::test]
async fn whoever_cannot_order_is_given_the_reason() {
    let scene = Box::pin(Scene::set()).await;
    let world = &scene.world;
    assert_eq!(obstacle(world, PORTAL_ADMIN).await, Some(Obstacle::Staff));
    assert_eq!(obstacle(&World::with_companies().await, BOSS).await, Some(Obstacle::NoStore));

    let identity = world.identity(RIVAL).await;
    world.stop_workers().await;
    world.members(&format!("{RIVAL},Acme,buyer,North")).await;
    let key = accounts::access::CompanyKey::Slug("acme");
    let rival = accounts::access::Member::check(&world.portal, identity, key).await.unwrap();
    let early = storefront::destinations(&world.portal, &rival).await.unwrap().err();
    assert_eq!(early, Some(Obstacle::Waiting));
    world.start_workers();
    world.settle_orders().await;
    assert_eq!(obstacle(world, RIVAL).await, Some(Obstacle::OtherCompany));

    assert_eq!(obstacle(world, NORTH_BUYER).await, None);
    let Order { location_id, contact_id, .. } = scene.order(0);
    scene.store.set_role(&contact_id.unwrap(), &location_id.unwrap(), None);
    scene.hear().await;
    assert_eq!(obstacle(world, NORTH_BUYER).await, Some(Obstacle::NoLocation));
}

#[tokio::test]
async fn ordering_again_takes_what_is_left_of_the_products_that_still_exist() {
    let scene = Box::pin(Scene::set()).await;
    let line = |variant, quantity, removed| Line { variant, quantity, removed, ..Line::default() };
    for (lines, expected) in [
        (
            vec![line(Some(1), 5, 2), line(None, 1, 0), line(Some(2), 1, 1), line(Some(3), 1, 0)],
            Some("1:3,3:1"),
        ),
        (vec![line(Some(1), 5, 5)], Some("1:5")),
        (vec![line(None, 5, 0)], None),
        (vec![line(Some(1), 1, 0); 151], None),
    ] {
        let count = lines.len();
        scene.place(Order { lines, ..scene.order(0) }).await;
        let order = scene.rows(&scene.boss().await, fields([])).await.remove(0).order;
        let details = orders::details::of(&scene.world.portal, &order).await.unwrap().unwrap();
        assert_eq!(details.lines.len(), count);
        assert_eq!(
            storefront::cart(&details),
            expected.map(|it| format!("/cart/{it}?storefront=true"))
        );
    }
}

#[tokio::test]
async fn the_link_to_pay_is_fetched_each_time_and_only_for_the_orders_own_company() {
    let scene = Box::pin(Scene::set()).await;
    let (portal, boss) = (&scene.world.portal, scene.boss().await);
    let id = scene.place(scene.order(500)).await;
    let order = scene.rows(&boss, fields([])).await.remove(0).order;
    let link = async |member| Box::pin(storefront::payment_url(portal, member, &order)).await;
    assert_eq!(
        link(&boss).await.unwrap(),
        "https://test-shop.myshopify.com/orders/1001?key=expiring"
    );
    let staff = scene.staff().await;
    assert!(matches!(link(&staff).await, Err(Error::Forbidden)));

    scene.store.fail_all(Some(Fault::ErrorBefore));
    assert_eq!(rule(&link(&boss).await), Rule::StoreSilent);
    scene.store.fail_all(None);
    let abroad = testkit::order_of(&scene.store, RIVAL, "Abroad", 0).location_id;
    scene.store.edit_order(&id, "orders/updated", |it| it.location_id = abroad);
    assert!(matches!(link(&boss).await, Err(Error::NotFound)));
}

#[tokio::test]
async fn the_approval_and_the_invitation_offer_to_order_if_the_reader_can() {
    let Scene { world, store: _store } = Box::pin(Scene::set()).await;
    let world = world.restarted(|config| config.require_approval = true).await;
    let (id, _) = world.apply_and_confirm(&application("Newco", "new@example.com")).await;
    world.mails().await;
    let admin = world.portal_admin().await;
    Box::pin(approval::approve(&world.portal, &admin, id, &fields([]).parse())).await.unwrap();
    let mail = world.mail().await;
    assert!(mail.html.contains("Order now") && mail.link().ends_with("/newco/order"), "{mail:?}");

    let boss = world.in_acme(BOSS).await;
    for (role, can_order) in [("buyer", true), ("finance", false)] {
        let input =
            world.assignment(role, &["North"]).await.with("email", format!("{role}@example.com"));
        invitations::invite(&world.portal, &boss, &input.parse()).await.unwrap();
        let mail = world.mail().await;
        assert_eq!(
            [mail.html.contains("Order now"), mail.link().ends_with("?order=acme")],
            [can_order; 2]
        );
    }
}
