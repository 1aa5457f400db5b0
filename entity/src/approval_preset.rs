//! Named settings to approve an application with.

use domain::{Name, Tags, application_form::Condition, commerce::CommerceSettings};
use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};

use crate::{PresetId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "approval_presets")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: PresetId,
    pub name: Name,
    pub payment_terms_id: String,
    /// Its tax id is never set: that comes from the application.
    pub commerce: CommerceSettings,
    /// Also give the exemption of each state that the applicant has a certificate for.
    pub exempt_by_certificate: bool,
    pub rep_id: Option<UserId>,
    pub tags: Tags,
    pub rule: Option<Rule>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// When a preset approves by itself. Every part that is set must hold.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct Rule {
    /// Both addresses are in one of these.
    pub countries: Vec<String>,
    /// VIES has confirmed the VAT number.
    pub valid_vat_number: bool,
    pub answer: Option<Condition>,
}
