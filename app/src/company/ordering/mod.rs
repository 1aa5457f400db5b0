//! A company's orders, balance and budgets, and the way into the store.

mod balance;
mod budgets;
mod credit;
mod list;
mod notices;
mod order;
mod order_now;
mod spending;
mod statement;
mod summary;

use axum::routing::{MethodRouter, get};
use domain::Panel;

pub(super) use self::{order_now::button as order_now_button, summary::Summary};
use crate::web::Site;

/// Each page's path below the company's.
pub(super) fn sections(panel: Panel) -> Vec<(&'static str, MethodRouter<Site>)> {
    let mut sections = vec![
        ("/orders", get(list::page)),
        ("/orders/{id}", get(order::page)),
        ("/balance", get(balance::page)),
        ("/balance/statement", get(statement::page)),
        ("/balance/statement.csv", get(statement::export)),
        ("/budgets", get(budgets::list)),
        ("/budgets/{id}", get(budgets::page)),
    ];
    match panel {
        Panel::Admin => sections.push(("/credit-limit", get(credit::page))),
        Panel::Company => sections.extend([
            ("/order", get(order_now::page)),
            ("/orders/{id}/again", get(order_now::again)),
            ("/orders/{id}/pay", get(order::pay)),
        ]),
    }
    sections
}
