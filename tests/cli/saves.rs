//! A save's folder, stores and world maps on the command line.

use candlekeep::StrRef;
use candlekeep::infinity::SaveStrings;

use crate::shell::{GAME, SAV, Shell};
use crate::support::install::{key, sav, tlk};

#[test]
fn summaries() {
    let lines = ["save", "save/BALDUR.SAV/INN.STO", "coast.wmp"].map(|file| format!("show {file}"));
    Shell::new().snapshot("show-save", &lines);
}

#[test]
fn an_item_finds_a_free_slot_and_a_variable_is_added() {
    let shell = Shell::new();
    shell.ok("edit save party[0].creature.inventory={} party[0].creature.inventory.pack_1=RING01");
    shell.ok(r#"edit save party[0].creature.inventory[]=WAND05 'party[0].creature.inventory[]={"resref": "BOW01"}'"#);
    shell.ok("edit save variables[new_quest].value=2 variables[NEW_QUEST].value=3");
    let slots = [("pack_2", "WAND05"), ("pack_3", "BOW01")];
    slots
        .iter()
        .for_each(|(slot, item)| shell.shows(GAME, &[(&format!("party[0].creature.inventory.{slot}.resref"), item)]));
    shell.shows("save", &[("variables[new_quest].name", "NEW_QUEST"), ("variables[new_quest].value", "3")]);
}

#[test]
fn diff_compares_all_the_files() {
    let shell = Shell::new();
    shell.write("new/baldur.gam", shell.read(GAME));
    shell.write("new/baldur.sav", shell.read(SAV));
    assert_eq!(shell.ok("diff save new"), "");
    shell.ok("edit new gold=1");
    shell.ok("edit new/baldur.sav/inn.sto items[]=STAF16");
    shell.write("new/PORTRT0.bmp", "BM");
    let lines = shell.ends(1, "diff save new");
    for part in ["BALDUR.GAM: ~ gold", "BALDUR.SAV/INN.STO: + items[0]", "+ PORTRT0.bmp"] {
        assert!(lines.contains(part), "{lines}");
    }
    assert!(shell.ok("find staf16 new").contains("INN.STO"));
}

#[test]
fn names_come_from_the_save_and_then_from_the_game() {
    let (shell, mut strings) = (Shell::new(), SaveStrings::default());
    strings.set(StrRef(3), "My own").unwrap();
    shell.write(SAV, sav(&[("DEFAULT.TOH", &strings.to_bytes().unwrap())]));
    shell.write("game/chitin.key", key(&[]));
    shell.write("game/dialog.tlk", tlk(&[b"", b"Sword", b"Flame Tongue", b"Stock"]));
    shell.write("game/override/flame.itm", shell.read("sword.itm"));
    shell.ok("edit save party[0].creature.name=3 party[0].creature.inventory[]=FLAME");
    assert_eq!(shell.ok("show save party[0].creature.name --game game"), "3 My own");
    assert!(shell.ok("show save --game game").contains("Flame Tongue"));
}

#[test]
fn links_follow_an_edited_area() {
    let shell = Shell::new();
    shell.ok("edit coast.wmp maps[0].areas[AR0700].resref=TOWN");
    shell.shows("coast.wmp", &[("maps[0].areas[0].north[0].destination", "TOWN")]);
    shell.fails("edit coast.wmp maps[0].areas[0].north[0].destination=NOWHERE", "no area");
    shell.ok("edit coast.wmp --remove maps[0].areas[TOWN]");
    shell.shows("coast.wmp", &[("maps[0].areas[0].north", "[]")]);
}

#[test]
fn removing_an_area_drops_only_its_own_links() {
    let shell = Shell::new();
    shell.fails("edit coast.wmp maps[0].areas[0].north[0].destination=TYPO --remove maps[0].areas[2]", "TYPO");
    shell.ok("edit coast.wmp maps[0].areas[1].resref=TOWN --remove maps[0].areas[2]");
    shell.shows("coast.wmp", &[("maps[0].areas[0].north[0].destination", "TOWN"), ("maps[0].areas[1].east", "[]")]);
}

#[test]
fn what_the_game_cannot_hold_is_named() {
    let shell = Shell::new();
    shell.fails(&format!("edit save{}", " party[0].creature.inventory[]=GEM".repeat(17)), "the backpack is full");
    shell.write("bag.json", r#"{"format": "STO", "variant": "V9.0", "kind": "BAG", "capacity": 20}"#);
    assert_eq!(shell.messages("build bag.json -o bag.sto").matches("ICEWIND_BAG").count(), 2);
}
