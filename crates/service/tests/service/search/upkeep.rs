//! The indexes through changes, erasure, restores, and a PostgreSQL that refuses `pg_trgm`.

use accounts::{
    admin::manage::{self, Action},
    profile,
};
use entity::UserId;
use platform::maintenance;
use sea_orm::{ConnectionTrait, DbBackend, Statement};
use testkit::{BOSS, MANAGER, Scratch, World, fields};

use super::{person, store};

async fn found(world: &World, query: &str) -> Vec<String> {
    let (admin, input) = (world.portal_admin().await, fields([("q", query)]).parse());
    let found = Box::pin(service::search::everything(&world.portal, &admin, &input)).await.unwrap();
    let companies = found.companies.iter().map(|row| row.company.slug.clone());
    found.users.iter().map(|row| row.user.handle()).chain(companies).collect()
}

async fn texts(db: &impl ConnectionTrait, sql: &str) -> Vec<String> {
    let rows = db.query_all_raw(Statement::from_string(db.get_database_backend(), sql)).await;
    rows.unwrap().iter().map(|row| row.try_get_by_index(0).unwrap()).collect()
}

async fn rename(world: &World, email: &str, last_name: &str) {
    let name = fields([("first_name", "A"), ("last_name", last_name)]);
    profile::update(&world.portal, &world.identity(email).await, &name.parse()).await.unwrap();
}

/// `None` if the tests run on the other database.
async fn world_on(backend: DbBackend) -> Option<World> {
    let is_postgres = std::env::var("TEST_POSTGRES_URL").is_ok();
    if is_postgres == (backend == DbBackend::Postgres) {
        Some(World::with_companies().await)
    } else {
        None
    }
}

#[tokio::test]
async fn on_sqlite_a_rare_word_is_looked_up_in_the_index_alone() {
    let Some(world) = world_on(DbBackend::Sqlite).await else { return };
    assert_eq!(
        (found(&world, BOSS).await, found(&world, "acme").await.pop()),
        (vec![BOSS.to_owned()], Some("acme".to_owned()))
    );
    for index in ["users_search", "companies_search", "locations_search"] {
        let empty = format!("INSERT INTO {index} ({index}) VALUES ('delete-all')");
        world.db.execute_unprepared(&empty).await.unwrap();
    }
    assert_eq!(found(&world, "acme").await, [""; 0]);
}

#[tokio::test]
async fn on_sqlite_only_a_change_of_text_writes_to_the_index() {
    let Some(world) = world_on(DbBackend::Sqlite).await else { return };
    let blocks = async || texts(&world.db, "SELECT hex(block) FROM users_search_data").await;
    let before = blocks().await;
    world.token(BOSS).await;
    world.db.execute_unprepared("UPDATE users SET email = email").await.unwrap();
    assert_eq!(blocks().await, before);
    rename(&world, BOSS, "Other").await;
    assert_ne!(blocks().await, before);
}

#[tokio::test]
async fn on_sqlite_an_erasure_leaves_no_present_or_earlier_name_in_the_index() {
    let Some(world) = world_on(DbBackend::Sqlite).await else { return };
    // Three letters make one entry. Entries share their first bytes, so only the last two are whole.
    let has = async |letters: &str| {
        let sql = format!(
            "SELECT '' FROM users_search_data WHERE instr(block, CAST('{letters}' AS BLOB))"
        );
        !texts(&world.db, &sql).await.is_empty()
    };
    rename(&world, MANAGER, "Жук").await;
    assert!(has("ук").await);
    rename(&world, MANAGER, "佐々木").await;
    assert!(has("々木").await);
    let (admin, user) = (world.portal_admin().await, world.user(MANAGER).await.id);
    manage::apply(&world.portal, &admin, user, Action::Erase).await.unwrap();
    assert!(!has("ук").await && !has("々木").await);
}

#[tokio::test]
async fn a_restored_or_moved_database_is_searched_and_kept_up() {
    let mut world = World::with_companies().await;
    // A gap in the rowids, which `VACUUM` may close.
    let people = ["gone", "kept"].map(|it| person(&world, &format!("{it}@example.com"), it));
    store(&world, people).await;
    world.db.execute_unprepared("DELETE FROM users WHERE search_key = 'gone'").await.unwrap();
    let backup = world.snapshot().await;

    let mut targets = vec![Scratch::new().await];
    let (file, aside) = (backup.folder().join("test.db"), backup.folder().join("aside.db"));
    let files = world.portal.files();
    Box::pin(maintenance::restore(&targets[0].url, &world.key, files, &file, &aside))
        .await
        .unwrap();
    if maintenance::is_postgres(&targets[0].url) {
        let moved = Scratch::new().await;
        Box::pin(maintenance::move_to_postgres(&backup.url, &world.key, &moved.url)).await.unwrap();
        // On PostgreSQL, a backup is indexed as it is copied.
        targets.extend([moved, backup]);
    }
    for target in targets {
        world = world.moved(target).await;
        assert_eq!(maintenance::missing_search_indexes(&world.db).await.unwrap(), [""; 0]);
        assert_eq!(found(&world, "kept").await, ["kept@example.com"]);
        rename(&world, BOSS, "Quillfeather").await;
        assert_eq!(found(&world, "quillf").await, [BOSS]);
    }
}

#[tokio::test]
async fn without_pg_trgm_searches_work_and_the_advice_makes_the_same_indexes() {
    const INDEXES: &str = "SELECT indexdef FROM pg_indexes WHERE indexdef LIKE '%trgm%' ORDER BY 1";
    let Some(world) = world_on(DbBackend::Postgres).await else { return };
    let migrated = texts(&world.db, INDEXES).await;
    assert_eq!(migrated.len(), 3);

    let (backup, mut target) = (world.snapshot().await, Scratch::new().await);
    let (superuser, role) =
        (target.connect().await, UserId::generate().to_string().replace('-', ""));
    let grant = format!("CREATE ROLE u{role} LOGIN; GRANT CREATE ON SCHEMA public TO u{role}");
    superuser.execute_unprepared(&grant).await.unwrap();
    target.url = target.url.replace("postgres@", &format!("u{role}@"));
    Box::pin(maintenance::move_to_postgres(&backup.url, &world.key, &target.url)).await.unwrap();
    let world = world.moved(target).await;
    assert_eq!(texts(&world.db, INDEXES).await, [""; 0]);
    assert_eq!(found(&world, BOSS).await, [BOSS]);

    for statement in maintenance::missing_search_indexes(&world.db).await.unwrap() {
        superuser.execute_unprepared(&statement).await.unwrap();
    }
    assert_eq!(texts(&world.db, INDEXES).await, migrated);
    assert_eq!(found(&world, BOSS).await, [BOSS]);
}
