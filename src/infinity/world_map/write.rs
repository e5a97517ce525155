//! Writes the sections of a [`WorldMap`], and turns the names in its links back into positions.

use std::collections::HashMap;

use super::sections::{AREAS, DESTINATION, LINKS, MAPS, SIDES};
use super::{Link, Map, MapArea, WorldMap};
use crate::Result;
use crate::binary::{Rows, Stored, Writer};
use crate::error::error;

pub(super) fn write(world: &WorldMap, writer: &mut Writer) -> Result<()> {
    let header = writer.header(world, world.variant)?;
    let maps = writer.list(MAPS, header, &world.maps, ())?;
    let mut tables = Vec::new();
    maps.each(&world.maps, |map, row| writer.list(AREAS, row, &map.areas, ()).map(|areas| tables.push(areas)))?;

    let mut tables = tables.into_iter();
    maps.each(&world.maps, |map, row| {
        let Some(areas) = tables.next() else { return Ok(()) };
        writer.pool(LINKS, row, Link::size(()), &map._layout.spaces[0], |writer| write_links(map, areas, writer))
    })
}

fn write_links(map: &Map, areas: Rows, writer: &mut Writer) -> Result<()> {
    let index = Index::new(&map.areas);
    areas.each(&map.areas, |area, row| {
        SIDES.into_iter().zip(area.sides()).try_for_each(|(side, links)| {
            writer.list(side, row, links, ())?.each(links, |link, row| {
                let position = index.position(link).map_err(|error| error.in_field("destination"))?;
                DESTINATION.set(&mut writer.buffer, row, position, "a position")
            })
        })
    })
}

/// The position of each area by its resref and twin; `None` if several have both the same.
pub(super) struct Index {
    positions: HashMap<([u8; 8], u32), Option<usize>>,
    count: usize,
}

impl Index {
    pub(super) fn new(areas: &[MapArea]) -> Self {
        let mut positions = HashMap::new();
        for (position, area) in areas.iter().enumerate() {
            positions.entry((area.resref.folded(), area.twin.0)).and_modify(|it| *it = None).or_insert(Some(position));
        }
        Self { positions, count: areas.len() }
    }

    pub(super) fn has(&self, link: &Link) -> bool {
        self.positions.contains_key(&(link.destination.folded(), link.twin.0))
    }

    pub(super) fn position(&self, link: &Link) -> Result<usize> {
        let (name, twin) = (link.destination, link.twin.0);
        match self.positions.get(&(name.folded(), twin)) {
            Some(Some(position)) => Ok(*position),
            Some(None) => Err(error!(DoesNotFit, "the map has {name} more than once; give each its own `twin`")),
            // The file had it so.
            None if name.is_empty() && twin as usize >= self.count => Ok(twin as usize),
            None => Err(error!(NotFound, "the map has no area {name:?} with twin {twin}; change or remove the link")),
        }
    }
}
