//! Any supported file, told by its signature.

use crate::aurora::Gff;
use crate::binary::Games;
use crate::error::error;
use crate::infinity::Title;
use crate::infinity::title::{Titled, encoding_of};
use crate::kind::Kind;
#[cfg(feature = "serde")]
use crate::tree::{Document, Node};
use crate::{Area, Creature, Error, Format, Game, Item, Result, signature};

/// Declares [`Resource`] from each format's model and the test for its signature.
macro_rules! resources {
    ($($(#[doc = $doc:literal])* $model:ident if $is_it:expr,)*) => {
        /// A file of any format that has a model. The signature tells which, never the extension.
        ///
        /// ```
        /// use candlekeep::{Format, Resource};
        ///
        /// match Resource::open("fixtures/keep.are")? {
        ///     Resource::Area(area) => println!("{} actors", area.actors.len()),
        ///     _ => println!("no area"),
        /// }
        /// # Ok::<(), candlekeep::Error>(())
        /// ```
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        #[allow(clippy::large_enum_variant, reason = "there is one for a whole file, and boxes would hamper matching")]
        pub enum Resource {
            $($(#[doc = $doc])* $model($model),)*
        }

        impl Resource {
            /// Whether a file that starts with these bytes has a model. Eight bytes are enough.
            pub fn recognizes(start: &[u8]) -> bool {
                $($is_it(start))||*
            }

            pub(crate) fn kind(&self) -> Kind {
                Kind::of(&match self {
                    $(Self::$model(model) => model.tag(),)*
                })
            }

            fn titled(&self) -> &dyn Titled {
                match self {
                    $(Self::$model(model) => model,)*
                }
            }

            fn titled_mut(&mut self) -> &mut dyn Titled {
                match self {
                    $(Self::$model(model) => model,)*
                }
            }
        }

        impl Format for Resource {
            fn from_bytes(bytes: &[u8]) -> Result<Self> {
                $(if $is_it(bytes) {
                    return $model::from_bytes(bytes).map(Self::$model);
                })*
                Err(signature::wrong_format(bytes, "an ARE, ITM, GAM, CRE or GFF file"))
            }

            fn to_bytes(&self) -> Result<Vec<u8>> {
                match self {
                    $(Self::$model(model) => model.to_bytes(),)*
                }
            }
        }

        #[cfg(feature = "serde")]
        impl Document for Resource {
            fn to_tree(&self, encoding: Option<&'static encoding_rs::Encoding>, layout: bool) -> Node {
                match self {
                    $(Self::$model(model) => model.to_tree(encoding, layout),)*
                }
            }

            fn to_draft(&self, encoding: Option<&'static encoding_rs::Encoding>) -> Node {
                match self {
                    $(Self::$model(model) => model.to_draft(encoding),)*
                }
            }

            fn claims(root: &Node) -> bool {
                $($model::claims(root))||*
            }

            fn from_tree(root: Node) -> Result<Self> {
                $(if $model::claims(&root) {
                    return $model::from_tree(root).map(Self::$model);
                })*
                let expected = r#"an object with a "format" of ARE, ITM, GAM or CRE, or with a "__data_type""#;
                Err(root.get("format").map_or_else(|| root.unexpected(expected), |format| format.unexpected(expected).in_field("format")))
            }
        }

        #[cfg(feature = "serde")]
        crate::json::impl_serde!(Resource $(, $model)*);

        $(
            impl From<$model> for Resource {
                fn from(model: $model) -> Self {
                    Self::$model(model)
                }
            }

            impl TryFrom<Resource> for $model {
                type Error = Error;

                fn try_from(resource: Resource) -> Result<Self> {
                    let Resource::$model(model) = resource else {
                        return Err(error!(WrongFormat, "the resource is no {}", stringify!($model)));
                    };
                    Ok(model)
                }
            }
        )*
    };
}

resources! {
    /// An Aurora file of any type.
    Gff if signature::is_gff,
    /// An Infinity Engine area.
    Area if starts_with(b"AREA"),
    /// An Infinity Engine item.
    Item if starts_with(b"ITM "),
    /// An Infinity Engine saved game.
    Game if starts_with(b"GAME"),
    /// An Infinity Engine creature.
    Creature if starts_with(b"CRE "),
}

impl Resource {
    /// The Infinity game that it is of, if it has been told or the file shows it.
    pub fn title(&self) -> Option<Title> {
        Title::of(self.games())
    }

    /// Says which game an Infinity file is of. Its JSON, fields, summary and rules are then that game's.
    pub fn set_title(&mut self, title: Title) {
        self.tell(title.games());
    }

    /// The encoding of its game, if that is known well enough to tell.
    pub(crate) fn encoding(&self) -> Option<&'static encoding_rs::Encoding> {
        encoding_of(self.games())
    }
}

impl Titled for Resource {
    fn told(&self) -> Games {
        self.titled().told()
    }

    fn tell(&mut self, games: Games) {
        self.titled_mut().tell(games);
    }

    fn form(&self) -> Games {
        self.titled().form()
    }

    fn content(&self) -> Games {
        self.titled().content()
    }
}

/// It is of none of the Infinity games.
impl Titled for Gff {
    fn told(&self) -> Games {
        Games::ANY
    }

    fn tell(&mut self, _: Games) {}

    fn form(&self) -> Games {
        Games::ANY
    }
}

fn starts_with(signature: &[u8; 4]) -> impl Fn(&[u8]) -> bool {
    move |bytes| signature::has_signature(bytes, signature)
}
