//! Files in a browser's forms.

use domain::{Fields, MAX_DOCUMENT_BYTES};
use entity::{document, file, registration};
use platform::config::Count;
use sea_orm::EntityTrait;
use serde_json::json;
use testkit::{BOSS, PDF, PORTAL_ADMIN, application};

use crate::client::{Answer, Browser, File, Server};

const FIELD: &str = "upload:answers.licence";

async fn asking_for_a_file() -> Server {
    let server = Server::with_companies().await;
    let question =
        json!({ "key": "licence", "label": "Licence", "type": "file", "required": true });
    server.design_form(json!({ "questions": [question] })).await;
    server
}

/// A whole application, with the hidden fields of the page.
fn filled(page: &Answer) -> Fields {
    let hidden = page.form_to("/uploads/register");
    hidden
        .iter()
        .fold(application("Newco", "a@newco.example"), |all, (name, value)| all.with(name, value))
}

async fn post(browser: &mut Browser<'_>, form: &Fields, files: &[File<'_>]) -> Answer {
    let answer = browser.post_files("/uploads/register", form, files).await;
    browser.follow(answer).await
}

#[tokio::test]
async fn a_refused_form_keeps_its_file_and_the_download_cannot_run() {
    let server = Box::pin(asking_for_a_file()).await;
    let mut browser = server.browser();
    let form = filled(&browser.get("/app/register").await).with("shipping_city", "");
    let content = [PDF, b"<script>alert(1)</script>"].concat();
    let refused = post(&mut browser, &form, &[(FIELD, "Lizenz <ü>.html", &content)]).await;
    assert!(refused.text.contains("Keep Lizenz &lt;ü&gt;.html.pdf"), "{}", refused.text);
    let (_, kept) = refused.text.split_once(r#"name="answers.licence.file" value=""#).unwrap();
    let kept = kept.split('"').next().unwrap().replace("&lt;", "<").replace("&gt;", ">");
    let form = filled(&refused).with("answers.licence.file", kept);
    assert!(post(&mut browser, &form, &[(FIELD, "", b"")]).await.text.contains("Thank you"));
    server.mails().await;

    let id = document::Entity::find().one(&server.db).await.unwrap().unwrap().id;
    let download = server.signed_in(PORTAL_ADMIN).await.get(&format!("/documents/{id}")).await;
    assert_eq!(download.text.as_bytes(), content);
    assert_eq!(
        [download.header("content-type"), download.header("x-content-type-options")],
        ["application/pdf", "nosniff"]
    );
    assert!(download.header("content-disposition").starts_with("attachment;"), "{download:?}");
    assert!(download.header("content-security-policy").contains("sandbox"), "{download:?}");
    assert!(download.header("cache-control").contains("no-store"));
}

#[tokio::test]
async fn a_refused_file_is_explained_and_what_was_typed_stays() {
    let (server, large) =
        (Box::pin(asking_for_a_file()).await, PDF.repeat(MAX_DOCUMENT_BYTES as usize / 30));
    let mut browser = server.browser();
    for (content, reason) in [
        (&b"GIF89a"[..], "not a PDF, JPEG or PNG"),
        (&large, "larger than 10 MB. Choose a smaller one.</"),
    ] {
        let form = filled(&browser.get("/app/register").await);
        let page = post(&mut browser, &form, &[(FIELD, "a.pdf", content)]).await.text;
        assert!(page.contains("Nothing was sent, because the file “a.pdf”"), "{reason}");
        assert!(page.contains(reason) && page.contains(r#"value="1 Rue Principale""#), "{reason}");
    }
    assert_eq!(server.count(registration::Entity).await, 0);
}

#[tokio::test]
async fn a_double_click_files_one_application_with_one_document() {
    let server = Box::pin(asking_for_a_file()).await;
    let mut first = server.browser();
    let (form, files) = (filled(&first.get("/app/register").await), [(FIELD, "a.pdf", PDF)]);
    let mut second = first.clone();
    let answers = tokio::join!(
        first.post_files("/uploads/register", &form, &files),
        second.post_files("/uploads/register", &form, &files)
    );
    assert!(
        answers.0.location().contains("/login") && answers.1.location().contains("/login"),
        "{answers:?}"
    );
    assert_eq!((server.count(document::Entity).await, server.mails().await.len()), (1, 1));
}

#[tokio::test]
async fn a_file_that_the_form_does_not_ask_for_is_not_stored() {
    let server = Server::start().await;
    let files = [(FIELD, "a.pdf", PDF), ("upload:file", "a.pdf", PDF)];
    post(&mut server.browser(), &application("Newco", "a@newco.example"), &files).await;
    let by_api = crate::client::send(server.post("/api/v1/uploads").body(PDF)).await;
    assert_eq!(
        (by_api.status, server.count(file::Entity).await, server.count(registration::Entity).await),
        (403, 0, 1)
    );
}

#[tokio::test]
async fn staff_are_not_held_to_an_applicants_upload_limits() {
    let server = Server::with("", |config| {
        config.limits.uploads_per_ip_per_hour = Count::of(1);
        config.limits.uploads_per_user_per_day = Count::of(1);
    })
    .await;
    server.populate().await;
    for (email, page, stored) in
        [(PORTAL_ADMIN, "/admin/companies/acme/documents", 2), (BOSS, "/app/acme/documents", 3)]
    {
        let (mut browser, action) =
            (server.signed_in(email).await, "/uploads/signed-in/document/add");
        for _ in 0..2 {
            let form = browser.get(page).await.form_to(action);
            browser.post_files(action, &form, &[("upload:file", "a.pdf", PDF)]).await;
        }
        assert_eq!(server.count(document::Entity).await, stored, "{email}");
    }
}
