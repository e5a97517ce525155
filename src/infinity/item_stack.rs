//! An item that lies somewhere.

use super::ResRef;
use crate::binary::{flags, record};

record! {
    /// One item, or a stack of them, in a container or an inventory.
    pub struct ItemStack {
        /// The ITM file.
        pub resref: ResRef,
        /// When the item is replaced or vanishes: 0 for never, up to 255 a delay in days, and above
        /// that the game hour plus 255.
        pub expiration: u16,
        /// The charges left in each of the first three abilities. The first is also a stack's size.
        pub charges: [u16; 3],
        /// What has happened to it.
        pub flags: StackFlags,
    }
}

impl ItemStack {
    /// One unidentified item.
    pub fn new(resref: ResRef) -> Self {
        Self { resref, ..Self::default() }
    }
}

flags! {
    /// The state of an [`ItemStack`].
    pub struct StackFlags(u32) {
        IDENTIFIED = 0,
        UNSTEALABLE = 1,
        STOLEN = 2,
        /// In Icewind Dale I and II: magical.
        UNDROPPABLE = 3,
    }
}
