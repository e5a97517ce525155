//! Reads, changes, compares and searches any file by the paths of its fields.
//!
//! | Path | Means |
//! |---|---|
//! | `gold` | a field |
//! | `actors[3].position.x` | an element by position, counting from 0 |
//! | `variables[CHAPTER].value` | an element by its name, tag or resref, in any letter case |
//! | `containers[0].items[]` | a new element at the end |
//! | `Creature List[0].Tag` | a GFF field by its label |
//! | `["a.b"]` | a label that has a dot or a bracket in it |
//!
//! Every function takes the encoding of the file's text, or `None` to have it guessed.
//!
//! ```
//! use candlekeep::field::{self, Edit};
//! use candlekeep::{Format, Resource};
//!
//! let before = Resource::open("fixtures/save/BALDUR.GAM")?;
//! let after = field::edit(&before, &["gold=5000".parse()?], None)?;
//! assert_eq!(field::get(&after, "gold", None)?.to_string(), "5000");
//! assert_eq!(field::diff(&before, &after, None).len(), 1);
//! # Ok::<(), candlekeep::Error>(())
//! ```

mod archives;
mod diff;
mod edit;
mod find;
mod pairing;
mod path;

pub use archives::{MemberChange, diff_archives};
pub use diff::{Change, Difference, diff};
pub use edit::{Edit, edit};
pub use find::{Match, find};

use std::fmt;

use encoding_rs::Encoding;

use crate::error::error;
use crate::tree::{Document, Node};
use crate::{Resource, Result, StrRef, json};

/// The value of a field. It shows as JSON on one line, or with `{:#}` on as many as suit it.
#[derive(Clone, Debug, PartialEq)]
pub struct Value(Node);

impl Value {
    /// The text, if it is text or the name of a constant.
    pub fn as_str(&self) -> Option<&str> {
        self.0.as_str()
    }

    /// The string reference, if the field is one.
    pub fn as_strref(&self) -> Option<StrRef> {
        if let Node::StrRef(number) = self.0 { Some(StrRef(number.cast_unsigned())) } else { None }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&if f.alternate() { json::pretty(&self.0) } else { json::inline(&self.0) })
    }
}

/// Whether the fields can be given in `encoding`. If they cannot, [`edit()`] fails, and all else falls
/// back on Windows-1252, which loses no byte.
///
/// # Errors
///
/// If some text of an Infinity file would not encode back to the same bytes.
pub fn check_encoding(resource: &Resource, encoding: &'static Encoding) -> Result<()> {
    match resource.to_tree(Some(encoding), false).get("encoding").and_then(Node::as_str) {
        Some(used) if used != encoding.name() => {
            Err(error!(DoesNotFit, "the file has text that is not valid {}", encoding.name()))
        }
        _ => Ok(()),
    }
}

/// The value of the field at `path`.
///
/// # Errors
///
/// If there is no such field. The error suggests the nearest one.
pub fn get(resource: &Resource, path: &str, encoding: Option<&'static Encoding>) -> Result<Value> {
    let mut root = resource.to_tree(encoding, false);
    let node = path::Path::parse(path)?.follow(&mut root, false)?;
    Ok(Value(std::mem::take(path::payload_mut(node))))
}
