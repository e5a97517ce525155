//! The types of single fields.

pub(super) mod boolean;
pub(super) mod geometry;
pub(crate) mod kinds;
pub(super) mod resref;
pub(super) mod resref_list;
pub(super) mod time;
