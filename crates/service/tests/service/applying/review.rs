use applications::{
    applicant, approval,
    duplicates::{self, Reason, Record},
    merge, review,
};
use domain::{Problem, Role};
use entity::{company, registration::Stage};
use platform::{Error, Rule};
use serde_json::json;
use testkit::{BOSS, PDF, PORTAL_ADMIN, application, fields};

use super::{APPLICANT, approve, in_germany, newco, recipients, reviewing};
use crate::{problem, rule};

const COLLEAGUE: &str = "manager@portal.example";

#[tokio::test]
async fn a_question_takes_an_application_out_of_the_queue_until_the_reply() {
    let world = reviewing(|_| {}).await;
    let (portal, admin, colleague) =
        (&world.portal, world.portal_admin().await, world.staff(COLLEAGUE, "manager").await);
    let (id, mails) = world.apply_and_confirm(&newco()).await;
    assert_eq!(recipients(&mails), [PORTAL_ADMIN, COLLEAGUE]);
    assert!(mails[0].link().ends_with(&format!("/admin/registrations/{id}")));

    review::assign(portal, &admin, id, &fields([("assignee", COLLEAGUE)]).parse()).await.unwrap();
    assert_eq!(world.mail().await.recipients, [COLLEAGUE]);
    assert_eq!(review::next(portal, &admin).await.unwrap(), None);
    review::add_note(portal, &admin, id, &fields([("text", "Looks odd")]).parse()).await.unwrap();
    review::ask(portal, &colleague, id, &fields([("message", "Your <licence>, please")]).parse())
        .await
        .unwrap();
    let asked = world.mail().await;
    assert!(asked.text.contains("Your <licence>, please") && !asked.html.contains("<licence>"));
    assert_eq!(review::next(portal, &colleague).await.unwrap(), None);

    let (own, other) = (world.identity(APPLICANT).await, world.identity(BOSS).await);
    assert!(matches!(applicant::status(portal, &other, id).await, Err(Error::NotFound)));
    assert_eq!(
        problem(&applicant::reply(portal, &own, id, &fields([]).parse()).await, "message"),
        Problem::Missing
    );
    let reply =
        fields([("message", "Here"), ("file", &world.upload("licence.pdf", PDF).await.unwrap())]);
    applicant::reply(portal, &own, id, &reply.parse()).await.unwrap();
    assert_eq!(world.mail().await.recipients, [COLLEAGUE]);
    assert_eq!(review::next(portal, &colleague).await.unwrap(), Some(id));
    let status = applicant::status(portal, &own, id).await.unwrap();
    assert_eq!(
        status.messages.iter().map(|it| &it.text).collect::<Vec<_>>(),
        ["Your <licence>, please", "Here"]
    );
    assert_eq!(status.documents[0].name, "licence.pdf");

    approve(&world, id, json!({})).await.unwrap();
    assert_eq!(rule(&applicant::reply(portal, &own, id, &reply.parse()).await), Rule::Outdated);
}

#[tokio::test(flavor = "multi_thread")]
async fn reviewers_who_act_at_once_make_one_decision() {
    let world = reviewing(|_| {}).await;
    let (portal, admin, colleague) =
        (&world.portal, world.portal_admin().await, world.staff(COLLEAGUE, "manager").await);
    for round in 0..5 {
        let (id, _) = world
            .apply_and_confirm(&application(
                &format!("Firm {round}"),
                &format!("{round}@example.com"),
            ))
            .await;
        let before = world.count(company::Entity).await;
        let (approval, rejection, into_acme) = (
            fields([]).parse(),
            fields([("reason", "No")]).parse(),
            fields([("company", "Acme")]).parse(),
        );
        let (approved, again, rejected, merged) = tokio::join!(
            Box::pin(approval::approve(portal, &admin, id, &approval)),
            Box::pin(approval::approve(portal, &colleague, id, &approval)),
            Box::pin(approval::reject(portal, &colleague, id, &rejection)),
            Box::pin(merge::approve_into(portal, &colleague, id, &into_acme)),
        );
        let created = u64::from(approved.is_ok() || again.is_ok());
        let results = [approved.map(drop), again.map(drop), rejected.map(drop), merged.map(drop)];
        let refused: Vec<Rule> = results.iter().filter(|it| it.is_err()).map(rule).collect();
        assert_eq!(refused, [Rule::Outdated; 3]);
        assert_eq!(
            (world.count(company::Entity).await, world.mails().await.len()),
            (before + created, 1)
        );
    }
}

#[tokio::test]
async fn each_kind_of_duplicate_is_found_and_a_shared_mail_provider_is_none() {
    let world = reviewing(|_| {}).await;
    world.design_form(json!({ "tax_id": "optional" })).await;
    let admin = world.portal_admin().await;
    let (customer, _) = world
        .apply_and_confirm(&in_germany("Nordwind", "a@gmail.com").with("tax_id", "DE136695976"))
        .await;
    approve(&world, customer, json!({})).await.unwrap();
    world.apply(&in_germany("Unconfirmed", "a@example.org")).await;
    for (application, expected) in [
        (in_germany("Nordwnid GmbH", "b@gmail.com"), vec![("Nordwind", Reason::SimilarName)]),
        (
            in_germany("Tax", "c@gmail.com").with("tax_id", "136 695 976"),
            vec![("Nordwind", Reason::SameTaxId)],
        ),
        (
            in_germany("Street", "d@gmail.com").with("shipping_address_1", "NORDWINDWEG 1."),
            vec![("Nordwind", Reason::SameAddress)],
        ),
        (in_germany("Mail", "new@acme.example"), vec![("Acme", Reason::SameMailDomain)]),
        (in_germany("Mail Ltd", "e@gmail.com"), vec![("Mail", Reason::SimilarName)]),
        (in_germany("Unconfirmed", "f@gmail.com"), vec![]),
        (in_germany("O'Neil Supply", "g@gmail.com"), vec![]),
        (
            in_germany("O'Neil Supply Inc", "h@gmail.com"),
            vec![("O'Neil Supply", Reason::SimilarName)],
        ),
        (in_germany("JP Foods", "i@gmail.com"), vec![]),
        (in_germany("J.P. Foods L.L.C.", "j@gmail.com"), vec![("JP Foods", Reason::SimilarName)]),
    ] {
        let registration = world.registration(world.apply_and_confirm(&application).await.0).await;
        let found = duplicates::of(&world.portal, &admin, &registration).await.unwrap();
        let found = found.iter().flat_map(|duplicate| {
            let name = match &duplicate.record {
                Record::Company(it) => &it.name,
                Record::Registration(it) => &it.application.company_name,
            };
            duplicate.reasons.iter().map(|reason| (name.as_str(), *reason))
        });
        assert_eq!(
            found.collect::<Vec<_>>(),
            expected,
            "{}",
            registration.application.company_name
        );
    }
}

#[tokio::test]
async fn an_application_is_approved_into_an_existing_company() {
    let world = reviewing(|_| {}).await;
    let (id, _) = world.apply_and_confirm(&newco()).await;
    let admin = world.portal_admin().await;
    let into = async |company: &str| {
        let input =
            fields([("company", company), ("role", "location_admin"), ("add_location", "true")]);
        Box::pin(merge::approve_into(&world.portal, &admin, id, &input.parse())).await
    };
    assert_eq!(problem(&into("Nobody").await, "company"), Problem::NoSuchCompany);
    let acme = into("ACME").await.unwrap();
    assert_eq!(world.mail().await.recipients, [APPLICANT]);
    let (member, added) = (world.in_acme(APPLICANT).await, world.location("Head office").await);
    let assignment = member.assignment().unwrap();
    assert_eq!(
        (assignment.role, &assignment.locations, added.company_id),
        (Role::LocationAdmin, &vec![added.id], acme.id)
    );
    assert_eq!(
        (world.registration(id).await.stage, world.count(company::Entity).await),
        (Stage::Confirmed, 2)
    );
}
