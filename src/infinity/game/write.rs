//! Writes the sections of a [`Game`], in the order that the games do.

use super::sections::*;
use super::{Game, Member, Variant};
use crate::Result;
use crate::binary::{Section, Writer, encode};
use crate::infinity::creature::write_embedded;

pub(super) fn write(game: &Game, writer: &mut Writer) -> Result<()> {
    let variant = game.variant;
    let header = writer.header(game, variant)?;
    write_members(writer, [PARTY, PARTY_CREATURES], header, &game.party, variant)?;
    writer.list(PARTY_INVENTORY, header, &game.party_inventory, ())?;
    write_members(writer, [NPCS, NPC_CREATURES], header, &game.npcs, variant)?;
    let is_torment = variant == Variant::V1_1Torment;
    if MAZE.is_stored(is_torment, game.maze.is_none())? {
        writer.optional(MAZE, header, game.maze.as_ref())?;
    }
    writer.list(VARIABLES, header, &game.variables, ())?;
    if KILL_VARIABLES.is_stored(is_torment, game.kill_variables.is_empty())? {
        writer.list(KILL_VARIABLES, header, &game.kill_variables, ())?;
    }
    writer.list(JOURNAL, header, &game.journal, ())?;
    if BESTIARY.is_stored(is_torment, game.bestiary.is_none())? {
        writer.optional(BESTIARY, header, game.bestiary.as_ref())?;
    }
    if FAMILIARS.is_stored(!is_torment, game.familiars.is_none())? {
        write_familiars(game, writer, header)?;
    }
    if STORED_LOCATIONS.is_stored(variant.has_stored_locations(), game.stored_locations.is_empty())? {
        writer.list(STORED_LOCATIONS, header, &game.stored_locations, ())?;
    }
    if POCKET_PLANE_LOCATIONS.is_stored(variant.is_v2(), game.pocket_plane_locations.is_empty())? {
        writer.list(POCKET_PLANE_LOCATIONS, header, &game.pocket_plane_locations, ())?;
    }
    Ok(())
}

fn write_members(
    writer: &mut Writer,
    [table, creatures]: [Section; 2],
    header: usize,
    members: &[Member],
    variant: Variant,
) -> Result<()> {
    writer.list(table, header, members, variant)?.each(members, |member, row| {
        write_embedded(writer, creatures, row, member.creature.as_deref(), member.damaged_creature.as_ref())
    })
}

fn write_familiars(game: &Game, writer: &mut Writer, header: usize) -> Result<()> {
    let block = writer.optional(FAMILIARS, header, game.familiars.as_ref())?;
    let Some(familiars) = &game.familiars else { return Ok(()) };

    let counts = familiars.by_level.each_ref().map(|levels| levels.each_ref().map(|list| list.len() as u32));
    encode(&counts, &mut writer.buffer[block + FAMILIAR_COUNTS..], ())?;
    writer.section(FAMILIAR_TABLE, block, 1, |writer| {
        familiars.by_level.as_flattened().iter().try_for_each(|list| writer.records(FAMILIAR_TABLE.field, list, ()))
    })?;

    if game.variant == Variant::V2_2 {
        writer.optional(FAMILIARS_END, header, (!game.lacks_ending()).then_some(&game._familiars_end))?;
    }
    Ok(())
}
