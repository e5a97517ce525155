//! The `candlekeep` command, end to end. `CANDLEKEEP_BLESS=1` rewrites the files in `snapshots/`.

#![cfg(feature = "cli")]

mod add_text;
mod archives;
mod aurora_install;
mod check;
mod diff;
mod dump;
mod edit;
mod effects;
mod games;
mod guard;
mod help;
mod install;
mod map;
mod merge;
mod messages;
mod nested;
mod new_records;
mod safety_net;
mod saves;
mod shell;
mod show;
#[path = "../support/mod.rs"]
mod support;
mod teams;
mod text;
mod walks;
