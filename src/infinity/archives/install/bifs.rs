//! Finds an install's BIF files, and keeps the recent ones open.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use crate::error::error;
use crate::infinity::Bif;
use crate::limits::MAX_EXPANDED_SIZE;
use crate::{Result, disk};

/// Well below the usual limit on open files.
const MAX_OPEN: usize = 128;

/// A BIF that the first thread to need it opens, while the others wait.
type Slot = Arc<OnceLock<Result<Arc<Bif>>>>;

#[derive(Debug)]
pub(super) struct Bifs {
    /// Where a path from the KEY is tried. The first is the game's folder.
    roots: Vec<PathBuf>,
    /// The most recently used first.
    open: Mutex<VecDeque<(String, Slot)>>,
}

impl Bifs {
    pub(super) fn new(game: &Path, language: Option<&Path>) -> Self {
        let is_root = |name: &&String| {
            let name = name.to_ascii_lowercase();
            name == "data" || name == "cache" || name.starts_with("cd")
        };
        let mut roots = vec![game.to_owned()];
        roots.extend(language.map(Path::to_owned));
        roots.extend(
            disk::names_in(game).iter().filter(is_root).map(|name| game.join(name)).filter(|root| root.is_dir()),
        );
        Self { roots, open: Mutex::default() }
    }

    /// The file that the KEY calls `name`, in any letter case, and also with the extension `.cbf`.
    pub(super) fn locate(&self, name: &str) -> Result<PathBuf> {
        // A KEY has no business pointing outside the game. Old Mac versions separate with colons.
        let mut parts: Vec<&str> =
            name.split(['\\', '/', ':']).filter(|part| !matches!(*part, "" | "." | "..")).collect();
        let file = parts.pop().unwrap_or_default();
        let compressed = format!("{}.cbf", file.rsplit_once('.').map_or(file, |(stem, _)| stem));
        let under = |root: &PathBuf| {
            let inside = |folders: &[PathBuf], name: &str| -> Vec<PathBuf> {
                folders.iter().flat_map(|folder| disk::find_all(folder, name)).collect()
            };
            let folders = parts.iter().fold(vec![root.clone()], |folders, part| inside(&folders, part));
            [file, &compressed].into_iter().flat_map(|name| inside(&folders, name)).find(|path| path.is_file())
        };
        self.roots.iter().find_map(under).ok_or_else(|| {
            let roots: Vec<String> = self.roots.iter().map(|root| root.display().to_string()).collect();
            error!(NotFound, "this BIF is missing; looked for it, also as .cbf, under {}", roots.join(", "))
                .in_file(name)
        })
    }

    pub(super) fn get(&self, name: &str) -> Result<Arc<Bif>> {
        self.slot(name).get_or_init(|| Bif::open(self.locate(name)?).map(Arc::new)).clone()
    }

    fn slot(&self, name: &str) -> Slot {
        let mut open = self.open.lock().unwrap_or_else(PoisonError::into_inner);
        let known = open.iter().position(|(other, _)| other == name).and_then(|position| open.remove(position));
        let (name, slot) = known.unwrap_or_else(|| {
            let memory =
                |(_, slot): &(String, Slot)| slot.get().and_then(|bif| bif.as_ref().ok()).map_or(0, |bif| bif.memory());
            while open.len() >= MAX_OPEN || open.iter().map(memory).sum::<usize>() > MAX_EXPANDED_SIZE {
                open.pop_back();
            }
            (name.to_owned(), Slot::default())
        });
        open.push_front((name, Arc::clone(&slot)));
        slot
    }
}
