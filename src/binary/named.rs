//! The macros that declare numbers with names: coded values and flags.

/// Which game's names a number goes by, where the games read it differently.
#[cfg(feature = "serde")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Reading {
    #[default]
    Common,
    Torment,
    /// No file shows that it is from this game, so only callers use this reading.
    TormentEe,
    IcewindDale2,
}

/// Declares a number with named values. `= NAME` chooses the default, and `reads(…)` lists the
/// types by which other games read the same number.
macro_rules! coded {
    ($(
        $(#[$meta:meta])*
        pub struct $name:ident($number:ty) $(reads($($reading:ident: $other:ident),*))? $(= $default:ident)? {
            $($(#[doc = $doc:literal])* $constant:ident = $value:expr,)*
        }
    )*) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(pub $number);

        impl $name {
            $(
                $(#[doc = $doc])*
                #[doc = concat!("\n\nCode `", stringify!($value), "`.")]
                pub const $constant: Self = Self($value);
            )*

            pub(crate) const NAMES: &[(&str, i64)] = &[$((stringify!($constant), Self::$constant.0 as i64)),*];

            /// The name of the constant that has this value, if one has.
            pub fn name(self) -> Option<&'static str> {
                Self::NAMES.iter().find(|(_, value)| *value == i64::from(self.0)).map(|(name, _)| *name)
            }
        }

        impl Default for $name {
            #[inline]
            fn default() -> Self {
                $crate::binary::first_of!($(Self::$default,)? Self(0))
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(f, "{}({self})", stringify!($name))
            }
        }

        /// Shows the name, or the number if it has none.
        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                match self.name() {
                    Some(name) => f.pad(name),
                    None => std::fmt::Display::fmt(&self.0, f),
                }
            }
        }

        $crate::binary::coded!(@number Coded $name($number), $name, |coded| coded.0; $($($reading: $other),*)?);
    )*};
    (@number $style:ident $name:ident($number:ty), $from:expr, $to:expr; $($reading:ident: $other:ident),*) => {
        impl From<$number> for $name {
            #[inline]
            fn from(number: $number) -> Self {
                $from(number)
            }
        }

        impl From<$name> for $number {
            #[inline]
            fn from(value: $name) -> Self {
                let to: fn($name) -> $number = $to;
                to(value)
            }
        }

        $(
            impl From<$name> for $other {
                fn from(value: $name) -> Self {
                    <$number>::from(value).into()
                }
            }

            impl From<$other> for $name {
                fn from(value: $other) -> Self {
                    <$number>::from(value).into()
                }
            }
        )*

        $crate::binary::stored_as!(impl $name as $number, $name::from, <$number>::from);

        #[cfg(feature = "serde")]
        $crate::tree::named!($style $name($number) $(, $reading: $other)*);
    };
}
pub(crate) use coded;

/// Declares `bitflags` that keep unknown bits, from the position of each named bit.
macro_rules! flags {
    ($(
        $(#[$meta:meta])*
        pub struct $name:ident($number:ty) $(reads($($reading:ident: $other:ident),*))? {
            $($(#[doc = $doc:literal])* $constant:ident = $bit:literal,)*
        }
    )*) => {$(
        bitflags::bitflags! {
            $(#[$meta])*
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
            pub struct $name: $number {
                $(
                    $(#[doc = $doc])*
                    #[doc = concat!("\n\nBit ", stringify!($bit), ".")]
                    const $constant = 1 << $bit;
                )*
                const _ = !0;
            }
        }

        #[cfg(feature = "serde")]
        impl $name {
            pub(crate) const NAMES: &[(&str, i64)] = &[$((stringify!($constant), 1 << $bit)),*];
        }

        $crate::binary::coded!(
            @number Flags $name($number), $name::from_bits_retain, |flags| flags.bits(); $($($reading: $other),*)?
        );
    )*};
}
pub(crate) use flags;
