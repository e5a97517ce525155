//! Reads, changes, compares, merges and searches any file by the paths of its fields.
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
//! Every function takes the encoding of the file's text, or `None` for that of its
//! [game](Resource::title), or else a guessed one. The names of flags and codes are that game's too.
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
mod instances;
mod links;
mod merge;
mod pairing;
mod path;
mod shape;

pub use archives::{MemberChange, diff_archives};
pub use diff::{Change, Difference, diff};
pub use edit::{Edit, edit};
pub use find::{Match, find};
pub use merge::{Conflict, MergeOptions, Merged, Side, merge};

#[cfg(feature = "archive")]
pub(crate) use edit::{AddText, traced_edit};
#[cfg(feature = "cli")]
pub(crate) use find::Wanted;
pub(crate) use instances::give_area_ids;

use std::fmt;

use encoding_rs::{Encoding, WINDOWS_1252};

use crate::error::error;
use crate::tree::{Detail, Document, Node};
use crate::{Resource, Result, StrRef, json};

/// The value of a field. It shows as JSON on one line, or with `{:#}` on as many as suit it.
#[derive(Clone, Debug, PartialEq)]
pub struct Value(Node<'static>);

impl Value {
    /// The text, if it is text or the name of a constant.
    pub fn as_str(&self) -> Option<&str> {
        self.0.as_str()
    }

    /// The number, if it is a whole one. A value that has a name is [text](Self::as_str).
    pub fn as_integer(&self) -> Option<i128> {
        self.0.to_int(i128::MIN..=i128::MAX).ok()
    }

    /// The number, whole or not.
    pub fn as_float(&self) -> Option<f64> {
        self.0.to_float().ok()
    }

    /// Yes or no, if it is one of those.
    pub fn as_bool(&self) -> Option<bool> {
        if let Node::Bool(yes) = self.0 { Some(yes) } else { None }
    }

    /// The string reference, if the field is one.
    pub fn as_strref(&self) -> Option<StrRef> {
        self.0.as_strref()
    }
}

impl serde::Serialize for Value {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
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
    match resource.to_tree(Some(encoding), Detail::Content).get("encoding").and_then(Node::as_str) {
        Some(used) if used != encoding.name() => {
            Err(error!(DoesNotFit, "the file has text that is not valid {}", encoding.name()))
        }
        _ => Ok(()),
    }
}

/// The encoding that is only assumed for a file's text beyond ASCII, since neither its bytes nor its game
/// tell. With `edits`, it is the one for their text.
pub fn assumed_encoding(resource: &Resource, edits: &[Edit]) -> Option<&'static Encoding> {
    if matches!(resource, Resource::Gff(_))
        || if edits.is_empty() {
            resource.encoding().is_some() || is_ascii(resource)
        } else {
            edits.iter().all(Edit::is_ascii)
        }
    {
        return None;
    }
    let root = resource.to_tree(None, Detail::Draft);
    (root.get("encoding").and_then(Node::as_str) == Some(WINDOWS_1252.name())).then_some(WINDOWS_1252)
}

fn is_ascii(resource: &Resource) -> bool {
    let mut is_ascii = true;
    resource.to_tree(Some(WINDOWS_1252), Detail::ForeignText).leaves(|_, _| is_ascii = false);
    is_ascii
}

/// The value of the field at `path`.
///
/// # Errors
///
/// If there is no such field. The error suggests the nearest one.
pub fn get(resource: &Resource, path: &str, encoding: Option<&'static Encoding>) -> Result<Value> {
    let mut root = resource.to_tree(encoding, Detail::Content);
    let node = path::Path::parse(path)?.follow(&mut root, false)?;
    Ok(Value(std::mem::take(node.payload_mut()).into_owned()))
}
