//! Writing an order together with what is due on it.

use db::{insert_all, upsert};
use domain::{
    Date, Timestamp,
    money::{Amount, Money},
};
use entity::{
    CompanyId, OrderId,
    order::{self, Status},
    order_due,
};
use platform::{Result, Tx};
use sea_orm::{ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter};

/// The most of a PO number that can be searched for, so that the key fits into any index.
const MAX_KEY_CHARS: usize = 200;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Due {
    pub due_on: Option<Date>,
    pub amount: Amount,
}

/// An order that is about to be stored. Storing it fills in the columns that follow from others.
pub struct Entry {
    pub order: order::Model,
    /// The parts of its payment terms that are still open.
    pub schedules: Vec<Due>,
    pub shop_outstanding: Amount,
}

impl Entry {
    /// With the total in the buyer's currency and in the shop's.
    pub fn blank_order(
        shopify_id: &str,
        name: &str,
        company_id: CompanyId,
        [total, shop_total]: [Money; 2],
        now: Timestamp,
    ) -> order::Model {
        order::Model {
            id: OrderId::generate(),
            shopify_id: shopify_id.to_owned(),
            company_id,
            location_id: None,
            user_id: None,
            unmatched_location: None,
            unmatched_contact: None,
            name: name.to_owned(),
            po_number: None,
            search_key: String::new(),
            status: Status::Placed,
            payment_status: None,
            delivery_status: None,
            currency: total.currency,
            total: total.amount,
            outstanding: Amount::ZERO,
            shop_currency: shop_total.currency,
            shop_total: shop_total.amount,
            terms: None,
            due_on: None,
            placed_at: now,
            changed_at: now,
            read_at: now,
            recheck_at: None,
        }
    }

    pub(crate) async fn store(self, tx: &Tx<'_>) -> Result<order::Model> {
        let Self { mut order, schedules, shop_outstanding } = self;
        if order.status != Status::Placed {
            order.outstanding = Amount::ZERO;
        }
        let dues = split(order.outstanding, schedules);
        order.po_number.take_if(|it| it.trim().is_empty());
        let words = format!("{} {}", order.name, order.po_number.as_deref().unwrap_or_default());
        order.search_key = domain::search_key(&words).chars().take(MAX_KEY_CHARS).collect();
        order.due_on = dues.first().and_then(|due| due.due_on);
        let is_open = !dues.is_empty() || Status::DRAFTS.contains(&order.status);
        order.recheck_at = is_open.then_some(order.read_at);
        upsert(&tx.db, order.clone()).await?;

        let former = order_due::Entity::delete_many();
        tx.db.change(former.filter(order_due::Column::OrderId.eq(order.id))).await?;
        let rows = dues.into_iter().zip(0..).map(|(Due { due_on, amount }, position)| {
            order_due::Model {
                order_id: order.id,
                position,
                company_id: order.company_id,
                location_id: order.location_id,
                due_on,
                currency: order.currency.clone(),
                amount,
                shop_currency: order.shop_currency.clone(),
                shop_amount: if position == 0 { shop_outstanding } else { Amount::ZERO },
            }
            .into_active_model()
        });
        insert_all(&tx.db, rows.collect::<Vec<_>>()).await?;
        Ok(order)
    }
}

/// Spreads what is outstanding over the schedules, earliest first. The order's own figure decides
/// the sum, because a schedule can lag behind an edit or a refund: the last one takes the rest.
fn split(outstanding: Amount, mut schedules: Vec<Due>) -> Vec<Due> {
    schedules.sort_by_key(|it| (it.due_on.is_none(), it.due_on));
    let last = schedules.pop().filter(|_| outstanding > Amount::ZERO).and_then(|it| it.due_on);
    let (mut dues, mut rest) = (Vec::new(), outstanding);
    for Due { due_on, amount } in schedules {
        let amount = amount.min(rest).max(Amount::ZERO);
        dues.push(Due { due_on, amount });
        rest = rest - amount;
    }
    dues.push(Due { due_on: last, amount: rest });
    dues.retain(|due| due.amount != Amount::ZERO);
    dues
}

#[cfg(test)]
mod tests {
    use super::*;

    fn dues(parts: &[(Option<i64>, i64)]) -> Vec<Due> {
        let due = |&(day, cents): &(Option<i64>, i64)| Due {
            due_on: day.map(Date::from_day),
            amount: Amount::from_cents(cents),
        };
        parts.iter().map(due).collect()
    }

    #[test]
    fn the_parts_always_add_up_to_what_is_outstanding() {
        let two = [(Some(30), 70), (Some(1), 30)];
        for (outstanding, schedules, expected) in [
            (100, &two[..], &[(Some(1), 30), (Some(30), 70)][..]),
            (120, &two, &[(Some(1), 30), (Some(30), 90)]),
            (20, &two, &[(Some(1), 20)]),
            (-5, &two, &[(None, -5)]),
            (0, &two, &[]),
            (40, &[], &[(None, 40)]),
            (40, &[(None, 30), (Some(2), 10)], &[(Some(2), 10), (None, 30)]),
        ] {
            assert_eq!(split(Amount::from_cents(outstanding), dues(schedules)), dues(expected));
        }
    }
}
