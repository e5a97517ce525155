//! The rules on creatures.

use super::references::{DIALOG, SCRIPT, SPELL};
use super::report::Report;
use super::rules::{DAMAGED_CREATURE, DANGLING_SLOT, UNSLOTTED_ITEM};
use super::{item, layout};
use crate::Creature;
use crate::infinity::creature::DamagedCreature;

pub(super) fn check(report: &mut Report<'_>, creature: &Creature) {
    for slot in creature.dangling_slots() {
        report.add(DANGLING_SLOT, format_args!("inventory.{slot}"), format_args!("the slot points past the items"));
    }
    report.each("unslotted_items", &creature.unslotted_items, |report, item| {
        report.add(UNSLOTTED_ITEM, "", format_args!("{} is in no slot", item.resref));
    });
    for (slot, stack) in &creature.inventory {
        report.within(format_args!("inventory.{slot}"), |report| item::stack(report, stack));
    }
    report.each("effects", &creature.effects, item::effect);

    report.strref("name", creature.name);
    report.strref("tooltip", creature.tooltip);
    report.each("sounds", creature.sounds, |report, sound| report.strref("", sound));
    report.resource("dialog", creature.dialog, DIALOG);
    report.resources(
        &["BMP", "BAM"],
        [("small_portrait", creature.small_portrait), ("large_portrait", creature.large_portrait)],
    );
    let scripts = &creature.scripts;
    report.resources(
        SCRIPT,
        [
            ("scripts.override_script", scripts.override_script),
            ("scripts.class", scripts.class),
            ("scripts.race", scripts.race),
            ("scripts.general", scripts.general),
            ("scripts.default", scripts.default),
        ],
    );
    report.each("known_spells", &creature.known_spells, |report, spell| report.resource("resref", spell.resref, SPELL));
    report.each("spell_levels", &creature.spell_levels, |report, level| {
        report.each("memorized", &level.memorized, |report, spell| report.resource("resref", spell.resref, SPELL));
    });
    layout::check(report, creature, "_layout");
}

/// The two fields of an actor or a member.
pub(super) fn embedded(report: &mut Report<'_>, creature: Option<&Creature>, damaged: Option<&DamagedCreature>) {
    if let Some(creature) = creature {
        report.within("creature", |report| check(report, creature));
    }
    if let Some(damaged) = damaged {
        report.add(DAMAGED_CREATURE, "damaged_creature", format_args!("{}", damaged.error()));
    }
}
