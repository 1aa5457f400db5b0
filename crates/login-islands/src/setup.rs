//! What the server hands to the login card.

use domain::Panel;
use island_kit::{
    Link,
    form::{FormInit, Messages, Notice},
};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct LoginSetup {
    pub panel: Panel,
    pub step: Step,
    pub next: String,
    pub by_mobile: bool,
    pub method_urls: MethodUrls,
    pub asks_trust: bool,
    pub notice: Option<Notice>,
    pub messages: Messages,
    pub request: FormInit,
    pub password: FormInit,
    pub verify: FormInit,
    pub resend: FormInit,
    /// Without JavaScript, only this keeps a double click from sending two codes or spending two
    /// attempts.
    pub form_token: String,
    pub restart: FormInit,
    pub passkey: Option<FormInit>,
}

/// The URLs of the login's first steps, for browsers without JavaScript. Each pair is for e-mail
/// and then for mobile number. `None` means that the method is switched off.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct MethodUrls {
    pub code: [Option<String>; 2],
    pub password: [Option<String>; 2],
    pub recovery: [String; 2],
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    Address {
        suggested: Option<String>,
    },
    Password,
    Code {
        address: String,
        /// `None` where the mail holds only a link.
        length: Option<u8>,
        resend_in_seconds: u32,
    },
    /// Only in the modal.
    Done {
        greeting: String,
        account: Link,
        /// The user's menu, as HTML.
        menu: String,
    },
}
