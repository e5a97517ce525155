//! The little language in which an opcode is worded.
//!
//! `{2 change}` stands for `parameter_2`, which means a "change"; `meanings` says how a change is shown. That may
//! be a list of phrases, which are wordings in turn. The other fields are `1`, `3`, `2.low`, `2.high`, `special`
//! and `power`. `{resource}` and `{variable}` are names. `(s)` is an `s` unless the last number was 1.

use super::meanings::{self, Shown};
use crate::binary::Games;
use crate::infinity::Effect;

/// A number that an [`Opcode`](super::Opcode) reads from its effect.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter {
    /// The field that holds it, such as `parameter_2`.
    pub field: &'static str,
    /// Which bits of the field: all 32, or one half.
    pub bits: std::ops::Range<u32>,
    /// What it means, such as `damage type`.
    pub meaning: &'static str,
    /// The values that have names, before they are moved to their bits. `N` stands for another parameter.
    pub values: Vec<(i64, String)>,
}

/// What a pair of braces stands for.
#[derive(Clone, Copy)]
pub(super) struct Blank {
    pub(super) field: &'static str,
    pub(super) meaning: &'static str,
}

impl Blank {
    pub(super) fn value(self, effect: &Effect) -> i32 {
        match self.field {
            "1" => effect.parameter_1,
            "2" => effect.parameter_2,
            "2.low" => effect.parameter_2 & 0xffff,
            "2.high" => (effect.parameter_2 >> 16) & 0xffff,
            "3" => effect.extension.as_ref().map_or(0, |extension| extension.parameter_3),
            "power" => effect.power as i32,
            _ => effect.special,
        }
    }

    fn place(self) -> Option<(&'static str, std::ops::Range<u32>)> {
        Some(match self.field {
            "1" => ("parameter_1", 0..32),
            "2" => ("parameter_2", 0..32),
            "2.low" => ("parameter_2", 0..16),
            "2.high" => ("parameter_2", 16..32),
            "3" => ("extension.parameter_3", 0..32),
            "power" | "special" => (self.field, 0..32),
            _ => return None,
        })
    }
}

/// Each stretch of plain text, with the blank that follows it.
pub(super) fn pieces(wording: &'static str) -> impl Iterator<Item = (&'static str, Option<Blank>)> {
    wording.split('}').map(|piece| {
        let Some((text, blank)) = piece.split_once('{') else { return (piece, None) };
        let (field, meaning) = blank.split_once(' ').unwrap_or((blank, ""));
        (text, Some(Blank { field, meaning }))
    })
}

/// The phrases of `a|b|8=c|d|*=e`, which are those of 0, 1, 8, 9 and, with no value, all others.
pub(super) fn phrases(list: &'static str) -> impl Iterator<Item = (Option<i64>, &'static str)> {
    list.split('|').scan(-1, |last, entry| {
        let (value, phrase) = entry.split_once('=').map_or((Some(*last + 1), entry), |(n, it)| (n.parse().ok(), it));
        *last = value.unwrap_or(*last);
        Some((value, phrase))
    })
}

/// The parameters in a wording and in its phrases, each with its first meaning.
pub(super) fn parameters(wording: &'static str, games: Games) -> Vec<Parameter> {
    let mut found: Vec<Parameter> = Vec::new();
    let mut wordings = std::collections::VecDeque::from([wording]);
    while let Some(wording) = wordings.pop_front() {
        for blank in pieces(wording).filter_map(|(_, blank)| blank) {
            let Some((field, bits)) = blank.place() else { continue };
            let shown = meanings::shown(blank.meaning, games);
            if let Shown::Phrases(list) = shown {
                wordings.extend(phrases(list).map(|(_, phrase)| phrase));
            }
            if !found.iter().any(|other| other.field == field && other.bits == bits) {
                found.push(Parameter { field, bits, meaning: blank.meaning, values: values(blank, games) });
            }
        }
    }
    found.sort_by_key(|parameter| (parameter.field.trim_start_matches("extension."), parameter.bits.start));
    found
}

pub(super) fn values(blank: Blank, games: Games) -> Vec<(i64, String)> {
    let label = |phrase: &'static str| {
        let text: String = pieces(phrase).flat_map(|(text, blank)| [text, blank.map_or("", |_| "N")]).collect();
        if text.is_empty() { "plain".to_owned() } else { text.replace("(s)", "s") }
    };
    match meanings::shown(blank.meaning, games) {
        Shown::Phrases(list) => {
            let mut all: Vec<(i64, String)> = phrases(list).filter_map(|(n, it)| Some((n?, label(it)))).collect();
            // The phrase for all other values may hand the same field on to another list.
            let rest = phrases(list).filter(|(value, _)| value.is_none()).flat_map(|(_, phrase)| pieces(phrase));
            let next = rest.filter_map(|(_, next)| next).filter(|next| next.field == blank.field);
            all.extend(next.flat_map(|next| values(next, games)));
            all.sort_by_key(|(value, _)| *value);
            all.dedup_by_key(|(value, _)| *value);
            all
        }
        Shown::Bits(list) => phrases(list).filter_map(|(bit, phrase)| Some((1 << bit?, label(phrase)))).collect(),
        Shown::Names(names) => {
            let own = names.of(games).meanings.iter().filter(|it| names.name(it.value, games) == Some(it.name));
            own.map(|meaning| (meaning.value, crate::text::words(meaning.name))).collect()
        }
        _ => Vec::new(),
    }
}
