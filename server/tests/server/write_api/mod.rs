//! An ERP at work, with an API key.

mod applications;
mod changes;
mod companies;
mod invitations;
mod keys;
mod settings;

use reqwest::Method;
use serde_json::{Value, json};
use testkit::fields;

use crate::client::{Answer, Server, send};

struct Erp<'a>(&'a Server, String);

impl<'a> Erp<'a> {
    async fn new(server: &'a Server, role: &str) -> Self {
        Self(server, server.api_key(fields([("role", role)])).await)
    }

    fn request(&self, method: Method, path: &str) -> reqwest::RequestBuilder {
        self.0.request(method, &format!("/api/v1/{path}")).bearer_auth(&self.1)
    }

    async fn get(&self, path: &str) -> Value {
        let answer = send(self.request(Method::GET, path)).await;
        assert_eq!(answer.status, 200, "{answer:?}");
        answer.json()
    }

    async fn post(&self, path: &str, body: Value) -> Answer {
        send(self.request(Method::POST, path).json(&body)).await
    }

    async fn patch(&self, path: &str, body: Value) -> Answer {
        send(self.request(Method::PATCH, path).json(&body)).await
    }

    /// Returns the company's path.
    async fn create(&self, name: &str) -> String {
        let created = self.post("companies", json!({ "name": name })).await;
        format!("companies/{}", created.json()["id"].as_str().unwrap())
    }
}

fn values(list: &Value, field: &str) -> Vec<String> {
    list["items"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it[field].as_str().unwrap_or_default().to_owned())
        .collect()
}
