//! What names meant in the first release, whose dumps have no `game`. This table never changes.

use crate::binary::{Games, Names};
use crate::infinity::title::{IWD2, PST};

/// The types that had names of their own for a game's variants. All others went by the common names.
const OWN_NAMES: [(Games, &[&str]); 2] = [
    (PST, &["AreaFlags", "AreaType", "ItemFlags", "Usability"]),
    (
        IWD2,
        &[
            "AreaFlags",
            "DoorFlags",
            "ItemFlags",
            "Usability",
            "KitUsability",
            "CreatureFlags",
            "Kit",
            "Class",
            "SavingThrow",
        ],
    ),
];

/// The names among those that have since moved.
const MOVED: [(Games, &str, &str, i64); 1] = [(IWD2, "AreaFlags", "LOCK_BATTLE_MUSIC", 1 << 3)];

/// What `name` meant in a variant of the `games`, where that may differ from today.
pub(super) fn value(names: &Names, games: Games, name: &str) -> Option<i64> {
    if OWN_NAMES.iter().any(|(game, types)| *game == games && types.contains(&names.type_name)) {
        let mut moved = MOVED.iter().filter(|(game, type_name, ..)| (*game, *type_name) == (games, names.type_name));
        return moved.find(|(.., moved, _)| moved.eq_ignore_ascii_case(name)).map(|(.., value)| *value);
    }
    let mut common = names.meanings.iter().filter(|meaning| meaning.only_in.is_none());
    common.find(|meaning| meaning.name.eq_ignore_ascii_case(name)).map(|meaning| meaning.value)
}
