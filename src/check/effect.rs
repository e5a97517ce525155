//! The rules on effects, and on the files that are little else: spells and effect files.

use super::layout;
use super::report::Report;
use super::rules::{ABILITY_ORDER, NEVER_ROLLED, UNKNOWN_OPCODE};
use crate::infinity::Effect;
use crate::infinity::opcode::Opcode;
use crate::{EffectFile, Spell};

pub(super) fn check(report: &mut Report<'_>, effect: &Effect) {
    // The other fields of what an engine patch adds may be plain data.
    if Opcode::readings(effect.opcode, report.games).all(|(_, opcode)| opcode.needs_patch()) {
        return report.add(UNKNOWN_OPCODE, "opcode", format_args!("it is {}", effect.opcode));
    }
    report.known("target", effect.target, effect.target.name());
    report.known("timing", effect.timing, effect.timing.name());
    let (lowest, highest) = (effect.probability_min, effect.probability_max);
    report.percentage("probability_max", highest);
    report.percentage("probability_min", lowest);
    let detail = format_args!("the lowest roll, {lowest}, is above the highest, {highest}");
    report.add_if(lowest > highest, NEVER_ROLLED, "probability_min", detail);
}

pub(super) fn spell(report: &mut Report<'_>, spell: &Spell) {
    report.known("spell_type", spell.spell_type, spell.spell_type.name());
    let mut before = 0;
    report.each("abilities", &spell.abilities, |report, ability| {
        let level = ability.min_level;
        report.add_if(level < before, ABILITY_ORDER, "min_level", format_args!("{level} comes after {before}"));
        before = level;
        report.known("location", ability.location, ability.location.name());
        report.known("target", ability.target, ability.target.name());
        report.each("effects", &ability.effects, check);
    });
    report.each("casting_effects", &spell.casting_effects, check);
    layout::check(report, spell, "_layout");
}

pub(super) fn file(report: &mut Report<'_>, file: &EffectFile) {
    report.within("effect", |report| check(report, &file.effect));
    layout::check(report, file, "_layout");
}
