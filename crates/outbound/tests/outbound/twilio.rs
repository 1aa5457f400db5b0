use std::time::Duration;

use axum::response::Response;
use base64::{Engine, prelude::BASE64_STANDARD};
use outbound::{
    Failure, Secret,
    sms::{Account, Gateway, Text},
};
use serde_json::json;
use url::Url;

use crate::{
    PATIENCE, TEXT, TOKEN,
    double::{Call, Double, json},
    failure, faults,
};

const SID: &str = "ACaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa";
const API_KEY: &str = "SKaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa";
const FROM: &str = "+15005550000";

fn twilio(call: &Call) -> Response {
    let error = |status: u16, code: u32| {
        let (message, info) = (&call.body, format!("https://www.twilio.com/docs/errors/{code}"));
        json(
            status,
            json!({ "code": code, "message": message, "more_info": info, "status": status }),
        )
    };
    let basic = |user| format!("Basic {}", BASE64_STANDARD.encode(format!("{user}:{TOKEN}")));
    if ![SID, API_KEY].iter().any(|user| call.header("authorization") == Some(&basic(user))) {
        return error(401, 20003);
    }
    if call.path != format!("/2010-04-01/Accounts/{SID}/Messages.json") {
        return error(404, 20404);
    }
    let form = call.form();
    match form["To"].as_str().unwrap() {
        "+15005550001" => error(400, 21211),
        "+15005550003" => error(400, 21408),
        "+15005550009" => error(400, 21614),
        "+15005550429" => error(429, 20429),
        "+15005550999" => error(400, 21999),
        to => json(
            201,
            json!({
                "sid": "SMaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "account_sid": SID, "status": "queued",
                "to": to, "from": form["From"], "body": form["Body"],
                "error_code": null, "error_message": null,
            }),
        ),
    }
}

fn gateway(url: &Url, token: &str, from: &str, timeout: Duration) -> Gateway {
    let (url, auth_token) = (Some(url.clone()), Secret::new(token));
    let account = Account::Twilio {
        url,
        account_sid: SID.into(),
        api_key: None,
        auth_token,
        from: from.into(),
    };
    Gateway::new(account, timeout).unwrap()
}

async fn attempt(url: Url, timeout: Duration) -> Result<(), Failure> {
    gateway(&url, TOKEN, FROM, timeout).send(TEXT).await.map(drop)
}

async fn failure_for(to: &str, token: &str) -> Failure {
    let double = Double::start(twilio).await;
    failure(gateway(&double.url, token, FROM, PATIENCE).send(Text { to, ..TEXT }).await)
}

#[tokio::test]
async fn sends_from_a_number_a_sender_id_or_a_messaging_service() {
    for (from, field) in [
        (FROM, "From"),
        ("MGM Supply", "From"),
        ("MGaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "MessagingServiceSid"),
    ] {
        let double = Double::start(twilio).await;
        gateway(&double.url, TOKEN, from, PATIENCE).send(TEXT).await.unwrap();
        assert_eq!(
            double.calls()[0].form(),
            json!({ "To": TEXT.to, field: from, "Body": TEXT.body, "ValidityPeriod": "300" })
        );
    }
}

#[tokio::test]
async fn an_api_key_signs_in_for_its_account_and_the_message_id_comes_back() {
    let double = Double::start(twilio).await;
    let account = Account::Twilio {
        url: Some(double.url.clone()),
        account_sid: SID.into(),
        api_key: Some(API_KEY.into()),
        auth_token: Secret::new(TOKEN),
        from: FROM.into(),
    };
    let id = Gateway::new(account, PATIENCE).unwrap().send(TEXT).await.unwrap();
    assert_eq!(id.as_deref(), Some("SMaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"));
    let basic = format!("Basic {}", BASE64_STANDARD.encode(format!("{API_KEY}:{TOKEN}")));
    assert_eq!(double.calls()[0].header("authorization"), Some(basic.as_str()));
}

#[tokio::test]
async fn an_override_may_end_with_a_slash() {
    let double = Double::start(twilio).await;
    attempt(format!("{}/", double.url).parse().unwrap(), PATIENCE).await.unwrap();
}

#[tokio::test]
async fn a_bad_number_is_not_found() {
    let invalid = failure_for("+15005550001", TOKEN).await;
    assert_eq!(invalid, Failure::NotFound("Twilio error 21211: the number is not valid".into()));
    assert!(!invalid.is_transient());
    assert!(matches!(failure_for("+15005550009", TOKEN).await, Failure::NotFound(_)));
}

#[tokio::test]
async fn a_refusal_names_its_code() {
    for (to, token, code) in [
        (TEXT.to, "wrong", "20003"),
        ("+15005550003", TOKEN, "21408"),
        ("+15005550999", TOKEN, "21999"),
    ] {
        let failure = failure_for(to, token).await;
        assert!(matches!(&failure, Failure::Refused(why) if why.contains(code)), "{failure:?}");
    }
}

#[tokio::test]
async fn too_many_requests_are_a_rate_limit() {
    assert_eq!(
        failure_for("+15005550429", TOKEN).await,
        Failure::RateLimited { retry_after: None }
    );
}

faults::checks!(attempt:
    silence_times_out,
    hanging_up_is_passing,
    statuses_are_sorted,
    a_rate_limit_names_its_pause,
    garbage_is_no_answer
);
