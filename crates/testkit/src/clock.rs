use std::{sync::Mutex, time::Duration};

use domain::Timestamp;
use platform::clock::Clock;

/// Stands at midnight UTC on 1 January 2030 until it is moved.
pub struct ManualClock(Mutex<Timestamp>);

impl ManualClock {
    pub fn advance(&self, by: Duration) {
        let mut now = self.0.lock().unwrap();
        *now = *now + by;
    }
}

impl Default for ManualClock {
    fn default() -> Self {
        Self(Mutex::new(Timestamp::EPOCH + Duration::from_hours(525_960)))
    }
}

impl Clock for ManualClock {
    fn now(&self) -> Timestamp {
        *self.0.lock().unwrap()
    }
}
