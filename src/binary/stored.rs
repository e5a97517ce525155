//! Values of a fixed size, and their bytes.

use super::cursor::{Sink, Source, advance, give, take};
use crate::error::error;
use crate::{Error, Result, Text};

/// A value whose size is fixed once the `context` (a file's variant, say) is known.
///
/// Any bytes are a valid value, so reading cannot fail. `binrw`'s own traits cannot be implemented privately, so the public field types implement this
/// one instead, and records reach it through `parse_with` and `write_with`.
pub(crate) trait Stored<C: Copy = ()>: Sized {
    fn size(context: C) -> usize;

    fn read(source: &mut Source<'_>, context: C) -> Self;

    fn write(&self, sink: &mut Sink<'_>, context: C) -> Result<()>;

    /// Reads `N` values in a row.
    #[inline(always)]
    fn read_array<const N: usize>(source: &mut Source<'_>, context: C) -> [Self; N]
    where
        Self: Default,
    {
        let mut values: [Self; N] = std::array::from_fn(|_| Self::default());
        for value in &mut values {
            *value = Self::read(source, context);
        }
        values
    }

    /// Writes values in a row.
    #[inline(always)]
    fn write_array(values: &[Self], sink: &mut Sink<'_>, context: C) -> Result<()> {
        values.iter().try_for_each(|value| value.write(sink, context))
    }
}

/// Reads a value from the start of `bytes`.
#[inline(always)]
pub(crate) fn decode<T: Stored<C>, C: Copy>(bytes: &[u8], context: C) -> Result<T> {
    let bytes = bytes.get(..T::size(context)).ok_or_else(cut_short)?;
    Ok(T::read(&mut Source::new(bytes), context))
}

/// Reads as many values as `bytes` holds.
#[inline]
pub(super) fn decode_all<T: Stored<C>, C: Copy>(bytes: &[u8], context: C) -> Vec<T> {
    bytes.chunks_exact(T::size(context)).map(|row| T::read(&mut Source::new(row), context)).collect()
}

/// Writes a value at the start of `bytes`, which are zero.
#[inline(always)]
pub(crate) fn encode<T: Stored<C>, C: Copy>(value: &T, bytes: &mut [u8], context: C) -> Result<()> {
    let bytes = bytes.get_mut(..T::size(context)).ok_or_else(cut_short)?;
    value.write(&mut Sink::new(bytes), context)
}

#[cold]
fn cut_short() -> Error {
    error!(OutOfBounds, "the record is cut short")
}

impl<C: Copy> Stored<C> for u8 {
    #[inline(always)]
    fn size(_: C) -> usize {
        1
    }

    #[inline(always)]
    fn read(source: &mut Source<'_>, _: C) -> Self {
        take(source, 1)[0]
    }

    #[inline(always)]
    fn write(&self, sink: &mut Sink<'_>, _: C) -> Result<()> {
        give(sink, 1)[0] = *self;
        Ok(())
    }

    #[inline(always)]
    fn read_array<const N: usize>(source: &mut Source<'_>, _: C) -> [Self; N] {
        let mut bytes = [0; N];
        bytes.copy_from_slice(take(source, N));
        bytes
    }

    #[inline(always)]
    fn write_array(values: &[Self], sink: &mut Sink<'_>, _: C) -> Result<()> {
        give(sink, values.len()).copy_from_slice(values);
        Ok(())
    }
}

impl<C: Copy, T: Stored<C> + Default, const N: usize> Stored<C> for [T; N] {
    #[inline(always)]
    fn size(context: C) -> usize {
        N * T::size(context)
    }

    #[inline(always)]
    fn read(source: &mut Source<'_>, context: C) -> Self {
        T::read_array(source, context)
    }

    #[inline(always)]
    fn write(&self, sink: &mut Sink<'_>, context: C) -> Result<()> {
        T::write_array(self, sink, context)
    }
}

impl<C: Copy, T: Stored<C>> Stored<C> for Box<T> {
    #[inline(always)]
    fn size(context: C) -> usize {
        T::size(context)
    }

    #[inline(always)]
    fn read(source: &mut Source<'_>, context: C) -> Self {
        Box::new(T::read(source, context))
    }

    #[inline(always)]
    fn write(&self, sink: &mut Sink<'_>, context: C) -> Result<()> {
        T::write(self, sink, context)
    }
}

/// Stores a type as another one, given the conversions from and to it.
macro_rules! stored_as {
    ($([$($generics:tt)*])? impl $type:ty as $stored:ty, $from:expr, $to:expr) => {
        impl<C: Copy, $($($generics)*)?> $crate::binary::Stored<C> for $type {
            #[inline(always)]
            fn size(_: C) -> usize {
                <$stored as $crate::binary::Stored>::size(())
            }

            #[inline(always)]
            fn read(source: &mut $crate::binary::Source<'_>, _: C) -> Self {
                let from: fn($stored) -> Self = $from;
                from(<$stored as $crate::binary::Stored>::read(source, ()))
            }

            #[inline(always)]
            fn write(&self, sink: &mut $crate::binary::Sink<'_>, _: C) -> $crate::Result<()> {
                let to: fn(Self) -> $stored = $to;
                <$stored as $crate::binary::Stored>::write(&to(*self), sink, ())
            }
        }
    };
}
pub(crate) use stored_as;

macro_rules! little_endian {
    ($($type:ty),*) => {$(
        stored_as!(impl $type as [u8; size_of::<$type>()], <$type>::from_le_bytes, <$type>::to_le_bytes);
    )*};
}
little_endian!(i8, u16, i16, u32, i32, u64, i64, f32, f64);

stored_as!([const N: usize] impl Text<N> as [u8; N], Text, |text| text.0);
stored_as!([const N: usize] impl Unknown<N> as [u8; N], Unknown, |unknown| unknown.0);

/// Bytes whose meaning nobody knows. Their field is named after its offset in the record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Unknown<const N: usize>(pub(crate) [u8; N]);

impl<const N: usize> Default for Unknown<N> {
    #[inline(always)]
    fn default() -> Self {
        Self([0; N])
    }
}

/// The place of `N` bytes that the record does not hold, such as offsets and counts.
///
/// A [`Section`](super::Section) says what they are: the reader resolves them, the writer
/// computes them, and the model never sees them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Derived<const N: usize>;

impl<C: Copy, const N: usize> Stored<C> for Derived<N> {
    #[inline(always)]
    fn size(_: C) -> usize {
        N
    }

    #[inline(always)]
    fn read(source: &mut Source<'_>, _: C) -> Self {
        advance(source, N);
        Self
    }

    #[inline(always)]
    fn write(&self, sink: &mut Sink<'_>, _: C) -> Result<()> {
        advance(sink, N);
        Ok(())
    }
}
