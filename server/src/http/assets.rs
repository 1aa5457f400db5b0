//! The files that the build script embedded, each compressed ahead of time.

use app::web::{AssetNames, Failure};
use axum::{
    extract::Path,
    http::{HeaderMap, header},
    response::{IntoResponse, Response},
};
use platform::Error;

pub const NAMES: AssetNames = AssetNames {
    stylesheet: env!("ASSET_STYLESHEET"),
    icon: env!("ASSET_ICON"),
    module: env!("ASSET_MODULE"),
    login_module: env!("ASSET_LOGIN_MODULE"),
    registration_module: env!("ASSET_REGISTRATION_MODULE"),
};

struct Asset {
    name: &'static str,
    content_type: &'static str,
    plain: &'static [u8],
    brotli: &'static [u8],
    gzip: &'static [u8],
}

static ASSETS: &[Asset] = include!(concat!(env!("OUT_DIR"), "/assets.rs"));

pub async fn serve(Path(name): Path<String>, request: HeaderMap) -> Result<Response, Failure> {
    let asset = ASSETS.iter().find(|asset| asset.name == name).ok_or(Error::NotFound)?;
    let (encoding, body) = [("br", asset.brotli), ("gzip", asset.gzip)]
        .into_iter()
        .find(|(encoding, _)| accepts(&request, encoding))
        .unzip();
    let headers = [
        (header::CONTENT_TYPE, asset.content_type),
        (header::CACHE_CONTROL, "public, max-age=31536000, immutable"),
        (header::VARY, "accept-encoding"),
    ];
    let encoding = encoding.map(|encoding| [(header::CONTENT_ENCODING, encoding)]);
    Ok((headers, encoding, body.unwrap_or(asset.plain)).into_response())
}

fn accepts(request: &HeaderMap, encoding: &str) -> bool {
    let offers = request
        .get(header::ACCEPT_ENCODING)
        .and_then(|offers| offers.to_str().ok())
        .unwrap_or_default();
    offers.split(',').any(|offer| {
        let (name, weight) = offer.split_once(';').unwrap_or((offer, ""));
        let is_refused =
            weight.trim().strip_prefix("q=").is_some_and(|weight| weight.parse() == Ok(0.0));
        name.trim() == encoding && !is_refused
    })
}
