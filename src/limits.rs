//! The sizes past which input is refused with [`ErrorKind::LimitExceeded`](crate::ErrorKind).
//!
//! A later release may raise them.

use crate::Result;
use crate::error::error;

/// The largest file that is read whole, and the most that a SAV member may inflate to, in bytes.
///
/// ERF and BIF archives are read piecemeal and may be larger.
pub const MAX_FILE_SIZE: usize = 128 << 20;

/// The most that a compressed BIF may inflate to, and the largest JSON text, in bytes.
pub const MAX_EXPANDED_SIZE: usize = 1 << 30;

/// How many structs deep a GFF tree may go, the root included.
pub const MAX_NESTING: usize = 32;

/// How many archives deep a member may lie, the file on disk included.
pub const MAX_ARCHIVE_DEPTH: usize = 4;

/// Refuses a `size` above `limit`.
#[inline]
pub(crate) fn enforce(size: u64, limit: usize) -> Result<()> {
    if size > limit as u64 {
        return Err(error!(LimitExceeded, "{size} bytes are over the limit of {limit}"));
    }
    Ok(())
}
