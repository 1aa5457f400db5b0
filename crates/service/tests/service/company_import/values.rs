//! Cells as people keep them.

use entity::{company, event, user};
use import::Options;
use serde_json::json;
use testkit::World;

use super::{BOOK, answering, asked, faults, import, import_with, notes, stored, try_import};

#[tokio::test]
async fn a_customer_book_becomes_complete_companies_and_mails_nobody() {
    let world = World::new().await;
    let report = import(&world, BOOK).await;
    assert_eq!((report.notes, report.problems), (vec![], vec![]));
    assert_eq!(
        stored(&world, "account_number company credit_limit tags customer_since").await,
        [
            "1001|Alder Foods|5000.00 USD|cafe, key account|2019-03-14",
            "1002|Birch Tools|||2020-03-04"
        ]
    );
    assert_eq!(
        stored(&world, "location shipping_province shipping_postal_code billing_address_1 billing_postal_code payment_terms tax_id tax_exempt").await,
        [
            "Harbour|MA|02108|PO Box 7|01970|net-30|042103594|yes",
            "Airport|MA|02128|PO Box 7|01970|net-30|042103594|yes",
            "Birch Tools|TX|78701|9 Dock St|78701|pay-at-checkout||no",
        ]
    );
    assert_eq!(
        stored(
            &world,
            "location email first_name last_name role mobile_number is_main_contact note"
        )
        .await,
        [
            "Harbour|ana@alder.example|Ana|Ruiz|company_admin|+16175550142|yes|Pays by cheque",
            "Harbour|ben@alder.example|Ben|Okafor|buyer||no|",
            "Airport|ben@alder.example|Ben|Okafor|buyer||no|",
            "Birch Tools|cy@birch.example|Cy|Lund|company_admin||yes|",
        ]
    );
    assert!(world.mails().await.is_empty());
}

#[tokio::test]
async fn only_the_company_is_required() {
    let world = World::new().await;
    let report = import(&world, "company\nAlder Foods\nBirch Tools\n").await;
    assert_eq!((report.counts.new_companies, report.counts.without_address), (2, 2));
    assert_eq!(
        stored(&world, "company location").await,
        ["Alder Foods|Alder Foods", "Birch Tools|Birch Tools"]
    );
}

#[tokio::test]
async fn terms_are_read_under_their_usual_names_and_the_rest_is_asked() {
    let world = World::new().await;
    let known = [
        ("Net 30", "net-30"),
        ("n15", "net-15"),
        ("60", "net-60"),
        ("net 45 days", "net-45"),
        ("30 Tage netto", "net-30"),
        ("90日", "net-90"),
        ("PREPAID", "pay-at-checkout"),
        ("Vorkasse", "pay-at-checkout"),
        ("Due on receipt", "receipt"),
    ];
    let rows = known.iter().enumerate().map(|(at, (typed, _))| format!("Firm {at},{typed}\n"));
    let file = format!("company,terms\n{}", rows.collect::<String>());
    import(&world, &file).await;
    let expected = known.iter().enumerate().map(|(at, (_, id))| format!("Firm {at}|{id}"));
    assert_eq!(stored(&world, "company payment_terms").await, expected.collect::<Vec<_>>());

    let (world, file) =
        (World::new().await, "company,terms\nA,2/10 Net 30\nB,COD\nC,cod\nD,Net 33\nE,Net 30 EOM");
    let report = try_import(&world, file, &Options::for_companies()).await;
    let words =
        ["2/10 net 30", "cod", "net 33", "net 30 eom"].map(|it| format!("payment_terms:{it}"));
    assert_eq!(
        (asked(&report), world.count(company::Entity).await),
        (words.iter().map(String::as_str).collect(), 0)
    );
    let answers: Vec<_> =
        words.iter().map(String::as_str).zip(["net-30", "receipt", "none", "net-45"]).collect();
    import_with(&world, file, &answering(&answers)).await;
    assert_eq!(
        stored(&world, "company payment_terms").await,
        ["A|net-30", "B|receipt", "C|receipt", "D|", "E|net-45"]
    );
}

#[tokio::test]
async fn what_can_be_read_two_ways_is_asked_and_never_guessed() {
    for (file, question, choice, column, expected) in [
        ("company,since\nA,03/04/2020", "dates", "day-first", "customer_since", "2020-04-03"),
        ("company,since\nA,03/04/2020", "dates", "month-first", "customer_since", "2020-03-04"),
        (
            "company,since\nA,03/04/2020\nB,13/1/2020\nC,1/13/2020",
            "dates",
            "day-first",
            "customer_since",
            "2020-04-03",
        ),
        ("company,credit limit\nA,1.500 EUR", "decimals", "comma", "credit_limit", "1500.00 EUR"),
        (
            "company,street,city,zip\nA,Hauptstr. 1,Dresden,1067",
            "country",
            "DE",
            "shipping_postal_code",
            "01067",
        ),
        (
            "company,street,city,state,zip,country\nA,1 Post Rd,Fort Campbell,TN,42223,US",
            "postal_codes",
            "keep",
            "shipping_province",
            "TN",
        ),
        ("company,tax exempt\nA,Resale", "tax_exempt:resale", "yes", "tax_exempt", "yes"),
        (
            "company,email,role\nA,a@a.example,Chef",
            "role:chef",
            "location_admin",
            "role",
            "location_admin",
        ),
    ] {
        let world = World::new().await;
        for options in [Options::for_companies(), answering(&[(question, "whichever")])] {
            let report = try_import(&world, file, &options).await;
            assert_eq!((asked(&report), faults(&report)), (vec![question], vec![]), "{file}");
            assert_eq!(world.count(company::Entity).await, 0, "{file}");
        }
        import_with(&world, file, &answering(&[(question, choice)])).await;
        assert_eq!(stored(&world, column).await[0], expected, "{file}");
    }
}

#[tokio::test]
async fn other_cells_of_the_file_settle_what_one_leaves_open() {
    let world = World::new().await;
    let file = "Firma;Kunde seit;Kreditlimit;Straße;PLZ;Ort;Land\n\
                A;03/04/2020;1.500;Hauptstr. 1;10115;Berlin;Deutschland\nB;25/04/2020;2.500,50;;;;";
    import(&world, file).await;
    assert_eq!(
        stored(&world, "customer_since credit_limit").await,
        ["2020-04-03|1500.00 EUR", "2020-04-25|2500.50 EUR"]
    );
}

#[tokio::test]
async fn a_limit_of_no_known_currency_is_left_out_until_one_is_given() {
    let (world, file) = (World::new().await, "company,credit limit\nA,5000\nB,0\nC,unlimited");
    assert_eq!(asked(&import(&world, file).await), ["currency"]);
    assert_eq!(stored(&world, "credit_limit").await, [""]);
    import_with(&world, file, &answering(&[("currency", "CAD"), ("zero_limit", "no-limit")])).await;
    assert_eq!(stored(&world, "credit_limit").await, ["5000.00 CAD", ""]);
}

#[tokio::test]
async fn a_bad_optional_cell_is_left_out_with_a_note() {
    let world = World::new().await;
    let file = "company,account number,email,name,phone,tax id,since,terms,catalog,street,city,country\n\
                A,TBD,n/a,Al Ng,,n/a,sometime,-,Gold,,,\n\
                B,7,b@b.example,,4.474E+11,#N/A,2015,,,1 High St,,GB";
    let notes = notes(&import(&world, file).await).join("\n");
    for part in [
        "“TBD”",
        "no e-mail address",
        "“sometime”",
        "“Gold”",
        "digits are lost",
        "“#N/A”",
        "“2015”",
        "City is required",
    ] {
        assert!(notes.contains(part), "{part} in {notes}");
    }
    assert_eq!(
        stored(
            &world,
            "company account_number email mobile_number tax_id customer_since shipping_address_1"
        )
        .await,
        ["A||||||", "B|7|b@b.example|||2015-01-01|"]
    );
}

#[tokio::test]
async fn faults_are_grouped_by_cause_and_nothing_is_imported() {
    let world = World::new().await;
    let file = "account no,company,email,street,city,state,zip,country,credit limit\n\
                1,Good,good@x.example,,,,,,\n\
                2,A,nobody,,,,,,\n\
                3,B,nobody else,,,,,,\n\
                4,C,,1 Main St,Albany,NY,1011,US,\n\
                5,D,,1 Main St,Poseidonis,,1,Atlantis,\n\
                6,E,,,,,,,lots\n\
                6,F,,,,,,,\n\
                7,G,,,,,,,100 USD\n\
                7,G,,,,,,,200 USD\n\
                4.47E+11,H,,,,,,,\n\
                ,,lost@x.example,,,,,,";
    let report = try_import(&world, file, &Options::for_companies()).await;
    let expected = [
        "3: E-mail address must be a single address",
        "4: E-mail address must be a single address",
        "5: Shipping address: ZIP code is not valid",
        "6: The country is not one that we know",
        "7: Credit limit must be an amount",
        "8: Another row gives this account number to “E”",
        "10: Rows of one company or location have different values for “Credit limit”",
        "11: A spreadsheet has rounded a number",
        "12: Company is required",
    ];
    let faults = faults(&report);
    assert!(
        faults.len() == expected.len()
            && faults.iter().zip(expected).all(|(it, start)| it.starts_with(start)),
        "{faults:#?}"
    );
    assert_eq!(
        report.problems.iter().map(|it| it.count).collect::<Vec<_>>(),
        [2, 1, 1, 1, 1, 1, 1, 1]
    );
    assert!(!faults.concat().contains("--"));
    assert_eq!((world.count(user::Entity).await, world.count(event::Entity).await), (0, 0));
}

#[tokio::test]
async fn answers_and_reps_are_matched_to_the_merchant_s_own() {
    let world = World::with_companies().await;
    world.staff("dana@portal.example", "rep").await;
    let questions = json!([
        { "key": "kind", "label": "Type of business", "type": "choice", "options": ["Cafe", "Shop"] },
        { "key": "lines", "label": "Lines", "type": "choices", "options": ["Tea", "Nuts, salted", "Jam"] },
        { "key": "seats", "label": "Seats", "type": "number" },
        { "key": "note", "label": "Has a terrace", "type": "yes_no" },
        { "key": "agrees", "label": "I agree", "type": "consent" },
    ]);
    world.design_form(json!({ "questions": questions })).await;
    let file = "company,Type of business,lines,seats,answers.note,note,agrees,rep\n\
                A,CAFE,\"Jam; Nuts, salted\",\"1,200.5\",Ja,Hello,yes,Dana@portal.example\n\
                B,Kiosk,\"tea, jam\",,,,,Dave";
    let report = import(&world, file).await;
    assert_eq!(report.notes, ["These columns are not read: agrees."]);
    assert_eq!((asked(&report), notes(&report).len()), (vec!["rep:dave"], 1));
    assert_eq!(
        stored(&world, "kind lines seats answers.note note rep").await[1..],
        ["Cafe|Nuts, salted; Jam|1200.5|yes|Hello|dana@portal.example", "|Tea; Jam||||"]
    );
}
