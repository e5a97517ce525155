//! The fuzz targets, in one binary so that the crate is instrumented once. `TARGET` names the parser.
#![no_main]

#[path = "../../tests/fuzz/properties.rs"]
mod properties;

use std::sync::LazyLock;

static TARGET: LazyLock<properties::Target> = LazyLock::new(|| {
    let name = std::env::var("TARGET").unwrap_or_default();
    let target = properties::TARGETS.into_iter().find(|(known, _)| *known == name);
    target.unwrap_or_else(|| panic!("set TARGET to one of {:?}", properties::TARGETS.map(|(name, _)| name))).1
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| TARGET(bytes));
