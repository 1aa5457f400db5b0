use db::{Search, Searched, unindexed};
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
    ColumnTrait, Condition, EntityTrait, Order, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
    Select, sea_query::Expr,
};
use strum::{Display, EnumIter, EnumString};

use crate::{
    access::{Admin, CompanyScope},
    companies, users,
};

/// Up to this many matches are sorted by name or address. Following that order's index instead could
/// mean reading most of the table in random order, since people of one name stand together in it.
const MAX_SORTED: u64 = 20_000;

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
    let members =
        super::companies::ids_named(admin.companies(), input.company.text()).map(|named| {
            let members =
                membership::Entity::find().select_only().column(membership::Column::UserId);
            members.filter(membership::Column::CompanyId.in_subquery(named)).into_query()
        });
    let filters = Condition::all()
        .add(status.map_or_else(present, Status::condition))
        .add_option(kind.map(|kind| Column::Kind.eq(kind)))
        .add(input.dates.condition(portal, &mut validator, Column::CreatedAt.into_expr()))
        .add_option(members.map(|members| Column::Id.in_subquery(members)));
    let sorted = |users: Select<Entity>, key| {
        users.order_by::<Expr>(key, order.clone()).order_by(Column::Id, order.clone())
    };
    // Ids follow the table's storage order, so their index is as fast as a scan and can stop early.
    // Other indexes read rows in random order, which is slow when few match.
    let is_scattered = !matches!(column, Column::Id);
    let scope = admin.companies();

    let listing = if query.is_empty() {
        let users = Entity::find().filter(filters).filter(admin.users());
        let may_be_few = [input.company.text(), input.dates.from.text(), input.dates.to.text()]
            .iter()
            .any(|it| !it.is_empty())
            || scope != CompanyScope::All
            || kind == Some(UserKind::Admin)
            || status.is_some_and(|status| status != Status::Active);
        let key = if may_be_few && is_scattered { unindexed(column) } else { column.into_expr() };
        // A rep's users are found through their companies, without reading the table.
        Listing::new(sorted(users.clone(), key), users)
            .probing_if(may_be_few && scope == CompanyScope::All)
    } else {
        let search = search(admin, query, &filters);
        let search = if is_scattered { search.sorting_up_to(MAX_SORTED) } else { search };
        Listing::searching(sorted(Entity::find(), column.into_expr()), search)
    };
    let listing =
        listing.redacted(move |row: &mut Row| row.companies.retain(|it| scope.includes(it)));
    Ok(validator.finish(Some(listing))?)
}

/// Searches the users that the admin sees and that meet `filters`.
pub(super) fn search(admin: &Admin, query: &str, filters: &Condition) -> Search {
    Search::new(Searched::Users, query, |checked| {
        Condition::all().add(filters.clone()).add(matches(query)).add(admin.users_checked(checked))
    })
}

/// Matches by name, e-mail address and mobile number.
fn matches(query: &str) -> Condition {
    let in_names = |text: &str| db::contains(text, &[Column::SearchKey, Column::Email]);
    let in_numbers = |text: &str| db::contains(text, &[Column::LoginMobile, Column::MobileNumber]);
    // A scan makes every comparison for every user, so a phone number's groups are not tried singly.
    if let Some(digits) = db::phone_digits(query) {
        return in_numbers(&digits).add(db::every_word(query, in_names));
    }
    db::every_word(query, |text| {
        let is_number = text.bytes().all(|it| it.is_ascii_digit() || it == b'+');
        in_names(text).add_option(is_number.then(|| in_numbers(text)))
    })
}
