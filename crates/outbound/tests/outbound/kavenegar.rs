use std::time::Duration;

use axum::response::Response;
use outbound::{
    Failure, Secret,
    sms::{Account, Gateway, Text},
};
use serde_json::json;
use url::Url;

use crate::{
    CODE, PATIENCE, TEXT, TOKEN,
    double::{Call, Double, json},
    failure, faults,
};

const LINE: &str = "10004346";

/// A number that ends in a return code or a message status is answered with it.
fn kavenegar(call: &Call) -> Response {
    let error = |status: u16| {
        let message = format!("{} {}", call.path, call.body);
        json(status, json!({ "return": { "status": status, "message": message }, "entries": null }))
    };
    let Some(method) = call.path.strip_prefix(&format!("/v1/{TOKEN}/")) else { return error(403) };
    let form = call.form();
    match method {
        "sms/send.json" if form["message"].is_string() => {}
        "verify/lookup.json" if form["token"].is_string() && form["template"] == "signin" => {}
        "verify/lookup.json" => return error(424),
        _ => return error(404),
    }
    let receptor = form["receptor"].as_str().unwrap();
    match receptor.strip_prefix("09120000").map_or(1, |end| end.parse().unwrap()) {
        code @ 400.. => error(code),
        status => json(
            200,
            json!({
                "return": { "status": 200, "message": "تایید شد" },
                "entries": [{
                    "messageid": 8_792_343, "message": form["message"], "status": status,
                    "statustext": "در صف ارسال", "sender": LINE, "receptor": receptor,
                    "date": 1_356_619_709, "cost": 120,
                }],
            }),
        ),
    }
}

fn gateway(url: &Url, key: &str, template: Option<&str>, timeout: Duration) -> Gateway {
    let account = Account::Kavenegar {
        url: Some(url.clone()),
        api_key: Secret::new(key),
        from: Some(LINE.into()),
        template: template.map(Into::into),
    };
    Gateway::new(account, timeout).unwrap()
}

async fn attempt(url: Url, timeout: Duration) -> Result<(), Failure> {
    gateway(&url, TOKEN, None, timeout).send(TEXT).await.map(drop)
}

async fn failure_for(code: u16) -> Failure {
    let (double, to) = (Double::start(kavenegar).await, format!("+989120000{code:03}"));
    failure(gateway(&double.url, TOKEN, None, PATIENCE).send(Text { to: &to, ..TEXT }).await)
}

#[tokio::test]
async fn sends_the_whole_text_unless_it_has_both_template_and_code() {
    for (template, code) in [(None, Some(CODE)), (Some("signin"), None)] {
        let double = Double::start(kavenegar).await;
        let text = Text { to: "+989121234567", code, ..TEXT };
        gateway(&double.url, TOKEN, template, PATIENCE).send(text).await.unwrap();
        let expected = json!({ "receptor": "09121234567", "message": TEXT.body, "sender": LINE, "localid": "100000" });
        assert_eq!(double.calls()[0].form(), expected);
    }
}

#[tokio::test]
async fn sends_a_code_through_the_template() {
    let double = Double::start(kavenegar).await;
    gateway(&double.url, TOKEN, Some("signin"), PATIENCE).send(TEXT).await.unwrap();
    let expected = json!({ "receptor": "0015005550006", "token": CODE, "template": "signin" });
    assert_eq!(double.calls()[0].form(), expected);
}

#[tokio::test]
async fn only_a_text_that_the_carrier_refused_goes_out_under_a_new_local_id() {
    let double = Double::start(|call| {
        let status = if call.form()["localid"] == "100000" { 6 } else { 1 };
        let entries = json!([{ "messageid": 77, "status": status }]);
        json(200, json!({ "return": { "status": 200 }, "entries": entries }))
    })
    .await;
    let gateway = gateway(&double.url, TOKEN, None, PATIENCE);
    assert!(gateway.send(TEXT).await.unwrap_err().is_transient());
    let id = gateway.send(Text { attempt: 2, ..TEXT }).await.unwrap();
    let ids: Vec<_> = double.calls().iter().map(|call| call.form()["localid"].clone()).collect();
    assert_eq!(
        (id.as_deref(), ids),
        (Some("77"), vec![json!("100000"), json!("100000"), json!("100001")])
    );
}

#[tokio::test]
async fn a_bad_or_blocking_number_is_not_found() {
    for code in [411, 14] {
        assert!(matches!(failure_for(code).await, Failure::NotFound(_)), "{code}");
    }
}

#[tokio::test]
async fn a_refusal_names_its_code() {
    let double = Double::start(kavenegar).await;
    let wrong_key = gateway(&double.url, &format!("x{TOKEN}"), None, PATIENCE).send(TEXT).await;
    let no_template = gateway(&double.url, TOKEN, Some("other"), PATIENCE).send(TEXT).await;
    for (failure, code) in [
        (failure(wrong_key), "403"),
        (failure(no_template), "424"),
        (failure_for(418).await, "418: the account is out of credit"),
        (failure_for(501).await, "501"),
    ] {
        assert!(matches!(&failure, Failure::Refused(why) if why.contains(code)), "{failure:?}");
    }
}

#[tokio::test]
async fn its_own_codes_for_later_are_passing() {
    assert_eq!(failure_for(451).await, Failure::RateLimited { retry_after: None });
    assert!(matches!(failure_for(409).await, Failure::Unavailable(_)));
}

#[tokio::test]
async fn the_body_outranks_the_http_status() {
    let double = Double::always(200, json!({ "return": { "status": 418 }, "entries": null })).await;
    assert!(matches!(failure(attempt(double.url.clone(), PATIENCE).await), Failure::Refused(_)));
}

faults::checks!(attempt:
    silence_times_out,
    hanging_up_is_passing,
    statuses_are_sorted,
    a_rate_limit_names_its_pause,
    garbage_is_no_answer
);
