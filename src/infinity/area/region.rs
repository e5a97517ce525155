//! Traps, points of interest and exits.

use super::Trap;
use crate::binary::{Derived, Unknown, coded, flags, record};
use crate::infinity::kinds;
use crate::infinity::{Point, Rect, ResRef};
use crate::{Name, StrRef};

record! {
    /// A part of the ground that reacts to being entered or clicked. Also known as a trigger or info point.
    pub struct Region[0xc4] {
        /// The name that editors and scripts know it by.
        pub name: Name,
        /// What it does.
        pub kind: RegionKind,
        /// The box around the outline: see [`Rect::around`].
        pub bounding_box: Rect => |region| Rect::around(&region.outline).unwrap_or_default(),
        _outline_range: Derived<6>,
        /// A number that scripts can test.
        pub trigger_value: u32,
        /// The mouse cursor over it, as a cycle of `CURSORS.BAM`.
        pub cursor: u32 => |region| match region.kind {
            RegionKind::INFO_POINT => 22,
            RegionKind::TRAVEL => 42,
            _ => 0,
        },
        /// Where a travel region leads (ARE).
        #[names(kinds::AREA)]
        #[used(|region| region.kind == RegionKind::TRAVEL)]
        pub destination_area: ResRef,
        /// The entrance in that area.
        pub destination_entrance: Name,
        /// Its properties.
        pub flags: RegionFlags,
        /// What an info point says.
        #[used(|region| region.kind == RegionKind::INFO_POINT)]
        pub info_text: StrRef,
        /// Its trap. A proximity trigger goes off only while that is set.
        pub trap: Trap = Trap::new(true) => |region| Trap::new(region.kind == RegionKind::PROXIMITY_TRIGGER),
        /// The item that opens it (ITM).
        #[names(kinds::ITEM)]
        pub key: ResRef,
        /// Its script (BCS).
        #[names(kinds::SCRIPT)]
        pub script: ResRef,
        /// Where one walks to use it, if [`RegionFlags::HAS_USE_POINT`] is set.
        pub use_point: Point,
        /// The x and y that Icewind Dale I and II use in place of the [`use_point`](Self::use_point).
        pub icewind_use_point: [i32; 2],
        _0x90: Unknown<28>,
        /// The sound that it plays (WAV). Torment uses it.
        #[names(kinds::SOUND)]
        pub sound: ResRef,
        /// Where one stands to talk to it. Torment uses it.
        pub talk_point: Point,
        /// Its name in a dialog. Torment uses it.
        #[used(|region| !region.dialog.is_empty())]
        pub speaker_name: StrRef,
        /// Its dialog (DLG). Torment uses it.
        #[names(kinds::DIALOG)]
        pub dialog: ResRef,
        /// The corners of its shape.
        #[stored(Apart)]
        pub outline: Vec<Point>,
    }
}

impl Region {
    /// A region with the box that its outline needs, and the usual cursor of its kind.
    pub fn new(name: Name, kind: RegionKind, outline: Vec<Point>) -> Self {
        Self { name, kind, outline, ..Self::default() }.completed(&[])
    }
}

coded! {
    /// What a [`Region`] does.
    pub struct RegionKind(u16) {
        PROXIMITY_TRIGGER = 0,
        INFO_POINT = 1,
        TRAVEL = 2,
    }
}

flags! {
    /// The properties of a [`Region`].
    pub struct RegionFlags(u32) {
        KEY_REQUIRED = 0,
        TRAP_RESETS = 1,
        PARTY_REQUIRED = 2,
        DETECTABLE = 3,
        ENEMIES_ACTIVATE = 4,
        TUTORIAL_ONLY = 5,
        ANYONE_ACTIVATES = 6,
        NO_STRING = 7,
        DEACTIVATED = 8,
        PARTY_ONLY = 9,
        HAS_USE_POINT = 10,
        DOOR_CLOSED = 11,
    }
}
