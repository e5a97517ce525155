//! The macro that declares the versions and forms of a format.

/// Declares a format's `Variant` from each one's tag, its name, and the games that have it.
/// The first is the default, and the first with a tag is what that tag reads as.
macro_rules! variants {
    ($(#[$meta:meta])* pub enum Variant {
        $($(#[doc = $doc:literal])* $variant:ident = ($tag:literal, $name:literal, $games:expr),)*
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
            pub(super) const TAGS: &[&[u8; 8]] = &[$($tag),*];
            const NAMES: &[&str] = &[$($name),*];

            #[inline]
            fn of_tag(bytes: &[u8]) -> $crate::Result<Self> {
                $crate::signature::expect(bytes, Self::TAGS).map(|index| Self::ALL[index])
            }

            /// The tag has been looked at already, and is not all that tells the variant.
            #[inline]
            pub(super) fn read(source: &mut $crate::binary::Source<'_>, known: Self) -> Self {
                source.skip($crate::signature::TAG_SIZE);
                known
            }

            #[inline]
            pub(super) fn write(&self, sink: &mut $crate::binary::Sink<'_>, _: Self) -> $crate::Result<()> {
                sink.put(Self::TAGS[*self as usize]);
                Ok(())
            }

            pub(crate) fn games(self) -> $crate::binary::Games {
                [$($games),*][self as usize]
            }

            /// The first variant that all of the games have, or else the default.
            #[cfg(feature = "serde")]
            pub(crate) fn of_games(games: $crate::binary::Games) -> Self {
                Self::ALL.iter().copied().find(|variant| games.is_within(variant.games())).unwrap_or_default()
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

        impl $crate::tree::Field for Variant {
            fn view(&self, style: $crate::tree::Style) -> Option<$crate::tree::Node<'_>> {
                style.content(|| $crate::tree::Node::symbol(Self::NAMES[*self as usize]))
            }
        }

        #[cfg(feature = "serde")]
        impl $crate::tree::Load for Variant {
            fn load(&mut self, node: $crate::tree::Node<'_>, context: &mut $crate::tree::Context) -> $crate::Result<()> {
                let name = node.into_text()?;
                let index = Self::NAMES.iter().position(|other| other.eq_ignore_ascii_case(&name));
                *self = Self::ALL[index.ok_or_else(|| $crate::suggest::nearest("variant", &name, Self::NAMES))?];
                context.enter_variant(self.games());
                Ok(())
            }
        }
    };
}
pub(crate) use variants;
