//! The mail server's address, credentials and TLS mode.

use std::fmt;

use lettre::transport::smtp::authentication::Credentials;
use percent_encoding::percent_decode_str;
use serde::Deserialize;
use url::Url;

use crate::{Result, config::is_loopback};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Encryption {
    FromTheStart,
    StartTls,
    StartTlsIfOffered,
    None,
}

/// Parsed here because lettre falls back to plain text when it meets an unknown option.
#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct SmtpUrl {
    pub(super) host: String,
    pub(super) port: u16,
    pub(super) encryption: Encryption,
    pub(super) credentials: Option<Credentials>,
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
