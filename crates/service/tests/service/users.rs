use accounts::{
    access::{Admin, Identity},
    admin::{
        diagnosis::{Diagnosis, Obstacle},
        manage::{self, Action},
        remainder::Remainder,
    },
    profile::{self, email_proof},
};
use domain::Problem;
use import::{Options, upload};
use platform::{Error, Result, Rule, secrets::Token};
use testkit::{BOSS, HOUR, MINUTE, PORTAL_ADMIN, RIVAL, World, caller, fields, other_than};

use crate::{
    login::{request, verify},
    problem, rule,
};

const NEW: &str = "new@example.com";

async fn apply(world: &World, admin: &Admin, email: &str, action: Action) -> Result<()> {
    manage::apply(&world.portal, admin, world.user(email).await.id, action).await
}

async fn confirm(world: &World, token: &str, keep: Option<&Identity>) -> Result<()> {
    email_proof::confirm(
        &world.portal,
        &caller(),
        &Token::presented(token),
        keep.map(Identity::login_id),
    )
    .await
    .map(drop)
}

async fn is_live(world: &World, identity: &Identity) -> bool {
    Identity::of_login(&world.portal, caller(), identity.login_id()).await.is_ok()
}

#[tokio::test]
async fn a_new_address_counts_once_confirmed_and_the_old_one_is_told() {
    let world = World::with_companies().await;
    let (here, elsewhere, old_code) =
        (world.identity(BOSS).await, world.identity(BOSS).await, world.code(BOSS).await);
    profile::request_email_change(&world.portal, &here, &fields([("email", NEW)]).parse())
        .await
        .unwrap();
    let link = world.mail().await;
    assert_eq!(
        (link.recipients.as_slice(), world.user(BOSS).await.id),
        ([NEW.to_owned()].as_slice(), here.user().id)
    );

    confirm(&world, &link.token(), Some(&here)).await.unwrap();
    let notice = world.mail().await;
    assert!(notice.recipients == [BOSS] && notice.text.contains(NEW));
    assert_eq!((is_live(&world, &here).await, is_live(&world, &elsewhere).await), (true, false));
    assert!(verify(&world, BOSS, &old_code).await.is_err());
    assert_eq!(world.identity(NEW).await.user().id, here.user().id);
    assert!(matches!(confirm(&world, &link.token(), None).await, Err(Error::DeadLink)));
}

#[tokio::test]
async fn a_change_link_dies_when_corrected_expired_or_overtaken() {
    let world = World::with_companies().await;
    let boss = world.identity(BOSS).await;
    let ask = async |email: &str| {
        profile::request_email_change(&world.portal, &boss, &fields([("email", email)]).parse())
            .await?;
        Result::<_>::Ok(world.mail().await.token())
    };
    assert_eq!(problem(&ask(RIVAL).await, "email"), Problem::EmailTaken);
    let (mistyped, corrected) = (ask("nwe@example.com").await.unwrap(), ask(NEW).await.unwrap());
    assert!(matches!(confirm(&world, &mistyped, None).await, Err(Error::DeadLink)));
    world.admin(NEW).await;
    assert_eq!(problem(&confirm(&world, &corrected, None).await, "email"), Problem::EmailTaken);
    world.clock.advance(24 * HOUR);
    assert!(matches!(confirm(&world, &corrected, None).await, Err(Error::DeadLink)));
}

#[tokio::test]
async fn a_national_mobile_number_is_read_by_the_company_s_country() {
    let world = World::new().await;
    world.company("Acme", BOSS).await;
    let details = fields([("first_name", "Zoë"), ("mobile_number", "(514) 234-5678")]);
    profile::update(&world.portal, &world.identity(BOSS).await, &details.parse()).await.unwrap();
    let user = world.user(BOSS).await;
    assert_eq!(
        (user.display_name().as_str(), user.mobile_number.as_deref()),
        ("Zoë", Some("+15142345678"))
    );
}

#[tokio::test]
async fn a_created_user_verifies_by_link_which_can_be_resent() {
    let world = World::with_companies().await;
    let admin = world.portal_admin().await;
    manage::create(&world.portal, &admin, &fields([("email", NEW), ("type", "admin")]).parse())
        .await
        .unwrap();
    world.mail().await;
    assert!(matches!(Admin::check(world.identity(NEW).await), Err(Error::Unverified)));

    apply(&world, &admin, NEW, Action::ResendVerification).await.unwrap();
    confirm(&world, &world.mail().await.token(), None).await.unwrap();
    Admin::check(world.identity(NEW).await).unwrap();
}

#[tokio::test]
async fn enabling_or_restoring_revives_no_login_and_changes_nothing_else() {
    let world = World::with_companies().await;
    let (admin, boss) = (world.portal_admin().await, world.identity(BOSS).await);
    for action in [Action::Disable, Action::Delete, Action::Restore] {
        apply(&world, &admin, BOSS, action).await.unwrap();
    }
    assert!(!world.user(BOSS).await.is_active());
    apply(&world, &admin, BOSS, Action::Enable).await.unwrap();
    assert!(!is_live(&world, &boss).await);
    assert!(world.in_acme(BOSS).await.runs_company());
}

#[tokio::test(flavor = "multi_thread")]
async fn the_portal_keeps_an_admin_even_when_two_act_at_once() {
    for on_themselves in [true, false] {
        let world = World::with_companies().await;
        let first = world.portal_admin().await;
        for action in [Action::Disable, Action::Delete, Action::Erase] {
            assert_eq!(rule(&apply(&world, &first, PORTAL_ADMIN, action).await), Rule::LastAdmin);
        }
        world.admin(NEW).await;
        let second = Admin::check(world.identity(NEW).await).unwrap();
        let targets = if on_themselves { [PORTAL_ADMIN, NEW] } else { [NEW, PORTAL_ADMIN] };
        let results = tokio::join!(
            apply(&world, &first, targets[0], Action::Disable),
            apply(&world, &second, targets[1], Action::Delete)
        );
        assert!(results.0.is_ok() != results.1.is_ok(), "{results:?}");
    }
}

#[tokio::test]
async fn the_diagnosis_names_each_obstacle_and_unlock_clears_the_limits() {
    let world = World::new().await;
    world.populate().await;
    let (admin, id) = (world.portal_admin().await, world.user(BOSS).await.id);
    let obstacles = async || Diagnosis::of(&world.portal, &admin, id).await.unwrap().obstacles();
    assert_eq!(obstacles().await, []);

    let code = world.code(BOSS).await;
    world.smtp.refuse_with(Some("550 mailbox full"));
    request(&world, None, BOSS).await.unwrap();
    world.settle().await;
    for _ in 0..5 {
        verify(&world, BOSS, other_than(&code)).await.unwrap_err();
    }
    let now = world.portal.now();
    assert_eq!(
        obstacles().await,
        [
            Obstacle::Locked { until: now + 15 * MINUTE },
            Obstacle::SendLimit { until: now + MINUTE },
            Obstacle::MailFailed
        ]
    );

    world.smtp.refuse_with(None);
    apply(&world, &admin, BOSS, Action::Unlock).await.unwrap();
    world.token(BOSS).await;
    assert_eq!(obstacles().await, []);
}

#[tokio::test]
async fn erasing_leaves_the_person_in_no_table_and_frees_the_address() {
    let world = World::with_companies().await;
    let application = testkit::application("Solo", "zebulon@example.com")
        .with("first_name", "Zebulon")
        .with("mobile_number", "+447400123456");
    request(&world, None, "zebulon@example.com").await.unwrap();
    let file = "email,first_name,last_name,company\nzebulon@example.com,Zebulon,Z,Acme";
    upload::store(
        &world.portal,
        &world.portal_admin().await,
        "a.csv",
        file.into(),
        &Options::default(),
    )
    .await
    .unwrap();
    let link = world.apply(&application).await;
    applications::confirm(&world.portal, &caller(), &fields([("token", &link)]).parse())
        .await
        .unwrap();
    let person = world.identity("zebulon@example.com").await;
    profile::request_email_change(
        &world.portal,
        &person,
        &fields([("email", "zebulon@new.example")]).parse(),
    )
    .await
    .unwrap();
    confirm(&world, &world.mail().await.token(), None).await.unwrap();
    world.mail().await;
    apply(&world, &world.portal_admin().await, "zebulon@new.example", Action::Erase).await.unwrap();

    let rows = world.snapshot().await.rows().await;
    assert!(rows.iter().any(|row| row.contains(BOSS)));
    for row in rows {
        assert!(!row.to_lowercase().contains("zebulon") && !row.contains("7400123456"), "{row}");
    }
    world.company("Again", "zebulon@new.example").await;
}

#[tokio::test]
async fn signing_someone_out_everywhere_ends_a_change_of_address() {
    let world = World::with_companies().await;
    profile::request_email_change(
        &world.portal,
        &world.identity(BOSS).await,
        &fields([("email", NEW)]).parse(),
    )
    .await
    .unwrap();
    let link = world.mail().await.token();
    apply(&world, &world.portal_admin().await, BOSS, Action::SignOut).await.unwrap();
    assert!(matches!(confirm(&world, &link, None).await, Err(Error::DeadLink)));
}

#[tokio::test]
async fn a_created_user_keeps_their_details_whoever_registers_their_address() {
    let world = World::with_companies().await;
    let earlier = world.apply(&testkit::application("Newco", NEW)).await;
    let (admin, details) = (
        world.portal_admin().await,
        fields([("email", NEW), ("type", "company"), ("first_name", "Made")]),
    );
    manage::create(&world.portal, &admin, &details.parse()).await.unwrap();
    world.mail().await;
    assert_eq!(
        problem(&manage::create(&world.portal, &admin, &details.parse()).await, "email"),
        Problem::EmailTaken
    );

    applications::confirm(&world.portal, &caller(), &fields([("token", &earlier)]).parse())
        .await
        .unwrap();
    assert_eq!(world.user(NEW).await.display_name(), "Made");
}

#[tokio::test]
async fn a_deleted_user_s_registration_cannot_be_confirmed() {
    let world = World::with_companies().await;
    let link = world.apply(&testkit::application("Newco", NEW)).await;
    apply(&world, &world.portal_admin().await, NEW, Action::Delete).await.unwrap();
    assert!(matches!(
        applications::confirm(&world.portal, &caller(), &fields([("token", &link)]).parse()).await,
        Err(Error::DeadLink)
    ));
}

#[tokio::test(flavor = "multi_thread")]
async fn someone_disabled_while_their_password_is_checked_gets_no_login() {
    let world = World::with_companies().await;
    world.give_password(BOSS).await;
    let (admin, id) = (world.portal_admin().await, world.user(BOSS).await.id);
    let disable = async {
        // Most often within the hashing; the outcome must be the same at any other moment.
        tokio::time::sleep(std::time::Duration::from_millis(5)).await;
        manage::apply(&world.portal, &admin, id, Action::Disable).await.unwrap();
    };
    let (signed_in, ()) =
        tokio::join!(Box::pin(world.try_password(BOSS, testkit::PASSWORD)), Box::pin(disable));
    apply(&world, &admin, BOSS, Action::Enable).await.unwrap();
    if let Ok(signed_in) = signed_in {
        assert!(Identity::of_login(&world.portal, caller(), signed_in.login_id).await.is_err());
    }
    assert_eq!(Diagnosis::of(&world.portal, &admin, id).await.unwrap().logins, 0);
}

#[tokio::test]
async fn what_stays_after_erasure_is_the_addresses_that_name_the_person() {
    let world = World::with_companies().await;
    let admin = world.portal_admin().await;
    for (company, email, addressee, expected) in
        [("Solo", NEW, "Contact", 1), ("Other", "other@example.com", "Inward", 0)]
    {
        let application =
            testkit::application(company, email).with("shipping_last_name", addressee);
        let token = fields([("token", &world.apply(&application).await)]);
        applications::confirm(&world.portal, &caller(), &token.parse()).await.unwrap();
        let left = Remainder::of(&world.portal, &admin, &world.user(email).await).await.unwrap();
        assert_eq!((left.locations.len(), left.shopify_customer), (expected, None));
    }
}
