//! The rules on creatures.

use super::report::Report;
use super::rules::{
    CLASS_LEVELS, DAMAGED_CREATURE, DANGLING_SLOT, EMPTY_HAND, SCRIPT_CLASSES, SELECTED_WEAPON, UNSLOTTED_ITEM,
    WRONG_GAME,
};
use super::{effect, layout};
use crate::Creature;
use crate::infinity::creature::{ClassLevels, DamagedCreature, InHand};

/// The games keep a save's characters tidy, and are careless with the rest.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Character,
    Other,
}

/// Whether its weapon in hand is a fault, which `repair` mends.
pub(super) fn needs_rearming(creature: &Creature, role: Role) -> bool {
    creature.in_hand() == InHand::Nonsense || (role == Role::Character && holds_nothing(creature))
}

fn holds_nothing(creature: &Creature) -> bool {
    matches!(creature.in_hand(), InHand::Slot(slot) if !creature.inventory.contains_key(&slot))
}

/// Whether its mask of classes is a fault. Designers give a monster any mask, but keep its total right.
pub(super) fn needs_mask(creature: &Creature, role: Role) -> bool {
    let is_wrong = |levels: &ClassLevels| creature.class_mask.unwrap_or(0) != levels.mask();
    creature.class_levels.as_ref().is_some_and(|it| is_wrong(it) && (role == Role::Character || it.total != it.sum()))
}

fn goes_together(report: &mut Report<'_>, creature: &Creature, role: Role) {
    let (is_fault, selected) = (needs_rearming(creature, role), creature.selected_weapon);
    let what = if holds_nothing(creature) { "an empty slot" } else { "no slot for weapons" };
    let rule = if is_fault { SELECTED_WEAPON } else { EMPTY_HAND };
    report.add_if(is_fault || holds_nothing(creature), rule, "selected_weapon", format_args!("{selected} is {what}"));

    let Some(levels) = &creature.class_levels else { return };
    let (total, sum, mask, needed) = (levels.total, levels.sum(), creature.class_mask.unwrap_or(0), levels.mask());
    report.add_if(
        total != sum,
        CLASS_LEVELS,
        "class_levels.total",
        format_args!("it is {total}, but the levels add up to {sum}"),
    );
    let rule = if needs_mask(creature, role) { CLASS_LEVELS } else { SCRIPT_CLASSES };
    report.add_if(
        mask != needed,
        rule,
        "class_mask",
        format_args!("it is {mask}, but the classes with levels give {needed}"),
    );
}

pub(super) fn check(report: &mut Report<'_>, creature: &Creature, role: Role) {
    goes_together(report, creature, role);
    for slot in creature.dangling_slots() {
        report.add(DANGLING_SLOT, format_args!("inventory.{slot}"), format_args!("the slot points past the items"));
    }
    report.each("unslotted_items", &creature.unslotted_items, |report, item| {
        report.add(UNSLOTTED_ITEM, "", format_args!("{} is in no slot", item.resref));
    });
    report.each("effects", &creature.effects, effect::check);
    layout::check(report, creature, "_layout");
}

/// The two fields of an actor or a member.
pub(super) fn embedded(
    report: &mut Report<'_>,
    creature: Option<&Creature>,
    role: Role,
    damaged: Option<&DamagedCreature>,
) {
    if let Some(creature) = creature {
        let (own, host) = (creature.variant.games(), report.host);
        report.add_if(
            !host.meets(own),
            WRONG_GAME,
            "creature.variant",
            format_args!("{} is of another game than the file around it", creature.variant),
        );
        report.within("creature", |report| check(report, creature, role));
    }
    if let Some(damaged) = damaged {
        report.add(DAMAGED_CREATURE, "damaged_creature", format_args!("{}", damaged.error()));
    }
}
