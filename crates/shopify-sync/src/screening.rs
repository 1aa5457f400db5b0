//! Checks whether a registration's e-mail address or company name is already in Shopify, while the
//! applicant waits.

use accounts::shop::Taken;
use domain::{Email, Name};
use shopify::{Client, CompanyHead};

use crate::{store::Store, translate};

pub(crate) async fn screen(
    store: &Store,
    email: Option<&Email>,
    company_name: Option<&Name>,
) -> Taken {
    let timeout = store.settings.form_wait_seconds.get();
    let client = store.client.interactive();
    let contact = async {
        let customer = client.customer(email?.as_str()).await.ok()??;
        customer.company().map(drop)
    };
    let company = async { same_name_company(&client, company_name?).await.ok()? };
    let (contact, company) = tokio::join!(
        tokio::time::timeout(timeout, contact),
        tokio::time::timeout(timeout, company)
    );
    Taken { email: matches!(contact, Ok(Some(()))), company_name: matches!(company, Ok(Some(_))) }
}

/// Finds a Shopify company whose name the portal would treat as a duplicate of `name`.
pub(super) async fn same_name_company(
    client: &Client,
    name: &Name,
) -> shopify::Result<Option<CompanyHead>> {
    let key = name.look_alike_key();
    let is_same = |head: &CompanyHead| {
        translate::line(&head.name).is_some_and(|it| it.look_alike_key() == key)
    };
    client.company_named(name.as_str(), is_same).await
}
