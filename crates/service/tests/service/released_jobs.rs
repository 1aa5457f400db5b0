//! Jobs that an earlier release queued, as the JSON that it stored.

use domain::Timestamp;
use entity::job::{Lane, Model};
use platform::queue;
use serde_json::{Value, json};
use testkit::World;

const ID: &str = "0192f0c1-7a3b-7c4d-8e5f-6a7b8c9d0e1f";

fn mail(letter: &Value) -> Value {
    json!({"to": {"user_id": ID, "email": "a@example.com"}, "letter": letter, "language": "de", "requested_at": 1, "expires_at": 2})
}

fn named(name: &str, mut job: Value) -> Value {
    job["job"] = name.into();
    job
}

/// What the job's event would note, if the job can be read.
fn read(world: &World, job: &Value) -> Option<String> {
    let row = Model {
        id: 1,
        lane: Lane::Mail,
        user_id: None,
        sealed_payload: world.key.seal(job).unwrap(),
        attempts: 0,
        run_at: Timestamp::EPOCH,
        leased_until: Timestamp::EPOCH,
        expires_at: Timestamp::EPOCH,
        failed_at: None,
        last_error: None,
        created_at: Timestamp::EPOCH,
        lease: 0,
        partition_key: None,
    };
    let job = queue::decode(&world.portal, &row).ok()?;
    Some(job.event().and_then(|event| event.detail).unwrap_or_default())
}

#[tokio::test]
async fn every_kind_of_job_still_loads() {
    let (world, code) = (World::new().await, json!({"letter": "login_code", "code": "012345"}));
    let text = json!({"to": "+447700900123", "user_id": null, "letter": code, "requested_at": 1, "expires_at": 2});
    for (job, detail) in [
        (named("mail", mail(&code)), "login-code"),
        (named("text", text), "login-code"),
        (named("enquiry", json!({"email": "a@example.com", "mail": mail(&code)})), "login-code"),
        (named("webhook", json!({"id": ID, "schedule": "one_more"})), ""),
        (named("import", json!({"id": ID, "admin_id": ID})), ""),
        (named("welcome", json!({"id": ID, "run": 1, "began_after": null})), ""),
        (named("welcome_delivery", json!({"welcome": ID, "user": ID})), ""),
        (named("mail", mail(&json!({"letter": "import_welcome", "token": "t"}))), "welcome"),
        (named("shopify_company", json!({"shopify_id": "gid://shopify/Company/1"})), ""),
    ] {
        assert_eq!(read(&world, &job).as_deref(), Some(detail), "{job}");
    }
    assert_eq!(read(&world, &named("unknown", mail(&code))), None);
}

#[tokio::test]
async fn every_kind_of_mail_still_loads() {
    let world = World::new().await;
    let names = "login_code sign_in_link locked_sign_in_link step_up_code recovery_code enrolment_code \
        mobile_added mobile_removed password_set password_removed password_reset device_trusted \
        access_ended factor_added factor_removed factors_reset recovery_code_used verification \
        already_registered already_customer account_inactive reset_unverified registration_deleted \
        member_removed admin_changed approved rejected invitation welcome email_change \
        email_change_code email_changed merchant_welcome";
    for name in names.split_whitespace() {
        // The fields of all of them together. Each takes its own.
        let letter = json!({
            "letter": name, "code": "012345", "token": "t", "panel": "company", "id": ID,
            "company": "Acme", "reason": "No", "new": "b@example.com", "mobile": "+447700900123",
            "admin": "a", "actor": "b", "change": "user_changed", "locked_for": {"secs": 1, "nanos": 0},
            "subject": "Hello", "body": "Hello", "is_test": true,
        });
        assert_eq!(read(&world, &named("mail", mail(&letter))), Some(name.replace('_', "-")));
    }
}
