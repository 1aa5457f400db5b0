use std::{collections::BTreeMap, time::Duration};

use accounts::{admin::manage, login};
use domain::{Language, Timestamp, address::Country};
use i18n::{Catalogue, built_in_files, outline};
use testkit::{BOSS, World, caller, fields};

fn catalogue(language: Language) -> Catalogue {
    i18n::Catalogues::load(None).unwrap().of(language).clone()
}

#[test]
fn every_language_has_every_message_with_the_same_variables() {
    let messages = |language| -> BTreeMap<_, _> {
        let all = built_in_files(language).iter().flat_map(|(_, source)| outline(source));
        all.map(|message| (message.id, message.variables)).collect()
    };
    let english = messages(Language::EN);
    assert!(english["sms-login-code"].contains("code"));
    for language in i18n::BUILT_IN {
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
        ("de-CH,de;q=0.9,en;q=0.8", Some(Language::DE)),
        ("nl-NL, en;q=0.3, JA;q=0.7", Some(Language::JA)),
        ("fr-CA", Some(Language::FR)),
        ("fa-IR", Some(Language::FA)),
        ("de;q=0, nl", None),
        ("*", None),
        (";;q=NaN,", None),
    ] {
        assert_eq!(i18n::Catalogues::load(None).unwrap().preferred(header), language, "{header}");
    }
}

#[test]
fn dates_plurals_and_countries_are_each_language_s_own() {
    // 21 March 2026, which is Nowruz.
    let day = Timestamp::start_of_day(20_533);
    for (language, date, seconds, japan) in [
        (Language::EN, "21 Mar 2026", ["1 second", "2 seconds"], "Japan"),
        (Language::DE, "21. März 2026", ["1 Sekunde", "2 Sekunden"], "Japan"),
        (Language::FR, "21 mars 2026", ["1 seconde", "2 secondes"], "Japon"),
        (Language::JA, "2026年3月21日", ["1秒", "2秒"], "日本"),
        (Language::FA, "۱ فروردین ۱۴۰۵", ["۱ ثانیه", "۲ ثانیه"], "ژاپن"),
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
    login::request_code(&in_language(Language::FA), &caller(), None, &address.parse())
        .await
        .unwrap();
    let mail = world.mail().await;
    assert!(mail.html.contains(r#"lang="fa" dir="rtl""#));
    let proof = address.clone().with("code", mail.code());
    login::verify_code(
        &in_language(Language::DE),
        &caller(),
        login::SessionKind::ApiToken,
        &proof.parse(),
    )
    .await
    .unwrap();

    manage::rescue(&in_language(Language::EN), &address.parse()).await.unwrap();
    assert!(world.mail().await.html.contains(r#"lang="de""#));
    accounts::profile::pick_language(&world.portal, &world.identity(BOSS).await, Language::JA)
        .await
        .unwrap();
    login::request_code(&in_language(Language::FA), &caller(), None, &address.parse())
        .await
        .unwrap();
    assert!(world.mail().await.html.contains(r#"lang="ja""#));
}

#[tokio::test]
async fn a_folder_of_messages_adds_a_language_with_english_for_what_it_lacks() {
    let scratch = testkit::Scratch::sqlite();
    for (tag, messages) in [
        (
            "nl",
            "language-name = Nederlands\nnav-team = Ploeg\nnumber-group-separator = { \".\" }\n",
        ),
        ("he", "nav-team = צוות\n"),
    ] {
        let folder = scratch.folder().join("locales").join(tag);
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join("own.ftl"), messages).unwrap();
    }
    let all = i18n::Catalogues::load(Some(scratch.folder())).unwrap();
    let dutch = all.of(all.preferred("nl-BE, en;q=0.5").unwrap());
    assert_eq!(
        [dutch.own_name(), dutch.say("nav-team"), dutch.say("nav-users")],
        ["Nederlands", "Ploeg", "Users"]
    );
    assert_eq!(dutch.number(1234), "1.234");
    let hebrew = all.of(all.find("he").unwrap());
    assert_eq!(
        (hebrew.own_name().as_str(), hebrew.direction(), dutch.direction()),
        ("he", "rtl", "ltr")
    );

    // Someone who picked it is still served once the folder is gone.
    let world = World::with_companies().await;
    accounts::profile::pick_language(&world.portal, &world.identity(BOSS).await, dutch.language())
        .await
        .unwrap();
    login::request_code(&world.portal, &caller(), None, &fields([("email", BOSS)]).parse())
        .await
        .unwrap();
    assert!(world.mail().await.html.contains(r#"lang="en""#));
}

#[test]
fn numbers_and_times_follow_the_language_and_the_time_zone() {
    let all = i18n::Catalogues::load(None).unwrap();
    let numbers = i18n::BUILT_IN.map(|language| all.of(language).number(1_234_567));
    assert_eq!(
        numbers,
        ["1,234,567", "1.234.567", "1\u{202f}234\u{202f}567", "1,234,567", "۱٬۲۳۴٬۵۶۷"]
    );
    let (text, midnight) = (all.of(Language::EN), Timestamp::start_of_day(20_533));
    assert_eq!(text.time(midnight), "00:00:00 UTC");
    all.set_time_zone(&"America/New_York".parse().unwrap());
    assert_eq!([text.date(midnight), text.time(midnight)], ["20 Mar 2026", "20:00:00 EDT"]);
}

#[test]
fn a_variant_for_an_exact_number_is_chosen_whatever_the_argument_is_called() {
    let all = i18n::Catalogues::load(None).unwrap();
    let said = all
        .of(Language::EN)
        .say_with("import-refused", [("count", 1.into()), ("unlisted", 0.into())]);
    assert_eq!(said, "Nothing was imported: 1 problem needs mending.");
}
