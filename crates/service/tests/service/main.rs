//! The use cases against a real database, queue and SMTP server.
#![cfg(test)]

mod access;
mod admins;
mod applicant_mail;
mod applying;
mod approval;
mod catalogue;
mod company_import;
mod custom;
mod email_change;
mod factors;
mod housekeeping;
mod hubspot;
mod import;
mod import_files;
mod import_limits;
mod inputs;
mod invitations;
mod languages;
mod layers;
mod limits;
mod links;
mod locations;
mod login;
mod maintenance;
mod mobile;
mod oidc;
mod ordering;
mod passwords;
mod properties;
mod queries;
mod queue;
mod races;
mod recovery;
mod registration;
mod released_jobs;
mod reports;
mod search;
mod security;
mod signup;
mod smtp;
mod sources;
mod sqlite;
mod stores;
mod sync;
mod team;
mod users;
mod webhooks;
mod welcome;
mod writes;

use domain::Problem;
use platform::{Error, Rule};

/// The problem of one field, in a result that must be a refusal of its input.
#[track_caller]
fn problem<T: std::fmt::Debug>(result: &Result<T, Error>, field: &str) -> Problem {
    match result {
        Err(Error::Invalid(errors)) => {
            errors.problem(field).unwrap_or_else(|| panic!("{errors:?}")).clone()
        }
        other => panic!("expected invalid input, got {other:?}"),
    }
}

#[track_caller]
fn rule<T: std::fmt::Debug>(result: &Result<T, Error>) -> Rule {
    match result {
        Err(Error::Conflict(rule)) => *rule,
        other => panic!("expected a conflict, got {other:?}"),
    }
}
