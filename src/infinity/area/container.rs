//! Chests, shelves and piles.

use super::Trap;
use crate::binary::{Derived, Unknown, coded, flags, record};
use crate::infinity::kinds;
use crate::infinity::{ItemStack, Point, Rect, ResRef};
use crate::{Name, StrRef};

record! {
    /// Something that holds items.
    pub struct Container[0xc0] {
        /// The name that editors and scripts know it by.
        pub name: Name,
        /// Where one stands to open it.
        pub position: Point => |container| container.bounding_box.foot(),
        /// Decides its icon and sound. All but a pile need an outline.
        pub kind: ContainerKind = ContainerKind::PILE => |container| {
            if container.outline.is_empty() { ContainerKind::PILE } else { ContainerKind::CHEST }
        },
        /// How hard the lock is, 0 to 100.
        pub lock_difficulty: u16,
        /// Its properties.
        pub flags: ContainerFlags,
        /// Its trap.
        pub trap: Trap,
        /// The box around the outline: see [`Rect::around`].
        pub bounding_box: Rect => |container| Rect::around(&container.outline).unwrap_or_default(),
        _items_range: Derived<8>,
        /// The script of its trap (BCS). With no trap, classic saves hold junk here.
        #[names(kinds::SCRIPT)]
        #[used(|container| container.trap.is_set.get())]
        pub script: ResRef,
        _outline_range: Derived<6>,
        /// How close one must come to set off the trap.
        pub trigger_range: u16,
        /// The script name of its owner.
        pub owner: Name,
        /// The item that unlocks it (ITM).
        #[names(kinds::ITEM)]
        pub key: ResRef,
        /// How hard it is to force.
        pub break_difficulty: u32,
        /// What is shown when it cannot be picked.
        pub lockpick_text: StrRef,
        _0x88: Unknown<56>,
        /// What is in it.
        #[stored(Apart)]
        pub items: Vec<ItemStack>,
        /// The corners of its shape.
        #[stored(Apart)]
        pub outline: Vec<Point>,
    }
}

impl Container {
    /// An empty chest, which is opened from below the middle of its outline.
    pub fn new(name: Name, outline: Vec<Point>) -> Self {
        Self { name, outline, ..Self::default() }.completed(&[])
    }
}

coded! {
    /// What a [`Container`] is.
    pub struct ContainerKind(u16) {
        NONE = 0,
        BAG = 1,
        CHEST = 2,
        DRAWER = 3,
        PILE = 4,
        TABLE = 5,
        SHELF = 6,
        ALTAR = 7,
        INVISIBLE = 8,
        SPELLBOOK = 9,
        BODY = 10,
        BARREL = 11,
        CRATE = 12,
    }
}

flags! {
    /// The properties of a [`Container`].
    pub struct ContainerFlags(u32) {
        LOCKED = 0,
        DISABLED_WITHOUT_OWNER = 1,
        MAGICALLY_LOCKED = 2,
        TRAP_RESETS = 3,
        REMOVE_ONLY = 4,
        DISABLED = 5,
        /// Enhanced Editions only.
        NEVER_CLEARED = 6,
    }
}
