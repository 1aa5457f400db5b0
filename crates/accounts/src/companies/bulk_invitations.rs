//! Inviting many people at once, with one role.

use std::{collections::HashSet, time::Duration};

use domain::{Choices, Email, Flatten, Problem, Required, Validator, input};
use platform::{Error, Permission, Portal, Result, Tx, allow_if};

use super::{
    RoleInput, invitations,
    role_input::{self, AssignmentFields},
};
use crate::{
    access::Member,
    memberships::{RoleAssignment, capacity},
    users,
};

pub const MAX_ADDRESSES: usize = 500;
const ENTRIES_QUOTED: usize = 5;
const QUOTED_CHARS: usize = 80;

input! {
    pub struct BulkInvitationInput {
        /// As pasted from a spreadsheet or a mail program. Names beside the addresses are ignored.
        emails: Required<Vec<String>>,
        assignment: Flatten<RoleInput>,
    }
}

input! {
    /// Everyone gets the same role and locations.
    pub struct InvitationFields as "NewInvitations" {
        /// From 1 to 500 e-mail addresses.
        emails: Choices,
        assignment: Flatten<AssignmentFields>,
    }
}

#[derive(Debug, Default)]
pub struct Invited {
    pub sent: usize,
    /// They are members already, or have this invitation or one that this member may not replace.
    pub skipped: Vec<Email>,
    /// A rate limit stopped these. They can be sent after `wait`.
    pub postponed: Vec<Email>,
    pub wait: Duration,
}

/// Sends nothing if an address is malformed.
pub async fn invite(
    portal: &Portal,
    member: &Member,
    input: &BulkInvitationInput,
) -> Result<Invited> {
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, member.scope()).await?;
    let (company, mut validator) = (member.company().id, Validator::default());
    let typed = validator.parse(&input.emails, addresses);
    let assignment =
        role_input::read(&tx, company, &input.assignment, None, &mut validator).await?;
    let (typed, assignment) = validator.finish(typed.zip(assignment))?;
    send_all(tx, &member, typed, &assignment).await
}

/// Like [`invite`], from a program's fields.
pub async fn invite_listed(
    portal: &Portal,
    member: &Member,
    input: &InvitationFields,
) -> Result<Invited> {
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, member.scope()).await?;
    let mut validator = Validator::default();
    let typed = addresses(&input.emails.0.join("\n"))
        .map_err(|problem| validator.reject("emails", problem));
    let assignment = input.assignment.read_new(&tx, member.company().id, &mut validator).await?;
    let typed = validator.finish(typed.ok())?;
    send_all(tx, &member, typed, &assignment).await
}

async fn send_all(
    tx: Tx<'_>,
    member: &Member,
    typed: Vec<String>,
    assignment: &RoleAssignment,
) -> Result<Invited> {
    let company = member.company().id;
    allow_if(member.manages_assignment(assignment))?;
    capacity::require_room(&tx, company, None, assignment).await?;

    let mut invited = Invited::default();
    for typed in typed {
        let Some(email) = users::email_as_stored(&tx.db, &typed).await? else { continue };
        // A list that is pasted again must not spend the rate limit on those it has reached.
        if invitations::is_invited(&tx, company, &email, assignment).await? {
            invited.skipped.push(email);
            continue;
        }
        match invitations::invite_one(&tx, member, &email, assignment).await {
            Ok(()) => invited.sent += 1,
            Err(Error::Invalid(_) | Error::Forbidden) => invited.skipped.push(email),
            Err(Error::Limited { wait, .. }) => {
                invited.wait = invited.wait.max(wait);
                invited.postponed.push(email);
            }
            Err(error) => return Err(error),
        }
    }
    tx.commit().await.map(|()| invited)
}

/// Each address once, as it was typed. A line without any address is a mistake.
fn addresses(text: &str) -> Result<Vec<String>, Problem> {
    let (mut found, mut seen, mut wrong) = (Vec::new(), HashSet::new(), Vec::new());
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let words = line.split(|c: char| c.is_whitespace() || ",;<>\"()、，；".contains(c));
        let words: Vec<&str> = words.filter(|word| word.contains(['@', '＠'])).collect();
        wrong.extend(words.is_empty().then_some(line));
        for word in words {
            match Email::parse(word) {
                Ok(email) => found.extend(seen.insert(email.to_string()).then(|| word.to_owned())),
                Err(_) => wrong.push(word),
            }
        }
    }
    if !wrong.is_empty() {
        let quoted = wrong
            .iter()
            .take(ENTRIES_QUOTED)
            .map(|it| it.chars().take(QUOTED_CHARS).collect::<String>());
        return Err(Problem::NotAddresses { entries: quoted.collect::<Vec<_>>().join("; ") });
    }
    match found.len() {
        0 => Err(Problem::Missing),
        1..=MAX_ADDRESSES => Ok(found),
        _ => Err(Problem::TooMany { max: MAX_ADDRESSES }),
    }
}
