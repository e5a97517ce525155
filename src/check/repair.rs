//! Mends what has one right answer.

use super::area::box_needed;
use super::game::{is_whole, party_order};
use super::{Context, Finding, check, layout};
use crate::binary::{Layout, Model};
use crate::{Area, Creature, Game, Point, Rect, Resource};

/// Mends every finding whose rule has a [`remedy`](super::Rule::remedy), and returns those findings.
///
/// If there are none, the resource is untouched and writes the same bytes as before.
pub fn repair(resource: &mut Resource) -> Vec<Finding> {
    let mut mended = check(resource, &Context::default());
    mended.retain(|finding| finding.rule.remedy.is_some());
    match resource {
        Resource::Area(area) => repair_area(area),
        Resource::Item(item) => repair_layout(item),
        Resource::Game(game) => repair_game(game),
        Resource::Creature(creature) => repair_creature(creature),
        Resource::Gff(gff) if !mended.is_empty() => gff.forget_layout(),
        Resource::Gff(_) => {}
    }
    mended
}

fn repair_layout<M: Model>(model: &mut M) {
    if layout::irregularities(model).next().is_some() {
        *model.layout_mut() = Layout::default();
    }
}

fn repair_creature(creature: &mut Creature) {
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
    area.actors.iter_mut().filter_map(|actor| actor.creature.as_deref_mut()).for_each(repair_creature);
    repair_layout(area);
}

fn repair_game(game: &mut Game) {
    if !is_whole(&party_order(game)) {
        game.close_party_order();
    }
    game.party
        .iter_mut()
        .chain(&mut game.npcs)
        .filter_map(|member| member.creature.as_deref_mut())
        .for_each(repair_creature);
    repair_layout(game);
}
