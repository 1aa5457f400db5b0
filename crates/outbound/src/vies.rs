//! VIES, the European Commission's service for checking VAT numbers.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use url::Url;

use crate::{Failure, endpoint::Endpoint};

/// What a member state sends in place of a name or an address that it withholds.
const WITHHELD: &str = "---";

pub struct Vies(Endpoint);

/// A member state's prefix, and the rest of the number.
pub type Number<'a> = (&'a str, &'a str);

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Verdict {
    pub is_valid: bool,
    pub name: Option<String>,
    pub address: Option<String>,
    /// The proof of the check. VIES gives one only to a requester with a VAT number.
    pub consultation_number: Option<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Request<'a> {
    country_code: &'a str,
    vat_number: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    requester_member_state_code: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    requester_number: Option<&'a str>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Answer {
    valid: Option<bool>,
    name: Option<String>,
    address: Option<String>,
    request_identifier: Option<String>,
    error_wrappers: Option<Vec<ErrorWrapper>>,
}

#[derive(Deserialize)]
struct ErrorWrapper {
    error: Option<String>,
}

impl Vies {
    pub fn new(origin: Url, timeout: Duration) -> anyhow::Result<Self> {
        let path = ["taxation_customs", "vies", "rest-api", "check-vat-number"];
        Ok(Self(Endpoint::new("VIES", origin, timeout)?.below(&path)?))
    }

    /// Only an explicit answer is a verdict. VIES reports failures with any status, even 200.
    pub async fn check(
        &self,
        (country_code, vat_number): Number<'_>,
        requester: Option<Number<'_>>,
    ) -> Result<Verdict, Failure> {
        let (requester_member_state_code, requester_number) = requester.unzip();
        let request =
            Request { country_code, vat_number, requester_member_state_code, requester_number };
        let mut reply = self.0.post_json(&request).await?;
        let answer: Answer = reply.json().await?;
        let refused = |reason| Err(Failure::Refused(reply.explain(reason)));
        let error = answer.error_wrappers.iter().flatten().next().map(|it| it.error.as_deref());
        let given = |text: Option<String>| {
            text.map(|it| it.trim().to_owned()).filter(|it| !it.is_empty() && it != WITHHELD)
        };
        match (error, answer.valid) {
            (Some(Some("INVALID_INPUT")), _) => Ok(Verdict::default()),
            (Some(Some("INVALID_REQUESTER_INFO")), _) => {
                refused("it does not accept your own VAT number")
            }
            (Some(Some("VAT_BLOCKED" | "IP_BLOCKED")), _) => {
                refused("it has blocked the number or this server")
            }
            (None, Some(is_valid)) if reply.is_success() => Ok(Verdict {
                is_valid,
                name: given(answer.name),
                address: given(answer.address),
                consultation_number: given(answer.request_identifier),
            }),
            _ => Err(Failure::Unavailable(reply.explain("it could not check the number"))),
        }
    }
}
