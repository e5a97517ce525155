//! WED: how an area looks.

use std::path::Path;

use binrw::BinRead;

use super::{Rect, ResRef};
use crate::binary::{outside_file, parse};
use crate::error::error;
use crate::{Result, Text, disk, limits, signature};

/// As many tiles as a [`Point`](super::Point) can reach.
const LONGEST_SIDE: u16 = 512;
const NO_TILE: u16 = 0xffff;

/// The size of an area, the tiles of its ground, and its doors. It is read only.
///
/// [`Area::wed`](crate::Area::wed) names the file. Its walls and its layers of water are not read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wed {
    width: u16,
    height: u16,
    tileset: ResRef,
    /// Row after row.
    pub(crate) cells: Vec<Cell>,
    pub(crate) doors: Vec<Door>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell {
    /// The first, if it is animated.
    pub(crate) tile: u16,
    /// What a door swaps in, or a picture of the water beneath.
    pub(crate) other_tile: Option<u16>,
    /// Whether water or the like shows through it.
    pub(crate) has_overlay: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Door {
    pub(crate) id: ResRef,
    /// Whether the other tiles of its cells show it closed.
    pub(crate) swaps_to_close: bool,
    pub(crate) cells: Vec<u16>,
}

#[derive(BinRead)]
struct Header {
    #[br(pad_before = 12)]
    door_count: u32,
    layers: u32,
    #[br(pad_before = 4)]
    doors: u32,
    door_cells: u32,
}

#[derive(BinRead)]
struct LayerEntry {
    width: u16,
    height: u16,
    tileset: [u8; 8],
    #[br(pad_before = 4)]
    cells: u32,
    frames: u32,
}

#[derive(BinRead)]
struct CellEntry {
    first_frame: u16,
    #[br(pad_before = 2)]
    other_tile: u16,
    overlays: u8,
}

#[derive(BinRead)]
struct DoorEntry {
    id: [u8; 8],
    swaps_to_close: u16,
    first_cell: u16,
    cell_count: u16,
}

const HEADER_SIZE: u64 = 32;
const LAYER_SIZE: u64 = 24;
const CELL_SIZE: u64 = 10;
const DOOR_SIZE: u64 = 26;

impl Wed {
    /// The side of a tile in pixels.
    pub const TILE_SIZE: usize = 64;

    /// Reads a WED from disk.
    ///
    /// # Errors
    ///
    /// As [`from_bytes`](Self::from_bytes), or if the file cannot be read.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_bytes(&disk::read(path, limits::MAX_FILE_SIZE)?).map_err(|error| error.in_file(path))
    }

    /// Reads a WED from memory.
    ///
    /// # Errors
    ///
    /// If it is another kind of file, or damaged.
    pub fn from_bytes(file: &[u8]) -> Result<Self> {
        signature::expect(file, &[b"WED V1.3"])?;
        let header: Header = entry(file, "header", 0, 0, HEADER_SIZE)?;
        let ground @ LayerEntry { width, height, .. } = entry(file, "layers", header.layers, 0, LAYER_SIZE)?;
        if ![width, height].iter().all(|side| (1..=LONGEST_SIDE).contains(side)) {
            return Err(error!(Malformed, "{width} by {height} tiles is no size for an area").in_field("layers[0]"));
        }
        let cell = |index: u32| {
            let cell: CellEntry = entry(file, "cells", ground.cells, index, CELL_SIZE)?;
            // Some of the games' own files point past the table.
            let tile = entry(file, "frames", ground.frames, cell.first_frame.into(), 2).unwrap_or(NO_TILE);
            let other_tile = Some(cell.other_tile).filter(|&tile| tile != NO_TILE);
            Ok(Cell { tile, other_tile, has_overlay: cell.overlays != 0 })
        };
        // Doors could all claim the same long list.
        let mut claimed: u64 = 0;
        let door = |index: u32| {
            let door: DoorEntry = entry(file, "doors", header.doors, index, DOOR_SIZE)?;
            claimed += u64::from(door.cell_count);
            if claimed > file.len() as u64 {
                return Err(error!(Malformed, "they have more cells than the file has room for").in_field("doors"));
            }
            let indices = (0..u32::from(door.cell_count)).map(|nth| u32::from(door.first_cell) + nth);
            let cells = indices.map(|index| entry(file, "door_cells", header.door_cells, index, 2));
            Ok(Door {
                id: Text(door.id).into(),
                swaps_to_close: door.swaps_to_close != 0,
                cells: cells.collect::<Result<_>>()?,
            })
        };
        Ok(Self {
            width,
            height,
            tileset: Text(ground.tileset).into(),
            cells: (0..u32::from(width) * u32::from(height)).map(cell).collect::<Result<_>>()?,
            doors: (0..header.door_count).map(door).collect::<Result<_>>()?,
        })
    }

    /// The width in tiles.
    pub fn width(&self) -> usize {
        self.width.into()
    }

    /// The height in tiles.
    pub fn height(&self) -> usize {
        self.height.into()
    }

    /// The box around every pixel of the area.
    pub fn bounds(&self) -> Rect {
        let last = |tiles: usize| (tiles * Self::TILE_SIZE - 1) as i16;
        Rect { left: 0, top: 0, right: last(self.width()), bottom: last(self.height()) }
    }

    /// The tiles of the ground (TIS).
    pub fn tileset(&self) -> ResRef {
        self.tileset
    }

    /// Its doors, each by the [`id`](super::area::Door::id) that the area knows it by.
    pub fn door_ids(&self) -> impl Iterator<Item = ResRef> {
        self.doors.iter().map(|door| door.id)
    }
}

/// One entry of the table at `offset`.
fn entry<T: for<'a> BinRead<Args<'a> = ()>>(file: &[u8], table: &str, offset: u32, index: u32, size: u64) -> Result<T> {
    let start = u64::from(offset) + u64::from(index) * size;
    let bytes = usize::try_from(start).ok().and_then(|start| file.get(start..)?.get(..size as usize));
    parse(bytes.ok_or_else(|| outside_file(start, start + size, file.len() as u64).in_field(table))?)
}
