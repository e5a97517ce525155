//! A saved game at a glance.

use super::{MOST_ROWS, Style, Summary, creature};
use crate::Game;
use crate::infinity::game::Member;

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
    let last = game.journal.last().and_then(|entry| style.string(entry.text));
    let last = last.map(|text| format!(", the last: {}", text.split_whitespace().collect::<Vec<_>>().join(" ")));
    summary.row("Journal", format_args!("{}{}", game.journal.len(), last.unwrap_or_default()));
    summary
}

/// The summary of a save's game, and then a character sheet for each member of its party.
#[cfg(feature = "archive")]
pub fn summarize_save(save: &crate::Save, style: Style<'_>) -> Vec<Summary> {
    use crate::infinity::title::Titled;

    let style = Style { games: save.game.games(), ..style };
    let mut whole = summarize(&save.game, style);
    whole.row("Game", save.title().map(|title| title.to_string()).unwrap_or_default());
    whole.list("Areas", save.area_names().into_iter());
    whole.list("Stores", save.store_names().into_iter());
    let sheets = save.game.party.iter().map(|member| {
        let mut sheet = Summary::new(name(member, style));
        member.creature.iter().for_each(|creature| creature::sheet(&mut sheet, creature, style));
        member.damaged_creature.iter().for_each(|damaged| sheet.row("Damaged", damaged.error()));
        sheet
    });
    [whole].into_iter().chain(sheets).collect()
}

fn name(member: &Member, style: Style<'_>) -> String {
    Some(style.called(member.name, member.creature.as_deref(), member.original_resref()))
        .filter(|name| !name.is_empty())
        .unwrap_or_else(|| "unnamed".to_owned())
}

fn describe(member: &Member, style: Style<'_>) -> String {
    let details = match (&member.creature, &member.damaged_creature) {
        (Some(creature), _) => {
            let (race, class) = (style.name(creature.race), creature::class(creature, style));
            format!("{race} {class}, {}/{} HP", creature.hit_points, creature.max_hit_points)
        }
        (None, Some(_)) => "damaged".to_owned(),
        (None, None) => "not loaded yet".to_owned(),
    };
    format!("{}: {}", name(member, style), details.trim_start())
}
