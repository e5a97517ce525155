//! The installs and RIM files of Aurora games.

use candlekeep::aurora::tables::{Skybox, Tables};
use candlekeep::aurora::{Gff, Install, Rim, TwoDa};
use candlekeep::{AnyArchive, Archive, ErrorKind, Format, StrRef};
use tempfile::TempDir;

use crate::names;
use crate::support::install::{Entry, aurora_key, aurora_tlk, bif, rim, write};
use crate::support::{corpus, read_exactly, refused};

const TXT: usize = 10;

/// Writes a KEY under `root`, and a BIF of that name in which each of the texts says where it is from.
fn keyed(folder: &TempDir, root: &str, key: &str, texts: &[&'static str]) {
    let entries: Vec<Entry> = texts.iter().map(|name| (*name, TXT, key.into())).collect();
    let name = key.rsplit('/').next().unwrap();
    write(folder.path(), &format!("{root}{key}.key"), &aurora_key(&format!("data\\{name}.bif"), &entries));
    write(folder.path(), &format!("{root}data/{name}.bif"), &bif(&entries));
}

fn origins<const N: usize>(install: &Install, texts: [&str; N]) -> [String; N] {
    texts.map(|name| String::from_utf8(install.get(&format!("{name}.txt")).unwrap()).unwrap())
}

#[test]
fn a_classic_game_takes_its_keys_from_the_last_expansion_down() {
    let folder = TempDir::new().unwrap();
    keyed(&folder, "", "chitin", &["a_name_of_16_let", "b", "c", "d"]);
    keyed(&folder, "", "xp1", &["b", "c"]);
    keyed(&folder, "", "XP2patch", &["c"]);
    write(folder.path(), "Override/d.txt", b"override");
    write(folder.path(), "dialog.tlk", &aurora_tlk(5, &[b"\xa3\xf3d\x9f"]));
    let mut install = Install::open(&folder).unwrap();
    assert_eq!(origins(&install, ["A_NAME_OF_16_LET", "b", "c", "d"]), ["chitin", "xp1", "XP2patch", "override"]);
    assert_eq!((install.is_aurora(), install.title(), install.members().len()), (true, None, 4));
    assert_eq!(install.text(StrRef(0)).unwrap().unwrap(), "Łódź");
    assert_eq!(["Łódź", "Kraków"].map(|text| install.add_text(text).unwrap().0), [0, 1]);
    install.save_text().unwrap();
    assert_eq!(
        std::fs::read(folder.path().join("dialog.tlk")).unwrap(),
        aurora_tlk(5, &[b"\xa3\xf3d\x9f", b"Krak\xf3w"])
    );
    assert_eq!(names(&Install::open(folder.path().join("xp1.key")).unwrap()), ["b.txt", "c.txt"]);
}

#[test]
fn the_enhanced_edition_has_keys_and_text_by_language() {
    let folder = TempDir::new().unwrap();
    keyed(&folder, "", "data/nwn_base", &["a", "b", "c"]);
    keyed(&folder, "", "data/nwn_retail", &["c"]);
    keyed(&folder, "lang/de/", "data/nwn_base_loc", &["b", "c"]);
    write(folder.path(), "lang/de/data/dialog.tlk", &aurora_tlk(2, &[b"Schwert"]));
    write(folder.path(), "lang/en/data/dialog.tlk", &aurora_tlk(0, &[b"Sword"]));
    let english = Install::open(folder.path().join("data/nwn_base.key")).unwrap();
    assert_eq!(origins(&english, ["a", "b", "c"]), ["data/nwn_base", "data/nwn_base", "data/nwn_retail"]);
    assert_eq!((english.folder(), &*english.text(StrRef(0)).unwrap().unwrap()), (folder.path(), "Sword"));
    let german = Install::open_in(&folder, "de").unwrap();
    assert_eq!(origins(&german, ["b", "c"]), ["data/nwn_base_loc", "data/nwn_retail"]);
    write(folder.path(), "lang/de/data/nwn_base.bif", &bif(&[("a", TXT, b"German".into())]));
    assert_eq!(origins(&Install::open_in(&folder, "de").unwrap(), ["a"]), ["German"]);
    assert!(german.store("a_long_name.utc", &Gff::default()).unwrap().ends_with("ovr/a_long_name.utc"));
    assert!(Install::open(&folder).unwrap().contains("A_LONG_NAME.UTC"));
}

#[test]
fn a_rim_is_read() {
    let bytes = rim(&[("module", 2014, b"one".into()), ("m01aa", 3000, b"two".into())]);
    let archive = Rim::from_bytes(&bytes).unwrap();
    assert_eq!(
        (names(&archive), archive.get("M01AA.LYT").unwrap()),
        (vec!["module.ifo".into(), "m01aa.lyt".into()], b"two".into())
    );
    (1..120 + 64).for_each(|length| drop(refused(Rim::from_bytes(&bytes[..length]), ErrorKind::OutOfBounds, "")));
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn the_real_installs() {
    let folder = corpus::path("aurora-installs");
    let install = Install::open(folder.join("nwn")).unwrap();
    assert!(install.members().iter().all(|member| install.read(member).is_ok()));
    assert!(String::from_utf8_lossy(&install.get("nwscript.nss").unwrap()).contains("OBJECT_TYPE_CREATURE"));
    assert_eq!(install.text(StrRef(0)).unwrap().unwrap(), "BadStrref");
    assert!(Tables::load(&install).unwrap().table::<Skybox>().is_some());

    let parts = folder.join("kotor-parts");
    assert!(Install::open(parts.join("file1.key")).unwrap().contains("appearance.2da"));
    assert_eq!(TwoDa::open(parts.join("file1.2da")).unwrap().get(1, "label"), Some("GRENADE"));
    assert_eq!(names(&Rim::open(parts.join("file1.rim")).unwrap()), ["test.mdl", "test.mdx"]);
    for table in [parts.join("file1.tlk"), folder.join("nwn/lang/en/data/dialog.tlk")] {
        assert!(!read_exactly::<candlekeep::aurora::Tlk>(&std::fs::read(table).unwrap()).is_empty());
    }
    let module = AnyArchive::open(folder.join("kotor2-save/SAVEGAME.sav/101per.sav")).unwrap();
    assert_eq!(Gff::from_bytes(&module.get("module.ifo").unwrap()).unwrap().file_type, "IFO ");
}
