//! The payment terms of a company's locations, taken together.

use domain::{Problem, Required, Validator, input};
use entity::{
    event::Kind,
    location::{Column, Entity},
};
use platform::{Permission, Portal, Result, events::Event};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect};

use crate::{access::Member, payment_terms};

input! {
    pub struct TermsInput as "CompanyTerms" {
        /// One of the portal's payment terms.
        payment_terms_id: Required<String>,
    }
}

/// The terms in use with how many locations have them, the most common first.
pub async fn in_use(portal: &Portal, member: &Member) -> Result<Vec<(Option<String>, u64)>> {
    let own = Entity::find()
        .filter(Column::CompanyId.eq(member.company().id))
        .filter(Column::ArchivedAt.is_null());
    let counts = own
        .select_only()
        .column(Column::PaymentTermsId)
        .expr(Column::Id.count())
        .group_by(Column::PaymentTermsId);
    let mut counts: Vec<(Option<String>, i64)> = counts.into_tuple().all(portal.reader()).await?;
    counts.sort_by_key(|(_, count)| -count);
    Ok(counts.into_iter().map(|(terms, count)| (terms, count.unsigned_abs())).collect())
}

/// Gives every location these terms, and returns how many had others.
pub async fn set_for_all(portal: &Portal, member: &Member, input: &TermsInput) -> Result<u64> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    let mut validator = Validator::default();
    let terms = validator.parse(&input.payment_terms_id, |id| {
        payment_terms::choose(portal, id).ok_or(Problem::UnknownChoice)
    });
    let terms = validator.finish(terms)?;
    let differing = Entity::update_many()
        .filter(Column::CompanyId.eq(member.company().id))
        .filter(Column::ArchivedAt.is_null())
        .filter(
            Condition::any()
                .add(Column::PaymentTermsId.ne(&terms))
                .add(Column::PaymentTermsId.is_null()),
        );
    let changed =
        tx.db.change(differing.col_expr(Column::PaymentTermsId, terms.clone().into())).await?;
    if changed > 0 {
        tx.succeed(
            Event::new(Kind::TermsChanged).noting(&format!("{}: {terms}", member.company().name)),
        )
        .await?;
    }
    Ok(changed)
}
