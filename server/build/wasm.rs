//! A nested Cargo build of the modules in `frontend`, passed through wasm-bindgen.

use std::{env, fs, path::Path, process::Command};

use anyhow::{Context, Result, ensure};
use wasm_bindgen_cli_support::Bindgen;

const TARGET: &str = "wasm32-unknown-unknown";

#[derive(Default)]
pub struct Module {
    pub wasm: Vec<u8>,
    pub loader: Vec<u8>,
}

/// Returns each package's module.
pub fn build(packages: &[&str], root: &Path, out: &Path, is_release: bool) -> Result<Vec<Module>> {
    // Clippy links no binary, and lints the wasm in a run of its own.
    if env::var("RUSTC_WORKSPACE_WRAPPER").is_ok_and(|wrapper| wrapper.contains("clippy-driver")) {
        return Ok(packages.iter().map(|_| Module::default()).collect());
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
        .args(packages.iter().flat_map(|package| ["--package", package]))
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

    let built = target_dir.join(TARGET).join(folder);
    let bind_package = |package: &&str| {
        bind(&built.join(package.replace('-', "_") + ".wasm"), &out.join(package), is_release)
    };
    packages.iter().map(bind_package).collect()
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
