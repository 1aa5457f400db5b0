//! The statement as a CSV file.

use testkit::{BOSS, MANAGER};

use super::seed;

const HEADER: &str = "\u{feff}order,po_number,location,placed_on,due_on,days_overdue,currency,order_total,open_amount";
const NORTH: [&str; 3] = [
    "#N1,Autumn-77,North,2029-11-22,2029-12-22,10,USD,100.10,100.10",
    "#N5,,North,2030-01-01,2030-01-31,0,USD,200.20,200.20",
    "#N2,'=1+1,North,2029-12-12,,0,USD,60.00,-25.50",
];

#[tokio::test]
async fn a_formula_stays_text_and_a_negative_amount_stays_a_number() {
    let server = seed::server().await;
    let export = server.signed_in(BOSS).await.get("/app/acme/balance/statement.csv").await;
    assert_eq!(
        export.text.lines().collect::<Vec<_>>(),
        [
            HEADER,
            NORTH[0],
            "#S3,,South,2030-01-01,2030-01-11,0,USD,400.40,400.40",
            "#S1,,South,2029-12-30,2030-01-31,0,USD,800.80,800.80",
            "#S2,,South,2030-01-01,2030-01-31,0,JPY,5000,5000",
            NORTH[1],
            NORTH[2],
            "#U1,,,2029-12-31,,0,USD,1600.00,1600.00",
        ]
    );
    assert_eq!(
        [export.header("content-type"), export.header("content-disposition")],
        ["text/csv; charset=utf-8", "attachment; filename=\"statement-2030-01-01.csv\""]
    );
}

#[tokio::test]
async fn the_location_narrows_the_file_and_never_widens_it() {
    let server = seed::server().await;
    for (reader, location, rows) in [
        (BOSS, Some("North"), &NORTH[..]),
        (BOSS, Some("Abroad"), &[]),
        (MANAGER, None, &NORTH),
        (MANAGER, Some("South"), &[]),
    ] {
        let query = match location {
            Some(name) => format!("?location={}", server.location_id(name).await),
            None => String::new(),
        };
        let path = format!("/app/acme/balance/statement.csv{query}");
        let export = server.signed_in(reader).await.get(&path).await.text;
        assert_eq!(export.lines().collect::<Vec<_>>(), [&[HEADER], rows].concat(), "{reader}");
    }
}
