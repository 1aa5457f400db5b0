//! The stored registration form, and what companies answered on it. It is in this crate because the
//! Shopify sync and the exports read both.

use std::collections::HashMap;

use domain::application_form::{Answers, ApplicationForm};
use entity::{
    CompanyId,
    company_answers::{Column, Entity},
};
use platform::{Result, Tx, installation_values};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

const FORM: &str = "application_form";
const KEYS: &str = "question_keys";

/// It is read afresh each time, so a change reaches every node at once.
pub async fn load(db: &impl ConnectionTrait) -> Result<ApplicationForm> {
    Ok(installation_values::read(db, FORM).await?.unwrap_or_default())
}

pub async fn store(tx: &Tx<'_>, form: &ApplicationForm) -> Result<()> {
    let mut keys = keys_ever_used(&tx.db).await?;
    for question in &form.questions {
        if !keys.contains(&question.key) {
            keys.push(question.key.clone());
        }
    }
    installation_values::write(&tx.db, KEYS, &keys).await?;
    installation_values::write(&tx.db, FORM, form).await
}

/// The key of every question that the form has ever had, oldest first.
pub async fn keys_ever_used(db: &impl ConnectionTrait) -> Result<Vec<String>> {
    Ok(installation_values::read(db, KEYS).await?.unwrap_or_default())
}

pub async fn answers_of(db: &impl ConnectionTrait, company: CompanyId) -> Result<Answers> {
    Ok(answers_of_all(db, [company]).await?.remove(&company).unwrap_or_default())
}

pub async fn answers_of_all(
    db: &impl ConnectionTrait,
    companies: impl IntoIterator<Item = CompanyId>,
) -> Result<HashMap<CompanyId, Answers>> {
    let found = Entity::find().filter(Column::CompanyId.is_in(companies)).all(db).await?;
    Ok(found.into_iter().map(|it| (it.company_id, it.answers)).collect())
}
