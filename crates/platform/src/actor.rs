//! The actors who are not signed in. Signed-in users are in `accounts::access`.

use crate::{Actor, ActorRole, Caller, Permission, Portal, Result, allow_if};

/// Someone who is not signed in.
#[derive(Clone, Copy)]
pub struct Visitor<'a>(pub &'a Caller);

impl Actor for Visitor<'_> {
    fn caller(&self) -> &Caller {
        self.0
    }

    fn authorise(&self, _: &Portal, permission: Permission) -> Result<()> {
        allow_if(permission.is_held_by(ActorRole::Visitor))
    }
}

/// An actor inside the server's own process.
#[derive(Debug, Clone, Copy)]
pub enum LocalActor {
    /// Whoever runs a command.
    Operator,
    /// A job, or housekeeping.
    System,
    /// The sync, applying a change that was made in the store.
    Shopify,
}

impl Actor for LocalActor {
    fn caller(&self) -> &Caller {
        static OPERATOR: Caller = Caller::CLI;
        static SYSTEM: Caller = Caller::SYSTEM;
        static SHOPIFY: Caller = Caller::SHOPIFY;
        match self {
            Self::Operator => &OPERATOR,
            Self::System => &SYSTEM,
            Self::Shopify => &SHOPIFY,
        }
    }

    fn authorise(&self, _: &Portal, permission: Permission) -> Result<()> {
        allow_if(permission.is_held_by(match self {
            Self::Operator => ActorRole::Operator,
            Self::System | Self::Shopify => ActorRole::System,
        }))
    }
}
