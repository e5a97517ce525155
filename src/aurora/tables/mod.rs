//! The eight 2DA tables that an area's numbers point into.
//!
//! ```no_run
//! use candlekeep::aurora::AreaFiles;
//! use candlekeep::aurora::tables::{AmbientMusic, Tables};
//!
//! let tables = Tables::open("2da")?;
//! let mut area = AreaFiles::open("start.are")?;
//! if let Some(index) = area.git.properties().and_then(|properties| properties.day_music()) {
//!     println!("{:?}", tables.row::<AmbientMusic>(index)?.resource);
//! }
//! tables.apply_lighting_scheme(&mut area.are, 3)?;
//! # Ok::<(), candlekeep::Error>(())
//! ```

mod cell;
mod rows;

pub use rows::{
    AmbientMusic, AmbientSound, DayNight, Environment, LightColor, LoadScreen, PvpSetting, Skybox, SoundEax,
};

use std::collections::BTreeMap;
use std::path::Path;

use super::{Are, Struct, TwoDa, Wind};
use crate::archive::Archive;
use crate::error::error;
use crate::{Error, Result, disk};

/// A row of one of the eight tables. Each of its cells is `None` if it is empty, or if the table
/// lacks the column.
pub trait Row: Sized + cell::Sealed {
    /// The name of the table's file, without the extension.
    const TABLE: &'static str;

    /// Reads a row by its position.
    ///
    /// # Errors
    ///
    /// If there is no such row, or a cell that should hold a number does not.
    fn read(table: &TwoDa, index: usize) -> Result<Self>;
}

/// Those of the eight tables that are at hand.
///
/// One that cannot be read does not spoil the others: it is not at hand, and asking for its rows gives its error.
#[derive(Clone, Debug, Default)]
pub struct Tables(BTreeMap<String, Result<TwoDa>>);

impl PartialEq for Tables {
    fn eq(&self, other: &Self) -> bool {
        self.readable().eq(other.readable())
    }
}

impl Eq for Tables {}

impl Tables {
    /// Reads those that a folder has, in any letter case.
    ///
    /// # Errors
    ///
    /// If the folder is not there.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self> {
        let folder = folder.as_ref();
        std::fs::read_dir(folder).map_err(disk::failed(folder))?;
        Ok(Self::gather(|name| disk::find(folder, name).map(TwoDa::open)))
    }

    /// Reads those that a hak pak or a module has.
    ///
    /// # Errors
    ///
    /// If the archive is cut short.
    pub fn load(archive: &impl Archive) -> Result<Self> {
        let read =
            |name: &str| TwoDa::from_bytes(&archive.get(name)?).map_err(|error| error.in_archive(archive.path(), name));
        archive.damage().map_or_else(|| Ok(Self::gather(|name| archive.contains(name).then(|| read(name)))), Err)
    }

    fn gather(read: impl Fn(&str) -> Option<Result<TwoDa>>) -> Self {
        Self(rows::TABLES.iter().filter_map(|name| Some((name.to_string(), read(&format!("{name}.2da"))?))).collect())
    }

    fn readable(&self) -> impl Iterator<Item = (&String, &TwoDa)> {
        self.0.iter().filter_map(|(name, table)| Some((name, table.as_ref().ok()?)))
    }

    /// The error of each table that is there but cannot be read.
    pub fn errors(&self) -> impl Iterator<Item = &Error> {
        self.0.values().filter_map(|table| table.as_ref().err())
    }

    /// Adds or replaces the table of the rows `R`.
    pub fn insert<R: Row>(&mut self, table: TwoDa) {
        self.0.insert(R::TABLE.to_owned(), Ok(table));
    }

    /// Adds the tables of `other`, which win, as a hak pak's do over the game's.
    pub fn extend(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// The table of the rows `R`, if it is at hand.
    pub fn table<R: Row>(&self) -> Option<&TwoDa> {
        self.0.get(R::TABLE)?.as_ref().ok()
    }

    fn required<R: Row>(&self) -> Result<&TwoDa> {
        let table =
            self.0.get(R::TABLE).ok_or_else(|| error!(NotFound, "the table {}.2da is not at hand", R::TABLE))?;
        table.as_ref().map_err(Error::clone)
    }

    /// The row that an area's field points at.
    ///
    /// # Errors
    ///
    /// If the table is not at hand, or as [`Row::read`].
    pub fn row<R: Row>(&self, index: impl Into<i32>) -> Result<R> {
        let index = index.into();
        let position = usize::try_from(index).map_err(|_| error!(NotFound, "{}.2da has no row {index}", R::TABLE))?;
        R::read(self.required::<R>()?, position)
    }

    /// The area's sky, if it has one.
    ///
    /// # Errors
    ///
    /// As [`row`](Self::row).
    pub fn skybox(&self, are: &Are<impl AsRef<Struct>>) -> Result<Option<Skybox>> {
        self.row_unless_off(are.skybox().unwrap_or(0))
    }

    /// The colour of a tile's main light, unless it is off.
    ///
    /// # Errors
    ///
    /// As [`row`](Self::row).
    pub fn main_light(&self, light: i32) -> Result<Option<LightColor>> {
        self.row_unless_off(light)
    }

    /// Roughly the colour of a tile's flame, unless it is off: the row at twice its number.
    ///
    /// # Errors
    ///
    /// As [`row`](Self::row).
    pub fn source_light(&self, light: i32) -> Result<Option<LightColor>> {
        self.row_unless_off(light.saturating_mul(2))
    }

    fn row_unless_off<R: Row>(&self, index: i32) -> Result<Option<R>> {
        (index != 0).then(|| self.row(index)).transpose()
    }

    /// The screens that the game may show while it loads the area: the one that the area names, or
    /// for row 0 those of its tileset, or if that has none, all of them.
    ///
    /// # Errors
    ///
    /// As [`row`](Self::row).
    pub fn load_screens(&self, are: &Are<impl AsRef<Struct>>) -> Result<Vec<LoadScreen>> {
        if let Some(chosen) = self.row_unless_off(are.load_screen().unwrap_or(0))? {
            return Ok(vec![chosen]);
        }
        let table = self.required::<LoadScreen>()?;
        let mut screens = (1..table.len()).map(|index| LoadScreen::read(table, index)).collect::<Result<Vec<_>>>()?;
        screens.retain(|screen| screen.image.is_some());
        let suits =
            |screen: &LoadScreen| are.tileset().zip(screen.tileset.as_ref()).is_some_and(|(a, b)| a.eq_ignore_case(b));
        if screens.iter().any(suits) {
            screens.retain(suits);
        }
        Ok(screens)
    }

    /// Chooses a row of `environment.2da` as the toolset does: it is noted in the area, and each
    /// property that has a cell in it takes that value. Tiles keep their lights.
    ///
    /// # Errors
    ///
    /// As [`row`](Self::row), or if a field cannot hold its value. The area is then unchanged.
    pub fn apply_lighting_scheme(&self, are: &mut Are<impl AsMut<Struct>>, index: i32) -> Result<()> {
        let scheme: Environment = self.row(index)?;
        let mut lit = Are(are.as_mut().clone());
        lit.set_lighting_scheme(index)?;
        lit.set_has_day_night_cycle(scheme.day_night == Some(DayNight::Cycle))?;
        lit.set_is_night(scheme.day_night.is_none_or(|time| time == DayNight::Night))?;
        macro_rules! copy {
            ($($setter:ident = $cell:expr,)*) => { $($cell.map(|value| lit.$setter(value)).transpose()?;)* };
        }
        copy! {
            set_sun_ambient_color = scheme.sun_ambient_color,
            set_sun_diffuse_color = scheme.sun_diffuse_color,
            set_sun_shadows = scheme.sun_shadows,
            set_sun_fog_color = scheme.sun_fog_color,
            set_sun_fog_amount = scheme.sun_fog_amount,
            set_moon_ambient_color = scheme.moon_ambient_color,
            set_moon_diffuse_color = scheme.moon_diffuse_color,
            set_moon_shadows = scheme.moon_shadows,
            set_moon_fog_color = scheme.moon_fog_color,
            set_moon_fog_amount = scheme.moon_fog_amount,
            set_wind = scheme.wind.map(Wind),
            set_snow_chance = scheme.snow_chance,
            set_rain_chance = scheme.rain_chance,
            set_lightning_chance = scheme.lightning_chance,
            set_shadow_opacity = scheme.shadow_alpha.map(|alpha| (alpha * 100.0).round() as i32),
            set_skybox = scheme.skybox,
        }
        *are.as_mut() = lit.0;
        Ok(())
    }
}

fn in_table<R: Row>(error: Error, index: usize) -> Error {
    error.in_element(index).in_file(format!("{}.2da", R::TABLE))
}

/// Whether a file of this name is one of the eight tables.
#[cfg(feature = "cli")]
pub(crate) fn is_table(file_name: &str) -> bool {
    file_name.to_ascii_lowercase().strip_suffix(".2da").is_some_and(|stem| rows::TABLES.contains(&stem))
}
