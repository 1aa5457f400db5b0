//! The error that interrupts a sync.

use platform::Error;

/// Why a sync or another Shopify operation was interrupted.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Stop {
    #[error(transparent)]
    Shopify(#[from] shopify::Error),
    #[error(transparent)]
    Portal(#[from] Error),
}

impl Stop {
    pub fn not_yet(reason: &str) -> Self {
        shopify::Error::Uncertain(reason.to_owned()).into()
    }
}

impl From<sea_orm::DbErr> for Stop {
    fn from(error: sea_orm::DbErr) -> Self {
        Self::Portal(error.into())
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Shopify(error) => Self::Internal(error.into()),
            Stop::Portal(error) => error,
        }
    }
}
