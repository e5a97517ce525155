//! Assembles an [`Item`] from its sections.

use super::sections::{ABILITIES, ABILITY_EFFECTS, EFFECTS, EQUIPPED_EFFECTS};
use super::{Ability, Item, Variant};
use crate::Result;
use crate::binary::{Budget, Layout, Reader, Row, Section, Space, Stored};
use crate::infinity::{Effect, EffectFormat};

pub(super) fn read(file: Row<'_>, budget: &Budget) -> Result<Item> {
    let mut reader = Reader::new(file, 1, 3, budget);
    let mut item: Item = reader.header(Variant::of_tag(file.bytes)?)?;
    let mut abilities = reader.table::<Ability, _>(ABILITIES, file, ())?;

    // No field gives the table's size: it ends with the furthest range.
    let ends = abilities.rows().map(|row| range_end(row, ABILITY_EFFECTS));
    let wanted = ends.fold(range_end(file, EQUIPPED_EFFECTS), u32::max);
    let (start, row_size) = (file.offset(EFFECTS), Effect::size(EffectFormat::SHORT));
    // Real items have ranges past the end of the file. If it ends on a whole effect they are
    // clipped; otherwise the file is cut short.
    let present = match file.bytes.len().checked_sub(start as usize) {
        Some(rest) if rest.is_multiple_of(row_size) => wanted.min((rest / row_size) as u32),
        _ => wanted,
    };
    let table = reader.borrow(EFFECTS, file, start, u64::from(present) * row_size as u64)?;

    let mut effects = Reader::new(table, row_size, 1 + abilities.records.len(), budget);
    item.equipped_effects = effects.list(EQUIPPED_EFFECTS, file, EffectFormat::SHORT)?;
    abilities.each(|ability, row| {
        effects.list(ABILITY_EFFECTS, row, EffectFormat::SHORT).map(|all| ability.effects = all)
    })?;

    item.abilities = abilities.records;
    item._layout = Layout::new([reader.finish(), effects.finish(), Space::default()]);
    Ok(item)
}

fn range_end(owner: Row<'_>, section: Section) -> u32 {
    let count = owner.count(section);
    if count == 0 { 0 } else { owner.offset(section) + count }
}
