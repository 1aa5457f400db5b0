//! The connection that short SQLite transactions share, one at a time.
//!
//! Each transaction is a savepoint, and those that finish together share one commit (group commit).
//! Concurrent sign-ins mostly change the same pages, which are then written only once.

use std::sync::{Mutex, MutexGuard, PoisonError};

use rusqlite::{Connection, Error, Result};
use sea_orm::{DbErr, RuntimeErr, sqlx};
use tokio::sync::oneshot;

use crate::errors::failed;

/// Callers must hold the file's write lock.
#[derive(Default)]
pub(super) struct Writer(Mutex<State>);

#[derive(Default)]
struct State {
    connection: Option<Connection>,
    /// One sender for each finished transaction that is waiting for the commit's result.
    waiting: Vec<oneshot::Sender<Result<(), DbErr>>>,
    subjects: Vec<i64>,
}

pub(super) struct Ended {
    /// Whether this is the first transaction of its group, and so must schedule the commit.
    pub is_first: bool,
    outcome: oneshot::Receiver<Result<(), DbErr>>,
}

impl Ended {
    pub async fn committed(self) -> Result<(), DbErr> {
        let lost = |_| {
            let cause = std::io::Error::other("a write beside this one failed, and undid both");
            Err(DbErr::Exec(RuntimeErr::SqlxError(sqlx::Error::Io(cause).into())))
        };
        self.outcome.await.unwrap_or_else(lost)
    }
}

impl Writer {
    pub fn begin(
        &self,
        subject: Option<i64>,
        connect: impl FnOnce() -> Result<Connection>,
    ) -> Result<()> {
        let mut state = self.lock();
        // Commit an earlier change to the same subject first, so that this transaction's reads on
        // other connections see it too.
        if subject.is_some_and(|subject| state.subjects.contains(&subject)) {
            state.commit();
        }
        let is_first = state.waiting.is_empty();
        let connection = match &mut state.connection {
            Some(connection) => connection,
            closed => closed.insert(connect()?),
        };
        if connection.is_autocommit() {
            run(connection, "BEGIN IMMEDIATE")?;
        }
        // The first of a group has nothing before it to keep, and a savepoint copies every page.
        if !is_first {
            run(connection, "SAVEPOINT own").inspect_err(|_| state.abandon())?;
        }
        state.subjects.extend(subject);
        Ok(())
    }

    pub fn inside<T>(&self, work: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        work(self.lock().open()?)
    }

    pub fn end(&self) -> Result<Ended> {
        let mut state = self.lock();
        let (connection, is_first) = (state.open()?, state.waiting.is_empty());
        if !is_first {
            run(connection, "RELEASE own")?;
        }
        let (sender, outcome) = oneshot::channel();
        state.waiting.push(sender);
        Ok(Ended { is_first, outcome })
    }

    /// Rolls back the current transaction only, and commits the finished ones. It has seen their
    /// changes, so its caller may look for them next, as after a unique index has refused a row.
    pub fn roll_back(&self) {
        let mut state = self.lock();
        let undo = |it| run(it, "ROLLBACK TO own").and_then(|()| run(it, "RELEASE own"));
        if state.waiting.is_empty() || state.open().and_then(undo).is_err() {
            state.abandon();
        }
        state.commit();
    }

    /// Commits the finished transactions, which releases SQLite's lock for other connections.
    pub fn commit(&self) {
        self.lock().commit();
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl State {
    /// Returns the connection only if its transaction is still open. After some errors SQLite rolls
    /// back by itself, and later statements would then autocommit.
    fn open(&self) -> Result<&Connection> {
        self.connection.as_ref().filter(|it| !it.is_autocommit()).ok_or(Error::InvalidQuery)
    }

    fn commit(&mut self) {
        if !self.waiting.is_empty() {
            let outcome = self.open().and_then(|it| run(it, "COMMIT")).map_err(failed);
            for sender in self.waiting.drain(..) {
                _ = sender.send(outcome.clone());
            }
            self.abandon();
        }
    }

    /// Undoes and forgets whatever is not committed.
    fn abandon(&mut self) {
        // If `ROLLBACK` fails, close the connection, which also rolls back.
        self.connection.take_if(|it| !it.is_autocommit() && run(it, "ROLLBACK").is_err());
        self.waiting.clear();
        self.subjects.clear();
    }
}

fn run(connection: &Connection, sql: &str) -> Result<()> {
    connection.prepare_cached(sql)?.execute([]).map(drop)
}

#[cfg(test)]
mod tests {
    use std::task::Poll;

    use futures_util::FutureExt;
    use sea_orm::{ConnectionTrait, DbErr};
    use tempfile::TempDir;

    use crate::{Database, ErrorKind, Handle, LockMode, sqlite};

    struct Numbers(Database, TempDir);

    impl Numbers {
        async fn new() -> Self {
            let folder = TempDir::new().unwrap();
            let url = sqlite::url_of(&folder.path().join("db"));
            let database = Database::connect(&url, 1).await.unwrap();
            let table = "CREATE TABLE numbers (n INTEGER PRIMARY KEY ON CONFLICT ROLLBACK)";
            database.writer.execute_unprepared(table).await.unwrap();
            Self(database, folder)
        }

        async fn adding(&self, n: i64, subject: Option<i64>) -> Handle {
            let db = self
                .0
                .take(LockMode::Shared { subject: subject.map(crate::LockKey), record: None })
                .await
                .unwrap();
            db.execute_unprepared(&format!("INSERT INTO numbers VALUES ({n})")).await.unwrap();
            db
        }

        fn stored(&self) -> Vec<i64> {
            let connection = sqlite::open_directly(&self.1.path().join("db")).unwrap();
            let mut all = connection.prepare("SELECT n FROM numbers").unwrap();
            all.query_map([], |row| row.get(0)).unwrap().map(Result::unwrap).collect()
        }
    }

    /// Finishes the transaction and returns its pending commit. Tests are single-threaded, so the
    /// commit cannot run until the test yields.
    async fn ended(db: Handle) -> impl Future<Output = Result<(), DbErr>> {
        let mut commit = db.commit().boxed();
        let first_poll = std::future::poll_fn(|task| Poll::Ready(commit.poll_unpin(task))).await;
        assert!(first_poll.is_pending());
        commit
    }

    #[tokio::test]
    async fn neighbours_share_a_commit() {
        let numbers = Numbers::new().await;
        let first = ended(numbers.adding(1, None).await).await;
        let second = ended(numbers.adding(2, None).await).await;
        assert!(numbers.stored().is_empty());
        first.await.unwrap();
        assert_eq!(numbers.stored(), [1, 2]);
        second.await.unwrap();
    }

    #[tokio::test]
    async fn one_that_rolls_back_is_left_out_and_what_it_saw_can_be_read_at_once() {
        let numbers = Numbers::new().await;
        let first = ended(numbers.adding(1, None).await).await;
        drop(numbers.adding(2, None).await);
        assert_eq!(numbers.stored(), [1]);
        let third = ended(numbers.adding(3, None).await).await;
        first.await.unwrap();
        third.await.unwrap();
        assert_eq!(numbers.stored(), [1, 3]);
    }

    #[tokio::test]
    async fn when_sqlite_undoes_them_all_none_is_acknowledged() {
        let numbers = Numbers::new().await;
        let first = ended(numbers.adding(1, None).await).await;
        let second = numbers.adding(2, None).await;
        second.execute_unprepared("INSERT INTO numbers VALUES (2)").await.unwrap_err();
        second.commit().await.unwrap_err();
        numbers.adding(3, None).await.commit().await.unwrap();
        assert_eq!(ErrorKind::of(&first.await.unwrap_err()), ErrorKind::Outage);
        assert_eq!(numbers.stored(), [3]);
    }

    #[tokio::test]
    async fn a_long_transaction_or_the_same_subject_finds_them_committed() {
        for mode in [
            LockMode::Exclusive,
            LockMode::Shared { subject: Some(crate::LockKey(7)), record: None },
        ] {
            let numbers = Numbers::new().await;
            let first = ended(numbers.adding(1, Some(7)).await).await;
            let _held = numbers.0.take(mode).await.unwrap();
            assert_eq!(numbers.stored(), [1]);
            first.await.unwrap();
        }
    }

    #[tokio::test]
    async fn the_others_are_committed_when_the_first_stops_waiting() {
        let numbers = Numbers::new().await;
        drop(ended(numbers.adding(1, None).await).await);
        numbers.adding(2, None).await.commit().await.unwrap();
        assert_eq!(numbers.stored(), [1, 2]);
    }
}
