//! A save's folder as one thing: the game, with its areas, stores, world map and strings.

mod folder;
mod items;

pub(crate) use folder::Folder;
pub use items::{FoundItem, Holder};

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::path::{Path, PathBuf};

use crate::archive::ArchiveMut;
use crate::error::error;
use crate::infinity::title::{CLASSIC, Titled};
use crate::infinity::world_map::MapAreaFlags;
use crate::infinity::{SaveStrings, Title};
use crate::{Area, Creature, Format, Game, Resource, Result, Store, WorldMap, disk};

const TOH: &str = "DEFAULT.TOH";

/// A saved game of any of the Infinity games, with all of its files.
///
/// Areas, stores and the world map are read when they are first asked for. [`save`](Self::save) writes what changed.
///
/// ```no_run
/// use candlekeep::{ItemStack, Save};
///
/// let mut save = Save::open("save/000000001-Quick-Save")?;
/// save.hero()?.stow(ItemStack::new("SW1H01".parse()?))?;
/// for found in save.items()?.iter().filter(|found| found.stack.resref == "STAF16") {
///     println!("{found}");
/// }
/// save.reveal_area("AR0700")?;
/// save.save()?;
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Debug)]
pub struct Save {
    /// The party, the variables and the journal.
    pub game: Game,
    folder: Folder,
    /// What the GAM held when it was last read or written. Only a change to that is written.
    saved_game: Game,
    /// By name in capitals.
    opened: BTreeMap<String, Resource>,
    strings: Option<SaveStrings>,
    /// Whether the archive in memory is ahead of its file.
    is_archive_changed: bool,
}

impl Save {
    /// Opens a save from its folder, whatever its game calls the files and in any letter case.
    ///
    /// # Errors
    ///
    /// If the folder has no GAM or several that could be meant, or that or the SAV cannot be read.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self> {
        let folder = Folder::open(folder.as_ref())?;
        let mut game = Game::open(&folder.gam)?;
        game.tell(folder.games());
        Ok(Self {
            saved_game: game.clone(),
            game,
            folder,
            opened: BTreeMap::new(),
            strings: None,
            is_archive_changed: false,
        })
    }

    /// Whether a path is a folder with a GAM in it, and no game's own folder.
    pub fn is_at(path: impl AsRef<Path>) -> bool {
        Folder::is_at(path.as_ref())
    }

    /// Its folder.
    pub fn folder(&self) -> &Path {
        &self.folder.path
    }

    /// The game that it is of, as far as its files and their place tell. [`Game::set_title`] says it outright.
    pub fn title(&self) -> Option<Title> {
        self.game.title()
    }

    /// The creature of the party's first member, who is the protagonist.
    ///
    /// # Errors
    ///
    /// If there is no party, or that creature is damaged.
    pub fn hero(&mut self) -> Result<&mut Creature> {
        let hero = self.game.party.first_mut().and_then(|member| member.creature.as_deref_mut());
        hero.ok_or_else(|| error!(NotFound, "the party has no first member that can be read").in_file(&self.folder.gam))
    }

    /// The resrefs of the areas that the party has been in.
    pub fn area_names(&self) -> Vec<String> {
        self.folder.names_of("ARE")
    }

    /// The resrefs of the stores and bags that the party has opened.
    pub fn store_names(&self) -> Vec<String> {
        self.folder.names_of("STO")
    }

    /// An area by its resref, in any letter case.
    ///
    /// # Errors
    ///
    /// If the save does not have it, or it cannot be read.
    pub fn area(&mut self, resref: &str) -> Result<&mut Area> {
        self.model(file_name(resref, "ARE"), |file| if let Resource::Area(it) = file { Some(it) } else { None })
    }

    /// A store or a bag, in the same way.
    ///
    /// # Errors
    ///
    /// As [`area`](Self::area).
    pub fn store(&mut self, resref: &str) -> Result<&mut Store> {
        self.model(file_name(resref, "STO"), |file| if let Resource::Store(it) = file { Some(it) } else { None })
    }

    /// The world map, from the SAV or from beside it. Of several, it is the one that the party is on.
    ///
    /// # Errors
    ///
    /// If the save has none, or it cannot be read.
    pub fn world_map(&mut self) -> Result<&mut WorldMap> {
        let mut names = self.folder.names_of("WMP");
        let named = self.game.enhanced.as_ref().map(|state| state.world_map).unwrap_or_default();
        let has_party = |name: &str| match self.load(&file_name(name, "WMP")) {
            Ok(Resource::WorldMap(world)) => {
                world.maps.iter().flat_map(|map| &map.areas).any(|it| it.resref.eq_ignore_case(*self.game.current_area))
            }
            _ => false,
        };
        names.sort_by_cached_key(|name| (!named.eq_ignore_case(name), !has_party(name), name != "WORLDMAP"));
        let name = file_name(names.first().map_or("WORLDMAP", String::as_str), "WMP");
        self.model(name, |file| if let Resource::WorldMap(it) = file { Some(it) } else { None })
    }

    /// The strings that the player has written.
    ///
    /// # Errors
    ///
    /// If they cannot be read.
    pub fn strings(&mut self) -> Result<&mut SaveStrings> {
        let strings = self.strings.take().map_or_else(|| self.saved_strings(), Ok)?;
        Ok(self.strings.insert(strings))
    }

    fn saved_strings(&self) -> Result<SaveStrings> {
        let blank = if self.game.games().is_within(CLASSIC) { SaveStrings::classic } else { SaveStrings::default };
        Ok(self.folder.sav.as_ref().map(folder::strings_in).transpose()?.flatten().unwrap_or_else(blank))
    }

    /// Shows an area on the world map as one that can be reached, and lifts its fog if the party has been there.
    ///
    /// # Errors
    ///
    /// If it is neither on the world map nor in the save, or one of those cannot be read.
    pub fn reveal_area(&mut self, resref: &str) -> Result<()> {
        let name = file_name(resref, "ARE");
        let mut is_known = self.folder.has(&name);
        if is_known {
            self.area(resref)?.explored.0.fill(u8::MAX);
        }
        if !self.folder.names_of("WMP").is_empty() {
            let areas = self.world_map()?.maps.iter_mut().flat_map(|map| &mut map.areas);
            for area in areas.filter(|area| file_name(&area.resref.to_string(), "ARE") == name) {
                area.flags |= MapAreaFlags::VISIBLE | MapAreaFlags::REACHABLE;
                is_known = true;
            }
        }
        let unknown =
            || error!(NotFound, "{resref} is neither in the save nor on its world map").in_file(self.folder());
        is_known.then_some(()).ok_or_else(unknown)
    }

    /// Takes an area out of the save, so that the game loads it afresh. What the party left there is gone.
    ///
    /// # Errors
    ///
    /// If the save does not have it.
    pub fn reset_area(&mut self, resref: &str) -> Result<()> {
        let name = file_name(resref, "ARE");
        self.folder.archive()?.remove(&name)?;
        self.opened.remove(&name);
        self.is_archive_changed = true;
        Ok(())
    }

    /// Writes the files that have changed, and returns their paths. All of them are prepared before any is
    /// replaced, and if one cannot be, the others are put back.
    ///
    /// # Errors
    ///
    /// If a model cannot be written, or a file cannot be replaced. The folder is then as it was, and the
    /// changes are still here.
    pub fn save(&mut self) -> Result<Vec<PathBuf>> {
        let mut files: Vec<(PathBuf, Vec<u8>)> = Vec::new();
        let game = self.game.to_bytes().map_err(|error| error.in_file(&self.folder.gam))?;
        if game != self.saved_game.to_bytes()? {
            files.push((self.folder.gam.clone(), game));
        }
        for (name, model) in &self.opened {
            let bytes = model.to_bytes().map_err(|error| error.in_file(self.folder.path_of(name)))?;
            if bytes == self.folder.bytes_of(name)? {
                continue;
            } else if self.folder.is_archived(name) {
                self.folder.archive()?.insert(name, bytes)?;
                self.is_archive_changed = true;
            } else {
                files.push((self.folder.path_of(name), bytes));
            }
        }
        if let Some(strings) = self.strings.as_ref().filter(|now| self.saved_strings().ok().as_ref() != Some(now)) {
            self.folder.archive()?.insert(TOH, strings.to_bytes()?)?;
            self.is_archive_changed = true;
        }
        if self.is_archive_changed {
            files.extend(self.folder.archive_file()?);
        }
        disk::write_all(&files)?;
        (self.saved_game, self.is_archive_changed) = (self.game.clone(), false);
        Ok(files.into_iter().map(|(path, _)| path).collect())
    }

    /// A file as it was saved.
    fn load(&self, name: &str) -> Result<Resource> {
        let file = Resource::from_bytes(&self.folder.bytes_of(name)?);
        let mut file = file.map_err(|error| error.in_file(self.folder.path_of(name)))?;
        file.tell(self.game.games());
        Ok(file)
    }

    fn model<T>(&mut self, name: String, choose: fn(&mut Resource) -> Option<&mut T>) -> Result<&mut T> {
        let (path, fresh) = (self.folder.path_of(&name), (!self.opened.contains_key(&name)).then(|| self.load(&name)));
        let file = match (self.opened.entry(name), fresh.transpose()?) {
            (Entry::Vacant(entry), Some(file)) => Some(entry.insert(file)),
            (Entry::Occupied(entry), _) => Some(entry.into_mut()),
            (Entry::Vacant(_), None) => None,
        };
        file.and_then(choose).ok_or_else(|| error!(WrongFormat, "it is not what its name says").in_file(path))
    }
}

/// In capitals. The resref may have the extension already.
fn file_name(resref: &str, extension: &str) -> String {
    let resref = resref.to_ascii_uppercase();
    format!("{}.{extension}", resref.strip_suffix(&format!(".{extension}")).unwrap_or(&resref))
}

impl crate::Setting {
    /// Opens a save, and tells it its game if this names one.
    ///
    /// # Errors
    ///
    /// As [`Save::open`].
    pub fn open_save(&self, folder: impl AsRef<Path>) -> Result<Save> {
        let mut save = Save::open(folder)?;
        save.game.tell(self.games_or(|| save.game.told()));
        Ok(save)
    }
}

impl crate::Location {
    /// As [`new`](Self::new), where a save's folder stands for its GAM.
    ///
    /// # Errors
    ///
    /// As that, or if the folder has several GAM files that could be meant.
    pub fn of_file_or_save(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        if Folder::is_at(path) { Self::new(Folder::files_in(path)?.0) } else { Self::new(path) }
    }

    /// The strings of the save that the file is part of, if it is and they can be read.
    pub fn save_strings(&self) -> Option<SaveStrings> {
        match self.archive() {
            Some(crate::AnyArchive::Sav(sav)) => folder::strings_in(sav).ok()?,
            Some(_) => None,
            None => folder::strings_in(&Folder::sav_beside(self.path())?).ok()?,
        }
    }
}
