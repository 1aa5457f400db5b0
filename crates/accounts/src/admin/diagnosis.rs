//! Collects what an admin needs to find out why a user cannot sign in.

use db::unindexed;
use domain::{Role, Timestamp, UserKind};
use entity::{
    UserId,
    company::{self, Status},
    event::{self, Kind, Outcome},
    job, login, user,
};
use platform::{Portal, Result, events::history_of, limits::LockoutStatus};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect,
};

use crate::{
    access::Admin,
    companies,
    login::{factors::Factors, password},
    queries::events::Entry,
};

const RECENT: u64 = 10;

#[derive(Debug)]
pub struct Diagnosis {
    pub user: user::Model,
    /// Only those that the admin sees.
    pub companies: Vec<(company::Model, Role)>,
    has_active_company: bool,
    pub limits: LockoutStatus,
    pub factors: Factors,
    pub logins: u64,
    pub has_password: bool,
    pub attempts: Vec<Entry>,
    pub mail: Vec<Entry>,
    /// The last delivery error, if an e-mail to the user is waiting for a retry.
    pub mail_delay: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Obstacle {
    Erased,
    Deleted,
    Disabled,
    Unverified,
    Locked { until: Timestamp },
    PasswordLocked { until: Timestamp },
    RecoveryLocked { until: Timestamp },
    FactorLocked { until: Timestamp },
    SendLimit { until: Timestamp },
    MailDelayed { reason: String },
    MailFailed,
    WrongPanel,
    UnknownAtSource,
    IncompleteProfile,
    NoActiveCompany,
}

impl Diagnosis {
    pub async fn of(portal: &Portal, admin: &Admin, id: UserId) -> Result<Self> {
        let db = portal.reader();
        let user = admin.find_user(db, id).await?;
        let recent = async |kinds: &[Kind]| {
            // Also match by address, to include codes, e-mails and login attempts from before the
            // account existed.
            let own = Condition::any()
                .add(history_of(id))
                .add(event::Column::Address.is_in(user.addresses()));
            let events = event::Entity::find()
                .filter(own)
                .filter(sea_orm::ExprTrait::is_in(
                    unindexed(event::Column::Kind),
                    kinds.iter().copied(),
                ))
                .order_by_desc(event::Column::At)
                .order_by_desc(event::Column::Id)
                .limit(RECENT);

            Result::<_>::Ok(events.all(db).await?.into_iter().map(Entry::from).collect())
        };
        let delayed = job::Entity::find()
            .filter(job::Column::UserId.eq(id))
            .filter(job::Column::FailedAt.is_null())
            .filter(job::Column::LastError.is_not_null());
        let logins = login::Entity::find()
            .filter(login::Column::UserId.eq(id))
            .filter(login::Column::ExpiresAt.gt(portal.now()));
        let mut memberships = companies::memberships(portal, &[id]).await?;
        let has_active_company = memberships.iter().any(|(_, it)| it.status == Status::Active);
        memberships.retain(|(_, company)| admin.companies().includes(company));
        Ok(Self {
            companies: memberships
                .into_iter()
                .map(|(held, company)| (company, held.role))
                .collect(),
            has_active_company,
            factors: Factors::of(portal, &user).await?,
            limits: LockoutStatus::of(portal, &user).await?,
            logins: logins.count(db).await?,
            has_password: password::of_user(db, id).await?.is_some(),
            attempts: recent(&[
                Kind::CodeRequest,
                Kind::SourceLookup,
                Kind::Login,
                Kind::RecoveryRequest,
                Kind::RecoveryCode,
            ])
            .await?,
            mail: recent(&[Kind::Mail]).await?,
            mail_delay: delayed.one(db).await?.and_then(|job| job.last_error),
            user,
        })
    }

    /// What may stop the user from signing in, most serious first.
    pub fn obstacles(&self) -> Vec<Obstacle> {
        let user = &self.user;
        if user.erased_at.is_some() {
            return vec![Obstacle::Erased];
        }
        let latest = |entries: &[Entry]| entries.first().map(|entry| entry.event.outcome);

        [
            user.deleted_at.map(|_| Obstacle::Deleted),
            user.disabled_at.map(|_| Obstacle::Disabled),
            self.limits.locked_until.map(|until| Obstacle::Locked { until }),
            self.limits.password_locked_until.map(|until| Obstacle::PasswordLocked { until }),
            self.limits.recovery_locked_until.map(|until| Obstacle::RecoveryLocked { until }),
            self.limits.factor_locked_until.map(|until| Obstacle::FactorLocked { until }),
            self.limits.sends_blocked_until.map(|until| Obstacle::SendLimit { until }),
            self.mail_delay.clone().map(|reason| Obstacle::MailDelayed { reason }),
            (latest(&self.mail) == Some(Outcome::Failed)).then_some(Obstacle::MailFailed),
            (latest(&self.attempts) == Some(Outcome::WrongPanel)).then_some(Obstacle::WrongPanel),
            (user.source.is_some() && latest(&self.attempts) == Some(Outcome::UnknownAccount))
                .then_some(Obstacle::UnknownAtSource),
            user.needs_profile.then_some(Obstacle::IncompleteProfile),
            (user.verified_at.is_none() && !user.is_imported).then_some(Obstacle::Unverified),
            (user.kind == UserKind::Company && !self.has_active_company)
                .then_some(Obstacle::NoActiveCompany),
        ]
        .into_iter()
        .flatten()
        .collect()
    }
}
