use std::time::Duration;

use base64::{Engine, prelude::BASE64_STANDARD};
use outbound::{
    Failure, Secret,
    hooks::{Answer, Message, WebhookClient, generate_secret},
};
use url::Url;

use crate::{
    PATIENCE,
    double::{Double, plain, with_header},
    failure, faults,
};

// The test vector of the Standard Webhooks reference libraries.
const KEY: &str = "MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw";
const MESSAGE: Message<'static> = Message {
    id: "msg_p5jXN8AQM9LWM0D4loKWxJek",
    unix_seconds: 1_614_265_330,
    body: r#"{"test": 2432232314}"#,
};
const SIGNATURE: &str = "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=";

async fn attempt(url: Url, timeout: Duration) -> Result<Answer, Failure> {
    let secret = Secret::new(format!("whsec_{KEY}"));
    WebhookClient::new(true, timeout).unwrap().deliver(url.as_str(), &[secret], MESSAGE).await
}

#[tokio::test]
async fn signs_as_the_reference_libraries_do() {
    let double = Double::start(|_| plain(204, "")).await;
    let answer = attempt(double.url.clone(), PATIENCE).await;
    assert_eq!(answer, Ok(Answer { status: 204, retry_after: None }));
    let call = &double.calls()[0];
    assert_eq!(call.body, MESSAGE.body);
    assert_eq!(call.header("content-type"), Some("application/json"));
    assert_eq!(call.header("webhook-id"), Some(MESSAGE.id));
    assert_eq!(call.header("webhook-timestamp"), Some("1614265330"));
    assert_eq!(call.header("webhook-signature"), Some(SIGNATURE));
}

#[test]
fn a_new_secret_is_32_random_bytes() {
    let secret = generate_secret();
    let key = BASE64_STANDARD.decode(secret.expose().strip_prefix("whsec_").unwrap()).unwrap();
    assert_eq!(key.len(), 32);
    assert_ne!(secret.expose(), generate_secret().expose());
}

#[tokio::test]
async fn any_status_is_an_answer_and_no_redirect_is_followed() {
    for status in [302, 307, 410, 429, 500] {
        let double =
            Double::start(move |_| with_header(plain(status, ""), "location", "next")).await;
        assert_eq!(attempt(double.url.clone(), PATIENCE).await.unwrap().status, status);
        assert_eq!(double.calls().len(), 1);
    }
}

#[tokio::test]
async fn retry_after_is_read_in_both_forms_and_capped() {
    for (wish, seconds) in [
        ("120", Some(120)),
        ("99999999", Some(3600)),
        ("Sun, 06 Nov 1994 08:01:30 GMT", Some(90)),
        ("Sun, 06 Nov 1994 07:00:00 GMT", Some(0)),
        ("-1", None),
        ("soon", None),
    ] {
        let double = Double::start(move |_| {
            let dated = with_header(plain(503, ""), "date", "Sun, 06 Nov 1994 08:00:00 GMT");
            with_header(dated, "retry-after", wish)
        })
        .await;
        let answer = attempt(double.url.clone(), PATIENCE).await.unwrap();
        assert_eq!(answer.retry_after, seconds.map(Duration::from_secs), "{wish}");
    }
}

#[tokio::test]
async fn nothing_is_sent_to_a_refused_target_or_without_a_key() {
    let double = Double::start(|_| plain(204, "")).await;
    for (allow_private, secret) in
        [(false, generate_secret()), (true, Secret::new("whsec_")), (true, Secret::new("whsec_?"))]
    {
        let client = WebhookClient::new(allow_private, PATIENCE).unwrap();
        let result = client.deliver(double.url.as_str(), &[secret], MESSAGE).await;
        assert!(matches!(failure(result), Failure::Refused(_)));
    }
    assert!(double.calls().is_empty());
}

faults::checks!(attempt: silence_times_out, hanging_up_is_passing);
