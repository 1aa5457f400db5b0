//! A mail's envelope and headers.

use domain::Email;
use lettre::{
    Address, Message,
    address::Envelope,
    message::{
        Mailbox, MultiPart,
        header::{HeaderName, HeaderValue},
    },
};
use serde::Deserialize;
use url::Host;

use crate::{Result, secrets::Token, transport::Rendered};

/// `portal@example.com` or `Wholesale <portal@example.com>`.
#[derive(Debug, Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct Sender(Mailbox);

impl Sender {
    pub(super) fn address(&self) -> &Address {
        &self.0.email
    }

    fn parse(text: &str) -> Option<Self> {
        let mut mailbox: Mailbox =
            text.parse().ok().filter(|_| !text.contains(char::is_control))?;
        // Convert the domain to Punycode, which every server accepts.
        if !mailbox.email.domain().is_ascii() {
            let domain = Host::parse(mailbox.email.domain()).ok()?.to_string();
            mailbox.email = Address::new(mailbox.email.user(), domain).ok()?;
        }
        Some(Self(mailbox))
    }
}

impl TryFrom<String> for Sender {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Self::parse(text.trim())
            .ok_or("expected one address, such as Wholesale <portal@example.com>")
    }
}

pub(super) fn compose(
    Sender(from): &Sender,
    to: &Email,
    mail: Rendered,
    brand: &str,
) -> anyhow::Result<Message> {
    let to = to.for_delivery();
    let (local, domain) = to.split_once('@').unwrap_or_default();
    // `Email` has already validated the address, and allows more Unicode than lettre's parser.
    let recipient = Address::new_dangerous(local, domain);
    let name = from.name.clone().unwrap_or_else(|| brand.to_owned());
    let header = |name, value: &str| {
        HeaderValue::new(HeaderName::new_from_ascii_str(name), value.to_owned())
    };
    Ok(Message::builder()
        .envelope(Envelope::new(Some(from.email.clone()), vec![recipient])?)
        .from(Mailbox::new(Some(name), from.email.clone()))
        .raw_header(HeaderValue::dangerous_new_pre_encoded(
            HeaderName::new_from_ascii_str("To"),
            to.clone(),
            to,
        ))
        .message_id(Some(format!("<{}@{}>", Token::generate().expose(), from.email.domain())))
        .raw_header(header("Auto-Submitted", "auto-generated"))
        .subject(mail.subject.replace(char::is_control, " "))
        .multipart(MultiPart::alternative_plain_html(mail.text, mail.html))?)
}
