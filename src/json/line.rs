//! From a field's path back to its line.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

/// The line on which the field at `path` starts, or else the nearest one around it.
///
/// `serde_json` tells a position only in an error, so the text is skimmed again up to that field.
pub(super) fn line_of(text: &str, mut path: &str, is_gff: bool) -> Option<usize> {
    while !path.is_empty() {
        let seeker = Seeker { rest: Some(path), skips_value: is_gff };
        if let Err(reached) = seeker.deserialize(&mut serde_json::Deserializer::from_str(text)) {
            return Some(reached.line());
        }
        path = &path[..path.rfind(['.', '['])?];
    }
    None
}

/// Fails on the first token at the end of a path, or on a scalar on the way there.
#[derive(Clone, Copy)]
struct Seeker<'a> {
    /// What is left of the path, unless this is off it.
    rest: Option<&'a str>,
    /// Paths in a GFF file leave out the `value` of each field.
    skips_value: bool,
}

impl<'de> DeserializeSeed<'de> for Seeker<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match self.rest {
            Some(_) => deserializer.deserialize_any(self),
            None => deserializer.deserialize_ignored_any(IgnoredAny).map(drop),
        }
    }
}

impl<'de> Visitor<'de> for Seeker<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the rest of a path")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        let path = self.rest.filter(|rest| !rest.is_empty()).ok_or_else(|| de::Error::custom("found"))?;
        let step = path.strip_prefix('[').and_then(|rest| rest.split_once(']'));
        let step: Option<(usize, &str)> = step.and_then(|(index, rest)| Some((index.parse().ok()?, rest)));
        let mut seekers =
            (0..).map(|nth| Self { rest: step.filter(|(index, _)| *index == nth).map(|(_, rest)| rest), ..self });
        while let Some(seeker) = seekers.next()
            && access.next_element_seed(seeker)?.is_some()
        {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        let path = self.rest.filter(|rest| !rest.is_empty()).ok_or_else(|| de::Error::custom("found"))?;
        while let Some(key) = access.next_key::<String>()? {
            let rest = path.strip_prefix('.').unwrap_or(path).strip_prefix(&*key);
            let rest = rest.filter(|rest| rest.is_empty() || rest.starts_with(['.', '[']));
            access.next_value_seed(Self {
                rest: rest.or(Some(path).filter(|_| self.skips_value && key == "value")),
                ..self
            })?;
        }
        Ok(())
    }
}
