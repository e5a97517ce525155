//! Writes the sections of an item or a spell, in the order that the games do.

use super::Usable;
use crate::Result;
use crate::binary::{Stored, Writer};
use crate::infinity::{Effect, EffectFormat};

pub(in crate::infinity) fn write<M: Usable>(model: &M, writer: &mut Writer) -> Result<()> {
    let [all_abilities, all_effects, own_effects, ability_effects] = M::SECTIONS;
    let (variant, abilities, effects) = model.parts();
    let header = writer.header(model, variant)?;
    let rows = writer.list(all_abilities, header, abilities, ())?;
    writer.pool(all_effects, header, Effect::size(EffectFormat::SHORT), &model.layout().spaces[1], |writer| {
        writer.list(own_effects, header, effects, EffectFormat::SHORT)?;
        rows.each(abilities, |ability, row| {
            writer.list(ability_effects, row, M::effects_of(ability), EffectFormat::SHORT).map(drop)
        })
    })
}
