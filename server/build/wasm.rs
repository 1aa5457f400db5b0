//! A nested Cargo build of the modules in `frontend`, passed through wasm-bindgen.

use std::{env, fs, path::Path, process::Command};

use anyhow::{Context, Result, ensure};
use wasm_bindgen_cli_support::Bindgen;

const TARGET: &str = "wasm32-unknown-unknown";
const PACKAGES: [&str; 2] = ["anteroom-frontend", "anteroom-frontend-registration"];

#[derive(Default)]
pub struct Module {
    pub wasm: Vec<u8>,
    pub loader: Vec<u8>,
}

/// Returns the common module, and the one for pages with the registration form.
pub fn build(root: &Path, out: &Path, is_release: bool) -> Result<[Module; 2]> {
    // Clippy links no binary, and lints the wasm in a run of its own.
    if env::var("RUSTC_WORKSPACE_WRAPPER").is_ok_and(|wrapper| wrapper.contains("clippy-driver")) {
        return Ok(Default::default());
    }
    // `out` is <target folder>/<profile>/build/<package>/out. The outer build holds its own folder's lock.
    let target_dir =
        out.ancestors().nth(4).context("OUT_DIR is not inside a target folder")?.join("wasm");
    let (profile, folder) =
        if is_release { ("wasm-release", "wasm-release") } else { ("dev", "debug") };

    let mut cargo = Command::new(env::var("CARGO")?);
    cargo
        .current_dir(root)
        .args(["build", "--locked", "--target", TARGET, "--profile", profile])
        .args(PACKAGES.into_iter().flat_map(|package| ["--package", package]))
        .arg("--target-dir")
        .arg(&target_dir)
        .env_remove("CARGO_ENCODED_RUSTFLAGS")
        .env_remove("RUSTC_WORKSPACE_WRAPPER");
    if let Some(rustc) = env::var_os("WASM_RUSTC") {
        cargo.env("RUSTC", rustc);
    }
    ensure!(
        cargo.status()?.success(),
        "the wasm build failed. If the {TARGET} target is missing, build with ./dev, which installs it"
    );

    let [common, registration] = PACKAGES.map(|package| {
        let built = target_dir.join(TARGET).join(folder).join(package.replace('-', "_") + ".wasm");
        bind(&built, &out.join(package), is_release)
    });
    Ok([common?, registration?])
}

fn bind(built: &Path, bound: &Path, is_release: bool) -> Result<Module> {
    Bindgen::new()
        .input_path(built)
        .web(true)?
        .out_name("anteroom")
        .remove_name_section(is_release)
        .remove_producers_section(true)
        .generate(bound)?;
    Ok(Module {
        wasm: fs::read(bound.join("anteroom_bg.wasm"))?,
        loader: fs::read(bound.join("anteroom.js"))?,
    })
}
