//! Profile completion, which a user who signed up by SMS must finish before using the account.

use domain::{Name, NationalId, Optional, Password, Problem, Required, Validator, input};
use entity::{event::Kind, login, user};
use platform::{
    Actor, Error, Permission, Portal, Result, Scope, allow_if, config::NationalIds, events::Event,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectExt};

use super::{SessionKind, SignedIn, password, start};
use crate::{access::Identity, users};

input! {
    pub struct SignupInput as "Profile" {
        first_name: Required<Name>,
        /// Leave it out for a one-word name.
        last_name: Optional<Name>,
        /// Required where the portal asks for one, and otherwise ignored.
        national_id: Optional<NationalId>,
        password: Optional<Password>,
    }
}

/// Saves the profile, ends the user's limited sessions, and starts a full one.
pub async fn complete_profile(
    portal: &Portal,
    identity: &Identity,
    session_kind: SessionKind,
    input: &SignupInput,
) -> Result<SignedIn> {
    identity.authorise(portal, Permission::CompleteProfile)?;
    let (config, mut validator) = (portal.config(), Validator::default());
    let person = Name::read_person(&mut validator, &input.first_name, &input.last_name);
    let national_id = match config.profile.national_id {
        NationalIds::Off => None,
        NationalIds::Ir => validator.require(&input.national_id, NationalId::parse_iranian),
    };
    let has_password = !input.password.raw().is_empty();
    let password =
        has_password.then(|| validator.verbatim(&input.password, Password::parse)).flatten();
    let (first_name, last_name) = validator.finish(person)?;
    let completed = |user: &user::Model| user::Model {
        first_name: Some(first_name.clone()),
        last_name: last_name.unless_blank(),
        national_id: national_id.clone(),
        needs_profile: false,
        ..user.clone()
    };
    let hash = match password {
        Some(password) => {
            allow_if(portal.settings().methods.company.password)?;
            Some(password::hash_new(portal, &completed(identity.user()), password).await?)
        }
        None => None,
    };

    let (tx, identity) =
        portal.write_as(identity, Permission::CompleteProfile, Scope::Portal).await?;
    let signed_in = async {
        if let Some(id) = &national_id
            && user::Entity::find()
                .filter(user::Column::NationalId.eq(id.clone()))
                .exists(&tx.db)
                .await?
        {
            return Err(Error::field("national_id", Problem::NationalIdTaken));
        }
        let user = users::save(&tx, identity.user(), completed(identity.user())).await?;
        if let Some(hash) = hash {
            password::store(&tx, user.id, hash).await?;
        }
        login::Entity::delete_many().filter(login::Column::UserId.eq(user.id)).exec(&tx.db).await?;
        start::after_profile(&tx, &identity, &user, session_kind).await
    }
    .await;
    tx.conclude(Event::new(Kind::ProfileCompleted).about(identity.user()), signed_in).await
}
