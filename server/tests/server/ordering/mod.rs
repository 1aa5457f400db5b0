//! Orders, balances, budgets and credit limits, as pages and through the API.

mod api;
pub mod seed;
mod statement;
mod store;
mod visibility;

use reqwest::Method;
use serde_json::Value;
use testkit::fields;

use crate::client::{Answer, Server, send};

/// A client of the routes below one company's path in the API.
struct Api<'a> {
    server: &'a Server,
    base: String,
    bearer: String,
}

impl<'a> Api<'a> {
    async fn with_key(server: &'a Server, role: &str) -> Self {
        Self::new(server, server.api_key(fields([("role", role)])).await).await
    }

    async fn as_user(server: &'a Server, email: &str) -> Self {
        Self::new(server, server.token(email).await.expose().to_owned()).await
    }

    async fn new(server: &'a Server, bearer: String) -> Self {
        let base = format!("/api/v1/companies/{}", server.company_named("Acme").await.id);
        Self { server, base, bearer }
    }

    fn request(&self, method: Method, path: &str) -> reqwest::RequestBuilder {
        self.server.request(method, &format!("{}/{path}", self.base)).bearer_auth(&self.bearer)
    }

    async fn get(&self, path: &str) -> Answer {
        send(self.request(Method::GET, path)).await
    }

    async fn read(&self, path: &str) -> Value {
        let answer = self.get(path).await;
        assert_eq!(answer.status, 200, "{path}: {answer:?}");
        answer.json()
    }

    async fn put(&self, path: &str, body: Value) -> Answer {
        send(self.request(Method::PUT, path).json(&body)).await
    }

    async fn delete(&self, path: &str) -> u16 {
        send(self.request(Method::DELETE, path)).await.status
    }

    async fn order_names(&self, query: &str) -> Vec<String> {
        names(&self.read(&format!("orders?{query}")).await)
    }
}

fn names(list: &Value) -> Vec<String> {
    let items = list["items"].as_array().unwrap().iter();
    items.map(|it| it["name"].as_str().unwrap().to_owned()).collect()
}

/// What a page's main part says, without its markup.
fn words(page: &Answer) -> String {
    assert_eq!(page.status, 200, "{page:?}");
    let main = page.text.split_once("<main").unwrap().1.split("</main>").next().unwrap();
    let texts = main.split('<').filter_map(|part| Some(part.split_once('>')?.1));
    let texts = texts.flat_map(str::split_whitespace).collect::<Vec<_>>();
    texts.join(" ").replace(['\u{2068}', '\u{2069}'], "")
}
