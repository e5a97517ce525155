//! Effects in `show`, `edit`, `build`, `diff` and `check`.

use crate::shell::Shell;
use crate::support::install::{key, tlk};

#[test]
fn a_name_is_taken_for_an_opcode_and_its_number_is_dumped() {
    let shell = Shell::new();
    shell.ok("edit sword.itm equipped_effects[0].opcode=fire_resistance");
    shell.shows("sword.itm", &[("equipped_effects[0].opcode", "30")]);
    shell.write("a.json", r#"{"format": "EFF", "game": "iwd", "effect": {"opcode": "cure confusion"}}"#);
    shell.ok("build a.json -o a.eff");
    shell.shows("a.eff", &[("effect.opcode", "267")]);

    shell.fails("edit sword.itm equipped_effects[0].opcode=strenght", "did you mean `STRENGTH`");
    shell.fails("edit sword.itm equipped_effects[0].opcode=CURE_CONFUSION", "--game");
    shell.ok("edit sword.itm equipped_effects[0].opcode=CURE_CONFUSION --game bg2");
    shell.shows("sword.itm", &[("equipped_effects[0].opcode", "242")]);
}

#[test]
fn show_says_which_game_it_took() {
    let shell = Shell::new();
    assert!(!shell.ok("show sword.itm").contains("Assumed"));
    shell.ok("edit sword.itm equipped_effects[0].opcode=233 equipped_effects[0].parameter_2=90");
    let unknown = shell.ok("show sword.itm");
    assert!(unknown.contains("Proficiency in long sword") && unknown.contains("the opcodes of bg2ee"), "{unknown}");
    let known = shell.ok("show sword.itm --game iwd");
    assert!(known.contains("Shows spell hit 90") && !known.contains("Assumed"), "{known}");
}

#[test]
fn a_game_gives_the_names_of_what_is_referred_to() {
    let shell = Shell::new();
    shell.write("game/chitin.key", key(&[]));
    shell.write("game/dialog.tlk", tlk(&[b"", b"Sword", b"Flame", b"Frost Ray"]));
    shell.write("game/override/frost.spl", shell.read("frost.spl"));
    shell.ok("edit sword.itm abilities[0].effects[0].opcode=cast_spell abilities[0].effects[0].resource=FROST");
    assert!(shell.ok("show sword.itm --game game").contains("Casts Frost Ray (FROST)"));
    shell.ok("edit sword.itm abilities[0].effects[0].resource=FLAME");
    assert!(shell.ok("check sword.itm --game game").contains("effects[0].resource: there is no FLAME.SPL"));
    shell.ok("edit sword.itm abilities[0].effects[0].opcode=remove_item");
    assert!(!shell.ok("check sword.itm --game game").contains("FLAME"));
}

#[test]
fn diff_says_which_effect_changed() {
    let shell = Shell::new();
    shell.ok("edit sword.itm abilities[0].effects[0].dice_sides=6 -o new.itm");
    let changed = shell.ends(1, "diff sword.itm new.itm");
    assert_eq!(changed.trim(), "~ abilities[0].effects[0].dice_sides: 4 -> 6 (1d6 fire damage)");
    shell.ok("edit sword.itm equipped_effects=[] -o new.itm");
    assert!(shell.ends(1, "diff sword.itm new.itm").contains("(Armour class +1 while equipped)"));
}

#[test]
fn a_spells_simplified_duration_replaces_that_of_its_effects() {
    let shell = Shell::new();
    let stun = r#"'abilities[0].effects=[{"opcode": "STUN", "timing": "LIMITED", "duration": 0}]'"#;
    shell.ok(&format!("edit spell-v2.0.spl flags=[] duration.rounds=15 duration.rounds_per_level=0 {stun}"));
    for (edit, sentence) in [
        ("flags=[]", "Stun for an instant"),
        ("flags[]=SIMPLIFIED_DURATION", "Stun for 15 rounds\n"),
        ("duration.rounds_per_level=1", "Stun for 15 rounds and 1 round a level"),
        ("duration.rounds=0", "Stun for 1 round a level"),
    ] {
        shell.ok(&format!("edit spell-v2.0.spl {edit}"));
        assert!(shell.ok("show spell-v2.0.spl").contains(sentence), "{sentence}");
    }
}
