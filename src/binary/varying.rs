//! Fields that the variants of a format store differently.

use std::fmt::Display;
use std::marker::PhantomData;

use super::{Derived, Packed, Sink, Source, Unknown};
use crate::error::error;
use crate::{Error, Result};

#[cold]
pub(super) fn not_in_variant() -> Error {
    error!(DoesNotFit, "this variant cannot store the field")
}

/// The type of a field that only some variants have.
pub(crate) trait Part: Default {
    type Content: Packed + Default + PartialEq + Into<Self>;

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
}

impl<T: Packed + Default + PartialEq> Part for Option<T> {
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

/// A part that is in sequence if the variant has it, and otherwise has to be blank.
pub(crate) struct Only;

impl Only {
    #[inline(always)]
    pub(crate) fn read<T: Part>(source: &mut Source<'_>, is_stored: bool) -> T {
        if is_stored { T::Content::read(source, ()).into() } else { T::default() }
    }

    #[inline(always)]
    pub(crate) fn write<T: Part>(part: &T, sink: &mut Sink<'_>, is_stored: bool) -> Result<()> {
        let default;
        match part.content() {
            _ if !is_stored => return if part.is_blank() { Ok(()) } else { Err(not_in_variant()) },
            Some(content) => content,
            None => {
                default = T::Content::default();
                &default
            }
        }
        .write(sink, ())
    }
}

/// An array of which a variant stores only the first so many elements.
pub(crate) struct First;

impl First {
    #[inline(always)]
    pub(crate) fn read<T: Packed + Default + Copy, const N: usize>(source: &mut Source<'_>, count: usize) -> [T; N] {
        if count >= N {
            return Packed::read(source, ());
        }
        let mut values = [T::default(); N];
        for value in &mut values[..count] {
            *value = T::read(source, ());
        }
        values
    }

    #[inline(always)]
    pub(crate) fn write<T: Packed + Default + PartialEq, const N: usize>(
        values: &[T; N],
        sink: &mut Sink<'_>,
        count: usize,
    ) -> Result<()> {
        if count >= N {
            return values.write(sink, ());
        } else if let Some(extra) = values[count..].iter().position(|value| *value != T::default()) {
            return Err(error!(DoesNotFit, "this variant stores only the first {count}").in_element(count + extra));
        }
        for value in &values[..count] {
            value.write(sink, ())?;
        }
        Ok(())
    }
}

/// A number of the type `Wide` that some variants store as the type `Small`.
pub(crate) struct Narrow<Wide, Small>(PhantomData<(Wide, Small)>);

impl<Wide: Packed + Copy + Display + From<Small>, Small: Packed + TryFrom<Wide>> Narrow<Wide, Small> {
    #[inline(always)]
    pub(crate) fn read<T: From<Wide>>(source: &mut Source<'_>, is_narrow: bool) -> T {
        T::from(if is_narrow { Small::read(source, ()).into() } else { Wide::read(source, ()) })
    }

    #[inline(always)]
    pub(crate) fn write<T: Copy + Into<Wide>>(value: &T, sink: &mut Sink<'_>, is_narrow: bool) -> Result<()> {
        let wide: Wide = (*value).into();
        match Small::try_from(wide) {
            _ if !is_narrow => wide.write(sink, ()),
            Ok(narrow) => narrow.write(sink, ()),
            Err(_) => Err(too_wide(wide, size_of::<Small>())),
        }
    }
}

#[cold]
fn too_wide(number: impl Display, size: usize) -> Error {
    error!(DoesNotFit, "{number} is out of range here: 0 to {}", u64::MAX >> (64 - 8 * size))
}
