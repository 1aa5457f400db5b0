//! Writes one batch's plan.

use std::collections::{HashMap, HashSet};

use accounts::{
    memberships::{self, Initiator},
    notifications::Notification,
    profile::email_proof,
    shop, updates,
};
use db::{BATCH, insert_all, update, upsert_all, value_lists};
use domain::{Email, slug};
use entity::{
    UserId, company,
    event::{Kind, Outcome},
};
use platform::{
    Result, Tx,
    events::Event,
    mail::{Mail, Recipient},
};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, QuerySelect};

use crate::plan::{Plan, RoleChange};

#[derive(Default)]
pub(crate) struct Writer {
    /// The remaining candidates for a slug that is taken, so that names with the same slug do not
    /// each count up from 2.
    unused_slugs: HashMap<String, Box<dyn Iterator<Item = String> + Send + Sync>>,
}

impl Writer {
    pub async fn write(&mut self, tx: &Tx<'_>, mut plan: Plan) -> Result<()> {
        let db = &tx.db;
        insert_all(db, plan.users.into_iter().map(IntoActiveModel::into_active_model)).await?;
        updates::touch_users(tx, plan.updated_users.iter().map(|(_, it)| it.id))?;
        for (before, after) in plan.updated_users {
            update(db, &before, after).await?;
        }
        // Renamed companies go first, because a new one may take the old name.
        for (before, after) in plan.updated_companies {
            update(db, &before, after).await?;
        }
        self.give_slugs(tx, &mut plan.companies).await?;
        insert_all(db, plan.companies.into_iter().map(IntoActiveModel::into_active_model)).await?;
        for (before, after) in plan.updated_locations {
            update(db, &before, after).await?;
        }
        insert_all(db, plan.locations.into_iter().map(IntoActiveModel::into_active_model)).await?;
        insert_all(db, plan.memberships.into_iter().map(IntoActiveModel::into_active_model))
            .await?;
        memberships::assign_missing(
            tx,
            plan.assignments.into_iter().map(IntoActiveModel::into_active_model).collect(),
        )
        .await?;
        for RoleChange { company, user, assignment } in plan.role_changes {
            Box::pin(memberships::assign(tx, Initiator::Import, company, &user, &assignment))
                .await?;
        }
        insert_all(db, plan.notes.into_iter().map(IntoActiveModel::into_active_model)).await?;
        upsert_all(db, plan.credit_limits).await?;
        upsert_all(db, plan.answers).await?;
        record(tx, plan.events).await?;
        updates::touch_companies(tx, plan.touched.clone())?;
        if let Some(shop) = shop::connected(tx.portal) {
            shop.queue_sync(tx, plan.touched).await?;
        }
        ask_to_verify(tx, plan.to_verify).await
    }

    async fn give_slugs(&mut self, tx: &Tx<'_>, companies: &mut [company::Model]) -> Result<()> {
        for company in companies.iter_mut() {
            company.slug = slug::candidates(&company.name).next().unwrap_or_default();
        }
        let mut taken = HashSet::new();
        for slugs in value_lists(&companies.iter().map(|it| it.slug.clone()).collect::<Vec<_>>()) {
            taken.extend(in_use(tx, slugs).await?);
        }
        for company in companies {
            let preferred = company.slug.clone();
            while !taken.insert(company.slug.clone()) {
                let unused = self.unused_slugs.entry(preferred.clone());
                let unused =
                    unused.or_insert_with(|| Box::new(slug::candidates(&company.name).skip(1)));
                company.slug = unused.next().unwrap_or_default();
                taken.extend(in_use(tx, vec![company.slug.clone()]).await?);
            }
        }
        Ok(())
    }
}

async fn in_use(tx: &Tx<'_>, slugs: Vec<String>) -> Result<Vec<String>> {
    let all = company::Entity::find().select_only().column(company::Column::Slug);
    Ok(all.filter(company::Column::Slug.is_in(slugs)).into_tuple().all(&tx.db).await?)
}

/// Stores the events kind by kind, since each kind takes statements of its own.
async fn record(tx: &Tx<'_>, events: Vec<Event>) -> Result<()> {
    let mut kinds: Vec<(Kind, Vec<Event>)> = Vec::new();
    for event in events {
        match kinds.iter_mut().find(|(kind, alike)| *kind == event.kind() && alike.len() < BATCH) {
            Some((_, alike)) => alike.push(event),
            None => kinds.push((event.kind(), vec![event])),
        }
    }
    // A receiver of webhooks must hear of a company before it hears of its members.
    kinds.sort_by_key(|(kind, _)| *kind != Kind::CompanyCreated);
    for (kind, alike) in kinds {
        tx.record_all(kind, Outcome::Succeeded, alike).await?;
    }
    Ok(())
}

async fn ask_to_verify(tx: &Tx<'_>, users: Vec<(UserId, Email)>) -> Result<()> {
    let expires_at = email_proof::expiry(tx);
    let (proofs, mails): (Vec<_>, Vec<_>) = (users.iter())
        .map(|(id, email)| {
            let (proof, token) = email_proof::draft(tx, *id, email);
            let mail = Mail {
                to: Some(Recipient::user(*id, email)),
                notification: Notification::ImportWelcome { token },
                language: None,
                requested_at: tx.now,
                expires_at,
            };
            (proof.into_active_model(), mail)
        })
        .unzip();
    insert_all(&tx.db, proofs).await?;
    tx.enqueue(mails, expires_at).await
}
