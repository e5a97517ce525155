//! Any archive, and paths that lead into one.

use std::path::{Path, PathBuf};

use crate::archive::{Archive, ArchiveMember, ArchiveMut, Source, Storage};
use crate::aurora::Erf;
use crate::error::error;
use crate::infinity::{Bif, Install, Sav};
use crate::limits::{self, MAX_FILE_SIZE};
use crate::{Error, ErrorKind, Format, Result, disk, signature};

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

    /// Opens an archive, a game's `chitin.key`, or a game's folder.
    ///
    /// # Errors
    ///
    /// If it is none of those, or cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let start = if path.is_dir() { Vec::new() } else { start_of(path)? };
        if path.is_dir() || Install::recognizes(&start) {
            Install::open(path).map(Box::new).map(Self::Install)
        } else if Sav::recognizes(&start) {
            Sav::open(path).map(Self::Sav)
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
}

impl Archive for AnyArchive {}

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
    /// If the path leads through a file that is no readable archive.
    pub fn new(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let member = Self::split(path).map(|(archive, name)| AnyArchive::open(archive).map(|archive| (archive, name)));
        Ok(Self { path: path.to_owned(), member: member.transpose()? })
    }

    fn split(path: &Path) -> Option<(&Path, String)> {
        let archive =
            path.ancestors().skip(1).find(|ancestor| ancestor.exists()).filter(|ancestor| ancestor.is_file())?;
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

    /// The KEY of the game that it comes from: as a member, or as a file in `override/`.
    pub fn game(&self) -> Option<PathBuf> {
        if let Some(archive) = self.archive() {
            return archive.as_install()?.path().map(Path::to_owned);
        }
        let folder = disk::folder_of(&self.path).canonicalize().ok()?;
        Install::key_in(folder.parent()?)
            .filter(|_| folder.file_name().is_some_and(|name| name.eq_ignore_ascii_case("override")))
    }

    #[cfg(feature = "cli")]
    pub(crate) fn member(&self) -> Result<Option<ArchiveMember>> {
        self.member.as_ref().map(|(archive, name)| archive.require(name)).transpose()
    }

    /// The file of the same name with another extension, if there is one.
    pub(crate) fn beside<T: Format>(&self, extension: &str) -> Result<Option<T>> {
        beside(&self.path, self.archive(), extension)
    }

    /// Reads the bytes.
    ///
    /// # Errors
    ///
    /// If there is no such file or member, or it is past the [`limits`].
    pub fn read(&self) -> Result<Vec<u8>> {
        let Some((archive, name)) = &self.member else { return disk::read(&self.path, MAX_FILE_SIZE) };
        read_bounded(archive, &archive.require(name)?)
    }

    /// Reads a model.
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

    /// Writes the bytes atomically. A SAV or ERF is saved with the member replaced or added; a game
    /// gets the file in its `override/`.
    ///
    /// # Errors
    ///
    /// If the archive is a BIF or cannot hold the member, or writing fails.
    pub fn write(&mut self, bytes: Vec<u8>) -> Result<()> {
        fn update(archive: &mut (impl ArchiveMut + Clone), name: &str, bytes: Vec<u8>) -> Result<()> {
            let mut updated = archive.clone();
            updated.insert(name, bytes)?;
            archive.path().into_iter().try_for_each(|path| updated.save(path))?;
            *archive = updated;
            Ok(())
        }
        match &mut self.member {
            None => disk::write(&self.path, &bytes),
            Some((AnyArchive::Sav(archive), name)) => update(archive, name, bytes),
            Some((AnyArchive::Erf(archive), name)) => update(archive, name, bytes),
            Some((AnyArchive::Install(install), name)) => install.store_bytes(name, &bytes).map(drop),
            Some((AnyArchive::Bif(_), _)) => {
                Err(error!(DoesNotFit, "a BIF is never changed; go through the game's KEY"))
            }
        }
        .map_err(|error| error.in_file(&self.path))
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

/// Reads a member that is to become a model, and so may be no larger than a loose file.
pub(crate) fn read_bounded(archive: &AnyArchive, member: &ArchiveMember) -> Result<Vec<u8>> {
    let within = |size: u64| {
        limits::enforce(size, MAX_FILE_SIZE).map_err(|error| error.in_archive(archive.path(), &member.name))
    };
    within(member.size.unwrap_or(0))?;
    let bytes = archive.start_of(member, MAX_FILE_SIZE as u64 + 1)?;
    within(bytes.len() as u64).map(|()| bytes)
}

/// The file or member that has the name of `path` with another extension, in any letter case.
pub(crate) fn beside<T: Format>(path: &Path, archive: Option<&AnyArchive>, extension: &str) -> Result<Option<T>> {
    let other = path.with_extension(extension);
    let name = other.file_name().unwrap_or_default().to_string_lossy();
    match archive {
        Some(archive) => archive.contains(&name).then(|| archive.load(&name)).transpose(),
        None => disk::find(disk::folder_of(path), &name).map(T::open).transpose(),
    }
}
