//! Doing one thing to several rows of a list. Each row goes through its own use case and
//! transaction, so one that is refused does not stop the others.

use accounts::{
    access::{Admin, CompanyKey, Member},
    admin::manage::{self, Action},
    companies::{details, status},
};
use applications::approval;
use domain::{Fields, Problem};
use entity::company::Status;
use platform::{Error, Permission, Portal, Result, Rule, listing::PAGE_ROWS};

const MAX_ROWS: usize = PAGE_ROWS as usize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum BulkAction {
    AssignRep,
    AddTags,
    RemoveTags,
    Suspend,
    Restore,
    Unlock,
    ResendVerification,
    Disable,
    Enable,
    Approve,
    AssignRegistration,
}

impl BulkAction {
    pub const ON_COMPANIES: [Self; 5] =
        [Self::AssignRep, Self::AddTags, Self::RemoveTags, Self::Suspend, Self::Restore];
    pub const ON_USERS: [Self; 4] =
        [Self::Unlock, Self::ResendVerification, Self::Disable, Self::Enable];
    pub const ON_REGISTRATIONS: [Self; 2] = [Self::Approve, Self::AssignRegistration];

    pub fn permission(self) -> Permission {
        match self.on_user() {
            Some(action) => action.permission(),
            None if Self::ON_COMPANIES.contains(&self) => Permission::ManageCompanies,
            None => Permission::ReviewApplications,
        }
    }

    fn on_user(self) -> Option<Action> {
        Some(match self {
            Self::Unlock => Action::Unlock,
            Self::ResendVerification => Action::ResendVerification,
            Self::Disable => Action::Disable,
            Self::Enable => Action::Enable,
            _ => return None,
        })
    }
}

#[derive(Debug, Default)]
pub struct Report {
    pub done: usize,
    /// The name of each row that was left as it is, and why. [`Rule::Outdated`] stands for an action
    /// that does not apply to it, or would change nothing.
    pub refused: Vec<(String, Error)>,
    /// How many people are mailed the reason for a suspension.
    pub mailed: usize,
    /// How many of the rows no longer exist, or are no longer this admin's.
    pub missing: usize,
}

/// The rows that this admin sees, each as its id and name.
pub async fn names(
    portal: &Portal,
    admin: &Admin,
    action: BulkAction,
    ids: &[&str],
) -> Result<Vec<(String, String)>> {
    admin.require(action.permission())?;
    if ids.len() > MAX_ROWS {
        return Err(Error::field("selection", Problem::TooMany { max: MAX_ROWS }));
    }
    let mut named = Vec::new();
    for &id in ids {
        match name(portal, admin, action, id).await {
            Err(Error::NotFound) => {}
            found => named.push((id.to_owned(), found?)),
        }
    }
    Ok(named)
}

/// `fields` hold what the action needs, such as the tags. A mistake in them stops it at the first row.
pub async fn apply(
    portal: &Portal,
    admin: &Admin,
    action: BulkAction,
    ids: &[&str],
    fields: &Fields,
) -> Result<Report> {
    let rows = names(portal, admin, action, ids).await?;
    let mut report = Report { missing: ids.len() - rows.len(), ..Report::default() };
    for (id, name) in rows {
        match Box::pin(apply_to(portal, admin, action, &id, fields)).await {
            Ok(mailed) => {
                report.done += 1;
                report.mailed += mailed;
            }
            Err(error @ Error::Invalid(_)) if report.done == 0 && action != BulkAction::Approve => {
                return Err(error);
            }
            Err(error @ (Error::Internal(_) | Error::Unavailable(_))) if report.done == 0 => {
                return Err(error);
            }
            Err(refusal) => report.refused.push((name, refusal)),
        }
    }
    Ok(report)
}

async fn name(portal: &Portal, admin: &Admin, action: BulkAction, id: &str) -> Result<String> {
    Ok(if BulkAction::ON_USERS.contains(&action) {
        manage::get(portal, admin, parse(id)?).await?.display_name()
    } else if BulkAction::ON_COMPANIES.contains(&action) {
        Member::as_admin(portal, admin, CompanyKey::Id(parse(id)?))
            .await?
            .company()
            .name
            .to_string()
    } else {
        applications::manage::get(portal, admin, parse(id)?)
            .await?
            .0
            .application
            .company_name
            .to_string()
    })
}

/// Returns how many people are mailed the reason for a suspension.
async fn apply_to(
    portal: &Portal,
    admin: &Admin,
    action: BulkAction,
    id: &str,
    fields: &Fields,
) -> Result<usize> {
    let rep = Fields::default().with("rep", fields.get("rep"));
    let has_changed = if let Some(action) = action.on_user() {
        manage::apply(portal, admin, parse(id)?, action).await.map(|()| true)?
    } else if action == BulkAction::Approve {
        approval::approve(portal, admin, parse(id)?, &Fields::default().parse())
            .await
            .map(|_| true)?
    } else if action == BulkAction::AssignRegistration {
        applications::manage::assign_rep(portal, admin, parse(id)?, &rep.parse()).await?
    } else {
        let member = Member::as_admin(portal, admin, CompanyKey::Id(parse(id)?)).await?;
        match (action, member.company().status) {
            (BulkAction::AssignRep, _) => details::change(portal, &member, &rep.parse()).await?,
            (BulkAction::AddTags, _) => details::add_tags(portal, &member, &fields.parse()).await?,
            (BulkAction::RemoveTags, _) => {
                details::remove_tags(portal, &member, &fields.parse()).await?
            }
            (BulkAction::Suspend, Status::Active) => {
                return status::suspend(portal, &member, &fields.parse()).await;
            }
            (BulkAction::Restore, Status::Suspended | Status::Archived) => {
                status::set(portal, &member, Status::Active).await.map(|()| true)?
            }
            _ => false,
        }
    };
    if has_changed { Ok(0) } else { Err(Error::Conflict(Rule::Outdated)) }
}

fn parse<T: std::str::FromStr>(id: &str) -> Result<T> {
    id.parse().map_err(|_| Error::NotFound)
}
