//! The fixtures, and short ways between bytes, models and JSON values.

use std::path::{Path, PathBuf};

use candlekeep::json::{self, DumpOptions};
use candlekeep::{Format, Resource};
use serde_json::Value;
use walkdir::WalkDir;

/// A fixture that has a model.
pub struct Sample {
    /// Its path below `fixtures/`.
    pub name: String,
    pub bytes: Vec<u8>,
    pub resource: Resource,
}

pub fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter().map(Result::unwrap);
    entries.map(walkdir::DirEntry::into_path).filter(|path| path.is_file())
}

pub fn all() -> Vec<Sample> {
    let sample = |path: PathBuf| {
        let bytes = std::fs::read(&path).unwrap();
        let name = path.strip_prefix("fixtures").unwrap().to_str().unwrap().replace('\\', "/");
        Resource::recognizes(&bytes).then(|| Sample { name, resource: Resource::from_bytes(&bytes).unwrap(), bytes })
    };
    let samples: Vec<Sample> = files_in(Path::new("fixtures")).filter_map(sample).collect();
    assert!(samples.len() >= 25, "only {} fixtures were found", samples.len());
    samples
}

pub fn open<T: Format>(name: &str) -> T {
    T::open(Path::new("fixtures").join(name)).unwrap()
}

pub fn dump(resource: &Resource, layout: bool) -> String {
    let mut options = DumpOptions::default();
    options.layout = layout;
    json::dump(resource, options)
}

/// The dump as a value, whose keys are sorted.
pub fn value(resource: &Resource, layout: bool) -> Value {
    serde_json::from_str(&dump(resource, layout)).unwrap()
}

pub fn bytes_of(json: impl AsRef<[u8]>) -> Vec<u8> {
    json::build(json).unwrap().to_bytes().unwrap()
}

/// The model that a reader gets from the file that the value builds.
pub fn built<T: Format>(value: &Value) -> T {
    T::from_bytes(&bytes_of(value.to_string())).unwrap()
}

/// Equal models, except that JSON with sorted keys may give a GFF file's fields in another order.
pub fn is_same_content(a: &Resource, b: &Resource) -> bool {
    a == b || (matches!(a, Resource::Gff(_)) && value(a, false) == value(b, false))
}
