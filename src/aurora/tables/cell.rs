//! Cells as typed values.

use super::DayNight;
use crate::aurora::{Color, TwoDa};
use crate::error::error;
use crate::{Result, StrRef};

/// Keeps [`Row`](super::Row) to the eight tables.
pub trait Sealed {}

/// The value of one cell.
pub(super) trait Cell: Sized {
    fn parse(text: &str) -> Option<Self>;
}

/// The value of a row's field, from as many columns as it takes.
pub(super) trait Cells<const N: usize>: Sized {
    fn read(table: &TwoDa, row: usize, columns: [&str; N]) -> Result<Self>;
}

impl<T: Cell> Cells<1> for Option<T> {
    fn read(table: &TwoDa, row: usize, [column]: [&str; 1]) -> Result<Self> {
        let parse =
            |text| T::parse(text).ok_or_else(|| error!(Malformed, "{text:?} is not a fitting number").in_field(column));
        table.get(row, column).map(parse).transpose()
    }
}

impl<T: Cell, const N: usize> Cells<N> for [Option<T>; N] {
    fn read(table: &TwoDa, row: usize, columns: [&str; N]) -> Result<Self> {
        let mut values = std::array::from_fn(|_| None);
        for (value, column) in values.iter_mut().zip(columns) {
            *value = Cells::read(table, row, [column])?;
        }
        Ok(values)
    }
}

impl<T: Cell> Cells<3> for Option<[T; 3]> {
    fn read(table: &TwoDa, row: usize, columns: [&str; 3]) -> Result<Self> {
        let [Some(red), Some(green), Some(blue)] = <[Option<T>; 3]>::read(table, row, columns)? else {
            return Ok(None);
        };
        Ok(Some([red, green, blue]))
    }
}

impl Cells<3> for Option<Color> {
    fn read(table: &TwoDa, row: usize, columns: [&str; 3]) -> Result<Self> {
        Ok(<Option<[u8; 3]>>::read(table, row, columns)?.map(|[red, green, blue]| Color { red, green, blue }))
    }
}

impl Cell for String {
    fn parse(text: &str) -> Option<Self> {
        Some(text.to_owned())
    }
}

/// People also write whole numbers in hexadecimal, and as `1.0`.
impl Cell for i64 {
    fn parse(text: &str) -> Option<Self> {
        match text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
            Some(digits) => Self::from_str_radix(digits, 16).ok(),
            None => text.parse::<f64>().ok().filter(|number| number.fract() == 0.0).map(|number| number as Self),
        }
    }
}

macro_rules! from_integer {
    ($($type:ty = $convert:expr,)*) => {$(
        impl Cell for $type {
            fn parse(text: &str) -> Option<Self> {
                i64::parse(text).and_then($convert)
            }
        }
    )*};
}

from_integer! {
    u8 = |number| number.try_into().ok(),
    i32 = |number| number.try_into().ok(),
    bool = |number| Some(number != 0),
    StrRef = |number| if number == -1 { Some(StrRef::NONE) } else { number.try_into().ok().map(StrRef) },
}

impl Cell for f32 {
    fn parse(text: &str) -> Option<Self> {
        text.strip_suffix('f').unwrap_or(text).parse().ok().filter(|number: &Self| number.is_finite())
    }
}

impl Cell for DayNight {
    fn parse(text: &str) -> Option<Self> {
        Some(match text.to_ascii_lowercase().as_str() {
            "cycle" => Self::Cycle,
            "light" => Self::Day,
            _ => Self::Night,
        })
    }
}
