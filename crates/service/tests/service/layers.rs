//! Cargo forbids only cycles. This keeps each crate below those that build on it.

use std::{fs, path::Path};

/// From the bottom up. A crate may depend on the layers before its own, and not on its siblings.
const LAYERS: [&[&str]; 5] = [
    &["db", "i18n"],
    &["platform"],
    &["accounts"],
    &[
        "applications",
        "back-office",
        "import",
        "oidc",
        "orders",
        "shopify-sync",
        "webhooks",
        "welcome",
    ],
    &["service"],
];

fn dependencies(name: &str) -> Vec<String> {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let manifest = fs::read_to_string(crates.join(name).join("Cargo.toml")).unwrap();
    let (_, listed) = manifest.split_once("[dependencies]").unwrap();
    listed.lines().filter_map(|line| line.split(['.', ' ']).next()).map(str::to_owned).collect()
}

#[test]
fn no_crate_depends_on_a_sibling_or_a_higher_layer() {
    assert!(dependencies("accounts").contains(&"platform".to_owned()));
    for (height, layer) in LAYERS.iter().enumerate() {
        let forbidden = LAYERS[height..].concat();
        for name in *layer {
            let mut wrong = dependencies(name);
            wrong.retain(|dependency| forbidden.contains(&dependency.as_str()));
            assert_eq!(wrong, [""; 0], "{name}");
        }
    }
}
