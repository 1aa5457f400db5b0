//! The platform's own tables.

use async_trait::async_trait;
use entity::{
    code, counter, daily_count, event, form_submission, installation, job, lockout, session,
    spent_token, user,
};
use sea_orm::{
    ColumnTrait, Condition, EntityName, EntityTrait, ExprTrait, QueryFilter, QueryOrder,
    QueryTrait, Set, sea_query::Expr,
};
use serde_json::json;

use crate::{
    Portal, Result, Tx,
    ephemeral::EXPIRED_CODE_RETENTION,
    limits,
    storage::{CleanupTask, KeyRotation, Storage, prune},
};

pub struct Tables;

#[async_trait]
impl Storage for Tables {
    fn tables(&self) -> Vec<&'static str> {
        vec![
            code::Entity.table_name(),
            counter::Entity.table_name(),
            daily_count::Entity.table_name(),
            event::Entity.table_name(),
            form_submission::Entity.table_name(),
            installation::Entity.table_name(),
            job::Entity.table_name(),
            lockout::Entity.table_name(),
            session::Entity.table_name(),
            spent_token::Entity.table_name(),
        ]
    }

    async fn erase(&self, tx: &Tx<'_>, user: &user::Model) -> Result<()> {
        job::Entity::delete_many().filter(job::Column::UserId.eq(user.id)).exec(&tx.db).await?;
        limits::clear(tx, user).await?;
        anonymise_events(tx, user).await
    }

    async fn personal_data(
        &self,
        portal: &Portal,
        user: &user::Model,
    ) -> Result<Vec<(&'static str, serde_json::Value)>> {
        use event::Column;
        let by_address = Column::Address
            .is_in(user.addresses())
            .and(Column::UserId.is_null().or(Column::UserId.eq(user.id)));
        let own = Condition::any()
            .add(crate::events::history_of(user.id))
            .add(by_address)
            .add(Column::ActorId.eq(user.id));
        let events =
            event::Entity::find().filter(own).order_by_asc(Column::Id).all(portal.reader()).await?;
        let events = events.into_iter().map(|event| {
            // Leave out what belongs to the other person, if one acted on another.
            let is_own_request =
                event.api_key_id.is_none() && event.actor_id.is_none_or(|it| it == user.id);
            let is_subject = event.user_id == Some(user.id)
                || user.addresses().any(|it| Some(it) == event.address);
            json!({
                "time": crate::clock::rfc3339(event.at),
                "event": event.kind.to_string(),
                "outcome": event.outcome.to_string(),
                "company_id": event.company_id,
                "address": event.address.filter(|_| is_subject),
                "detail": event.detail.filter(|_| is_subject),
                "ip": event.ip.filter(|_| is_own_request),
                "user_agent": event.user_agent.filter(|_| is_own_request),
            })
        });
        Ok(vec![("events", events.collect())])
    }

    async fn clean_up(&self, portal: &Portal, task: CleanupTask) -> Result<u64> {
        let (now, kept) = (portal.now(), &portal.config().retention);
        Ok(match task {
            CleanupTask::Codes => {
                prune::<code::Entity>(
                    portal,
                    code::Column::ExpiresAt.lte(now - EXPIRED_CODE_RETENTION),
                )
                .await?
                    + prune::<spent_token::Entity>(portal, spent_token::Column::ExpiresAt.lte(now))
                        .await?
            }
            CleanupTask::Sessions => {
                let answered = form_submission::Column::ExpiresAt.lte(now);
                prune::<session::Entity>(portal, session::Column::ExpiresAt.lte(now)).await?
                    + prune::<form_submission::Entity>(portal, answered).await?
            }
            CleanupTask::Limits => {
                let since = now - kept.guesses_seconds.get();
                let quiet = lockout::Column::GuessedAt
                    .lte(since)
                    .and(lockout::Column::LockedUntil.lte(since));
                prune::<counter::Entity>(portal, counter::Column::ResetsAt.lte(now)).await?
                    + prune::<lockout::Entity>(portal, quiet).await?
            }
            CleanupTask::Jobs => {
                prune::<job::Entity>(
                    portal,
                    job::Column::FailedAt.lte(now - kept.jobs_seconds.get()),
                )
                .await?
            }
            CleanupTask::Events => {
                prune::<event::Entity>(
                    portal,
                    event::Column::At.lte(now - kept.events_seconds.get()),
                )
                .await?
            }
            _ => 0,
        })
    }

    async fn rotate_key(&self, rotation: &KeyRotation<'_>) -> anyhow::Result<()> {
        rotation.reseal::<job::Entity>(job::Column::Id, job::Column::SealedPayload).await?;
        rotation
            .reseal::<session::Entity>(session::Column::IdHash, session::Column::SealedData)
            .await?;
        code::Entity::delete_many().exec(rotation.db).await?;
        counter::Entity::delete_many().exec(rotation.db).await?;
        lockout::Entity::delete_many().exec(rotation.db).await?;
        Ok(())
    }
}

/// The events stay, without the user's addresses, IP addresses and browsers.
async fn anonymise_events(tx: &Tx<'_>, user: &user::Model) -> Result<()> {
    let (db, id) = (&tx.db, user.id);
    // Another user's events can have the address too, from before they gave it up. Those lose only
    // the address.
    let other_user = user::Entity::find()
        .filter(
            Expr::col(user::Column::Id.as_column_ref())
                .equals(event::Column::UserId.as_column_ref()),
        )
        .filter(user::Column::VerifiedAt.is_not_null());
    let by_address = (event::Column::Address.is_in(user.addresses()))
        .and(Expr::exists(other_user.into_query()).not());
    let about = Condition::any().add(event::Column::UserId.eq(id)).add(by_address);
    // If someone else performed the action, the IP address and user agent are theirs and are kept.
    let own_request = Condition::any()
        .add(event::Column::ActorId.eq(id))
        .add(Condition::all().add(event::Column::ActorId.is_null()).add(about.clone()));
    let no_origin =
        event::ActiveModel { ip: Set(None), user_agent: Set(None), ..Default::default() };
    event::Entity::update_many().set(no_origin).filter(own_request).exec(db).await?;
    let no_subject =
        event::ActiveModel { address: Set(None), detail: Set(None), ..Default::default() };
    event::Entity::update_many().set(no_subject).filter(about).exec(db).await?;
    let no_address = event::ActiveModel { address: Set(None), ..Default::default() };
    let with_address = event::Column::Address.is_in(user.addresses());
    event::Entity::update_many().set(no_address).filter(with_address).exec(db).await?;
    Ok(())
}
