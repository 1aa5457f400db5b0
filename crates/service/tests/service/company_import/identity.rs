//! Which rows are one company, and which stored company that is.

use import::{Counts, Doubt, Options};
use testkit::World;

use super::{answering, asked, faults, import, import_with, notes, stored, try_import, updating};

const HEADER: &str = "account number,company,street,city,state,zip,email\n";
const BOSTON: &str = "4 Mill Lane,Boston,MA,02108";
const AUSTIN: &str = "9 Dock St,Austin,TX,78701";

#[tokio::test]
async fn firms_that_share_a_name_stay_apart_however_often_they_are_imported() {
    let world = World::new().await;
    let file = format!(
        "{HEADER}1,Corner Cafe,{BOSTON},a@x.example\n2,CORNER CAFE,{AUSTIN},b@x.example\n\
         3,Corner Cafe,1 Elm St,Austin,TX,78702,c@x.example\n4,Corner Cafe,,,,,d@x.example\n1,,,,,,e@x.example"
    );
    assert_eq!(notes(&import(&world, &file).await).len(), 3);
    let expected = [
        "1|Corner Cafe|a@x.example",
        "1|Corner Cafe|e@x.example",
        "2|CORNER CAFE (Austin)|b@x.example",
        "3|Corner Cafe (3)|c@x.example",
        "4|Corner Cafe (4)|d@x.example",
    ];
    assert_eq!(stored(&world, "account_number company email").await, expected);
    assert_eq!(import_with(&world, &file, &updating()).await.counts, Counts::default());

    import(&world, &format!("{HEADER}5,Corner Cafe,1 Pine St,Seattle,WA,98101,")).await;
    assert_eq!(stored(&world, "company").await[4], "Corner Cafe (Seattle)");
}

#[tokio::test]
async fn one_name_at_two_addresses_without_numbers_is_asked() {
    let file = format!(
        "{HEADER},Cafe,{BOSTON},a@x.example\n,Cafe,{AUSTIN},b@x.example\n,Cafe,1 Elm St,Austin,TX,78702,\n,Cafe,{BOSTON},c@x.example"
    );
    for (choice, expected) in [
        ("locations", ["Cafe|Cafe", "Cafe|Austin", "Cafe|Austin, 1 Elm St"]),
        (
            "companies",
            [
                "Cafe|Cafe",
                "Cafe (Austin)|Cafe (Austin)",
                "Cafe (Austin, 1 Elm St)|Cafe (Austin, 1 Elm St)",
            ],
        ),
    ] {
        let (world, options) = (World::new().await, answering(&[("same_name", choice)]));
        assert_eq!(
            asked(&try_import(&world, &file, &Options::for_companies()).await),
            ["same_name"]
        );
        import_with(&world, &file, &options).await;
        assert_eq!(stored(&world, "company location").await, expected);
        assert_eq!(
            stored(&world, "email").await,
            ["a@x.example", "c@x.example", "b@x.example", ""]
        );
        assert_eq!(
            import_with(&world, &file, &Options { update: true, ..options }).await.counts,
            Counts::default()
        );
    }
}

#[tokio::test]
async fn a_row_that_could_belong_to_either_namesake_is_a_fault() {
    let file = format!(
        "{HEADER}1,Cafe,{BOSTON},\n2,Cafe,{AUSTIN},\n,Cafe,{AUSTIN},a@x.example\n,Cafe,,,,,b@x.example"
    );
    let report = try_import(&World::new().await, &file, &Options::for_companies()).await;
    assert_eq!(
        faults(&report),
        ["5: Several companies in the file are called “Cafe”. Add the account number to this row."]
    );
}

#[tokio::test]
async fn the_account_number_finds_a_company_under_another_name_or_without_its_zeros() {
    let world = World::new().await;
    import(&world, "account number,company\n00123,Alder\nb-7,Birch").await;
    let file = "account number,company\n123,Alder\nB-7,Birch Tools";
    assert_eq!(import(&world, file).await.values_kept, 1);
    import_with(&world, file, &updating()).await;
    assert_eq!(stored(&world, "account_number company").await, ["00123|Alder", "b-7|Birch Tools"]);

    let twice =
        try_import(&world, "account number,company\nb-7,Beech\n,Birch Tools", &updating()).await;
    assert!(faults(&twice)[0].starts_with("3: “Birch Tools” is in the file twice"), "{twice:?}");
}

#[tokio::test]
async fn a_company_from_a_user_import_is_completed_and_keeps_its_one_location() {
    let world = World::new().await;
    world.members("a@x.example,Alder,company_admin,").await;
    import(
        &world,
        &format!("account number,company,location,street,city,state,zip\n1,Alder,Harbour,{BOSTON}"),
    )
    .await;
    assert_eq!(
        stored(&world, "account_number location shipping_city billing_city email").await,
        ["1|Harbour|Boston|Boston|a@x.example"]
    );
}

#[tokio::test]
async fn a_doubtful_match_changes_nothing_until_it_is_confirmed_or_set_apart() {
    let file = format!("{HEADER}1,Cafe,{AUSTIN},real@x.example");
    for doubt in [Doubt::SelfRegistered, Doubt::Elsewhere] {
        for is_same in [true, false] {
            let world = World::new().await;
            if doubt == Doubt::SelfRegistered {
                world.company("Cafe", "squatter@x.example").await;
            } else {
                import(&world, &format!("{HEADER},Cafe,{BOSTON},")).await;
            }
            let report = try_import(&world, &file, &Options::for_companies()).await;
            assert_eq!(report.unconfirmed.iter().map(|it| it.doubt).collect::<Vec<_>>(), [doubt]);
            assert_eq!(stored(&world, "account_number company").await, ["|Cafe"]);

            let mut options = Options::for_companies();
            *(if is_same {
                &mut options.confirmed_companies
            } else {
                &mut options.separate_companies
            }) = vec!["cafe".to_owned()];
            import_with(&world, &file, &options).await;
            let expected = if is_same { vec!["1|Cafe"] } else { vec!["|Cafe", "1|Cafe (Austin)"] };
            assert_eq!(stored(&world, "account_number company").await, expected);
            assert_eq!(import(&world, &file).await.counts, Counts::default());
        }
    }
}

#[tokio::test]
async fn a_person_in_two_companies_is_one_user_under_their_first_name() {
    let world = World::new().await;
    let file = "company,email,contact name\nA,ap@x.example,Robert Ng\nB,ap@x.example,Bob Ng";
    let report = import(&world, file).await;
    assert_eq!(
        (report.counts.new_users, report.counts.new_memberships, notes(&report).len()),
        (1, 2, 1)
    );
    assert_eq!(import_with(&world, file, &updating()).await.counts, Counts::default());
    assert_eq!(world.user("ap@x.example").await.display_name(), "Robert Ng");
}

#[tokio::test]
async fn two_locations_with_one_name_stay_two() {
    let world = World::new().await;
    let file = format!(
        "company,location,street,city,state,zip\nA,Depot,{BOSTON}\nA,Depot,{AUSTIN}\nA,Bar,{BOSTON}"
    );
    import(&world, &file).await;
    assert_eq!(stored(&world, "location").await, ["Depot", "Depot (Austin)", "Bar"]);
    assert_eq!(import_with(&world, &file, &updating()).await.counts, Counts::default());
}

#[tokio::test]
async fn a_namesake_in_another_town_is_confirmed_also_without_an_account_number() {
    let (world, header) = (World::new().await, "company,address,city,state,zip,email");
    import(&world, &format!("{header}\nCorner Cafe,4 Mill Lane,Boston,MA,02108,a@x.example")).await;
    let file = format!("{header}\nCorner Cafe,9 Dock St,Austin,TX,78701,b@x.example");
    let report = try_import(&world, &file, &Options::for_companies()).await;
    assert_eq!(report.unconfirmed[0].doubt, Doubt::Elsewhere);

    let separate_companies = vec!["Corner Cafe".to_owned()];
    import_with(&world, &file, &Options { separate_companies, ..Options::for_companies() }).await;
    assert_eq!(
        stored(&world, "company email").await,
        ["Corner Cafe|a@x.example", "Corner Cafe (Austin)|b@x.example"]
    );
}

#[tokio::test]
async fn the_first_contact_without_a_role_runs_a_new_company() {
    let world = World::new().await;
    import(&world, "company,email,role\nA,books@x.example,finance\nA,ana@x.example,").await;
    let mut members = stored(&world, "email role").await;
    members.sort();
    assert_eq!(members, ["ana@x.example|company_admin", "books@x.example|finance"]);
}
