use applications::{self, Confirmed, LinkState};
use domain::{Fields, Problem, Role};
use entity::{
    company,
    event::{Kind, Outcome},
    job, location, location_assignment, membership, registration as registrations, user,
};
use futures_util::future::join_all;
use platform::{Error, Result, secrets::Token};
use sea_orm::EntityTrait;
use testkit::{HOUR, MINUTE, World, application, caller, fields};

use crate::problem;

const OWNER: &str = "owner@example.com";

async fn submit(world: &World, fields: &Fields) -> Result<domain::Email> {
    applications::submit(&world.portal, &caller(), &fields.parse()).await
}

async fn confirm(world: &World, token: &str) -> Result<Confirmed> {
    applications::confirm(&world.portal, &caller(), &fields([("token", token)]).parse()).await
}

async fn inspect(world: &World, token: &str) -> LinkState {
    applications::inspect(&world.portal, &Token::presented(token)).await.unwrap()
}

#[tokio::test]
async fn confirming_makes_a_company_its_location_and_its_admin() {
    let world = World::new().await;
    let token = world
        .apply(
            &application("Acme & Söhne", "Owner@Example.com")
                .with("mobile_number", "(514) 234-5678"),
        )
        .await;
    assert!(matches!(inspect(&world, &token).await, LinkState::Open { name_is_taken: false, .. }));
    assert_eq!(
        (world.user(OWNER).await.verified_at, world.count(company::Entity).await),
        (None, 0)
    );

    let company = confirm(&world, &token).await.unwrap().company.unwrap();
    let user = world.user(OWNER).await;
    let location = location::Entity::find().one(&world.db).await.unwrap().unwrap();
    let shipping = location.shipping_address.clone().unwrap();
    assert_eq!(company.slug, "acme-sohne");
    assert_eq!(
        (user.verified_at.is_some(), user.mobile_number.as_deref()),
        (true, Some("+15142345678"))
    );
    assert_eq!(
        (shipping.province.as_deref(), shipping.postal_code.as_deref()),
        (Some("QC"), Some("H2X 1Y4"))
    );
    assert_eq!(
        (location.billing_address, location.payment_terms_id.as_deref()),
        (Some(shipping), Some("net-30"))
    );
    let membership =
        membership::Entity::find_by_id((company.id, user.id)).one(&world.db).await.unwrap();
    assert_eq!(membership.unwrap().role, Role::CompanyAdmin);
    assert!(
        location_assignment::Entity::find_by_id((location.id, user.id))
            .one(&world.db)
            .await
            .unwrap()
            .is_some()
    );

    let steps: Vec<_> =
        world.events().await.iter().map(|event| (event.kind, event.outcome)).collect();
    assert_eq!(
        steps,
        [Kind::Registration, Kind::Mail, Kind::Verification].map(|kind| (kind, Outcome::Succeeded))
    );
}

#[tokio::test]
async fn a_separate_billing_address_is_required_and_follows_its_own_country() {
    let world = World::new().await;
    let separate = application("Acme", OWNER).with("billing_same_as_shipping", "false");
    assert_eq!(problem(&submit(&world, &separate).await, "billing_city"), Problem::Missing);

    let japanese = ["first_name", "last_name", "address_1", "city"]
        .into_iter()
        .fold(separate, |fields, name| fields.with(format!("billing_{name}"), "経理"))
        .with("billing_country_code", "jp")
        .with("billing_province", "東京都");
    let refused = submit(&world, &japanese.clone().with("billing_postal_code", "H2X 1Y4")).await;
    assert!(matches!(
        problem(&refused, "billing_postal_code"),
        Problem::MalformedPostalCode { country: "Japan", .. }
    ));

    let token = world.apply(&japanese.with("billing_postal_code", "〒100-0001")).await;
    let LinkState::Open { registration, .. } = inspect(&world, &token).await else {
        panic!("the link is not open")
    };
    let billing = registration.application.billing;
    assert_eq!(
        (billing.province.as_deref(), billing.postal_code.as_deref()),
        (Some("JP-13"), Some("100-0001"))
    );
}

#[tokio::test]
async fn a_refusal_names_every_bad_field_and_stores_nothing() {
    let world = World::new().await;
    world.company("Acme", OWNER).await;
    let bad = application(" ACME ", "OWNER@example.com")
        .with("payment_terms_id", "net-31")
        .with("shipping_postal_code", "V6B 1A1");
    let refused = submit(&world, &bad).await;
    assert_eq!(problem(&refused, "company_name"), Problem::CompanyNameTaken);
    assert_eq!(problem(&refused, "email"), Problem::EmailTaken);
    assert_eq!(problem(&refused, "payment_terms_id"), Problem::UnknownChoice);
    assert_eq!(
        problem(&refused, "shipping_postal_code"),
        Problem::PostalCodeUsuallyElsewhere {
            code: "V6B 1A1".into(),
            country: "CA",
            chosen: "QC",
            usual: "BC"
        }
    );
    assert_eq!((world.count(registrations::Entity).await, world.mails().await.len()), (1, 0));
}

#[tokio::test]
async fn the_user_the_registration_and_the_mail_are_stored_together_or_not_at_all() {
    let world = World::new().await;
    world.break_table("jobs").await;
    assert!(matches!(submit(&world, &application("Acme", OWNER)).await, Err(Error::Internal(_))));
    assert_eq!(
        [
            world.count(user::Entity).await,
            world.count(registrations::Entity).await,
            world.count(job::Entity).await
        ],
        [0; 3]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_double_submit_makes_one_registration_and_a_later_one_mails_again() {
    let (world, application) = (World::new().await, application("Acme", OWNER));
    assert!(
        join_all((0..10).map(|_| submit(&world, &application))).await.iter().all(Result::is_ok)
    );
    assert_eq!(world.mails().await.len(), 1);
    world.clock.advance(MINUTE);
    world.apply(&application).await;
    assert_eq!(world.count(registrations::Entity).await, 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn parallel_confirmations_make_one_company() {
    let world = World::new().await;
    let token = world.apply(&application("Acme", OWNER)).await;
    let results = join_all((0..20).map(|_| confirm(&world, &token))).await;
    assert_eq!(results.iter().filter(|result| matches!(result, Err(Error::DeadLink))).count(), 19);
    assert_eq!([world.count(company::Entity).await, world.count(location::Entity).await], [1, 1]);
    assert!(matches!(inspect(&world, &token).await, LinkState::Used));
}

#[tokio::test]
async fn nothing_that_a_stranger_registered_first_survives_the_owner_s_confirmation() {
    let world = World::new().await;
    let strangers = application("Trap", OWNER)
        .with("first_name", "Stranger")
        .with("mobile_number", "+447400123456");
    let strangers = world.apply(&strangers).await;
    let before = world.user(OWNER).await;
    let owners = world.apply(&application("Acme", OWNER)).await;
    assert_eq!(world.user(OWNER).await, before);

    assert_eq!(confirm(&world, &owners).await.unwrap().company.unwrap().name.as_str(), "Acme");
    let user = world.user(OWNER).await;
    assert_eq!((user.display_name().as_str(), user.mobile_number), ("Main Contact", None));
    assert!(matches!(confirm(&world, &strangers).await, Err(Error::DeadLink)));
    assert_eq!(world.count(company::Entity).await, 1);
}

#[tokio::test]
async fn a_pending_name_is_not_reserved_and_the_slower_applicant_picks_another() {
    let world = World::new().await;
    let token = world.apply(&application("Acme", OWNER)).await;
    world.company("ACME", "quick@example.com").await;
    assert!(matches!(inspect(&world, &token).await, LinkState::Open { name_is_taken: true, .. }));
    assert_eq!(problem(&confirm(&world, &token).await, "company_name"), Problem::CompanyNameTaken);

    let renamed = fields([("token", &token), ("company_name", "Acme!")]);
    assert_eq!(
        applications::confirm(&world.portal, &caller(), &renamed.parse())
            .await
            .unwrap()
            .company
            .unwrap()
            .slug,
        "acme-2"
    );
}

#[tokio::test]
async fn an_expired_link_confirms_nothing_but_gets_a_new_one() {
    let world = World::new().await;
    let token = world.apply(&application("Acme", OWNER)).await;
    world.clock.advance(24 * HOUR);
    assert!(matches!(inspect(&world, &token).await, LinkState::Expired));
    assert!(matches!(confirm(&world, &token).await, Err(Error::DeadLink)));

    applications::renew_link(&world.portal, &caller(), &Token::presented(&token)).await.unwrap();
    confirm(&world, &world.mail().await.token()).await.unwrap();
}

#[tokio::test]
async fn only_its_own_user_resends_a_link_and_the_earlier_one_still_works() {
    let world = World::new().await;
    let first = world.apply(&application("Acme", OWNER)).await;
    world.apply(&application("Other", "other@example.com")).await;
    let (owner, other) = (world.identity(OWNER).await, world.identity("other@example.com").await);
    let id = applications::of_user(&world.portal, &owner, registrations::Stage::Pending)
        .await
        .unwrap()[0]
        .id;

    assert!(matches!(
        applications::resend_link(&world.portal, &other, id).await,
        Err(Error::NotFound)
    ));
    applications::resend_link(&world.portal, &owner, id).await.unwrap();
    assert_eq!(world.mail().await.recipients, [OWNER]);
    assert!(matches!(
        applications::resend_link(&world.portal, &owner, id).await,
        Err(Error::Limited { .. })
    ));
    confirm(&world, &first).await.unwrap();
}

#[tokio::test]
async fn a_disabled_applicant_founds_no_company_until_they_are_enabled() {
    let world = World::new().await;
    let token = world.apply(&application("Acme", OWNER)).await;
    world.set_now(OWNER, user::Column::DisabledAt).await;
    assert_eq!(crate::rule(&confirm(&world, &token).await), platform::Rule::InactiveApplicant);
    let user = world.user(OWNER).await;
    assert!(!user.is_active());
    assert_eq!(world.count(company::Entity).await, 0);

    world.admin(testkit::PORTAL_ADMIN).await;
    let (admin, enable) = (world.portal_admin().await, accounts::admin::manage::Action::Enable);
    accounts::admin::manage::apply(&world.portal, &admin, user.id, enable).await.unwrap();
    assert!(confirm(&world, &token).await.unwrap().company.is_some());
}

#[tokio::test]
async fn with_accounts_hidden_a_taken_address_succeeds_and_its_owner_is_told() {
    let world = World::with(|config| config.hide_accounts = true).await;
    world.company("Acme", OWNER).await;
    let before = world.user(OWNER).await;
    submit(&world, &application("Other", OWNER).with("first_name", "Stranger")).await.unwrap();
    let mail = world.mail().await;
    assert_eq!(
        (mail.subject.as_str(), mail.link()),
        ("You already have an account at Anteroom", "http://localhost:3000/app/login")
    );
    assert_eq!(world.user(OWNER).await, before);
}
