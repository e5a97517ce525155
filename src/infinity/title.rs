//! Which game a file is of: what decides its names, its encoding and its rules.

use std::fmt;
use std::str::FromStr;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use crate::binary::Games;
use crate::error::error;
use crate::{Error, Result};

macro_rules! titles {
    ($($title:ident = ($games:ident, $word:literal, $name:literal, $resource:literal),)*) => {
        /// One of the games of the Infinity Engine, with or without its expansions.
        ///
        /// It decides the names of flags and codes, and the encoding of text. A model has the title that
        /// it was [given](crate::Area::set_title), or else the one that its own form shows.
        ///
        /// ```
        /// use candlekeep::infinity::Title;
        /// use candlekeep::{Format, Item};
        ///
        /// assert_eq!(Item::open("fixtures/item-v1.1.itm")?.title(), Some(Title::Torment));
        ///
        /// let mut sword = Item::open("fixtures/sword.itm")?;
        /// assert_eq!(sword.title(), None);
        /// sword.set_title("bg2ee".parse()?);
        /// assert_eq!(sword.title(), Some(Title::BaldursGate2Ee));
        /// # Ok::<(), candlekeep::Error>(())
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Title {
            $(#[doc = concat!($name, ": `", $word, "`.")] $title,)*
        }

        $(pub(crate) const $games: Games = Title::$title.games();)*

        impl Title {
            /// Every title.
            pub const ALL: &[Self] = &[$(Self::$title),*];

            /// Its word in JSON and on the command line, which also parses.
            pub fn word(self) -> &'static str {
                [$($word),*][self as usize]
            }

            /// The game that an install is, if it `has` a resource that tells.
            #[cfg(feature = "archive")]
            pub(super) fn of_install(has: impl Fn(&str) -> bool) -> Option<Self> {
                [$((Self::$title, $resource)),*].into_iter().find(|(_, resource)| has(resource)).map(|(title, _)| title)
            }
        }

        impl fmt::Display for Title {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad([$($name),*][*self as usize])
            }
        }
    };
}

// Each with a resource that no game below it has.
titles! {
    TormentEe = (PSTEE, "pstee", "Planescape: Torment, Enhanced Edition", "PSTCHAR.2DA"),
    IcewindDaleEe = (IWDEE, "iwdee", "Icewind Dale, Enhanced Edition", "HOWPARTY.2DA"),
    BaldursGate2Ee = (BG2EE, "bg2ee", "Baldur's Gate II, Enhanced Edition", "OH6000.ARE"),
    BaldursGateEe = (BGEE, "bgee", "Baldur's Gate, Enhanced Edition", "OH1000.ARE"),
    Torment = (PST, "pst", "Planescape: Torment", "AR0104A.ARE"),
    BaldursGate2 = (BG2, "bg2", "Baldur's Gate II", "AR0083.ARE"),
    IcewindDale2 = (IWD2, "iwd2", "Icewind Dale II", "AR6050.ARE"),
    BaldursGate = (BG1, "bg1", "Baldur's Gate", "AR0125.ARE"),
    IcewindDale = (IWD, "iwd", "Icewind Dale", "AR1015.ARE"),
}

pub(crate) const ENHANCED: Games = BGEE.or(BG2EE).or(IWDEE).or(PSTEE);
pub(crate) const CLASSIC: Games = BG1.or(BG2).or(IWD).or(IWD2).or(PST);
pub(crate) const TORMENTS: Games = PST.or(PSTEE);
pub(crate) const CLASSIC_ICEWIND: Games = IWD.or(IWD2);
/// The games that have the first version of most formats.
pub(crate) const MOST_GAMES: Games = BG1.or(BG2).or(IWD).or(ENHANCED);

impl Title {
    /// Whether it is an Enhanced Edition.
    pub fn is_enhanced(self) -> bool {
        self.games().is_within(ENHANCED)
    }

    /// The encoding of its text. For a classic game, that is the one of its West European releases.
    pub fn encoding(self) -> &'static Encoding {
        if self.is_enhanced() { UTF_8 } else { WINDOWS_1252 }
    }

    pub(crate) const fn games(self) -> Games {
        Games(1 << self as u16)
    }

    /// The games in the set, from the one whose opcodes are shared most widely.
    pub(crate) fn likeliest(games: Games) -> impl Iterator<Item = Self> {
        let first = [Self::BaldursGate2Ee, Self::BaldursGateEe].into_iter();
        let rest = Self::ALL.iter().copied().filter(|title| !title.games().meets(BG2EE.or(BGEE)));
        first.chain(rest).filter(move |title| title.games().meets(games))
    }

    /// The one game in the set, if it has just one.
    pub(crate) fn of(games: Games) -> Option<Self> {
        Self::ALL.iter().copied().find(|title| title.games() == games)
    }
}

/// The encoding that all of the games share.
pub(crate) fn encoding_of(games: Games) -> Option<&'static Encoding> {
    [(ENHANCED, UTF_8), (CLASSIC, WINDOWS_1252)].into_iter().find(|(all, _)| games.is_within(*all)).map(|(_, it)| it)
}

/// Takes a title's [`word`](Title::word), in any letter case.
impl FromStr for Title {
    type Err = Error;

    fn from_str(word: &str) -> Result<Self> {
        Self::ALL.iter().copied().find(|title| title.word().eq_ignore_ascii_case(word)).ok_or_else(|| {
            let mut words: Vec<&str> = Self::ALL.iter().map(|title| title.word()).collect();
            words.sort_unstable();
            error!(NotFound, "there is no game `{word}`; there are {}", words.join(", "))
        })
    }
}

/// A model that can tell which games it may be of.
pub(crate) trait Titled {
    /// What the caller, or the place of the file, has said.
    fn told(&self) -> Games;

    fn tell(&mut self, games: Games);

    /// Tells the creatures in it, whose own form may not show the game.
    fn pass_on(&mut self) {}

    /// The games that have its variant, or the one that the variant of a creature in it shows.
    fn form(&self) -> Games;

    /// What its content suggests, which counts least.
    fn content(&self) -> Games {
        Games::ANY
    }

    fn games(&self) -> Games {
        let (told, form) = (self.told(), self.form());
        // JSON has to name the game of such a form, so only one named game overrules it.
        if form.is_one() && !told.is_one() { form } else { told.narrowed(form).narrowed(self.content()) }
    }
}
