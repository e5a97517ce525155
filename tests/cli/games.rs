//! Each game has its own names and its own encoding.

use crate::shell::{GAME, SAV, Shell};
use crate::support::bytes::{u16_at, u32_at};
use crate::support::corpus;
use crate::support::install::{ARE, bif, key, sav, tlk};

fn holds(bytes: &[u8], text: &[u8]) -> bool {
    bytes.windows(text.len()).any(|window| window == text)
}

#[test]
fn the_archive_of_a_save_tells_its_edition() {
    for (variant, progress, toh, written) in [("V2.0", 0, 2, "Zoë".as_bytes()), ("V2.1", 2, 1, b"Zo\xeb")] {
        let shell = Shell::new();
        shell.write(SAV, sav(&[("DEFAULT.TOH", &[b"TLK ".as_slice(), &[toh], &[0; 15]].concat())]));
        shell.ok(&format!("edit {GAME} variant={variant} progress={progress}"));
        shell.ok(&format!("edit {GAME} party[0].name=Zoë"));
        assert!(holds(&shell.read(GAME), written), "{variant}");
    }
}

#[test]
fn an_install_tells_its_game() {
    let shell = Shell::new();
    let areas = [("OH6000", ARE, shell.read("keep.are"))];
    shell.write("game/chitin.key", key(&[("all.bif", &areas)]));
    shell.write("game/all.bif", bif(&areas));
    shell.write("game/lang/en_US/dialog.tlk", tlk(&[b""]));
    shell.ok("edit game/chitin.key/OH6000.ARE actors[0].name=Zoë");
    assert!(holds(&shell.read("game/override/OH6000.ARE"), "Zoë".as_bytes()));
    shell.shows("game/override/OH6000.ARE", &[("game", "bg2ee")]);
}

#[test]
fn an_assumed_encoding_is_told_and_a_named_game_settles_it() {
    let shell = Shell::new();
    assert!(shell.messages("edit keep.are actors[0].name=Zoë -o a").contains("assumed windows-1252"));
    assert_eq!(shell.messages("edit keep.are actors[0].name=Иван --game bgee -o a"), "");
    assert!(holds(&shell.read("a"), "Иван".as_bytes()));
    ["--encoding", "--game"].into_iter().for_each(|option| shell.fails("edit keep.are actors[0].name=Иван", option));
    shell.fails("show keep.are --game bg3", "there are bg1, bg2, bg2ee");
}

#[test]
fn decomposed_accents_are_composed_for_a_code_page() {
    let shell = Shell::new();
    shell.ok("edit keep.are actors[0].name=Zoe\u{308} --game bg1");
    assert!(holds(&shell.read("keep.are"), b"Zo\xeb\0"));
}

#[test]
fn a_name_writes_the_games_own_number() {
    for (file, field, name, at, number) in [
        ("creature-v1.0.cre", "state", r#"["INVISIBLE"]"#, 0x20, 1 << 4),
        ("creature-v1.2.cre", "state", r#"["INVISIBLE"]"#, 0x20, 1 << 25),
        ("creature-v1.2.cre", "state", r#"["CURSED"]"#, 0x20, 1 << 4),
        ("area-v9.1.are", "flags", r#"["LOCK_BATTLE_MUSIC"]"#, 0x14, 1 << 2),
        ("keep.are --game pstee", "area_type", r#"["HIVE", "OUTDOOR"]"#, 0x48, 0x401),
        ("item-v1.1.itm", "item_type", "EARRING", 0x1c, 0x26),
    ] {
        let shell = Shell::new();
        shell.ok(&format!("edit {file} '{field}={name}' -o out"));
        let read = if ["area_type", "item_type"].contains(&field) { u16_at } else { u32_at };
        assert_eq!(read(&shell.read("out"), at), number, "{file} {name}");
        shell.ok(&format!("edit {file} {field}={number}"));
        shell.shows(file, &[(field, name)]);
    }
    Shell::new().fails("edit sword.itm item_type=EARRING --game bg2", "another game's name");
}

#[test]
fn schedules_have_names() {
    let shell = Shell::new();
    shell.ok("edit keep.are actors[0].schedule=0xffffffff actors[1].schedule=0xffff0");
    shell.shows("keep.are", &[("actors[0].schedule", "ALL_HOURS"), ("actors[1].schedule", "DAY")]);
}

#[test]
fn a_dump_without_a_game_keeps_the_first_names() {
    let shell = Shell::new();
    for (json, at, former, own) in [
        (r#""format": "ARE", "variant": "V9.1", "flags": ["LOCK_BATTLE_MUSIC"]"#, 0x14, 1 << 3, ("iwd2", 1 << 2)),
        (r#""format": "CRE", "variant": "V1.2", "state": ["INVISIBLE"]"#, 0x20, 1 << 4, ("pst", 1 << 25)),
    ] {
        for (game, number) in [(String::new(), former), (format!(r#", "game": "{}""#, own.0), own.1)] {
            assert_eq!(shell.feed("build - -o out", &format!("{{{json}{game}}}")).status, 0);
            assert_eq!(u32_at(&shell.read("out"), at), number, "{json}{game}");
        }
    }
}

#[test]
fn a_save_shows_where_the_party_is() {
    let shell = Shell::new();
    shell.ok(&format!("edit {GAME} current_area=MASTER viewed_member=1 party[1].area=CELLAR"));
    let summary = shell.ok(&format!("show {GAME}"));
    assert!(summary.lines().any(|line| line.trim_start().starts_with("Area") && line.contains("CELLAR")), "{summary}");
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn real_saves_tell_their_games() {
    let shell = Shell::new();
    for name in
        ["bgsaves/save4", "plnscptmt/save1"].map(|save| ["gam", "SAV"].map(|it| format!("{save}/BALDUR.{it}"))).concat()
    {
        shell.write(&name, std::fs::read(corpus::path("infinity").join(&name)).unwrap());
    }
    shell.ok("edit bgsaves/save4/BALDUR.gam party[0].name=Иван");
    assert!(holds(&shell.read("bgsaves/save4/BALDUR.gam"), "Иван".as_bytes()));
    shell.shows("plnscptmt/save1/BALDUR.SAV/AR0200.are", &[("area_type", r#"["HIVE", "OUTDOOR"]"#)]);
}

#[test]
fn classic_torment_marks_the_doors_that_are_closed() {
    let shell = Shell::new();
    shell.ok("edit keep.are doors[0].flags=1");
    assert!(shell.ok("show keep.are doors[0].flags --game pst").contains("CLOSED"));
    assert!(shell.ok("show keep.are doors[0].flags --game pstee").contains("OPEN"));
    shell.fails("edit keep.are doors[1].flags[]=OPEN --game pst", "OPEN");
}
