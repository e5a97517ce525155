//! The macros that declare numbers with names: coded values and flags.
//!
//! | Syntax | Meaning |
//! |---|---|
//! | `reads(GAMES: Other)` | those games read the number as the type `Other` |
//! | `NAME = 1 => [GAMES]` | only those games have the name; it follows the common names |
//! | `OWN_NAME = 1 => [GAMES, "NAME"]` | the same, for a name that another constant has taken |

/// Declares a number with named values. `= NAME` chooses the default.
macro_rules! coded {
    ($(
        $(#[$meta:meta])*
        pub struct $name:ident($number:ty) $(reads($($readers:ident: $other:ident),*))? $(= $default:ident)? {
            $($(#[doc = $doc:literal])* $constant:ident = $value:expr $(=> [$games:expr $(, $text:literal)?])?,)*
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

            /// The name of the first constant that has this value, if one has.
            pub fn name(self) -> Option<&'static str> {
                let meanings = <Self as $crate::binary::Named>::NAMES.meanings;
                meanings.iter().find(|meaning| meaning.value == i64::from(self.0)).map(|meaning| meaning.constant)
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

        $crate::binary::coded!(
            @number $name($number), false, $name, (.0); $($($readers: $other),*)?;
            $($constant $([$games $(, $text)?])?),*
        );
    )*};
    (
        @number $name:ident($number:ty), $is_flags:literal, $from:expr, $raw:tt; $($readers:ident: $other:ident),*;
        $($constant:ident $([$games:expr $(, $text:literal)?])?),*
    ) => {
        impl From<$number> for $name {
            #[inline]
            fn from(number: $number) -> Self {
                $from(number)
            }
        }

        impl From<$name> for $number {
            #[inline]
            fn from(value: $name) -> Self {
                $crate::binary::coded!(@raw value, $raw)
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

        /// Takes the name of a constant in any letter case, or a number. Flags are joined by `|`.
        impl std::str::FromStr for $name {
            type Err = $crate::Error;

            fn from_str(text: &str) -> $crate::Result<Self> {
                <Self as $crate::binary::Named>::NAMES.parse::<$number>(text).map(Self::from)
            }
        }

        impl $crate::binary::Named for $name {
            const NAMES: &'static $crate::binary::Names = &$crate::binary::Names {
                type_name: stringify!($name),
                is_flags: $is_flags,
                meanings: &[$($crate::binary::Meaning {
                    name: $crate::binary::first_of!($($($text,)?)? stringify!($constant)),
                    constant: stringify!($constant),
                    value: $crate::binary::coded!(@raw Self::$constant, $raw) as i64,
                    only_in: $crate::binary::first_of!($(Some($games),)? None),
                }),*],
                others: &[$(($readers, <$other as $crate::binary::Named>::NAMES)),*],
            };

            fn number(self) -> i64 {
                <$number>::from(self).into()
            }
        }

        impl $crate::tree::Field for $name {
            #[inline]
            fn view(&self, style: $crate::tree::Style) -> Option<$crate::tree::Node<'_>> {
                style.content(|| <Self as $crate::binary::Named>::NAMES.view(<$number>::from(*self).into(), style.games))
            }
        }

        #[cfg(feature = "serde")]
        impl $crate::tree::Load for $name {
            fn load(&mut self, node: $crate::tree::Node<'_>, context: &mut $crate::tree::Context) -> $crate::Result<()> {
                let range = <$number>::MIN.into()..=<$number>::MAX.into();
                *self = Self::from(<Self as $crate::binary::Named>::NAMES.load(node, &range, context)? as $number);
                Ok(())
            }
        }

        $crate::binary::stored_as!(impl $name as $number, $name::from, <$number>::from);
        $crate::tree::serialize!(impl $name);
    };
    (@raw $value:expr, ($($access:tt)*)) => { $value $($access)* };
}
pub(crate) use coded;

/// Declares `bitflags` that keep unknown bits, from the position of each named bit.
macro_rules! flags {
    ($(
        $(#[$meta:meta])*
        pub struct $name:ident($number:ty) $(reads($($readers:ident: $other:ident),*))? {
            $($(#[doc = $doc:literal])* $constant:ident = $bit:literal $(=> [$games:expr $(, $text:literal)?])?,)*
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

        /// Shows the names with `|` between them, and nothing if no bit is set.
        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                let mut names = String::new();
                bitflags::parser::to_writer(self, &mut names)?;
                f.pad(&names)
            }
        }

        $crate::binary::coded!(
            @number $name($number), true, $name::from_bits_retain, (.bits()); $($($readers: $other),*)?;
            $($constant $([$games $(, $text)?])?),*
        );
    )*};
}
pub(crate) use flags;
