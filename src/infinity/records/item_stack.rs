//! An item that lies somewhere.

use crate::Item;
use crate::binary::{flags, record};
use crate::infinity::ResRef;
use crate::infinity::kinds;
use crate::infinity::title::CLASSIC_ICEWIND;

record! {
    /// One item, or a stack of them, in a container or an inventory.
    #[derive(Hash)]
    #[allow(clippy::derived_hash_with_manual_eq, reason = "its equality goes field by field too")]
    pub struct ItemStack[20] {
        /// The ITM file.
        #[names(kinds::ITEM)]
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
    /// One unidentified item with no charges. For ammunition, a potion or a wand, use [`of`](Self::of).
    pub fn new(resref: ResRef) -> Self {
        Self { resref, ..Self::default() }
    }

    /// One of the `item` that is called `resref`, fully charged, and identified unless that takes lore.
    ///
    /// For more of an item that stacks, raise the first of the [`charges`](Self::charges), up to
    /// its [`max_stack`](Item::max_stack).
    pub fn of(resref: ResRef, item: &Item) -> Self {
        let mut charges = [0, 1, 2].map(|index| item.abilities.get(index).map_or(0, |ability| ability.max_charges));
        if item.max_stack > 1 {
            charges[0] = 1;
        }
        let flags = if item.lore == 0 { StackFlags::IDENTIFIED } else { StackFlags::empty() };
        Self { charges, flags, ..Self::new(resref) }
    }
}

flags! {
    /// The state of an [`ItemStack`].
    pub struct StackFlags(u32) {
        IDENTIFIED = 0,
        UNSTEALABLE = 1,
        STOLEN = 2,
        UNDROPPABLE = 3,
        /// In classic Icewind Dale I and II.
        MAGICAL = 3 => [CLASSIC_ICEWIND],
    }
}
