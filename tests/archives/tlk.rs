//! A game's text.

use candlekeep::encoding_rs::WINDOWS_1251;
use candlekeep::infinity::{Install, Tlk};
use candlekeep::{Archive, ErrorKind, Item, StrRef};

use crate::game_folder::game;
use crate::support::install::{tlk, write};
use crate::support::{refused, text};

#[test]
fn a_classic_game_has_its_text_in_a_code_page() {
    let folder = game();
    let install = Install::open(&folder).unwrap();
    let sword: Item = install.load("SW1H01.ITM").unwrap();
    assert_eq!(install.text(sword.unidentified_name).unwrap().unwrap(), "Long Sword");
    assert_eq!(install.text(sword.identified_name).unwrap().unwrap(), "Épée +1");
    assert_eq!([StrRef(3), StrRef::NONE].map(|strref| install.text(strref).unwrap()), [None, None]);
    let table = install.tlk().unwrap();
    assert_eq!(table.get_in(StrRef(2), WINDOWS_1251).unwrap(), "Йpйe +1");
    assert_eq!([1, 2].map(|number| table.sound(StrRef(number))), [Some(text("HELLO")), None]);
}

#[test]
fn an_enhanced_edition_has_a_table_for_each_language() {
    let folder = game();
    let first = |install: candlekeep::Result<Install>| install.unwrap().text(StrRef(0)).unwrap().unwrap().into_owned();
    write(folder.path(), "lang/ru_RU/dialog.tlk", &tlk(&["Меч".as_bytes()]));
    assert_eq!(first(Install::open(&folder)), "Меч");
    write(folder.path(), "lang/de_DE/dialog.tlk", &tlk(&[b"Schwert"]));
    write(folder.path(), "lang/en_us/DIALOG.TLK", &tlk(&[b"Sword"]));
    assert_eq!(first(Install::open(&folder)), "Sword");
    assert_eq!(first(Install::open_in(&folder, "de_de")), "Schwert");
    refused(Install::open_in(&folder, "pl_PL"), ErrorKind::NotFound, "ru_RU");
}

#[test]
fn a_language_folder_without_a_table_is_no_language() {
    let folder = game();
    write(folder.path(), "lang/de_DE/sounds/hello.wav", b"RIFF");
    assert_eq!(Install::open(&folder).unwrap().text(StrRef(2)).unwrap().unwrap(), "Épée +1");
    write(folder.path(), "lang/fr_FR/dialog.tlk", &tlk(&["Épée".as_bytes()]));
    assert_eq!(Install::open(&folder).unwrap().text(StrRef(0)).unwrap().unwrap(), "Épée");
}

#[test]
fn a_missing_table_matters_only_for_text() {
    let folder = game();
    std::fs::remove_file(folder.path().join("Dialog.tlk")).unwrap();
    let install = Install::open(&folder).unwrap();
    assert_eq!(install.load::<Item>("SW1H01.ITM").unwrap().price, 1500);
    refused(install.text(StrRef(1)), ErrorKind::NotFound, "dialog.tlk");
}

#[test]
fn a_table_that_is_cut_short() {
    let bytes = tlk(&[b"One", b"Two"]);
    (1..bytes.len()).for_each(|length| drop(refused(Tlk::from_bytes(&bytes[..length]), ErrorKind::OutOfBounds, "")));
}
