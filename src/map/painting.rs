//! An Infinity area on its painting.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use jpeg_encoder::{ColorType, Encoder};

use super::ground::Ground;
use super::scene::{Backdrop, Scene, Spot};
use super::{Drawn, infinity, svg};
use crate::error::error;
use crate::infinity::Wed;
use crate::infinity::area::Explored;
use crate::summary::Style;
use crate::{Area, Result};

const JPEG_QUALITY: u8 = 82;

/// Draws an Infinity area on its painting, with what the party has not seen in shade.
///
/// `read` gives the bytes of a file by its name: the area's WED, its TIS, and in the Enhanced Editions its PVRZ pages.
///
/// ```no_run
/// use candlekeep::infinity::Install;
/// use candlekeep::summary::Style;
/// use candlekeep::{Archive, Area, map};
///
/// let game = Install::open("Baldur's Gate II")?;
/// let area: Area = game.load("AR0602.ARE")?;
/// let svg = map::painted(&area, Style::default(), |name| game.get(name))?.svg;
/// # Ok::<(), candlekeep::Error>(())
/// ```
///
/// # Errors
///
/// As `read`, or if those files are so damaged that no tile can be drawn. For less, see [`Drawn::gap`].
pub fn painted(area: &Area, style: Style<'_>, read: impl Fn(&str) -> Result<Vec<u8>>) -> Result<Drawn> {
    if area.wed.is_empty() {
        return Err(error!(NotFound, "the area names no WED").in_field("wed"));
    }
    let name = format!("{}.WED", area.wed);
    let wed = Wed::from_bytes(&read(&name)?).map_err(|error| error.in_file(&name))?;
    let ground = Ground::paint(area, &wed, &read)?;
    let backdrop = Backdrop {
        size: [wed.width(), wed.height()].map(|tiles| (tiles * Wed::TILE_SIZE) as f64),
        image: data_url(&ground)?,
        unseen: unseen(area, &wed),
    };
    let svg = svg::draw(Scene { backdrop: Some(backdrop), ..infinity::scene(area, style) });
    Ok(Drawn { svg, unpainted: None, gap: ground.gap })
}

fn data_url(ground: &Ground<'_>) -> Result<String> {
    let mut jpeg = Vec::new();
    Encoder::new(&mut jpeg, JPEG_QUALITY)
        .encode(ground.pixels.as_flattened(), ground.width as u16, ground.height as u16, ColorType::Rgb)
        .map_err(|cause| error!(DoesNotFit, "the painting cannot be a JPEG: {cause}"))?;
    Ok(format!("data:image/jpeg;base64,{}", STANDARD.encode(jpeg)))
}

/// A box for each stretch of a row that the party has not seen. An area that it never entered has none.
fn unseen(area: &Area, wed: &Wed) -> Vec<[Spot; 2]> {
    let Explored(bits) = &area.explored;
    if bits.iter().all(|&byte| byte == 0) {
        return Vec::new();
    }
    // Later games have a cell more each way, and their grid starts half a cell outside the area.
    let extra = usize::from(bits.len() >= (2 * wed.width() + 1) * (2 * wed.height() + 1) / 8);
    let [columns, rows] = [wed.width(), wed.height()].map(|tiles| 2 * tiles + extra);
    let corner = |cell: [usize; 2]| cell.map(|nth| (nth as f64 - extra as f64 / 2.0) * Explored::CELL_SIZE as f64);
    let mut boxes: Vec<[Spot; 2]> = Vec::new();
    for (x, y) in (0..rows).flat_map(|y| (0..columns).map(move |x| (x, y))) {
        match boxes.last_mut() {
            _ if area.is_explored(x, y, columns) => {}
            Some([_, end]) if x > 0 && !area.is_explored(x - 1, y, columns) => *end = corner([x + 1, y + 1]),
            _ => boxes.push([corner([x, y]), corner([x + 1, y + 1])]),
        }
    }
    boxes
}
