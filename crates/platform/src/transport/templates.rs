//! Mail templates. Every notification has the same parts, and shares one text and one HTML layout.

use std::path::{Path, PathBuf};

use anyhow::{anyhow, ensure};
use i18n::custom;
use minijinja::{Environment, HtmlEscape, UndefinedBehavior, Value, context};

pub(crate) const BUILT_IN_TEMPLATES: [(&str, &str); 2] = [
    ("mail.txt", include_str!("../../templates/mail.txt")),
    ("mail.html", include_str!("../../templates/mail.html")),
];

#[derive(Debug, Clone)]
pub struct Rendered {
    pub subject: String,
    pub text: String,
    pub html: String,
}

pub struct Templates(Environment<'static>);

impl Templates {
    /// Loads the templates. Files in the operator's `custom` folder override the built-in ones.
    pub fn load(custom: Option<&Path>) -> anyhow::Result<Self> {
        let mut templates = Environment::new();
        templates.set_undefined_behavior(UndefinedBehavior::Strict);
        for (name, built_in) in BUILT_IN_TEMPLATES {
            let path = custom.map_or_else(|| name.into(), |it| template_folder(it).join(name));
            let own = if custom.is_some() { custom::read(&path)? } else { None };
            let located = |error: minijinja::Error| {
                let (kind, line) = (error.kind(), error.line().unwrap_or(1));
                let detail = error.detail().map(|it| format!(": {it}")).unwrap_or_default();
                anyhow!("{}, line {line}: {kind}{detail}", path.display())
            };
            templates
                .add_template_owned(name, own.unwrap_or_else(|| built_in.to_owned()))
                .map_err(located)?;
            // A misspelt variable only fails on rendering, so render samples now and not at the
            // first sign-in.
            let template = templates.get_template(name)?;
            template.render(sample(false)).map_err(located)?;
            let full = template.render(sample(true)).map_err(located)?;
            for part in ["code", "link"] {
                ensure!(
                    full.contains(&format!("the-{part}")),
                    "{}: it must show `{part}`",
                    path.display()
                );
            }
        }
        Ok(Self(templates))
    }

    pub fn render(&self, subject: String, parts: Value) -> anyhow::Result<Rendered> {
        // Mail programs do not all honour `white-space`, so line breaks become elements.
        let lead = HtmlEscape(&parts.get_attr("lead")?.to_string()).to_string();
        let lead = Value::from_safe_string(lead.replace('\n', "<br>\n"));
        Ok(Rendered {
            subject,
            text: self.0.get_template("mail.txt")?.render(parts.clone())?,
            html: self.0.get_template("mail.html")?.render(context! { lead, ..parts })?,
        })
    }
}

/// Returns sample values for every template variable. `is_full` includes the optional parts.
fn sample(is_full: bool) -> Value {
    let optional = |text: &'static str| is_full.then_some(text);
    let contact = is_full.then(|| context! { label => "", contact => "", link => "x" });
    context! {
        subject => "", heading => "", lead => "", note => "", warning => "", footer => "",
        code => optional("the-code"), link => optional("the-link"), action => optional("x"),
        language => "en", direction => "ltr", brand => "", accent => "", accent_soft => "",
        logo => optional("x"),
        legal => Vec::from_iter(is_full.then(|| context! { label => "", link => "x" })),
        support => contact,
    }
}

pub(crate) fn template_folder(folder: &Path) -> PathBuf {
    folder.join("templates")
}
