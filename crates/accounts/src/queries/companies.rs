use std::collections::HashMap;

use db::search;
use domain::{Name, Optional, Problem, Required, Role, Validator, input};
use entity::{
    CompanyId,
    company::{Column, Entity, Model, Status},
    membership, user,
};
use platform::{
    Error, Portal, Result,
    listing::{Listing, Source},
};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, QuerySelect};
use strum::{Display, EnumIter, EnumString};

use crate::{access::Admin, companies::team};

input! {
    pub struct CompanyFilters {
        q: Optional<String>,
        status: Optional<Filter>,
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
}

impl Filter {
    pub fn condition(self) -> Condition {
        let with = |status| Condition::all().add(Column::Status.eq(status));
        match self {
            Self::Active => with(Status::Active),
            Self::NoAdmin => with(Status::Active).add(team::lacks_admin()),
            Self::Suspended => with(Status::Suspended),
            Self::Archived => with(Status::Archived),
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
}

#[derive(Debug)]
pub struct Row {
    pub company: Model,
    pub members: i64,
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
        let admins =
            tally(crate::users::able().add(membership::Column::Role.eq(Role::CompanyAdmin)))
                .await?;
        let row = |company: Model| Row {
            members: members.get(&company.id).copied().unwrap_or(0),
            has_able_admin: admins.contains_key(&company.id),
            company,
        };
        Ok(companies.into_iter().map(row).collect())
    }
}

/// Lists companies. Archived ones are left out unless the filter asks for them.
pub fn list(_: &Admin, input: &CompanyFilters) -> Result<Listing<Companies>> {
    let mut validator = Validator::default();
    let companies = Entity::find()
        .filter(validator.choice(&input.status).map_or_else(unarchived, Filter::condition))
        .filter(search(input.q.text(), &[Column::SearchKey, Column::Slug]));
    let sorted = match validator.choice(&input.sort).unwrap_or_default() {
        Sort::Newest => companies.clone().order_by_desc(Column::Id),
        Sort::Oldest => companies.clone().order_by_asc(Column::Id),
        Sort::Name => companies.clone().order_by_asc(Column::SearchKey).order_by_asc(Column::Id),
    };
    Ok(validator.finish(Some(Listing::new(sorted, companies)))?)
}

pub async fn find(portal: &Portal, _: &Admin, input: &CompanyNameInput) -> Result<Model> {
    let mut validator = Validator::default();
    let name = validator.parse(&input.company_name, Name::parse);
    let name = validator.finish(name)?;
    if let Some(exact) = crate::companies::record::by_name(portal.reader(), &name).await? {
        return Ok(exact);
    }
    let similar = Entity::find()
        .filter(search(name.as_str(), &[Column::SearchKey]))
        .limit(2)
        .all(portal.reader())
        .await?;
    let [only] = <[Model; 1]>::try_from(similar)
        .map_err(|_| Error::field("company_name", Problem::NoSuchCompany))?;
    Ok(only)
}
