//! Files as JSON and back, through the library.

#![cfg(all(feature = "serde", feature = "archive"))]

mod corpus;
mod errors;
mod limits;
mod lists;
mod merge;
mod round_trip;
mod samples;
mod saved_text;
mod serde_impls;
mod shape;
mod text;
