//! The macro that declares a record.

/// Expands to its first expression, which gives optional macro arguments a default.
macro_rules! first_of {
    ($first:expr $(, $rest:expr)*) => {
        $first
    };
}
pub(crate) use first_of;

/// Declares a struct from a table of its fields, in file order.
///
/// The one declaration also gives the record its bytes, its `Default`, equality and `Debug`, and its place in the tree.
///
/// | Syntax | Meaning |
/// |---|---|
/// | `struct Door[0xc8]` | the size of a record that a file has rows of |
/// | `struct Member(variant: Variant)` | the record's shape depends on a context |
/// | `struct Area: Root(…)` | it is a whole file, whose JSON also names its format |
/// | `field: T = value` | the default, where it is not `T`'s own |
/// | `field: T => function` | the field follows from the others, in a constructor and where JSON leaves it out |
/// | `_field` | private; shown only when it differs from its default |
/// | `#[stored(Apart)]` | the field is not among the record's bytes: the format's reader and writer see to it |
/// | `#[only(condition)]` | only some variants have the field, and writing it to another is an error |
/// | `#[with(Type, argument)]` | `Type::read` and `Type::write` store the field |
/// | `#[element(function)]` | what a new element starts as, given the record, the elements before it and the game |
/// | `#[spelled(function)]` | turns what people may write for the field into what a dump has, given the fields before it |
/// | `#[names(KINDS)]` | the kinds of file that the resrefs in the field may name |
/// | `#[names_by(function)]` | the same, given the record and the game |
/// | `#[used(function)]` | whether the game looks up the references in the field |
/// | `#[viewed(function)]` | the field's node, where that depends on the rest of the record |
macro_rules! record {
    ($(#[$meta:meta])* $vis:vis struct $name:ident $([$size:expr])? { $($fields:tt)* }) => {
        $crate::binary::record! { $(#[$meta])* $vis struct $name(_context: ()) $([$size])? { $($fields)* } }
    };
    (
        $(#[$meta:meta])*
        $vis:vis struct $name:ident $(: $root:ident)? ($context:ident: $context_type:ty) $([$size:expr])? {$(
            $(#[doc = $doc:literal])*
            $(#[stored($apart:ident)])?
            $(#[only($condition:expr)])?
            $(#[with($with:ty, $argument:expr)])?
            $(#[element($element:expr)])?
            $(#[spelled($spelling:expr)])?
            $(#[names($kinds:expr)])?
            $(#[names_by($kinds_by:expr)])?
            $(#[used($is_used:expr)])?
            $(#[viewed($view:expr)])?
            $field_vis:vis $field:ident: $type:ty $(= $default:expr)? $(=> $follows:expr)?,
        )*}
    ) => {
        $(#[$meta])*
        #[derive(Clone)]
        #[non_exhaustive]
        $vis struct $name {
            $($(#[doc = $doc])* $field_vis $field: $type,)*
        }

        #[allow(unused_variables, reason = "a record may have no bytes of its own")]
        impl $crate::binary::Packed<$context_type> for $name {
            #[inline(always)]
            fn read(source: &mut $crate::binary::Source<'_>, $context: $context_type) -> Self {
                Self {$(
                    $field: $crate::binary::record!(@read source; $($apart)? $($crate::binary::Only, $condition)? $($with, $argument)?),
                )*}
            }

            #[inline(always)]
            fn write(&self, sink: &mut $crate::binary::Sink<'_>, $context: $context_type) -> $crate::Result<()> {
                $(
                    $crate::binary::record!(@write &self.$field, sink; $($apart)? $($crate::binary::Only, $condition)? $($with, $argument)?)
                        .map_err(|error| error.in_field(stringify!($field)))?;
                )*
                Ok(())
            }
        }

        $(impl $crate::binary::Stored<$context_type> for $name {
            #[inline]
            #[allow(unused_variables, reason = "the size may be the same in every context")]
            fn size($context: $context_type) -> usize {
                $size
            }
        })?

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

        $crate::tree::object!($name, follow {$(
            $field $([$condition])? $(element($element))? $(spelled($spelling))?
            $(names(|_, _| $kinds))? $(names($kinds_by))? $(used($is_used))? $(viewed($view))?
        ),*});
        $crate::binary::record!(@serialize $name $($root)?);
    };
    (@serialize $name:ident) => { $crate::tree::serialize!(impl $name); };
    (@serialize $name:ident Root) => {};
    (@read $source:ident;) => { $crate::binary::Packed::read($source, ()) };
    (@read $source:ident; Apart) => { Default::default() };
    (@read $source:ident; $with:ty, $argument:expr) => { <$with>::read($source, $argument) };
    (@write $value:expr, $sink:ident;) => { $crate::binary::Packed::write($value, $sink, ()) };
    (@write $value:expr, $sink:ident; Apart) => { $crate::Result::<()>::Ok(()) };
    (@write $value:expr, $sink:ident; $with:ty, $argument:expr) => { <$with>::write($value, $sink, $argument) };
    (@same $a:expr, $b:expr;) => { $a == $b };
    (@same $a:expr, $b:expr; $condition:expr) => { $crate::binary::Part::is_same(&$a, &$b) };
}
pub(crate) use record;

/// Calls `rule`, whose parameter then needs no type where a record declares it.
pub(crate) fn apply<R, T>(record: &R, rule: fn(&R) -> T) -> T {
    rule(record)
}
