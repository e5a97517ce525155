//! `unpack`, `pack` and `remove`, and `find` in scripts

use crate::shell::Shell;

#[test]
fn a_days_round() {
    let shell = Shell::new();
    shell.write("src/scripts/gate.nss", "void main()\n{\n    SpeakString(\"Mind the anvil\");\n}\n");
    shell.write("src/prices.2da", "2DA V2.0\n\n  Label Price\n0 Anvil 90\n");
    shell.write("src/README.md", "Our module.");
    shell.write("src/.git/config", "");
    shell.snapshot(
        "teams",
        &[
            "unpack aurora/keep.mod -o src --nasher",
            "unpack aurora/keep.mod -o src --nasher",
            "pack src -o new.mod",
            "find anvil new.mod",
            "remove new.mod GATE.NSS absent.nss",
            "remove new.mod GATE.NSS notes.txt",
            "find mind new.mod",
            "pack src -o new.zip",
            "pack src -o keep.are",
            "unpack save/BALDUR.SAV -o save/src --nasher",
        ],
    );
    assert_eq!(
        shell.ok("list new.mod").lines().filter(|line| line.contains("keep.") || line.contains(".2da")).count(),
        4
    );
    assert!(shell.ends(0, "dump aurora/keep.git --nasher").as_bytes() == shell.read("src/keep.git.json"));
}

#[test]
fn nashers_text_in_another_encoding_packs_to_the_same_bytes() {
    let shell = Shell::new();
    shell.ok("edit aurora/keep.mod/keep.are Comments=Крепость --encoding windows-1251");
    shell.ok("unpack aurora/keep.mod -o src --nasher --encoding windows-1251");
    assert!(String::from_utf8(shell.read("src/keep.are.json")).unwrap().contains("Крепость"));
    shell.fails("pack src -o new.mod", "Comments");
    shell.ok("pack src -o new.mod --encoding windows-1251");
    let differences = shell.ends(1, "diff aurora/keep.mod/keep.are new.mod/keep.are");
    assert!(differences.starts_with("- Version") && differences.lines().count() == 1, "{differences}");
}

#[test]
fn an_area_of_the_other_engine_is_not_packed_into_a_module() {
    let shell = Shell::new();
    let before = shell.read("aurora/keep.mod");
    shell.ok("unpack save/BALDUR.SAV -o dumped");
    shell.ok("extract save/BALDUR.SAV -o binary");
    for folder in ["dumped", "binary"] {
        shell.fails(&format!("pack {folder} -o aurora/keep.mod"), "the archive's game cannot load");
    }
    assert!(shell.read("aurora/keep.mod") == before);
    shell.ok("pack dumped -o aurora/keep.mod --force");
}
