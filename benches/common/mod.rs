//! The inputs of the benchmarks.

pub mod scaling;

use std::path::PathBuf;

use walkdir::WalkDir;

/// The loose files of one format.
pub struct Sample {
    pub format: &'static str,
    pub files: Vec<Vec<u8>>,
}

fn corpus() -> Option<PathBuf> {
    std::env::var_os("CANDLEKEEP_CORPUS").map(PathBuf::from)
}

fn root() -> PathBuf {
    corpus().unwrap_or_else(|| PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("fixtures"))
}

/// The loose files under `CANDLEKEEP_CORPUS`, or else the fixtures. Damaged ones are left out.
pub fn samples() -> Vec<Sample> {
    use candlekeep::{Format, Resource};

    let mut samples = ["ARE", "ITM", "GAM", "CRE", "GFF"].map(|format| Sample { format, files: Vec::new() });
    for entry in WalkDir::new(root()).sort_by_file_name().into_iter().flatten() {
        let Ok(bytes) = std::fs::read(entry.path()) else { continue };
        let position = match Resource::from_bytes(&bytes) {
            Ok(Resource::Area(_)) => 0,
            Ok(Resource::Item(_)) => 1,
            Ok(Resource::Game(_)) => 2,
            Ok(Resource::Creature(_)) => 3,
            Ok(Resource::Gff(_)) => 4,
            _ => continue,
        };
        samples[position].files.push(bytes);
    }
    samples.into_iter().filter(|sample| !sample.files.is_empty()).collect()
}

/// The folders that have a SAV, under `CANDLEKEEP_CORPUS` or else among the fixtures.
#[allow(dead_code, reason = "only one of the benchmarks has a use for it")]
pub fn saves() -> Vec<PathBuf> {
    let entries = WalkDir::new(root()).sort_by_file_name().into_iter().flatten().map(walkdir::DirEntry::into_path);
    let archives =
        entries.filter(|path| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("sav")));
    archives.filter_map(|path| path.parent().map(PathBuf::from)).collect()
}

/// The largest `chitin.key` under `CANDLEKEEP_CORPUS`.
pub fn largest_key() -> Option<PathBuf> {
    let entries = WalkDir::new(corpus()?).into_iter().flatten();
    let keys = entries.filter(|entry| entry.file_name().eq_ignore_ascii_case("chitin.key"));
    keys.max_by_key(|entry| entry.metadata().map_or(0, |file| file.len())).map(walkdir::DirEntry::into_path)
}
