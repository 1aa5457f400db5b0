//! The self-test's operations on contacts and their roles.

use shopify::{Client, Code, Company, Contact, Person, Profile, RoleGrant};

use super::report::Report;
use crate::translate::StoreRole;

pub(super) async fn run(report: &mut Report, client: &Client, company: &Company, mark: &str) {
    let email = format!("{mark}@example.com");
    let person =
        Person { email: Some(email.clone()), first_name: Some("Self".to_owned()), last_name: None };
    let created = client.create_contact(&company.id, person.clone()).await;
    let Some(contact) =
        report.check("A new contact needs no last name and gets no role", created, |it| {
            it.roles().is_empty()
        })
    else {
        return;
    };
    let customer = &contact.customer.id;
    let twin = client.create_contact(&company.id, person).await;
    if let Some(twin) = twin.as_ref().ok().filter(|it| it.customer.id != *customer) {
        let deleted = client.delete_customer(&twin.customer.id).await;
        report.expect("The second test customer is deleted", deleted);
    }
    report.refuses(
        "A second contact with the same address is refused as taken",
        &twin,
        Some(Code::Taken),
    );
    let is_at = |profile: &Option<Profile>, wanted: Option<&Company>| {
        profile.as_ref().is_some_and(|it| it.company().map(|it| &it.id) == wanted.map(|it| &it.id))
    };
    report.check(
        "A customer is found by address, with their company",
        client.customer(&email).await,
        |it| is_at(it, Some(company)),
    );
    let renamed = client
        .update_contact(
            &contact.id,
            Person { last_name: Some("Test".to_owned()), ..Person::default() },
        )
        .await;
    report.check("Changing one name keeps the other", renamed, |it| {
        (it.first_name.as_deref(), it.last_name.as_deref()) == (Some("Self"), Some("Test"))
    });
    roles(report, client, company, &contact).await;
    report.expect("A contact is removed", client.remove_contact(&contact.id).await);
    report.check("Their customer stays, with no company", client.customer(&email).await, |it| {
        is_at(it, None)
    });
    if let Some(again) = report.expect(
        "An existing customer becomes a contact",
        client.assign_customer(&company.id, customer).await,
    ) {
        report.expect("That contact is removed", client.remove_contact(&again.id).await);
    }
    report.expect("The test customer is deleted", client.delete_customer(customer).await);
}

async fn roles(report: &mut Report, client: &Client, company: &Company, contact: &Contact) {
    let named =
        |role: StoreRole| company.roles.iter().find(|it| it.name.eq_ignore_ascii_case(role.name()));
    let both = named(StoreRole::OrderingOnly).zip(named(StoreRole::LocationAdmin));
    report.check(
        "A company has the roles Ordering only and Location admin",
        Ok(both),
        Option::is_some,
    );
    let Some(((buyer, admin), location)) = both.zip(company.locations.first()) else { return };
    let grant = |role: &shopify::Role| {
        vec![RoleGrant { role: role.id.clone(), location: location.id.clone() }]
    };
    let granted = report.check(
        "A role is granted",
        client.grant_roles(&contact.id, grant(buyer)).await,
        |it| it.len() == 1,
    );
    report.refuses(
        "A second role at the same location is refused",
        &client.grant_roles(&contact.id, grant(admin)).await,
        None,
    );
    report.expect(
        "A contact is made the main one",
        client.make_main_contact(&company.id, &contact.id).await,
    );
    let ids: Vec<_> = granted.into_iter().flatten().map(|it| it.id).collect();
    report.expect("A role is revoked", client.revoke_roles(&contact.id, &ids).await);
    let is_as_left =
        |it: &Contact| it.id == contact.id && it.is_main_contact && it.roles().is_empty();
    let read = client.company(&company.id).await;
    report.check("A main contact stays one without a role", read, |it| {
        it.as_ref().is_some_and(|it| it.contacts.iter().any(is_as_left))
    });
}
