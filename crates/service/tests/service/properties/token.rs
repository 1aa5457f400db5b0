use accounts::{access::Identity, login::link::Dead};
use platform::{Error, config::Count, secrets::Token};
use testkit::{BOSS, RIVAL, World, caller};

use super::{draw, typing::slip};
use crate::links::{follow, issue};

/// No blanks: those around a pasted token are dropped.
const INSERTED: &str = r"[0-9a-f]|[!-~\x00é]{0,2}";

/// A link's id is a UUID, which is the same in either case.
fn link_parts(token: &str) -> Option<(String, &str)> {
    token.split_once('.').map(|(id, secret)| (id.to_ascii_lowercase(), secret))
}

#[tokio::test]
async fn an_altered_sign_in_link_is_unknown_and_leaves_the_real_one_good() {
    let world = World::with(|config| {
        config.limits.link_redemptions_per_ip_per_minute = Count::of(10_000);
    })
    .await;
    world.populate().await;
    let (token, other) = (issue(&world, BOSS, []).await, issue(&world, RIVAL, []).await);
    let (id, secret) = token.split_once('.').unwrap();
    let (other_id, other_secret) = other.split_once('.').unwrap();

    let mut altered: Vec<String> =
        draw(200, &slip(INSERTED)).iter().map(|slip| slip.apply(&token)).collect();
    altered.retain(|altered| link_parts(altered) != link_parts(&token));
    altered.extend([
        format!("{id}.{other_secret}"),
        format!("{other_id}.{secret}"),
        format!("{id}."),
        secret.to_owned(),
    ]);
    for altered in altered {
        assert_eq!(follow(&world, &altered).await, Err(Dead::Unknown), "{altered:?} for {token}");
    }
    follow(&world, &token).await.unwrap();
    follow(&world, &other).await.unwrap();
}

#[tokio::test]
async fn an_altered_api_token_is_nobody() {
    let world = World::with_companies().await;
    let token = world.token(BOSS).await;
    for slip in draw(200, &slip(INSERTED)) {
        let altered = Token::presented(&slip.apply(token.expose()));
        if altered != token {
            let identity = Identity::of_token(&world.portal, caller(), &altered).await;
            assert!(matches!(identity, Err(Error::Unauthenticated)), "{slip:?}");
        }
    }
    Identity::of_token(&world.portal, caller(), &token).await.unwrap();
}
