//! Tells what a file is from its first bytes, so that an error can say what it seems to be.

use crate::Error;
use crate::error::error;
use crate::kind::{Class, Kind};

/// How many bytes the signature and version take.
pub(crate) const TAG_SIZE: usize = 8;

/// How many bytes it takes to tell every kind of file from the others.
pub(crate) const TELLING_SIZE: u64 = 24;

/// Whether the bytes start like a GFF file, which may have any file type.
pub(crate) fn is_gff(bytes: &[u8]) -> bool {
    bytes.get(4..TAG_SIZE) == Some(b"V3.2")
}

/// Whether the bytes start like a GFF file of a game after Neverwinter Nights 2.
pub(crate) fn is_later_gff(bytes: &[u8]) -> bool {
    matches!(bytes.get(4..TAG_SIZE), Some(b"V3.3" | [b'V', b'4', b'.', _])) && !bytes.starts_with(b"TLK ")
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
    bytes
        .strip_prefix(signature)
        .is_some_and(|rest| !is_word || matches!(rest, [] | [b'V'] | [b'V' | b'E', b'0'..=b'9', ..]))
}

/// The error for a file that is none of the `expected` kinds.
#[cold]
pub(crate) fn wrong_format(bytes: &[u8], expected: &str) -> Error {
    if is_later_version(bytes) {
        return unknown_version(bytes);
    }
    error!(WrongFormat, "expected {expected}, but this is {}", Kind::of(bytes)).in_field("signature").at(0)
}

/// The error for a file that does not start with any of the `tags` of one format.
#[cold]
pub(crate) fn mismatch(bytes: &[u8], tags: &[&[u8; TAG_SIZE]]) -> Error {
    if !bytes.is_empty() && tags.iter().any(|tag| tag.starts_with(bytes)) {
        return error!(OutOfBounds, "the file is cut short after {} bytes", bytes.len()).in_field("header").at(0);
    }
    match bytes.get(4..TAG_SIZE) {
        Some(_) if !is_gff(bytes) && tags.iter().any(|tag| bytes.starts_with(&tag[..4])) => unknown_version(bytes),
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
        Some([b'V', b'3' | b'4', b'.', _]) => Err(unknown_version(bytes)),
        _ => Err(wrong_format(bytes, "an Aurora (Neverwinter Nights) GFF file")),
    }
}

/// Whether it is a GFF file or an archive, in a version that has no reader here.
pub(crate) fn is_later_version(bytes: &[u8]) -> bool {
    let is_known =
        matches!(bytes.get(4..TAG_SIZE), None | Some(b"V1  " | b"V1.0" | b"V1.1")) || bytes.starts_with(b"PK");
    is_later_gff(bytes) || (!is_known && Kind::of(bytes).class() == Class::Archive)
}

#[cold]
pub(crate) fn unknown_version(bytes: &[u8]) -> Error {
    let version = match bytes.get(8..16).filter(|_| bytes.get(1) == Some(&0)) {
        Some(wide) => wide.iter().copied().step_by(2).collect(),
        None => bytes.get(4..TAG_SIZE).unwrap_or_default().to_vec(),
    };
    let (version, kind) = (version.escape_ascii(), Kind::of(bytes));
    let of_kind = match kind {
        Kind::Unknown(_) => String::new(),
        Kind::Gff(_) => format!(" of a GFF file ({}), from a game after Neverwinter Nights 2", kind.format()),
        kind => format!(" of {kind}"),
    };
    error!(UnsupportedVersion, "unknown version \"{version}\"{of_kind}").in_field("version").at(4)
}
