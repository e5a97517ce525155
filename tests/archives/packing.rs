//! `unpack` and `pack`

use std::fs;
use std::path::Path;

use candlekeep::aurora::{Erf, ErfVersion, Gff, Value};
use candlekeep::infinity::Sav;
use candlekeep::pack::{PackOptions, UnpackOptions, Unpacked, pack, unpack};
use candlekeep::{AnyArchive, Archive, ArchiveMut, ErrorKind, Format, Resource, json};
use tempfile::tempdir;

use crate::support::module::{gff, keep, structure};
use crate::support::{corpus, fixture, fixture_path, model, refused, text};

fn members(path: &Path) -> Vec<(String, Vec<u8>)> {
    let archive = AnyArchive::open(path).unwrap();
    let mut all: Vec<_> =
        archive.members().iter().map(|it| (it.name.to_lowercase(), archive.read(it).unwrap())).collect();
    all.sort_by(|a, b| a.0.cmp(&b.0));
    all
}

fn unpacked(archive: &Path, folder: &Path) -> Unpacked {
    unpack(&AnyArchive::open(archive).unwrap(), folder, &UnpackOptions::default()).unwrap()
}

#[track_caller]
fn survives(archive: &Path) {
    let scratch = tempdir().unwrap();
    let (folder, copy) = (scratch.path().join("src"), scratch.path().join(archive.file_name().unwrap()));
    unpacked(archive, &folder);
    let packed = pack(&folder, &copy, &PackOptions::default()).unwrap();
    assert!(packed.passed_over.is_empty() && members(&copy) == members(archive), "{}", archive.display());
    assert_eq!(unpacked(archive, &folder).written, [] as [&Path; 0]);
}

#[test]
fn every_member_comes_back() {
    ["aurora/keep.mod", "save/BALDUR.SAV"].iter().for_each(|name| survives(&fixture_path(name)));
}

#[test]
fn so_does_one_that_is_damaged_repeated_or_oddly_named() {
    let (scratch, mut sav): (_, Sav) = (tempdir().unwrap(), model("save/BALDUR.SAV"));
    sav.insert("BROKEN.ARE", fixture("keep.are")[..500].to_vec()).unwrap();
    let odd = ["A/../B1", "CON.TXT", "X.JSON1", ".HIDDEN", "INN.STO", "50%.TXT"];
    (0..odd.len()).for_each(|index| sav.insert(&format!("ZZ{index}.TXT"), vec![index as u8]).unwrap());
    let mut bytes = sav.to_bytes().unwrap();
    for (index, name) in odd.iter().enumerate() {
        let at = bytes.windows(7).position(|window| window == format!("ZZ{index}.TXT").as_bytes()).unwrap();
        bytes[at..at + 7].copy_from_slice(name.as_bytes());
    }
    let path = scratch.path().join("odd.sav");
    fs::write(&path, bytes).unwrap();
    survives(&path);
    let errors = unpacked(&path, &scratch.path().join("src")).errors;
    assert!(errors.len() == 1 && errors[0].to_string().contains("BROKEN.ARE"), "{errors:?}");
}

#[test]
fn a_second_unpack_rewrites_only_what_differs_where_it_lies() {
    let scratch = tempdir().unwrap();
    let (path, folder, mut module) = (scratch.path().join("a.mod"), scratch.path().join("src"), keep());
    module.save(&path).unwrap();
    unpacked(&path, &folder);
    fs::create_dir(folder.join("areas")).unwrap();
    let moved = folder.join("areas").join("keep.are.json");
    fs::write(&moved, fs::read_to_string(folder.join("keep.are.json")).unwrap().replace('\n', "\r\n")).unwrap();
    fs::remove_file(folder.join("keep.are.json")).unwrap();
    let git = folder.join("keep.git.json");
    fs::write(&git, fs::read_to_string(&git).unwrap().trim_end().to_owned() + "\r\n").unwrap();
    assert_eq!(unpacked(&path, &folder).unchanged, 5);

    let mut are: Gff = module.load("keep.are").unwrap();
    are.root.set("Tag", Value::String(text("New"))).unwrap();
    module.store("keep.are", &are).unwrap();
    module.remove("notes.txt").unwrap();
    module.save(&path).unwrap();
    let again = unpacked(&path, &folder);
    assert_eq!((again.written, again.left_over), (vec![moved.clone()], vec![folder.join("notes.txt")]));
    assert!(folder.join("notes.txt").exists() && fs::read_to_string(moved).unwrap().contains("\"New\"},\r\n"));
}

#[test]
fn what_cannot_be_packed_leaves_the_archive_alone() {
    for (name, content, kind, words) in [
        ("deep/KEEP.are", &b"x"[..], ErrorKind::DoesNotFit, "too"),
        ("seventeen_letters.nss", b"x", ErrorKind::DoesNotFit, "16"),
        ("gr\u{fc}n.nss", b"x", ErrorKind::DoesNotFit, "ASCII"),
        ("bad.utc.json", b"{\"__data_type\": ", ErrorKind::Malformed, "bad.utc.json"),
    ] {
        let scratch = tempdir().unwrap();
        let (path, folder) = (scratch.path().join("a.mod"), scratch.path().join("src"));
        fs::write(&path, fixture("aurora/keep.mod")).unwrap();
        unpacked(&path, &folder);
        fs::create_dir(folder.join("deep")).unwrap();
        fs::write(folder.join(name), content).unwrap();
        refused(pack(&folder, &path, &PackOptions::default()), kind, words);
        assert!(fs::read(&path).unwrap() == fixture("aurora/keep.mod"));
    }
}

#[test]
fn long_names_need_the_sequels_version() {
    let scratch = tempdir().unwrap();
    let (path, folder, mut options) =
        (scratch.path().join("a.erf"), scratch.path().join("src"), PackOptions::default());
    unpacked(&fixture_path("aurora/keep.erf"), &folder);
    options.version = Some(ErfVersion::V1_1);
    pack(&folder, &path, &options).unwrap();
    // The archive that is replaced tells it from then on.
    pack(&folder, &path, &PackOptions::default()).unwrap();
    assert!(members(&path) == members(&fixture_path("aurora/keep.erf")));
    assert!(Erf::open(&path).unwrap().to_bytes().unwrap().starts_with(b"ERF V1.1"));
}

#[test]
fn the_text_of_nasher_is_sorted_and_rounded() {
    let fields = [
        ("Version", Value::Dword(3)),
        ("b", Value::String(text("\"\t\x01"))),
        ("Bearing", Value::Float(-std::f32::consts::PI)),
        ("A", Value::List(vec![structure(2, [("X", Value::Float(2.000_01))])])),
    ];
    let expected = r#"{
  "__data_type": "ARE ",
  "A": {
    "type": "list",
    "value": [
      {
        "__struct_id": 2,
        "X": {
          "type": "float",
          "value": 2.0
        }
      }
    ]
  },
  "b": {
    "type": "cexostring",
    "value": "\"\t\u0001"
  },
  "Bearing": {
    "type": "float",
    "value": 3.1416
  }
}
"#;
    assert_eq!(json::dump_nasher(&gff("ARE ", fields).into(), None).unwrap(), expected);
    refused(json::dump_nasher(&model::<Resource>("sword.itm"), None), ErrorKind::WrongFormat, "nasher");
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn every_real_archive_survives() {
    let mut paths: Vec<_> =
        walkdir::WalkDir::new(corpus::path("")).into_iter().map(|it| it.unwrap().into_path()).collect();
    paths.retain(|path| {
        ["mod", "hak", "erf", "sav"].iter().any(|it| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(it)))
    });
    assert!(paths.len() >= 20);
    paths.iter().for_each(|path| survives(path));
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn a_real_source_folder_of_nasher_comes_back_as_the_same_text() {
    let (source, scratch) = (corpus::path("aurora-json/nwn-core-framework"), tempdir().unwrap());
    let (module, folder, mut options) =
        (scratch.path().join("a.mod"), scratch.path().join("src"), UnpackOptions::default());
    pack(&source, &module, &PackOptions::default()).unwrap();
    options.nasher = true;
    fs::create_dir(&folder).unwrap();
    for entry in fs::read_dir(source).unwrap().map(Result::unwrap) {
        fs::write(folder.join(entry.file_name()), fs::read(entry.path()).unwrap()).unwrap();
    }
    let outcome = unpack(&AnyArchive::open(&module).unwrap(), &folder, &options).unwrap();
    // That one is from an older `nwn_gff`, which put `id` beside `value`.
    assert!(outcome.written == [folder.join("startingarea.git.json")] && outcome.unchanged >= 16, "{outcome:?}");
}
