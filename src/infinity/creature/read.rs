//! Assembles a [`Creature`] from its sections.

use super::inventory::TORMENT_EE_SLOT_COUNT;
use super::sections::{
    self, EFFECTS, EMPTY_SLOT, ITEMS, KNOWN_SPELLS, LEVEL_SPELLS, MEMORIZED, OVERLAYS, SLOT_COUNT, SLOT_ITEMS, SLOTS,
    SPELL_LEVELS, UNSLOTTED_ITEMS, slots_size, table_start,
};
use super::{Creature, MemorizedSpell, SpellEntry, SpellLevel, SpellTable, SpellTables, Variant};
use crate::Result;
use crate::binary::{Budget, Layout, Model, Reader, Row, Space, Stored, decode, decode_all};
use crate::infinity::ItemStack;

pub(super) fn read(file: Row<'_>, budget: &Budget) -> Result<Creature> {
    let variant = variant_of(file)?;
    let mut reader = Reader::new(file, 1, if variant.is_third_edition() { 79 } else { 8 }, budget);
    let mut creature: Creature = reader.header(variant)?;
    let table = file.skip(table_start(variant));

    if variant == Variant::V1_2 {
        creature.overlays = reader.sized_list(OVERLAYS, file, ())?;
    }
    let mut memorized = Space::default();
    if let Some(tables) = &mut creature.spell_tables {
        read_spell_tables(tables, &mut reader, file)?;
    } else {
        creature.known_spells = reader.list(KNOWN_SPELLS, table, ())?;
        let mut levels = reader.table::<SpellLevel, _>(SPELL_LEVELS, table, ())?;
        let mut spells = reader.pool::<MemorizedSpell>(MEMORIZED, table, levels.records.len())?;
        levels.each(|level, row| spells.list(LEVEL_SPELLS, row, ()).map(|spells| level.memorized = spells))?;
        (creature.spell_levels, memorized) = (levels.records, spells.finish());
    }
    let items = read_inventory(&mut creature, &mut reader, table)?;
    creature.effects = reader.list(EFFECTS, table, creature.effect_format)?;
    let mut notes = reader.finish();
    // Stray bytes can make an edited creature look like the other form.
    notes.doubtful |= !notes.strays.is_empty();
    creature._layout = Layout::new([notes, memorized, items]);
    Ok(creature)
}

/// The form with 55 slots has no tag of its own: the room that the slots take tells.
fn variant_of(file: Row<'_>) -> Result<Variant> {
    let variant = Variant::of_tag(file.bytes)?;
    if variant != Variant::V1_0 {
        return Ok(variant);
    }
    let table = file.skip(table_start(variant));
    let slots = table.offset(SLOTS) as usize;
    let filled =
        [KNOWN_SPELLS, SPELL_LEVELS, MEMORIZED, ITEMS, EFFECTS].into_iter().filter(|&other| table.count(other) > 0);
    let later = filled.map(|other| table.offset(other) as usize).filter(|&start| start > slots);
    let room = later.fold(file.bytes.len(), usize::min).saturating_sub(slots);
    // With stray bytes after the slots, the creature's own count of them has to decide.
    let (long, needed) = (Variant::V1_0TormentEe, slots_size(Variant::V1_0TormentEe));
    let says_so = file.bytes.get(SLOT_COUNT) == Some(&TORMENT_EE_SLOT_COUNT);
    Ok(if room == needed || (room > needed && says_so) { long } else { variant })
}

fn read_spell_tables(tables: &mut SpellTables, reader: &mut Reader<'_>, file: Row<'_>) -> Result<()> {
    for (table, &section) in tables.iter_mut().zip(&sections::SPELL_TABLE_SECTIONS) {
        let entries = u64::from(file.count(section)) * SpellEntry::size(()) as u64;
        let row = reader.take(section, file, file.offset(section), entries + SpellTable::size(()) as u64)?;
        *table = decode(row.skip(entries as usize).bytes, ())?;
        // The two numbers after the entries are less than one more entry.
        table.spells = decode_all(row.bytes, ());
    }
    Ok(())
}

/// Each slot owns one row of the table of items, or none if its index is outside the table.
fn read_inventory(creature: &mut Creature, reader: &mut Reader<'_>, table: Row<'_>) -> Result<Space> {
    let slots = creature.variant.slots();
    let indices = reader.take(SLOTS, table, table.offset(SLOTS), slots_size(creature.variant) as u64)?;
    [creature.selected_weapon, creature.selected_ability] = decode(indices.skip(2 * slots.len()).bytes, ())?;

    let (count, row_size) = (table.count(ITEMS), ItemStack::size(()) as u64);
    let stored = indices.bytes.as_chunks().0.iter().map(|&index| u16::from_le_bytes(index)).take(slots.len());
    // Most slots are empty, so they are noted only if one of them says so in an odd way.
    let is_odd = stored.clone().any(|index| index != EMPTY_SLOT && u32::from(index) >= count);
    let mut items = reader.pool::<ItemStack>(ITEMS, table, slots.len().min(count as usize))?;
    for (position, (&slot, index)) in slots.iter().zip(stored).enumerate() {
        if index != EMPTY_SLOT && u32::from(index) < count {
            let row = items.take(SLOT_ITEMS, indices.skip(2 * position), index.into(), row_size)?;
            creature.inventory.insert(slot, decode(row.bytes, ())?);
        } else if is_odd {
            items.vacant(SLOT_ITEMS, indices.skip(2 * position));
        }
    }

    // Rows that no slot owns are content, not layout: a user would miss them.
    let mut notes = items.finish();
    for stray in std::mem::take(&mut notes.strays) {
        reader.budget.spend(stray.bytes.len())?;
        let unowned: Vec<ItemStack> = decode_all(&stray.bytes, ());
        notes.spans.extend((stray.start..).take(unowned.len()).map(|index| UNSLOTTED_ITEMS.span(index, 1)));
        creature.unslotted_items.extend(unowned);
    }
    Ok(notes)
}

impl Creature {
    /// The empty slots whose index in the file pointed past the items.
    pub(crate) fn dangling_slots(&self) -> impl Iterator<Item = super::Slot> {
        let [_, _, items] = &self.layout().spaces;
        let noted = self.variant.slots().iter().zip(items.group(SLOT_ITEMS.group));
        let dangling = noted.filter(|(_, span)| span.len == 0 && span.start != u32::from(EMPTY_SLOT));
        dangling.map(|(slot, _)| *slot).filter(|slot| !self.inventory.contains_key(slot))
    }

    /// Makes those slots plainly empty.
    pub(crate) fn clear_dangling_slots(&mut self) {
        let [_, _, items] = &mut self._layout.spaces;
        let empty = items.spans.iter_mut().filter(|span| span.group == SLOT_ITEMS.group && span.len == 0);
        empty.for_each(|span| span.start = EMPTY_SLOT.into());
    }
}
