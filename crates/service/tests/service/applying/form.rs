use accounts::{application_form, records::AnswerFields};
use applications::form::{self, Direction};
use domain::{Fields, Problem, application_form::consent_version};
use platform::{Error, Rule};
use serde_json::{Value, json};
use testkit::{World, caller, fields, from_json};

use super::{APPLICANT, approve, in_germany, newco, reviewing};
use crate::{problem, rule};

const TERMS: &str = "I accept the terms.\nAll of them.";

fn every_type() -> Value {
    json!({ "questions": [
        { "key": "text", "label": "Trade", "type": "text", "required": true },
        { "key": "long", "label": "About you", "type": "long_text" },
        { "key": "number", "label": "Turnover", "type": "number" },
        { "key": "date", "label": "Founded", "type": "date" },
        { "key": "url", "label": "Website", "type": "url" },
        { "key": "one", "label": "Kind", "type": "choice", "options": ["Shop", "Café"] },
        { "key": "many", "label": "Channels", "type": "choices", "options": ["Web", "Fair", "Post"] },
        { "key": "resells", "label": "Do you resell?", "type": "yes_no" },
        { "key": "terms", "label": TERMS, "type": "consent", "required": true },
    ] })
}

fn answering<const N: usize>(application: Fields, answers: [(&str, &str); N]) -> Fields {
    answers
        .into_iter()
        .fold(application, |all, (key, value)| all.with(format!("answers.{key}"), value))
}

async fn check(world: &World, application: Fields) -> platform::Result<()> {
    applications::check(&world.portal, &application.parse()).await
}

#[tokio::test]
async fn answers_of_every_type_reach_the_company_and_outlive_their_questions() {
    let world = reviewing(|_| {}).await;
    world.design_form(every_type()).await;
    let answers = [
        ("text", " Grocer "),
        ("long", "One\r\nTwo"),
        ("number", "1,250,000.5"),
        ("date", "31.1.1999"),
        ("url", "newco.example/shop"),
        ("one", "café"),
        ("many.2", "Post"),
        ("many.0", "Web"),
        ("resells", "no"),
        ("terms", &consent_version(TERMS)),
        ("never_asked", "dropped"),
    ];
    let (id, _) = world.apply_and_confirm(&answering(newco(), answers)).await;
    let given_at = platform::clock::rfc3339_millis(world.portal.now());
    world
        .design_form(json!({ "questions": [{ "key": "text", "label": "Age", "type": "number" }] }))
        .await;
    world.clock.advance(testkit::HOUR);

    let company = approve(&world, id, json!({})).await.unwrap();
    let stored = application_form::answers_of(&world.db, company.id).await.unwrap();
    let stored = json!(AnswerFields::from(stored));
    assert_eq!(
        stored["answers"],
        json!({
            "text": "Grocer", "long": "One\nTwo", "number": 1_250_000.5, "date": "1999-01-31",
            "url": "https://newco.example/shop", "one": "Café", "many": ["Web", "Post"],
            "resells": false, "terms": true,
        })
    );
    assert_eq!(stored["answer_labels"]["text"], "Trade");
    assert_eq!(
        stored["consents"],
        json!([{ "key": "terms", "text": TERMS, "given_at": given_at }])
    );
}

#[tokio::test]
async fn each_wrong_answer_is_named() {
    let world = reviewing(|_| {}).await;
    world.design_form(every_type()).await;
    let older = consent_version("An older text");
    for (key, typed, expected) in [
        ("text", " ", Problem::Missing),
        ("long", &"x".repeat(2001), Problem::TooLong { max: 2000 }),
        ("number", "many", Problem::MalformedNumber),
        ("date", "1/2/2030", Problem::MalformedDate),
        ("url", "javascript://example.com/%0aalert(1)", Problem::MalformedWebsite),
        ("one", "Bank", Problem::UnknownChoice),
        ("many", "Radio", Problem::UnknownChoice),
        ("terms", "false", Problem::ConsentMissing),
        ("terms", &older, Problem::ConsentReworded),
    ] {
        let refused = check(&world, answering(newco(), [(key, typed)])).await;
        assert_eq!(problem(&refused, &format!("answers.{key}")), expected, "{key}");
    }
}

#[tokio::test]
async fn a_question_counts_only_where_its_condition_holds() {
    let world = reviewing(|_| {}).await;
    let required = |key: &str, kind: &str, field: &str, equals: Value| json!({ "key": key, "label": key, "type": kind, "required": true, "show_if": { "field": field, "equals": equals } });
    let questions = [
        required("craft", "yes_no", "country", json!(["de", "AT"])),
        required("guild", "text", "craft", json!(true)),
    ];
    world.design_form(json!({ "questions": questions })).await;
    let german = || in_germany("Brot", "a@brot.example");
    assert_eq!(problem(&check(&world, german()).await, "answers.craft"), Problem::Missing);
    let refused = check(&world, answering(german(), [("craft", "true")])).await;
    assert_eq!(problem(&refused, "answers.guild"), Problem::Missing);
    check(&world, answering(german(), [("craft", "false")])).await.unwrap();

    // Hidden fields are still posted by a browser.
    let (id, _) =
        world.apply_and_confirm(&answering(newco(), [("craft", "true"), ("guild", "x")])).await;
    assert!(world.registration(id).await.application.answers.is_empty());
}

#[tokio::test]
async fn only_the_countries_and_terms_on_offer_are_taken() {
    let world = reviewing(|_| {}).await;
    world
        .design_form(
            json!({ "countries": ["DE"], "payment_terms_ids": ["net-7"], "tax_id": "required" }),
        )
        .await;
    let Err(Error::Invalid(errors)) = check(&world, newco()).await else { panic!("accepted") };
    let refused: Vec<&str> = errors.iter().map(|(name, _)| name).collect();
    assert_eq!(refused, ["payment_terms_id", "shipping_country_code", "tax_id"]);

    world.design_form(json!({ "payment_terms_ids": [] })).await;
    let (id, _) = world.apply_and_confirm(&newco().with("payment_terms_id", "net-90")).await;
    approve(&world, id, json!({})).await.unwrap();
    assert_eq!(world.location("Head office").await.payment_terms_id.unwrap(), "pay-at-checkout");
}

#[tokio::test]
async fn the_contact_can_take_the_name_from_the_address() {
    let world = reviewing(|_| {}).await;
    let unnamed = newco().with("first_name", "").with("last_name", "");
    assert_eq!(problem(&check(&world, unnamed.clone()).await, "first_name"), Problem::Missing);
    world.apply_and_confirm(&unnamed.with("name_same_as_shipping", "true")).await;
    assert_eq!(world.user(APPLICANT).await.display_name(), "Goods Inward");
}

#[tokio::test]
async fn a_double_click_with_a_consent_is_one_application() {
    let world = reviewing(|_| {}).await;
    world.design_form(every_type()).await;
    for _ in 0..2 {
        let application = answering(newco(), [("text", "Grocer"), ("terms", "true")]);
        applications::submit(&world.portal, &caller(), &application.parse()).await.unwrap();
        world.clock.advance(testkit::MINUTE / 60);
    }
    assert_eq!(
        (world.count(entity::registration::Entity).await, world.mails().await.len()),
        (1, 1)
    );
}

#[tokio::test]
async fn a_design_that_could_never_work_is_refused() {
    let world = reviewing(|_| {}).await;
    let admin = world.portal_admin().await;
    let first = json!({ "key": "kind", "label": "Kind", "type": "choice", "options": ["Shop"] });
    for (change, field, expected) in [
        (json!({ "key": "KIND" }), "key", Problem::Repeated),
        (json!({ "key": "a.b" }), "key", Problem::MalformedKey),
        (json!({ "type": "choices" }), "options", Problem::TooFewOptions),
        (json!({ "section": "nowhere" }), "section", Problem::UnknownChoice),
        (
            json!({ "show_if": { "field": "kind", "equals": "Bank" } }),
            "show_if",
            Problem::UnknownChoice,
        ),
        (
            json!({ "section": "company", "show_if": { "field": "kind", "equals": "Shop" } }),
            "show_if",
            Problem::NotEarlierQuestion,
        ),
    ] {
        let mut second = json!({ "key": "other", "label": "Other", "type": "text" });
        second.as_object_mut().unwrap().extend(change.as_object().unwrap().clone());
        let refused = form::replace(
            &world.portal,
            &admin,
            &from_json(&json!({ "questions": [first, second] })),
        )
        .await;
        assert_eq!(problem(&refused, &format!("questions.1.{field}")), expected, "{change}");
    }
}

#[tokio::test]
async fn editing_keeps_conditions_whole_and_never_reuses_a_key() {
    let world = reviewing(|_| {}).await;
    let (portal, admin) = (&world.portal, world.portal_admin().await);
    let add =
        async |question: Fields| form::save_question(portal, &admin, None, &question.parse()).await;
    let resells = || fields([("label", "Resells"), ("type", "yes_no")]);
    add(resells()).await.unwrap();
    let condition = [
        ("label", "Where?"),
        ("type", "text"),
        ("show_if.field", "resells"),
        ("show_if.equals", "yes"),
    ];
    add(fields(condition)).await.unwrap();
    assert_eq!(rule(&form::delete_question(portal, &admin, "resells").await), Rule::QuestionInUse);
    assert_eq!(
        rule(&form::move_question(portal, &admin, "where", Direction::Up).await),
        Rule::QuestionInUse
    );

    for key in ["where", "resells"] {
        form::delete_question(portal, &admin, key).await.unwrap();
    }
    add(resells()).await.unwrap();
    assert_eq!(form::get(portal).await.unwrap().questions[0].key, "resells_2");
}
