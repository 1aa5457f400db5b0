//! What SQLite's single file and single writer need. These run on SQLite whatever the rest runs on.

use std::time::Duration;

use entity::session;
use platform::{secrets::Token, sessions};
use sea_orm::{ConnectionTrait, TransactionTrait};
use testkit::{Scratch, World};

async fn write(world: &World) {
    sessions::create(&world.portal, &Token::generate(), &()).await.unwrap();
}

#[tokio::test]
async fn short_writes_are_folded_into_the_file() {
    let world = World::new().await.moved(Scratch::sqlite()).await;
    let size = || std::fs::metadata(world.scratch.url.trim_start_matches("sqlite:")).unwrap().len();
    let before = size();
    for _ in 0..1000 {
        write(&world).await;
    }
    let grown = async {
        while size() == before {
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
    };
    tokio::time::timeout(Duration::from_secs(30), grown).await.unwrap();
}

#[tokio::test]
async fn a_short_write_waits_for_another_process_without_blocking_its_thread() {
    let world = World::new().await.moved(Scratch::sqlite()).await;
    let other = world.db.begin().await.unwrap();
    other.execute_unprepared("DELETE FROM sessions").await.unwrap();
    let release = async {
        tokio::time::sleep(Duration::from_millis(100)).await;
        other.commit().await.unwrap();
    };
    tokio::join!(write(&world), release);
    assert_eq!(world.count(session::Entity).await, 1);
}
