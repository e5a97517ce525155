//! The Aurora formats, through the public API.

mod build;
mod fixtures;
