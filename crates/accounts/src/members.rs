//! Adding and changing members from a program's fields. The rules are those of `memberships`.

use domain::{Email, Flag, Flatten, Name, Optional, Problem, Required, UserKind, Validator, input};
use entity::{
    UserId,
    event::{Kind, Outcome},
    user,
};
use platform::{Error, Permission, Portal, Result, Tx, allow_if, events::Event};

use crate::{
    access::Member,
    companies::{
        main_contact,
        role_input::AssignmentFields,
        team::{self, Teammate},
    },
    memberships,
    profile::email_proof,
    users,
};

input! {
    /// Someone without an account gets one, and a mail that verifies their address. Someone who has
    /// an account keeps their names.
    pub struct NewMemberFields as "NewMember" {
        email: Required<Email>,
        member: Flatten<MemberFields>,
    }
}

input! {
    /// A field that is left out stays as it is, and `null` clears it.
    pub struct MemberFields as "MemberChange" {
        first_name: Optional<Name>,
        last_name: Optional<Name>,
        assignment: Flatten<AssignmentFields>,
        /// True makes them the main contact, in place of whoever was.
        is_main_contact: Flag,
    }
}

pub async fn add(portal: &Portal, member: &Member, input: &NewMemberFields) -> Result<Teammate> {
    let (tx, member) =
        portal.write_as(member, Permission::ManageCompanies, member.scope_with_users()).await?;
    let (company, fields, mut validator) =
        (member.company().id, &*input.member, Validator::default());
    let email = users::read_email(&tx.db, &mut validator, &input.email).await?;
    let assignment = fields.assignment.read_new(&tx, company, &mut validator).await?;
    let draft =
        fields.named(&mut validator, users::draft(UserKind::Company, email.clone(), tx.now));
    let is_main_contact = validator.flag(&fields.is_main_contact);
    let existing = users::by_email(&tx.db, &validator.finish(email)?).await?;
    let user = match existing.filter(|it| !users::is_replaceable_placeholder(it)) {
        Some(user) if user.kind == UserKind::Admin => {
            return Err(Error::field("email", Problem::StaffAddress));
        }
        Some(user) if user.deleted_at.is_some() => {
            return Err(Error::field("email", Problem::DeletedUser));
        }
        Some(user) if memberships::find(&tx.db, company, user.id).await?.is_some() => {
            return Err(Error::field("email", Problem::AlreadyMember));
        }
        Some(user) => {
            users::save(&tx, &user, user::Model { is_placeholder: false, ..user.clone() }).await?
        }
        None => {
            let user = users::add(&tx, draft).await?;
            email_proof::welcome(&tx, &user).await?;
            tx.record(Event::new(Kind::UserCreated).about(&user), Outcome::Succeeded).await?;
            user
        }
    };
    memberships::assign(&tx, member.initiator(), company, &user, &assignment).await?;
    finish(tx, &member, &user, is_main_contact).await
}

pub async fn change(
    portal: &Portal,
    member: &Member,
    id: UserId,
    input: &MemberFields,
) -> Result<Teammate> {
    let keeps_names = input.first_name.is_absent() && input.last_name.is_absent();
    let scope = if keeps_names { member.scope() } else { member.scope_with_users() };
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, scope).await?;
    let (company, mut validator) = (member.company().id, Validator::default());
    let before = team::managed(&tx.db, &member, id).await?;
    let assignment =
        input.assignment.read_change(&tx, company, &mut validator, &before.assignment).await?;
    let user = input.named(&mut validator, before.user.clone());
    let becomes_main_contact = validator.flag(&input.is_main_contact) && !before.is_main_contact;
    validator.finish(Some(()))?;
    allow_if(member.manages_assignment(&assignment))?;
    if user != before.user {
        member.require(Permission::ManageUsers)?;
        users::save(&tx, &before.user, user.clone()).await?;
        tx.record(Event::new(Kind::UserChanged).about(&user), Outcome::Succeeded).await?;
    }
    if assignment != before.assignment {
        memberships::assign(&tx, member.initiator(), company, &user, &assignment).await?;
    }
    finish(tx, &member, &user, becomes_main_contact).await
}

async fn finish(
    tx: Tx<'_>,
    member: &Member,
    user: &user::Model,
    becomes_main_contact: bool,
) -> Result<Teammate> {
    if becomes_main_contact {
        member.require(Permission::EditCompany)?;
        main_contact::mark(&tx, member, user).await?;
    }
    let teammate = team::find(&tx.db, member.company().id, user.id).await?;
    tx.commit().await.map(|()| teammate)
}

impl MemberFields {
    fn named(&self, validator: &mut Validator, user: user::Model) -> user::Model {
        user::Model {
            first_name: validator.patch(&self.first_name, user.first_name, Name::parse),
            last_name: validator.patch(&self.last_name, user.last_name, Name::parse),
            ..user
        }
    }
}
