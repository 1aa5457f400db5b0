//! The operator's edited messages and mail templates.

use std::fs;

use accounts::login;
use domain::Language;
use i18n::Catalogue;
use platform::custom;
use testkit::{BOSS, Scratch, World, caller, fields};

fn load(file: &[u8]) -> Result<Catalogue, String> {
    let scratch = Scratch::sqlite();
    let folder = scratch.folder().join("locales/de");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("own.ftl"), file).unwrap();
    i18n::Catalogues::load(Some(scratch.folder()))
        .map(|all| all.of(Language::DE).clone())
        .map_err(|error| error.to_string())
}

#[test]
fn a_message_is_overridden_however_its_file_was_saved_and_the_rest_stay() {
    let windows = "\u{feff}# Eigene\r\nlogin-send = Schön, los\r\ngone-in-this-release = x\r\n";
    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [windows.as_bytes(), &utf16] {
        let text = load(file).unwrap();
        assert_eq!(
            [text.say("login-send"), text.say("footer-language")],
            ["Schön, los", "Sprache"]
        );
    }
}

#[test]
fn an_edited_subject_also_serves_the_mail_that_took_over_from_its_own() {
    let text = load(b"letter-email-change-subject = Umzug bei { $brand }").unwrap();
    let subject = text.say_with("letter-email-change-code-subject", [("brand", "Deli".into())]);
    assert_eq!(subject, "Umzug bei Deli");
}

#[test]
fn a_broken_message_is_refused_with_its_file_and_line() {
    for (second_line, reason) in [
        (&b"login-verify = { $oops\nlogin-restart = x"[..], ""),
        (b"login-verify = { $name }", "is given no `$name`"),
        (b"sms-login-code = Hello", "must show `$code`"),
        (b"login-verify = Sch\xf6n", "UTF-8"),
    ] {
        let error = load(&[b"login-send = Los\n", second_line].concat()).err().unwrap();
        assert!(error.contains("own.ftl, line 2: ") && error.contains(reason), "{error}");
    }
}

#[tokio::test]
async fn what_is_written_out_loads_as_it_is_and_is_never_overwritten() {
    let scratch = Scratch::sqlite();
    assert_eq!(custom::write_out(scratch.folder()).unwrap(), (132, 0));
    fs::write(scratch.folder().join("templates/mail.txt"), "Ours: {{ code }} {{ link }}").unwrap();
    assert_eq!(custom::write_out(scratch.folder()).unwrap(), (0, 132));

    let world = World::with(|config| config.custom_dir = Some(scratch.folder().to_owned())).await;
    world.populate().await;
    login::request_code(&world.portal, &caller(), None, &fields([("email", BOSS)]).parse())
        .await
        .unwrap();
    assert!(world.mail().await.text.starts_with("Ours: "));
}
