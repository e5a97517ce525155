//! Effects as lines of a summary, and the files that are little else: spells and effect files.

use super::{Style, Summary, WIDTH, joined, unless_zero, wrapped};
use crate::infinity::opcode::{Lookup, Opcode};
use crate::infinity::{Effect, spell};
use crate::text::{counted, shortened, words};
use crate::{EffectFile, Spell, StrRef};

impl Lookup for Style<'_> {
    fn quote(&self, strref: StrRef) -> Option<String> {
        Some(shortened(&self.string(strref)?.split_whitespace().collect::<Vec<_>>().join(" "), WIDTH / 2))
    }

    fn duration(&self) -> Option<String> {
        Some(match self.rounds?.map(|rounds| (rounds, counted(rounds.into(), "round"))) {
            [(0, _), (_, fixed)] => fixed,
            [(_, growing), (0, _)] => format!("{growing} a level"),
            [(_, growing), (_, fixed)] => format!("{fixed} and {growing} a level"),
        })
    }

    #[cfg(feature = "archive")]
    fn name_of(&self, resref: crate::ResRef, kinds: crate::tree::Kinds) -> Option<String> {
        use crate::{Archive, Resource};

        let mut files = kinds.iter().filter(|kind| ["SPL", "ITM", "CRE"].contains(kind));
        match files.find_map(|kind| self.install?.load(&format!("{resref}.{kind}")).ok())? {
            Resource::Spell(spell) => self.quote(spell.name),
            Resource::Item(item) => self.quote(item.identified_name).or_else(|| self.quote(item.unidentified_name)),
            Resource::Creature(creature) => self.quote(creature.name),
            _ => None,
        }
    }
}

impl Summary {
    /// Adds a line for each effect. What does not fit goes on, indented.
    pub(super) fn effects(&mut self, mut label: &str, indent: &str, effects: &[Effect], style: Style<'_>) {
        for effect in effects {
            let sentence = effect.sentence(style.games, &style);
            let parts = wrapped(sentence.split_inclusive("; ").map(str::trim_end), WIDTH - indent.len() - 4);
            for (index, part) in parts.iter().enumerate() {
                let more = if index == 0 { "" } else { "    " };
                self.whole_row(std::mem::take(&mut label), format!("{indent}{more}{part}"));
            }
        }
    }

    /// Adds a line for each ability, with its effects under it.
    pub(super) fn abilities<'a>(&mut self, all: impl Iterator<Item = (String, &'a [Effect])>, style: Style<'_>) {
        for (index, (ability, effects)) in all.enumerate() {
            self.row(if index == 0 { "Abilities" } else { "" }, ability);
            self.effects("", "  ", effects, style);
        }
    }

    /// Says which game was taken, if that decided what one of the effects is.
    pub(super) fn assumption<'a>(&mut self, mut effects: impl Iterator<Item = &'a Effect>, style: Style<'_>) {
        if let Some(title) = effects.find_map(|effect| Opcode::assumption(effect.opcode, style.games)) {
            self.row("Assumed", format_args!("the opcodes of {}; --game names another game", title.word()));
        }
    }
}

pub(super) fn summarize_spell(spell: &Spell, style: Style<'_>) -> Summary {
    let duration = spell.duration.as_ref().filter(|_| spell.flags.contains(spell::SpellFlags::SIMPLIFIED_DURATION));
    let style = Style { rounds: duration.map(|it| [it.rounds_per_level, it.rounds]), ..style };
    let mut summary = Summary::new(format!("Spell (SPL {})", spell.variant));
    summary.row("Name", style.strref(spell.name));
    summary.row("Type", format_args!("{}, level {}", words(spell.spell_type), spell.level));
    summary.row("Flags", style.word(spell.flags));
    summary.row("Not for", style.word(spell.excluded));
    summary.abilities(spell.abilities.iter().map(|one| (ability(one), &one.effects[..])), style);
    summary.effects("Casting effects", "", &spell.casting_effects, style);
    summary.row("Description", style.strref(spell.description));
    summary.assumption(spell.abilities.iter().flat_map(|it| &it.effects).chain(&spell.casting_effects), style);
    summary
}

fn ability(ability: &spell::Ability) -> String {
    joined([
        format!("from level {}", ability.min_level),
        words(ability.target),
        unless_zero(ability.range, format_args!("range {}", ability.range)),
        format!("casting time {}", ability.casting_time),
    ])
}

pub(super) fn summarize_file(file: &EffectFile, style: Style<'_>) -> Summary {
    let mut summary = Summary::new(format!("Effect (EFF {})", file.variant));
    summary.effects("Effect", "", std::slice::from_ref(&file.effect), style);
    summary.assumption([&file.effect].into_iter(), style);
    summary
}
