use std::{net::IpAddr, time::Duration};

use db::insert;
use domain::{
    Flag, LoginAddress, Name, Optional, Problem, Required, ReturnPath, Role, UserKind, Validator,
    digits, input,
};
use entity::{
    CompanyId, UserId, company,
    event::{Kind, Outcome},
    sign_in_link::{Device, Model, Origin},
    user,
};
use platform::{Actor, Caller, Error, Permission, Portal, Result, Rule, Scope, events::Event, sms};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{PATH, about, draft};
use crate::{
    login::{AuthMethod, LoginAttempt},
    notifications::Notification,
    users,
};

const MAX_MINUTES: u32 = 30 * 24 * 60;
const MAX_USES: u32 = 1000;
const MAX_METADATA_CHARS: usize = 4000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Delivery {
    /// Sent by mail or SMS, depending on the address.
    Sent,
    /// Returned to the operator. Admins never see a link, so they cannot sign in as someone else.
    Shown,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Via {
    #[strum(to_string = "email", serialize = "mail")]
    Email,
    Sms,
}

#[derive(Debug)]
pub struct Issued {
    pub link: Model,
    /// Only for [`Delivery::Shown`].
    pub url: Option<String>,
}

input! {
    pub struct LinkInput {
        /// An e-mail address, a mobile number or a user's id.
        email: Required<LoginAddress>,
        via: Optional<Via>,
        /// In minutes.
        ttl: Optional<u32>,
        uses: Optional<u32>,
        ip: Optional<IpAddr>,
        device: Optional<Device>,
        /// A company's slug or its whole name.
        company: Optional<Name>,
        role: Optional<Role>,
        persona: Optional<Name>,
        redirect: Optional<ReturnPath>,
        remember: Flag,
        metadata: Optional<String>,
    }
}

pub async fn issue(
    portal: &Portal,
    issuer: &impl Actor,
    delivery: Delivery,
    input: &LinkInput,
) -> Result<Issued> {
    let permission = match delivery {
        Delivery::Sent => Permission::IssueSignInLinks,
        Delivery::Shown => Permission::ShowSignInLinks,
    };
    issuer.authorise(portal, permission)?;
    let mut validator = Validator::default();
    let address = read_address(portal, &mut validator, input).await?;
    let company_id = read_company(portal, &mut validator, input).await?;
    let lifetime = validator
        .parse(&input.ttl, |it| digits::count_up_to(it, MAX_MINUTES))
        .map(|it| Duration::from_mins(it.into()));
    let max_uses = validator
        .parse(&input.uses, |it| digits::count_up_to(it, MAX_USES))
        .map_or(1, u32::cast_signed);
    let ip =
        validator.parse(&input.ip, |it| it.parse::<IpAddr>().map_err(|_| Problem::MalformedIp));
    let (device, role) = (validator.choice(&input.device), validator.choice(&input.role));
    let (persona, remember) =
        (validator.parse(&input.persona, Name::parse), validator.flag(&input.remember));
    let redirect = validator.parse(&input.redirect, |it| own_path(portal, it));
    let metadata = validator.parse(&input.metadata, |it| domain::multiline(it, MAX_METADATA_CHARS));
    let mut attempt = LoginAttempt::look_up(
        portal,
        &Caller::SYSTEM,
        None,
        validator.finish(address)?,
        AuthMethod::Link,
    )
    .await?;
    attempt.consult_source(portal).await?;
    attempt.admitted().map_err(|reason| match reason {
        Outcome::MethodOff => Error::Conflict(Rule::LinksOff),
        _ => Error::field("email", Problem::CannotSignIn),
    })?;

    if attempt.kind() == UserKind::Admin
        && matches!(issuer.authorise(portal, Permission::ManageStaff), Err(Error::Forbidden))
    {
        return Err(Error::Forbidden);
    }
    if let (LoginAddress::Mobile(phone), Delivery::Sent) = (&attempt.address, delivery) {
        sms::check_reach(portal, phone, "email")?;
    }
    if redirect.as_ref().is_some_and(|path| !path.suits(attempt.kind().panel())) {
        return Err(Error::field("redirect", Problem::OtherPanel));
    }

    let tx = portal.write(issuer, permission, Scope::Portal).await?;
    attempt.rate_limit.claim_link(&tx).await?;
    let (link, token) = draft(&tx, &attempt, Origin::Issued);
    let link = Model {
        expires_at: lifetime.map_or(link.expires_at, |lifetime| tx.now + lifetime),
        ip: ip.map(|ip| ip.to_canonical().to_string()),
        max_uses,
        device,
        company_id,
        role,
        persona,
        redirect: redirect.map(|path| path.as_str().to_owned()),
        remember,
        metadata,
        ..link
    };
    insert(&tx.db, link.clone()).await?;
    let event = |kind| attempt.describe(about(&link, Event::new(kind)));
    tx.record(event(Kind::LinkCreated), Outcome::Succeeded).await?;
    let url = if delivery == Delivery::Sent {
        attempt.send(&tx, Ok(()), Notification::SignInLink { token }, link.expires_at).await?;
        tx.record(event(Kind::LinkSent), Outcome::Succeeded).await?;
        None
    } else {
        Some(portal.config().public_url.link(&format!("{PATH}?token={}", token.expose())))
    };
    tx.commit().await?;
    Ok(Issued { link, url })
}

/// Resolves the recipient's address. If `via` names the other channel, returns the same user's
/// address for that channel.
async fn read_address(
    portal: &Portal,
    validator: &mut Validator,
    input: &LinkInput,
) -> Result<Option<LoginAddress>> {
    let (named, user) = if let Ok(id) = input.email.text().parse::<UserId>() {
        let user = user::Entity::find_by_id(id).one(portal.reader()).await?;
        (
            validator.parse(&input.email, |_| {
                user.as_ref().and_then(user::Model::address).ok_or(Problem::CannotSignIn)
            }),
            user,
        )
    } else if let Some(named) =
        validator.parse(&input.email, |it| LoginAddress::parse(it, portal.config().region()))
    {
        let named = users::address_as_stored(portal, named).await?;
        (Some(named.clone()), users::by_address(portal.reader(), &named).await?)
    } else {
        (None, None)
    };
    let Some(via) = validator.choice(&input.via).filter(|_| named.is_some()) else {
        return Ok(named);
    };
    let mut own = named.into_iter().chain(user.iter().flat_map(user::Model::addresses));
    let found = own.find(|address| address.is_mobile() == (via == Via::Sms));
    if found.is_none() {
        validator
            .reject("via", if via == Via::Sms { Problem::NoLoginMobile } else { Problem::NoEmail });
    }
    Ok(found)
}

/// Finds the company by its slug, or else by its full name.
async fn read_company(
    portal: &Portal,
    validator: &mut Validator,
    input: &LinkInput,
) -> Result<Option<CompanyId>> {
    let Some(name) = validator.parse(&input.company, Name::parse) else { return Ok(None) };
    let by_slug = company::Entity::find().filter(company::Column::Slug.eq(name.as_str()));
    let best = match by_slug.one(portal.reader()).await? {
        None => crate::companies::record::by_name(portal.reader(), &name).await?,
        found => found,
    };
    if best.is_none() {
        validator.reject("company", Problem::NoSuchCompany);
    }
    Ok(best.map(|company| company.id))
}

/// Parses a path on this portal. A full URL with the portal's origin is accepted too.
fn own_path(portal: &Portal, typed: &str) -> Result<ReturnPath, Problem> {
    let path = typed.strip_prefix(portal.config().public_url.origin()).unwrap_or(typed);
    ReturnPath::parse(path).ok_or(Problem::NotOwnPath)
}
