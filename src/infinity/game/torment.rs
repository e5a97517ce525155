//! The sections of a saved game that only classic Torment has.

use crate::binary::{flags, record};
use crate::infinity::Bool;

record! {
    /// The Modron maze. Each position is a column and a row of its grid.
    pub struct Maze[1720] {
        /// The grid of 8 by 8 rooms.
        pub rooms: [MazeRoom; 64] = std::array::from_fn(|_| MazeRoom::default()),
        /// How many columns and rows are in use.
        pub size: [u32; 2] = [8, 8],
        /// Where the wizard is.
        pub wizard_room: [i32; 2],
        /// Where Nordom is.
        pub nordom_room: [i32; 2],
        /// Where the foyer is.
        pub foyer: [i32; 2],
        /// Where the engine room is.
        pub engine_room: [i32; 2],
        /// How many traps there are.
        pub traps: u32,
        /// Whether the maze has been built.
        pub is_initialized: Bool<u32>,
        /// Whether the foyer's barrier to the maze has been made.
        pub has_maze_blocker: Bool<u32>,
        /// Whether the foyer's barrier to the engine room has been made.
        pub has_engine_blocker: Bool<u32>,
    }
}

record! {
    /// A room of the [`Maze`].
    pub struct MazeRoom {
        /// Whether it is part of the maze.
        pub is_used: Bool<u32>,
        /// Whether it can be reached.
        pub is_accessible: Bool<u32>,
        /// Whether it is within the size.
        pub is_valid: Bool<u32>,
        /// Whether it has a trap.
        pub is_trapped: Bool<u32>,
        /// Which of three traps, from 0.
        pub trap_kind: u32,
        /// Its exits.
        pub exits: MazeExits,
        /// Whether its creatures have been placed.
        pub is_populated: Bool<u32>,
    }
}

flags! {
    /// The exits of a [`MazeRoom`].
    pub struct MazeExits(u16) {
        EAST = 0,
        WEST = 1,
        NORTH = 2,
        SOUTH = 3,
    }
}

record! {
    /// The creatures that Torment's journal shows.
    pub struct Bestiary[260] {
        /// 1 for each entry of `BEAST.INI` that the party has met.
        pub known: [u8; 260] = [0; 260],
    }
}
