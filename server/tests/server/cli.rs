use std::{fs, process::Command};

use entity::oidc_key;
use platform::maintenance::sqlite_url;
use sea_orm::EntityTrait;
use tempfile::TempDir;
use tokio::runtime::Runtime;

/// Runs the binary in `folder`, and returns what it printed: `Ok` if it succeeded.
pub fn run(folder: &TempDir, variables: &[(&str, &str)], args: &[&str]) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_anteroom"));
    let output = command
        .current_dir(folder)
        .env_clear()
        .envs(variables.iter().copied())
        .args(args)
        .output()
        .unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    if output.status.success() { Ok(printed) } else { Err(printed) }
}

const CREATE: [&str; 3] = ["admin", "create", "Admin@Example.com"];

#[test]
fn admin_create_works_on_an_empty_folder_and_only_once() {
    let (folder, odd_path) = (TempDir::new().unwrap(), [("ANTEROOM_DATA_DIR", "my data?/100%")]);
    assert!(run(&folder, &odd_path, &CREATE).unwrap().contains("admin@example.com"));
    assert!(folder.path().join("my data?/100%/anteroom.db").exists());
    assert_eq!(
        run(&folder, &odd_path, &CREATE).unwrap_err(),
        "error: This e-mail address already has an account.\n"
    );
}

#[test]
fn commands_that_start_together_share_one_key_and_schema() {
    let folder = TempDir::new().unwrap();
    std::thread::scope(|scope| {
        for n in 0..4 {
            let folder = &folder;
            scope.spawn(move || {
                run(folder, &[], &["admin", "create", &format!("admin{n}@example.com")]).unwrap()
            });
        }
    });
}

#[cfg(unix)]
#[test]
fn the_data_folder_and_key_are_private() {
    use std::os::unix::fs::PermissionsExt;
    let folder = TempDir::new().unwrap();
    run(&folder, &[], &CREATE).unwrap();
    let mode =
        |path: &str| fs::metadata(folder.path().join(path)).unwrap().permissions().mode() & 0o777;
    assert_eq!((mode("data"), mode("data/secret.key")), (0o700, 0o600));
}

#[test]
fn a_key_that_does_not_match_the_data_is_refused() {
    let folder = TempDir::new().unwrap();
    run(&folder, &[], &CREATE).unwrap();
    let error = run(&folder, &[("ANTEROOM_SECRET_KEY", &"k".repeat(32))], &["serve"]).unwrap_err();
    assert!(error.contains("not the one this database was made with"), "{error}");
    assert!(
        run(&folder, &[("ANTEROOM_SECRET_KEY", "short")], &["serve"])
            .unwrap_err()
            .contains("ANTEROOM_SECRET_KEY")
    );
}

#[test]
fn the_settings_file_is_read_and_a_stray_variable_is_pointed_out() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("anteroom.toml"), "public_url = 'http://localhost:8080'\r\n")
        .unwrap();
    let printed = run(&folder, &[("ANTEROOM_SMPT_URL", "x")], &CREATE).unwrap();
    assert!(
        printed.contains("http://localhost:8080/admin/login")
            && printed.contains("ANTEROOM_SMPT_URL"),
        "{printed}"
    );
}

#[test]
fn users_are_imported_exported_and_unlocked() {
    let folder = TempDir::new().unwrap();
    let user = |args: &[&str]| run(&folder, &[], &[&["user"], args].concat());
    fs::write(
        folder.path().join("a.csv"),
        "Email;First name;Last name;Company\na@x.example;A;B;One\n",
    )
    .unwrap();
    assert!(
        user(&["import", "a.csv"]).unwrap_err().starts_with("line 2: There is no company “One”")
    );
    assert!(user(&["import", "missing.csv"]).unwrap_err().contains("cannot read missing.csv"));

    user(&["import", "a.csv", "--create-companies", "--dry-run"]).unwrap();
    assert_eq!(user(&["export"]).unwrap().lines().count(), 1);
    user(&["import", "a.csv", "--create-companies", "--verified"]).unwrap();
    assert_eq!(
        user(&["export"]).unwrap().lines().nth(1),
        Some("a@x.example,A,B,One,company_admin,One,")
    );
    assert_eq!(user(&["unlock", "A@x.example"]).unwrap(), "Unlocked a@x.example.\n");
    assert!(run(&folder, &[], &["demo"]).unwrap_err().contains("already has users"));
}

#[test]
fn applications_are_added_listed_and_removed_and_their_key_is_replaced() {
    let folder = TempDir::new().unwrap();
    let oidc = |line: &str| run(&folder, &[], &line.split(' ').collect::<Vec<_>>());
    let add = |options: &str| {
        let printed = oidc(&format!("oidc add Shop --redirect-uri {options}")).unwrap();
        let added: serde_json::Value = serde_json::from_str(&printed).expect(&printed);
        ["client_id", "client_secret"].map(|name| added[name].as_str().unwrap().to_owned())
    };
    let [first, secret] = add("https://a.example/in --logout-uri https://a.example/out");
    let [second, _] = add("https://b.example --redirect-uri http://localhost:1 --admit-anyone");
    let refusal = oidc("oidc add Bad --redirect-uri http://a.example").unwrap_err();
    assert!(refusal.contains("must be a whole https address"), "{refusal}");

    let list = oidc("oidc list").unwrap();
    let rows = list.lines().skip(1).map(|row| row.split_whitespace().collect::<Vec<_>>().join(" "));
    let expected = [
        format!("{first} companies Shop https://a.example/in"),
        format!("{second} anyone Shop https://b.example http://localhost:1"),
    ];
    assert_eq!(rows.collect::<Vec<_>>(), expected);
    assert!(secret.len() >= 43 && !list.contains(&secret));

    assert!(oidc("oidc remove Shop").unwrap_err().contains("several have this name"));
    for client in [first.as_str(), "Shop"] {
        assert_eq!(oidc(&format!("oidc remove {client}")).unwrap(), "Removed Shop.\n");
    }
    assert_eq!(oidc("oidc list").unwrap().lines().count(), 1);

    let url = sqlite_url(&folder.path().join("data/anteroom.db"));
    let stored_keys = async || {
        let db = Box::pin(sea_orm::Database::connect(&url)).await.unwrap();
        oidc_key::Entity::find().all(&db).await.unwrap()
    };
    for (command, count) in [("oidc rotate-key", 2), ("oidc rotate-key --delete-former", 1)] {
        let printed = oidc(command).unwrap();
        let keys = Runtime::new().unwrap().block_on(stored_keys());
        assert_eq!(keys.len(), count);
        assert!(keys.iter().any(|key| printed == format!("The key {} signs now.\n", key.id)));
    }
}
