//! Designing the registration form.

use accounts::{access::Admin, application_form, payment_terms, shop};
use domain::{
    FieldErrors, Flatten, Name, PostedVersion, Problem, Validator,
    application_form::{
        ApplicationForm, FormInput, MAX_QUESTIONS, MAX_SECTIONS, OptionsInput, Question,
        QuestionInput, SectionInput,
    },
    input, slug,
};
use entity::{company_answers, event::Kind};
use platform::{
    Error, Permission, Portal, Result, Rule, Scope, Tx, events::Event, version::Version,
};
use sea_orm::{EntityTrait, QuerySelect};

const MAX_KEY_CHARS: usize = 32;

input! {
    pub struct QuestionChange {
        question: Flatten<QuestionInput>,
        version: PostedVersion,
    }
}

input! {
    pub struct OptionsChange {
        options: Flatten<OptionsInput>,
        version: PostedVersion,
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "snake_case")]
pub enum Direction {
    Up,
    Down,
}

/// The form is public.
pub async fn get(portal: &Portal) -> Result<ApplicationForm> {
    application_form::load(portal.reader()).await
}

pub async fn replace(portal: &Portal, admin: &Admin, input: &FormInput) -> Result<ApplicationForm> {
    let ((tx, before), mut validator) = (begin(portal, admin).await?, Validator::default());
    let form = input.read(&mut validator, |id| payment_terms::choose(portal, id));
    save(tx, &before, validator.finish(Some(form))?).await
}

/// The version of the fields of [`OptionsChange`], to detect concurrent edits.
pub fn options_version(portal: &Portal, form: &ApplicationForm) -> Version {
    let text = portal.catalogue();
    let terms = form.payment_terms_ids.iter().flatten().map(|id| payment_terms::label(portal, id));
    Version::default()
        .with_words("field-tax-id", &form.tax_id.to_string(), text.name("tax-id-rule", form.tax_id))
        .with("field-countries", form.countries.as_ref().map(|it| it.join(", ")))
        .with_words(
            "field-payment-terms-ids",
            &format!("{:?}", form.payment_terms_ids),
            terms.collect::<Vec<_>>().join(", "),
        )
}

pub async fn set_options(portal: &Portal, admin: &Admin, input: &OptionsChange) -> Result<()> {
    let ((tx, before), mut validator) = (begin(portal, admin).await?, Validator::default());
    options_version(portal, &before).check(&input.version)?;
    let mut form = before.clone();
    input.options.apply(&mut validator, &mut form, |id| payment_terms::choose(portal, id));
    save(tx, &before, validator.finish(Some(form))?).await.map(drop)
}

/// The version of a whole question, to detect concurrent edits.
pub fn question_version(question: &Question) -> Version {
    let whole = serde_json::to_string(question).unwrap_or_default();
    Version::default().with_words("field-label", &whole, question.label.clone())
}

/// Changes the question with the key `existing`, or else adds one. A new question without a key gets
/// one from its label that no question has had before.
pub async fn save_question(
    portal: &Portal,
    admin: &Admin,
    existing: Option<&str>,
    input: &QuestionChange,
) -> Result<()> {
    let ((tx, before), mut validator) = (begin(portal, admin).await?, Validator::default());
    let (mut form, mut fields) = (before.clone(), (*input.question).clone());
    let index = existing.map(|key| position(&form, key)).transpose()?;
    match index.and_then(|index| form.questions.get(index)) {
        Some(stored) => {
            question_version(stored).check(&input.version)?;
            fields.key.set(&stored.key);
        }
        None if form.questions.len() >= MAX_QUESTIONS => {
            validator.reject("questions", Problem::TooMany { max: MAX_QUESTIONS });
        }
        None => {}
    }
    if fields.key.text().is_empty() {
        fields
            .key
            .set(&free_key(fields.label.text(), &application_form::keys_ever_used(&tx.db).await?));
    }
    let question = fields.read(&mut validator);
    let question = validator.finish(question)?;
    let index = index.unwrap_or(form.questions.len());
    match form.questions.get_mut(index) {
        Some(stored) => *stored = question,
        None => form.questions.push(question),
    }
    save(tx, &before, arranged(form, Some(index))?).await.map(drop)
}

/// Earlier answers to it stay.
pub async fn delete_question(portal: &Portal, admin: &Admin, key: &str) -> Result<()> {
    let (tx, before) = begin(portal, admin).await?;
    let mut form = before.clone();
    form.questions.remove(position(&before, key)?);
    save(tx, &before, arranged(form, None)?).await.map(drop)
}

/// Swaps a question with its neighbour in the same section.
pub async fn move_question(
    portal: &Portal,
    admin: &Admin,
    key: &str,
    direction: Direction,
) -> Result<()> {
    let (tx, before) = begin(portal, admin).await?;
    let (mut form, index) = (before.clone(), position(&before, key)?);
    let other = if direction == Direction::Up { index.wrapping_sub(1) } else { index + 1 };
    let section = |index| before.questions.get(index).map(|it: &Question| &it.section);
    if section(index) != section(other) {
        return Err(Error::Conflict(Rule::Outdated));
    }
    form.questions.swap(index, other);
    save(tx, &before, arranged(form, None)?).await.map(drop)
}

/// Changes the section with the key `existing`, or else adds one.
pub async fn save_section(
    portal: &Portal,
    admin: &Admin,
    existing: Option<&str>,
    input: &SectionInput,
) -> Result<()> {
    let ((tx, before), mut validator) = (begin(portal, admin).await?, Validator::default());
    let (mut form, mut input) = (before.clone(), input.clone());
    let taken: Vec<String> = form.section_keys().map(str::to_owned).collect();
    input.key.set(&existing.map_or_else(|| free_key(input.label.text(), &taken), str::to_owned));
    let section = input.read(&mut validator);
    let section = validator.finish(section)?;
    match existing {
        Some(key) => {
            *form.sections.iter_mut().find(|it| it.key == key).ok_or(Error::NotFound)? = section;
        }
        None if form.sections.len() < MAX_SECTIONS => form.sections.push(section),
        None => return Err(Error::field("sections", Problem::TooMany { max: MAX_SECTIONS })),
    }
    save(tx, &before, form).await.map(drop)
}

pub async fn delete_section(portal: &Portal, admin: &Admin, key: &str) -> Result<()> {
    let (tx, before) = begin(portal, admin).await?;
    let mut form = before.clone();
    form.sections
        .remove(before.sections.iter().position(|it| it.key == key).ok_or(Error::NotFound)?);
    if form.questions.iter().any(|it| it.section == key) {
        return Err(Error::Conflict(Rule::SectionInUse));
    }
    save(tx, &before, form).await.map(drop)
}

async fn begin<'a>(portal: &'a Portal, admin: &Admin) -> Result<(Tx<'a>, ApplicationForm)> {
    let tx = portal.write(admin, Permission::EditApplicationForm, Scope::Portal).await?;
    let form = application_form::load(&tx.db).await?;
    Ok((tx, form))
}

async fn save(
    tx: Tx<'_>,
    before: &ApplicationForm,
    form: ApplicationForm,
) -> Result<ApplicationForm> {
    if form == *before {
        return Ok(form);
    }
    application_form::store(&tx, &form).await?;
    let is_newly_sent =
        |it: &Question| it.metafield && before.question(&it.key).is_some_and(|old| !old.metafield);
    if let Some(shop) =
        shop::connected(tx.portal).filter(|_| form.questions.iter().any(is_newly_sent))
    {
        let answered = company_answers::Entity::find()
            .select_only()
            .column(company_answers::Column::CompanyId);
        shop.queue_sync(&tx, answered.into_tuple().all(&tx.db).await?).await?;
    }
    tx.succeed(Event::new(Kind::ApplicationFormChanged)).await.map(|()| form)
}

fn position(form: &ApplicationForm, key: &str) -> Result<usize> {
    form.questions.iter().position(|it| it.key == key).ok_or(Error::NotFound)
}

/// Errors of the question at `edited` go to its own fields. One of another question means that it
/// depends on what was changed.
fn arranged(mut form: ApplicationForm, edited: Option<usize>) -> Result<ApplicationForm> {
    const OTHER: &str = "other.";
    let mut errors = FieldErrors::default();
    form.arrange(&mut errors, |index| if Some(index) == edited { "" } else { OTHER }.to_owned());
    if errors.iter().any(|(name, _)| !name.starts_with(OTHER)) {
        let own = errors.iter().filter(|(name, _)| !name.starts_with(OTHER));
        let mut kept = FieldErrors::default();
        own.for_each(|(name, error)| kept.add(name, error.label, error.problem.clone()));
        return Err(kept.into());
    }
    if errors == FieldErrors::default() {
        Ok(form)
    } else {
        Err(Error::Conflict(Rule::QuestionInUse))
    }
}

fn free_key(label: &str, taken: &[String]) -> String {
    let start: String = label
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .chars()
        .take(MAX_KEY_CHARS)
        .collect();
    let name = Name::parse(&start).unwrap_or(Name::BLANK);
    let is_free =
        |key: &String| key.len() > 1 && !taken.iter().any(|it| it.eq_ignore_ascii_case(key));
    slug::candidates(&name).map(|it| it.replace('-', "_")).find(is_free).unwrap_or_default()
}
