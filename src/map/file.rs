//! Draws the area in a file, with what else it needs from around it.

use encoding_rs::Encoding;

use super::{aurora, infinity, svg};
use crate::aurora::{Are, Gic, Git};
use crate::summary::Style;
use crate::{Area, Error, Location, Resource, Result, Setting, signature};

/// How to [draw](draw_in).
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct DrawOptions {
    /// Whether to leave out an Infinity area's painting. Without the feature `painting` it always is.
    pub plain: bool,
}

/// The picture of an area.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Drawn {
    /// The picture.
    pub svg: String,
    /// Why it is plain, if it was to have a painting.
    pub unpainted: Option<Error>,
    /// Why some tiles of its painting are left out, if they are.
    pub gap: Option<Error>,
}

/// Draws the area that a file is, or is a part of, with no painting. An Aurora area's other file is taken from beside it.
///
/// # Errors
///
/// If the file is no area, or it or the one beside it cannot be read.
pub fn draw(file: &Location, encoding: Option<&'static Encoding>) -> Result<String> {
    let mut setting = Setting::default();
    setting.encoding = encoding;
    draw_in(file, &setting, DrawOptions { plain: true }).map(|drawn| drawn.svg)
}

/// As [`draw`], for the game of a setting, and an Infinity area on its painting.
///
/// The painting's files are taken from the area's archive, from its folder, or from the game: that of the setting, or
/// else the one that the area is in. The text of notes comes from that game and from the area's save.
///
/// # Errors
///
/// As `draw`. A painting that is missing or damaged is no error: see [`Drawn::unpainted`].
pub fn draw_in(file: &Location, setting: &Setting, options: DrawOptions) -> Result<Drawn> {
    let no_area = || file.read().map(|bytes| signature::wrong_format(&bytes, "an area").in_file(file.path()));
    let (are, git): (Option<Are>, Option<Git>) = match setting.load(file)? {
        Resource::Area(area) => return Ok(draw_infinity(&area, file, setting, options)),
        Resource::Gff(gff) if gff.file_type == Are::FILE_TYPE => (Some(Are(gff)), file.beside("git")?),
        Resource::Gff(gff) if gff.file_type == Git::FILE_TYPE => (file.beside("are")?, Some(Git(gff))),
        Resource::Gff(gff) if gff.file_type == Gic::FILE_TYPE => {
            let Some(git) = file.beside("git")? else { return Err(no_area()?) };
            (file.beside("are")?, Some(git))
        }
        _ => return Err(no_area()?),
    };
    Ok(Drawn { svg: aurora(are.as_ref(), git.as_ref(), setting.encoding), unpainted: None, gap: None })
}

fn draw_infinity(area: &Area, file: &Location, setting: &Setting, options: DrawOptions) -> Drawn {
    let (around, strings) = (setting.files_around(file), file.save_strings());
    let game = setting.files.as_ref().or(around.as_ref());
    let mut style = Style::default();
    style.encoding = setting.encoding;
    style.strings = strings.as_ref();
    style.tlk = game.and_then(|game| game.install().tlk().ok());

    let painted: Option<Result<Drawn>> = match options {
        #[cfg(feature = "painting")]
        DrawOptions { plain: false } => {
            let nearby = crate::location::Nearby::new(file.path(), file.archive(), game, |list| list());
            Some(super::painted(area, style, |name| nearby.read(name)))
        }
        _ => None,
    };
    match painted {
        Some(Ok(drawn)) => drawn,
        _ => {
            Drawn { svg: svg::draw(infinity::scene(area, style)), unpainted: painted.and_then(Result::err), gap: None }
        }
    }
}
