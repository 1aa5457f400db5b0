//! Classifies an SMTP failure as being about the connection, the account, the recipient or one
//! mail.
//!
//! Reply codes are not enough: providers use 421 for both connection and rate limits, and 5xx for
//! temporary quotas. So the refused command and the reply's text are considered too.

use lettre::transport::smtp;

const RATE_WORDS: [&str; 9] = [
    " rate",
    "ratelimit",
    "throttl",
    "too much mail",
    "too many messages",
    "too many emails",
    "per minute",
    "sending limit",
    "sending quota",
];
/// The daily quotas of Gmail, Google's relay and Microsoft 365.
const QUOTA_WORDS: [&str; 3] = ["5.4.5 ", "daily smtp relay", "submissionquotaexceeded"];
const CONNECTION_WORDS: [&str; 3] = ["too many connections", "concurrent", "thread limit"];
/// Words that mark a problem with the sender, which many servers report only in reply to `RCPT`.
const SENDER_WORDS: [&str; 4] = ["relay", "sender", "authenticat", "spam"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Stage {
    /// Up to and including `AUTH`.
    Opening,
    Sender,
    Recipient,
    Content,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// The server refused this connection, but may accept others.
    Busy,
    /// The account may send nothing for now.
    RateLimited,
    /// The account has used up its quota, and may send nothing for up to a day.
    OverQuota,
    /// This mail may be accepted later.
    Transient,
    /// No mail can reach this recipient.
    Undeliverable,
    Permanent,
}

#[derive(Debug)]
pub(super) struct Refusal {
    pub kind: Kind,
    pub stage: Stage,
    pub reason: String,
}

impl Refusal {
    pub fn at(stage: Stage) -> impl Fn(smtp::Error) -> Self + Copy {
        move |error| {
            let Some(code) = error.status() else {
                return Self::unanswered(stage, error.to_string());
            };
            let text = std::error::Error::source(&error).map(ToString::to_string);
            let kind = classify(stage, code.into(), &text.unwrap_or_default());
            Self { kind, stage, reason: error.to_string() }
        }
    }

    /// A failure without a reply from the server.
    pub fn unanswered(stage: Stage, reason: String) -> Self {
        Self {
            kind: if stage == Stage::Opening { Kind::Busy } else { Kind::Transient },
            stage,
            reason,
        }
    }
}

fn classify(stage: Stage, code: u16, text: &str) -> Kind {
    // Ignore addresses in the reply. Anyone can choose an address that contains our keywords.
    let words: Vec<&str> = text.split_whitespace().filter(|word| !word.contains('@')).collect();
    let text = format!(" {} ", words.join(" ").to_lowercase());
    let says = |words: &[&str]| words.iter().any(|word| text.contains(word));
    let status = enhanced_status(&text);
    let is_transient = code < 500;
    // X.2.X is a mailbox status, such as being full or receiving too much mail.
    let is_about_mailbox = stage == Stage::Recipient && matches!(status, Some((2, _)));
    // X.1.X is an address status. Such a reply may quote the bare domain, which could contain our
    // keywords too.
    let is_about_address = stage == Stage::Recipient && matches!(status, Some((1, _)));
    match stage {
        _ if is_transient && is_about_address => Kind::Transient,
        _ if !is_about_address && says(&QUOTA_WORDS) => Kind::OverQuota,
        _ if !is_about_address && says(&CONNECTION_WORDS) => Kind::Busy,
        _ if is_transient && is_about_mailbox => Kind::Transient,
        _ if is_transient && says(&RATE_WORDS) => Kind::RateLimited,
        _ if matches!(code, 421 | 432) => Kind::Busy,
        Stage::Opening if is_transient => Kind::Busy,
        // The server has not seen the recipient yet, so it would refuse any mail the same way.
        Stage::Sender if is_transient => Kind::RateLimited,
        _ if is_transient => Kind::Transient,
        Stage::Recipient => {
            let is_about_recipient = match status {
                // X.1.7 and X.1.8 are about the sender's address.
                Some((1, detail)) => !matches!(detail, 7 | 8) && !says(&["sender address"]),
                Some((subject, _)) if subject != 0 => is_about_mailbox,
                _ => matches!(code, 550 | 551 | 553) && !says(&SENDER_WORDS),
            };
            if is_about_recipient { Kind::Undeliverable } else { Kind::Permanent }
        }
        _ => Kind::Permanent,
    }
}

/// The subject and detail of a status such as `5.1.1` (RFC 3463).
fn enhanced_status(text: &str) -> Option<(u16, u16)> {
    let mut numbers = text.split_whitespace().next()?.split('.').map(|part| part.parse().ok());
    numbers.next()??;
    Some((numbers.next()??, numbers.next()??))
}

#[cfg(test)]
mod tests {
    use super::{Kind::*, Stage::*, classify};

    #[test]
    fn replies_are_told_apart() {
        for (stage, code, text, kind) in [
            (Opening, 421, "4.7.0 Try again later", Busy),
            (Opening, 554, "Too many connections from this host", Busy),
            (Opening, 535, "5.7.3 Authentication unsuccessful", Permanent),
            (Content, 432, "4.3.2 Concurrent connections limit exceeded", Busy),
            (Recipient, 432, "", Busy),
            (
                Sender,
                421,
                "4.4.2 Message submission rate for this client has exceeded",
                RateLimited,
            ),
            (Sender, 451, "4.7.500 Server busy", RateLimited),
            (Content, 454, "Throttling failure: Maximum sending rate exceeded", RateLimited),
            (Recipient, 550, "5.4.5 Daily user sending limit exceeded", OverQuota),
            (Content, 554, "5.2.0 Exception:SubmissionQuotaExceededException", OverQuota),
            (Recipient, 450, "4.2.1 The user is receiving mail at a rate that...", Transient),
            (Content, 550, "5.7.1 Daily SMTP relay limit exceeded for customer", OverQuota),
            (Recipient, 550, "5.1.2 Host concurrent.example not found", Undeliverable),
            (Recipient, 550, "<a@concurrent.example>: no such user", Undeliverable),
            (Recipient, 450, "4.7.1 <throttle@typo.example>: Greylisted", Transient),
            (Recipient, 451, "Greylisted, try later", Transient),
            (Recipient, 550, "No such mailbox", Undeliverable),
            (Recipient, 550, "5.1.1 User unknown in relay recipient table", Undeliverable),
            (Recipient, 550, "5.2.1 The account is disabled", Undeliverable),
            (Recipient, 550, "5.1.0 <a@example.com>: Sender address rejected", Permanent),
            (Recipient, 550, "5.7.1 Access denied", Permanent),
            (Recipient, 550, "relay not permitted", Permanent),
            (Sender, 550, "5.1.1 Unknown", Permanent),
            (Content, 554, "Message rejected", Permanent),
        ] {
            assert_eq!(classify(stage, code, text), kind, "{code} {text}");
        }
    }
}
