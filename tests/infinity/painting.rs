//! WED, TIS and PVRZ, and the map that is drawn from them.

use candlekeep::infinity::area::{Door, DoorFlags};
use candlekeep::infinity::{Wed, with_tis_header};
use candlekeep::map::{self, DrawOptions, Drawn};
use candlekeep::summary::Style;
use candlekeep::{Area, ErrorKind, Location, Rect, Result, Setting};

use crate::support::bytes::{put_u16, put_u32};
use crate::support::scenery::{Color, Picture, keep_wed, own_tile, paged_tile, pvrz, tis, wed};
use crate::support::{corpus, refused, text};

const RED: Color = [255, 0, 0];
const BLUE: Color = [0, 0, 255];
const YELLOW: Color = [255, 255, 0];
const WATER: Color = [44, 74, 96];
const WHITE: Color = [255; 3];

/// The files are the WED, the TIS, and pages 0 and 12.
fn paint(area: &Area, files: &[Vec<u8>]) -> Result<Drawn> {
    let names = ["AR0602.WED", "AR0602.TIS", "A060200.PVRZ", "A060212.PVRZ"];
    map::painted(area, Style::default(), |name| {
        let found = names.iter().zip(files).find(|(known, _)| **known == name);
        Ok(found.ok_or(std::io::Error::other(format!("no {name}")))?.1.clone())
    })
}

fn area() -> Area {
    Area::new(text("AR0602"))
}

fn paged_files() -> [Vec<u8>; 4] {
    let tiles = [paged_tile(12, 64, 0), paged_tile(0, 0, 64), paged_tile(-1, 0, 0), paged_tile(0, 64, 0)];
    [wed([2, 2], |cell| cell, &[]), tis(&tiles), pvrz(7, &[WHITE, RED, BLUE, WHITE]), pvrz(11, &[WHITE, YELLOW])]
}

#[test]
fn a_wed_tells_the_size_the_tileset_and_the_doors() {
    let wed = Wed::from_bytes(&keep_wed()).unwrap();
    assert_eq!((wed.width(), wed.height(), wed.bounds()), (25, 19, Rect::new(0, 0, 1599, 1215)));
    assert_eq!(wed.tileset(), "AR0602");
    assert_eq!(wed.door_ids().collect::<Vec<_>>(), ["DOOR01", "DOOR02"]);
}

#[test]
fn tiles_with_palettes_lie_row_after_row_with_or_without_a_header() {
    let tiles = [RED, BLUE, YELLOW, [0, 255, 0]].map(own_tile);
    for tileset in [tis(&tiles), tiles.concat()] {
        let files = [wed([3, 2], |cell| [3, 0, 1, 2, 3, 0][cell], &[]), tileset];
        let picture = Picture::in_svg(&paint(&area(), &files).unwrap().svg);
        assert_eq!(picture.size, [192, 128]);
        for (x, y, color) in [(96, 16, RED), (160, 16, BLUE), (32, 80, YELLOW), (160, 112, WHITE)] {
            picture.has(x, y, color);
        }
        // Pure green is clear: over water in the first cell, and over nothing in the other.
        picture.has(32, 16, WATER);
        picture.has(96, 80, [0; 3]);
    }
}

#[test]
fn tiles_in_pages_come_from_their_places() {
    let mut files = paged_files();
    for header in [0, 24] {
        files[1].drain(..header);
        let picture = Picture::in_svg(&paint(&area(), &files).unwrap().svg);
        for (x, y, color) in [(32, 32, YELLOW), (96, 32, BLUE), (32, 96, [0; 3]), (96, 96, RED)] {
            picture.has(x, y, color);
        }
    }
}

#[test]
fn doors_are_painted_as_the_area_has_them() {
    let files =
        [wed([2, 1], |_| 0, &[("USUAL", true, &[0]), ("INVERTED", false, &[1])]), tis(&[RED, BLUE].map(own_tile))];
    for (flags, colors) in [(DoorFlags::OPEN, [RED, BLUE]), (DoorFlags::empty(), [BLUE, RED])] {
        let mut area = area();
        area.doors = ["usual", "inverted"].map(|name| Door::new(text(name), Vec::new(), Vec::new())).into();
        area.doors.iter_mut().for_each(|door| door.flags = flags);
        let picture = Picture::in_svg(&paint(&area, &files).unwrap().svg);
        picture.has(32, 16, colors[0]);
        picture.has(96, 16, colors[1]);
    }
}

#[test]
fn the_largest_area_is_whole_at_half_its_size() {
    let mut random = fastrand::Rng::with_seed(1);
    let noise: Vec<u8> = std::iter::repeat_with(|| random.u8(..)).take(5120).collect();
    let files = [wed([80, 60], |cell| usize::from(cell == 4799), &[]), tis(&[noise, own_tile(BLUE)])];
    let svg = paint(&area(), &files).unwrap().svg;
    assert!(svg.len() < 8_000_000, "{}", svg.len());
    let picture = Picture::in_svg(&svg);
    assert_eq!(picture.size, [2560, 1920]);
    picture.has(2544, 1896, BLUE);
}

#[test]
fn what_is_not_explored_is_in_shade_in_both_kinds_of_grid() {
    let shade = |explored: &[u8]| {
        let mut area = area();
        area.explored.0 = explored.into();
        let svg = paint(&area, &[wed([2, 2], |_| 0, &[]), own_tile(RED)]).unwrap().svg;
        let (before, _) = svg.split_once(r#""><title>Not explored"#)?;
        Some(before.rsplit_once('"').unwrap().1.to_owned())
    };
    assert_eq!(shade(&[0b0111_1001, 0xff]).unwrap(), "M32 0H96V32H32zM96 32H128V64H96z");
    assert_eq!(shade(&[0b1001_1110, 0xff, 0xff, 0xff]).unwrap(), "M-16 -16H16V16H-16zM-16 16H48V48H-16z");
    assert_eq!([shade(&[]), shade(&[0, 0]), shade(&[0xff, 0xff])], [None, None, None]);
}

#[test]
fn a_fault_that_leaves_no_tile_is_an_error_that_names_its_file() {
    let refuses = |change: fn(&mut [Vec<u8>; 4]), kind, words| {
        let mut files = paged_files();
        change(&mut files);
        refused(paint(&area(), &files), kind, words);
    };
    refuses(|it| it[0].truncate(90), ErrorKind::OutOfBounds, "AR0602.WED: cells");
    refuses(|it| put_u16(&mut it[0], 32, 513), ErrorKind::Malformed, "513 by 2 tiles");
    refuses(|it| put_u32(&mut it[0], 12, 1 << 30), ErrorKind::OutOfBounds, "AR0602.WED: door");
    refuses(|it| put_u32(&mut it[1], 12, 0), ErrorKind::Malformed, "tiles of 0 bytes");
    refused(paint(&area(), &paged_files()[..2]), ErrorKind::Io, "no A060200.PVRZ");
    refused(paint(&Area::default(), &[]), ErrorKind::NotFound, "names no WED");
}

#[test]
fn any_other_leaves_a_gap_and_says_why() {
    let has_gap = |change: fn(&mut Vec<Vec<u8>>), words: &str, colors: [Color; 2]| {
        let mut files = paged_files().to_vec();
        change(&mut files);
        let drawn = paint(&area(), &files).unwrap();
        assert!(drawn.gap.as_ref().unwrap().to_string().contains(words), "{:?}", drawn.gap);
        let picture = Picture::in_svg(&drawn.svg);
        picture.has(32, 32, colors[0]);
        picture.has(96, 96, colors[1]);
    };
    has_gap(|it| it[0].truncate(122), "AR0602.TIS: it lacks tile 65535", [WATER, RED]);
    has_gap(|it| it[1].truncate(60), "AR0602.TIS: it lacks tile 3", [YELLOW, [0; 3]]);
    has_gap(|it| put_u32(&mut it[1], 40, 65), "A060200.PVRZ: it has no tile at (65, 64)", [YELLOW, RED]);
    has_gap(|it| it[2].truncate(20), "A060200.PVRZ", [YELLOW, [0; 3]]);
    has_gap(|it| it[3] = pvrz(3, &[RED; 2]), "format 3", [WATER, RED]);
    has_gap(|it| it.truncate(3), "no A060212.PVRZ", [WATER, RED]);
    assert!(paint(&area(), &paged_files()).unwrap().gap.is_none());
}

#[test]
fn water_that_has_a_picture_shows_it() {
    let files = [wed([1, 1], |_| 0, &[("UNUSED", true, &[0])]), tis(&[[0, 255, 0], BLUE].map(own_tile))];
    Picture::in_svg(&paint(&area(), &files).unwrap().svg).has(32, 16, BLUE);
}

#[test]
fn a_damaged_header_is_painted_or_refused() {
    let mut random = fastrand::Rng::with_seed(2);
    let outcomes = (0..300).map(|_| {
        let mut files = paged_files();
        let file = &mut files[random.usize(..2)];
        let at = random.usize(..file.len());
        file[at] = random.choice([0, 1, 0x7f, 0xff]).unwrap();
        paint(&area(), &files).is_ok()
    });
    assert!((10..290).contains(&outcomes.filter(|&is_painted| is_painted).count()));
}

#[test]
fn bare_tiles_get_their_header_also_where_their_size_fits_both_kinds() {
    for tiles in [[RED, [0; 3], BLUE].map(own_tile).to_vec(), vec![paged_tile(1, 64, 960); 1280]] {
        assert_eq!(tiles.concat().len(), 15_360);
        assert!(with_tis_header(tiles.concat()).unwrap() == tis(&tiles));
        assert!(with_tis_header(tis(&tiles)).unwrap() == tis(&tiles));
    }
    refused(with_tis_header(keep_wed()), ErrorKind::WrongFormat, "expected a tileset");
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn real_areas_are_painted() {
    // A colour in each, as Python's Pillow decodes the tile.
    for (name, size, (x, y, color)) in [
        ("DjinniCompanion/a77002.are", [1280, 960], (392, 584, [112, 71, 46])),
        ("DjinniCompanion/a77004.are", [2624, 1984], (2328, 488, [74, 65, 41])),
        ("DjinniCompanion/a77006.are", [1024, 768], (680, 264, [52, 57, 35])),
        ("gemrb/ar0100.are", [1600, 1152], (1000, 1096, [170, 161, 133])),
    ] {
        let file = Location::new(corpus::path("pictures").join(name)).unwrap();
        let picture = Picture::in_svg(&map::draw_in(&file, &Setting::default(), DrawOptions::default()).unwrap().svg);
        assert_eq!(picture.size, size, "{name}");
        picture.has(x, y, color);
    }
}
