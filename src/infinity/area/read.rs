//! Assembles an [`Area`] from its sections.

use super::sections::*;
use super::{Actor, Area, Container, Door, Explored, ProjectileTrap, Region, TiledObject, Variant};
use crate::Result;
use crate::binary::{Budget, Layout, Reader, Row, Section, Stored};
use crate::infinity::creature::read_embedded;
use crate::infinity::{EffectFormat, ItemStack, Point};

pub(super) fn read(file: Row<'_>, budget: &Budget) -> Result<Area> {
    let variant = match Variant::of_tag(file.bytes)? {
        Variant::V1_0 if file.offset(MAP_NOTES) == TORMENT_MARK => Variant::V1_0Torment,
        variant => variant,
    };
    let mut reader = Reader::new(file, 1, 2, budget);
    let mut area: Area = reader.header(variant)?;
    let header = file.skip(shift(variant));

    let mut actors = reader.table::<Actor, _>(ACTORS, header, ())?;
    reader.expect(actors.records.len() + GROUPS.len());
    actors.each(|actor, row| read_creature(actor, &mut reader, row))?;
    let mut regions = reader.table::<Region, _>(REGIONS, header, ())?;
    area.spawn_points = reader.list(SPAWN_POINTS, header, ())?;
    area.entrances = reader.list(ENTRANCES, header, ())?;

    let mut containers = reader.table::<Container, _>(CONTAINERS, header, ())?;
    let mut items = reader.pool::<ItemStack>(ITEMS, header, containers.records.len())?;
    containers.each(|container, row| items.list(CONTAINER_ITEMS, row, ()).map(|items| container.items = items))?;

    area.ambients = reader.list(AMBIENTS, header, ())?;
    area.variables = reader.list(VARIABLES, header, ())?;
    let mut doors = reader.table::<Door, _>(DOORS, header, ())?;
    let mut tiled_objects = reader.table::<TiledObject, _>(TILED_OBJECTS, header, ())?;

    let ranges = regions.records.len() + containers.records.len() + DOOR_RANGES.len() * doors.records.len();
    let mut vertices = reader.pool::<Point>(VERTICES, header, ranges)?;
    let mut points = |section, row, list: &mut Vec<Point>| vertices.list(section, row, ()).map(|points| *list = points);
    regions.each(|region, row| points(REGION_VERTICES, row, &mut region.outline))?;
    containers.each(|container, row| points(CONTAINER_VERTICES, row, &mut container.outline))?;
    doors.each(|door, row| {
        let lists = [&mut door.open_outline, &mut door.closed_outline, &mut door.open_cells, &mut door.closed_cells];
        DOOR_RANGES.into_iter().zip(lists).try_for_each(|(section, list)| points(section, row, list))
    })?;
    tiled_objects.each(|object, row| {
        let lists = [&mut object.open_cells, &mut object.closed_cells];
        TILED_RANGES.into_iter().zip(lists).try_for_each(|(section, list)| points(section, row, list))
    })?;

    area.explored = Explored(reader.rows(EXPLORED, header, 1)?.bytes.to_vec());
    area.animations = reader.list(ANIMATIONS, header, ())?;
    area.songs = read_single(&mut reader, SONGS, header)?;
    area.rest = read_single(&mut reader, REST, header)?;
    if variant == Variant::V1_0Torment {
        area.map_notes = reader.list(TORMENT_MAP_NOTES, header, variant)?;
    } else {
        area.map_notes = reader.list(MAP_NOTES, header, variant)?;
        let mut traps = reader.table::<ProjectileTrap, _>(PROJECTILE_TRAPS, header, ())?;
        traps.each(|trap, row| {
            reader.sized_list(TRAP_EFFECTS, row, EffectFormat::LONG).map(|effects| trap.effects = effects)
        })?;
        area.projectile_traps = traps.records;
    }

    area.actors = actors.records;
    area.regions = regions.records;
    area.containers = containers.records;
    area.doors = doors.records;
    area.tiled_objects = tiled_objects.records;
    area._layout = Layout::new([reader.finish(), items.finish(), vertices.finish()]);
    Ok(area)
}

/// Some editors mark the songs or the rest as absent by pointing at the end of the file.
#[inline]
fn read_single<T: Stored>(reader: &mut Reader<'_>, section: Section, header: Row<'_>) -> Result<Option<T>> {
    if header.offset(section) as usize == reader.size() {
        reader.vacant(section, header);
        return Ok(None);
    }
    reader.optional(section, header)
}

#[inline]
fn read_creature(actor: &mut Actor, reader: &mut Reader<'_>, row: Row<'_>) -> Result<()> {
    if actor.take_no_creature_bit() {
        reader.vacant(CREATURES, row);
    } else {
        (actor.creature, actor.damaged_creature) = read_embedded(reader, CREATURES, row)?;
        actor.note_missing_creature();
    }
    Ok(())
}
