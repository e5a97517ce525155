//! Holds the fuzz targets to the fixtures, so that they keep compiling and stay true.
#![cfg(all(feature = "painting", feature = "serde"))]

mod properties;

use std::path::Path;

use walkdir::WalkDir;

fn files(folder: &str) -> Vec<Vec<u8>> {
    let entries = WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).into_iter().flatten();
    entries.filter_map(|entry| std::fs::read(entry.path()).ok()).collect()
}

#[test]
fn every_target_holds_for_every_fixture() {
    let fixtures = files("fixtures");
    assert!(!fixtures.is_empty());
    properties::TARGETS.iter().for_each(|(_, target)| fixtures.iter().for_each(|bytes| target(bytes)));
}
