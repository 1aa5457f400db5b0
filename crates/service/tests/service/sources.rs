//! People whom only an account source knows.

use accounts::{
    access::Identity,
    admin::manage::{self, Action},
    companies::{self, invitations, team},
    login::{
        self, SessionKind, SignedIn,
        link::{self, Delivery, Redeemed},
    },
    profile,
};
use domain::{Name, Role};
use entity::{
    event::{Kind, Outcome},
    user,
};
use platform::{Error, Rule};
use serde_json::{Value, json};
use service::integrations::Integrations;
use testkit::{
    BOSS, MINUTE, PASSWORD, PORTAL_ADMIN, Receiver, World, application, caller, fields, other_than,
    without_send_limits,
};

use crate::rule;

const GUEST: &str = "jane.doe@example.com";

async fn world_with(sources: Value) -> World {
    let world = World::with(|config| {
        without_send_limits(config);
        config.sources = serde_json::from_value(sources).unwrap();
    })
    .await;
    Box::pin(world.populate()).await;
    world
}

/// The source knows whoever it is asked about, as someone at its company 7, which is Acme.
async fn scene() -> (World, Receiver) {
    let source = Receiver::start().await;
    source.answer(200, &json!({"id": 1, "company_id": 7}));
    let companies = json!({"7": "acme", "8": "rival"});
    (
        world_with(json!({"crm": {"driver": "http", "url": source.url, "companies": companies}}))
            .await,
        source,
    )
}

async fn request(world: &World, email: &str) {
    login::request_code(&world.portal, &caller(), None, &fields([("email", email)]).parse())
        .await
        .unwrap();
}

async fn verify(world: &World, code: &str) -> platform::Result<SignedIn> {
    let proof = fields([("email", GUEST), ("code", code)]);
    login::verify_code(&world.portal, &caller(), SessionKind::ApiToken, &proof.parse()).await
}

async fn memberships(world: &World, email: &str) -> Vec<(String, Role)> {
    let companies = companies::of_user(&world.portal, &world.identity(email).await).await.unwrap();
    companies.into_iter().map(|(company, role)| (company.slug, role)).collect()
}

async fn outage(world: &World) -> Option<String> {
    let state = Integrations::load(&world.portal, &world.portal_admin().await).await.unwrap();
    state.sources[0].outage.clone().map(|outage| outage.reason)
}

#[tokio::test]
async fn the_user_is_made_only_by_the_proof_as_a_buyer_in_the_mapped_company() {
    let (world, _source) = scene().await;
    let before = world.count(user::Entity).await;
    let code = world.code(GUEST).await;
    verify(&world, other_than(&code)).await.unwrap_err();
    assert_eq!(world.count(user::Entity).await, before);

    verify(&world, &code).await.unwrap();
    let user = world.user(GUEST).await;
    assert!(user.is_able() && user.kind == domain::UserKind::Company);
    assert_eq!(user.display_name(), "Jane Doe");
    assert_eq!(memberships(&world, GUEST).await, [("acme".to_owned(), Role::Buyer)]);
}

#[tokio::test]
async fn only_ids_choose_a_company_and_a_phone_number_is_no_login() {
    let accounts = json!([
        {"email": "a@example.com", "id": "1", "name": "Ann van Dijk", "phone": "+44 7400 123456", "company_id": "7"},
        {"email": "b@example.com", "company_id": "7", "avatar_url": "javascript:alert(1)"},
        {"email": "c@example.com", "company_id": "acme", "metadata": {"company": "Acme", "type": "admin"}},
    ]);
    let maps = json!({"driver": "list", "accounts": accounts, "people": {"1": "rival"}, "companies": {"7": "acme", "9": "gone"}});
    let everyone =
        json!({"driver": "list", "accounts": [{"email": "d@example.com"}], "company": "rival"});
    let world = world_with(json!({"first": maps, "second": everyone})).await;
    for (email, slug) in
        [("a", Some("rival")), ("b", Some("acme")), ("c", None), ("d", Some("rival"))]
    {
        let expected = slug.map(|slug| (slug.to_owned(), Role::Buyer));
        assert_eq!(memberships(&world, &format!("{email}@example.com")).await, expected.as_slice());
    }
    let (a, b) = (world.user("a@example.com").await, world.user("b@example.com").await);
    assert_eq!(a.last_name.as_ref().map(Name::as_str), Some("Dijk"));
    assert_eq!((a.mobile(), &a.login_mobile), (Some("+447400123456"), &None));
    assert_eq!(b.source.unwrap().avatar_url, None);
    let state = Integrations::load(&world.portal, &world.portal_admin().await).await.unwrap();
    assert_eq!(state.sources[0].unknown_slugs, ["gone".to_owned()].into());
}

#[tokio::test]
async fn a_stranger_s_requests_never_wait_for_the_source() {
    let (world, source) = scene().await;
    let code = world.code(GUEST).await;
    world.stop_workers().await;
    source.take();
    verify(&world, other_than(&code)).await.unwrap_err();
    request(&world, GUEST).await;
    world.try_password(GUEST, PASSWORD).await.unwrap_err();
    assert!(source.take().is_empty());

    source.fail(404);
    world.start_workers();
    assert!(world.mails().await.is_empty());
    assert_eq!(source.take()[0].json(), json!({"email": GUEST}));
    let last = world.events().await.pop().unwrap();
    assert_eq!((last.kind, last.outcome), (Kind::SourceLookup, Outcome::UnknownAccount));
}

#[tokio::test]
async fn the_portal_s_own_users_are_never_asked_about_and_none_is_revived() {
    let (world, source) = scene().await;
    world.identity(GUEST).await;
    source.take();
    world.identity(PORTAL_ADMIN).await;
    assert_eq!(memberships(&world, BOSS).await, [("acme".to_owned(), Role::CompanyAdmin)]);
    world.set_now(GUEST, user::Column::DisabledAt).await;
    world.set_now(BOSS, user::Column::DeletedAt).await;
    for email in [GUEST, BOSS] {
        request(&world, email).await;
    }
    let at_admin_page = Some(domain::Panel::Admin);
    login::request_code(
        &world.portal,
        &caller(),
        at_admin_page,
        &fields([("email", "x@example.com")]).parse(),
    )
    .await
    .unwrap();
    assert!(world.mails().await.is_empty() && source.take().is_empty());
}

#[tokio::test]
async fn removal_at_the_source_ends_every_way_in_and_the_logins() {
    for way in ["request", "code", "password", "link"] {
        let (world, source) = scene().await;
        world.give_password(GUEST).await;
        let token = world.token(GUEST).await;
        request(&world, GUEST).await;
        let mail = world.mail().await;
        source.fail(404);
        let is_refused = match way {
            "code" => verify(&world, &mail.code()).await.is_err(),
            "password" => matches!(
                world.try_password(GUEST, PASSWORD).await,
                Err(Error::WrongPassword { .. })
            ),
            "link" => {
                let redeemed = link::redeem(
                    &world.portal,
                    &caller(),
                    None,
                    &fields([("token", &mail.token())]).parse(),
                )
                .await;
                matches!(redeemed, Ok(Redeemed::Dead(..)))
            }
            _ => {
                request(&world, GUEST).await;
                world.mails().await.is_empty()
            }
        };
        assert!(
            is_refused && Identity::of_token(&world.portal, caller(), &token).await.is_err(),
            "{way}"
        );

        source.answer(200, &json!({"id": 1, "company_id": 7}));
        world.try_password(GUEST, PASSWORD).await.unwrap();
    }
}

#[tokio::test]
async fn an_outage_is_shown_and_retried_and_costs_neither_the_code_nor_a_login() {
    let (world, source) = scene().await;
    let token = world.token(GUEST).await;
    source.fail(503);
    request(&world, GUEST).await;
    assert!(world.mails().await.is_empty());
    assert!(outage(&world).await.unwrap().contains("503"));

    source.answer(200, &json!({"id": 1, "company_id": 7}));
    world.clock.advance(MINUTE);
    let code = world.mail().await.code();
    assert_eq!(outage(&world).await, None);
    source.fail(401);
    for _ in 0..6 {
        assert!(matches!(verify(&world, &code).await, Err(Error::SourceUnavailable)));
    }
    assert_eq!(world.events().await.pop().unwrap().outcome, Outcome::SourceUnavailable);
    source.answer(200, &json!({"id": 1, "company_id": 7}));
    verify(&world, &code).await.unwrap();
    Identity::of_token(&world.portal, caller(), &token).await.unwrap();
}

#[tokio::test]
async fn the_membership_follows_a_change_at_the_source_but_not_a_company_s_removal() {
    let (world, source) = scene().await;
    let id = world.identity(GUEST).await.user().id;
    team::remove(&world.portal, &world.in_acme(BOSS).await, id).await.unwrap();
    world.mail().await;
    assert_eq!(memberships(&world, GUEST).await, []);
    for (company_id, slug) in [(8, Some("rival")), (7, Some("acme")), (9, None)] {
        source.answer(200, &json!({"id": 1, "company_id": company_id}));
        assert_eq!(
            memberships(&world, GUEST).await,
            slug.map(|slug| (slug.to_owned(), Role::Buyer)).as_slice()
        );
    }
}

#[tokio::test]
async fn a_stranger_s_registration_neither_blocks_nor_names_someone_from_the_source() {
    let (world, source) = scene().await;
    world.apply(&application("Squatter", GUEST)).await;
    source.fail(503);
    assert_eq!(world.identity(GUEST).await.user().verified_at, None);
    source.answer(200, &json!({"id": 1, "company_id": 7}));
    assert_eq!(memberships(&world, GUEST).await.len(), 1);
    assert_eq!(world.user(GUEST).await.display_name(), "Jane Doe");
}

#[tokio::test]
async fn an_admin_can_send_a_link_and_detach_the_user() {
    let (world, source) = scene().await;
    let (portal, admin) = (&world.portal, world.portal_admin().await);
    link::issue(portal, &admin, Delivery::Sent, &fields([("email", GUEST)]).parse()).await.unwrap();
    link::redeem(
        portal,
        &caller(),
        None,
        &fields([("token", &world.mail().await.token())]).parse(),
    )
    .await
    .unwrap();
    let (guest, elsewhere) = (world.identity(GUEST).await, fields([("email", "b@example.com")]));
    assert_eq!(
        rule(&profile::request_email_change(portal, &guest, &elsewhere.parse()).await),
        Rule::ManagedBySource
    );

    source.fail(404);
    let unknown = link::issue(portal, &admin, Delivery::Sent, &elsewhere.parse()).await;
    assert_eq!(crate::problem(&unknown, "email"), domain::Problem::CannotSignIn);
    manage::apply(portal, &admin, guest.user().id, Action::Detach).await.unwrap();
    assert_eq!(memberships(&world, GUEST).await.len(), 1);
}

#[tokio::test]
async fn a_stranger_cannot_register_a_slug_that_a_source_maps_to() {
    let list = json!({"driver": "list", "accounts": [{"email": GUEST}], "company": "globex"});
    let world = world_with(json!({"staff": list})).await;
    assert_eq!(world.company("Globex", "stranger@example.com").await, "globex-2");
    assert_eq!(memberships(&world, GUEST).await, []);
}

#[tokio::test]
async fn an_invitation_takes_nobody_out_of_a_source_s_hands_and_needs_no_source() {
    let (world, source) = scene().await;
    for email in [GUEST, "other@example.com"] {
        let offer = fields([("email", email), ("role", "company_admin")]);
        invitations::invite(&world.portal, &world.in_acme(BOSS).await, &offer.parse())
            .await
            .unwrap();
        world.mail().await;
    }
    assert!(world.identity(GUEST).await.user().source.is_some());
    source.fail(404);
    assert!(world.identity("other@example.com").await.user().source.is_none());
}

#[tokio::test]
async fn a_source_that_is_down_or_gone_neither_yields_its_people_nor_ends_their_logins() {
    let (world, source) = scene().await;
    let spare = json!({"driver": "list", "accounts": [{"email": GUEST}], "company": "rival"});
    let spare = serde_json::from_value(spare).unwrap();
    let world = world.restarted(|it| _ = it.sources.insert("spare".to_owned(), spare)).await;
    let code = world.code(GUEST).await;
    source.fail(503);
    assert!(matches!(verify(&world, &code).await, Err(Error::SourceUnavailable)));

    source.answer(200, &json!({"id": 1}));
    let token = verify(&world, &code).await.unwrap().token;
    let world = world.restarted(|it| _ = it.sources.remove("crm")).await;
    request(&world, GUEST).await;
    assert!(world.mails().await.is_empty());
    Identity::of_token(&world.portal, caller(), &token).await.unwrap();
}

#[tokio::test]
async fn a_newcomer_to_a_strict_company_is_told_at_once_to_enrol() {
    let (world, _source) = scene().await;
    let acme = world.in_acme(BOSS).await;
    companies::require_second_factor(&world.portal, &acme, true).await.unwrap();
    let signed_in = verify(&world, &world.code(GUEST).await).await.unwrap();
    assert_eq!(signed_in.auth_state, accounts::access::AuthState::PendingEnrolment);
}
