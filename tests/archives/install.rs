//! Finding, reading and overriding a game's resources.

use std::fs;

use candlekeep::infinity::Install;
use candlekeep::{Archive, Error, ErrorKind, Item};

use crate::game_folder::{areas, contents, creatures, game, items};
use crate::names;
use crate::support::install::{ITM, bif, cbf, key, write};
use crate::support::{fixture, model, refused};

/// The errors of extracting everything, and how many members were extracted all the same.
fn extract_all(install: &Install) -> (Vec<Error>, usize) {
    let out = tempfile::tempdir().unwrap();
    let results = install.extract(&install.members(), &out).unwrap();
    (results.into_iter().filter_map(Result::err).collect(), contents(out.path()).len())
}

#[test]
fn every_resource_is_listed_and_read() {
    let folder = game();
    for path in [folder.path().to_owned(), folder.path().join("CHITIN.KEY")] {
        let install = Install::open(path).unwrap();
        assert_eq!(
            names(&install),
            ["SW1H01.ITM", "RING01.ITM", "AR0602.ARE", "AR0602.TIS", "AR0602N.TIS", "GUARD.CRE"]
        );
        for (name, (.., bytes)) in names(&install).iter().zip([items(), areas(), creatures()].concat()) {
            assert!(install.get(&name.to_lowercase()).unwrap() == bytes, "{name}");
        }
        assert_eq!((install.title(), install.missing_bifs().len()), (None, 0));
        for name in ["SW1H01.CRE", "SW1H01", "LONGERTHAN8.ITM"] {
            refused(install.get(name), ErrorKind::NotFound, name);
        }
    }
}

#[test]
fn a_bif_is_found_wherever_installers_put_it() {
    for place in [
        "data/AREA070C.bif",
        "Data/area070c.BIF",
        "data/Data/AREA070C.bif",
        "CD2/data/AREA070C.bif",
        "cd5/DATA/Area070c.cbf",
    ] {
        let folder = tempfile::tempdir().unwrap();
        write(folder.path(), "chitin.key", &key(&[(r"data\AREA070C.bif", &items())]));
        // Where case matters, a mod's installer may have made a second folder of the same name.
        write(folder.path(), "data/other.bif", b"");
        write(folder.path(), place, &if place.ends_with("cbf") { cbf(&items()) } else { bif(&items()) });
        assert_eq!(Install::open(&folder).unwrap().load::<Item>("sw1h01.itm").unwrap().price, 1500, "{place}");
    }
}

#[test]
fn of_two_entries_with_one_name_the_later_counts() {
    let (folder, patch) = (game(), [("sw1h01", ITM, fixture("item-v2.0.itm"))]);
    write(folder.path(), "CHITIN.KEY", &key(&[("items.bif", &items()), ("patch.bif", &patch)]));
    write(folder.path(), "patch.bif", &bif(&patch));
    let install = Install::open(&folder).unwrap();
    assert_eq!((install.members().len(), install.get("SW1H01.ITM").unwrap()), (2, fixture("item-v2.0.itm")));
}

#[test]
fn override_wins() {
    let folder = game();
    write(folder.path(), "Override/sw1h01.Itm", &fixture("item-v2.0.itm"));
    write(folder.path(), "override/new.itm", &fixture("sword.itm"));
    let install = Install::open(&folder).unwrap();
    assert_eq!(install.get("SW1H01.ITM").unwrap(), fixture("item-v2.0.itm"));
    assert_eq!(install.members().len(), 7);
    let is_override = |name| install.is_override(&install.find(name).unwrap());
    assert_eq!(["SW1H01.ITM", "NEW.ITM", "RING01.ITM"].map(is_override), [true, true, false]);
}

#[test]
fn saving_writes_one_file_in_override_and_nothing_else() {
    let folder = game();
    let mut expected = contents(folder.path());
    let install = Install::open(&folder).unwrap();
    let mut sword: Item = install.load("SW1H01.ITM").unwrap();
    let path = install.store("SW1H01.ITM", &sword).unwrap();
    sword.price = 1;
    assert_eq!(install.store("sw1h01.itm", &sword).unwrap(), path);
    for name in ["../SW1H01.ITM", "../A.ITM", "NINEBYTES.ITM", "chitin.key", ".ITM"] {
        refused(install.store(name, &sword), ErrorKind::DoesNotFit, "");
    }

    assert_eq!(install.load::<Item>("SW1H01.ITM").unwrap().price, 1);
    assert_eq!(Install::open(&folder).unwrap().load::<Item>("SW1H01.ITM").unwrap().price, 1);
    expected.insert(folder.path().join("override/SW1H01.ITM"), fs::read(path).unwrap());
    assert!(contents(folder.path()) == expected);
}

#[test]
fn saving_replaces_a_file_that_appeared_since_the_game_was_opened() {
    let folder = game();
    let install = Install::open(&folder).unwrap();
    write(folder.path(), "override/AXE.ITM", b"old");
    install.store("axe.itm", &model::<Item>("sword.itm")).unwrap();
    assert_eq!(contents(&folder.path().join("override")).into_values().collect::<Vec<_>>(), [fixture("sword.itm")]);
}

#[test]
fn a_missing_bif_is_reported_once_with_where_it_was_looked_for() {
    let folder = game();
    fs::remove_file(folder.path().join("DATA/items.BIF")).unwrap();
    let install = Install::open(&folder).unwrap();
    let error = refused(install.get("RING01.ITM"), ErrorKind::NotFound, r"data\Items.bif").to_string();
    assert!(error.contains("CD2"), "{error}");
    let (errors, extracted) = extract_all(&install);
    assert_eq!(extracted, 4);
    for errors in [errors, install.missing_bifs()] {
        assert_eq!(errors.iter().map(Error::to_string).collect::<Vec<_>>(), [&*error]);
    }
}

#[test]
fn a_damaged_bif_is_reported_once() {
    let (plain, compressed) = (bif(&items()), cbf(&items()));
    for bytes in [b"not a BIF", &plain[..30], &plain[..60], &compressed[..60], &bif(&[])] {
        let folder = game();
        write(folder.path(), "DATA/items.BIF", bytes);
        let (errors, extracted) = extract_all(&Install::open(&folder).unwrap());
        assert_eq!((errors.len(), extracted), (1, 4), "{errors:?}");
        assert!(errors[0].file().unwrap().ends_with("items.BIF"));
    }
}

#[test]
fn a_tileset_that_the_bif_lacks_is_not_some_other_file() {
    let folder = game();
    write(folder.path(), "CD2/Data/area060c.CBF", &cbf(&areas()[..2]));
    refused(Install::open(&folder).unwrap().get("AR0602N.TIS"), ErrorKind::NotFound, "area060c.CBF");
}

#[test]
fn a_missing_or_damaged_key() {
    let folder = tempfile::tempdir().unwrap();
    refused(Install::open(&folder), ErrorKind::NotFound, "chitin.key");
    let bytes = key(&[("items.bif", &items())]);
    for length in 1..bytes.len() {
        write(folder.path(), "chitin.key", &bytes[..length]);
        refused(Install::open(&folder), ErrorKind::OutOfBounds, "chitin.key");
    }
}

#[test]
fn threads_share_an_install() {
    let folder = game();
    let install = &Install::open(&folder).unwrap();
    let members = &install.members();
    std::thread::scope(|scope| {
        for thread in 0..8 {
            scope.spawn(move || {
                for (member, (.., bytes)) in members.iter().zip([items(), areas(), creatures()].concat()) {
                    assert!(install.read(member).unwrap() == bytes, "{}", member.name);
                }
                install.store(&format!("NEW{thread}.ITM"), &Item::default()).unwrap();
            });
        }
    });
    assert_eq!(install.members().len(), 6 + 8);
}
