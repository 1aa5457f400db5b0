//! The one stream of what happened.

use domain::Email;
use entity::{
    CompanyId, UserId,
    event::{self, Kind, Method, Outcome},
    user,
};
use sea_orm::{ActiveValue::NotSet, EntityTrait, Set};

use crate::{Caller, Error, Result, db::Tx};

/// Something being attempted. It is recorded with its outcome.
pub(crate) struct Event<'a> {
    caller: &'a Caller,
    kind: Kind,
    pub method: Option<Method>,
    pub user_id: Option<UserId>,
    pub company_id: Option<CompanyId>,
    pub email: Option<Email>,
    pub detail: Option<String>,
}

impl<'a> Event<'a> {
    pub fn new(kind: Kind, caller: &'a Caller) -> Self {
        Self {
            caller,
            kind,
            method: None,
            user_id: None,
            company_id: None,
            email: None,
            detail: None,
        }
    }

    pub fn by(self, method: Method) -> Self {
        Self { method: Some(method), ..self }
    }

    pub fn about(self, user: &user::Model) -> Self {
        Self { user_id: Some(user.id), email: Some(user.email.clone()), ..self }
    }
}

impl Tx<'_> {
    pub async fn record(&self, event: Event<'_>, outcome: Outcome) -> Result<()> {
        let row = event::ActiveModel {
            id: NotSet,
            at: Set(self.now),
            kind: Set(event.kind),
            outcome: Set(outcome),
            channel: Set(event.caller.channel),
            method: Set(event.method),
            user_id: Set(event.user_id),
            company_id: Set(event.company_id),
            email: Set(event.email),
            ip: Set(event.caller.ip.map(|ip| ip.to_string())),
            user_agent: Set(event.caller.user_agent.clone()),
            detail: Set(event.detail),
        };
        event::Entity::insert(row).exec_without_returning(&self.db).await?;
        Ok(())
    }

    pub async fn commit_as(self, event: Event<'_>, outcome: Outcome) -> Result<()> {
        self.record(event, outcome).await?;
        self.commit().await
    }

    /// Ends a use case. A success is committed with its event; of a refusal only the event stays.
    pub async fn conclude<T>(self, event: Event<'_>, result: Result<T>) -> Result<T> {
        match &result {
            Ok(_) => self.commit_as(event, Outcome::Succeeded).await?,
            Err(Error::Internal(_)) => {}
            Err(refusal) => self.restart().await?.commit_as(event, refusal.outcome()).await?,
        }
        result
    }
}
