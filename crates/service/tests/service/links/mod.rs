mod step_up;

use accounts::{
    access::{CompanyKey, Identity, Member},
    admin::manage,
    companies::invitations,
    login::{
        self,
        link::{self, Dead, Delivery, Redeemed},
    },
    profile::security,
};
use domain::{Fields, Panel, Problem};
use entity::{
    event::{Kind, Outcome},
    sign_in_link::{self, State},
    user,
};
use platform::{
    Caller, CodeError, Error, Limit, Operator, Result, Rule, config::Count, housekeeping,
};
use testkit::{BOSS, MINUTE, NORTH_BUYER, PORTAL_ADMIN, World, caller, fields, other_than};

use crate::{login::verify, problem, rule};

async fn try_issue(world: &World, options: Fields) -> Result<String> {
    let issued = link::issue(&world.portal, &Operator, Delivery::Shown, &options.parse()).await?;
    Ok(issued.url.unwrap().split_once("/login/magic?token=").unwrap().1.to_owned())
}

pub async fn issue<const N: usize>(
    world: &World,
    email: &str,
    options: [(&str, &str); N],
) -> String {
    try_issue(world, fields(options).with("email", email)).await.unwrap()
}

/// Keeps its cookie, as a real one would.
struct Browser(Caller, Option<Identity>);

impl Browser {
    fn new() -> Self {
        Self(caller(), None)
    }

    async fn post(&mut self, world: &World, form: Fields) -> Result<Redeemed> {
        let redeemed = link::redeem(&world.portal, &self.0, None, &form.parse()).await?;
        if let Redeemed::SignedIn { signed_in, .. } = &redeemed {
            self.0.browser_token = Some(signed_in.token.clone());
            self.1 = Some(Identity::of_login(&world.portal, caller(), signed_in.login_id).await?);
        }
        Ok(redeemed)
    }

    async fn follow(&mut self, world: &World, token: &str) -> Result<String, Dead> {
        match self.post(world, fields([("token", token)])).await.unwrap() {
            Redeemed::SignedIn { destination, .. } => Ok(destination),
            Redeemed::Dead(dead, _) => Err(dead),
            Redeemed::NeedsCode { .. } => Ok("a code".to_owned()),
        }
    }
}

pub async fn follow(world: &World, token: &str) -> Result<String, Dead> {
    Browser::new().follow(world, token).await
}

async fn login_mail(world: &World, next: &str) -> testkit::Mail {
    login::request_code(
        &world.portal,
        &caller(),
        Some(Panel::Company),
        &fields([("email", BOSS), ("next", next)]).parse(),
    )
    .await
    .unwrap();
    world.mail().await
}

#[tokio::test]
async fn the_login_mails_link_and_code_end_each_other() {
    let world = World::with_companies().await;
    let mail = login_mail(&world, "/app/acme/team").await;
    assert_eq!(follow(&world, &mail.token()).await.unwrap(), "/app/acme/team");
    assert!(matches!(verify(&world, BOSS, &mail.code()).await, Err(Error::Code(CodeError::Spent))));
    assert_eq!(follow(&world, &mail.token()).await, Err(Dead::Used));

    let (mail, issued) = (login_mail(&world, "").await, issue(&world, BOSS, []).await);
    verify(&world, BOSS, &mail.code()).await.unwrap();
    assert_eq!(follow(&world, &mail.token()).await, Err(Dead::Used));
    assert_eq!(follow(&world, &issued).await.unwrap(), "/app");
}

#[tokio::test]
async fn a_stranger_can_neither_lock_nor_replace_a_delivered_link() {
    let world = World::with_companies().await;
    let (own, strangers) = (login_mail(&world, "").await, login_mail(&world, "").await);
    for _ in 0..5 {
        verify(&world, BOSS, other_than(&strangers.code())).await.unwrap_err();
    }
    assert!(matches!(
        verify(&world, BOSS, &strangers.code()).await,
        Err(Error::Limited { limit: Limit::Guesses, .. })
    ));
    follow(&world, &own.token()).await.unwrap();
    follow(&world, &login_mail(&world, "").await.token()).await.unwrap();
}

#[tokio::test]
async fn a_link_never_leaves_the_site() {
    let world = World::with_companies().await;
    for target in [
        "//evil.example",
        "/\\evil.example",
        "https://evil.example",
        "http://localhost:3000.evil.example/",
        "http://localhost:3000//evil.example",
    ] {
        assert_eq!(
            follow(&world, &login_mail(&world, target).await.token()).await.unwrap(),
            "/app"
        );
        let refused = try_issue(&world, fields([("email", BOSS), ("redirect", target)])).await;
        assert_eq!(problem(&refused, "redirect"), Problem::NotOwnPath);
    }
    let astray = try_issue(&world, fields([("email", BOSS), ("redirect", "/admin/users")])).await;
    assert_eq!(problem(&astray, "redirect"), Problem::OtherPanel);
    let pasted = issue(&world, BOSS, [("redirect", "http://localhost:3000/app/profile")]).await;
    assert_eq!(follow(&world, &pasted).await.unwrap(), "/app/profile");
}

#[tokio::test]
async fn the_context_lands_and_grants_nothing() {
    let world = World::with_companies().await;
    let page = "/app/acme/activity";
    for (email, company, role, redirect, expected) in [
        (BOSS, "acme", "company_admin", page, page),
        (BOSS, "Acme", "", "", "/app/acme"),
        (BOSS, "", "company_admin", "", "/app/acme"),
        (BOSS, "", "buyer", "/app/profile", "/app/profile"),
        (NORTH_BUYER, "acme", "company_admin", page, "/app/acme"),
        (NORTH_BUYER, "rival", "company_admin", "/app/rival", "/app"),
        (PORTAL_ADMIN, "rival", "", "", "/admin/companies/rival"),
    ] {
        let token =
            issue(&world, email, [("company", company), ("role", role), ("redirect", redirect)])
                .await;
        assert_eq!(follow(&world, &token).await.unwrap(), expected, "{email} {company} {role}");
    }
    assert!(!world.in_acme(NORTH_BUYER).await.manages_people());
    let foreign =
        Member::check(&world.portal, world.identity(NORTH_BUYER).await, CompanyKey::Slug("rival"))
            .await;
    assert!(matches!(foreign, Err(Error::NotFound)));
}

#[tokio::test]
async fn an_invited_address_gets_its_account_and_its_invitation_but_no_membership() {
    let world = World::with_companies().await;
    let guest = "guest@example.com";
    assert_eq!(
        problem(&try_issue(&world, fields([("email", guest)])).await, "email"),
        Problem::CannotSignIn
    );
    let offer = world.assignment("buyer", &["North"]).await.with("email", guest);
    invitations::invite(&world.portal, &world.in_acme(BOSS).await, &offer.parse()).await.unwrap();
    let (invitation, memberships) =
        (world.mail().await, world.count(entity::membership::Entity).await);

    let landing = follow(&world, &issue(&world, guest, [("company", "acme")]).await).await.unwrap();
    assert_eq!(format!("http://localhost:3000{landing}"), invitation.link());
    assert!(world.user(guest).await.is_able());
    assert_eq!(world.count(entity::membership::Entity).await, memberships);
}

#[tokio::test]
async fn a_link_keeps_to_its_lifetime_its_secret_and_its_account() {
    let world = World::with_companies().await;
    let id = world.user(BOSS).await.id.to_string();
    let (short, long) = (
        issue(&world, BOSS, [("uses", "2")]).await,
        issue(&world, &id, [("ttl", "60"), ("uses", "9")]).await,
    );
    let (own_id, others_secret) =
        (short.split_once('.').unwrap().0, long.split_once('.').unwrap().1);
    for token in ["", "x.y", own_id, &format!("{own_id}.{others_secret}")] {
        assert_eq!(follow(&world, token).await, Err(Dead::Unknown));
    }
    world.clock.advance(14 * MINUTE);
    follow(&world, &short).await.unwrap();
    world.clock.advance(MINUTE);
    assert_eq!(follow(&world, &short).await, Err(Dead::Expired));
    follow(&world, &long).await.unwrap();
    world.set_now(BOSS, user::Column::DisabledAt).await;
    assert_eq!(follow(&world, &long).await, Err(Dead::Revoked));
}

#[tokio::test]
async fn a_bound_link_works_only_where_it_is_bound_and_is_not_spent_elsewhere() {
    let world = World::with_companies().await;
    let (mut own, by_ip) = (Browser::new(), issue(&world, BOSS, [("ip", "203.0.113.7")]).await);
    let known = issue(&world, BOSS, [("device", "known")]).await;
    assert_eq!(own.follow(&world, &by_ip).await, Err(Dead::Elsewhere));
    assert_eq!(own.follow(&world, &known).await, Err(Dead::Elsewhere));
    own.0.ip = Some("::ffff:203.0.113.7".parse().unwrap());
    own.follow(&world, &by_ip).await.unwrap();
    own.follow(&world, &known).await.unwrap();

    let (mut other, first) =
        (Browser::new(), issue(&world, BOSS, [("device", "first"), ("uses", "3")]).await);
    other.follow(&world, &first).await.unwrap();
    assert_eq!(own.follow(&world, &first).await, Err(Dead::Elsewhere));
    other.follow(&world, &first).await.unwrap();
}

#[tokio::test]
async fn each_turn_of_a_links_life_is_an_event_and_can_be_filtered_for() {
    let world = World::with_companies().await;
    let (portal, admin) = (&world.portal, world.portal_admin().await);
    let send = async |persona: &str| {
        let form = fields([("email", BOSS), ("persona", persona), ("metadata", "{\"order\": 7}")]);
        let issued = link::issue(portal, &admin, Delivery::Sent, &form.parse()).await.unwrap();
        assert_eq!(issued.url, None);
        (issued.link.id, world.mail().await.token())
    };
    let (used, revoked, _) = (send("Used").await, send("Revoked").await, send("Expired").await);
    follow(&world, &used.1).await.unwrap();
    link::admin::revoke(portal, &admin, revoked.0).await.unwrap();
    assert_eq!(follow(&world, &revoked.1).await, Err(Dead::Revoked));
    assert_eq!(rule(&link::admin::revoke(portal, &Operator, used.0).await), Rule::LinkEnded);
    world.clock.advance(15 * MINUTE);
    send("Live").await;

    for state in ["Live", "Used", "Expired", "Revoked"] {
        let filters = fields([("status", &state.to_lowercase()), ("q", "order")]);
        let rows = link::admin::list(portal, &admin, &filters.parse())
            .unwrap()
            .page(portal, 1)
            .await
            .unwrap()
            .rows;
        assert_eq!(
            rows.iter().map(|row| row.link.persona.as_ref().unwrap().as_str()).collect::<Vec<_>>(),
            [state]
        );
    }
    housekeeping::run(portal).await.unwrap();
    // Three of these four, and the one in the admin's own login mail.
    assert_eq!(link::admin::purge(portal).await.unwrap(), 4);
    let events = world.events().await;
    let count = |kind| {
        events.iter().filter(|it| it.kind == kind && it.outcome == Outcome::Succeeded).count()
    };
    assert_eq!(
        [Kind::LinkCreated, Kind::LinkSent, Kind::LinkUsed, Kind::LinkExpired, Kind::LinkRevoked]
            .map(count),
        [4, 4, 1, 1, 1]
    );
    let left = <sign_in_link::Entity as sea_orm::EntityTrait>::find().all(&world.db).await.unwrap();
    assert_eq!(left.iter().map(|link| link.state).collect::<Vec<_>>(), [State::Live]);
    let shown =
        link::issue(portal, &admin, Delivery::Shown, &fields([("email", BOSS)]).parse()).await;
    assert!(matches!(shown, Err(Error::Forbidden)));
}

#[tokio::test]
async fn links_are_limited_per_address_and_per_ip() {
    let world = World::with_companies().await;
    for _ in 0..5 {
        issue(&world, BOSS, []).await;
    }
    assert!(matches!(
        try_issue(&world, fields([("email", BOSS)])).await,
        Err(Error::Limited { limit: Limit::Links, .. })
    ));
    let token = login_mail(&world, "").await.token();
    for _ in 0..20 {
        follow(&world, "guess").await.unwrap_err();
    }
    assert!(matches!(
        Browser::new().post(&world, fields([("token", &token)])).await,
        Err(Error::Limited { .. })
    ));
    world.clock.advance(MINUTE);
    follow(&world, &token).await.unwrap();
}

#[tokio::test]
async fn signing_a_user_out_everywhere_ends_their_links() {
    let world = World::with_companies().await;
    let tokens = [issue(&world, BOSS, []).await, login_mail(&world, "").await.token()];
    let (admin, id) = (world.portal_admin().await, world.user(BOSS).await.id);
    manage::apply(&world.portal, &admin, id, manage::Action::SignOut).await.unwrap();
    for token in tokens {
        assert_eq!(follow(&world, &token).await, Err(Dead::Revoked));
    }
}

#[tokio::test]
async fn each_method_can_be_off_for_one_panel() {
    let world = World::with_companies().await;
    world.give_password(PORTAL_ADMIN).await;
    let (code, earlier) = (world.code(BOSS).await, issue(&world, PORTAL_ADMIN, []).await);
    let world = world
        .restarted(|config| {
            config.methods.company.code = false;
            (config.methods.admin.link, config.methods.admin.password) = (false, false);
        })
        .await;
    verify(&world, BOSS, &code).await.unwrap_err();
    let mail = login_mail(&world, "").await;
    assert!(!mail.text.contains("code"), "{mail:?}");
    follow(&world, &mail.token()).await.unwrap();

    assert_eq!(follow(&world, &earlier).await, Err(Dead::Revoked));
    assert_eq!(rule(&try_issue(&world, fields([("email", PORTAL_ADMIN)])).await), Rule::LinksOff);
    world.try_password(PORTAL_ADMIN, testkit::PASSWORD).await.unwrap_err();
    login::request_code(&world.portal, &caller(), None, &fields([("email", PORTAL_ADMIN)]).parse())
        .await
        .unwrap();
    let mail = world.mail().await;
    assert!(!mail.text.contains("token="), "{mail:?}");
    verify(&world, PORTAL_ADMIN, &mail.code()).await.unwrap();
}

#[tokio::test]
async fn the_mail_that_uses_up_the_hours_sends_has_a_link_that_lasts_the_hour() {
    let world = World::with(|config| config.limits.sends_per_address_per_hour = Count::of(2)).await;
    world.populate().await;
    let (first, last) = (login_mail(&world, "").await, login_mail(&world, "").await);
    world.clock.advance(59 * MINUTE);
    assert_eq!(follow(&world, &first.token()).await, Err(Dead::Expired));
    follow(&world, &last.token()).await.unwrap();
}

#[tokio::test]
async fn whoever_asks_for_a_login_mail_does_not_decide_on_being_remembered() {
    let world = World::with_companies().await;
    for wish in [false, true] {
        let asked = fields([("email", BOSS), ("remember", "true")]);
        login::request_code(&world.portal, &caller(), Some(Panel::Company), &asked.parse())
            .await
            .unwrap();
        let form =
            fields([("token", &world.mail().await.token()), ("remember", &wish.to_string())]);
        assert!(
            matches!(Browser::new().post(&world, form).await, Ok(Redeemed::SignedIn { remember, .. }) if remember == wish)
        );
    }
}

#[tokio::test]
async fn known_browsers_are_few_and_end_with_signing_out_everywhere_else() {
    let world =
        World::with(|config| config.limits.link_redemptions_per_ip_per_minute = Count::of(99))
            .await;
    world.populate().await;
    let (mut own, token) = (Browser::new(), issue(&world, BOSS, [("uses", "99")]).await);
    for _ in 0..25 {
        follow(&world, &token).await.unwrap();
    }
    own.follow(&world, &token).await.unwrap();
    assert_eq!(world.count(entity::known_browser::Entity).await, 20);
    let identity =
        Identity::of_login(&world.portal, own.0.clone(), own.1.as_ref().unwrap().login_id())
            .await
            .unwrap();
    security::end_others(&world.portal, &identity).await.unwrap();
    assert_eq!(world.count(entity::known_browser::Entity).await, 1);
    own.follow(&world, &issue(&world, BOSS, [("device", "known")]).await).await.unwrap();
}
