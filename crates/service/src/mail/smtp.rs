//! Delivery through a pool of SMTP connections.

use std::{fmt, time::Duration};

use domain::Email;
use lettre::{
    Address, AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor,
    address::Envelope,
    message::{
        Mailbox, MultiPart,
        header::{HeaderName, HeaderValue},
    },
    transport::smtp::{
        AsyncSmtpTransportBuilder, PoolConfig,
        authentication::Credentials,
        client::{Tls, TlsParameters},
    },
};
use percent_encoding::percent_decode_str;
use serde::Deserialize;
use tokio::sync::RwLock;
use url::Url;

use super::Rendered;
use crate::{config::is_loopback, queue::Failure, secrets::Token};

const TIMEOUT: Duration = Duration::from_secs(30);
const POOLED_CONNECTIONS: u32 = 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Encryption {
    FromTheStart,
    StartTls,
    StartTlsIfOffered,
    None,
}

/// Read here rather than by lettre, which falls back to plain text on an option it does not know.
#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct SmtpUrl {
    host: String,
    port: u16,
    encryption: Encryption,
    credentials: Option<Credentials>,
}

impl TryFrom<String> for SmtpUrl {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        const SHAPE: &str = "expected smtp://user:password@host:587 or smtps://user:password@host:465, \
                             with any of / ? # % in the password percent-encoded";
        let url = Url::parse(&text).map_err(|_| SHAPE)?;
        let host = url
            .host_str()
            .filter(|_| matches!(url.path(), "" | "/") && url.fragment().is_none())
            .ok_or(SHAPE)?;
        let (encryption, usual_port) = match (url.scheme(), url.query()) {
            ("smtps", None) => (Encryption::FromTheStart, 465),
            ("smtp", None) if is_loopback(&url) => (Encryption::None, 25),
            ("smtp", None | Some("tls=required")) => (Encryption::StartTls, 587),
            ("smtp", Some("tls=opportunistic")) => (Encryption::StartTlsIfOffered, 587),
            ("smtp", Some("tls=none")) => (Encryption::None, 25),
            ("smtp", Some(_)) => {
                return Err("the only option is tls=required, tls=opportunistic or tls=none");
            }
            ("smtps", Some(_)) => return Err("smtps:// always uses TLS and takes no options"),
            _ => return Err(SHAPE),
        };
        let decode = |part: &str| percent_decode_str(part).decode_utf8_lossy().into_owned();
        let credentials = match (url.username(), url.password()) {
            ("", None) => None,
            (user, Some(password)) => Some(Credentials::new(decode(user), decode(password))),
            (_, None) => return Err("the user name needs a password"),
        };
        let host = host.trim_matches(['[', ']']).to_owned();
        Ok(Self { host, port: url.port().unwrap_or(usual_port), encryption, credentials })
    }
}

/// Leaves the credentials out.
impl fmt::Debug for SmtpUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{} ({:?})", self.host, self.port, self.encryption)
    }
}

/// `portal@example.com` or `Wholesale <portal@example.com>`.
#[derive(Debug, Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct Sender(Mailbox);

impl TryFrom<String> for Sender {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let mailbox = text.trim().parse().ok().filter(|_| !text.trim().contains(char::is_control));
        mailbox.map(Self).ok_or("expected one address, such as Wholesale <portal@example.com>")
    }
}

pub struct Smtp {
    from: Mailbox,
    recipe: AsyncSmtpTransportBuilder,
    pool: RwLock<AsyncSmtpTransport<Tokio1Executor>>,
}

impl Smtp {
    /// Connects only when there is mail, so a server that is down does not stop start-up.
    pub fn new(url: SmtpUrl, from: Sender) -> anyhow::Result<Self> {
        let parameters = || TlsParameters::new(url.host.clone());
        let tls = match url.encryption {
            Encryption::FromTheStart => Tls::Wrapper(parameters()?),
            Encryption::StartTls => Tls::Required(parameters()?),
            Encryption::StartTlsIfOffered => Tls::Opportunistic(parameters()?),
            Encryption::None => Tls::None,
        };
        let mut recipe = AsyncSmtpTransport::<Tokio1Executor>::builder_dangerous(&url.host)
            .port(url.port)
            .tls(tls)
            .pool_config(PoolConfig::new().max_size(POOLED_CONNECTIONS));
        if let Some(credentials) = url.credentials {
            recipe = recipe.credentials(credentials);
        }
        Ok(Self { from: from.0, pool: RwLock::new(recipe.clone().build()), recipe })
    }

    pub(super) async fn send(
        &self,
        to: &Email,
        mail: Rendered,
        brand: &str,
    ) -> Result<(), Failure> {
        let message =
            self.compose(to, mail, brand).map_err(|error| Failure::Final(error.to_string()))?;
        let pool = self.pool.read().await.clone();
        match tokio::time::timeout(TIMEOUT, pool.send(message)).await {
            Ok(Ok(_)) => Ok(()),
            Ok(Err(error)) if error.is_permanent() => Err(Failure::Final(error.to_string())),
            Ok(Err(error)) => Err(Failure::Passing(error.to_string())),
            Err(_) => {
                // lettre takes the abandoned connection back in mid-conversation, so that pool goes.
                *self.pool.write().await = self.recipe.clone().build();
                Err(Failure::Passing("the mail server did not answer in time".to_owned()))
            }
        }
    }

    fn compose(&self, to: &Email, mail: Rendered, brand: &str) -> anyhow::Result<Message> {
        let to = to.for_delivery();
        let (local, domain) = to.split_once('@').unwrap_or_default();
        // `Email` has checked it, and allows more of Unicode than lettre's own parser does.
        let recipient = Address::new_dangerous(local, domain);
        let name = self.from.name.clone().unwrap_or_else(|| brand.to_owned());
        let header = |name, value: &str| {
            HeaderValue::new(HeaderName::new_from_ascii_str(name), value.to_owned())
        };
        Ok(Message::builder()
            .envelope(Envelope::new(Some(self.from.email.clone()), vec![recipient])?)
            .from(Mailbox::new(Some(name), self.from.email.clone()))
            .raw_header(HeaderValue::dangerous_new_pre_encoded(
                HeaderName::new_from_ascii_str("To"),
                to.clone(),
                to,
            ))
            .message_id(Some(format!(
                "<{}@{}>",
                Token::generate().expose(),
                self.from.email.domain()
            )))
            .raw_header(header("Auto-Submitted", "auto-generated"))
            .subject(mail.subject.replace(char::is_control, " "))
            .multipart(MultiPart::alternative_plain_html(mail.text, mail.html))?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<SmtpUrl, &'static str> {
        text.to_owned().try_into()
    }

    #[test]
    fn mail_leaves_this_machine_encrypted_unless_told_otherwise() {
        for (text, encryption, port) in [
            ("smtp://mail.example.com", Encryption::StartTls, 587),
            ("smtps://mail.example.com", Encryption::FromTheStart, 465),
            ("smtp://mail.example.com?tls=none", Encryption::None, 25),
            ("smtp://127.0.0.1:1025", Encryption::None, 1025),
            ("smtp://localhost:1025?tls=required", Encryption::StartTls, 1025),
        ] {
            let url = parse(text).unwrap();
            assert_eq!((url.encryption, url.port), (encryption, port), "{text}");
        }
    }

    #[test]
    fn a_mistyped_option_is_refused() {
        for text in [
            "smtp://a.example?tls=require",
            "smtp://a.example?ssl=true",
            "smtps://a.example?tls=none",
            "a.example:25",
        ] {
            assert!(parse(text).is_err(), "{text}");
        }
    }

    #[test]
    fn credentials_are_decoded_and_never_printed() {
        let url = parse("smtp://me%40example.com:p%2Fw@mail.example.com").unwrap();
        assert_eq!(format!("{url:?}"), "mail.example.com:587 (StartTls)");
        assert!(url.credentials == Some(Credentials::new("me@example.com".into(), "p/w".into())));
    }
}
