//! Creates or updates the local account from an account source's answer.

use domain::{Email, Name, Role, UserKind, phone::Phone};
use entity::{
    CompanyId, company,
    event::{Kind, Outcome},
    user::{self, Source},
};
use platform::{
    Error, Permission, Portal, Result, Scope, System, Tx, config::WebUrl, events::Event,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    Found,
    unmapped::{self, SourceIds},
};
use crate::{
    access::{Keep, end_logins},
    memberships::{self, Initiator, RoleAssignment},
    users,
};

/// Returns the account of someone who has just verified their address, creating it if needed.
pub(crate) async fn admit(tx: &Tx<'_>, found: &Found) -> Result<user::Model> {
    let Found { source: name, email, person, .. } = found;
    let mut source = Source {
        name: name.clone(),
        id: person.id.clone(),
        company_id: mapped_company(tx, found).await?,
        avatar_url: person.avatar_url.clone().filter(|url| WebUrl::try_from(url.clone()).is_ok()),
        metadata: person.metadata.clone(),
    };
    let (user, before) = match users::by_email(&tx.db, email).await? {
        Some(user) if !user.is_active() => return Err(Error::Unauthenticated),
        Some(stored) if !stored.is_placeholder => {
            let mut user = stored.clone();
            // An account created in the portal since the lookup is not managed by the source, so
            // leave it unchanged.
            let Some(before) = user.source.take() else { return Ok(user) };
            if let Some(kept) = company_to_keep(tx, found, before.company_id).await? {
                source.company_id = Some(kept);
                let ids =
                    SourceIds { person: person.id.clone(), company: person.company_id.clone() };
                unmapped::flag(tx, user.id, kept, ids).await?;
            } else {
                unmapped::clear(tx, user.id).await?;
            }
            user.source = Some(source.clone());
            (users::save(tx, &stored, user).await?, before.company_id)
        }
        _ => {
            let user = users::add(tx, newcomer(tx, found, source.clone())).await?;
            tx.record(Event::new(Kind::UserCreated).about(&user).noting(name), Outcome::Succeeded)
                .await?;
            (user, None)
        }
    };
    // Change the membership only when the mapping changes. Otherwise someone whom the company
    // removed would be added back at every login.
    if before != source.company_id {
        move_membership(tx, &user, before, source.company_id).await?;
    }
    Ok(user)
}

/// Ends the sessions of a user who no longer exists in their account source.
pub(crate) async fn dismiss(portal: &Portal, user: Option<&user::Model>) -> Result<()> {
    let Some(user) = user.filter(|user| user.source.is_some()) else { return Ok(()) };
    let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::User(user.id)).await?;
    // Keep the user's codes, so that a wrong guess gets the same response as for any other address.
    end_logins(&tx, user, Keep::default()).await?;
    tx.commit().await
}

fn newcomer(tx: &Tx<'_>, Found { email, person, .. }: &Found, source: Source) -> user::Model {
    let given = [&person.first_name, &person.last_name].map(|it| Name::parse(it.as_deref()?).ok());
    let [first_name, last_name] = if given == [None, None] { names_in(email) } else { given };
    let phone =
        person.phone.as_ref().and_then(|it| Phone::parse(it, tx.portal.config().region()).ok());
    user::Model {
        first_name,
        last_name,
        mobile_number: phone.map(|phone| phone.as_str().to_owned()),
        source: Some(source),
        verified_at: Some(tx.now),
        ..users::draft(UserKind::Company, Some(email.clone()), tx.now)
    }
}

/// Guesses a name from the address: `jane.doe+shop@…` gives Jane Doe.
fn names_in(email: &Email) -> [Option<Name>; 2] {
    let local = email.as_str().split(['@', '+']).next().unwrap_or_default();
    let mut words = local.split(['.', '_', '-']).filter_map(|word| {
        let mut letters = word.chars();
        Some(letters.next()?.to_uppercase().chain(letters).collect::<String>())
    });
    let first = words.next().unwrap_or_default();
    [first, words.collect::<Vec<_>>().join(" ")].map(|name| Name::parse(&name).ok())
}

async fn mapped_company(tx: &Tx<'_>, found: &Found) -> Result<Option<CompanyId>> {
    let settings = tx.portal.config().sources.get(&found.source);
    let for_everyone_else = || settings?.company.as_deref();
    let Some(slug) = found.slug.as_deref().or_else(for_everyone_else) else { return Ok(None) };
    let company = company::Entity::find().filter(company::Column::Slug.eq(slug));
    Ok(company.one(&tx.db).await?.map(|company| company.id))
}

/// Returns the user's previous company if their ids no longer map to any company and the cause may
/// be a merge of records at the source.
async fn company_to_keep(
    tx: &Tx<'_>,
    found: &Found,
    before: Option<CompanyId>,
) -> Result<Option<CompanyId>> {
    let settings = tx.portal.config().sources.get(&found.source);
    let (Some(settings), Some(before), None) = (settings, before, &found.slug) else {
        return Ok(None);
    };
    let company = company::Entity::find_by_id(before).one(&tx.db).await?;
    Ok(company.filter(|it| settings.may_lose_mapping_to(&it.slug)).map(|it| it.id))
}

/// Moves the user's membership to the newly mapped company. A user who was promoted above buyer
/// also stays in the old company, which must remove them itself.
async fn move_membership(
    tx: &Tx<'_>,
    user: &user::Model,
    from: Option<CompanyId>,
    to: Option<CompanyId>,
) -> Result<()> {
    if let Some(old) = from
        && memberships::find(&tx.db, old, user.id)
            .await?
            .is_some_and(|assignment| assignment.role == Role::Buyer)
    {
        memberships::remove(tx, Initiator::AccountSource, old, user, Kind::MemberRemoved).await?;
    }
    if let Some(new) = to
        && memberships::find(&tx.db, new, user.id).await?.is_none()
    {
        let first = memberships::all_locations(&tx.db, new).await?.into_iter().min();
        let assignment = RoleAssignment::new(Role::Buyer, first.into_iter().collect());
        memberships::assign(tx, Initiator::AccountSource, new, user, &assignment).await?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_comes_from_the_address() {
        for (email, names) in [
            ("jane.doe@example.com", [Some("Jane"), Some("Doe")]),
            ("émile_de-la.tour+shop@example.com", [Some("Émile"), Some("De La Tour")]),
            ("sales@example.com", [Some("Sales"), None]),
            ("+@example.com", [None, None]),
        ] {
            let found = names_in(&Email::parse(email).unwrap());
            assert_eq!(found.each_ref().map(|it| it.as_ref().map(Name::as_str)), names);
        }
    }
}
