//! Writes the sections of an [`Area`], in the order of the games' own loose files.

use super::sections::*;
use super::{Area, Variant};
use crate::Result;
use crate::binary::{Stored, Writer};
use crate::infinity::creature::write_embedded;
use crate::infinity::{EffectFormat, ItemStack, Point};

pub(super) fn write(area: &Area, writer: &mut Writer) -> Result<()> {
    let [_, items, vertices] = &area._layout.spaces;
    let header = writer.header(area, area.variant)? + shift(area.variant);

    writer.list(ACTORS, header, &area.actors, ())?.each(&area.actors, |actor, row| {
        actor.put_no_creature_bit(&mut writer.buffer[row..])?;
        write_embedded(writer, CREATURES, row, actor.creature.as_deref(), actor.damaged_creature.as_ref())
    })?;
    let regions = writer.list(REGIONS, header, &area.regions, ())?;
    writer.list(SPAWN_POINTS, header, &area.spawn_points, ())?;
    writer.list(ENTRANCES, header, &area.entrances, ())?;

    let containers = writer.list(CONTAINERS, header, &area.containers, ())?;
    writer.pool(ITEMS, header, ItemStack::size(()), items, |writer| {
        containers
            .each(&area.containers, |container, row| writer.list(CONTAINER_ITEMS, row, &container.items, ()).map(drop))
    })?;

    writer.list(AMBIENTS, header, &area.ambients, ())?;
    writer.list(VARIABLES, header, &area.variables, ())?;
    let doors = writer.list(DOORS, header, &area.doors, ())?;
    let tiled_objects = writer.list(TILED_OBJECTS, header, &area.tiled_objects, ())?;

    writer.pool(VERTICES, header, Point::size(()), vertices, |writer| {
        let mut points = |section, row, list: &[Point]| writer.list(section, row, list, ()).map(drop);
        regions.each(&area.regions, |region, row| points(REGION_VERTICES, row, &region.outline))?;
        containers.each(&area.containers, |container, row| points(CONTAINER_VERTICES, row, &container.outline))?;
        doors.each(&area.doors, |door, row| {
            let lists = [&door.open_outline, &door.closed_outline, &door.open_cells, &door.closed_cells];
            DOOR_RANGES.into_iter().zip(lists).try_for_each(|(section, list)| points(section, row, list))
        })?;
        tiled_objects.each(&area.tiled_objects, |object, row| {
            let lists = [&object.open_cells, &object.closed_cells];
            TILED_RANGES.into_iter().zip(lists).try_for_each(|(section, list)| points(section, row, list))
        })
    })?;

    writer.bytes(EXPLORED, header, &area.explored.0)?;
    writer.list(ANIMATIONS, header, &area.animations, ())?;
    writer.optional(SONGS, header, area.songs.as_ref())?;
    writer.optional(REST, header, area.rest.as_ref())?;
    let is_torment = area.variant == Variant::V1_0Torment;
    if is_torment {
        MAP_NOTES.offset.set(&mut writer.buffer, header, TORMENT_MARK as usize, "the mark")?;
    }
    writer.list(if is_torment { TORMENT_MAP_NOTES } else { MAP_NOTES }, header, &area.map_notes, area.variant)?;
    if PROJECTILE_TRAPS.is_stored(!is_torment, area.projectile_traps.is_empty())? {
        let traps = writer.list(PROJECTILE_TRAPS, header, &area.projectile_traps, ())?;
        traps.each(&area.projectile_traps, |trap, row| {
            writer.sized_list(TRAP_EFFECTS, row, &trap.effects, EffectFormat::LONG)
        })?;
    }
    Ok(())
}
