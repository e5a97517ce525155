//! Dump then build, over the real files in `CANDLEKEEP_CORPUS`.

use std::path::PathBuf;

use candlekeep::{AnyArchive, Archive, Format, Resource, json};

use crate::samples::{dump, files_in};

#[test]
#[ignore = "needs real files in CANDLEKEEP_CORPUS"]
fn every_real_file_builds_to_the_same_bytes() {
    let folder = PathBuf::from(std::env::var_os("CANDLEKEEP_CORPUS").expect("CANDLEKEEP_CORPUS is not set"));
    let (mut identical, mut failures) = (0, Vec::new());
    let mut visit = |path: PathBuf, bytes: Vec<u8>| match Resource::recognizes(&bytes).then(|| rebuilt(&bytes)) {
        None => {}
        Some(Ok(again)) if again == bytes => identical += 1,
        Some(Ok(_)) => failures.push(format!("{}: the bytes differ", path.display())),
        Some(Err(error)) => failures.push(error.in_file(path).to_string()),
    };
    for path in files_in(&folder) {
        if !AnyArchive::is_at(&path) {
            visit(path.clone(), std::fs::read(&path).unwrap());
            continue;
        }
        let archive = AnyArchive::open(&path).unwrap();
        // What a KEY lists is in its BIF files and in `override/`, to which the walk comes itself.
        for member in archive.members().iter().filter(|_| archive.as_install().is_none()) {
            visit(path.join(&member.name), archive.read(member).unwrap());
        }
    }
    println!("{identical} identical");
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(identical > 0, "{} holds no game files", folder.display());
}

fn rebuilt(bytes: &[u8]) -> candlekeep::Result<Vec<u8>> {
    json::build(dump(&Resource::from_bytes(bytes)?, true))?.to_bytes()
}
