//! Writes members to disk, under names that are safe.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::{ArchiveMember, Source, Storage};
use crate::error::error;
use crate::kind::{Class, Kind};
use crate::{Result, disk};

/// A member that [`Archive::extract`](super::Archive::extract) has written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extracted {
    /// Its name in the archive.
    pub name: String,
    /// Where it is now.
    pub path: PathBuf,
    /// Whether it could not have its own name.
    pub is_renamed: bool,
}

/// Makes a member's file of its bytes.
type Finish<'a> = &'a dyn Fn(&ArchiveMember, Vec<u8>) -> Result<Vec<u8>>;

pub(crate) fn extract(
    archive: &dyn Storage,
    members: &[ArchiveMember],
    folder: &Path,
    finish: Finish<'_>,
) -> Result<Vec<Result<Extracted>>> {
    fs::create_dir_all(folder).map_err(disk::failed(folder))?;
    // Lower case, since many file systems ignore case.
    let real_names: HashSet<String> = members.iter().map(|member| member.name.to_lowercase()).collect();
    let mut taken = HashSet::new();
    let extract = |member: &ArchiveMember| {
        let bytes = finish(member, archive.start_of(member, u64::MAX)?)?;
        let is_renamed = !is_plain_name(&member.name) || !taken.insert(member.name.to_lowercase());
        let mut name = if is_renamed { stand_in(member) } else { member.name.clone() };
        while is_renamed && real_names.contains(&name.to_lowercase()) {
            name.insert(0, '_');
        }
        let path = folder.join(name);
        // Writing through a link that was already there could lead out of the folder.
        if path.is_symlink() {
            fs::remove_file(&path).map_err(disk::failed(&path))?;
        }
        if let Some(old) = path.is_file().then(|| Source::open(&path)?.start()).transpose()?.map(|it| Kind::of(&it)) {
            let is_own = archive.path().is_some_and(|own| disk::is_same_file(own, &path));
            // A damaged member may replace what it was extracted as before.
            let new =
                Some(Kind::of(&bytes)).filter(|new| old.class() == Class::Archive || !matches!(new, Kind::Unknown(_)));
            if is_own || new.is_some_and(|new| old.yield_to(&new, &path).is_err()) {
                return Err(error!(DoesNotFit, "this is {old}, so it stays; extract into another folder").in_file(path));
            }
        }
        // Only a file that was there has anything to lose, and syncing thousands of new ones is slow.
        if path.exists() { disk::write(&path, &bytes) } else { fs::write(&path, bytes).map_err(disk::failed(&path)) }?;
        Ok(Extracted { name: member.name.clone(), path, is_renamed })
    };
    Ok(crate::error::once_each(members.iter().map(extract).collect()))
}

/// Whether `name` is one file's name on every system, and no path or device.
pub(crate) fn is_plain_name(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    let is_port = (stem.starts_with("COM") || stem.starts_with("LPT")) && matches!(stem.as_bytes()[3..], [b'1'..=b'9']);
    let is_device = is_port || ["CON", "PRN", "AUX", "NUL"].contains(&&*stem);
    let is_special = |character: char| character.is_control() || r#"/\:*?"<>|"#.contains(character);
    !stem.is_empty() && !is_device && name.len() <= 255 && !name.contains(is_special) && !name.ends_with(['.', ' '])
}

fn stand_in(member: &ArchiveMember) -> String {
    let harmless =
        |character: char| if character.is_ascii_alphanumeric() || character == '.' { character } else { '_' };
    let name: String = member.name.chars().take(64).map(harmless).collect();
    format!("member-{}-{}", member.position, name.trim_end_matches('.'))
}
