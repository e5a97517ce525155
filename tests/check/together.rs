//! The rules on fields that go together.

use candlekeep::infinity::creature::{self, Allegiance, Slot};
use candlekeep::infinity::game::{self, Member, QuickIndex};
use candlekeep::{Area, Creature, Format, Game};

use crate::case::{Case, case, pair};
use crate::support::bytes::{put_u32, u32_at};
use crate::support::{model, stack, text};

pub fn cases() -> Vec<Case> {
    let keep: &Area = &model("keep.are");
    let save: &Game = &model("save/BALDUR.GAM");
    let (fighter, third_edition) = (&Creature::new(creature::Variant::V1_0), &Creature::new(creature::Variant::V2_2));
    fn leader(game: &mut Game) -> &mut Creature {
        game.party[0].creature.as_mut().unwrap()
    }
    let whole = Game::new(game::Variant::V2_2).to_bytes().unwrap();
    // As other tools write it: the empty sections after the familiars start at the new end.
    let mut short = whole[..whole.len() - 4].to_vec();
    for at in (0x20..0x80).step_by(4).filter(|&at| u32_at(&whole, at) == whole.len()) {
        put_u32(&mut short, at, whole.len() - 4);
    }
    vec![
        case(
            "left-destination",
            "actors[1].destination",
            pair(keep, [1, 0], |area, by| area.actors[1].position.x += by),
        ),
        case("selected-weapon", "selected_weapon", pair(fighter, [77, 1000], |it, slot| it.selected_weapon = slot)),
        case(
            "selected-weapon",
            "party[0].creature.selected_weapon",
            pair(save, [1, 0], |game, slot| leader(game).selected_weapon = slot),
        ),
        case(
            "empty-hand",
            "selected_weapon",
            pair(fighter, [Slot::Weapon(2), Slot::Weapon(1)], |creature, slot| {
                creature.selected_weapon = 0;
                creature.inventory.insert(slot, stack("SW1H01"));
            }),
        ),
        case(
            "class-levels",
            "class_levels.total",
            pair(third_edition, [2, 1], |creature, level| creature.class_levels.as_mut().unwrap().fighter = level),
        ),
        case(
            "script-classes",
            "class_mask",
            pair(third_edition, [Some(1), third_edition.class_mask], |creature, mask| creature.class_mask = mask),
        ),
        case(
            "party-size",
            "party",
            pair(save, [4, 3], |game, more| {
                let member: Member = game.party[1].clone();
                (0..more).for_each(|_| game.add_member(member.clone()));
            }),
        ),
        case(
            "membership",
            "party[0].statistics.is_in_party",
            pair(save, [false, true], |game, is_in| game.party[0].statistics.is_in_party = is_in.into()),
        ),
        case(
            "membership",
            "party[0].creature.allegiance",
            pair(save, [Allegiance::NEUTRAL, Allegiance::ENEMY], |game, side| leader(game).allegiance = side),
        ),
        case(
            "empty-button",
            "party[0].quick_weapon_slots[1]",
            pair(save, [36, 35], |game, slot| game.party[0].quick_weapon_slots[1] = QuickIndex(slot)),
        ),
        case(
            "familiar-owner",
            "enhanced.familiar_owner",
            pair(save, [3, 2], |game, owner| game.enhanced.get_or_insert_default().familiar_owner = owner),
        ),
        case(
            "wrong-game",
            "party[0].creature.variant",
            pair(save, [third_edition, fighter], |game, creature| {
                game.party[0] = Member::new(creature.clone(), game.party[0].area, game.party[0].position);
                (game.party[0].party_order, game.party[0].statistics.is_in_party) =
                    (save.party[0].party_order, true.into());
                leader(game).allegiance = Allegiance::PC;
            }),
        ),
        case(
            "blank-resref",
            "actors[1].resref",
            pair(keep, ["", "GOBLIN"], |area, name| area.actors[1].resref = text(name)),
        ),
        case(
            "zero-frequency",
            "spawn_points[0].frequency",
            pair(keep, [0, 1], |area, it| area.spawn_points[0].frequency = it),
        ),
        case("short-ending", "familiars", [short, whole].map(|bytes| Game::from_bytes(&bytes).unwrap())),
    ]
}
