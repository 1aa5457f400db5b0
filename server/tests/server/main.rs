//! The real router over real HTTP, and the real binary.
#![cfg(test)]

mod access;
mod api;
mod back_office;
mod cli;
mod client;
mod detours;
mod edge;
mod exports;
mod forms;
mod import_commands;
mod isolation;
mod large_customers;
mod links;
mod mobile;
mod oidc;
mod old_forms;
mod openapi;
mod ordering;
mod repeats;
mod secrets;
mod sessions;
mod shopify;
mod upgrade;
mod upgrade_imports;
mod uploads;
mod warnings;
mod write_api;
