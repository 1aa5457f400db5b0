//! A snapshot of one company in the portal, with its Shopify ids and sync baselines.

use std::collections::{BTreeMap, BTreeSet};

use accounts::companies::{
    locations,
    team::{self, Teammate},
};
use db::upsert;
use domain::Role;
use entity::{
    CompanyId, LocationId, SyncBaseline, UserId,
    company::{self, Status},
    location, membership,
    shopify_company::{self, Metafields, RevokedRoles},
    shopify_contact::{self, RoleLink, Roles},
    shopify_location::{self, CommerceBaseline},
    user,
};
use platform::{Error, Result, Tx};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect};
use shopify::Contact;

use crate::{holds::Holds, translate::StoreRole};

pub(super) struct CompanySnapshot {
    pub company: company::Model,
    pub locations: BTreeMap<LocationId, location::Model>,
    pub members: BTreeMap<UserId, Teammate>,
    /// Deleted users who become members again if they are restored.
    pub deleted_members: BTreeSet<UserId>,
    pub holds: Holds,
    pub links: Links,
}

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Links {
    pub company: shopify_company::Model,
    pub locations: BTreeMap<LocationId, shopify_location::Model>,
    pub contacts: BTreeMap<UserId, shopify_contact::Model>,
}

impl CompanySnapshot {
    pub async fn load(db: &impl ConnectionTrait, link: shopify_company::Model) -> Result<Self> {
        let id = link.company_id;
        let locations =
            shopify_location::Entity::find().filter(shopify_location::Column::CompanyId.eq(id));
        let contacts =
            shopify_contact::Entity::find().filter(shopify_contact::Column::CompanyId.eq(id));
        let deleted = membership::Entity::find()
            .select_only()
            .column(membership::Column::UserId)
            .inner_join(user::Entity)
            .filter(membership::Column::CompanyId.eq(id))
            .filter(user::Column::DeletedAt.is_not_null());
        Ok(Self {
            deleted_members: deleted.into_tuple::<UserId>().all(db).await?.into_iter().collect(),
            company: company::Entity::find_by_id(id).one(db).await?.ok_or(Error::NotFound)?,
            locations: keyed(locations::all(db, id).await?, |it| it.id),
            members: keyed(team::all(db, id).await?, |it| it.user.id),
            holds: Holds::load(db, id).await?,
            links: Links {
                company: link,
                locations: keyed(locations.all(db).await?, |it| it.location_id),
                contacts: keyed(contacts.all(db).await?, |it| it.user_id),
            },
        })
    }

    pub fn main_contact(&self) -> Option<UserId> {
        self.members.values().find(|member| member.is_main_contact).map(|member| member.user.id)
    }

    /// Returns whether a contact may hold roles in Shopify. Pass `None` for a contact that has no
    /// portal user.
    pub fn may_order(&self, user: Option<UserId>) -> bool {
        self.company.status == Status::Active
            && user.is_none_or(|id| self.members.get(&id).is_some_and(|it| it.user.is_active()))
    }

    /// The member's role in the portal and in Shopify, for each location that exists in Shopify.
    pub fn location_roles(
        &self,
        member: &Teammate,
        contact: Option<&Contact>,
    ) -> Vec<LocationRole> {
        let agreed = self.links.contacts.get(&member.user.id).map(|link| &link.roles.0);
        let revoked = &self.links.company.revoked_roles.0;
        let revoked = contact.and_then(|contact| revoked.get(contact.customer.id.inner()));
        let location_role = |link: &shopify_location::Model| {
            let (location, shopify_id) = (link.location_id, link.shopify_id.clone()?);
            let is_held = self.locations.contains_key(&location)
                && member.assignment.role.can_order()
                && (member.assignment.role == Role::CompanyAdmin
                    || member.assignment.locations.contains(&location));
            let baseline = agreed.and_then(|roles| roles.get(&location)).map(|it| it.role.clone());
            Some(LocationRole {
                location,
                role: is_held.then_some(member.assignment.role),
                assignment: contact.and_then(|contact| contact.role_at(&shopify_id)).cloned(),
                revoked: revoked
                    .and_then(|roles| roles.get(&shopify_id))
                    .map(|name| StoreRole::named(name)),
                baseline: baseline.unwrap_or_else(LocationRole::no_role),
                shopify_id,
            })
        };
        self.links.locations.values().filter_map(location_role).collect()
    }
}

/// One member's role at one location, in the portal and in Shopify.
pub(super) struct LocationRole {
    pub location: LocationId,
    pub shopify_id: String,
    /// The portal's role, not its Shopify equivalent, so that a change between company admin and
    /// location admin counts as an edit.
    role: Option<Role>,
    pub assignment: Option<shopify::RoleAssignment>,
    revoked: Option<StoreRole>,
    baseline: SyncBaseline,
}

impl LocationRole {
    pub fn ours(&self) -> Option<StoreRole> {
        self.role.map(Into::into)
    }

    /// The role in Shopify. A role that the sync itself revoked still counts, or its absence would
    /// look like a change by the merchant.
    pub fn theirs(&self) -> Option<StoreRole> {
        self.assignment.as_ref().map(|held| StoreRole::named(&held.role.name)).or(self.revoked)
    }

    pub fn is_unsent(&self) -> bool {
        self.baseline.is_unsent(&self.role)
    }

    pub fn has_shopify_change(&self) -> bool {
        self.baseline.has_shopify_change(&self.role, &self.theirs())
    }

    pub fn agree(&self, roles: &mut Roles) {
        let assignment_id = self.assignment.as_ref().map(|held| held.id.inner().to_owned());
        if self.role.is_none() && self.theirs().is_none() {
            roles.0.remove(&self.location);
        } else {
            let role = SyncBaseline::on(&self.role, &self.theirs());
            roles.0.insert(self.location, RoleLink { assignment_id, role });
        }
    }

    fn no_role() -> SyncBaseline {
        SyncBaseline::on(&None::<Role>, &None::<StoreRole>)
    }
}

impl Links {
    pub fn new_company(company_id: CompanyId, shopify_id: &shopify::Id) -> shopify_company::Model {
        let shopify_id = shopify_id.inner().to_owned();
        shopify_company::Model {
            company_id,
            shopify_id,
            name: SyncBaseline::default(),
            main_contact: SyncBaseline::default(),
            revoked_roles: RevokedRoles::default(),
            is_revoked: false,
            metafields: Metafields::default(),
        }
    }

    pub fn new_location(company_id: CompanyId, location_id: LocationId) -> shopify_location::Model {
        let [name, shipping, billing, terms] = Default::default();
        shopify_location::Model {
            location_id,
            company_id,
            shopify_id: None,
            name,
            shipping,
            billing,
            terms,
            commerce: CommerceBaseline::default(),
        }
    }

    pub fn location(&mut self, id: LocationId) -> &mut shopify_location::Model {
        self.locations.entry(id).or_insert_with(|| Self::new_location(self.company.company_id, id))
    }

    pub fn contact(&mut self, user_id: UserId) -> &mut shopify_contact::Model {
        self.contacts.entry(user_id).or_insert_with(|| shopify_contact::Model {
            company_id: self.company.company_id,
            user_id,
            shopify_id: None,
            customer_id: None,
            email: SyncBaseline::default(),
            names: SyncBaseline::default(),
            roles: Roles::default(),
            is_revoked: false,
        })
    }

    /// Drops the location's link and its role links. Shopify deletes a location's role assignments
    /// together with the location.
    pub fn forget_location(&mut self, id: LocationId) {
        self.locations.remove(&id);
        for contact in self.contacts.values_mut() {
            contact.roles.0.remove(&id);
        }
    }

    /// The API's records carry their Shopify ids, so a new id counts as a change to them.
    fn touch_records(&self, tx: &Tx<'_>, stored: &Self) -> Result<()> {
        let locations = |links: &Self| -> BTreeSet<_> {
            links.locations.values().filter_map(|it| it.shopify_id.clone()).collect()
        };
        let contacts = |links: &Self| -> BTreeSet<_> {
            links
                .contacts
                .values()
                .map(|it| (it.user_id, it.shopify_id.clone(), it.customer_id.clone()))
                .collect()
        };
        let users: Vec<UserId> =
            contacts(self).symmetric_difference(&contacts(stored)).map(|it| it.0).collect();
        if !users.is_empty() || locations(self) != locations(stored) {
            accounts::updates::touch_companies(tx, [self.company.company_id])?;
        }
        accounts::updates::touch_users(tx, users)
    }

    /// Writes whatever differs from `stored`.
    pub async fn save(&self, tx: &Tx<'_>, stored: &Self) -> Result<()> {
        self.touch_records(tx, stored)?;
        let db = &tx.db;
        if self.company != stored.company {
            upsert(db, self.company.clone()).await?;
        }
        for link in changed(&self.locations, &stored.locations) {
            upsert(db, link).await?;
        }
        for link in changed(&self.contacts, &stored.contacts) {
            upsert(db, link).await?;
        }
        for id in gone(&self.locations, &stored.locations) {
            shopify_location::Entity::delete_by_id(id).exec(db).await?;
        }
        for id in gone(&self.contacts, &stored.contacts) {
            shopify_contact::Entity::delete_by_id((self.company.company_id, id)).exec(db).await?;
        }
        Ok(())
    }
}

fn keyed<K: Ord, V>(rows: Vec<V>, key: fn(&V) -> K) -> BTreeMap<K, V> {
    rows.into_iter().map(|row| (key(&row), row)).collect()
}

fn changed<K: Ord, V: Clone + PartialEq>(now: &BTreeMap<K, V>, before: &BTreeMap<K, V>) -> Vec<V> {
    now.iter()
        .filter(|(key, row)| before.get(key) != Some(row))
        .map(|(_, row)| row.clone())
        .collect()
}

fn gone<K: Ord + Copy, V>(now: &BTreeMap<K, V>, before: &BTreeMap<K, V>) -> Vec<K> {
    before.keys().filter(|key| !now.contains_key(key)).copied().collect()
}
