//! Reviewing an application as a team: its assignee, notes, questions and history.

use accounts::{access::Admin, staff, users};
use db::update;
use domain::{Name, Optional, Problem, Required, Validator, input};
use entity::{
    RegistrationId, UserId, document,
    event::{self, Kind, Outcome},
    registration::{Column, Entity, Model, Stage},
    registration_message::{self, Kind as MessageKind},
    user,
};
use platform::{Actor, ActorRole, Error, Permission, Portal, Result, Rule, Scope, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect};

use crate::{documents, lookup, messages, notifications::Notification, tax_checks::TaxCheck};

const EVENTS_SHOWN: u64 = 100;

input! {
    pub struct NoteInput as "NewRegistrationNote" {
        /// Up to 4,000 characters. The applicant never sees it.
        text: Required<String>,
    }
}

input! {
    pub struct QuestionInput as "ReviewerQuestion" {
        /// Up to 4,000 characters. It is mailed to the applicant.
        message: Required<String>,
    }
}

input! {
    pub struct AssigneeInput as "AssigneeChange" {
        /// The id or the e-mail address of an owner or a manager. Empty for nobody.
        assignee: Optional<UserId>,
    }
}

/// What a reviewer sees of an application.
pub struct Review {
    pub registration: Model,
    pub applicant: user::Model,
    pub documents: Vec<document::Model>,
    pub tax_check: TaxCheck,
    /// Oldest first, as are the events.
    pub messages: Vec<registration_message::Model>,
    /// The latest events, without those of messages.
    pub events: Vec<event::Model>,
    /// Those who wrote the messages or caused the events.
    pub people: Vec<user::Model>,
}

pub async fn load(portal: &Portal, admin: &Admin, id: RegistrationId) -> Result<Review> {
    let db = portal.reader();
    let registration = lookup::find(db, admin, id).await?;
    let events = event::Entity::find()
        .filter(event::Column::RegistrationId.eq(id))
        .filter(event::Column::Outcome.eq(Outcome::Succeeded))
        .filter(event::Column::Kind.is_not_in([
            Kind::RegistrationNoteAdded,
            Kind::RegistrationQuestion,
            Kind::RegistrationReply,
        ]));
    let mut events = events.order_by_desc(event::Column::Id).limit(EVENTS_SHOWN).all(db).await?;
    events.reverse();
    let messages = messages::of(db, id).await?;
    let people = events.iter().map(|it| it.actor_id).chain(messages.iter().map(|it| it.author_id));
    let mut people: Vec<UserId> = people.chain([registration.assignee_id]).flatten().collect();
    people.sort_unstable();
    people.dedup();
    Ok(Review {
        applicant: users::by_id(db, registration.user_id).await?,
        documents: documents::of_registration(db, id).await?,
        tax_check: TaxCheck::of_registration(portal, db, &registration).await?,
        people: user::Entity::find().filter(user::Column::Id.is_in(people)).all(db).await?,
        registration,
        messages,
        events,
    })
}

/// The application that has waited longest, of those that are this reviewer's or nobody's.
pub async fn next(portal: &Portal, admin: &Admin) -> Result<Option<RegistrationId>> {
    admin.require(Permission::ReviewApplications)?;
    let free = Column::AssigneeId.is_null().or(Column::AssigneeId.is_in(admin.user_id()));
    let waiting = Entity::find().filter(Column::Stage.eq(Stage::AwaitingApproval)).filter(free);
    Ok(waiting
        .order_by_asc(Column::Id)
        .select_only()
        .column(Column::Id)
        .into_tuple()
        .one(portal.reader())
        .await?)
}

pub fn can_review(user: &user::Model) -> bool {
    let may = |role| Permission::ReviewApplications.is_held_by(ActorRole::Staff(role));
    user.is_active() && user.staff_role.is_some_and(may)
}

/// Gives the application to a reviewer, who is mailed unless they took it themselves.
pub async fn assign(
    portal: &Portal,
    admin: &Admin,
    id: RegistrationId,
    input: &AssigneeInput,
) -> Result<()> {
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let registration = lookup::in_review(&tx.db, admin, id).await?;
    let assignee = staff::read_rep(&tx.db, &mut Validator::default(), &input.assignee, None)
        .await?
        .filter(can_review);
    if assignee.is_none() && !input.assignee.text().is_empty() {
        return Err(Error::field("assignee", Problem::NoSuchReviewer));
    }
    let assignee_id = assignee.as_ref().map(|it| it.id);
    if assignee_id == registration.assignee_id {
        return Ok(());
    }
    update(&tx.db, &registration, Model { assignee_id, ..registration.clone() }).await?;
    let mut event = Event::new(Kind::RegistrationAssigneeChanged).for_registration(id);
    if let Some(assignee) = assignee {
        if assignee_id != admin.user_id() {
            let company = registration.application.company_name;
            tx.notify(&assignee, Notification::ApplicationAssigned { id, company }).await?;
        }
        event = event.about(&assignee).noting(&assignee.display_name());
    }
    tx.succeed(event).await
}

pub async fn add_note(
    portal: &Portal,
    admin: &Admin,
    id: RegistrationId,
    input: &NoteInput,
) -> Result<registration_message::Model> {
    let tx = portal.write(admin, Permission::WriteNotes, Scope::Portal).await?;
    lookup::find(&tx.db, admin, id).await?;
    let mut validator = Validator::default();
    let text = validator.parse(&input.text, messages::parse);
    let note =
        messages::add(&tx, id, MessageKind::Note, admin.user_id(), validator.finish(text)?).await?;
    tx.succeed(Event::new(Kind::RegistrationNoteAdded).for_registration(id)).await.map(|()| note)
}

/// Asks the applicant for more. The application leaves the queue until they reply. Returns the
/// name that the company applied under.
pub async fn ask(
    portal: &Portal,
    admin: &Admin,
    id: RegistrationId,
    input: &QuestionInput,
) -> Result<Name> {
    let tx = portal.write(admin, Permission::ReviewApplications, Scope::Portal).await?;
    let (registration, mut validator) =
        (lookup::in_review(&tx.db, admin, id).await?, Validator::default());
    let question = validator.parse(&input.message, messages::parse);
    let question = validator.finish(question)?;
    let applicant = users::by_id(&tx.db, registration.user_id).await?;
    if !applicant.is_active() {
        return Err(Error::Conflict(Rule::InactiveApplicant));
    }
    update(&tx.db, &registration, Model { stage: Stage::AwaitingReply, ..registration.clone() })
        .await?;
    messages::add(&tx, id, MessageKind::Question, admin.user_id(), question.clone()).await?;
    let company = registration.application.company_name;
    let event = Event::new(Kind::RegistrationQuestion)
        .for_registration(id)
        .about(&applicant)
        .noting(&company);
    tx.notify(
        &applicant,
        Notification::ReviewerQuestion { id, company: company.clone(), question },
    )
    .await?;
    tx.succeed(event).await.map(|()| company)
}
