//! The macro that declares a record.

/// The arguments of every record's `binrw` impls: its bytes and its context. Users cannot name or
/// make one, which keeps those impls, and so `binrw`, out of the public API.
///
/// The bytes come this way, and `map_stream` makes the stream from them, so that the compiler sees
/// a stream of a known size that starts at 0.
#[derive(Debug)]
pub struct Sealed<B, C>(pub(crate) B, pub(crate) C);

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
/// | `field: T => function` | the field follows from the others, in a constructor and where JSON leaves it out |
/// | `#[element(function)]` | what a new element starts as, given the record, the elements before it and the game |
/// | `#[spelled(function)]` | turns what people may write for the field into what a dump has |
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
            $(#[element($element:expr)])?
            $(#[spelled($spelling:expr)])?
            $field_vis:vis $field:ident: $type:ty $(= $default:expr)? $(=> $follows:expr)?,
        )*}
    ) => {
        #[binrw::binrw]
        #[br(
            import_raw(sealed: $crate::binary::Sealed<&[u8], $context_type>),
            map_stream = |_| std::io::Cursor::new(&sealed.0[..<$name as $crate::binary::Stored<_>>::size(sealed.1)]),
        )]
        #[bw(
            import_raw(sealed: $crate::binary::Sealed<std::cell::Cell<&mut [u8]>, $context_type>),
            map_stream = |_| std::io::Cursor::new(&mut sealed.0.take()[..<$name as $crate::binary::Stored<_>>::size(sealed.1)]),
        )]
        $(#[$meta])*
        #[derive(Clone)]
        #[non_exhaustive]
        $vis struct $name {$(
            $(#[doc = $doc])*
            #[br(parse_with = $crate::binary::read_field, args_raw = {
                let $context = sealed.1;
                ($crate::binary::record!(@codec $($codec)?; $($condition)?), $context)
            })]
            #[bw(write_with = $crate::binary::write_field, args_raw = {
                let $context = sealed.1;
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
            fn read(source: &mut $crate::binary::Source<'_>, outer: C) -> Self {
                let sealed = $crate::binary::Sealed($crate::binary::take(source, Self::size(outer)), outer.provide());
                // No field and no stream here can fail, so the default is never taken.
                binrw::BinRead::read_options(&mut std::io::empty(), binrw::Endian::Little, sealed).unwrap_or_default()
            }

            #[inline(always)]
            fn write(&self, sink: &mut $crate::binary::Sink<'_>, outer: C) -> $crate::Result<()> {
                let sealed = $crate::binary::Sealed($crate::binary::give(sink, Self::size(outer)).into(), outer.provide());
                binrw::BinWrite::write_options(self, &mut std::io::empty(), binrw::Endian::Little, sealed)
                    .map_err($crate::binary::unwrap_error)
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $crate::binary::first_of!($($default,)? Default::default()),)* }
            }
        }

        #[allow(dead_code, unused_variables, reason = "in most records nothing follows")]
        impl $name {
            /// Sets the fields that follow from the others: the last first, since a file has its lists
            /// last, and then the rest from the front, which may build on those.
            fn follow(&mut self, is_left_out: impl Fn(&str) -> bool) {
                let rules: &[(&str, fn(&mut Self))] = &[$($((stringify!($field), |record| {
                    record.$field = $crate::binary::apply(record, $follows);
                }),)?)*];
                let due = rules.iter().filter(|(field, _)| is_left_out(field));
                due.clone().rev().chain(due).for_each(|(_, rule)| rule(self));
            }

            /// The record with all that follows, except for the `given` fields.
            pub(crate) fn completed(mut self, given: &[&str]) -> Self {
                self.follow(|field| !given.contains(&field));
                self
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
        $crate::tree::object!($name, follow { $($field $([$condition])? $(element($element))? $(spelled($spelling))?),* });
    };
    (@codec;) => { $crate::binary::Inline };
    (@codec $codec:expr; $($condition:expr)?) => { $codec };
    (@codec; $condition:expr) => { $crate::binary::Only($condition) };
    (@same $a:expr, $b:expr;) => { $a == $b };
    (@same $a:expr, $b:expr; $condition:expr) => { $crate::binary::same_part(&$a, &$b) };
}
pub(crate) use record;

/// Calls `rule`, whose parameter then needs no type where a record declares it.
pub(crate) fn apply<R, T>(record: &R, rule: fn(&R) -> T) -> T {
    rule(record)
}
