//! The slots of a creature's inventory, and their order in each variant.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use super::{Creature, Variant};
use crate::binary::Games;
use crate::error::error;
use crate::infinity::ItemStack;
use crate::infinity::title::PSTEE;
use crate::tree::{Branch, Field, Flow, Node, Place, Style, Visit};
use crate::{Error, Result};

macro_rules! slots {
    (
        $($(#[doc = $doc:literal])* $single:ident = $name:literal,)*
        ; $($(#[doc = $numbered_doc:literal])* $numbered:ident = $prefix:literal,)*
    ) => {
        /// A place in a creature's inventory. Numbers count from 1, as on the screen.
        ///
        /// [`Variant::slots`] lists those that a variant has. As text, and in JSON, a slot is its
        /// name in snake case: `left_ring`, `weapon_1`, `pack_16`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Slot {
            $($(#[doc = $doc])* $single,)*
            $($(#[doc = $numbered_doc])* $numbered(u8),)*
        }

        impl Slot {
            fn name(self) -> Cow<'static, str> {
                match self {
                    $(Self::$single => $name.into(),)*
                    $(Self::$numbered(number) => slots!(@numbered $prefix, number, 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16),)*
                }
            }
        }
    };
    (@numbered $prefix:literal, $number:ident, $($usual:literal)*) => {
        match $number {
            $($usual => concat!($prefix, "_", $usual).into(),)*
            _ => format!("{}_{}", $prefix, $number).into(),
        }
    };
}

slots! {
    /// The head.
    Helmet = "helmet",
    /// The body.
    Armor = "armor",
    /// The off hand. Icewind Dale II has [`OffHand`](Self::OffHand) instead.
    Shield = "shield",
    /// The hands.
    Gloves = "gloves",
    /// The left ring.
    LeftRing = "left_ring",
    /// The right ring.
    RightRing = "right_ring",
    /// The neck.
    Amulet = "amulet",
    /// The waist.
    Belt = "belt",
    /// The feet.
    Boots = "boots",
    /// The back.
    Cloak = "cloak",
    /// In Torment: the left ear, or an eyeball or lens.
    LeftEarring = "left_earring",
    /// In Torment: the right ear, or an eyeball or lens.
    RightEarring = "right_earring",
    /// In Torment: the left tattoo.
    LeftTattoo = "left_tattoo",
    /// In Torment: the upper right tattoo.
    UpperRightTattoo = "upper_right_tattoo",
    /// In Torment: the lower right tattoo.
    LowerRightTattoo = "lower_right_tattoo",
    /// In Torment: the wrist.
    Wrist = "wrist",
    /// A weapon that a spell has made.
    MagicWeapon = "magic_weapon",
    ;
    /// A quick weapon.
    Weapon = "weapon",
    /// In Icewind Dale II: the off hand that goes with a quick weapon.
    OffHand = "off_hand",
    /// Ammunition.
    Quiver = "quiver",
    /// A quick item.
    QuickItem = "quick_item",
    /// A place in the backpack.
    Pack = "pack",
    /// A slot that Torment's Enhanced Edition stores but does not show.
    Spare = "spare",
}

/// The slots of one variant in file order, where `Pack 1..=16` stands for the whole run.
macro_rules! order {
    ($($slot:ident $($first:literal $(..= $last:literal)?)?),* $(,)?) => {{
        const COUNT: usize = 0 $(+ 1 $($(+ $last - $first)?)?)*;
        let (mut slots, mut count) = ([Slot::Helmet; COUNT], 0);
        $(order!(@put slots, count, $slot $(, $first, crate::binary::first_of!($($last,)? $first))?);)*
        assert!(count == COUNT);
        slots
    }};
    (@put $slots:ident, $count:ident, $slot:ident) => {
        $slots[$count] = Slot::$slot;
        $count += 1;
    };
    (@put $slots:ident, $count:ident, $slot:ident, $first:expr, $last:expr) => {
        let mut number = $first;
        while number <= $last {
            $slots[$count] = Slot::$slot(number);
            $count += 1;
            number += 1;
        }
    };
}

const COMMON: [Slot; 38] = order![
    Helmet, Armor, Shield, Gloves, LeftRing, RightRing, Amulet, Belt, Boots,
    Weapon 1..=4, Quiver 1..=4, Cloak, QuickItem 1..=3, Pack 1..=16, MagicWeapon,
];

const TORMENT: [Slot; 46] = order![
    RightEarring, Armor, LeftTattoo, Gloves, LeftRing, RightRing, LeftEarring, LowerRightTattoo, Wrist,
    Weapon 1..=4, Quiver 1..=6, UpperRightTattoo, QuickItem 1..=5, Pack 1..=20, MagicWeapon,
];

const TORMENT_EE: [Slot; 55] = order![
    LeftEarring, Armor, LowerRightTattoo, Gloves, RightRing, LeftRing, RightEarring, LeftTattoo, Wrist,
    Weapon 1..=4, Quiver 1..=4, UpperRightTattoo, QuickItem 1..=3, Pack 1..=16, MagicWeapon,
    Quiver 5, Spare 1, QuickItem 4..=5, Pack 17..=20, Spare 2..=10,
];

const ICEWIND_DALE_2: [Slot; 50] = order![
    Helmet, Armor, Shield, Gloves, LeftRing, RightRing, Amulet, Belt, Boots,
    Weapon 1, OffHand 1, Weapon 2, OffHand 2, Weapon 3, OffHand 3, Weapon 4, OffHand 4,
    Quiver 1..=4, Cloak, QuickItem 1..=3, Pack 1..=24, MagicWeapon,
];

pub(super) const MOST_SLOTS: usize = TORMENT_EE.len();

/// What the form with 55 slots states as their number: the game counts the selected weapon too.
pub(super) const TORMENT_EE_SLOT_COUNT: u8 = TORMENT_EE.len() as u8 + 1;

impl Variant {
    /// The slots that a creature of this variant has, in the order of the file.
    #[inline]
    pub fn slots(self) -> &'static [Slot] {
        match self {
            Self::V1_0 | Self::V9_0 => &COMMON,
            Self::V1_0TormentEe => &TORMENT_EE,
            Self::V1_2 => &TORMENT,
            Self::V2_2 => &ICEWIND_DALE_2,
        }
    }
}

impl Slot {
    fn all() -> impl Iterator<Item = Self> {
        Variant::ALL.iter().flat_map(|variant| variant.slots()).copied()
    }

    /// What this slot of a loose creature means in Torment's Enhanced Edition.
    ///
    /// Nothing in such a file tells it from Baldur's Gate, so its earring reads as the helmet.
    #[must_use]
    pub fn in_torment_ee(self) -> Self {
        COMMON.iter().zip(TORMENT_EE).find(|(common, _)| **common == self).map_or(self, |(_, torment)| torment)
    }
}

impl fmt::Display for Slot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name())
    }
}

impl FromStr for Slot {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found = Self::all().find(|slot| slot.name().eq_ignore_ascii_case(name));
        found.ok_or_else(|| error!(NotFound, "there is no slot `{name}`"))
    }
}

impl Creature {
    /// Puts an item in the first free place of the backpack, and returns that slot.
    ///
    /// # Errors
    ///
    /// If the backpack is full.
    pub fn stow(&mut self, item: ItemStack) -> Result<Slot> {
        let is_free = |slot: &&Slot| matches!(slot, Slot::Pack(_)) && !self.inventory.contains_key(slot);
        let slot =
            *self.variant.slots().iter().find(is_free).ok_or_else(|| error!(DoesNotFit, "the backpack is full"))?;
        self.inventory.insert(slot, item);
        Ok(slot)
    }
}

/// The loose creatures of Torment's Enhanced Edition have the common form, with Torment's slots.
fn has_torments_slots(games: Games, form: Games) -> bool {
    games == PSTEE && form == Variant::V1_0.games()
}

impl Branch for BTreeMap<Slot, ItemStack> {
    fn walk<'a>(&'a self, style: Style, visit: Visit<'a, '_>) -> Flow {
        self.iter().try_for_each(|(&slot, item)| {
            let shown = if has_torments_slots(style.games, style.form) { slot.in_torment_ee() } else { slot };
            visit(&Place::key(shown.name()), &Node::Closed(item, style))
        })
    }
}

impl Field for BTreeMap<Slot, ItemStack> {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        Some(Node::Closed(self, style))
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for BTreeMap<Slot, ItemStack> {
    fn load(&mut self, node: Node<'_>, context: &mut crate::tree::Context) -> crate::Result<()> {
        for (name, node) in node.into_object()? {
            let unknown =
                |_| crate::suggest::nearest("slot", &name, Slot::all().map(|slot| slot.to_string())).in_field(&name);
            let named: Slot = name.parse().map_err(unknown)?;
            let renames = has_torments_slots(context.games, context.form);
            let slot = COMMON.into_iter().find(|slot| renames && slot.in_torment_ee() == named).unwrap_or(named);
            if node.is_null() {
                self.remove(&slot);
            } else {
                self.entry(slot).or_default().load(node, context).map_err(|error| error.in_field(&name))?;
            }
        }
        Ok(())
    }
}
