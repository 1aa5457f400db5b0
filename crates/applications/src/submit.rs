use std::time::Duration;

use accounts::{application_form, companies, payment_terms, shop, users};
use db::{insert, update};
use domain::{
    Email, Name, Problem, UserKind, Validator,
    application_form::{ApplicationForm, Context},
    registration::{Application, ApplicationInput},
};
use entity::{
    RegistrationId, UserId,
    event::Kind,
    membership,
    registration::{self, Stage},
    user,
};
use platform::{Caller, Permission, Portal, Result, Scope, Tx, Visitor, events::Event, limits};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, SelectExt};

use crate::{documents, links};

/// An identical application within this time is treated as a double click. After it, the repeat is
/// treated as a request to resend the e-mail.
pub(super) const DOUBLE_SUBMIT: Duration = Duration::from_mins(1);

/// Validates the fields of a form that is still being filled in. It does not check whether the name
/// or address is taken.
pub async fn check(portal: &Portal, input: &ApplicationInput) -> Result<()> {
    let mut validator = Validator::default();
    let application = read(portal, portal.reader(), &mut validator, input).await?;
    validator.finish(application)?;
    Ok(())
}

/// Like [`check`], for a location's form. That shares the fields, but not the merchant's design.
pub fn check_location(portal: &Portal, input: &ApplicationInput) -> Result<()> {
    let mut validator = Validator::default();
    let application = read_by(portal, &ApplicationForm::default(), &mut validator, input);
    validator.finish(application)?;
    Ok(())
}

/// Stores the application, creates its user if needed and queues the e-mail. Returns the address
/// that the e-mail goes to.
pub async fn submit(portal: &Portal, caller: &Caller, input: &ApplicationInput) -> Result<Email> {
    let company_name = Name::parse(input.company_name.raw()).ok();
    let mut event = Event::new(Kind::Registration);
    let email = users::email_as_stored(portal.reader(), input.email.raw()).await?;
    event.address = email.as_ref().map(Into::into);
    event.detail = company_name.as_ref().map(Name::to_string);

    let in_store = Box::pin(screen(portal, email.as_ref(), company_name.as_ref())).await;
    let mut validator = Validator::default();
    let application =
        read(portal, portal.reader(), &mut validator, input).await?.zip(email.clone());
    let application = application.map(|(application, email)| Application { email, ..application });

    let tx = portal.write(&Visitor(caller), Permission::Apply, Scope::Portal).await?;
    let existing = match &email {
        Some(email) => users::by_email(&tx.db, email).await?,
        None => None,
    };
    let has_account = match &existing {
        Some(user) => !may_apply(&tx, user).await?,
        None => false,
    };
    if has_account && !portal.config().hide_accounts {
        validator.reject("email", Problem::EmailTaken);
    }
    if let Some(name) = &company_name
        && companies::name_is_taken(&tx.db, name).await?
    {
        validator.reject("company_name", Problem::CompanyNameTaken);
    }
    if in_store.email && !portal.config().hide_accounts {
        validator.reject("email", Problem::EmailInStore);
    }
    if in_store.company_name {
        validator.reject("company_name", Problem::CompanyNameInStore);
    }
    event.user_id = existing.as_ref().map(|user| user.id);

    let stored = async {
        let application = validator.finish(application)?;
        let email = application.email.clone();
        let is_taken = has_account || in_store.email;
        event.user_id =
            Some(Box::pin(store(&tx, caller, application.clone(), existing, is_taken)).await?);
        event.registration_id = find_twin(&tx, &application).await?.map(|it| it.id);
        Ok(email)
    }
    .await;
    tx.conclude(event, stored).await
}

pub(super) async fn read(
    portal: &Portal,
    db: &impl ConnectionTrait,
    validator: &mut Validator,
    input: &ApplicationInput,
) -> Result<Option<Application>> {
    let (mut form, known) = (application_form::load(db).await?, payment_terms::known(portal));
    // The page leaves terms out if the store has none of those that the form offers.
    if !known.iter().any(|it| form.offers_terms(&it.id)) {
        form.payment_terms_ids = Some(Vec::new());
    }
    Ok(read_by(portal, &form, validator, input))
}

fn read_by(
    portal: &Portal,
    form: &ApplicationForm,
    validator: &mut Validator,
    input: &ApplicationInput,
) -> Option<Application> {
    let context = Context {
        language: portal.catalogue().language(),
        now: portal.now(),
        today: portal.today(),
        attachment: &|reference| documents::resolve(portal, reference),
    };
    Application::read(validator, input, form, &context, |id| payment_terms::choose(portal, id))
}

/// Makes all of a registration's Shopify calls concurrently, so the applicant waits only once. Call
/// it before the transaction begins.
pub(super) async fn screen(
    portal: &Portal,
    email: Option<&Email>,
    company_name: Option<&Name>,
) -> shop::Taken {
    let Some(shop) = shop::connected(portal) else { return shop::Taken::default() };
    tokio::join!(shop.screen(email, company_name), shop.refresh_payment_terms(portal)).0
}

/// Returns whether an existing user may apply without signing in. They may if they are unverified,
/// or have neither a membership nor a registration that awaits approval.
async fn may_apply(tx: &Tx<'_>, user: &user::Model) -> Result<bool> {
    if user.verified_at.is_none() {
        return Ok(user.is_active());
    }
    if !user.is_active() || user.kind == UserKind::Admin {
        return Ok(false);
    }
    let held_roles = membership::Entity::find().filter(membership::Column::UserId.eq(user.id));
    let waiting = registration::Entity::find()
        .filter(registration::Column::UserId.eq(user.id))
        .filter(registration::Column::Stage.is_in(Stage::IN_REVIEW));
    Ok(!held_roles.exists(&tx.db).await? && !waiting.exists(&tx.db).await?)
}

async fn store(
    tx: &Tx<'_>,
    caller: &Caller,
    application: Application,
    existing: Option<user::Model>,
    is_taken: bool,
) -> Result<UserId> {
    let mut twin = find_twin(tx, &application).await?;
    // An identical registration that is no longer pending cannot be confirmed, so clear its
    // fingerprint and create a new one.
    if let Some(ended) = twin.take_if(|twin| !is_taken && twin.stage != Stage::Pending) {
        update(&tx.db, &ended, registration::Model { fingerprint: None, ..ended.clone() }).await?;
    }
    if let Some(twin) = &twin
        && !twin.is_undeliverable
        && twin.link_sent_at.until(tx.now) < DOUBLE_SUBMIT
    {
        return Ok(twin.user_id);
    }

    limits::claim_registration(tx, caller).await?;
    let user = match existing {
        Some(user) => user,
        None => create_user(tx, &application).await?,
    };
    let registration = if let Some(twin) = twin {
        twin
    } else {
        // With `hide_accounts` on, an address that is taken gets this far. Its registration can
        // never be confirmed, but storing it makes a repeated submission behave as it would for a
        // new address.
        let stage = if is_taken { Stage::Superseded } else { Stage::Pending };
        file(tx, user.id, application, stage).await?
    };
    if user.is_placeholder {
        users::language::note(tx, &user).await?;
    }
    links::send(tx, &registration, &user).await?;
    Ok(user.id)
}

async fn create_user(tx: &Tx<'_>, application: &Application) -> Result<user::Model> {
    let user = user::Model {
        first_name: Some(application.first_name.clone()),
        last_name: application.last_name.unless_blank(),
        is_placeholder: true,
        seen_language: tx.portal.asked_language(),
        ..users::draft(UserKind::Company, Some(application.email.clone()), tx.now)
    };
    users::add(tx, user).await
}

/// The stored registration with exactly these details.
pub(super) async fn find_twin(
    tx: &Tx<'_>,
    application: &Application,
) -> Result<Option<registration::Model>> {
    let same = registration::Column::Fingerprint.eq(fingerprint(tx, application)?);
    Ok(registration::Entity::find().filter(same).one(&tx.db).await?)
}

pub async fn file(
    tx: &Tx<'_>,
    user_id: UserId,
    application: Application,
    stage: Stage,
) -> Result<registration::Model> {
    let registration = registration::Model {
        id: RegistrationId::generate(),
        user_id,
        stage,
        fingerprint: Some(fingerprint(tx, &application)?),
        company_id: None,
        rejection_reason: None,
        search_key: application.search_key(),
        rep_id: None,
        assignee_id: None,
        tax_key: application.tax_id.as_ref().map(ToString::to_string),
        verified_at: None,
        decided_at: None,
        created_at: tx.now,
        link_sent_at: tx.now,
        is_undeliverable: false,
        application,
    };
    insert(&tx.db, registration.clone()).await?;
    documents::attach_answers(tx, &registration).await?;
    Ok(registration)
}

fn fingerprint(tx: &Tx<'_>, application: &Application) -> anyhow::Result<Vec<u8>> {
    let timeless =
        Application { answers: application.answers.clone().timeless(), ..application.clone() };
    Ok(tx.portal.key().digest("application", &[&serde_json::to_string(&timeless)?]))
}
