//! The rules on items.

use super::report::Report;
use super::rules::{ATTACK_TYPE_NONE, MELEE_ANIMATION, STACK_WITHOUT_ABILITY};
use super::{effect, layout};
use crate::Item;
use crate::infinity::item::{Ability, AbilityLocation, AttackType};

pub(super) fn check(report: &mut Report<'_>, item: &Item) {
    report.known("item_type", item.item_type, item.item_type.name());
    let cannot_stack = item.max_stack > 1 && item.abilities.is_empty();
    report.add_if(cannot_stack, STACK_WITHOUT_ABILITY, "max_stack", format_args!("it is {}", item.max_stack));
    report.each("abilities", &item.abilities, ability);
    report.each("equipped_effects", &item.equipped_effects, effect::check);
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
    report.each("effects", &ability.effects, effect::check);
}
