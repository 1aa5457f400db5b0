//! Writing a welcome, and how it reads.

use domain::{PostedVersion, Problem};
use entity::welcome::State;
use platform::{Error, Rule};
use testkit::PORTAL_ADMIN;
use welcome::{
    drafts,
    queries::{self, Status},
    sending,
};

use super::{FAST, Merchant, SLOW, letter, people};
use crate::{problem, rule};

#[tokio::test]
async fn names_are_filled_in_and_stay_text() {
    let merchant = Merchant::with_book(
        "company,email,first name,last name\n\
         <b>Fish & {name}</b>,a@example.com,<i>Zoë,{{ 7*7 }}\nPlain,b@example.com,,",
    )
    .await;
    let input = letter(FAST)
        .with("subject", "{first_name} at {company}")
        .with("body", "Hello {name},\r\n\r\n<script>{company}");
    merchant.started(input).await;
    let mails = merchant.mails().await;
    let to = |address: &str| mails.iter().find(|it| it.recipients == [address]).unwrap();

    let mail = to("a@example.com");
    assert_eq!(mail.subject, "<i>Zoë at <b>Fish & {name}</b>");
    let text = mail.text.replace('\r', "");
    assert!(text.contains("Hello <i>Zoë {{ 7*7 }},\n\n<script><b>Fish & {name}</b>\n"), "{text}");
    let html = mail.html.replace('\r', "");
    assert!(html.contains("Hello &lt;i&gt;Zoë {{ 7*7 }},<br>\n<br>\n&lt;script&gt;"), "{html}");
    assert!(["<i>", "<b>", "<script>"].iter().all(|tag| !html.contains(tag)), "{html}");
    assert!(mail.link().ends_with("/app/login"));

    assert_eq!(to("b@example.com").subject, "at Plain");
    assert!(to("b@example.com").text.contains("Hello,"));
}

#[tokio::test]
async fn a_test_goes_to_its_writer_alone_and_counts_for_nobody() {
    let merchant = Merchant::with_people(2).await;
    let id = merchant.draft(letter(SLOW)).await;
    sending::send_test(&merchant.portal, &merchant.admin, id).await.unwrap();
    let mail = merchant.mail().await;
    assert!(mail.recipients == [PORTAL_ADMIN] && mail.text.contains("To Acme"), "{mail:?}");
    assert_eq!(merchant.find(id).await.state, State::Draft);
    assert_eq!(merchant.listed(id, Status::Waiting).await, people(0..2));
}

#[tokio::test]
async fn a_misspelt_placeholder_or_an_impossible_pace_is_refused() {
    let merchant = Merchant::with_people(1).await;
    let input = letter("0").with("subject", "{shop}").with("body", "{frist_name}");
    let refused = drafts::create(&merchant.portal, &merchant.admin, &input.parse()).await;
    for (field, name) in [("subject", "{shop}"), ("body", "{frist_name}")] {
        assert_eq!(problem(&refused, field), Problem::UnknownPlaceholder { name: name.into() });
    }
    assert!(
        matches!(&refused, Err(Error::Invalid(errors)) if errors.problem("per_hour").is_some())
    );
    assert_eq!(merchant.find(merchant.draft(letter("1,200")).await).await.per_hour, 1200);
}

#[tokio::test]
async fn only_the_text_that_was_seen_is_sent_and_it_changes_only_in_a_pause() {
    let merchant = Merchant::with_people(2).await;
    let (portal, admin, id) =
        (&merchant.portal, &merchant.admin, merchant.draft(letter(SLOW)).await);
    let seen = PostedVersion(Some(drafts::version(&merchant.find(id).await).to_string()));
    let retitle = async |subject: &str| {
        drafts::change(portal, admin, id, &letter(SLOW).with("subject", subject).parse()).await
    };
    retitle("First").await.unwrap();
    assert_eq!(rule(&sending::start(portal, admin, id, &seen).await), Rule::Outdated);
    merchant.start(id).await.unwrap();
    assert_eq!(merchant.mail().await.subject, "First");

    assert_eq!(rule(&retitle("Second").await), Rule::Outdated);
    merchant.pause(id).await;
    assert_eq!(rule(&drafts::delete(portal, admin, id).await), Rule::Outdated);
    retitle("Second").await.unwrap();
    merchant.start(id).await.unwrap();
    assert_eq!(merchant.mail().await.subject, "Second");
    assert_eq!(queries::page(portal, admin, 1).await.unwrap().rows[0].1, 2);
}
