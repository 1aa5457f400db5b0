//! `company import`, `company export` and `user import`, as an operator runs them.

use std::{fs, process::Command};

use entity::{job, user};
use platform::maintenance::sqlite_url;
use sea_orm::{DatabaseConnection, EntityTrait};
use tempfile::TempDir;

struct Operator(TempDir);

#[derive(Debug)]
struct Printed {
    code: i32,
    out: String,
    err: String,
}

impl Printed {
    /// The number before this label in the summary.
    #[track_caller]
    fn figure(&self, label: &str) -> usize {
        let line = self.out.lines().find_map(|line| line.strip_suffix(label));
        line.unwrap_or_else(|| panic!("{self:?}")).trim().parse().unwrap()
    }
}

impl Operator {
    /// With this content in `a.csv`.
    fn with(file: impl AsRef<[u8]>) -> Self {
        let operator = Self(TempDir::new().unwrap());
        operator.save(file);
        operator
    }

    fn save(&self, file: impl AsRef<[u8]>) {
        fs::write(self.0.path().join("a.csv"), file).unwrap();
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_anteroom"));
        command.current_dir(&self.0).env_clear().args(line.split(' '));
        command
    }

    #[track_caller]
    fn run(&self, line: &str, code: i32) -> Printed {
        let output = self.command(line).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        let printed = Printed { code: output.status.code().unwrap(), out, err };
        assert_eq!(printed.code, code, "{line}: {printed:?}");
        printed
    }

    /// These columns of each row of `company export`. No cell may hold a comma.
    fn exported(&self, columns: &[&str]) -> Vec<String> {
        let export = self.run("company export", 0).out;
        let mut rows = export.lines().map(|row| row.split(',').collect::<Vec<_>>());
        let header = rows.next().unwrap();
        let at = |name: &&str| header.iter().position(|it| it == name).unwrap();
        rows.map(|row| columns.iter().map(|it| row[at(it)]).collect::<Vec<_>>().join(",")).collect()
    }

    async fn db(&self) -> DatabaseConnection {
        let url = sqlite_url(&self.0.path().join("data/anteroom.db"));
        Box::pin(sea_orm::Database::connect(url)).await.unwrap()
    }
}

const IMPORT: &str = "company import a.csv";

#[test]
fn companies_are_tried_imported_updated_and_exported() {
    let operator = Operator::with(
        "Acct #,Company,Terms,Street,City,State,ZIP,Country,Contact 1 Email,Contact 2 Email\n\
         7,One,NET30,1 Main St,Boston,Massachusetts,2108,USA,a@x.example,b@x.example\n",
    );
    let columns = ["account_number", "company", "payment_terms", "shipping_postal_code", "email"];
    let tried = operator.run("company import a.csv --dry-run", 0);
    assert!(tried.out.starts_with("Dry run: nothing was changed.\n"));
    assert_eq!((tried.figure("New companies"), tried.figure("New users")), (1, 2));
    assert_eq!(operator.exported(&columns), [""; 0]);

    let done = operator.run(IMPORT, 0);
    assert!(done.out.starts_with("Imported.\n") && done.figure("E-mails to send") == 0);
    let stored = |terms| ["a", "b"].map(|it| format!("7,One,{terms},02108,{it}@x.example"));
    assert_eq!(operator.exported(&columns), stored("net-30"));

    operator.save("Acct #,Company,Terms,ZIP\n7,One,Net 60,\n");
    assert!(operator.run(IMPORT, 0).err.contains("add --update"));
    assert!(operator.run("company import a.csv --update --dry-run", 0).err.contains("changes: "));
    assert_eq!(operator.exported(&columns), stored("net-30"));
    assert_eq!(operator.run("company import a.csv --update", 0).figure("Locations changed"), 1);
    assert_eq!(operator.exported(&columns), stored("net-60"));

    operator.save(operator.run("company export", 0).out);
    let again = operator.run("company import a.csv --update", 0);
    let changes = again.out.lines().skip(2).filter(|line| !line.trim().starts_with("0 "));
    assert_eq!((changes.count(), again.err.as_str()), (0, ""), "{again:?}");
}

#[test]
fn a_question_is_printed_with_the_flags_that_answer_it() {
    let operator = Operator::with("Company,Customer since\nOne,03/04/2019\n");
    let asked = operator.run(IMPORT, 1);
    let day_first = asked.err.lines().find(|line| line.contains("The day")).unwrap();
    let answer = day_first.split('\'').nth(1).unwrap();
    assert!(asked.out.is_empty() && operator.exported(&["company"]).is_empty());
    operator.run("company import a.csv --answer dates=whenever", 1);
    operator.run(&format!("{IMPORT} --answer {answer}"), 0);
    assert_eq!(operator.exported(&["customer_since"]), ["2019-04-03"]);
}

#[test]
fn columns_are_mapped_and_ignored_by_their_headings() {
    let operator = Operator::with("Shopfront,Ledger,Tags\nOne,7,secret\n");
    assert!(operator.run(IMPORT, 1).err.contains("--column HEADING=COLUMN"));
    assert!(
        operator.run("company import a.csv --column Ledger=colour", 1).err.contains("`colour`")
    );
    operator.run("company import a.csv --column Ledger", 2);
    let mapping = "--column Shopfront=company --column ledger=account_number --column Tags=";
    operator.run(&format!("{IMPORT} {mapping}"), 0);
    assert_eq!(operator.exported(&["company", "account_number", "tags"]), ["One,7,"]);
}

#[test]
fn a_code_page_can_be_named() {
    let operator = Operator::with(encoding_rs::WINDOWS_1250.encode("Company\nŁódź Żelazo\n").0);
    operator.run("company import a.csv --encoding klingon", 2);
    operator.run("company import a.csv --encoding utf-8", 1);
    operator.run("company import a.csv --encoding windows-1250", 0);
    assert_eq!(operator.exported(&["company"]), ["Łódź Żelazo"]);
}

#[test]
fn bad_rows_stop_the_import_unless_they_are_set_aside() {
    let file = "Company,Email\nOne,a@x.example\nTwo,b@@x.example\n";
    let operator = Operator::with(file);
    let read = |name: &str| fs::read_to_string(operator.0.path().join(name)).unwrap();
    operator.run("company import a.csv --bad-rows ./a.csv", 1);
    assert_eq!(read("a.csv"), file);
    operator.run("company import missing.csv", 1);

    let refused = operator.run("company import a.csv --bad-rows bad.csv", 1);
    assert!(refused.err.starts_with("line 3: ") && refused.err.contains("--skip-bad-rows"));
    assert_eq!(operator.exported(&["company"]), [""; 0]);
    let rest = operator.run("company import a.csv --skip-bad-rows", 0);
    assert!(rest.err.starts_with("skipped: line 3: ") && rest.figure("Rows left out") == 1);
    assert_eq!(operator.exported(&["company"]), ["One"]);

    operator.save(read("bad.csv").replace("@@", "@"));
    assert_eq!(operator.run(IMPORT, 0).figure("Rows read"), 1);
    assert_eq!(operator.exported(&["company", "email"]), ["One,a@x.example", "Two,b@x.example"]);
}

#[tokio::test]
async fn a_user_import_prints_its_earlier_lines_and_can_send_no_mail() {
    let operator = Operator::with("email,first_name,last_name,company\na@x.example,A,B,One\n");
    let done = operator.run("user import a.csv --create-companies --no-mail", 0);
    let earlier = "Imported.\n       1  Rows read\n       1  New users\n       0  Users verified or completed\n       1  New companies\n       1  New locations\n       1  New memberships\n       1  New location assignments\n       0  Existing roles kept, unlike the file\n";
    assert!(done.out.starts_with(earlier), "{done:?}");
    let db = operator.db().await;
    assert_eq!(user::Entity::find().one(&db).await.unwrap().unwrap().verified_at, None);
    assert_eq!(job::Entity::find().all(&db).await.unwrap(), []);

    operator.save("email,company\nb@x.example,One\n");
    let mailing = operator.run("user import a.csv --confirm-company One", 0);
    assert_eq!(mailing.figure("E-mails to send"), 1);
    assert_eq!(job::Entity::find().all(&db).await.unwrap().len(), 1);
}

#[cfg(unix)]
mod interrupted {
    use std::{
        collections::HashMap,
        io::{BufRead, BufReader, Read},
        process::{Command, Stdio},
    };

    use super::{IMPORT, Operator};

    /// Enough for the command to print its progress.
    const ROWS: usize = 10_000;
    const ROWS_EACH: usize = 4;

    /// Sends the signal once the import reports progress. Returns its exit code and later messages.
    fn signalled(operator: &Operator, signal: &str) -> (Option<i32>, String) {
        let mut child = operator.command(IMPORT).stderr(Stdio::piped()).spawn().unwrap();
        let (mut err, mut printed) = (BufReader::new(child.stderr.take().unwrap()), String::new());
        err.by_ref()
            .lines()
            .find(|line| line.as_ref().unwrap().starts_with("Importing"))
            .unwrap()
            .unwrap();
        let kill = format!("kill -{signal} {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        err.read_to_string(&mut printed).unwrap();
        (child.wait().unwrap().code(), printed)
    }

    /// How many rows are in the portal, after checking that no company lacks any.
    fn whole_rows(operator: &Operator) -> usize {
        let rows = operator.exported(&["company", "location", "email"]);
        let mut companies: HashMap<&str, usize> = HashMap::new();
        for row in &rows {
            assert!(row.ends_with("@x.example"), "{row}");
            *companies.entry(row.split(',').next().unwrap()).or_default() += 1;
        }
        assert!(companies.values().all(|count| *count == ROWS_EACH));
        rows.len()
    }

    #[test]
    fn an_import_leaves_whole_companies_and_a_rerun_finishes_it() {
        // A company's rows lie far apart.
        let rows = (0..ROWS).map(|n| {
            let (company, nth) = (n % (ROWS / ROWS_EACH), n / (ROWS / ROWS_EACH));
            format!("{company},Firm {company},Site {},u{n}@x.example,buyer\n", nth % 2)
        });
        let header = "account_number,company,location,email,role\n".to_owned();
        let operator = Operator::with([header].into_iter().chain(rows).collect::<String>());

        assert_eq!(signalled(&operator, "KILL").0, None);
        let after_kill = whole_rows(&operator);
        assert!((1..ROWS).contains(&after_kill), "{after_kill}");

        let (code, printed) = signalled(&operator, "INT");
        let done = whole_rows(&operator);
        let said = format!(" {done} of {ROWS}");
        assert!(printed.replace(',', "").contains(&said), "{done}: {printed}");
        assert_eq!(code, Some(1));
        assert!(
            printed.contains("was cancelled") && printed.contains("Run the same command again")
        );

        assert_eq!(operator.run(IMPORT, 0).figure("New users"), ROWS - done);
        assert_eq!(whole_rows(&operator), ROWS);
    }
}
