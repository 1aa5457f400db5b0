//! Defines which events produce webhooks, their message types and their bodies. Receivers depend on
//! all three.

use accounts::records;
use entity::{
    event::{Kind, Method, Model, Outcome},
    registration,
    webhook_endpoint::Topic,
};
use platform::{Portal, Result, clock::rfc3339};
use sea_orm::EntityTrait;
use serde_json::json;

type Message = (Topic, &'static str);

const CODE_VERIFIED: Message = (Topic::CodeVerified, "code.verified");
const COMPANY_CREATED: Message = (Topic::Company, "company.created");
const MEMBER_ADDED: Message = (Topic::Membership, "membership.added");

/// Returns whether events of this kind can produce a webhook. Most mail and admin events cannot.
pub(crate) fn is_announced(kind: Kind) -> bool {
    main_type(kind).is_some()
}

pub(super) fn types_of(event: &Model) -> Vec<Message> {
    let Some(main) = main_type(event.kind) else { return Vec::new() };
    let by_code = matches!(event.method, Some(Method::EmailCode | Method::SmsCode));
    let may_found =
        matches!(event.kind, Kind::Registration | Kind::Verification | Kind::RegistrationApproved);
    let founds_company = may_found && event.company_id.is_some();
    match (event.kind, event.outcome == Outcome::Succeeded) {
        // Sent for every outcome, so that a request takes as long for an unknown address as for a
        // known one.
        _ if main.0 == Topic::CodeRequested => vec![main],
        (Kind::Login, false) => vec![(Topic::LoginFailed, "login.failed")],
        (_, false) => Vec::new(),
        (Kind::Login, true) if by_code => vec![CODE_VERIFIED, main],
        // A verification with no company name is for an account that an admin created, not for a
        // registration.
        (Kind::Verification, true) if event.detail.is_none() => Vec::new(),
        _ if founds_company => vec![main, COMPANY_CREATED, MEMBER_ADDED],
        _ => vec![main],
    }
}

fn main_type(kind: Kind) -> Option<Message> {
    use Topic::{Company, Link, Membership, Registration};
    Some(match kind {
        Kind::CodeRequest | Kind::RecoveryRequest | Kind::EnrolmentRequest => {
            (Topic::CodeRequested, "code.requested")
        }
        Kind::RecoveryCode | Kind::Enrolment => CODE_VERIFIED,
        Kind::Login => (Topic::LoginSucceeded, "login.succeeded"),
        Kind::Logout => (Topic::Logout, "logout"),
        Kind::ProfileCompleted => (Topic::ProfileCompleted, "profile.completed"),
        Kind::LinkCreated => (Link, "link.created"),
        Kind::LinkSent => (Link, "link.sent"),
        Kind::LinkUsed => (Link, "link.used"),
        Kind::LinkExpired => (Link, "link.expired"),
        Kind::LinkRevoked => (Link, "link.revoked"),
        Kind::Registration => (Registration, "registration.submitted"),
        Kind::Verification => (Registration, "registration.verified"),
        Kind::RegistrationApproved | Kind::RegistrationMerged => {
            (Registration, "registration.approved")
        }
        Kind::RegistrationRejected => (Registration, "registration.rejected"),
        Kind::RegistrationDeleted => (Registration, "registration.deleted"),
        Kind::CompanyCreated => COMPANY_CREATED,
        Kind::CompanyRenamed => (Company, "company.renamed"),
        Kind::CompanySuspended => (Company, "company.suspended"),
        Kind::CompanyArchived => (Company, "company.archived"),
        Kind::CompanyRestored => (Company, "company.restored"),
        Kind::AccountNumberChanged
        | Kind::CustomerSinceChanged
        | Kind::TagsChanged
        | Kind::RepChanged
        | Kind::BillingAddressUnshared => (Company, "company.updated"),
        Kind::NoteAdded | Kind::NoteDeleted => (Company, "company.notes_changed"),
        Kind::InvitationSent => (Topic::Administration, "invitation.sent"),
        Kind::InvitationRevoked => (Topic::Administration, "invitation.revoked"),
        Kind::RegistrationAssigned | Kind::RegistrationAssigneeChanged => {
            (Registration, "registration.assigned")
        }
        Kind::RegistrationQuestion => (Registration, "registration.asked"),
        Kind::RegistrationReply => (Registration, "registration.replied"),
        Kind::RegistrationNoteAdded => (Registration, "registration.note_added"),
        Kind::TaxIdChecked => (Registration, "tax_id.checked"),
        Kind::DocumentAdded | Kind::DocumentDeleted | Kind::CertificateAccepted => {
            (Company, "company.documents_changed")
        }
        Kind::CertificateExpired => (Company, "company.certificate_expired"),
        Kind::BudgetSet | Kind::BudgetRemoved => (Company, "company.budget_changed"),
        Kind::CreditLimitSet | Kind::CreditLimitRemoved => {
            (Company, "company.credit_limit_changed")
        }
        Kind::OrdersHeld => (Company, "company.orders_held"),
        Kind::OrdersReleased => (Company, "company.orders_released"),
        Kind::JoinRequested => (Membership, "membership.requested"),
        Kind::JoinDeclined => (Membership, "membership.declined"),
        Kind::ApplicationFormChanged => (Topic::Administration, "application_form.changed"),
        Kind::PresetSaved | Kind::PresetDeleted => {
            (Topic::Administration, "approval_presets.changed")
        }
        Kind::StaffInvited => (Topic::Administration, "staff.invited"),
        Kind::StaffRoleChanged => (Topic::Administration, "staff.role_changed"),
        Kind::ViewAsStarted => (Topic::Administration, "view_as.started"),
        Kind::ViewAsEnded => (Topic::Administration, "view_as.ended"),
        Kind::ApiKeyCreated => (Topic::Administration, "api_key.created"),
        Kind::ApiKeyRevoked => (Topic::Administration, "api_key.revoked"),
        Kind::SettingsChanged => (Topic::Administration, "settings.changed"),
        Kind::StoreConnected => (Topic::Administration, "store.connected"),
        Kind::StoreDisconnected => (Topic::Administration, "store.disconnected"),
        Kind::StoreImportStarted => (Topic::Administration, "store.import_started"),
        Kind::PersonalDataExported => (Topic::Administration, "personal_data.exported"),
        Kind::BillingAddressShared
        | Kind::LocationAdded
        | Kind::LocationChanged
        | Kind::LocationRemoved
        | Kind::LocationArchived
        | Kind::LocationRestored
        | Kind::CommerceSettingsChanged
        | Kind::TermsChanged => (Company, "company.locations_changed"),
        Kind::MemberAdded | Kind::InvitationAccepted => MEMBER_ADDED,
        Kind::MemberChanged | Kind::MainContactChanged => (Membership, "membership.changed"),
        Kind::MemberRemoved | Kind::MemberLeft => (Membership, "membership.removed"),
        _ => return None,
    })
}

/// The records in it are as they are now, and `null` if they are gone.
pub(super) async fn body(portal: &Portal, message_type: &str, event: &Model) -> Result<String> {
    let Records { company, user, member, location, registration } =
        Records::of(portal, event).await?;
    let address = event.address.as_ref();
    let data = json!({
        "event": event.kind.to_string(),
        "outcome": event.outcome.to_string(),
        "user_id": event.user_id,
        "email": address.filter(|it| !it.is_mobile()),
        "mobile": address.filter(|it| it.is_mobile()),
        "company_id": event.company_id,
        "actor_id": event.actor_id,
        "method": event.method.map(|it| it.to_string()),
        "channel": event.channel.to_string(),
        "ip": event.ip,
        "detail": event.detail,
        "api_key_id": event.api_key_id,
        "location_id": event.location_id,
        "registration_id": event.registration_id,
        "company": company,
        "user": user,
        "member": member,
        "location": location,
        "registration": registration,
    });
    Ok(json!({ "type": message_type, "timestamp": rfc3339(event.at), "data": data }).to_string())
}

#[derive(Default)]
struct Records {
    company: Option<records::Company>,
    user: Option<records::User>,
    member: Option<records::Person>,
    location: Option<records::Location>,
    registration: Option<records::Registration>,
}

impl Records {
    async fn of(portal: &Portal, event: &Model) -> Result<Self> {
        let mut found = Self::default();
        if let Some(id) = event.company_id {
            found.company = records::Company::find(portal, id).await?;
        }
        if let Some(id) = event.user_id {
            found.user = records::User::find(portal, id).await?;
        }
        if let Some((company, user)) = event.company_id.zip(event.user_id) {
            found.member = records::Person::find(portal, company, user).await?;
        }
        if let Some(id) = event.location_id {
            found.location = records::Location::find(portal, id).await?;
        }
        if let Some(id) = event.registration_id {
            found.registration =
                registration::Entity::find_by_id(id).one(portal.reader()).await?.map(Into::into);
        }
        Ok(found)
    }
}
