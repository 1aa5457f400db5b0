//! Tying an uploaded file to a registration or a company.

use db::insert;
use domain::{
    Date, FieldErrors, Flag, Optional, Problem, Validator,
    application_form::{AnswerValue, Attachment},
    certificate::{self, Certificate},
    input,
};
use entity::{
    CompanyId, DocumentId, FileId, RegistrationId, UserId,
    document::{Column, Entity, Model},
    file, registration,
};
use platform::{Portal, Result, Tx, limits};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectExt};

use super::upload::resolve;

input! {
    pub struct DocumentInput as "NewDocument" {
        /// What `POST /uploads` answered.
        file: Optional<String>,
        /// It is a tax exemption certificate. Giving a state or an expiry date says so too.
        certificate: Flag,
        /// The state that issued it, such as `US-CA`.
        state: Optional<String>,
        /// The last day on which it holds.
        expires_on: Optional<Date>,
    }
}

impl DocumentInput {
    /// `home` is the country whose states come first.
    pub(crate) fn read(
        &self,
        portal: &Portal,
        validator: &mut Validator,
        home: &str,
    ) -> Option<Attachment> {
        let typed = certificate::Typed {
            prefix: "",
            state: self.state.text(),
            expires_on: self.expires_on.text(),
        };
        let is_certificate = validator.flag(&self.certificate)
            || !typed.state.is_empty()
            || !typed.expires_on.is_empty();
        if is_certificate && self.file.text().is_empty() {
            validator.reject_field(&self.file, Problem::Missing);
        }
        let certificate = is_certificate
            .then(|| Certificate::read(validator.errors(), &typed, home, portal.today()));
        let reference = validator.parse(&self.file, |it| Ok(it.to_owned()))?;
        let attachment = resolve(portal, &reference);
        if attachment.is_none() {
            validator.reject_field(&self.file, Problem::UploadGone);
        }
        Some(Attachment { certificate, ..attachment? })
    }
}

pub(crate) enum Owner {
    Registration(RegistrationId),
    Company(CompanyId),
}

/// Stores the document. `field` is where an upload that is gone is reported.
pub(crate) async fn attach(
    tx: &Tx<'_>,
    attachment: &Attachment,
    owner: Owner,
    uploader: Option<UserId>,
    field: String,
) -> Result<Model> {
    let file_id = attachment.file_id.parse::<FileId>().ok();
    let stored = file::Entity::find()
        .filter(file::Column::Id.is_in(file_id))
        .filter(file::Column::Bytes.is_not_null());
    if !stored.exists(&tx.db).await? {
        let mut errors = FieldErrors::default();
        errors.add(field, "file", Problem::UploadGone);
        return Err(errors.into());
    }
    let (registration_id, company_id) = match owner {
        Owner::Registration(id) => (Some(id), None),
        Owner::Company(id) => (None, Some(id)),
    };
    let Certificate { state, expires_on } = attachment.certificate.clone().unwrap_or_default();
    let document = Model {
        id: DocumentId::generate(),
        file_id,
        name: attachment.name.clone(),
        user_id: uploader,
        registration_id,
        company_id,
        is_certificate: attachment.certificate.is_some(),
        state,
        expires_on,
        accepted_at: None,
        reminded_at: None,
        ended_at: None,
        created_at: tx.now,
    };
    insert(&tx.db, document.clone()).await?;
    Ok(document)
}

pub(crate) async fn attach_answers(tx: &Tx<'_>, registration: &registration::Model) -> Result<()> {
    for answer in &registration.application.answers.0 {
        if let AnswerValue::File(attachment) = &answer.value {
            limits::claim_document(tx, registration.user_id).await?;
            let (owner, field) =
                (Owner::Registration(registration.id), format!("answers.{}", answer.key));
            attach(tx, attachment, owner, Some(registration.user_id), field).await?;
        }
    }
    Ok(())
}

pub(crate) async fn hand_over(
    tx: &Tx<'_>,
    registration: RegistrationId,
    company: CompanyId,
) -> Result<()> {
    let own = Entity::update_many().filter(Column::RegistrationId.eq(registration));
    Ok(tx.db.change(own.col_expr(Column::CompanyId, company.into())).await.map(drop)?)
}
