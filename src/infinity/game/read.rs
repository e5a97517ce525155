//! Assembles a [`Game`] from its sections.

use super::sections::*;
use super::{Familiars, Game, Member, Variant};
use crate::Result;
use crate::binary::{Budget, Layout, Reader, Row, Section, Stored, decode, decode_all};
use crate::infinity::ResRef;
use crate::infinity::creature::read_embedded;
use crate::infinity::title::Titled;

pub(super) fn read(file: Row<'_>, budget: &Budget) -> Result<Game> {
    read_as(file, Variant::of(file)?, budget)
}

pub(super) fn read_as(file: Row<'_>, variant: Variant, budget: &Budget) -> Result<Game> {
    let mut reader = Reader::new(file, 1, GROUPS.len(), budget);
    let mut game: Game = reader.header(variant)?;
    game.party = read_members(&mut reader, [PARTY, PARTY_CREATURES], file, variant)?;
    game.party_inventory = reader.list(PARTY_INVENTORY, file, ())?;
    game.npcs = read_members(&mut reader, [NPCS, NPC_CREATURES], file, variant)?;
    let is_torment = variant == Variant::V1_1Torment;
    if is_torment {
        game.maze = reader.optional(MAZE, file)?;
    }
    game.variables = reader.list(VARIABLES, file, ())?;
    if is_torment {
        game.kill_variables = reader.list(KILL_VARIABLES, file, ())?;
    }
    game.journal = reader.list(JOURNAL, file, ())?;
    if is_torment {
        game.bestiary = reader.optional(BESTIARY, file)?;
    } else {
        read_familiars(&mut game, &mut reader, file)?;
    }
    if variant.has_stored_locations() {
        game.stored_locations = reader.list(STORED_LOCATIONS, file, ())?;
    }
    if variant.is_v2() {
        game.pocket_plane_locations = reader.list(POCKET_PLANE_LOCATIONS, file, ())?;
    }
    game._layout = Layout::single(reader.finish());
    game.pass_on();
    Ok(game)
}

fn read_members(
    reader: &mut Reader<'_>,
    [table, creatures]: [Section; 2],
    file: Row<'_>,
    variant: Variant,
) -> Result<Vec<Member>> {
    let mut members = reader.table::<Member, _>(table, file, variant)?;
    reader.expect(members.records.len() + GROUPS.len());
    members.each(|member, row| {
        (member.creature, member.damaged_creature) = read_embedded(reader, creatures, row)?;
        Ok(())
    })?;
    Ok(members.records)
}

fn read_familiars(game: &mut Game, reader: &mut Reader<'_>, file: Row<'_>) -> Result<()> {
    game.familiars = reader.optional(FAMILIARS, file)?;
    let Some(familiars) = &mut game.familiars else { return Ok(()) };

    let start = file.offset(FAMILIARS) as usize;
    let block = file.skip(start);
    let counts: [[u32; 9]; 9] = decode(block.skip(FAMILIAR_COUNTS).bytes, ())?;
    let size = counts.as_flattened().iter().map(|&count| u64::from(count) * ResRef::size(()) as u64).sum();
    let table = reader.take(FAMILIAR_TABLE, block, block.offset(FAMILIAR_TABLE), size)?;
    let mut resrefs = decode_all::<ResRef, _>(table.bytes, ()).into_iter();
    for (list, &count) in familiars.by_level.as_flattened_mut().iter_mut().zip(counts.as_flattened()) {
        list.extend(resrefs.by_ref().take(count as usize));
    }

    if game.variant == Variant::V2_2 {
        // Icewind Dale II ends the block with four more bytes. Other programs leave them out.
        let end = if size == 0 { start + Familiars::size(()) } else { table.at + table.bytes.len() };
        let size = size_of_val(&game._familiars_end);
        if end + size <= file.bytes.len() {
            game._familiars_end = decode(reader.take(FAMILIARS_END, file, end as u32, size as u64)?.bytes, ())?;
        } else {
            reader.vacant(FAMILIARS_END, file);
        }
    }
    Ok(())
}
