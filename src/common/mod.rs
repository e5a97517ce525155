//! What both engines have: tables of strings and of rules, and the way that a game is installed.

mod engine;
#[cfg(feature = "archive")]
pub(crate) mod install;
pub(crate) mod tlk;
pub(crate) mod two_da;

pub(crate) use engine::Engine;
