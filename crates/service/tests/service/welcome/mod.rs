//! The merchant's welcome, and what else an import's people are mailed.

mod audience;
mod bulk;
mod outcomes;
mod pace;
mod verification;
mod wording;

use std::{ops::Deref, time::Duration};

use accounts::access::Admin;
use domain::{Fields, PostedVersion};
use entity::{
    WelcomeId,
    welcome::{Model, State},
};
use import::Options;
use platform::Result;
use testkit::{Mail, PORTAL_ADMIN, TestConfig, World, fields, without_send_limits};
use welcome::{
    drafts,
    queries::{self, Status},
    sending,
};

/// One mail a minute.
const SLOW: &str = "60";
/// Twenty mails a turn.
const FAST: &str = "36000";

struct Merchant {
    world: World,
    admin: Admin,
}

impl Deref for Merchant {
    type Target = World;

    fn deref(&self) -> &World {
        &self.world
    }
}

/// The address of the nth person of [`Merchant::with_people`].
fn person(n: usize) -> String {
    format!("p{n:02}@example.com")
}

fn people(numbers: impl IntoIterator<Item = usize>) -> Vec<String> {
    numbers.into_iter().map(person).collect()
}

/// In alphabetical order.
fn addresses(mails: &[Mail]) -> Vec<String> {
    let mut all: Vec<String> = mails.iter().flat_map(|it| it.recipients.clone()).collect();
    all.sort();
    all
}

fn letter(per_hour: &str) -> Fields {
    fields([("subject", "Welcome"), ("body", "To {company}"), ("per_hour", per_hour)])
}

impl Merchant {
    async fn new(adjust: impl FnOnce(&mut TestConfig)) -> Self {
        let world = Box::pin(World::with(|config| {
            without_send_limits(config);
            adjust(config);
        }))
        .await;
        world.admin(PORTAL_ADMIN).await;
        Self { admin: world.portal_admin().await, world }
    }

    async fn with_book(file: &str) -> Self {
        let merchant = Box::pin(Self::new(|_| {})).await;
        merchant.import(file, &Options::for_companies()).await;
        merchant
    }

    /// They are all at Acme, and are mailed in the order of their numbers.
    async fn with_people(count: usize) -> Self {
        Box::pin(Self::with_book(&Self::book(count))).await
    }

    fn book(count: usize) -> String {
        let rows: Vec<_> = (0..count).map(|n| format!("Acme,{}", person(n))).collect();
        format!("company,email\n{}", rows.join("\n"))
    }

    async fn import(&self, file: &str, options: &Options) {
        let report = import::run(&self.portal, file.into(), options).await.unwrap();
        assert!(report.is_clean(), "{report:?}");
    }

    async fn draft(&self, input: Fields) -> WelcomeId {
        drafts::create(&self.portal, &self.admin, &input.parse()).await.unwrap()
    }

    async fn start(&self, id: WelcomeId) -> Result<()> {
        sending::start(&self.portal, &self.admin, id, &PostedVersion(None)).await
    }

    async fn started(&self, input: Fields) -> WelcomeId {
        let id = self.draft(input).await;
        self.start(id).await.unwrap();
        id
    }

    async fn pause(&self, id: WelcomeId) {
        sending::pause(&self.portal, &self.admin, id).await.unwrap();
    }

    async fn find(&self, id: WelcomeId) -> Model {
        queries::find(&self.portal, &self.admin, id).await.unwrap()
    }

    /// Moves the clock. New workers look for jobs at once, where the old would wait for their poll.
    async fn advance(&self, by: Duration) {
        self.stop_workers().await;
        self.clock.advance(by);
        self.start_workers();
    }

    async fn mails_after(&self, wait: Duration) -> Vec<Mail> {
        self.advance(wait).await;
        self.mails().await
    }

    /// Lets time pass until the welcome has finished or paused, and returns its mails.
    async fn mails_to_the_end(&self, id: WelcomeId) -> Vec<Mail> {
        let mut mails = self.mails().await;
        for _ in 0..100 {
            if self.find(id).await.state != State::Sending {
                return mails;
            }
            mails.extend(self.mails_after(10 * testkit::MINUTE).await);
        }
        panic!("it never ends");
    }

    /// Who has this status, as both the list and the count say.
    async fn listed(&self, id: WelcomeId, status: Status) -> Vec<String> {
        let (portal, welcome) = (&self.portal, self.find(id).await);
        let page = queries::people(portal, &self.admin, &welcome, status, 1).await.unwrap();
        let counts = queries::counts(portal, &self.admin, &welcome).await.unwrap();
        assert!(counts.contains(&(status, page.rows.len() as u64)), "{counts:?}");
        let mut all: Vec<_> = page.rows.iter().map(|it| it.user.handle()).collect();
        all.sort();
        all
    }
}
