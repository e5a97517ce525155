//! The macro that declares a table of opcodes, and the index over all of the tables.

use super::{Opcode, amn, icewind, shared, torment, torment_ee};
use crate::binary::Games;
use crate::infinity::Title;

pub(super) const ALL: Games = Games::ANY;

/// Declares a constant and a row for each opcode: `146 CAST_SPELL [SPELL]! "Casts {resource} {2 casting mode}"`.
///
/// The brackets have the kinds of file that the resource may be, with a `?` if the game only compares the name.
/// A `!` stands before what happens once, and a `:` before what lasts. For the braces, see `wording`.
macro_rules! opcodes {
    ($(in $games:expr => {$(
        $number:literal $name:ident $([$kinds:ident $($is_compared:tt)?])? $(! $once:literal)? $(: $lasting:literal)?,
    )*})*) => {
        $($(
            #[doc = concat!("`", $($once,)? $($lasting,)? "`")]
            pub const $name: u32 = $number;
        )*)*

        pub(super) const TABLE: &[super::Opcode] = &[$($(super::Opcode {
            number: $number,
            name: stringify!($name),
            resource_kinds: $crate::binary::first_of!($($crate::infinity::kinds::$kinds,)? &[]),
            loads_resource: stringify!($($($is_compared)?)?).is_empty(),
            lasts: stringify!($($once)?).is_empty(),
            wording: concat!($($once)? $($lasting)?),
            games: $games,
        }),*),*];
    };
}
pub(super) use opcodes;

/// A later row takes the place of an earlier one in its games.
const TABLES: [&[Opcode]; 5] = [shared::TABLE, amn::TABLE, icewind::TABLE, torment::TABLE, torment_ee::TABLE];

/// One more than the highest number.
pub(super) const END: u32 = icewind::IEEX_SCREEN_EFFECTS + 1;

/// For each number and title, the table and the row. The compiler fills it in.
static INDEX: [[Option<(u8, u8)>; Title::ALL.len()]; END as usize] = {
    let mut index = [[None; Title::ALL.len()]; END as usize];
    let mut table = 0;
    while table < TABLES.len() {
        let mut cell = 0;
        while cell < TABLES[table].len() * Title::ALL.len() {
            let (row, title) = (cell / Title::ALL.len(), cell % Title::ALL.len());
            assert!(row <= u8::MAX as usize);
            if TABLES[table][row].games.meets(Title::ALL[title].games()) {
                index[TABLES[table][row].number as usize][title] = Some((table as u8, row as u8));
            }
            cell += 1;
        }
        table += 1;
    }
    index
};

pub(super) fn find(number: u32, title: Title) -> Option<&'static Opcode> {
    let (table, row) = INDEX.get(number as usize)?[title as usize]?;
    Some(&TABLES[usize::from(table)][usize::from(row)])
}
