//! The order in which an Infinity game looks for a file, and for its text.

use candlekeep::infinity::Install;
use candlekeep::{Archive, ErrorKind, Item, StrRef};
use tempfile::TempDir;

use crate::game_folder::{contents, game};
use crate::support::install::{ITM, bif, key, tlk, write, zip};
use crate::support::{fixture, refused};

fn enhanced() -> TempDir {
    let folder = game();
    write(folder.path(), "lang/en_US/dialog.tlk", &tlk(&[b"Sword"]));
    write(folder.path(), "lang/de_DE/dialog.tlk", &tlk(&[b"Schwert"]));
    folder
}

fn dragonspear(method: usize) -> Vec<u8> {
    let entries = [("SW1H01", ITM, b"the DLC's".to_vec()), ("BDBOW", ITM, b"new".to_vec())];
    zip(
        method,
        &[
            ("data/", Vec::new()),
            ("data/SODItem.bif", bif(&entries)),
            ("lang/en_US/dialog.tlk", tlk(&[b"Sword", b"Dragonspear"])),
            ("lang/en_US/sounds/caelar.wav", b"voice".to_vec()),
            ("mod.key", key(&[("data/soditem.bif", &entries)])),
        ],
    )
}

#[test]
fn a_dlc_is_read_in_place_over_the_base_game() {
    for place in ["dlc/sod-dlc.zip", "sod-dlc.zip", "DLC/SOD.ZIP", "workshop/sod.mod"] {
        let folder = enhanced();
        write(folder.path(), place, &dragonspear(0));
        write(folder.path(), "download.zip", b"PK\x03\x04 cut short");
        write(folder.path(), "backup.zip", &dragonspear(8));
        let before = contents(folder.path());
        let install = Install::open(&folder).unwrap();
        let read = ["SW1H01.ITM", "BDBOW.ITM", "CAELAR.WAV"]
            .map(|name| String::from_utf8(install.get(name).unwrap()).unwrap());
        assert_eq!(read, ["the DLC's", "new", "voice"], "{place}");
        assert_eq!(install.get("RING01.ITM").unwrap(), fixture("item-v1.itm"));
        assert_eq!(install.text(StrRef(1)).unwrap().unwrap(), "Dragonspear");
        assert!(install.missing_bifs().is_empty() && contents(folder.path()) == before);

        install.store("BDBOW.ITM", &Item::default()).unwrap();
        assert_eq!(Install::open(&folder).unwrap().load::<Item>("BDBOW.ITM").unwrap(), Item::default());
    }
}

#[test]
fn what_a_dlc_would_hide_is_not_written() {
    let folder = enhanced();
    write(folder.path(), "dlc/sod-dlc.zip", &dragonspear(0));
    let mut install = Install::open(&folder).unwrap();
    refused(install.add_text("Mine"), ErrorKind::DoesNotFit, "DlcMerger");
    refused(install.store("CAELAR.WAV", &Item::default()), ErrorKind::DoesNotFit, "sod-dlc.zip");
}

#[test]
fn a_dlc_that_cannot_be_read_is_an_error() {
    let folder = enhanced();
    write(folder.path(), "dlc/sod-dlc.zip", &dragonspear(8));
    refused(Install::open(&folder), ErrorKind::UnsupportedVersion, "compressed");
    write(folder.path(), "dlc/sod-dlc.zip", &dragonspear(0)[..200]);
    refused(Install::open(&folder), ErrorKind::Malformed, "sod-dlc.zip");
}

#[test]
fn the_override_of_the_language_wins_and_takes_the_edit() {
    let folder = enhanced();
    write(folder.path(), "override/SW1H01.ITM", b"plain");
    write(folder.path(), "lang/en_US/override/sw1h01.itm", b"English");
    assert_eq!(Install::open_in(&folder, "de_DE").unwrap().get("SW1H01.ITM").unwrap(), b"plain");
    let install = Install::open(&folder).unwrap();
    assert_eq!(install.get("SW1H01.ITM").unwrap(), b"English");
    assert!(install.store("SW1H01.ITM", &Item::default()).unwrap().ends_with("lang/en_US/override/sw1h01.itm"));
    assert_eq!(Install::open(&folder).unwrap().load::<Item>("SW1H01.ITM").unwrap(), Item::default());
}

#[test]
fn portraits_scripts_voices_and_movies_are_found_in_their_folders() {
    let folder = enhanced();
    let files = [
        "Portraits/MINEL.bmp",
        "scripts/mage.bs",
        "sounds/malea.wav",
        "lang/de_DE/sounds/de.wav",
        "lang/en_US/sounds/en.wav",
        "movies/intro.wbm",
        "characters/abdel.chr",
    ];
    files.iter().for_each(|file| write(folder.path(), file, file.as_bytes()));
    let install = Install::open_in(&folder, "de_DE").unwrap();
    for file in files {
        assert_eq!(install.get(&file.rsplit('/').next().unwrap().to_uppercase()).unwrap(), file.as_bytes());
    }
}

#[test]
fn the_language_that_the_game_is_modded_in_is_the_default() {
    let folder = enhanced();
    for (conf, text) in
        [("lang_dir = de_de\r\n", "Schwert"), ("\u{feff}lang_dir=DE_DE", "Schwert"), ("lang_dir = xx_xx", "Sword")]
    {
        write(folder.path(), "WeiDU.conf", conf.as_bytes());
        assert_eq!(Install::open(&folder).unwrap().text(StrRef(0)).unwrap().unwrap(), text);
        assert_eq!(Install::open_in(&folder, "en_us").unwrap().language(), Some("en_US"));
    }
}

#[test]
fn a_classic_game_finds_its_discs_where_its_ini_says() {
    let (folder, elsewhere) = (game(), TempDir::new().unwrap());
    std::fs::rename(folder.path().join("CD2/Data"), elsewhere.path().join("data")).unwrap();
    assert_eq!(Install::open(&folder).unwrap().missing_bifs().len(), 1);
    write(folder.path(), "Baldur.ini", format!("[Alias]\r\nCD2:=Q:\\;{}\r\n", elsewhere.path().display()).as_bytes());
    assert_eq!(Install::open(&folder).unwrap().get("AR0602.ARE").unwrap(), fixture("keep.are"));
}
