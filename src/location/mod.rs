//! Files on disk and in archives: where one is, which game that makes it of, and writing there without harm.

mod any_archive;
#[cfg(feature = "serde")]
mod draft;
mod guard;
#[cfg(feature = "serde")]
mod merge;
#[cfg(any(feature = "painting", feature = "serde"))]
mod nearby;
#[cfg(feature = "serde")]
mod neighbours;
mod place;
mod setting;

pub use any_archive::{AnyArchive, ExtractOptions};
pub use setting::Setting;
#[cfg(feature = "serde")]
pub use {draft::Draft, merge::FileMerge};

pub(crate) use any_archive::start_of;
#[cfg(any(feature = "painting", feature = "serde"))]
pub(crate) use nearby::Nearby;
pub(crate) use place::{edition_of, games_at, installed_at};
#[cfg(feature = "cli")]
pub(crate) use {neighbours::Neighbours, place::key_above};

use std::io;
use std::path::{Path, PathBuf};

use crate::archive::{Archive, ArchiveMember, Storage};
use crate::error::error;
use crate::infinity::Install;
use crate::limits::MAX_FILE_SIZE;
use crate::signature::TELLING_SIZE;
use crate::{Error, ErrorKind, Format, Result, disk};

/// A loose file, or a member named like one: `BALDUR.SAV/AR0602.ARE`, `chitin.key/SW1H01.ITM`.
///
/// ```
/// use candlekeep::{Area, Location};
///
/// let area: Area = Location::new("fixtures/save/BALDUR.SAV/ar0602.are")?.load()?;
/// assert!(area.actors[0].creature.is_some());
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Debug)]
pub struct Location {
    path: PathBuf,
    member: Option<(AnyArchive, String)>,
}

impl Location {
    /// Takes a path apart, and opens the archive in it if there is one. The file need not exist yet.
    ///
    /// # Errors
    ///
    /// If the path leads through a file or a member that is no readable archive.
    pub fn new(path: impl AsRef<Path>) -> Result<Self> {
        Self::new_in(path.as_ref(), None)
    }

    /// The `language` is that of an install in the path.
    pub(crate) fn new_in(path: &Path, language: Option<&str>) -> Result<Self> {
        let Some((file, mut name)) = Self::split(path) else { return Ok(Self { path: path.to_owned(), member: None }) };
        let mut archive = AnyArchive::open_in(file, language)?;
        while let Some((outer, rest)) = name.split_once(['/', '\\']).filter(|_| !archive.contains(&name))
            && let Some(inner) = archive.find(outer)
        {
            (archive, name) = (archive.open_member(&inner)?, rest.to_owned());
        }
        Ok(Self { path: path.to_owned(), member: Some((archive, name)) })
    }

    fn split(path: &Path) -> Option<(&Path, String)> {
        let archive = disk::file_above(path)?;
        Some((archive, path.strip_prefix(archive).ok()?.to_string_lossy().into_owned()))
    }

    /// The path, as it was given.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The archive that it is in.
    pub fn archive(&self) -> Option<&AnyArchive> {
        self.member.as_ref().map(|(archive, _)| archive)
    }

    /// The KEY of the game that it comes from: as a member, or as a file in one of the game's own folders.
    pub fn game(&self) -> Option<PathBuf> {
        match self.archive() {
            Some(AnyArchive::Install(install)) => install.path().map(Path::to_owned),
            archive => place::key_above(archive.and_then(AnyArchive::file).unwrap_or(&self.path)),
        }
    }

    pub(crate) fn member(&self) -> Result<Option<ArchiveMember>> {
        self.member.as_ref().map(|(archive, name)| archive.look_up(name)).transpose()
    }

    /// Enough of what is there to tell its kind.
    pub(crate) fn start(&self) -> Option<Vec<u8>> {
        match &self.member {
            Some((archive, name)) => archive.require(name).and_then(|it| archive.start_of(&it, TELLING_SIZE)).ok(),
            // Reading from a pipe or a device could wait for ever.
            None => self.path.is_file().then(|| start_of(&self.path).ok()).flatten(),
        }
    }

    /// The file of the same name with another extension, if there is one.
    pub(crate) fn beside<T: Format>(&self, extension: &str) -> Result<Option<T>> {
        beside(&self.path, self.archive(), extension)
    }

    /// Reads the bytes.
    ///
    /// # Errors
    ///
    /// If there is no such file or member, or it is past the [`limits`](crate::limits).
    pub fn read(&self) -> Result<Vec<u8>> {
        match self.archive().zip(self.member()?) {
            Some((archive, member)) => archive.read_bounded(&member),
            None => disk::read(&self.path, MAX_FILE_SIZE).map_err(disk::with_nearest),
        }
    }

    /// Reads a model. To have it know its game too, use [`Setting::load`].
    ///
    /// # Errors
    ///
    /// As [`read`](Self::read) and [`Format::from_bytes`].
    pub fn load<T: Format>(&self) -> Result<T> {
        self.read().and_then(|bytes| T::from_bytes(&bytes)).map_err(|error| self.explained(error).in_file(&self.path))
    }

    /// Someone who names an archive where a file is wanted needs to hear how to name a member.
    fn explained(&self, error: Error) -> Error {
        let is_archive = error.kind() == ErrorKind::WrongFormat && AnyArchive::is_at(&self.path);
        let key = Install::key_in(&self.path);
        match key.as_deref().or(is_archive.then_some(&self.path)) {
            Some(archive) => {
                error!(
                    WrongFormat,
                    "this is an archive; name one of its members, as in {}",
                    archive.join("NAME").display()
                )
            }
            None => error,
        }
    }

    /// Writes the bytes atomically, whatever is there: see [`guard`](Self::guard). A SAV or ERF is
    /// saved with the member replaced or added; a game gets the file [where it will find it](Install::store).
    ///
    /// # Errors
    ///
    /// If the archive is a BIF or a RIM or cannot hold the member, or writing fails.
    pub fn write(&mut self, bytes: Vec<u8>) -> Result<()> {
        match &mut self.member {
            None => disk::write(&self.path, &bytes).map_err(disk::with_nearest),
            Some((AnyArchive::Install(install), name)) => install.store_bytes(name, &bytes).map(drop),
            Some((archive, name)) => archive.rewrite(None, &|members| members.put(name, std::slice::from_ref(&bytes))),
        }
        .map_err(|error| error.in_file(&self.path))
    }

    /// As [`write`](Self::write), for content that `fill` streams. A loose file is never whole in memory.
    ///
    /// # Errors
    ///
    /// As `write` and `fill`.
    pub fn write_with(&mut self, fill: impl FnOnce(&mut dyn io::Write) -> io::Result<()>) -> Result<()> {
        if self.member.is_none() {
            return disk::write_with(&self.path, fill).map_err(disk::with_nearest);
        }
        let mut bytes = Vec::new();
        fill(&mut bytes).map_err(disk::failed(&self.path))?;
        self.write(bytes)
    }

    /// Writes a model.
    ///
    /// # Errors
    ///
    /// As [`Format::to_bytes`] and [`write`](Self::write).
    pub fn store(&mut self, model: &impl Format) -> Result<()> {
        self.write(model.to_bytes().map_err(|error| error.in_file(&self.path))?)
    }
}

/// The file or member that has the name of `path` with another extension, in any letter case.
pub(crate) fn beside<T: Format>(path: &Path, archive: Option<&AnyArchive>, extension: &str) -> Result<Option<T>> {
    let name = disk::name_of(&path.with_extension(extension));
    match archive {
        Some(archive) => archive.contains(&name).then(|| archive.load(&name)).transpose(),
        None => disk::find(disk::folder_of(path), &name).map(T::open).transpose(),
    }
}
