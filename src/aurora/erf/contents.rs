//! An ERF in memory, and its records.

use super::{ErfKind, ErfVersion};
use crate::binary::{Derived, First, Layout, Unknown, record};
use crate::common::Engine;
use crate::{Result, StrRef, Text, signature};

/// Offsets have 32 bits.
pub(super) const MAX_SIZE: usize = u32::MAX as usize;

/// In the order of [`ErfKind`], each in the order of [`ErfVersion`].
const TAGS: [&[u8; 8]; 8] =
    [b"ERF V1.0", b"ERF V1.1", b"MOD V1.0", b"MOD V1.1", b"HAK V1.0", b"HAK V1.1", b"SAV V1.0", b"SAV V1.1"];

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Contents {
    pub(super) header: Header,
    pub(super) version: ErfVersion,
    /// The localized descriptions. Real files misstate their lengths, so they stay bytes.
    pub(super) descriptions: Vec<u8>,
    pub(super) members: Vec<(Key, Vec<u8>)>,
    pub(super) layout: Layout<Contents>,
}

record! {
    pub(super) struct Header[160] {
        tag: [u8; 8],
        description_count: u32,
        _sections: Derived<20>,
        /// Years since 1900.
        build_year: u32,
        build_day: u32,
        description: StrRef,
        _0x2c: Unknown<116>,
    }
}

record! {
    pub(super) struct Key(version: ErfVersion)[if version == ErfVersion::V1_0 { 24 } else { 40 }] {
        #[with(First, if version == ErfVersion::V1_0 { 16 } else { 32 })]
        name: [u8; 32],
        /// The member's position.
        id: u32,
        resource_type: u16,
        _unused: Unknown<2>,
    }
}

record! {
    pub(super) struct Entry[8] {
        pub(super) offset: u32,
        pub(super) size: u32,
    }
}

impl Header {
    pub(super) fn version_of(start: &[u8]) -> Result<ErfVersion> {
        if signature::is_infinity_save(start) {
            return Err(signature::wrong_format(start, "an Aurora archive (ERF)"));
        }
        Ok(if signature::expect(start, &TAGS)? % 2 == 0 { ErfVersion::V1_0 } else { ErfVersion::V1_1 })
    }
}

impl Key {
    pub(super) fn file_name(&self) -> String {
        Engine::Aurora.types().file_name(Text(self.name), self.resource_type)
    }
}

impl Contents {
    pub(super) fn new(kind: ErfKind, version: ErfVersion) -> Self {
        let header = Header { tag: *TAGS[2 * kind as usize + version as usize], ..Header::default() };
        Self { header, version, descriptions: Vec::new(), members: Vec::new(), layout: Layout::default() }
    }

    /// Takes over all that the header of `old` says of its content.
    #[cfg(feature = "cli")]
    pub(super) fn describe_as(&mut self, old: &Self) {
        self.header = Header { tag: self.header.tag, ..old.header.clone() };
        self.descriptions.clone_from(&old.descriptions);
    }

    pub(super) fn add(&mut self, name: &str, bytes: Vec<u8>) -> Result<()> {
        let (resref, resource_type) = Engine::Aurora.types().split(name)?;
        // The games look members up in lower case.
        let resref = crate::text::encode_guessing(resref).to_ascii_lowercase();
        if self.version == ErfVersion::V1_0 {
            Text::<16>::new(&resref)?;
        }
        let Text(name) = Text::new(&resref)?;
        self.members.push((Key { name, id: self.members.len() as u32, resource_type, ..Key::default() }, bytes));
        Ok(())
    }

    pub(super) fn remove(&mut self, position: usize) {
        self.members.remove(position);
        self.members.iter_mut().zip(0..).for_each(|((key, _), id)| key.id = id);
    }
}
