//! Turning a registration into a company.

use accounts::{
    companies::record,
    memberships::{self, Initiator, RoleAssignment},
    users,
};
use db::{insert, update};
use domain::{Name, Optional, Role, Tags, Validator, commerce::CommerceSettings, input};
use entity::{
    UserId,
    company::{self, Origin},
    company_answers, location,
    registration::{Model, Stage},
};
use platform::{Result, Tx};

use crate::documents;

input! {
    pub struct RenameInput {
        /// Replaces the registered name, which may have been taken meanwhile.
        company_name: Optional<Name>,
    }
}

/// What a new company starts with.
pub(crate) struct Setup {
    pub payment_terms_id: String,
    pub commerce: CommerceSettings,
    pub rep_id: Option<UserId>,
    pub tags: Tags,
}

impl Setup {
    /// What the applicant asked for, and nothing more.
    pub fn as_requested(Model { application, rep_id, .. }: &Model) -> Self {
        let tax_id = application.tax_id.as_ref().map(ToString::to_string);
        Self {
            payment_terms_id: application.payment_terms_id.clone(),
            commerce: CommerceSettings { tax_id, ..CommerceSettings::default() },
            rep_id: *rep_id,
            tags: Tags::default(),
        }
    }
}

/// Stores `company_name` in place of the registered name, if it is given.
pub(super) async fn renamed(tx: &Tx<'_>, before: Model, input: &RenameInput) -> Result<Model> {
    let (mut validator, mut registration) = (Validator::default(), before.clone());
    if let Some(name) = validator.parse(&input.company_name, Name::parse) {
        registration.application.company_name = name;
        registration.search_key = registration.application.search_key();
    }
    let registration = validator.finish(Some(registration))?;
    update(&tx.db, &before, registration.clone()).await?;
    Ok(registration)
}

/// Makes the company as it was applied for, with its first location and its admin.
pub async fn establish(tx: &Tx<'_>, registration: Model) -> Result<company::Model> {
    establish_with(tx, Setup::as_requested(&registration), registration).await
}

pub(crate) async fn establish_with(
    tx: &Tx<'_>,
    setup: Setup,
    registration: Model,
) -> Result<company::Model> {
    let application = registration.application.clone();
    let draft =
        record::draft(application.company_name, String::new(), Origin::Registration, tx.now);
    let draft = company::Model { rep_id: setup.rep_id, tags: setup.tags, ..draft };
    let company = record::store(tx, draft.rekeyed()).await?;
    let location = location::Model {
        name: application.location_name,
        shipping_address: Some(application.shipping),
        billing_address: Some(application.billing),
        payment_terms_id: Some(setup.payment_terms_id),
        commerce: setup.commerce,
        ..record::blank_location(&company, tx.now)
    }
    .rekeyed();
    let assignment = RoleAssignment::new(Role::CompanyAdmin, vec![location.id]);
    insert(&tx.db, location).await?;
    let founder = users::by_id(&tx.db, registration.user_id).await?;
    memberships::assign(tx, Initiator::Founder, company.id, &founder, &assignment).await?;
    if !application.answers.is_empty() {
        insert(
            &tx.db,
            company_answers::Model { company_id: company.id, answers: application.answers },
        )
        .await?;
    }
    conclude(tx, &registration, &company).await?;
    Ok(company)
}

/// Ends the registration, and gives its documents to the company.
pub(crate) async fn conclude(
    tx: &Tx<'_>,
    registration: &Model,
    company: &company::Model,
) -> Result<()> {
    let confirmed =
        Model { stage: Stage::Confirmed, company_id: Some(company.id), ..registration.clone() };
    update(&tx.db, registration, confirmed).await?;
    documents::hand_over(tx, registration.id, company.id).await
}
