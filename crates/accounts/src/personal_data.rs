//! Everything that the portal holds about one person, for them to download. It has no secrets.

use domain::Name;
use entity::{
    UserId, email_proof, event::Kind, invitation, join_request, known_browser, location,
    location_assignment, login, passkey, sign_in_link, user,
};
use platform::{
    Actor, Permission, Portal, Result, Scope, clock::rfc3339, events::Event, storage::Storage,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect, QueryTrait};
use serde_json::{Map, Value, json};

use crate::{
    access::{Admin, Identity},
    companies,
    login::password,
};

pub async fn own(portal: &Portal, identity: &Identity) -> Result<Value> {
    identity.require_verified()?;
    export(portal, identity, Permission::EditProfile, identity.user()).await
}

pub async fn of_user(portal: &Portal, admin: &Admin, id: UserId) -> Result<Value> {
    admin.require(Permission::ExportPersonalData)?;
    export(
        portal,
        admin,
        Permission::ExportPersonalData,
        &admin.find_user(portal.reader(), id).await?,
    )
    .await
}

async fn export(
    portal: &Portal,
    actor: &impl Actor,
    permission: Permission,
    user: &user::Model,
) -> Result<Value> {
    let mut parts = Map::from_iter([("exported_at".to_owned(), rfc3339(portal.now()).into())]);
    for storage in portal.all::<&dyn Storage>() {
        parts.extend(
            storage
                .personal_data(portal, user)
                .await?
                .into_iter()
                .map(|(name, part)| (name.to_owned(), part)),
        );
    }
    let tx = portal.write(actor, permission, Scope::Log).await?;
    tx.succeed(Event::new(Kind::PersonalDataExported).about(user)).await?;
    Ok(parts.into())
}

pub(crate) async fn of_accounts(
    portal: &Portal,
    user: &user::Model,
) -> Result<Vec<(&'static str, Value)>> {
    let (db, id) = (portal.reader(), user.id);
    let profile = json!({
        "id": id,
        "email": user.email,
        "first_name": user.first_name,
        "last_name": user.last_name,
        "mobile": user.mobile(),
        "national_id": user.national_id.as_ref().map(domain::NationalId::as_str),
        "language": user.picked_language.or(user.seen_language),
        "staff_role": user.staff_role,
        "account_source": user.source,
        "has_password": password::of_user(db, id).await?.is_some(),
        "has_authenticator": user.has_authenticator,
        "created_at": rfc3339(user.created_at),
        "verified_at": user.verified_at.map(rfc3339),
        "disabled_at": user.disabled_at.map(rfc3339),
        "deleted_at": user.deleted_at.map(rfc3339),
    });
    let assigned = location_assignment::Entity::find()
        .select_only()
        .column(location_assignment::Column::LocationId)
        .filter(location_assignment::Column::UserId.eq(id));
    let locations = location::Entity::in_use()
        .filter(location::Column::Id.in_subquery(assigned.into_query()))
        .all(db)
        .await?;
    let memberships = companies::memberships(portal, &[id]).await?.into_iter().map(|(held, company)| {
        let names: Vec<&Name> = locations.iter().filter(|it| it.company_id == company.id).map(|it| &it.name).collect();
        json!({ "company_id": company.id, "company": company.name, "role": held.role, "locations": names, "is_main_contact": held.is_main_contact, "since": rfc3339(held.created_at) })
    });
    let invitations = invitation::Entity::find()
        .filter(invitation::Column::Email.is_in(user.email.clone()))
        .all(db)
        .await?;
    let invitations = invitations.iter().map(|it| json!({ "company_id": it.company_id, "role": it.role, "expires_at": rfc3339(it.expires_at) }));
    let logins = login::Entity::find().filter(login::Column::UserId.eq(id)).all(db).await?;
    let logins = logins.iter().map(|it| json!({ "ip": it.ip, "user_agent": it.user_agent, "created_at": rfc3339(it.created_at), "last_seen_at": rfc3339(it.last_seen_at) }));
    let browsers =
        known_browser::Entity::find().filter(known_browser::Column::UserId.eq(id)).all(db).await?;
    let browsers = browsers
        .iter()
        .map(|it| json!({ "user_agent": it.user_agent, "trusted_at": it.trusted_at.map(rfc3339) }));
    let passkeys = passkey::Entity::find().filter(passkey::Column::UserId.eq(id)).all(db).await?;
    let passkeys =
        passkeys.iter().map(|it| json!({ "name": it.name, "created_at": rfc3339(it.created_at) }));
    let links = sign_in_link::Entity::find()
        .filter(sign_in_link::Column::Address.is_in(user.addresses()))
        .all(db)
        .await?;
    let links = links.iter().map(|it| json!({ "ip": it.ip, "persona": it.persona, "metadata": it.metadata, "created_at": rfc3339(it.created_at), "expires_at": rfc3339(it.expires_at) }));
    let proofs =
        email_proof::Entity::find().filter(email_proof::Column::UserId.eq(id)).all(db).await?;
    let proofs =
        proofs.iter().map(|it| json!({ "email": it.email, "expires_at": rfc3339(it.expires_at) }));
    let asked = crate::join_requests::made_by(user);
    let asked = join_request::Entity::find().filter(asked).all(db).await?;
    let asked = asked.iter().map(|it| json!({ "company": it.company_name, "created_at": rfc3339(it.created_at), "declined_at": it.declined_at.map(rfc3339) }));
    Ok(vec![
        ("profile", profile),
        ("memberships", memberships.collect()),
        ("invitations", invitations.collect()),
        ("join_requests", asked.collect()),
        ("logins", logins.collect()),
        ("browsers", browsers.collect()),
        ("passkeys", passkeys.collect()),
        ("sign_in_links", links.collect()),
        ("addresses_to_confirm", proofs.collect()),
    ])
}
