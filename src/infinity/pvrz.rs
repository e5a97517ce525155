//! PVRZ: a page of tiles in the Enhanced Editions, which is a compressed texture.

use binrw::BinRead;

use super::ResRef;
use crate::Result;
use crate::archive::zlib::Deflated;
use crate::binary::{decode, parse};
use crate::error::error;
use crate::limits::MAX_FILE_SIZE;

const HEADER_SIZE: usize = 52;
/// The games' own pages have 1,024.
const LONGEST_SIDE: u32 = 4096;
/// The side of a compressed block in pixels.
const BLOCK: usize = 4;

#[derive(BinRead)]
#[br(magic = b"PVR\x03")]
struct Header {
    #[br(pad_before = 4)]
    format: u64,
    #[br(pad_before = 8)]
    height: u32,
    width: u32,
    #[br(pad_before = 16)]
    metadata_size: u32,
}

/// Takes a block, where its pixels go, and the bytes in a row there.
type Decoder = fn(&[u8], &mut [u8], usize);

pub(crate) struct Page {
    width: usize,
    /// Red, green, blue and opacity, row after row.
    pixels: Vec<[u8; 4]>,
}

impl Page {
    /// The name of a tileset's page leaves out its second letter: `AR0602` has `A060200.PVRZ`.
    pub(crate) fn file_name(tileset: ResRef, page: i32) -> String {
        let letters =
            tileset.to_string().chars().enumerate().filter(|(at, _)| *at != 1).map(|it| it.1).collect::<String>();
        format!("{letters}{page:02}.PVRZ")
    }

    pub(crate) fn from_bytes(file: &[u8]) -> Result<Self> {
        let mut texture = Vec::new();
        Deflated { size: decode(file, ())?, stream: &file[4..] }.inflate_onto(&mut texture, MAX_FILE_SIZE)?;
        let Header { format, height, width, metadata_size } =
            parse(&texture).map_err(|_| error!(WrongFormat, "it holds no PVR texture of version 3"))?;
        let (block_size, decoder): (usize, Decoder) = match format {
            7 => (8, bcdec_rs::bc1),
            9 => (16, bcdec_rs::bc2),
            11 => (16, bcdec_rs::bc3),
            _ => return Err(error!(UnsupportedVersion, "its pixels are in format {format}, not DXT as on a PC")),
        };
        if ![width, height].iter().all(|side| (1..=LONGEST_SIDE).contains(side)) {
            return Err(error!(Malformed, "{width} by {height} pixels is no size for a page"));
        }
        let [columns, rows] = [width, height].map(|side| (side as usize).div_ceil(BLOCK));
        let blocks = texture.get(HEADER_SIZE.saturating_add(metadata_size as usize)..);
        let blocks = blocks.and_then(|blocks| blocks.get(..columns * rows * block_size));
        let blocks = blocks.ok_or_else(|| error!(OutOfBounds, "its pixels are cut short"))?;

        let width = columns * BLOCK;
        let mut pixels = vec![[0; 4]; width * rows * BLOCK];
        for (index, block) in blocks.chunks(block_size).enumerate() {
            let corner = (index / columns * width + index % columns) * BLOCK;
            decoder(block, pixels[corner..].as_flattened_mut(), width * 4);
        }
        Ok(Self { width, pixels })
    }

    /// The rows of a square, unless it leaves the page.
    pub(crate) fn square(&self, x: usize, y: usize, side: usize) -> Option<impl Iterator<Item = &[[u8; 4]]>> {
        let is_inside = x.checked_add(side)? <= self.width && y.checked_add(side)? <= self.pixels.len() / self.width;
        is_inside.then(|| self.pixels.chunks(self.width).skip(y).take(side).map(move |row| &row[x..x + side]))
    }
}
