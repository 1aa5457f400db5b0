//! An RSA key that signs ID tokens.

use domain::Timestamp;
use sea_orm::entity::prelude::*;

use crate::SigningKeyId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "oidc_keys")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: SigningKeyId,
    /// The private key in PKCS #1, encrypted under the app key.
    pub sealed_key: Vec<u8>,
    pub modulus: Vec<u8>,
    pub exponent: Vec<u8>,
    /// The key signs from then on, until a later one takes over.
    pub signs_from: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
