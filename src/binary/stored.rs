//! Values of a fixed size, and their bytes.

use std::io::{Read, Seek, SeekFrom, Write};

use binrw::BinResult;

use super::cursor::{Sink, Source};
use crate::error::error;
use crate::{Error, Result, Text};

/// A value whose size is fixed once the `context` (a file's variant, say) is known.
///
/// `binrw`'s own traits cannot be implemented privately, so the public field types implement this
/// one instead, and records reach it through `parse_with` and `write_with`.
pub(crate) trait Stored<C: Copy = ()>: Sized {
    fn size(context: C) -> usize;

    fn read<R: Read + Seek>(reader: &mut R, context: C) -> BinResult<Self>;

    fn write<W: Write + Seek>(&self, writer: &mut W, context: C) -> BinResult<()>;

    /// Reads `N` values in a row.
    #[inline(always)]
    fn read_array<R: Read + Seek, const N: usize>(reader: &mut R, context: C) -> BinResult<[Self; N]>
    where
        Self: Default,
    {
        let mut values: [Self; N] = std::array::from_fn(|_| Self::default());
        for value in &mut values {
            *value = Self::read(reader, context)?;
        }
        Ok(values)
    }

    /// Writes values in a row.
    #[inline(always)]
    fn write_array<W: Write + Seek>(values: &[Self], writer: &mut W, context: C) -> BinResult<()> {
        values.iter().try_for_each(|value| value.write(writer, context))
    }
}

/// Reads a value from the start of `bytes`.
#[inline(always)]
pub(crate) fn decode<T: Stored<C>, C: Copy>(bytes: &[u8], context: C) -> Result<T> {
    let bytes = bytes.get(..T::size(context)).ok_or_else(cut_short)?;
    T::read(&mut Source::new(bytes), context).map_err(unwrap_error)
}

/// Reads as many values as `bytes` holds.
#[inline]
pub(super) fn decode_all<T: Stored<C> + Default, C: Copy>(bytes: &[u8], context: C) -> Result<Vec<T>> {
    let mut outcome = Ok(());
    // Collecting with no early exit builds each value in its place in the list.
    let values = bytes.chunks_exact(T::size(context)).map(|row| {
        T::read(&mut Source::new(row), context).unwrap_or_else(|error| {
            outcome = Err(unwrap_error(error));
            T::default()
        })
    });
    let values = values.collect();
    outcome.map(|()| values)
}

/// Writes a value at the start of `bytes`, which are zero.
#[inline(always)]
pub(crate) fn encode<T: Stored<C>, C: Copy>(value: &T, bytes: &mut [u8], context: C) -> Result<()> {
    let bytes = bytes.get_mut(..T::size(context)).ok_or_else(cut_short)?;
    value.write(&mut Sink::new(bytes), context).map_err(unwrap_error)
}

#[cold]
fn cut_short() -> Error {
    error!(OutOfBounds, "the record is cut short")
}

/// Carries one of our errors through `binrw`.
#[cold]
pub(super) fn wrap_error(error: Error) -> binrw::Error {
    binrw::Error::Custom { pos: 0, err: Box::new(error) }
}

#[cold]
pub(super) fn unwrap_error(error: binrw::Error) -> Error {
    error.custom_err::<Error>().cloned().unwrap_or_else(cut_short)
}

#[inline(always)]
fn read_bytes<R: Read, const N: usize>(reader: &mut R) -> BinResult<[u8; N]> {
    let mut bytes = [0; N];
    reader.read_exact(&mut bytes)?;
    Ok(bytes)
}

impl<C: Copy> Stored<C> for u8 {
    #[inline(always)]
    fn size(_: C) -> usize {
        1
    }

    #[inline(always)]
    fn read<R: Read + Seek>(reader: &mut R, _: C) -> BinResult<Self> {
        read_bytes(reader).map(Self::from_le_bytes)
    }

    #[inline(always)]
    fn write<W: Write + Seek>(&self, writer: &mut W, _: C) -> BinResult<()> {
        Ok(writer.write_all(&[*self])?)
    }

    #[inline(always)]
    fn read_array<R: Read + Seek, const N: usize>(reader: &mut R, _: C) -> BinResult<[Self; N]> {
        read_bytes(reader)
    }

    #[inline(always)]
    fn write_array<W: Write + Seek>(values: &[Self], writer: &mut W, _: C) -> BinResult<()> {
        Ok(writer.write_all(values)?)
    }
}

impl<C: Copy, T: Stored<C> + Default, const N: usize> Stored<C> for [T; N] {
    #[inline(always)]
    fn size(context: C) -> usize {
        N * T::size(context)
    }

    #[inline(always)]
    fn read<R: Read + Seek>(reader: &mut R, context: C) -> BinResult<Self> {
        T::read_array(reader, context)
    }

    #[inline(always)]
    fn write<W: Write + Seek>(&self, writer: &mut W, context: C) -> BinResult<()> {
        T::write_array(self, writer, context)
    }
}

impl<C: Copy, T: Stored<C>> Stored<C> for Box<T> {
    #[inline(always)]
    fn size(context: C) -> usize {
        T::size(context)
    }

    #[inline(always)]
    fn read<R: Read + Seek>(reader: &mut R, context: C) -> BinResult<Self> {
        T::read(reader, context).map(Box::new)
    }

    #[inline(always)]
    fn write<W: Write + Seek>(&self, writer: &mut W, context: C) -> BinResult<()> {
        T::write(self, writer, context)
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
            fn read<R: std::io::Read + std::io::Seek>(reader: &mut R, _: C) -> binrw::BinResult<Self> {
                <$stored as $crate::binary::Stored>::read(reader, ()).map($from)
            }

            #[inline(always)]
            fn write<W: std::io::Write + std::io::Seek>(&self, writer: &mut W, _: C) -> binrw::BinResult<()> {
                let to: fn(Self) -> $stored = $to;
                <$stored as $crate::binary::Stored>::write(&to(*self), writer, ())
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
    fn read<R: Read + Seek>(reader: &mut R, _: C) -> BinResult<Self> {
        reader.seek(SeekFrom::Current(N as i64))?;
        Ok(Self)
    }

    #[inline(always)]
    fn write<W: Write + Seek>(&self, writer: &mut W, _: C) -> BinResult<()> {
        writer.seek(SeekFrom::Current(N as i64))?;
        Ok(())
    }
}
