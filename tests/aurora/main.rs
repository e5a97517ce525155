//! The Aurora formats, through the public API.

mod are;
mod area_files;
mod build;
mod conversions;
mod corpus;
mod damage;
mod erf;
#[cfg(feature = "serde")]
mod field;
mod fixtures;
mod git;
#[cfg(feature = "serde")]
mod json;
mod random;
mod support;
mod tables;
mod tree;
mod two_da;
mod writing;
