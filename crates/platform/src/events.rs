//! The audit log. Every change records an event, and features listen to those events.

use async_trait::async_trait;
use db::queue_inserts;
use domain::LoginAddress;
use entity::{
    CompanyId, LocationId, RegistrationId, UserId, daily_count,
    event::{self, Kind, Method, Outcome},
    location, user,
};
use sea_orm::{ActiveValue::NotSet, EntityTrait, ExprTrait, Set, sea_query::Expr};

use crate::{Caller, Error, Result, Tx, tx::Cause};

/// Matches a user's events under any address, except code requests and mail. The index on user id
/// omits those two kinds: they are two of a sign-in's three events, and indexing them would slow
/// it.
pub fn history_of(user: impl Into<Expr>) -> Expr {
    // Must match the partial index's condition exactly, or the planner cannot use the index.
    let is_indexed = Expr::cust("kind NOT IN ('code_request', 'mail')");
    Expr::col((event::Entity, event::Column::UserId)).eq(user).and(is_indexed)
}

/// Reacts to events inside the transaction that records them. Add one with `PortalBuilder::add`,
/// as a `&'static dyn Listener`.
#[async_trait]
pub trait Listener: Send + Sync {
    /// Asked first, because events that no listener wants are stored in a faster way.
    async fn wants(&self, tx: &Tx<'_>, kind: Kind, outcome: Outcome) -> Result<bool>;

    /// `events` are stored already, and are all of one kind and outcome.
    async fn handle(&self, tx: &Tx<'_>, events: &[event::Model]) -> Result<()>;
}

/// Something being attempted. The transaction that records it adds the actor and the outcome.
pub struct Event {
    kind: Kind,
    /// Set when the transaction's actor did not cause it.
    cause: Option<Cause>,
    pub method: Option<Method>,
    pub user_id: Option<UserId>,
    pub company_id: Option<CompanyId>,
    pub location_id: Option<LocationId>,
    pub registration_id: Option<RegistrationId>,
    pub address: Option<LoginAddress>,
    pub detail: Option<String>,
}

impl Event {
    pub fn new(kind: Kind) -> Self {
        Self {
            kind,
            cause: None,
            method: None,
            user_id: None,
            company_id: None,
            location_id: None,
            registration_id: None,
            address: None,
            detail: None,
        }
    }

    /// Attributes the event to someone other than the transaction's actor.
    pub fn caused_by(self, caller: Caller) -> Self {
        Self { cause: Some(Cause { caller, user_id: None, api_key_id: None }), ..self }
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub fn by(self, method: Method) -> Self {
        Self { method: Some(method), ..self }
    }

    pub fn within(self, company_id: CompanyId) -> Self {
        Self { company_id: Some(company_id), ..self }
    }

    /// Sets the location that the event is about, and notes its name.
    pub fn at(self, location: &location::Model) -> Self {
        Self { location_id: Some(location.id), ..self.noting(&location.name) }
    }

    pub fn for_registration(self, id: RegistrationId) -> Self {
        Self { registration_id: Some(id), ..self }
    }

    pub fn addressed_to(self, address: impl Into<LoginAddress>) -> Self {
        Self { address: Some(address.into()), ..self }
    }

    pub fn noting(self, detail: &impl ToString) -> Self {
        Self { detail: Some(detail.to_string()), ..self }
    }

    fn into_row(self, tx: &Tx<'_>, outcome: Outcome) -> event::ActiveModel {
        let Cause { caller, user_id, api_key_id } = self.cause.as_ref().unwrap_or(&tx.cause);
        event::ActiveModel {
            id: NotSet,
            at: Set(tx.now),
            kind: Set(self.kind),
            outcome: Set(outcome),
            channel: Set(caller.channel),
            method: Set(self.method),
            actor_id: Set(*user_id),
            api_key_id: Set(*api_key_id),
            location_id: Set(self.location_id),
            registration_id: Set(self.registration_id),
            user_id: Set(self.user_id),
            company_id: Set(self.company_id.or(tx.scope.company())),
            address: Set(self.address),
            ip: Set(caller.ip.map(|ip| ip.to_string())),
            user_agent: Set(caller.user_agent.clone()),
            detail: Set(self.detail),
        }
    }

    /// Sets the user that the event is about. Keeps the event's address if it belongs to that user,
    /// and otherwise uses their main address.
    pub fn about(self, user: &user::Model) -> Self {
        let own = self.address.filter(|address| user.addresses().any(|own| own == *address));
        Self { user_id: Some(user.id), address: own.or_else(|| user.address()), ..self }
    }
}

impl Tx<'_> {
    pub async fn record(&self, event: Event, outcome: Outcome) -> Result<()> {
        self.record_all(event.kind, outcome, vec![event]).await
    }

    /// Stores and counts events that are all of `kind`, and passes them to the listeners.
    pub async fn record_all(&self, kind: Kind, outcome: Outcome, events: Vec<Event>) -> Result<()> {
        let rows: Vec<_> = events.into_iter().map(|event| event.into_row(self, outcome)).collect();
        let events = i64::try_from(rows.len()).unwrap_or(i64::MAX);
        let day = self.portal.settings().time_zone.day_of(self.now);
        self.count_on_commit(&daily_count::Model { day, kind, outcome, events });
        let mut listeners = Vec::new();
        for &listener in self.portal.all::<&dyn Listener>() {
            if listener.wants(self, kind, outcome).await? {
                listeners.push(listener);
            }
        }
        if listeners.is_empty() {
            return Ok(queue_inserts(&self.db, rows).await?);
        }
        let mut events = Vec::new();
        for batch in db::row_batches(&self.db, rows) {
            events.extend(event::Entity::insert_many(batch).exec_with_returning(&self.db).await?);
        }
        for listener in listeners {
            listener.handle(self, &events).await?;
        }
        Ok(())
    }

    pub async fn succeed(self, event: Event) -> Result<()> {
        self.commit_as(event, Outcome::Succeeded).await
    }

    pub async fn commit_as(self, event: Event, outcome: Outcome) -> Result<()> {
        self.record(event, outcome).await?;
        self.commit().await
    }

    /// Ends a use case. On success, commits the changes with the event. On a refusal, rolls back
    /// and records only the event. Internal errors and outages record nothing.
    pub async fn conclude<T>(self, event: Event, result: Result<T>) -> Result<T> {
        match &result {
            Ok(_) => self.succeed(event).await?,
            Err(Error::Internal(_) | Error::Unavailable(_)) => {}
            Err(refusal) => {
                Box::pin(self.restart()).await?.commit_as(event, refusal.outcome()).await?;
            }
        }
        result
    }
}
