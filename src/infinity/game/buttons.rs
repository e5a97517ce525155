//! The weapon and item buttons of a member, which name slots of its creature.

use super::{Member, QuickIndex};
use crate::infinity::creature::{InHand, Slot, Variant};
use crate::{Creature, ItemStack};

/// What a weapon button has when its slot is empty.
const FIST: QuickIndex = QuickIndex(10);

impl Member {
    /// Takes the item out of a slot, and off its button. If it was in hand, the member takes up
    /// another weapon, or its fists.
    pub fn take_item(&mut self, slot: Slot) -> Option<ItemStack> {
        let creature = self.creature.as_mut()?;
        let item = creature.take_item(slot)?;
        // The button of a launcher names its ammunition, and so does the weapon in hand.
        if let Some(button) = (0..self.quick_weapon_slots.len()).find(|&button| weapon_slot(creature, button) == slot) {
            let shown = creature.variant.numbered_slot(self.quick_weapon_slots[button].0);
            if shown.is_some_and(|shown| creature.in_hand() == InHand::Slot(shown)) {
                creature.rearm();
            }
            (self.quick_weapon_slots[button], self.quick_weapon_abilities[button]) = weapon_button(creature, button);
        }
        self.clear_empty_buttons();
        Some(item)
    }

    /// Each button that names a slot with nothing in it, as its field and its position.
    pub(crate) fn empty_buttons(&self) -> Vec<(&'static str, usize)> {
        let lists =
            [("quick_weapon_slots", &self.quick_weapon_slots[..]), ("quick_item_slots", &self.quick_item_slots)];
        let buttons = lists.into_iter().flat_map(|(field, list)| list.iter().enumerate().map(move |it| (field, it)));
        let is_empty = |shown: QuickIndex| self.creature.as_ref().is_some_and(|creature| is_empty(creature, shown));
        buttons.filter(|(_, (_, shown))| is_empty(**shown)).map(|(field, (button, _))| (field, button)).collect()
    }

    pub(crate) fn clear_empty_buttons(&mut self) {
        let Some(creature) = &self.creature else { return };
        for (button, shown) in self.quick_weapon_slots.iter_mut().enumerate() {
            if is_empty(creature, *shown) {
                (*shown, self.quick_weapon_abilities[button]) = weapon_button(creature, button);
            }
        }
        for (shown, ability) in self.quick_item_slots.iter_mut().zip(&mut self.quick_item_abilities) {
            if is_empty(creature, *shown) {
                (*shown, *ability) = (QuickIndex::NONE, QuickIndex::NONE);
            }
        }
    }

    /// The weapon buttons of a new member: every class has at least two.
    pub(super) fn weapon_buttons(&self) -> [QuickIndex; 8] {
        std::array::from_fn(|button| {
            let Some(creature) = &self.creature else { return QuickIndex::NONE };
            match (weapon_slot(creature, button), weapon_button(creature, button)) {
                (Slot::Weapon(3..), (FIST, _)) => QuickIndex::NONE,
                (_, (shown, _)) => shown,
            }
        })
    }

    /// Only classic Torment stores more than three.
    pub(super) fn item_buttons(&self) -> [QuickIndex; 5] {
        [1, 2, 3, 4, 5].map(|nth| {
            let creature = self.creature.as_ref().filter(|creature| nth <= 3 || creature.variant == Variant::V1_2);
            creature.and_then(|creature| filled(creature, Slot::QuickItem(nth))).unwrap_or(QuickIndex::NONE)
        })
    }
}

/// The first ability of whatever is on each button.
pub(super) fn first_abilities<const N: usize>(buttons: [QuickIndex; N]) -> [QuickIndex; N] {
    buttons.map(|shown| if shown == QuickIndex::NONE { shown } else { QuickIndex(0) })
}

fn weapon_slot(creature: &Creature, button: usize) -> Slot {
    match (creature.variant, button as u8) {
        (Variant::V2_2, even) if even % 2 == 0 => Slot::Weapon(even / 2 + 1),
        (Variant::V2_2, odd) => Slot::OffHand(odd / 2 + 1),
        (_, button) => Slot::Weapon(button + 1),
    }
}

/// The slot and the ability on a weapon button, as the game sets them.
fn weapon_button(creature: &Creature, button: usize) -> (QuickIndex, QuickIndex) {
    match weapon_slot(creature, button) {
        Slot::OffHand(_) => (QuickIndex::NONE, QuickIndex::NONE),
        slot => (filled(creature, slot).unwrap_or(FIST), QuickIndex(0)),
    }
}

fn filled(creature: &Creature, slot: Slot) -> Option<QuickIndex> {
    creature.variant.slot_number(slot).filter(|_| creature.inventory.contains_key(&slot)).map(QuickIndex)
}

fn is_empty(creature: &Creature, shown: QuickIndex) -> bool {
    creature.variant.numbered_slot(shown.0).is_some_and(|slot| !creature.inventory.contains_key(&slot))
}
