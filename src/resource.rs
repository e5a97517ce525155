//! Any supported file, told by its signature.

use crate::aurora::Gff;
use crate::binary::Games;
use crate::error::error;
use crate::infinity::Title;
use crate::infinity::model::Root;
use crate::infinity::title::Titled;
use crate::kind::{Kind, modelled_formats};
use crate::tree::{Detail, Document, Node};
use crate::{Error, Format, Result, signature};

/// Declares [`Resource`] from the list of formats.
macro_rules! resources {
    ($($model:ident in $module:ident = ($signature:literal, $extension:literal, $description:literal),)*) => {
        resources! {
            @all
            "An Aurora file of any type." => Gff(Gff) if signature::is_gff,
            $(concat!("This is ", $description, ".") => $model(crate::infinity::$module::$model) if starts_with($signature),)*
        }
    };
    (@all $($doc:expr => $model:ident($type:ty) if $is_it:expr,)*) => {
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
            $(#[doc = $doc] $model($type),)*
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
                    return <$type>::from_bytes(bytes).map(Self::$model);
                })*
                Err(signature::wrong_format(bytes, &format!("an {} or GFF file", modelled_formats())))
            }

            fn to_bytes(&self) -> Result<Vec<u8>> {
                match self {
                    $(Self::$model(model) => model.to_bytes(),)*
                }
            }
        }

        impl Document for Resource {
            fn to_tree(&self, encoding: Option<&'static encoding_rs::Encoding>, detail: Detail) -> Node<'_> {
                match self {
                    $(Self::$model(model) => model.to_tree(encoding, detail),)*
                }
            }

            #[cfg(feature = "serde")]
            fn claims(root: &Node<'_>) -> bool {
                $(<$type>::claims(root))||*
            }

            #[cfg(feature = "serde")]
            fn from_tree(root: Node<'_>) -> Result<Self> {
                $(if <$type>::claims(&root) {
                    return <$type>::from_tree(root).map(Self::$model);
                })*
                Err(unclaimed(&root))
            }
        }

        #[cfg(feature = "serde")]
        crate::json::impl_serde!(Resource: "Resource" $(, $type: stringify!($model))*);

        $(
            impl From<$type> for Resource {
                fn from(model: $type) -> Self {
                    Self::$model(model)
                }
            }

            impl TryFrom<Resource> for $type {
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

crate::formats::with_formats!(resources);

#[cfg(feature = "serde")]
fn unclaimed(root: &Node<'_>) -> Error {
    let formats = modelled_formats();
    let formats = formats.rsplit_once(", ").map(|(others, last)| format!("{others} or {last}")).unwrap_or_default();
    let expected = format!(r#"an object with a "format" of {formats}, or with a "__data_type""#);
    root.get("format")
        .map_or_else(|| root.unexpected(&expected), |format| format.unexpected(&expected).in_field("format"))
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
    #[cfg(feature = "serde")]
    pub(crate) fn encoding(&self) -> Option<&'static encoding_rs::Encoding> {
        crate::infinity::title::encoding_of(self.games())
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
