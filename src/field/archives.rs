//! Compares two archives member by member.

use std::collections::{HashMap, VecDeque};
use std::sync::atomic::AtomicU64;

use encoding_rs::Encoding;

use super::{Difference, diff};
#[cfg(feature = "archive")]
use crate::AnyArchive;
use crate::binary::Games;
use crate::infinity::title::Titled;
use crate::{Archive, ArchiveMember, Format, Resource, Result};

/// How a member differs between two archives.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum MemberChange {
    /// Only the second archive has it.
    Added,
    /// Only the first archive has it.
    Removed,
    /// Its content differs in these fields.
    Fields(Vec<Difference>),
    /// Its bytes differ, and it is of a kind that has no model.
    Bytes,
}

/// The name and the change of each member that differs, matched by name in any letter case. One in an inner
/// archive goes by `INNER/NAME`.
///
/// A member that cannot be read gives an error in its place, and the rest are still compared.
pub fn diff_archives(
    old: &impl Archive,
    new: &impl Archive,
    encoding: Option<&'static Encoding>,
) -> Vec<Result<(String, MemberChange)>> {
    compare(old, new, encoding, Games::ANY, &AtomicU64::new(0))
}

#[cfg(feature = "archive")]
impl crate::Setting {
    /// As [`diff_archives`], in the terms of this game, or else of the one that the archives are of.
    pub fn diff_archives(&self, old: &AnyArchive, new: &AnyArchive) -> Vec<Result<(String, MemberChange)>> {
        use crate::archive::Storage;

        let games = self.games_or(|| new.path().map_or(Games::ANY, |path| crate::location::games_at(path, Some(new))));
        compare(old, new, self.encoding, games, &AtomicU64::new(0))
    }

    /// The same for all the files in the folders of two saves. A member goes by `BALDUR.SAV/AR0602.ARE`.
    ///
    /// # Errors
    ///
    /// As [`Save::open`](crate::Save::open).
    pub fn diff_saves(
        &self,
        old: &std::path::Path,
        new: &std::path::Path,
    ) -> Result<Vec<Result<(String, MemberChange)>>> {
        use crate::save::Folder;

        let games = self.open_save(new)?.game.games();
        Ok(compare(&Folder::open(old)?, &Folder::open(new)?, self.encoding, games, &AtomicU64::new(0)))
    }
}

fn compare(
    old: &impl Archive,
    new: &impl Archive,
    encoding: Option<&'static Encoding>,
    games: Games,
    #[cfg_attr(not(feature = "archive"), allow(unused_variables))] unfolded: &AtomicU64,
) -> Vec<Result<(String, MemberChange)>> {
    let mut unmatched: HashMap<String, VecDeque<ArchiveMember>> = HashMap::new();
    new.members()
        .into_iter()
        .for_each(|member| unmatched.entry(member.name.to_ascii_uppercase()).or_default().push_back(member));

    let of_member = |before: &ArchiveMember, after: &ArchiveMember| -> Result<Vec<Result<(String, MemberChange)>>> {
        let (a, b, name) = (old.read(before)?, new.read(after)?, before.name.clone());
        if a == b {
            return Ok(Vec::new());
        }
        #[cfg(feature = "archive")]
        if AnyArchive::nests(&a) && AnyArchive::nests(&b) {
            let open = |outer: Option<&std::path::Path>, bytes: Vec<u8>| {
                AnyArchive::nested(crate::error::member_path(outer, &name), bytes)?.counted_into(unfolded)
            };
            let changes = compare(&open(old.path(), a)?, &open(new.path(), b)?, encoding, games, unfolded).into_iter();
            return Ok(changes
                .map(|change| change.map(|(inner, change)| (format!("{name}/{inner}"), change)))
                .collect());
        }
        if !Resource::recognizes(&a) || !Resource::recognizes(&b) {
            return Ok(vec![Ok((name, MemberChange::Bytes))]);
        }
        let mut a = Resource::from_bytes(&a).map_err(|error| error.in_archive(old.path(), &before.name))?;
        let b = Resource::from_bytes(&b).map_err(|error| error.in_archive(new.path(), &after.name))?;
        a.tell(games);
        let differences = diff(&a, &b, encoding);
        Ok(if differences.is_empty() { Vec::new() } else { vec![Ok((name, MemberChange::Fields(differences)))] })
    };
    let mut changes: Vec<_> = [old.damage(), new.damage()].into_iter().flatten().map(Err).collect();
    for before in old.members() {
        match unmatched.get_mut(&before.name.to_ascii_uppercase()).and_then(VecDeque::pop_front) {
            Some(after) => changes.extend(of_member(&before, &after).unwrap_or_else(|error| vec![Err(error)])),
            None => changes.push(Ok((before.name, MemberChange::Removed))),
        }
    }
    let mut added: Vec<ArchiveMember> = unmatched.into_values().flatten().collect();
    added.sort_by_key(|member| member.position);
    changes.extend(added.into_iter().map(|member| Ok((member.name, MemberChange::Added))));
    crate::error::once_each(changes)
}
