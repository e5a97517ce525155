//! The rules on what files and members are called.

use std::collections::HashMap;
use std::path::Path;

use super::Finding;
use super::rules::{REPEATED_MEMBER, WRONG_EXTENSION};
use crate::Archive;
use crate::kind::Kind;

/// What is wrong with an archive itself, apart from what is in its members.
pub fn check_archive(archive: &impl Archive) -> Vec<Finding> {
    let members = archive.members();
    let mut counts: HashMap<String, usize> = HashMap::new();
    members.iter().for_each(|member| *counts.entry(member.name.to_ascii_uppercase()).or_default() += 1);
    let repeats = members.into_iter().filter_map(|member| {
        let count = counts.remove(&member.name.to_ascii_uppercase()).filter(|&count| count > 1)?;
        Some(Finding::on_file(REPEATED_MEMBER, format!("{count} members are called {}", member.name)))
    });
    repeats.collect()
}

pub(crate) fn misnamed(name: &Path, kind: &Kind) -> Option<Finding> {
    kind.belies(name).then(|| Finding::on_file(WRONG_EXTENSION, format!("the extension is not that of {kind}")))
}
