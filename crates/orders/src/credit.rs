//! Setting a company's credit limit, and how much of it is used.

use accounts::{access::Member, shop::CurrencySource};
use async_trait::async_trait;
use db::upsert;
use domain::{
    Optional, PostedVersion, Required, Validator, input,
    money::{Amount, Currency},
};
use entity::{
    credit_limit::{Entity, Model},
    event::{self, Kind, Outcome},
};
use platform::{
    Error, Permission, Portal, Result, Tx,
    events::{Event, Listener},
    version::Version,
};
use sea_orm::EntityTrait;

use crate::{
    Total,
    budgets::read_money,
    coverage::{Coverage, Gap},
    holds, spending,
    state::State,
    visibility,
};

input! {
    pub struct CreditLimitInput as "NewCreditLimit" {
        /// A decimal, such as `10000.00`. With 0, any open balance holds new orders.
        amount: Required<Amount>,
        /// Without one, the store's.
        currency: Optional<Currency>,
        version: PostedVersion,
    }
}

#[derive(Debug)]
pub struct Credit {
    pub limit: Model,
    pub used: Result<Total, Gap>,
}

/// `None` without a limit, and for someone who sees the balance of only some locations.
pub async fn of(portal: &Portal, member: &Member) -> Result<Option<Credit>> {
    member.require(Permission::ViewBalance)?;
    let (db, company) = (portal.reader(), member.company().id);
    let limit = Entity::find_by_id(company).one(db).await?;
    let Some(limit) = limit.filter(|_| visibility::own_locations(member).is_none()) else {
        return Ok(None);
    };
    let used = match Coverage::of(portal, db, company).await?.balance() {
        Ok(()) => Ok(spending::of_credit(db, &limit).await?),
        Err(gap) => Err(gap),
    };
    Ok(Some(Credit { limit, used }))
}

/// The version of what `set` changes, to detect concurrent edits.
pub fn version(limit: Option<&Model>) -> Version {
    Version::default().with("credit-title", limit.map(|it| it.amount.of(&it.currency)))
}

/// It can be set before there is a balance to compare it with, and holds nothing until then.
pub async fn set(portal: &Portal, member: &Member, input: &CreditLimitInput) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    let company_id = member.company().id;
    let before = Entity::find_by_id(company_id).one(&tx.db).await?;
    version(before.as_ref()).check(&input.version)?;
    let (usual, mut validator) =
        (Coverage::of(portal, &tx.db, company_id).await?.currency, Validator::default());
    let money = read_money(portal, &mut validator, (&input.amount, &input.currency), usual);
    let (amount, currency) = validator.finish(money)?;
    let event = Event::new(Kind::CreditLimitSet).noting(&amount.of(&currency));
    let is_holding = before.is_some_and(|it| it.is_holding);
    upsert(&tx.db, Model { company_id, currency, amount, is_holding }).await?;
    tx.succeed(event).await
}

/// Compares a new limit with the balance, whether a form or an import has set it.
pub(crate) struct NewLimits;

#[async_trait]
impl Listener for NewLimits {
    async fn wants(&self, _: &Tx<'_>, kind: Kind, outcome: Outcome) -> Result<bool> {
        Ok(kind == Kind::CreditLimitSet && outcome == Outcome::Succeeded)
    }

    async fn handle(&self, tx: &Tx<'_>, events: &[event::Model]) -> Result<()> {
        for company in events.iter().filter_map(|event| event.company_id) {
            holds::check(tx, company, &[]).await?;
        }
        Ok(())
    }
}

pub(crate) struct StoreCurrency;

#[async_trait]
impl CurrencySource for StoreCurrency {
    async fn currency(&self, portal: &Portal) -> Result<Option<Currency>> {
        Ok(State::load(portal.reader()).await?.currency)
    }
}

pub async fn remove(portal: &Portal, member: &Member) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    let company = member.company().id;
    let limit = Entity::find_by_id(company).one(&tx.db).await?.ok_or(Error::NotFound)?;
    tx.db.change(Entity::delete_by_id(company)).await?;
    tx.record(Event::new(Kind::CreditLimitRemoved), Outcome::Succeeded).await?;
    holds::record(&tx, company, None, [limit.is_holding, false]).await?;
    tx.commit().await
}
