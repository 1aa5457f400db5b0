//! `anteroom.toml`, overridden by `ANTEROOM_*` variables.

use std::{
    collections::HashMap,
    fs, io,
    net::{Ipv4Addr, SocketAddr},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, anyhow, bail};
use config::{ConfigError, Environment, File, FileFormat};
use platform::{
    config::{Config, SettingKey},
    secrets::Token,
    transport::{Sender, SmtpUrl},
};
use serde::{Deserialize, de::DeserializeOwned};
use service::FeatureSettings;
use strum::IntoEnumIterator;

use crate::{http::TrustedProxies, logging::Log};

const DEFAULT_FILE: &str = "anteroom.toml";
const PREFIX: &str = "ANTEROOM_";

#[derive(Debug, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub data_dir: PathBuf,
    pub listen: SocketAddr,
    pub metrics_listen: Option<SocketAddr>,
    pub role: Role,
    pub log: Log,
    pub trusted_proxies: TrustedProxies,
    pub database_url: Option<String>,
    pub secret_key: Option<Token>,
    pub smtp_url: Option<SmtpUrl>,
    pub mail_from: Option<Sender>,
    /// Deserialised in a separate pass, because `#[serde(flatten)]` would hide unknown keys and
    /// drop key names from errors.
    #[serde(skip)]
    pub config: Config,
    /// Read in a pass of its own too.
    #[serde(skip)]
    pub features: FeatureSettings,
    /// `ANTEROOM_*` variables that match no setting.
    #[serde(skip)]
    pub ignored: Vec<String>,
}

/// What a node does.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    #[default]
    All,
    Web,
    Worker,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            data_dir: "data".into(),
            listen: (Ipv4Addr::LOCALHOST, 3000).into(),
            metrics_listen: None,
            role: Role::default(),
            log: Log::default(),
            trusted_proxies: TrustedProxies::default(),
            database_url: None,
            secret_key: None,
            smtp_url: None,
            mail_from: None,
            config: Config::default(),
            features: FeatureSettings::default(),
            ignored: Vec::new(),
        }
    }
}

impl Settings {
    /// A file that was named must exist; the default one need not.
    pub fn load(named_file: Option<&Path>) -> Result<Self> {
        let path = named_file.unwrap_or(Path::new(DEFAULT_FILE));
        let bytes = match fs::read(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound && named_file.is_none() => {
                Vec::new()
            }
            other => other.with_context(|| format!("cannot read {}", path.display()))?,
        };
        let toml =
            decode(&bytes).with_context(|| format!("{} must be saved as UTF-8", path.display()))?;
        let variables = std::env::vars_os().map(|(name, value)| {
            (name.to_string_lossy().into_owned(), value.to_string_lossy().into_owned())
        });
        Self::from_sources(&path.display().to_string(), &toml, variables.collect())
    }

    /// Warnings about settings that are valid but probably mistakes, for a server listening on
    /// `port`.
    pub fn warnings(&self, port: u16) -> Vec<String> {
        let (url, sms) = (&self.config.public_url, &self.config.sms);
        let is_public = !url.is_loopback();
        let other_port = format!(
            "links lead to {url}, which is another port; set ANTEROOM_PUBLIC_URL unless a proxy is there"
        );
        let warnings = [
            (!is_public && !url.origin().ends_with(&format!(":{port}")), other_port.as_str()),
            (
                is_public && !url.is_https(),
                "ANTEROOM_PUBLIC_URL is not https, so codes and cookies cross the network unprotected",
            ),
            (
                url.is_https() && self.trusted_proxies.is_empty(),
                "everyone shares the TLS proxy's limits; set ANTEROOM_TRUSTED_PROXIES to its address",
            ),
            (
                is_public && sms.signup && sms.countries.0.is_empty(),
                "anyone can have texts sent to any country at your cost; set ANTEROOM_SMS__COUNTRIES",
            ),
        ];
        warnings.into_iter().filter(|(applies, _)| *applies).map(|(_, it)| it.to_owned()).collect()
    }

    fn from_sources(file: &str, toml: &str, variables: HashMap<String, String>) -> Result<Self> {
        let from_file = config::Config::builder()
            .add_source(File::from_str(toml, FileFormat::Toml))
            .build()
            .with_context(|| format!("{file} is not valid TOML"))?;
        let environment = Environment::with_prefix("ANTEROOM")
            .prefix_separator("_")
            .separator("__")
            .ignore_empty(true);
        let merged = config::Config::builder()
            .add_source(from_file.clone())
            .add_source(environment.source(Some(variables.into_iter().collect())))
            .build()?;

        let (own, left_by_own) = read::<Self>(merged.clone())?;
        let (features, left_by_features) = read::<FeatureSettings>(merged.clone())?;
        let locked = SettingKey::iter()
            .filter(|&key| merged.get::<config::Value>(key.into()).is_ok())
            .collect();
        let (mut config, mut unknown) = read::<Config>(merged)?;
        config.locked = locked;
        config.custom_dir.get_or_insert_with(|| own.data_dir.join("custom"));
        // Each pass reports the others' keys as unused, and an unknown section by its name alone. So a
        // top-level key is unknown only if all three passes report it, and a nested key if any does.
        unknown.retain(|key| {
            key.contains('.') || left_by_own.contains(key) && left_by_features.contains(key)
        });
        unknown.extend(
            left_by_own.into_iter().chain(left_by_features).filter(|key| key.contains('.')),
        );
        let mut ignored = Vec::new();
        for key in unknown {
            // A key inside a list cannot be looked up by this path, but only the file can have
            // lists.
            let is_in_list = key.contains(".accounts.");
            if is_in_list || from_file.get::<config::Value>(&key).is_ok() {
                bail!("{file} has an unknown setting, `{key}`");
            }
            ignored.push(variable(&key));
        }
        features.check()?;
        config.check()?;
        Ok(Self { config, features, ignored, ..own })
    }
}

/// Deserialises `T`, and also returns the keys that it did not use.
fn read<T: DeserializeOwned>(source: config::Config) -> Result<(T, Vec<String>)> {
    let mut unused = Vec::new();
    let value =
        serde_ignored::deserialize(source, |key| unused.push(key.to_string())).map_err(describe)?;
    Ok((value, unused))
}

/// Windows editors add a byte-order mark, and PowerShell's `>` writes UTF-16.
fn decode(bytes: &[u8]) -> Option<String> {
    let (text, _, had_errors) = encoding_rs::UTF_8.decode(bytes);
    (!had_errors && !text.contains('\0')).then(|| text.into_owned())
}

fn variable(key: &str) -> String {
    format!("{PREFIX}{}", key.to_uppercase().replace('.', "__"))
}

fn describe(error: ConfigError) -> anyhow::Error {
    let (key, reason) = match error {
        ConfigError::Type { key: Some(key), expected, .. } => (key, format!("expected {expected}")),
        ConfigError::At { key: Some(key), error, .. } => (key, error.to_string()),
        other => return other.into(),
    };
    anyhow!("the setting `{key}` ({}) is wrong: {reason}", variable(&key))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn load(toml: &str, variables: &[(&str, &str)]) -> Result<Settings, String> {
        let variables =
            variables.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
        Settings::from_sources(DEFAULT_FILE, toml, variables).map_err(|error| format!("{error:#}"))
    }

    #[test]
    fn variables_override_the_file() {
        let toml = "hide_accounts = true\ntrusted_proxies = ['10.0.0.0/8']\n[limits]\nper_ip_per_minute = 5\nbody_bytes = 9";
        let settings =
            load(toml, &[("ANTEROOM_LIMITS__PER_IP_PER_MINUTE", "7"), ("ANTEROOM_SMTP_URL", "")])
                .unwrap();
        assert_eq!(
            (
                settings.config.limits.per_ip_per_minute.get(),
                settings.config.limits.body_bytes.get()
            ),
            (7, 9)
        );
        assert!(settings.config.hide_accounts && settings.smtp_url.is_none());
    }

    #[test]
    fn a_key_of_digits_stays_as_written() {
        let settings = load("", &[("ANTEROOM_SECRET_KEY", "0001e5")]).unwrap();
        assert_eq!(settings.secret_key.unwrap().expose(), "0001e5");
    }

    #[test]
    fn an_unknown_key_stops_start_up_but_an_unknown_variable_does_not() {
        assert_eq!(
            load("[limits]\nper_ip = 1", &[]).unwrap_err(),
            "anteroom.toml has an unknown setting, `limits.per_ip`"
        );
        assert!(load("[log]\nformt = 'json'", &[]).unwrap_err().ends_with("`log.formt`"));
        assert_eq!(load("", &[("ANTEROOM_COLOUR", "red")]).unwrap().ignored, ["ANTEROOM_COLOUR"]);
    }

    #[test]
    fn a_wrong_value_is_named_and_not_repeated() {
        for (name, value) in [
            ("ANTEROOM_LISTEN", "nowhere"),
            ("ANTEROOM_PUBLIC_URL", "portal.example.com"),
            ("ANTEROOM_SMTP_URL", "smtp://me:hunter2@mail.example.com?tls=yes"),
            ("ANTEROOM_MAIL_FROM", "nobody"),
            ("ANTEROOM_REDIS_URL", "rds://:hunter2@cache"),
            ("ANTEROOM_ROLE", "boss"),
            ("ANTEROOM_LOG__FORMAT", "xml"),
            ("ANTEROOM_TRUSTED_PROXIES", "10.0.0.0/99"),
            ("ANTEROOM_HIDE_ACCOUNTS", "perhaps"),
            ("ANTEROOM_LIMITS__PER_IP_PER_MINUTE", "many"),
            ("ANTEROOM_LIMITS__PER_IP_PER_MINUTE", "0"),
            ("ANTEROOM_LIMITS__PER_IP_PER_MINUTE", "-1"),
            ("ANTEROOM_CODES__DIGITS", "4"),
            ("ANTEROOM_PASSWORDS__MIN_LENGTH", "7"),
            ("ANTEROOM_METHODS__ADMIN__LINK", "sometimes"),
            ("ANTEROOM_SMS__DRIVER", "pigeon"),
            ("ANTEROOM_SMS__URL", "sms.example.com/hunter2"),
            ("ANTEROOM_SMS__COUNTRIES", "GB,England"),
            ("ANTEROOM_PROFILE__NATIONAL_ID", "us"),
            ("ANTEROOM_AVATAR__LIGHTNESS", "101"),
            ("ANTEROOM_NAVIGATION__ACCOUNT_LINK", "javascript:alert(1)"),
            ("ANTEROOM_API__CORS_ORIGINS", "https://shop.example.com/cart"),
            ("ANTEROOM_SHOPIFY__URL", "http://example.myshopify.com"),
            ("ANTEROOM_SHOPIFY__URL", "https://example.myshopify.com"),
        ] {
            let error = load("", &[(name, value)]).unwrap_err();
            assert!(error.contains(name) && !error.contains("hunter2"), "{error}");
        }
    }

    #[test]
    fn half_a_gateway_or_source_names_what_is_missing() {
        for (toml, missing) in [
            ("[sms]\ndriver = 'webhook'", "ANTEROOM_SMS__URL"),
            ("[sms]\ndriver = 'twilio'\naccount_sid = 'AC1'\ntoken = 't'", "ANTEROOM_SMS__FROM"),
            ("[sms]\ndriver = 'twilio'\naccount_sid = 'SK1'", "ANTEROOM_SMS__API_KEY_SID"),
            ("[smtp]\noauth_client_id = 'app'", "ANTEROOM_SMTP__OAUTH_TOKEN_URL"),
            ("[smtp]\noauth_token_url = 'http://login.example.com'", "must be https"),
            ("[sms]\nurl = 'http://localhost:1'", "ANTEROOM_SMS__DRIVER"),
            ("[sources.crm]\ndriver = 'hubspot'", "`sources.crm` is wrong: it needs a `token`"),
            ("[webhooks]\ntimeout_seconds = 31", "`webhooks.timeout_seconds` is above 30"),
            ("[sources.crm]\nurl = 'http://localhost:1'", "driver"),
        ] {
            let error = load(toml, &[]).unwrap_err();
            assert!(error.contains(missing), "{error}");
        }
    }

    #[test]
    fn a_source_keeps_its_ids_as_written_and_refuses_unknown_keys() {
        let toml = "[sources.staff]\ndriver = 'list'\ncompanies = { 'Ab.C' = 'acme', 7 = 'rival' }\n\
                    [[sources.staff.accounts]]\nemail = 'jo@example.com'\nid = 7\nmetadata = { tier = 1 }";
        let sources = load(toml, &[]).unwrap().config.sources;
        assert_eq!(sources["staff"].companies.keys().collect::<Vec<_>>(), ["7", "Ab.C"]);
        let error = load(&format!("{toml}\nnmae = 'Jo'"), &[]).unwrap_err();
        assert_eq!(error, "anteroom.toml has an unknown setting, `sources.staff.accounts.0.nmae`");
    }

    #[test]
    fn a_panel_keeps_a_way_to_sign_in() {
        let toml = "[methods.admin]\ncode = false\nlink = false";
        assert!(load(toml, &[]).unwrap().config.methods.company.code);
        let error = load(toml, &[("ANTEROOM_METHODS__ADMIN__PASSWORD", "false")]).unwrap_err();
        assert!(error.contains("`methods.admin`"), "{error}");
    }

    #[test]
    fn reads_the_file_as_windows_saves_it() {
        let utf16: Vec<u8> = "\u{feff}a = 'é'".encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(decode(&utf16).unwrap(), "a = 'é'");
        assert_eq!(decode("\u{feff}a = 'é'".as_bytes()).unwrap(), "a = 'é'");
        assert_eq!(decode(b"a = '\xe9'"), None);
    }
}
