//! Tells what a file is from its first bytes, so that an error can say what it seems to be.

use crate::Error;
use crate::error::error;
use crate::kind::Kind;

/// How many bytes the signature and version take.
pub(crate) const TAG_SIZE: usize = 8;

/// How many bytes it takes to tell every kind of file from the others.
pub(crate) const TELLING_SIZE: u64 = 24;

/// Whether the bytes start like a GFF file, which may have any file type.
pub(crate) fn is_gff(bytes: &[u8]) -> bool {
    bytes.get(4..TAG_SIZE) == Some(b"V3.2")
}

/// Both engines have a `SAV V1.0`. Infinity's goes on with the length and the text of a name;
/// Aurora's with counts, and then an offset that points past its 160-byte header.
pub(crate) fn is_infinity_save(bytes: &[u8]) -> bool {
    let number = |at: usize| bytes.get(at..).and_then(<[u8]>::first_chunk).map(|&bytes| u32::from_le_bytes(bytes));
    let is_aurora = number(12).is_some_and(|size| size < 1 << 16)
        && number(20).is_some_and(|offset| (160..1 << 16).contains(&offset));
    bytes.starts_with(b"SAV V1.0") && !is_aurora
}

/// Whether the bytes start with `signature`. One of four letters must be followed by a version, or
/// be cut off before it: a text file may well start with `AREA` or `GAME`.
pub(crate) fn has_signature(bytes: &[u8], signature: &[u8]) -> bool {
    let is_word = signature.len() == 4 && signature.iter().all(|byte| !byte.is_ascii_control());
    bytes.strip_prefix(signature).is_some_and(|rest| !is_word || matches!(rest, [] | [b'V'] | [b'V', b'0'..=b'9', ..]))
}

/// The error for a file that is none of the `expected` kinds.
#[cold]
pub(crate) fn wrong_format(bytes: &[u8], expected: &str) -> Error {
    error!(WrongFormat, "expected {expected}, but this is {}", Kind::of(bytes)).in_field("signature").at(0)
}

/// The error for a file that does not start with any of the `tags` of one format.
#[cold]
pub(crate) fn mismatch(bytes: &[u8], tags: &[&[u8; TAG_SIZE]]) -> Error {
    if !bytes.is_empty() && tags.iter().any(|tag| tag.starts_with(bytes)) {
        return error!(OutOfBounds, "the file is cut short after {} bytes", bytes.len()).in_field("header").at(0);
    }
    match bytes.get(4..TAG_SIZE) {
        Some(version) if !is_gff(bytes) && tags.iter().any(|tag| bytes.starts_with(&tag[..4])) => {
            unknown_version(version)
        }
        _ => wrong_format(bytes, &Kind::of(tags.first().map_or(&[], |tag| &tag[..])).to_string()),
    }
}

/// Which of one format's `tags` the file starts with.
pub(crate) fn expect(bytes: &[u8], tags: &[&[u8; TAG_SIZE]]) -> Result<usize, Error> {
    tags.iter().position(|tag| bytes.starts_with(*tag)).ok_or_else(|| mismatch(bytes, tags))
}

/// Refuses anything but GFF V3.2.
pub(crate) fn expect_gff(bytes: &[u8]) -> Result<(), Error> {
    match bytes.get(4..TAG_SIZE) {
        _ if is_gff(bytes) => Ok(()),
        Some(version @ [b'V', b'3' | b'4', b'.', _]) => Err(unknown_version(version)),
        _ => Err(wrong_format(bytes, "an Aurora (Neverwinter Nights) GFF file")),
    }
}

#[cold]
fn unknown_version(version: &[u8]) -> Error {
    error!(UnsupportedVersion, "unknown version \"{}\"", version.escape_ascii()).in_field("version").at(4)
}
