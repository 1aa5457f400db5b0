//! Which IP addresses are on the public internet, after IANA's special-purpose registries.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

use ipnet::{Ipv4Net, Ipv6Net};
use reqwest::dns::{Addrs, Name, Resolve, Resolving};

use super::BadTarget;
use crate::Failure;

const SPECIAL_V4: [Ipv4Net; 14] = [
    v4([0, 0, 0], 8),       // unspecified
    v4([10, 0, 0], 8),      // private
    v4([100, 64, 0], 10),   // carrier-grade NAT
    v4([127, 0, 0], 8),     // loopback
    v4([169, 254, 0], 16),  // link-local
    v4([172, 16, 0], 12),   // private
    v4([192, 0, 0], 24),    // protocol assignments
    v4([192, 0, 2], 24),    // documentation
    v4([192, 88, 99], 24),  // 6to4 relays
    v4([192, 168, 0], 16),  // private
    v4([198, 18, 0], 15),   // benchmarking
    v4([198, 51, 100], 24), // documentation
    v4([203, 0, 113], 24),  // documentation
    v4([224, 0, 0], 3),     // multicast, reserved and broadcast
];

/// Loopback, local, multicast, mapped and compatible addresses all lie outside it.
const GLOBAL_UNICAST: Ipv6Net = v6([0x2000, 0], 3);
const SPECIAL_V6: [Ipv6Net; 4] = [
    v6([0x2001, 0], 23),     // protocol assignments, with Teredo and benchmarking
    v6([0x2001, 0xdb8], 32), // documentation
    v6([0x2002, 0], 16),     // 6to4
    v6([0x3fff, 0], 20),     // documentation
];
/// IPv6-only servers reach IPv4 hosts through this prefix, so the embedded IPv4 address is checked.
const NAT64: Ipv6Net = v6([0x64, 0xff9b], 96);

const fn v4([a, b, c]: [u8; 3], prefix: u8) -> Ipv4Net {
    Ipv4Net::new_assert(Ipv4Addr::new(a, b, c, 0), prefix)
}

const fn v6([a, b]: [u16; 2], prefix: u8) -> Ipv6Net {
    Ipv6Net::new_assert(Ipv6Addr::new(a, b, 0, 0, 0, 0, 0, 0), prefix)
}

pub fn is_public(address: IpAddr) -> bool {
    match address {
        IpAddr::V4(address) => !SPECIAL_V4.iter().any(|net| net.contains(&address)),
        IpAddr::V6(address) if NAT64.contains(&address) => {
            let [.., a, b, c, d] = address.octets();
            is_public([a, b, c, d].into())
        }
        IpAddr::V6(address) => {
            GLOBAL_UNICAST.contains(&address)
                && !SPECIAL_V6.iter().any(|net| net.contains(&address))
        }
    }
}

/// A DNS resolver that rejects non-public addresses. The connection uses exactly the addresses that
/// were checked, which prevents DNS rebinding.
pub struct PublicResolver;

impl Resolve for PublicResolver {
    fn resolve(&self, name: Name) -> Resolving {
        Box::pin(async move {
            let found = tokio::net::lookup_host((name.as_str(), 0)).await?;
            Ok(all_public(found.collect())?)
        })
    }
}

fn all_public(found: Vec<SocketAddr>) -> Result<Addrs, Failure> {
    if found.iter().all(|address| is_public(address.ip())) {
        Ok(Box::new(found.into_iter()))
    } else {
        Err(BadTarget::Private.into())
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::transport;

    fn passed(addresses: &[&str]) -> Result<usize, Failure> {
        let found = addresses.iter().map(|it| SocketAddr::new(it.parse().unwrap(), 0));
        all_public(found.collect()).map(Iterator::count)
    }

    #[test]
    fn a_name_passes_only_if_all_its_addresses_are_public() {
        assert_eq!(passed(&["93.184.216.34", "2606:2800:220:1::1"]), Ok(2));
        for addresses in [
            &["127.0.0.1"][..],
            &["93.184.216.34", "10.0.0.1"],
            &["fd00::1", "93.184.216.34"],
            &["2606:2800:220:1::1", "::ffff:192.168.0.1"],
        ] {
            assert_eq!(passed(addresses), Err(BadTarget::Private.into()), "{addresses:?}");
        }
    }

    /// Looks nothing up and offers no address, so nothing is connected to.
    struct Refusing;

    impl Resolve for Refusing {
        fn resolve(&self, _: Name) -> Resolving {
            Box::pin(async { Err(Failure::from(BadTarget::Private).into()) })
        }
    }

    #[tokio::test]
    async fn a_resolvers_refusal_is_not_taken_for_an_outage() {
        let http = transport::client(Duration::from_secs(5)).no_proxy().dns_resolver(Refusing);
        let error =
            http.build().unwrap().post("https://receiver.invalid").send().await.unwrap_err();
        assert_eq!(transport::failure("the receiver", &error), BadTarget::Private.into());
    }
}
