//! Builds the browser's half of the portal and embeds it, so that `cargo build` makes the whole product.

mod embed;
mod stylesheet;
mod wasm;

use std::{env, fs, path::PathBuf};

use anyhow::{Context, Result};

/// Each wasm module's package, and the variable that tells the server its files' name.
const MODULES: [(&str, &str); 3] = [
    ("anteroom-frontend", "ASSET_MODULE"),
    ("anteroom-frontend-login", "ASSET_LOGIN_MODULE"),
    ("anteroom-frontend-registration", "ASSET_REGISTRATION_MODULE"),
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
        "crates/island-kit",
        "crates/islands",
        "crates/login-islands",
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

    let modules = wasm::build(&MODULES.map(|(package, _)| package), &root, &out, is_release)?;
    let css = stylesheet::build(&root.join("style"))?.into_bytes();
    let icon = fs::read(root.join("style/icon.svg")).context("reading style/icon.svg")?;

    let mut bundle = embed::Bundle::new(&out, is_release);
    let stylesheet = format!("style-{}.css", embed::fingerprint(&[&css]));
    let icon_name = format!("icon-{}.svg", embed::fingerprint(&[&icon]));
    bundle.add(&stylesheet, "text/css; charset=utf-8", &css)?;
    bundle.add(&icon_name, "image/svg+xml", &icon)?;
    for (module, (_, variable)) in modules.iter().zip(MODULES) {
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
