//! The rules on what an Infinity file holds. The good value is the nearest to the bad one.

use candlekeep::check::Context;
use candlekeep::infinity::Title;
use candlekeep::infinity::area::ContainerKind;
use candlekeep::infinity::item::{AbilityLocation, AttackType, Variant};
use candlekeep::{Area, Character, Format, Game, Item, Resource, Spell, Store, WorldMap};

use crate::case::{Case, case, pair};
use crate::support::bytes::{put_u16, row, u32_at};
use crate::support::irregular::{count_above_capacity, damaged_member, patched, slot_index};
use crate::support::{model, stack, text};

pub fn cases() -> Vec<Case> {
    [items(), areas(), games(), places()].into_iter().flatten().collect()
}

fn places() -> Vec<Case> {
    let mut shop = Store::default();
    ["SW1H01", "SW1H02"].into_iter().for_each(|item| shop.stock(stack(item), 1));
    let first_link = 0x10 + 0xb8 + 3 * 0xf0;
    let leading_to = |area| WorldMap::from_bytes(&patched("coast.wmp", |map| put_u16(map, first_link, area))).unwrap();
    let exported = model::<Game>("save/BALDUR.GAM").export(0).unwrap();
    vec![
        case("over-capacity", "items", pair(&shop, [1, 2], |shop, most| shop.capacity = most)),
        case("out-of-stock", "items[0].stock", pair(&shop, [0, 1], |shop, stock| shop.items[0].stock = stock)),
        case("lost-link", "maps[0].areas[0].north[0].destination", [3, 2].map(leading_to)),
        case("no-creature", "creature", [Character::default(), exported]),
    ]
}

fn items() -> Vec<Case> {
    let sword: &Item = &model("sword.itm");
    let mut as_area = Context::default();
    as_area.file_name = Some("X.ARE");
    let mut torments = Item::default();
    torments.variant = Variant::V1_1;
    let in_game = |item: &mut Item, title| item.set_title(title);
    vec![
        Case::new("wrong-extension", "", [Resource::from(sword.clone()), model("keep.are")], &as_area),
        case("wrong-game", "variant", pair(&torments, [Title::BaldursGate, Title::Torment], in_game)),
        case(
            "attack-type-none",
            "abilities[0].attack_type",
            pair(sword, [AbilityLocation::WEAPON, AbilityLocation::NONE], |item, location| {
                (item.abilities[0].attack_type, item.abilities[0].location) = (AttackType::NONE, location);
            }),
        ),
        case(
            "unknown-opcode",
            "equipped_effects[0].opcode",
            pair(sword, [Title::BaldursGate2, Title::BaldursGate2Ee], |item, title| {
                item.set_title(title);
                item.equipped_effects[0].opcode = 321;
            }),
        ),
        case(
            "never-rolled",
            "equipped_effects[0].probability_min",
            pair(sword, [51, 50], |item, lowest| {
                (item.equipped_effects[0].probability_min, item.equipped_effects[0].probability_max) = (lowest, 50);
            }),
        ),
        case(
            "ability-order",
            "abilities[1].min_level",
            pair(&model::<Spell>("frost.spl"), [6, 5], |spell, level| spell.abilities[0].min_level = level),
        ),
        case(
            "stack-without-ability",
            "max_stack",
            pair(sword, [2, 1], |item, most| (item.max_stack, item.abilities) = (most, Vec::new())),
        ),
        case(
            "melee-animation",
            "abilities[0].melee_animation",
            pair(sword, [49, 50], |item, chance| item.abilities[0].melee_animation.overhand = chance),
        ),
        case(
            "percentage",
            "abilities[0].effects[0].probability_max",
            pair(sword, [101, 100], |item, chance| item.abilities[0].effects[0].probability_max = chance),
        ),
        case(
            "unknown-type",
            "equipped_effects[0].timing",
            pair(sword, [11, 10], |item, code| item.equipped_effects[0].timing.0 = code),
        ),
        case("unknown-type", "item_type", pair(sword, [999, 1], |item, code| item.item_type.0 = code)),
    ]
}

fn areas() -> Vec<Case> {
    let keep: &Area = &model("keep.are");
    vec![
        case("percentage", "weather.snow", pair(keep, [101, 100], |area, chance| area.weather.snow = chance)),
        case(
            "high-difficulty",
            "doors[1].lock_difficulty",
            pair(keep, [101, 100], |area, lock| area.doors[1].lock_difficulty = lock),
        ),
        case("unknown-type", "regions[0].kind", pair(keep, [3, 0], |area, code| area.regions[0].kind.0 = code)),
        case(
            "count-above-capacity",
            "spawn_points[0].creatures",
            [Area::from_bytes(&count_above_capacity()).unwrap(), keep.clone()],
        ),
        case(
            "bounding-box",
            "regions[1].bounding_box",
            pair(keep, [-1, 1], |area, step| area.regions[1].bounding_box.right += step),
        ),
        case(
            "bounding-box",
            "containers[0].bounding_box",
            pair(keep, [1, -1], |area, step| area.containers[0].bounding_box.top += step),
        ),
        case(
            "bounding-box",
            "doors[0].open_bounding_box",
            pair(keep, [1, -1], |area, step| area.doors[0].open_bounding_box.left += step),
        ),
        case(
            "bounding-box",
            "doors[1].closed_bounding_box",
            pair(keep, [-1, 1], |area, step| area.doors[1].closed_bounding_box.bottom += step),
        ),
        case(
            "short-outline",
            "regions[0].outline",
            pair(keep, [2, 3], |area, corners| area.regions[0].outline.truncate(corners)),
        ),
        case(
            "point-outline",
            "doors[0].open_outline",
            pair(keep, [1, 0], |area, corners| area.doors[0].open_outline.truncate(corners)),
        ),
        case(
            "no-outline",
            "containers[2].outline",
            pair(keep, [ContainerKind::CHEST, ContainerKind::INVISIBLE], |area, kind| area.containers[2].kind = kind),
        ),
        case(
            "short-outline",
            "regions[0].outline",
            pair(keep, [2, 1], |area, corners| area.regions[0].outline.truncate(corners)),
        ),
        case(
            "tight-box",
            "regions[1].bounding_box",
            pair(keep, [-1, 0], |area, step| {
                area.last_saved = 1;
                area.regions[1].bounding_box.right += step;
            }),
        ),
        case(
            "no-destination",
            "regions[2].destination_area",
            pair(keep, [2, 1], |area, region| area.regions[region].destination_area = text("")),
        ),
        case(
            "duplicate-variable",
            "variables[1].name",
            pair(keep, ["gate_opened", "gate_closed"], |area, name| {
                area.variables.push(candlekeep::infinity::Variable::new(text(name), 0));
            }),
        ),
        case("missing-section", "rest", pair(keep, [None, Some(Default::default())], |area, rest| area.rest = rest)),
        case(
            "missing-section",
            "songs",
            pair(keep, [None, Some(Default::default())], |area, songs| area.songs = songs),
        ),
    ]
}

fn games() -> Vec<Case> {
    let save: &Game = &model("save/BALDUR.GAM");
    // The mage has two items, and no helmet.
    let with_helmet = |index| {
        let bytes = patched("save/BALDUR.GAM", |bytes| {
            let creature = u32_at(bytes, row(bytes, 0x20, 0x160, 1) + 4);
            let helmet = creature + slot_index(&bytes[creature..], 0);
            put_u16(bytes, helmet, index);
        });
        Game::from_bytes(&bytes).unwrap()
    };
    vec![
        case("dangling-slot", "party[1].creature.inventory.helmet", [2, 0xffff].map(with_helmet)),
        case(
            "unslotted-item",
            "party[0].creature.unslotted_items[0]",
            pair(save, [vec![stack("GEM")], vec![]], |game, items| {
                game.party[0].creature.as_mut().unwrap().unslotted_items = items;
            }),
        ),
        case(
            "damaged-creature",
            "party[1].damaged_creature",
            [Game::from_bytes(&damaged_member()).unwrap(), save.clone()],
        ),
        case("party-order", "party", pair(save, [[3, 0, 1], [2, 0, 1]], set_order)),
        case("party-order", "party", pair(save, [[0, 1, 1], [0, 2, 1]], set_order)),
        case("viewed-member", "viewed_member", pair(save, [3, 2], |game, viewed| game.viewed_member = viewed)),
        case(
            "duplicate-variable",
            "variables[1].name",
            pair(save, ["Chapter", "Chapters"], |game, name| game.variables[1].name = text(name)),
        ),
    ]
}

pub fn set_order(game: &mut Game, order: [i16; 3]) {
    game.party.iter_mut().zip(order).for_each(|(member, place)| member.party_order = place);
}
