//! The parameters of a request, from its query or its form body.

use std::collections::HashMap;

use url::{Url, form_urlencoded};

use crate::{ErrorCode, ProtocolError};

/// Not `Debug`, because it holds secrets.
pub struct Parameters(HashMap<String, Vec<String>>);

impl Parameters {
    /// A parameter without a value counts as absent (RFC 6749, 3.1).
    pub fn parse(encoded: &[u8]) -> Self {
        let mut all: HashMap<String, Vec<String>> = HashMap::new();
        for (name, value) in form_urlencoded::parse(encoded).filter(|(_, it)| !it.is_empty()) {
            all.entry(name.into_owned()).or_default().push(value.into_owned());
        }
        Self(all)
    }

    /// `None` also for a repeated parameter, so that no two readers can take different values.
    pub fn get(&self, name: &str) -> Option<&str> {
        match self.0.get(name)?.as_slice() {
            [only] => Some(only),
            _ => None,
        }
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub(crate) fn require_unique(&self) -> Result<(), ProtocolError> {
        // RFC 8707 lets a client repeat `resource`, which this provider ignores.
        if self.0.iter().any(|(name, values)| values.len() > 1 && name != "resource") {
            return Err(ErrorCode::InvalidRequest.because("A parameter is repeated."));
        }
        Ok(())
    }
}

/// A registered URI, with parameters added to any query that it has.
pub(crate) fn with_query<'a>(
    uri: &str,
    parameters: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> platform::Result<String> {
    let mut url = Url::parse(uri).map_err(anyhow::Error::from)?;
    for (name, value) in parameters {
        url.query_pairs_mut().append_pair(name, value);
    }
    Ok(url.into())
}
