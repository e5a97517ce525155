//! Draws an area as a self-contained SVG picture.
//!
//! The picture has a legend, a scale and a tooltip for each object. It labels as many objects as
//! there is room for, and follows the viewer's light or dark theme.
//!
//! ```
//! use candlekeep::{Area, Format, map};
//!
//! let svg = map::infinity(&Area::open("fixtures/keep.are")?, None);
//! assert!(svg.contains("Goblin"));
//! # Ok::<(), candlekeep::Error>(())
//! ```

mod aurora;
mod infinity;
mod labels;
mod scene;
mod svg;

pub use aurora::aurora;
pub use infinity::infinity;

/// Draws the area that a file is, or is a part of. An Aurora area's other file is taken from beside it.
///
/// # Errors
///
/// If the file is no area, or it or the one beside it cannot be read.
#[cfg(feature = "archive")]
pub fn draw(file: &crate::Location, encoding: Option<&'static encoding_rs::Encoding>) -> crate::Result<String> {
    let mut setting = crate::Setting::default();
    setting.encoding = encoding;
    draw_in(file, &setting)
}

/// As [`draw`], for the game of a setting.
///
/// # Errors
///
/// As `draw`.
#[cfg(feature = "archive")]
pub fn draw_in(file: &crate::Location, setting: &crate::Setting) -> crate::Result<String> {
    use crate::Resource;
    use crate::aurora::{Are, Gic, Git};

    let no_area = || file.read().map(|bytes| crate::signature::wrong_format(&bytes, "an area").in_file(file.path()));
    let (resource, encoding) = (setting.load(file)?, setting.encoding);
    match resource {
        Resource::Area(area) => Ok(infinity(&area, encoding)),
        Resource::Gff(gff) if gff.file_type == Are::FILE_TYPE => {
            Ok(aurora(Some(&Are(gff)), file.beside("git")?.as_ref(), encoding))
        }
        Resource::Gff(gff) if gff.file_type == Git::FILE_TYPE => {
            Ok(aurora(file.beside("are")?.as_ref(), Some(&Git(gff)), encoding))
        }
        Resource::Gff(gff) if gff.file_type == Gic::FILE_TYPE => {
            let Some(git) = file.beside("git")? else { return Err(no_area()?) };
            Ok(aurora(file.beside("are")?.as_ref(), Some(&git), encoding))
        }
        _ => Err(no_area()?),
    }
}
