//! Compares two archives member by member.

use std::collections::{HashMap, VecDeque};

use encoding_rs::Encoding;

use super::{Difference, diff};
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

/// The name and the change of each member that differs, matched by name in any letter case.
///
/// A member that cannot be read gives an error in its place, and the rest are still compared.
pub fn diff_archives(
    old: &impl Archive,
    new: &impl Archive,
    encoding: Option<&'static Encoding>,
) -> Vec<Result<(String, MemberChange)>> {
    compare(old, new, encoding, Games::ANY)
}

#[cfg(feature = "archive")]
impl crate::Setting {
    /// As [`diff_archives`], in the terms of this game, or else of the one that the archives are of.
    pub fn diff_archives(
        &self,
        old: &crate::AnyArchive,
        new: &crate::AnyArchive,
    ) -> Vec<Result<(String, MemberChange)>> {
        use crate::archive::Storage;

        let games = self.games_or(|| new.path().map_or(Games::ANY, |path| crate::location::games_at(path, Some(new))));
        compare(old, new, self.encoding, games)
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
        Ok(compare(&Folder::open(old)?, &Folder::open(new)?, self.encoding, games))
    }
}

fn compare(
    old: &impl Archive,
    new: &impl Archive,
    encoding: Option<&'static Encoding>,
    games: Games,
) -> Vec<Result<(String, MemberChange)>> {
    let mut unmatched: HashMap<String, VecDeque<ArchiveMember>> = HashMap::new();
    new.members()
        .into_iter()
        .for_each(|member| unmatched.entry(member.name.to_ascii_uppercase()).or_default().push_back(member));

    let compare = |before: &ArchiveMember, after: &ArchiveMember| -> Result<Option<MemberChange>> {
        let (a, b) = (old.read(before)?, new.read(after)?);
        if a == b {
            return Ok(None);
        } else if !Resource::recognizes(&a) || !Resource::recognizes(&b) {
            return Ok(Some(MemberChange::Bytes));
        }
        let mut a = Resource::from_bytes(&a).map_err(|error| error.in_archive(old.path(), &before.name))?;
        let b = Resource::from_bytes(&b).map_err(|error| error.in_archive(new.path(), &after.name))?;
        a.tell(games);
        Ok(Some(diff(&a, &b, encoding)).filter(|differences| !differences.is_empty()).map(MemberChange::Fields))
    };
    let mut changes: Vec<_> = [old.damage(), new.damage()].into_iter().flatten().map(Err).collect();
    for before in old.members() {
        let change = match unmatched.get_mut(&before.name.to_ascii_uppercase()).and_then(VecDeque::pop_front) {
            Some(after) => compare(&before, &after).transpose(),
            None => Some(Ok(MemberChange::Removed)),
        };
        changes.extend(change.map(|change| change.map(|change| (before.name, change))));
    }
    let mut added: Vec<ArchiveMember> = unmatched.into_values().flatten().collect();
    added.sort_by_key(|member| member.position);
    changes.extend(added.into_iter().map(|member| Ok((member.name, MemberChange::Added))));
    crate::error::once_each(changes)
}
