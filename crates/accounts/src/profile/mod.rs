//! What people change about themselves.

pub mod email_change;
pub mod email_proof;
pub mod security;

use domain::{
    Email, Language, Name, Optional, PostedVersion, Problem, Validator, input, phone::Phone,
};
use entity::{event::Kind, location, membership, user};
use platform::{Actor, Permission, Portal, Result, Tx, events::Event, version::Version};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};

use self::email_change::EmailInput;
use crate::{access::Identity, login::enrolment, users};

input! {
    pub struct ProfileInput {
        first_name: Optional<Name>,
        last_name: Optional<Name>,
        /// Leave it out to keep the number.
        mobile_number: Optional<Phone>,
        version: PostedVersion,
    }
}

/// The version of the profile fields that `update` changes, to detect concurrent edits.
pub fn version(user: &user::Model) -> Version {
    Version::default()
        .with("field-first-name", user.first_name.as_ref())
        .with("field-last-name", user.last_name.as_ref())
        .with("field-mobile-number", user.mobile())
}

/// Updates the user's names and number. An absent number is kept, and an absent name is cleared.
pub async fn update(portal: &Portal, identity: &Identity, input: &ProfileInput) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::EditProfile, identity.scope()).await?;
    version(identity.user()).check(&input.version)?;
    let mut validator = Validator::default();
    let user = with_details(&tx, identity.user().clone(), &mut validator, input).await?;
    if user.login_mobile != identity.user().login_mobile {
        identity.authorise(portal, Permission::ChangeCredentials)?;
    }
    let user = users::save(&tx, identity.user(), validator.finish(Some(user))?).await?;
    tx.succeed(Event::new(Kind::UserChanged).about(&user)).await
}

/// Requests a new e-mail address. Nothing changes until it is confirmed.
pub async fn request_email_change(
    portal: &Portal,
    identity: &Identity,
    input: &EmailInput,
) -> Result<Email> {
    let (tx, identity) =
        portal.write_as(identity, Permission::ChangeCredentials, identity.scope()).await?;
    email_change::request(tx, &identity, identity.user(), input).await
}

/// Sets the language that the user is addressed in, whatever their browser asks for.
pub async fn pick_language(portal: &Portal, identity: &Identity, language: Language) -> Result<()> {
    let tx = portal.write(identity, Permission::EditProfile, identity.scope()).await?;
    users::language::set(&tx.db, identity.user().id, user::Column::PickedLanguage, language)
        .await?;
    tx.commit().await
}

pub(crate) async fn with_details(
    tx: &Tx<'_>,
    user: user::Model,
    validator: &mut Validator,
    input: &ProfileInput,
) -> Result<user::Model> {
    let region = home_region(tx, &user).await?;
    let mobile = validator.parse(&input.mobile_number, |typed| {
        Phone::parse(typed, region.as_deref()).map_err(|_| Problem::MalformedPhone)
    });
    let mut user = user::Model {
        first_name: validator.parse(&input.first_name, Name::parse),
        last_name: validator.parse(&input.last_name, Name::parse),
        ..user
    };
    if !input.mobile_number.is_absent() {
        // A new number must be verified before it can sign in, and the old one must stop working at
        // once.
        let is_readable = mobile.is_some() || input.mobile_number.text().is_empty();
        if is_readable && user.login_mobile.is_some() && user.login_mobile != mobile {
            user = enrolment::without_mobile(tx, user).await?;
        }
        user.mobile_number = mobile.map(|phone| phone.as_str().to_owned());
    }
    Ok(user)
}

/// The country used to parse a phone number without a country code: the shipping country of the
/// user's oldest location, as in registration, or else the configured region.
async fn home_region(tx: &Tx<'_>, user: &user::Model) -> Result<Option<String>> {
    let companies = membership::Entity::find().select_only().column(membership::Column::CompanyId);
    let location = location::Entity::find()
        .filter(
            location::Column::CompanyId
                .in_subquery(companies.filter(membership::Column::UserId.eq(user.id)).into_query()),
        )
        .order_by_asc(location::Column::Id)
        .one(&tx.db)
        .await?;
    let shipping_country =
        location.and_then(|location| location.shipping_address).map(|address| address.country_code);
    Ok(shipping_country.or_else(|| tx.portal.config().region().map(str::to_owned)))
}
