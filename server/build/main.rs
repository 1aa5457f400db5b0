//! Builds the browser's half of the portal and embeds it, so that `cargo build` makes the whole product.

mod embed;
mod wasm;

use std::{env, fs, path::PathBuf};

use anyhow::{Context, Result};

/// In cascade order.
const STYLESHEETS: [&str; 15] = [
    "tokens.css",
    "base.css",
    "layout.css",
    "components.css",
    "menus.css",
    "navigation.css",
    "tables.css",
    "charts.css",
    "orders.css",
    "import.css",
    "buttons.css",
    "forms.css",
    "sections.css",
    "factors.css",
    "brand.css",
];

fn main() -> Result<()> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?)
        .parent()
        .context("no workspace root")?
        .to_owned();
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let is_release = env::var("PROFILE")? == "release";
    for input in [
        "crates/domain",
        "crates/islands",
        "crates/registration-islands",
        "frontend",
        "style",
        "Cargo.toml",
        "Cargo.lock",
    ] {
        // Relative, so that checkouts which share a target folder each watch their own files.
        println!("cargo::rerun-if-changed=../{input}");
    }
    println!("cargo::rerun-if-env-changed=WASM_RUSTC");

    let modules = wasm::build(&root, &out, is_release)?;
    let read = |name: &str| {
        fs::read(root.join("style").join(name)).with_context(|| format!("reading style/{name}"))
    };
    let css = STYLESHEETS.into_iter().map(read).collect::<Result<Vec<_>>>()?.concat();
    let icon = read("icon.svg")?;

    let mut bundle = embed::Bundle::new(&out, is_release);
    let stylesheet = format!("style-{}.css", embed::fingerprint(&[&css]));
    let icon_name = format!("icon-{}.svg", embed::fingerprint(&[&icon]));
    bundle.add(&stylesheet, "text/css; charset=utf-8", &css)?;
    bundle.add(&icon_name, "image/svg+xml", &icon)?;
    for (module, variable) in modules.iter().zip(["ASSET_MODULE", "ASSET_REGISTRATION_MODULE"]) {
        let stem = format!(
            "anteroom-{}",
            embed::fingerprint(&[variable.as_bytes(), &module.wasm, &module.loader])
        );
        bundle.add(&format!("{stem}.js"), "text/javascript; charset=utf-8", &module.loader)?;
        bundle.add(&format!("{stem}_bg.wasm"), "application/wasm", &module.wasm)?;
        println!("cargo::rustc-env={variable}={stem}");
    }
    bundle.finish()?;
    println!("cargo::rustc-env=ASSET_STYLESHEET={stylesheet}");
    println!("cargo::rustc-env=ASSET_ICON={icon_name}");
    Ok(())
}
