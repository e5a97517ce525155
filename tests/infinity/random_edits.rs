//! Seeded edits in every list, after which a file must read back equal.

use candlekeep::infinity::area::Variant as AreaVariant;
use candlekeep::infinity::creature::Variant as CreatureVariant;
use candlekeep::infinity::game::{Member, Variant as GameVariant};
use candlekeep::infinity::{Effect, ResRefList};
use candlekeep::{Area, Creature, Format, Game, Item, ItemStack, Point, ResRef, Resource};
use fastrand::Rng;

use crate::support::{FIXTURES, corpus, fixture, text};

/// Edits a file in `seeds` ways. Each is three rounds, the last on the model that the second wrote.
pub fn survives_edits(name: &str, bytes: &[u8], seeds: u64) {
    let original = Resource::from_bytes(bytes).unwrap();
    for seed in (0..seeds).map(|seed| seed + bytes.len() as u64) {
        let mut rng = Rng::with_seed(seed);
        // Light edits keep most of the layout in force, and heavy ones leave little of it.
        let mut editor = Editor { rarity: rng.choice([1, 3, 10]).unwrap(), rng };
        let mut model = original.clone();
        for round in 0..3 {
            editor.resource(&mut model);
            let read = model.to_bytes().and_then(|bytes| Resource::from_bytes(&bytes));
            let read = read.unwrap_or_else(|error| panic!("{name}, seed {seed}, round {round}: {error}"));
            assert!(read == model, "{name}, seed {seed}, round {round}: it does not read back equal");
            if round == 1 {
                model = read;
            }
        }
    }
}

struct Editor {
    rng: Rng,
    /// One list in this many is edited.
    rarity: u8,
}

impl Editor {
    fn is_due(&mut self) -> bool {
        self.rng.u8(..self.rarity) == 0
    }

    /// Adds, copies, removes or moves an element, and then changes one.
    fn list<T: Clone + Default>(&mut self, list: &mut Vec<T>, change: impl FnOnce(&mut Self, &mut T)) {
        if !self.is_due() {
            return;
        }
        let len = list.len();
        let (from, to) = (self.rng.usize(..len.max(1)), self.rng.usize(..=len));
        match self.rng.u8(..if len == 0 { 3 } else { 14 }) {
            0 => {}
            1..3 => list.insert(to, T::default()),
            3..5 => list.insert(to, list[from].clone()),
            5..7 => drop(list.remove(from)),
            7..9 => list.swap(from, to % len),
            9 => list.clear(),
            _ => {}
        }
        if let Some(element) = self.rng.choice(list) {
            change(self, element);
        }
    }

    fn resref(&mut self) -> ResRef {
        text(&(0..self.rng.u8(..=8)).map(|_| self.rng.alphanumeric()).collect::<String>())
    }

    fn point(&mut self) -> Point {
        Point { x: self.rng.i16(..), y: self.rng.i16(..) }
    }

    fn points(&mut self, points: &mut Vec<Point>) {
        self.list(points, |editor, point| *point = editor.point());
    }

    fn stacks(&mut self, stacks: &mut Vec<ItemStack>) {
        self.list(stacks, |editor, stack| stack.resref = editor.resref());
    }

    fn effects(&mut self, effects: &mut Vec<Effect>) {
        self.list(effects, |editor, effect| effect.parameter_1 = editor.rng.i32(..));
    }

    fn resrefs(&mut self, list: &mut ResRefList) {
        if self.rng.bool() || list.push(self.resref()).is_err() {
            list.remove(self.rng.usize(..=list.len()));
        }
    }

    fn resource(&mut self, resource: &mut Resource) {
        match resource {
            Resource::Area(area) => self.area(area),
            Resource::Item(item) => self.item(item),
            Resource::Game(game) => self.game(game),
            Resource::Creature(creature) => self.creature(creature),
            Resource::Spell(spell) => {
                self.effects(&mut spell.casting_effects);
                self.list(&mut spell.abilities, |editor, ability| editor.effects(&mut ability.effects));
            }
            Resource::EffectFile(file) => {
                (file.effect.opcode, file.effect.resource) = (self.rng.u32(..), self.resref());
                file.effect.extension.get_or_insert_default().parameter_3 = self.rng.i32(..);
            }
            Resource::Store(store) => {
                self.list(&mut store.items, |editor, item| item.stock = editor.rng.u32(..));
                self.list(&mut store.buys, |editor, category| category.0 = editor.rng.u32(..));
                self.list(&mut store.drinks, |editor, drink| drink.price = editor.rng.u32(..));
                self.list(&mut store.cures, |editor, cure| cure.resref = editor.resref());
            }
            Resource::WorldMap(world) => {
                self.list(&mut world.maps, |editor, map| {
                    let Some(destination) = map.areas.first().map(|area| area.resref) else { return };
                    editor.list(&mut map.areas, |editor, area| {
                        editor.list(&mut area.east, |_, link| link.destination = destination);
                    });
                    // A copy of an area needs a twin of its own.
                    let mut seen = std::collections::HashSet::new();
                    for area in &mut map.areas {
                        while !seen.insert((area.resref, area.twin.0)) {
                            area.twin.0 += 1;
                        }
                    }
                });
                world.drop_lost_links();
            }
            Resource::Character(character) => self.embedded(&mut character.creature),
            _ => panic!("no Infinity file"),
        }
    }

    fn area(&mut self, area: &mut Area) {
        self.list(&mut area.actors, |editor, actor| {
            actor.position = editor.point();
            editor.embedded(&mut actor.creature);
        });
        self.list(&mut area.regions, |editor, region| editor.points(&mut region.outline));
        self.list(&mut area.spawn_points, |editor, point| editor.resrefs(&mut point.creatures));
        self.list(&mut area.entrances, |editor, entrance| entrance.position = editor.point());
        self.list(&mut area.containers, |editor, container| {
            editor.stacks(&mut container.items);
            editor.points(&mut container.outline);
        });
        self.list(&mut area.ambients, |editor, ambient| editor.resrefs(&mut ambient.sounds));
        self.list(&mut area.variables, |editor, variable| variable.value = editor.rng.i32(..));
        self.list(&mut area.doors, |editor, door| {
            let lists =
                [&mut door.open_outline, &mut door.closed_outline, &mut door.open_cells, &mut door.closed_cells];
            lists.into_iter().for_each(|points| editor.points(points));
        });
        self.list(&mut area.tiled_objects, |editor, object| {
            editor.points(&mut object.open_cells);
            editor.points(&mut object.closed_cells);
        });
        self.list(&mut area.explored.0, |editor, byte| *byte = editor.rng.u8(..));
        self.list(&mut area.animations, |editor, animation| animation.resref = editor.resref());
        self.list(&mut area.map_notes, |editor, note| note.position = editor.point());
        if area.variant != AreaVariant::V1_0Torment {
            self.list(&mut area.projectile_traps, |editor, trap| editor.effects(&mut trap.effects));
        }
        self.optional(&mut area.songs, |editor, songs| songs.day = editor.rng.i32(..));
        self.optional(&mut area.rest, |editor, rest| editor.resrefs(&mut rest.creatures));
    }

    /// Removes, or adds and changes, what a file has at most one of.
    fn optional<T: Default>(&mut self, part: &mut Option<T>, change: impl FnOnce(&mut Self, &mut T)) {
        match (self.is_due(), self.rng.u8(..5)) {
            (false, _) => {}
            (true, 0) => *part = None,
            (true, _) => change(self, part.get_or_insert_default()),
        }
    }

    fn embedded(&mut self, creature: &mut Option<Box<Creature>>) {
        self.optional(creature, |editor, creature| editor.creature(creature));
    }

    fn item(&mut self, item: &mut Item) {
        self.effects(&mut item.equipped_effects);
        self.list(&mut item.abilities, |editor, ability| {
            ability.icon = editor.resref();
            editor.effects(&mut ability.effects);
        });
    }

    fn member(&mut self, member: &mut Member) {
        member.area = self.resref();
        self.embedded(&mut member.creature);
    }

    fn game(&mut self, game: &mut Game) {
        self.list(&mut game.party, Self::member);
        self.list(&mut game.npcs, Self::member);
        self.stacks(&mut game.party_inventory);
        self.list(&mut game.variables, |editor, variable| variable.value = editor.rng.i32(..));
        self.list(&mut game.journal, |editor, entry| entry.chapter = editor.rng.u8(..));
        if let Some(familiars) = &mut game.familiars {
            let list = self.rng.choice(familiars.by_level.as_flattened_mut()).unwrap();
            self.list(list, |editor, resref| *resref = editor.resref());
        }
        if game.variant == GameVariant::V1_1Torment {
            self.list(&mut game.kill_variables, |editor, variable| variable.value = editor.rng.i32(..));
            self.optional(&mut game.maze, |editor, maze| maze.traps = editor.rng.u32(..));
            self.optional(&mut game.bestiary, |editor, bestiary| bestiary.known[259] = editor.rng.u8(..));
        }
        if matches!(game.variant, GameVariant::V2_0 | GameVariant::V2_1 | GameVariant::V2_2) {
            self.list(&mut game.pocket_plane_locations, |editor, location| location.area = editor.resref());
            self.optional(&mut game.familiars, |editor, familiars| familiars.neutral = editor.resref());
        }
        if matches!(game.variant, GameVariant::V2_0 | GameVariant::V2_1) {
            self.list(&mut game.stored_locations, |editor, location| location.area = editor.resref());
        }
    }

    fn creature(&mut self, creature: &mut Creature) {
        self.effects(&mut creature.effects);
        self.stacks(&mut creature.unslotted_items);
        if self.is_due() {
            let held = self.rng.choice(creature.inventory.keys()).copied();
            let slot = *self.rng.choice(creature.variant.slots()).unwrap();
            let taken = held.filter(|_| self.rng.bool()).and_then(|slot| creature.inventory.remove(&slot));
            if taken.is_none() || self.rng.bool() {
                creature.inventory.insert(slot, taken.unwrap_or_else(|| ItemStack::new(self.resref())));
            }
        }
        if let Some(tables) = creature.spell_tables.as_deref_mut() {
            let level = self.rng.usize(..9);
            for table in [
                &mut tables.cleric[level],
                &mut tables.wizard[level],
                &mut tables.domain[level],
                &mut tables.innate,
                &mut tables.shapes,
            ] {
                self.list(&mut table.spells, |editor, entry| entry.spell = editor.rng.u32(..));
            }
        } else {
            self.list(&mut creature.known_spells, |editor, spell| spell.resref = editor.resref());
            self.list(&mut creature.spell_levels, |editor, level| {
                editor.list(&mut level.memorized, |editor, spell| spell.resref = editor.resref());
            });
        }
        if creature.variant == CreatureVariant::V1_2 {
            self.list(&mut creature.overlays, |editor, overlay| overlay.animation = editor.resref());
        }
    }
}

#[test]
fn of_the_fixtures() {
    let names = FIXTURES.into_iter().filter(|name| !name.starts_with("game-v1.1"));
    names.for_each(|name| survives_edits(name, &fixture(name), 150));
}

/// Only their structure tells these three apart, so each edit must leave it telling.
#[test]
fn of_the_games_that_share_a_version() {
    let names = FIXTURES.into_iter().filter(|name| name.starts_with("game-v1.1"));
    names.for_each(|name| survives_edits(name, &fixture(name), 150));
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn of_real_loose_files() {
    for (name, bytes) in
        ["are", "itm", "gam", "cre", "spl", "eff", "sto", "wmp", "chr"].into_iter().flat_map(corpus::files)
    {
        survives_edits(&name, &bytes, 3);
    }
}

#[cfg(feature = "archive")]
#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn of_real_members_of_saves() {
    let members = ["are", "sto", "wmp"].into_iter().flat_map(corpus::saved);
    members.for_each(|(name, bytes)| survives_edits(&name, &bytes, 1));
}
