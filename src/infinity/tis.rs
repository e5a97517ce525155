//! TIS: the tiles of an area's painting.

use binrw::BinRead;

use super::Wed;
use crate::binary::parse;
use crate::error::error;
use crate::{Result, signature};

const TAG: &[u8; 8] = b"TIS V1  ";
const HEADER_SIZE: u32 = 24;
/// 256 colours of four bytes.
pub(crate) const PALETTE_SIZE: usize = 1024;
const OWN_PIXELS_SIZE: usize = PALETTE_SIZE + Wed::TILE_SIZE * Wed::TILE_SIZE;
const PLACE_SIZE: usize = 12;

#[derive(BinRead)]
struct Header {
    #[br(pad_before = 12)]
    tile_size: u32,
    #[br(pad_after = 4)]
    tiles: u32,
}

/// Where a tile of the Enhanced Editions lies in a PVRZ file.
#[derive(BinRead, Clone, Copy)]
pub(crate) struct Place {
    /// -1 for a black tile.
    pub(crate) page: i32,
    pub(crate) x: u32,
    pub(crate) y: u32,
}

/// The tiles of a TIS. Each is a palette and its pixels, or else a [`Place`].
pub(crate) struct Tiles<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) tile_size: usize,
}

impl<'a> Tiles<'a> {
    pub(crate) fn in_file(file: &'a [u8]) -> Result<Self> {
        if !file.starts_with(&TAG[..4]) {
            return Self::bare(file);
        }
        signature::expect(file, &[TAG])?;
        let header: Header = parse(file).map_err(|error| error.in_field("header"))?;
        let tile_size = header.tile_size as usize;
        if ![OWN_PIXELS_SIZE, PLACE_SIZE].contains(&tile_size) {
            return Err(error!(Malformed, "no game has tiles of {tile_size} bytes").in_field("header"));
        }
        Ok(Self { bytes: file.get(header.tiles as usize..).unwrap_or_default(), tile_size })
    }

    /// Tiles as a BIF has them. Their size can fit both kinds, but colours do not pass for places.
    fn bare(bytes: &'a [u8]) -> Result<Self> {
        let is_place = |tile: &[u8]| {
            parse(tile)
                .is_ok_and(|Place { page, x, y }| page == -1 || ((0..1000).contains(&page) && x.max(y) < 1 << 13))
        };
        if bytes.chunks(PLACE_SIZE).all(is_place) {
            Ok(Self { bytes, tile_size: PLACE_SIZE })
        } else if bytes.len().is_multiple_of(OWN_PIXELS_SIZE) {
            Ok(Self { bytes, tile_size: OWN_PIXELS_SIZE })
        } else {
            Err(signature::wrong_format(bytes, "a tileset"))
        }
    }
}

/// Makes a TIS file, as other tools want it, of the bare tiles that a BIF holds. One that has its header stays as it is.
///
/// # Errors
///
/// If the bytes are no tileset.
pub fn with_tis_header(tileset: Vec<u8>) -> Result<Vec<u8>> {
    let Tiles { bytes, tile_size } = Tiles::in_file(&tileset)?;
    if tileset.starts_with(TAG) {
        return Ok(tileset);
    }
    let header = [(bytes.len() / tile_size) as u32, tile_size as u32, HEADER_SIZE, Wed::TILE_SIZE as u32];
    Ok([TAG, header.map(u32::to_le_bytes).as_flattened(), bytes].concat())
}
