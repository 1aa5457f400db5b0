use std::net::IpAddr;

use entity::event::Channel;

use crate::secrets::Token;

const MAX_USER_AGENT_CHARS: usize = 300;

/// Where a request came from, for rate limits and the audit log. It grants no access.
#[derive(Debug, Clone)]
pub struct Caller {
    pub channel: Channel,
    pub ip: Option<IpAddr>,
    pub user_agent: Option<String>,
    /// The token that this browser received at an earlier sign-in, if any.
    pub browser_token: Option<Token>,
}

impl Caller {
    pub const CLI: Self = Self::local(Channel::Cli);
    pub const SYSTEM: Self = Self::local(Channel::System);
    pub(crate) const SHOPIFY: Self = Self::local(Channel::Shopify);

    const fn local(channel: Channel) -> Self {
        Self { channel, ip: None, user_agent: None, browser_token: None }
    }

    pub fn remote(channel: Channel, ip: IpAddr, user_agent: Option<&str>) -> Self {
        let user_agent = user_agent.map(|agent| {
            agent.chars().filter(|c| !c.is_control()).take(MAX_USER_AGENT_CHARS).collect()
        });
        Self { channel, ip: Some(ip), user_agent, browser_token: None }
    }
}
