//! Creates admins. There is no default account: the first admin comes from a one-time setup link or
//! the CLI, and an owner invites the others.

use db::insert;
use domain::{
    Email, Flatten, Name, Optional, Problem, Required, StaffRole, Timestamp, UserKind, Validator,
    input,
};
use entity::{event::Kind, installation, user};
use platform::{
    Caller, Error, Operator, Permission, Portal, Result, Scope, System, Tx, Visitor, events::Event,
    secrets::Token,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectExt};

use crate::{access::Admin, admin_changes, profile::email_proof, users};

pub const SETUP_PATH: &str = "/admin/setup";
const SETUP_TOKEN: &str = "setup-token";

input! {
    pub struct AdminInput {
        email: Required<Email>,
        first_name: Optional<Name>,
        last_name: Optional<Name>,
        /// Without one, an owner.
        role: Optional<StaffRole>,
    }
}

input! {
    pub struct SetupInput {
        token: Required<Token>,
        admin: Flatten<AdminInput>,
    }
}

/// Returns a link that creates the first owner, or `None` if one exists. Earlier links stop
/// working.
pub async fn issue_setup_link(portal: &Portal) -> Result<Option<String>> {
    let tx = portal.write(&System, Permission::CreateFirstAdmin, Scope::Portal).await?;
    if user::Entity::find()
        .filter(user::Column::StaffRole.eq(StaffRole::Owner))
        .exists(&tx.db)
        .await?
    {
        return Ok(None);
    }
    let token = Token::generate();
    installation::Entity::delete_by_id(SETUP_TOKEN).exec(&tx.db).await?;
    insert(&tx.db, installation::Model { name: SETUP_TOKEN.to_owned(), value: token.hash() })
        .await?;
    tx.commit().await?;
    Ok(Some(portal.config().public_url.link(&format!("{SETUP_PATH}?token={}", token.expose()))))
}

pub async fn setup_is_open(portal: &Portal, token: &Token) -> Result<bool> {
    let stored = installation::Entity::find_by_id(SETUP_TOKEN).one(portal.reader()).await?;
    Ok(stored.is_some_and(|stored| stored.value == token.hash()))
}

pub async fn complete_setup(
    portal: &Portal,
    caller: &Caller,
    input: &SetupInput,
) -> Result<user::Model> {
    let tx = portal.write(&Visitor(caller), Permission::CreateFirstAdmin, Scope::Portal).await?;
    let spent = installation::Entity::delete_many()
        .filter(installation::Column::Name.eq(SETUP_TOKEN))
        .filter(installation::Column::Value.eq(Token::presented(input.token.raw()).hash()));
    let admin = if tx.db.change(spent).await? == 1 {
        add(&tx, &input.admin, Some(StaffRole::Owner), Some(tx.now)).await
    } else {
        Err(Error::DeadLink)
    };
    conclude(tx, admin).await
}

/// Creates an admin from the command line. Creating an owner voids the setup link.
pub async fn create(portal: &Portal, input: &AdminInput) -> Result<user::Model> {
    let tx = portal.write(&Operator, Permission::ManageStaff, Scope::Portal).await?;
    let admin = add(&tx, input, None, Some(tx.now)).await;
    if admin.as_ref().is_ok_and(|admin| admin.staff_role == Some(StaffRole::Owner)) {
        installation::Entity::delete_by_id(SETUP_TOKEN).exec(&tx.db).await?;
    }
    conclude(tx, admin).await
}

/// `role` overrides the one in the input.
async fn add(
    tx: &Tx<'_>,
    input: &AdminInput,
    role: Option<StaffRole>,
    verified_at: Option<Timestamp>,
) -> Result<user::Model> {
    let mut validator = Validator::default();
    let email = users::read_email(&tx.db, &mut validator, &input.email).await?;
    let first_name = validator.parse(&input.first_name, Name::parse);
    let last_name = validator.parse(&input.last_name, Name::parse);
    let staff_role = role.or_else(|| validator.choice(&input.role)).or(Some(StaffRole::Owner));
    let email = validator.finish(email)?;

    let admin = user::Model {
        first_name,
        last_name,
        staff_role,
        verified_at,
        ..users::draft(UserKind::Admin, Some(email), tx.now)
    };
    users::add(tx, admin).await
}

async fn conclude(tx: Tx<'_>, admin: Result<user::Model>) -> Result<user::Model> {
    let event = Event::new(Kind::AdminCreation);
    let event = if let Ok(admin) = &admin { event.about(admin) } else { event };
    tx.conclude(event, admin).await
}

/// Creates an account for one of the staff, and mails a link that confirms its address.
pub async fn invite(portal: &Portal, admin: &Admin, input: &AdminInput) -> Result<user::Model> {
    let tx = portal.write(admin, Permission::ManageStaff, Scope::Portal).await?;
    if input.role.text().is_empty() {
        return Err(Error::field("role", Problem::Missing));
    }
    let user = add(&tx, input, None, None).await?;
    email_proof::welcome(&tx, &user).await?;
    admin_changes::announce(&tx, admin.identity().ok(), &user, Kind::StaffInvited).await?;
    let mut event = Event::new(Kind::StaffInvited).about(&user);
    event.detail = user.staff_role.map(|it| it.to_string());
    tx.succeed(event).await?;
    Ok(user)
}
