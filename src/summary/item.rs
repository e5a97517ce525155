//! An item at a glance.

use super::{MOST_ROWS, Style, Summary, WIDTH, joined, unless_zero, words, wrapped};
use crate::Item;
use crate::infinity::item::{Ability, Variant};

pub(super) fn summarize(item: &Item, style: Style<'_>) -> Summary {
    let mut summary = Summary::new(format!("Item (ITM {})", item.variant));
    summary.row("Name", style.strref(item.identified_name));
    if item.unidentified_name != item.identified_name {
        summary.row("Unidentified", style.strref(item.unidentified_name));
    }
    summary.row(
        "Type",
        joined([style.word(item.item_type), unless_zero(item.enchantment, format_args!("+{}", item.enchantment))]),
    );
    summary.row("Price", item.price);
    summary.row("Weight", item.weight);
    summary.row("Stacks to", unless_zero(item.max_stack.saturating_sub(1), format_args!("{}", item.max_stack)));
    summary.row("Flags", style.word(item.flags));
    summary.row("Proficiency", unless_zero(item.proficiency.0, format_args!("{}", words(item.proficiency))));

    let least = [
        ("level", item.min_level),
        ("strength", item.min_strength),
        ("dexterity", item.min_dexterity.into()),
        ("constitution", item.min_constitution.into()),
        ("intelligence", item.min_intelligence.into()),
        ("wisdom", item.min_wisdom.into()),
        ("charisma", item.min_charisma),
    ];
    summary.row("Needs", joined(least.map(|(name, least)| unless_zero(least, format_args!("{name} {least}")))));
    let kits = if item.variant == Variant::V1_1 { Vec::new() } else { style.words(item.unusable_by_kits) };
    summary.lines("Usable by", usable_by([style.words(item.unusable_by), kits].concat()).into_iter(), MOST_ROWS);
    summary.abilities(item.abilities.iter().map(|one| (ability(one), &one.effects[..])), style);
    summary.effects("Equipped effects", "", &item.equipped_effects, style);
    let description = [item.identified_description, item.unidentified_description].map(|strref| style.strref(strref));
    summary.row("Description", description.into_iter().find(|text| !text.is_empty()).unwrap_or_default());
    summary.assumption(item.abilities.iter().flat_map(|it| &it.effects).chain(&item.equipped_effects), style);
    summary
}

fn usable_by(barred: Vec<String>) -> Vec<String> {
    let list = barred.join(",\n");
    wrapped([if barred.is_empty() { "all" } else { "all but:" }].into_iter().chain(list.lines()), WIDTH)
}

fn ability(ability: &Ability) -> String {
    let (thrown, sides, bonus) = (ability.dice_thrown, ability.dice_sides, ability.damage_bonus);
    let bonus = unless_zero(bonus, format_args!("{bonus:+}"));
    joined([
        words(ability.attack_type),
        unless_zero(thrown.min(sides), format_args!("{thrown}d{sides}{bonus} {}", words(ability.damage_type))),
        unless_zero(ability.thac0_bonus, format_args!("{:+} to hit", ability.thac0_bonus)),
        unless_zero(ability.speed_factor, format_args!("speed {}", ability.speed_factor)),
        unless_zero(ability.range, format_args!("range {}", ability.range)),
        unless_zero(ability.max_charges, format_args!("charges {}", ability.max_charges)),
    ])
}
