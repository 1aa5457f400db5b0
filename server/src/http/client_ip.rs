//! Finds the client's IP address behind any number of proxies.

use std::{
    net::{IpAddr, SocketAddr},
    sync::Arc,
};

use app::web::ClientIp;
use axum::{
    extract::{ConnectInfo, Request},
    http::HeaderMap,
};
use ipnet::IpNet;
use platform::config::List;
use serde::Deserialize;

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(try_from = "List<String>")]
pub struct TrustedProxies(Arc<[IpNet]>);

impl TryFrom<List<String>> for TrustedProxies {
    type Error = String;

    fn try_from(List(entries): List<String>) -> Result<Self, String> {
        entries.join(",").parse()
    }
}

impl std::str::FromStr for TrustedProxies {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let network = |entry: &str| {
            let parsed = entry.parse().or_else(|_| entry.parse::<IpAddr>().map(IpNet::from));
            parsed.map_err(|_| format!("`{entry}` is not an IP address or network"))
        };
        text.split(',')
            .map(str::trim)
            .filter(|entry| !entry.is_empty())
            .map(network)
            .collect::<Result<_, _>>()
            .map(Self)
    }
}

impl TrustedProxies {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn attach_client(&self, request: &mut Request) {
        if let Some(ConnectInfo::<SocketAddr>(peer)) = request.extensions().get() {
            let client = self.client(peer.ip(), request.headers());
            request.extensions_mut().insert(ClientIp(client));
        }
    }

    /// Each proxy appends its peer to `X-Forwarded-For`, so read it from the right, and only while
    /// the entry was written by a trusted proxy. The client can forge anything further left.
    fn client(&self, peer: IpAddr, headers: &HeaderMap) -> IpAddr {
        let lines = headers.get_all("x-forwarded-for").iter().rev();
        let mut hops =
            lines.flat_map(|line| line.as_bytes().rsplit(|&byte| byte == b',')).map(parse_hop);
        let mut client = peer.to_canonical();
        while self.0.iter().any(|network| network.contains(&client))
            && let Some(Some(hop)) = hops.next()
        {
            client = hop.to_canonical();
        }
        client
    }
}

fn parse_hop(entry: &[u8]) -> Option<IpAddr> {
    let entry = str::from_utf8(entry).ok()?.trim();
    entry.parse().ok().or_else(|| entry.parse::<SocketAddr>().ok().map(|with_port| with_port.ip()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn client(peer: &str, lines: &[&str]) -> String {
        let proxies: TrustedProxies = "10.0.0.0/8, ::1".parse().unwrap();
        let headers = lines
            .iter()
            .map(|line| ("x-forwarded-for".parse().unwrap(), line.parse().unwrap()))
            .collect();
        proxies.client(peer.parse().unwrap(), &headers).to_string()
    }

    #[test]
    fn a_stranger_s_header_is_ignored() {
        assert_eq!(client("198.51.100.1", &["203.0.113.9"]), "198.51.100.1");
    }

    #[test]
    fn the_client_is_the_first_stranger_from_the_right() {
        assert_eq!(client("10.0.0.1", &["192.0.2.1, 203.0.113.9, 10.0.0.2"]), "203.0.113.9");
        assert_eq!(client("::ffff:10.0.0.1", &["192.0.2.1", "203.0.113.9:4711"]), "203.0.113.9");
        assert_eq!(client("::1", &["192.0.2.1, nonsense"]), "::1");
    }
}
