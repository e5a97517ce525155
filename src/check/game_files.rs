//! A game, with a mod's own files on top.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock, PoisonError};

use super::Finding;
use super::rules::SHADOWED;
use crate::common::two_da::table_text;
use crate::infinity::Install;
use crate::{Archive, Area, Format, Location, Name, ResRef, Result, disk};

/// What a file may refer to: an install, and files that will be added to it.
#[derive(Debug)]
pub struct GameFiles {
    install: Install,
    /// Whether a module needs a hak pak that is not at hand, which may have any file.
    pub(crate) lacks_hak: bool,
    /// By name in capitals.
    own: HashMap<String, PathBuf>,
    /// The entrances of each area that has been asked about, if it could be read.
    entrances: Mutex<HashMap<ResRef, Option<Vec<Name>>>>,
    /// The words in the tables of random treasure and spawn groups.
    generated: OnceLock<Vec<String>>,
}

impl GameFiles {
    /// The files of an install.
    pub fn new(install: Install) -> Self {
        Self { install, lacks_hak: false, own: HashMap::new(), entrances: Mutex::default(), generated: OnceLock::new() }
    }

    /// Counts a file, or an archive's member, as present under its name. It wins over the game's.
    pub fn add(&mut self, path: impl AsRef<Path>) {
        let path = path.as_ref();
        self.own.insert(disk::name_of(path).to_ascii_uppercase(), path.to_owned());
    }

    /// The install.
    pub fn install(&self) -> &Install {
        &self.install
    }

    /// A finding if the file is in one of the game's folders, and the game takes another of its name.
    pub fn shadowed(&self, file: &Path) -> Option<Finding> {
        Some(Finding::on_file(SHADOWED, format!("{} wins over it", self.install.shadow_of(file)?.display())))
    }

    pub(super) fn has(&self, resref: &str, extension: &str) -> bool {
        self.lists(&format!("{resref}.{extension}")) || self.is_generated(resref, extension)
    }

    pub(super) fn lists(&self, name: &str) -> bool {
        self.own.contains_key(&name.to_ascii_uppercase()) || self.lacks_hak || self.install.lists(name)
    }

    /// The games turn some names into a random item or a group of creatures, by way of a table.
    fn is_generated(&self, resref: &str, extension: &str) -> bool {
        let words = || {
            let tables =
                ["RNDTRES.2DA", "RT_NORM.2DA", "RT_FURY.2DA", "SPAWNGRP.2DA"].map(|name| self.install.get(name));
            let texts: Vec<_> = tables.iter().flatten().map(|table| table_text(table)).collect();
            texts.iter().flat_map(|text| text.split_whitespace()).map(str::to_owned).collect()
        };
        matches!(extension, "ITM" | "CRE")
            && self.generated.get_or_init(words).iter().any(|word| resref.eq_ignore_ascii_case(word))
    }

    /// `None` if there is no such file.
    pub(crate) fn read(&self, name: &str) -> Option<Result<Vec<u8>>> {
        match self.own.get(&name.to_ascii_uppercase()) {
            Some(path) => Some(Location::new(path).and_then(|file| file.read())),
            None => self.install.find(name).map(|member| self.install.read(&member)),
        }
    }

    pub(super) fn string_count(&self) -> Option<usize> {
        self.install.tlk().ok().map(|tlk| tlk.len())
    }

    /// `None` if the area cannot be read.
    pub(super) fn has_entrance(&self, area: ResRef, entrance: Name) -> Option<bool> {
        let read = || {
            let area = Area::from_bytes(&self.read(&format!("{area}.ARE"))?.ok()?).ok()?;
            Some(area.entrances.iter().map(|entrance| entrance.name).collect())
        };
        let mut known = self.entrances.lock().unwrap_or_else(PoisonError::into_inner);
        Some(known.entry(area).or_insert_with(read).as_ref()?.iter().any(|name| name.eq_ignore_case(entrance)))
    }
}
