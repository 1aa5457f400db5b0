//! Records as programs get them, from the API and in webhooks.
//! Fields may be added here, and never changed or removed.

mod registration;

use std::collections::HashMap;

use domain::{
    Date, Email, Name, Role, Tags, UserKind, commerce::CommerceSettings, postal_address::Address,
};
use entity::{
    CompanyId, LocationId, UserId, company, location, shopify_company, shopify_contact,
    shopify_location, user,
};
use platform::{Error, Portal, Result, clock::rfc3339_millis};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::Serialize;
use utoipa::ToSchema;

pub use self::registration::{AnswerFields, Registration};
use crate::{
    access::{CompanyScope, Member},
    application_form,
    companies::{
        self,
        team::{self, Teammate},
    },
    queries::users::Status,
};

#[derive(Debug, Serialize, ToSchema)]
pub struct Company {
    #[schema(value_type = String, format = "uuid")]
    pub id: CompanyId,
    pub slug: String,
    pub name: Name,
    /// `active`, `suspended` or `archived`.
    pub status: String,
    /// The caller's role in the company; null for staff and API keys.
    #[schema(required)]
    pub role: Option<Role>,
    pub account_number: Option<Name>,
    /// The company's members are not given this field.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Vec<String>>)]
    pub tags: Option<Tags>,
    #[schema(value_type = Option<String>, format = "uuid")]
    pub rep_id: Option<UserId>,
    #[schema(value_type = Option<String>)]
    pub rep_email: Option<Email>,
    #[schema(value_type = Option<String>, format = "date")]
    pub customer_since: Option<Date>,
    pub suspension_reason: Option<String>,
    /// The billing address that its locations share, if they do.
    pub billing_address: Option<Address>,
    /// Null until the company is in the store.
    pub shopify_id: Option<String>,
    #[schema(format = "date-time")]
    pub created_at: String,
    /// The last change to the company, its locations, or who its members are.
    #[schema(format = "date-time")]
    pub updated_at: String,
    /// Its answers on the registration form. The company's members are not given these fields.
    #[serde(flatten)]
    pub answers: Option<AnswerFields>,
}

#[derive(Debug, Serialize, ToSchema)]
pub struct Location {
    #[schema(value_type = String, format = "uuid")]
    pub id: LocationId,
    pub name: Name,
    pub shipping_address: Option<Address>,
    pub billing_address: Option<Address>,
    pub payment_terms_id: Option<String>,
    pub shopify_id: Option<String>,
    pub tax_id: Option<String>,
    #[serde(flatten)]
    pub commerce: Commerce,
}

#[derive(Debug, Serialize, ToSchema)]
pub struct Commerce {
    /// Shopify's id of the catalog or B2B market that was chosen in the portal.
    pub catalog: Option<String>,
    pub tax_exempt: bool,
    pub exemptions: Vec<String>,
    pub order_review: bool,
    /// In percent.
    pub deposit: Option<f64>,
}

impl From<CommerceSettings> for Commerce {
    fn from(
        CommerceSettings { catalog, tax_exempt, exemptions, order_review, deposit, .. }: CommerceSettings,
    ) -> Self {
        Self {
            catalog,
            tax_exempt,
            exemptions: exemptions.into_iter().collect(),
            order_review,
            deposit: deposit.map(Into::into),
        }
    }
}

/// A member of a company.
#[derive(Debug, Serialize, ToSchema)]
pub struct Person {
    /// The user's id.
    #[schema(value_type = String, format = "uuid")]
    pub id: UserId,
    #[schema(value_type = String)]
    pub email: Option<Email>,
    pub first_name: Option<Name>,
    pub last_name: Option<Name>,
    /// `active`, `unverified` or `disabled`.
    pub status: String,
    pub role: Role,
    #[schema(value_type = Vec<String>)]
    pub location_ids: Vec<LocationId>,
    /// Whether they also get the locations that are added later.
    pub all_locations: bool,
    pub is_main_contact: bool,
    /// The id of their company contact in the store.
    pub shopify_id: Option<String>,
    pub shopify_customer_id: Option<String>,
}

#[derive(Debug, Serialize, ToSchema)]
pub struct User {
    #[schema(value_type = String, format = "uuid")]
    pub id: UserId,
    /// Null for someone who has only a mobile number, or was erased.
    #[schema(value_type = Option<String>)]
    pub email: Option<Email>,
    pub first_name: Option<Name>,
    pub last_name: Option<Name>,
    /// In E.164.
    pub mobile: Option<String>,
    #[serde(rename = "type")]
    #[schema(inline)]
    pub kind: UserKind,
    /// `active`, `unverified`, `disabled` or `deleted`.
    pub status: String,
    pub companies: Vec<UserCompany>,
    pub shopify_customer_id: Option<String>,
    #[schema(format = "date-time")]
    pub created_at: String,
    #[schema(format = "date-time")]
    pub updated_at: String,
}

#[derive(Debug, Serialize, ToSchema)]
pub struct UserCompany {
    #[schema(value_type = String, format = "uuid")]
    pub id: CompanyId,
    pub role: Role,
}

impl Company {
    pub async fn all(portal: &Portal, companies: Vec<company::Model>) -> Result<Vec<Self>> {
        let links = shopify_company::Column::CompanyId.is_in(companies.iter().map(|it| it.id));
        let links = shopify_company::Entity::find().filter(links).all(portal.reader()).await?;
        let mut links: HashMap<_, _> =
            links.into_iter().map(|it| (it.company_id, it.shopify_id)).collect();
        let reps = user::Column::Id.is_in(companies.iter().filter_map(|it| it.rep_id));
        let reps = user::Entity::find().filter(reps).all(portal.reader()).await?;
        let mut answers =
            application_form::answers_of_all(portal.reader(), companies.iter().map(|it| it.id))
                .await?;
        let record = |company: company::Model| Self {
            id: company.id,
            slug: company.slug,
            name: company.name,
            status: company.status.to_string(),
            role: None,
            account_number: company.account_number,
            tags: Some(company.tags),
            rep_id: company.rep_id,
            rep_email: reps
                .iter()
                .find(|it| Some(it.id) == company.rep_id)
                .and_then(|it| it.email.clone()),
            customer_since: company.customer_since,
            suspension_reason: company.suspension_reason,
            billing_address: company.billing_address,
            shopify_id: links.remove(&company.id),
            created_at: rfc3339_millis(company.created_at),
            updated_at: rfc3339_millis(company.updated_at),
            answers: Some(answers.remove(&company.id).unwrap_or_default().into()),
        };
        Ok(companies.into_iter().map(record).collect())
    }

    pub async fn find(portal: &Portal, id: CompanyId) -> Result<Option<Self>> {
        Ok(Self::all(portal, company::Entity::find_by_id(id).all(portal.reader()).await?)
            .await?
            .pop())
    }

    /// The member's company as it is now, without what only staff see.
    pub async fn of(portal: &Portal, member: &Member) -> Result<Self> {
        let record = Self::find(portal, member.company().id).await?.ok_or(Error::NotFound)?;
        if member.is_staff() {
            return Ok(record);
        }
        let (rep_id, rep_email) = companies::details::rep(portal, member)
            .await?
            .map(|it| (Some(it.id), it.email))
            .unwrap_or_default();
        Ok(Self {
            role: member.role(),
            tags: None,
            answers: None,
            suspension_reason: None,
            rep_id,
            rep_email,
            ..record
        })
    }
}

impl Location {
    pub async fn all(portal: &Portal, locations: Vec<location::Model>) -> Result<Vec<Self>> {
        let links = shopify_location::Column::LocationId.is_in(locations.iter().map(|it| it.id));
        let links = shopify_location::Entity::find().filter(links).all(portal.reader()).await?;
        let mut links: HashMap<_, _> =
            links.into_iter().map(|it| (it.location_id, it.shopify_id)).collect();
        let record = |location: location::Model| Self {
            id: location.id,
            name: location.name,
            shipping_address: location.shipping_address,
            billing_address: location.billing_address,
            payment_terms_id: location.payment_terms_id,
            shopify_id: links.remove(&location.id).flatten(),
            tax_id: location.commerce.tax_id.clone(),
            commerce: location.commerce.into(),
        };
        Ok(locations.into_iter().map(record).collect())
    }

    pub async fn find(portal: &Portal, id: LocationId) -> Result<Option<Self>> {
        Ok(Self::all(portal, location::Entity::find_by_id(id).all(portal.reader()).await?)
            .await?
            .pop())
    }
}

impl Person {
    pub async fn all(
        portal: &Portal,
        company: CompanyId,
        team: Vec<Teammate>,
    ) -> Result<Vec<Self>> {
        let team = team::with_every_location(portal.reader(), company, team).await?;
        let links = contacts(portal, team.iter().map(|it| it.user.id).collect()).await?;
        let record = |Teammate { user, assignment, is_main_contact }| {
            let link = links.iter().find(|it| it.company_id == company && it.user_id == user.id);
            Self {
                status: Status::of(&user).to_string(),
                id: user.id,
                email: user.email,
                first_name: user.first_name,
                last_name: user.last_name,
                role: assignment.role,
                location_ids: assignment.locations,
                all_locations: assignment.has_all_locations,
                is_main_contact,
                shopify_id: link.and_then(|it| it.shopify_id.clone()),
                shopify_customer_id: link.and_then(|it| it.customer_id.clone()),
            }
        };
        Ok(team.into_iter().map(record).collect())
    }

    pub async fn find(portal: &Portal, company: CompanyId, user: UserId) -> Result<Option<Self>> {
        match team::find(portal.reader(), company, user).await {
            Err(Error::NotFound) => Ok(None),
            found => Ok(Self::all(portal, company, vec![found?]).await?.pop()),
        }
    }
}

impl User {
    /// Names only the companies within `scope`.
    pub async fn all(
        portal: &Portal,
        scope: CompanyScope,
        users: Vec<user::Model>,
    ) -> Result<Vec<Self>> {
        let ids: Vec<UserId> = users.iter().map(|it| it.id).collect();
        let (memberships, links) =
            (companies::memberships(portal, &ids).await?, contacts(portal, ids).await?);
        let record = |user: user::Model| {
            let own = memberships
                .iter()
                .filter(|(held, company)| held.user_id == user.id && scope.includes(company));
            Self {
                companies: own
                    .map(|(held, _)| UserCompany { id: held.company_id, role: held.role })
                    .collect(),
                shopify_customer_id: links
                    .iter()
                    .filter(|it| it.user_id == user.id)
                    .find_map(|it| it.customer_id.clone()),
                status: Status::of(&user).to_string(),
                mobile: user.mobile().map(str::to_owned),
                id: user.id,
                email: user.email,
                first_name: user.first_name,
                last_name: user.last_name,
                kind: user.kind,
                created_at: rfc3339_millis(user.created_at),
                updated_at: rfc3339_millis(user.updated_at),
            }
        };
        Ok(users.into_iter().map(record).collect())
    }

    pub async fn find(portal: &Portal, id: UserId) -> Result<Option<Self>> {
        Ok(Self::all(
            portal,
            CompanyScope::All,
            user::Entity::find_by_id(id).all(portal.reader()).await?,
        )
        .await?
        .pop())
    }
}

async fn contacts(portal: &Portal, users: Vec<UserId>) -> Result<Vec<shopify_contact::Model>> {
    Ok(shopify_contact::Entity::find()
        .filter(shopify_contact::Column::UserId.is_in(users))
        .all(portal.reader())
        .await?)
}
