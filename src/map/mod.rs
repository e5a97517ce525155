//! Draws an area as a self-contained SVG picture.
//!
//! The picture has a legend, a scale and a tooltip for each object. It labels as many objects as
//! there is room for, and follows the viewer's light or dark theme. With the feature `painting`, `painted` and
//! `draw_in` put an Infinity area on the picture that the game shows.
//!
//! ```
//! use candlekeep::{Area, Format, map};
//!
//! let svg = map::infinity(&Area::open("fixtures/keep.are")?, None);
//! assert!(svg.contains("Goblin"));
//! # Ok::<(), candlekeep::Error>(())
//! ```

mod aurora;
#[cfg(feature = "archive")]
mod file;
#[cfg(feature = "painting")]
mod ground;
mod infinity;
mod labels;
#[cfg(feature = "painting")]
mod painting;
mod scene;
mod svg;

pub use aurora::aurora;
#[cfg(feature = "archive")]
pub use file::{DrawOptions, Drawn, draw, draw_in};
pub use infinity::infinity;
#[cfg(feature = "painting")]
pub use painting::painted;
