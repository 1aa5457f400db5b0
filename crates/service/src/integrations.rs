//! The status of SMS, account sources and webhook endpoints.

use accounts::{
    access::Admin,
    sources::health::{self, Health},
};
use entity::webhook_endpoint;
use platform::{Permission, Portal, Result, limits};
use webhooks::{endpoints, log};

#[derive(Debug, Default)]
pub struct Integrations {
    pub texts_today: u32,
    pub sources: Vec<Health>,
    pub endpoints: Vec<Endpoint>,
}

#[derive(Debug)]
pub struct Endpoint {
    pub endpoint: webhook_endpoint::Model,
    pub is_failing: bool,
}

impl Integrations {
    pub async fn load(portal: &Portal, admin: &Admin) -> Result<Self> {
        admin.require(Permission::ViewIntegrations)?;
        let mut endpoints = Vec::new();
        for endpoint in endpoints::list(portal, admin).await? {
            endpoints.push(Endpoint {
                is_failing: endpoint.paused_at.is_none()
                    && log::is_failing(portal, endpoint.id).await?,
                endpoint,
            });
        }
        let (texts_today, sources) =
            (limits::texts_today(portal).await?, health::of_all(portal).await?);
        Ok(Self { texts_today, sources, endpoints })
    }

    /// Returns whether at least 80% of the daily SMS limit is used.
    pub fn nears_text_cap(&self, portal: &Portal) -> bool {
        u64::from(self.texts_today) * 5 >= u64::from(portal.config().sms.per_day.get()) * 4
    }
}
