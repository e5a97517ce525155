//! A game's folder, as one archive.

mod bifs;

use std::borrow::Cow;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{OnceLock, PoisonError, RwLock, RwLockReadGuard};

use encoding_rs::UTF_8;

use super::key::{self, Key};
use super::resource_types::TYPES;
use crate::archive::{Archive, ArchiveMember, Source, Storage, is_plain_name};
use crate::binary::Games;
use crate::error::error;
use crate::infinity::title::ENHANCED;
use crate::infinity::{ResRef, Title, Tlk};
use crate::limits::MAX_FILE_SIZE;
use crate::{Error, Format, Result, StrRef, disk};
use bifs::Bifs;

const KEY_NAME: &str = "chitin.key";
const TLK_NAME: &str = "dialog.tlk";
const OVERRIDE: &str = "override";
const LOOSE: [&str; 4] = ["movies", "portraits", "scripts", "sounds"];
const DEFAULT_LANGUAGE: &str = "en_US";

/// An installed game: the resources in its BIF files and in `override/`, which wins, and its text.
///
/// It is an [`Archive`], reads only what is asked for, and can be shared between threads. It never
/// changes a KEY, BIF or TLK.
///
/// ```no_run
/// use candlekeep::infinity::Install;
/// use candlekeep::{Archive, Item};
///
/// let game = Install::open("Baldur's Gate II")?;
/// let mut sword: Item = game.load("SW1H01.ITM")?;
/// println!("{}", game.text(sword.unidentified_name)?.unwrap_or_default());
/// sword.price = 1;
/// game.store("SW1H01.ITM", &sword)?;
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Debug)]
pub struct Install {
    key_path: PathBuf,
    key: Key,
    bifs: Bifs,
    /// The folder of the language, in an Enhanced Edition.
    language: Option<PathBuf>,
    overrides: RwLock<Overrides>,
    tlk: OnceLock<Result<Tlk>>,
}

/// The files in `override/`. They only ever grow, so positions stay valid.
#[derive(Debug, Default)]
struct Overrides {
    paths: Vec<PathBuf>,
    /// By name in capitals.
    positions: HashMap<String, usize>,
}

impl Overrides {
    fn add(&mut self, name: &str, path: PathBuf) {
        let position = *self.positions.entry(name.to_ascii_uppercase()).or_insert(self.paths.len());
        if position == self.paths.len() {
            self.paths.push(path);
        }
    }

    fn position(&self, name: &str) -> Option<usize> {
        self.positions.get(&name.to_ascii_uppercase()).copied()
    }
}

impl Install {
    /// Opens a game from its folder or its `chitin.key`. An Enhanced Edition opens in English, or
    /// else in its first language.
    ///
    /// # Errors
    ///
    /// If there is no KEY, or it cannot be read. A missing BIF or TLK is an error only when it is needed.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::open_as(path.as_ref(), None)
    }

    /// Opens an Enhanced Edition in one of the languages under `lang/`, such as `de_DE`.
    ///
    /// # Errors
    ///
    /// As [`open`](Self::open), or if the game does not have the language.
    pub fn open_in(path: impl AsRef<Path>, language: &str) -> Result<Self> {
        Self::open_as(path.as_ref(), Some(language))
    }

    /// Whether a file that starts with these bytes is a KEY.
    pub fn recognizes(start: &[u8]) -> bool {
        start.starts_with(key::TAG)
    }

    /// The KEY in a folder, if it has one.
    pub(crate) fn key_in(folder: &Path) -> Option<PathBuf> {
        disk::find(folder, KEY_NAME)
    }

    pub(crate) fn open_as(path: &Path, language: Option<&str>) -> Result<Self> {
        let no_key = || error!(NotFound, "this is no game's folder: it has no {KEY_NAME}").in_file(path);
        let key_path = if path.is_dir() { Self::key_in(path).ok_or_else(no_key)? } else { path.to_owned() };
        let key = Key::from_bytes(disk::read(&key_path, MAX_FILE_SIZE)?).map_err(|error| error.in_file(&key_path))?;
        let folder = disk::folder_of(&key_path);

        let mut overrides = Overrides::default();
        for folder in disk::find_all(folder, OVERRIDE) {
            for name in disk::names_in(&folder).iter().filter(|name| !folder.join(name).is_dir()) {
                overrides.add(name, folder.join(name));
            }
        }
        let language = language_folder(folder, language)?;
        let bifs = Bifs::new(folder, language.as_deref());
        Ok(Self { key_path, key, bifs, language, overrides: RwLock::new(overrides), tlk: OnceLock::new() })
    }

    /// The game's folder.
    pub fn folder(&self) -> &Path {
        disk::folder_of(&self.key_path)
    }

    /// Which game it is, if its KEY lists a resource that only one game has.
    pub fn title(&self) -> Option<Title> {
        Title::of_install(|name| self.key_position(name).is_some())
    }

    /// Only the Enhanced Editions keep their text by language.
    pub(crate) fn games(&self) -> Games {
        let edition = if self.language.is_some() { ENHANCED } else { Games::ANY };
        edition.narrowed(self.title().map_or(Games::ANY, Title::games))
    }

    /// The game's `dialog.tlk`, which is read on first use.
    ///
    /// # Errors
    ///
    /// If there is none, or it cannot be read.
    pub fn tlk(&self) -> Result<&Tlk> {
        let open = || {
            let folder = self.language.as_deref().unwrap_or(self.folder());
            let missing = || error!(NotFound, "there is no {TLK_NAME}").in_file(folder);
            let mut tlk = Tlk::open(disk::find(folder, TLK_NAME).ok_or_else(missing)?)?;
            tlk.encoding = self.language.is_some().then_some(UTF_8);
            Ok(tlk)
        };
        self.tlk.get_or_init(open).as_ref().map_err(Error::clone)
    }

    /// The text of a string, unless the reference is none or past the end.
    ///
    /// # Errors
    ///
    /// As [`tlk`](Self::tlk).
    pub fn text(&self, strref: StrRef) -> Result<Option<Cow<'_, str>>> {
        Ok(self.tlk()?.get(strref))
    }

    /// Writes a model to `override/`, over any file of that name in any letter case, and returns its path.
    ///
    /// # Errors
    ///
    /// If `name` is not a resref and an extension, or as [`Format::save`].
    pub fn store(&self, name: &str, model: &impl Format) -> Result<PathBuf> {
        self.store_bytes(name, &model.to_bytes().map_err(|error| error.in_file(name))?)
    }

    pub(crate) fn store_bytes(&self, name: &str, bytes: &[u8]) -> Result<PathBuf> {
        TYPES.split(name)?.0.parse::<ResRef>()?;
        if !is_plain_name(name) {
            return Err(error!(DoesNotFit, "{name:?} is no plain file name"));
        }
        let folder = disk::find(self.folder(), OVERRIDE).unwrap_or_else(|| self.folder().join(OVERRIDE));
        std::fs::create_dir_all(&folder).map_err(disk::failed(&folder))?;
        let mut overrides = self.overrides.write().unwrap_or_else(PoisonError::into_inner);
        let known = overrides.position(name).map(|position| overrides.paths[position].clone());
        // Another program may have made the file since the folder was listed.
        let path = known.or_else(|| disk::find(&folder, name)).unwrap_or_else(|| folder.join(name));
        disk::write(&path, bytes)?;
        overrides.add(name, path.clone());
        Ok(path)
    }

    /// One error for each BIF that the KEY needs and the disk lacks, with where it was looked for.
    pub fn missing_bifs(&self) -> Vec<Error> {
        let needed = self.key.resources.chunk_by(|a, b| a.bif() == b.bif()).map(|resources| resources[0].bif());
        needed.filter_map(|bif| self.bifs.locate(self.key.bifs.get(bif)?).err()).collect()
    }

    /// Whether the game knows the name, even if the BIF that should hold it is missing.
    pub(crate) fn lists(&self, name: &str) -> bool {
        self.key_position(name).is_some() || self.overrides().position(name).is_some()
    }

    /// The names of the movies, portraits, scripts and voices that the game keeps in folders of their own.
    pub(crate) fn loose_names(&self) -> impl Iterator<Item = String> {
        let roots = [self.folder()].into_iter().chain(self.language.as_deref());
        let folders = roots.flat_map(|root| LOOSE.into_iter().flat_map(|name| disk::find_all(root, name)));
        folders.flat_map(|folder| disk::names_in(&folder))
    }

    /// Whether the member is a file in `override/`.
    pub fn is_override(&self, member: &ArchiveMember) -> bool {
        member.position >= self.key.resources.len()
    }

    fn overrides(&self) -> RwLockReadGuard<'_, Overrides> {
        self.overrides.read().unwrap_or_else(PoisonError::into_inner)
    }

    fn key_position(&self, name: &str) -> Option<usize> {
        let (resref, resource_type) = TYPES.split(name).ok()?;
        // A listing shows bytes that are not UTF-8 as Windows-1252.
        let spellings = [UTF_8, encoding_rs::WINDOWS_1252].map(|encoding| crate::Text::encode(resref, encoding));
        spellings.into_iter().flatten().find_map(|resref| self.key.position(resref.into(), resource_type))
    }
}

fn language_folder(game: &Path, asked: Option<&str>) -> Result<Option<PathBuf>> {
    let root = disk::find(game, "lang").unwrap_or_default();
    let mut names = disk::names_in(&root);
    names.retain(|name| disk::find(&root.join(name), TLK_NAME).is_some());
    let wanted = names.iter().find(|name| name.eq_ignore_ascii_case(asked.unwrap_or(DEFAULT_LANGUAGE)));
    match (wanted, asked) {
        (None, Some(asked)) => {
            Err(error!(NotFound, "the game has no language {asked:?}; it has {names:?}").in_file(game))
        }
        _ => Ok(wanted.or(names.first()).map(|name| root.join(name))),
    }
}

/// Positions run over the KEY's resources, then over the files in `override/`.
impl Storage for Install {
    fn path(&self) -> Option<&Path> {
        Some(&self.key_path)
    }

    fn count(&self) -> usize {
        self.key.resources.len() + self.overrides().paths.len()
    }

    fn member(&self, position: usize) -> Option<ArchiveMember> {
        let Some(resource) = self.key.resources.get(position) else {
            let path = self.overrides().paths.get(position - self.key.resources.len())?.clone();
            return Some(ArchiveMember::new(position, path.file_name()?.to_string_lossy().into_owned(), None));
        };
        let name = TYPES.file_name(resource.resref, resource.resource_type);
        // A KEY with no BIF files at all only declares names, as GemRB's demo does.
        (!self.key.bifs.is_empty() && self.overrides().position(&name).is_none())
            .then(|| ArchiveMember::new(position, name, None))
    }

    fn position_of(&self, name: &str) -> Option<usize> {
        let overridden = self.overrides().position(name);
        overridden.map(|position| self.key.resources.len() + position).or_else(|| self.key_position(name))
    }

    fn copies_of(&self, name: &str) -> Vec<usize> {
        self.position_of(name).into_iter().collect()
    }

    fn bytes(&self, position: usize, most: u64) -> Result<Vec<u8>> {
        let Some(resource) = self.key.resources.get(position) else {
            let path = self.overrides().paths[position - self.key.resources.len()].clone();
            return Source::open(&path)?.head(most).map_err(|error| error.in_file(path));
        };
        let unknown = || {
            self.failed(error!(
                OutOfBounds,
                "it has resources in BIF number {}, which it does not list",
                resource.bif()
            ))
        };
        let bif = self.bifs.get(self.key.bifs.get(resource.bif()).ok_or_else(unknown)?)?;
        bif.resource(resource.locator, resource.resource_type, most)
    }
}

impl Archive for Install {}
