//! An application that uses the portal's sign-in.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use domain::Fields;
use oidc::clients;
use platform::Operator;
use ring::{rsa::PublicKeyComponents, signature::RSA_PKCS1_2048_8192_SHA256};
use serde::Deserialize;
use serde_json::Value;
use testkit::fields;
use url::{Url, form_urlencoded};

use crate::client::{Answer, Browser, Server, send};

pub const CALLBACK: &str = "https://shop.example/callback";
pub const GOODBYE: &str = "https://shop.example/goodbye";
pub const STATE: &str = "a state & more";
pub const SILENT: (&str, &str) = ("prompt", "none");
pub const ANYONE: (&str, &str) = ("admit_anyone", "true");

/// Parameters that replace the usual ones. An empty value leaves one out.
pub type Changes<'a> = &'a [(&'a str, &'a str)];

#[derive(Clone)]
pub struct App<'a> {
    pub server: &'a Server,
    pub id: String,
    pub secret: String,
}

#[derive(Debug, Clone, Deserialize)]
pub struct Tokens {
    #[serde(rename = "access_token")]
    pub access: String,
    #[serde(rename = "refresh_token")]
    pub refresh: String,
    #[serde(rename = "id_token")]
    pub id: String,
}

impl<'a> App<'a> {
    pub async fn register(server: &'a Server, changes: Changes<'_>) -> Self {
        let usual =
            fields([("name", "Web shop"), ("redirect_uris", CALLBACK), ("logout_uris", GOODBYE)]);
        let input = changed(&usual, changes).parse();
        let added = Box::pin(clients::add(&server.portal, &Operator, &input)).await;
        let (client, secret) = added.unwrap();
        Self { server, id: client.id.to_string(), secret: secret.expose().to_owned() }
    }

    pub fn request(&self, changes: Changes<'_>) -> Fields {
        let usual = fields([
            ("client_id", &self.id),
            ("redirect_uri", CALLBACK),
            ("response_type", "code"),
            ("scope", "openid email"),
            ("state", STATE),
        ]);
        changed(&usual, changes)
    }

    pub fn url(&self, changes: Changes<'_>) -> String {
        format!("/oidc/authorize?{}", query(self.request(changes).iter()))
    }

    /// Returns the page that the browser stops at, or the redirect that leaves the portal.
    pub async fn authorize(&self, browser: &mut Browser<'_>, changes: Changes<'_>) -> Answer {
        let answer = browser.get(&self.url(changes)).await;
        browser.follow_here(answer).await
    }

    pub async fn code(&self, browser: &mut Browser<'_>, changes: Changes<'_>) -> String {
        self.authorize(browser, changes).await.returned("code")
    }

    pub async fn error(&self, browser: &mut Browser<'_>, changes: Changes<'_>) -> String {
        let answer = self.authorize(browser, changes).await;
        assert!(!answer.callback().has("code"), "{changes:?}");
        answer.returned("error")
    }

    /// For a browser that is signed in to the portal.
    pub async fn tokens(&self, browser: &mut Browser<'_>, changes: Changes<'_>) -> Tokens {
        self.redeem(&self.code(browser, changes).await, &[]).await.tokens()
    }

    /// Signs in to the portal and the application, in a new browser.
    pub async fn session(&self, email: &str) -> (Browser<'a>, Tokens) {
        let mut browser = self.server.signed_in(email).await;
        let tokens = self.tokens(&mut browser, &[]).await;
        (browser, tokens)
    }

    /// The ID token's claims for the code that `answer` carries.
    pub async fn claims_after(&self, answer: &Answer) -> Value {
        self.claims(&self.redeem(&answer.returned("code"), &[]).await.tokens()).await
    }

    pub async fn call(&self, path: &str, form: &Fields) -> Answer {
        send(self.server.post(path).basic_auth(&self.id, Some(&self.secret)).form(form)).await
    }

    pub async fn redeem(&self, code: &str, changes: Changes<'_>) -> Answer {
        self.call("/oidc/token", &changed(&redemption(code), changes)).await
    }

    pub async fn refresh(&self, tokens: &Tokens) -> Answer {
        self.call("/oidc/token", &renewal(tokens)).await
    }

    pub async fn userinfo(&self, tokens: &Tokens) -> Answer {
        send(self.server.get("/oidc/userinfo").bearer_auth(&tokens.access)).await
    }

    /// Whether the refresh token and the access token work. They must agree.
    pub async fn accepts(&self, tokens: &Tokens) -> bool {
        let (refreshed, userinfo) = (self.refresh(tokens).await, self.userinfo(tokens).await);
        if refreshed.status == 200 {
            assert_eq!(userinfo.status, 200, "{userinfo:?}");
            return true;
        }
        refreshed.assert_refused(400, "invalid_grant");
        userinfo.assert_refused(401, "invalid_token");
        false
    }

    pub async fn claims(&self, tokens: &Tokens) -> Value {
        let claims = verified(self.server, &tokens.id).await.expect("a published key signed it");
        assert_eq!(claims["aud"], self.id);
        assert_eq!(claims["iss"], self.server.portal.config().public_url.origin());
        claims
    }
}

pub fn changed(usual: &Fields, changes: Changes<'_>) -> Fields {
    let kept = usual.iter().filter(|(name, _)| changes.iter().all(|(other, _)| other != name));
    kept.chain(changes.iter().copied().filter(|(_, value)| !value.is_empty())).collect()
}

pub fn query<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
}

pub fn redemption(code: &str) -> Fields {
    fields([("grant_type", "authorization_code"), ("code", code), ("redirect_uri", CALLBACK)])
}

pub fn renewal(tokens: &Tokens) -> Fields {
    fields([("grant_type", "refresh_token"), ("refresh_token", &tokens.refresh)])
}

pub fn decoded(text: &str) -> Vec<u8> {
    BASE64_URL_SAFE_NO_PAD.decode(text).unwrap()
}

/// A token's header (0) or payload (1), unchecked.
pub fn part(token: &str, index: usize) -> Value {
    serde_json::from_slice(&decoded(token.split('.').nth(index).unwrap())).unwrap()
}

pub fn with_part(token: &str, index: usize, content: &[u8]) -> String {
    let mut parts: Vec<String> = token.split('.').map(str::to_owned).collect();
    parts[index] = BASE64_URL_SAFE_NO_PAD.encode(content);
    parts.join(".")
}

pub async fn published_keys(server: &Server) -> Vec<Value> {
    send(server.get("/oidc/jwks")).await.json()["keys"].as_array().unwrap().clone()
}

/// The claims, if a published key signed them. It uses none of the provider's JOSE code.
pub async fn verified(server: &Server, token: &str) -> Option<Value> {
    let (header, (message, signature)) = (part(token, 0), token.rsplit_once('.').unwrap());
    assert_eq!(header["alg"], "RS256");
    let key = published_keys(server).await.into_iter().find(|key| key["kid"] == header["kid"])?;
    let [n, e] = ["n", "e"].map(|name| decoded(key[name].as_str().unwrap()));
    let key = PublicKeyComponents { n, e };
    key.verify(&RSA_PKCS1_2048_8192_SHA256, message.as_bytes(), &decoded(signature)).ok()?;
    Some(part(token, 1))
}

impl Answer {
    /// The parameters with which the browser is sent back to the application.
    #[track_caller]
    pub fn callback(&self) -> Fields {
        assert!(self.status == 303 && self.location().starts_with(CALLBACK), "{self:?}");
        Url::parse(self.location()).unwrap().query_pairs().into_owned().collect()
    }

    #[track_caller]
    pub fn returned(&self, name: &str) -> String {
        let callback = self.callback();
        assert!(callback.has(name), "no {name} in {}", self.location());
        callback.get(name).to_owned()
    }

    #[track_caller]
    pub fn tokens(&self) -> Tokens {
        assert_eq!(self.status, 200, "{self:?}");
        serde_json::from_str(&self.text).unwrap()
    }

    #[track_caller]
    pub fn assert_refused(&self, status: u16, error: &str) {
        assert_eq!((self.status, self.json()["error"].as_str()), (status, Some(error)), "{self:?}");
    }

    #[track_caller]
    pub fn assert_page(&self, status: u16, words: &str) {
        assert!(self.status == status && self.text.contains(words), "no “{words}” in {self:?}");
        assert_eq!((self.location(), self.header("refresh")), ("", ""));
    }
}

impl Browser<'_> {
    /// Follows redirects until one leaves the portal.
    pub async fn follow_here(&mut self, mut answer: Answer) -> Answer {
        for _ in 0..10 {
            if answer.status != 303 || !answer.location().starts_with('/') {
                return answer;
            }
            answer = self.get(answer.location()).await;
        }
        panic!("the redirects do not end: {answer:?}");
    }

    pub async fn submit_here(&mut self, form: &str, fields: &Fields) -> Answer {
        let answer = self.post(form, fields).await;
        self.follow_here(answer).await
    }

    /// Signs in with a code, by the forms of this login page and the next.
    pub async fn log_in_at(&mut self, server: &Server, page: &Answer, email: &str) -> Answer {
        let request = page.form("login/request").with("email", email);
        let form = self.submit("login/request", &request).await.form("login/verify");
        self.submit_here("login/verify", &form.with("code", server.mail().await.code())).await
    }
}
