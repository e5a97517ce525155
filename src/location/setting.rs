//! What the caller says about the game that files are of.

use std::path::Path;

use encoding_rs::Encoding;

use super::{AnyArchive, Location, games_at};
use crate::archive::Storage;
use crate::binary::Games;
use crate::check::GameFiles;
use crate::infinity::title::Titled;
use crate::infinity::{Install, Title};
use crate::{Resource, Result, disk};

/// The game that files are of, as far as the caller says. The default says nothing.
///
/// ```
/// use candlekeep::infinity::Title;
/// use candlekeep::{Location, Setting};
///
/// let sword = Setting::open("pstee")?.load(&Location::new("fixtures/sword.itm")?)?;
/// assert_eq!(sword.title(), Some(Title::TormentEe));
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct Setting {
    /// The encoding of their text, where it is not the usual one of the game.
    pub encoding: Option<&'static Encoding>,
    /// The language of any Enhanced Edition that it opens, as for [`Install::open_in`].
    pub language: Option<String>,
    games: Games,
    pub(crate) files: Option<GameFiles>,
}

impl Setting {
    /// From a game's folder or its KEY, or else the [word](Title::word) of a title.
    ///
    /// # Errors
    ///
    /// If it is none of those, or as [`Install::open`].
    pub fn open(game: impl AsRef<Path>) -> Result<Self> {
        Self::open_in(game, None)
    }

    /// As [`open`](Self::open), with an install in a `language` as for [`Install::open_in`].
    ///
    /// # Errors
    ///
    /// As those.
    pub fn open_in(game: impl AsRef<Path>, language: Option<&str>) -> Result<Self> {
        let game = game.as_ref();
        let setting: Result<Self> = match game.to_string_lossy().parse::<Title>() {
            Ok(title) if Install::key_in(game).is_none() => Ok(title.into()),
            Err(error) if !game.exists() && game.components().count() == 1 && game.extension().is_none() => {
                Err(error.advised("nor is there a folder of that name"))
            }
            _ => Install::open_as(game, language).map(Self::from).map_err(disk::with_nearest),
        };
        Ok(Self { language: language.map(str::to_owned), ..setting? })
    }

    /// A file, a member, or the GAM in a save's folder. An install in the path is opened in its language.
    ///
    /// # Errors
    ///
    /// As [`Location::new`].
    pub fn locate(&self, path: impl AsRef<Path>) -> Result<Location> {
        let path = path.as_ref();
        if path.is_dir() { Location::of_file_or_save(path) } else { Location::new_in(path, self.language.as_deref()) }
    }

    /// As [`AnyArchive::open`], with an install in its language.
    ///
    /// # Errors
    ///
    /// As that.
    pub fn open_archive(&self, path: impl AsRef<Path>) -> Result<AnyArchive> {
        AnyArchive::open_in(path.as_ref(), self.language.as_deref())
    }

    /// Adds the install that a file is in, unless there is one already.
    ///
    /// # Errors
    ///
    /// If that install cannot be opened in the `language`.
    pub fn around(mut self, file: &Location, language: Option<&str>) -> Result<Self> {
        if let Some(key) = file.game().filter(|_| self.files.is_none()) {
            self.files = Some(GameFiles::new(Install::open_as(&key, language.or(self.language.as_deref()))?));
        }
        Ok(self)
    }

    /// The install that a file is in, if the setting has none and that one can be opened.
    pub(crate) fn files_around(&self, file: &Location) -> Option<GameFiles> {
        let key = file.game().filter(|_| self.files.is_none())?;
        Install::open_as(&key, self.language.as_deref()).ok().map(GameFiles::new)
    }

    /// The game's install, if it is at hand.
    pub fn install(&self) -> Option<&Install> {
        self.files.as_ref().map(GameFiles::install)
    }

    /// Reads a file, and tells it its game: this one, or else that of the install or the save that it is in.
    ///
    /// # Errors
    ///
    /// As [`Location::load`].
    pub fn load(&self, file: &Location) -> Result<Resource> {
        let mut resource: Resource = file.load()?;
        resource.tell(self.games_of(file));
        Ok(resource)
    }

    pub(super) fn games_of(&self, file: &Location) -> Games {
        self.games_or(|| games_at(file.archive().and_then(Storage::path).unwrap_or(file.path()), file.archive()))
    }

    /// What it says of the game, narrowed by what the place of a file does.
    pub(crate) fn games_or(&self, of_place: impl FnOnce() -> Games) -> Games {
        if self.games.is_one() { self.games } else { self.games.narrowed(of_place()) }
    }
}

impl From<Title> for Setting {
    fn from(title: Title) -> Self {
        Self { games: title.games(), ..Self::default() }
    }
}

impl From<Install> for Setting {
    fn from(install: Install) -> Self {
        Self { games: install.games(), files: Some(GameFiles::new(install)), ..Self::default() }
    }
}
