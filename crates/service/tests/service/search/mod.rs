//! The search indexes: they change no result, and follow their tables wherever those go.

mod results;
mod upkeep;

use accounts::{companies::record, users};
use domain::{Email, Name, UserKind};
use entity::{company, user};
use sea_orm::{ActiveModelTrait, EntityTrait, IntoActiveModel, ModelTrait};
use testkit::World;

fn person(world: &World, email: &str, name: &str) -> user::Model {
    let draft = users::draft(UserKind::Company, Email::parse(email).ok(), world.portal.now());
    user::Model { last_name: Name::parse(name).ok(), ..draft }.rekeyed()
}

fn firm(world: &World, number: usize, name: &str) -> company::Model {
    let name = Name::parse(&format!("{name} {number}")).unwrap();
    record::draft(name, format!("firm-{number}"), company::Origin::Import, world.portal.now())
}

async fn store<M, A>(world: &World, rows: impl IntoIterator<Item = M>)
where
    M: ModelTrait<Entity: EntityTrait<Model = M>> + IntoActiveModel<A>,
    A: ActiveModelTrait<Entity = M::Entity> + Send,
{
    let rows = rows.into_iter().map(IntoActiveModel::into_active_model);
    db::insert_all(&world.db, rows).await.unwrap();
}
