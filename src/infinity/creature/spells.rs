//! The spells that a creature knows and has memorized.

use crate::binary::{Derived, Unknown, coded, flags, record};
use crate::error::error;
use crate::infinity::spell::SpellType;
use crate::infinity::{ResRef, kinds};
use crate::{Creature, Result, Spell};

impl Creature {
    /// Puts the spell of the file `resref` in the book and level that it belongs in, unless it is there.
    ///
    /// A new special ability also gets one use a day, since it has no book to be memorized from.
    ///
    /// # Errors
    ///
    /// If its book has no such level, or in Icewind Dale II, which lists spells by their rows in its tables.
    pub fn learn(&mut self, resref: ResRef, spell: &Spell) -> Result<()> {
        if self.variant.is_third_edition() {
            return Err(error!(DoesNotFit, "Icewind Dale II knows a spell by its row: add that to `spell_tables`"));
        }
        let (kind, level) = match (spell.spell_type, spell.level) {
            (SpellType::WIZARD, level @ 1..=9) => (SpellKind::WIZARD, level as u16 - 1),
            (SpellType::PRIEST, level @ 1..=7) => (SpellKind::PRIEST, level as u16 - 1),
            (book @ (SpellType::WIZARD | SpellType::PRIEST), level) => {
                return Err(error!(DoesNotFit, "{resref} is a {book} spell of level {level}, which no book has"));
            }
            _ => (SpellKind::INNATE, 0),
        };
        if let Some(known) = self.known_spells.iter_mut().find(|known| known.resref.folded() == resref.folded()) {
            (known.kind, known.level) = (kind, level);
            return Ok(());
        }
        self.known_spells.push(KnownSpell::new(resref, kind, level));
        let position = self.spell_levels.iter().position(|own| (own.kind, own.level) == (kind, level));
        let position = position.unwrap_or_else(|| {
            self.spell_levels.push(SpellLevel::new(kind, level));
            self.spell_levels.len() - 1
        });
        if kind == SpellKind::INNATE {
            let innate = &mut self.spell_levels[position];
            innate.memorized.push(MemorizedSpell::new(resref));
            innate.slots = innate.slots.saturating_add(1);
            innate.slots_with_bonuses = innate.slots_with_bonuses.saturating_add(1);
        }
        Ok(())
    }
}

record! {
    /// A spell in a creature's book.
    pub struct KnownSpell[12] {
        /// The SPL file.
        #[names(kinds::SPELL)]
        pub resref: ResRef,
        /// The spell's level, counting from 0.
        pub level: u16 => |spell| spell.place_by_name().map_or(0, |(_, level)| level),
        /// The book that it is in.
        pub kind: SpellKind => |spell| spell.place_by_name().unwrap_or_default().0,
    }
}

impl KnownSpell {
    /// A spell of a kind, and of a level that counts from 0.
    pub fn new(resref: ResRef, kind: SpellKind, level: u16) -> Self {
        Self { resref, level, kind }
    }

    /// The games' own spells are named after their book and level, as `SPWI304` is.
    fn place_by_name(&self) -> Option<(SpellKind, u16)> {
        match self.resref.folded() {
            [b'S', b'P', b'W', b'I', level @ b'1'..=b'9', ..] => Some((SpellKind::WIZARD, (level - b'1').into())),
            [b'S', b'P', b'P', b'R', level @ b'1'..=b'7', ..] => Some((SpellKind::PRIEST, (level - b'1').into())),
            [b'S', b'P', b'I', b'N', ..] | [b'S', b'P', b'C', b'L', ..] => Some((SpellKind::INNATE, 0)),
            _ => None,
        }
    }
}

record! {
    /// The slots that a creature has for spells of one kind and level, and what is in them.
    pub struct SpellLevel[16] {
        /// The level, counting from 0.
        pub level: u16,
        /// How many spells it can memorize.
        pub slots: u16 => |level| level.memorized.len() as u16,
        /// The same with bonuses.
        pub slots_with_bonuses: u16 => |level| level.slots,
        /// The book.
        pub kind: SpellKind,
        _memorized_range: Derived<8>,
        /// The spells in the slots.
        #[stored(Apart)]
        pub memorized: Vec<MemorizedSpell>,
    }
}

impl SpellLevel {
    /// A level, counting from 0, that has no slots.
    pub fn new(kind: SpellKind, level: u16) -> Self {
        Self { kind, level, ..Self::default() }
    }
}

record! {
    /// A spell in a slot.
    pub struct MemorizedSpell[12] {
        /// The SPL file.
        #[names(kinds::SPELL)]
        pub resref: ResRef,
        /// Whether it can be cast.
        pub flags: MemorizedFlags = MemorizedFlags::READY,
    }
}

impl MemorizedSpell {
    /// A spell that is ready to be cast.
    pub fn new(resref: ResRef) -> Self {
        Self { resref, ..Self::default() }
    }
}

coded! {
    /// The book that a spell belongs in.
    pub struct SpellKind(u16) {
        PRIEST = 0,
        WIZARD = 1,
        INNATE = 2,
    }
}

flags! {
    /// The state of a [`MemorizedSpell`].
    pub struct MemorizedFlags(u32) {
        READY = 0,
        DISABLED = 1,
    }
}

record! {
    /// All the spells of a creature of Icewind Dale II. Each array runs from level 1 to level 9.
    pub struct SpellTables {
        /// The spells of a bard (`LISTSPLL.2DA`).
        #[stored(Apart)]
        pub bard: [SpellTable; 9],
        /// The spells of a cleric (`LISTSPLL.2DA`).
        #[stored(Apart)]
        pub cleric: [SpellTable; 9],
        /// The spells of a druid (`LISTSPLL.2DA`).
        #[stored(Apart)]
        pub druid: [SpellTable; 9],
        /// The spells of a paladin (`LISTSPLL.2DA`).
        #[stored(Apart)]
        pub paladin: [SpellTable; 9],
        /// The spells of a ranger (`LISTSPLL.2DA`).
        #[stored(Apart)]
        pub ranger: [SpellTable; 9],
        /// The spells of a sorcerer (`LISTSPLL.2DA`).
        #[stored(Apart)]
        pub sorcerer: [SpellTable; 9],
        /// The spells of a wizard (`LISTSPLL.2DA`).
        #[stored(Apart)]
        pub wizard: [SpellTable; 9],
        /// The spells of a cleric's domain.
        #[stored(Apart)]
        pub domain: [SpellTable; 9],
        /// Special abilities (`LISTINNT.2DA`).
        #[stored(Apart)]
        pub innate: SpellTable,
        /// A bard's songs (`LISTSONG.2DA`).
        #[stored(Apart)]
        pub songs: SpellTable,
        /// A druid's shapes (`LISTSHAP.2DA`).
        #[stored(Apart)]
        pub shapes: SpellTable,
    }
}

/// Iterates over the tables of a [`SpellTables`], shared or mutable, in the order of the header.
macro_rules! in_file_order {
    ($tables:expr) => {{
        let SpellTables { bard, cleric, druid, paladin, ranger, sorcerer, wizard, domain, innate, songs, shapes } =
            $tables;
        [bard, cleric, druid, paladin, ranger, sorcerer, wizard, domain]
            .into_iter()
            .flatten()
            .chain([innate, songs, shapes])
    }};
}

impl SpellTables {
    pub(super) fn iter(&self) -> impl Iterator<Item = &SpellTable> {
        in_file_order!(self)
    }

    pub(super) fn iter_mut(&mut self) -> impl Iterator<Item = &mut SpellTable> {
        in_file_order!(self)
    }
}

record! {
    /// The spells of one class and level in Icewind Dale II.
    pub struct SpellTable[8] {
        /// The spells known.
        #[stored(Apart)]
        pub spells: Vec<SpellEntry>,
        /// How many spells it can memorize.
        pub slots: u32,
        /// How many of those slots are free; for a bard or sorcerer, the castings left.
        pub free_slots: u32,
    }
}

record! {
    /// A spell in a [`SpellTable`].
    pub struct SpellEntry[16] {
        /// The spell's row in the game's list of such spells.
        pub spell: u32,
        /// How many times it is memorized.
        pub memorized: u32,
        /// How many castings are left.
        pub remaining: u32,
        _0x0c: Unknown<4>,
    }
}
