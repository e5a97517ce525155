//! The rules on saved games and variables.

use std::collections::HashMap;

use super::references::{AREA, CREATURE};
use super::report::Report;
use super::rules::{DUPLICATE_VARIABLE, PARTY_ORDER, VIEWED_MEMBER};
use super::{creature, layout};
use crate::Game;
use crate::infinity::Variable;
use crate::infinity::game::Member;

pub(super) fn check(report: &mut Report<'_>, game: &Game) {
    let (order, size) = (party_order(game), game.party.len());
    report.add_if(
        !is_whole(&order),
        PARTY_ORDER,
        "party",
        format_args!("the places of the {size} members are {order:?}"),
    );
    // A new game's template has no party yet.
    let is_absent = size > 0 && usize::try_from(game.viewed_member).is_ok_and(|viewed| viewed >= size);
    report.add_if(
        is_absent,
        VIEWED_MEMBER,
        "viewed_member",
        format_args!("a party of {size} has no member {}", game.viewed_member),
    );

    report.each("party", &game.party, member);
    report.each("npcs", &game.npcs, member);
    variables(report, "variables", &game.variables);
    variables(report, "kill_variables", &game.kill_variables);
    report.resource("current_area", game.current_area, AREA);
    report.each("journal", &game.journal, |report, entry| report.strref("text", entry.text));
    layout::check(report, game, "_layout");
}

pub(super) fn party_order(game: &Game) -> Vec<i16> {
    game.party.iter().map(|member| member.party_order).collect()
}

/// Whether the places are 0, 1, 2 and so on, in any order.
pub(super) fn is_whole(order: &[i16]) -> bool {
    let mut sorted = order.to_vec();
    sorted.sort_unstable();
    sorted.into_iter().enumerate().all(|(expected, place)| usize::try_from(place) == Ok(expected))
}

fn member(report: &mut Report<'_>, member: &Member) {
    creature::embedded(report, member.creature.as_deref(), member.damaged_creature.as_ref());
    if member.creature.is_none() && member.damaged_creature.is_none() {
        report.resource("resref", member.resref, CREATURE);
    }
    // Scripts park those who have left the party in areas that do not exist.
    if member.party_order != Member::NOT_IN_PARTY {
        report.resource("area", member.area, AREA);
    }
}

pub(super) fn variables(report: &mut Report<'_>, field: &str, variables: &[Variable]) {
    let mut firsts: HashMap<Vec<u8>, usize> = HashMap::new();
    for (index, variable) in variables.iter().enumerate() {
        let first = *firsts.entry(variable.name.as_bytes().to_ascii_uppercase()).or_insert(index);
        let detail = format_args!("{:?} is also the name of {field}[{first}]", variable.name);
        report.add_if(first != index, DUPLICATE_VARIABLE, format_args!("{field}[{index}].name"), detail);
    }
}
