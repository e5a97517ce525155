//! Values of a fixed size, and their bytes.

use std::io::{Read, Seek, SeekFrom, Write};

use binrw::{BinRead, BinResult, BinWrite, Endian};

use super::stream::Window;
use crate::error::error;
use crate::{Error, Result, Text};

/// What `binrw` reads and writes, and a file has rows of. The size may depend on a `context`, such as the variant.
pub(crate) trait Stored<C: Copy = ()>: for<'a> BinRead<Args<'a> = C> + for<'a> BinWrite<Args<'a> = C> {
    #[inline]
    fn size(_context: C) -> usize {
        size_of::<Self>()
    }
}

impl Stored for u8 {}
impl Stored for i16 {}
impl Stored for u32 {}
impl Stored for u64 {}
impl Stored for i64 {}
impl Stored for f32 {}
impl Stored for f64 {}
impl<const N: usize> Stored for Text<N> {}
impl<const N: usize> Stored for Unknown<N> {}
impl<T: Stored + 'static, const N: usize> Stored for [T; N] {}

impl<T: Stored + 'static> Stored for Box<T> {
    fn size((): ()) -> usize {
        T::size(())
    }
}

/// Reads a value from the start of `bytes`.
#[inline(always)]
pub(crate) fn decode<T: Stored<C>, C: Copy>(bytes: &[u8], context: C) -> Result<T> {
    let mut window = Window::new(bytes.get(..T::size(context)).ok_or_else(cut_short)?);
    let value = T::read_options(&mut window, Endian::Little, context);
    debug_assert_eq!(window.position(), T::size(context), "the size of {}", std::any::type_name::<T>());
    value.map_err(from_binrw)
}

/// Reads as many values as `bytes` holds.
#[inline]
pub(crate) fn decode_all<T: Stored<C>, C: Copy>(bytes: &[u8], context: C) -> Result<Vec<T>> {
    let rows = bytes.chunks_exact(T::size(context));
    let mut values = Vec::with_capacity(rows.len());
    for row in rows {
        values.push(decode(row, context)?);
    }
    Ok(values)
}

/// Writes a value at the start of `bytes`, which are zero.
#[inline(always)]
pub(crate) fn encode<T: Stored<C>, C: Copy>(value: &T, bytes: &mut [u8], context: C) -> Result<()> {
    let mut window = Window::new(bytes.get_mut(..T::size(context)).ok_or_else(cut_short)?);
    value.write_options(&mut window, Endian::Little, context).map_err(from_binrw)
}

#[cold]
fn cut_short() -> Error {
    error!(OutOfBounds, "the record is cut short")
}

/// Sends an error about a `field` through `binrw`.
#[cold]
pub(crate) fn to_binrw(error: Error, field: &str) -> binrw::Error {
    binrw::Error::Custom { pos: 0, err: Box::new(error.in_field(field)) }
}

#[cold]
fn from_binrw(error: binrw::Error) -> Error {
    error.custom_err::<Error>().cloned().unwrap_or_else(|| error!(Io, "{error}"))
}

/// Stores a type as another one, given the conversions from and to it.
macro_rules! stored_as {
    ($([$($generics:tt)*])? impl $type:ty as $stored:ty, $from:expr, $to:expr) => {
        #[doc(hidden)]
        impl<$($($generics)*)?> binrw::BinRead for $type {
            type Args<'a> = ();

            #[inline(always)]
            fn read_options<R: std::io::Read + std::io::Seek>(reader: &mut R, endian: binrw::Endian, (): ()) -> binrw::BinResult<Self> {
                let from: fn($stored) -> Self = $from;
                binrw::BinRead::read_options(reader, endian, ()).map(from)
            }
        }

        #[doc(hidden)]
        impl<$($($generics)*)?> binrw::BinWrite for $type {
            type Args<'a> = ();

            #[inline(always)]
            fn write_options<W: std::io::Write + std::io::Seek>(&self, writer: &mut W, endian: binrw::Endian, (): ()) -> binrw::BinResult<()> {
                let to: fn(Self) -> $stored = $to;
                binrw::BinWrite::write_options(&to(*self), writer, endian, ())
            }
        }
    };
}
pub(crate) use stored_as;

/// Bytes whose meaning nobody knows. Their field is named after its offset in the record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Unknown<const N: usize>(pub(crate) [u8; N]);

impl<const N: usize> Default for Unknown<N> {
    #[inline]
    fn default() -> Self {
        Self([0; N])
    }
}

/// In one piece, where `binrw` would take an array byte by byte.
impl<const N: usize> BinRead for Unknown<N> {
    type Args<'a> = ();

    #[inline(always)]
    fn read_options<R: Read + Seek>(reader: &mut R, _: Endian, (): ()) -> BinResult<Self> {
        let mut bytes = [0; N];
        reader.read_exact(&mut bytes)?;
        Ok(Self(bytes))
    }
}

impl<const N: usize> BinWrite for Unknown<N> {
    type Args<'a> = ();

    #[inline(always)]
    fn write_options<W: Write + Seek>(&self, writer: &mut W, _: Endian, (): ()) -> BinResult<()> {
        Ok(writer.write_all(&self.0)?)
    }
}

stored_as!([const N: usize] impl Text<N> as Unknown<N>, |bytes| Text(bytes.0), |text| Unknown(text.0));

/// The place of `N` bytes that the record does not hold, such as offsets and counts.
///
/// A [`Section`](super::Section) says what they are: the reader resolves them, the writer
/// computes them, and the model never sees them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Derived<const N: usize>;

impl<const N: usize> BinRead for Derived<N> {
    type Args<'a> = ();

    #[inline(always)]
    fn read_options<R: Read + Seek>(reader: &mut R, _: Endian, (): ()) -> BinResult<Self> {
        Ok(reader.seek(SeekFrom::Current(N as i64)).map(|_| Self)?)
    }
}

impl<const N: usize> BinWrite for Derived<N> {
    type Args<'a> = ();

    #[inline(always)]
    fn write_options<W: Write + Seek>(&self, writer: &mut W, _: Endian, (): ()) -> BinResult<()> {
        Ok(writer.seek(SeekFrom::Current(N as i64)).map(drop)?)
    }
}
