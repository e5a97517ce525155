//! The standard traits of the small types.

use std::collections::{BTreeSet, HashSet};

use candlekeep::check::Context;
use candlekeep::infinity::area::{Container, DoorFlags, RegionKind};
use candlekeep::infinity::creature::Kit;
use candlekeep::infinity::item::AttackType;
use candlekeep::infinity::{GameTime, Schedule, Ticks};
use candlekeep::{Area, ErrorKind, Format, Item, Name, Point, Rect, ResRef, StrRef};

use crate::support::{fixture_path, model, refused, stack, text};

#[test]
fn a_box_gives_an_outline() {
    let chest = Container::new(text("Chest"), Rect::new(10, 20, 30, 40).outline());
    assert_eq!(chest.outline, [Point::new(10, 20), (30, 20).into(), (30, 40).into(), (10, 40).into()]);
    assert_eq!(chest.bounding_box, Rect { left: 10, top: 20, right: 30, bottom: 40 });
}

#[test]
fn names_and_strrefs_convert() {
    assert_eq!(ResRef::try_from("sw1h01").unwrap(), "SW1H01");
    refused(ResRef::try_from("NINEBYTES"), ErrorKind::DoesNotFit, "limit is 8");
    refused(Name::try_from("Épée"), ErrorKind::DoesNotFit, "not ASCII");
    assert_eq!(["6646", "#6646", "#-1"].map(text::<StrRef>), [StrRef::from(6646), StrRef(6646), StrRef::NONE]);
    refused("sword".parse::<StrRef>(), ErrorKind::Malformed, "sword");
}

#[test]
fn codes_and_flags_parse_as_they_show() {
    assert_eq!(["travel", "2", "0x2"].map(text::<RegionKind>), [RegionKind::TRAVEL; 3]);
    assert_eq!(text::<Schedule>("ALL_HOURS"), Schedule(u32::MAX));
    assert_eq!(text::<Kit>(&Kit::TORMENT_PRIEST_OF_TYR.to_string()), Kit::TORMENT_PRIEST_OF_TYR);
    refused("EXIT".parse::<RegionKind>(), ErrorKind::NotFound, "RegionKind has no \"EXIT\"");
    refused("".parse::<RegionKind>(), ErrorKind::NotFound, "RegionKind");
    refused("65536".parse::<RegionKind>(), ErrorKind::DoesNotFit, "out of range");
    for (bits, shown) in [(0, ""), (3, "OPEN | LOCKED"), (0x8000_0002, "LOCKED | 0x80000000")] {
        assert_eq!((DoorFlags::from(bits).to_string(), text(shown)), (shown.to_owned(), DoorFlags::from(bits)));
    }
    assert_eq!(text::<DoorFlags>("open|locked"), DoorFlags::OPEN | DoorFlags::LOCKED);
}

#[test]
fn times_and_kinds_of_error_show() {
    assert_eq!([GameTime(25_825).to_string(), Ticks(4500).to_string()], ["day 3, 14:05", "day 0, 01:00"]);
    assert_eq!(ErrorKind::WrongFormat.to_string(), "wrong format");
}

#[test]
fn names_sort_and_stacks_hash() {
    let names: BTreeSet<Name> = ["Orc", "Imp", "Orc"].map(text).into();
    assert_eq!(Vec::from_iter(names), ["Imp", "Orc"]);
    assert_eq!(HashSet::from(["SW1H01", "sw1h01", "RING01"].map(stack)).len(), 2);
}

#[test]
fn a_model_checks_itself() {
    let mut sword: Item = model("sword.itm");
    assert_eq!(sword.check(&Context::default()), []);
    sword.abilities[0].attack_type = AttackType::NONE;
    assert_eq!(sword.check(&Context::default())[0].field, "abilities[0].attack_type");
}

#[test]
fn a_path_into_an_archive_hints_at_location() {
    let member = fixture_path("save/BALDUR.SAV/AR0602.ARE");
    let hint = "BALDUR.SAV is a file: for a member of an archive, use `Location`";
    refused(Area::open(&member), ErrorKind::Io, hint);
    refused(Area::default().save(&member), ErrorKind::Io, hint);
    assert!(!Area::open(fixture_path("save/NONE.ARE")).unwrap_err().to_string().contains("Location"));
}

#[test]
fn a_failing_main_prints_the_message() {
    let error = "much too long".parse::<ResRef>().unwrap_err();
    assert_eq!(format!("{error:?}"), format!("{error} (DoesNotFit)"));
}
