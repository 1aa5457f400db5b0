//! One live code for each address and purpose.

use domain::{Code, Email, Timestamp};
use entity::code::{ActiveModel, Column, Entity, State};
use sea_orm::{
    ActiveValue::NotSet, ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, Set,
};

use super::Claimant;
use crate::{CodeError, Result, db::Tx, limits};

pub(super) enum Redemption {
    Accepted,
    Stale(CodeError),
    Unknown,
}

pub(super) async fn issue(tx: &Tx<'_>, claimant: &Claimant, expires_at: Timestamp) -> Result<Code> {
    let code = Code::generate(tx.portal.config().codes.digits.get(), || rand::random_range(0..10));
    Entity::update_many()
        .col_expr(Column::State, State::Replaced.into())
        .filter(held_by(claimant).add(Column::State.eq(State::Live)))
        .exec(&tx.db)
        .await?;
    let row = ActiveModel {
        id: NotSet,
        subject: Set(claimant.budget.subject.clone()),
        purpose: Set(claimant.purpose()),
        code_hash: Set(hash(tx, claimant, &code)),
        state: Set(State::Live),
        issued_at: Set(tx.now),
        expires_at: Set(expires_at),
    };
    Entity::insert(row).exec_without_returning(&tx.db).await?;
    Ok(code)
}

/// Spends the code in the statement that compares it, so only one of many parallel tries can.
pub(super) async fn redeem(tx: &Tx<'_>, claimant: &Claimant, code: &Code) -> Result<Redemption> {
    let code_hash = hash(tx, claimant, code);
    let spent = Entity::update_many()
        .col_expr(Column::State, State::Spent.into())
        .filter(held_by(claimant))
        .filter(Column::CodeHash.eq(code_hash.clone()))
        .filter(Column::State.eq(State::Live))
        .filter(Column::ExpiresAt.gt(tx.now))
        .exec(&tx.db)
        .await?;
    if spent.rows_affected > 0 {
        return Ok(Redemption::Accepted);
    }

    let issued =
        Entity::find().filter(held_by(claimant)).order_by_desc(Column::Id).all(&tx.db).await?;
    let typed = issued.iter().find(|row| row.code_hash == code_hash);
    Ok(match typed.zip(issued.first()) {
        None => Redemption::Unknown,
        Some((typed, newest)) => Redemption::Stale(match typed.state {
            State::Live => CodeError::Expired,
            State::Replaced => CodeError::Replaced { newer_sent_at: newest.issued_at },
            State::Spent => CodeError::Spent,
        }),
    })
}

pub(super) async fn void(tx: &Tx<'_>, claimant: &Claimant) -> Result<()> {
    Entity::delete_many().filter(held_by(claimant)).exec(&tx.db).await?;
    Ok(())
}

pub(crate) async fn void_all(tx: &Tx<'_>, email: &Email) -> Result<()> {
    Entity::delete_many()
        .filter(Column::Subject.eq(limits::subject(tx.portal, email)))
        .exec(&tx.db)
        .await?;
    Ok(())
}

fn held_by(claimant: &Claimant) -> Condition {
    Condition::all()
        .add(Column::Subject.eq(claimant.budget.subject.clone()))
        .add(Column::Purpose.eq(claimant.purpose()))
}

fn hash(tx: &Tx<'_>, claimant: &Claimant, code: &Code) -> Vec<u8> {
    tx.portal.key().digest("code", &[claimant.email.as_str(), code.expose()])
}
