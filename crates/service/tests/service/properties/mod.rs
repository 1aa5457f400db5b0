//! What must hold of the parsers for any input, tried on generated cases.
//!
//! The seed is fixed, so a failure repeats. `PROPTEST_RNG_SEED=7` tries other cases.

mod address;
mod code;
mod email;
mod import;
mod phone;
mod redirect;
mod token;
mod typing;

use proptest::{
    strategy::{Strategy, ValueTree},
    test_runner::{Config, RngSeed, TestRunner, contextualize_config},
};

fn runner() -> TestRunner {
    TestRunner::new(contextualize_config(Config {
        cases: 300,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(1),
        ..Config::default()
    }))
}

/// Fails with the smallest case on which `property` panics. A strategy that filters must still
/// yield every case, so a parser that refuses everything does not pass.
#[track_caller]
fn check<S: Strategy>(cases: &S, property: impl Fn(S::Value)) {
    let outcome = runner().run(cases, |case| {
        property(case);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

/// Cases for a property that awaits. These are not shrunk.
pub(crate) fn draw<S: Strategy>(count: usize, cases: &S) -> Vec<S::Value> {
    let mut runner = runner();
    (0..count).map(|_| cases.new_tree(&mut runner).unwrap().current()).collect()
}
