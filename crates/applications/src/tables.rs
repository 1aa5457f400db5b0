//! The tables of registrations, their review and their documents.

use async_trait::async_trait;
use domain::{UserKind, application_form::AnswerValue};
use entity::{
    CompanyId, FileId, UserId, approval_preset, company_answers, document, file, membership,
    registration::{Column, Entity, Stage},
    registration_message, user, vat_number, verification_link,
};
use platform::{
    Portal, Result, Tx,
    clock::rfc3339,
    storage::{CleanupTask, KeyRotation, Storage, prune},
};
use sea_orm::{ColumnTrait, Condition, EntityName, EntityTrait, ExprTrait, QueryFilter};
use serde_json::json;

use crate::{documents, tax_checks};

pub struct Tables;

#[async_trait]
impl Storage for Tables {
    fn tables(&self) -> Vec<&'static str> {
        vec![
            Entity.table_name(),
            verification_link::Entity.table_name(),
            registration_message::Entity.table_name(),
            approval_preset::Entity.table_name(),
            vat_number::Entity.table_name(),
            document::Entity.table_name(),
            file::Entity.table_name(),
        ]
    }

    async fn erase(&self, tx: &Tx<'_>, user: &user::Model) -> Result<()> {
        let own = Entity::delete_many()
            .filter(Column::UserId.eq(user.id))
            .exec_with_returning(&tx.db)
            .await?;
        let files = documents::erase(tx, user.id).await?;
        forget_file_names(tx, own.iter().filter_map(|it| it.company_id).collect(), &files).await?;
        tax_checks::forget_unused(tx, own.into_iter().filter_map(|it| it.tax_key).collect())
            .await?;
        for column in [Column::RepId, Column::AssigneeId] {
            let released = Entity::update_many().col_expr(column, None::<UserId>.into());
            tx.db.change(released.filter(column.eq(user.id))).await?;
        }
        let rep = approval_preset::Column::RepId;
        let released = approval_preset::Entity::update_many().col_expr(rep, None::<UserId>.into());
        Ok(tx.db.change(released.filter(rep.eq(user.id))).await.map(drop)?)
    }

    async fn personal_data(
        &self,
        portal: &Portal,
        user: &user::Model,
    ) -> Result<Vec<(&'static str, serde_json::Value)>> {
        let own = Entity::find().filter(Column::UserId.eq(user.id)).all(portal.reader()).await?;
        let messages = registration_message::Entity::find()
            .filter(registration_message::Column::RegistrationId.is_in(own.iter().map(|it| it.id)))
            .filter(registration_message::Column::Kind.ne(registration_message::Kind::Note));
        let messages = messages.all(portal.reader()).await?.into_iter().map(|it| json!({ "kind": it.kind.to_string(), "text": it.text, "created_at": rfc3339(it.created_at) }));
        let documents = document::Entity::find().filter(document::Column::UserId.eq(user.id));
        let documents = documents.all(portal.reader()).await?.into_iter().map(|it| {
            json!({ "name": it.name, "state": it.state, "expires_on": it.expires_on, "created_at": rfc3339(it.created_at) })
        });
        Ok(vec![
            (
                "registrations",
                json!(
                    own.into_iter().map(accounts::records::Registration::from).collect::<Vec<_>>()
                ),
            ),
            ("registration_messages", messages.collect()),
            ("documents", documents.collect()),
        ])
    }

    async fn clean_up(&self, portal: &Portal, task: CleanupTask) -> Result<u64> {
        if task == CleanupTask::Documents {
            return documents::prune_files(portal).await;
        }
        if task != CleanupTask::Registrations {
            return Ok(0);
        }
        let config = portal.config();
        let kept = Ord::max(
            config.retention.registrations_seconds.get(),
            config.links.verification_seconds.get(),
        );
        let unconfirmed = Column::Stage.is_in([Stage::Pending, Stage::Superseded]);
        let abandoned = unconfirmed.and(Column::LinkSentAt.lte(portal.now() - kept));
        let count = prune::<Entity>(portal, abandoned).await?;
        prune::<user::Entity>(portal, leftover_users()).await?;
        Ok(count)
    }

    async fn rotate_key(&self, rotation: &KeyRotation<'_>) -> anyhow::Result<()> {
        let unmarked = Entity::update_many().col_expr(Column::Fingerprint, None::<Vec<u8>>.into());
        unmarked.exec(rotation.db).await?;
        Ok(())
    }
}

/// A company keeps its answers, except for the names of the files that were just erased.
async fn forget_file_names(
    tx: &Tx<'_>,
    companies: Vec<CompanyId>,
    erased: &[FileId],
) -> Result<()> {
    let is_erased = |id: &str| id.parse().is_ok_and(|id| erased.contains(&id));
    for (company_id, mut answers) in
        accounts::application_form::answers_of_all(&tx.db, companies).await?
    {
        answers
            .0
            .retain(|it| !matches!(&it.value, AnswerValue::File(file) if is_erased(&file.file_id)));
        db::upsert(&tx.db, company_answers::Model { company_id, answers }).await?;
    }
    Ok(())
}

/// Users who existed only for a registration that is gone. One that an admin disabled stays, or the
/// address could register again.
fn leftover_users() -> Condition {
    Condition::all()
        .add(user::Column::IsPlaceholder.eq(true))
        .add(user::Column::Kind.eq(UserKind::Company))
        .add(user::Column::DisabledAt.is_null())
        .add(user::Column::DeletedAt.is_null())
        .add(db::not_among(user::Column::Id, Entity::find(), Column::UserId))
        .add(db::not_among(
            user::Column::Id,
            membership::Entity::find(),
            membership::Column::UserId,
        ))
}
