use accounts::users;
use domain::{Email, Flatten, Required, input, registration::Application};
use entity::{
    company,
    event::{Kind, Method},
    registration::{self, Column, Stage},
    user,
};
use platform::{
    Caller, Error, Permission, Portal, Result, Rule, Scope, Tx, Visitor, events::Event,
    secrets::Token,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Set};

use crate::{
    advance::advance,
    establish::{RenameInput, renamed},
    links,
};

#[derive(Debug)]
pub struct Confirmed {
    pub email: Email,
    /// `None` while the registration waits for approval.
    pub company: Option<company::Model>,
}

input! {
    pub struct ConfirmInput {
        token: Required<Token>,
        rename: Flatten<RenameInput>,
    }
}

pub async fn confirm(portal: &Portal, caller: &Caller, input: &ConfirmInput) -> Result<Confirmed> {
    let mut event = Event::new(Kind::Verification).by(Method::EmailLink);
    let tx = portal.write(&Visitor(caller), Permission::ConfirmEmail, Scope::Portal).await?;
    let confirmed = async {
        let token = Token::presented(input.token.raw());
        let (registration, expires_at) =
            links::find(&tx.db, &token).await?.ok_or(Error::DeadLink)?;
        let email = registration.application.email.clone();
        (event.user_id, event.address) = (Some(registration.user_id), Some((&email).into()));
        event.registration_id = Some(registration.id);
        if expires_at <= tx.now || !end_pending(&tx, &registration).await? {
            return Err(Error::DeadLink);
        }

        // Matches the row as `end_pending` left it, because `update` writes only what differs.
        let registration =
            registration::Model { stage: Stage::Superseded, fingerprint: None, ..registration };
        let registration = renamed(&tx, registration, &input.rename).await?;
        event.detail = Some(registration.application.company_name.to_string());
        let owner = links::owner(&tx, &registration).await?;
        if !owner.is_active() {
            return Err(Error::Conflict(Rule::InactiveApplicant));
        }
        verify(&tx, owner, &registration.application).await?;
        let company = Box::pin(advance(&tx, registration)).await?;
        event.company_id = company.as_ref().map(|company| company.id);
        Ok(Confirmed { email, company })
    }
    .await;
    tx.conclude(event, confirmed).await
}

/// Marks all of the user's pending registrations as superseded, and returns whether this one was
/// among them. It is a single statement, so only one of several concurrent confirmations gets
/// `true`.
async fn end_pending(tx: &Tx<'_>, registration: &registration::Model) -> Result<bool> {
    let ended = registration::Entity::update_many()
        .set(registration::ActiveModel {
            stage: Set(Stage::Superseded),
            fingerprint: Set(None),
            ..Default::default()
        })
        .filter(Column::UserId.eq(registration.user_id))
        .filter(Column::Stage.eq(Stage::Pending))
        .exec_with_returning(&tx.db)
        .await?;
    Ok(ended.iter().any(|ended| ended.id == registration.id))
}

/// A placeholder or nameless user takes their name and number from the application. Other users
/// keep theirs.
pub(crate) fn named_by(application: &Application, mut user: user::Model) -> user::Model {
    if user.is_placeholder || user.first_name.is_none() && user.last_name.is_none() {
        user.first_name = Some(application.first_name.clone());
        user.last_name = application.last_name.unless_blank();
        user.mobile_number =
            application.mobile_number.as_ref().map(|phone| phone.as_str().to_owned());
    }
    user
}

/// Marks the user as verified. Their name comes from the confirmed application, not from the first
/// one submitted.
async fn verify(tx: &Tx<'_>, before: user::Model, application: &Application) -> Result<()> {
    let user = named_by(application, before.clone());
    let verified_at = user.verified_at.or(Some(tx.now));
    users::save(tx, &before, user::Model { is_placeholder: false, verified_at, ..user })
        .await
        .map(drop)
}
