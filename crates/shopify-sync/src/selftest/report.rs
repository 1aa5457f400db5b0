//! What the self-test has found so far.

use shopify::{Code, Error};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Finding {
    /// What the sync relies on.
    pub assumption: String,
    pub verdict: Verdict,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Verdict {
    Holds,
    Fails(String),
    /// The store lacks what is needed to try it.
    Skipped(String),
}

#[derive(Default)]
pub(super) struct Report(Vec<Finding>);

impl Report {
    /// Returns the call's result even if the assumption fails, so that the test can go on.
    pub fn check<T>(
        &mut self,
        assumption: &str,
        result: shopify::Result<T>,
        holds: impl FnOnce(&T) -> bool,
    ) -> Option<T> {
        let verdict = match &result {
            Ok(value) if holds(value) => Verdict::Holds,
            Ok(_) => Verdict::Fails("Shopify took the call, but the result is another".to_owned()),
            Err(error) => Verdict::Fails(error.to_string()),
        };
        self.add(assumption, verdict);
        result.ok()
    }

    pub fn expect<T>(&mut self, assumption: &str, result: shopify::Result<T>) -> Option<T> {
        self.check(assumption, result, |_| true)
    }

    /// The call must be refused, with `code` if one is given.
    pub fn refuses<T>(
        &mut self,
        assumption: &str,
        result: &shopify::Result<T>,
        code: Option<Code>,
    ) {
        let verdict = match result {
            Err(error @ Error::Refused(_)) if code.is_none_or(|code| error.has(code)) => {
                Verdict::Holds
            }
            Err(error) => Verdict::Fails(format!("it failed in another way: {error}")),
            Ok(_) => Verdict::Fails("Shopify accepted it".to_owned()),
        };
        self.add(assumption, verdict);
    }

    pub fn skip(&mut self, assumption: &str, reason: &str) {
        self.add(assumption, Verdict::Skipped(reason.to_owned()));
    }

    pub fn into_findings(self) -> Vec<Finding> {
        self.0
    }

    fn add(&mut self, assumption: &str, verdict: Verdict) {
        self.0.push(Finding { assumption: assumption.to_owned(), verdict });
    }
}
