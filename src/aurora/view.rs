//! The macro that declares a typed view of a struct, and the types that its fields can have.

use super::{GffString, LocString, Struct, Value};
use crate::Result;

/// A Rust type that a field can be seen as.
pub(super) trait Viewed: Sized {
    fn store(self, field: &mut Value) -> Result<()>;
}

/// How a getter hands out such a field: by value or by reference.
pub(super) trait Seen<'a>: Sized {
    fn see(field: &'a Value) -> Option<Self>;
}

pub(super) fn get<'a, T: Seen<'a>>(structure: &'a Struct, label: &str) -> Option<T> {
    T::see(structure.get(label)?)
}

/// A field that is absent gets the type of `initial`, and is added only if the value fits.
pub(super) fn set<T: Viewed>(structure: &mut Struct, label: &str, mut initial: Value, value: T) -> Result<()> {
    match structure.get_mut(label) {
        Some(field) => value.store(field).map_err(|error| error.in_field(label)),
        None => {
            value.store(&mut initial).map_err(|error| error.in_field(label))?;
            structure.set(label, initial)
        }
    }
}

/// The elements of a list field, to be changed; none if there is no such list.
pub(super) fn elements_mut<'a>(structure: &'a mut Struct, label: &str) -> std::slice::IterMut<'a, Struct> {
    structure.get_mut(label).and_then(Value::as_list_mut).map(|list| list.iter_mut()).unwrap_or_default()
}

/// Lets types that convert from and to an integer be seen in a field of any integer type.
macro_rules! integers {
    ($($type:ty as $number:ty),*) => {$(
        impl $crate::aurora::view::Seen<'_> for $type {
            fn see(field: &$crate::aurora::Value) -> Option<Self> {
                <$number>::try_from(field.as_integer()?).ok().map(Self::from)
            }
        }

        impl $crate::aurora::view::Viewed for $type {
            fn store(self, field: &mut $crate::aurora::Value) -> $crate::Result<()> {
                field.set_integer(<$number>::from(self).into())
            }
        }
    )*};
}
pub(super) use integers;

integers!(i32 as i32, u32 as u32);

impl Seen<'_> for bool {
    fn see(field: &Value) -> Option<Self> {
        Some(field.as_integer()? != 0)
    }
}

impl Viewed for bool {
    fn store(self, field: &mut Value) -> Result<()> {
        field.set_integer(self.into())
    }
}

impl Seen<'_> for f32 {
    fn see(field: &Value) -> Option<Self> {
        if let Value::Float(number) = field { Some(*number) } else { None }
    }
}

impl Viewed for f32 {
    fn store(self, field: &mut Value) -> Result<()> {
        let Value::Float(number) = field else { return Err(field.not_a("float")) };
        *number = self;
        Ok(())
    }
}

impl<'a> Seen<'a> for &'a GffString {
    fn see(field: &'a Value) -> Option<Self> {
        field.as_string()
    }
}

impl Viewed for GffString {
    fn store(self, field: &mut Value) -> Result<()> {
        let (Value::String(text) | Value::ResRef(text)) = field else { return Err(field.not_a("string")) };
        *text = self;
        Ok(())
    }
}

impl<'a> Seen<'a> for &'a LocString {
    fn see(field: &'a Value) -> Option<Self> {
        field.as_loc_string()
    }
}

impl Viewed for LocString {
    fn store(self, field: &mut Value) -> Result<()> {
        let Value::LocString(text) = field else { return Err(field.not_a("localized string")) };
        **text = self;
        Ok(())
    }
}

/// Declares a view from a table: `"Label" StoredType = new value => getter, setter: RustType`.
///
/// The new value is what a struct made from nothing has; a field without one is left out of it.
macro_rules! view {
    (
        $(#[$meta:meta])*
        pub struct $name:ident<S $(= $storage:ty)?> {$(
            $(#[doc = $doc:literal])*
            $label:literal $kind:ident $(= $initial:expr)? => $get:ident, $set:ident: $(ref $borrowed:ident)? $(($copied:ty))?,
        )*}
    ) => {
        $(#[$meta])*
        ///
        /// `S` is the tree, or a reference to it. The other fields are within reach through
        /// `as_ref` and `as_mut`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct $name<S $(= $storage)?>(pub S);

        impl<S: AsRef<$crate::aurora::Struct>> $name<S> {$(
            $(#[doc = $doc])*
            #[doc = concat!("\n\nThe field `", $label, "`.")]
            pub fn $get(&self) -> Option<$(&$borrowed)? $($copied)?> {
                $crate::aurora::view::get(self.0.as_ref(), $label)
            }
        )*}

        impl<S: AsMut<$crate::aurora::Struct>> $name<S> {$(
            #[doc = concat!("Sets [`", stringify!($get), "`](Self::", stringify!($get), ").")]
            ///
            /// # Errors
            ///
            /// If the field's type cannot hold the value.
            pub fn $set(&mut self, value: $($borrowed)? $($copied)?) -> $crate::Result<()> {
                $crate::aurora::view::set(self.0.as_mut(), $label, $crate::aurora::Value::$kind(Default::default()), value)
            }
        )*}

        impl<S> $name<S> {
            /// Each label, with a value of the type that the toolset gives it.
            #[allow(dead_code, reason = "not every kind of struct is checked")]
            pub(crate) fn usual_types() -> Vec<(&'static str, $crate::aurora::Value)> {
                vec![$(($label, $crate::aurora::Value::$kind(Default::default()))),*]
            }

            /// A struct with the fields that the toolset gives a new one.
            #[allow(dead_code, reason = "not every kind of struct is made from nothing")]
            pub(super) fn blank(id: u32) -> $crate::Result<$crate::aurora::Struct> {
                #[allow(unused_mut)]
                let mut structure = $crate::aurora::Struct::new(id);
                $($(structure.set($label, $crate::aurora::Value::$kind($initial))?;)?)*
                Ok(structure)
            }
        }

        impl<S: AsRef<$crate::aurora::Struct>> AsRef<$crate::aurora::Struct> for $name<S> {
            fn as_ref(&self) -> &$crate::aurora::Struct {
                self.0.as_ref()
            }
        }

        impl<S: AsMut<$crate::aurora::Struct>> AsMut<$crate::aurora::Struct> for $name<S> {
            fn as_mut(&mut self) -> &mut $crate::aurora::Struct {
                self.0.as_mut()
            }
        }
    };
}
pub(super) use view;

/// Makes the view of a whole file a [`Format`](crate::Format) that insists on its file type.
macro_rules! file_view {
    ($name:ident, $file_type:literal) => {
        impl $name {
            pub(crate) const FILE_TYPE: $crate::Text<4> = $crate::Text(*$file_type);

            fn with_root(root: $crate::aurora::Struct) -> Self {
                let mut gff = $crate::aurora::Gff::new(Self::FILE_TYPE);
                gff.root = root;
                Self(gff)
            }
        }

        impl $crate::Format for $name {
            fn from_bytes(bytes: &[u8]) -> $crate::Result<Self> {
                let mut tag = *b"    V3.2";
                tag[..4].copy_from_slice($file_type);
                $crate::signature::expect(bytes, &[&tag])?;
                $crate::aurora::Gff::from_bytes(bytes).map(Self)
            }

            fn to_bytes(&self) -> $crate::Result<Vec<u8>> {
                self.0.to_bytes()
            }
        }
    };
}
pub(super) use file_view;
