//! A served portal, and clients that speak to it as a program or a browser without JavaScript would.

use std::{collections::BTreeMap, ops::Deref};

use anteroom::http;
use domain::Fields;
use reqwest::{Method, RequestBuilder, header::HeaderMap, redirect::Policy};
use serde_json::Value;
use testkit::{TestConfig, World, fields};
use tokio::net::TcpListener;

pub struct Server {
    world: World,
    pub base: String,
    client: reqwest::Client,
}

impl Deref for Server {
    type Target = World;

    fn deref(&self) -> &World {
        &self.world
    }
}

impl Server {
    pub async fn start() -> Self {
        Self::with("", |_| {}).await
    }

    /// With the companies of [`World::populate`].
    pub async fn with_companies() -> Self {
        Self::serving(World::with_companies().await, "").await
    }

    pub async fn signed_in(&self, email: &str) -> Browser<'_> {
        let mut browser = self.browser();
        browser.log_in(email).await;
        browser
    }

    pub async fn with(trusted_proxies: &str, adjust: impl FnOnce(&mut TestConfig)) -> Self {
        Self::serving(World::with(adjust).await, trusted_proxies).await
    }

    pub async fn serving(world: World, trusted_proxies: &str) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        #[expect(deprecated, reason = "reqwest needs a provider, even for plain HTTP")]
        let _already_set = rustls::crypto::ring::default_provider().install_default();
        let base = format!("http://{}", listener.local_addr().unwrap());
        tokio::spawn(http::serve(
            listener,
            world.portal.clone(),
            trusted_proxies.parse().unwrap(),
            world.stop.clone(),
        ));
        Self {
            world,
            base,
            client: reqwest::Client::builder().no_proxy().redirect(Policy::none()).build().unwrap(),
        }
    }

    pub fn into_world(self) -> World {
        self.world
    }

    pub fn request(&self, method: Method, path: &str) -> RequestBuilder {
        self.client.request(method, format!("{}{path}", self.base))
    }

    pub fn get(&self, path: &str) -> RequestBuilder {
        self.request(Method::GET, path)
    }

    pub fn post(&self, path: &str) -> RequestBuilder {
        self.request(Method::POST, path)
    }

    pub async fn api(&self, route: &str, body: &impl serde::Serialize) -> Answer {
        send(self.post(&format!("/api/v1/{route}")).json(body)).await
    }

    pub fn browser(&self) -> Browser<'_> {
        Browser { server: self, cookies: BTreeMap::new() }
    }
}

#[derive(Debug)]
pub struct Answer {
    pub status: u16,
    pub headers: HeaderMap,
    pub text: String,
}

impl Answer {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.text).unwrap_or_else(|_| panic!("not JSON: {self:?}"))
    }

    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    pub fn set_cookies(&self) -> Vec<&str> {
        self.headers.get_all("set-cookie").iter().map(|value| value.to_str().unwrap()).collect()
    }

    /// The hidden fields of the page's first form that posts to `/forms/{form}`.
    pub fn form(&self, form: &str) -> Fields {
        self.form_to(&format!("/forms/{form}"))
    }

    pub fn form_to(&self, action: &str) -> Fields {
        let (_, rest) = self.text.split_once(&format!(r#" action="{action}""#)).unwrap();
        let inputs = rest.split("</form>").next().unwrap().split("<input").skip(1);
        let attribute = |input: &str, name: &str| {
            let value = input.split_once(&format!(r#" {name}=""#))?.1.split('"').next()?;
            Some(value.replace("&amp;", "&"))
        };
        let hidden =
            inputs.filter(|input| attribute(input, "type").is_some_and(|it| it == "hidden"));
        hidden
            .map(|it| (attribute(it, "name").unwrap(), attribute(it, "value").unwrap_or_default()))
            .collect()
    }

    pub fn location(&self) -> &str {
        self.header("location")
    }
}

pub async fn send(request: RequestBuilder) -> Answer {
    let response = request.send().await.unwrap();
    Answer {
        status: response.status().as_u16(),
        headers: response.headers().clone(),
        text: response.text().await.unwrap(),
    }
}

/// A field's name, the file's name and its content.
pub type File<'a> = (&'a str, &'a str, &'a [u8]);

pub fn multipart_post(post: RequestBuilder, fields: &Fields, files: &[File<'_>]) -> RequestBuilder {
    let part = |names: String, content: &[u8]| {
        let head = format!("--b\r\nContent-Disposition: form-data; {names}\r\n\r\n");
        [head.as_bytes(), content, b"\r\n"].concat()
    };
    let texts =
        fields.iter().map(|(name, value)| part(format!(r#"name="{name}""#), value.as_bytes()));
    let files = files
        .iter()
        .map(|(name, file, content)| part(format!(r#"name="{name}"; filename="{file}""#), content));
    let body: Vec<Vec<u8>> = texts.chain(files).chain([b"--b--\r\n".to_vec()]).collect();
    post.header("content-type", "multipart/form-data; boundary=b").body(body.concat())
}

#[derive(Clone)]
pub struct Browser<'a> {
    server: &'a Server,
    pub cookies: BTreeMap<String, String>,
}

impl Browser<'_> {
    pub fn cookie_header(&self) -> String {
        self.cookies
            .iter()
            .map(|(name, value)| format!("{name}={value}"))
            .collect::<Vec<_>>()
            .join("; ")
    }

    pub async fn send(&mut self, request: RequestBuilder) -> Answer {
        let answer =
            send(request.header("accept", "text/html").header("cookie", self.cookie_header()))
                .await;
        for cookie in answer.set_cookies() {
            let (name, value) = cookie.split(';').next().unwrap().split_once('=').unwrap();
            self.cookies.insert(name.to_owned(), value.to_owned());
        }
        answer
    }

    pub async fn get(&mut self, path: &str) -> Answer {
        self.send(self.server.get(path)).await
    }

    pub async fn post(&mut self, form: &str, fields: &Fields) -> Answer {
        self.send(
            self.server
                .post(&format!("/forms/{form}"))
                .header("sec-fetch-site", "same-origin")
                .form(fields),
        )
        .await
    }

    pub async fn post_multipart(&mut self, path: &str, fields: &Fields) -> Answer {
        self.post_files(path, fields, &[]).await
    }

    pub async fn post_files(&mut self, path: &str, fields: &Fields, files: &[File<'_>]) -> Answer {
        let post = self.server.post(path).header("sec-fetch-site", "same-origin");
        self.send(multipart_post(post, fields, files)).await
    }

    /// Posts as a hydrated form does, which is answered in JSON.
    pub async fn post_hydrated(&self, form: &str, fields: &Fields) -> Answer {
        let post =
            self.server.post(&format!("/forms/{form}")).header("sec-fetch-site", "same-origin");
        send(post.header("cookie", self.cookie_header()).form(fields)).await
    }

    /// The page that a redirect, or a chain of them, ends at.
    pub async fn follow(&mut self, mut answer: Answer) -> Answer {
        while answer.status == 303 {
            answer = self.get(answer.location()).await;
        }
        answer
    }

    pub async fn submit(&mut self, form: &str, fields: &Fields) -> Answer {
        let answer = self.post(form, fields).await;
        self.follow(answer).await
    }

    /// Takes both steps of a login with these fields, and returns the last answer.
    pub async fn log_in_with(&mut self, form: Fields) -> Answer {
        self.post("login/request", &form).await;
        let code = self.server.mail().await.code();
        self.post("login/verify", &form.with("code", code)).await
    }

    pub async fn log_in(&mut self, email: &str) -> Answer {
        let panel = self.server.user(email).await.kind.panel().to_string();
        self.log_in_with(fields([("email", email), ("panel", &panel)])).await
    }
}
