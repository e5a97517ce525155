//! Goes through files, folders and archives on all cores.
//!
//! A walk goes on past a bad file, and gives its outcomes in a stable order. A game's folder is
//! walked through its KEY, so that each resource has its name, and an archive inside an archive is walked too.
//!
//! ```
//! use candlekeep::walk::{Outcome, Walk};
//!
//! let outcomes = Walk::new(["fixtures"]).verify();
//! assert!(!outcomes.iter().any(|outcome| matches!(outcome, Outcome::Failed(_))));
//! ```

mod check;
mod find;
mod skipped;
mod surroundings;
mod traverse;
mod verify;

pub use check::{CheckOptions, Checked};
pub use skipped::Skipped;
pub use verify::Verdict;

use std::collections::HashMap;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use crate::archive::Storage;
use crate::binary::Games;
use crate::infinity::title::Titled;
use crate::location::games_at;
use crate::{AnyArchive, ArchiveMember, Error, Format, Resource, Result, Setting, disk};
use traverse::{Other, Visitor};

/// What became of one file or member.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Outcome<T> {
    /// It was visited.
    Done(PathBuf, T),
    /// It is of a kind that has no model.
    Skipped(PathBuf),
    /// It could not be read, or the visit failed. A BIF is reported once, not once a member.
    Failed(Error),
    /// It was named outright, but is not there or is of no kind that a walk takes.
    Refused(Error),
}

/// A file or member that a walk has come to. Its signature is that of a [`Resource`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Entry<'a> {
    /// Where it is. A member is `ARCHIVE/NAME`.
    pub path: &'a Path,
    /// Its content.
    pub bytes: &'a [u8],
    member: Option<(&'a AnyArchive, &'a ArchiveMember)>,
}

/// The paths to go through: files, folders, archives and members.
pub struct Walk<'a> {
    paths: Vec<PathBuf>,
    progress: &'a (dyn Fn(usize, usize) + Sync),
    setting: Option<&'a Setting>,
    /// What each archive and folder says about its game.
    places: Mutex<HashMap<PathBuf, Games>>,
}

impl<'a> Walk<'a> {
    /// A walk through `paths`, in that order. One that does not exist may have the wildcards `*` and `?`,
    /// which no shell on Windows expands.
    pub fn new(paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self {
            paths: paths.into_iter().map(Into::into).collect(),
            progress: &|_, _| {},
            setting: None,
            places: Mutex::default(),
        }
    }

    /// Calls `progress` with how many files are done and how many are known, which grows as
    /// archives are opened.
    #[must_use]
    pub fn with_progress(self, progress: &'a (dyn Fn(usize, usize) + Sync)) -> Self {
        Self { progress, ..self }
    }

    /// Says which game the files are of. Without it, each is of the install or the save that it is in.
    #[must_use]
    pub fn with_setting(self, setting: &'a Setting) -> Self {
        Self { setting: Some(setting), ..self }
    }

    /// Visits every file that has a model.
    pub fn each<T: Send>(&self, visit: impl Fn(&Entry<'_>, Resource) -> Result<T> + Sync) -> Vec<Outcome<T>> {
        self.traverse(Visitor::of_files(&|entry| visit(entry, self.resource(entry, self.setting)?)))
    }

    fn resource(&self, entry: &Entry<'_>, setting: Option<&Setting>) -> Result<Resource> {
        let mut resource = Resource::from_bytes(entry.bytes)?;
        let archive = entry.member.map(|(archive, _)| archive);
        let path = archive.and_then(Storage::path).unwrap_or(entry.path);
        let of_place = || {
            let is_own_place = archive.is_some() || matches!(resource, Resource::Game(_));
            let place = if is_own_place { path } else { disk::folder_of(path) };
            let mut places = self.places.lock().unwrap_or_else(PoisonError::into_inner);
            *places.entry(place.to_owned()).or_insert_with(|| games_at(path, archive))
        };
        let games = setting.unwrap_or(&Setting::default()).games_or(of_place);
        resource.tell(games);
        Ok(resource)
    }
}

impl fmt::Debug for Walk<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Walk").field("paths", &self.paths).finish_non_exhaustive()
    }
}
