//! Assembles a [`WorldMap`] from its sections, and turns the positions in its links into names.

use std::collections::HashMap;

use super::sections::{AREAS, DESTINATION, LINKS, MAPS, SIDES};
use super::{Link, Map, MapArea, Twin, Variant, WorldMap};
use crate::Result;
use crate::binary::{Budget, Layout, Reader, Row, Table};
use crate::infinity::ResRef;

pub(super) fn read(file: Row<'_>, budget: &Budget) -> Result<WorldMap> {
    let mut reader = Reader::new(file, 1, 4, budget);
    let mut world: WorldMap = reader.header(Variant::of_tag(file.bytes)?)?;
    let mut maps = reader.table::<Map, _>(MAPS, file, ())?;
    let mut tables = Vec::new();
    maps.each(|_, row| reader.table::<MapArea, _>(AREAS, row, ()).map(|areas| tables.push(areas)))?;

    let mut tables = tables.into_iter();
    maps.each(|map, row| {
        let Some(mut areas) = tables.next() else { return Ok(()) };
        let mut links = reader.pool::<Link>(LINKS, row, SIDES.len() * areas.records.len())?;
        read_links(&mut areas, &mut links)?;
        let notes = links.finish();
        // Links that no area owns are kept too, so many maps that share them must pay for them.
        budget.spend(notes.stray_size())?;
        (map.areas, map._layout) = (areas.records, Layout::single(notes));
        Ok(())
    })?;
    (world.maps, world._layout) = (maps.records, Layout::single(reader.finish()));
    Ok(world)
}

fn read_links(areas: &mut Table<'_, MapArea>, links: &mut Reader<'_>) -> Result<()> {
    let mut seen: HashMap<[u8; 8], u32> = HashMap::new();
    let mut names: Vec<(ResRef, Twin)> = Vec::with_capacity(areas.records.len());
    for area in &mut areas.records {
        area.twin = Twin(*seen.entry(area.resref.folded()).and_modify(|twin| *twin += 1).or_insert(0));
        names.push((crate::Text::new(area.resref.as_bytes())?.into(), area.twin));
    }
    areas.each(|area, row| {
        for (side, list) in SIDES.into_iter().zip(area.sides_mut()) {
            let mut table = links.table::<Link, _>(side, row, ())?;
            table.each(|link, row| {
                let position = DESTINATION.get(row.bytes).unwrap_or(0);
                let lost = (ResRef::default(), Twin(position));
                (link.destination, link.twin) = names.get(position as usize).copied().unwrap_or(lost);
                Ok(())
            })?;
            *list = table.records;
        }
        Ok(())
    })
}
