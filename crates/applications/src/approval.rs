//! Deciding on a registration.

use accounts::{
    access::Admin,
    companies::commerce::{self, CommerceInput},
    payment_terms, shop, staff, users,
};
use db::update;
use domain::{
    Choices, Flatten, Name, Optional, PostedVersion, Problem, Required, TaxId, Validator,
    commerce::{CommerceSettings, reseller_exemption},
    input,
};
use entity::{
    PresetId, RegistrationId, UserId, approval_preset, company, document,
    event::{Kind, Outcome},
    registration::{Model, Stage},
    user,
};
use platform::{
    Error, Permission, Portal, Result, Rule, Scope, Tx, events::Event, version::Version,
};
use sea_orm::{ConnectionTrait, EntityTrait};

use crate::{
    documents,
    establish::{RenameInput, Setup, establish_with, renamed},
    links,
    lookup::in_review,
    notifications::Notification,
    presets,
};

input! {
    /// A field that is left out is taken from the preset, or else from the application.
    pub struct ApprovalInput as "Approval" {
        rename: Flatten<RenameInput>,
        /// The id or the name of a preset.
        preset: Optional<PresetId>,
        payment_terms_id: Optional<String>,
        tax_id: Optional<TaxId>,
        commerce: Flatten<CommerceInput>,
        /// The id or the e-mail address of an owner, a manager or a rep.
        rep: Optional<UserId>,
        tags: Option<Choices>,
        version: PostedVersion,
    }
}

input! {
    pub struct RejectionInput as "Rejection" {
        /// It is mailed to the applicant.
        reason: Required<Name>,
    }
}

/// The version of an application's documents, so that none is accepted that the reviewer has not
/// been shown.
pub fn version(documents: &[document::Model]) -> Version {
    Version::default().with("nav-documents", documents.last().map(|it| it.id))
}

/// Creates the company with all its settings, and accepts the certificates that its exemptions rest
/// on.
pub async fn approve(
    portal: &Portal,
    admin: &Admin,
    id: RegistrationId,
    input: &ApprovalInput,
) -> Result<company::Model> {
    admin.require(Permission::ReviewApplications)?;
    if input.preset.is_given()
        || input.commerce.catalog.is_given()
        || input.commerce.deposit.is_given()
    {
        shop::fresh_capabilities(portal).await;
    }
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let registration = renamed(&tx, in_review(&tx.db, admin, id).await?, &input.rename).await?;
    let documents = documents::of_registration(&tx.db, id).await?;
    version(&documents).check(&input.version)?;
    let (all, mut validator) = (presets::all(&tx.db).await?, Validator::default());
    let preset = match presets::named(&all, input.preset.text()) {
        None if !input.preset.text().is_empty() => {
            return Err(Error::field("preset", Problem::UnknownChoice));
        }
        found => found,
    };
    let mut setup = Setup::as_requested(&registration);
    if let Some(preset) = preset {
        setup = with_preset(&tx.db, setup, preset).await?;
        if preset.exempt_by_certificate {
            setup.commerce.exemptions.extend(certified_exemptions(portal, &documents));
        }
    }
    input.apply(&tx, &mut validator, &registration, &mut setup).await?;
    let setup = validator.finish(Some(setup))?;
    if preset.is_some() && !is_on_offer(portal, &setup) {
        return Err(Error::Conflict(Rule::PresetOutdated));
    }
    documents::accept_backing(&tx, &documents, &setup.commerce).await?;
    let company = Box::pin(grant(&tx, registration, setup)).await?;
    tx.commit().await.map(|()| company)
}

impl ApprovalInput {
    async fn apply(
        &self,
        tx: &Tx<'_>,
        validator: &mut Validator,
        registration: &Model,
        setup: &mut Setup,
    ) -> Result<()> {
        let terms = validator.parse(&self.payment_terms_id, |id| {
            payment_terms::choose(tx.portal, id).ok_or(Problem::UnknownChoice)
        });
        setup.payment_terms_id = terms.unwrap_or_else(|| setup.payment_terms_id.clone());
        self.commerce.apply(
            tx.portal,
            validator,
            &mut setup.commerce,
            Some(&setup.payment_terms_id),
        );
        // A preset's deposit goes with its terms.
        setup.commerce.deposit.take_if(|_| !commerce::gives_credit(Some(&setup.payment_terms_id)));
        commerce::apply_tax_id(
            validator,
            &self.tax_id,
            &mut setup.commerce,
            Some(&registration.application.billing),
        );
        if !self.rep.is_absent() {
            setup.rep_id =
                staff::read_rep(&tx.db, validator, &self.rep, setup.rep_id).await?.map(|it| it.id);
        }
        if let Some(tags) = &self.tags {
            setup.tags = presets::read_tags(validator, tags);
        }
        Ok(())
    }
}

/// A rep whom the registration was given to wins over the preset's.
pub(crate) async fn with_preset(
    db: &impl ConnectionTrait,
    requested: Setup,
    preset: &approval_preset::Model,
) -> Result<Setup> {
    let rep = match preset.rep_id {
        Some(id) => user::Entity::find_by_id(id).one(db).await?.filter(staff::can_be_rep),
        None => None,
    };
    Ok(Setup {
        payment_terms_id: preset.payment_terms_id.clone(),
        commerce: CommerceSettings { tax_id: requested.commerce.tax_id, ..preset.commerce.clone() },
        rep_id: requested.rep_id.or(rep.map(|it| it.id)),
        tags: preset.tags.clone(),
    })
}

/// Whether the store still has the terms and the catalog, which a preset may name long after.
pub(crate) fn is_on_offer(portal: &Portal, setup: &Setup) -> bool {
    let store = shop::connected(portal).map(|it| it.capabilities()).filter(|it| it.is_known);
    let has_catalog = store
        .zip(setup.commerce.catalog.as_ref())
        .is_none_or(|(store, id)| store.catalogs.iter().any(|it| it.id == *id));
    has_catalog && payment_terms::choose(portal, &setup.payment_terms_id).is_some()
}

/// The reseller exemptions of the states that these documents have a certificate in date for.
pub fn certified_exemptions(portal: &Portal, documents: &[document::Model]) -> Vec<String> {
    let in_date = documents.iter().filter(|it| !documents::has_expired(portal, it));
    in_date.filter_map(|it| reseller_exemption(it.state.as_deref()?)).collect()
}

/// The approval itself, for a reviewer and a rule alike.
pub(crate) async fn grant(
    tx: &Tx<'_>,
    registration: Model,
    setup: Setup,
) -> Result<company::Model> {
    let (id, user) = (registration.id, decide(tx, &registration).await?);
    let company = establish_with(tx, setup, registration).await?;
    let order_page = shop::order_page(tx.portal, &company);
    tx.notify(&user, Notification::Approved { company: company.name.clone(), order_page }).await?;
    let event = Event::new(Kind::RegistrationApproved).for_registration(id).about(&user);
    tx.record(event.within(company.id).noting(&company.name), Outcome::Succeeded).await?;
    Ok(company)
}

/// Notes the time of an approval, and returns the applicant.
pub(crate) async fn decide(tx: &Tx<'_>, registration: &Model) -> Result<user::Model> {
    let user = users::by_id(&tx.db, registration.user_id).await?;
    if !user.is_active() {
        return Err(Error::Conflict(Rule::InactiveApplicant));
    }
    update(&tx.db, registration, Model { decided_at: Some(tx.now), ..registration.clone() })
        .await?;
    Ok(user)
}

/// Returns the name that the company applied under.
pub async fn reject(
    portal: &Portal,
    admin: &Admin,
    id: RegistrationId,
    input: &RejectionInput,
) -> Result<Name> {
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let registration = in_review(&tx.db, admin, id).await?;
    let mut validator = Validator::default();
    let reason = validator.parse(&input.reason, Name::parse);
    let reason = validator.finish(reason)?;
    let (user, company) =
        (links::owner(&tx, &registration).await?, registration.application.company_name.clone());
    let event =
        Event::new(Kind::RegistrationRejected).for_registration(id).about(&user).noting(&company);
    update(
        &tx.db,
        &registration,
        Model {
            stage: Stage::Rejected,
            decided_at: Some(tx.now),
            rejection_reason: Some(reason.to_string()),
            ..registration.clone()
        },
    )
    .await?;
    tx.notify(&user, Notification::Rejected { company: company.clone(), reason }).await?;
    tx.succeed(event).await.map(|()| company)
}
