//! `dump` and `build`

use crate::shell::{GAME, SAV, SAVED_AREA, Shell};

#[test]
fn both_shapes() {
    Shell::new().snapshot("dump", &["dump sword.itm", "dump aurora/all-types.gff --no-layout"]);
}

#[test]
fn through_files_and_pipes() {
    let shell = Shell::new();
    for file in ["keep.are", "sword.itm", GAME, "creature-v2.2.cre", "aurora/keep.git"] {
        assert_eq!(shell.ok(&format!("dump {file} -o dump.json")), "");
        shell.ok("build dump.json -o from-file");
        assert_eq!(shell.feed("build - -o from-pipe", &shell.ok(&format!("dump {file}"))).status, 0);
        let to_pipe = shell.command("build dump.json -o -").output().unwrap().stdout;
        for bytes in [shell.read("from-file"), shell.read("from-pipe"), to_pipe] {
            assert!(bytes == shell.read(file), "{file}");
        }
    }
    assert!(!shell.path("-").exists());
}

#[test]
fn build_replaces_a_member() {
    let shell = Shell::new();
    shell.copy(SAV, "old.sav");
    shell.write("area.json", shell.ok(&format!("dump {SAVED_AREA}")).replace("\"Captain\"", "\"Major\""));
    shell.ok(&format!("build area.json -o {SAVED_AREA}"));
    assert_eq!(
        shell.ends(1, &format!("diff old.sav {SAV}")),
        "AR0602.ARE: ~ actors[2].name: \"Captain\" -> \"Major\"\n"
    );
}

#[test]
fn one_changed_field_is_one_changed_line() {
    let shell = Shell::new();
    for (file, change) in [
        ("keep.are", "actors[3].position.x=12345"),
        ("sword.itm", "flags=[]"),
        (GAME, "party[1].creature.hit_points=2"),
        ("aurora/keep.git", "Creature List[0].Tag=A much longer tag than it had"),
        ("aurora/keep.are", "Name.0=Elsewhere"),
    ] {
        shell.ok(&format!("edit {file} '{change}' -o new"));
        let [old, new] = [file, "new"].map(|file| shell.ok(&format!("dump --no-layout {file}")));
        assert_eq!(old.lines().count(), new.lines().count(), "{change}");
        assert_eq!(old.lines().zip(new.lines()).filter(|(old, new)| old != new).count(), 1, "{change}");
    }
}

#[test]
fn broken_json_writes_nothing() {
    let shell = Shell::new();
    let before = shell.read("sword.itm");
    shell.write("bad.json", "{\n\"format\": \"ITM\",\n\"abilities\": [{\"rang\": 1}]}");
    shell.fails("build bad.json -o sword.itm", "bad.json: line 3: abilities[0].rang: there is no field `rang`");
    shell.fails("build bad.json -o new.itm", "did you mean `range`?");
    assert_eq!(shell.read("sword.itm"), before);
    assert!(!shell.path("new.itm").exists());
}

#[test]
fn a_closed_pipe_is_quiet() {
    let shell = Shell::new();
    for (line, status) in [("dump game-v2.2.gam", 0), ("find a .", 0), ("diff keep.are area-v1.0.are", 1)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = shell.command(line).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(status), Vec::new()), "{line}");
    }
}
