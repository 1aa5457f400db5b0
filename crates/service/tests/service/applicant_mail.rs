//! What the mails to an applicant say, and when one is sent.

use accounts::login::recovery;
use domain::{Language, Problem};
use entity::user;
use testkit::{World, application, caller, fields, without_send_limits};

use crate::problem;

const APPLICANT: &str = "applicant@example.com";

#[tokio::test]
async fn each_names_its_company_in_its_own_language_and_makes_no_link_of_it() {
    let world = World::with(without_send_limits).await;
    let long = format!("Win at https://spam.example/now {}", "x".repeat(40));
    for (language, name, expected) in [
        (Language::EN, "Acme Ltd. & Co", "entered as “Acme Ltd. & Co”"),
        (Language::DE, "Zweite GmbH", "wurde „Zweite GmbH“ eingegeben"),
        (
            Language::EN,
            &long,
            "“Win at https:\u{200b}//spam.\u{200b}example/now xxxxxxxxxxxxxxxxxxxxxxxxxxxx…”",
        ),
    ] {
        let portal = world.portal.speaking(Some(language));
        applications::submit(&portal, &caller(), &application(name, APPLICANT).parse())
            .await
            .unwrap();
        let text = world.mail().await.text;
        assert!(text.contains(expected), "{text}");
    }
}

#[tokio::test]
async fn the_same_form_is_mailed_again_at_once_if_its_mail_bounced() {
    let world = World::new().await;
    let form = application("Acme", APPLICANT);
    world.smtp.refuse_with(Some("550 5.1.1 no such user"));
    applications::submit(&world.portal, &caller(), &form.parse()).await.unwrap();
    world.settle().await;
    world.smtp.refuse_with(None);
    for expected in [1, 0] {
        applications::submit(&world.portal, &caller(), &form.parse()).await.unwrap();
        assert_eq!(world.mails().await.len(), expected);
    }
}

#[tokio::test]
async fn a_disabled_applicant_is_told_by_the_form_or_where_accounts_are_hidden_by_mail() {
    for hide_accounts in [false, true] {
        let world = World::with(|config| config.hide_accounts = hide_accounts).await;
        world.apply(&application("Acme", APPLICANT)).await;
        world.set_now(APPLICANT, user::Column::DisabledAt).await;
        let again = applications::submit(
            &world.portal,
            &caller(),
            &application("Other", APPLICANT).parse(),
        )
        .await;
        if hide_accounts {
            again.unwrap();
            assert!(world.mail().await.text.contains("whose account we have closed"));
        } else {
            assert_eq!(problem(&again, "email"), Problem::EmailTaken);
        }
    }
}

#[tokio::test]
async fn a_reset_before_verification_gets_an_explanation_and_no_code() {
    let world = World::new().await;
    world.apply(&application("Acme", APPLICANT)).await;
    recovery::request(&world.portal, &caller(), &fields([("email", APPLICANT)]).parse())
        .await
        .unwrap();
    let text = world.mail().await.text;
    assert!(text.contains("until this address is verified"), "{text}");
    assert!(!text.split_whitespace().any(|word| word.len() == 6 && word.parse::<u32>().is_ok()));
}
