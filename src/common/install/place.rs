//! A file or folder of a game, on disk or inside the zip of a DLC.

use std::collections::{BTreeSet, HashMap};
use std::fs::File;
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use zip::{CompressionMethod, ZipArchive};

use crate::archive::Source;
use crate::error::error;
use crate::{Result, disk};

#[derive(Clone, Debug)]
pub(super) struct Place {
    /// In a zip, it goes on from the zip's own path.
    pub(super) path: PathBuf,
    zip: Option<Arc<Zip>>,
}

#[derive(Debug, Default)]
struct Zip {
    path: PathBuf,
    folders: HashMap<PathBuf, BTreeSet<String>>,
    /// The start and size of each file, if it is stored as it is.
    files: HashMap<PathBuf, Option<(u64, u64)>>,
}

impl Place {
    pub(super) fn on_disk(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), zip: None }
    }

    /// The inside of a zip, if it has the file `wanted` at its top.
    pub(super) fn in_zip(path: &Path, wanted: &str) -> Result<Option<Self>> {
        let damaged = |cause: zip::result::ZipError| error!(Malformed, "the DLC cannot be read: {cause}").in_file(path);
        let mut archive =
            ZipArchive::new(BufReader::new(File::open(path).map_err(disk::failed(path))?)).map_err(damaged)?;
        if !archive.file_names().flatten().any(|name| name.eq_ignore_ascii_case(wanted)) {
            return Ok(None);
        }
        let mut zip = Zip { path: path.to_owned(), ..Zip::default() };
        for index in 0..archive.len() {
            let file = archive.by_index_raw(index).map_err(damaged)?;
            let mut place = path.to_owned();
            for part in parts_of(&file.name().map_err(damaged)?) {
                zip.folders.entry(place.clone()).or_default().insert(part.to_owned());
                place.push(part);
            }
            if !file.is_dir() {
                let is_stored = file.compression() == CompressionMethod::Stored && !file.encrypted();
                zip.files.insert(place, file.data_start().filter(|_| is_stored).map(|start| (start, file.size())));
            }
        }
        let top = Self { path: path.to_owned(), zip: Some(Arc::new(zip)) };
        top.file(wanted).map(|file| file.open().map(|_| top)).transpose()
    }

    pub(super) fn name(&self) -> String {
        disk::name_of(&self.path)
    }

    pub(super) fn is_file(&self) -> bool {
        self.zip.as_ref().map_or_else(|| self.path.is_file(), |zip| zip.files.contains_key(&self.path))
    }

    pub(super) fn is_on_disk(&self) -> bool {
        self.zip.is_none()
    }

    /// What is in it, by name.
    pub(super) fn children(&self) -> impl Iterator<Item = Self> {
        let names = match &self.zip {
            Some(zip) => zip.folders.get(&self.path).into_iter().flatten().cloned().collect(),
            None => disk::names_in(&self.path),
        };
        names.into_iter().map(|name| Self { path: self.path.join(name), zip: self.zip.clone() })
    }

    /// All that a relative path leads to, in any letter case. Where case matters, `data` and `Data` can both be there.
    pub(super) fn find(&self, path: &str) -> Vec<Self> {
        parts_of(path).fold(vec![self.clone()], |folders, part| {
            let mut found: Vec<Self> = folders.iter().flat_map(Self::children).collect();
            found.retain(|place| place.name().eq_ignore_ascii_case(part));
            found.sort_by_key(|place| place.name() != part);
            found
        })
    }

    pub(super) fn file(&self, path: &str) -> Option<Self> {
        self.find(path).into_iter().find(Self::is_file)
    }

    pub(super) fn open(&self) -> Result<Source> {
        let Some(zip) = &self.zip else { return Source::open(&self.path) };
        let packed =
            || error!(UnsupportedVersion, "it is compressed, and the game reads only what a DLC stores as it is");
        let (start, size) = zip.files.get(&self.path).copied().flatten().ok_or_else(|| packed().in_file(&self.path))?;
        Source::window(&zip.path, start, size)
    }

    pub(super) fn read(&self) -> Result<Vec<u8>> {
        self.open()?.all(crate::limits::MAX_FILE_SIZE).map_err(|error| error.in_file(&self.path))
    }

    /// Its path, if it can be written.
    pub(super) fn writable(&self) -> Result<&Path> {
        let advice = "merge the DLC into the game first, as DlcMerger does";
        let zipped = || {
            error!(DoesNotFit, "the game takes this from its DLC, which is never changed; {advice}").in_file(&self.path)
        };
        self.is_on_disk().then_some(&*self.path).ok_or_else(zipped)
    }
}

/// A KEY or a zip has no business pointing outside the game. Old Mac versions separate with colons.
fn parts_of(path: &str) -> impl Iterator<Item = &str> {
    path.split(['\\', '/', ':']).filter(|part| !matches!(*part, "" | "." | ".."))
}
