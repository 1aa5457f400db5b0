//! Filling the mail templates with a notification's words and the brand's look.

use domain::Code;
use minijinja::{Value, context};

use super::{Content, Mail};
use crate::{
    Portal,
    brand::{Brand, LOGO_PATH},
    transport::Rendered,
};

pub(super) fn render<C: Content>(portal: &Portal, mail: &Mail<C>) -> anyhow::Result<Rendered> {
    let (config, text, brand) = (portal.config(), portal.catalogue(), portal.brand());
    let code = mail.notification.code().map(Code::expose);
    let path = mail.notification.path();
    let mut args = mail.notification.args(text);
    args.extend([
        ("brand", brand.name.clone()),
        ("lifetime", text.duration(mail.requested_at.until(mail.expires_at))),
        ("requested", text.date_and_time(mail.requested_at)),
    ]);
    let say = |id: &str| text.say_with(id, args.iter().map(|(name, value)| (*name, value.into())));
    let part = |part: &str| say(&format!("letter-{}-{part}", mail.notification.name()));
    let (subject, mut lead) = (part("subject"), part("lead"));
    if let Some(extra) = mail.notification.extra_lead() {
        lead = format!("{lead} {}", part(extra));
    }
    let parts = context! {
        subject => subject.as_str(),
        heading => part("heading"),
        lead => lead,
        code => code,
        action => path.is_some().then(|| mail.notification.action().map_or_else(|| part("action"), say)),
        link => path.map(|path| config.public_url.link(&path)),
        note => part("note"),
        warning => part("warning"),
        footer => say("mail-footer"),
        ..look(portal, &brand)
    };
    portal.templates().render(subject, parts)
}

/// Returns the template variables that all mails share: language, branding and footer links.
fn look(portal: &Portal, brand: &Brand) -> Value {
    let (text, shades) = (portal.catalogue(), brand.accent().in_light());
    let logo = brand.design.logo.as_ref().filter(|logo| logo.suits_mail());
    let support = brand.support().map(|(contact, link)| {
        context! { label => text.say("footer-support"), contact => contact, link => link }
    });
    let legal = brand.legal_links().map(|(name, link)| {
        context! { label => text.name("footer", name), link => link }
    });
    context! {
        language => text.language().to_string(),
        direction => text.direction(),
        brand => brand.name.as_str(),
        logo => logo.map(|_| portal.config().public_url.link(&format!("{LOGO_PATH}?v={}", brand.version))),
        accent => shades.accent.to_string(),
        accent_soft => shades.soft.to_string(),
        support => support,
        legal => legal.collect::<Vec<_>>(),
    }
}
