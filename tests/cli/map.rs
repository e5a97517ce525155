//! `map`

use crate::shell::Shell;

#[test]
fn draws_an_infinity_area() {
    let shell = Shell::new();
    assert_eq!(shell.ok("map keep.are -o keep.svg"), "");
    let svg = String::from_utf8(shell.read("keep.svg")).unwrap();
    assert!(svg.contains("<svg ") && svg.trim_end().ends_with("</svg>"));
    for name in ["Gate guard", "Pit trap", "Armory chest", "Main gate", "Woods", "Fountain"] {
        assert!(svg.contains(name), "{name}");
    }
}

#[test]
fn takes_the_other_aurora_file_from_beside_it() {
    let shell = Shell::new();
    for file in ["aurora/keep.are", "aurora/keep.git", "aurora/keep.mod/keep.are"] {
        let svg = shell.ok(&format!("map {file}"));
        assert!(svg.contains("The Keep") && svg.contains("Anvil"), "{file}");
    }
}

#[test]
fn a_name_stays_text() {
    let shell = Shell::new();
    shell.ok("edit keep.are actors[0].name=<b>&\"");
    let svg = shell.ok("map keep.are");
    assert!(svg.contains("&lt;b&gt;&amp;&quot;") && !svg.contains("<b>"));
}

#[test]
fn needs_an_area() {
    let shell = Shell::new();
    shell.fails("map sword.itm -o sword.svg", "expected an area, but this is an Infinity Engine item");
    assert!(!shell.path("sword.svg").exists());
}
