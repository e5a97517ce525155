//! From an archive to a folder.

use std::collections::HashMap;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use super::Progress;
use super::names::{Source, file_name, sources_in};
use crate::archive::Storage;
use crate::common::Engine;
use crate::error::error;
use crate::infinity::title::Titled;
use crate::json::{self, DumpOptions, LineBreaks};
use crate::location::games_at;
use crate::{AnyArchive, Archive, ArchiveMember, Error, Format, Location, Resource, Result, Setting, disk};

/// The extensions of the GFF files that `nasher` keeps as JSON.
const NASHER_TYPES: &[&str] = &[
    "are", "bic", "dlg", "fac", "gff", "gic", "git", "gui", "ifo", "itp", "jrl", "utc", "utd", "ute", "uti", "utm",
    "utp", "uts", "utt", "utw",
];

/// How to [`unpack`].
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct UnpackOptions<'a> {
    /// Whether GFF files become [the text that `nasher` writes](json::dump_nasher), under names in lower case.
    pub nasher: bool,
    /// Whether the JSON leaves out the layout. It then packs to the same content, but perhaps not the same bytes.
    pub no_layout: bool,
    /// Whether to write even over another kind of file.
    pub force: bool,
    /// The game and the encoding, where the archive's place does not tell.
    pub setting: Option<&'a Setting>,
    /// Whom to tell how far it is.
    pub progress: Progress<'a>,
}

/// What [`unpack`] has done.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Unpacked {
    /// The files that were new, or differed.
    pub written: Vec<PathBuf>,
    /// How many were up to date.
    pub unchanged: usize,
    /// The files that stand for no member of the archive. They stay, and would be packed.
    pub left_over: Vec<PathBuf>,
    /// What went wrong with single members. One that cannot become JSON is written as it is.
    pub errors: Vec<Error>,
}

/// Writes each member that has a model as `NAME.EXT.json`, and the others as they are.
///
/// A member that already has a file in the folder, at any depth, stays there, and is rewritten only if it differs.
/// Nothing is deleted.
///
/// # Errors
///
/// If the folder cannot be made or read, or `nasher` is asked of an Infinity archive.
pub fn unpack(archive: &AnyArchive, folder: impl AsRef<Path>, options: &UnpackOptions<'_>) -> Result<Unpacked> {
    let (folder, engine) = (folder.as_ref(), if archive.is_aurora() { Engine::Aurora } else { Engine::Infinity });
    if options.nasher && engine == Engine::Infinity {
        return Err(archive.failed(error!(WrongFormat, "nasher is for Neverwinter Nights; leave out --nasher")));
    }
    fs::create_dir_all(folder).map_err(disk::failed(folder))?;
    let is_own = |source: &Source| archive.file().is_some_and(|own| disk::is_same_file(own, &source.path));
    let sources = sources_in(folder)?.0.into_iter().rev().filter(|source| source.is_resource(engine));
    let mut existing: HashMap<(String, usize), Source> = sources.map(|source| (source.key(), source)).collect();
    let mut copies: HashMap<String, usize> = HashMap::new();
    let plan = archive.members().into_iter().map(|member| {
        let key = member.name.to_ascii_lowercase();
        let copy = *copies.entry(key.clone()).and_modify(|count| *count += 1).or_insert(1);
        (member, copy, existing.remove(&(key, copy)))
    });
    let plan: Vec<(ArchiveMember, usize, Option<Source>)> = plan.collect();

    let default = Setting::default();
    let setting = options.setting.unwrap_or(&default);
    let games = setting.games_or(|| games_at(archive.path().unwrap_or(folder), Some(archive)));
    let as_json = |bytes: &[u8]| {
        let mut resource = Resource::from_bytes(bytes)?;
        resource.tell(games);
        let own = DumpOptions { layout: !options.no_layout, encoding: setting.encoding };
        if options.nasher { json::dump_nasher(&resource, setting.encoding) } else { Ok(json::dump(&resource, own)) }
    };
    let outcomes = options.progress.map(&plan, |(member, copy, old)| -> Result<(Option<PathBuf>, Option<Error>)> {
        let (bytes, lower) = (archive.read(member)?, member.name.to_ascii_lowercase());
        let is_kept =
            !options.nasher || lower.rsplit_once('.').is_some_and(|(_, extension)| NASHER_TYPES.contains(&extension));
        let wants_json = Resource::recognizes(&bytes) && is_kept && old.as_ref().is_none_or(|old| old.is_json);
        let (text, fault) = match wants_json.then(|| as_json(&bytes)).transpose() {
            Ok(text) => (text, None),
            Err(error) => (None, Some(error.in_archive(archive.path(), &member.name))),
        };
        let path = match old {
            Some(old) if is_own(old) || (old.is_json && text.is_none()) => {
                return Err(fault.unwrap_or_else(|| {
                    error!(DoesNotFit, "the member of this name cannot take its place").in_file(&old.path)
                }));
            }
            Some(old) => old.path.clone(),
            None => folder.join(file_name(
                if options.nasher { &lower } else { &member.name },
                *copy,
                text.is_some(),
                engine,
            )),
        };
        let old = fs::read(&path).ok();
        let breaks = old.as_deref().map(LineBreaks::of).unwrap_or_default();
        let bytes = text.map_or(bytes, |text| breaks.apply(text).into_bytes());
        let is_written = update(&path, old, &bytes, options.force)?;
        Ok((is_written.then_some(path), fault))
    });

    let mut unpacked = Unpacked {
        left_over: existing.into_values().filter(|it| !is_own(it)).map(|it| it.path).collect(),
        ..Unpacked::default()
    };
    unpacked.left_over.sort();
    for outcome in crate::error::once_each(outcomes) {
        let (written, fault) = outcome.clone().unwrap_or_else(|error| (None, Some(error)));
        unpacked.unchanged += usize::from(outcome.is_ok() && written.is_none());
        unpacked.written.extend(written);
        unpacked.errors.extend(fault);
    }
    unpacked.errors.extend(archive.damage());
    Ok(unpacked)
}

/// Writes a file unless it has that content, and tells whether it did.
fn update(path: &Path, old: Option<Vec<u8>>, bytes: &[u8], force: bool) -> Result<bool> {
    match old {
        Some(old) if old == bytes => return Ok(false),
        Some(_) if force => disk::write(path, bytes),
        Some(_) => Location::new(path)?.guard(bytes).and_then(|()| disk::write(path, bytes)),
        // Only a file that was there has anything to lose, and syncing thousands of new ones is slow.
        None => fs::File::create_new(path).and_then(|mut file| file.write_all(bytes)).map_err(disk::failed(path)),
    }
    .map(|()| true)
}
