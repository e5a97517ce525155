//! The markers on an area's map.

use super::Variant;
use crate::binary::{Derived, Packed, Sink, Source, Unknown, coded, record};
use crate::infinity::{Bool, Point};
use crate::{Result, StrRef, Text};

record! {
    /// A marker on the map, with its text.
    pub struct MapNote(variant: Variant)[if variant == Variant::V1_0Torment { 0x214 } else { 0x34 }] {
        /// Where it is. Classic Torment counts in pixels of the small map.
        #[with(NotePosition, variant)]
        pub position: Point,
        #[only(variant == Variant::V1_0Torment)]
        _0x02: Unknown<2>,
        _y: Derived<2>,
        #[only(variant == Variant::V1_0Torment)]
        _0x06: Unknown<2>,
        /// The note, in every game but classic Torment.
        #[only(variant != Variant::V1_0Torment)]
        pub note: Option<StrRefNote>,
        /// The note, in classic Torment.
        #[only(variant == Variant::V1_0Torment)]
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
    fn y_offset(variant: Variant) -> usize {
        if variant == Variant::V1_0Torment { 4 } else { 2 }
    }

    fn read(source: &mut Source<'_>, variant: Variant) -> Point {
        Point { x: i16::read(source, ()), y: source.at(Self::y_offset(variant), |source| i16::read(source, ())) }
    }

    fn write(point: &Point, sink: &mut Sink<'_>, variant: Variant) -> Result<()> {
        point.x.write(sink, ())?;
        sink.at(Self::y_offset(variant), |sink| point.y.write(sink, ()))
    }
}
