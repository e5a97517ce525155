//! The files that lie loose in a game's folders, and win over those in its BIF files.

use std::collections::HashMap;
use std::path::Path;

use super::place::Place;
use crate::disk;

/// They only ever grow, so positions stay valid.
#[derive(Debug, Default)]
pub(super) struct Loose {
    /// The best first.
    folders: Vec<Place>,
    pub(super) files: Vec<Place>,
    /// By name in capitals.
    positions: HashMap<String, usize>,
}

impl Loose {
    pub(super) fn new(folders: Vec<Place>) -> Self {
        let mut loose = Self::default();
        folders.iter().flat_map(Place::children).filter(Place::is_file).for_each(|file| loose.add(file));
        Self { folders, ..loose }
    }

    /// A file of that name which is there already stays.
    pub(super) fn add(&mut self, file: Place) {
        let position = *self.positions.entry(file.name().to_ascii_uppercase()).or_insert(self.files.len());
        if position == self.files.len() {
            self.files.push(file);
        }
    }

    pub(super) fn position(&self, name: &str) -> Option<usize> {
        self.positions.get(&name.to_ascii_uppercase()).copied()
    }

    pub(super) fn get(&self, name: &str) -> Option<&Place> {
        self.files.get(self.position(name)?)
    }

    /// The file that the game takes in place of one in its own folders.
    pub(super) fn shadow_of(&self, file: &Path) -> Option<&Place> {
        let rank = |file: &Path| {
            let own = disk::folder_of(file);
            self.folders.iter().position(|folder| folder.path == own || disk::is_same_file(&folder.path, own))
        };
        let winner = self.get(&disk::name_of(file)).filter(|winner| winner.path != file)?;
        (rank(&winner.path)? < rank(file)?).then_some(winner)
    }
}
