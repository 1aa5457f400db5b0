//! The document from which a client configures itself.

use platform::Portal;
use serde_json::{Value, json};
use strum::IntoEnumIterator;

use crate::{paths, scope::Scope};

pub fn document(portal: &Portal) -> Value {
    let url = &portal.config().public_url;
    let secret_methods = ["client_secret_basic", "client_secret_post"];
    json!({
        "issuer": url.origin(),
        "authorization_endpoint": url.link(paths::AUTHORIZE),
        "token_endpoint": url.link(paths::TOKEN),
        "userinfo_endpoint": url.link(paths::USERINFO),
        "jwks_uri": url.link(paths::JWKS),
        "revocation_endpoint": url.link(paths::REVOKE),
        "end_session_endpoint": url.link(paths::LOGOUT),
        "scopes_supported": Scope::iter().collect::<Vec<_>>(),
        "response_types_supported": ["code"],
        "response_modes_supported": ["query"],
        "grant_types_supported": ["authorization_code", "refresh_token"],
        "subject_types_supported": ["public"],
        "id_token_signing_alg_values_supported": ["RS256"],
        "token_endpoint_auth_methods_supported": secret_methods,
        "revocation_endpoint_auth_methods_supported": secret_methods,
        "code_challenge_methods_supported": ["S256"],
        "claims_supported": [
            "iss", "sub", "aud", "exp", "iat", "auth_time", "nonce", "sid", "email",
            "email_verified", "name", "given_name", "family_name", "locale", "updated_at",
            "phone_number", "phone_number_verified", "address", "companies",
        ],
        "claims_parameter_supported": false,
        "request_parameter_supported": false,
        "request_uri_parameter_supported": false,
        "authorization_response_iss_parameter_supported": true,
    })
}
