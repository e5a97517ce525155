//! The Aurora engine: Neverwinter Nights, and the games that kept its formats.
//!
//! Aurora files are trees whose fields vary by game and version. So the tree, [`Gff`], is the
//! storage, and [`Are`], [`Git`] and [`Gic`] are typed views of it: unknown fields stay, and absent
//! ones stay absent. [`AreaFiles`] holds an area's three files together.
//!
//! A view's getter gives `None` if the field is absent or of another kind. Its setter keeps the
//! integer type that the field has, and fails if that type cannot hold the value.
//!
//! ```no_run
//! use candlekeep::aurora::{AreaFiles, Color, Erf};
//! use candlekeep::Format;
//!
//! let mut module = Erf::open("keep.mod")?;
//! let mut area = AreaFiles::new("crypt", "tdc01", 4, 4)?;
//! area.are.set_moon_fog_color(Color { red: 20, green: 40, blue: 20 })?;
//! area.are.tile_mut(1, 2).unwrap().set_tile_id(37)?;
//! area.place("chest.utp", [15.0, 25.0, 0.0], &[&module])?.set_tag("LOOT".parse()?)?;
//! module.add_area("crypt", &area)?;
//! module.save("keep.mod")?;
//! # Ok::<(), candlekeep::Error>(())
//! ```

pub mod tables;

mod are;
mod area_files;
mod blueprint;
mod color;
mod dialect;
mod erf;
pub(crate) mod gff;
mod gic;
mod git;
mod instance;
mod module;
#[cfg(feature = "archive")]
mod rim;
mod tile;
mod view;

#[cfg(feature = "archive")]
pub use {crate::common::install::Install, rim::Rim};

pub use crate::common::{tlk::Tlk, two_da::TwoDa};
pub use are::{Are, AreaFlags, PlayerVsPlayer, Wind};
pub use area_files::AreaFiles;
pub use color::Color;
pub use erf::{Erf, ErfKind, ErfVersion};
pub use gff::{Field, Gender, Gff, GffString, Label, Language, LocString, Struct, Translation, Value};
pub use gic::{Comment, Gic};
pub use git::{AreaProperties, Git, Variable, VariableKind, Weather};
pub use instance::{Instance, InstanceKind};
pub use tile::{Tile, TileLight, TileOrientation};

pub(crate) use are::TILE_LIST;
pub(crate) use dialect::Dialect;
pub(crate) use git::{AREA_EFFECTS, PROPERTIES, VARIABLES};
pub(crate) use module::{AREA_LIST, AREA_NAME, ENTRY_AREA, IFO};
