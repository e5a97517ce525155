//! A game's folder, as one archive.

mod bif;
mod bifs;
mod key;
mod loose;
mod order;
mod place;
mod strings;

pub use bif::Bif;
pub(crate) use strings::Strings;

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::{OnceLock, PoisonError, RwLock, RwLockReadGuard};

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::Engine;
use super::tlk::Tlk;
use crate::archive::{Archive, ArchiveMember, Source, Storage, is_plain_name};
use crate::error::error;
use crate::{Error, Format, Result, StrRef, Text, disk};
use bifs::{Bifs, Listed};
use key::Index;
use loose::Loose;
use order::{MAIN_KEYS, Order};
use place::Place;

/// An installed game of either engine: its resources, looked up in the order that the game does, and its text.
///
/// It is an [`Archive`], reads only what is asked for, and can be shared between threads. It never
/// changes a KEY, a BIF or a DLC. The manual's page on installs has the order.
///
/// ```no_run
/// use candlekeep::infinity::Install;
/// use candlekeep::{Archive, Item};
///
/// let mut game = Install::open("Baldur's Gate II")?;
/// let mut sword: Item = game.load("SW1H01.ITM")?;
/// println!("{}", game.text(sword.unidentified_name)?.unwrap_or_default());
/// sword.identified_name = game.add_text("Flame Tongue")?;
/// game.store("MYSWORD.ITM", &sword)?;
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Debug)]
pub struct Install {
    key_path: PathBuf,
    order: Order,
    index: Index,
    bifs: Bifs,
    loose: RwLock<Loose>,
    strings: OnceLock<Result<Strings>>,
}

impl Install {
    /// Opens a game from its folder, or its `chitin.key` or `nwn_base.key`. Another KEY of an Aurora game opens on its own.
    ///
    /// An Enhanced Edition opens in the language that WeiDU has modded it in, or else the one that it is played in,
    /// or else English, or else its first.
    ///
    /// # Errors
    ///
    /// If there is no KEY, or a KEY or a DLC cannot be read. A missing BIF or TLK is an error only when it is needed.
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

    /// The KEY that makes a folder a game's, if it has one.
    pub(crate) fn key_in(folder: &Path) -> Option<PathBuf> {
        MAIN_KEYS
            .iter()
            .find_map(|key| key.split('/').try_fold(folder.to_owned(), |folder, part| disk::find(&folder, part)))
    }

    /// Whether a KEY stands for its whole game.
    pub(crate) fn is_main_key(key: &Path) -> bool {
        MAIN_KEYS.iter().any(|main| disk::name_of(main.as_ref()).eq_ignore_ascii_case(&disk::name_of(key)))
    }

    pub(crate) fn open_as(path: &Path, language: Option<&str>) -> Result<Self> {
        let no_key =
            || error!(NotFound, "this is no game's folder: it has no {}", MAIN_KEYS.join(" or ")).in_file(path);
        let key_path = if path.is_dir() { Self::key_in(path).ok_or_else(no_key)? } else { path.to_owned() };
        let engine = key::engine_of(&Source::open(&key_path)?.head(64).map_err(|error| error.in_file(&key_path))?);
        let order = Order::new(engine, &order::root_of(engine, &key_path), language)?;
        let main = Place::on_disk(&key_path);
        let (keys, folders) = match engine == Engine::Infinity || Self::is_main_key(&key_path) {
            true => (order.keys(main), order.loose_folders()),
            false => (vec![main], Vec::new()),
        };
        let (mut listed, mut resources) = (Vec::new(), Vec::new());
        for (key, number) in keys.into_iter().zip(0..=u16::MAX) {
            let (names, own) = key::read(key.read()?, number).map_err(|error| error.in_file(&key.path))?;
            resources.extend(own);
            listed.push(Listed { roots: order.bif_roots(&key), key, names });
        }
        let (index, bifs, loose) = (Index::new(resources), Bifs::new(listed), RwLock::new(Loose::new(folders)));
        Ok(Self { key_path, order, index, bifs, loose, strings: OnceLock::new() })
    }

    /// The game's folder.
    pub fn folder(&self) -> &Path {
        &self.order.game.path
    }

    /// Whether it is Neverwinter Nights or Knights of the Old Republic, and no game of the Infinity Engine.
    pub fn is_aurora(&self) -> bool {
        self.order.engine == Engine::Aurora
    }

    /// The name of the folder under `lang/` that it was opened in. Only the Enhanced Editions have one.
    pub fn language(&self) -> Option<&str> {
        self.order.language.as_deref()
    }

    /// The game's text as it is on disk, apart from this install's own.
    pub(crate) fn open_strings(&self) -> Result<Strings> {
        // Only the Enhanced Editions have PVRZ files, and some tools move their text out of `lang/`.
        let has_pvrz = || self.index.resources.iter().any(|resource| resource.resource_type == 0x404);
        Strings::open(self.order.text_folder(), !self.is_aurora() && (self.language().is_some() || has_pvrz()))
    }

    fn strings_mut(&mut self) -> Result<&mut Strings> {
        self.tlk()?;
        let strings = self.strings.get_mut().and_then(|strings| strings.as_mut().ok());
        strings.ok_or_else(|| error!(NotFound, "the game has no text"))
    }

    /// The game's `dialog.tlk`, which is read on first use.
    ///
    /// # Errors
    ///
    /// If there is none, or it cannot be read.
    pub fn tlk(&self) -> Result<&Tlk> {
        self.strings.get_or_init(|| self.open_strings()).as_ref().map(Strings::tlk).map_err(Error::clone)
    }

    /// The text of a string, unless the reference is none or past the end.
    ///
    /// # Errors
    ///
    /// As [`tlk`](Self::tlk).
    pub fn text(&self, strref: StrRef) -> Result<Option<Cow<'_, str>>> {
        Ok(self.tlk()?.get(strref))
    }

    /// Says which code page the text is in, for a classic game in another script. An Enhanced Edition of the Infinity Engine stays in UTF-8.
    ///
    /// # Errors
    ///
    /// As [`tlk`](Self::tlk).
    pub fn set_encoding(&mut self, encoding: &'static Encoding) -> Result<()> {
        self.strings_mut().map(|strings| strings.set_encoding(encoding))
    }

    /// The string that has this text and no sound. If the game has none, it is added at the end, so a mod that is
    /// run again gets the same number.
    ///
    /// It reaches the disk with [`save_text`](Self::save_text) or the next [`store`](Self::store). Each of those writes the
    /// whole table, so add a mod's text first.
    ///
    /// # Errors
    ///
    /// As [`tlk`](Self::tlk) and [`Tlk::push`], or if the game's table is the one in a DLC.
    pub fn add_text(&mut self, text: &str) -> Result<StrRef> {
        self.add_text_by_gender(text, text)
    }

    /// As [`add_text`](Self::add_text), with other words for a female player where the language has a `dialogf.tlk`.
    ///
    /// # Errors
    ///
    /// As `add_text`.
    pub fn add_text_by_gender(&mut self, male: &str, female: &str) -> Result<StrRef> {
        self.strings_mut()?.add([male, female])
    }

    /// Writes the text that has been added, to `dialog.tlk` and any `dialogf.tlk`: both or neither.
    ///
    /// # Errors
    ///
    /// If writing fails, or another program has changed a table since it was read.
    pub fn save_text(&self) -> Result<()> {
        self.strings.get().and_then(|strings| strings.as_ref().ok()).map_or(Ok(()), Strings::save)
    }

    /// Writes a model where the game will find it, and returns its path: over the loose file that the game uses
    /// now, or else into `override/`. Text that has been added is saved first.
    ///
    /// # Errors
    ///
    /// If `name` is not a resref and an extension, a loose file in a DLC would hide it, or as [`Format::save`].
    pub fn store(&self, name: &str, model: &impl Format) -> Result<PathBuf> {
        self.store_bytes(name, &model.to_bytes().map_err(|error| error.in_file(name))?)
    }

    pub(crate) fn store_bytes(&self, name: &str, bytes: &[u8]) -> Result<PathBuf> {
        let path = self.path_for(name)?;
        self.save_text()?;
        std::fs::create_dir_all(disk::folder_of(&path)).map_err(disk::failed(&path))?;
        disk::write(&path, bytes)?;
        self.loose.write().unwrap_or_else(PoisonError::into_inner).add(Place::on_disk(&path));
        Ok(path)
    }

    /// Where a file of that name would be stored.
    pub(crate) fn path_for(&self, name: &str) -> Result<PathBuf> {
        let (resref, _) = self.order.engine.types().split(name)?;
        if self.is_aurora() { resref.parse::<Text<16>>().map(drop) } else { resref.parse::<Text<8>>().map(drop) }?;
        if !is_plain_name(name) {
            return Err(error!(DoesNotFit, "{name:?} is no plain file name"));
        } else if let Some(known) = self.loose().get(name) {
            return known.writable().map(Path::to_owned);
        }
        // Another program may have made the file since the folder was listed.
        let folder = self.order.folder_for_new_files();
        Ok(disk::find(&folder, name).unwrap_or_else(|| folder.join(name)))
    }

    /// One error for each BIF that a KEY needs and the disk lacks, with where it was looked for.
    pub fn missing_bifs(&self) -> Vec<Error> {
        let needed = self.index.resources.chunk_by(|a, b| a.bif() == b.bif()).map(|resources| resources[0].bif());
        let listed = needed.filter(|&(key, bif)| bif < self.bifs.listed[key].names.len());
        listed.filter_map(|number| self.bifs.locate(number).err()).collect()
    }

    /// Whether the game knows the name, even if the BIF that should hold it is missing.
    pub(crate) fn lists(&self, name: &str) -> bool {
        self.position_of(name).is_some()
    }

    pub(crate) fn has_in_key(&self, name: &str) -> bool {
        self.key_position(name).is_some()
    }

    /// Whether the member is a loose file, in `override/` or another of the game's folders.
    pub fn is_override(&self, member: &ArchiveMember) -> bool {
        member.position >= self.index.resources.len()
    }

    /// The path of a member that is a file of its own on disk.
    pub fn file_of(&self, member: &ArchiveMember) -> Option<PathBuf> {
        self.loose_at(member.position).filter(Place::is_on_disk).map(|file| file.path)
    }

    /// The file that the game takes in place of this one, if both are in its folders.
    pub(crate) fn shadow_of(&self, file: &Path) -> Option<PathBuf> {
        self.loose().shadow_of(file).map(|winner| winner.path.clone())
    }

    /// A hak pak in the player's folder or the game's.
    #[cfg(feature = "cli")]
    pub(crate) fn hak(&self, name: &str) -> Option<PathBuf> {
        let mut roots = self.order.home.iter().chain([&self.order.game]);
        let in_root =
            |root: &Place| ["hak", "data/hk"].iter().find_map(|folder| root.file(&format!("{folder}/{name}.hak")));
        roots.find_map(in_root).map(|hak| hak.path)
    }

    fn loose(&self) -> RwLockReadGuard<'_, Loose> {
        self.loose.read().unwrap_or_else(PoisonError::into_inner)
    }

    fn loose_at(&self, position: usize) -> Option<Place> {
        self.loose().files.get(position.checked_sub(self.index.resources.len())?).cloned()
    }

    fn key_position(&self, name: &str) -> Option<usize> {
        let (resref, resource_type) = self.order.engine.types().split(name).ok()?;
        // A listing shows bytes that are not UTF-8 as Windows-1252.
        let spellings = [UTF_8, WINDOWS_1252].into_iter().filter_map(|encoding| Text::encode(resref, encoding).ok());
        spellings.into_iter().find_map(|resref| self.index.position(resref, resource_type))
    }
}

/// Positions run over the resources of the keys, then over the loose files.
impl Storage for Install {
    fn path(&self) -> Option<&Path> {
        Some(&self.key_path)
    }

    fn count(&self) -> usize {
        self.index.resources.len() + self.loose().files.len()
    }

    fn member(&self, position: usize) -> Option<ArchiveMember> {
        let Some(resource) = self.index.resources.get(position) else {
            return Some(ArchiveMember::new(position, self.loose_at(position)?.name(), None));
        };
        let name = self.order.engine.types().file_name(resource.resref, resource.resource_type);
        // A KEY with no BIF files at all only declares names, as GemRB's demo does.
        (!self.bifs.listed[resource.bif().0].names.is_empty() && self.loose().position(&name).is_none())
            .then(|| ArchiveMember::new(position, name, None))
    }

    fn position_of(&self, name: &str) -> Option<usize> {
        let loose = self.loose().position(name);
        loose.map(|position| self.index.resources.len() + position).or_else(|| self.key_position(name))
    }

    fn copies_of(&self, name: &str) -> Vec<usize> {
        self.position_of(name).into_iter().collect()
    }

    fn bytes(&self, position: usize, most: u64) -> Result<Vec<u8>> {
        if let Some(file) = self.loose_at(position) {
            return file.open()?.head(most).map_err(|error| error.in_file(file.path));
        }
        let resource = &self.index.resources[position];
        self.bifs.get(resource.bif(), self.order.engine)?.resource(resource.locator, resource.resource_type, most)
    }
}

impl Archive for Install {}
