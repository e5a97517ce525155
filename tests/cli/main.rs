//! The `candlekeep` command, end to end. `CANDLEKEEP_BLESS=1` rewrites the files in `snapshots/`.

#![cfg(feature = "cli")]

mod archives;
mod check;
mod diff;
mod dump;
mod edit;
mod help;
mod install;
mod map;
mod shell;
mod show;
mod text;
mod walks;
