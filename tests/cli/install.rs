//! The commands on a game's folder, one of whose BIF files is missing.

use crate::shell::Shell;
use crate::support::install::{ARE, ITM, bif, key, tlk};

pub fn with_game() -> Shell {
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
    assert_eq!(shell.ok("show game"), shell.ok("show game/chitin.key"));
    shell.fails("dump game", "as in game/chitin.key/NAME");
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

#[test]
fn every_command_takes_the_language() {
    let shell = with_game();
    shell.write("game/lang/en_US/dialog.tlk", tlk(&[b"", b"One", b"Two", b"Three"]));
    shell.write("game/lang/de_DE/dialog.tlk", tlk(&[b"", b"Eins"]));
    shell.ok("edit sword.itm price=9 -o german.itm");
    shell.copy("german.itm", "game/lang/de_DE/override/SW1H01.ITM");
    let is_past_end =
        |options: &str| shell.run(&format!("check sword.itm --game game {options}")).stdout.contains("#2 is past");
    assert_eq!([is_past_end(""), is_past_end("--language de_DE")], [false, true]);
    shell.ok("edit game/chitin.key/SW1H01.ITM weight=2 --language de_DE");
    shell.shows("game/lang/de_DE/override/SW1H01.ITM", &[("price", "9"), ("weight", "2")]);
    shell.write("game/weidu.conf", "lang_dir = de_de\n");
    assert_eq!([is_past_end(""), is_past_end("--language en_US")], [true, false]);
}

#[test]
fn a_file_that_the_game_will_not_see_is_reported() {
    let shell = with_game();
    shell.write("game/lang/en_US/dialog.tlk", shell.read("game/dialog.tlk"));
    shell.copy("sword.itm", "game/lang/en_US/override/SW1H01.ITM");
    shell.copy("sword.itm", "game/override/SW1H01.ITM");
    assert!(shell.messages("edit game/override/SW1H01.ITM price=1").contains("lang/en_US/override/SW1H01.ITM wins"));
    assert!(!shell.messages("edit game/lang/en_US/override/SW1H01.ITM price=1").contains("shadowed"));
    for line in ["check game/override game/lang --game game", "check game"] {
        assert_eq!(shell.run(line).stdout.matches("[shadowed]").count(), 1, "{line}");
    }
}

#[cfg(unix)]
#[test]
fn an_enhanced_edition_looks_in_the_players_folder_first() {
    let shell = with_game();
    shell.write("game/engine.lua", "engine_name = \"Baldur's Gate - Enhanced Edition\" -- (mine)\nengine_mode = 0");
    shell.write("game/lang/en_US/dialog.tlk", tlk(&[b"", b"", b"Two"]));
    shell.write("game/lang/de_DE/dialog.tlk", tlk(&[b"", b"", b"Zwei"]));
    let home = "me/Documents/Baldur's Gate - Enhanced Edition";
    shell.write(format!("{home}/Baldur.lua"), "SetPrivateProfileString('Language','Text','de_DE')");
    shell.copy("sword.itm", &format!("{home}/override/MINE.ITM"));
    let shown = shell.command("show game/chitin.key/MINE.ITM identified_name").env("HOME", shell.path("me")).output();
    assert_eq!(shown.unwrap().stdout, b"2 Zwei\n");
}

#[test]
fn find_matches_the_text_of_string_references() {
    let shell = with_game();
    assert_eq!(shell.ok("find 'sword +1' sword.itm --game game"), "sword.itm: identified_name: Long Sword +1");
    shell.ends(1, "find 'sword +1' sword.itm");
}

#[test]
fn kits_and_races_go_by_the_games_own_tables() {
    let shell = with_game();
    shell.ok("edit creature-v1.0.cre class=FIGHTER kit=0x40640000 race=201 -o hero.cre");
    let sheet = || shell.ok("show hero.cre --game game");
    shell.write("game/override/race.ids", "IDS V1.0\n201 HALF_GIANT");
    shell.write("game/override/kit.ids", "0x4064 MY_KIT");
    assert!(sheet().contains("half giant") && sheet().contains("(my kit"), "{}", sheet());
    shell.write("game/override/kitlist.2da", "2DA V1.0\n*\n  ROWNAME MIXED KITIDS\n0 RESERVE\n1 MY_KIT 5 0x00004064");
    assert!(sheet().contains("(Forge"), "{}", sheet());
    shell.snapshot(
        "tables",
        &["show game/chitin.key/KITLIST.2DA", "show game/override/race.ids", "show game/dialog.tlk"],
    );
}
