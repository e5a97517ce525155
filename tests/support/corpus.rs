//! The real files in the folder that `CANDLEKEEP_CORPUS` names.

use std::path::PathBuf;

pub fn path(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("CANDLEKEEP_CORPUS").expect("CANDLEKEEP_CORPUS is not set")).join(name)
}

/// One Infinity file, which must write back identical.
#[track_caller]
pub fn model<T: candlekeep::Format>(name: &str) -> T {
    super::read_exactly(&std::fs::read(path("infinity").join(name)).unwrap())
}

/// All Infinity files with an extension.
pub fn paths(extension: &str) -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new(path("infinity")).sort_by_file_name();
    let mut paths: Vec<PathBuf> = entries.into_iter().map(|entry| entry.unwrap().into_path()).collect();
    paths.retain(|path| path.extension().is_some_and(|other| other.eq_ignore_ascii_case(extension)));
    assert!(!paths.is_empty(), "the corpus has no {extension} file");
    paths
}

/// The name and the bytes of each of those.
pub fn files(extension: &str) -> Vec<(String, Vec<u8>)> {
    paths(extension).iter().map(|path| (path.display().to_string(), std::fs::read(path).unwrap())).collect()
}

/// The name and the bytes of each member with the extension in each SAV.
#[cfg(feature = "archive")]
pub fn saved(extension: &str) -> Vec<(String, Vec<u8>)> {
    use candlekeep::{Archive, Format, infinity::Sav};

    let mut members = Vec::new();
    for path in paths("sav") {
        let sav = Sav::open(&path).unwrap();
        for member in sav
            .members()
            .iter()
            .filter(|member| member.name.to_ascii_uppercase().ends_with(&extension.to_ascii_uppercase()))
        {
            members.push((path.join(&member.name).display().to_string(), sav.read(member).unwrap()));
        }
    }
    assert!(!members.is_empty(), "the corpus has no saved {extension}");
    members
}
