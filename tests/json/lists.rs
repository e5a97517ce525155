//! Removing, copying or moving an element in the JSON does what the same change to the model does.

use candlekeep::aurora::Struct;
use candlekeep::encoding_rs::WINDOWS_1252;
use candlekeep::infinity::ResRefList;
use candlekeep::{Area, Creature, Game, Item, Resource};
use serde_json::Value;

use crate::samples::{self, Sample, built, is_same_content, value};

#[derive(Clone, Copy, Debug)]
enum Change {
    RemoveFirst,
    CopyLastToFront,
    MoveFirstToEnd,
}

trait List {
    fn allows(&self, change: Change) -> bool;
    fn change(&mut self, change: Change);
}

impl<T: Clone> List for Vec<T> {
    fn allows(&self, _: Change) -> bool {
        !self.is_empty()
    }

    fn change(&mut self, change: Change) {
        match change {
            Change::RemoveFirst => drop(self.remove(0)),
            Change::CopyLastToFront => self.insert(0, self[self.len() - 1].clone()),
            Change::MoveFirstToEnd => self.rotate_left(1),
        }
    }
}

impl List for ResRefList {
    fn allows(&self, change: Change) -> bool {
        !self.is_empty() && (self.len() < 10 || !matches!(change, Change::CopyLastToFront))
    }

    fn change(&mut self, change: Change) {
        let mut resrefs = self.to_vec();
        resrefs.change(change);
        *self = resrefs[..].try_into().unwrap();
    }
}

/// Is given each list of a model, with its JSON pointer.
type Visit<'a> = &'a mut dyn FnMut(String, &mut dyn List);

/// Visits the named lists of a record; or, after `in`, of each record in one of its lists.
macro_rules! lists {
    ($visit:ident, $at:expr, $record:ident: $($list:ident)+) => {
        $($visit(format!("{}/{}", $at, stringify!($list)), &mut $record.$list);)+
    };
    ($visit:ident, $at:expr, in $record:ident.$owners:ident: $($list:ident)+) => {
        for (index, owner) in $record.$owners.iter_mut().enumerate() {
            lists!($visit, format!("{}/{}/{index}", $at, stringify!($owners)), owner: $($list)+);
        }
    };
}

fn of_area(area: &mut Area, visit: Visit<'_>) {
    lists!(visit, "", area: actors regions spawn_points entrances containers ambients variables doors);
    lists!(visit, "", area: tiled_objects animations map_notes projectile_traps);
    lists!(visit, "", in area.regions: outline);
    lists!(visit, "", in area.spawn_points: creatures);
    lists!(visit, "", in area.containers: items outline);
    lists!(visit, "", in area.ambients: sounds);
    lists!(visit, "", in area.doors: open_outline closed_outline open_cells closed_cells);
    lists!(visit, "", in area.tiled_objects: open_cells closed_cells);
    lists!(visit, "", in area.projectile_traps: effects);
    if let Some(rest) = &mut area.rest {
        lists!(visit, "/rest", rest: creatures);
    }
    if let Some(creature) = area.actors.first_mut().and_then(|actor| actor.creature.as_mut()) {
        of_creature(creature, "/actors/0/creature", visit);
    }
}

fn of_item(item: &mut Item, visit: Visit<'_>) {
    lists!(visit, "", item: abilities equipped_effects);
    lists!(visit, "", in item.abilities: effects);
}

fn of_game(game: &mut Game, visit: Visit<'_>) {
    lists!(visit, "", game: party party_inventory npcs variables kill_variables journal);
    lists!(visit, "", game: stored_locations pocket_plane_locations);
    let familiars = game.familiars.iter_mut().flat_map(|familiars| familiars.by_level.as_flattened_mut());
    for (index, list) in familiars.enumerate() {
        visit(format!("/familiars/by_level/{}/{}", index / 9, index % 9), list);
    }
    if let Some(creature) = game.party.first_mut().and_then(|member| member.creature.as_mut()) {
        of_creature(creature, "/party/0/creature", visit);
    }
}

fn of_creature(creature: &mut Creature, at: &str, visit: Visit<'_>) {
    lists!(visit, at, creature: known_spells spell_levels unslotted_items effects overlays);
    lists!(visit, at, in creature.spell_levels: memorized);
    if let Some(tables) = &mut creature.spell_tables {
        lists!(visit, format!("{at}/spell_tables"), in tables.bard: spells);
        lists!(visit, format!("{at}/spell_tables"), in tables.domain: spells);
    }
}

fn of_struct(structure: &mut Struct, at: &str, visit: Visit<'_>) {
    for field in &mut structure.fields {
        let at = format!("{at}/{}/value", field.label.decode(WINDOWS_1252));
        if let Some(inner) = field.value.as_struct_mut() {
            of_struct(inner, &at, visit);
        } else if let Some(list) = field.value.as_list_mut() {
            visit(at.clone(), list);
            list.iter_mut().enumerate().for_each(|(index, inner)| of_struct(inner, &format!("{at}/{index}"), visit));
        }
    }
}

fn each_list(resource: &mut Resource, visit: Visit<'_>) {
    match resource {
        Resource::Area(area) => of_area(area, visit),
        Resource::Item(item) => of_item(item, visit),
        Resource::Game(game) => of_game(game, visit),
        Resource::Creature(creature) => of_creature(creature, "", visit),
        Resource::Gff(gff) => of_struct(&mut gff.root, "", visit),
        _ => panic!("name the lists of this format"),
    }
}

/// Tries each change on each list that allows it, and returns how many such trials there were.
fn change_lists(prefix: &str) -> usize {
    let mut count = 0;
    for Sample { name, mut resource, .. } in samples::all().into_iter().filter(|it| it.name.starts_with(prefix)) {
        let mut trials = Vec::new();
        each_list(&mut resource, &mut |pointer, list| {
            let changes = [Change::RemoveFirst, Change::CopyLastToFront, Change::MoveFirstToEnd].into_iter();
            trials.extend(changes.filter(|&change| list.allows(change)).map(|change| (pointer.clone(), change)));
        });
        count += trials.len();
        let dumps = [true, false].map(|layout| (layout, value(&resource, layout)));
        for (pointer, change) in trials {
            let mut expected = resource.clone();
            each_list(&mut expected, &mut |other, list| {
                if other == pointer {
                    list.change(change);
                }
            });
            for (layout, mut json) in dumps.clone() {
                json.pointer_mut(&pointer).and_then(Value::as_array_mut).expect(&pointer).change(change);
                assert!(is_same_content(&built(&json), &expected), "{name}{pointer}: {change:?}, layout {layout}");
            }
        }
    }
    count
}

#[test]
fn in_areas() {
    assert!(change_lists("area-") >= 270);
}

#[test]
fn in_items() {
    assert!(change_lists("item-") >= 27);
}

#[test]
fn in_games() {
    assert!(change_lists("game-") >= 150);
}

#[test]
fn in_creatures() {
    assert!(change_lists("creature-") >= 60);
}

#[test]
fn in_gff_files() {
    assert!(change_lists("aurora/") >= 60);
}
