//! Changing a TLK, and adding text to a game.

use std::fs;

use candlekeep::encoding_rs::WINDOWS_1251;
use candlekeep::infinity::{Install, Tlk};
use candlekeep::{ErrorKind, Item, StrRef};

use crate::game_folder::{contents, game};
use crate::support::install::{aurora_tlk, tlk, write};
use crate::support::{read_exactly, refused, reread, text};

fn texts(table: &Tlk) -> Vec<String> {
    (0..table.len() as u32).map(|number| table.get(StrRef(number)).unwrap().into_owned()).collect()
}

#[test]
fn an_irregular_table_writes_back_identical_and_takes_changes() {
    let mut shared = [tlk(&[b"One", b"Two", b""]), b"stray".to_vec()].concat();
    shared[18 + 26 + 18] = 0;
    shared[18 + 52 + 18..][..4].fill(0xff);
    let mut nowhere = tlk(&[b"", b"", b""]);
    nowhere[14..18].fill(0xff);
    for (bytes, first) in [(shared, "One"), (nowhere, ""), (aurora_tlk(0, &[b"One", b"Two", b""]), "One")] {
        let mut table: Tlk = read_exactly(&bytes);
        let sound = table.sound(StrRef(1));
        assert_eq!(table.push("Épée").unwrap(), StrRef(3));
        table.set(StrRef(1), "Second").unwrap();
        let table = reread(&table);
        assert_eq!(
            (texts(&table), table.sound(StrRef(1))),
            ([first, "Second", "", "Épée"].map(String::from).into(), sound)
        );
    }
    refused(Tlk::default().set(StrRef(0), "x"), ErrorKind::NotFound, "#0");
    refused(Tlk::default().push("a\0b"), ErrorKind::DoesNotFit, "NUL");
}

#[test]
fn a_new_string_goes_at_the_end_with_the_flags_that_show_it() {
    let folder = game();
    let path = folder.path().join("Dialog.tlk");
    let (old, mut install) = (fs::read(&path).unwrap(), Install::open(&folder).unwrap());
    assert_eq!(install.add_text("Épée de <CHARNAME>").unwrap(), StrRef(3));
    assert_eq!(install.text(StrRef(3)).unwrap().unwrap(), "Épée de <CHARNAME>");
    assert_eq!(fs::read(&path).unwrap(), old);
    install.store("MINE.ITM", &Item::default()).unwrap();

    let (end, entry) = (18 + 3 * 26, [&[7][..], &[0; 17], &[17, 0, 0, 0, 18, 0, 0, 0]].concat());
    let header = [&old[..10], &[4, 0, 0, 0, end as u8 + 26, 0, 0, 0]].concat();
    assert_eq!(
        fs::read(&path).unwrap(),
        [&header, &old[18..end], &entry, &old[end..], b"\xc9p\xe9e de <CHARNAME>"].concat()
    );
}

#[test]
fn a_mod_that_is_run_again_adds_nothing() {
    let folder = game();
    let run = || {
        let mut install = Install::open(&folder).unwrap();
        let numbers = ["Mine", "Épée +1", "Long Sword", "Mine"].map(|text| install.add_text(text).unwrap().0);
        install.save_text().unwrap();
        (numbers, contents(folder.path()))
    };
    let first = run();
    // The game's own "Long Sword" has a sound.
    assert_eq!(first.0, [3, 2, 4, 3]);
    assert!(run() == first);
    assert_eq!(Install::open(&folder).unwrap().tlk().unwrap().sound(StrRef(1)), Some(text("HELLO")));
}

#[test]
fn both_tables_get_the_string_at_one_number() {
    let folder = game();
    write(folder.path(), "lang/de_DE/dialog.tlk", &tlk(&[b"Held", b"", b"Nur hier"]));
    write(folder.path(), "lang/de_DE/dialogF.tlk", &tlk(&[b"Heldin"]));
    let mut install = Install::open(&folder).unwrap();
    assert_eq!(
        [install.add_text("Held"), install.add_text_by_gender("Held", "Heldin")].map(Result::unwrap),
        [StrRef(3), StrRef(0)]
    );
    install.save_text().unwrap();
    install.add_text_by_gender("König", "Königin").unwrap();
    install.save_text().unwrap();
    let table = |name: &str| folder.path().join("lang/de_DE").join(name);
    assert_eq!(texts(&Tlk::open(table("dialog.tlk")).unwrap()), ["Held", "", "Nur hier", "Held", "König"]);
    assert_eq!(texts(&Tlk::open(table("dialogF.tlk")).unwrap()), ["Heldin", "", "Nur hier", "Held", "Königin"]);
    assert!(fs::read(table("dialogF.tlk")).unwrap().ends_with("Königin".as_bytes()));
    assert_eq!(fs::read_dir(table("")).unwrap().count(), 2);
}

#[test]
fn if_one_table_cannot_be_written_nothing_is() {
    for spoilt in ["Dialog.tlk", "dialogf.tlk"] {
        let folder = game();
        write(folder.path(), "dialogf.tlk", &tlk(&[b"", b"", b""]));
        let mut install = Install::open(&folder).unwrap();
        install.add_text("Mine").unwrap();
        write(folder.path(), spoilt, &tlk(&[b"", b"", b"", b"Another mod's"]));
        let before = contents(folder.path());
        refused(install.store("MINE.ITM", &Item::default()), ErrorKind::DoesNotFit, spoilt);
        assert!(contents(folder.path()) == before);
    }
}

#[test]
fn a_classic_game_in_another_script_is_told_its_code_page() {
    let folder = game();
    let mut install = Install::open(&folder).unwrap();
    refused(install.add_text("Меч"), ErrorKind::DoesNotFit, "windows-1252");
    install.set_encoding(WINDOWS_1251).unwrap();
    install.add_text("Меч").unwrap();
    install.save_text().unwrap();
    assert!(fs::read(folder.path().join("Dialog.tlk")).unwrap().ends_with(b"\xcc\xe5\xf7"));
}
