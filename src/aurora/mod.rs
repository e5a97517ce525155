//! The Aurora engine.
mod gff;
pub use gff::{Field, Gender, Gff, GffString, Label, Language, LocString, Struct, Translation, Value};
