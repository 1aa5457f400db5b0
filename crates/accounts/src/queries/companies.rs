use std::collections::{BTreeSet, HashMap};

use db::{Checked, Search, Searched};
use domain::{Flatten, Name, Optional, Problem, Required, Role, Tags, Validator, input};
use entity::{
    CompanyId, UserId,
    company::{Column, Entity, Model, Status},
    location, membership, user,
};
use platform::{
    Error, Permission, Portal, Result,
    listing::{DateRange, Listing, Source},
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, Order, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
    Select,
    sea_query::{Expr, SelectStatement},
};
use strum::{Display, EnumIter, EnumString};

use crate::{
    access::{Admin, CompanyScope},
    companies::team,
};

input! {
    pub struct CompanyFilters {
        q: Optional<String>,
        status: Optional<Filter>,
        /// A rep's id, or `none`.
        rep: Optional<UserId>,
        tag: Optional<Tags>,
        dates: Flatten<DateRange>,
        sort: Optional<Sort>,
    }
}

input! {
    pub struct CompanyNameInput {
        /// The whole name, or a part that only one company has.
        company_name: Required<Name>,
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Filter {
    Active,
    NoAdmin,
    Suspended,
    Archived,
    Any,
}

impl Filter {
    pub fn condition(self) -> Condition {
        let with = |status| Condition::all().add(Column::Status.eq(status));
        match self {
            Self::Active => with(Status::Active),
            Self::NoAdmin => with(Status::Active).add(team::lacks_admin()),
            Self::Suspended => with(Status::Suspended),
            Self::Archived => with(Status::Archived),
            Self::Any => Condition::all(),
        }
    }
}

pub fn unarchived() -> Condition {
    Filter::Archived.condition().not()
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Display, EnumString, EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Sort {
    #[default]
    Newest,
    Oldest,
    Name,
    NameDescending,
    AccountNumber,
    AccountNumberDescending,
}

impl Sort {
    pub fn applied_to(self, companies: Select<Entity>) -> Select<Entity> {
        let (column, order) = match self {
            Self::Newest => (Column::Id, Order::Desc),
            Self::Oldest => (Column::Id, Order::Asc),
            Self::Name => (Column::SearchKey, Order::Asc),
            Self::NameDescending => (Column::SearchKey, Order::Desc),
            Self::AccountNumber => (Column::AccountKey, Order::Asc),
            Self::AccountNumberDescending => (Column::AccountKey, Order::Desc),
        };
        let mut sorted = companies;
        if matches!(column, Column::AccountKey) {
            // Shorter numbers first, so that 99 comes before 100, and companies without one last.
            sorted = sorted
                .order_by_asc(column.is_null())
                .order_by(Expr::cust("LENGTH(account_key)"), order.clone());
        }
        sorted.order_by(column, order.clone()).order_by(Column::Id, order)
    }
}

#[derive(Debug)]
pub struct Row {
    pub company: Model,
    pub members: i64,
    pub rep: Option<user::Model>,
    pub has_able_admin: bool,
}

pub struct Companies;

impl Source for Companies {
    type Entity = Entity;
    type Row = Row;
    const ID: Column = Column::Id;

    async fn rows(portal: &Portal, companies: Vec<Model>) -> Result<Vec<Row>> {
        use membership::Column::{CompanyId as Company, UserId};
        let tally = async |which: Condition| {
            let members = membership::Entity::find().inner_join(user::Entity).filter(which);
            let members = members.filter(Company.is_in(companies.iter().map(|company| company.id)));
            let counts =
                members.select_only().column(Company).expr(UserId.count()).group_by(Company);
            Result::<HashMap<CompanyId, i64>>::Ok(
                counts.into_tuple().all(portal.reader()).await?.into_iter().collect(),
            )
        };
        let members = tally(super::users::present()).await?;
        let admins = tally(
            crate::users::able_or_imported().add(membership::Column::Role.eq(Role::CompanyAdmin)),
        )
        .await?;
        let reps = user::Column::Id
            .is_in(companies.iter().filter_map(|it| it.rep_id).collect::<BTreeSet<_>>());
        let reps = user::Entity::find().filter(reps).all(portal.reader()).await?;
        let row = |company: Model| Row {
            rep: reps.iter().find(|it| Some(it.id) == company.rep_id).cloned(),
            members: members.get(&company.id).copied().unwrap_or(0),
            has_able_admin: admins.contains_key(&company.id),
            company,
        };
        Ok(companies.into_iter().map(row).collect())
    }
}

/// The value of the `rep` filter for companies without one.
pub const NO_REP: &str = "none";

/// Lists companies. Archived ones are left out unless the filter asks for them.
pub fn list(portal: &Portal, admin: &Admin, input: &CompanyFilters) -> Result<Listing<Companies>> {
    admin.require(Permission::ViewCustomers)?;
    let mut validator = Validator::default();
    let rep = if input.rep.text() == NO_REP {
        Some(Column::RepId.is_null())
    } else {
        validator.choice(&input.rep).map(|rep| Column::RepId.eq(rep))
    };
    let tags = validator.parse(&input.tag, |typed| Tags::parse([typed])).unwrap_or_default();
    let filters = Condition::all()
        .add_option(rep)
        .add(validator.choice(&input.status).map_or_else(unarchived, Filter::condition))
        .add(has_all(&tags))
        .add(input.dates.condition(portal, &mut validator, Column::CreatedAt.into_expr()));
    let (query, sort) = (input.q.text(), validator.choice(&input.sort).unwrap_or_default());
    let listing = if query.is_empty() {
        let companies = Entity::find().filter(admin.companies().companies()).filter(filters);
        Listing::new(sort.applied_to(companies.clone()), companies)
    } else {
        Listing::searching(sort.applied_to(Entity::find()), search(admin, query, &filters))
    };
    Ok(validator.finish(Some(listing))?)
}

/// Matches the companies that have each of these tags.
pub fn has_all(tags: &Tags) -> Condition {
    let has_tag =
        |tag: &str| db::contains(&format!(",{},", domain::search_key(tag)), &[Column::TagsKey]);
    tags.iter().map(has_tag).fold(Condition::all(), Condition::add)
}

/// The first matching companies that the admin sees, also archived ones. The one whose account number
/// was typed comes first, and the others are sorted by name.
pub async fn search_all(
    portal: &Portal,
    admin: &Admin,
    query: &str,
    count: u64,
) -> Result<Vec<Row>> {
    admin.require(Permission::ViewCustomers)?;
    let numbered = Entity::find()
        .filter(Column::AccountKey.is_in(Name::parse(query).ok().map(|it| it.comparison_key())))
        .filter(admin.companies().companies())
        .filter(matches(query, Checked::RowByRow))
        .one(portal.reader())
        .await?;
    let others = Condition::all().add_option(numbered.as_ref().map(|it| Column::Id.ne(it.id)));
    let by_name = Sort::Name
        .applied_to(Entity::find())
        .limit(count.saturating_sub(numbered.is_some().into()));
    let others = Box::pin(search(admin, query, &others).run(portal.reader(), by_name)).await?.rows;
    Companies::rows(portal, numbered.into_iter().chain(others).collect()).await
}

/// Searches the companies that the admin sees and that meet `filters`.
pub(super) fn search(admin: &Admin, query: &str, filters: &Condition) -> Search {
    Search::new(Searched::Companies, query, |checked| {
        Condition::all()
            .add(admin.companies().companies())
            .add(filters.clone())
            .add(matches(query, checked))
    })
}

/// Matches by name, account number and tags, and by the locations' names and addresses.
fn matches(query: &str, checked: Checked) -> Condition {
    use location::Column::{ArchivedAt, BillingSearchKey, CompanyId, SearchKey};
    db::search_with(query, |text| {
        let locations = location::Entity::find()
            .select_only()
            .column(CompanyId)
            .filter(ArchivedAt.is_null())
            .filter(db::contains(text, &[SearchKey, BillingSearchKey]));
        let has_location = match checked {
            Checked::AtOnce => Column::Id.in_subquery(locations.into_query()),
            Checked::RowByRow => {
                let is_own =
                    sea_orm::ExprTrait::equals(CompanyId.into_expr(), Column::Id.as_column_ref());
                db::exists_for_row(locations.filter(is_own).into_query())
            }
        };
        db::contains(text, &[Column::SearchKey, Column::Slug, Column::AccountKey, Column::TagsKey])
            .add(has_location)
    })
}

pub async fn find(portal: &Portal, admin: &Admin, input: &CompanyNameInput) -> Result<Model> {
    admin.require(Permission::ManageCompanies)?;
    let mut validator = Validator::default();
    let name = validator.parse(&input.company_name, Name::parse);
    let name = validator.finish(name)?;
    if let Some(exact) = crate::companies::record::by_name(portal.reader(), &name).await? {
        return Ok(exact);
    }
    let similar = Entity::find()
        .filter(db::search(name.as_str(), &[Column::SearchKey]))
        .limit(2)
        .all(portal.reader())
        .await?;
    let [only] = <[Model; 1]>::try_from(similar)
        .map_err(|_| Error::field("company_name", Problem::NoSuchCompany))?;
    Ok(only)
}

/// The ids of the companies that a filter names: the one with this slug, or else those whose name or
/// account number matches. `None` for an empty filter.
pub fn ids_named(scope: CompanyScope, text: &str) -> Option<SelectStatement> {
    let ids = || Entity::find().select_only().column(Column::Id).filter(scope.companies());
    let is_slug = Expr::exists(ids().filter(Column::Slug.eq(text)).into_query());
    let similar = db::search(text, &[Column::SearchKey, Column::AccountKey])
        .add(sea_orm::ExprTrait::not(is_slug));
    (!text.is_empty()).then(|| {
        ids().filter(Condition::any().add(Column::Slug.eq(text)).add(similar)).into_query()
    })
}
