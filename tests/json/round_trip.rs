//! A dump builds to the file that it came from, today and in later releases.

use std::fs;
use std::path::Path;

use candlekeep::{Format, Resource};

use crate::samples::{self, Sample, bytes_of, dump};

#[test]
fn dump_then_build_gives_the_same_bytes() {
    for Sample { name, bytes, resource } in samples::all() {
        assert!(bytes_of(dump(&resource, true)) == bytes, "{name}");
    }
}

#[test]
fn without_the_layout_the_content_and_its_text_stay_the_same() {
    for Sample { name, resource, .. } in samples::all() {
        let text = dump(&resource, false);
        assert!(!text.contains("_layout\""), "{name}");
        let again = Resource::from_bytes(&bytes_of(&text)).unwrap();
        assert!(again == resource, "{name}");
        assert!(dump(&again, false) == text, "{name}");
    }
}

/// `CANDLEKEEP_BLESS=1` stores a dump only where there is none: users keep theirs for years.
#[test]
fn stored_dumps_still_build() {
    for Sample { name, bytes, resource } in samples::all() {
        let path = Path::new("tests/json/dumps").join(name.replace('/', "-") + ".json");
        if !path.exists() && std::env::var_os("CANDLEKEEP_BLESS").is_some_and(|value| value == "1") {
            fs::write(&path, dump(&resource, true)).unwrap();
        }
        let stored = fs::read(&path).unwrap_or_else(|_| panic!("{name} has no dump; run with CANDLEKEEP_BLESS=1"));
        assert!(bytes_of(stored) == bytes, "{} no longer builds to {name}", path.display());
    }
}
