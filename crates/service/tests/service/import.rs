use accounts::profile::email_proof;
use entity::{company, event, membership, user};
use import::{
    self, Options, Report,
    upload::{self, Stage},
};
use platform::{Rule, secrets::Token};
use sea_orm::EntityTrait;
use testkit::{PORTAL_ADMIN, World, application, caller};

use crate::rule;

const CLEAN: &str = "email,first_name,last_name,company,role,location,mobile_number
jose@example.com,José,Müller,\"Café, Sœurs & Co\",company_admin,Dépôt,'+447400123456
kim@example.com,Kim,O’Neil,\"Café, Sœurs & Co\",buyer,Dépôt,
";

fn everything() -> Options {
    Options { verified: true, create_companies: true, ..Options::default() }
}

async fn run(world: &World, file: impl Into<Vec<u8>>, options: &Options) -> Report {
    import::run(&world.portal, file.into(), options).await.unwrap()
}

async fn exported(world: &World) -> String {
    let mut csv = Vec::new();
    import::export::users(&world.portal, &mut csv).await.unwrap();
    String::from_utf8(csv).unwrap()
}

fn faults(report: &Report) -> Vec<(u64, &str)> {
    report.faults.iter().map(|fault| (fault.line.unwrap_or(0), fault.cause.as_str())).collect()
}

fn workbook() -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "Company").unwrap();
    let hidden = workbook.add_worksheet().set_hidden(true);
    hidden
        .write_row_matrix(
            0,
            0,
            [["email", "first_name", "last_name", "company"], ["old@example.com", "", "", "Old"]],
        )
        .unwrap();
    let sheet = workbook.add_worksheet();
    sheet.write(0, 1, "Company").unwrap();
    sheet
        .write_row(2, 1, ["E-mail", "First name", "Surname", "Company", "Role", "Site", "Mobile"])
        .unwrap();
    sheet
        .write_row(
            3,
            1,
            ["jose@example.com", "José", "Müller", "Café, Sœurs & Co", "Company admin", "Dépôt"],
        )
        .unwrap();
    sheet.write(3, 7, 447_400_123_456_f64).unwrap();
    sheet
        .write_row(5, 1, ["kim@example.com", "Kim", "O’Neil", "Café, Sœurs & Co", "Buyer", "Dépôt"])
        .unwrap();
    workbook.save_to_buffer().unwrap()
}

#[tokio::test]
async fn files_as_people_save_them_give_the_same_result() {
    let untidy = "Customers, December\r\n\r\n Last Name ; E-MAIL ADDRESS;Given name;Notes;Company Name;ROLE (optional);Location;Phone\r\n;;;\r\n\
        Müller; Jose@Example.COM ;José;\"a;\r\nb\";Café, Sœurs & Co;Company Admin;Dépôt;+44 7400 123456\r\n\r\n\
        O’Neil;KIM@example.com;Kim;;  CAFÉ,  SŒURS & CO ;;dépôt\r\n";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    for (name, file) in [
        ("clean", CLEAN.into()),
        ("marked", format!("\u{feff}{CLEAN}").into()),
        ("old Mac", CLEAN.replace('\n', "\r").into()),
        ("untidy", untidy.into()),
        ("sep=", format!("sep=;\n{untidy}").into()),
        ("Windows-1252", encoding_rs::WINDOWS_1252.encode(untidy).0.into_owned()),
        (
            "UTF-16 with tabs",
            utf16(&format!("\u{feff}{}", untidy.replace(';', "\t")), u16::to_le_bytes),
        ),
        ("unmarked UTF-16", utf16(CLEAN, u16::to_be_bytes)),
        ("xlsx", workbook()),
    ] {
        let world = World::new().await;
        assert_eq!(faults(&run(&world, file, &everything()).await), [], "{name}");
        assert_eq!(exported(&world).await, CLEAN, "{name}");
        assert!(world.mails().await.is_empty());
    }
}

#[tokio::test]
async fn importing_twice_changes_nothing() {
    let (world, options) = (World::new().await, Options { verified: false, ..everything() });
    assert_eq!(run(&world, CLEAN, &options).await.counts.new_users, 2);
    let mails = world.mails().await;
    let events = world.count(event::Entity).await;

    let again = run(&world, CLEAN, &options).await;
    assert!(
        again
            .figures(import::Subject::Users)
            .into_iter()
            .all(|(name, count)| name == "rows" || count == 0),
        "{again:?}"
    );
    assert_eq!(
        (mails.len(), world.mails().await.len(), world.count(event::Entity).await),
        (2, 0, events)
    );
    let verified =
        email_proof::confirm(&world.portal, &caller(), &Token::presented(&mails[0].token()), None)
            .await
            .unwrap();
    assert!(verified.user.is_able());
}

#[tokio::test]
async fn without_roles_a_new_company_s_first_row_is_its_admin() {
    let world = World::new().await;
    run(&world, "email,first_name,last_name,company\nb@x.example,B,B,One\na@x.example,A,A,One\na@x.example,A,A,Two", &everything()).await;
    run(&world, "email,first_name,last_name,company\nc@x.example,=C,C,one", &everything()).await;
    assert_eq!(
        exported(&world).await.lines().skip(1).collect::<Vec<_>>(),
        [
            "a@x.example,A,A,One,buyer,One,",
            "a@x.example,A,A,Two,company_admin,Two,",
            "b@x.example,B,B,One,company_admin,One,",
            "c@x.example,'=C,C,One,buyer,One,",
        ]
    );
}

#[tokio::test]
async fn a_named_admin_is_the_only_admin_and_the_main_contact_wherever_their_row_stands() {
    let world = World::new().await;
    let file = "email,first_name,last_name,company,role\n\
                a@x.example,,,One,\nb@x.example,,,ONE,company_admin";
    run(&world, file, &everything()).await;
    assert_eq!(
        exported(&world).await.lines().skip(1).collect::<Vec<_>>(),
        ["a@x.example,,,One,buyer,One,", "b@x.example,,,One,company_admin,One,"]
    );
    let members = membership::Entity::find().all(&world.db).await.unwrap().into_iter();
    let contacts: Vec<_> = members.filter(|it| it.is_main_contact).map(|it| it.user_id).collect();
    assert_eq!(contacts, [world.user("b@x.example").await.id]);
}

#[tokio::test]
async fn names_that_look_like_a_damaged_cell_survive_export_and_import() {
    let file = "email,first_name,last_name,company,role,location,mobile_number\n\
                a@x.example,\"'\"\"Big\",'#N/A,#1 Tools,company_admin,\"\"\"Old\"\" Mill\",\n";
    let world = World::new().await;
    assert_eq!(faults(&run(&world, file, &everything()).await), []);
    let user = world.user("a@x.example").await;
    let names = [user.first_name, user.last_name].map(|name| name.unwrap().to_string());
    assert_eq!(names, ["\"Big", "#N/A"]);
    assert_eq!(exported(&world).await, file);
}

#[tokio::test]
async fn every_bad_row_is_named_by_line_and_nothing_is_imported() {
    let world = World::with_companies().await;
    let users = world.count(user::Entity).await;
    let file = format!(
        "Title\n\nemail,first_name,last_name,company,role\ngood@x.example,\"Two\nlines\",A,Acme,buyer\n\n\nnot-an-address,A,A,Acme\n\
         b@x.example,A,A,Nowhere\nc@x.example,A,A,Acme,boss\n{PORTAL_ADMIN},A,A,Acme\nd@x.example,A,A,\ne@x.example,A,A,Acme, Inc,buyer\n\
         good@x.example,,,Acme,admin\nb@x.example,Other,Name,Acme\nf@x.example,A,A,#N/A\ng@x.example,A,A, \"Acme, admin"
    );
    let report = run(&world, file, &Options::default()).await;
    let expected = [
        (8, "“not-an-address”"),
        (9, "no company “Nowhere”"),
        (10, "“boss”"),
        (11, "portal admin"),
        (12, "Company is required"),
        (13, "more cells"),
        (14, "Line 4 gives this person another role"),
        (15, "Line 9 gives this address to someone with another name"),
        (16, "formula's error"),
        (17, "do not match up"),
    ];
    assert_eq!(report.faults.len(), expected.len());
    for ((line, cause), (expected_line, part)) in faults(&report).into_iter().zip(expected) {
        assert!(line == expected_line && cause.contains(part), "line {line}: {cause}");
    }
    assert_eq!(world.count(user::Entity).await, users);
}

#[tokio::test]
async fn a_file_that_cannot_be_read_says_why() {
    let world = World::new().await;
    for (file, part) in [
        (&b""[..], "No header row"),
        (b"email,name\na@x.example,A", "lacks: company."),
        (b"email,first_name,last_name,company,Email\n", "email twice"),
        (b"PK\x03\x04 cut short", "not a readable workbook"),
        (b"email,first_name,last_name,company,notes\na@x.example,A,A,One,\"5 inch\nb@x.example,B,B,One", "opens in line 2"),
        (b"\xd0\xcf\x11\xe0", "old or password-protected"),
        (
            b"email,first_name,last_name,company\na@x.example,Jos\xc3\xa9,M\xfcller,One",
            "mixes encodings",
        ),
    ] {
        let report = run(&world, file, &everything()).await;
        assert!(report.faults[0].cause.contains(part), "{report:?}");
    }
}

#[tokio::test]
async fn nobody_is_put_in_a_self_registered_company_unconfirmed() {
    let world = World::new().await;
    world.company("Big Customer", "squatter@example.com").await;
    let file = "email,first_name,last_name,company\nreal@big.example,A,A,BIG CUSTOMER";
    let refused = run(&world, file, &everything()).await;
    assert_eq!(
        (refused.is_clean(), refused.unconfirmed[0].line, world.count(user::Entity).await),
        (false, 2, 1)
    );

    assert_eq!(
        run(
            &world,
            file,
            &Options { confirmed_companies: vec!["big customer".into()], ..everything() }
        )
        .await
        .counts
        .new_memberships,
        1
    );
    assert!(run(&world, file, &everything()).await.is_clean());
}

#[tokio::test]
async fn an_import_overrides_a_stranger_s_registration_but_not_a_user_s_own_details() {
    let world = World::new().await;
    world.apply(&application("Trap", "jose@example.com").with("first_name", "Planted")).await;
    world.company("Own", "kim@example.com").await;
    run(&world, CLEAN, &everything()).await;
    assert_eq!(world.user("jose@example.com").await.display_name(), "José Müller");
    assert_eq!(world.user("kim@example.com").await.display_name(), "Main Contact");
}

#[tokio::test]
async fn an_upload_is_previewed_and_runs_only_when_confirmed() {
    let world = World::with_companies().await;
    world.company("Café, Sœurs & Co", "owner@example.com").await;
    let (admin, users) = (world.portal_admin().await, world.count(user::Entity).await);
    let id = upload::store(&world.portal, &admin, "users.csv", CLEAN.into(), &everything())
        .await
        .unwrap();
    let Stage::Preview(preview) = upload::find(&world.portal, &admin, id).await.unwrap().stage
    else {
        panic!("no preview")
    };
    assert_eq!((preview.counts.new_users, world.count(user::Entity).await), (2, users));
    assert_eq!(
        rule(&upload::confirm(&world.portal, &admin, id, &upload::Confirmation::default()).await),
        Rule::UnconfirmedCompany
    );

    upload::confirm(
        &world.portal,
        &admin,
        id,
        &upload::Confirmation {
            vouched_for: vec![&preview.unconfirmed[0].slug],
            ..Default::default()
        },
    )
    .await
    .unwrap();
    world.settle().await;
    assert!(
        matches!(upload::find(&world.portal, &admin, id).await.unwrap().stage, Stage::Ended(report) if report.is_clean())
    );
    assert_eq!(
        (world.count(user::Entity).await, world.count(company::Entity).await),
        (users + 2, 3)
    );
}

#[tokio::test]
async fn a_stated_role_holds_for_all_of_a_person_s_rows_and_never_widens_a_kept_one() {
    let world = World::with_companies().await;
    let file = format!(
        "email,first_name,last_name,company,role,location,Notes\nnew@x.example,,,Acme,,North\nnew@x.example,,,Acme,admin,South\n{},,,Acme,buyer,South",
        testkit::MANAGER
    );
    let report = run(&world, file, &everything()).await;
    assert_eq!(
        (report.roles_kept, report.notes),
        (1, vec!["These columns are not read: Notes.".to_owned()])
    );
    assert!(world.in_acme("new@x.example").await.runs_company());
    assert!(
        !world.in_acme(testkit::MANAGER).await.manages_location(world.location_id("South").await)
    );
}
