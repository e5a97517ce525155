//! GIC: the designer's comments on the objects in an area.

use super::view::{element_mut, file_view, view};
use super::{Gff, GffString, InstanceKind, Struct};
use crate::Result;

view! {
    /// An area's GIC file, which only the toolset reads. Its lists match those of the GIT one to one.
    pub struct Gic<S = Gff> {}
}

file_view!(Gic, b"GIC ");

impl Gic {
    pub(super) fn new() -> Result<Self> {
        let mut gic = Self::with_root(Struct::new(Struct::ROOT_ID));
        InstanceKind::ALL.iter().try_for_each(|kind| gic.as_mut().list_mut(kind.list_label()).map(drop))?;
        Ok(gic)
    }
}

impl<S: AsRef<Struct>> Gic<S> {
    /// The comments on the objects of one kind.
    pub fn comments(&self, kind: InstanceKind) -> impl ExactSizeIterator<Item = Comment<&Struct>> {
        self.as_ref().list(kind.list_label()).iter().map(Comment)
    }
}

impl<S: AsMut<Struct>> Gic<S> {
    /// The comment on one object, to be changed.
    pub fn comment_mut(&mut self, kind: InstanceKind, index: usize) -> Option<Comment<&mut Struct>> {
        element_mut(self.as_mut(), kind.list_label(), index).map(Comment)
    }
}

view! {
    /// What the toolset keeps on one object.
    pub struct Comment<S> {
        /// The designer's comment.
        "Comment" String = GffString::default() => text, set_text: ref GffString,
        /// For a sound: whether the toolset plays it.
        "PlayInToolset" Byte => plays_in_toolset, set_plays_in_toolset: (bool),
    }
}
