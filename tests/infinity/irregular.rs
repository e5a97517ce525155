//! The irregularities of real files: identical while unedited, and right after an edit.

use candlekeep::infinity::creature::Slot;
use candlekeep::{Area, Creature, Format, Game, Item, Resource};

use crate::random_edits::survives_edits;
use crate::support::bytes::{differences, put, put_u16, put_u32, row, u16_at, u32_at};
use crate::support::irregular::{self, actor_row, container_row, familiar_pointer, patched, slot_index};
use crate::support::{FIXTURES, fixture, model, read_exactly, reread, stack, text, write_faithfully};

const MANY_SLOTS: &str = "creature-v1.0-torment-ee.cre";

/// Reads a file that writes back identical, and that random edits do not break.
#[track_caller]
fn read<T: Format>(bytes: &[u8]) -> T {
    let model = read_exactly(bytes);
    survives_edits("the patched file", bytes, 25);
    model
}

#[test]
fn no_songs_or_rest() {
    for offset in [0, fixture("keep.are").len()] {
        let mut area: Area =
            read(&patched("keep.are", |bytes| [0xbc, 0xc0].into_iter().for_each(|at| put_u32(bytes, at, offset))));
        area.actors.push(Default::default());
        assert_eq!((reread(&area).songs, reread(&area).rest), (None, None));
        area.songs.get_or_insert_default().battle = 7;
        assert_eq!(reread(&area).songs.unwrap().battle, 7);
    }
}

#[test]
fn an_empty_section_past_the_end() {
    let bytes = irregular::stale_offset();
    let mut area: Area = read(&bytes);
    area.animations.push(Default::default());
    assert_eq!(write_faithfully(&area).len(), bytes.len() + 0x4c);
}

#[test]
fn trailing_bytes_are_kept() {
    for name in FIXTURES.into_iter().filter(|name| *name != MANY_SLOTS) {
        assert!(read_exactly::<Resource>(&irregular::with_trailing_bytes(name)) == model(name), "{name}");
    }
    let mut area: Area = read(&irregular::with_trailing_bytes("keep.are"));
    area.actors.clear();
    assert!(write_faithfully(&area).ends_with(b"left over"));
}

#[test]
fn trailing_bytes_do_not_hide_the_55_slots() {
    let creature: Creature = read_exactly(&irregular::with_trailing_bytes(MANY_SLOTS));
    assert_eq!((creature.variant.slots().len(), creature.inventory.len()), (55, 53));
}

#[test]
fn a_gap_and_another_order_of_sections() {
    let bytes = patched("keep.are", |bytes| {
        let (entrances, end) = (u32_at(bytes, 0x68), bytes.len());
        bytes.extend_from_within(entrances..entrances + 2 * 0x68);
        put_u32(bytes, 0x68, end);
    });
    let mut area: Area = read(&bytes);
    assert_eq!(area, model("keep.are"));
    area.entrances.pop();
    let edited = write_faithfully(&area);
    assert_eq!((u32_at(&edited, 0x68), edited.len()), (u32_at(&bytes, 0x68), bytes.len() - 0x68));
}

#[test]
fn sections_that_overlap() {
    let mut area: Area = read(&patched("keep.are", |bytes| bytes.copy_within(0x68..0x6c, 0x88)));
    assert_eq!(area.variables[0].name, "Gate");
    area.entrances[0].name = text("Postern");
    assert_eq!(reread(&area).variables[0].name, "Gate");
}

#[test]
fn two_containers_with_the_same_items() {
    let bytes = irregular::shared_items();
    let mut area: Area = read(&bytes);
    area.containers[1].lock_difficulty += 1;
    assert_eq!(differences(&bytes, &area.to_bytes().unwrap()), [container_row(&bytes, 1) + 0x26]);
    area.containers[1].items[0] = stack("BOW01");
    assert_eq!(reread(&area).containers[0].items[0].resref, "SW1H01");
}

#[test]
fn a_count_above_the_capacity_stays_until_the_length_changes() {
    let count = |area: &Area| {
        let bytes = write_faithfully(area);
        u16_at(&bytes, u32_at(&bytes, 0x60) + 0x74)
    };
    let mut area: Area = read(&irregular::count_above_capacity());
    area.spawn_points[0].creatures[9] = text("BEAR");
    assert_eq!(count(&area), 17_746);
    area.spawn_points[0].creatures.retain(|resref| !resref.is_empty());
    assert_eq!(count(&area), 3);
}

#[test]
fn names_beyond_the_count() {
    let spare = u32_at(&fixture("keep.are"), 0xc0) + 0x48 + 2 * 8;
    let mut area: Area = read(&patched("keep.are", |bytes| put(bytes, spare, b"GHOST")));
    assert_eq!(area, model("keep.are"));
    area.rest.as_mut().unwrap().creatures.push(text("ORC")).unwrap();
    assert_eq!(write_faithfully(&area)[spare..][..8], [0; 8]);
}

#[test]
fn an_actor_whose_flag_and_offset_disagree() {
    // The flag wins over an offset; without an offset there is nothing to read.
    for index in [0, 1] {
        let flags = actor_row(&fixture("area-v1.0.are"), index) + 0x28;
        let mut area: Area = read_exactly(&patched("area-v1.0.are", |bytes| bytes[flags] ^= 1));
        assert!(area.actors[index].creature.is_none() && area.actors[index].damaged_creature.is_none());
        area.actors[index].creature = area.actors[2].creature.take();
        let bytes = area.to_bytes().unwrap();
        assert_eq!([index, 2].map(|index| bytes[actor_row(&bytes, index) + 0x28] & 1), [0, 1]);
    }
}

#[test]
fn an_actor_that_lacked_its_promised_creature_reads_back_equal_with_one() {
    let flags = actor_row(&fixture("area-v1.0.are"), 1) + 0x28;
    let mut area: Area = read_exactly(&patched("area-v1.0.are", |bytes| bytes[flags] &= !1));
    area.actors[1].creature = Some(Box::default());
    write_faithfully(&area);
}

#[test]
fn two_actors_with_the_same_creature() {
    let mut area: Area = read(&patched("area-v1.0.are", |bytes| {
        let [first, last] = [0, 2].map(|index| actor_row(bytes, index) + 0x88);
        bytes.copy_within(first..first + 8, last);
    }));
    let original = area.actors[0].creature.clone();
    assert_eq!(area.actors[2].creature, original);
    area.actors[0].creature.as_mut().unwrap().gold ^= 1;
    assert_eq!(reread(&area).actors[2].creature, original);
}

#[test]
fn two_owners_of_one_effect() {
    let mut item: Item = read(&patched("sword.itm", |bytes| put_u16(bytes, 0x72 + 0x20, 0)));
    assert_eq!(item.abilities[0].effects, item.equipped_effects);
    item.abilities[0].effects[0].parameter_1 = 5;
    assert_eq!(reread(&item).equipped_effects[0].parameter_1, 1);
}

#[test]
fn an_effect_range_past_the_end_is_clipped() {
    let mut item: Item = read(&irregular::effects_past_the_end());
    assert_eq!(item, model("sword.itm"));
    item.equipped_effects.push(Default::default());
    assert_eq!(u16_at(&write_faithfully(&item), 0x72 + 0x1e), 1);
}

#[test]
fn a_zero_or_stale_familiar_offset() {
    for stale in [0, 0x200, 0x9_0000] {
        let pointer = familiar_pointer(&fixture("save/BALDUR.GAM"));
        let bytes = patched("save/BALDUR.GAM", |bytes| put_u32(bytes, pointer, stale));
        let mut game: Game = read(&bytes);
        assert_eq!(game, model("save/BALDUR.GAM"));
        game.gold += 1;
        assert_eq!(differences(&bytes, &game.to_bytes().unwrap()), [0x18]);

        game.remove_member(1);
        let moved = write_faithfully(&game);
        let offset = u32_at(&moved, familiar_pointer(&moved));
        assert!(offset == u32_at(&moved, 0x68) + 400 || (stale, offset) == (0, 0), "{stale} became {offset}");

        game.familiars.as_mut().unwrap().by_level[0][0].push(text("FAMOWL"));
        let filled = write_faithfully(&game);
        assert_eq!(&filled[u32_at(&filled, familiar_pointer(&filled))..][..6], b"FAMOWL");
    }
}

#[test]
fn a_member_with_no_creature() {
    let member = u32_at(&fixture("save/BALDUR.GAM"), 0x20);
    let mut game: Game = read(&patched("save/BALDUR.GAM", |bytes| put(bytes, member + 4, &[0; 8])));
    assert!(game.party[0].creature.is_none() && game.party[0].damaged_creature.is_none());
    game.party[0].creature = Some(Box::default());
    assert_eq!(reread(&game).party[1].creature.as_ref().unwrap().intelligence, 18);
}

#[test]
fn one_item_in_two_slots_and_one_in_none() {
    let original: Creature = model("creature-v1.0.cre");
    let helmet = slot_index(&fixture("creature-v1.0.cre"), 0);
    let mut creature: Creature =
        read(&patched("creature-v1.0.cre", |bytes| bytes.copy_within(helmet..helmet + 2, helmet + 2)));
    assert_eq!(creature.inventory[&Slot::Armor], original.inventory[&Slot::Helmet]);
    assert!(creature.unslotted_items.contains(&original.inventory[&Slot::Armor]));
    creature.inventory.insert(Slot::Armor, stack("PLAT01"));
    let creature = reread(&creature);
    assert_eq!(
        (&creature.inventory[&Slot::Helmet], creature.unslotted_items.len()),
        (&original.inventory[&Slot::Helmet], 2)
    );
}

#[test]
fn a_slot_past_the_items_stays_empty_as_the_items_grow() {
    let mut creature: Creature = read(&irregular::dangling_slot());
    assert_eq!(creature, model("creature-v1.0.cre"));
    creature.unslotted_items.resize(300, stack("GEM"));
    assert!(!reread(&creature).inventory.contains_key(&Slot::Pack(2)));
}

#[test]
fn memorized_spells_with_two_owners_or_none() {
    let first_spell = row(&fixture("creature-v1.0.cre"), 0x2a8, 16, 2) + 8;
    let mut creature: Creature = read(&patched("creature-v1.0.cre", |bytes| put_u32(bytes, first_spell, 0)));
    let shared = creature.spell_levels[0].memorized[0].clone();
    assert_eq!(creature.spell_levels[2].memorized[0], shared);
    creature.spell_levels[2].memorized[0].resref = text("SPWI304");
    assert_eq!(reread(&creature).spell_levels[0].memorized[0], shared);
}
