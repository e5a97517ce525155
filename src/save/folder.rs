//! The files of a save, wherever its game keeps them.

use std::path::{Path, PathBuf};

use crate::archive::{Archive, ArchiveMember, Storage};
use crate::binary::Games;
use crate::error::error;
use crate::infinity::{Install, Sav, SaveStrings};
use crate::limits::MAX_FILE_SIZE;
use crate::{Format, Result, disk, location};

/// As an archive it has the loose files, and in the place of the SAV its members.
#[derive(Debug)]
pub(crate) struct Folder {
    pub(super) path: PathBuf,
    pub(super) gam: PathBuf,
    pub(super) sav: Option<Sav>,
    loose: Vec<String>,
}

fn has_extension(name: &str, extension: &str) -> bool {
    Path::new(name).extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

fn files_with(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let names = disk::names_in(folder).into_iter().filter(|name| has_extension(name, extension));
    // macOS leaves a twin that starts with `._` beside each file on a foreign disk.
    names.filter(|name| !name.starts_with('.')).map(|name| folder.join(name)).collect()
}

/// The only one, or the one with a name that the games use.
fn choose(folder: &Path, extension: &str) -> Result<Option<PathBuf>> {
    let mut files = files_with(folder, extension);
    let is_usual = |file: &PathBuf| {
        let stem = file.file_stem().unwrap_or_default();
        ["BALDUR", "ICEWIND", "ICEWIND2", "TORMENT"].iter().any(|usual| stem.eq_ignore_ascii_case(usual))
    };
    if files.iter().any(is_usual) {
        files.retain(is_usual);
    }
    match &files[..] {
        [] | [_] => Ok(files.pop()),
        _ => Err(error!(Malformed, "it has several .{extension} files; name one of them instead").in_file(folder)),
    }
}

impl Folder {
    pub(crate) fn is_at(path: &Path) -> bool {
        path.is_dir() && !files_with(path, "gam").is_empty() && Install::key_in(path).is_none()
    }

    /// The GAM and the SAV.
    pub(super) fn files_in(path: &Path) -> Result<(PathBuf, Option<PathBuf>)> {
        std::fs::read_dir(path).map_err(|error| disk::with_nearest(disk::failed(path)(error)))?;
        let no_game = || error!(NotFound, "this is no save's folder: it has no .gam file").in_file(path);
        Ok((choose(path, "gam")?.ok_or_else(no_game)?, choose(path, "sav")?))
    }

    /// The SAV of the save whose GAM or world map a file is.
    pub(crate) fn sav_beside(file: &Path) -> Option<Sav> {
        let extension =
            ["gam", "wmp"].into_iter().find(|extension| has_extension(&file.to_string_lossy(), extension))?;
        let (gam, sav) = Self::files_in(disk::folder_of(file)).ok()?;
        Sav::open(sav.filter(|_| extension == "wmp" || gam.file_name() == file.file_name())?).ok()
    }

    pub(crate) fn open(path: &Path) -> Result<Self> {
        let (gam, sav) = Self::files_in(path)?;
        let mut loose = disk::names_in(path);
        loose.retain(|name| path.join(name).is_file() && Some(path.join(name)) != sav);
        Ok(Self { path: path.to_owned(), gam, sav: sav.map(Sav::open).transpose()?, loose })
    }

    pub(crate) fn games(&self) -> Games {
        location::installed_at(&self.gam).narrowed(self.sav.as_ref().map_or(Games::ANY, location::edition_of))
    }

    pub(super) fn archive(&mut self) -> Result<&mut Sav> {
        self.sav.as_mut().ok_or_else(|| error!(NotFound, "the save has no .sav file").in_file(&self.path))
    }

    /// The path and the bytes of the SAV.
    pub(super) fn archive_file(&self) -> Result<Option<(PathBuf, Vec<u8>)>> {
        let Some((sav, path)) = self.sav.as_ref().and_then(|sav| Some((sav, sav.path()?))) else { return Ok(None) };
        Ok(Some((path.to_owned(), sav.to_bytes().map_err(|error| error.in_file(path))?)))
    }

    /// The games take only the world map from outside the archive.
    fn loose_map(&self, name: &str) -> Option<&String> {
        let is_it = |own: &&String| own.eq_ignore_ascii_case(name) && has_extension(own, "wmp");
        self.loose.iter().find(is_it).filter(|_| !self.is_archived(name))
    }

    pub(super) fn is_archived(&self, name: &str) -> bool {
        self.sav.as_ref().is_some_and(|sav| sav.contains(name))
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.is_archived(name) || self.loose_map(name).is_some()
    }

    /// The resrefs of the files with an extension, in capitals and in order.
    pub(super) fn names_of(&self, extension: &str) -> Vec<String> {
        let archived = self.sav.iter().flat_map(Archive::members).map(|member| member.name);
        let all =
            archived.chain(self.loose.iter().cloned()).filter(|name| has_extension(name, extension) && self.has(name));
        let mut names: Vec<String> =
            all.filter_map(|name| Some(name.rsplit_once('.')?.0.to_ascii_uppercase())).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    pub(super) fn path_of(&self, name: &str) -> PathBuf {
        match self.loose_map(name) {
            Some(own) => self.path.join(own),
            None => self.sav.as_ref().and_then(Storage::path).unwrap_or(&self.path).join(name),
        }
    }

    pub(super) fn bytes_of(&self, name: &str) -> Result<Vec<u8>> {
        match (&self.sav, self.loose_map(name)) {
            (_, Some(own)) => disk::read(&self.path.join(own), MAX_FILE_SIZE),
            (Some(sav), None) => sav.get(name),
            (None, None) => Err(error!(NotFound, "the save has no {name}").in_file(&self.path)),
        }
    }
}

pub(super) fn strings_in(sav: &Sav) -> Result<Option<SaveStrings>> {
    let part = |name: &str| sav.contains(name).then(|| sav.get(name)).transpose();
    let Some(toh) = part(super::TOH)? else { return Ok(None) };
    let strings = SaveStrings::from_bytes(&toh, &part("DEFAULT.TOT")?.unwrap_or_default());
    strings.map(Some).map_err(|error| error.in_archive(sav.path(), super::TOH))
}

impl Storage for Folder {
    fn path(&self) -> Option<&Path> {
        Some(&self.path)
    }

    fn count(&self) -> usize {
        self.loose.len() + self.sav.as_ref().map_or(0, Storage::count)
    }

    fn member(&self, position: usize) -> Option<ArchiveMember> {
        if let Some(name) = self.loose.get(position) {
            return Some(ArchiveMember::new(position, name.clone(), None));
        }
        let sav = self.sav.as_ref()?;
        let name = format!("{}/{}", sav.path()?.file_name()?.display(), sav.member(position - self.loose.len())?.name);
        Some(ArchiveMember::new(position, name, None))
    }

    fn bytes(&self, position: usize, most: u64) -> Result<Vec<u8>> {
        match (self.loose.get(position), &self.sav) {
            (Some(name), _) => disk::read(&self.path.join(name), MAX_FILE_SIZE),
            (None, sav) => sav.as_ref().map_or(Ok(Vec::new()), |sav| sav.bytes(position - self.loose.len(), most)),
        }
    }
}

impl Archive for Folder {}
