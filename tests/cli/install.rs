//! The commands on a game's folder, one of whose BIF files is missing.

use crate::shell::Shell;
use crate::support::install::{ARE, ITM, bif, key, tlk};

fn with_game() -> Shell {
    let shell = Shell::new();
    let present = [("SW1H01", ITM, shell.read("sword.itm")), ("AR0602", ARE, shell.read("keep.are"))];
    let lost = [("RING01", ITM, Vec::new()), ("DAGG01", ITM, Vec::new())];
    shell.write("game/chitin.key", key(&[("data\\Default.bif", &present), ("data\\Lost.bif", &lost)]));
    shell.write("game/data/DEFAULT.BIF", bif(&present));
    shell.write("game/dialog.tlk", tlk(&[b"", b"Long Sword", b"Long Sword +1", b"A statue", b"Hall", b"Forge"]));
    shell
}

#[test]
fn the_missing_bif_is_reported_once_and_the_rest_is_done() {
    let shell = with_game();
    let lines = ["verify game", "list game/chitin.key", "find sw1h01 game", "extract game -o out"];
    for line in lines {
        let ran = shell.run(line);
        assert_eq!((ran.status, ran.stderr.matches("Lost.bif").count()), (1, 1), "{line}: {ran:?}");
    }
    assert_eq!(shell.read("out/SW1H01.ITM"), shell.read("sword.itm"));
    shell.fails("show game/chitin.key/RING01.ITM", "this BIF is missing; looked for it");
    if cfg!(unix) {
        shell.snapshot("install", &lines);
    }
}

#[test]
fn show_prints_the_text_of_string_references() {
    let shell = with_game();
    assert!(shell.ok("show game/chitin.key/sw1h01.itm").contains("Long Sword +1 (#2)"));
    assert_eq!(shell.ok("show sword.itm identified_name --game game"), "2 Long Sword +1");
    assert_eq!(shell.ok("show sword.itm identified_name"), "2");
    shell.fails("show sword.itm --game save", "it has no chitin.key");
    shell.fails("show game", "as in game/chitin.key/NAME");
}

#[test]
fn an_edit_goes_to_override_which_then_wins() {
    let shell = with_game();
    let shipped = || ["game/chitin.key", "game/data/DEFAULT.BIF", "game/dialog.tlk"].map(|name| shell.read(name));
    let before = shipped();
    shell.ok("edit game/chitin.key/SW1H01.ITM price=7");
    assert_eq!(shell.ok("show game/chitin.key/SW1H01.ITM price"), "7");
    let written: Vec<_> = shell.path("game/override").read_dir().unwrap().map(|it| it.unwrap().file_name()).collect();
    assert!(matches!(&written[..], [name] if name.eq_ignore_ascii_case("SW1H01.ITM")), "{written:?}");
    shell.fails("edit game/data/DEFAULT.BIF/0.ITM price=8", "a BIF is never changed");
    assert!(shipped() == before);
}

#[test]
fn check_counts_a_mods_own_files_as_present() {
    let shell = with_game();
    shell.copy("keep.are", "mod/AR0602.ARE");
    let is_missing = |resref: &str| {
        let findings = shell.ends(1, "check mod --game game");
        findings.lines().any(|line| line.contains("[missing-resource]") && line.contains(resref))
    };
    assert!(is_missing("AROW01") && !is_missing("SW1H01"));
    shell.copy("sword.itm", "mod/arow01.itm");
    assert!(!is_missing("AROW01"));
}
