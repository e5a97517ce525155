//! Groups of fields in a creature's header that most versions share.

use crate::binary::record;
use crate::infinity::{Bool, ResRef};

record! {
    /// The colours of a creature's animation, as rows of the game's palette.
    pub struct Colors {
        /// Buckles and studs.
        pub metal: u8 = 20,
        /// The lesser colour of the clothes.
        pub minor: u8 = 31,
        /// The main colour of the clothes.
        pub major: u8 = 31,
        /// The skin.
        pub skin: u8 = 12,
        /// Straps and boots.
        pub leather: u8 = 14,
        /// The armour.
        pub armor: u8 = 20,
        /// The hair.
        pub hair: u8,
    }
}

record! {
    /// What is added to the armour class against each kind of weapon.
    pub struct ArmorModifiers {
        /// Against crushing weapons.
        pub crushing: i16,
        /// Against missile weapons.
        pub missile: i16,
        /// Against piercing weapons.
        pub piercing: i16,
        /// Against slashing weapons.
        pub slashing: i16,
    }
}

record! {
    /// The rolls needed to save, 0 to 20. The default is that of a fighter of level 1.
    pub struct Saves {
        /// Against paralysis, poison and death.
        pub death: i8 = 14,
        /// Against rods, staves and wands.
        pub wands: i8 = 16,
        /// Against petrification and polymorph.
        pub polymorph: i8 = 15,
        /// Against breath weapons.
        pub breath: i8 = 17,
        /// Against spells.
        pub spells: i8 = 17,
    }
}

record! {
    /// Resistances in percent. A negative one is a weakness.
    pub struct Resistances {
        /// To fire.
        pub fire: i8,
        /// To cold.
        pub cold: i8,
        /// To electricity.
        pub electricity: i8,
        /// To acid.
        pub acid: i8,
        /// To magic.
        pub magic: i8,
        /// To magic fire.
        pub magic_fire: i8,
        /// To magic cold.
        pub magic_cold: i8,
        /// To slashing weapons.
        pub slashing: i8,
        /// To crushing weapons.
        pub crushing: i8,
        /// To piercing weapons.
        pub piercing: i8,
        /// To missile weapons.
        pub missile: i8,
    }
}

record! {
    /// Base skills in percent.
    pub struct Skills {
        /// Seeing through illusions.
        pub detect_illusion: u8,
        /// Setting snares.
        pub set_traps: u8,
        /// Identifying items.
        pub lore: u8,
        /// Picking locks.
        pub open_locks: u8,
        /// Moving silently; in older games, stealth.
        pub move_silently: u8,
        /// Finding and disarming traps.
        pub find_traps: u8,
        /// Stealing.
        pub pick_pockets: u8,
    }
}

record! {
    /// What the Enhanced Editions store in proficiencies that the classic games left unused.
    pub struct EnhancedStats {
        /// Whether the modifiers of nightmare mode have been applied.
        pub nightmare_mode: Bool<u8>,
        /// From 0, solid, to 255.
        pub translucency: u8,
        /// The change in reputation when it is killed. In Torment: added to `MURDER`.
        pub reputation_on_death: i8,
        /// The change in reputation when it joins the party.
        pub reputation_on_joining: i8,
        /// The change in reputation when it leaves the party.
        pub reputation_on_leaving: i8,
    }
}

record! {
    /// A creature's scripts (BCS), from the highest priority to the lowest.
    pub struct Scripts {
        /// The override script.
        pub override_script: ResRef,
        /// The class script. In Icewind Dale II: special script 2.
        pub class: ResRef,
        /// The race script. In Icewind Dale II: the combat script.
        pub race: ResRef,
        /// The general script. In Icewind Dale II: special script 3.
        pub general: ResRef,
        /// The default script. In Icewind Dale II: the movement script.
        pub default: ResRef,
    }
}
