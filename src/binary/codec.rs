//! The ways in which a record can store a field.

use std::fmt::Display;
use std::marker::PhantomData;

use binrw::{BinResult, Endian};

use super::{Derived, Sink, Source, Stored, Unknown};
use crate::error::error;
use crate::{Error, Result};

/// How a field of type `T` lies in its record.
pub(crate) trait Codec<T, C: Copy> {
    /// How far the field moves the position in the record.
    fn size(&self, context: C) -> usize;

    fn read(&self, source: &mut Source<'_>, context: C) -> T;

    fn write(&self, value: &T, sink: &mut Sink<'_>, context: C) -> Result<()>;
}

/// The `parse_with` of every field.
#[inline(always)]
pub(crate) fn read_field<T, C: Copy, K: Codec<T, C>>(
    source: &mut Source<'_>,
    _: Endian,
    (codec, context): (K, C),
) -> BinResult<T> {
    Ok(codec.read(source, context))
}

/// The `write_with` of every field.
#[inline(always)]
pub(crate) fn write_field<T, C: Copy, K: Codec<T, C>>(
    value: &T,
    sink: &mut Sink<'_>,
    _: Endian,
    (codec, context, name): (K, C, &'static str),
) -> BinResult<()> {
    codec.write(value, sink, context).map_err(|error| name_field(error, name))
}

#[cold]
#[inline(never)]
fn name_field(error: Error, name: &str) -> binrw::Error {
    binrw::Error::Custom { pos: 0, err: Box::new(error.in_field(name)) }
}

/// Takes back the error that [`write_field`] sent through `binrw`.
#[cold]
pub(crate) fn unwrap_error(error: binrw::Error) -> Error {
    error.custom_err::<Error>().cloned().unwrap_or_else(|| error!(Io, "{error}"))
}

/// In sequence, as its type says.
pub(crate) struct Inline;

impl<T: Stored<C>, C: Copy> Codec<T, C> for Inline {
    #[inline(always)]
    fn size(&self, context: C) -> usize {
        T::size(context)
    }

    #[inline(always)]
    fn read(&self, source: &mut Source<'_>, context: C) -> T {
        T::read(source, context)
    }

    #[inline(always)]
    fn write(&self, value: &T, sink: &mut Sink<'_>, context: C) -> Result<()> {
        value.write(sink, context)
    }
}

/// Not among the record's own bytes: the format's reader and writer see to it.
pub(crate) struct Apart;

impl<T: Default, C: Copy> Codec<T, C> for Apart {
    #[inline(always)]
    fn size(&self, _: C) -> usize {
        0
    }

    #[inline(always)]
    fn read(&self, _: &mut Source<'_>, _: C) -> T {
        T::default()
    }

    #[inline(always)]
    fn write(&self, _: &T, _: &mut Sink<'_>, _: C) -> Result<()> {
        Ok(())
    }
}

/// In sequence if the variant has it, and otherwise not at all.
pub(crate) struct Only(pub(crate) bool);

#[cold]
pub(super) fn not_in_variant() -> Error {
    error!(DoesNotFit, "this variant cannot store the field")
}

/// The type of a field that only some variants have.
pub(crate) trait Part: Default {
    type Content: Default + PartialEq;

    fn new(content: Self::Content) -> Self;

    fn content(&self) -> Option<&Self::Content>;

    #[inline]
    fn is_blank(&self) -> bool {
        self.content().is_none_or(|content| *content == Self::Content::default())
    }
}

impl<T: Default + PartialEq> Part for Option<T> {
    type Content = T;

    #[inline(always)]
    fn new(content: T) -> Self {
        Some(content)
    }

    #[inline(always)]
    fn content(&self) -> Option<&T> {
        self.as_ref()
    }
}

macro_rules! always_present {
    ($($type:ident),*) => {$(
        impl<const N: usize> Part for $type<N> {
            type Content = Self;

            #[inline(always)]
            fn new(content: Self) -> Self {
                content
            }

            #[inline(always)]
            fn content(&self) -> Option<&Self> {
                Some(self)
            }
        }
    )*};
}
always_present!(Unknown, Derived);

/// `None` is written as the default, so the two are equal: otherwise a new record would not read
/// back equal from a variant that has the part.
#[inline]
pub(crate) fn same_part<T: Part + PartialEq>(a: &T, b: &T) -> bool {
    a == b || (a.is_blank() && b.is_blank())
}

impl<T: Part<Content: Stored<C>>, C: Copy> Codec<T, C> for Only {
    #[inline(always)]
    fn size(&self, context: C) -> usize {
        if self.0 { T::Content::size(context) } else { 0 }
    }

    #[inline(always)]
    fn read(&self, source: &mut Source<'_>, context: C) -> T {
        if self.0 { T::new(T::Content::read(source, context)) } else { T::default() }
    }

    #[inline(always)]
    fn write(&self, value: &T, sink: &mut Sink<'_>, context: C) -> Result<()> {
        match value.content() {
            Some(content) if self.0 => content.write(sink, context),
            None if !self.0 => Ok(()),
            _ => self.write_mismatched(value, sink, context),
        }
    }
}

impl Only {
    /// The variant has the part and the value does not, or the other way round.
    #[inline]
    fn write_mismatched<T: Part<Content: Stored<C>>, C: Copy>(
        &self,
        value: &T,
        sink: &mut Sink<'_>,
        context: C,
    ) -> Result<()> {
        match (self.0, value.is_blank()) {
            (true, _) => T::Content::default().write(sink, context),
            (false, true) => Ok(()),
            (false, false) => Err(not_in_variant()),
        }
    }
}

/// An array of which this variant stores only the first so many elements.
pub(crate) struct First(pub(crate) usize);

impl<T: Stored<C> + Default + Copy + PartialEq, C: Copy, const N: usize> Codec<[T; N], C> for First {
    #[inline(always)]
    fn size(&self, context: C) -> usize {
        self.0 * T::size(context)
    }

    #[inline(always)]
    fn read(&self, source: &mut Source<'_>, context: C) -> [T; N] {
        let mut values = [T::default(); N];
        for value in values.iter_mut().take(self.0) {
            *value = T::read(source, context);
        }
        values
    }

    #[inline(always)]
    fn write(&self, values: &[T; N], sink: &mut Sink<'_>, context: C) -> Result<()> {
        let (stored, rest) = values.split_at(self.0.min(N));
        if let Some(extra) = rest.iter().position(|value| *value != T::default()) {
            let error = error!(DoesNotFit, "this variant stores only the first {}", self.0);
            return Err(error.in_element(self.0 + extra));
        }
        T::write_array(stored, sink, context)
    }
}

/// A number that some variants store as the narrower type `N` instead of `W`.
pub(crate) struct Narrow<W, N>(bool, PhantomData<(W, N)>);

impl<W, N> Narrow<W, N> {
    #[inline(always)]
    pub(crate) fn when(narrow: bool) -> Self {
        Self(narrow, PhantomData)
    }
}

impl<T, W, N, C> Codec<T, C> for Narrow<W, N>
where
    T: Copy + From<W>,
    W: Stored<C> + Copy + Display + From<T> + From<N>,
    N: Stored<C> + TryFrom<W>,
    C: Copy,
{
    #[inline(always)]
    fn size(&self, context: C) -> usize {
        if self.0 { N::size(context) } else { W::size(context) }
    }

    #[inline(always)]
    fn read(&self, source: &mut Source<'_>, context: C) -> T {
        let wide = if self.0 { N::read(source, context).into() } else { W::read(source, context) };
        T::from(wide)
    }

    #[inline(always)]
    fn write(&self, value: &T, sink: &mut Sink<'_>, context: C) -> Result<()> {
        let wide = W::from(*value);
        if !self.0 {
            return wide.write(sink, context);
        }
        let Ok(narrow) = N::try_from(wide) else {
            let most = u64::MAX >> (64 - 8 * size_of::<N>());
            return Err(error!(DoesNotFit, "{wide} is out of range here: 0 to {most}"));
        };
        narrow.write(sink, context)
    }
}
