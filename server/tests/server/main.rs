//! The real router over real HTTP, and the real binary.
#![cfg(test)]

mod api;
mod cli;
mod client;
mod edge;
mod forms;
