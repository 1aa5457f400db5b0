//! Anteroom's tables. The `migration` crate creates them.

pub mod api_key;
pub mod approval_preset;
pub mod authenticator;
mod baseline;
pub mod budget;
pub mod code;
pub mod company;
pub mod company_answers;
pub mod counter;
pub mod credit_limit;
pub mod daily_count;
pub mod document;
pub mod email_proof;
pub mod event;
pub mod file;
pub mod form_submission;
mod ids;
pub mod import;
pub mod import_run;
pub mod installation;
pub mod invitation;
pub mod job;
pub mod join_request;
pub mod known_browser;
pub mod location;
pub mod location_assignment;
pub mod lockout;
pub mod login;
pub mod membership;
pub mod note;
pub mod oidc_client;
pub mod oidc_grant;
pub mod oidc_key;
pub mod order;
pub mod order_details;
pub mod order_due;
pub mod order_load;
pub mod order_refresh;
pub mod passkey;
pub mod password;
pub mod recovery_code;
pub mod registration;
pub mod registration_message;
pub mod reset_proof;
pub mod session;
pub mod shopify_company;
pub mod shopify_contact;
pub mod shopify_delivery;
pub mod shopify_location;
pub mod sign_in_link;
pub mod spent_token;
pub mod sync;
pub mod user;
pub mod vat_number;
pub mod verification_link;
pub mod webhook_delivery;
pub mod webhook_endpoint;
pub mod welcome;
pub mod welcome_recipient;

pub use baseline::SyncBaseline;
pub use ids::{
    ApiKeyId, ClientId, CompanyId, DeliveryId, DeviceId, DocumentId, EndpointId, FileId, GrantId,
    ImportId, InvitationId, JoinRequestId, LinkId, LocationId, LoginId, NoteId, OrderId, PasskeyId,
    PresetId, RegistrationId, SigningKeyId, UserId, WelcomeId,
};
