use accounts::{
    admin::manage::{self, Action},
    companies,
};
use applications::{self, approval};
use domain::Problem;
use entity::{RegistrationId, company, registration::Stage, user};
use platform::Rule;
use testkit::{BOSS, World, application, caller, fields, without_send_limits};

use crate::{problem, rule};

const APPLICANT: &str = "applicant@example.com";

async fn awaiting() -> (World, RegistrationId) {
    let world = World::with(|config| {
        without_send_limits(config);
        config.require_approval = true;
    })
    .await;
    world.populate().await;
    let token = world.apply(&application("Newco", APPLICANT)).await;
    assert!(
        applications::confirm(&world.portal, &caller(), &fields([("token", &token)]).parse())
            .await
            .unwrap()
            .company
            .is_none()
    );
    assert_eq!(world.mail().await.subject, "Newco waits for approval");
    let waiting = applications::of_user(
        &world.portal,
        &world.identity(APPLICANT).await,
        Stage::AwaitingApproval,
    )
    .await
    .unwrap();
    (world, waiting[0].id)
}

#[tokio::test]
async fn approval_makes_the_company_once_under_a_free_name() {
    let (world, id) = Box::pin(awaiting()).await;
    let admin = world.portal_admin().await;
    let approve = async |name: &str| {
        approval::approve(&world.portal, &admin, id, &fields([("company_name", name)]).parse())
            .await
    };
    assert_eq!(problem(&approve("acme").await, "company_name"), Problem::CompanyNameTaken);
    assert_eq!(approve("").await.unwrap().slug, "newco");
    assert_eq!(world.mail().await.subject, "Newco is approved at Anteroom");
    assert_eq!(rule(&approve("Other").await), Rule::Outdated);
    assert_eq!(
        companies::of_user(&world.portal, &world.identity(APPLICANT).await).await.unwrap().len(),
        1
    );
}

#[tokio::test]
async fn a_rejection_needs_a_reason_and_mails_it() {
    let (world, id) = Box::pin(awaiting()).await;
    let admin = world.portal_admin().await;
    assert_eq!(
        problem(&approval::reject(&world.portal, &admin, id, &fields([]).parse()).await, "reason"),
        Problem::Missing
    );
    approval::reject(
        &world.portal,
        &admin,
        id,
        &fields([("reason", "We do not ship to <Canada>.")]).parse(),
    )
    .await
    .unwrap();
    let mail = world.mail().await;
    assert!(
        mail.text.contains("We do not ship to <Canada>.") && mail.html.contains("&lt;Canada&gt;")
    );
    assert_eq!(world.count(company::Entity).await, 2);
}

#[tokio::test]
async fn a_further_company_needs_approval_too() {
    let (world, _) = Box::pin(awaiting()).await;
    let (boss, second) = (world.identity(BOSS).await, application("Second", ""));
    for _ in 0..2 {
        assert!(
            applications::register_further(&world.portal, &boss, &second.parse())
                .await
                .unwrap()
                .is_none()
        );
    }
    assert_eq!(
        applications::of_user(&world.portal, &boss, Stage::AwaitingApproval).await.unwrap().len(),
        1
    );
}

#[tokio::test]
async fn a_further_company_is_the_signed_in_user_s_whatever_address_is_posted() {
    let world = World::with_companies().await;
    let (boss, second) = (world.identity(BOSS).await, application("Second", "victim@example.com"));
    for _ in 0..2 {
        assert_eq!(
            applications::register_further(&world.portal, &boss, &second.parse())
                .await
                .unwrap()
                .unwrap()
                .slug,
            "second"
        );
    }
    assert_eq!(companies::of_user(&world.portal, &boss).await.unwrap().len(), 2);
    assert!(world.mails().await.is_empty());
}

#[tokio::test]
async fn deleting_a_pending_registration_takes_its_link_and_its_user() {
    let world = World::with_companies().await;
    let (admin, users) = (world.portal_admin().await, world.count(user::Entity).await);
    world.apply(&application("Newco", APPLICANT)).await;
    let id = applications::of_user(&world.portal, &world.identity(APPLICANT).await, Stage::Pending)
        .await
        .unwrap()[0]
        .id;
    applications::manage::resend(&world.portal, &admin, id).await.unwrap();
    let token = world.mail().await.token();

    applications::manage::delete(&world.portal, &admin, id).await.unwrap();
    assert!(
        applications::confirm(&world.portal, &caller(), &fields([("token", &token)]).parse())
            .await
            .is_err()
    );
    assert_eq!(world.count(user::Entity).await, users);
}

#[tokio::test]
async fn a_disabled_or_deleted_applicant_is_neither_approved_nor_sent_a_link() {
    for action in [Action::Disable, Action::Delete] {
        let (world, waiting) = Box::pin(awaiting()).await;
        let (portal, admin) = (&world.portal, world.portal_admin().await);
        world.apply(&application("Unconfirmed", "other@example.com")).await;
        let other = world.identity("other@example.com").await;
        let pending = applications::of_user(portal, &other, Stage::Pending).await.unwrap()[0].id;
        for user in [world.user(APPLICANT).await.id, other.user().id] {
            manage::apply(portal, &admin, user, action).await.unwrap();
        }
        let approved = approval::approve(portal, &admin, waiting, &fields([]).parse()).await;
        assert_eq!(rule(&approved), Rule::InactiveApplicant);
        assert_eq!(
            rule(&applications::manage::resend(portal, &admin, pending).await),
            Rule::InactiveApplicant
        );
    }
}

#[tokio::test]
async fn the_applicant_of_a_deleted_registration_is_told_and_can_apply_again() {
    let (world, id) = Box::pin(awaiting()).await;
    let again = application("Newco", APPLICANT);
    let early = applications::submit(&world.portal, &caller(), &again.parse()).await;
    assert_eq!(problem(&early, "email"), Problem::EmailTaken);

    assert!(
        applications::manage::delete(&world.portal, &world.portal_admin().await, id).await.unwrap()
    );
    let mail = world.mail().await;
    assert!(mail.text.contains("Newco") && mail.link().ends_with("/app/register"), "{mail:?}");
    let token = fields([("token", &world.apply(&again).await)]);
    applications::confirm(&world.portal, &caller(), &token.parse()).await.unwrap();
}
