//! What makes a record the model of one of the engine's formats.

mod document;
#[cfg(feature = "serde")]
mod former_names;
mod variant;

pub(super) use variant::variants;

use super::title::Titled;
use crate::tree::Branch;

/// The record at the root of a file.
pub(crate) trait Root: Branch + Titled + Default {
    fn tag(&self) -> [u8; 8];

    /// Takes the first variant that all of the games have.
    #[cfg(feature = "serde")]
    fn choose_variant(&mut self, games: crate::binary::Games);
}

/// Makes a model of a record with a `variant`, a `_layout` and a `_title`: it names the spaces of the layout, and
/// gives the methods of [`Titled`] that tell its game. The modules `sections`, `read` and `write` lie beside it.
macro_rules! model {
    ($model:ty, spaces: $($space:literal),* $(; $($methods:item)*)?) => {
        $crate::binary::impl_format!($model, spaces: $($space),*);

        impl $crate::infinity::model::Root for $model {
            fn tag(&self) -> [u8; 8] {
                *Variant::TAGS[self.variant as usize]
            }

            #[cfg(feature = "serde")]
            fn choose_variant(&mut self, games: $crate::binary::Games) {
                self.variant = Variant::of_games(games);
            }
        }

        impl $crate::infinity::title::Titled for $model {
            fn told(&self) -> $crate::binary::Games {
                self._title.0
            }

            fn tell(&mut self, games: $crate::binary::Games) {
                self._title.0 = games;
                self.pass_on();
            }

            $($($methods)*)?
        }

        impl $model {
            /// The game that it is of, if it has been told or the file shows it.
            pub fn title(&self) -> Option<$crate::infinity::Title> {
                $crate::infinity::Title::of($crate::infinity::title::Titled::games(self))
            }

            /// Says which game it is of. That is no content: the bytes stay the same, and equality ignores it.
            pub fn set_title(&mut self, title: $crate::infinity::Title) {
                $crate::infinity::title::Titled::tell(self, title.games());
            }
        }
    };
}
pub(super) use model;
