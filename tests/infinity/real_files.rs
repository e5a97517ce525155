//! Files that the games and their modders wrote. The values were read from the raw bytes.

use candlekeep::infinity::creature::{Slot, Variant};
use candlekeep::infinity::{area, game};
use candlekeep::{Area, Creature, Format, Game, Item, Resource};

use crate::support::corpus::{self, model};
use crate::support::reread;

/// How many files there are, all of which write back identical and have no damaged creature.
fn count_identical(files: Vec<(String, Vec<u8>)>) -> usize {
    for (name, bytes) in &files {
        let resource = Resource::from_bytes(bytes).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert!(resource.to_bytes().unwrap() == *bytes, "{name} differs");
        let damaged = match &resource {
            Resource::Area(area) => area.actors.iter().find_map(|actor| actor.damaged_creature.as_ref()),
            Resource::Game(game) => {
                game.party.iter().chain(&game.npcs).find_map(|member| member.damaged_creature.as_ref())
            }
            _ => None,
        };
        assert_eq!(damaged.map(|creature| creature.error().to_string()), None, "{name}");
    }
    files.len()
}

/// The variant, experience, hit points and six abilities.
fn sheet(it: &Creature) -> (Variant, u32, i16, [u8; 6]) {
    (
        it.variant,
        it.experience,
        it.max_hit_points,
        [it.strength, it.intelligence, it.wisdom, it.dexterity, it.constitution, it.charisma],
    )
}

fn leader(game: &Game) -> &Creature {
    game.party[0].creature.as_ref().unwrap()
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn every_loose_file_writes_back_identical() {
    for (extension, least) in [
        ("are", 310),
        ("itm", 480),
        ("gam", 21),
        ("cre", 320),
        ("spl", 110),
        ("eff", 25),
        ("sto", 38),
        ("wmp", 8),
        ("chr", 9),
    ] {
        assert!(count_identical(corpus::files(extension)) >= least, "{extension}");
    }
}

#[cfg(feature = "archive")]
#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn every_saved_area_writes_back_identical() {
    assert!(count_identical(corpus::saved("are")) >= 978);
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn a_bastard_sword_deals_2d4() {
    let sword: Item = model("post_infinity/sw1h01.itm");
    assert_eq!(
        (sword.abilities[0].dice_thrown, sword.abilities[0].dice_sides, sword.equipped_effects.len()),
        (2, 4, 4)
    );
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn a_character_of_baldurs_gate() {
    let game: Game = model("gemrb/bg1-save/baldur.gam");
    assert_eq!((game.variant, game.gold, game.party.len()), (game::Variant::V1_1, 22_733, 6));
    assert_eq!(game.party[0].name, "Abdel");
    assert_eq!(sheet(leader(&game)), (Variant::V1_0, 62_097, 55, [18, 7, 6, 19, 19, 18]));
    assert_eq!([Slot::Helmet, Slot::Boots].map(|slot| leader(&game).inventory[&slot].resref), ["HELM09", "BOOT01"]);
    assert_eq!(leader(&game).effects.len(), 16);
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn characters_of_torment() {
    let game: Game = model("plnscptmt/save1/BALDUR.gam");
    assert_eq!(sheet(leader(&game)), (Variant::V1_0TormentEe, 21_299, 45, [9, 15, 10, 16, 11, 16]));
    assert_eq!(
        [Slot::LeftEarring, Slot::Wrist].map(|slot| leader(&game).inventory[&slot].resref),
        ["COPEAR", "BROBRA"]
    );

    let dakkon: Creature = model("PST-UB-reloaded/DRMDAKKO.CRE");
    assert_eq!(sheet(&dakkon), (Variant::V1_2, 10_000, 27, [17, 13, 13, 16, 16, 13]));
    assert_eq!([dakkon.dialog, dakkon.inventory[&Slot::Armor].resref], ["DDAKKON", "ZERTH"]);
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn a_character_of_icewind_dale_2() {
    let game: Game = model("icewind-dale-2/save2/ICEWIND2.GAM");
    assert_eq!((game.variant, game.gold), (game::Variant::V2_2, 606));
    assert_eq!(game.party[0].name, "Sai");
    assert_eq!(sheet(leader(&game)), (Variant::V2_2, 22_983, 48, [10, 10, 17, 14, 12, 18]));
    assert_eq!(
        [Slot::Weapon(2), Slot::Quiver(1)].map(|slot| leader(&game).inventory[&slot].resref),
        ["00DART86", "00AROW01"]
    );
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn irregular_areas() {
    let bare: Area = model("gemrb/ar0110.are");
    assert_eq!((bare.songs, bare.rest), (None, None));
    assert_eq!(model::<Area>("IWD-in-BG2_Core/AR1100.ARE").actors.len(), 28);
    assert_eq!(model::<Area>("PST-UB-reloaded/AR3017B.ARE").variant, area::Variant::V1_0Torment);
    assert_eq!(model::<Area>("post_infinity/oh8400.are").rest.unwrap().creatures.len(), 10);
    assert_eq!(model::<Area>("A7-TotLM-BG2EE/id9800.are").rest.unwrap().creatures[..], ["RDEJKLW"]);
    for name in ["PlanescapeAreas/QD1001.are", "PlanescapeAreas/QD0501.are"] {
        let mut area: Area = model(name);
        area.actors.push(Default::default());
        assert_eq!(reread(&area).actors.len(), area.actors.len());
    }
}

#[cfg(feature = "archive")]
#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn a_saved_area_with_a_skull_trap() {
    let path = corpus::path("infinity/post_infinity/baldur.sav/AR0414.are");
    let area: Area = candlekeep::Location::new(path).unwrap().load().unwrap();
    assert_eq!(area.projectile_traps.iter().map(|trap| trap.resref).collect::<Vec<_>>(), ["TRAPSKUL"]);
    assert_eq!(area.actors.iter().filter(|actor| actor.creature.is_some()).count(), 11);
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn irregular_items() {
    let counts = |item: &Item| item.abilities.iter().map(|ability| ability.effects.len()).collect::<Vec<_>>();
    let shared: Item = model("IWD-in-BG2_Core/ZZ36DGD.itm");
    assert_eq!(shared.abilities[0].effects, [&shared.abilities[1].effects[..], &shared.abilities[2].effects].concat());
    assert_eq!(counts(&shared), [2, 1, 1]);
    assert_eq!(counts(&model("IWD-in-BG2_Core/LTOUCH.itm")), [4]);
    assert_eq!(counts(&model("post_infinity/zbpdnote.itm")), [0]);
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn irregular_games() {
    assert_eq!(model::<Game>("gemrb/gem-demo.gam").party_inventory.len(), 100);
    let template: Game = model("BGT-WeiDU/baldur.gam");
    assert_eq!(template.npcs.iter().filter(|member| member.creature.is_none()).count(), 16);
    assert!(template.familiars.is_some());
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn irregular_creatures() {
    let unslotted: Creature = model("IWD2EE/00SCCR.CRE");
    assert_eq!(unslotted.unslotted_items.iter().map(|item| item.resref).collect::<Vec<_>>(), ["001D2P"]);
    let shared: Creature = model("A7-TestYourMettle/a7#chsu.cre");
    assert_eq!([1, 2, 3, 4].map(|number| shared.inventory[&Slot::Weapon(number)].resref), ["A7#CHWP"; 4]);
    let dangling: Creature = model("PST-UB-reloaded/pstee/DRMGLAB1.CRE");
    assert_eq!((dangling.inventory.len(), dangling.inventory.get(&Slot::Pack(5))), (3, None));
    let shaman: Creature = model("The-Darkest-Day/kobsha02.cre");
    assert_eq!([0, 1, 2, 3].map(|level| shaman.spell_levels[level].memorized.len()), [4, 2, 1, 0]);
    assert_eq!(shaman.spell_levels[1].memorized, shaman.spell_levels[0].memorized[2..]);
}
