//! How mail and texts leave the portal: by SMTP, through an SMS gateway, or into the local inbox.

mod inbox;
mod sms;
mod smtp;
mod smtp_url;
mod templates;

pub use self::{
    inbox::{Delivery, INBOX_PATH, Inbox},
    smtp::{Sender, Smtp},
    smtp_url::SmtpUrl,
    templates::Rendered,
};
pub(crate) use self::{
    sms::SmsTransport,
    templates::{BUILT_IN_TEMPLATES, Templates, template_folder},
};

pub enum Mailer {
    Smtp(Box<Smtp>),
    Local(Inbox),
}
