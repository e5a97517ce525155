//! Paths that name a loose file, or a member of an archive.

use std::fs;

use candlekeep::infinity::Sav;
use candlekeep::{AnyArchive, Area, ErrorKind, Format, Item, Location};

use crate::game_folder::game;
use crate::names;
use crate::support::install::write;
use crate::support::{fixture, fixture_path, model, refused};

#[test]
fn a_loose_file_need_not_exist_yet() {
    let folder = tempfile::tempdir().unwrap();
    let mut location = Location::new(folder.path().join("new.itm")).unwrap();
    assert!(location.archive().is_none() && location.game().is_none());
    refused(location.read(), ErrorKind::Io, "new.itm");
    location.store(&model::<Item>("sword.itm")).unwrap();
    assert_eq!(location.read().unwrap(), fixture("sword.itm"));
}

#[test]
fn a_member_of_a_sav_is_replaced_or_added() {
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), "BALDUR.SAV", &fixture("save/BALDUR.SAV"));
    let at = |name| Location::new(folder.path().join("BALDUR.SAV").join(name)).unwrap();
    let mut area: Area = at("ar0602.are").load().unwrap();
    area.actors.truncate(2);
    at("ar0602.are").store(&area).unwrap();
    refused(at("AR0603.ARE").read(), ErrorKind::NotFound, "AR0603.ARE");
    at("AR0603.ARE").write(fixture("keep.are")).unwrap();
    refused(at("sub/AR0604.ARE").write(Vec::new()), ErrorKind::DoesNotFit, "plain");

    assert_eq!(at("AR0602.ARE").load::<Area>().unwrap(), area);
    assert_eq!(names(&Sav::open(folder.path().join("BALDUR.SAV")).unwrap()), ["AR0602.ARE", "INN.STO", "AR0603.ARE"]);
}

#[test]
fn a_games_resource_is_written_to_override() {
    let folder = game();
    let mut location = Location::new(folder.path().join("CHITIN.KEY/SW1H01.ITM")).unwrap();
    assert_eq!(location.game(), Some(folder.path().join("CHITIN.KEY")));
    assert_eq!(location.load::<Item>().unwrap().price, 1500);
    location.write(fixture("item-v1.itm")).unwrap();
    assert_eq!(location.read().unwrap(), fixture("item-v1.itm"));

    let loose = folder.path().join("override/SW1H01.ITM");
    assert_eq!(fs::read(&loose).unwrap(), fixture("item-v1.itm"));
    assert!(Location::new(loose).unwrap().game().unwrap().file_name().unwrap().eq_ignore_ascii_case("chitin.key"));
}

#[test]
fn a_bif_is_only_read() {
    let folder = game();
    let mut location = Location::new(folder.path().join("DATA/items.BIF/0.ITM")).unwrap();
    assert_eq!(location.read().unwrap(), fixture("sword.itm"));
    refused(location.write(Vec::new()), ErrorKind::DoesNotFit, "KEY");
}

#[test]
fn an_archive_is_told_by_its_signature() {
    let folder = game();
    write(folder.path(), "save.bif", &fixture("save/BALDUR.SAV"));
    assert!(matches!(AnyArchive::open(folder.path().join("save.bif")), Ok(AnyArchive::Sav(_))));
    assert!(matches!(AnyArchive::open(&folder), Ok(AnyArchive::Install(_))));
    assert!(AnyArchive::is_at(&folder) && !AnyArchive::is_at(fixture_path("keep.are")));
    refused(Location::new(fixture_path("keep.are/x.cre")), ErrorKind::WrongFormat, "area");
}
