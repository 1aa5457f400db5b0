//! An applicant's own view of their application, and their reply to a reviewer.

use accounts::{access::Identity, users};
use db::update;
use domain::{Flatten, Optional, Problem, UserKind, Validator, input};
use entity::{
    RegistrationId, document,
    event::Kind,
    registration::{Column, Entity, Model, Stage},
    registration_message::{self, Kind as MessageKind},
};
use platform::{Error, Permission, Portal, Result, Rule, Scope, Tx, events::Event, limits};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use crate::{
    documents::{self, DocumentInput, Owner},
    messages,
    notifications::{Notification, notify_staff},
    review::can_review,
};

/// Questions and replies together.
const MAX_MESSAGES: usize = 100;

input! {
    pub struct ReplyInput {
        message: Optional<String>,
        document: Flatten<DocumentInput>,
    }
}

pub struct Status {
    pub registration: Model,
    /// Without the staff's notes. Oldest first.
    pub messages: Vec<registration_message::Model>,
    /// Empty once they belong to a company, whose page then has them.
    pub documents: Vec<document::Model>,
}

pub async fn status(portal: &Portal, identity: &Identity, id: RegistrationId) -> Result<Status> {
    let db = portal.reader();
    let registration = own(db, identity, id).await?;
    let mut documents = documents::of_registration(db, id).await?;
    documents.retain(|it| it.company_id.is_none());
    Ok(Status { registration, messages: conversation(db, id).await?, documents })
}

/// Adds words, a document or both. An application that waited for them returns to the queue. Until
/// the decision, more can follow.
pub async fn reply(
    portal: &Portal,
    identity: &Identity,
    id: RegistrationId,
    input: &ReplyInput,
) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::AnswerReviewer, Scope::Portal).await?;
    let (registration, user) = (own(&tx.db, &identity, id).await?, identity.user());
    if !registration.stage.is_in_review() {
        return Err(Error::Conflict(Rule::Outdated));
    }
    let mut validator = Validator::default();
    let text = validator.parse(&input.message, messages::parse);
    let attachment = input.document.read(
        portal,
        &mut validator,
        &registration.application.shipping.country_code,
    );
    if text.is_none() && input.document.file.text().is_empty() {
        validator.reject_field(&input.message, Problem::Missing);
    }
    if conversation(&tx.db, id).await?.len() >= MAX_MESSAGES {
        validator.reject("messages", Problem::TooMany { max: MAX_MESSAGES });
    }
    validator.finish(Some(()))?;
    if let Some(attachment) = &attachment {
        limits::claim_document(&tx, user.id).await?;
        documents::attach(
            &tx,
            attachment,
            Owner::Registration(id),
            Some(user.id),
            "file".to_owned(),
        )
        .await?;
    }
    let text = text.or(attachment.map(|it| it.name)).unwrap_or_default();
    messages::add(&tx, id, MessageKind::Reply, Some(user.id), text).await?;
    if registration.stage == Stage::AwaitingReply {
        update(
            &tx.db,
            &registration,
            Model { stage: Stage::AwaitingApproval, ..registration.clone() },
        )
        .await?;
        announce(&tx, &registration).await?;
    }
    let event = Event::new(Kind::RegistrationReply).for_registration(id).about(user);
    tx.succeed(event.noting(&registration.application.company_name)).await
}

/// Mails the assignee, or else the team.
async fn announce(tx: &Tx<'_>, registration: &Model) -> Result<()> {
    let notification = Notification::ApplicantReplied {
        id: registration.id,
        company: registration.application.company_name.clone(),
    };
    let assignee = match registration.assignee_id {
        Some(id) => Some(users::by_id(&tx.db, id).await?).filter(can_review),
        None => None,
    };
    match assignee {
        Some(assignee) => tx.notify(&assignee, notification).await,
        None if tx.portal.settings().notifications.application_waiting => {
            notify_staff(tx, notification).await
        }
        None => Ok(()),
    }
}

/// Only one that they have confirmed: anyone can file the others under their address.
async fn own(db: &impl ConnectionTrait, identity: &Identity, id: RegistrationId) -> Result<Model> {
    identity.require(UserKind::Company)?;
    let own = Entity::find_by_id(id).filter(Column::UserId.eq(identity.user().id));
    let confirmed = own.filter(Column::Stage.is_not_in([Stage::Pending, Stage::Superseded]));
    confirmed.one(db).await?.ok_or(Error::NotFound)
}

async fn conversation(
    db: &impl ConnectionTrait,
    id: RegistrationId,
) -> Result<Vec<registration_message::Model>> {
    Ok(messages::of(db, id).await?.into_iter().filter(|it| it.kind != MessageKind::Note).collect())
}
