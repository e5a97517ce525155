//! Searches the text of a file.

use std::borrow::Cow;
use std::fmt::Write;

use encoding_rs::Encoding;

use super::path::push_key;
use crate::Resource;
use crate::tree::{Document, Node};

/// A field that holds the text that was looked for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Match {
    /// The path of the field.
    pub field: String,
    /// All of its text.
    pub text: String,
}

/// Each name, resref and string that contains `text` in any letter case, embedded creatures included.
///
/// Where a save has replaced the first letter of a resref with `*` and kept it, it is put back.
pub fn find(resource: &Resource, text: &str, encoding: Option<&'static Encoding>) -> Vec<Match> {
    let mut search =
        Search { wanted: crate::text::composed(text).to_lowercase(), path: String::new(), matches: Vec::new() };
    search.visit(&with_original_resrefs(resource).to_tree(encoding, false));
    search.matches
}

fn with_original_resrefs(resource: &Resource) -> Cow<'_, Resource> {
    let mut resource = Cow::Borrowed(resource);
    if matches!(*resource, Resource::Area(_) | Resource::Game(_)) {
        match resource.to_mut() {
            Resource::Area(area) => area.actors.iter_mut().for_each(|actor| actor.resref = actor.original_resref()),
            Resource::Game(game) => {
                game.party.iter_mut().chain(&mut game.npcs).for_each(|member| member.resref = member.original_resref());
            }
            _ => {}
        }
    }
    resource
}

struct Search {
    wanted: String,
    path: String,
    matches: Vec<Match>,
}

impl Search {
    fn visit(&mut self, node: &Node) {
        let parent = self.path.len();
        match node.payload() {
            Node::Text(text) if !text.is_empty() && text.to_lowercase().contains(&self.wanted) => {
                self.matches.push(Match { field: self.path.clone(), text: text.clone() });
            }
            Node::List(elements) => {
                for (index, element) in elements.iter().enumerate() {
                    let _ = write!(self.path, "[{index}]");
                    self.visit(element);
                    self.path.truncate(parent);
                }
            }
            Node::Object(fields) => {
                for (key, value) in fields {
                    push_key(&mut self.path, key);
                    self.visit(value);
                    self.path.truncate(parent);
                }
            }
            _ => {}
        }
    }
}
