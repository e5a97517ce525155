//! The commands on a game's folder, one of whose BIF files is missing.

use crate::shell::Shell;

const ITM: u16 = 0x3ed;
const ARE: u16 = 0x3f2;

fn dwords(numbers: &[usize]) -> Vec<u8> {
    numbers.iter().flat_map(|&number| u32::try_from(number).unwrap().to_le_bytes()).collect()
}

/// Each resource is its resref, its type, its BIF, and its position in that BIF.
fn key(bifs: &[&str], resources: &[(&str, u16, usize, usize)]) -> Vec<u8> {
    let (mut table, mut names) = (Vec::new(), Vec::new());
    let names_at = 24 + 12 * bifs.len();
    for bif in bifs {
        table.extend(dwords(&[0, names_at + names.len(), bif.len() + 1]));
        names.extend(bif.bytes().chain([0]));
    }
    let header = dwords(&[bifs.len(), resources.len(), 24, names_at + names.len()]);
    let mut bytes = [b"KEY V1  ".to_vec(), header, table, names].concat();
    for (resref, kind, bif, position) in resources {
        bytes.extend(format!("{resref:\0<8}").bytes().chain(kind.to_le_bytes()).chain(dwords(&[bif << 20 | position])));
    }
    bytes
}

fn bif(files: &[(u16, Vec<u8>)]) -> Vec<u8> {
    let (mut table, mut data) = (Vec::new(), Vec::new());
    for (position, (kind, bytes)) in files.iter().enumerate() {
        table.extend(dwords(&[position, 20 + 16 * files.len() + data.len(), bytes.len(), usize::from(*kind)]));
        data.extend(bytes);
    }
    [b"BIFFV1  ".to_vec(), dwords(&[files.len(), 0, 20]), table, data].concat()
}

fn tlk(strings: &[&str]) -> Vec<u8> {
    let (mut table, mut text) = (Vec::new(), Vec::new());
    for string in strings {
        table.extend([1, 0].into_iter().chain(dwords(&[0, 0, 0, 0, text.len(), string.len()])));
        text.extend(string.bytes());
    }
    [b"TLK V1  \0\0".to_vec(), dwords(&[strings.len(), 18 + table.len()]), table, text].concat()
}

fn with_game() -> Shell {
    let shell = Shell::new();
    let resources = [("SW1H01", ITM, 0, 0), ("AR0602", ARE, 0, 1), ("RING01", ITM, 1, 0), ("DAGG01", ITM, 1, 1)];
    shell.write("game/chitin.key", key(&["data\\Default.bif", "data\\Lost.bif"], &resources));
    shell.write("game/data/DEFAULT.BIF", bif(&[(ITM, shell.read("sword.itm")), (ARE, shell.read("keep.are"))]));
    shell.write("game/dialog.tlk", tlk(&["", "Long Sword", "Long Sword +1", "A statue", "Hall", "Forge"]));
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
