//! Files that are of another kind, cut short, damaged, or that would make a huge model.

use candlekeep::aurora::{Are, AreaFiles};
use candlekeep::check::check;
use candlekeep::infinity::game::Variant;
use candlekeep::{Area, Creature, ErrorKind, Format, Game, Item, Point, Resource};

use crate::support::bytes::{put, put_u16, put_u32, row, u32_at};
use crate::support::irregular::{actor_row, container_row, damaged_member, patched};
use crate::support::{FIXTURES, fixture, fixture_path, read_exactly, refused, reread};

#[test]
fn another_kind_of_file_is_called_what_it_is() {
    let aurora = AreaFiles::new("crypt", "tdc01", 2, 2).unwrap().are.to_bytes().unwrap();
    let pointer = b"version https://git-lfs.github.com/spec/v1\n".to_vec();
    for (bytes, words) in [
        (aurora, "Neverwinter"),
        (Vec::new(), "empty"),
        (pointer, "git LFS"),
        (fixture("sword.itm"), "item (ITM)"),
        (fixture("save/BALDUR.SAV"), "(SAV)"),
    ] {
        let error = refused(Area::from_bytes(&bytes), ErrorKind::WrongFormat, words);
        assert_eq!((error.field(), error.offset()), (Some("signature"), Some(0)));
    }
    let keep = fixture("keep.are");
    refused(Are::from_bytes(&keep), ErrorKind::WrongFormat, "Infinity Engine area");
    refused(Item::from_bytes(&keep), ErrorKind::WrongFormat, "Infinity Engine area");
    refused(Game::from_bytes(&keep), ErrorKind::WrongFormat, "Infinity Engine area");
    refused(Creature::from_bytes(&keep), ErrorKind::WrongFormat, "Infinity Engine area");
}

#[test]
fn an_error_names_the_file() {
    let (sword, absent) = (fixture_path("sword.itm"), fixture_path("absent.are"));
    assert_eq!(refused(Area::open(&sword), ErrorKind::WrongFormat, "sword.itm").file(), Some(&*sword));
    let error = refused(Area::open(absent), ErrorKind::Io, "absent.are");
    assert_eq!(error.io_error().unwrap().kind(), std::io::ErrorKind::NotFound);
}

#[test]
fn an_unknown_version() {
    for name in FIXTURES {
        let bytes = patched(name, |bytes| put(bytes, 4, b"V7.7"));
        let error = refused(Resource::from_bytes(&bytes), ErrorKind::UnsupportedVersion, "V7.7");
        assert_eq!((error.field(), error.offset()), (Some("version"), Some(4)));
    }
    refused(Game::from_bytes_as(&fixture("game-v2.0.gam"), Variant::V1_1), ErrorKind::UnsupportedVersion, "V2.0");
}

/// The lengths at which a fixture that is cut short looks like a whole file of another shape.
fn readable_lengths(name: &str, bytes: &[u8]) -> Vec<usize> {
    match name {
        // The table of effects ends on a whole record.
        _ if name.ends_with(".itm") || name.ends_with(".spl") => {
            (u32_at(bytes, 0x6a)..bytes.len()).step_by(48).collect()
        }
        // Only their room tells 55 slots from 38, and they come last.
        "creature-v1.0-torment-ee.cre" => (u32_at(bytes, 0x2b8) + 2 * 40..bytes.len()).collect(),
        _ => Vec::new(),
    }
}

/// The saves that end with a bestiary or with familiars, and where that block starts.
fn cuts_before_last_block() -> [(&'static str, usize); 3] {
    [("game-v1.1-torment.gam", 0x6c), ("game-v1.1-icewind-dale.gam", 0x68), ("save/BALDUR.GAM", 0x68)]
        .map(|(name, pointer)| (name, u32_at(&fixture(name), pointer)))
}

#[test]
fn a_save_that_is_cut_right_before_its_last_block() {
    for (name, length) in cuts_before_last_block() {
        refused(Game::from_bytes(&fixture(name)[..length]), ErrorKind::OutOfBounds, "");
    }
}

#[test]
fn every_truncation() {
    let tested_apart = cuts_before_last_block();
    for name in FIXTURES {
        let bytes = fixture(name);
        let mut readable = Vec::new();
        for length in (4..bytes.len()).filter(|&length| !tested_apart.contains(&(name, length))) {
            let Err(error) = Resource::from_bytes(&bytes[..length]) else {
                read_exactly::<Resource>(&bytes[..length]);
                readable.push(length);
                continue;
            };
            assert_eq!(error.kind(), ErrorKind::OutOfBounds, "{name} cut to {length}: {error}");
            assert!(error.field().is_some() && error.offset().is_some(), "{name} cut to {length}: {error}");
        }
        assert_eq!(readable, readable_lengths(name, &bytes), "{name} of {} bytes", bytes.len());
    }
}

/// With the number at `at` made huge, the error names the field and points at `pointer`.
#[track_caller]
fn out_of_bounds(name: &str, at: usize, width: usize, field: &str, pointer: usize) {
    let bytes = patched(name, |bytes| put(bytes, at, &[0xf0, 0xff, 0xff, 0xff][..width]));
    let error = refused(Resource::from_bytes(&bytes), ErrorKind::OutOfBounds, "");
    assert_eq!((error.field(), error.offset()), (Some(field), Some(pointer as u64)), "{error}");
}

#[test]
fn counts_and_offsets_beyond_the_file() {
    let (area, game, creature) = ("area-v1.0.are", "game-v2.0.gam", "creature-v1.0.cre");
    for (name, field, offset, count, width) in [
        (area, "actors", 0x54, 0x58, 2),
        (area, "regions", 0x5c, 0x5a, 2),
        (area, "spawn_points", 0x60, 0x64, 4),
        (area, "entrances", 0x68, 0x6c, 4),
        (area, "containers", 0x70, 0x74, 2),
        (area, "items", 0x78, 0x76, 2),
        (area, "vertices", 0x7c, 0x80, 2),
        (area, "ambients", 0x84, 0x82, 2),
        (area, "variables", 0x88, 0x8c, 2),
        (area, "explored", 0xa0, 0x9c, 4),
        (area, "doors", 0xa8, 0xa4, 4),
        (area, "animations", 0xb0, 0xac, 4),
        (area, "tiled_objects", 0xb8, 0xb4, 4),
        (area, "map_notes", 0xc4, 0xc8, 4),
        (area, "projectile_traps", 0xcc, 0xd0, 4),
        ("item-v1.itm", "abilities", 0x64, 0x68, 2),
        (game, "party", 0x20, 0x24, 4),
        (game, "party_inventory", 0x28, 0x2c, 4),
        (game, "npcs", 0x30, 0x34, 4),
        (game, "variables", 0x38, 0x3c, 4),
        (game, "journal", 0x50, 0x4c, 4),
        (game, "stored_locations", 0x6c, 0x70, 4),
        (creature, "known_spells", 0x2a0, 0x2a4, 4),
        (creature, "spell_levels", 0x2a8, 0x2ac, 4),
        (creature, "inventory", 0x2bc, 0x2c0, 4),
        (creature, "effects", 0x2c4, 0x2c8, 4),
    ] {
        out_of_bounds(name, offset, 4, field, offset);
        out_of_bounds(name, count, width, field, offset);
    }
}

#[test]
fn a_records_own_section_beyond_the_file() {
    let (name, bytes) = ("area-v1.0.are", fixture("area-v1.0.are"));
    for (field, at) in
        [("actors[2].creature", actor_row(&bytes, 2) + 0x88), ("projectile_traps[0].effects", u32_at(&bytes, 0xcc) + 8)]
    {
        out_of_bounds(name, at, 4, field, at);
    }
}

#[test]
fn a_range_past_a_shared_table_reads_and_is_reported() {
    let (area, item, creature) = (fixture("keep.are"), fixture("sword.itm"), fixture("creature-v1.0.cre"));
    let door = row(&area, 0xa8, 0xc8, 1);
    for (name, first_row) in [
        ("keep.are", row(&area, 0x5c, 0xc4, 0) + 0x2c),
        ("keep.are", container_row(&area, 1) + 0x40),
        ("keep.are", container_row(&area, 1) + 0x50),
        ("keep.are", door + 0x2c),
        ("keep.are", door + 0x34),
        ("sword.itm", u32_at(&item, 0x64) + 0x20),
        ("creature-v1.0.cre", row(&creature, 0x2a8, 16, 0) + 8),
    ] {
        let resource: Resource = read_exactly(&patched(name, |bytes| bytes[first_row + 1] = 0x70));
        let findings = check(&resource, &Default::default());
        assert!(findings.iter().any(|it| it.rule.code == "overstated-count"), "{name} {first_row:#x}: {findings:?}");
    }
}

#[test]
fn a_damaged_creature_stays_as_bytes() {
    let mut game: Game = read_exactly(&damaged_member());
    let damaged = game.party[1].damaged_creature.clone().unwrap();
    assert_eq!((damaged.error().kind(), &damaged.bytes()[..8]), (ErrorKind::UnsupportedVersion, &b"CRE V7.7"[..]));
    assert_eq!(game.party.iter().map(|member| member.creature.is_some()).collect::<Vec<_>>(), [true, false, true]);

    game.remove_member(0);
    assert_eq!(reread(&game).party[0].damaged_creature, Some(damaged));
    game.party[0].creature = Some(Box::default());
    assert_eq!(refused(game.to_bytes(), ErrorKind::DoesNotFit, "").field(), Some("party[0].damaged_creature"));
}

#[test]
fn a_damaged_creatures_error_counts_from_the_start_of_the_area() {
    let bytes = fixture("area-v1.0.are");
    let pointer = u32_at(&bytes, actor_row(&bytes, 2) + 0x88) + 0x2c4;
    let area: Area = read_exactly(&patched("area-v1.0.are", |bytes| put_u32(bytes, pointer + 4, 1000)));
    let error = area.actors[2].damaged_creature.as_ref().unwrap().error();
    assert_eq!(
        (error.kind(), error.field(), error.offset()),
        (ErrorKind::OutOfBounds, Some("effects"), Some(pointer as u64))
    );
}

/// Writes a model, and gives all of a table's `count` records the bytes of the first.
fn with_equal_rows(model: &impl Format, pointer: usize, size: usize, count: usize) -> Vec<u8> {
    let mut bytes = model.to_bytes().unwrap();
    let first = u32_at(&bytes, pointer);
    (1..count).for_each(|index| bytes.copy_within(first..first + size, first + index * size));
    bytes
}

#[test]
fn very_many_owners_of_one_range_are_refused() {
    let mut area = Area::default();
    area.regions.resize(500, Default::default());
    area.regions[0].outline.resize(10_000, Point::default());
    let mut item = Item::default();
    item.abilities.resize(500, Default::default());
    item.abilities[0].effects.resize(500, Default::default());
    let mut creature = Creature::default();
    creature.spell_levels.resize(500, Default::default());
    creature.spell_levels[0].memorized.resize(500, Default::default());
    for bytes in [
        with_equal_rows(&area, 0x5c, 0xc4, 500),
        with_equal_rows(&item, 0x64, 56, 500),
        with_equal_rows(&creature, 0x2a8, 16, 500),
    ] {
        refused(Resource::from_bytes(&bytes), ErrorKind::LimitExceeded, "shared");
    }
}

#[test]
fn very_many_owners_of_one_creature_are_refused() {
    let mut creature = Creature::default();
    creature.effects.resize(500, Default::default());
    let (mut area, mut game) = (Area::default(), Game::default());
    area.actors.resize(200, Default::default());
    game.npcs.resize(200, Default::default());
    area.actors[0].creature = Some(Box::new(creature.clone()));
    game.npcs[0].creature = Some(Box::new(creature));
    for mut bytes in [with_equal_rows(&area, 0x54, 0x110, 200), with_equal_rows(&game, 0x30, 0x160, 200)] {
        let start = bytes.windows(8).position(|tag| tag == b"CRE V1.0").unwrap();
        refused(Resource::from_bytes(&bytes), ErrorKind::LimitExceeded, "shared");
        // Bytes that nothing in the creature points at count too, and so do those of a damaged one.
        put_u32(&mut bytes, start + 0x2c8, 0);
        refused(Resource::from_bytes(&bytes), ErrorKind::LimitExceeded, "shared");
        bytes[start] = b'?';
        refused(Resource::from_bytes(&bytes), ErrorKind::LimitExceeded, "shared");
    }
}

/// Overwrites a byte or a number, often in the header and often with a believable offset or count.
fn damage(rng: &mut fastrand::Rng, bytes: &mut [u8]) {
    let reach = rng.choice([0xd4, 0x380, usize::MAX]).unwrap();
    let at = rng.usize(8..reach.min(bytes.len() - 4));
    match rng.u8(..5) {
        0 => bytes[at] = rng.u8(..),
        1 => bytes[at] ^= 1 << rng.u8(..8),
        2 => put_u16(bytes, at & !1, rng.usize(..6)),
        3 => put_u32(bytes, at & !3, rng.usize(..bytes.len() + 9)),
        _ => put_u32(bytes, at & !3, rng.choice([0, 0xffff, 0xffff_ffff, bytes.len()]).unwrap()),
    }
}

#[test]
fn damaged_bytes_give_an_error_or_write_back_identical() {
    for name in FIXTURES {
        let (original, mut errors) = (fixture(name), 0);
        for seed in 0..1000 {
            let (mut rng, mut bytes) = (fastrand::Rng::with_seed(seed), original.clone());
            (0..=seed % 6).for_each(|_| damage(&mut rng, &mut bytes));
            match Resource::from_bytes(&bytes) {
                Ok(model) => assert!(model.to_bytes().is_ok_and(|written| written == bytes), "{name}, seed {seed}"),
                Err(_) => errors += 1,
            }
        }
        // An effect file has no offset or count that could be wrong.
        assert!((usize::from(!name.ends_with(".eff"))..1000).contains(&errors), "{name}: {errors} errors");
    }
}
