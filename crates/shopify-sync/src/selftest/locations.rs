//! The self-test's operations on locations: addresses, checkout, tax and catalogs.

use std::collections::BTreeSet;

use domain::commerce::REVERSE_CHARGE;
use shopify::{
    Address, AddressKind, Checkout, Client, Code, Company, CountryCode, Features, Location,
    NewLocation, Tax, TermsKind,
};

use super::report::Report;
use crate::capabilities;

const RESELLER: &str = "US_CA_RESELLER_EXEMPTION";

fn address() -> Address {
    let text = |text: &str| Some(text.to_owned());
    Address {
        first_name: text("Self"),
        last_name: text("Test"),
        recipient: None,
        phone: None,
        address1: "1 Market Street".to_owned(),
        address2: text("Suite 2"),
        city: text("San Francisco"),
        zip: text("94105"),
        zone_code: text("CA"),
        country_code: CountryCode("US".to_owned()),
    }
}

pub(super) fn first(external_id: &str) -> NewLocation {
    let checkout = Checkout { needs_review: true, ..Checkout::default() };
    NewLocation {
        name: "First".to_owned(),
        external_id: external_id.to_owned(),
        shipping: Some(address()),
        billing: Some(address()),
        checkout,
    }
}

pub(super) async fn run(
    report: &mut Report,
    client: &Client,
    company: &Company,
    features: Features,
) {
    let Some(location) = company.locations.first() else { return };
    report.check("A new location has the order review that it was sent", Ok(location), |it| {
        it.checkout().needs_review
    });
    let renamed = client.rename_location(&location.id, "Renamed").await;
    report.check("Renaming a location keeps its checkout settings", renamed, |it| {
        it.name == "Renamed" && it.checkout() == location.checkout()
    });
    for kind in [AddressKind::Shipping, AddressKind::Billing] {
        let moved =
            client.assign_address(location, kind, Address { address2: None, ..address() }).await;
        let assumption = format!("A line of the {kind:?} address can be cleared");
        report.check(&assumption, moved, |it| it.address2.as_deref().is_none_or(str::is_empty));
    }
    let second = first(&format!("{}-2", company.external_id.as_deref().unwrap_or_default()));
    let second = NewLocation { name: "Second".to_owned(), ..second };
    if let Some(created) = report.expect(
        "A second location is created",
        client.create_location(&company.id, second.clone()).await,
    ) {
        let twin = client.create_location(&company.id, second).await;
        report.refuses(
            "A location with the same external id is refused as taken",
            &twin,
            Some(Code::Taken),
        );
        report.expect("A location is deleted", client.delete_location(&created.id).await);
        report.refuses(
            "Deleting it again is refused as not found",
            &client.delete_location(&created.id).await,
            Some(Code::ResourceNotFound),
        );
    }
    checkout(report, client, location, features).await;
    tax(report, client, location).await;
    catalogs(report, client, location).await;
}

async fn checkout(report: &mut Report, client: &Client, location: &Location, features: Features) {
    let net = client
        .terms_templates()
        .await
        .map(|all| all.into_iter().find(|it| it.payment_terms_type == TermsKind::Net));
    let Some(Some(net)) = report.check("The store has net payment terms", net, Option::is_some)
    else {
        return;
    };
    if !features.has_deposits {
        report.skip("A deposit can be set", "the store's plan has no deposits");
    }
    let wanted = Checkout {
        terms: Some(net.id),
        deposit_percentage: features.has_deposits.then_some(25.0),
        needs_review: false,
        allows_any_address: true,
    };
    let set = client.set_checkout(location, wanted.clone()).await;
    let Some(location) =
        report.check("Terms, deposit and order review are set as sent", set, |it| {
            it.checkout() == wanted
        })
    else {
        return;
    };
    let none = wanted.with_terms(None);
    let cleared = client.set_checkout(&location, none.clone()).await;
    report.check("Terms and deposit can be cleared", cleared, |it| it.checkout() == none);
}

async fn tax(report: &mut Report, client: &Client, location: &Location) {
    let wanted = Tax {
        registration_id: Some("121120254".to_owned()),
        is_exempt: true,
        exemptions: [RESELLER, REVERSE_CHARGE].map(str::to_owned).into(),
    };
    let mut location = location.clone();
    let fewer = Tax { exemptions: [REVERSE_CHARGE.to_owned()].into(), ..wanted.clone() };
    let steps = [
        ("A tax id and exemptions are set as sent", wanted),
        ("Removing one exemption keeps the other tax settings", fewer),
        ("All tax settings can be cleared", Tax::default()),
    ];
    for (assumption, wanted) in steps {
        let set = client.set_tax(&location, wanted.clone()).await;
        location = report.check(assumption, set, |it| it.tax() == wanted).unwrap_or(location);
    }
}

/// It uses the store's own catalogs, and changes nothing of them but the test location's place.
async fn catalogs(report: &mut Report, client: &Client, location: &Location) {
    let Some(store) =
        report.expect("Catalogs and B2B markets can be listed", capabilities::fetch(client).await)
    else {
        return;
    };
    for (is_market, kind, scope) in
        [(false, "catalog", "write_products"), (true, "B2B market", "write_markets")]
    {
        let added = format!("A location can be added to a {kind}");
        let Some(id) = store
            .catalogs
            .iter()
            .find(|it| it.is_market == is_market)
            .map(|it| shopify::Id::new(&it.id))
        else {
            report.skip(
                &added,
                &format!("it needs the scope {scope}, and an active {kind} for chosen locations"),
            );
            continue;
        };
        let Some(before) = report.expect(
            &format!("The {kind}'s locations can be read"),
            members(client, &id, location).await,
        ) else {
            continue;
        };
        let mut with_ours = before.clone();
        with_ours.insert(location.id.inner().to_owned());
        for (assumption, is_member) in [
            (added, true),
            (format!("Adding it to the {kind} again does no harm"), true),
            (format!("It can be taken out of the {kind}"), false),
            (format!("Taking it out of the {kind} again does no harm"), false),
        ] {
            let after = async {
                if is_member {
                    client.assign_catalog(&id, &location.id).await?;
                } else {
                    client.unassign_catalog(&id, &location.id).await?;
                }
                members(client, &id, location).await
            };
            let expected = if is_member { &with_ours } else { &before };
            report.check(&assumption, Box::pin(after).await, |it| it == expected);
        }
    }
}

/// All of a market's locations, since a wrong update could drop the others. Of a catalog's, only the
/// test location.
async fn members(
    client: &Client,
    catalog: &shopify::Id,
    location: &Location,
) -> shopify::Result<BTreeSet<String>> {
    let ids = if shopify::is_market(catalog.inner()) {
        client.market_locations(catalog).await?
    } else {
        let is_member = client.is_in_catalog(catalog, &location.id).await?;
        Vec::from_iter(is_member.then(|| location.id.clone()))
    };
    Ok(ids.into_iter().map(shopify::Id::into_inner).collect())
}
