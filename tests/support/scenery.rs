//! Assembles an area's WED, TIS and PVRZ files from their documented offsets.

use super::bytes::{dword, word};
use super::install::zlib;

pub type Color = [u8; 3];

/// A door's name, whether its second tiles show it closed, and its cells.
pub type Door<'a> = (&'a str, bool, &'a [usize]);

/// The tileset is `AR0602`, and `tile` gives that of each cell. A door's cells have the tile after it as their second.
pub fn wed([width, height]: [usize; 2], tile: impl Fn(usize) -> usize, doors: &[Door<'_>]) -> Vec<u8> {
    let (mut door_table, mut door_cells) = (Vec::new(), Vec::new());
    for (name, swaps_to_close, cells) in doors {
        let numbers = [usize::from(*swaps_to_close), door_cells.len(), cells.len()].map(word);
        door_table.extend([format!("{name:\0<8}").as_bytes(), numbers.as_flattened(), &[0; 12]].concat());
        door_cells.extend_from_slice(cells);
    }
    // The frames run backwards, so that a reader has to follow each cell to its own. The first cell has water beneath it.
    let count = width * height;
    let cells = (0..count).map(|cell| {
        let second = if door_cells.contains(&cell) { tile(cell) + 1 } else { 0xffff };
        [count - 1 - cell, 1, second, if cell == 0 { 2 } else { 0 }, 0].map(word)
    });
    let cells: Vec<u8> = cells.flatten().flatten().collect();
    let frames: Vec<u8> = (0..count).rev().map(&tile).flat_map(word).collect();

    let doors_at = 32 + 24 + 20;
    let cells_at = doors_at + door_table.len();
    let door_cells_at = cells_at + cells.len();
    let header = [1, doors.len(), 32, 56, doors_at, door_cells_at].map(dword);
    let offsets = [0, cells_at, door_cells_at + 2 * door_cells.len()].map(dword);
    let layer = [&word(width)[..], &word(height), b"AR0602\0\0", offsets.as_flattened()].concat();
    let door_cells: Vec<u8> = door_cells.into_iter().flat_map(word).collect();
    [b"WED V1.3", header.as_flattened(), &layer, &[0; 20], &door_table, &cells, &door_cells, &frames].concat()
}

/// The WED that `keep.are` fits.
pub fn keep_wed() -> Vec<u8> {
    wed([25, 19], |_| 0, &[("DOOR01", true, &[]), ("door02", true, &[])])
}

/// A tile with its own palette: its upper half in one colour, and its lower half white.
pub fn own_tile([red, green, blue]: Color) -> Vec<u8> {
    [&[255, 255, 255, 0, blue, green, red, 0][..], &[0; 1016], &[1; 2048], &[0; 2048]].concat()
}

/// A tile in a PVRZ page.
pub fn paged_tile(page: i32, x: i32, y: i32) -> Vec<u8> {
    [page, x, y].map(i32::to_le_bytes).concat()
}

pub fn tis(tiles: &[Vec<u8>]) -> Vec<u8> {
    [b"TIS V1  ", [tiles.len(), tiles[0].len(), 24, 64].map(dword).as_flattened(), &tiles.concat()].concat()
}

/// A page two tiles wide, in DXT1 (7) or DXT5 (11), with one colour in each tile.
pub fn pvrz(format: usize, colors: &[Color]) -> Vec<u8> {
    let rows = colors.len() / 2;
    let header = [0, format, 0, 0, 0, 64 * rows, 128, 1, 1, 1, 1, 4].map(dword);
    let mut texture = [b"PVR\x03", header.as_flattened(), b"meta"].concat();
    for block in 0..32 * 16 * rows {
        let [red, green, blue] = colors[block / 512 * 2 + block % 32 / 16].map(usize::from);
        texture.extend(if format == 11 { &[255, 255, 0, 0, 0, 0, 0, 0][..] } else { &[] });
        texture.extend([(red >> 3) << 11 | (green >> 2) << 5 | blue >> 3, 0, 0, 0].map(word).as_flattened());
    }
    [&dword(texture.len())[..], &zlib(&texture)].concat()
}

/// The one picture in an SVG.
pub struct Picture {
    pub size: [usize; 2],
    pixels: Vec<u8>,
}

impl Picture {
    #[track_caller]
    pub fn in_svg(svg: &str) -> Self {
        use base64::Engine;

        assert_eq!(svg.matches("data:").count(), 1);
        let text = svg.split_once("href=\"data:image/jpeg;base64,").unwrap().1.split_once('"').unwrap().0;
        let jpeg = base64::engine::general_purpose::STANDARD.decode(text).unwrap();
        let mut decoder = jpeg_decoder::Decoder::new(&jpeg[..]);
        let (pixels, info) = (decoder.decode().unwrap(), decoder.info().unwrap());
        Self { size: [info.width, info.height].map(usize::from), pixels }
    }

    pub fn at(&self, x: usize, y: usize) -> Color {
        *self.pixels[3 * (y * self.size[0] + x)..].first_chunk().unwrap()
    }

    /// JPEG keeps a colour only roughly.
    #[track_caller]
    pub fn has(&self, x: usize, y: usize, color: Color) {
        let found = self.at(x, y);
        assert!((0..3).all(|part| found[part].abs_diff(color[part]) < 12), "({x}, {y}) is {found:?}, not {color:?}");
    }
}
