//! An archive of any kind.

use std::path::{Path, PathBuf};
#[cfg(feature = "serde")]
use std::sync::atomic::{AtomicU64, Ordering};

use super::Location;
use crate::archive::{Archive, ArchiveMember, Extracted, Source, Storage, StorageMut, extract};
use crate::aurora::{Erf, Rim};
use crate::error::{error, member_path};
use crate::infinity::{Bif, Install, Sav, with_tis_header};
use crate::limits::{self, MAX_ARCHIVE_DEPTH, MAX_FILE_SIZE};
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
    /// A module of Knights of the Old Republic.
    Rim(Rim),
}

/// How to [extract](AnyArchive::extract_with).
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct ExtractOptions {
    /// Whether a tileset [gets the header](with_tis_header) that it lacks in a BIF.
    pub tis_header: bool,
}

type Change<'a> = &'a dyn Fn(&mut dyn StorageMut) -> Result<()>;

impl AnyArchive {
    /// Whether a file that starts with these bytes is an archive. 24 bytes are enough.
    pub fn recognizes(start: &[u8]) -> bool {
        [Sav::recognizes, Erf::recognizes, Rim::recognizes, Bif::recognizes, Install::recognizes]
            .iter()
            .any(|it| it(start))
    }

    /// Opens an archive, one inside another (`SAVEGAME.sav/101per.sav`), or a game's KEY or folder. A SAV that is cut short is
    /// [salvaged](Sav::salvage).
    ///
    /// # Errors
    ///
    /// If it is none of those, or cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::open_in(path.as_ref(), None)
    }

    pub(crate) fn open_in(path: &Path, language: Option<&str>) -> Result<Self> {
        if let Some((outer, name)) = Location::new_in(path, language)?.member {
            return outer.open_member(&outer.look_up(&name)?);
        }
        let start = if path.is_dir() { Vec::new() } else { start_of(path).map_err(disk::with_nearest)? };
        if path.is_dir() || Install::recognizes(&start) {
            Install::open_as(path, language).map(Box::new).map(Self::Install)
        } else if Sav::recognizes(&start) {
            Sav::salvage(path).map(Self::Sav)
        } else if Erf::recognizes(&start) {
            Erf::open(path).map(Self::Erf)
        } else if Rim::recognizes(&start) {
            Rim::open(path).map(Self::Rim)
        } else if Bif::recognizes(&start) {
            Bif::open(path).map(Self::Bif)
        } else {
            Err(signature::wrong_format(&start, "a SAV, ERF, RIM, BIF or KEY archive").in_file(path))
        }
    }

    /// Whether a member that starts with these bytes is an archive that can be opened where it is.
    #[cfg(feature = "serde")]
    pub(crate) fn nests(start: &[u8]) -> bool {
        Sav::recognizes(start) || Erf::recognizes(start) || Rim::recognizes(start)
    }

    /// Opens a member that is itself a SAV, ERF or RIM.
    ///
    /// # Errors
    ///
    /// If it is none of those, cannot be read, or lies past [`MAX_ARCHIVE_DEPTH`].
    pub fn open_member(&self, member: &ArchiveMember) -> Result<Self> {
        Self::nested(member_path(self.path(), &member.name), self.read_bounded(member)?)
    }

    pub(crate) fn nested(path: PathBuf, bytes: Vec<u8>) -> Result<Self> {
        if path.ancestors().take_while(|outer| !outer.as_os_str().is_empty() && !outer.exists()).count()
            >= MAX_ARCHIVE_DEPTH
        {
            return Err(error!(
                LimitExceeded,
                "archives are opened at most {MAX_ARCHIVE_DEPTH} deep; extract this one"
            )
            .in_file(path));
        }
        if Sav::recognizes(&bytes) {
            Sav::salvage_bytes(&bytes, &path).map(Self::Sav)
        } else if Erf::recognizes(&bytes) {
            Erf::nested(&bytes, &path).map(Self::Erf)
        } else if Rim::recognizes(&bytes) {
            Rim::at(&path, Source::in_memory(bytes)).map(Self::Rim)
        } else {
            Err(signature::wrong_format(&bytes, "a SAV, ERF or RIM archive").in_file(path))
        }
    }

    /// Adds what it holds to the `total` of the archives inside one file, which could otherwise multiply at each depth.
    #[cfg(feature = "serde")]
    pub(crate) fn counted_into(self, total: &AtomicU64) -> Result<Self> {
        /// What it takes to report on a member, however small.
        const LEAST: u64 = 256;

        let size: u64 = self.members().iter().map(|member| member.size.unwrap_or(0).max(LEAST)).sum();
        limits::enforce(total.fetch_add(size, Ordering::Relaxed) + size, limits::MAX_EXPANDED_SIZE)
            .map_err(|it| self.failed(it))?;
        Ok(self)
    }

    /// The file on disk that it is, or is inside of.
    pub(crate) fn file(&self) -> Option<&Path> {
        self.path()?.ancestors().find(|outer| outer.is_file())
    }

    /// Whether its members are for an Aurora game.
    pub(crate) fn is_aurora(&self) -> bool {
        matches!(self, Self::Erf(_) | Self::Rim(_)) || self.as_install().is_some_and(Install::is_aurora)
    }

    /// Whether `path` is an archive or a game's folder.
    pub fn is_at(path: impl AsRef<Path>) -> bool {
        let path = path.as_ref();
        let start = Location::new(path).ok().and_then(|file| file.start());
        Install::key_in(path).is_some() || start.is_some_and(|start| Self::recognizes(&start))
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

    /// As [`extract`](Archive::extract), with options.
    ///
    /// # Errors
    ///
    /// As that.
    pub fn extract_with(
        &self,
        members: &[ArchiveMember],
        folder: impl AsRef<Path>,
        options: ExtractOptions,
    ) -> Result<Vec<Result<Extracted>>> {
        extract(self, members, folder.as_ref(), &|member, bytes| {
            let needs_header = options.tis_header && member.name.to_ascii_uppercase().ends_with(".TIS");
            if needs_header { with_tis_header(bytes) } else { Ok(bytes) }
                .map_err(|error| error.in_archive(self.path(), &member.name))
        })
    }

    /// Takes every member of these names out of a SAV or an ERF, and saves it.
    ///
    /// # Errors
    ///
    /// If one of them is not there, or the archive is of another kind or cannot be written. Nothing has then changed.
    pub fn remove_and_save(&mut self, names: &[impl AsRef<str>]) -> Result<()> {
        if self.as_install().is_some() {
            return Err(self.failed(error!(DoesNotFit, "a game is never changed so; delete the file in its override/")));
        }
        let mut positions: Vec<usize> = Vec::new();
        for name in names {
            positions.extend(self.copies_of(&self.look_up(name.as_ref())?.name));
        }
        positions.sort_unstable();
        positions.dedup();
        let removed =
            self.rewrite(None, &|members| positions.iter().rev().try_for_each(|&position| members.delete(position)));
        removed.map_err(|error| self.failed(error))
    }

    /// Changes a SAV or an ERF, and saves its [file](Self::file) to `target` or else in place. If that fails, nothing has changed.
    pub(crate) fn rewrite(&mut self, target: Option<&Path>, change: Change<'_>) -> Result<()> {
        fn rewrite<A: StorageMut + Format + Clone>(
            archive: &mut A,
            target: Option<&Path>,
            change: Change<'_>,
        ) -> Result<()> {
            let mut changed = archive.clone();
            change(&mut changed)?;
            if let Some(path) = archive.path() {
                let bytes = changed.to_bytes().map_err(|error| error.in_file(path))?;
                match Location::new(path)?.member {
                    Some((mut outer, name)) => {
                        outer.rewrite(target, &|members| members.put(&name, std::slice::from_ref(&bytes)))
                    }
                    None => disk::write(target.unwrap_or(path), &bytes),
                }?;
            }
            if target.is_none() {
                *archive = changed;
            }
            Ok(())
        }
        match self {
            Self::Sav(archive) => rewrite(archive, target, change),
            Self::Erf(archive) => rewrite(archive, target, change),
            Self::Rim(_) => Err(error!(DoesNotFit, "a RIM is never changed; name a loose file with -o")),
            Self::Bif(_) => Err(error!(DoesNotFit, "a BIF is never changed; go through the game's KEY")),
            Self::Install(_) => Err(error!(DoesNotFit, "a game cannot be copied; name a loose file")),
        }
    }

    fn storage(&self) -> &dyn Storage {
        match self {
            Self::Sav(archive) => archive,
            Self::Erf(archive) => archive,
            Self::Rim(archive) => archive,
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
