use std::time::Duration;

use leptos::prelude::*;
use web_sys::js_sys::Date;

/// Counts down to zero, and starts again whenever a signal in `seconds` is set. `None` until
/// hydrated.
///
/// It follows the clock rather than counting ticks, which a background tab skips: the person is
/// likely to be in their mailbox meanwhile.
pub fn countdown(seconds: impl Fn() -> u32 + 'static) -> ReadSignal<Option<u32>> {
    let (left, set_left) = signal(None);
    Effect::new(move |_| {
        let ends_at = Date::now() + f64::from(seconds()) * 1000.0;
        let tick = move || {
            #[expect(
                clippy::cast_possible_truncation,
                clippy::cast_sign_loss,
                reason = "the cast stops at zero"
            )]
            set_left.set(Some(((ends_at - Date::now()) / 1000.0).ceil() as u32));
        };
        tick();
        if let Ok(ticker) = set_interval_with_handle(tick, Duration::from_millis(250)) {
            on_cleanup(move || ticker.clear());
        }
    });
    left
}

/// Such as `0:27`, or `59:59` when waiting for the hourly rate limit.
pub fn minutes_and_seconds(seconds: u32) -> String {
    format!("{}:{:02}", seconds / 60, seconds % 60)
}
