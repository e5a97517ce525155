//! The weapon in hand, and the engine's own numbers for the slots that it and the buttons name.

use super::{Creature, Slot, Variant};
use crate::ItemStack;

/// The [`selected_weapon`](Creature::selected_weapon) of a creature that has none in hand.
pub(super) const FISTS: i16 = 1000;

impl Variant {
    /// The number of a weapon, ammunition or quick item slot in the engine (`SLOTS.IDS`).
    pub(crate) fn slot_number(self, slot: Slot) -> Option<i16> {
        let first_weapon = self.first_weapon_number();
        let (first, nth) = match (self, slot) {
            (_, Slot::MagicWeapon) => (first_weapon - 1, 1),
            (Self::V2_2, Slot::Weapon(nth)) => (first_weapon + i16::from(nth) - 1, nth),
            (Self::V2_2, Slot::OffHand(nth)) => (first_weapon + i16::from(nth), nth),
            (_, Slot::Weapon(nth)) => (first_weapon, nth),
            (Self::V1_0TormentEe, Slot::Quiver(5)) => (39, 1),
            (_, Slot::Quiver(nth)) => (11, nth),
            (Self::V1_0TormentEe, Slot::QuickItem(nth @ 4..)) => (38, nth),
            (Self::V1_2, Slot::QuickItem(nth)) => (17, nth),
            (_, Slot::QuickItem(nth)) => (15, nth),
            _ => return None,
        };
        Some(first + i16::from(nth) - 1)
    }

    fn first_weapon_number(self) -> i16 {
        if matches!(self, Self::V1_2 | Self::V2_2) { 43 } else { 35 }
    }

    pub(crate) fn numbered_slot(self, number: i16) -> Option<Slot> {
        self.slots().iter().copied().find(|&slot| self.slot_number(slot) == Some(number))
    }
}

/// What a creature fights with.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum InHand {
    Fists,
    Slot(Slot),
    /// The number is that of no slot for weapons.
    Nonsense,
}

impl Creature {
    /// Takes the item out of a slot. If it was in hand, the creature takes up another weapon, or its fists.
    ///
    /// For a character in a save use [`Member::take_item`](crate::infinity::game::Member::take_item),
    /// which also keeps its buttons right.
    pub fn take_item(&mut self, slot: Slot) -> Option<ItemStack> {
        let item = self.inventory.remove(&slot)?;
        let is_unarmed = !self.inventory.keys().any(|slot| matches!(slot, Slot::Weapon(_)));
        match self.in_hand() {
            InHand::Slot(held) if held == slot => self.rearm(),
            InHand::Slot(Slot::Quiver(_)) if is_unarmed => self.rearm(),
            _ => {}
        }
        Some(item)
    }

    pub(crate) fn in_hand(&self) -> InHand {
        /// The engine's own slot for fists, which is in no file.
        const FIST_SLOT: i16 = 10;

        let number = self.selected_weapon.saturating_add(self.variant.first_weapon_number());
        match self.variant.numbered_slot(number) {
            _ if self.selected_weapon == FISTS || number == FIST_SLOT => InHand::Fists,
            Some(Slot::QuickItem(_)) | None => InHand::Nonsense,
            Some(slot) => InHand::Slot(slot),
        }
    }

    pub(crate) fn rearm(&mut self) {
        (self.selected_weapon, self.selected_ability) = (self.first_weapon(), 0);
    }

    pub(super) fn first_weapon(&self) -> i16 {
        let first = self.inventory.keys().find(|slot| matches!(slot, Slot::Weapon(_)));
        let number = first.and_then(|&slot| self.variant.slot_number(slot));
        number.map_or(FISTS, |number| number - self.variant.first_weapon_number())
    }
}
