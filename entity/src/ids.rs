//! One id type for each table, so that a user's id cannot stand in for a company's.

use std::{fmt, str::FromStr};

use sea_orm::DeriveValueType;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// Implements `TryFromU64`, which SeaORM requires of every primary key type.
macro_rules! never_auto_incremented {
    ($($name:ident),*) => {$(
        impl sea_orm::TryFromU64 for $name {
            fn try_from_u64(_: u64) -> Result<Self, sea_orm::DbErr> {
                Err(sea_orm::DbErr::ConvertFromU64(stringify!($name)))
            }
        }
    )*};
}
pub(crate) use never_auto_incremented;

macro_rules! ids {
    ($($name:ident),*) => {$(
        /// A version 7 UUID, so ids sort by age. Do not use one as a secret.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, DeriveValueType)]
        #[serde(transparent)]
        pub struct $name(Uuid);

        impl $name {
            pub fn generate() -> Self {
                Self(Uuid::now_v7())
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        impl FromStr for $name {
            type Err = uuid::Error;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                text.parse().map(Self)
            }
        }

        never_auto_incremented!($name);
    )*};
}

ids!(
    ApiKeyId,
    ClientId,
    CompanyId,
    DeliveryId,
    DeviceId,
    DocumentId,
    EndpointId,
    FileId,
    GrantId,
    ImportId,
    InvitationId,
    JoinRequestId,
    LinkId,
    LocationId,
    LoginId,
    NoteId,
    OrderId,
    PasskeyId,
    PresetId,
    RegistrationId,
    SigningKeyId,
    UserId,
    WelcomeId
);
