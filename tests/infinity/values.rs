//! Variables, time, the explored cells, and lists of resrefs.

use candlekeep::infinity::{GameTime, ResRefList, Schedule, Variable};
use candlekeep::{Area, ErrorKind, Game, ResRef};

use crate::support::{model, refused, reread, text};

#[test]
fn variables_go_by_name_in_any_case() {
    let mut game: Game = model("save/BALDUR.GAM");
    assert_eq!((game.variable("goblins_slain"), game.variable("GOBLINS")), (Some(7), None));
    game.set_variable("Chapter", 2).unwrap();
    game.set_variable("debt", -5).unwrap();
    refused(game.set_variable(&"x".repeat(33), 1), ErrorKind::DoesNotFit, "32");
    let expected = [("CHAPTER", 2), ("GOBLINS_SLAIN", 7), ("DEBT", -5)];
    assert_eq!(reread(&game).variables, expected.map(|(name, value)| Variable::new(text(name), value)));
}

#[test]
fn of_two_variables_with_one_name_the_last_counts_and_both_are_set() {
    let mut area: Area = model("keep.are");
    area.variables.push(Variable::new(text("gate_opened"), 5));
    assert_eq!(area.variable("GATE_OPENED"), Some(5));
    area.set_variable("Gate_Opened", 9).unwrap();
    assert_eq!(area.variables.iter().map(|variable| variable.value).collect::<Vec<_>>(), [9, 9]);
}

#[test]
fn game_time_has_days_and_hours() {
    let game: Game = model("save/BALDUR.GAM");
    assert_eq!((game.time.days(), game.time.hours()), (2, 12));
    assert_eq!(game.journal[0].time.to_game_time(), GameTime(3000));
    assert_eq!([7199, 7200].map(GameTime).map(|time| (time.days(), time.hours())), [(0, 23), (1, 0)]);
}

#[test]
fn a_schedule_has_a_bit_for_each_hour() {
    let mut schedule = Schedule::default();
    schedule.set(23, false);
    schedule.set(24, false);
    assert_eq!(schedule, Schedule(0x7f_fffe));
    assert_eq!([0, 1, 22, 23].map(|hour| schedule.contains(hour)), [false, true, true, false]);
}

#[test]
fn explored_cells_run_row_after_row_from_the_lowest_bit() {
    let mut area = Area::default();
    assert!(!area.is_explored(0, 0, 5));
    area.explored.0 = vec![0b0010_0001, 0b0001_0000];
    let cells = (0..6).flat_map(|y| (0..7).map(move |x| (x, y)));
    assert_eq!(cells.filter(|&(x, y)| area.is_explored(x, y, 5)).collect::<Vec<_>>(), [(0, 0), (0, 1), (2, 2)]);
    assert!(!area.is_explored(0, 0, 0) && !area.is_explored(1, usize::MAX, usize::MAX));
}

#[test]
fn a_list_of_resrefs_has_room_for_ten() {
    let mut list = ResRefList::default();
    (0..10).for_each(|number| list.push(text(&format!("ORC{number}"))).unwrap());
    refused(list.push(text("OGRE")), ErrorKind::DoesNotFit, "10");
    refused(ResRefList::try_from(&[ResRef::default(); 11][..]), ErrorKind::DoesNotFit, "10");
    assert_eq!((list.remove(10), list.remove(0)), (None, Some(text("ORC0"))));
    list.retain(|resref| *resref > text("ORC7"));
    list[0] = text("OGRE");

    let mut area: Area = model("keep.are");
    area.spawn_points[0].creatures = list;
    assert_eq!(reread(&area).spawn_points[0].creatures[..], ["OGRE", "ORC9"]);
    list.clear();
    assert!(list.is_empty());
}
