//! Rules that read and then write hold when all the racers read at once.

use accounts::companies::{self, details, locations, team};
use domain::Problem;
use platform::{Error, Rule};
use serde_json::json;
use store_double::Store;
use testkit::{PORTAL_ADMIN, application, connected_to, fields, from_json};

use super::{RACERS, ROUNDS, boss, in_each_firm, losers, race, world_of_firms};
use crate::{problem, rule};

#[tokio::test(flavor = "multi_thread")]
async fn one_company_gets_a_name_that_several_ask_for() {
    let world = world_of_firms(|_| {}).await;
    let (bosses, admin) = (in_each_firm(&world, boss).await, world.portal_admin().await);
    for round in 0..ROUNDS {
        let results = race(&world, bosses.iter().enumerate(), async |portal, (n, boss)| {
            // Names that only look alike must take the same lock.
            let name = format!("{} {round}", ["Wanted", "WANTED"][n % 2]);
            if n == round {
                let new = from_json(&json!({ "name": name }));
                return companies::create_from_fields(portal, &admin, &new).await.map(drop);
            }
            companies::rename(portal, boss, &fields([("company_name", &name)]).parse()).await
        });
        for refused in losers(results.await) {
            assert!(format!("{refused:?}").contains("CompanyNameTaken"), "{refused:?}");
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn one_company_gets_an_account_number_that_several_ask_for() {
    let world = world_of_firms(|_| {}).await;
    let staff = in_each_firm(&world, |_| PORTAL_ADMIN.to_owned()).await;
    for round in 0..ROUNDS {
        let change = from_json(&json!({ "account_number": format!("A-{round}") }));
        let results =
            race(&world, &staff, async |portal, it| details::change(portal, it, &change).await);
        for refused in losers(results.await) {
            assert_eq!(problem(&refused, "account_number"), Problem::AccountNumberTaken);
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn one_admin_stays_when_all_leave() {
    let world = world_of_firms(|_| {}).await;
    for firm in 0..ROUNDS {
        let emails: Vec<_> = (1..RACERS).map(|n| format!("admin{n}@firm{firm}.example")).collect();
        let rows: Vec<_> =
            emails.iter().map(|it| format!("{it},Firm {firm},company_admin,Depot")).collect();
        world.members(&rows.join("\n")).await;
        let mut admins = Vec::new();
        for email in emails.into_iter().chain([boss(firm)]) {
            admins.push(world.member(&email, &format!("firm-{firm}")).await);
        }
        let results = race(&world, &admins, team::leave).await;
        let refused: Vec<_> = results.iter().filter(|it| it.is_err()).map(rule).collect();
        assert_eq!(refused, [Rule::LastCompanyAdmin]);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn one_location_stays_when_all_are_removed_and_one_gets_a_name() {
    let world = world_of_firms(|_| {}).await;
    let boss = world.member(&boss(0), "firm-0").await;
    for round in 0..ROUNDS {
        let add = async |portal: &_, name: String| {
            let form = application("", "").with("location_name", name);
            locations::add(portal, &boss, &form.parse()).await
        };
        for refused in losers(race(&world, vec![format!("Twin {round}"); RACERS], add).await) {
            assert!(matches!(refused, Err(Error::Invalid(_))), "{refused:?}");
        }
        race(&world, (2..RACERS).map(|n| format!("Shop {round} {n}")), add).await;

        let all = locations::list_after(&world.portal, &boss, None, 100).await.unwrap();
        assert_eq!(all.len(), RACERS);
        let results =
            race(&world, all, async |portal, it| locations::remove(portal, &boss, it.id).await);
        let refused: Vec<_> = results.await.iter().filter(|it| it.is_err()).map(rule).collect();
        assert_eq!(refused, [Rule::LastLocation]);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn one_member_gets_a_locations_last_place() {
    let store = Store::start().await;
    let world = world_of_firms(connected_to(&store)).await;
    let buyer = |n| format!("buyer{n}@firm0.example");
    let place = |n| if n < RACERS { "Annex" } else { "Full" };
    // With the company's admin, "Full" has 49 of its 50 contacts.
    let rows: Vec<_> =
        (0..RACERS + 48).map(|n| format!("{},Firm 0,buyer,{}", buyer(n), place(n))).collect();
    world.members(&rows.join("\n")).await;
    world.settle_syncs().await;
    let boss = world.member(&boss(0), "firm-0").await;
    let (full, annex) =
        (world.assignment("buyer", &["Full"]).await, world.assignment("buyer", &["Annex"]).await);
    let mut movers = Vec::new();
    for n in 0..RACERS {
        movers.push(world.user(&buyer(n)).await.id);
    }
    for _ in 0..ROUNDS {
        let results = race(&world, &movers, async |portal, &id| {
            team::change(portal, &boss, id, &full.parse()).await.map(|()| id)
        })
        .await;
        let winner = results.iter().flatten().copied().next().unwrap();
        for refused in losers(results) {
            assert_eq!(
                problem(&refused, "locations"),
                Problem::LocationFull { location: "Full".into() }
            );
        }
        team::change(&world.portal, &boss, winner, &annex.parse()).await.unwrap();
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_application_gets_one_decision() {
    use applications::approval;
    let world = world_of_firms(|config| config.require_approval = true).await;
    let admin = world.portal_admin().await;
    for round in 0..ROUNDS {
        let form = application(&format!("Newco {round}"), &format!("{round}@newco.example"));
        let (id, _) = world.apply_and_confirm(&form).await;
        let results = race(&world, 0..RACERS, async |portal, n| {
            if (n + round) % 2 == 0 {
                approval::approve(portal, &admin, id, &fields([]).parse()).await.map(drop)
            } else {
                approval::reject(portal, &admin, id, &fields([("reason", "No")]).parse())
                    .await
                    .map(drop)
            }
        });
        for refused in losers(results.await) {
            assert_eq!(rule(&refused), Rule::Outdated);
        }
        assert_eq!(world.mails().await.len(), 1);
    }
}
