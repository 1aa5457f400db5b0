use db::{search, unindexed};
use domain::{Name, Optional, UserKind, Validator, input};
use entity::user::{Column, Entity, Model};
use platform::{
    Portal, Result,
    listing::{Listing, Source},
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, IntoSimpleExpr, Order, QueryFilter, QueryOrder,
};
use strum::{Display, EnumIter, EnumString};

use crate::{access::Admin, companies, users};

input! {
    pub struct UserFilters {
        q: Optional<String>,
        r#type: Optional<UserKind>,
        status: Optional<Status>,
        sort: Optional<Sort>,
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Status {
    Active,
    Unverified,
    Disabled,
    Deleted,
}

impl Status {
    pub fn of(user: &Model) -> Self {
        match user {
            Model { deleted_at: Some(_), .. } => Self::Deleted,
            Model { disabled_at: Some(_), .. } => Self::Disabled,
            Model { verified_at: None, .. } => Self::Unverified,
            _ => Self::Active,
        }
    }

    fn condition(self) -> Condition {
        match self {
            Self::Active => users::able(),
            Self::Unverified => {
                present().add(Column::DisabledAt.is_null()).add(Column::VerifiedAt.is_null())
            }
            Self::Disabled => present().add(Column::DisabledAt.is_not_null()),
            Self::Deleted => present().not(),
        }
    }
}

pub fn present() -> Condition {
    Condition::all().add(Column::DeletedAt.is_null())
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Display, EnumString, EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Sort {
    #[default]
    Newest,
    Oldest,
    Name,
    Email,
}

#[derive(Debug)]
pub struct Row {
    pub user: Model,
    pub companies: Vec<Name>,
}

pub struct Users;

impl Source for Users {
    type Entity = Entity;
    type Row = Row;
    const ID: Column = Column::Id;

    async fn rows(portal: &Portal, users: Vec<Model>) -> Result<Vec<Row>> {
        let memberships =
            companies::memberships(portal, &users.iter().map(|user| user.id).collect::<Vec<_>>())
                .await?;
        let row = |user: Model| {
            let own = memberships.iter().filter(|(membership, _)| membership.user_id == user.id);
            Row { companies: own.map(|(_, company)| company.name.clone()).collect(), user }
        };
        Ok(users.into_iter().map(row).collect())
    }
}

/// Lists users. Deleted ones are left out unless the filter asks for them.
pub fn list(_: &Admin, input: &UserFilters) -> Result<Listing<Users>> {
    let mut validator = Validator::default();
    let query = input.q.text();
    let kind = validator.choice(&input.r#type);
    let status = validator.choice(&input.status);
    let (column, order) = match validator.choice(&input.sort).unwrap_or_default() {
        Sort::Newest => (Column::Id, Order::Desc),
        Sort::Oldest => (Column::Id, Order::Asc),
        Sort::Name => (Column::SearchKey, Order::Asc),
        Sort::Email => (Column::Email, Order::Asc),
    };
    let users = Entity::find()
        .filter(status.map_or_else(present, Status::condition))
        .filter(Condition::all().add_option(kind.map(|kind| Column::Kind.eq(kind))))
        .filter(search(query, &[Column::SearchKey, Column::Email, Column::LoginMobile]));
    let may_be_few = !query.is_empty()
        || kind == Some(UserKind::Admin)
        || status.is_some_and(|status| status != Status::Active);
    // Ids follow the table's storage order, so their index is as fast as a scan and can stop early.
    // Other indexes read rows in random order, which is slow when few match.
    let is_scattered = !matches!(column, Column::Id);
    let key =
        if may_be_few && is_scattered { unindexed(column) } else { column.into_simple_expr() };
    let sorted = users.clone().order_by(key, order.clone()).order_by(Column::Id, order);
    Ok(validator.finish(Some(Listing::new(sorted, users)))?)
}
