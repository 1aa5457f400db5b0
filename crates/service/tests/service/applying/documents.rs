//! These keep their files in the bucket that `TEST_S3_URL` names, or else in a folder.

use accounts::{
    admin::manage::{self, Action},
    application_form,
};
use applications::{
    documents::{self, Reader, Upload},
    merge,
};
use domain::{MAX_DOCUMENT_BYTES, Problem};
use entity::{DocumentId, FileId, RegistrationId, document, file};
use futures_util::{TryStreamExt, future::try_join_all, stream};
use platform::{Error, config::Count, housekeeping, maintenance};
use sea_orm::EntityTrait;
use serde_json::json;
use testkit::{BOSS, HOUR, PDF, Scratch, World, caller, fields};

use super::{APPLICANT, approve, newco, reviewing};
use crate::problem;

async fn asking_for_a_file() -> World {
    let world = reviewing(|_| {}).await;
    world
        .design_form(
            json!({ "questions": [{ "key": "licence", "label": "Licence", "type": "file" }] }),
        )
        .await;
    world
}

async fn apply_with(world: &World, content: &[u8]) -> (RegistrationId, DocumentId, FileId) {
    let file = world.upload("licence.pdf", content).await.unwrap();
    let (id, _) = world.apply_and_confirm(&newco().with("answers.licence", file)).await;
    let document = document::Entity::find().one(&world.db).await.unwrap().unwrap();
    (id, document.id, document.file_id.unwrap())
}

async fn fetch(world: &World, reader: Reader<'_>, id: DocumentId) -> platform::Result<Vec<u8>> {
    let content = documents::download(&world.portal, reader, id).await?.content;
    Ok(content.try_collect::<Vec<_>>().await?.concat())
}

async fn is_stored(world: &World, id: FileId) -> bool {
    world.portal.files().read(id).await.unwrap().is_some()
}

fn largest() -> Vec<u8> {
    PDF.iter().copied().cycle().take(MAX_DOCUMENT_BYTES as usize).collect()
}

#[tokio::test]
async fn the_largest_file_comes_back_whole_and_one_byte_more_leaves_nothing() {
    let (world, mut content) = (Box::pin(asking_for_a_file()).await, largest());
    let (_, id, kept) = apply_with(&world, &content).await;
    assert!(
        fetch(&world, Reader::Staff(&world.portal_admin().await), id).await.unwrap() == content
    );

    content.push(0);
    assert_eq!(
        problem(&world.upload("big.pdf", &content).await, "file"),
        Problem::DocumentTooLarge
    );
    for file in file::Entity::find().all(&world.db).await.unwrap() {
        assert_eq!(is_stored(&world, file.id).await, file.id == kept);
    }
}

#[tokio::test]
async fn other_content_and_forged_references_are_refused() {
    let world = Box::pin(asking_for_a_file()).await;
    for content in [&b""[..], b"<svg onload='x'/>", b"MZ\x90"] {
        assert_eq!(problem(&world.upload("a.pdf", content).await, "file"), Problem::NotDocument);
    }
    let renamed = world.upload("a.pdf", PDF).await.unwrap().replace("a.pdf", "a.html");
    let refused = applications::submit(
        &world.portal,
        &caller(),
        &newco().with("answers.licence", renamed).parse(),
    )
    .await;
    assert_eq!(problem(&refused, "answers.licence"), Problem::UploadGone);
}

#[tokio::test]
async fn repeats_of_one_post_that_arrive_together_share_a_file() {
    let (world, caller) = (Box::pin(asking_for_a_file()).await, caller());
    let repeats = (0..8).map(|_| {
        let upload = Upload { caller: &caller, user: None, name: "a.pdf", post_id: Some("post") };
        documents::upload(&world.portal, upload, stream::iter([Ok(PDF.into())]))
    });
    let references = try_join_all(repeats).await.unwrap();
    assert!(references.iter().all(|it| *it == references[0]), "{references:?}");
}

#[tokio::test]
async fn uploads_are_limited_per_address_and_per_applicant() {
    let world = Box::pin(asking_for_a_file()).await;
    let world = world
        .restarted(|config| {
            config.limits.uploads_per_ip_per_hour = Count::of(2);
            config.limits.uploads_per_user_per_day = Count::of(1);
        })
        .await;
    let (first, second) =
        (world.upload("a.pdf", PDF).await.unwrap(), world.upload("b.pdf", PDF).await.unwrap());
    assert!(matches!(world.upload("c.pdf", PDF).await, Err(Error::Limited { .. })));
    world.apply(&newco().with("answers.licence", first)).await;
    let again = newco().with("company_name", "Other").with("answers.licence", second);
    assert!(matches!(
        applications::submit(&world.portal, &caller(), &again.parse()).await,
        Err(Error::Limited { .. })
    ));
}

#[tokio::test]
async fn only_staff_and_the_companys_admins_fetch_a_document() {
    let world = Box::pin(asking_for_a_file()).await;
    let (registration, id, _) = apply_with(&world, PDF).await;
    let may = async |email: &str| {
        fetch(&world, Reader::Customer(&world.identity(email).await), id).await.is_ok()
    };
    assert_eq!([may(APPLICANT).await, may(BOSS).await], [true, false]);
    approve(&world, registration, json!({})).await.unwrap();
    world.members("a@newco.example,Newco,company_admin,Head office\nb@newco.example,Newco,location_admin,Head office").await;
    assert_eq!(
        [may("a@newco.example").await, may("b@newco.example").await, may(BOSS).await],
        [true, false, false]
    );
    let rep = world.staff("rep@portal.example", "rep").await;
    assert!(matches!(fetch(&world, Reader::Staff(&rep), id).await, Err(Error::NotFound)));
}

#[tokio::test]
async fn housekeeping_deletes_files_that_nothing_refers_to() {
    let world = Box::pin(asking_for_a_file()).await;
    let (_, _, kept) = apply_with(&world, PDF).await;
    let (unclaimed, abandoned) =
        (world.upload("a.pdf", PDF).await.unwrap(), world.upload("b.pdf", PDF).await.unwrap());
    let application = newco().with("email", "gone@example.com");
    world.apply(&application.clone().with("answers.licence", &abandoned)).await;
    let [unclaimed_id, abandoned] =
        [&unclaimed, &abandoned].map(|it| it.split('.').next().unwrap().parse().unwrap());
    for (hours, expected) in
        [(23, [true; 3]), (2, [true, false, true]), (2400, [true, false, false])]
    {
        world.clock.advance(hours * HOUR);
        housekeeping::run(&world.portal).await.unwrap();
        assert_eq!(
            [
                is_stored(&world, kept).await,
                is_stored(&world, unclaimed_id).await,
                is_stored(&world, abandoned).await
            ],
            expected
        );
    }
    let late = applications::submit(
        &world.portal,
        &caller(),
        &application.with("answers.licence", unclaimed).parse(),
    )
    .await;
    assert_eq!(problem(&late, "answers.licence"), Problem::UploadGone);
}

#[tokio::test]
async fn erasure_deletes_a_file_and_a_backup_brings_it_back() {
    let (world, content) = (Box::pin(asking_for_a_file()).await, largest());
    let (_, id, file) = apply_with(&world, &content).await;
    let (backup, admin, user) =
        (world.snapshot().await, world.portal_admin().await, world.user(APPLICANT).await.id);
    for action in [Action::Delete, Action::Erase] {
        manage::apply(&world.portal, &admin, user, action).await.unwrap();
    }
    world.mails().await;
    assert!(!is_stored(&world, file).await);
    assert_eq!((world.count(document::Entity).await, world.count(file::Entity).await), (0, 0));

    let target = Scratch::new().await;
    let (files, aside) = (world.files_of(&target), target.folder().join("aside.db"));
    Box::pin(maintenance::restore(
        &target.url,
        &world.key,
        &files,
        &backup.folder().join("test.db"),
        &aside,
    ))
    .await
    .unwrap();
    let world = world.moved(target).await;
    assert!(
        fetch(&world, Reader::Staff(&world.portal_admin().await), id).await.unwrap() == content
    );
}

#[tokio::test]
async fn erasing_a_colleague_keeps_the_founders_file_answer() {
    let world = Box::pin(asking_for_a_file()).await;
    let (registration, ..) = apply_with(&world, PDF).await;
    let company = approve(&world, registration, json!({})).await.unwrap();
    let colleague = newco().with("company_name", "Newco West").with("email", "b@newco.example");
    let ((id, _), admin) = (world.apply_and_confirm(&colleague).await, world.portal_admin().await);
    let into = fields([("company", "Newco"), ("role", "company_admin")]).parse();
    Box::pin(merge::approve_into(&world.portal, &admin, id, &into)).await.unwrap();
    world.members("c@newco.example,Newco,company_admin,Head office").await;

    for (email, answers) in [("b@newco.example", 1), (APPLICANT, 0)] {
        let user = world.user(email).await.id;
        for action in [Action::Delete, Action::Erase] {
            manage::apply(&world.portal, &admin, user, action).await.unwrap();
        }
        let kept = application_form::answers_of(&world.db, company.id).await.unwrap();
        assert_eq!(kept.0.len(), answers, "{email}");
    }
}
