//! Colours.

use std::fmt;
use std::str::FromStr;

use crate::{Error, Result, text};

/// A colour of light or fog. A file stores it as the number `0x00BBGGRR`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Color {
    /// The red part.
    pub red: u8,
    /// The green part.
    pub green: u8,
    /// The blue part.
    pub blue: u8,
}

impl From<u32> for Color {
    fn from(number: u32) -> Self {
        let [red, green, blue, _] = number.to_le_bytes();
        Self { red, green, blue }
    }
}

impl From<Color> for u32 {
    fn from(Color { red, green, blue }: Color) -> Self {
        Self::from_le_bytes([red, green, blue, 0])
    }
}

/// Takes `#rrggbb`.
impl FromStr for Color {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text::rgb(text).map(|[red, green, blue]| Self { red, green, blue })
    }
}

/// Shows `#rrggbb`.
impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("#{:02x}{:02x}{:02x}", self.red, self.green, self.blue))
    }
}
