//! Models and records that no file gave, in every variant.

use candlekeep::infinity::{EffectFormat, Schedule, area, creature, game, item};
use candlekeep::{Area, Creature, Format, Game, Item, Point, StrRef};

use crate::support::{reread, stack, text, write_faithfully};

const CREATURES: [(creature::Variant, &[u8], usize); 5] = [
    (creature::Variant::V1_0, b"CRE V1.0", 0x2d4 + 2 * 40),
    (creature::Variant::V1_0TormentEe, b"CRE V1.0", 0x2d4 + 2 * 57),
    (creature::Variant::V1_2, b"CRE V1.2", 0x378 + 2 * 48),
    (creature::Variant::V9_0, b"CRE V9.0", 0x33c + 2 * 40),
    (creature::Variant::V2_2, b"CRE V2.2", 0x62e + 75 * 8 + 2 * 52),
];

/// Pushes a default record onto each list.
macro_rules! push_defaults {
    ($($list:expr),* $(,)?) => { $($list.push(Default::default());)* };
}

#[test]
fn the_defaults_are_what_a_game_accepts() {
    assert_eq!(&write_faithfully(&Area::default())[..8], b"AREAV1.0");
    assert_eq!(&write_faithfully(&Item::default())[..8], b"ITM V1  ");
    assert_eq!(&write_faithfully(&Game::default())[..8], b"GAMEV2.0");
    assert_eq!(&write_faithfully(&Creature::default())[..8], b"CRE V1.0");
    let actor = area::Actor::default();
    assert_eq!((actor.schedule, actor.leash.removal_timer), (Schedule::ALWAYS, -1));
    assert_eq!(Item::default().identified_name, StrRef::NONE);
}

#[test]
fn areas() {
    use area::Variant::{V1_0, V1_0Torment, V9_1};
    for (variant, tag, header) in
        [(V1_0, b"AREAV1.0", 0x11c), (V1_0Torment, b"AREAV1.0", 0x11c), (V9_1, b"AREAV9.1", 0x12c)]
    {
        let mut area = Area::new(text("AR0602"));
        area.variant = variant;
        let bytes = write_faithfully(&area);
        assert_eq!((&bytes[..8], &bytes[8..14], bytes.len()), (&tag[..], &b"AR0602"[..], header + 0x90 + 0xe4));

        push_defaults!(area.actors, area.regions, area.spawn_points, area.entrances, area.containers, area.ambients);
        push_defaults!(area.variables, area.doors, area.tiled_objects, area.animations, area.map_notes);
        push_defaults!(area.containers[0].items, area.regions[0].outline, area.doors[0].closed_cells);
        if variant != V1_0Torment {
            push_defaults!(area.projectile_traps, area.projectile_traps[0].effects);
        }
        write_faithfully(&area);
        for (embedded, ..) in CREATURES {
            area.actors[0].creature = Some(Box::new(Creature::new(embedded)));
            assert_eq!(reread(&area).actors[0].creature.as_ref().unwrap().variant, embedded);
        }
    }
}

#[test]
fn items() {
    use item::Variant::{V1, V1_1, V2_0};
    for (variant, tag, header) in [(V1, b"ITM V1  ", 0x72), (V1_1, b"ITM V1.1", 0x9a), (V2_0, b"ITM V2.0", 0x82)] {
        let mut item = Item::default();
        item.variant = variant;
        let bytes = write_faithfully(&item);
        assert_eq!((&bytes[..8], bytes.len()), (&tag[..], header));
        push_defaults!(item.abilities, item.abilities[0].effects, item.equipped_effects);
        assert_eq!(write_faithfully(&item).len(), header + 56 + 2 * 48);
    }
}

#[test]
fn creatures() {
    for (variant, tag, size) in CREATURES {
        let mut creature = Creature::new(variant);
        let bytes = write_faithfully(&creature);
        let spell_levels = if variant == creature::Variant::V2_2 { 0 } else { 17 };
        assert_eq!((&bytes[..8], bytes.len()), (tag, size + 16 * spell_levels), "{variant}");

        let mut plain = Creature::default();
        plain.variant = variant;
        assert_eq!(write_faithfully(&plain).len(), size, "{variant}");

        push_defaults!(creature.effects, creature.unslotted_items);
        creature.inventory.extend(variant.slots().iter().map(|&slot| (slot, stack("MISC01"))));
        if let Some(tables) = &mut creature.spell_tables {
            push_defaults!(tables.wizard[3].spells, tables.shapes.spells);
        } else {
            push_defaults!(creature.known_spells, creature.spell_levels, creature.spell_levels[0].memorized);
        }
        if variant == creature::Variant::V1_2 {
            push_defaults!(creature.overlays);
        }
        creature.effect_format = EffectFormat::SHORT;
        let short = write_faithfully(&creature).len();
        creature.effect_format = EffectFormat::LONG;
        assert_eq!(write_faithfully(&creature).len(), short + 264 - 48, "{variant}");
    }
}

#[test]
fn a_v1_1_game_keeps_its_variant_with_any_number_of_members() {
    use game::Variant::{V1_1, V1_1IcewindDale, V1_1Torment};
    let mut misread = Vec::new();
    for variant in [V1_1, V1_1Torment, V1_1IcewindDale] {
        for (party, npcs) in (0..=6).flat_map(|party| (0..=40).map(move |npcs| (party, npcs))) {
            let mut game = Game::new(variant);
            game.party.resize(party, Default::default());
            game.npcs.resize(npcs, Default::default());
            if !Game::from_bytes(&game.to_bytes().unwrap()).is_ok_and(|read| read.variant == variant) {
                misread.push((variant, party, npcs));
            }
        }
    }
    assert_eq!(misread, []);
}

#[test]
fn games() {
    use game::Variant::{V1_1, V1_1IcewindDale, V1_1Torment, V2_0, V2_1, V2_2};
    for (variant, tag, member_size, embedded) in [
        (V1_1, b"GAMEV1.1", 0x160, creature::Variant::V1_0),
        (V1_1Torment, b"GAMEV1.1", 0x168, creature::Variant::V1_2),
        (V1_1IcewindDale, b"GAMEV1.1", 0x180, creature::Variant::V9_0),
        (V2_0, b"GAMEV2.0", 0x160, creature::Variant::V1_0),
        (V2_1, b"GAMEV2.1", 0x160, creature::Variant::V1_0),
        (V2_2, b"GAMEV2.2", 0x340, creature::Variant::V2_2),
    ] {
        let mut game = Game::new(variant);
        let empty = write_faithfully(&game);
        assert_eq!(&empty[..8], tag);
        push_defaults!(game.npcs);
        assert_eq!(write_faithfully(&game).len(), empty.len() + member_size, "{variant}");

        push_defaults!(game.party, game.party_inventory, game.variables, game.journal);
        match variant {
            V1_1Torment => (game.maze, game.kill_variables) = (Some(Box::default()), vec![Default::default()]),
            V2_0 | V2_1 => game.stored_locations.push(Default::default()),
            V2_2 => game.pocket_plane_locations.push(Default::default()),
            _ => {}
        }
        write_faithfully(&game);
        game.party.clear();
        for _ in 0..2 {
            game.add_member(game::Member::new(Creature::new(embedded), text("AR0602"), Point { x: 1, y: 2 }));
        }
        assert_eq!(reread(&game).party.iter().map(|member| member.party_order).collect::<Vec<_>>(), [0, 1]);
        assert_eq!(Game::from_bytes_as(&write_faithfully(&game), variant).unwrap(), game);
    }
}
