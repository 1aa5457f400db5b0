//! The tables of users, companies and sign-ins.

use std::time::Duration;

use async_trait::async_trait;
use entity::{
    api_key, authenticator, company, company_answers, email_proof, event::Kind, invitation,
    join_request, known_browser, location, location_assignment, login, membership, note, passkey,
    password, recovery_code, reset_proof, sign_in_link, user,
};
use platform::{
    Portal, Result, Tx,
    storage::{CleanupTask, KeyRotation, Storage, prune},
};
use sea_orm::{ColumnTrait, EntityName, EntityTrait, ExprTrait, QueryFilter};

use crate::{
    login::{factors, link},
    memberships::{self, Initiator},
    sources::unmapped,
};

/// How long an expired link from a login mail is kept. Opened after a weekend, it can then still
/// supply its address and redirect target to the login page.
const DEAD_MAILED_LINKS: Duration = Duration::from_hours(72);

pub struct Tables;

#[async_trait]
impl Storage for Tables {
    fn tables(&self) -> Vec<&'static str> {
        vec![
            api_key::Entity.table_name(),
            note::Entity.table_name(),
            authenticator::Entity.table_name(),
            company::Entity.table_name(),
            email_proof::Entity.table_name(),
            invitation::Entity.table_name(),
            join_request::Entity.table_name(),
            company_answers::Entity.table_name(),
            known_browser::Entity.table_name(),
            location::Entity.table_name(),
            location_assignment::Entity.table_name(),
            login::Entity.table_name(),
            membership::Entity.table_name(),
            passkey::Entity.table_name(),
            password::Entity.table_name(),
            recovery_code::Entity.table_name(),
            reset_proof::Entity.table_name(),
            sign_in_link::Entity.table_name(),
            user::Entity.table_name(),
        ]
    }

    async fn erase(&self, tx: &Tx<'_>, user: &user::Model) -> Result<()> {
        let (db, id) = (&tx.db, user.id);
        let held = membership::Entity::find().filter(membership::Column::UserId.eq(id));
        for membership in held.all(db).await? {
            memberships::remove(
                tx,
                Initiator::Staff,
                membership.company_id,
                user,
                Kind::MemberRemoved,
            )
            .await?;
        }
        email_proof::Entity::delete_many()
            .filter(email_proof::Column::UserId.eq(id))
            .exec(db)
            .await?;
        known_browser::Entity::delete_many()
            .filter(known_browser::Column::UserId.eq(id))
            .exec(db)
            .await?;
        invitation::Entity::delete_many()
            .filter(invitation::Column::Email.is_in(user.email.clone()))
            .exec(db)
            .await?;
        let asked = crate::join_requests::made_by(user);
        join_request::Entity::delete_many().filter(asked).exec(db).await?;
        sign_in_link::Entity::delete_many()
            .filter(sign_in_link::Column::Address.is_in(user.addresses()))
            .exec(db)
            .await?;
        crate::companies::details::release_rep(tx, id).await?;
        crate::login::password::delete(tx, id).await?;
        factors::delete_all(tx, id).await?;
        unmapped::clear(tx, id).await
    }

    async fn personal_data(
        &self,
        portal: &Portal,
        user: &user::Model,
    ) -> Result<Vec<(&'static str, serde_json::Value)>> {
        crate::personal_data::of_accounts(portal, user).await
    }

    async fn clean_up(&self, portal: &Portal, task: CleanupTask) -> Result<u64> {
        let now = portal.now();
        match task {
            CleanupTask::Codes => {
                prune::<reset_proof::Entity>(portal, reset_proof::Column::ExpiresAt.lte(now)).await
            }
            CleanupTask::Links => prune_links(portal).await,
            CleanupTask::Logins => prune_logins(portal).await,
            CleanupTask::Sessions => {
                prune::<known_browser::Entity>(portal, known_browser::Column::ExpiresAt.lte(now))
                    .await
            }
            CleanupTask::Invitations => {
                let cutoff = now - portal.config().retention.registrations_seconds.get();
                Ok(prune::<invitation::Entity>(portal, invitation::Column::ExpiresAt.lte(cutoff))
                    .await?
                    + prune::<join_request::Entity>(
                        portal,
                        join_request::Column::ExpiresAt.lte(now),
                    )
                    .await?)
            }
            _ => Ok(0),
        }
    }

    async fn rotate_key(&self, rotation: &KeyRotation<'_>) -> anyhow::Result<()> {
        use authenticator::{Column, Entity};
        rotation.reseal::<Entity>(Column::UserId, Column::SealedSecret).await
    }
}

/// Issued links stay for a while after they expire, for admins to look at.
async fn prune_links(portal: &Portal) -> Result<u64> {
    use sign_in_link::{Column, Entity, Origin};
    link::admin::record_expiries(portal).await?;
    let (now, kept) = (portal.now(), portal.config().retention.links_seconds.get());
    let mailed =
        Column::Origin.eq(Origin::LoginMail).and(Column::ExpiresAt.lte(now - DEAD_MAILED_LINKS));
    Ok(prune::<Entity>(portal, mailed.or(Column::ExpiresAt.lte(now - kept))).await?
        + prune::<email_proof::Entity>(portal, email_proof::Column::ExpiresAt.lte(now)).await?)
}

async fn prune_logins(portal: &Portal) -> Result<u64> {
    use login::{Column, Entity};
    let (now, config) = (portal.now(), &portal.config().logins);
    let idle_since = now - Ord::max(config.idle_seconds.get(), config.admin_idle_seconds.get());
    let idle = Column::Kind.eq(login::Kind::Browser).and(Column::LastSeenAt.lte(idle_since));
    prune::<Entity>(portal, idle.or(Column::ExpiresAt.lte(now))).await
}
