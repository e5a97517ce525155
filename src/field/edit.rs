//! Changes fields by their paths.

use std::str::FromStr;

use encoding_rs::Encoding;

use super::instances::{self, ORIGIN, Origins};
use super::path::{Path, Step};
use crate::aurora::{Dialect, Gff};
use crate::error::error;
use crate::infinity::title::Titled;
use crate::tree::{Detail, Document, Node};
use crate::{Error, Format, Resource, Result, StrRef, json};

/// One change to a file. It parses from `FIELD=VALUE`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub(super) path: Path,
    pub(super) value: Option<String>,
}

impl Edit {
    /// Sets a field. The value is JSON, a number such as `0x1f`, or else a bare string. A field that
    /// holds text takes anything but a JSON string literally.
    ///
    /// A GFF field keeps its type. To add one or change its type, give the whole field:
    /// `{"type": "int", "value": 1}`.
    ///
    /// # Errors
    ///
    /// If `path` is not a path.
    pub fn set(path: &str, value: &str) -> Result<Self> {
        Ok(Self { path: Path::parse(path)?, value: Some(value.to_owned()) })
    }

    /// Removes an element of a list, an optional part, the item in a slot, or a GFF field.
    ///
    /// # Errors
    ///
    /// If `path` is not a path.
    pub fn remove(path: &str) -> Result<Self> {
        Ok(Self { path: Path::parse(path)?, value: None })
    }

    pub(super) fn is_ascii(&self) -> bool {
        self.value.as_ref().is_none_or(|value| value.is_ascii() && !value.contains("\\u"))
    }
}

impl FromStr for Edit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (path, rest) = Path::parse_start(text)?;
        let value = rest.strip_prefix('=').ok_or_else(|| error!(Malformed, "expected FIELD=VALUE, found `{text}`"))?;
        Ok(Self { path, value: Some(value.to_owned()) })
    }
}

/// Marks what is to be removed. JSON cannot give this value.
const REMOVED: Node<'static> = Node::Float(f64::INFINITY);

fn is_removed(node: &Node<'_>) -> bool {
    matches!(node, Node::Float(number) if number.is_infinite())
}

/// The file with all the `edits` made, in order. Removals take effect together at the end, so every
/// position means the element that was there before them.
///
/// # Errors
///
/// If a field does not exist, a new resref is too long for the game, or the outcome cannot be written.
/// Nothing is changed in part.
pub fn edit(resource: &Resource, edits: &[Edit], encoding: Option<&'static Encoding>) -> Result<Resource> {
    traced_edit(resource, edits, encoding, &mut None).map(|(edited, _)| edited)
}

/// Gives the string that has a text.
pub(crate) type AddText<'a> = &'a mut dyn FnMut(&str) -> Result<StrRef>;

/// The same, and where the objects of an Aurora area came from.
pub(crate) fn traced_edit(
    resource: &Resource,
    edits: &[Edit],
    encoding: Option<&'static Encoding>,
    add_text: &mut Option<AddText<'_>>,
) -> Result<(Resource, Origins)> {
    encoding.map_or(Ok(()), |encoding| super::check_encoding(resource, encoding))?;
    // Links are led to their renamed areas and tested, before those to removed areas are dropped.
    let (changes, removals): (Vec<Edit>, Vec<Edit>) = edits.iter().cloned().partition(|edit| edit.value.is_some());
    if matches!(resource, Resource::WorldMap(_)) && !changes.is_empty() && !removals.is_empty() {
        return traced_edit(&traced_edit(resource, &changes, encoding, add_text)?.0, &removals, encoding, add_text);
    }
    let mut root = resource.to_tree(encoding, Detail::Draft);
    // Only the way to each edit is opened, and the rest is kept as it is; but these change what all the rest means.
    let is_global = |step: &Step| {
        ["encoding", "__encoding", "game", "variant"].iter().any(|key| step.to_string().eq_ignore_ascii_case(key))
    };
    if edits.iter().any(|edit| edit.path.0.last().is_some_and(is_global)) {
        root.open_all();
    }
    let counts = instances::mark(&mut root);
    let is_gff = matches!(resource, Resource::Gff(_));
    for Edit { path, value } in edits {
        if let Some(value) = value {
            set(&mut root, path, value, is_gff)?;
        }
    }
    let mut removals: Vec<&Path> = edits.iter().filter(|edit| edit.value.is_none()).map(|edit| &edit.path).collect();
    removals.sort_by_key(|path| std::cmp::Reverse(path.0.len()));
    for path in removals {
        *path.follow(&mut root, false)? = REMOVED;
    }
    sweep(&mut root, is_gff);
    let origins = instances::origins(&mut root, counts);
    if is_gff {
        instances::give_area_ids(&mut root);
        instances::give_ids_by_example(&mut root);
    }
    let mut edited = match add_text {
        Some(add_text) => load_adding_text(root, add_text),
        None => Resource::from_tree(root),
    }?;
    if edited.title() == resource.title() || edited.title().is_none() {
        edited.tell(resource.told());
    }
    if let (Resource::Gff(before), Resource::Gff(after)) = (resource, &edited) {
        refuse_long_resrefs(before, after)?;
    }
    if let (Resource::WorldMap(before), Resource::WorldMap(after)) = (resource, &mut edited) {
        super::links::follow_areas(before, after, edits);
    }
    edited.to_bytes()?;
    Ok((edited, origins))
}

/// Only the model knows which fields of a new record are string references, so each is found by its refusal.
fn load_adding_text(mut root: Node<'_>, add_text: AddText<'_>) -> Result<Resource> {
    loop {
        let error = match Resource::from_tree(root.clone()) {
            Err(error) if error.message() == StrRef::NO_TEXT => error,
            loaded => return loaded,
        };
        let field = error.field().unwrap_or_default();
        let node = Path::parse(field)?.follow(&mut root, false)?;
        let strref = add_text(node.as_str().ok_or_else(|| error.clone())?).map_err(|error| match error.file() {
            Some(_) => error,
            None => error.in_field(field),
        })?;
        *node = Node::int(strref.0);
    }
}

/// The format has room for more than the game, and other tools then refuse or cut the file.
fn refuse_long_resrefs(before: &Gff, after: &Gff) -> Result<()> {
    let most = Dialect::of(&after.root).longest_resref();
    let mut old: Vec<_> = before.resrefs_over(most).into_iter().map(|(_, resref)| resref).collect();
    for (field, resref) in after.resrefs_over(most) {
        let Some(position) = old.iter().position(|other| *other == resref) else {
            let length = resref.as_bytes().len();
            return Err(error!(DoesNotFit, "{resref:?} is {length} bytes long; the limit is {most}").in_field(field));
        };
        old.swap_remove(position);
    }
    Ok(())
}

fn set<'a>(root: &mut Node<'a>, path: &Path, text: &'a str, is_gff: bool) -> Result<()> {
    let hexadecimal = text.strip_prefix("0x").and_then(|digits| u32::from_str_radix(digits, 16).ok());
    let parsed = hexadecimal.map_or_else(|| json::parse(text), |number| Ok(Node::int(number)));
    let is_whole_field = parsed.as_ref().is_ok_and(|value| value.payload_position().is_some());
    let Some((last, parents)) = path.0.split_last() else { return Ok(()) };
    // A GFF file takes any label, so a misspelt one has to be caught here.
    let is_language = matches!(last, Step::Key(key) | Step::Select(key) if key == "id" || key.parse::<u32>().is_ok());
    let create = !is_gff || is_whole_field || is_language || *last == Step::Append;
    let parent = Path(parents.to_vec()).follow(root, false);
    if is_gff {
        parent?;
    } else if let (Ok(parent), Step::Key(key)) = (parent, last)
        && parent.open().get(key).is_some_and(|old| old.as_text().is_some())
    {
        // Setting a name clears the bytes left over after it. Afterwards its record may go by another name.
        parent.take(&format!("_{key}"));
    }

    let mut target = path.follow(root, create)?;
    if !is_whole_field {
        target.take("__bytes");
        target = target.payload_mut();
    }
    let is_text = target.as_text().is_some() || (is_gff && is_language && target.is_null() && last.to_string() != "id");
    let is_text = is_text || (target.as_strref().is_some() && !matches!(parsed, Ok(Node::Int(_) | Node::Float(_))));
    // What replaces an element is still that element.
    let kept = [ORIGIN, "__struct_id"].map(|key| (key, target.take(key)));
    *target = match parsed {
        Ok(string @ Node::Text(_)) => string,
        Ok(value) if !is_text => value,
        Err(error) if !is_text && text.starts_with(['{', '[']) => {
            return Err(path.0.iter().rev().fold(error!(Malformed, "{}", error.message()), Error::in_field));
        }
        _ => Node::Text(text.into()),
    };
    let is_items = |list: &Step| ["inventory", "items"].iter().any(|key| list.to_string().eq_ignore_ascii_case(key));
    if !is_gff && matches!(target, Node::Text(text) if !text.is_empty()) && parents.last().is_some_and(is_items) {
        *target = Node::Object(vec![("resref".into(), std::mem::take(target))]);
    }

    kept.into_iter().for_each(|(key, value)| value.into_iter().for_each(|value| target.give(key, value)));
    Ok(())
}

/// An Infinity record would give a missing field its default, so there the field becomes null.
fn sweep(node: &mut Node<'_>, is_gff: bool) {
    match node {
        Node::List(elements) => {
            elements.retain(|element| !is_removed(element));
            elements.iter_mut().for_each(|element| sweep(element, is_gff));
        }
        Node::Object(fields) => {
            fields.retain(|(key, value)| !is_removed(value) || !(is_gff || key.starts_with('_')));
            fields.iter_mut().for_each(|(_, value)| sweep(value, is_gff));
        }
        removed if is_removed(removed) => *removed = Node::Null,
        _ => {}
    }
}
