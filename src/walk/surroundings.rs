//! What a file is checked against: its game, its module, and their tables.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::{Checked, Outcome};
use crate::archive::Storage;
use crate::aurora::tables::{self, Tables};
use crate::aurora::{Gff, IFO};
use crate::check::{self, Finding, GameFiles};
use crate::error::member_path;
use crate::{AnyArchive, Archive, Error, Location, Result, Setting, disk};

/// Something that is worked out once for each folder or archive, by the first thread that needs it.
pub(super) struct PerPlace<T>(Mutex<BTreeMap<PathBuf, Arc<OnceLock<T>>>>);

impl<T: Clone> PerPlace<T> {
    pub(super) fn new() -> Self {
        Self(Mutex::default())
    }

    pub(super) fn of(&self, file: &Path, work_out: impl FnOnce() -> T) -> T {
        let slot = self
            .0
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .entry(disk::folder_of(file).to_owned())
            .or_default()
            .clone();
        slot.get_or_init(work_out).clone()
    }
}

/// The tables of each folder or archive that has any, with those of all others beneath them.
#[derive(Default)]
pub(super) struct NearestTables {
    all: Tables,
    by_place: BTreeMap<PathBuf, Tables>,
}

impl NearestTables {
    pub(super) fn new(mut all: Tables, listing: &[PathBuf]) -> Result<Self> {
        let mut by_place = BTreeMap::new();
        let is_table = |path: &&PathBuf| path.file_name().and_then(|name| name.to_str()).is_some_and(tables::is_table);
        for place in listing.iter().filter(is_table).map(|path| disk::folder_of(path)) {
            if !by_place.contains_key(place) {
                let tables =
                    if place.is_dir() { Tables::open(place) } else { Tables::load(&AnyArchive::open(place)?) }?;
                all.extend(tables.clone());
                by_place.insert(place.to_owned(), tables);
            }
        }
        for tables in by_place.values_mut() {
            let own = std::mem::replace(tables, all.clone());
            tables.extend(own);
        }
        Ok(Self { all, by_place })
    }

    /// A finding if the file is a table that could not be read.
    pub(super) fn fault(&self, file: &Path) -> Option<Finding> {
        let is_it = |error: &&Error| error.file().is_some_and(|table| table.as_os_str().eq_ignore_ascii_case(file));
        let error = self.by_place.get(disk::folder_of(file))?.errors().find(is_it)?;
        Some(Finding::on_file(check::rules::UNREADABLE_TABLE, error.message().to_owned()))
    }

    pub(super) fn of(&self, file: &Path) -> &Tables {
        self.by_place.get(disk::folder_of(file)).unwrap_or(&self.all)
    }
}

pub(super) fn open_game(path: &Path, language: Option<&str>) -> Result<(Setting, Tables)> {
    let with_tables = |setting: Setting| {
        let tables = setting.install().filter(|game| game.is_aurora()).map(Tables::load).transpose()?;
        Ok((setting, tables.unwrap_or_default()))
    };
    Setting::open_in(path, language).and_then(with_tables).or_else(|error| {
        let tables = Tables::open(path).ok().filter(|tables| *tables != Tables::default());
        tables.map(|tables| (Setting::default(), tables)).ok_or(error)
    })
}

/// Adds the files and tables of the hak paks that the walk's modules need, and reports those that are missing.
pub(super) fn add_haks(game: &mut GameFiles, tables: &mut Tables, listing: &[PathBuf]) -> Vec<Outcome<Checked>> {
    let named = |name: String| listing.iter().filter(move |path| disk::name_of(path).eq_ignore_ascii_case(&name));
    let mut outcomes = Vec::new();
    for path in named(IFO.to_owned()) {
        let Ok(ifo) = Location::new(path).and_then(|file| file.load::<Gff>()) else { continue };
        let haks =
            ifo.root.list("Mod_HakList").iter().chain([&ifo.root]).filter_map(|it| it.get("Mod_Hak")?.as_string());
        // The first in the list wins.
        for name in haks.filter(|name| !name.is_empty()).rev() {
            let file = format!("{name}.hak");
            let is_walked = listing.iter().any(|it| disk::name_of(disk::folder_of(it)).eq_ignore_ascii_case(&file));
            match game.install().hak(&name.to_string()).map(AnyArchive::open) {
                _ if is_walked => {}
                Some(Ok(hak)) => {
                    hak.members().iter().for_each(|member| game.add(member_path(hak.path(), &member.name)));
                    tables.extend(Tables::load(&hak).unwrap_or_default());
                }
                missing => {
                    game.lacks_hak = true;
                    let findings = vec![Finding::on_file(check::rules::MISSING_HAK, format!("there is no {file}"))];
                    let found = Outcome::Done(path.clone(), Checked { findings, ..Checked::default() });
                    outcomes.push(missing.and_then(Result::err).map_or(found, Outcome::Failed));
                }
            }
        }
    }
    outcomes
}
