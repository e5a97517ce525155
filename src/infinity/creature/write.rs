//! Writes the sections of a [`Creature`], in the order that the games do.

use super::inventory::MOST_SLOTS;
use super::sections::{
    self, EFFECTS, EMPTY_SLOT, ITEMS, KNOWN_SPELLS, LEVEL_SPELLS, MEMORIZED, OVERLAYS, SLOT_ITEMS, SLOTS, SPELL_LEVELS,
    UNSLOTTED_ITEMS, table_start,
};
use super::{Creature, MemorizedSpell, Slot, SpellEntry, SpellTables, Variant};
use crate::Result;
use crate::binary::{Space, Stored, Writer};
use crate::error::error;
use crate::infinity::ItemStack;

pub(super) fn write(creature: &Creature, writer: &mut Writer) -> Result<()> {
    let variant = creature.variant;
    let [_, memorized, items] = &creature._layout.spaces;
    let header = writer.header(creature, variant)?;
    let table = header + table_start(variant);

    if OVERLAYS.is_stored(variant == Variant::V1_2, creature.overlays.is_empty())? {
        writer.sized_list(OVERLAYS, header, &creature.overlays, ())?;
    }
    if KNOWN_SPELLS.is_stored(!variant.is_third_edition(), creature.known_spells.is_empty())? {
        writer.list(KNOWN_SPELLS, table, &creature.known_spells, ())?;
    }
    if SPELL_LEVELS.is_stored(!variant.is_third_edition(), creature.spell_levels.is_empty())? {
        let levels = writer.list(SPELL_LEVELS, table, &creature.spell_levels, ())?;
        writer.pool(MEMORIZED, table, MemorizedSpell::size(()), memorized, |writer| {
            levels.each(&creature.spell_levels, |level, row| {
                writer.list(LEVEL_SPELLS, row, &level.memorized, ()).map(drop)
            })
        })?;
    }
    if variant.is_third_edition() {
        match &creature.spell_tables {
            Some(tables) => write_spell_tables(tables, writer, header)?,
            None => write_spell_tables(&SpellTables::default(), writer, header)?,
        }
    }
    write_inventory(creature, writer, table, items)?;
    writer.list(EFFECTS, table, &creature.effects, creature.effect_format).map(drop)
}

fn write_spell_tables(tables: &SpellTables, writer: &mut Writer, header: usize) -> Result<()> {
    for (table, &section) in tables.iter().zip(&sections::SPELL_TABLE_SECTIONS) {
        // The two numbers after the entries are less than one more entry.
        writer.section(section, header, SpellEntry::size(()), |writer| {
            writer.records(section.field, &table.spells, ())?;
            writer.record(table, ())
        })?;
    }
    Ok(())
}

fn write_inventory(creature: &Creature, writer: &mut Writer, table: usize, notes: &Space) -> Result<()> {
    let slots = creature.variant.slots();
    let indices = writer.section(SLOTS, table, 1, |writer| {
        writer.grow(2 * slots.len()).as_chunks_mut().0.fill(EMPTY_SLOT.to_le_bytes());
        writer.record(&[creature.selected_weapon, creature.selected_ability], ())
    })?;
    let (mut by_position, mut filled, mut position) = ([None; MOST_SLOTS], 0_u64, 0);
    for (slot, item) in &creature.inventory {
        let missing = || {
            let why = if matches!(slot, Slot::Pack(1..)) { ": the backpack is full before it" } else { "" };
            error!(DoesNotFit, "this variant has no such slot{why}").in_field(slot).in_field(SLOTS.field)
        };
        // The map has its slots nearly in the order of the file, so the search starts at the last one.
        let from = |start: usize| slots[start..].iter().position(|other| other == slot).map(|found| start + found);
        position = from(position).or_else(|| from(0)).ok_or_else(missing)?;
        (by_position[position], filled) = (Some(item), filled | 1 << position);
    }
    let are_empty_slots_noted = notes.group(SLOT_ITEMS.group).any(|span| span.len == 0);
    let mut due = if are_empty_slots_noted { (1 << slots.len()) - 1 } else { filled };
    writer.pool(ITEMS, table, ItemStack::size(()), notes, |writer| {
        while due != 0 {
            let position = due.trailing_zeros() as usize;
            writer.optional(SLOT_ITEMS, indices + 2 * position, by_position[position])?;
            due &= due - 1;
        }
        for item in &creature.unslotted_items {
            writer.optional(UNSLOTTED_ITEMS, table, Some(item))?;
        }
        Ok(())
    })
}
