//! Mends what has one right answer.

use super::area::box_needed;
use super::creature::{Role, needs_mask, needs_rearming};
use super::game::{is_past, is_whole, misplaced, party_order};
use super::{Context, Finding, Severity, check, layout};
use crate::binary::{Layout, Model};
use crate::{Area, Creature, Game, Point, Rect, Resource};

/// Mends every finding whose rule has a [`remedy`](super::Rule::remedy), and returns those findings.
///
/// If there are none, the resource is untouched and writes the same bytes as before.
pub fn repair(resource: &mut Resource) -> Vec<Finding> {
    repair_from(resource, Severity::Note)
}

/// As [`repair`], but leaves a resource alone that has only notes to mend.
pub fn repair_faults(resource: &mut Resource) -> Vec<Finding> {
    repair_from(resource, Severity::Warning)
}

fn repair_from(resource: &mut Resource, least: Severity) -> Vec<Finding> {
    let mut mended = check(resource, &Context::default());
    mended.retain(|finding| finding.rule.remedy.is_some());
    if mended.iter().all(|finding| finding.rule.severity < least) {
        return Vec::new();
    }
    match resource {
        Resource::Area(area) => repair_area(area),
        Resource::Item(item) => repair_layout(item),
        Resource::Game(game) => repair_game(game),
        Resource::Creature(creature) => repair_creature(creature, Role::Other),
        Resource::Spell(spell) => repair_layout(spell),
        Resource::EffectFile(file) => repair_layout(file),
        Resource::Store(store) => repair_layout(store),
        Resource::WorldMap(world) => {
            world.drop_lost_links();
            repair_layout(world);
        }
        Resource::Character(character) => {
            character.creature.iter_mut().for_each(|creature| repair_creature(creature, Role::Character));
            repair_layout(character);
        }
        Resource::Gff(gff) => gff.forget_layout(),
    }
    mended
}

fn repair_layout<M: Model>(model: &mut M) {
    if layout::irregularities(model).next().is_some() {
        *model.layout_mut() = Layout::default();
    }
}

fn repair_creature(creature: &mut Creature, role: Role) {
    if needs_rearming(creature, role) {
        creature.rearm();
    }
    if needs_mask(creature, role) {
        creature.class_mask = creature.class_levels.as_ref().map(|levels| levels.mask());
    }
    creature.class_levels.iter_mut().for_each(|levels| levels.total = levels.sum());
    creature.clear_dangling_slots();
    repair_layout(creature);
}

fn repair_area(area: &mut Area) {
    let fit = |outline: &[Point], bounds: &mut Rect| *bounds = box_needed(outline, *bounds).unwrap_or(*bounds);
    area.regions.iter_mut().for_each(|region| fit(&region.outline, &mut region.bounding_box));
    area.containers.iter_mut().for_each(|container| fit(&container.outline, &mut container.bounding_box));
    for door in &mut area.doors {
        fit(&door.open_outline, &mut door.open_bounding_box);
        fit(&door.closed_outline, &mut door.closed_bounding_box);
    }
    area.actors
        .iter_mut()
        .filter_map(|actor| actor.creature.as_deref_mut())
        .for_each(|creature| repair_creature(creature, Role::Other));
    repair_layout(area);
}

fn repair_game(game: &mut Game) {
    if !is_whole(&party_order(game)) {
        game.close_party_order();
    }
    let size = game.party.len();
    if is_past(game.viewed_member.into(), size) {
        game.viewed_member = (size - 1) as i16;
    }
    if let Some(state) = game.enhanced.as_mut().filter(|state| is_past(state.familiar_owner, size)) {
        state.familiar_owner = 0;
    }
    for (members, is_in_party) in [(&mut game.party, true), (&mut game.npcs, false)] {
        for member in members {
            if misplaced(member, is_in_party).next().is_some() {
                member.set_in_party(is_in_party);
            }
            member.clear_empty_buttons();
            member.creature.iter_mut().for_each(|creature| repair_creature(creature, Role::Character));
        }
    }
    if game.lacks_ending() {
        game.familiars.get_or_insert_default();
        *game.layout_mut() = Layout::default();
    }
    repair_layout(game);
}
