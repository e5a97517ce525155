//! `--encoding`, and names that a terminal would act on.

use candlekeep::{Format, Game};

use crate::shell::{GAME, Shell};

fn with_russian_member() -> Shell {
    let shell = Shell::new();
    shell.ok(&format!("edit {GAME} party[0].name=Имоен --encoding windows-1251 -o ru.gam"));
    shell
}

#[test]
fn an_encoding_overrides_the_guess() {
    let shell = with_russian_member();
    assert_eq!(shell.ok("show ru.gam party[0].name"), "Èìîåí");
    assert_eq!(shell.ok("show ru.gam party[0].name --encoding cp1251"), "Имоен");
    assert!(shell.ok("show ru.gam --encoding cp1251").contains("Имоен: human fighter 4"));
    assert_eq!(shell.ok("find ИМОЕН ru.gam --encoding cp1251"), "ru.gam: party[0].name: Имоен");
    let difference = shell.ends(1, &format!("diff {GAME} ru.gam --encoding cp1251"));
    assert_eq!(difference, "~ party[0].name: \"Aldric\" -> \"Имоен\"\n");
}

#[test]
fn the_bytes_survive_whatever_the_guess() {
    let shell = with_russian_member();
    shell.ok("edit ru.gam gold=1");
    shell.ok("dump ru.gam --encoding cp1251 -o ru.json");
    shell.ok("build ru.json -o ru.gam");
    assert_eq!(Game::open(shell.path("ru.gam")).unwrap().party[0].name.as_bytes(), b"\xc8\xec\xee\xe5\xed");
}

#[test]
fn utf_8_needs_no_option() {
    let shell = Shell::new();
    shell.ok(&format!("edit {GAME} party[0].name=Имоен --encoding utf-8"));
    assert_eq!(shell.ok(&format!("show {GAME} party[0].name")), "Имоен");
}

#[test]
fn an_encoding_that_does_not_fit_is_reported() {
    let shell = with_russian_member();
    shell.fails(&format!("edit {GAME} party[0].name=Имоен"), "cannot be written in windows-1252");
    shell.fails("edit ru.gam gold=1 --encoding utf-8", "text that is not valid UTF-8");
    shell.fails("show ru.gam --encoding utf-16", "no game uses that encoding");
    for line in ["dump ru.gam", "show ru.gam party[0].name", "diff ru.gam ru.gam"] {
        let ran = shell.run(&format!("{line} --encoding utf-8"));
        assert!(ran.status == 0 && ran.stderr.contains("not valid UTF-8, so it is shown as windows-1252"), "{ran:?}");
    }
}

#[test]
fn control_characters_never_come_out_raw() {
    let shell = Shell::new();
    shell.ok(r#"edit keep.are actors[0].name="red\u001b[31m\u0007\u009d" -o odd.are"#);
    for line in [
        "show odd.are",
        "show odd.are actors[0]",
        "show odd.are actors[0].name",
        "show odd.are actors[red]",
        "dump odd.are",
        "find red odd.are",
        "diff keep.are odd.are",
        "map odd.are",
    ] {
        let ran = shell.run(line);
        let output = ran.stdout + &ran.stderr;
        assert!(output.contains("[31m"), "{line}: {output}");
        assert!(!output.contains(|character: char| character.is_control() && character != '\n'), "{line}");
    }
}
