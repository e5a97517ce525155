//! What a store sells and buys.

use super::Variant;
use crate::StrRef;
use crate::binary::{Named, Unknown, record, stored_as};
use crate::infinity::item::ItemType;
use crate::infinity::{Bool, ItemStack, ResRef, StackFlags, kinds};
use crate::tree::{Field, Node, Style};

record! {
    /// An item in a [`Store`](super::Store), with how many of it there are.
    pub struct StoreItem(variant: Variant)[if variant == Variant::V1_1 { 0x58 } else { 0x1c }] {
        /// The ITM file.
        #[names(kinds::ITEM)]
        pub resref: ResRef,
        /// When it runs out; 0 for never.
        pub expiration: u16,
        /// The size of one stack, or the charges of the first three abilities.
        pub charges: [u16; 3],
        /// Its state.
        pub flags: StackFlags = StackFlags::IDENTIFIED,
        /// How many there are.
        pub stock: u32 = 1,
        /// Whether they never run out.
        pub is_unlimited: Bool<u32>,
        /// A string with the trigger that must hold for it to be on offer; 0 is none too. V1.1 only.
        #[only(variant == Variant::V1_1)]
        pub condition: Option<StrRef>,
        #[only(variant == Variant::V1_1)]
        _0x20: Unknown<56>,
    }
}

impl StoreItem {
    /// So many of an item.
    pub fn new(item: ItemStack, stock: u32) -> Self {
        let ItemStack { resref, expiration, charges, flags } = item;
        Self { resref, expiration, charges, flags, stock, ..Self::default() }
    }

    /// One of them, as a creature or a container holds it.
    pub fn stack(&self) -> ItemStack {
        ItemStack { resref: self.resref, expiration: self.expiration, charges: self.charges, flags: self.flags }
    }
}

record! {
    /// A drink in a tavern.
    pub struct Drink[0x14] {
        /// A dialog of rumours (DLG). The games take the store's instead.
        #[names(kinds::DIALOG)]
        #[used(|_| false)]
        pub rumors: ResRef,
        /// The name.
        pub name: StrRef,
        /// The price in gold.
        pub price: u32,
        /// How much it intoxicates, and so how likely a rumour is.
        pub strength: u32,
    }
}

record! {
    /// A spell that a temple casts.
    pub struct Cure[0xc] {
        /// The SPL file.
        #[names(kinds::SPELL)]
        pub resref: ResRef,
        /// The price in gold.
        pub price: u32,
    }
}

/// An [`ItemType`] in the four bytes that a store has for one. JSON has it by the same names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Category(pub u32);

stored_as!(impl Category as u32, Category, |category| category.0);

impl From<ItemType> for Category {
    fn from(item_type: ItemType) -> Self {
        Self(item_type.0.into())
    }
}

impl Field for Category {
    fn view(&self, style: Style) -> Option<Node<'_>> {
        style.content(|| ItemType::NAMES.view(self.0.into(), style.games))
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for Category {
    fn load(&mut self, node: Node<'_>, context: &mut crate::tree::Context) -> crate::Result<()> {
        ItemType::NAMES.load(node, &(0..=u32::MAX.into()), context).map(|number| self.0 = number as u32)
    }
}
