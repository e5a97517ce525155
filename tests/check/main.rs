//! Each rule of `check` with a case that breaks it and one that does not, and `repair`.

mod aurora;
mod case;
mod content;
#[cfg(feature = "archive")]
mod in_game;
mod layout;
mod module;
mod real_files;
mod repair;
#[path = "../support/mod.rs"]
mod support;
mod together;
mod wed;

use case::Case;

fn all_cases() -> Vec<Case> {
    let cases = [content::cases(), together::cases(), wed::cases(), layout::cases(), aurora::cases(), module::cases()]
        .into_iter()
        .flatten();
    #[cfg(feature = "archive")]
    let cases = cases.chain(in_game::cases());
    cases.collect()
}

#[test]
fn each_case_fires_its_rule_on_its_field() {
    all_cases().iter().for_each(Case::verify);
}

#[cfg(feature = "archive")]
#[test]
fn the_cases_cover_every_rule() {
    use std::collections::BTreeSet;

    let rules: BTreeSet<_> = candlekeep::check::RULES.iter().map(|rule| rule.code).collect();
    assert_eq!(rules.len(), candlekeep::check::RULES.len(), "two rules have one code");
    // These are about no single model, and have their cases among the tests of the command.
    let codes = all_cases().into_iter().map(|case| case.code).chain([
        "repeated-member",
        "unreadable-table",
        "unreadable-wed",
        "missing-hak",
        "shadowed",
    ]);
    assert_eq!(codes.collect::<BTreeSet<_>>(), rules);
}

#[test]
fn the_manual_lists_every_rule_as_it_is() {
    let rows: Vec<&str> = include_str!("../../docs/check.md").lines().filter(|line| line.starts_with("| `")).collect();
    assert_eq!(rows.len(), candlekeep::check::RULES.len());
    for (row, rule) in rows.iter().zip(candlekeep::check::RULES) {
        assert!(row.starts_with(&format!("| `{}` | {} |", rule.code, rule.severity)), "{row}");
        assert_eq!(row.ends_with("| yes |"), rule.remedy.is_some(), "{row}");
    }
}
