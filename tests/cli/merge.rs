//! `merge`

use std::process::Command;

use crate::shell::Shell;

#[test]
fn a_conflict_shows_three_values_and_writes_nothing() {
    let shell = Shell::new();
    shell.ok("edit sword.itm price=1 weight=2 -o ours.itm");
    shell.ok("edit sword.itm price=3 lore=4 -o theirs.itm");
    let before = shell.read("ours.itm");
    shell.snapshot(
        "merge",
        &[
            "merge sword.itm ours.itm theirs.itm",
            "merge sword.itm ours.itm theirs.itm --prefer theirs -o new.itm",
            "merge sword.itm ours.itm keep.are",
        ],
    );
    assert!(shell.read("ours.itm") == before);
    shell.shows("new.itm", &[("price", "3"), ("weight", "2"), ("lore", "4")]);
}

#[test]
fn a_file_that_both_sides_added_takes_a_preference() {
    let shell = Shell::new();
    shell.write("base", "");
    shell.ok("edit sword.itm price=1 weight=2 -o ours.itm");
    shell.ok("edit sword.itm price=3 lore=4 -o theirs.itm");
    shell.fails("merge base ours.itm theirs.itm", "both sides added the file");
    for side in ["ours", "theirs"] {
        shell.ok(&format!("merge base ours.itm theirs.itm --prefer {side} -o new.itm"));
        assert!(shell.read("new.itm") == shell.read(&format!("{side}.itm")));
    }
}

#[test]
fn comments_follow_their_objects() {
    let shell = Shell::new();
    for (side, edit) in [("ours", "--remove 'Placeable List[Chest]'"), ("theirs", "--remove 'Placeable List[Well]'")] {
        ["git", "gic"].iter().for_each(|it| shell.copy(&format!("aurora/keep.{it}"), &format!("{side}/keep.{it}")));
        shell.ok(&format!("edit {side}/keep.git {edit}"));
        shell.copy(&format!("{side}/keep.git"), &format!("{side}.git"));
    }
    shell.ok("merge aurora/keep.git ours/keep.git theirs/keep.git");
    shell.shows("ours/keep.git", &[("Placeable List[0].Tag", "Anvil")]);
    shell.shows("ours/keep.gic", &[("Placeable List[0].Comment", "Hides the key.")]);
    shell.fails("show ours/keep.gic 'Placeable List[1]'", "1");
    assert!(shell.messages("merge aurora/keep.git ours.git theirs.git").contains("may not be in step"));
}

#[test]
fn git_uses_it_as_a_driver_for_json_and_binary_files() {
    let shell = Shell::new();
    let git = |line: &str| {
        let driver = format!("merge.candlekeep.driver='{}' merge %O %A %B", env!("CARGO_BIN_EXE_candlekeep"));
        let settings =
            [&*driver, "user.name=test", "user.email=test@example.org", "commit.gpgsign=false", "core.autocrlf=false"];
        let mut command = Command::new("git");
        command.args(settings.iter().flat_map(|setting| ["-c", setting])).args(line.split(' '));
        command.current_dir(shell.path("work")).output().map(|output| output.status.success())
    };
    shell.write("work/.gitattributes", "*.json merge=candlekeep\n*.itm merge=candlekeep\n");
    // Wine has no git.
    if git("init -b main").is_err() && cfg!(windows) {
        return;
    }
    let commit = |git_edit: &str, item_edit: &str| {
        shell.ok(&format!("edit aurora/keep.git {git_edit} -o scratch.git"));
        shell.ok("dump scratch.git --nasher -o work/keep.git.json");
        shell.ok(&format!("edit sword.itm {item_edit} -o work/sword.itm"));
        assert!(git("add .").unwrap() && git("commit -m edit").unwrap());
    };
    let variable = |name: &str| {
        format!(r#"'VarTable[]={{"__struct_id": 0, "Name": {{"type": "cexostring", "value": "{name}"}}}}'"#)
    };
    commit("VarTable[0].Value=3", "price=7");
    assert!(git("branch side").unwrap() && git("branch rival").unwrap());
    commit(&variable("Ours"), "price=1");
    assert!(git("checkout side").unwrap());
    commit(&variable("Theirs"), "price=7 weight=9");
    assert!(git("checkout rival").unwrap());
    commit("VarTable[0].Value=3", "price=2");

    assert!(git("checkout main").unwrap() && git("merge side -m both").unwrap());
    shell.ok(&format!("edit aurora/keep.git {} {} -o both.git", variable("Ours"), variable("Theirs")));
    assert!(shell.ends(0, "dump both.git --nasher").as_bytes() == shell.read("work/keep.git.json"));
    assert!(!git("merge rival -m clash").unwrap());
    shell.shows("work/sword.itm", &[("price", "1"), ("weight", "9")]);
}
