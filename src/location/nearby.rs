//! Finds the files that an Infinity area names.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::AnyArchive;
use crate::check::GameFiles;
use crate::error::error;
use crate::limits::MAX_FILE_SIZE;
use crate::{Archive, Result, disk};

/// The files of a folder, by name in capitals.
pub(crate) type Listing = Arc<HashMap<String, PathBuf>>;

/// A file's archive, its folder and its game, in that order.
pub(crate) struct Nearby<'a> {
    archive: Option<&'a AnyArchive>,
    folder: Listing,
    game: Option<&'a GameFiles>,
}

impl<'a> Nearby<'a> {
    /// `listing` gets a way to list the folder, and may know it already.
    pub(crate) fn new(
        path: &Path,
        archive: Option<&'a AnyArchive>,
        game: Option<&'a GameFiles>,
        listing: impl FnOnce(&dyn Fn() -> Listing) -> Listing,
    ) -> Self {
        let folder = disk::folder_of(archive.and_then(AnyArchive::file).unwrap_or(path));
        let entry = |name: String| (name.to_ascii_uppercase(), folder.join(name));
        Self { archive, folder: listing(&|| Arc::new(disk::names_in(folder).into_iter().map(entry).collect())), game }
    }

    pub(crate) fn read(&self, name: &str) -> Result<Vec<u8>> {
        if let Some((archive, member)) = self.archive.and_then(|archive| Some((archive, archive.find(name)?))) {
            return archive.read_bounded(&member);
        } else if let Some(path) = self.folder.get(&name.to_ascii_uppercase()).filter(|path| path.is_file()) {
            return disk::read(path, MAX_FILE_SIZE);
        }
        match self.game {
            Some(game) => game
                .read(name)
                .unwrap_or_else(|| Err(error!(NotFound, "{name} is neither beside the area nor in the game"))),
            None => Err(error!(NotFound, "{name} is not beside the area, and no game's folder is given")),
        }
    }
}
