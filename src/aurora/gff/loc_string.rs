//! Text in several languages.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use encoding_rs::Encoding;

use super::GffString;
use crate::binary::coded;
use crate::{Error, Result, StrRef};

/// A localized string: text for some languages, and a string reference for the others.
///
/// ```
/// use candlekeep::aurora::{Gender, Language, LocString};
///
/// let mut name = LocString::default();
/// name.set(Language::POLISH, Gender::Masculine, "Łódź")?;
/// assert_eq!(name.translations[0].text.as_bytes(), b"\xa3\xf3d\x9f");
/// assert_eq!(name.get(Language::POLISH, Gender::Masculine).unwrap(), "Łódź");
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LocString {
    /// What is shown in a language that has no text here.
    pub strref: StrRef,
    /// The texts, in file order.
    pub translations: Vec<Translation>,
}

/// The text of a [`LocString`] for one language and gender.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Translation {
    /// The language.
    pub language: Language,
    /// The gender of the player's character.
    pub gender: Gender,
    /// The text.
    pub text: GffString,
}

/// Whom a [`Translation`] addresses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Gender {
    /// A male character, or anyone.
    #[default]
    Masculine,
    /// A female character.
    Feminine,
}

coded! {
    /// The language of a [`Translation`].
    pub struct Language(u32) {
        ENGLISH = 0,
        FRENCH = 1,
        GERMAN = 2,
        ITALIAN = 3,
        SPANISH = 4,
        POLISH = 5,
        KOREAN = 128,
        TRADITIONAL_CHINESE = 129,
        SIMPLIFIED_CHINESE = 130,
        JAPANESE = 131,
    }
}

impl Language {
    /// The code page in which Neverwinter Nights stores the language.
    pub fn encoding(self) -> &'static Encoding {
        crate::common::tlk::code_page(self.0)
    }
}

impl Translation {
    /// From the number that the file stores: twice the language, plus one for the feminine.
    #[inline]
    pub(super) fn from_id(id: u32, text: GffString) -> Self {
        let gender = if id % 2 == 1 { Gender::Feminine } else { Gender::Masculine };
        Self { language: Language(id / 2), gender, text }
    }

    #[inline]
    pub(super) fn id(&self) -> u64 {
        2 * u64::from(self.language.0) + u64::from(self.gender == Gender::Feminine)
    }
}

/// Takes text for an English game.
impl FromStr for LocString {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut string = Self::default();
        string.set(Language::ENGLISH, Gender::Masculine, text).map(|()| string)
    }
}

impl From<StrRef> for LocString {
    fn from(strref: StrRef) -> Self {
        Self { strref, translations: Vec::new() }
    }
}

/// Shows the first text, or else the string reference, or else nothing.
impl fmt::Display for LocString {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let strref = || (!self.strref.is_none()).then(|| self.strref.to_string());
        f.pad(&self.first(None).or_else(strref).unwrap_or_default())
    }
}

impl LocString {
    fn position(&self, language: Language, gender: Gender) -> Option<usize> {
        self.translations
            .iter()
            .position(|translation| (translation.language, translation.gender) == (language, gender))
    }

    /// The first text that is not empty: in `encoding`, or else as UTF-8 if it is valid as such, or
    /// else in its language's code page.
    pub(crate) fn first(&self, encoding: Option<&'static Encoding>) -> Option<String> {
        let Translation { language, text, .. } =
            self.translations.iter().find(|translation| !translation.text.is_empty())?;
        let guess = if str::from_utf8(text.as_bytes()).is_ok() { encoding_rs::UTF_8 } else { language.encoding() };
        Some(text.decode(encoding.unwrap_or(guess)).into_owned())
    }

    /// The text for a language and gender, decoded in the language's code page.
    pub fn get(&self, language: Language, gender: Gender) -> Option<Cow<'_, str>> {
        self.get_in(language, gender, language.encoding())
    }

    /// As [`get`](Self::get), in another encoding.
    pub fn get_in(&self, language: Language, gender: Gender, encoding: &'static Encoding) -> Option<Cow<'_, str>> {
        Some(self.translations[self.position(language, gender)?].text.decode(encoding))
    }

    /// Sets the text for a language and gender, encoded in the language's code page.
    ///
    /// # Errors
    ///
    /// If the code page lacks one of the characters.
    pub fn set(&mut self, language: Language, gender: Gender, text: &str) -> Result<()> {
        self.set_in(language, gender, text, language.encoding())
    }

    /// As [`set`](Self::set), in another encoding.
    ///
    /// # Errors
    ///
    /// If the encoding lacks one of the characters.
    pub fn set_in(
        &mut self,
        language: Language,
        gender: Gender,
        text: &str,
        encoding: &'static Encoding,
    ) -> Result<()> {
        let text = GffString::encode(text, encoding)?;
        match self.position(language, gender) {
            Some(index) => self.translations[index].text = text,
            None => self.translations.push(Translation { language, gender, text }),
        }
        Ok(())
    }
}
