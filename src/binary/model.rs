//! Ties a format's reader and writer together, and holds the one rule for irregular files.

use super::arrange::Fidelity;
use super::{Budget, Layout, Row, Writer};
use crate::{Result, limits};

/// What has a [`Layout`]: a file, or a part of one with tables of its own.
pub(crate) trait Sectioned: 'static {
    /// The names of its groups of sections.
    const GROUPS: &[&str];

    /// The names of the spaces in its layout.
    const SPACES: &[&str];
}

/// A file made of sections.
pub(crate) trait Model: Sectioned + Sized + PartialEq {
    /// The largest file that is read or written.
    const MAX_SIZE: usize = limits::MAX_FILE_SIZE;

    fn layout(&self) -> &Layout<Self>;

    fn layout_mut(&mut self) -> &mut Layout<Self>;

    fn read(file: Row<'_>, budget: &Budget) -> Result<Self>;

    /// Adds the file's sections to an open space.
    fn write(&self, writer: &mut Writer) -> Result<()>;
}

#[inline]
pub(crate) fn read_model<M: Model>(bytes: &[u8]) -> Result<M> {
    M::read(Row::file(bytes), &Budget::limited(bytes.len(), M::MAX_SIZE)?)
}

#[inline]
pub(crate) fn write_model<M: Model>(model: &M) -> Result<Vec<u8>> {
    let [file, first, second] = &model.layout().spaces;
    let sections = file.spans.len() + first.spans.len().max(second.spans.len());
    // Room in which a creature's sections can be put in their order.
    const SPARE: usize = 4096;
    // A hint only, which notes from JSON must not turn into a huge allocation.
    let size = (file.bound() as usize).min(1 << 24);
    let mut writer = Writer::new(size + size.min(SPARE), sections);
    writer.model(model)?;
    limits::enforce(writer.buffer.len() as u64, M::MAX_SIZE)?;
    Ok(writer.buffer)
}

#[cold]
fn reads_back<M: Model>(model: &M, bytes: &[u8]) -> bool {
    read_model::<M>(bytes).is_ok_and(|read| read == *model)
}

impl Writer {
    /// Whether the noted places are to be followed, for a format with tables of its own kind.
    pub(crate) fn is_exact(&self) -> bool {
        self.fidelity == Fidelity::Exact
    }

    /// Has the current model read back before it is accepted.
    pub(crate) fn doubt(&mut self) {
        self.doubtful = true;
    }

    /// Appends a whole file, following as much of its layout as keeps the content intact.
    ///
    /// Most layouts cannot harm the content. One that could (two owners share a range, and only
    /// one was edited) is put to the test by reading the outcome back.
    #[inline]
    pub(crate) fn model<M: Model>(&mut self, model: &M) -> Result<()> {
        let (base, blocks, outer) = (self.buffer.len(), self.blocks.len(), (self.fidelity, self.doubtful));
        let mut outcome = Ok(());
        for fidelity in [Fidelity::Exact, Fidelity::Order, Fidelity::Plain] {
            self.buffer.truncate(base);
            self.blocks.truncate(blocks);
            (self.fidelity, self.doubtful) = (fidelity, false);
            outcome = self.space(&model.layout().spaces[0], 1, |writer| model.write(writer));
            if outcome.is_ok() && (!self.doubtful || reads_back(model, &self.buffer[base..])) {
                break;
            }
        }
        (self.fidelity, self.doubtful) = outer;
        outcome
    }
}

/// Implements [`Model`] and [`Format`](crate::Format) for a record with a `_layout`, from the
/// modules `sections`, `read` and `write` beside it.
macro_rules! impl_format {
    ($model:ty, spaces: $($space:literal),*) => {
        impl $crate::binary::Sectioned for $model {
            const GROUPS: &[&str] = sections::GROUPS;
            const SPACES: &[&str] = &[$($space),*];
        }

        impl $crate::binary::Model for $model {
            fn layout(&self) -> &$crate::binary::Layout<Self> {
                &self._layout
            }

            fn layout_mut(&mut self) -> &mut $crate::binary::Layout<Self> {
                &mut self._layout
            }

            #[inline]
            fn read(file: $crate::binary::Row<'_>, budget: &$crate::binary::Budget) -> $crate::Result<Self> {
                read::read(file, budget)
            }

            #[inline]
            fn write(&self, writer: &mut $crate::binary::Writer) -> $crate::Result<()> {
                write::write(self, writer)
            }
        }

        impl $crate::Format for $model {
            fn from_bytes(bytes: &[u8]) -> $crate::Result<Self> {
                $crate::binary::read_model(bytes)
            }

            fn to_bytes(&self) -> $crate::Result<Vec<u8>> {
                $crate::binary::write_model(self)
            }
        }
    };
}
pub(crate) use impl_format;
