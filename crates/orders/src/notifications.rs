//! The mails about budgets.

use domain::{
    Date, Name, Panel,
    money::{Amount, Money},
};
use entity::{budget, company, location};
use i18n::Catalogue;
use platform::mail::Content;
use serde::{Deserialize, Serialize};

use crate::spending;

/// Stored in queued jobs under these names.
#[derive(Debug, Clone, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(tag = "letter", rename_all = "snake_case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Notification {
    BudgetNearlySpent(Alert),
    BudgetSpent(Alert),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Alert {
    company: Name,
    location: Name,
    page: String,
    spent: Money,
    budget: Money,
    last_day: Date,
    holds_orders: bool,
}

impl Notification {
    pub fn about(
        company: &company::Model,
        location: &location::Model,
        budget: &budget::Model,
        spent: Amount,
    ) -> Self {
        let days = spending::days_of(budget.period, budget.alerted_period);
        let alert = Alert {
            company: company.name.clone(),
            location: location.name.clone(),
            page: format!("{}/budgets/{}", Panel::Company.company_page(&company.slug), location.id),
            spent: spent.of(&budget.currency),
            budget: budget.amount.of(&budget.currency),
            last_day: Date::from_day(days.end - 1),
            holds_orders: budget.holds_orders,
        };
        if spent < budget.amount {
            Self::BudgetNearlySpent(alert)
        } else {
            Self::BudgetSpent(alert)
        }
    }

    fn alert(&self) -> &Alert {
        let (Self::BudgetNearlySpent(alert) | Self::BudgetSpent(alert)) = self;
        alert
    }
}

impl Content for Notification {
    fn name(&self) -> &'static str {
        self.into()
    }

    fn path(&self) -> Option<String> {
        Some(self.alert().page.clone())
    }

    fn args(&self, text: &Catalogue) -> Vec<(&'static str, String)> {
        let alert = self.alert();
        vec![
            ("company", alert.company.to_string()),
            ("location", alert.location.to_string()),
            ("spent", text.money(&alert.spent)),
            ("budget", text.money(&alert.budget)),
            ("date", text.day(alert.last_day)),
        ]
    }

    fn extra_lead(&self) -> Option<&'static str> {
        self.alert().holds_orders.then_some("holds")
    }
}
