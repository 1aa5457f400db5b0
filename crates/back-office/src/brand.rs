//! Editing the brand. An admin changes a draft and then publishes it.

use accounts::access::Admin;
use domain::{Name, Optional, PostedVersion, Problem, Validator, colour::Colour, input};
use entity::{event::Kind, installation};
use platform::{
    Error, Permission, Portal, Result, Rule, Scope,
    brand::{Brand, Design, Logo, PUBLISHED},
    events::Event,
    installation_values,
    signals::{self, Signal},
    version::Version,
};
use sea_orm::{ConnectionTrait, EntityTrait};
use url::Url;

const DRAFT: &str = "brand-draft";
const MAX_URL_CHARS: usize = 2000;

input! {
    pub struct BrandInput {
        brand_name: Optional<Name>,
        accent: Optional<Colour>,
        support: Optional<Name>,
        terms_url: Optional<String>,
        privacy_url: Optional<String>,
        imprint_url: Optional<String>,
        version: PostedVersion,
    }
}

/// Returns the draft brand, and whether it differs from the published one.
pub async fn draft(portal: &Portal, admin: &Admin) -> Result<(Brand, bool)> {
    admin.require(Permission::EditBrand)?;
    let published =
        installation_values::read(portal.reader(), PUBLISHED).await?.unwrap_or_default();
    let design = editable(portal.reader()).await?;
    let differs = design != published;
    Ok((Brand::new(portal.config(), design), differs))
}

/// The optimistic-locking version of the values that `edit` changes.
pub fn version(design: &Design) -> Version {
    Version::default()
        .with("field-brand-name", design.name.as_ref())
        .with("field-accent", design.accent)
        .with("field-support", design.support.as_ref())
        .with("field-terms-url", design.terms_url.as_ref())
        .with("field-privacy-url", design.privacy_url.as_ref())
        .with("field-imprint-url", design.imprint_url.as_ref())
}

pub async fn edit(portal: &Portal, admin: &Admin, input: &BrandInput) -> Result<()> {
    let mut validator = Validator::default();
    let typed = Design {
        name: validator.parse(&input.brand_name, Name::parse),
        accent: validator.parse(&input.accent, Colour::parse),
        support: validator.parse(&input.support, Name::parse),
        terms_url: validator.parse(&input.terms_url, web_address),
        privacy_url: validator.parse(&input.privacy_url, web_address),
        imprint_url: validator.parse(&input.imprint_url, web_address),
        logo: None,
    };
    let typed = validator.finish(Some(typed))?;
    change(portal, admin, |before| {
        let (present, after) = (version(&before), Design { logo: before.logo.clone(), ..typed });
        // Skip the version check if nothing changes, so that the second post of a double click
        // succeeds.
        if after != before {
            present.check(&input.version)?;
        }
        Ok(after)
    })
    .await
}

pub async fn set_logo(portal: &Portal, admin: &Admin, file: Option<&[u8]>) -> Result<()> {
    let logo = file.map(Logo::read).transpose().map_err(|problem| Error::field("logo", problem))?;
    change(portal, admin, |before| Ok(Design { logo, ..before })).await
}

pub async fn publish(portal: &Portal, admin: &Admin) -> Result<()> {
    let tx = portal.write(admin, Permission::EditBrand, Scope::Portal).await?;
    let design: Design =
        installation_values::read(&tx.db, DRAFT).await?.ok_or(Error::Conflict(Rule::Outdated))?;
    installation_values::write(&tx.db, PUBLISHED, &design).await?;
    installation::Entity::delete_by_id(DRAFT).exec(&tx.db).await?;
    tx.succeed(Event::new(Kind::BrandPublished)).await?;
    portal.reload_brand().await?;
    signals::broadcast(portal, Signal::Rebranded).await;
    Ok(())
}

pub async fn discard(portal: &Portal, admin: &Admin) -> Result<()> {
    let tx = portal.write(admin, Permission::EditBrand, Scope::Portal).await?;
    installation::Entity::delete_by_id(DRAFT).exec(&tx.db).await?;
    tx.commit().await
}

async fn change(
    portal: &Portal,
    admin: &Admin,
    change: impl FnOnce(Design) -> Result<Design>,
) -> Result<()> {
    let tx = portal.write(admin, Permission::EditBrand, Scope::Portal).await?;
    installation_values::write(&tx.db, DRAFT, &change(editable(&tx.db).await?)?).await?;
    tx.commit().await
}

async fn editable(db: &impl ConnectionTrait) -> Result<Design> {
    match installation_values::read(db, DRAFT).await? {
        Some(draft) => Ok(draft),
        None => Ok(installation_values::read(db, PUBLISHED).await?.unwrap_or_default()),
    }
}

/// Parses a link, adding `https://` if it was left out.
fn web_address(typed: &str) -> Result<String, Problem> {
    if typed.chars().count() > MAX_URL_CHARS {
        return Err(Problem::TooLong { max: MAX_URL_CHARS });
    }
    let has_only_host =
        !typed.contains(':') && typed.split('/').next().is_some_and(|it| it.contains('.'));
    let whole = if has_only_host { format!("https://{typed}") } else { typed.to_owned() };
    // Unlike a webhook URL, a link may have a fragment.
    let is_page = |url: &Url| {
        matches!(url.scheme(), "http" | "https")
            && url.username().is_empty()
            && url.password().is_none()
    };
    Url::parse(&whole).ok().filter(is_page).map(String::from).ok_or(Problem::MalformedLink)
}
