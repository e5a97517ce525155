//! Records as objects.

use super::{Field, Flow, Name, Node, Place, Style, show};

/// Makes a struct an object in the tree, from the names of its fields. A field with `[…]` after it is
/// left out when it is `None`; for the rest, see `record!`.
macro_rules! object {
    ($name:ident $(, $follow:ident)? {$(
        $field:ident $([$optional:expr])? $(element($element:expr))? $(spelled($spelling:expr))?
        $(names($kinds:expr))? $(used($is_used:expr))? $(viewed($view:expr))?
    ),*}) => {
        impl $crate::tree::Field for $name {
            #[inline]
            fn view(&self, style: $crate::tree::Style) -> Option<$crate::tree::Node<'_>> {
                // A search passes over a record that has nothing for it without a call for each field.
                let has_any = || false $(|| $crate::tree::is_shown(&self.$field, style))*;
                (style.detail >= $crate::tree::Detail::Content || has_any()).then_some($crate::tree::Node::Closed(self, style))
            }
        }

        impl $crate::tree::Branch for $name {
            fn walk<'a>(&'a self, style: $crate::tree::Style, visit: $crate::tree::Visit<'a, '_>) -> $crate::tree::Flow {
                self.visit_fields(style, visit)
            }

            fn least_keys(&self) -> usize {
                const { 0 $(+ (stringify!($field).as_bytes()[0] != b'_' && stringify!($($optional)?).is_empty()) as usize)* }
            }

            #[cfg(feature = "serde")]
            fn add_to(&self, print: &mut $crate::tree::Fingerprint, style: $crate::tree::Style) -> $crate::tree::Flow {
                let style = $crate::tree::Style { detail: $crate::tree::Detail::Content, ..style };
                self.visit_fields(style, &mut |place, node| print.add(place, node))
            }
        }

        impl $name {
            fn visit_fields<'a>(
                &'a self,
                style: $crate::tree::Style,
                visit: &mut (impl FnMut(&$crate::tree::Place<'a>, &$crate::tree::Node<'a>) -> $crate::tree::Flow + ?Sized),
            ) -> $crate::tree::Flow {
                $({
                    let view: fn(&Self, $crate::tree::Style) -> Option<$crate::tree::Node<'_>> =
                        $crate::binary::first_of!($($view,)? |record, style| $crate::tree::Field::view(&record.$field, style));
                    let is_optional = !stringify!($($optional)?).is_empty();
                    if let Some(node) = view(self, style).filter(|node| !(is_optional && node.is_null())) {
                        #[allow(unused_mut)]
                        let mut place = $crate::tree::Place::field($crate::tree::name!(stringify!($field)));
                        if style.detail == $crate::tree::Detail::References {
                            $(
                                let kinds: fn(&Self, $crate::binary::Games) -> $crate::tree::Kinds = $kinds;
                                place.names = Some(kinds(self, style.games));
                            )?
                            $(place.is_used = $crate::binary::apply(self, $is_used);)?
                        }
                        $crate::tree::visit_field(place, node, $crate::tree::name!("_", stringify!($field)), &self.$field, style, visit)?;
                    }
                })*
                $crate::tree::Flow::Continue(())
            }
        }

        #[cfg(feature = "serde")]
        impl $crate::tree::Load for $name {
            fn load(&mut self, node: $crate::tree::Node<'_>, context: &mut $crate::tree::Context) -> $crate::Result<()> {
                if let Some(untouched) = node.untouched() {
                    self.clone_from(untouched);
                    return Ok(());
                }
                let outer = (context.games, context.form);
                let mut given = $crate::tree::Given::new(&[$(stringify!($field)),*], node)?;
                $(
                    $(given.respell(|node| $spelling(&*self, node, context))?;)?
                    $(if let Some(all) = given.elements(&|before, games| $element(&*self, before, games), context)? {
                        self.$field = all;
                    })?
                    given.load(&mut self.$field, context)?;
                )*
                $(self.$follow(|key| given.lacks(key));)?
                (context.games, context.form) = outer;
                Ok(())
            }
        }
    };
}
pub(crate) use object;

/// Implements `Serialize` for a [`Field`], in the shape that it has in a dump with no layout.
macro_rules! serialize {
    ($([$($generics:tt)*])? impl $type:ty) => {
        #[cfg(feature = "serde")]
        impl<$($($generics)*)?> serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
                let style = $crate::tree::Style::new(None, $crate::tree::Detail::Content);
                $crate::tree::Field::view(self, style).serialize(serializer)
            }
        }
    };
}
pub(crate) use serialize;

#[inline(always)]
pub(crate) fn is_shown(field: &impl Field, style: Style) -> bool {
    field.view(style).is_some_and(|node| show(&mut |_, _| Flow::Continue(()), Place::index(0), node).is_continue())
}

/// Visits the node of a `field`, and then its residue under `raw_key`.
#[inline(always)]
pub(crate) fn visit_field<'a>(
    place: Place<'a>,
    node: Node<'a>,
    raw_key: Name,
    field: &'a impl Field,
    style: Style,
    visit: &mut (impl FnMut(&Place<'a>, &Node<'a>) -> Flow + ?Sized),
) -> Flow {
    show(visit, place, node)?;
    match style.has_layout().then(|| field.residue()).flatten() {
        Some(residue) => visit(&Place::field(raw_key), &residue),
        None => Flow::Continue(()),
    }
}
