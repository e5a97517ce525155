//! The markers on an area's map.

use std::io::{Read, Seek, Write};

use binrw::{BinRead, BinResult, BinWrite, Endian};

use super::Variant;
use crate::binary::{Derived, Unknown, at, coded, record};
use crate::infinity::{Bool, Point};
use crate::{StrRef, Text};

record! {
    /// A marker on the map, with its text.
    pub struct MapNote(variant: Variant)[if variant == Variant::V1_0Torment { 0x214 } else { 0x34 }] {
        /// Where it is. Classic Torment counts in pixels of the small map.
        #[with(NotePosition, variant)]
        pub position: Point,
        #[br(if(variant == Variant::V1_0Torment))]
        _0x02: Unknown<2>,
        _y: Derived<2>,
        #[br(if(variant == Variant::V1_0Torment))]
        _0x06: Unknown<2>,
        /// The note, in every game but classic Torment.
        #[br(if(variant != Variant::V1_0Torment))]
        pub note: Option<StrRefNote>,
        /// The note, in classic Torment.
        #[br(if(variant == Variant::V1_0Torment))]
        pub torment: Option<Box<TormentNote>>,
    }
}

record! {
    /// The content of a [`MapNote`] whose text is in a table of strings.
    pub struct StrRefNote {
        /// The text.
        #[used(|note| note.is_in_tlk.get())]
        pub text: StrRef,
        /// Whether the text is in `dialog.tlk`, and not in the save's own TOH and TOT files.
        pub is_in_tlk: Bool<u16> = Bool(1),
        /// The colour of the marker.
        pub color: MarkerColor,
        /// The number of the note, plus 10.
        pub id: u32,
        _0x0c: Unknown<36>,
    }
}

record! {
    /// The content of a [`MapNote`] in classic Torment.
    pub struct TormentNote {
        /// The text.
        pub text: Text<500>,
        /// Whether it is the game's own red note, and not the player's blue one.
        pub is_read_only: Bool<u32>,
        _0x1f8: Unknown<20>,
    }
}

coded! {
    /// The colour of a [`MapNote`].
    pub struct MarkerColor(u16) {
        GRAY = 0,
        VIOLET = 1,
        GREEN = 2,
        ORANGE = 3,
        RED = 4,
        BLUE = 5,
        DARK_BLUE = 6,
        LIGHT_GRAY = 7,
    }
}

/// Torment gives each coordinate four bytes, of which the game fills two.
struct NotePosition;

impl NotePosition {
    fn y_offset(variant: Variant) -> u64 {
        if variant == Variant::V1_0Torment { 4 } else { 2 }
    }

    fn read<R: Read + Seek>(reader: &mut R, endian: Endian, (variant,): (Variant,)) -> BinResult<Point> {
        let read = |reader: &mut R| i16::read_options(reader, endian, ());
        Ok(Point { x: read(reader)?, y: at(reader, Self::y_offset(variant), read)? })
    }

    fn write<W: Write + Seek>(
        point: &Point,
        writer: &mut W,
        endian: Endian,
        (variant, _): (Variant, &str),
    ) -> BinResult<()> {
        point.x.write_options(writer, endian, ())?;
        at(writer, Self::y_offset(variant), |writer| point.y.write_options(writer, endian, ()))
    }
}
