//! The links of a world map follow their areas.

use candlekeep::infinity::world_map::{Link, MapArea};
use candlekeep::{ErrorKind, Format, WorldMap};

use crate::support::bytes::{put_u32, u32_at};
use crate::support::{fixture, model, read_exactly, refused, text, write_faithfully};

/// The position that each link of the first map has in the file.
fn destinations(bytes: &[u8]) -> Vec<usize> {
    let map = u32_at(bytes, 0xc);
    (0..u32_at(bytes, map + 0x2c)).map(|link| u32_at(bytes, u32_at(bytes, map + 0x28) + link * 0xd8)).collect()
}

#[test]
fn adding_and_moving_areas() {
    let mut world: WorldMap = model("coast.wmp");
    let areas = &mut world.maps[0].areas;
    let mut inn = MapArea::new(text("INN"), [10, 20]);
    inn.west.push(Link::to(&areas[1], 3));
    areas.insert(0, inn);
    assert_eq!(destinations(&write_faithfully(&world)), [2, 2, 3, 1]);
    world.maps[0].areas.swap(1, 2);
    assert_eq!(destinations(&write_faithfully(&world)), [1, 3, 1, 2]);
    world.maps[0].rename_area(text("ar0700"), text("TOWN")).unwrap();
    assert_eq!(destinations(&write_faithfully(&world)), [1, 3, 1, 2]);
    refused(world.maps[0].rename_area(text("TOWN"), text("INN")), ErrorKind::DoesNotFit, "already");
}

#[test]
fn twins_keep_their_own_links() {
    let mut world: WorldMap = model("world-map.wmp");
    assert_eq!(destinations(&fixture("world-map.wmp")), [1, 1, 1, 2, 0]);
    world.maps[0].areas.swap(0, 2);
    assert_eq!(destinations(&write_faithfully(&world)), [2, 0, 1, 1, 1]);

    let copy = world.maps[0].areas[1].clone();
    world.maps[0].areas.push(copy);
    refused(world.to_bytes(), ErrorKind::DoesNotFit, "more than once");
}

#[test]
fn a_link_to_an_area_that_is_gone() {
    let mut world: WorldMap = model("coast.wmp");
    world.maps[0].areas.remove(1);
    let error = refused(world.to_bytes(), ErrorKind::NotFound, "AR0700");
    assert_eq!(error.field(), Some("maps[0].areas[0].north[0].destination"));
    assert_eq!(world.drop_lost_links(), 1);
    assert_eq!(destinations(&write_faithfully(&world)), [0]);
}

#[test]
fn a_link_past_the_areas_is_kept() {
    let mut bytes = fixture("coast.wmp");
    let first = u32_at(&bytes, 0x10 + 0x28);
    put_u32(&mut bytes, first, 77);
    assert_eq!(read_exactly::<WorldMap>(&bytes).drop_lost_links(), 1);
}

#[test]
fn many_maps_cannot_share_one_large_table() {
    let (maps, links) = (100, 100);
    let mut bytes = [&b"WMAPV1.0"[..], &vec![0; 8 + maps * 0xb8 + links * 0xd8]].concat();
    put_u32(&mut bytes, 0x8, maps);
    put_u32(&mut bytes, 0xc, 0x10);
    for map in (0..maps).map(|index| 0x10 + index * 0xb8) {
        put_u32(&mut bytes, map + 0x28, 0x10 + maps * 0xb8);
        put_u32(&mut bytes, map + 0x2c, links);
    }
    refused(WorldMap::from_bytes(&bytes), ErrorKind::LimitExceeded, "shared");
}

#[cfg(feature = "serde")]
#[test]
fn the_links_of_a_map_with_no_areas_survive_json() {
    use candlekeep::{Resource, json};

    let mut bytes = fixture("coast.wmp");
    put_u32(&mut bytes, 0x10 + 0x20, 0);
    let dump = json::dump(&read_exactly::<Resource>(&bytes), Default::default());
    assert!(json::build(&dump).unwrap().to_bytes().unwrap() == bytes);
}
