use accounts::access::Admin;
use db::search;
use domain::{Optional, Validator, input};
use entity::registration::{Column, Entity, Model, Stage};
use platform::{
    Portal, Result,
    listing::{Listing, Source},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

input! {
    pub struct RegistrationFilters {
        q: Optional<String>,
        stage: Optional<Stage>,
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

/// Lists registrations. Without a stage in the filter, it lists those that are still open.
pub fn list(_: &Admin, input: &RegistrationFilters) -> Result<Listing<Registrations>> {
    let mut validator = Validator::default();
    let stages = validator
        .choice(&input.stage)
        .map_or_else(|| vec![Stage::Pending, Stage::AwaitingApproval], |stage| vec![stage]);
    let registrations = Entity::find()
        .filter(Column::Stage.is_in(stages))
        .filter(search(input.q.text(), &[Column::SearchKey]));
    Ok(validator.finish(Some(Listing::new(
        registrations.clone().order_by_desc(Column::Id),
        registrations,
    )))?)
}
