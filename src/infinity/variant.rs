//! The macro that declares the versions and forms of a format.

/// Declares a format's `Variant` from each one's tag, its name, and the game whose names its
/// flags go by. The first is the default, and the first with a tag is what that tag reads as.
macro_rules! variants {
    ($(#[$meta:meta])* pub enum Variant {
        $($(#[doc = $doc:literal])* $variant:ident = ($tag:literal, $name:literal, $reading:ident),)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Variant {
            $($(#[doc = $doc])* $variant,)*
        }

        impl Variant {
            /// Every variant.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            const TAGS: &[&[u8; 8]] = &[$($tag),*];
            const NAMES: &[&str] = &[$($name),*];

            #[inline]
            fn of_tag(bytes: &[u8]) -> $crate::Result<Self> {
                $crate::signature::expect(bytes, Self::TAGS).map(|index| Self::ALL[index])
            }

            #[cfg(feature = "serde")]
            fn reading(self) -> $crate::binary::Reading {
                [$($crate::binary::Reading::$reading),*][self as usize]
            }
        }

        impl Default for Variant {
            fn default() -> Self {
                Self::ALL[0]
            }
        }

        /// Shows the variant as JSON spells it.
        impl std::fmt::Display for Variant {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(Self::NAMES[*self as usize])
            }
        }

        impl $crate::binary::Provides<Variant> for Variant {
            #[inline(always)]
            fn provide(self) -> Self {
                self
            }
        }

        impl $crate::binary::Stored<Variant> for Variant {
            #[inline(always)]
            fn size(_: Self) -> usize {
                $crate::signature::TAG_SIZE
            }

            #[inline(always)]
            fn read(source: &mut $crate::binary::Source<'_>, known: Self) -> Self {
                $crate::binary::take(source, $crate::signature::TAG_SIZE);
                known
            }

            #[inline(always)]
            fn write(&self, sink: &mut $crate::binary::Sink<'_>, _: Self) -> $crate::Result<()> {
                $crate::binary::Stored::write(Self::TAGS[*self as usize], sink, ())
            }
        }

        #[cfg(feature = "serde")]
        impl $crate::tree::Field for Variant {
            fn dump(&self, context: &mut $crate::tree::Context) -> $crate::tree::Node {
                context.reading = self.reading();
                $crate::tree::Node::symbol(Self::NAMES[*self as usize])
            }

            fn load(&mut self, node: $crate::tree::Node, context: &mut $crate::tree::Context) -> $crate::Result<()> {
                let name = node.into_text()?;
                let index = Self::NAMES.iter().position(|other| other.eq_ignore_ascii_case(&name));
                *self = Self::ALL[index.ok_or_else(|| $crate::tree::nearest("variant", &name, Self::NAMES))?];
                context.reading = self.reading();
                Ok(())
            }
        }
    };
}
pub(crate) use variants;
