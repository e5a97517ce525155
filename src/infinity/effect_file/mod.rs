//! Effects in a file of their own: the EFF format.

use super::Effect;
use super::model::{model, variants};
use super::records::effect::Loose;
use crate::binary::{Games, Layout, Noted, record};

variants! {
    /// The version of an [`EffectFile`].
    pub enum Variant {
        /// The only one that is a file. Version 1 is the short form inside items and spells.
        V2_0 = (b"EFF V2.0", "V2.0", Games::ANY),
    }
}

record! {
    /// One long [`Effect`], which others apply by its name.
    ///
    /// ```
    /// use candlekeep::infinity::Effect;
    /// use candlekeep::infinity::opcode::DamageKind;
    /// use candlekeep::{EffectFile, Format};
    ///
    /// let file = EffectFile::new(Effect::damage(DamageKind::FIRE, 1, 6, 0));
    /// assert_eq!(EffectFile::from_bytes(&file.to_bytes()?)?, file);
    /// # Ok::<(), candlekeep::Error>(())
    /// ```
    pub struct EffectFile: Root(variant: Variant)[0x110] {
        /// The version.
        #[with(Variant, variant)]
        pub variant: Variant,
        /// The effect.
        #[with(Loose, ())]
        pub effect: Effect,
        #[stored(Apart)]
        _layout: Layout<EffectFile>,
        #[stored(Apart)]
        _title: Noted<Games>,
    }
}

impl EffectFile {
    /// A file that holds the effect.
    pub fn new(effect: Effect) -> Self {
        Self { effect, ..Self::default() }
    }
}

model! {
    EffectFile, spaces: "file";

    fn form(&self) -> Games {
        self.variant.games()
    }
}

mod sections {
    crate::binary::sections! {}
}

mod read {
    use super::{EffectFile, Variant};
    use crate::binary::{Budget, Layout, Reader, Row};

    pub(super) fn read(file: Row<'_>, budget: &Budget) -> crate::Result<EffectFile> {
        let mut reader = Reader::new(file, 1, 1, budget);
        let header: EffectFile = reader.header(Variant::of_tag(file.bytes)?)?;
        Ok(EffectFile { _layout: Layout::single(reader.finish()), ..header })
    }
}

mod write {
    pub(super) fn write(file: &super::EffectFile, writer: &mut crate::binary::Writer) -> crate::Result<()> {
        writer.header(file, file.variant).map(drop)
    }
}
