//! The rules on items and effects.

use super::layout;
use super::references::ITEM;
use super::report::Report;
use super::rules::{ATTACK_TYPE_NONE, MELEE_ANIMATION, STACK_WITHOUT_ABILITY};
use crate::Item;
use crate::infinity::item::{Ability, AbilityLocation, AttackType, Variant};
use crate::infinity::{Effect, ItemStack};

pub(super) fn check(report: &mut Report<'_>, item: &Item) {
    report.known("item_type", item.item_type, item.item_type.name());
    let cannot_stack = item.max_stack > 1 && item.abilities.is_empty();
    report.add_if(cannot_stack, STACK_WITHOUT_ABILITY, "max_stack", format_args!("it is {}", item.max_stack));
    report.each("abilities", &item.abilities, ability);
    report.each("equipped_effects", &item.equipped_effects, effect);

    report.strref("unidentified_name", item.unidentified_name);
    report.strref("identified_name", item.identified_name);
    report.strref("unidentified_description", item.unidentified_description);
    report.strref("identified_description", item.identified_description);
    report.resources(&["BAM"], [("inventory_icon", item.inventory_icon), ("ground_icon", item.ground_icon)]);
    // Both editions of Torment keep sounds in these two.
    if item.variant != Variant::V1_1 {
        report.resource("replacement", item.replacement, &["ITM", "WAV"]);
        report.resource("description_icon", item.description_icon, &["BAM", "WAV"]);
    }
    layout::check(report, item, "_layout");
}

fn ability(report: &mut Report<'_>, ability: &Ability) {
    // An ability with no button is never used, and is the usual way to make an item stack.
    let crashes = ability.attack_type == AttackType::NONE && ability.location != AbilityLocation::NONE;
    report.add_if(crashes, ATTACK_TYPE_NONE, "attack_type", format_args!("the attack type is none"));
    report.known("attack_type", ability.attack_type, ability.attack_type.name());
    report.known("location", ability.location, ability.location.name());
    report.known("target", ability.target, ability.target.name());
    report.known("damage_type", ability.damage_type, ability.damage_type.name());
    report.known("depletion", ability.depletion, ability.depletion.name());

    let swings = &ability.melee_animation;
    let total: u32 = [swings.overhand, swings.backhand, swings.thrust].into_iter().map(u32::from).sum();
    let has_gap = ability.attack_type == AttackType::MELEE && (1..100).contains(&total);
    report.add_if(has_gap, MELEE_ANIMATION, "melee_animation", format_args!("the chances add up to {total}, not 100"));
    report.resource("icon", ability.icon, &["BAM"]);
    report.each("effects", &ability.effects, effect);
}

pub(super) fn effect(report: &mut Report<'_>, effect: &Effect) {
    report.known("target", effect.target, effect.target.name());
    report.known("timing", effect.timing, effect.timing.name());
    report.percentage("probability_max", effect.probability_max);
    report.percentage("probability_min", effect.probability_min);
}

pub(super) fn stack(report: &mut Report<'_>, stack: &ItemStack) {
    report.resource("resref", stack.resref, ITEM);
}
