//! Trouble that any service can be in, and that every client must report alike.

use std::{fmt::Debug, time::Duration};

use outbound::Failure;
use tokio::io::AsyncWriteExt;
use url::Url;

use crate::{
    PATIENCE, TOKEN,
    double::{Call, Double, listen, plain, with_header},
    failure,
};

const SHORT: Duration = Duration::from_millis(200);

/// Makes one call to the service at a URL, with a time limit.
pub trait Attempt<T>: AsyncFn(Url, Duration) -> Result<T, Failure> {}
impl<T, F: AsyncFn(Url, Duration) -> Result<T, Failure>> Attempt<T> for F {}

fn echo(call: &Call) -> String {
    format!("<html>{} {} {TOKEN}</html>", call.path, call.body)
}

pub async fn silence_times_out<T: Debug>(attempt: impl Attempt<T>) {
    let (_never_accepting, url) = listen().await;
    let failure = failure(attempt(url, SHORT).await);
    assert_eq!(failure, Failure::TimedOut);
    assert!(failure.is_transient());
}

pub async fn hanging_up_is_passing<T: Debug>(attempt: impl Attempt<T>) {
    let (listener, url) = listen().await;
    let hang_up = async { drop(listener.accept().await) };
    let (result, ()) = tokio::join!(attempt(url, PATIENCE), hang_up);
    assert!(matches!(failure(result), Failure::Unavailable(_)));
}

pub async fn statuses_are_sorted<T: Debug>(attempt: impl Attempt<T>) {
    for (status, is_transient) in
        [(307, false), (401, false), (403, false), (500, true), (503, true)]
    {
        let answer = move |call: &Call| with_header(plain(status, echo(call)), "location", "next");
        let double = Double::start(answer).await;
        let failure = failure(attempt(double.url.clone(), PATIENCE).await);
        assert!(matches!(failure, Failure::Refused(_) | Failure::Unavailable(_)), "{failure:?}");
        assert_eq!(failure.is_transient(), is_transient, "{failure}");
        assert!(failure.to_string().contains(&status.to_string()), "{failure}");
        assert_eq!(double.calls().len(), 1);
    }
}

pub async fn a_rate_limit_names_its_pause<T: Debug>(attempt: impl Attempt<T>) {
    let double =
        Double::start(|call| with_header(plain(429, echo(call)), "retry-after", "7")).await;
    let failure = failure(attempt(double.url.clone(), PATIENCE).await);
    assert!(matches!(failure, Failure::RateLimited { .. }) && failure.is_transient());
    assert_eq!(failure.retry_after(), Some(Duration::from_secs(7)));
}

/// For clients that read the body of a success.
pub async fn garbage_is_no_answer<T: Debug>(attempt: impl Attempt<T>) {
    for body in ["", "{}", "[]", "null", r#"{"id": "1""#] {
        let double = Double::start(move |_| plain(200, body)).await;
        let failure = failure(attempt(double.url.clone(), PATIENCE).await);
        assert!(matches!(failure, Failure::Unavailable(_)), "{body}: {failure:?}");
    }

    let double = Double::start(|call| plain(200, echo(call))).await;
    assert!(failure(attempt(double.url.clone(), PATIENCE).await).is_transient());

    let double = Double::start(|_| plain(200, " ".repeat(300_000))).await;
    assert!(failure(attempt(double.url.clone(), PATIENCE).await).to_string().contains("too long"));

    let (listener, url) = listen().await;
    let stall = async {
        let (mut stream, _) = listener.accept().await.unwrap();
        stream.readable().await.unwrap();
        stream.write_all(b"HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\n{").await.unwrap();
        stream
    };
    let (result, _still_open) = tokio::join!(attempt(url, SHORT), stall);
    assert_eq!(failure(result), Failure::TimedOut);
}

/// One test for each named check, run against `attempt`.
macro_rules! checks {
    ($attempt:ident: $($check:ident),+) => {$(
        #[tokio::test]
        async fn $check() {
            crate::faults::$check($attempt).await;
        }
    )+};
}
pub(crate) use checks;
