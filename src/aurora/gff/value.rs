//! The types that a field can have.

use std::fmt;

use super::{GffString, LocString, Struct};
use crate::Result;
use crate::error::error;

/// Declares [`Value`], the code of each type in a file, and its name in JSON.
macro_rules! values {
    ($($(#[doc = $doc:literal])* $variant:ident($type:ty) = $constant:ident $code:literal $name:literal,)*) => {
        /// The type and the value of a field. Floats compare by their bits.
        #[derive(Clone, Debug)]
        #[non_exhaustive]
        pub enum Value {
            $($(#[doc = $doc])* $variant($type),)*
        }

        pub(super) mod kind {
            $(pub(crate) const $constant: u32 = $code;)*

            /// The name of each code.
            pub(crate) const NAMES: &[&str] = &[$($name),*];
        }

        impl Value {
            #[inline(always)]
            pub(super) fn kind(&self) -> u32 {
                match self {
                    $(Self::$variant(_) => kind::$constant,)*
                }
            }
        }

        impl PartialEq for Value {
            fn eq(&self, other: &Self) -> bool {
                match (self, other) {
                    _ if !self.floats().is_empty() => {
                        self.floats().iter().map(|a| a.to_bits()).eq(other.floats().iter().map(|b| b.to_bits()))
                    }
                    (Self::Double(a), Self::Double(b)) if a.is_nan() || *a == 0.0 => a.to_bits() == b.to_bits(),
                    $((Self::$variant(a), Self::$variant(b)) => a == b,)*
                    _ => false,
                }
            }
        }
    };
}

values! {
    /// BYTE.
    Byte(u8) = BYTE 0 "byte",
    /// CHAR.
    Char(i8) = CHAR 1 "char",
    /// WORD.
    Word(u16) = WORD 2 "word",
    /// SHORT.
    Short(i16) = SHORT 3 "short",
    /// DWORD.
    Dword(u32) = DWORD 4 "dword",
    /// INT.
    Int(i32) = INT 5 "int",
    /// DWORD64.
    Dword64(u64) = DWORD64 6 "dword64",
    /// INT64.
    Int64(i64) = INT64 7 "int64",
    /// FLOAT.
    Float(f32) = FLOAT 8 "float",
    /// DOUBLE.
    Double(f64) = DOUBLE 9 "double",
    /// `CExoString`: text that is the same in every language.
    String(GffString) = STRING 10 "cexostring",
    /// `CResRef`: a resource's name. The format has room for 255 bytes; Neverwinter Nights reads 16.
    ResRef(GffString) = RESREF 11 "resref",
    /// `CExoLocString`: text in several languages.
    LocString(Box<LocString>) = LOC_STRING 12 "cexolocstring",
    /// VOID: plain bytes.
    Void(Vec<u8>) = VOID 13 "void",
    /// A struct.
    Struct(Struct) = STRUCT 14 "struct",
    /// A list of structs.
    List(Vec<Struct>) = LIST 15 "list",
    /// A quaternion. Knights of the Old Republic only.
    Orientation([f32; 4]) = ORIENTATION 16 "orientation",
    /// A position. Knights of the Old Republic only.
    Vector([f32; 3]) = VECTOR 17 "vector",
}

impl Eq for Value {}

/// Shows the value for people, without its type.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Float(number) => number.fmt(f),
            Self::Double(number) => number.fmt(f),
            Self::String(text) | Self::ResRef(text) => text.fmt(f),
            Self::LocString(text) => text.fmt(f),
            Self::Void(bytes) => bytes.iter().try_for_each(|byte| write!(f, "{byte:02x}")),
            Self::Struct(inner) => inner.fmt(f),
            Self::List(elements) => {
                write!(f, "[{}]", elements.iter().map(Struct::to_string).collect::<Vec<_>>().join(", "))
            }
            Self::Orientation(_) | Self::Vector(_) => write!(f, "{:?}", self.floats()),
            integer => integer.as_integer().unwrap_or_default().fmt(f),
        }
    }
}

impl Value {
    /// The floats of a FLOAT, orientation or vector; none for any other type.
    #[inline]
    pub(super) fn floats(&self) -> &[f32] {
        match self {
            Self::Float(float) => std::slice::from_ref(float),
            Self::Orientation(floats) => floats,
            Self::Vector(floats) => floats,
            _ => &[],
        }
    }

    /// The name of the type, as JSON spells it.
    pub fn type_name(&self) -> &'static str {
        kind::NAMES[self.kind() as usize]
    }

    /// The number, whichever of the eight integer types it has.
    pub fn as_integer(&self) -> Option<i128> {
        Some(match *self {
            Self::Byte(number) => number.into(),
            Self::Char(number) => number.into(),
            Self::Word(number) => number.into(),
            Self::Short(number) => number.into(),
            Self::Dword(number) => number.into(),
            Self::Int(number) => number.into(),
            Self::Dword64(number) => number.into(),
            Self::Int64(number) => number.into(),
            _ => return None,
        })
    }

    /// The number, if it is a FLOAT or a DOUBLE.
    pub fn as_float(&self) -> Option<f64> {
        match *self {
            Self::Float(number) => Some(number.into()),
            Self::Double(number) => Some(number),
            _ => None,
        }
    }

    /// Changes the number and keeps its integer type.
    ///
    /// # Errors
    ///
    /// If the value is no integer, or its type cannot hold `number`.
    pub fn set_integer(&mut self, number: i128) -> Result<()> {
        macro_rules! set {
            ($($variant:ident $type:ty),*) => {
                match self {
                    $(Self::$variant(value) => {
                        let (least, most) = (<$type>::MIN, <$type>::MAX);
                        *value = number.try_into().map_err(|_| error!(DoesNotFit, "{number} is out of range: {least} to {most}"))?;
                    })*
                    other => return Err(other.not_a("whole number")),
                }
            };
        }
        set!(Byte u8, Char i8, Word u16, Short i16, Dword u32, Int i32, Dword64 u64, Int64 i64);
        Ok(())
    }

    /// The text of a string or resref.
    pub fn as_string(&self) -> Option<&GffString> {
        if let Self::String(text) | Self::ResRef(text) = self { Some(text) } else { None }
    }

    /// The localized string, if it is one.
    pub fn as_loc_string(&self) -> Option<&LocString> {
        if let Self::LocString(text) = self { Some(text) } else { None }
    }

    /// The localized string, to be changed.
    pub fn as_loc_string_mut(&mut self) -> Option<&mut LocString> {
        if let Self::LocString(text) = self { Some(text) } else { None }
    }

    /// The struct, if it is one.
    pub fn as_struct(&self) -> Option<&Struct> {
        if let Self::Struct(inner) = self { Some(inner) } else { None }
    }

    /// The struct, to be changed.
    pub fn as_struct_mut(&mut self) -> Option<&mut Struct> {
        if let Self::Struct(inner) = self { Some(inner) } else { None }
    }

    /// The elements, if it is a list.
    pub fn as_list(&self) -> Option<&[Struct]> {
        if let Self::List(elements) = self { Some(elements) } else { None }
    }

    /// The elements, to be changed.
    pub fn as_list_mut(&mut self) -> Option<&mut Vec<Struct>> {
        if let Self::List(elements) = self { Some(elements) } else { None }
    }

    /// The error for a field whose type is not the `expected` one.
    #[cold]
    pub(crate) fn not_a(&self, expected: &str) -> crate::Error {
        error!(DoesNotFit, "the field has the type {}, which is no {expected}", self.type_name())
    }
}
