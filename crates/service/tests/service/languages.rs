use std::{collections::BTreeMap, time::Duration};

use accounts::{admin::manage, login};
use domain::{Language, Timestamp, address::Country};
use i18n::{Catalogue, built_in_files, outline, preferred_language};
use strum::IntoEnumIterator;
use testkit::{BOSS, World, caller, fields};

fn catalogue(language: Language) -> Catalogue {
    Catalogue::load(language, None).unwrap()
}

#[test]
fn every_language_has_every_message_with_the_same_variables() {
    let messages = |language| -> BTreeMap<_, _> {
        let all = built_in_files(language).into_iter().flat_map(|(_, source)| outline(source));
        all.map(|message| (message.id, message.variables)).collect()
    };
    let english = messages(Language::En);
    assert!(english["sms-login-code"].contains("code"));
    for language in Language::iter() {
        let own = messages(language);
        let differs = |id: &&&str| own.get(**id) != english.get(**id);
        assert_eq!(
            english.keys().chain(own.keys()).filter(differs).collect::<Vec<_>>(),
            [&""; 0],
            "{language}"
        );
    }
}

#[test]
fn the_browser_s_best_liked_language_of_ours_is_chosen() {
    for (header, language) in [
        ("de-CH,de;q=0.9,en;q=0.8", Some(Language::De)),
        ("fr-FR, en;q=0.3, JA;q=0.7", Some(Language::Ja)),
        ("fa-IR", Some(Language::Fa)),
        ("de;q=0, fr", None),
        ("*", None),
        (";;q=NaN,", None),
    ] {
        assert_eq!(preferred_language(header), language, "{header}");
    }
}

#[test]
fn dates_plurals_and_countries_are_each_language_s_own() {
    // 21 March 2026, which is Nowruz.
    let day = Timestamp::start_of_day(20_533);
    for (language, date, seconds, japan) in [
        (Language::En, "21 Mar 2026", ["1 second", "2 seconds"], "Japan"),
        (Language::De, "21. März 2026", ["1 Sekunde", "2 Sekunden"], "Japan"),
        (Language::Ja, "2026年3月21日", ["1秒", "2秒"], "日本"),
        (Language::Fa, "۱ فروردین ۱۴۰۵", ["۱ ثانیه", "۲ ثانیه"], "ژاپن"),
    ] {
        let text = catalogue(language);
        let unmarked = |said: String| said.replace(['\u{200f}', '\u{2068}', '\u{2069}'], "");
        assert_eq!(unmarked(text.date(day)), date);
        assert_eq!([1, 2].map(|it| unmarked(text.duration(Duration::from_secs(it)))), seconds);
        assert_eq!(text.country(Country::find("JP").unwrap()), japan);
        assert_eq!(text.countries().len(), Country::all().len());
        assert!(text.countries().iter().all(|(code, name)| code != name), "{language}");
    }
}

#[tokio::test]
async fn mail_is_in_the_reader_s_language_whoever_causes_it() {
    let world = World::with_companies().await;
    let in_language = |language| world.portal.speaking(Some(language));
    let address = fields([("email", BOSS)]);
    login::request_code(&in_language(Language::Fa), &caller(), None, &address.parse())
        .await
        .unwrap();
    let mail = world.mail().await;
    assert!(mail.html.contains(r#"lang="fa" dir="rtl""#));
    let proof = address.clone().with("code", mail.code());
    login::verify_code(
        &in_language(Language::De),
        &caller(),
        login::SessionKind::ApiToken,
        &proof.parse(),
    )
    .await
    .unwrap();

    manage::rescue(&in_language(Language::En), &address.parse()).await.unwrap();
    assert!(world.mail().await.html.contains(r#"lang="de""#));
    accounts::profile::pick_language(&world.portal, &world.identity(BOSS).await, Language::Ja)
        .await
        .unwrap();
    login::request_code(&in_language(Language::Fa), &caller(), None, &address.parse())
        .await
        .unwrap();
    assert!(world.mail().await.html.contains(r#"lang="ja""#));
}
