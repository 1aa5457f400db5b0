//! The recent orders, the balance and the budgets on a company's first page.

use domain::Fields;
use leptos::prelude::*;
use orders::{
    Hold,
    balance::{self, Owed},
    budgets,
    coverage::Gap,
    credit::{self, Credit},
    list,
    storefront::{self, Obstacle},
};
use platform::Permission;

use super::{notices, order_now};
use crate::{company::Tenant, server_view::IntoServerView, ui::section};

const ORDERS_SHOWN: u64 = 5;
const BUDGETS_SHOWN: u64 = 3;

#[derive(Default)]
pub struct Summary {
    /// Why the member cannot order, if they normally could.
    obstacle: Option<Obstacle>,
    hold: Option<Hold>,
    orders: Vec<list::Row>,
    /// `None` for someone who does not see it.
    owed: Option<Result<Vec<Owed>, Gap>>,
    credit: Option<Credit>,
    budgets: Vec<budgets::Row>,
}

impl Summary {
    pub async fn load(tenant: &Tenant) -> platform::Result<Self> {
        let (portal, member) = (tenant.portal(), &tenant.member);
        let mut summary = Self::default();
        if order_now::button(tenant).is_some() && !tenant.coverage.is_demo {
            summary.obstacle = storefront::destinations(portal, member).await?.err();
        }
        if tenant.coverage.orders().is_err() {
            return Ok(summary);
        }
        let orders = list::open(portal, member, &Fields::default().parse()).await?;
        summary.orders = orders.first(portal, ORDERS_SHOWN).await?;
        summary.hold = orders::hold(portal, member).await?;
        summary.budgets = budgets::after(portal, member, None, BUDGETS_SHOWN).await?;
        if member.holds(Permission::ViewBalance) {
            summary.owed = Some(match tenant.coverage.balance() {
                Ok(()) => Ok(balance::totals(portal, member).await?),
                Err(gap) => Err(gap),
            });
            summary.credit = credit::of(portal, member).await?;
        }
        Ok(summary)
    }

    pub fn can_order(&self) -> bool {
        self.obstacle.is_none()
    }

    pub fn notices(&self, tenant: &Tenant) -> AnyView {
        let obstacle = self.obstacle.map(|it| notices::warning(order_now::explain(tenant, it)));
        (
            obstacle,
            notices::hold(tenant, self.hold.as_ref()),
            notices::staleness(tenant, &tenant.coverage),
        )
            .into_server_view()
    }

    /// Nothing without orders, except that staff are told which scope would bring them.
    /// `extra` is a further card, which goes below the shorter of the balance and the budgets.
    pub fn cards(&self, tenant: &Tenant, extra: Option<AnyView>) -> Option<AnyView> {
        let text = tenant.text();
        match tenant.coverage.orders() {
            Ok(()) => {}
            Err(gap @ Gap::NoOrders) if tenant.member.is_staff() => {
                return Some(section(
                    text.say("nav-orders"),
                    Some(notices::explain(tenant, gap)),
                    (),
                ));
            }
            Err(_) => return None,
        }
        let when_empty =
            if tenant.coverage.is_loading() { Gap::Loading.message() } else { "orders-none" };
        // Otherwise the empty list or the balance says so.
        let is_partial = tenant.coverage.is_loading() && !self.orders.is_empty();
        let loading = (is_partial && !matches!(self.owed, Some(Err(Gap::Loading))))
            .then(|| view! { <p class="muted">{text.say(Gap::Loading.message())}</p> });
        let cards: Vec<AnyView> = match (self.balance(tenant), self.budgets(tenant), extra) {
            (Some(balance), Some(budgets), Some(extra)) if self.budgets.len() > 1 => {
                vec![stacked(balance, extra), budgets]
            }
            (Some(balance), Some(budgets), Some(extra)) => vec![balance, stacked(budgets, extra)],
            (balance, budgets, extra) => [balance, budgets, extra].into_iter().flatten().collect(),
        };
        let view = view! {
            {(!cards.is_empty()).then(|| view! { <div class="pair">{cards}</div> })}
            <div class="list-heading"><h2>{text.say("orders-recent")}</h2>{(!self.orders.is_empty()).then(|| view! { <a href=tenant.url("/orders")>{text.say("orders-all")}</a> })}</div>
            {loading}
            {super::list::table(tenant, &self.orders, when_empty)}
        };
        Some(view.into_server_view())
    }

    fn balance(&self, tenant: &Tenant) -> Option<AnyView> {
        let (text, owed) = (tenant.text(), self.owed.as_ref()?);
        let figures = match owed {
            Ok(owed) => super::balance::totals(text, owed),
            Err(gap) => {
                view! { <p class="muted">{notices::explain(tenant, *gap)}</p> }.into_server_view()
            }
        };
        let credit = self.credit.as_ref().zip(owed.as_ref().ok()).map(|(credit, owed)| {
            view! { <div class="stack"><h3>{text.say("credit-title")}</h3>{super::credit::meter(tenant, credit, owed)}</div> }
        });
        let links = [
            owed.is_ok().then(|| tenant.link("/balance", "balance-details")),
            tenant.member.holds(Permission::ManageCompanies).then(|| {
                tenant.link("/credit-limit", super::credit::edit_label(self.credit.as_ref()))
            }),
        ];
        let links = links
            .into_iter()
            .flatten()
            .map(|it| view! { <a class="button small" href=it.href>{it.label}</a> });
        let links = view! { <div class="buttons">{links.collect_view()}</div> };
        Some(section(text.say("nav-balance"), None, (figures, credit, links)))
    }

    fn budgets(&self, tenant: &Tenant) -> Option<AnyView> {
        let (text, has_any) = (tenant.text(), !self.budgets.is_empty());
        if !has_any && !tenant.member.holds(Permission::ManageBudgets) {
            return None;
        }
        let label = text.say(if has_any { "budgets-all" } else { "budget-set" });
        let link = view! { <div class="buttons"><a class="button small" href=tenant.url("/budgets")>{label}</a></div> };
        let rows = has_any.then(|| super::budgets::rows(tenant, &self.budgets));
        Some(section(
            text.say("nav-budgets"),
            (!has_any).then(|| text.say("budgets-none")),
            (rows, link),
        ))
    }
}

fn stacked(upper: AnyView, lower: AnyView) -> AnyView {
    view! { <div class="card-stack">{upper}{lower}</div> }.into_server_view()
}
