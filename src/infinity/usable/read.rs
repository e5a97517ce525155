//! Assembles an item or a spell from its sections.

use super::Usable;
use crate::Result;
use crate::binary::{Budget, Layout, Reader, Row, Section, Space, Stored};
use crate::infinity::{Effect, EffectFormat};

pub(in crate::infinity) fn read<M: Usable>(file: Row<'_>, budget: &Budget) -> Result<M> {
    let [all_abilities, all_effects, own_effects, ability_effects] = M::SECTIONS;
    let mut reader = Reader::new(file, 1, 3, budget);
    let mut model: M = reader.header(M::variant_of(file.bytes)?)?;
    let mut abilities = reader.table::<M::Ability, _>(all_abilities, file, ())?;

    // No field gives the table's size: it ends with the furthest range.
    let ends = abilities.rows().map(|row| range_end(row, ability_effects));
    let wanted = ends.fold(range_end(file, own_effects), u32::max);
    let (start, row_size) = (file.offset(all_effects), Effect::size(EffectFormat::SHORT));
    // Real files have ranges past the end of the file. If it ends on a whole effect they are
    // clipped; otherwise the file is cut short.
    let present = match file.bytes.len().checked_sub(start as usize) {
        Some(rest) if rest.is_multiple_of(row_size) => wanted.min((rest / row_size) as u32),
        _ => wanted,
    };
    let table = reader.borrow(all_effects, file, start, u64::from(present) * row_size as u64)?;

    let mut effects = Reader::new(table, row_size, 1 + abilities.records.len(), budget);
    *model.lists_mut().1 = effects.list(own_effects, file, EffectFormat::SHORT)?;
    abilities.each(|ability, row| {
        effects.list(ability_effects, row, EffectFormat::SHORT).map(|all| *M::effects_mut(ability) = all)
    })?;

    *model.lists_mut().0 = abilities.records;
    *model.layout_mut() = Layout::new([reader.finish(), effects.finish(), Space::default()]);
    Ok(model)
}

fn range_end(owner: Row<'_>, section: Section) -> u32 {
    let count = owner.count(section);
    if count == 0 { 0 } else { owner.offset(section) + count }
}
