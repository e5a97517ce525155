//! Puts the tiles of an Infinity area together into one picture.

use std::collections::{BTreeMap, HashMap};

use crate::binary::parse;
use crate::error::error;
use crate::infinity::area::DoorFlags;
use crate::infinity::pvrz::Page;
use crate::infinity::tis::{PALETTE_SIZE, Place, Tiles};
use crate::infinity::{Title, Wed};
use crate::{Area, ResRef, Result};

const SIDE: usize = Wed::TILE_SIZE;
/// A larger picture is halved until it has no more than this, which keeps the worst SVG under 8 MB.
const MOST_PIXELS: usize = 6_000_000;

type Color = [u8; 3];
const BLACK: Color = [0; 3];
/// It stands in for the moving layers beneath the ground.
const WATER: Color = [44, 74, 96];
/// The colour of a palette that lets those show.
const SEE_THROUGH: Color = [0, 255, 0];

pub(super) type Read<'a> = &'a dyn Fn(&str) -> Result<Vec<u8>>;

pub(super) struct Ground<'a> {
    wed: &'a Wed,
    /// How many pixels of a tile's side go into one of the picture.
    shrink: usize,
    pub(super) width: usize,
    pub(super) height: usize,
    pub(super) pixels: Vec<Color>,
}

impl<'a> Ground<'a> {
    pub(super) fn paint(area: &Area, wed: &'a Wed, read: Read<'_>) -> Result<Self> {
        let name = format!("{}.TIS", wed.tileset());
        let file = read(&name)?;
        let Tiles { bytes, tile_size } = Tiles::in_file(&file).map_err(|error| error.in_file(&name))?;
        let mut shrink = 1;
        while wed.cells.len() * (SIDE / shrink).pow(2) > MOST_PIXELS {
            shrink *= 2;
        }
        let [width, height] = [wed.width(), wed.height()].map(|tiles| tiles * SIDE / shrink);
        let mut ground = Self { wed, shrink, width, height, pixels: vec![BLACK; width * height] };

        // By page, so that only one is in memory.
        let mut pages: BTreeMap<i32, Vec<(usize, Place)>> = BTreeMap::new();
        for (cell, number) in shown_tiles(area, wed).into_iter().enumerate() {
            let tile = bytes.chunks_exact(tile_size).nth(number.into()).ok_or_else(|| {
                let count = bytes.len() / tile_size;
                error!(OutOfBounds, "it has {count} tiles, but the WED needs tile {number}").in_file(&name)
            })?;
            if let Some((palette, indices)) = tile.split_at_checked(PALETTE_SIZE) {
                let colors: [Option<Color>; 256] = std::array::from_fn(|index| {
                    Some([2, 1, 0].map(|channel| palette[4 * index + channel])).filter(|&color| color != SEE_THROUGH)
                });
                ground.lay(cell, indices.iter().map(|&index| colors[usize::from(index)]));
            } else if let place @ Place { page: 0.., .. } = parse(tile)? {
                pages.entry(place.page).or_default().push((cell, place));
            }
        }
        for (page, tiles) in pages {
            let name = Page::file_name(wed.tileset(), page);
            ground.lay_page(&read(&name)?, &tiles).map_err(|error| error.in_file(&name))?;
        }
        Ok(ground)
    }

    fn lay_page(&mut self, file: &[u8], tiles: &[(usize, Place)]) -> Result<()> {
        let page = Page::from_bytes(file)?;
        for &(cell, Place { x, y, .. }) in tiles {
            let rows = page.square(x as usize, y as usize, SIDE);
            let rows =
                rows.ok_or_else(|| error!(OutOfBounds, "it has no tile at ({x}, {y}), where the TIS has one"))?;
            self.lay(
                cell,
                rows.flatten().map(|&[red, green, blue, opacity]| (opacity > 0).then_some([red, green, blue])),
            );
        }
        Ok(())
    }

    /// Takes the pixels of a tile, row after row, with `None` where it is clear.
    fn lay(&mut self, cell: usize, tile: impl Iterator<Item = Option<Color>>) {
        let beneath = if self.wed.cells[cell].has_overlay { WATER } else { BLACK };
        let (side, halvings) = (SIDE / self.shrink, self.shrink.ilog2());
        let mut sums = vec![[0_u32; 3]; side * side];
        tile.enumerate().for_each(|(at, color)| {
            let sum = &mut sums[((at / SIDE) >> halvings) * side + ((at % SIDE) >> halvings)];
            sum.iter_mut().zip(color.unwrap_or(beneath)).for_each(|(sum, channel)| *sum += u32::from(channel));
        });
        let (left, top) = (cell % self.wed.width() * side, cell / self.wed.width() * side);
        for (row, sums) in self.pixels.chunks_mut(self.width).skip(top).zip(sums.chunks(side)) {
            for (pixel, sum) in row[left..].iter_mut().zip(sums) {
                *pixel = sum.map(|channel| (channel >> (2 * halvings)) as u8);
            }
        }
    }
}

/// The tile of each cell, with the doors as the area has them.
fn shown_tiles(area: &Area, wed: &Wed) -> Vec<u16> {
    // Classic Torment reads the WED's flag the other way round.
    let is_reversed = area.title() == Some(Title::Torment);
    let is_open: HashMap<ResRef, bool> =
        area.doors.iter().map(|door| (door.id, door.flags.contains(DoorFlags::OPEN) != is_reversed)).collect();
    let swapped =
        wed.doors.iter().filter(|door| is_open.get(&door.id).is_some_and(|&open| open != door.swaps_to_close));
    let mut tiles: Vec<u16> = wed.cells.iter().map(|cell| cell.tile).collect();
    for cell in swapped.flat_map(|door| &door.cells).map(|&cell| usize::from(cell)) {
        if let Some(other) = wed.cells.get(cell).and_then(|cell| cell.other_tile) {
            tiles[cell] = other;
        }
    }
    tiles
}
