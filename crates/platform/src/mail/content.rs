use domain::Code;
use entity::{job::Lane, user};
use i18n::Catalogue;
use serde::{Serialize, de::DeserializeOwned};

use super::Mail;
use crate::{Result, Tx};

/// What a mail or a text says. Each feature implements it on one enum of its notifications.
///
/// The words come from the messages `notification-NAME-…` and `sms-NAME`. Queued jobs store the
/// value, so its JSON must stay readable, and must differ from that of every other feature's.
pub trait Content: Serialize + DeserializeOwned + Send + Sync + 'static {
    fn name(&self) -> &'static str;

    /// The path that the mail's button leads to.
    fn path(&self) -> Option<String>;

    /// The id of a message that labels the button, in place of the notification's own.
    fn action(&self) -> Option<&'static str> {
        None
    }

    /// The values that its messages refer to.
    fn args(&self, text: &Catalogue) -> Vec<(&'static str, String)>;

    fn code(&self) -> Option<&Code> {
        None
    }

    /// The name of a further message part, which follows the lead paragraph.
    fn extra_lead(&self) -> Option<&'static str> {
        None
    }

    /// Whether someone is waiting for it in order to go on. Such mail has its own, faster lane.
    fn is_awaited(&self) -> bool {
        self.code().is_some()
    }

    /// Mail that is sent to many people at once has a lane of its own, so that it delays no other.
    fn bulk_lane(&self) -> Option<Lane> {
        None
    }

    /// Whether the recipient made the request, so that the request's language is theirs.
    fn is_requested_by_reader(&self) -> bool {
        self.code().is_some()
    }

    /// Why this user must not be sent it, if there is a reason. The mail then fails like a bounce.
    fn objection(&self, _recipient: &user::Model) -> Option<&'static str> {
        None
    }

    /// Marks the record that the mail was about, so that its page does not show the mail as sent.
    fn set_undeliverable(
        _tx: &Tx<'_>,
        _mail: &Mail<Self>,
        _is_undeliverable: bool,
    ) -> impl Future<Output = Result<()>> + Send {
        async { Ok(()) }
    }
}
