//! Two companies with someone in every role.

use accounts::{
    access::{Admin, CompanyKey, Member},
    companies::LOCATION_PREFIX,
};
use domain::Fields;
use entity::{LocationId, location};
use platform::config::Count;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{TestConfig, World};

/// Acme's company admin.
pub const BOSS: &str = "boss@acme.example";
/// The admin of Acme's location North.
pub const MANAGER: &str = "manager@acme.example";
/// A buyer at North.
pub const NORTH_BUYER: &str = "north@acme.example";
/// A buyer at South.
pub const SOUTH_BUYER: &str = "south@acme.example";
/// The admin of the company Rival, whose location is Abroad.
pub const RIVAL: &str = "boss@rival.example";
pub const PORTAL_ADMIN: &str = "admin@portal.example";

/// Lets one test sign the same person in many times.
pub fn without_send_limits(config: &mut TestConfig) {
    config.limits.sends_per_address_per_minute = Count::of(1000);
    config.limits.sends_per_address_per_hour = Count::of(1000);
}

impl World {
    pub async fn with_companies() -> Self {
        let world = Self::with(without_send_limits).await;
        world.populate().await;
        world
    }

    pub async fn populate(&self) {
        self.admin(PORTAL_ADMIN).await;
        self.members(&format!(
            "{BOSS},Acme,company_admin,North\n{MANAGER},Acme,location_admin,North\n{NORTH_BUYER},Acme,buyer,North\n\
             {SOUTH_BUYER},Acme,buyer,South\n{RIVAL},Rival,company_admin,Abroad"
        ))
        .await;
    }

    pub async fn in_acme(&self, email: &str) -> Member {
        self.member(email, "acme").await
    }

    pub async fn member(&self, email: &str, slug: &str) -> Member {
        Member::check(&self.portal, self.identity(email).await, CompanyKey::Slug(slug))
            .await
            .unwrap()
    }

    pub async fn portal_admin(&self) -> Admin {
        Admin::check(self.identity(PORTAL_ADMIN).await).unwrap()
    }

    /// Creates one of the staff, and signs them in.
    pub async fn staff(&self, email: &str, role: &str) -> Admin {
        accounts::admins::create(
            &self.portal,
            &crate::fields([("email", email), ("role", role)]).parse(),
        )
        .await
        .unwrap();
        Admin::check(self.identity(email).await).unwrap()
    }

    pub async fn set_rep(&self, slug: &str, rep: &str) {
        let member =
            Member::as_admin(&self.portal, &self.portal_admin().await, CompanyKey::Slug(slug))
                .await
                .unwrap();
        accounts::companies::details::change(
            &self.portal,
            &member,
            &crate::fields([("rep", rep)]).parse(),
        )
        .await
        .unwrap();
    }

    /// Returns the secret of a new key with these fields.
    pub async fn api_key(&self, fields: Fields) -> String {
        let created = accounts::api_keys::create(
            &self.portal,
            &platform::Operator,
            &fields.with("name", "ERP").parse(),
        )
        .await;
        created.unwrap().1.expose().to_owned()
    }

    pub async fn location(&self, name: &str) -> location::Model {
        location::Entity::find()
            .filter(location::Column::Name.eq(name))
            .one(&self.db)
            .await
            .unwrap()
            .unwrap()
    }

    pub async fn location_id(&self, name: &str) -> LocationId {
        self.location(name).await.id
    }

    /// The fields that ask for a role at these locations.
    pub async fn assignment(&self, role: &str, locations: &[&str]) -> Fields {
        let mut fields = Fields::default().with("role", role);
        for name in locations {
            fields.set(format!("{LOCATION_PREFIX}{}", self.location_id(name).await), "true");
        }
        fields
    }
}
