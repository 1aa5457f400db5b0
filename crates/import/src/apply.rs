//! Writes an import plan to the database, in batches.

use std::collections::HashSet;

use accounts::{notifications::Notification, profile::email_proof, shop};
use db::{BATCH, insert_all, update};
use entity::{
    CompanyId,
    event::{Kind, Outcome},
};
use platform::{
    Result, Tx,
    events::Event,
    mail::{Mail, Recipient},
};
use sea_orm::{ActiveModelTrait, EntityTrait, IntoActiveModel};

use crate::{Progress, plan::Plan};

pub(super) async fn apply(tx: &Tx<'_>, plan: Plan, progress: Progress<'_>) -> Result<()> {
    let Plan {
        report,
        users,
        updated_users,
        to_welcome,
        companies,
        locations,
        memberships,
        assignments,
    } = plan;
    let total = [
        users.len(),
        updated_users.len(),
        to_welcome.len(),
        companies.len() * 2,
        locations.len(),
        memberships.len() * 2,
        assignments.len(),
    ];
    let mut writer = Writer { done: 0, total: total.into_iter().sum(), progress };
    if writer.total == 0 {
        return Ok(());
    }

    writer.insert(tx, &users, |user| user.clone().into_active_model()).await?;
    let changed_users = users
        .iter()
        .chain(updated_users.iter().map(|(_, user)| user))
        .map(|user| user.id)
        .collect::<Vec<_>>();
    for (before, user) in updated_users {
        update(&tx.db, &before, user).await?;
        writer.advance(1);
    }
    writer.insert(tx, &companies, |company| company.clone().into_active_model()).await?;
    writer.insert(tx, &locations, |location| location.clone().into_active_model()).await?;
    writer
        .insert(tx, &memberships, |(membership, _)| membership.clone().into_active_model())
        .await?;
    writer.insert(tx, &assignments, |assignment| assignment.clone().into_active_model()).await?;

    let founded: HashSet<CompanyId> = companies.iter().map(|it| it.id).collect();
    for location in locations.iter().filter(|it| !founded.contains(&it.company_id)) {
        accounts::memberships::extend_to(tx, location).await?;
    }
    for (member, _) in memberships.iter().filter(|(member, _)| member.has_all_locations) {
        accounts::memberships::assign_everywhere(tx, member).await?;
    }
    writer
        .record(tx, Kind::CompanyCreated, &companies, |kind, it| {
            Event::new(kind).within(it.id).noting(&it.name)
        })
        .await?;
    writer
        .record(tx, Kind::MemberAdded, &memberships, |kind, (membership, email)| {
            let mut added = Event::new(kind).within(membership.company_id).addressed_to(email);
            added.user_id = Some(membership.user_id);
            added.noting(&membership.role)
        })
        .await?;
    let changed = (locations.iter().map(|location| location.company_id))
        .chain(memberships.iter().map(|(membership, _)| membership.company_id))
        .chain(assignments.iter().map(|assignment| assignment.company_id));
    let changed: Vec<CompanyId> = changed.collect();
    accounts::updates::touch_companies(tx, changed.clone()).await?;
    accounts::updates::touch_users(tx, changed_users).await?;
    if let Some(shop) = shop::connected(tx.portal) {
        shop.queue_sync(tx, changed).await?;
    }

    let expires_at = email_proof::expiry(tx);
    for batch in to_welcome.chunks(BATCH) {
        let (proofs, mails): (Vec<_>, Vec<_>) = (batch.iter())
            .map(|(id, email)| {
                let (proof, token) = email_proof::draft(tx, *id, email);
                let mail = Mail {
                    to: Some(Recipient::user(*id, email)),
                    notification: Notification::Welcome { token },
                    language: None,
                    requested_at: tx.now,
                    expires_at,
                };
                (proof.into_active_model(), mail)
            })
            .unzip();
        insert_all(&tx.db, proofs).await?;
        tx.enqueue(mails, expires_at).await?;
        writer.advance(batch.len());
    }
    let summary = tx.portal.catalogue().say_with(
        "import-event",
        [("rows", report.rows.into()), ("users", report.new_users.into())],
    );
    tx.record(Event::new(Kind::Import).noting(&summary), Outcome::Succeeded).await
}

struct Writer<'a> {
    done: usize,
    total: usize,
    progress: Progress<'a>,
}

impl Writer<'_> {
    async fn insert<T: Sync, A>(
        &mut self,
        tx: &Tx<'_>,
        items: &[T],
        row: impl Fn(&T) -> A,
    ) -> Result<()>
    where
        A: ActiveModelTrait + Send,
        <A::Entity as EntityTrait>::Model: IntoActiveModel<A>,
    {
        for batch in items.chunks(BATCH) {
            let rows: Vec<A> = batch.iter().map(&row).collect();
            insert_all(&tx.db, rows).await?;
            self.advance(batch.len());
        }
        Ok(())
    }

    async fn record<T: Sync>(
        &mut self,
        tx: &Tx<'_>,
        kind: Kind,
        items: &[T],
        event: impl Fn(Kind, &T) -> Event,
    ) -> Result<()> {
        for batch in items.chunks(BATCH) {
            let events = batch.iter().map(|it| event(kind, it)).collect();
            tx.record_all(kind, Outcome::Succeeded, events).await?;
            self.advance(batch.len());
        }
        Ok(())
    }

    fn advance(&mut self, records: usize) {
        self.done += records;
        (self.progress)(self.done, self.total);
    }
}
