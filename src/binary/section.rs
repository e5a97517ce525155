//! Where a record keeps the offset and the count of a section.

use super::Span;
use super::varying::not_in_variant;
use crate::Result;
use crate::error::error;

/// The place and width of an offset, index or count in the record that owns it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Number {
    /// The format does not store it.
    Implied,
    U16(u16),
    U32(u16),
}

impl Number {
    /// Its offset in the owner.
    #[inline]
    pub(crate) fn position(self) -> usize {
        match self {
            Self::Implied => 0,
            Self::U16(position) | Self::U32(position) => position.into(),
        }
    }

    #[inline]
    pub(crate) fn get(self, owner: &[u8]) -> Option<u32> {
        let bytes = owner.get(self.position()..)?;
        match self {
            Self::Implied => None,
            Self::U16(_) => bytes.first_chunk().map(|&bytes| u16::from_le_bytes(bytes).into()),
            Self::U32(_) => bytes.first_chunk().map(|&bytes| u32::from_le_bytes(bytes)),
        }
    }

    /// Stores `value` in the owner that starts at `owner` in `buffer`. `what` names it in an error.
    #[inline(always)]
    pub(crate) fn set(self, buffer: &mut [u8], owner: usize, value: usize, what: &str) -> Result<()> {
        let at = owner + self.position();
        match self {
            Self::Implied => {}
            Self::U16(_) => {
                let value = u16::try_from(value).map_err(|_| too_large(what, value, u16::MAX.into()))?;
                buffer[at..at + 2].copy_from_slice(&value.to_le_bytes());
            }
            Self::U32(_) => {
                let value = u32::try_from(value).map_err(|_| too_large(what, value, u32::MAX))?;
                buffer[at..at + 4].copy_from_slice(&value.to_le_bytes());
            }
        }
        Ok(())
    }
}

#[cold]
fn too_large(what: &str, value: usize, most: u32) -> crate::Error {
    error!(DoesNotFit, "{what} of {value} is over the format's limit of {most}")
}

/// What the offset of an empty section holds when a file is laid out afresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Vacant {
    /// Where the section would be.
    InPlace,
    /// The end of the section written before it, whatever was noted.
    AfterPrevious,
    /// A value that means "none".
    Marked(u16),
}

/// One pointer of a format: the reader follows it and the writer fills it in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Section {
    /// The field that it is read into, for errors.
    pub(crate) field: &'static str,
    /// Sections of one group stay together when a file is laid out afresh.
    pub(crate) group: u8,
    pub(crate) offset: Number,
    pub(crate) count: Number,
    pub(crate) vacant: Vacant,
}

impl Section {
    /// The first group of every format.
    pub(crate) const HEADER: Self = Self::new("header", 0, Number::Implied, Number::Implied);

    pub(crate) const fn new(field: &'static str, group: u8, offset: Number, count: Number) -> Self {
        Self { field, group, offset, count, vacant: Vacant::InPlace }
    }

    pub(crate) const fn when_vacant(self, vacant: Vacant) -> Self {
        Self { vacant, ..self }
    }

    #[inline]
    pub(crate) fn span(self, start: u32, len: u32) -> Span {
        Span { group: self.group, start, len, claim: None }
    }

    /// Passes on whether the variant has the section, unless it does not and the model needs it.
    #[inline]
    pub(crate) fn is_stored(self, in_variant: bool, is_empty: bool) -> Result<bool> {
        if in_variant || is_empty { Ok(in_variant) } else { Err(not_in_variant().in_field(self.field)) }
    }

    /// Another pointer in the same group.
    pub(crate) const fn sibling(self, field: &'static str, offset: Number, count: Number) -> Self {
        Self { field, offset, count, ..self }
    }
}

/// Declares a format's sections as a table: `GROUP = (field, offset, count)`, and optionally what
/// the offset holds when the section is empty. The groups' names are the keys of `_layout` in JSON.
macro_rules! sections {
    ($($(#[$meta:meta])* $name:ident = ($field:expr, $offset:expr, $count:expr $(, $vacant:expr)?),)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Group { Header, $($name),* }

        pub(super) const GROUPS: &[&str] = &["header", $({
            const NAME: [u8; stringify!($name).len()] = $crate::binary::lower_case(stringify!($name));
            match str::from_utf8(&NAME) {
                Ok(name) => name,
                Err(_) => unreachable!(),
            }
        }),*];

        $(
            $(#[$meta])*
            pub(super) const $name: $crate::binary::Section =
                $crate::binary::Section::new($field, Group::$name as u8, $offset, $count) $(.when_vacant($vacant))?;
        )*

        const _: () = assert!(Group::Header as u8 == $crate::binary::Section::HEADER.group);
    };
}
pub(crate) use sections;

pub(crate) const fn lower_case<const N: usize>(name: &str) -> [u8; N] {
    let mut bytes = [0; N];
    bytes.copy_from_slice(name.as_bytes());
    bytes.make_ascii_lowercase();
    bytes
}
