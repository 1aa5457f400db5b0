//! The API's lists of companies and users, in the order in which they last changed.

use std::{fmt, str::FromStr};

use db::{Search, unindexed};
use domain::{Flatten, Name, Optional, Problem, Timestamp, Validator, input};
use entity::{CompanyId, UserId, company, user};
use platform::{Permission, Portal, Result, clock};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Select};

use super::{companies, users};
use crate::access::Admin;

/// Where a list goes on: after the record with this time and id.
#[derive(Debug, Clone, Copy)]
pub struct Cursor<Id>(pub Timestamp, pub Id);

input! {
    pub struct ChangeFilters {
        q: Optional<String>,
        updated_since: Optional<Timestamp>,
    }
}

input! {
    pub struct CompanyChangeFilters {
        common: Flatten<ChangeFilters>,
        status: Optional<companies::Filter>,
        account_number: Optional<Name>,
    }
}

input! {
    pub struct UserChangeFilters {
        common: Flatten<ChangeFilters>,
        status: Optional<users::Status>,
    }
}

/// Includes archived companies, so that a program hears of them.
pub async fn companies(
    portal: &Portal,
    admin: &Admin,
    input: &CompanyChangeFilters,
    after: Option<Cursor<CompanyId>>,
    limit: u64,
) -> Result<Vec<company::Model>> {
    use company::{Column, Entity};
    admin.require(Permission::ViewCustomers)?;
    let mut validator = Validator::default();
    let status = validator.choice(&input.status);
    let number = validator.parse(&input.account_number, Name::parse);
    let columns = [Column::UpdatedAt, Column::Id];
    let filters = changed::<Entity, _>(portal, columns, (&input.common, validator), after)
        .await?
        .add_option(status.map(companies::Filter::condition))
        .add_option(number.map(|number| Column::AccountKey.eq(number.comparison_key())));
    let first = oldest::<Entity>(columns, limit);
    match input.common.q.text() {
        "" => Ok(first
            .filter(admin.companies().companies())
            .filter(filters)
            .all(portal.reader())
            .await?),
        query => found(portal, companies::search(admin, query, &filters), first).await,
    }
}

/// Includes deleted users, and leaves out those who exist only for an unconfirmed application.
pub async fn users(
    portal: &Portal,
    admin: &Admin,
    input: &UserChangeFilters,
    after: Option<Cursor<UserId>>,
    limit: u64,
) -> Result<Vec<user::Model>> {
    use user::{Column, Entity};
    admin.require(Permission::ViewCustomers)?;
    let mut validator = Validator::default();
    let status = validator.choice(&input.status);
    let columns = [Column::UpdatedAt, Column::Id];
    let filters = changed::<Entity, _>(portal, columns, (&input.common, validator), after)
        .await?
        .add(Column::IsPlaceholder.eq(false))
        .add_option(status.map(users::Status::condition));
    let first = oldest::<Entity>(columns, limit);
    match input.common.q.text() {
        "" => Ok(first.filter(admin.users()).filter(filters).all(portal.reader()).await?),
        query => found(portal, users::search(admin, query, &filters), first).await,
    }
}

fn oldest<E: EntityTrait>([updated_at, id]: [E::Column; 2], limit: u64) -> Select<E> {
    E::find().order_by_asc(updated_at).order_by_asc(id).limit(limit)
}

async fn found<E: EntityTrait>(
    portal: &Portal,
    search: Search,
    first: Select<E>,
) -> Result<Vec<E::Model>> {
    Ok(Box::pin(search.run(portal.reader(), first)).await?.rows)
}

/// Matches the records that changed within the list's range of time, after the cursor.
async fn changed<E: EntityTrait, Id: Into<sea_orm::Value> + Send>(
    portal: &Portal,
    [updated_at, id]: [E::Column; 2],
    (input, mut validator): (&ChangeFilters, Validator),
    after: Option<Cursor<Id>>,
) -> Result<Condition> {
    // A `+` that was not escaped in the query string arrives as a space.
    let parse = |text: &str| {
        clock::parse_rfc3339(text)
            .or_else(|| clock::parse_rfc3339(&text.replace(' ', "+")))
            .ok_or(Problem::MalformedTime)
    };
    let since = validator.parse(&input.updated_since, parse);
    validator.finish(Some(()))?;
    let until = crate::updates::settled::<E>(portal, updated_at).await?;
    // A search that has to scan is faster in the table's own order than in that of the index.
    let column =
        if input.q.text().is_empty() { updated_at.into_expr() } else { unindexed(updated_at) };
    let later = after.map(|Cursor(at, last)| {
        Condition::all().add(updated_at.gte(at)).add(
            Condition::any().add(ColumnTrait::gt(&updated_at, at)).add(ColumnTrait::gt(&id, last)),
        )
    });
    Ok(Condition::all()
        .add_option(since.map(|at| updated_at.gte(at)))
        .add(sea_orm::ExprTrait::lte(column, until))
        .add_option(later))
}

impl<Id: fmt::Display> fmt::Display for Cursor<Id> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}_{}", self.0.millis(), self.1)
    }
}

impl<Id: FromStr> FromStr for Cursor<Id> {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Self, Problem> {
        let parts = text.split_once('_').and_then(|(at, id)| at.parse().ok().zip(id.parse().ok()));
        parts.map(|(at, id)| Self(Timestamp::from_millis(at), id)).ok_or(Problem::MalformedCursor)
    }
}
