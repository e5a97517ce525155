//! Values of a fixed size, and their bytes.

use super::{Sink, Source};
use crate::error::error;
use crate::{Error, Result, Text};

/// A value as the bytes of a record. Its shape may depend on a `context`, such as the variant.
///
/// Any bytes are a valid value, so reading cannot fail. Records are inlined whole, which halves the time of a read.
pub(crate) trait Packed<C: Copy = ()>: Sized {
    fn read(source: &mut Source<'_>, context: C) -> Self;

    fn write(&self, sink: &mut Sink<'_>, context: C) -> Result<()>;
}

/// A value that a file has rows of.
pub(crate) trait Stored<C: Copy = ()>: Packed<C> {
    #[inline]
    fn size(_context: C) -> usize {
        size_of::<Self>()
    }
}

/// Reads a value from the start of `bytes`.
#[inline(always)]
pub(crate) fn decode<T: Stored<C>, C: Copy>(bytes: &[u8], context: C) -> Result<T> {
    Ok(read_row(bytes.get(..T::size(context)).ok_or_else(cut_short)?, context))
}

/// Reads as many values as `bytes` holds.
#[inline]
pub(crate) fn decode_all<T: Stored<C>, C: Copy>(bytes: &[u8], context: C) -> Vec<T> {
    bytes.chunks_exact(T::size(context)).map(|row| read_row(row, context)).collect()
}

#[inline(always)]
fn read_row<T: Stored<C>, C: Copy>(row: &[u8], context: C) -> T {
    let mut source = Source::new(&row[..T::size(context)]);
    let value = T::read(&mut source, context);
    debug_assert_eq!(source.position, T::size(context), "the size of {}", std::any::type_name::<T>());
    value
}

/// Writes a value at the start of `bytes`, which are zero.
#[inline(always)]
pub(crate) fn encode<T: Stored<C>, C: Copy>(value: &T, bytes: &mut [u8], context: C) -> Result<()> {
    value.write(&mut Sink::new(bytes.get_mut(..T::size(context)).ok_or_else(cut_short)?), context)
}

/// Reads a `binrw` struct from the start of `bytes`, for a file that is only ever read.
pub(crate) fn parse<T: for<'a> binrw::BinRead<Args<'a> = ()>>(bytes: &[u8]) -> Result<T> {
    T::read_le(&mut std::io::Cursor::new(bytes)).map_err(|_| cut_short())
}

#[cold]
fn cut_short() -> Error {
    error!(OutOfBounds, "the record is cut short")
}

/// Stores a type as another one, given the conversions from and to it.
macro_rules! stored_as {
    ($([$($generics:tt)*])? impl $type:ty as $stored:ty, $from:expr, $to:expr) => {
        impl<$($($generics)*)?> $crate::binary::Packed for $type {
            #[inline(always)]
            fn read(source: &mut $crate::binary::Source<'_>, (): ()) -> Self {
                let from: fn($stored) -> Self = $from;
                from($crate::binary::Packed::read(source, ()))
            }

            #[inline(always)]
            fn write(&self, sink: &mut $crate::binary::Sink<'_>, (): ()) -> $crate::Result<()> {
                let to: fn(Self) -> $stored = $to;
                $crate::binary::Packed::write(&to(*self), sink, ())
            }
        }

        impl<$($($generics)*)?> $crate::binary::Stored for $type {}
    };
    (little_endian: $($type:ty),*) => {$(
        stored_as!(impl $type as Unknown<{ size_of::<$type>() }>, |it| Self::from_le_bytes(it.0), |it| Unknown(it.to_le_bytes()));
    )*};
}
pub(crate) use stored_as;

stored_as!(little_endian: u8, i8, u16, i16, u32, i32, u64, i64, f32, f64);
stored_as!([const N: usize] impl Text<N> as Unknown<N>, |bytes| Text(bytes.0), |text| Unknown(text.0));

impl<T: Packed + Default, const N: usize> Packed for [T; N] {
    #[inline(always)]
    fn read(source: &mut Source<'_>, (): ()) -> Self {
        let mut values: Self = std::array::from_fn(|_| T::default());
        for value in &mut values {
            *value = T::read(source, ());
        }
        values
    }

    #[inline(always)]
    fn write(&self, sink: &mut Sink<'_>, (): ()) -> Result<()> {
        for value in self {
            value.write(sink, ())?;
        }
        Ok(())
    }
}

impl<T: Stored + Default, const N: usize> Stored for [T; N] {
    #[inline]
    fn size((): ()) -> usize {
        N * T::size(())
    }
}

impl<T: Packed> Packed for Box<T> {
    #[inline(always)]
    fn read(source: &mut Source<'_>, (): ()) -> Self {
        Box::new(T::read(source, ()))
    }

    #[inline(always)]
    fn write(&self, sink: &mut Sink<'_>, (): ()) -> Result<()> {
        T::write(self, sink, ())
    }
}

impl<T: Stored> Stored for Box<T> {
    fn size((): ()) -> usize {
        T::size(())
    }
}

/// Bytes whose meaning nobody knows. Their field is named after its offset in the record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Unknown<const N: usize>(pub(crate) [u8; N]);

impl<const N: usize> Default for Unknown<N> {
    #[inline]
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> Packed for Unknown<N> {
    #[inline(always)]
    fn read(source: &mut Source<'_>, (): ()) -> Self {
        let mut bytes = [0; N];
        bytes.copy_from_slice(source.take(N));
        Self(bytes)
    }

    #[inline(always)]
    fn write(&self, sink: &mut Sink<'_>, (): ()) -> Result<()> {
        sink.put(&self.0);
        Ok(())
    }
}

impl<const N: usize> Stored for Unknown<N> {}

/// The place of `N` bytes that the record does not hold, such as offsets and counts.
///
/// A [`Section`](super::Section) says what they are: the reader resolves them, the writer
/// computes them, and the model never sees them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Derived<const N: usize>;

impl<const N: usize> Packed for Derived<N> {
    #[inline]
    fn read(source: &mut Source<'_>, (): ()) -> Self {
        source.skip(N);
        Self
    }

    #[inline]
    fn write(&self, sink: &mut Sink<'_>, (): ()) -> Result<()> {
        sink.skip(N);
        Ok(())
    }
}
