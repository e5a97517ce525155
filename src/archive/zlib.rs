//! The compressed files inside SAV and BIF archives.

use std::io::{Read, Write};

use flate2::Compression;
use flate2::bufread::ZlibDecoder;
use flate2::write::ZlibEncoder;

use crate::binary::decode;
use crate::error::error;
use crate::{Result, limits};

/// No deflate stream grows by more than this.
const MAX_RATIO: usize = 1032;

/// A zlib stream, with the size that it claims to inflate to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Deflated<'a> {
    pub(crate) size: u32,
    pub(crate) stream: &'a [u8],
}

/// Splits `size` bytes off the front of `rest`.
fn split<'a>(rest: &mut &'a [u8], size: usize) -> Result<&'a [u8]> {
    let left = rest.len();
    rest.split_off(..size).ok_or_else(|| {
        error!(OutOfBounds, "{size} bytes are due where {left} are left: the file is cut short or damaged")
    })
}

/// Splits off bytes that follow their length.
pub(crate) fn split_counted<'a>(rest: &mut &'a [u8]) -> Result<&'a [u8]> {
    let size: u32 = decode(split(rest, 4)?, ())?;
    split(rest, size as usize)
}

impl<'a> Deflated<'a> {
    /// Splits off the two sizes and the stream.
    pub(crate) fn split(rest: &mut &'a [u8]) -> Result<Self> {
        Ok(Self { size: decode(split(rest, 4)?, ())?, stream: split_counted(rest)? })
    }

    /// Appends the inflated bytes, as long as `output` stays within `limit`.
    pub(crate) fn inflate_onto(self, output: &mut Vec<u8>, limit: usize) -> Result<()> {
        limits::enforce(output.len() as u64 + u64::from(self.size), limit)?;
        if self.size == 0 && self.stream.is_empty() {
            return Ok(());
        }
        output.reserve((self.size as usize).min(self.stream.len().saturating_mul(MAX_RATIO)));
        let inflated = ZlibDecoder::new(self.stream).take(u64::from(self.size) + 1).read_to_end(output);
        match inflated.map_err(|cause| error!(Malformed, "the compressed data is damaged: {cause}"))? {
            size if size > self.size as usize => {
                Err(error!(Malformed, "it inflates past its declared size of {}", self.size))
            }
            size if size < self.size as usize => {
                Err(error!(Malformed, "it inflates to {size} bytes, not the declared {}", self.size))
            }
            _ => Ok(()),
        }
    }
}

pub(crate) fn deflate(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}
