//! What a file is, by its first bytes, and whether its name says the same.

use std::fmt;
use std::path::Path;

use crate::Result;
use crate::error::error;
use crate::signature::{TAG_SIZE, has_signature, is_gff, is_infinity_save, is_later_gff};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Class {
    /// A file that only the Infinity Engine reads.
    Infinity,
    /// A file of the Aurora engine, or of both.
    GameFile,
    Archive,
    /// Nothing that a game reads.
    Foreign,
}
use Class::{Archive, Foreign, GameFile, Infinity};

/// A signature, its class, the extensions that go with it, and what it is.
type Row = (&'static [u8], Class, &'static [&'static str], &'static str);

/// Toolsets and games are free with the four signatures of an ERF.
const ERF: &[&str] = &["mod", "hak", "erf", "sav", "nwm"];
const BIF: &str = "a game's data archive (BIF)";
const INFINITY_SAVE: Row = (b"SAV V1.0", Archive, &["sav"], "an Infinity Engine save archive (SAV)");

macro_rules! rows {
    ($($model:ident in $module:ident = ($signature:literal, $extension:literal, $description:literal),)*) => {
        const MODELLED: &[Row] = &[$(($signature, Infinity, &[$extension], $description)),*];
    };
}
crate::formats::with_formats!(rows);

/// The names of the Infinity formats that have a model, as a message lists them.
pub(crate) fn modelled_formats() -> String {
    MODELLED.iter().map(|row| Kind::Known(row).format()).collect::<Vec<_>>().join(", ")
}

const OTHERS: &[Row] = &[
    (b"DLG V1", Infinity, &["dlg"], "an Infinity Engine dialog (DLG)"),
    (b"WED ", Infinity, &["wed"], "the tiles and walls of an area (WED)"),
    (b"KEY ", Archive, &["key"], "the index of a game install (KEY)"),
    (b"BIFF", Archive, &["bif", "cbf"], BIF),
    (b"BIF ", Archive, &["bif", "cbf"], BIF),
    (b"BIFC", Archive, &["bif", "cbf"], BIF),
    (b"TLK ", GameFile, &["tlk"], "a table of strings (TLK)"),
    (b"2DA", GameFile, &["2da"], "a table (2DA)"),
    (b"ERF ", Archive, ERF, "an Aurora archive (ERF)"),
    (b"MOD ", Archive, ERF, "an Aurora module (MOD)"),
    (b"HAK ", Archive, ERF, "an Aurora hak pak (HAK)"),
    (b"SAV ", Archive, ERF, "an Aurora save (SAV)"),
    (b"E\0R\0F\0 \0", Archive, ERF, "an archive of Dragon Age (ERF)"),
    (b"RIM ", Archive, &["rim"], "an Aurora archive (RIM)"),
    (b"PK\x03\x04", Archive, &["zip"], "a zip archive"),
    (b"{", Foreign, &["json"], "JSON"),
    (b"<svg ", Foreign, &["svg"], "an SVG picture"),
    (b"version ", Foreign, &[], "a git LFS pointer; `git lfs pull` gets the real file"),
];

/// The types of GFF file that have an extension of their own.
const GFF_TYPES: &[&str] = &[
    "are", "bic", "dlg", "fac", "gic", "git", "ifo", "itp", "jrl", "pth", "utc", "utd", "ute", "uti", "utm", "utp",
    "uts", "utt", "utw",
];

/// The extensions of formats that the games or picture viewers know, and this crate does not.
const OTHER_FORMATS: &[&str] = &[
    "bam", "bcs", "bmp", "gif", "ids", "jpeg", "jpg", "mdl", "mos", "ncs", "nss", "pdf", "png", "pro", "pvrz", "tga",
    "tis", "vvc", "wav", "webp",
];

/// A kind of file. It shows as a description.
#[derive(Clone, Debug)]
pub(crate) enum Kind {
    Known(&'static Row),
    /// With its file type in lower case.
    Gff(String),
    Unknown(Vec<u8>),
}

impl Kind {
    pub(crate) fn of(start: &[u8]) -> Self {
        let is_it = |row: &&Row| has_signature(if row.1 == Foreign { start.trim_ascii_start() } else { start }, row.0);
        if is_gff(start) || is_later_gff(start) {
            Self::Gff(start[..4].trim_ascii_end().to_ascii_lowercase().escape_ascii().to_string())
        } else if is_infinity_save(start) {
            Self::Known(&INFINITY_SAVE)
        } else {
            MODELLED
                .iter()
                .chain(OTHERS)
                .find(is_it)
                .map_or_else(|| Self::Unknown(start[..start.len().min(TAG_SIZE)].into()), Self::Known)
        }
    }

    /// Its usual extension in capitals.
    pub(crate) fn format(&self) -> String {
        match self {
            Self::Known((_, _, extensions, _)) => extensions.first().copied().unwrap_or_default(),
            Self::Gff(file_type) => file_type,
            Self::Unknown(_) => "",
        }
        .to_ascii_uppercase()
    }

    pub(crate) fn class(&self) -> Class {
        match self {
            Self::Known((_, class, ..)) => *class,
            Self::Gff(_) => GameFile,
            Self::Unknown(_) => Foreign,
        }
    }

    /// Whether one could stand in for the other.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Known(a), Self::Known(b)) => a.2 == b.2,
            (Self::Gff(a), Self::Gff(b)) => is_same_type(a, b),
            _ => false,
        }
    }

    /// Fails if this is a file at `path` that would be lost, and `new` is another kind of file.
    pub(crate) fn yield_to(&self, new: &Self, path: &Path) -> Result<()> {
        let is_precious = match self.class() {
            Archive => true,
            // A file under the wrong name may give way to what belongs there, and a scratch name to any game's file.
            Infinity | GameFile => self.goes_by(path) || (new.class() == Foreign && !self.belies(path)),
            Foreign => false,
        };
        if is_precious && !self.is_like(new) {
            return Err(error!(DoesNotFit, "this is {self}, and would be replaced by {new}"));
        }
        Ok(())
    }

    /// Whether it is Infinity's, for a game of Aurora; or a GFF file, for any other.
    #[cfg(feature = "archive")]
    pub(crate) fn is_of_other_engine(&self, is_aurora: bool) -> bool {
        if is_aurora { self.class() == Class::Infinity } else { matches!(self, Self::Gff(_)) }
    }

    /// Whether the extension of `name` is one of this kind's own.
    pub(crate) fn goes_by(&self, name: &Path) -> bool {
        extension(name).is_some_and(|extension| match self {
            Self::Known((_, _, extensions, _)) => extensions.contains(&&*extension),
            // Games take a GFF file of the plain type under any name.
            Self::Gff(file_type) if file_type == "gff" => GFF_TYPES.contains(&&*extension),
            Self::Gff(file_type) => is_same_type(file_type, &extension),
            Self::Unknown(_) => false,
        })
    }

    /// Whether the extension of `name` is that of another format. Most extensions are of none.
    pub(crate) fn belies(&self, name: &Path) -> bool {
        let mut taken = MODELLED.iter().chain(OTHERS).flat_map(|row| row.2).chain(GFF_TYPES).chain(OTHER_FORMATS);
        let is_told = !matches!(self, Self::Unknown(_) | Self::Known((_, _, [], _)));
        is_told && !self.goes_by(name) && extension(name).is_some_and(|extension| taken.any(|it| *it == extension))
    }
}

fn extension(name: &Path) -> Option<String> {
    Some(name.extension()?.to_str()?.to_ascii_lowercase())
}

/// A character is a creature under another name.
fn is_same_type(a: &str, b: &str) -> bool {
    a == b || matches!((a, b), ("bic", "utc") | ("utc", "bic"))
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Known((.., description)) => f.write_str(description),
            Self::Gff(file_type) => write!(f, "an Aurora (Neverwinter Nights) {} file", file_type.to_ascii_uppercase()),
            Self::Unknown(start) if start.is_empty() => f.write_str("an empty file"),
            Self::Unknown(start) => write!(f, "a file that starts with \"{}\"", start.escape_ascii()),
        }
    }
}
