//! What someone may have meant by a name that does not exist.

#[cfg(feature = "serde")]
use crate::{Error, error::error};

/// The error for a `what` called `name` that does not exist, with the nearest one that does. If
/// none is near, it lists the first few.
#[cold]
#[cfg(feature = "serde")]
pub(crate) fn nearest<S: AsRef<str>>(what: &str, name: &str, known: impl IntoIterator<Item = S>) -> Error {
    const MOST_LISTED: usize = 12;
    let known: Vec<S> = known.into_iter().collect();
    let public: Vec<&str> = known.iter().map(AsRef::as_ref).filter(|other| !other.starts_with('_')).collect();
    let hint = match closest(name, &public) {
        Some(other) => format!("; did you mean `{other}`?"),
        None if public.len() > MOST_LISTED => format!("; there are {}, …", public[..MOST_LISTED].join(", ")),
        None if public.is_empty() => String::new(),
        None => format!("; there are only {}", public.join(", ")),
    };
    error!(NotFound, "there is no {what} `{name}`{hint}")
}

/// The one of the `known` names that is most like `name`, if any is much like it.
pub(crate) fn closest<'a>(name: &str, known: &'a [impl AsRef<str>]) -> Option<&'a str> {
    const LEAST_LIKENESS: f64 = 0.7;
    // Comparing takes time in proportion to both lengths, and no real name is longer.
    let typed: String = name.chars().take(64).flat_map(char::to_lowercase).collect();
    let likeness = |other: &str| {
        let other = other.to_lowercase();
        let is_part = typed.len() > 2 && other.contains(&typed);
        strsim::jaro_winkler(&typed, &other).max(if is_part { LEAST_LIKENESS } else { 0.0 })
    };
    let best = known.iter().map(|other| (likeness(other.as_ref()), other.as_ref())).max_by(|a, b| a.0.total_cmp(&b.0));
    best.filter(|(likeness, _)| *likeness >= LEAST_LIKENESS).map(|(_, other)| other)
}
