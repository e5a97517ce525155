//! A character sheet.

use super::{Style, Summary, joined, words};
use crate::infinity::creature::{Class, Feat, Kit, Slot};
use crate::infinity::kinds;
use crate::infinity::opcode::Opcode;
use crate::infinity::title::TORMENTS;
use crate::{Character, Creature, ItemStack};

pub(super) fn summarize(creature: &Creature, style: Style<'_>) -> Summary {
    let mut summary = Summary::new(format!("Creature (CRE {})", creature.variant));
    summary.row("Name", style.strref(creature.name));
    summary.row("Script name", style.text(creature.script_name));
    summary.row(
        "Allegiance",
        style.listed("EA", creature.allegiance.0.into()).unwrap_or_else(|| style.word(creature.allegiance)),
    );
    summary.row("Dialog", style.text(*creature.dialog));
    summary.row("Worth", format_args!("{} experience", creature.experience_value));
    sheet(&mut summary, creature, style);
    let name = |number: u32| Opcode::readings(number, style.games).next().map(|(_, opcode)| words(opcode.name));
    let numbers = creature.effects.iter().map(|effect| effect.opcode);
    summary.list("Effects", numbers.map(|number| name(number).unwrap_or_else(|| format!("opcode {number}"))));
    summary.assumption(creature.effects.iter(), style);
    summary
}

pub(super) fn summarize_character(character: &Character, style: Style<'_>) -> Summary {
    let mut summary = Summary::new(format!("Character (CHR {})", character.variant));
    summary.row("Name", style.text(character.name));
    character.creature.iter().for_each(|creature| sheet(&mut summary, creature, style));
    character.damaged_creature.iter().for_each(|damaged| summary.row("Damaged", damaged.error()));
    summary
}

pub(super) fn sheet(summary: &mut Summary, creature: &Creature, style: Style<'_>) {
    summary.row("Class", class(creature, style));
    summary.row(
        "Is",
        joined([
            style.name_in("RACE", creature.race),
            style.name_in("GENDER", creature.gender),
            style.name(creature.alignment),
        ]),
    );
    summary.row("State", style.word(creature.state));
    summary.row("Hit points", format_args!("{}/{}", creature.hit_points, creature.max_hit_points));
    summary.row("Armour class", creature.armor_class);
    let Creature { strength, dexterity, constitution, intelligence, wisdom, charisma, .. } = creature;
    let bonus = creature.strength_bonus.filter(|&bonus| bonus > 0 && *strength == 18);
    let bonus = bonus.map(|bonus| format!("/{:02}", bonus % 100)).unwrap_or_default();
    summary.row(
        "Abilities",
        format_args!("STR {strength}{bonus}, DEX {dexterity}, CON {constitution}, INT {intelligence}, WIS {wisdom}, CHA {charisma}"),
    );
    summary.row("Experience", creature.experience);
    summary
        .all("Proficiencies", creature.trained_weapons().into_iter().map(|(name, points)| format!("{name} {points}")));
    let feats = (0..=u8::MAX).map(Feat).filter(|&feat| creature.training.as_ref().is_some_and(|it| it.has_feat(feat)));
    summary.all("Feats", feats.map(words));

    let item = |item: &ItemStack| match (style.named(item.resref, kinds::ITEM), item.charges[0]) {
        (name, 0 | 1) => name,
        (name, count) => format!("{name} ({count})"),
    };
    let (packed, worn): (Vec<_>, Vec<_>) =
        creature.inventory.iter().partition(|(slot, _)| matches!(slot, Slot::Pack(_)));
    summary.all("Wears", worn.into_iter().map(|(slot, stack)| format!("{}: {}", words(slot), item(stack))));
    summary.all("Carries", packed.into_iter().map(|(_, stack)| stack).chain(&creature.unslotted_items).map(item));
    summary.all("Known spells", creature.known_spells.iter().map(|spell| style.named(spell.resref, kinds::SPELL)));
    let memorized: Vec<_> =
        creature.spell_levels.iter().flat_map(|level| &level.memorized).map(|it| it.resref).collect();
    summary.all(
        "Memorized",
        memorized.chunk_by(|a, b| a == b).map(|same| match same.len() {
            1 => style.named(same[0], kinds::SPELL),
            count => format!("{} ({count})", style.named(same[0], kinds::SPELL)),
        }),
    );
}

/// `fighter/thief 7/8`, or in the third edition `fighter 7/rogue 8`.
pub(super) fn class(creature: &Creature, style: Style<'_>) -> String {
    if let Some(levels) = &creature.class_levels {
        return levels.iter().map(|(class, level)| format!("{} {level}", words(class))).collect::<Vec<_>>().join("/");
    }
    let levels = creature.levels.unwrap_or_default();
    // He has a level in each of three classes, and is one of them at a time.
    if style.games.is_within(TORMENTS) && creature.script_name.eq_ignore_case("nameless") {
        let mut all: Vec<(Class, u8)> = [Class::FIGHTER, Class::MAGE, Class::THIEF].into_iter().zip(levels).collect();
        all.sort_by_key(|(class, _)| *class != creature.class);
        let all: Vec<String> = all.into_iter().map(|(class, level)| format!("{} {level}", words(class))).collect();
        return format!("{} ({})", all[0], all[1..].join(", "));
    }
    let known = creature.class.name().filter(|name| *name != "NO_CLASS");
    let known =
        known.map(|name| words(name).replace(' ', "/")).or_else(|| style.listed("CLASS", creature.class.0.into()));
    let name = known.unwrap_or_else(|| format!("class {}, level", creature.class.0));
    let levels: Vec<String> = levels.iter().take(name.split('/').count()).map(u8::to_string).collect();

    let is_plain = matches!(creature.kit, Kit::NONE | Kit::TRUE_CLASS) || style.games.is_within(TORMENTS);
    let first_class =
        style.words(creature.flags).into_iter().find_map(|flag| Some(flag.strip_prefix("was ")?.to_owned()));
    let first_class = first_class.filter(|_| levels.len() > 1);
    let kit = if is_plain {
        String::new()
    } else {
        style.listed_kit(creature.kit).unwrap_or_else(|| style.name(creature.kit))
    };
    let notes = joined([kit, first_class.map(|first| format!("at first a {first}")).unwrap_or_default()]);
    format!("{name} {}{}", levels.join("/"), if notes.is_empty() { notes } else { format!(" ({notes})") })
}
