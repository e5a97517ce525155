//! GIC: the designer's comments on the objects in an area.

use super::view::{elements_mut, file_view, view};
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

    /// Gives each object of a kind the comment from the position that it had, or a blank one if it is new.
    #[cfg(all(feature = "archive", feature = "serde"))]
    pub(crate) fn follow(&mut self, kind: InstanceKind, origins: &[Option<usize>]) -> Result<()> {
        let blank = Comment::<()>::blank(kind.struct_id())?;
        let comments = self.as_mut().list_mut(kind.list_label())?;
        let of = |origin: &Option<usize>| origin.and_then(|index| comments.get(index)).unwrap_or(&blank).clone();
        *comments = origins.iter().map(of).collect();
        Ok(())
    }
}

impl<S: AsRef<Struct>> Gic<S> {
    /// The comments on the objects of one kind.
    pub fn comments(&self, kind: InstanceKind) -> impl ExactSizeIterator<Item = Comment<&Struct>> {
        self.as_ref().list(kind.list_label()).iter().map(Comment)
    }
}

impl<S: AsMut<Struct>> Gic<S> {
    /// The comments on the objects of one kind, to be changed.
    pub fn comments_mut(&mut self, kind: InstanceKind) -> impl ExactSizeIterator<Item = Comment<&mut Struct>> {
        elements_mut(self.as_mut(), kind.list_label()).map(Comment)
    }

    /// The comment on one object, to be changed.
    pub fn comment_mut(&mut self, kind: InstanceKind, index: usize) -> Option<Comment<&mut Struct>> {
        elements_mut(self.as_mut(), kind.list_label()).nth(index).map(Comment)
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
