//! Goes through files, folders and archives on all cores.
//!
//! A walk goes on past a bad file, and gives its outcomes in a stable order. A folder with a
//! `chitin.key` is walked through the KEY, so that each resource has its name.
//!
//! ```
//! use candlekeep::walk::{Outcome, Walk};
//!
//! let outcomes = Walk::new(["fixtures"]).verify();
//! assert!(!outcomes.iter().any(|outcome| matches!(outcome, Outcome::Failed(_))));
//! ```

mod check;
mod traverse;
mod verify;

pub use check::{CheckOptions, Checked};
pub use verify::Verdict;

use std::fmt;
use std::path::{Path, PathBuf};

use crate::{AnyArchive, ArchiveMember, Error, Format, Resource, Result};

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
}

impl<'a> Walk<'a> {
    /// A walk through `paths`, in that order.
    pub fn new(paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self { paths: paths.into_iter().map(Into::into).collect(), progress: &|_, _| {} }
    }

    /// Calls `progress` with how many files are done and how many are known, which grows as
    /// archives are opened.
    #[must_use]
    pub fn with_progress(self, progress: &'a (dyn Fn(usize, usize) + Sync)) -> Self {
        Self { progress, ..self }
    }

    /// Visits every file that has a model.
    pub fn each<T: Send>(&self, visit: impl Fn(&Entry<'_>, Resource) -> Result<T> + Sync) -> Vec<Outcome<T>> {
        self.traverse(&|entry| visit(entry, Resource::from_bytes(entry.bytes)?), &|_| Ok(None))
    }
}

impl fmt::Debug for Walk<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Walk").field("paths", &self.paths).finish_non_exhaustive()
    }
}
