//! The rules on saved games, characters and variables.

use std::collections::HashMap;

use super::creature::Role;
use super::report::Report;
use super::rules::{
    DUPLICATE_VARIABLE, EMPTY_BUTTON, FAMILIAR_OWNER, MEMBERSHIP, NO_CREATURE, PARTY_ORDER, PARTY_SIZE, SHORT_ENDING,
    VIEWED_MEMBER,
};
use super::{creature, layout};
use crate::infinity::Variable;
use crate::infinity::creature::Allegiance;
use crate::infinity::game::Member;
use crate::{Character, Game, Name};

pub(super) fn check(report: &mut Report<'_>, game: &Game) {
    report.host = game.variant.games();
    let (order, size) = (party_order(game), game.party.len());
    report.add_if(
        !is_whole(&order),
        PARTY_ORDER,
        "party",
        format_args!("the places of the {size} members are {order:?}"),
    );
    report.add_if(size > Game::MAX_PARTY_SIZE, PARTY_SIZE, "party", format_args!("it has {size} members"));
    let owner = game.enhanced.as_ref().map_or(0, |state| state.familiar_owner);
    for (rule, field, position) in [
        (VIEWED_MEMBER, "viewed_member", game.viewed_member.into()),
        (FAMILIAR_OWNER, "enhanced.familiar_owner", owner),
    ] {
        report.add_if(is_past(position, size), rule, field, format_args!("a party of {size} has no member {position}"));
    }
    report.add_if(
        game.lacks_ending(),
        SHORT_ENDING,
        "familiars",
        format_args!("the four bytes after them are missing"),
    );

    report.each("party", &game.party, |report, one| member(report, one, true));
    report.each("npcs", &game.npcs, |report, one| member(report, one, false));
    variables(report, "variables", &game.variables);
    variables(report, "kill_variables", &game.kill_variables);
    layout::check(report, game, "_layout");
}

pub(super) fn character(report: &mut Report<'_>, character: &Character) {
    report.host = character.variant.games();
    let (creature, damaged) = (character.creature.as_deref(), character.damaged_creature.as_ref());
    creature::embedded(report, creature, Role::Character, damaged);
    report.add_if(creature.is_none() && damaged.is_none(), NO_CREATURE, "creature", format_args!("there is none"));
    layout::check(report, character, "_layout");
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

/// Whether a position in a party of `size` is past its end. A new game's template has no party yet.
pub(super) fn is_past(position: i32, size: usize) -> bool {
    size > 0 && usize::try_from(position).is_ok_and(|position| position >= size)
}

/// The fields that disagree with the list that a member is in. A member may be charmed to any other side.
pub(super) fn misplaced(member: &Member, is_in_party: bool) -> impl Iterator<Item = &'static str> + use<> {
    let other_side = if is_in_party { Allegiance::NEUTRAL } else { Allegiance::PC };
    let faults = member.creature.as_ref().map(|creature| {
        [
            ("statistics.is_in_party", member.statistics.is_in_party.get() != is_in_party),
            ("creature.allegiance", creature.allegiance == other_side),
        ]
    });
    faults.into_iter().flatten().filter(|(_, is_wrong)| *is_wrong).map(|(field, _)| field)
}

fn member(report: &mut Report<'_>, member: &Member, is_in_party: bool) {
    let place = if is_in_party { "in the party" } else { "outside the party" };
    misplaced(member, is_in_party)
        .for_each(|field| report.add(MEMBERSHIP, field, format_args!("it does not suit one {place}")));
    for (field, button) in member.empty_buttons() {
        report.add(EMPTY_BUTTON, format_args!("{field}[{button}]"), format_args!("it names an empty slot"));
    }
    creature::embedded(report, member.creature.as_deref(), Role::Character, member.damaged_creature.as_ref());
    if member.creature.is_none() && member.damaged_creature.is_none() {
        report.required("resref", member.resref);
    }
}

pub(super) fn variables(report: &mut Report<'_>, field: &str, variables: &[Variable]) {
    let mut firsts: HashMap<Name, usize> = HashMap::with_capacity(variables.len());
    for (index, variable) in variables.iter().enumerate() {
        let first = *firsts.entry(crate::Text(variable.name.0.map(|byte| byte.to_ascii_uppercase()))).or_insert(index);
        let detail = format_args!("{:?} is also the name of {field}[{first}]", variable.name);
        report.add_if(first != index, DUPLICATE_VARIABLE, format_args!("{field}[{index}].name"), detail);
    }
}
