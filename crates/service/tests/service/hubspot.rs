//! What merging records in HubSpot does to a buyer's company.

use accounts::companies;
use serde_json::{Value, json};
use service::integrations::Integrations;
use testkit::{Receiver, World, without_send_limits};

const GUEST: &str = "jane.doe@example.com";

struct Scene {
    world: World,
    hubspot: Receiver,
}

impl Scene {
    /// The buyer has signed in once, as contact 1 of company 7.
    async fn set(mut settings: Value) -> Self {
        let hubspot = Receiver::start().await;
        (settings["driver"], settings["token"]) = ("hubspot".into(), "token".into());
        settings["url"] = hubspot.url.clone().into();
        let world = Box::pin(World::with(|config| {
            without_send_limits(config);
            config.sources = serde_json::from_value(json!({ "crm": settings })).unwrap();
        }))
        .await;
        Box::pin(world.populate()).await;
        let scene = Self { world, hubspot };
        scene.contact("1", "", "7");
        scene.hubspot.answer_at("/companies/", 403, &Value::Null);
        assert_eq!(scene.log_in().await, ["acme"]);
        scene
    }

    fn contact(&self, id: &str, merged: &str, company: &str) {
        let properties =
            json!({"email": GUEST, "hs_merged_object_ids": merged, "associatedcompanyid": company});
        self.hubspot.answer(200, &batch(id, &properties));
    }

    /// Gives the slugs of their companies.
    async fn log_in(&self) -> Vec<String> {
        let identity = self.world.identity(GUEST).await;
        let companies = companies::of_user(&self.world.portal, &identity).await.unwrap();
        companies.into_iter().map(|(company, _)| company.slug).collect()
    }

    async fn is_flagged(&self) -> bool {
        let admin = self.world.portal_admin().await;
        let health =
            Integrations::load(&self.world.portal, &admin).await.unwrap().sources.remove(0);
        assert_eq!(health.needs_attention(), !health.unmapped.is_empty());
        health.needs_attention()
    }
}

fn batch(id: &str, properties: &Value) -> Value {
    json!({"status": "COMPLETE", "results": [{"id": id, "archived": false, "properties": properties}]})
}

#[tokio::test]
async fn a_merged_contact_is_mapped_by_a_former_id() {
    let scene = Box::pin(Scene::set(json!({"people": {"1": "acme"}}))).await;
    scene.contact("3", "2;1", "7");
    assert_eq!(scene.log_in().await, ["acme"]);
    assert!(!scene.is_flagged().await);
}

#[tokio::test]
async fn a_merged_company_is_mapped_by_former_ids_that_agree() {
    let scene = Box::pin(Scene::set(json!({"companies": {"7": "acme", "8": "rival"}}))).await;
    scene.contact("1", "", "9");
    for (merged, slug, is_flagged) in
        [("6;7", "acme", false), ("8;7", "acme", true), ("8", "rival", false)]
    {
        let company = batch("9", &json!({ "hs_merged_object_ids": merged }));
        scene.hubspot.answer_at("/companies/", 200, &company);
        assert_eq!(scene.log_in().await, [slug], "{merged}");
        assert_eq!(scene.is_flagged().await, is_flagged, "{merged}");
    }
}

#[tokio::test]
async fn a_mapping_that_vanishes_keeps_the_membership_and_is_flagged_until_it_is_mended() {
    for everyone_else in [None, Some("rival")] {
        let scene =
            Box::pin(Scene::set(json!({"companies": {"7": "acme"}, "company": everyone_else})))
                .await;
        scene.contact("1", "", "9");
        for _ in 0..2 {
            assert_eq!(scene.log_in().await, ["acme"]);
            assert!(scene.is_flagged().await);
        }
        let world = Box::pin(scene.world.restarted(|config| {
            config.sources.get_mut("crm").unwrap().companies.insert("9".into(), "acme".into());
        }))
        .await;
        assert!(!Scene { world, ..scene }.is_flagged().await);
    }
}

#[tokio::test]
async fn the_flag_goes_with_an_erased_user() {
    let scene = Box::pin(Scene::set(json!({"companies": {"7": "acme"}}))).await;
    scene.contact("1", "", "9");
    scene.log_in().await;
    assert!(scene.is_flagged().await);
    let (world, admin) = (&scene.world, scene.world.portal_admin().await);
    let (guest, erase) = (world.user(GUEST).await.id, accounts::admin::manage::Action::Erase);
    accounts::admin::manage::apply(&world.portal, &admin, guest, erase).await.unwrap();
    assert!(!scene.is_flagged().await);
}
