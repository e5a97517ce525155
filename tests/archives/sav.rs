//! The archive of a saved game.

use candlekeep::infinity::Sav;
use candlekeep::limits::MAX_FILE_SIZE;
use candlekeep::{Archive, ArchiveMut, Area, ErrorKind, Format, Item};

use crate::game_folder::contents;
use crate::names;
use crate::support::install::{compressed_file, zlib};
use crate::support::{fixture, model, read_exactly, refused};

const SAV: &str = "save/BALDUR.SAV";

fn rewritten(sav: &Sav) -> Sav {
    read_exactly(&sav.to_bytes().unwrap())
}

#[test]
fn members_are_listed_and_found_in_any_case() {
    let sav: Sav = model(SAV);
    assert_eq!(names(&sav), ["AR0602.ARE", "INN.STO"]);
    assert_eq!(sav.find("inn.sto").unwrap().size, Some(0x9c));
    assert!(sav.get("Inn.Sto").unwrap().starts_with(b"STORV1.0"));
    assert_eq!(sav.load::<Area>("ar0602.are").unwrap().actors[1].creature.as_ref().unwrap().script_name, "Goblin");
    refused(sav.get("AR0603.ARE"), ErrorKind::NotFound, "AR0603.ARE");
    assert!(
        refused(sav.load::<Area>("INN.STO"), ErrorKind::WrongFormat, "store")
            .file()
            .unwrap()
            .ends_with("BALDUR.SAV/INN.STO")
    );
}

#[test]
fn members_are_replaced_added_and_removed_in_any_case() {
    let mut sav: Sav = model(SAV);
    let mut area: Area = sav.load("AR0602.ARE").unwrap();
    area.containers[0].items.clear();
    sav.store("ar0602.are", &area).unwrap();
    sav.store("Sword.itm", &model::<Item>("sword.itm")).unwrap();
    sav.insert("EMPTY.TOT", Vec::new()).unwrap();
    sav.remove("inn.sto").unwrap();
    refused(sav.remove("inn.sto"), ErrorKind::NotFound, "inn.sto");

    let sav = rewritten(&sav);
    assert_eq!(names(&sav), ["AR0602.ARE", "Sword.itm", "EMPTY.TOT"]);
    assert_eq!(sav.load::<Area>("AR0602.ARE").unwrap(), area);
    assert_eq!((sav.get("SWORD.ITM").unwrap(), sav.get("empty.tot").unwrap()), (fixture("sword.itm"), Vec::new()));
}

#[test]
fn untouched_members_keep_their_compressed_bytes() {
    let bytes = fixture(SAV);
    let mut sav: Sav = read_exactly(&bytes);
    sav.store("AR0602.ARE", &sav.load::<Area>("AR0602.ARE").unwrap()).unwrap();
    assert!(sav.to_bytes().unwrap() == bytes);

    sav.insert("AR0602.ARE", fixture("keep.are")).unwrap();
    let inn = bytes.windows(7).position(|name| name == b"INN.STO").unwrap() - 4;
    assert!(sav.to_bytes().unwrap().ends_with(&bytes[inn..]));
}

#[test]
fn a_new_member_needs_a_plain_name() {
    let mut sav = Sav::default();
    for name in ["", "../x", r"C:\x", "a\0b", "é.are"] {
        refused(sav.insert(name, vec![1]), ErrorKind::DoesNotFit, "");
    }
    assert_eq!(rewritten(&sav).to_bytes().unwrap(), b"SAV V1.0");
}

#[test]
fn a_member_of_an_older_listing_is_not_taken_for_another() {
    let mut sav: Sav = model(SAV);
    let area = sav.find("AR0602.ARE").unwrap();
    sav.remove("AR0602.ARE").unwrap();
    refused(sav.read(&area), ErrorKind::NotFound, "AR0602.ARE");
}

#[test]
fn a_bad_member_is_named_and_the_others_stay_readable() {
    let stream = zlib(&[5; 1000]);
    let mut bad_checksum = stream.clone();
    *bad_checksum.last_mut().unwrap() ^= 1;
    for (size, stream, kind, words) in [
        (1000, &bad_checksum[..], ErrorKind::Malformed, "damaged"),
        (1000, &stream[..stream.len() - 2], ErrorKind::Malformed, "damaged"),
        (1000, b"no zlib", ErrorKind::Malformed, "damaged"),
        (999, &stream, ErrorKind::Malformed, "past its declared size"),
        (1001, &stream, ErrorKind::Malformed, "not the declared 1001"),
        (MAX_FILE_SIZE + 1, &stream, ErrorKind::LimitExceeded, "limit"),
    ] {
        let members = [compressed_file("BAD.ARE", size, stream), compressed_file("LAST.STO", 2, &zlib(b"ok"))];
        let mut sav: Sav = read_exactly(&[fixture(SAV), members.concat()].concat());
        assert!(refused(sav.get("bad.are"), kind, words).file().unwrap().ends_with("BAD.ARE"));
        assert_eq!((sav.get("INN.STO").unwrap().len(), sav.get("LAST.STO").unwrap()), (0x9c, b"ok".to_vec()));
        sav.insert("bad.are", b"mended".to_vec()).unwrap();
        assert_eq!(rewritten(&sav).get("BAD.ARE").unwrap(), b"mended");
    }
}

#[test]
fn a_cut_is_an_error_unless_it_falls_between_members() {
    let bytes = fixture(SAV);
    let read = (1..bytes.len()).filter_map(|length| {
        Sav::from_bytes(&bytes[..length])
            .inspect_err(|error| assert_eq!(error.kind(), ErrorKind::OutOfBounds, "{error}"))
            .ok()
    });
    assert_eq!(read.map(|sav| sav.members().len()).collect::<Vec<_>>(), [0, 1]);
}

#[test]
fn extraction_loses_nothing_and_stays_in_its_folder() {
    let members =
        ["A.ARE", "a.are", "../x", r"C:\x", ""].map(|name| compressed_file(name, name.len(), &zlib(name.as_bytes())));
    let sav: Sav = read_exactly(&[b"SAV V1.0".to_vec(), members.concat()].concat());
    let root = tempfile::tempdir().unwrap();
    let out = root.path().join("out");
    let extracted: Vec<_> = sav.extract(&sav.members(), &out).unwrap().into_iter().map(Result::unwrap).collect();
    assert_eq!(extracted.iter().map(|file| file.is_renamed).collect::<Vec<_>>(), [false, true, true, true, true]);
    assert!(extracted.iter().all(|file| file.path.parent() == Some(&out)));
    assert_eq!(contents(root.path()), extracted.into_iter().map(|file| (file.path, file.name.into_bytes())).collect());
}
