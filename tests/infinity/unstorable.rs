//! Content that a variant, or the format, has no room for.

use candlekeep::infinity::creature::Slot;
use candlekeep::infinity::game::QuickIndex;
use candlekeep::infinity::{Timing, area, game, item};
use candlekeep::{Area, Creature, ErrorKind, Format, Game, Item, Point, StrRef};

use crate::support::{model, refused, stack, text, write_faithfully};

/// After the edit, writing the fixture fails and names the field.
#[track_caller]
fn does_not_fit<T: Format>(name: &str, field: &str, edit: impl FnOnce(&mut T)) {
    let mut model: T = model(name);
    edit(&mut model);
    assert_eq!(refused(model.to_bytes(), ErrorKind::DoesNotFit, "").field(), Some(field));
}

#[test]
fn in_an_area() {
    let case = |name, field, edit: fn(&mut Area)| does_not_fit(name, field, edit);
    case("area-torment.are", "projectile_traps", |area| area.projectile_traps.push(Default::default()));
    case("area-v9.1.are", "difficulty", |area| area.variant = area::Variant::V1_0);
    case("keep.are", "map_notes[0].note", |area| area.variant = area::Variant::V1_0Torment);
    case("keep.are", "actors[3].flags", |area| area.actors[3].flags = 1.into());
    case("area-v1.0.are", "actors[2].creature.overlays", |area| {
        area.actors[2].creature.as_mut().unwrap().overlays.push(Default::default());
    });
}

#[test]
fn in_an_item() {
    let case = |name, field, edit: fn(&mut Item)| does_not_fit(name, field, edit);
    case("item-v1.1.itm", "torment", |item| item.variant = item::Variant::V1);
    case("sword.itm", "equipped_effects[0].opcode", |item| item.equipped_effects[0].opcode = 65_536);
    case("sword.itm", "abilities[0].effects[0].timing", |item| item.abilities[0].effects[0].timing = Timing::ABSOLUTE);
    case("sword.itm", "equipped_effects[0].extension", |item| {
        item.equipped_effects[0].extension.get_or_insert_default().caster_level = 3;
    });
}

#[test]
fn in_a_game() {
    let case = |name, field, edit: fn(&mut Game)| does_not_fit(name, field, edit);
    case("save/BALDUR.GAM", "maze", |game| game.maze = Some(Box::default()));
    case("save/BALDUR.GAM", "bestiary", |game| game.bestiary = Some(Box::default()));
    case("save/BALDUR.GAM", "kill_variables", |game| game.kill_variables.push(Default::default()));
    case("save/BALDUR.GAM", "real_time", |game| game.variant = game::Variant::V1_1);
    case("save/BALDUR.GAM", "party[1].voice_folder", |game| game.party[1].voice_folder = Some(text("Mage")));
    case("save/BALDUR.GAM", "party[2].quick_item_slots[4]", |game| game.party[2].quick_item_slots[4] = QuickIndex(3));
    case("game-v1.1-torment.gam", "familiars", |game| game.familiars = Some(Box::default()));
    case("game-v1.1.gam", "pocket_plane_locations", |game| game.pocket_plane_locations.push(Default::default()));
    case("game-v2.2.gam", "stored_locations", |game| game.stored_locations.push(Default::default()));
}

#[test]
fn in_a_creature() {
    let case = |name, field, edit: fn(&mut Creature)| does_not_fit(name, field, edit);
    case("creature-v1.0.cre", "inventory.pack_17", |it| _ = it.inventory.insert(Slot::Pack(17), stack("GEM")));
    case("creature-v1.2.cre", "inventory.helmet", |it| _ = it.inventory.insert(Slot::Helmet, stack("HELM")));
    case("creature-v1.0.cre", "spell_tables", |it| it.spell_tables.get_or_insert_default().songs.slots = 1);
    case("creature-v2.2.cre", "known_spells", |it| it.known_spells.push(Default::default()));
    case("creature-v2.2.cre", "strength_bonus", |it| it.strength_bonus = Some(50));
    case("creature-v2.2.cre", "sounds[64]", |it| it.sounds[64] = StrRef(1));
}

#[test]
fn a_full_backpack() {
    let mut creature: Creature = model("creature-v1.0.cre");
    assert_eq!(["A", "B"].map(|item| creature.stow(stack(item)).unwrap()), [Slot::Pack(2), Slot::Pack(5)]);
    refused(creature.stow(stack("C")), ErrorKind::DoesNotFit, "full");
}

#[test]
fn the_count_of_actors_is_16_bits() {
    let mut area = Area::default();
    area.actors.resize(65_535, Default::default());
    assert_eq!(area.to_bytes().unwrap()[0x58..0x5a], [0xff, 0xff]);
    area.actors.push(Default::default());
    assert_eq!(refused(area.to_bytes(), ErrorKind::DoesNotFit, "65536").field(), Some("actors"));
}

#[test]
fn other_counts_have_their_limits_too() {
    does_not_fit("keep.are", "regions[1].outline", |area: &mut Area| {
        area.regions[1].outline.resize(65_536, Point::default())
    });
    does_not_fit("keep.are", "vertices", |area: &mut Area| {
        area.regions.iter_mut().for_each(|region| region.outline.resize(30_000, Point::default()));
    });

    // The size of a trap's effects is 16 bits: 248 of 264 bytes each.
    let mut area: Area = model("area-v1.0.are");
    area.projectile_traps[1].effects.resize(248, Default::default());
    write_faithfully(&area);
    area.projectile_traps[1].effects.push(Default::default());
    assert_eq!(refused(area.to_bytes(), ErrorKind::DoesNotFit, "").field(), Some("projectile_traps[1].effects"));
}
