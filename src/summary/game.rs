//! A saved game, and a creature, at a glance.

use super::{MOST_ROWS, Style, Summary, WIDTH, words, wrapped};
use crate::infinity::creature::Feat;
use crate::infinity::game::Member;
use crate::infinity::opcode::Opcode;
use crate::{Creature, Game};

pub(super) fn summarize(game: &Game, style: Style<'_>) -> Summary {
    let mut summary = Summary::new(format!("Saved game (GAM {})", game.variant));
    summary.row("Date", format_args!("day {}, hour {}", game.time.days(), game.time.hours()));
    summary.row("Chapter", game.variable("CHAPTER").map(|chapter| chapter.to_string()).unwrap_or_default());
    summary.row("Area", style.text(*game.party_area()));
    summary.row("Gold", game.gold);
    summary.row("Reputation", game.reputation / 10);
    summary.lines("Party", game.party.iter().map(|member| describe(member, style)), MOST_ROWS);
    summary.list("Others", game.npcs.iter().map(|member| name(member, style)));
    summary.row("Variables", game.variables.len());
    summary.row("Journal", game.journal.len());
    summary
}

fn name(member: &Member, style: Style<'_>) -> String {
    let creature = member.creature.as_deref();
    let script_name = creature.map(|creature| creature.script_name).filter(|name| !name.eq_ignore_case("none"));
    let names = [
        Some(style.text(member.name)),
        creature.and_then(|creature| style.string(creature.name)),
        script_name.map(|name| style.text(name)),
        Some(style.text(*member.original_resref())),
    ];
    names.into_iter().flatten().find(|name| !name.is_empty()).unwrap_or_else(|| "unnamed".to_owned())
}

fn describe(member: &Member, style: Style<'_>) -> String {
    let details = match (&member.creature, &member.damaged_creature) {
        (Some(creature), _) => format!(
            "{} {}, {}/{} HP",
            style.word(creature.race),
            class(creature),
            creature.hit_points,
            creature.max_hit_points
        ),
        (None, Some(_)) => "damaged".to_owned(),
        (None, None) => "not loaded yet".to_owned(),
    };
    format!("{}: {details}", name(member, style))
}

/// `fighter/thief 7/8`, or in the third edition `fighter 7/rogue 8`.
fn class(creature: &Creature) -> String {
    if let Some(levels) = &creature.class_levels {
        return levels.iter().map(|(class, level)| format!("{} {level}", words(class))).collect::<Vec<_>>().join("/");
    }
    let known = creature.class.name().filter(|name| *name != "NO_CLASS");
    let name = known.map_or_else(|| format!("class {}, level", creature.class.0), |name| words(name).replace(' ', "/"));
    let levels = creature.levels.iter().flatten().take(name.split('/').count());
    format!("{name} {}", levels.map(u8::to_string).collect::<Vec<_>>().join("/"))
}

pub(super) fn summarize_creature(creature: &Creature, style: Style<'_>) -> Summary {
    let mut summary = Summary::new(format!("Creature (CRE {})", creature.variant));
    summary.row("Name", style.strref(creature.name));
    summary.row("Script name", style.text(creature.script_name));
    summary.row("Class", class(creature));
    summary.row("Race", style.word(creature.race));
    summary.row("Gender", style.word(creature.gender));
    summary.row("Alignment", style.word(creature.alignment));
    summary.row("Allegiance", style.word(creature.allegiance));
    summary.row("State", style.word(creature.state));
    summary.row("Hit points", format_args!("{}/{}", creature.hit_points, creature.max_hit_points));
    summary.row("Armour class", creature.armor_class);
    let Creature { strength, dexterity, constitution, intelligence, wisdom, charisma, .. } = creature;
    let bonus = creature
        .strength_bonus
        .filter(|&bonus| bonus > 0)
        .map(|bonus| format!("/{:02}", bonus % 100))
        .unwrap_or_default();
    summary.row(
        "Abilities",
        format_args!("STR {strength}{bonus}, DEX {dexterity}, CON {constitution}, INT {intelligence}, WIS {wisdom}, CHA {charisma}"),
    );
    summary.row("Experience", format_args!("{}, worth {}", creature.experience, creature.experience_value));
    summary.row("Dialog", style.text(*creature.dialog));
    summary.list(
        "Items",
        creature.inventory.values().chain(&creature.unslotted_items).map(|item| style.text(*item.resref)),
    );
    let feats = (0..=u8::MAX).map(Feat).filter(|&feat| creature.training.as_ref().is_some_and(|it| it.has_feat(feat)));
    summary.list("Feats", feats.map(words));
    summary.list("Known spells", creature.known_spells.iter().map(|spell| style.text(*spell.resref)));
    summary.list(
        "Memorized",
        creature.spell_levels.iter().flat_map(|level| &level.memorized).map(|spell| style.text(*spell.resref)),
    );
    let skills = creature.trained_weapons().into_iter().map(|(weapon, points)| format!("{weapon} {points},"));
    let mut lines = wrapped(skills, WIDTH);
    lines.last_mut().and_then(String::pop);
    summary.lines("Proficiencies", lines.into_iter(), MOST_ROWS);
    let name = |number: u32| Opcode::readings(number, style.games).next().map(|(_, opcode)| words(opcode.name));
    let numbers = creature.effects.iter().map(|effect| effect.opcode);
    summary.list("Effects", numbers.map(|number| name(number).unwrap_or_else(|| format!("opcode {number}"))));
    summary.assumption(creature.effects.iter(), style);
    summary
}
