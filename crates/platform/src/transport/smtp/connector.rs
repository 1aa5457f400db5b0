//! Opening a connection: the greeting, TLS and signing in.

use std::time::Duration;

use anyhow::ensure;
use lettre::transport::smtp::{
    authentication::{Credentials, DEFAULT_MECHANISMS, Mechanism},
    client::{AsyncSmtpConnection, TlsParameters},
    extension::ClientId,
};
use outbound::oauth::TokenSource;
use tokio::{net::TcpStream, time::timeout};
use url::{Host, Url};

use super::{
    Sender,
    refusal::{Kind, Refusal, Stage},
};
use crate::{
    Result,
    config::Config,
    transport::{SmtpUrl, smtp_url::Encryption},
};

const TOKEN_TIMEOUT: Duration = Duration::from_secs(10);
const QUIT_TIMEOUT: Duration = Duration::from_secs(2);

pub(super) struct Connector {
    url: SmtpUrl,
    tls: Option<TlsParameters>,
    client_id: ClientId,
    oauth: Option<OAuth>,
}

struct OAuth {
    user: String,
    tokens: TokenSource,
}

impl Connector {
    pub fn new(url: SmtpUrl, from: &Sender, config: &Config) -> anyhow::Result<Self> {
        let is_encrypted = url.encryption != Encryption::None;
        let tls = is_encrypted.then(|| TlsParameters::new(url.host.clone())).transpose()?;
        let mut oauth = None;
        if let Some(client) = config.smtp.oauth()? {
            ensure!(
                url.credentials.is_none(),
                "OAuth is set for SMTP, so take the user and password out of ANTEROOM_SMTP_URL"
            );
            let user = config.smtp.oauth_user.clone().unwrap_or_else(|| from.address().to_string());
            oauth = Some(OAuth { user, tokens: TokenSource::new(client, TOKEN_TIMEOUT)? });
        }
        // Greet with the public host name. Strict relays require a real domain, and a container's
        // host name is a random id.
        let client_id = match Url::parse(config.public_url.origin())?.host() {
            Some(Host::Domain(name)) => ClientId::Domain(name.to_owned()),
            Some(Host::Ipv4(address)) => ClientId::Ipv4(address),
            Some(Host::Ipv6(address)) => ClientId::Ipv6(address),
            None => ClientId::default(),
        };
        Ok(Self { url, tls, client_id, oauth })
    }

    pub async fn open(&self) -> Result<AsyncSmtpConnection, Refusal> {
        let mut connection = self.connect().await?;
        let starts_tls = match self.url.encryption {
            Encryption::StartTls => true,
            Encryption::StartTlsIfOffered => connection.can_starttls(),
            Encryption::FromTheStart | Encryption::None => false,
        };
        let refused = Refusal::at(Stage::Opening);
        if let Some(tls) = self.tls.as_ref().filter(|_| starts_tls) {
            connection.starttls(tls.clone(), &self.client_id).await.map_err(refused)?;
        }
        if let Some(oauth) = &self.oauth {
            oauth.sign_in(&mut connection).await?;
        } else if let Some(credentials) = &self.url.credentials {
            connection.auth(DEFAULT_MECHANISMS, credentials).await.map_err(refused)?;
        }
        Ok(connection)
    }

    async fn connect(&self) -> Result<AsyncSmtpConnection, Refusal> {
        let (server, name) = ((self.url.host.as_str(), self.url.port), &self.client_id);
        let connection = if self.url.encryption == Encryption::FromTheStart {
            // lettre supports implicit TLS only on a socket that it opens itself.
            AsyncSmtpConnection::connect_tokio1(server, None, name, self.tls.clone(), None).await
        } else {
            let failed =
                |error| Refusal::unanswered(Stage::Opening, format!("Connection error: {error}"));
            let socket = TcpStream::connect(server).await.map_err(failed)?;
            socket.set_nodelay(true).map_err(failed)?;
            AsyncSmtpConnection::connect_with_transport(Box::new(socket), name).await
        };
        connection.map_err(Refusal::at(Stage::Opening))
    }
}

impl OAuth {
    async fn sign_in(&self, connection: &mut AsyncSmtpConnection) -> Result<(), Refusal> {
        let failed = |failure: outbound::Failure| {
            Refusal::unanswered(Stage::Opening, format!("no OAuth token: {failure}"))
        };
        let token = self.tokens.token().await.map_err(failed)?;
        let credentials = Credentials::new(self.user.clone(), token.secret.expose().to_owned());
        let Err(error) = connection.auth(&[Mechanism::Xoauth2], &credentials).await else {
            return Ok(());
        };
        let mut refusal = Refusal::at(Stage::Opening)(error);
        if refusal.kind == Kind::Permanent {
            self.tokens.forget().await;
            // A cached token may have been revoked, so retry with a new one.
            if !token.is_new {
                refusal.kind = Kind::Busy;
            }
        }
        Err(refusal)
    }
}

/// Waits for the reply to `QUIT`, so that the server stops counting this connection before the next
/// one opens.
pub(super) async fn close(mut connection: AsyncSmtpConnection) {
    _ = timeout(QUIT_TIMEOUT, connection.abort()).await;
}
