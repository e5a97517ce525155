//! An effect as a sentence.

use super::meanings::{self, Shown};
use super::wording::{Blank, phrases, pieces};
use super::{Opcode, VISUAL_EFFECT};
use crate::StrRef;
use crate::binary::{Games, Named};
use crate::infinity::title::{CLASSIC_ICEWIND, TORMENTS};
use crate::infinity::{Effect, EffectTarget, ResRef, SavingThrow, Timing, Title};
use crate::text::{counted, words};
use crate::tree::Kinds;

/// What a game's own files, and the effect's owner, add to a sentence.
pub(crate) trait Lookup {
    fn quote(&self, _strref: StrRef) -> Option<String> {
        None
    }

    /// What players call a spell, an item or a creature.
    fn name_of(&self, _resref: ResRef, _kinds: Kinds) -> Option<String> {
        None
    }

    /// The duration that a spell gives all its effects, in place of their own.
    fn duration(&self) -> Option<String> {
        None
    }
}

impl Lookup for () {}

impl Effect {
    /// What it does in a game, with its timing, chance and saving throw. The wording may change in any release.
    ///
    /// The game rolls 0 to 99 and counts both ends of the range, so rolls 0 to 10 are an 11% chance.
    pub fn describe(&self, title: Title) -> String {
        self.sentence(title.games(), &())
    }

    pub(crate) fn sentence(&self, games: Games, lookup: &dyn Lookup) -> String {
        let Some((title, opcode)) = Opcode::readings(self.opcode, games).next() else {
            let Self { opcode, parameter_1, parameter_2, resource, .. } = self;
            return format!("opcode {opcode} with {parameter_1}, {parameter_2} {resource}").trim_end().to_owned();
        };
        let mut writer = Writer { effect: self, opcode, title, lookup, is_plural: true, has_rolled: false };
        // A visual that is not attached to its target plays once, unless it has a duration.
        let plays_once = opcode.number == VISUAL_EFFECT && self.parameter_2 != 1 && self.duration == 0;
        let mut action = writer.fill(opcode.wording) + " " + &self.time(opcode.lasts && !plays_once, lookup);
        action = action.split_whitespace().collect::<Vec<_>>().join(" ").replace(" ,", ",");
        if let Some(first) = action.get_mut(..1) {
            first.make_ascii_uppercase();
        }
        // The games' own opcodes have other uses for the two fields.
        let has_levels = !writer.has_rolled && !opcode.games.is_within(CLASSIC_ICEWIND.or(TORMENTS));
        let levels = self.levels().filter(|_| has_levels);
        let clauses = [Some(action), self.whom(), levels, self.chance(), self.save(title)];
        clauses.into_iter().flatten().collect::<Vec<_>>().join("; ")
    }

    fn time(&self, lasts: bool, lookup: &dyn Lookup) -> String {
        let (duration, shared) = (self.duration, lookup.duration());
        let is_instant = duration == 0 && shared.is_none();
        let seconds = shared.unwrap_or_else(|| counted(duration.into(), "second"));
        let (start, end) = match self.timing {
            Timing::LIMITED if is_instant => (None, "for an instant".to_owned()),
            Timing::LIMITED => (None, format!("for {seconds}")),
            Timing::PERMANENT => (None, "permanently".to_owned()),
            Timing::WHILE_EQUIPPED => return "while equipped".to_owned(),
            Timing::DELAYED_LIMITED => (Some(format!("after {seconds}")), "and for as long again".to_owned()),
            Timing::DELAYED_PERMANENT => (Some(format!("after {seconds}")), "and from then on".to_owned()),
            Timing::DELAYED_WHILE_EQUIPPED => return format!("after {seconds}, while equipped"),
            Timing::LIMITED_AFTER_DURATION => (Some(format!("at tick {duration}")), "for a while".to_owned()),
            Timing::PERMANENT_AFTER_DURATION => (Some(format!("at tick {duration}")), "and from then on".to_owned()),
            Timing::EQUIPPED_AFTER_DURATION => (None, "until the game is reloaded".to_owned()),
            Timing::PERMANENT_AFTER_DEATH => (None, "permanently, even after death".to_owned()),
            Timing::LIMITED_IN_TICKS => (None, format!("for {duration} ticks")),
            Timing::ABSOLUTE => (None, format!("until tick {duration}")),
            other => return format!("(timing {other})"),
        };
        format!("{} {}", start.unwrap_or_default(), if lasts { &end } else { "" })
    }

    fn whom(&self) -> Option<String> {
        let is_plain = match self.target {
            EffectTarget::SELF => self.timing == Timing::WHILE_EQUIPPED,
            target => matches!(target, EffectTarget::NONE | EffectTarget::PRESET_TARGET),
        };
        (!is_plain).then(|| format!("on {}", words(self.target)))
    }

    fn levels(&self) -> Option<String> {
        match (self.dice_sides, self.dice_thrown) {
            (1.., 1..) => Some(format!("on targets of level {} to {}", self.dice_sides, self.dice_thrown)),
            (1.., _) => Some(format!("on targets from level {}", self.dice_sides)),
            (_, 1..) => Some(format!("on targets up to level {}", self.dice_thrown)),
            _ => None,
        }
    }

    fn chance(&self) -> Option<String> {
        let (lowest, highest) = (self.probability_min, self.probability_max.min(99));
        match (highest + 1).saturating_sub(lowest) {
            100 => None,
            percent if percent == 0 || lowest == 0 => Some(format!("{percent}% chance")),
            percent => Some(format!("{percent}% chance (rolls {lowest} to {highest})")),
        }
    }

    fn save(&self, title: Title) -> Option<String> {
        const KINDS: i64 = 0b1_1111;
        let kinds = SavingThrow::NAMES.describe(self.saving_throw.number() & KINDS, title.games());
        let names = kinds.into_iter().map(words).collect::<Vec<_>>().join(" or ");
        (!names.is_empty()).then(|| match (title, self.saving_throw_bonus) {
            (Title::IcewindDale2, 0) => format!("{names} save"),
            (Title::IcewindDale2, bonus) => format!("{names} save, difficulty {bonus:+}"),
            (_, 0) => format!("save vs. {names}"),
            (_, bonus) => format!("save vs. {names} at {bonus:+}"),
        })
    }
}

/// Fills in the blanks of a wording.
struct Writer<'a> {
    effect: &'a Effect,
    opcode: &'a Opcode,
    title: Title,
    lookup: &'a dyn Lookup,
    is_plural: bool,
    /// Whether the dice have been shown, and so are no limits of level.
    has_rolled: bool,
}

impl Writer<'_> {
    fn fill(&mut self, wording: &'static str) -> String {
        let mut filled = String::new();
        for (text, blank) in pieces(wording) {
            filled += &text.replace("(s)", if self.is_plural { "s" } else { "" });
            filled.extend(blank.map(|blank| self.blank(blank)));
        }
        filled
    }

    fn blank(&mut self, blank: Blank) -> String {
        let effect = self.effect;
        match blank.field {
            "resource" if effect.resource.is_empty() => "nothing".to_owned(),
            "resource" => match self.lookup.name_of(effect.resource, self.opcode.resource_kinds) {
                Some(name) => format!("{name} ({})", effect.resource),
                None => effect.resource.to_string(),
            },
            "variable" => effect.extension.as_ref().map(|it| it.variable.to_string()).unwrap_or_default(),
            _ => self.value(blank).unwrap_or_else(|| format!("({} {})", blank.meaning, blank.value(effect))),
        }
    }

    /// `None` for a value that should have a name, and has none.
    fn value(&mut self, blank: Blank) -> Option<String> {
        let (value, games) = (blank.value(self.effect), self.title.games());
        let shown = meanings::shown(blank.meaning, games);
        if matches!(shown, Shown::Number | Shown::Roll) {
            self.is_plural = value != 1;
        }
        Some(match shown {
            Shown::Number => value.to_string(),
            Shown::Signed => format!("{value:+}"),
            Shown::Hex => format!("{value:#06x}"),
            Shown::Color => value.to_le_bytes()[1..].iter().fold("#".to_owned(), |all, it| format!("{all}{it:02x}")),
            Shown::Roll => self.roll(value),
            Shown::SignedRoll => {
                Some(self.roll(value)).map(|it| if it.starts_with('-') { it } else { format!("+{it}") })?
            }
            Shown::Opcode => words(Opcode::get(value as u32, self.title)?.name),
            Shown::String => match self.lookup.quote(StrRef(value as u32)) {
                Some(text) => format!("\"{text}\""),
                None => format!("string {value}"),
            },
            Shown::Phrases(list) => {
                self.fill(phrases(list).find(|(own, _)| own.is_none_or(|own| own == i64::from(value)))?.1)
            }
            Shown::Bits(list) => {
                let set = phrases(list).filter(|(bit, _)| bit.is_some_and(|bit| value >> bit & 1 == 1));
                set.map(|(_, phrase)| phrase).collect::<Vec<_>>().join(", ")
            }
            Shown::Names(names) => {
                let own = names.describe((value as u32).into(), games);
                own.first()?;
                own.into_iter().map(words).collect::<Vec<_>>().join(", ")
            }
        })
    }

    fn roll(&mut self, bonus: i32) -> String {
        let Effect { dice_thrown, dice_sides, .. } = *self.effect;
        let has_dice = dice_thrown > 0 && dice_sides > 0;
        (self.has_rolled, self.is_plural) = (true, self.is_plural || has_dice);
        match (has_dice, bonus) {
            (false, _) => bonus.to_string(),
            (true, 0) => format!("{dice_thrown}d{dice_sides}"),
            (true, _) => format!("{dice_thrown}d{dice_sides}{bonus:+}"),
        }
    }
}
