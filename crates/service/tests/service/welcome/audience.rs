//! Who gets a welcome.

use accounts::{
    admin::manage::{self, Action},
    companies::{status, team},
};
use entity::{company, welcome_recipient};
use import::Options;
use platform::Rule;
use testkit::{MINUTE, PORTAL_ADMIN, application};
use welcome::{drafts, queries::Status};

use super::{FAST, Merchant, SLOW, addresses, letter, people, person};
use crate::rule;

const REP: &str = "rep@portal.example";

#[tokio::test]
async fn each_filter_narrows_the_recipients() {
    let merchant = Box::pin(Merchant::new(|_| {})).await;
    merchant.staff(REP, "rep").await;
    let book = format!(
        "account number,company,tags,rep,email,role\n\
         A-1,Acme,\"cafe,vip\",,p00@example.com,company_admin\nA-1,Acme,,,p01@example.com,buyer\n\
         B-2,Bakery,cafe,{REP},p02@example.com,company_admin\nC-3,Closed,cafe,,p03@example.com,"
    );
    merchant.import(&book, &Options::for_companies()).await;
    let closed = merchant.member(PORTAL_ADMIN, "closed").await;
    status::set(&merchant.portal, &closed, company::Status::Suspended).await.unwrap();
    Box::pin(merchant.company("Registered", &person(4))).await;
    merchant.mails().await;
    merchant.apply(&application("Unconfirmed", &person(5))).await;
    merchant.token(&person(1)).await;

    for (name, value, expected) in [
        ("group", "not_signed_in", vec![0, 2, 4]),
        ("group", "imported", vec![0, 2]),
        ("group", "everyone", vec![0, 1, 2, 4]),
        ("company", "bakery", vec![2]),
        ("company", "a-1", vec![0, 1]),
        ("tag", "Cafe", vec![0, 1, 2]),
        ("tag", "vip, cafe", vec![0, 1]),
        ("rep", REP, vec![2]),
        ("role", "buyer", vec![1]),
    ] {
        let all = letter(FAST).with("group", "everyone").with("include_welcomed", "true");
        let (id, expected) = (merchant.draft(all.with(name, value)).await, people(expected));
        assert_eq!(merchant.listed(id, Status::Waiting).await, expected, "{value}");
        merchant.start(id).await.unwrap();
        assert_eq!(addresses(&merchant.mails_to_the_end(id).await), expected, "{value}");
    }
    let again = merchant.draft(letter(FAST)).await;
    assert_eq!(rule(&merchant.start(again).await), Rule::NoRecipients);
}

#[tokio::test]
async fn a_person_in_two_companies_gets_one_mail_that_names_a_matching_company() {
    let merchant =
        Merchant::with_book("company,tags,email\nAcme,,a@example.com\nBakery,vip,a@example.com")
            .await;
    for (tag, named) in [("", "To Acme"), ("vip", "To Bakery")] {
        let id =
            merchant.started(letter(FAST).with("tag", tag).with("include_welcomed", "true")).await;
        let mails = merchant.mails_to_the_end(id).await;
        assert!(mails.len() == 1 && mails[0].text.contains(named), "{mails:?}");
    }
}

#[tokio::test]
async fn whoever_leaves_signs_in_or_arrives_meanwhile_is_not_mailed() {
    let merchant = Merchant::with_people(12).await;
    let (portal, admin) = (&merchant.portal, &merchant.admin);
    let acme = merchant.member(PORTAL_ADMIN, "acme").await;
    let four_leave = async |first: usize| {
        let id = async |n| merchant.user(&person(first + n)).await.id;
        for (n, action) in [Action::Disable, Action::Delete, Action::Erase].into_iter().enumerate()
        {
            manage::apply(portal, admin, id(n).await, action).await.unwrap();
        }
        team::remove(portal, &acme, id(3).await).await.unwrap();
    };
    // The first five are queued already, and wait for a retry.
    merchant.smtp.refuse_with(Some("451 Try later"));
    let id = merchant.started(letter("9000")).await;
    merchant.settle().await;
    assert_eq!(merchant.count(welcome_recipient::Entity).await, 5);
    merchant.smtp.refuse_with(None);
    four_leave(1).await;
    four_leave(5).await;
    merchant.mails().await;
    merchant.token(&person(9)).await;
    merchant.stop_workers().await;
    merchant.clock.advance(MINUTE);
    merchant.import("company,email\nLate,late@example.com", &Options::for_companies()).await;
    merchant.start_workers();

    assert_eq!(addresses(&merchant.mails_to_the_end(id).await), people([0, 10, 11]));
    assert_eq!(merchant.count(welcome_recipient::Entity).await, 3);
    merchant.started(letter(SLOW)).await;
    assert_eq!(merchant.mail().await.recipients, ["late@example.com"]);
}

#[tokio::test]
async fn only_those_who_have_not_signed_in_since_are_reminded() {
    let merchant = Merchant::with_people(4).await;
    let (portal, admin) = (&merchant.portal, &merchant.admin);
    merchant.token(&person(0)).await;
    merchant.advance(MINUTE).await;
    let id = merchant.started(letter(FAST).with("group", "everyone")).await;
    assert_eq!(merchant.mails_to_the_end(id).await.len(), 4);
    merchant.token(&person(1)).await;
    let wrong = testkit::other_than(&merchant.code(&person(2)).await);
    crate::login::verify(&merchant, &person(2), wrong).await.unwrap_err();
    assert_eq!(merchant.listed(id, Status::SignedIn).await, people([1]));
    assert_eq!(merchant.listed(id, Status::Sent).await, people([0, 2, 3]));

    let reminder = drafts::draft_reminder(portal, admin, id).await.unwrap();
    assert_eq!(drafts::draft_reminder(portal, admin, id).await.unwrap(), reminder);
    merchant.import("company,email\nLate,late@example.com", &Options::for_companies()).await;
    merchant.token(&person(3)).await;
    merchant.start(reminder).await.unwrap();
    let mails = merchant.mails_to_the_end(reminder).await;
    assert_eq!(addresses(&mails), people([0, 2]));
    assert_eq!(mails[0].subject, "Reminder: Welcome");
}
