//! An upload, from its mapping to its end.

use std::time::Duration;

use accounts::access::Admin;
use domain::Problem;
use entity::{ImportId, company};
use import::{
    Options, Report, StopReason,
    upload::{self, Confirmation, Revision, Stage},
};
use platform::Rule;
use testkit::World;

use super::{asked, batches::book, stored};
use crate::{problem, rule};

struct Scene {
    world: World,
    admin: Admin,
}

impl Scene {
    async fn set() -> Self {
        let world = World::new().await;
        Self { admin: world.staff("owner@portal.example", "manager").await, world }
    }

    async fn upload(&self, file: &str) -> ImportId {
        upload::store(
            &self.world.portal,
            &self.admin,
            "book.csv",
            file.into(),
            &Options::for_companies(),
        )
        .await
        .unwrap()
    }

    async fn stage(&self, id: ImportId) -> Stage {
        upload::find(&self.world.portal, &self.admin, id).await.unwrap().stage
    }

    async fn report(&self, id: ImportId) -> Report {
        match self.stage(id).await {
            Stage::Preview(report) | Stage::Ended(report) => report,
            Stage::Running(progress) => panic!("{progress:?}"),
        }
    }

    async fn revise(&self, id: ImportId, revision: Revision) -> platform::Result<Report> {
        upload::revise(&self.world.portal, &self.admin, id, revision).await
    }

    async fn confirm(&self, id: ImportId) -> platform::Result<()> {
        upload::confirm(&self.world.portal, &self.admin, id, &Confirmation::default()).await
    }

    /// Starts a large import, and returns once some of it is written.
    async fn midway(&self) -> ImportId {
        let id = self.upload(&book(1500, 1)).await;
        self.confirm(id).await.unwrap();
        self.world.until(async || self.world.count(company::Entity).await > 0).await;
        id
    }
}

fn pairs<const N: usize>(pairs: [(&str, &str); N]) -> std::collections::BTreeMap<String, String> {
    pairs.map(|(key, value)| (key.to_owned(), value.to_owned())).into()
}

#[tokio::test]
async fn a_mapping_and_its_words_are_remembered_for_the_next_file() {
    let scene = Box::pin(Scene::set()).await;
    let id = scene.upload("Who,Deal,Notes,Began\nAlder,usual,secret,03/04/2020").await;
    let report = scene.report(id).await;
    assert!(report.needs_mapping && report.headings[1].examples == ["usual"], "{report:?}");
    assert_eq!(rule(&scene.confirm(id).await), Rule::Outdated);

    let twice =
        scene.revise(id, Revision::Columns(pairs([("who", "company"), ("deal", "company")]))).await;
    assert_eq!(problem(&twice, "column.who"), Problem::ColumnTaken);
    let columns = pairs([
        ("who", "company"),
        ("deal", "payment_terms"),
        ("notes", ""),
        ("began", "customer_since"),
    ]);
    assert_eq!(
        asked(&scene.revise(id, Revision::Columns(columns)).await.unwrap()),
        ["payment_terms:usual", "dates"]
    );
    scene
        .revise(
            id,
            Revision::Answers(pairs([("payment_terms:usual", "net-30"), ("dates", "day-first")])),
        )
        .await
        .unwrap();
    scene.confirm(id).await.unwrap();
    scene.world.settle().await;
    assert_eq!(
        stored(&scene.world, "company payment_terms note customer_since").await,
        ["Alder|net-30||2020-04-03"]
    );

    // The order of day and month may differ in another file.
    let next = scene
        .report(scene.upload("began;DEAL;Notes;WHO\n03/04/2020;Usual;secret;Birch").await)
        .await;
    assert_eq!(
        next.headings.iter().map(|it| it.column.as_str()).collect::<Vec<_>>(),
        ["customer_since", "payment_terms", "", "company"]
    );
    assert_eq!(asked(&next), ["dates"]);
}

#[tokio::test]
async fn a_preview_that_was_changed_in_another_tab_cannot_be_confirmed() {
    let scene = Box::pin(Scene::set()).await;
    let id = scene.upload("company\nAlder").await;
    let seen = Confirmation {
        version: Some(upload::version(&Options::for_companies()).to_string()),
        ..Confirmation::default()
    };
    let confirm = async || upload::confirm(&scene.world.portal, &scene.admin, id, &seen).await;
    scene.revise(id, Revision::Update(true)).await.unwrap();
    assert_eq!(rule(&confirm().await), Rule::Outdated);
    scene.revise(id, Revision::Update(false)).await.unwrap();
    confirm().await.unwrap();
    assert_eq!(rule(&scene.revise(id, Revision::Update(true)).await), Rule::Outdated);
}

#[tokio::test]
async fn a_cancelled_import_says_how_far_it_got_and_can_be_finished() {
    let scene = Box::pin(Scene::set()).await;
    let id = scene.midway().await;
    upload::cancel(&scene.world.portal, &scene.admin, id).await.unwrap();
    scene.world.settle().await;
    let (report, done) = (scene.report(id).await, scene.world.count(company::Entity).await);
    let stopped = report.stopped.unwrap();
    assert_eq!(
        (stopped.reason, stopped.done as u64, stopped.total),
        (StopReason::Cancelled, done, 1500)
    );
    assert!(done < 1500 && report.counts.new_companies as u64 == done);

    assert_eq!(
        scene.revise(id, Revision::Resume).await.unwrap().counts.new_companies as u64,
        1500 - done
    );
    scene.confirm(id).await.unwrap();
    scene.world.settle().await;
    assert!(scene.report(id).await.is_clean());
    assert_eq!(scene.world.count(company::Entity).await, 1500);
}

#[tokio::test]
async fn an_import_goes_on_by_itself_after_a_crash() {
    let scene = Box::pin(Scene::set()).await;
    let id = scene.midway().await;
    scene.world.kill_workers().await;
    let Stage::Running(progress) = scene.stage(id).await else { panic!("it has ended") };
    assert!(progress.done > 0 && progress.done < 1500);

    scene.world.clock.advance(Duration::from_mins(1));
    scene.world.start_workers();
    scene.world.settle().await;
    let report = scene.report(id).await;
    assert!(report.is_clean(), "{report:?}");
    assert_eq!(
        (report.counts.new_companies, scene.world.count(company::Entity).await),
        (1500, 1500)
    );
}
