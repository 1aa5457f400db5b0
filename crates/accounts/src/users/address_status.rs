//! What a sign-in needs to know about an address. It is one query, whether or not the address has
//! an account, so its timing reveals nothing.

use db::{Flagged, Lookup, parameter};
use domain::LoginAddress;
use entity::{
    company::{self, Status},
    invitation, password, user,
};
use platform::{Portal, Result};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryTrait, Select};

pub(crate) struct AddressStatus {
    pub user: Option<user::Model>,
    /// Whether it has an open invitation to an active company.
    pub is_invited: bool,
    pub has_password: bool,
}

type Query = Flagged<Select<user::Entity>, 2>;

impl AddressStatus {
    pub async fn look_up(portal: &Portal, address: &LoginAddress) -> Result<Self> {
        static BY_EMAIL: Lookup<Query> = Lookup::new(|| query(user::Column::Email));
        static BY_MOBILE: Lookup<Query> = Lookup::new(|| query(user::Column::LoginMobile));
        let (lookup, text) =
            (if address.is_mobile() { &BY_MOBILE } else { &BY_EMAIL }, address.as_str());
        let values = [text.into(), portal.now().into(), Status::Active.into(), text.into()];
        let (user, [is_invited, has_password]) =
            lookup.one(portal.lookups(), &values).await?.unwrap_or_default();
        Ok(Self { user, is_invited, has_password })
    }
}

fn query(address: user::Column) -> Query {
    let invitations = invitation::Entity::find()
        .inner_join(company::Entity)
        .filter(invitation::Column::Email.eq(parameter()))
        .filter(invitation::Column::ExpiresAt.gt(parameter()))
        .filter(company::Column::Status.eq(parameter()));
    let password = password::Entity::find().filter(sea_orm::ExprTrait::equals(
        password::Column::UserId.into_expr(),
        user::Column::Id.as_column_ref(),
    ));
    Flagged::always(address.eq(parameter()), [invitations.into_query(), password.into_query()])
}
