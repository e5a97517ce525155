//! GFF V3.2, the tree format of nearly every Aurora file.

mod irregular;
#[cfg(feature = "serde")]
pub(crate) mod json;
mod loc_string;
mod named_files;
mod notes;
mod read;
mod sections;
mod string;
mod structure;
mod tree;
mod value;
mod write;

pub use loc_string::{Gender, Language, LocString, Translation};
pub use string::GffString;
pub use structure::{Field, Label, Struct};
pub use value::Value;

use crate::Text;
use crate::binary::{Layout, impl_format};
use notes::Notes;

/// A GFF file of any type: an owned tree, with the fields of each struct in file order.
///
/// Changing a number changes only its bytes. After an edit that changes the size of one of the
/// file's tables, they are all written afresh in BioWare's order.
///
/// ```
/// use candlekeep::Format;
/// use candlekeep::aurora::{Gff, Value};
///
/// let mut item = Gff::new("UTI ".parse()?);
/// item.root.set("Tag", Value::String("KEY_01".parse()?))?;
/// item.root.set("Cost", Value::Dword(25))?;
///
/// let read = Gff::from_bytes(&item.to_bytes()?)?;
/// assert_eq!(read.root.get("Cost").and_then(Value::as_integer), Some(25));
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Clone)]
pub struct Gff {
    /// What the file holds, padded with spaces: `"ARE "`, `"GIT "`, `"UTC "`.
    pub file_type: Text<4>,
    /// The top of the tree.
    pub root: Struct,
    notes: Option<Box<Notes>>,
    _layout: Layout<Gff>,
}

impl_format!(Gff, spaces: "file");

impl Gff {
    /// A file with no fields.
    pub fn new(file_type: Text<4>) -> Self {
        Self { file_type, root: Struct::new(Struct::ROOT_ID), notes: None, _layout: Layout::default() }
    }

    pub(crate) fn tag(&self) -> [u8; 8] {
        std::array::from_fn(|at| [self.file_type.0, sections::VERSION].as_flattened()[at])
    }

    /// Whether the text is evidently UTF-8, as in Neverwinter Nights 2: some of it is not ASCII, and
    /// all of it is valid. Resrefs do not count, since that game keeps them in a code page.
    pub fn is_utf8(&self) -> bool {
        let values = self.root.descendants().flat_map(|structure| &structure.fields).map(|field| &field.value);
        let texts = values.flat_map(|value| {
            let plain = if let Value::String(text) = value { Some(text) } else { None };
            let translations = value.as_loc_string().map_or(&[][..], |text| &text.translations);
            plain.into_iter().chain(translations.iter().map(|translation| &translation.text))
        });
        let mut telling = texts.map(GffString::as_bytes).filter(|bytes| !bytes.is_ascii()).peekable();
        telling.peek().is_some() && telling.all(|bytes| str::from_utf8(bytes).is_ok())
    }
}

impl Default for Gff {
    fn default() -> Self {
        Self::new(Text(*b"GFF "))
    }
}

impl PartialEq for Gff {
    fn eq(&self, other: &Self) -> bool {
        self.file_type == other.file_type && self.root == other.root
    }
}

impl Eq for Gff {}

impl std::fmt::Debug for Gff {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Gff").field("file_type", &self.file_type).field("root", &self.root).finish()
    }
}

impl AsRef<Struct> for Gff {
    fn as_ref(&self) -> &Struct {
        &self.root
    }
}

impl AsMut<Struct> for Gff {
    fn as_mut(&mut self) -> &mut Struct {
        &mut self.root
    }
}
