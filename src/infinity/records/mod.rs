//! The records that several formats have.

pub(super) mod effect;
pub(super) mod item_stack;
pub(super) mod variable;
