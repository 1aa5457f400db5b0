//! Writing a welcome, and choosing whom it goes to.

use accounts::{access::Admin, staff};
use db::{insert, update};
use domain::{Flag, Name, Optional, PostedVersion, Required, Role, Tags, Validator, digits, input};
use entity::{
    UserId, WelcomeId,
    welcome::{Audience, Column, Entity, Group, Model, State},
};
use platform::{Error, Permission, Portal, Result, Rule, Scope, Tx, version::Version};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use crate::wording;

pub const USUAL_PER_HOUR: i32 = 300;
const MAX_PER_HOUR: u32 = 100_000;
const MAX_BODY_CHARS: usize = 5000;

input! {
    /// Only a draft's recipients can be changed.
    pub struct WelcomeInput {
        subject: Required<Name>,
        body: Required<String>,
        per_hour: Required<u32>,
        group: Optional<Group>,
        company: Optional<Name>,
        tag: Optional<Tags>,
        rep: Optional<UserId>,
        role: Optional<Role>,
        include_welcomed: Flag,
        version: PostedVersion,
    }
}

/// The version of the fields of [`WelcomeInput`], to detect concurrent edits.
pub fn version(welcome: &Model) -> Version {
    let audience = serde_json::to_string(&welcome.audience).unwrap_or_default();
    Version::default()
        .with("field-subject", Some(&welcome.subject))
        .with("field-body", Some(&welcome.body))
        .with("field-per-hour", Some(welcome.per_hour))
        .with_words("field-group", &audience, "…".to_owned())
}

pub async fn create(portal: &Portal, admin: &Admin, input: &WelcomeInput) -> Result<WelcomeId> {
    let tx = begin(portal, admin).await?;
    let welcome = applied(&tx, input, blank(&tx)).await?;
    insert(&tx.db, welcome.clone()).await?;
    tx.commit().await.map(|()| welcome.id)
}

/// A welcome that is being sent must be paused first.
pub async fn change(
    portal: &Portal,
    admin: &Admin,
    id: WelcomeId,
    input: &WelcomeInput,
) -> Result<()> {
    let tx = begin(portal, admin).await?;
    let before = in_state(&tx.db, id, &[State::Draft, State::Paused]).await?;
    version(&before).check(&input.version)?;
    update(&tx.db, &before, applied(&tx, input, before.clone()).await?).await?;
    tx.commit().await
}

/// Drafts a reminder for those who were sent this welcome and have not signed in since. If there is
/// such a draft already, it is returned.
pub async fn draft_reminder(portal: &Portal, admin: &Admin, id: WelcomeId) -> Result<WelcomeId> {
    let tx = begin(portal, admin).await?;
    let earlier = in_state(&tx.db, id, &[State::Paused, State::Finished]).await?;
    let drafts = Entity::find().filter(Column::State.eq(State::Draft)).all(&tx.db).await?;
    if let Some(draft) = drafts.iter().find(|it| it.audience.reminds == Some(id)) {
        return Ok(draft.id);
    }
    let subject = portal
        .catalogue()
        .say_with("welcomes-reminder-subject", [("subject", earlier.subject.as_str().into())]);
    let is_first = earlier.audience.reminds.is_none();
    let reminder = Model {
        subject: Name::parse(&subject).ok().filter(|_| is_first).unwrap_or(earlier.subject),
        body: earlier.body,
        per_hour: earlier.per_hour,
        audience: Audience { reminds: Some(id), ..earlier.audience },
        ..blank(&tx)
    };
    insert(&tx.db, reminder.clone()).await?;
    tx.commit().await.map(|()| reminder.id)
}

/// Only a draft can be deleted. The others are the record of who was mailed.
pub async fn delete(portal: &Portal, admin: &Admin, id: WelcomeId) -> Result<()> {
    let tx = begin(portal, admin).await?;
    in_state(&tx.db, id, &[State::Draft]).await?;
    tx.db.change(Entity::delete_by_id(id)).await?;
    tx.commit().await
}

pub(crate) async fn begin<'a>(portal: &'a Portal, admin: &Admin) -> Result<Tx<'a>> {
    portal.write(admin, Permission::SendWelcomes, Scope::Portal).await
}

pub(crate) async fn in_state(
    db: &impl ConnectionTrait,
    id: WelcomeId,
    states: &[State],
) -> Result<Model> {
    let welcome = Entity::find_by_id(id).one(db).await?.ok_or(Error::NotFound)?;
    if states.contains(&welcome.state) { Ok(welcome) } else { Err(Error::Conflict(Rule::Outdated)) }
}

fn blank(tx: &Tx<'_>) -> Model {
    Model {
        id: WelcomeId::generate(),
        subject: Name::BLANK,
        body: String::new(),
        language: tx.portal.asked_language(),
        audience: Audience::default(),
        per_hour: USUAL_PER_HOUR,
        state: State::Draft,
        run: 0,
        cursor: None,
        created_at: tx.now,
        started_at: None,
    }
}

async fn applied(tx: &Tx<'_>, input: &WelcomeInput, mut welcome: Model) -> Result<Model> {
    let mut validator = Validator::default();
    let subject =
        validator.parse(&input.subject, |it| wording::check(it).and_then(|()| Name::parse(it)));
    let body = validator.parse(&input.body, |it| {
        domain::multiline(it, MAX_BODY_CHARS).and_then(|it| wording::check(&it).map(|()| it))
    });
    // People type a thousands separator.
    let per_hour = validator.parse(&input.per_hour, |typed| {
        let whole = domain::number::parse(typed, tx.portal.catalogue().language());
        digits::count_up_to(whole.as_deref().unwrap_or(typed), MAX_PER_HOUR)
    });
    if welcome.state == State::Draft && welcome.audience.reminds.is_none() {
        let rep = staff::read_rep(&tx.db, &mut validator, &input.rep, welcome.audience.rep).await?;
        welcome.audience = Audience {
            group: validator.choice(&input.group).unwrap_or_default(),
            company: validator
                .parse(&input.company, Name::parse)
                .map(|it| it.to_string())
                .unwrap_or_default(),
            tag: validator.parse(&input.tag, |it| Tags::parse([it])).unwrap_or_default().joined(),
            rep: rep.map(|it| it.id),
            role: validator.choice(&input.role),
            include_welcomed: validator.flag(&input.include_welcomed),
            reminds: None,
        };
    }
    let ((subject, body), per_hour) = validator.finish(subject.zip(body).zip(per_hour))?;
    Ok(Model { subject, body, per_hour: per_hour.cast_signed(), ..welcome })
}
