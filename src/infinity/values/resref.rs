//! The name of a resource.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::str::FromStr;

use crate::binary::stored_as;
use crate::tree::{Detail, Field, Node, Style};
use crate::{Error, Result, Text};

/// The name of a resource without its extension: up to 8 bytes. An empty one means "none".
///
/// It compares, sorts and hashes without regard to case, as the games do, and keeps its spelling.
///
/// ```
/// use candlekeep::ResRef;
///
/// let sword: ResRef = "sw1h01".parse()?;
/// assert_eq!(sword, "SW1H01");
/// assert_eq!(sword.to_string(), "sw1h01");
/// assert!("NINEBYTES".parse::<ResRef>().is_err());
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Clone, Copy, Default)]
pub struct ResRef(pub(crate) Text<8>);

impl ResRef {
    pub(crate) fn folded(&self) -> [u8; 8] {
        let mut folded = [0; 8];
        folded.iter_mut().zip(self.as_bytes()).for_each(|(to, from)| *to = from.to_ascii_uppercase());
        folded
    }

    /// Whether a game has overwritten the first letter, as it does to a saved creature's resref.
    pub(crate) fn is_starred(&self) -> bool {
        self.as_bytes().starts_with(b"*")
    }

    /// Undoes that, if the letter was kept.
    pub(crate) fn with_first_letter(mut self, letter: Text<1>) -> Self {
        if self.is_starred() && !letter.is_empty() {
            self.0.0[0] = letter.0[0];
        }
        self
    }

    /// Its node, in which a search sees the first letter put back.
    pub(crate) fn view_restored(&self, letter: Text<1>, style: Style) -> Option<Node<'_>> {
        if !matches!(style.detail, Detail::Text | Detail::References) || !self.is_starred() {
            return self.view(style);
        }
        Some(Node::Text(
            crate::text::decode_or_guess(self.with_first_letter(letter).as_bytes(), style.encoding).into_owned().into(),
        ))
    }
}

stored_as!(impl ResRef as Text<8>, ResRef, |resref| resref.0);

impl Deref for ResRef {
    type Target = Text<8>;

    fn deref(&self) -> &Text<8> {
        &self.0
    }
}

impl From<Text<8>> for ResRef {
    fn from(text: Text<8>) -> Self {
        Self(text)
    }
}

impl FromStr for ResRef {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text.parse().map(Self)
    }
}

impl TryFrom<&str> for ResRef {
    type Error = Error;

    fn try_from(text: &str) -> Result<Self> {
        text.parse()
    }
}

impl PartialEq for ResRef {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.0 == other.0.0 || self.folded() == other.folded()
    }
}

impl Eq for ResRef {}

impl PartialEq<str> for ResRef {
    fn eq(&self, other: &str) -> bool {
        self.eq_ignore_case(other)
    }
}

impl PartialEq<&str> for ResRef {
    fn eq(&self, other: &&str) -> bool {
        self == *other
    }
}

impl Ord for ResRef {
    fn cmp(&self, other: &Self) -> Ordering {
        self.folded().cmp(&other.folded())
    }
}

impl PartialOrd for ResRef {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for ResRef {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.folded().hash(state);
    }
}

impl fmt::Display for ResRef {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for ResRef {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.0, f)
    }
}

crate::tree::serialize!(impl ResRef);

impl Field for ResRef {
    #[inline]
    fn view(&self, style: Style) -> Option<Node<'_>> {
        style.text(&self.0.0)
    }

    fn residue(&self) -> Option<Node<'_>> {
        self.0.residue()
    }
}

#[cfg(feature = "serde")]
impl crate::tree::Load for ResRef {
    fn load(&mut self, node: Node<'_>, context: &mut crate::tree::Context) -> crate::Result<()> {
        self.0.load(node, context)
    }

    fn restore(&mut self, residue: Node<'_>) -> Result<()> {
        self.0.restore(residue)
    }
}
