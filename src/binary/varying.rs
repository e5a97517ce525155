//! The `parse_with` and `write_with` of fields that the variants of a format store differently.

use std::fmt::Display;
use std::io::{Read, Seek, SeekFrom, Write};
use std::marker::PhantomData;

use binrw::{BinRead, BinResult, BinWrite, Endian};

use super::{Derived, Unknown, to_binrw};
use crate::Error;
use crate::error::error;

/// What `binrw` reads and writes with no arguments.
pub(crate) trait Plain: for<'a> BinRead<Args<'a> = ()> + for<'a> BinWrite<Args<'a> = ()> {}

impl<T: for<'a> BinRead<Args<'a> = ()> + for<'a> BinWrite<Args<'a> = ()>> Plain for T {}

#[cold]
pub(super) fn not_in_variant() -> Error {
    error!(DoesNotFit, "this variant cannot store the field")
}

/// The type of a field that only some variants have.
pub(crate) trait Part {
    type Content: Plain + Default + PartialEq;

    fn content(&self) -> Option<&Self::Content>;

    #[inline]
    fn is_blank(&self) -> bool {
        self.content().is_none_or(|content| *content == Self::Content::default())
    }

    /// `None` is written as the default, so the two are equal: otherwise a new record would not read
    /// back equal from a variant that has the part.
    fn is_same(&self, other: &Self) -> bool {
        self.content() == other.content() || (self.is_blank() && other.is_blank())
    }

    /// Unlike `bw(if)`, which would drop the content without a word.
    #[inline(always)]
    fn write_if<W: Write + Seek>(
        &self,
        writer: &mut W,
        endian: Endian,
        (is_stored, field): (bool, &str),
    ) -> BinResult<()> {
        match self.content() {
            Some(content) if is_stored => content.write_options(writer, endian, ()),
            None if is_stored => Self::Content::default().write_options(writer, endian, ()),
            _ if self.is_blank() => Ok(()),
            _ => Err(to_binrw(not_in_variant(), field)),
        }
    }
}

impl<T: Plain + Default + PartialEq> Part for Option<T> {
    type Content = T;

    fn content(&self) -> Option<&T> {
        self.as_ref()
    }
}

impl<const N: usize> Part for Unknown<N> {
    type Content = Self;

    fn content(&self) -> Option<&Self> {
        Some(self)
    }
}

impl<const N: usize> Part for Derived<N> {
    type Content = Self;

    fn content(&self) -> Option<&Self> {
        Some(self)
    }
}

/// An array of which a variant stores only the first so many elements.
pub(crate) struct First;

impl First {
    #[inline(always)]
    pub(crate) fn read<R: Read + Seek, T: Plain + Default + Copy, const N: usize>(
        reader: &mut R,
        endian: Endian,
        (count,): (usize,),
    ) -> BinResult<[T; N]> {
        let mut values = [T::default(); N];
        for value in &mut values[..count.min(N)] {
            *value = T::read_options(reader, endian, ())?;
        }
        Ok(values)
    }

    #[inline(always)]
    pub(crate) fn write<W: Write + Seek, T: Plain + Default + PartialEq, const N: usize>(
        values: &[T; N],
        writer: &mut W,
        endian: Endian,
        (count, field): (usize, &str),
    ) -> BinResult<()> {
        let (stored, rest) = values.split_at(count.min(N));
        if let Some(extra) = rest.iter().position(|value| *value != T::default()) {
            let error = error!(DoesNotFit, "this variant stores only the first {count}");
            return Err(to_binrw(error.in_element(count + extra), field));
        }
        stored.write_options(writer, endian, ())
    }
}

/// A number of the type `Wide` that some variants store as the type `Small`.
pub(crate) struct Narrow<Wide, Small>(PhantomData<(Wide, Small)>);

impl<Wide: Plain + Copy + Display + From<Small>, Small: Plain + TryFrom<Wide>> Narrow<Wide, Small> {
    #[inline(always)]
    pub(crate) fn read<R: Read + Seek, T: From<Wide>>(
        reader: &mut R,
        endian: Endian,
        (is_narrow,): (bool,),
    ) -> BinResult<T> {
        let wide = if is_narrow {
            Small::read_options(reader, endian, ())?.into()
        } else {
            Wide::read_options(reader, endian, ())?
        };
        Ok(wide.into())
    }

    #[inline(always)]
    pub(crate) fn write<W: Write + Seek, T: Copy + Into<Wide>>(
        value: &T,
        writer: &mut W,
        endian: Endian,
        (is_narrow, field): (bool, &str),
    ) -> BinResult<()> {
        let wide: Wide = (*value).into();
        match Small::try_from(wide) {
            _ if !is_narrow => wide.write_options(writer, endian, ()),
            Ok(narrow) => narrow.write_options(writer, endian, ()),
            Err(_) => Err(too_wide(wide, size_of::<Small>(), field)),
        }
    }
}

#[cold]
fn too_wide(number: impl Display, size: usize, field: &str) -> binrw::Error {
    to_binrw(error!(DoesNotFit, "{number} is out of range here: 0 to {}", u64::MAX >> (64 - 8 * size)), field)
}

/// Reads or writes at `offset` in the record and comes back, for a field that is out of sequence.
#[inline(always)]
pub(crate) fn at<S: Seek, T>(stream: &mut S, offset: u64, access: impl FnOnce(&mut S) -> BinResult<T>) -> BinResult<T> {
    let here = stream.stream_position()?;
    stream.seek(SeekFrom::Start(offset))?;
    let outcome = access(stream)?;
    stream.seek(SeekFrom::Start(here))?;
    Ok(outcome)
}
