//! Creates a company in Shopify exactly once.

use accounts::{companies::locations, shop::Templates};
use db::insert;
use entity::{
    company, shopify_company, shopify_location,
    sync::{SyncIssue, SyncIssueKind},
};
use platform::{Permission, Portal, Result, Scope, System};
use sea_orm::{EntityTrait, IntoActiveModel};
use shopify::{Client, Code, Company, CompanyHead, Error::Refused, orders::DateTime};

use super::locations::{bare, complete};
use crate::{screening, snapshot::Links, stop::Stop, translate};

/// Creates the company with its first location, or finds it by external id if an earlier run
/// created it. Another company with the same name is never linked: it blocks creation, unless the
/// caller allows a duplicate name.
pub(crate) async fn found(
    portal: &Portal,
    client: &Client,
    terms: &Templates,
    company: &company::Model,
    allow_duplicate_name: bool,
) -> Result<Result<(shopify_company::Model, Company), SyncIssue>, Stop> {
    let (name, external_id) = (company.name.as_str(), translate::external_id(company.id));
    let is_ours = |head: &CompanyHead| head.external_id.as_ref() == Some(&external_id);
    let remote = match screening::same_name_company(client, &company.name).await? {
        Some(head) if is_ours(&head) => read(client, Some(head)).await?,
        Some(_) if !allow_duplicate_name => {
            match client.company_with_external_id(&external_id).await? {
                None => return Ok(Err(SyncIssueKind::NameTaken.into())),
                ours => read(client, ours).await?,
            }
        }
        _ => {
            let first = locations::all(portal.reader(), company.id).await?.into_iter().next();
            if let Some(first) = &first {
                let intent = Links::new_location(company.id, first.id).into_active_model();
                let intent = shopify_location::Entity::insert(intent).on_conflict_do_nothing();
                portal.change(intent).await?;
            }
            let location = first.as_ref().map(|first| complete(first, terms, false));
            // Noon, so that it is the same day in the store's time zone.
            let since = company.customer_since.map(|it| DateTime(format!("{it}T12:00:00Z")));
            let create =
                |location| client.create_company(name, &external_id, since.clone(), location);
            let mut created = create(location.clone()).await;
            if created
                .as_ref()
                .is_err_and(|error| matches!(error, Refused(_)) && !error.has(Code::Taken))
            {
                created = create(location.map(bare)).await;
            }
            match created {
                Err(error) if error.has(Code::Taken) => {
                    read(client, client.company_with_external_id(&external_id).await?).await?
                }
                Err(error @ Refused(_)) => {
                    return Ok(Err(SyncIssue::from(SyncIssueKind::CompanyRefused).noting(&error)));
                }
                other => other?,
            }
        }
    };
    let link = Links::new_company(company.id, &remote.id);
    let tx =
        portal.write(&System, Permission::RunBackgroundWork, Scope::Company(company.id)).await?;
    insert(&tx.db, link.clone()).await?;
    accounts::updates::touch_companies(&tx, [company.id])?;
    tx.commit().await?;
    Ok(Ok((link, remote)))
}

async fn read(client: &Client, head: Option<CompanyHead>) -> Result<Company, Stop> {
    let found = match head {
        Some(head) => client.company(&head.id).await?,
        None => None,
    };
    found.ok_or_else(|| {
        Stop::not_yet("Shopify has the company, but its search does not show it yet")
    })
}
