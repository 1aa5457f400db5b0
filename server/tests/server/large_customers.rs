//! A company with thousands of locations and people manages itself.

use testkit::{
    BOSS, MANAGER, MINUTE, NORTH_BUYER, PORTAL_ADMIN, application, fields, without_send_limits,
};

use crate::client::Server;

async fn chain(locations: usize) -> Server {
    let server = Server::with_companies().await;
    let rows: Vec<String> = (0..locations)
        .map(|number| format!("person{number}@acme.example,Acme,buyer,Hotel {number}"))
        .collect();
    server.members(&rows.join("\n")).await;
    server
}

async fn held(server: &Server, email: &str) -> accounts::memberships::RoleAssignment {
    let (company, user) = (server.company_named("Acme").await, server.user(email).await);
    let team = accounts::companies::team::all(&server.db, company.id).await.unwrap();
    team.into_iter().find(|it| it.user.id == user.id).unwrap().assignment
}

#[tokio::test]
async fn no_page_grows_with_the_locations_and_all_of_them_are_one_tick() {
    let server = Box::pin(chain(1500)).await;
    let (mut boss, buyer) =
        (server.signed_in(BOSS).await, server.user(NORTH_BUYER).await.id.to_string());
    let change = fields([("company", "acme"), ("id", &buyer), ("role", "buyer")]);
    boss.post("signed-in/member/change", &change.clone().with("all_locations", "true")).await;
    boss.post("signed-in/location/add", &application("", "").with("company", "acme")).await;
    assert_eq!(held(&server, NORTH_BUYER).await.locations.len(), 1503);

    let mut staff = server.signed_in(PORTAL_ADMIN).await;
    for section in [
        "",
        "/locations",
        "/locations?page=40",
        "/team",
        "/team?q=north",
        "/team/invite",
        "/team/invite-many",
        &format!("/team/{buyer}"),
        "/activity",
    ] {
        for page in [
            boss.get(&format!("/app/acme{section}")).await,
            staff.get(&format!("/admin/companies/acme{section}")).await,
        ] {
            assert!(
                page.status == 200 && page.text.len() < 200_000,
                "{section}: {} bytes",
                page.text.len()
            );
        }
    }
    let own =
        server.signed_in("person1400@acme.example").await.get("/app/acme/locations").await.text;
    assert!(own.find("Hotel 1400").unwrap() < own.find("North").unwrap());
}

#[tokio::test]
async fn the_picker_keeps_ticks_across_searches_and_the_locations_that_it_does_not_show() {
    let server = Box::pin(chain(60)).await;
    let (mut boss, buyer) = (server.signed_in(BOSS).await, server.user(NORTH_BUYER).await.id);
    let tick = async |name| format!("locations.{}", server.location_id(name).await);
    let first = boss
        .get(&format!("/app/acme/team/{buyer}?find_location=hotel+59"))
        .await
        .form("signed-in/member/change");
    let search = first
        .with("role", "buyer")
        .with(tick("Hotel 59").await, "true")
        .with("find_location", "hotel 58");
    let second =
        boss.submit("signed-in/location/find?form=/forms/signed-in/member/change", &search).await;
    assert!(
        second.text.contains(&format!(r#"name="{}" value="true" checked"#, tick("Hotel 59").await)),
        "{}",
        second.text
    );
    let form = second
        .form("signed-in/member/change")
        .with("role", "buyer")
        .with(tick("Hotel 59").await, "true")
        .with(tick("Hotel 58").await, "true");
    boss.post("signed-in/member/change", &form).await;
    let expected = [
        server.location_id("North").await,
        server.location_id("Hotel 58").await,
        server.location_id("Hotel 59").await,
    ];
    assert_eq!(held(&server, NORTH_BUYER).await.locations, expected);

    let beyond = fields([
        ("company", "acme"),
        ("email", "a@example.com"),
        ("role", "buyer"),
        ("all_locations", "true"),
    ]);
    assert_eq!(
        server
            .signed_in(MANAGER)
            .await
            .post_hydrated("signed-in/invitation/send", &beyond)
            .await
            .status,
        403
    );
}

#[tokio::test]
async fn many_are_invited_at_once_and_those_past_the_limit_stay_in_the_form() {
    let server = Server::with("", |config| {
        without_send_limits(config);
        config.limits.invitations_per_company_per_hour = platform::config::Count::of(2);
    })
    .await;
    server.populate().await;
    let mut boss = server.signed_in(BOSS).await;
    let form = boss
        .get("/app/acme/team/invite-many")
        .await
        .form("signed-in/invitation/send-many")
        .with("role", "buyer")
        .with("all_locations", "true");
    let refused = boss
        .submit(
            "signed-in/invitation/send-many",
            &form.clone().with("emails", "a@example.com\nb at example"),
        )
        .await
        .text;
    assert!(
        refused.contains("not e-mail addresses: b at example")
            && refused.contains("a@example.com")
            && server.mails().await.is_empty()
    );

    let pasted = format!(
        "\"A, One\" <a@example.com>; A@example.com\r\nTwo\tb@example.com, {NORTH_BUYER}\n\nc@example.com"
    );
    let page = boss
        .submit("signed-in/invitation/send-many", &form.clone().with("emails", &pasted))
        .await
        .text;
    for said in [
        "2 invitations are on their way",
        NORTH_BUYER,
        "stopped the rest (1)",
        ">c@example.com</textarea>",
    ] {
        assert!(page.contains(said), "{said}");
    }
    let mails = server.mails().await;
    server.clock.advance(61 * MINUTE);
    let fresh = boss.get("/app/acme/team/invite-many").await.form("signed-in/invitation/send-many");
    let form = fresh.with("role", "buyer").with("all_locations", "true");
    let again =
        boss.submit("signed-in/invitation/send-many", &form.with("emails", pasted)).await.text;
    assert!(again.contains("1 invitation is on its way"), "{again}");
    assert_eq!(server.mail().await.recipients, ["c@example.com"]);

    let invitation =
        mails.into_iter().find(|it| it.recipients == ["a@example.com"]).unwrap().link().to_owned();
    let (id, identity) = (
        invitation.rsplit('/').next().unwrap().parse().unwrap(),
        server.identity("a@example.com").await,
    );
    accounts::companies::invitations::accept(&server.portal, &identity, id, &fields([]).parse())
        .await
        .unwrap();
    assert_eq!(held(&server, "a@example.com").await.locations.len(), 2);
}

#[tokio::test]
async fn one_billing_address_goes_to_every_location_and_to_new_ones() {
    let server = Server::with_companies().await;
    let mut boss = server.signed_in(BOSS).await;
    boss.post("signed-in/location/add", &application("", "").with("company", "acme")).await;
    let source = server.location("Head office").await;
    boss.post(
        "signed-in/billing/share",
        &fields([("company", "acme"), ("location_id", &source.id.to_string())]),
    )
    .await;
    assert_eq!(
        (
            server.location("South").await.billing_address,
            server.location("Abroad").await.billing_address
        ),
        (source.billing_address.clone(), None)
    );
    assert!(boss.get("/app/acme/locations/new").await.text.contains("1 Rue Principale"));

    let own = application("", "").with("company", "acme").with("location_name", "Annex");
    boss.post("signed-in/location/add", &own.with("shipping_address_1", "2 Side Street")).await;
    assert_ne!(server.location("Annex").await.billing_address, source.billing_address);
    boss.post("signed-in/billing/share", &fields([("company", "acme")])).await;
    assert_eq!(server.location("Annex").await.billing_address, source.billing_address);
}

#[tokio::test]
async fn a_button_in_a_list_leads_back_to_its_place_and_a_new_location_is_shown() {
    let server = Box::pin(chain(30)).await;
    let mut boss = server.signed_in(BOSS).await;
    let id = server.user(NORTH_BUYER).await.id.to_string();
    let remove =
        fields([("company", "acme"), ("id", &id), ("_page", "/app/acme/team?q=north&page=2")]);
    assert_eq!(
        boss.post("signed-in/member/remove", &remove).await.location(),
        "/app/acme/team?q=north&page=2"
    );

    let form =
        application("Acme", BOSS).with("company", "acme").with("location_name", "Zenith Quay");
    let page = boss.submit("signed-in/location/add", &form).await.text;
    assert!(page.contains("1 result") && page.contains("<h2><bdi>Zenith Quay"), "{page}");
}
