//! `check`, and its repairs

use serde_json::Value;

use crate::shell::{SAV, SAVED_AREA, Shell};

#[test]
fn only_an_error_makes_the_status_1() {
    Shell::new().snapshot(
        "check",
        &[
            "check keep.are sword.itm save aurora/keep.mod",
            "edit keep.are regions[0].bounding_box.right=750",
            "check keep.are",
            "edit sword.itm abilities[0].attack_type=0",
            "check sword.itm",
            "edit save/BALDUR.GAM --remove party[1]",
            "check save --repair",
            "check save",
        ],
    );
}

#[test]
fn json_is_one_finding_a_line() {
    let shell = Shell::new();
    shell.ok("edit sword.itm abilities[0].attack_type=0");
    shell.ok("edit keep.are regions[0].bounding_box.right=750");
    let output = shell.ends(1, "check --json sword.itm keep.are");
    let findings: Vec<Value> = output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let parts: Vec<[&Value; 3]> = findings.iter().map(|it| [&it["severity"], &it["code"], &it["field"]]).collect();
    let expected = [
        ["error", "attack-type-none", "abilities[0].attack_type"],
        ["warning", "bounding-box", "regions[0].bounding_box"],
    ];
    assert_eq!(parts, expected);
}

#[test]
fn repair_mends_loose_files_and_members() {
    for (file, holder) in [("keep.are", "keep.are"), (SAVED_AREA, SAV)] {
        let shell = Shell::new();
        shell.copy(holder, "good");
        shell.ok(&format!("edit {file} regions[0].bounding_box.right=750"));
        let broken = shell.read(holder);
        shell.ok(&format!("check {holder}"));
        assert!(shell.read(holder) == broken);

        let output = shell.ok(&format!("check {holder} --repair"));
        assert!(output.starts_with(&format!("{file}: repaired[bounding-box]: regions[0].bounding_box")), "{output}");
        assert_eq!(shell.ok(&format!("show {file} regions[0].bounding_box.right")), "860");
        assert_eq!(shell.ok(&format!("diff good {holder}")), "");
    }
}

#[test]
fn repair_leaves_a_clean_file_untouched() {
    let shell = Shell::new();
    let times = || ["keep.are", SAV].map(|name| shell.path(name).metadata().unwrap().modified().unwrap());
    let before = times();
    assert_eq!(shell.ok("check keep.are save --repair"), "");
    assert_eq!(times(), before);
}

#[test]
fn the_total_comes_after_the_findings() {
    let shell = Shell::new();
    shell.ok("edit sword.itm abilities[0].attack_type=0");
    let log = std::fs::File::create(shell.path("log")).unwrap();
    shell.command("check sword.itm").stdout(log.try_clone().unwrap()).stderr(log).status().unwrap();
    assert!(shell.read("log").ends_with(b"0 skipped: 1 error, 0 warnings\n"));
}
