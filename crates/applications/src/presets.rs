//! Named settings to approve with, each with an optional rule that approves by itself.

use accounts::{
    access::Admin, application_form, companies::commerce::CommerceInput, payment_terms, shop, staff,
};
use db::upsert;
use domain::{
    Choices, Flag, Flatten, Name, Nested, Optional, PostedVersion, Problem, Required, Tags,
    Validator,
    application_form::{ConditionInput, read_countries},
    commerce::CommerceSettings,
    input,
};
use entity::{
    PresetId, UserId,
    approval_preset::{Column, Entity, Model, Rule},
    event::Kind,
};
use platform::{Error, Permission, Portal, Result, Scope, Tx, events::Event, version::Version};
use sea_orm::{ConnectionTrait, EntityTrait, QueryOrder};

const MAX_PRESETS: usize = 50;

input! {
    pub struct PresetInput as "NewApprovalPreset" {
        name: Required<Name>,
        payment_terms_id: Required<String>,
        commerce: Flatten<CommerceInput>,
        /// Also give the exemption of each state that the applicant has a certificate for. A rule never does.
        exempt_by_certificate: Flag,
        /// The id or the e-mail address of an owner, a manager or a rep.
        rep: Optional<UserId>,
        tags: Choices,
        /// When the preset approves by itself. Every part that is given must hold.
        rule: Nested<RuleInput>,
        version: PostedVersion,
    }
}

input! {
    pub struct RuleInput {
        /// Both addresses are in one of these.
        countries: Choices,
        /// VIES has confirmed the VAT number.
        valid_vat_number: Flag,
        answer: Nested<ConditionInput>,
    }
}

/// Oldest first, which is the order in which their rules are tried.
pub async fn list(portal: &Portal, admin: &Admin) -> Result<Vec<Model>> {
    admin.require(Permission::ReviewApplications)?;
    all(portal.reader()).await
}

pub async fn get(portal: &Portal, admin: &Admin, id: PresetId) -> Result<Model> {
    list(portal, admin).await?.into_iter().find(|it| it.id == id).ok_or(Error::NotFound)
}

pub(crate) async fn all(db: &impl ConnectionTrait) -> Result<Vec<Model>> {
    Ok(Entity::find().order_by_asc(Column::Id).all(db).await?)
}

/// Finds a preset by its id or its name.
pub(crate) fn named<'a>(all: &'a [Model], typed: &str) -> Option<&'a Model> {
    let key = Name::parse(typed).ok()?.comparison_key();
    all.iter().find(|it| it.id.to_string() == typed || it.name.comparison_key() == key)
}

/// The version of a whole preset, to detect concurrent edits.
pub fn version(preset: &Model) -> Version {
    Version::default().with_words("field-preset", &format!("{preset:?}"), preset.name.to_string())
}

/// Replaces the preset `existing`, or else adds one. Companies that were approved with it keep their
/// settings.
pub async fn save(
    portal: &Portal,
    admin: &Admin,
    existing: Option<PresetId>,
    input: &PresetInput,
) -> Result<Model> {
    admin.require(Permission::ReviewApplications)?;
    shop::fresh_capabilities(portal).await;
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let (all, mut validator) = (all(&tx.db).await?, Validator::default());
    let stored =
        existing.map(|id| all.iter().find(|it| it.id == id).ok_or(Error::NotFound)).transpose()?;
    match stored {
        Some(stored) => version(stored).check(&input.version)?,
        None if all.len() >= MAX_PRESETS => {
            validator.reject("presets", Problem::TooMany { max: MAX_PRESETS });
        }
        None => {}
    }
    let name = validator.parse(&input.name, |typed| match named(&all, typed) {
        Some(other) if Some(other.id) != existing => Err(Problem::Repeated),
        _ => Name::parse(typed),
    });
    let terms = validator.parse(&input.payment_terms_id, |id| {
        payment_terms::choose(portal, id).ok_or(Problem::UnknownChoice)
    });
    // It keeps its catalog while the store's list is out of reach.
    let catalog = stored
        .and_then(|it| it.commerce.catalog.clone())
        .filter(|_| !input.commerce.catalog.is_absent());
    let mut commerce = CommerceSettings { catalog, ..CommerceSettings::default() };
    input.commerce.apply(
        portal,
        &mut validator,
        &mut commerce,
        Some(input.payment_terms_id.text()),
    );
    let rep = staff::read_rep(&tx.db, &mut validator, &input.rep, stored.and_then(|it| it.rep_id))
        .await?;
    let tags = read_tags(&mut validator, &input.tags);
    let rule = read_rule(&tx, &mut validator, &input.rule).await?;
    let exempt_by_certificate = validator.flag(&input.exempt_by_certificate);
    let (name, payment_terms_id) = validator.finish(name.zip(terms))?;
    let id = existing.unwrap_or_else(PresetId::generate);
    let preset = Model {
        id,
        name,
        payment_terms_id,
        commerce,
        exempt_by_certificate,
        rep_id: rep.map(|it| it.id),
        tags,
        rule,
    };
    upsert(&tx.db, preset.clone()).await?;
    tx.succeed(Event::new(Kind::PresetSaved).noting(&preset.name)).await.map(|()| preset)
}

pub async fn delete(portal: &Portal, admin: &Admin, id: PresetId) -> Result<()> {
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let preset = Entity::find_by_id(id).one(&tx.db).await?.ok_or(Error::NotFound)?;
    Entity::delete_by_id(id).exec(&tx.db).await?;
    tx.succeed(Event::new(Kind::PresetDeleted).noting(&preset.name)).await
}

pub(crate) fn read_tags(validator: &mut Validator, Choices(sent): &Choices) -> Tags {
    Tags::parse(sent.iter().map(String::as_str))
        .map_err(|it| validator.reject("tags", it))
        .unwrap_or_default()
}

async fn read_rule(
    tx: &Tx<'_>,
    validator: &mut Validator,
    input: &Nested<RuleInput>,
) -> Result<Option<Rule>> {
    let Nested::Given(input) = input else { return Ok(None) };
    let form = application_form::load(&tx.db).await?;
    let answer = ConditionInput::read_if_given(&input.answer, validator)
        .map(|it| it.about_an_answer(&form.questions));
    let rule = Rule {
        countries: read_countries(validator, &input.countries.0),
        valid_vat_number: validator.flag(&input.valid_vat_number),
        answer: answer.transpose().map_err(|it| validator.reject("rule", it)).unwrap_or_default(),
    };
    // It would approve everyone.
    if rule == Rule::default() {
        validator.reject("rule", Problem::NoCondition);
    }
    Ok(Some(rule))
}
