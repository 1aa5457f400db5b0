use accounts::access::{Admin, CompanyScope};
use db::{rows_after, search};
use domain::{Flatten, Optional, Validator, input};
use entity::{
    RegistrationId, UserId,
    registration::{Column, Entity, Model, Stage},
};
use platform::{
    Permission, Portal, Result,
    listing::{DateRange, Listing, Source},
};
use sea_orm::{
    ColumnTrait, EntityTrait, Order, PaginatorTrait, QueryFilter, QueryOrder, QueryTrait, Select,
};

input! {
    pub struct RegistrationFilters {
        q: Optional<String>,
        stage: Optional<Stage>,
        rep: Optional<UserId>,
        assignee: Optional<UserId>,
        dates: Flatten<DateRange>,
        sort: Optional<Sort>,
    }
}

pub struct Registrations;

impl Source for Registrations {
    type Entity = Entity;
    type Row = Model;
    const ID: Column = Column::Id;

    async fn rows(_: &Portal, registrations: Vec<Model>) -> Result<Vec<Model>> {
        Ok(registrations)
    }
}

#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter,
)]
#[strum(serialize_all = "snake_case")]
pub enum Sort {
    #[default]
    Newest,
    Oldest,
    Name,
    NameDescending,
}

/// The value of the `stage` filter for registrations at any stage.
pub const ANY_STAGE: &str = "any";

/// Lists registrations. Without a stage in the filter, it lists those that are still open.
pub fn list(
    portal: &Portal,
    admin: &Admin,
    input: &RegistrationFilters,
) -> Result<Listing<Registrations>> {
    let mut validator = Validator::default();
    let stages = (input.stage.text() != ANY_STAGE).then(|| {
        validator.choice(&input.stage).map_or_else(|| Stage::OPEN.to_vec(), |stage| vec![stage])
    });
    let registrations = seen_by(admin)?
        .apply_if(stages, |all, stages| all.filter(Column::Stage.is_in(stages)))
        .apply_if(validator.choice(&input.rep), |all, rep| {
            all.filter(CompanyScope::OfRep(rep).registrations())
        })
        .apply_if(validator.choice(&input.assignee), |all, it| {
            all.filter(Column::AssigneeId.eq(it))
        })
        .filter(input.dates.condition(portal, &mut validator, Column::CreatedAt.into_expr()))
        .filter(search(input.q.text(), &[Column::SearchKey]));
    // The search key begins with the company's name.
    let (column, order) = match validator.choice(&input.sort).unwrap_or_default() {
        Sort::Newest => (Column::Id, Order::Desc),
        Sort::Oldest => (Column::Id, Order::Asc),
        Sort::Name => (Column::SearchKey, Order::Asc),
        Sort::NameDescending => (Column::SearchKey, Order::Desc),
    };
    let sorted = registrations.clone().order_by(column, order.clone()).order_by(Column::Id, order);
    Ok(validator.finish(Some(Listing::new(sorted, registrations)))?)
}

input! {
    pub struct ListFilters {
        q: Optional<String>,
        stage: Optional<Stage>,
        /// Another name for `stage`.
        status: Optional<Stage>,
    }
}

/// Registrations at any stage unless one is named, oldest first.
pub async fn list_after(
    portal: &Portal,
    admin: &Admin,
    input: &ListFilters,
    cursor: Option<RegistrationId>,
    limit: u64,
) -> Result<Vec<Model>> {
    let (all, mut validator) = (seen_by(admin)?, Validator::default());
    let stage = validator.choice(&input.stage).or(validator.choice(&input.status));
    let matching = all
        .apply_if(stage, |all, stage| all.filter(Column::Stage.eq(stage)))
        .filter(search(input.q.text(), &[Column::SearchKey]));
    Ok(rows_after(validator.finish(Some(matching))?, Column::Id, cursor, limit)
        .all(portal.reader())
        .await?)
}

/// The matching registrations that have not become a company, newest first.
pub fn search_all(admin: &Admin, query: &str) -> Result<Listing<Registrations>> {
    let stages = [Stage::Pending, Stage::AwaitingApproval, Stage::AwaitingReply, Stage::Rejected];
    let matching = seen_by(admin)?
        .filter(Column::Stage.is_in(stages))
        .filter(search(query, &[Column::SearchKey]));
    Ok(Listing::new(matching.clone().order_by_desc(Column::Id), matching))
}

/// How many wait for a decision.
pub async fn count_waiting(portal: &Portal, admin: &Admin) -> Result<u64> {
    Ok(seen_by(admin)?
        .filter(Column::Stage.eq(Stage::AwaitingApproval))
        .count(portal.reader())
        .await?)
}

fn seen_by(admin: &Admin) -> Result<Select<Entity>> {
    admin.require(Permission::ViewApplications)?;
    Ok(Entity::find().filter(admin.companies().registrations()))
}
