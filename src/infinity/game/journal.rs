//! The journal.

use super::{Game, Variant};
use crate::StrRef;
use crate::binary::{flags, record};
use crate::infinity::Ticks;

record! {
    /// An entry in the journal. [`Game::add_journal_entry`] makes one that fits its game.
    pub struct JournalEntry[12] {
        /// The text.
        pub text: StrRef,
        /// When it was written.
        pub time: Ticks,
        /// The chapter in which it was written.
        pub chapter: u8,
        /// Which characters have read it.
        pub read_by: u8 = 0xff,
        /// Where it is shown. With no bit set, it is the player's own note.
        pub sections: JournalSections = JournalSections::JOURNAL,
        /// 0xff if the text is in `dialog.tlk`; 0x1f if it is in the save's own TOH and TOT files.
        pub text_location: u8 = 0xff,
    }
}

impl Game {
    /// Adds an entry of this chapter and this moment to the journal, and returns it.
    pub fn add_journal_entry(&mut self, text: StrRef) -> &mut JournalEntry {
        let entry = JournalEntry { text, ..self.next_journal_entry() };
        self.journal.push_mut(entry)
    }

    pub(super) fn next_journal_entry(&self) -> JournalEntry {
        let chapter = self.variable("CHAPTER").filter(|_| self.variant != Variant::V1_1Torment);
        let chapter = chapter.and_then(|chapter| chapter.try_into().ok()).unwrap_or(0);
        let entry = JournalEntry { time: self.time.to_ticks(), chapter, ..JournalEntry::default() };
        let plain = JournalEntry { read_by: 0, sections: JournalSections::empty(), ..entry };
        match self.variant {
            Variant::V2_0 | Variant::V2_1 => entry,
            Variant::V2_2 => plain,
            // These games read all four bytes as the chapter.
            _ => JournalEntry { text_location: 0, ..plain },
        }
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
