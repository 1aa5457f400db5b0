//! Schema migrations, written to run on SQLite and PostgreSQL alike.
//!
//! A released migration is never edited. They name columns as text, not through `entity`, so
//! that a later change there cannot alter them.

use sea_orm_migration::prelude::*;

mod m0001_accounts;
mod m0002_sign_in;
mod m0003_operations;
mod m0004_onboarding;
mod m0005_shopify;
mod m0006_credentials;
mod m0007_integrations;
mod m0008_factors;
mod m0009_revocations;
mod m0010_leases_and_secrets;
mod m0011_look_alike_names;
mod m0012_forms_and_history;
mod m0013_back_office;
mod m0014_search_and_reports;
mod m0015_invitation_senders;
mod m0016_applications;
mod m0017_openid_connect;
mod m0018_orders;
mod m0019_imports_and_welcomes;
mod m0020_search_indexes;

pub use sea_orm_migration::MigratorTrait;

pub struct Migrator;

impl MigratorTrait for Migrator {
    fn migrations() -> Vec<Box<dyn MigrationTrait>> {
        vec![
            Box::new(m0001_accounts::Migration),
            Box::new(m0002_sign_in::Migration),
            Box::new(m0003_operations::Migration),
            Box::new(m0004_onboarding::Migration),
            Box::new(m0005_shopify::Migration),
            Box::new(m0006_credentials::Migration),
            Box::new(m0007_integrations::Migration),
            Box::new(m0008_factors::Migration),
            Box::new(m0009_revocations::Migration),
            Box::new(m0010_leases_and_secrets::Migration),
            Box::new(m0011_look_alike_names::Migration),
            Box::new(m0012_forms_and_history::Migration),
            Box::new(m0013_back_office::Migration),
            Box::new(m0014_search_and_reports::Migration),
            Box::new(m0015_invitation_senders::Migration),
            Box::new(m0016_applications::Migration),
            Box::new(m0017_openid_connect::Migration),
            Box::new(m0018_orders::Migration),
            Box::new(m0019_imports_and_welcomes::Migration),
            Box::new(m0020_search_indexes::Migration),
        ]
    }
}

fn table(name: &'static str, columns: impl IntoIterator<Item = ColumnDef>) -> TableCreateStatement {
    let mut table = Table::create();
    table.table(name);
    for column in columns {
        table.col(column);
    }
    table
}

fn columns(names: &[&'static str]) -> IndexCreateStatement {
    let mut index = Index::create();
    for name in names {
        index.col(*name);
    }
    index
}

fn index(table: &'static str, on: &[&'static str]) -> IndexCreateStatement {
    columns(on).name(format!("{table}_by_{}", on.join("_"))).table(table).take()
}

/// `column` holds an id from `parent`, and the row goes when that one does.
fn owned_by(parent: &'static str, column: &'static str) -> ForeignKeyCreateStatement {
    ForeignKey::create()
        .from_col(column)
        .to(parent, "id")
        .on_delete(ForeignKeyAction::Cascade)
        .take()
}
