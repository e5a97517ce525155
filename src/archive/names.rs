//! Finds members by name without going through all of them.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::{ArchiveMember, Storage};

/// The positions of the members of each name in capitals, from the first time that one is asked for.
#[derive(Clone, Debug, Default)]
pub(crate) struct NameIndex(OnceLock<HashMap<String, Vec<usize>>>);

impl NameIndex {
    pub(crate) fn positions(&self, archive: &dyn Storage, name: &str) -> Vec<usize> {
        let index = self.0.get_or_init(|| {
            let mut index = HashMap::with_capacity(archive.count());
            (0..archive.count()).filter_map(|position| archive.member(position)).for_each(|it| note(&mut index, it));
            index
        });
        index.get(&name.to_ascii_uppercase()).cloned().unwrap_or_default()
    }

    /// Notes a member that has been appended.
    pub(crate) fn add(&mut self, member: Option<ArchiveMember>) {
        if let Some((index, member)) = self.0.get_mut().zip(member) {
            note(index, member);
        }
    }
}

fn note(index: &mut HashMap<String, Vec<usize>>, member: ArchiveMember) {
    index.entry(member.name.to_ascii_uppercase()).or_default().push(member.position);
}
