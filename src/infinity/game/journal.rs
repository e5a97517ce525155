//! The journal.

use crate::StrRef;
use crate::binary::{flags, record};
use crate::infinity::Ticks;

record! {
    /// An entry in the journal.
    pub struct JournalEntry {
        /// The text.
        pub text: StrRef,
        /// When it was written.
        pub time: Ticks,
        /// The chapter in which it was written.
        pub chapter: u8,
        /// Which characters have read it.
        pub read_by: u8,
        /// Where it is shown. With no bit set, it is the player's own note.
        pub sections: JournalSections,
        /// 0xff if the text is in `dialog.tlk`; 0x1f if it is in the save's own TOH and TOT files.
        pub text_location: u8 = 0xff,
    }
}

flags! {
    /// The pages on which a [`JournalEntry`] is shown.
    pub struct JournalSections(u8) {
        QUESTS = 0,
        COMPLETED_QUESTS = 1,
        JOURNAL = 2,
    }
}
