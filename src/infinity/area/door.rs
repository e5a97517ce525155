//! Doors.

use super::Trap;
use crate::binary::{Derived, Unknown, flags, record};
use crate::infinity::kinds;
use crate::infinity::title::{IWD2, PST};
use crate::infinity::{Point, Rect, ResRef};
use crate::{Name, StrRef, Text};

record! {
    /// A door, as the player uses it. How it looks is in the WED file.
    pub struct Door[0xc8] {
        /// The name that editors and scripts know it by.
        pub name: Name,
        /// The name of the same door in the WED file.
        pub id: ResRef => |door| Text::new(door.name.as_bytes()).unwrap_or_default().into(),
        /// Its properties.
        pub flags: DoorFlags,
        _outline_ranges: Derived<12>,
        /// The box around the open outline.
        pub open_bounding_box: Rect => |door| Rect::around(&door.open_outline).unwrap_or_default(),
        /// The box around the closed outline.
        pub closed_bounding_box: Rect => |door| Rect::around(&door.closed_outline).unwrap_or_default(),
        _cell_ranges: Derived<12>,
        /// The damage that it can take.
        pub hit_points: i16,
        /// How hard it is to hit.
        pub armor_class: i16,
        /// The sound of opening it (WAV).
        #[names(kinds::SOUND)]
        pub open_sound: ResRef,
        /// The sound of closing it (WAV).
        #[names(kinds::SOUND)]
        pub close_sound: ResRef,
        /// The mouse cursor over it, as a cycle of `CURSORS.BAM`.
        pub cursor: u32 = 30,
        /// Its trap.
        pub trap: Trap,
        /// The item that unlocks it (ITM).
        #[names(kinds::ITEM)]
        pub key: ResRef,
        /// Its script (BCS).
        #[names(kinds::SCRIPT)]
        pub script: ResRef,
        /// How hard a secret door is to find.
        pub detection_difficulty: u32,
        /// How hard the lock is, 0 to 100.
        pub lock_difficulty: u32,
        /// One walks to the nearer of these to use it.
        pub use_points: [Point; 2] => |door| {
            [if door.closed_outline.is_empty() { door.open_bounding_box } else { door.closed_bounding_box }.foot(); 2]
        },
        /// What is shown when it cannot be picked.
        pub lockpick_text: StrRef,
        /// The travel region that works only while it is open.
        pub travel_region: Text<24>,
        /// Its name in a dialog.
        #[used(|door| !door.dialog.is_empty())]
        pub speaker_name: StrRef,
        /// Its dialog (DLG).
        #[names(kinds::DIALOG)]
        pub dialog: ResRef,
        _0xc0: Unknown<8>,
        /// The corners of its shape when open.
        #[stored(Apart)]
        pub open_outline: Vec<Point>,
        /// The corners of its shape when closed.
        #[stored(Apart)]
        pub closed_outline: Vec<Point>,
        /// The cells of the search map that it blocks when open.
        #[stored(Apart)]
        pub open_cells: Vec<Point>,
        /// The cells of the search map that it blocks when closed.
        #[stored(Apart)]
        pub closed_cells: Vec<Point>,
    }
}

impl Door {
    /// A closed door, which has the same name in the WED file and is used from below its middle.
    ///
    /// In classic Torment it is open until it gets [`DoorFlags::CLOSED`].
    pub fn new(name: Name, open_outline: Vec<Point>, closed_outline: Vec<Point>) -> Self {
        Self { name, open_outline, closed_outline, ..Self::default() }.completed(&[])
    }
}

flags! {
    /// The properties of a [`Door`].
    pub struct DoorFlags(u32) reads(IWD2: IcewindDale2DoorFlags) {
        OPEN = 0,
        LOCKED = 1,
        TRAP_RESETS = 2,
        TRAP_DETECTABLE = 3,
        BROKEN = 4,
        CANNOT_CLOSE = 5,
        LINKED = 6,
        SECRET = 7,
        FOUND = 8,
        SEE_THROUGH = 9,
        CONSUMES_KEY = 10,
        IGNORES_OBSTACLES = 11,
        /// Classic Torment reads the bit of [`OPEN`](Self::OPEN) the other way round.
        CLOSED = 0 => [PST],
    }

    /// [`DoorFlags`] as Icewind Dale II reads them.
    pub struct IcewindDale2DoorFlags(u32) {
        OPEN = 0,
        LOCKED = 1,
        TRAP_RESETS = 2,
        TRAP_DETECTABLE = 3,
        BROKEN = 4,
        CANNOT_CLOSE = 5,
        LINKED = 6,
        SECRET = 7,
        FOUND = 8,
        HAS_LOCKPICK_TEXT = 9,
        SEE_THROUGH = 10,
        WARNS_ON_USE = 11,
        HAS_WARNED = 12,
        HIDDEN = 13,
        CONSUMES_KEY = 14,
    }
}
