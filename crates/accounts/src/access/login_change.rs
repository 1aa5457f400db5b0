//! Lets a feature end what it has issued to a login, in the transaction that ends the login.

use async_trait::async_trait;
use entity::{LoginId, UserId};
use platform::{Result, Tx};

#[derive(Debug, Clone, Copy)]
pub enum LoginChange {
    Ended(LoginId),
    /// The browser has signed in again, or has passed its second factor.
    Replaced {
        old: LoginId,
        new: LoginId,
    },
    AllEnded {
        except: Option<LoginId>,
    },
}

/// Add one with `PortalBuilder::add`, as a `&'static dyn LoginListener`.
#[async_trait]
pub trait LoginListener: Send + Sync {
    async fn handle(&self, tx: &Tx<'_>, user: UserId, change: LoginChange) -> Result<()>;
}

impl LoginChange {
    pub(crate) async fn announce(self, tx: &Tx<'_>, user: UserId) -> Result<()> {
        for listener in tx.portal.all::<&dyn LoginListener>() {
            listener.handle(tx, user, self).await?;
        }
        Ok(())
    }
}
