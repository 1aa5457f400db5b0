//! What people really type and paste, and what earlier releases stored of it.

use accounts::{
    access::{CompanyKey, Member},
    admin::manage,
    companies::{self, invitations, team},
    login,
};
use domain::{Fields, Language, Name, Problem, Validator, postal_address::Address};
use entity::{company, user};
use i18n::Catalogue;
use import::{self, Options};
use platform::Error;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};
use testkit::{PORTAL_ADMIN, World, application, caller, fields};

use crate::problem;

fn address_in(country: &str, city: &str, province: &str, postal_code: &str) -> Fields {
    fields([
        ("first_name", "Ana"),
        ("last_name", "Ruiz"),
        ("address_1", "1 Example Way"),
        ("city", city),
        ("country_code", country),
        ("province", province),
        ("postal_code", postal_code),
    ])
}

fn read(fields: &Fields) -> Result<Address, Error> {
    let mut reader = Validator::default();
    let address = Address::read(&mut reader, &fields.parse());
    Ok(reader.finish(address)?)
}

fn catalogue(language: Language) -> Catalogue {
    i18n::Catalogues::load(None).unwrap().of(language).clone()
}

#[test]
fn a_postal_code_across_a_state_line_is_asked_about_once() {
    let typed = address_in("US", "Fort Campbell", "TN", "42223");
    let question = |language| {
        read(&typed).unwrap_err().explain(&catalogue(language)).fields["postal_code"].clone()
    };
    assert_eq!(question(Language::EN), "42223 is usually in Kentucky. Keep Tennessee?");
    assert!(question(Language::JA).contains("テネシー州"));

    let answered = |answer: &str| read(&typed.clone().with("postal_code_confirmed", answer));
    for no in ["false", "0", "42602"] {
        assert!(matches!(
            problem(&answered(no), "postal_code"),
            Problem::PostalCodeUsuallyElsewhere { .. }
        ));
    }
    let address = answered("true").unwrap();
    assert_eq!(answered("42223").unwrap(), address);

    let mut form = Fields::default();
    address.write("", &mut form);
    assert_eq!(read(&form).unwrap(), address);
    assert!(read(&form.with("postal_code", "90210")).is_err());
}

#[test]
fn a_postal_code_of_no_province_cannot_be_confirmed() {
    let typed = address_in("US", "Austin", "TX", "00001").with("postal_code_confirmed", "true");
    assert_eq!(
        problem(&read(&typed), "postal_code"),
        Problem::PostalCodeOutsideProvince { country: "US", province: "TX" }
    );
}

#[test]
fn only_a_city_state_needs_no_city() {
    for (country, postal_code, city) in [
        ("SG", "018956", "Singapore"),
        ("VA", "", "Vatican City"),
        ("MC", "98000", "Monaco"),
        ("GI", "", "Gibraltar"),
    ] {
        assert_eq!(read(&address_in(country, "", "", postal_code)).unwrap().city.as_str(), city);
    }
    assert_eq!(
        read(&address_in("MC", "Monte-Carlo", "", "98000")).unwrap().city.as_str(),
        "Monte-Carlo"
    );
    assert_eq!(problem(&read(&address_in("DE", "", "", "10115")), "city"), Problem::Missing);
}

#[test]
fn an_address_is_shown_in_its_country_s_order_and_the_reader_s_language() {
    for (language, typed, lines) in [
        (
            Language::EN,
            address_in("DE", "Berlin", "", "10115"),
            "Ana Ruiz|1 Example Way|10115 Berlin|Germany",
        ),
        (
            Language::EN,
            address_in("GB", "London", "", "N1 9GU"),
            "Ana Ruiz|1 Example Way|London|N1 9GU|United Kingdom",
        ),
        (
            Language::DE,
            address_in("US", "Fresno", "CA", "93650"),
            "Ana Ruiz|1 Example Way|Fresno, Kalifornien 93650|Vereinigte Staaten",
        ),
        (
            Language::JA,
            address_in("JP", "千代田区", "13", "1000001"),
            "日本 〒100-0001|東京都 千代田区|1 Example Way|Ruiz Ana",
        ),
    ] {
        assert_eq!(catalogue(language).address_lines(&read(&typed).unwrap()).join("|"), lines);
    }
}

#[test]
fn every_province_is_listed_in_each_language_under_a_name_of_its_own() {
    for text in [Language::DE, Language::FR, Language::JA, Language::FA].map(catalogue) {
        for country in domain::address::Country::all() {
            let listed = text.provinces(country);
            assert_eq!(listed.len(), country.provinces().len());
            for (code, name) in listed {
                assert!(country.provinces().iter().any(|it| it.code() == code));
                let found = country.province(name).ok().flatten();
                assert!(found.is_none_or(|it| it.code() == code), "{name}");
            }
        }
    }
    let first = |language, country| {
        catalogue(language).provinces(domain::address::Country::find(country).unwrap())[0].1
    };
    assert_eq!(
        [first(Language::JA, "JP"), first(Language::JA, "US")],
        ["北海道", "アーカンソー州"]
    );
}

#[tokio::test]
async fn a_one_word_name_may_stand_in_either_field() {
    let world = World::new().await;
    for (email, first, last) in [("a@example.com", "Wulan", ""), ("b@example.com", "", "Wulan")] {
        let typed = application(email, email).with("first_name", first).with("last_name", last);
        world.apply(&typed.with("shipping_last_name", " ")).await;
        let user = world.user(email).await;
        assert_eq!((user.display_name().as_str(), user.last_name), ("Wulan", None));
    }
    let nameless = application("C", "c@example.com").with("first_name", "").with("last_name", "");
    let refused = applications::submit(&world.portal, &caller(), &nameless.parse()).await;
    assert_eq!(problem(&refused, "first_name"), Problem::Missing);
}

async fn import(world: &World, rows: &str) -> import::Report {
    let options = Options { verified: true, create_companies: true, ..Options::default() };
    let file = format!("email,first_name,last_name,company,location,mobile_number\n{rows}");
    import::run(&world.portal, file.into(), &options).await.unwrap()
}

async fn addressed(world: &World, typed: &str) -> String {
    let typed = fields([("email", typed)]);
    let requested =
        login::request_code(&world.portal, &caller(), None, &typed.parse()).await.unwrap();
    requested.address.to_string()
}

#[tokio::test]
async fn a_typographic_address_leads_to_the_ascii_one_unless_it_is_stored() {
    let world = World::new().await;
    world.company("Acme", "o'hara@example.com").await;
    assert_eq!(addressed(&world, "Sean <o’hara@example.com>").await, "o'hara@example.com");
    let proof = fields([("email", "ｏ’hara@example.com"), ("code", &world.mail().await.code())]);
    login::verify_code(&world.portal, &caller(), login::SessionKind::ApiToken, &proof.parse())
        .await
        .unwrap();

    import(&world, "old@example.com,,,Other").await;
    let as_released =
        "UPDATE users SET email = 'o’hara@example.com' WHERE email = 'old@example.com'";
    world.db.execute_unprepared(as_released).await.unwrap();
    assert_eq!(addressed(&world, "O’Hara@example.com").await, "o’hara@example.com");
    let again = import(&world, "o’hara@example.com,,,Other").await;
    assert_eq!((again.counts.new_users, again.counts.new_memberships), (0, 0));
}

#[tokio::test]
async fn no_form_makes_a_second_account_for_a_stored_typographic_address() {
    let (world, typed) = (World::with_companies().await, "o’hara@example.com");
    world.members("old@example.com,Other,company_admin,Depot").await;
    let as_released = format!("UPDATE users SET email = '{typed}' WHERE email = 'old@example.com'");
    world.db.execute_unprepared(&as_released).await.unwrap();
    let (portal, users) = (&world.portal, world.count(user::Entity).await);
    let (admin, overseer) = (world.portal_admin().await, world.in_acme(PORTAL_ADMIN).await);
    let offer = world.assignment("buyer", &["North"]).await.with("email", typed);

    let created =
        manage::create(portal, &admin, &offer.clone().with("type", "company").parse()).await;
    assert_eq!(problem(&created, "email"), Problem::EmailTaken);
    invitations::invite(portal, &overseer, &offer.parse()).await.unwrap();
    assert_eq!(
        invitations::page(portal, &overseer, "", 1).await.unwrap().rows[0].email.as_str(),
        typed
    );
    team::add(portal, &overseer, &offer.parse()).await.unwrap();
    let applied =
        applications::submit(portal, &caller(), &application("Deli", typed).parse()).await;
    assert_eq!(problem(&applied, "email"), Problem::EmailTaken);
    assert_eq!(world.count(user::Entity).await, users);
}

#[tokio::test]
async fn an_import_reads_cells_as_the_forms_do() {
    let world = World::new().await;
    let report = import(
        &world,
        "Kate <kate.o’dea@example.com>,Kate,O’Dea,Dara's Deli,Nord-Süd,+1 608 555 0142 x11\n\
         kate.o'dea@example.com;,Kate,O'Dea,Dara’s Deli,Nord – Süd,\n\
         mailto:wulan@example.com,Wulan,,DARA´S DELI,,+52 1 55 1234 5678",
    )
    .await;
    assert_eq!(
        (report.counts.new_users, report.counts.new_companies, report.counts.new_locations),
        (2, 1, 1),
        "{report:?}"
    );
    assert_eq!(world.user("kate.o'dea@example.com").await.mobile(), Some("+16085550142"));
    assert_eq!(world.count(user::Entity).await, 2);
}

async fn register(world: &World, name: &str) -> Result<domain::Email, Error> {
    applications::submit(&world.portal, &caller(), &application(name, "new@example.com").parse())
        .await
}

async fn rename(world: &World, owner: &str, slug: &str, name: &str) -> Result<(), Error> {
    let member =
        Member::check(&world.portal, world.identity(owner).await, CompanyKey::Slug(slug)).await?;
    companies::rename(&world.portal, &member, &fields([("company_name", name)]).parse()).await
}

#[tokio::test]
async fn a_look_alike_of_a_company_s_name_is_taken() {
    let world = World::new().await;
    world.company("شرکت پخش کیمیا", "a@example.com").await;
    let slug = world.company("Dara's Deli", "b@example.com").await;
    for name in ["شركت پخش كيميا", "Dara’s Deli"] {
        assert_eq!(
            problem(&register(&world, name).await, "company_name"),
            Problem::CompanyNameTaken
        );
    }
    rename(&world, "b@example.com", &slug, "Dara’s Deli").await.unwrap();
}

#[tokio::test]
async fn twins_from_an_earlier_release_stay_and_no_third_joins_them() {
    let world = World::new().await;
    import(&world, "a@example.com,,,Dara's Deli\nb@example.com,,,Twin").await;
    let as_released =
        "UPDATE companies SET name = 'Dara’s Deli', name_key = 'dara’s deli' WHERE slug = 'twin';
        DROP INDEX companies_by_look_alike_key;
        ALTER TABLE companies DROP COLUMN look_alike_key;
        DELETE FROM seaql_migrations WHERE version = 'm0011_look_alike_names'";
    world.db.execute_unprepared(as_released).await.unwrap();
    let world = world.restarted(|_| {}).await;

    let twins =
        company::Column::LookAlikeKey.eq(Name::parse("Dara's Deli").unwrap().look_alike_key());
    assert_eq!(company::Entity::find().filter(twins).all(&world.db).await.unwrap().len(), 2);
    let again = import(&world, "a@example.com,,,Dara's Deli\nb@example.com,,,Dara’s Deli").await;
    assert!(again.is_clean() && again.counts.new_memberships == 0, "{again:?}");
    let third = import(&world, "c@example.com,,,Dara´s Deli").await;
    assert!(third.faults[0].cause.starts_with("Several companies"));

    rename(&world, "b@example.com", "twin", "DARA’S DELI").await.unwrap();
    let refused = rename(&world, "b@example.com", "twin", "Dara´s Deli").await;
    assert_eq!(problem(&refused, "company_name"), Problem::CompanyNameTaken);
    rename(&world, "a@example.com", "daras-deli", "Dara's Bakery").await.unwrap();
    assert_eq!(
        problem(&register(&world, "Dara's Deli").await, "company_name"),
        Problem::CompanyNameTaken
    );
}
