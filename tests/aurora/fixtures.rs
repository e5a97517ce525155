//! The committed fixtures are what the builders make. `CANDLEKEEP_BLESS=1` rewrites them.

use std::fs;
use std::path::{Path, PathBuf};

use candlekeep::Format;

use crate::build::{keep, samples};

pub const GFF_FILES: [&str; 5] = ["all-types.gff", "irregular.gff", "keep.are", "keep.git", "keep.gic"];

pub fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/aurora").join(name)
}

pub fn bytes(name: &str) -> Vec<u8> {
    fs::read(path(name)).unwrap()
}

pub fn open<T: Format>(name: &str) -> T {
    T::open(path(name)).unwrap()
}

#[test]
fn equal_the_output_of_the_builders() {
    let built = [
        ("all-types.gff", samples::all_types().file("GFF ")),
        ("irregular.gff", samples::irregular()),
        ("keep.are", keep::are().file("ARE ")),
        ("keep.git", keep::git().file("GIT ")),
        ("keep.gic", keep::gic().file("GIC ")),
        ("keep.mod", keep::module()),
        ("keep.erf", keep::export()),
    ];
    for (name, built) in built {
        if std::env::var_os("CANDLEKEEP_BLESS").is_some_and(|value| value == "1") {
            fs::write(path(name), &built).unwrap();
        }
        assert!(bytes(name) == built, "{name} is out of date: run the tests with CANDLEKEEP_BLESS=1");
    }
}
