//! What the token endpoint needs from the database, on whichever one the tests run on.

use accounts::{access::Identity, login};
use entity::{oidc_grant, spent_token};
use futures_util::future::join_all;
use oidc::{
    ErrorCode, Parameters,
    authorize::{self, Step},
    clients, grants,
    token::{self, Call},
};
use platform::{Operator, Permission, Portal, Scope, housekeeping};
use serde_json::Value;
use testkit::{BOSS, MINUTE, World, caller, fields};
use url::Url;

const CALLBACK: &str = "https://shop.example/callback";

struct App {
    /// The parameters that every request has.
    own: String,
}

impl App {
    async fn register(world: &World) -> Self {
        let input = fields([("name", "Shop"), ("redirect_uris", CALLBACK)]).parse();
        let added = Box::pin(clients::add(&world.portal, &Operator, &input)).await;
        let (client, secret) = added.unwrap();
        let (id, secret) = (client.id, secret.expose());
        Self { own: format!("client_id={id}&client_secret={secret}&redirect_uri={CALLBACK}") }
    }

    fn parameters(&self, more: &str) -> Parameters {
        Parameters::parse(format!("{}&{more}", self.own).as_bytes())
    }

    async fn code(&self, world: &World, identity: &Identity) -> String {
        let request = self.parameters("response_type=code&scope=openid+email+address+companies");
        let step = Box::pin(authorize::begin(&world.portal, Some(identity), &request)).await;
        let Ok(Step::Return(url)) = step else { panic!("{step:?}") };
        let url = Url::parse(&url).unwrap();
        url.query_pairs().find(|(name, _)| name == "code").unwrap().1.into_owned()
    }

    async fn exchange(&self, portal: &Portal, grant: &str) -> Result<Value, ErrorCode> {
        let (portal, parameters) = (portal.clone(), self.parameters(grant));
        let call = Call { caller: &caller(), authorization: None, parameters: &parameters };
        let tokens = Box::pin(token::exchange(&portal, &call)).await.map_err(|it| it.error)?;
        Ok(serde_json::to_value(tokens).unwrap())
    }

    async fn redeem(&self, portal: &Portal, code: &str) -> Result<Value, ErrorCode> {
        self.exchange(portal, &format!("grant_type=authorization_code&code={code}")).await
    }

    async fn refresh(&self, portal: &Portal, tokens: &Value) -> Result<Value, ErrorCode> {
        let token = tokens["refresh_token"].as_str().unwrap();
        self.exchange(portal, &format!("grant_type=refresh_token&refresh_token={token}")).await
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn of_parallel_redemptions_exactly_one_wins_and_its_tokens_then_end() {
    let world = World::with_companies().await;
    let (app, boss) = (App::register(&world).await, world.identity(BOSS).await);
    for _ in 0..5 {
        let code = app.code(&world, &boss).await;
        let results = join_all((0..8).map(|_| app.redeem(&world.portal, &code))).await;
        let refused = results.iter().filter(|it| **it == Err(ErrorCode::InvalidGrant)).count();
        let won: Vec<_> = results.iter().flatten().collect();
        assert_eq!((won.len(), refused), (1, 7));
        world.until(async || world.count(oidc_grant::Entity).await == 0).await;
        assert_eq!(app.refresh(&world.portal, won[0]).await, Err(ErrorCode::InvalidGrant));
    }
}

#[tokio::test]
async fn a_code_stays_spent_through_a_restart_and_housekeeping() {
    let world = World::with_companies().await;
    let app = App::register(&world).await;
    let code = app.code(&world, &world.identity(BOSS).await).await;
    app.redeem(&world.portal, &code).await.unwrap();
    let world = Box::pin(world.restarted(|_| {})).await;
    housekeeping::run(&world.portal).await.unwrap();
    assert_eq!(app.redeem(&world.portal, &code).await, Err(ErrorCode::InvalidGrant));

    world.clock.advance(10 * MINUTE);
    housekeeping::run(&world.portal).await.unwrap();
    assert_eq!(world.count(spent_token::Entity).await, 0);
}

#[tokio::test]
async fn tokens_are_issued_while_one_write_holds_the_lock_and_many_wait_for_it() {
    let world = World::with_companies().await;
    let app = App::register(&world).await;
    let code = app.code(&world, &world.identity(BOSS).await).await;
    let importer = world.portal.clone();
    let lock = importer.write(&Operator, Permission::ManageUsers, Scope::Portal).await.unwrap();
    // More than PostgreSQL's pool has connections.
    let waiting = (0..40).map(|_| world.portal.clone()).map(async |portal| {
        portal.write(&Operator, Permission::ManageUsers, Scope::Portal).await?.commit().await
    });
    let exchanges = async {
        let tokens = app.redeem(&world.portal, &code).await.unwrap();
        app.refresh(&world.portal, &tokens).await.unwrap();
        assert_eq!(app.redeem(&world.portal, &code).await, Err(ErrorCode::InvalidGrant));
        lock.commit().await.unwrap();
    };
    let (written, ()) = tokio::join!(join_all(waiting), exchanges);
    assert!(written.iter().all(Result::is_ok), "{written:?}");
    world.until(async || world.count(oidc_grant::Entity).await == 0).await;
}

#[tokio::test]
async fn a_connected_application_is_listed_once_and_ends_with_its_login() {
    let world = World::with_companies().await;
    let app = App::register(&world).await;
    let (first, second) = (world.identity(BOSS).await, world.identity(BOSS).await);
    let ended = app.redeem(&world.portal, &app.code(&world, &first).await).await.unwrap();
    world.clock.advance(MINUTE);
    let kept = app.redeem(&world.portal, &app.code(&world, &second).await).await.unwrap();
    let connected = grants::connected(&world.portal, &first).await.unwrap();
    assert_eq!(
        connected.iter().map(|it| it.last_sign_in).collect::<Vec<_>>(),
        [world.portal.now()]
    );

    login::sign_out(&world.portal, first).await.unwrap();
    assert_eq!(app.refresh(&world.portal, &ended).await, Err(ErrorCode::InvalidGrant));
    app.refresh(&world.portal, &kept).await.unwrap();
}
