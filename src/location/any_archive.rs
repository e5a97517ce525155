//! An archive of any kind.

use std::path::Path;

use crate::archive::{Archive, ArchiveMember, Source, Storage, StorageMut};
use crate::aurora::Erf;
use crate::error::error;
use crate::infinity::{Bif, Install, Sav};
use crate::limits::{self, MAX_FILE_SIZE};
use crate::{Error, Format, Result, disk, signature};

/// An archive of any kind, told by its signature.
#[derive(Debug)]
#[non_exhaustive]
pub enum AnyArchive {
    /// An Infinity Engine save.
    Sav(Sav),
    /// An Aurora module, hak pak, export or save.
    Erf(Erf),
    /// One of a game's data files.
    Bif(Bif),
    /// A whole game.
    Install(Box<Install>),
}

impl AnyArchive {
    /// Whether a file that starts with these bytes is an archive. 24 bytes are enough.
    pub fn recognizes(start: &[u8]) -> bool {
        Sav::recognizes(start) || Erf::recognizes(start) || Bif::recognizes(start) || Install::recognizes(start)
    }

    /// Opens an archive, a game's `chitin.key`, or a game's folder. A SAV that is cut short is
    /// [salvaged](Sav::salvage).
    ///
    /// # Errors
    ///
    /// If it is none of those, or cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let start = if path.is_dir() { Vec::new() } else { start_of(path).map_err(disk::with_nearest)? };
        if path.is_dir() || Install::recognizes(&start) {
            Install::open(path).map(Box::new).map(Self::Install)
        } else if Sav::recognizes(&start) {
            Sav::salvage(path).map(Self::Sav)
        } else if Erf::recognizes(&start) {
            Erf::open(path).map(Self::Erf)
        } else if Bif::recognizes(&start) {
            Bif::open(path).map(Self::Bif)
        } else {
            Err(signature::wrong_format(&start, "a SAV, ERF, BIF or KEY archive").in_file(path))
        }
    }

    /// Whether `path` is an archive or a game's folder.
    pub fn is_at(path: impl AsRef<Path>) -> bool {
        let path = path.as_ref();
        Install::key_in(path).is_some()
            || (path.is_file() && start_of(path).is_ok_and(|start| Self::recognizes(&start)))
    }

    /// The install, if it is one.
    pub fn as_install(&self) -> Option<&Install> {
        if let Self::Install(install) = self { Some(install) } else { None }
    }

    /// Reads a member that is to become a model, and so may be no larger than a loose file.
    pub(crate) fn read_bounded(&self, member: &ArchiveMember) -> Result<Vec<u8>> {
        let within = |size: u64| {
            limits::enforce(size, MAX_FILE_SIZE).map_err(|error| error.in_archive(self.path(), &member.name))
        };
        within(member.size.unwrap_or(0))?;
        let bytes = self.start_of(member, MAX_FILE_SIZE as u64 + 1)?;
        within(bytes.len() as u64).map(|()| bytes)
    }

    /// Changes a SAV or an ERF and saves it, to `target` or else in place. If that fails, nothing has changed.
    pub(crate) fn rewrite(
        &mut self,
        target: Option<&Path>,
        change: impl FnOnce(&mut dyn StorageMut) -> Result<()>,
    ) -> Result<()> {
        fn rewrite<A: StorageMut + Format + Clone>(
            archive: &mut A,
            target: Option<&Path>,
            change: impl FnOnce(&mut dyn StorageMut) -> Result<()>,
        ) -> Result<()> {
            let mut changed = archive.clone();
            change(&mut changed)?;
            target.or(archive.path()).map_or(Ok(()), |path| changed.save(path))?;
            if target.is_none() {
                *archive = changed;
            }
            Ok(())
        }
        match self {
            Self::Sav(archive) => rewrite(archive, target, change),
            Self::Erf(archive) => rewrite(archive, target, change),
            Self::Bif(_) => Err(error!(DoesNotFit, "a BIF is never changed; go through the game's KEY")),
            Self::Install(_) => Err(error!(DoesNotFit, "a game cannot be copied; name a loose file")),
        }
    }

    fn storage(&self) -> &dyn Storage {
        match self {
            Self::Sav(archive) => archive,
            Self::Erf(archive) => archive,
            Self::Bif(archive) => archive,
            Self::Install(archive) => &**archive,
        }
    }
}

/// Enough of a file's start to tell what it is.
pub(crate) fn start_of(path: &Path) -> Result<Vec<u8>> {
    Source::open(path)?.start().map_err(|error| error.in_file(path))
}

impl Storage for AnyArchive {
    fn path(&self) -> Option<&Path> {
        self.storage().path()
    }

    fn count(&self) -> usize {
        self.storage().count()
    }

    fn member(&self, position: usize) -> Option<ArchiveMember> {
        self.storage().member(position)
    }

    fn bytes(&self, position: usize, most: u64) -> Result<Vec<u8>> {
        self.storage().bytes(position, most)
    }

    fn position_of(&self, name: &str) -> Option<usize> {
        self.storage().position_of(name)
    }

    fn copies_of(&self, name: &str) -> Vec<usize> {
        self.storage().copies_of(name)
    }

    fn cut(&self) -> Option<&Error> {
        self.storage().cut()
    }
}

impl Archive for AnyArchive {}
