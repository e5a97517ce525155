//! Edits that destroy a file when an offset, a count or an index goes stale.

use candlekeep::check::{Context, check};
use candlekeep::infinity::area::{Actor, Animation, ProjectileTrap, Variant};
use candlekeep::infinity::creature::Slot;
use candlekeep::infinity::{Effect, EffectTarget, Timing};
use candlekeep::{Area, Creature, Format, Game, Item, ItemStack, Point, Resource};

use crate::support::bytes::{differences, put_u32, u32_at};
use crate::support::irregular::{actor_row, familiar_pointer, patched};
use crate::support::{FIXTURES, fixture, model, read_exactly, reread, stack, text, write_faithfully};

fn resrefs(items: &[ItemStack]) -> Vec<String> {
    items.iter().map(|item| item.resref.to_string()).collect()
}

fn finding_codes(game: &Game) -> Vec<&'static str> {
    check(&game.clone().into(), &Context::default()).iter().map(|finding| finding.rule.code).collect()
}

#[test]
fn every_fixture_writes_back_identical() {
    for name in FIXTURES {
        read_exactly::<Resource>(&fixture(name));
    }
}

#[test]
fn removing_a_member_keeps_the_rest_of_the_save() {
    let mut game: Game = model("save/BALDUR.GAM");
    game.viewed_member = 2;
    let before = game.clone();
    assert_eq!(game.remove_member(1).unwrap().name, "Mirela");
    assert!(game.remove_member(2).is_none());

    let bytes = write_faithfully(&game);
    let after = Game::from_bytes(&bytes).unwrap();
    assert_eq!(after.party[0].creature, before.party[0].creature);
    assert_eq!(after.party[1].creature, before.party[2].creature);
    assert_eq!((&after.variables, &after.journal), (&before.variables, &before.journal));
    assert_eq!(after.familiars.as_ref().unwrap().chaotic_evil, "FAMQUAS");
    assert!(u32_at(&bytes, 0x68) < u32_at(&fixture("save/BALDUR.GAM"), 0x68));
    assert_eq!(u32_at(&bytes, familiar_pointer(&bytes)), u32_at(&bytes, 0x68) + 400);
    assert_eq!((after.party[0].party_order, after.party[1].party_order, after.viewed_member), (0, 1, 1));
    assert_eq!(finding_codes(&after), [""; 0]);
}

#[test]
fn a_bare_removal_from_the_party_is_reported() {
    let mut game: Game = model("save/BALDUR.GAM");
    game.viewed_member = 2;
    game.party.remove(1);
    assert_eq!(finding_codes(&reread(&game)), ["party-order", "viewed-member"]);
}

#[test]
fn removing_the_viewed_member_moves_the_view() {
    let mut game: Game = model("save/BALDUR.GAM");
    game.viewed_member = 2;
    for (index, viewed) in [(2, 0), (0, 0), (0, -1)] {
        game.remove_member(index).unwrap();
        assert_eq!(reread(&game).viewed_member, viewed);
    }
}

#[test]
fn an_icewind_dale_save_keeps_its_variant_when_the_first_member_has_no_creature() {
    let mut game: Game = model("game-v1.1-icewind-dale.gam");
    game.party.insert(0, Default::default());
    assert_eq!(reread(&game).variant, game.variant);
}

#[test]
fn an_item_added_to_one_container_leaves_the_next_its_own() {
    let mut area: Area = model("keep.are");
    area.containers[0].items.push(stack("BOW01"));
    let area = reread(&area);
    assert_eq!(resrefs(&area.containers[0].items), ["SW1H01", "AROW01", "BOW01"]);
    assert_eq!(resrefs(&area.containers[1].items), ["MISC07", "RING01", "POTN08"]);
}

#[test]
fn effects_stay_with_their_owners() {
    let before: Item = model("item-v1.itm");
    let added = Effect::new(142, EffectTarget::SELF, Timing::WHILE_EQUIPPED);
    let mut item = before.clone();
    item.equipped_effects.push(added.clone());
    item.abilities[0].effects.remove(0);
    let item = reread(&item);
    assert_eq!(item.equipped_effects, [before.equipped_effects, vec![added]].concat());
    assert_eq!((item.abilities[0].effects.len(), item.abilities[1].effects.len()), (0, 3));
    assert_eq!(item.abilities[1], before.abilities[1]);
}

#[test]
fn a_grown_creature_moves_all_that_follows_it() {
    let before = fixture("area-v1.0.are");
    let mut area: Area = read_exactly(&before);
    assert_eq!(area.actors[0].creature.as_mut().unwrap().stow(stack("POTN08")).unwrap(), Slot::Pack(1));
    let after = write_faithfully(&area);
    let last_creature = |bytes: &[u8]| {
        let actor = actor_row(bytes, 2);
        bytes[u32_at(bytes, actor + 0x88)..][..u32_at(bytes, actor + 0x8c)].to_vec()
    };
    assert_eq!(after.len(), before.len() + 20);
    assert_eq!(last_creature(&after), last_creature(&before));
}

#[test]
fn a_torment_area_keeps_its_notes_and_its_mark() {
    let mut area: Area = model("area-torment.are");
    area.map_notes[1].torment.as_mut().unwrap().text = text("Mortuary");
    area.actors.push(Actor::new(text("Morte"), text("MORTE"), Point { x: 5, y: 6 }));
    assert_eq!(u32_at(&write_faithfully(&area), 0xc4), 0xffff_ffff);
    let area = reread(&area);
    assert_eq!(area.variant, Variant::V1_0Torment);
    assert_eq!(area.map_notes[1].torment.as_ref().unwrap().text, "Mortuary");
}

#[test]
fn a_record_goes_into_only_one_of_the_empty_sections_at_an_offset() {
    let bytes = patched("keep.are", |bytes| {
        let shared = u32_at(bytes, 0xbc);
        [0xa0, 0xb0, 0xb8, 0xcc].into_iter().for_each(|pointer| put_u32(bytes, pointer, shared));
    });
    let counts = |edit: fn(&mut Area)| {
        let mut area: Area = read_exactly(&bytes);
        edit(&mut area);
        let area = reread(&area);
        [area.explored.0.len(), area.animations.len(), area.tiled_objects.len(), area.projectile_traps.len()]
    };
    assert_eq!(counts(|area| area.explored.0.push(1)), [1, 0, 0, 0]);
    assert_eq!(counts(|area| area.animations.push(Animation::default())), [0, 1, 0, 0]);
    assert_eq!(counts(|area| area.projectile_traps.push(ProjectileTrap::default())), [0, 0, 0, 1]);
}

#[test]
fn emptying_a_slot_leaves_the_others_their_items() {
    for name in FIXTURES.into_iter().filter(|name| name.ends_with(".cre")) {
        let before: Creature = model(name);
        for slot in before.inventory.keys() {
            let mut creature = before.clone();
            creature.inventory.remove(slot);
            assert_eq!(write_faithfully(&creature).len(), fixture(name).len() - 20, "{name}: {slot}");
        }
    }
}

#[test]
fn changing_a_field_changes_only_its_bytes() {
    let mut item: Item = model("sword.itm");
    item.price += 1;
    assert_eq!(differences(&fixture("sword.itm"), &item.to_bytes().unwrap()), [0x34]);

    let bytes = fixture("save/BALDUR.GAM");
    let mut game: Game = read_exactly(&bytes);
    game.gold += 1;
    game.party[0].creature.as_mut().unwrap().strength = 19;
    let creature = u32_at(&bytes, u32_at(&bytes, 0x20) + 4);
    assert_eq!(differences(&bytes, &game.to_bytes().unwrap()), [0x18, creature + 0x238]);
}

#[test]
fn an_actors_flag_follows_its_creature() {
    let mut area: Area = model("area-v1.0.are");
    area.actors[1].creature = area.actors[0].creature.take();
    let bytes = write_faithfully(&area);
    assert_eq!([0, 1, 2].map(|index| bytes[actor_row(&bytes, index) + 0x28] & 1), [1, 0, 0]);
}
