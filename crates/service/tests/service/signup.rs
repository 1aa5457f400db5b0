//! From an unknown mobile number to a full account.

use accounts::{
    access::{AuthState, Identity},
    admin::manage::{self, Action},
    companies::invitations,
    login::{self, SessionKind, SignedIn, enrolment},
    profile,
};
use domain::{Fields, Problem};
use entity::user;
use futures_util::future::join_all;
use platform::{Error, Rule, config::NationalIds, housekeeping, secrets::Token};
use testkit::{
    BOSS, HOUR, MINUTE, MOBILE, OTHER_MOBILE, Receiver, World, application, caller, fields,
    texting, without_send_limits,
};

use crate::{problem, rule};

const NATIONAL_ID: &str = "0012345679";

async fn scene() -> (World, Receiver) {
    let gateway = Receiver::start().await;
    let world = World::with(|config| {
        without_send_limits(config);
        texting(config, &gateway);
        (config.sms.signup, config.profile.national_id) = (true, NationalIds::Ir);
    })
    .await;
    Box::pin(world.populate()).await;
    (world, gateway)
}

fn details() -> Fields {
    fields([("first_name", "سارا"), ("last_name", "Test"), ("national_id", NATIONAL_ID)])
}

async fn holder(world: &World, token: &Token) -> platform::Result<Identity> {
    Identity::of_token(&world.portal, caller(), token).await
}

async fn newcomer(world: &World, gateway: &Receiver, mobile: &str) -> Identity {
    holder(world, &gateway.sign_in(world, mobile).await.token).await.unwrap()
}

async fn complete(
    world: &World,
    identity: &Identity,
    fields: &Fields,
) -> platform::Result<SignedIn> {
    login::complete_profile(&world.portal, identity, SessionKind::ApiToken, &fields.parse()).await
}

async fn completed(world: &World, gateway: &Receiver) -> Identity {
    let full = complete(world, &newcomer(world, gateway, MOBILE).await, &details()).await.unwrap();
    holder(world, &full.token).await.unwrap()
}

#[tokio::test]
async fn only_a_proof_makes_the_user_and_their_limited_token_soon_expires() {
    let (world, gateway) = scene().await;
    let before = world.count(user::Entity).await;
    login::request_code(&world.portal, &caller(), None, &fields([("mobile", MOBILE)]).parse())
        .await
        .unwrap();
    gateway.text(&world).await;
    assert_eq!(world.count(user::Entity).await, before);

    let limited = gateway.sign_in(&world, MOBILE).await;
    let identity = holder(&world, &limited.token).await.unwrap();
    assert_eq!((limited.auth_state, &identity.user().email), (AuthState::PendingProfile, &None));
    let refused = profile::update(&world.portal, &identity, &details().parse()).await;
    assert!(matches!(refused, Err(Error::IncompleteProfile)));
    world.clock.advance(30 * MINUTE);
    assert!(matches!(holder(&world, &limited.token).await, Err(Error::Unauthenticated)));
    assert_eq!(newcomer(&world, &gateway, MOBILE).await.user().id, identity.user().id);
}

#[tokio::test]
async fn a_refused_profile_keeps_the_token_and_a_completed_one_ends_every_limited_token() {
    let (world, gateway) = scene().await;
    let (spare, identity) =
        (gateway.sign_in(&world, MOBILE).await, newcomer(&world, &gateway, MOBILE).await);
    for (name, typed, cause) in [
        ("last_name", "a\0", Problem::ControlCharacter),
        ("national_id", "", Problem::Missing),
        ("national_id", "1111111111", Problem::MalformedNationalId),
        ("password", "short", Problem::TooShort { min: 15 }),
    ] {
        assert_eq!(
            problem(&complete(&world, &identity, &details().with(name, typed)).await, name),
            cause
        );
    }
    let fields = details();
    let tries = join_all((0..5).map(|_| complete(&world, &identity, &fields))).await;
    let [full] =
        <[SignedIn; 1]>::try_from(tries.into_iter().flatten().collect::<Vec<_>>()).unwrap();
    assert!(holder(&world, &spare.token).await.is_err());
    let again = complete(&world, &holder(&world, &full.token).await.unwrap(), &details()).await;
    assert!(matches!(again, Err(Error::Forbidden)));
    assert_eq!(gateway.sign_in(&world, MOBILE).await.auth_state, AuthState::Full);
}

#[tokio::test]
async fn a_national_id_is_unique_until_its_owner_is_erased() {
    let (world, gateway) = scene().await;
    let (first, second) =
        (completed(&world, &gateway).await, newcomer(&world, &gateway, OTHER_MOBILE).await);
    let same = details().with("national_id", "۰۰۱-۲۳۴۵۶۷-۹");
    assert_eq!(
        problem(&complete(&world, &second, &same).await, "national_id"),
        Problem::NationalIdTaken
    );
    manage::apply(&world.portal, &world.portal_admin().await, first.user().id, Action::Erase)
        .await
        .unwrap();
    complete(&world, &second, &same).await.unwrap();
    assert!(!format!("{:?}", world.events().await).contains(MOBILE));
}

#[tokio::test]
async fn a_company_needs_a_proved_e_mail_address_first() {
    let (world, gateway) = scene().await;
    let (portal, identity, email) =
        (&world.portal, completed(&world, &gateway).await, "new@example.com");
    let assignment = world.assignment("buyer", &["North"]).await.with("email", email);
    invitations::invite(portal, &world.in_acme(BOSS).await, &assignment.parse()).await.unwrap();
    world.mail().await;
    let company = application("Newco", email);
    assert_eq!(
        rule(&applications::register_further(portal, &identity, &company.parse()).await),
        Rule::NeedsEmail
    );
    assert_eq!(rule(&enrolment::remove_mobile(portal, &identity).await), Rule::OnlyAddress);
    assert!(invitations::received(portal, &identity).await.unwrap().is_empty());

    let add = async |email: &str| {
        enrolment::request(portal, &identity, &fields([("email", email)]).parse()).await?;
        enrolment::confirm(
            portal,
            &identity,
            &fields([("email", email), ("code", &world.mail().await.code())]).parse(),
        )
        .await
    };
    assert_eq!(problem(&add(BOSS).await, "email"), Problem::EmailTaken);
    add(email).await.unwrap();
    let identity = world.identity(email).await;
    assert_eq!(identity.user().mobile(), Some(MOBILE));
    assert_eq!(invitations::received(portal, &identity).await.unwrap().len(), 1);
    assert!(
        applications::register_further(portal, &identity, &company.parse())
            .await
            .unwrap()
            .is_some()
    );
    let second =
        enrolment::request(portal, &identity, &fields([("email", "b@example.com")]).parse()).await;
    assert_eq!(rule(&second), Rule::HasEmail);
}

#[tokio::test]
async fn a_user_without_an_address_outlasts_housekeeping_and_is_left_out_of_the_export() {
    let (world, gateway) = scene().await;
    let id = completed(&world, &gateway).await.user().id;
    world.clock.advance(400 * 24 * HOUR);
    housekeeping::run(&world.portal).await.unwrap();
    assert_eq!(newcomer(&world, &gateway, MOBILE).await.user().id, id);
    let mut file = Vec::new();
    import::export::users(&world.portal, &mut file).await.unwrap();
    let file = String::from_utf8(file).unwrap();
    assert!(file.contains(BOSS) && !file.contains(MOBILE), "{file}");
}
