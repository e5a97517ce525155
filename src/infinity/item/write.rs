//! Writes the sections of an [`Item`], in the order that the games do.

use super::Item;
use super::sections::{ABILITIES, ABILITY_EFFECTS, EFFECTS, EQUIPPED_EFFECTS};
use crate::Result;
use crate::binary::{Stored, Writer};
use crate::infinity::{Effect, EffectFormat};

pub(super) fn write(item: &Item, writer: &mut Writer) -> Result<()> {
    let header = writer.header(item, item.variant)?;
    let abilities = writer.list(ABILITIES, header, &item.abilities, ())?;
    let [_, effects, _] = &item._layout.spaces;
    writer.pool(EFFECTS, header, Effect::size(EffectFormat::SHORT), effects, |writer| {
        writer.list(EQUIPPED_EFFECTS, header, &item.equipped_effects, EffectFormat::SHORT)?;
        abilities.each(&item.abilities, |ability, row| {
            writer.list(ABILITY_EFFECTS, row, &ability.effects, EffectFormat::SHORT).map(drop)
        })
    })
}
