//! Opens the portal from the settings, including its data folder, secret key and mailer.

use std::{path::Path, sync::Arc};

use anyhow::{Context, Result, ensure};
use platform::{
    Parts, Portal,
    clock::SystemClock,
    config::PublicUrl,
    files::{FileStore, create_private_folder},
    maintenance,
    secrets::AppKey,
    transport::{Inbox, Mailer, Sender, Smtp},
};

use crate::{key_file::KeyFile, settings::Settings};

const DATABASE_FILE: &str = "anteroom.db";

pub async fn open(settings: &Settings) -> Result<Portal> {
    let parts = Parts {
        mailer: mailer(settings)?,
        key: key(settings)?,
        files: files(settings)?,
        config: settings.config.clone(),
        database_url: database_url(settings),
        clock: Arc::new(SystemClock),
    };
    let opened = Box::pin(service::open(parts, &settings.features)).await;
    opened.with_context(|| format!("cannot open the portal ({})", database_name(settings)))
}

pub fn files(settings: &Settings) -> Result<FileStore> {
    FileStore::open(&settings.config.s3, &settings.data_dir)
}

pub fn database_url(settings: &Settings) -> String {
    let in_folder = || maintenance::sqlite_url(&settings.data_dir.join(DATABASE_FILE));
    settings.database_url.clone().unwrap_or_else(in_folder)
}

/// Names the database in messages without showing its URL, which may contain a password.
pub fn database_name(settings: &Settings) -> String {
    match settings.database_url {
        Some(_) => "ANTEROOM_DATABASE_URL".to_owned(),
        None => settings.data_dir.join(DATABASE_FILE).display().to_string(),
    }
}

/// Loads the secret key. Unless the database is PostgreSQL, this also creates the data folder and,
/// on the first run, generates a missing key.
pub fn key(settings: &Settings) -> Result<AppKey> {
    let is_shared = settings.database_url.as_deref().is_some_and(maintenance::is_postgres);
    if !is_shared {
        data_folder(settings)?;
    }
    if let Some(secret) = &settings.secret_key {
        return AppKey::new(secret.expose()).context("ANTEROOM_SECRET_KEY is wrong");
    }
    ensure!(
        !is_shared,
        "PostgreSQL needs ANTEROOM_SECRET_KEY, the same on every node. For a new portal, make one with \
         `openssl rand -base64 32`; for one that was moved, it is the content of secret.key"
    );
    KeyFile::within(&settings.data_dir).read_or_generate()
}

pub fn data_folder(settings: &Settings) -> Result<&Path> {
    let folder = &settings.data_dir;
    create_private_folder(folder)
        .with_context(|| format!("cannot create {} (ANTEROOM_DATA_DIR)", folder.display()))?;
    Ok(folder)
}

pub fn mailer(settings: &Settings) -> Result<Mailer> {
    let public_url = &settings.config.public_url;
    let Some(smtp_url) = settings.smtp_url.clone() else {
        return Inbox::for_portal_at(public_url).map(Mailer::Local).with_context(|| {
            format!(
                "ANTEROOM_PUBLIC_URL is {public_url}, but ANTEROOM_SMTP_URL is not set. Nobody could receive a \
                 sign-in code: the local inbox exists only on localhost. Set ANTEROOM_SMTP_URL and ANTEROOM_MAIL_FROM"
            )
        });
    };
    let from = settings
        .mail_from
        .clone()
        .or_else(|| default_sender(public_url))
        .context("ANTEROOM_MAIL_FROM is not set")?;
    Ok(Mailer::Smtp(Box::new(Smtp::new(smtp_url, from, &settings.config)?)))
}

fn default_sender(public_url: &PublicUrl) -> Option<Sender> {
    let url = url::Url::parse(public_url.origin()).ok()?;
    format!("no-reply@{}", url.domain().unwrap_or("localhost")).try_into().ok()
}
