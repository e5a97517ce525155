//! What an install and its text mean in the terms of the Infinity Engine.

use super::{ResRef, Tlk};
use crate::{StrRef, Text};

impl Tlk {
    /// The sound (WAV) that goes with a string, if it has one.
    pub fn sound(&self, strref: StrRef) -> Option<ResRef> {
        Text::new(self.sound_name(strref)?.as_bytes()).ok().map(ResRef)
    }
}

#[cfg(feature = "archive")]
impl super::Install {
    /// Which Infinity game it is, if its KEY lists a resource that only one game has.
    pub fn title(&self) -> Option<super::Title> {
        super::Title::of_install(|name| !self.is_aurora() && self.has_in_key(name))
    }

    pub(crate) fn games(&self) -> crate::binary::Games {
        let any = crate::binary::Games::ANY;
        let edition = if self.language().is_some() && !self.is_aurora() { super::title::ENHANCED } else { any };
        edition.narrowed(self.title().map_or(any, super::Title::games))
    }
}
