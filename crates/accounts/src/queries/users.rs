use db::unindexed;
use domain::{Flatten, Optional, UserKind, Validator, input};
use entity::{
    company, membership,
    user::{Column, Entity, Model},
};
use platform::{
    Permission, Portal, Result,
    listing::{DateRange, Listing, Source},
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, IntoSimpleExpr, Order, QueryFilter, QueryOrder,
    QuerySelect, QueryTrait,
};
use strum::{Display, EnumIter, EnumString};

use crate::{
    access::{Admin, CompanyScope},
    companies, users,
};

input! {
    pub struct UserFilters {
        q: Optional<String>,
        r#type: Optional<UserKind>,
        status: Optional<Status>,
        /// A company's slug, or words of its name or account number.
        company: Optional<String>,
        dates: Flatten<DateRange>,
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

    pub(super) fn condition(self) -> Condition {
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
    NameDescending,
    Email,
}

#[derive(Debug)]
pub struct Row {
    pub user: Model,
    pub companies: Vec<company::Model>,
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
            Row { companies: own.map(|(_, company)| company.clone()).collect(), user }
        };
        Ok(users.into_iter().map(row).collect())
    }
}

/// Lists users. Deleted ones are left out unless the filter asks for them.
pub fn list(portal: &Portal, admin: &Admin, input: &UserFilters) -> Result<Listing<Users>> {
    admin.require(Permission::ViewCustomers)?;
    let mut validator = Validator::default();
    let query = input.q.text();
    let kind = validator.choice(&input.r#type);
    let status = validator.choice(&input.status);
    let (column, order) = match validator.choice(&input.sort).unwrap_or_default() {
        Sort::Newest => (Column::Id, Order::Desc),
        Sort::Oldest => (Column::Id, Order::Asc),
        Sort::Name => (Column::SearchKey, Order::Asc),
        Sort::NameDescending => (Column::SearchKey, Order::Desc),
        Sort::Email => (Column::Email, Order::Asc),
    };
    let users = Entity::find()
        .filter(status.map_or_else(present, Status::condition))
        .filter(Condition::all().add_option(kind.map(|kind| Column::Kind.eq(kind))))
        .filter(admin.users())
        .filter(input.dates.condition(portal, &mut validator, Column::CreatedAt.into_expr()))
        .apply_if(
            super::companies::ids_named(admin.companies(), input.company.text()),
            |all, companies| {
                let members =
                    membership::Entity::find().select_only().column(membership::Column::UserId);
                all.filter(
                    Column::Id.in_subquery(
                        members
                            .filter(membership::Column::CompanyId.in_subquery(companies))
                            .into_query(),
                    ),
                )
            },
        )
        .filter(matches(query));
    let may_be_few = [query, input.company.text(), input.dates.from.text(), input.dates.to.text()]
        .iter()
        .any(|it| !it.is_empty())
        || admin.companies() != CompanyScope::All
        || kind == Some(UserKind::Admin)
        || status.is_some_and(|status| status != Status::Active);
    // Ids follow the table's storage order, so their index is as fast as a scan and can stop early.
    // Other indexes read rows in random order, which is slow when few match.
    let is_scattered = !matches!(column, Column::Id);
    let key =
        if may_be_few && is_scattered { unindexed(column) } else { column.into_simple_expr() };
    let sorted = users.clone().order_by(key, order.clone()).order_by(Column::Id, order);
    let scope = admin.companies();
    // A rep's users are found through their companies, without reading the table.
    let listing = Listing::new(sorted, users)
        .probing_if(may_be_few && scope == CompanyScope::All)
        .redacted(move |row: &mut Row| row.companies.retain(|it| scope.includes(it)));
    Ok(validator.finish(Some(listing))?)
}

/// Matches by name, e-mail address and mobile number.
pub(super) fn matches(query: &str) -> Condition {
    let in_names = |text: &str| db::contains(text, &[Column::SearchKey, Column::Email]);
    let in_numbers = |text: &str| db::contains(text, &[Column::LoginMobile, Column::MobileNumber]);
    // Every comparison is made for every user, so a phone number's groups are not tried singly.
    if let Some(digits) = db::phone_digits(query) {
        return in_numbers(&digits).add(db::every_word(query, in_names));
    }
    db::every_word(query, |text| {
        let is_number = text.bytes().all(|it| it.is_ascii_digit() || it == b'+');
        in_names(text).add_option(is_number.then(|| in_numbers(text)))
    })
}
