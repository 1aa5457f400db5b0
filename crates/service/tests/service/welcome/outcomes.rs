//! Mails that do not arrive, and how long the record is kept.

use accounts::admin::manage::{self, Action};
use entity::{
    event::{Kind, Outcome},
    job,
    welcome::{Entity, State},
    welcome_recipient,
};
use platform::housekeeping;
use sea_orm::EntityTrait;
use testkit::{HOUR, MINUTE, SmtpRules};
use welcome::queries::{self, Status};

use super::{FAST, Merchant, SLOW, addresses, letter, people, person};

fn refuse_the_second(merchant: &Merchant, reply: &'static str) {
    let refused_recipient = Some(("p01@example.com", reply));
    merchant.smtp.follow(SmtpRules { refused_recipient, ..SmtpRules::default() });
}

#[tokio::test]
async fn a_failed_mail_can_be_tried_again_and_a_bounced_one_cannot() {
    for (reply, status, retried) in [
        ("550 5.1.1 No such user", Status::Bounced, None),
        ("550 5.7.1 Access denied", Status::Failed, Some(1)),
        ("450 4.1.2 Domain not found", Status::Failed, Some(1)),
    ] {
        let merchant = Merchant::with_people(3).await;
        refuse_the_second(&merchant, reply);
        let id = merchant.started(letter(FAST)).await;
        assert_eq!(addresses(&merchant.mails_to_the_end(id).await), people([0, 2]));
        assert_eq!(merchant.listed(id, status).await, people([1]));
        let welcome = merchant.find(id).await;
        let page = queries::people(&merchant.portal, &merchant.admin, &welcome, status, 1).await;
        let reason = page.unwrap().rows.remove(0).delivery.unwrap().reason.unwrap();
        assert!(reason.contains(reply.split_at(4).1), "{reason}");
        let events = merchant.events().await;
        let failed =
            events.iter().filter(|it| (it.kind, it.outcome) == (Kind::Mail, Outcome::Failed));
        assert_eq!((failed.count(), merchant.count(job::Entity).await), (1, 0));

        merchant.smtp.follow(SmtpRules::default());
        merchant.start(id).await.unwrap();
        assert_eq!(addresses(&merchant.mails_to_the_end(id).await), people(retried));
    }
}

#[tokio::test]
async fn a_server_that_refuses_everything_pauses_the_welcome() {
    for (reply, status, mailed) in [
        ("550 5.7.1 Sender blocked", Status::Failed, 0..15),
        ("550 Administrative prohibition", Status::Bounced, 10..15),
    ] {
        let merchant = Merchant::with_people(15).await;
        merchant.smtp.refuse_with(Some(reply));
        let id = merchant.started(letter(SLOW)).await;
        assert!(merchant.mails_to_the_end(id).await.is_empty());
        assert_eq!(merchant.find(id).await.state, State::Paused);
        assert_eq!(merchant.listed(id, status).await, people(0..10));
        assert!(merchant.events().await.iter().any(|it| it.kind == Kind::WelcomePaused));

        merchant.smtp.refuse_with(None);
        merchant.start(id).await.unwrap();
        // The refused ones may be refused again, so the others go first.
        let mut mails = vec![merchant.mail().await];
        assert_eq!(addresses(&mails), people([10]));
        mails.extend(merchant.mails_to_the_end(id).await);
        assert_eq!(addresses(&mails), people(mailed));
        assert_eq!(merchant.find(id).await.state, State::Finished);
    }
}

#[tokio::test]
async fn discarding_its_jobs_pauses_a_welcome_and_loses_nobody() {
    let merchant = Merchant::with_people(2).await;
    merchant.smtp.refuse_with(Some("451 Try later"));
    let id = merchant.started(letter(SLOW)).await;
    merchant.settle().await;
    merchant.smtp.refuse_with(None);
    for job in job::Entity::find().all(&merchant.db).await.unwrap() {
        back_office::jobs::discard(&merchant.portal, &merchant.admin, job.id).await.unwrap();
    }
    assert_eq!(merchant.find(id).await.state, State::Paused);
    assert_eq!(merchant.listed(id, Status::Failed).await, people([0]));
    merchant.start(id).await.unwrap();
    assert_eq!(addresses(&merchant.mails_to_the_end(id).await), people(0..2));
}

#[tokio::test]
async fn erasing_a_person_removes_their_bounce() {
    let merchant = Merchant::with_people(2).await;
    refuse_the_second(&merchant, "550 5.1.1 <p01@example.com> unknown");
    merchant.mails_to_the_end(merchant.started(letter(FAST)).await).await;
    let user = merchant.user(&person(1)).await.id;
    manage::apply(&merchant.portal, &merchant.admin, user, Action::Erase).await.unwrap();
    merchant.settle().await;
    let mut rows = merchant.snapshot().await.rows().await;
    rows.retain(|row| row.contains(&person(1)));
    assert_eq!(rows, [""; 0]);
}

#[tokio::test]
async fn a_sent_welcome_goes_with_the_audit_log_of_its_time_and_a_draft_stays() {
    let merchant = Merchant::with_people(2).await;
    merchant.draft(letter(FAST)).await;
    merchant.mails_to_the_end(merchant.started(letter(FAST)).await).await;
    let kept = merchant.portal.config().retention.events_seconds.get();
    for (wait, left) in [(kept.saturating_sub(HOUR), (2, 2)), (HOUR + MINUTE, (1, 0))] {
        merchant.advance(wait).await;
        housekeeping::run(&merchant.portal).await.unwrap();
        let recipients = merchant.count(welcome_recipient::Entity).await;
        assert_eq!((merchant.count(Entity).await, recipients), left);
    }
}
