//! What discovery, the ID token and userinfo say.

use accounts::companies::locations;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};
use testkit::{BOSS, MOBILE, Receiver, application, fields, texting, without_send_limits};

use super::app::{App, decoded, published_keys};
use crate::client::{Server, send};

const FOUNDER: &str = "founder@example.com";

#[tokio::test]
async fn discovery_names_the_issuer_its_https_endpoints_and_a_public_key() {
    const ISSUER: &str = "https://b2b.example";
    let server =
        Server::with("", |config| config.public_url = ISSUER.to_owned().try_into().unwrap()).await;
    let request = server.get("/.well-known/openid-configuration").header("host", "evil.example");
    let answer = send(request).await;
    assert_eq!((answer.status, answer.header("content-type")), (200, "application/json"));
    let document = answer.json();
    assert_eq!(document["issuer"], ISSUER);
    for (name, path) in [
        ("authorization_endpoint", "authorize"),
        ("token_endpoint", "token"),
        ("userinfo_endpoint", "userinfo"),
        ("revocation_endpoint", "revoke"),
        ("end_session_endpoint", "logout"),
        ("jwks_uri", "jwks"),
    ] {
        assert_eq!(document[name], format!("{ISSUER}/oidc/{path}"));
    }
    let expected = json!({
        "response_types_supported": ["code"],
        "subject_types_supported": ["public"],
        "grant_types_supported": ["authorization_code", "refresh_token"],
        "id_token_signing_alg_values_supported": ["RS256"],
        "code_challenge_methods_supported": ["S256"],
        "token_endpoint_auth_methods_supported": ["client_secret_basic", "client_secret_post"],
        "request_uri_parameter_supported": false,
        "authorization_response_iss_parameter_supported": true,
    });
    for (name, value) in expected.as_object().unwrap() {
        assert_eq!(&document[name], value, "{name}");
    }
    assert!(document["scopes_supported"].as_array().unwrap().contains(&json!("openid")));

    let (keys, at_once) = tokio::join!(published_keys(&server), published_keys(&server));
    let (id, modulus) = (keys[0]["kid"].as_str().unwrap(), keys[0]["n"].as_str().unwrap());
    let key =
        json!({ "kty": "RSA", "use": "sig", "alg": "RS256", "kid": id, "n": modulus, "e": "AQAB" });
    assert_eq!(decoded(modulus).len(), 256);
    assert_eq!(keys, [key]);
    assert_eq!(keys, at_once);
}

#[tokio::test]
async fn each_scope_gives_its_claims_alone_in_both_the_id_token_and_userinfo() {
    let gateway = Receiver::start().await;
    let server = Server::with("", |config| {
        texting(config, &gateway);
        without_send_limits(config);
    })
    .await;
    server.company("Acme", FOUNDER).await;
    server.mails().await;
    gateway.enrol(&server, &server.identity(FOUNDER).await, MOBILE).await.unwrap();
    let member = server.in_acme(FOUNDER).await;
    let later = application("", "").with("location_name", "Annex").with("shipping_city", "Laval");
    locations::add(&server.portal, &member, &later.parse()).await.unwrap();
    let (app, mut browser) = (App::register(&server, &[]).await, server.signed_in(FOUNDER).await);
    browser.post("signed-in/language", &fields([("language", "de")])).await;
    let (user, now) = (server.user(FOUNDER).await, server.portal.now().millis() / 1000);

    let mut scopes = json!({
        "openid": {},
        "email": { "email": FOUNDER, "email_verified": true },
        "profile": {
            "name": "Main Contact", "given_name": "Main", "family_name": "Contact",
            "locale": "de", "updated_at": now,
        },
        "phone": { "phone_number": MOBILE, "phone_number_verified": true },
        "address": { "address": {
            "street_address": "1 Rue Principale", "locality": "Montréal", "region": "QC",
            "postal_code": "H2X 1Y4", "country": "CA",
        } },
        "companies": { "companies": [
            { "id": member.company().id, "slug": "acme", "name": "Acme", "role": "company_admin" },
        ] },
    });
    let all = scopes.as_object().unwrap().values().flat_map(|it| it.as_object().unwrap().clone());
    let all = Value::Object(all.collect());
    scopes["email profile phone address companies"] = all;
    for (scope, expected) in scopes.as_object_mut().unwrap() {
        let tokens = app.tokens(&mut browser, &[("scope", &format!("openid {scope}"))]).await;
        expected["sub"] = json!(user.id);
        assert_eq!(&app.userinfo(&tokens).await.json(), expected);

        let mut claims = app.claims(&tokens).await;
        let [.., issued, expires, signed_in, hash] =
            ["iss", "aud", "sid", "iat", "exp", "auth_time", "at_hash"]
                .map(|name| claims.as_object_mut().unwrap().remove(name).unwrap());
        assert_eq!([issued, expires, signed_in], [now, now + 600, now]);
        assert_eq!(decoded(hash.as_str().unwrap()), Sha256::digest(&tokens.access)[..16]);
        assert_eq!(&claims, expected);
    }
}

#[tokio::test]
async fn userinfo_takes_only_an_access_token_in_the_header_or_the_body() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let (_, tokens) = app.session(BOSS).await;
    let (get, post) = (|| server.get("/oidc/userinfo"), || server.post("/oidc/userinfo"));
    let body = fields([("access_token", &tokens.access)]);
    for request in
        [get().bearer_auth(&tokens.access), post().bearer_auth(&tokens.access), post().form(&body)]
    {
        assert_eq!(send(request).await.json()["email"], BOSS);
    }
    let twice = send(post().bearer_auth(&tokens.access).form(&body)).await;
    twice.assert_refused(400, "invalid_request");

    for request in [
        get(),
        server.get(&format!("/oidc/userinfo?access_token={}", tokens.access)),
        get().bearer_auth(&tokens.id),
        get().bearer_auth(&tokens.refresh),
        get().bearer_auth(format!("AAAA{}", tokens.access)),
        get().bearer_auth(server.token(BOSS).await.expose()),
    ] {
        let answer = send(request).await;
        answer.assert_refused(401, "invalid_token");
        assert!(answer.header("www-authenticate").starts_with("Bearer"));
    }
    assert_eq!(send(server.get("/api/v1/me").bearer_auth(&tokens.access)).await.status, 401);
}
