//! How fast a welcome leaves, and pausing it.

use std::time::Duration;

use entity::{job, welcome::State, welcome_recipient};
use platform::Rule;
use sea_orm::{EntityTrait, IntoActiveModel, NotSet};
use testkit::{HOUR, MINUTE, SmtpRules};
use welcome::queries::Status;

use super::{FAST, Merchant, SLOW, addresses, letter, people};
use crate::rule;

const SECOND: Duration = Duration::from_secs(1);

#[tokio::test]
async fn mails_leave_at_the_pace_and_lost_time_is_not_made_up() {
    let merchant = Merchant::with_people(4).await;
    let id = merchant.started(letter(SLOW)).await;
    assert_eq!(addresses(&merchant.mails().await), people([0]));
    for (wait, expected) in [
        (59 * SECOND, None),
        (SECOND, Some(1)),
        (HOUR, Some(2)),
        (58 * SECOND, None),
        (SECOND, Some(3)),
    ] {
        assert_eq!(addresses(&merchant.mails_after(wait).await), people(expected));
    }
    assert!(merchant.mails_after(2 * SECOND).await.is_empty());
    assert_eq!(merchant.find(id).await.state, State::Finished);
    assert_eq!(merchant.count(job::Entity).await, 0);
}

#[tokio::test]
async fn a_fast_pace_is_reached_although_workers_find_each_turn_late() {
    let merchant = Merchant::with_people(10).await;
    merchant.started(letter("3600")).await;
    let mut sent = merchant.mails().await.len();
    for _ in 0..7 {
        sent += merchant.mails_after(Duration::from_millis(900)).await.len();
    }
    assert_eq!(sent, 8);
}

#[tokio::test]
async fn an_outage_piles_up_only_a_few_mails() {
    for refusal in [("", "421 4.7.0 Try again later"), ("RCPT", "451 Local error")] {
        let merchant = Merchant::with_people(20).await;
        merchant.smtp.follow(SmtpRules { refusal: Some(refusal), ..SmtpRules::default() });
        // No open connection may carry the first mail.
        let merchant =
            Merchant { world: Box::pin(merchant.world.restarted(|_| {})).await, ..merchant };
        let id = merchant.started(letter("120")).await;
        merchant.settle().await;
        for _ in 0..15 {
            let refusals = merchant.smtp.refusals();
            merchant.advance(MINUTE).await;
            if refusal.0.is_empty() {
                // The whole lane waits, so jobs stay due.
                merchant.until(async || merchant.smtp.refusals() > refusals).await;
            } else {
                merchant.settle().await;
            }
        }
        merchant.stop_workers().await;
        merchant.smtp.follow(SmtpRules::default());
        merchant.start_workers();
        let mut mails = merchant.mails_after(10 * MINUTE).await;
        assert!((1..=11).contains(&mails.len()), "{}", mails.len());
        mails.extend(merchant.mails_to_the_end(id).await);
        assert_eq!(addresses(&mails), people(0..20));
    }
}

#[tokio::test]
async fn nothing_leaves_in_a_pause_and_everyone_gets_one_mail_after_it() {
    // In the long pause, the mail that waits for a retry becomes due.
    for pause in [Duration::ZERO, HOUR] {
        let merchant = Merchant::with_people(4).await;
        let id = merchant.started(letter(SLOW)).await;
        merchant.mail().await;
        merchant.smtp.refuse_with(Some("451 Try later"));
        assert!(merchant.mails_after(MINUTE).await.is_empty());
        merchant.smtp.refuse_with(None);
        merchant.pause(id).await;
        assert!(merchant.mails_after(pause).await.is_empty());
        assert_eq!(merchant.listed(id, Status::Waiting).await, people(1..4));

        merchant.start(id).await.unwrap();
        assert_eq!(addresses(&merchant.mails_to_the_end(id).await), people(1..4));
        assert_eq!(merchant.listed(id, Status::Sent).await, people(0..4));
    }
}

#[tokio::test]
async fn resuming_does_not_double_the_pace() {
    let merchant = Merchant::with_people(5).await;
    let id = merchant.started(letter(SLOW)).await;
    merchant.mail().await;
    merchant.pause(id).await;
    merchant.start(id).await.unwrap();
    merchant.mail().await;
    assert_eq!(addresses(&merchant.mails_after(MINUTE).await), people([2]));
}

#[tokio::test]
async fn one_welcome_is_sent_at_a_time() {
    let merchant = Merchant::with_people(3).await;
    let (first, second) =
        (merchant.started(letter(SLOW)).await, merchant.draft(letter(FAST)).await);
    merchant.mail().await;
    assert_eq!(rule(&merchant.start(second).await), Rule::WelcomeSending);
    assert_eq!(rule(&merchant.start(first).await), Rule::Outdated);
    merchant.pause(first).await;
    merchant.start(second).await.unwrap();
    assert_eq!(rule(&merchant.start(first).await), Rule::WelcomeSending);
    assert_eq!(addresses(&merchant.mails_to_the_end(second).await), people(1..3));
    merchant.start(first).await.unwrap();
    assert!(merchant.mails_to_the_end(first).await.is_empty());
}

#[tokio::test]
async fn jobs_that_run_twice_mail_nobody_twice() {
    let merchant = Merchant::with_people(3).await;
    merchant.smtp.refuse_with(Some("451 Try later"));
    merchant.started(letter(SLOW)).await;
    merchant.settle().await;
    merchant.smtp.refuse_with(None);
    let jobs = job::Entity::find().all(&merchant.db).await.unwrap();
    assert_eq!(jobs.len(), 2);
    assert_eq!(addresses(&merchant.mails_after(MINUTE).await), people(0..2));

    let again =
        jobs.into_iter().map(|it| job::ActiveModel { id: NotSet, ..it.into_active_model() });
    job::Entity::insert_many(again).exec_without_returning(&merchant.db).await.unwrap();
    assert!(merchant.mails_after(SECOND).await.is_empty());
    assert_eq!(merchant.count(welcome_recipient::Entity).await, 2);
    assert_eq!(merchant.count(job::Entity).await, 1);
}
