//! The macro that declares a record.

/// The arguments of every record's `binrw` impls. Users cannot name or make one, which keeps
/// those impls, and so `binrw`, out of the public API.
#[derive(Clone, Copy, Debug)]
pub struct Sealed<C>(pub(crate) C);

/// A context from which a nested record can get its own.
pub(crate) trait Provides<C>: Copy {
    fn provide(self) -> C;
}

impl<C: Copy> Provides<()> for C {
    #[inline(always)]
    fn provide(self) {}
}

/// Expands to its first expression, which gives optional macro arguments a default.
macro_rules! first_of {
    ($first:expr $(, $rest:expr)*) => {
        $first
    };
}
pub(crate) use first_of;

/// Declares a `#[binrw]` struct from a table of its fields, in file order.
///
/// The one declaration also gives the record its size, `Default`, equality, `Debug` and JSON.
///
/// | Syntax | Meaning |
/// |---|---|
/// | `struct Member(variant: Variant)` | the record's shape depends on a context |
/// | `field: T = value` | the default, where it is not `T`'s own |
/// | `#[only(condition)]` | only some variants have the field |
/// | `#[stored(codec)]` | the field is stored by that [`Codec`](super::Codec) |
/// | `_field` | private; shown only when it differs from its default |
macro_rules! record {
    ($(#[$meta:meta])* $vis:vis struct $name:ident { $($fields:tt)* }) => {
        $crate::binary::record! { $(#[$meta])* $vis struct $name(context: ()) { $($fields)* } }
    };
    (
        $(#[$meta:meta])*
        $vis:vis struct $name:ident($context:ident: $context_type:ty) {$(
            $(#[doc = $doc:literal])*
            $(#[stored($codec:expr)])?
            $(#[only($condition:expr)])?
            $field_vis:vis $field:ident: $type:ty $(= $default:expr)?,
        )*}
    ) => {
        #[binrw::binrw]
        #[brw(import_raw(sealed: $crate::binary::Sealed<$context_type>))]
        #[br(stream = reader, pre_assert($crate::binary::has_room(reader, <$name as $crate::binary::Stored<_>>::size(sealed.0))))]
        #[bw(stream = writer, assert($crate::binary::has_room(writer, <$name as $crate::binary::Stored<_>>::size(sealed.0))))]
        $(#[$meta])*
        #[derive(Clone)]
        #[non_exhaustive]
        $vis struct $name {$(
            $(#[doc = $doc])*
            #[br(parse_with = $crate::binary::read_field, args_raw = {
                let $context = sealed.0;
                ($crate::binary::record!(@codec $($codec)?; $($condition)?), $context)
            })]
            #[bw(write_with = $crate::binary::write_field, args_raw = {
                let $context = sealed.0;
                ($crate::binary::record!(@codec $($codec)?; $($condition)?), $context, stringify!($field))
            })]
            $field_vis $field: $type,
        )*}

        impl<C: $crate::binary::Provides<$context_type>> $crate::binary::Stored<C> for $name {
            #[inline(always)]
            fn size(outer: C) -> usize {
                let $context: $context_type = outer.provide();
                0 $(+ $crate::binary::Codec::<$type, _>::size(
                    &$crate::binary::record!(@codec $($codec)?; $($condition)?),
                    $context,
                ))*
            }

            #[inline(always)]
            fn read<R: std::io::Read + std::io::Seek>(reader: &mut R, outer: C) -> binrw::BinResult<Self> {
                let sealed = $crate::binary::Sealed(outer.provide());
                binrw::BinRead::read_options(reader, binrw::Endian::Little, sealed)
            }

            #[inline(always)]
            fn write<W: std::io::Write + std::io::Seek>(&self, writer: &mut W, outer: C) -> binrw::BinResult<()> {
                let sealed = $crate::binary::Sealed(outer.provide());
                binrw::BinWrite::write_options(self, writer, binrw::Endian::Little, sealed)
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $crate::binary::first_of!($($default,)? Default::default()),)* }
            }
        }

        impl PartialEq for $name {
            fn eq(&self, other: &Self) -> bool {
                $($crate::binary::record!(@same self.$field, other.$field; $($condition)?))&&*
            }
        }

        impl Eq for $name {}

        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                let default = Self::default();
                let mut fields = f.debug_struct(stringify!($name));
                $(if !stringify!($field).starts_with('_') || self.$field != default.$field {
                    fields.field(stringify!($field), &self.$field);
                })*
                fields.finish()
            }
        }

        #[cfg(feature = "serde")]
        $crate::tree::object!($name { $($field $([$condition])?),* });
    };
    (@codec;) => { $crate::binary::Inline };
    (@codec $codec:expr; $($condition:expr)?) => { $codec };
    (@codec; $condition:expr) => { $crate::binary::Only($condition) };
    (@same $a:expr, $b:expr;) => { $a == $b };
    (@same $a:expr, $b:expr; $condition:expr) => { $crate::binary::same_part(&$a, &$b) };
}
pub(crate) use record;
