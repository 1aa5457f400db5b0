//! Joins the files in `style` into one stylesheet, without comments or indentation.

use std::{fs, path::Path};

use anyhow::{Context, Result};

/// In cascade order.
const FILES: [&str; 15] = [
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

pub fn build(folder: &Path) -> Result<String> {
    let read = |name: &str| {
        let css = fs::read_to_string(folder.join(name))?;
        without_comments(&css)
    };
    let mut joined = String::new();
    for name in FILES {
        let css = read(name).with_context(|| format!("reading style/{name}"))?;
        for line in css.lines().map(str::trim).filter(|line| !line.is_empty()) {
            joined.extend([line, "\n"]);
        }
    }
    Ok(joined)
}

/// Does not look for quotes, so a CSS string must not contain `/*`.
fn without_comments(mut css: &str) -> Result<String> {
    let mut kept = String::new();
    while let Some((before, comment)) = css.split_once("/*") {
        kept.push_str(before);
        (_, css) = comment.split_once("*/").context("a comment is not closed")?;
    }
    Ok(kept + css)
}
