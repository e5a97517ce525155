//! Collects findings, and gives each the path of its field.

use std::fmt::{Arguments, Display};
use std::ops::RangeInclusive;

use super::rules::{BLANK_RESREF, HIGH_DIFFICULTY, OUT_OF_RANGE, PERCENTAGE, UNKNOWN_TYPE, WRONG_GAME};
use super::{Context, Finding, Rule};
use crate::ResRef;
use crate::binary::Games;
use crate::infinity::Title;

pub(super) struct Report<'a> {
    pub(super) context: Context<'a>,
    pub(super) findings: Vec<Finding>,
    /// The games that the file may be of.
    pub(super) games: Games,
    /// Whether it is an area that a game has saved.
    pub(super) is_saved_area: bool,
    /// The games that have the variant of the area or save.
    pub(super) host: Games,
}

impl<'a> Report<'a> {
    pub(super) fn new(context: Context<'a>, games: Games) -> Self {
        Self { context, games, findings: Vec::new(), is_saved_area: false, host: Games::ANY }
    }

    pub(super) fn add(&mut self, rule: &'static Rule, field: impl Display, detail: Arguments<'_>) {
        self.findings.push(Finding { rule, field: field.to_string(), detail: detail.to_string() });
    }

    #[inline]
    pub(super) fn add_if(&mut self, is_wrong: bool, rule: &'static Rule, field: impl Display, detail: Arguments<'_>) {
        if is_wrong {
            self.add(rule, field, detail);
        }
    }

    /// Checks the inside of a field.
    pub(super) fn within(&mut self, field: impl Display, check: impl FnOnce(&mut Self)) {
        let earlier = self.findings.len();
        check(self);
        for finding in &mut self.findings[earlier..] {
            finding.field = format!("{field}{}{}", if finding.field.is_empty() { "" } else { "." }, finding.field);
        }
    }

    /// Checks each element of a list.
    pub(super) fn each<T>(
        &mut self,
        field: &str,
        list: impl IntoIterator<Item = T>,
        mut check: impl FnMut(&mut Self, T),
    ) {
        for (index, element) in list.into_iter().enumerate() {
            self.within(format_args!("{field}[{index}]"), |report| check(report, element));
        }
    }

    pub(super) fn percentage(&mut self, field: &str, value: impl Into<u32>) {
        let value = value.into();
        self.add_if(value > 100, PERCENTAGE, field, format_args!("it is {value}"));
    }

    pub(super) fn difficulty(&mut self, field: &str, value: impl Into<u32>) {
        let value = value.into();
        self.add_if(value > 100, HIGH_DIFFICULTY, field, format_args!("it is {value}"));
    }

    /// Only the versions of these three games are loaded by no other.
    pub(super) fn foreign_variant(&mut self, field: &str, form: Games, games: Games) {
        if let Some(title @ (Title::Torment | Title::IcewindDale | Title::IcewindDale2)) = Title::of(form) {
            self.add_if(!form.is_within(games), WRONG_GAME, field, format_args!("it is the version of {title}"));
        }
    }

    pub(super) fn required(&mut self, field: &str, resref: ResRef) {
        self.add_if(resref.is_empty(), BLANK_RESREF, field, format_args!("it is blank"));
    }

    /// `name` is that of the coded `value`.
    pub(super) fn known(&mut self, field: &str, value: impl Display, name: Option<&str>) {
        self.add_if(name.is_none(), UNKNOWN_TYPE, field, format_args!("it is {value}"));
    }

    pub(super) fn in_range(&mut self, field: &str, value: i128, range: &RangeInclusive<i128>) {
        let (least, most) = (range.start(), range.end());
        self.add_if(
            !range.contains(&value),
            OUT_OF_RANGE,
            field,
            format_args!("{value} is not within {least} to {most}"),
        );
    }
}
