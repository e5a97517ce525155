//! Puts the tiles of an Infinity area together into one picture.

use std::collections::{BTreeMap, HashMap};

use crate::binary::parse;
use crate::error::error;
use crate::infinity::area::DoorFlags;
use crate::infinity::pvrz::Page;
use crate::infinity::tis::{PALETTE_SIZE, Place, Tiles};
use crate::infinity::wed::{Cell, Wed};
use crate::{Area, Error, ResRef, Result};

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
    is_blank: bool,
    /// Why the first tile that is missing is so.
    pub(super) gap: Option<Error>,
}

impl<'a> Ground<'a> {
    /// Games and mods have a few tiles that are missing, so it fails only if all are.
    pub(super) fn paint(area: &Area, wed: &'a Wed, read: Read<'_>) -> Result<Self> {
        let name = format!("{}.TIS", wed.tileset());
        let file = read(&name)?;
        let tileset = Tiles::in_file(&file).map_err(|error| error.in_file(&name))?;
        let mut shrink = 1;
        while wed.cells.len() * (SIDE / shrink).pow(2) > MOST_PIXELS {
            shrink *= 2;
        }
        let side = SIDE / shrink;
        let [width, height] = [wed.width(), wed.height()].map(|tiles| tiles * side);
        let rows = wed.cells.chunks(wed.width()).flat_map(|row| std::iter::repeat_n(row, side));
        let bare = |cell: &Cell| std::iter::repeat_n(if cell.has_overlay { WATER } else { BLACK }, side);
        let pixels = rows.flatten().flat_map(bare).collect();
        let mut ground = Self { wed, shrink, width, height, pixels, is_blank: true, gap: None };
        for coat in coats(area, wed) {
            // By page, so that only one is in memory.
            let mut pages: BTreeMap<i32, Vec<(usize, Place)>> = BTreeMap::new();
            for (cell, number) in coat {
                let Some(tile) = tileset.bytes.chunks_exact(tileset.tile_size).nth(number.into()) else {
                    ground.gap.get_or_insert_with(|| error!(OutOfBounds, "it lacks tile {number}").in_file(&name));
                    continue;
                };
                if let Some((palette, indices)) = tile.split_at_checked(PALETTE_SIZE) {
                    let colors: [Option<Color>; 256] = std::array::from_fn(|index| {
                        Some([2, 1, 0].map(|channel| palette[4 * index + channel]))
                            .filter(|&color| color != SEE_THROUGH)
                    });
                    ground.lay(cell, indices.iter().map(|&index| colors[usize::from(index)]));
                } else if let place @ Place { page: 0.., .. } = parse(tile)? {
                    pages.entry(place.page).or_default().push((cell, place));
                }
            }
            for (page, tiles) in pages {
                let name = Page::file_name(wed.tileset(), page);
                let laid = read(&name).and_then(|file| ground.lay_page(&file, &tiles).map_err(|it| it.in_file(&name)));
                ground.gap = ground.gap.take().or(laid.err());
            }
        }
        ground.gap.take_if(|_| ground.is_blank).map_or(Ok(ground), Err)
    }

    fn lay_page(&mut self, file: &[u8], tiles: &[(usize, Place)]) -> Result<()> {
        let (page, mut outcome) = (Page::from_bytes(file)?, Ok(()));
        let color = |&[red, green, blue, opacity]: &[u8; 4]| (opacity > 0).then_some([red, green, blue]);
        for &(cell, Place { x, y, .. }) in tiles {
            match page.square(x as usize, y as usize, SIDE) {
                Some(rows) => self.lay(cell, rows.flatten().map(color)),
                None => outcome = Err(error!(OutOfBounds, "it has no tile at ({x}, {y}), where the TIS has one")),
            }
        }
        outcome
    }

    /// Takes the pixels of a tile, row after row, with `None` where it is clear.
    fn lay(&mut self, cell: usize, tile: impl Iterator<Item = Option<Color>>) {
        let (side, halvings) = (SIDE / self.shrink, self.shrink.ilog2());
        let corner = (cell / self.wed.width() * self.width + cell % self.wed.width()) * side;
        let mut sums = vec![[0_u32; 3]; side * side];
        tile.enumerate().for_each(|(at, color)| {
            let [x, y] = [at % SIDE, at / SIDE].map(|nth| nth >> halvings);
            let color = color.unwrap_or_else(|| self.pixels[corner + y * self.width + x]);
            sums[y * side + x].iter_mut().zip(color).for_each(|(sum, channel)| *sum += u32::from(channel));
        });
        for (row, sums) in self.pixels[corner..].chunks_mut(self.width).zip(sums.chunks(side)) {
            for (pixel, sum) in row.iter_mut().zip(sums) {
                *pixel = sum.map(|channel| (channel >> (2 * halvings)) as u8);
            }
        }
        self.is_blank = false;
    }
}

/// Cells with their tiles, from the bottom up: pictures of water, the ground, and what the area's doors swap in.
fn coats(area: &Area, wed: &Wed) -> [BTreeMap<usize, u16>; 3] {
    // Classic Torment reads both flags the other way round, which comes to the same.
    let is_open: HashMap<ResRef, bool> =
        area.doors.iter().map(|door| (door.id, door.flags.contains(DoorFlags::OPEN))).collect();
    let swapped =
        wed.doors.iter().filter(|door| is_open.get(&door.id).is_some_and(|&open| open != door.swaps_to_close));
    let other_tile = |cell: usize| Some((cell, wed.cells.get(cell)?.other_tile?));
    [
        (0..wed.cells.len()).filter(|&cell| wed.cells[cell].has_overlay).filter_map(other_tile).collect(),
        wed.cells.iter().map(|cell| cell.tile).enumerate().collect(),
        swapped.flat_map(|door| &door.cells).filter_map(|&cell| other_tile(cell.into())).collect(),
    ]
}
