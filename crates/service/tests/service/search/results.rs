//! A page finds through the index what an export finds by reading the whole table.

use accounts::{
    access::Admin,
    companies::record,
    queries::{companies, users},
};
use db::MAX_MATCHES_COUNTED;
use domain::{Fields, Name, Role, Tags, phone::Phone, search_key};
use entity::{company, location, membership, user};
use futures_util::TryStreamExt;
use platform::listing::{Listing, PAGE_ROWS, Source, Total};
use proptest::{collection::vec, prelude::*, sample::select};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, sea_query::Expr};
use testkit::{World, fields};

use super::{firm, person, store};
use crate::properties::draw;

/// Enough that a word which everybody has is not counted to the end.
const PEOPLE: usize = 1100;
const FIRMS: usize = 110;
const PIECES: [&str; 24] = [
    "an",
    "bel",
    "cor",
    "dia",
    "eth",
    "fin",
    "gus",
    "hal",
    "Mül",
    "mul",
    "Zoë",
    "ß",
    "Ｋｅｎ",
    "İ",
    "山田",
    "佐々木",
    "Ива",
    "o'",
    "100%",
    "_x",
    "\"q",
    "\\",
    "NOT",
    "*",
];

fn words() -> impl Strategy<Value = String> {
    vec(select(&PIECES[..]), 1..=3).prop_map(|pieces| pieces.concat())
}

/// Up to three parts of these texts, of any length.
fn parts_of(texts: Vec<String>) -> impl Strategy<Value = String> {
    (select(texts), vec((any::<prop::sample::Index>(), 1..10_usize), 1..=3)).prop_map(
        |(text, cuts)| {
            let length = text.chars().count();
            let parts = cuts.iter().map(|(start, count)| {
                text.chars().skip(start.index(length)).take(*count).collect::<String>()
            });
            parts.collect::<Vec<_>>().join(" ")
        },
    )
}

/// Every other company is the rep's.
async fn populate(world: &World, rep: &Admin) -> (Vec<user::Model>, Vec<String>) {
    let (rep, now) = (rep.identity().unwrap().user().id, world.portal.now());
    let (mut firms, mut locations, mut about_firms) = (Vec::new(), Vec::new(), Vec::new());
    for (n, [name, tag, town, street]) in
        draw(FIRMS, &[(); 4].map(|()| words())).into_iter().enumerate()
    {
        let company = company::Model {
            rep_id: (n % 2 == 0).then_some(rep),
            account_number: Name::parse(&format!("K-{n:04}")).ok(),
            tags: Tags::parse([tag.as_str()]).unwrap_or_default(),
            ..firm(world, n, &name)
        };
        let blank = || record::blank_location(&company, now);
        locations.push(location::Model { search_key: search_key(&town), ..blank() });
        locations.push(location::Model {
            billing_search_key: search_key(&format!("{street} +4420794600{n:02}")),
            archived_at: (n % 3 == 0).then_some(now),
            ..blank()
        });
        about_firms.push(format!("{name} {tag} {town} {street} K-{n:04} firm-{n}"));
        firms.push(company.rekeyed());
    }
    let names = draw(PEOPLE, &(words(), words(), "[a-zé_']{3,6}", "[0-9]{6}"));
    let people =
        names.into_iter().enumerate().map(|(n, (first, last, mailbox, digits))| user::Model {
            mobile_number: (n % 4 == 0).then(|| format!("+447400{digits}")),
            login_mobile: Phone::parse(&format!("+44791112{n:04}"), None)
                .ok()
                .filter(|_| n % 7 == 0),
            deleted_at: (n % 50 == 0).then_some(now),
            ..person(world, &format!("{mailbox}{n}@example.com"), &format!("{first} {last}"))
        });
    let people: Vec<_> = people.collect();
    let memberships =
        people.iter().zip(firms.iter().cycle()).map(|(user, company)| membership::Model {
            company_id: company.id,
            user_id: user.id,
            role: Role::CompanyAdmin,
            is_main_contact: false,
            has_all_locations: true,
            created_at: now,
        });
    store(world, people.clone()).await;
    store(world, firms.clone()).await;
    store(world, locations).await;
    store(world, memberships).await;

    // The index must follow changes too.
    user::Entity::update_many()
        .col_expr(user::Column::SearchKey, Expr::value("renamed"))
        .filter(user::Column::SearchKey.starts_with("fin"))
        .exec(&world.db)
        .await
        .unwrap();
    let gone = company::Entity::delete_many().filter(company::Column::SearchKey.starts_with("gus"));
    gone.exec(&world.db).await.unwrap();
    (people, about_firms)
}

/// Compares the first page of a list that is sorted oldest first. Returns how many rows match.
async fn compare<S: Source, Id: PartialEq + std::fmt::Debug>(
    world: &World,
    filters: &Fields,
    list: impl Fn(&Fields) -> Listing<S>,
    id: impl Fn(&S::Row) -> Id,
) -> u64 {
    let scanned = list(filters).batches(world.portal.clone()).try_concat().await.unwrap();
    let page = list(filters).page(&world.portal, 1).await.unwrap();
    let expected: Vec<_> = scanned.iter().take(PAGE_ROWS.into()).map(&id).collect();
    assert_eq!(page.rows.iter().map(id).collect::<Vec<_>>(), expected, "{filters:?}");
    let count = scanned.len() as u64;
    let total = match count {
        ..=MAX_MATCHES_COUNTED => Total::Exactly(count),
        _ => Total::MoreThan(MAX_MATCHES_COUNTED),
    };
    assert_eq!(page.total, total, "{filters:?}");
    count
}

#[tokio::test]
async fn the_index_finds_what_a_scan_finds() {
    const DRAWN: usize = 60;
    let world = World::with_companies().await;
    let staff = [world.portal_admin().await, world.staff("rep@example.com", "rep").await];
    let (people, about_firms) = populate(&world, &staff[1]).await;
    let about = |it: &user::Model| {
        format!("{} {} {}", it.display_name(), it.handle(), it.mobile().unwrap_or_default())
    };
    let mut queries = draw(DRAWN, &parts_of(people.iter().map(about).collect()));
    queries.extend(draw(DRAWN, &parts_of(about_firms)));
    queries.push(people[4].mobile().unwrap().replace("+447400", "07400 "));
    queries.extend(
        [
            "example.com",
            "example.com",
            "example.com MÜLAN",
            "renamed",
            "nobody",
            "07911 120007",
            "(0)20 7946 0011",
            "07 91 11 20 00 7",
            "佐々木",
            "山田",
            "100%",
            "\"q\" OR \"",
            "\u{301}",
        ]
        .map(String::from),
    );

    let mut counts = Vec::new();
    for (query, admin) in queries.iter().zip(staff.iter().cycle()) {
        let filters = fields([("q", query), ("sort", "oldest")]);
        let users = |it: &Fields| users::list(&world.portal, admin, &it.parse()).unwrap();
        let firms = |it: &Fields| companies::list(&world.portal, admin, &it.parse()).unwrap();
        counts.push((
            compare(&world, &filters, users, |row| row.user.id).await,
            compare(&world, &filters, firms, |row| row.company.id).await,
        ));
    }
    assert!(counts.iter().filter(|(users, _)| *users > 0).count() > DRAWN / 2, "{counts:?}");
    assert!(counts.iter().filter(|(_, firms)| *firms > 0).count() > DRAWN / 2, "{counts:?}");
    assert!(counts.iter().any(|(users, _)| *users > MAX_MATCHES_COUNTED), "{counts:?}");
}
