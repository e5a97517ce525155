//! Finds what would go wrong in the game, and mends what has one right answer.
//!
//! [`RULES`] lists what is looked for.
//!
//! ```
//! use candlekeep::check::{self, Context, Severity};
//! use candlekeep::infinity::item::AttackType;
//! use candlekeep::{Format, Item};
//!
//! let mut sword = Item::open("fixtures/sword.itm")?;
//! sword.abilities[0].attack_type = AttackType::NONE;
//!
//! let findings = check::check(&sword.into(), &Context::default());
//! assert_eq!(findings[0].rule.code, "attack-type-none");
//! assert_eq!(findings[0].rule.severity, Severity::Error);
//! assert_eq!(findings[0].field, "abilities[0].attack_type");
//! # Ok::<(), candlekeep::Error>(())
//! ```

mod area;
mod aurora;
mod creature;
mod game;
#[cfg(feature = "archive")]
mod game_files;
mod item;
mod layout;
mod references;
mod repair;
mod report;
mod rules;

#[cfg(feature = "archive")]
pub use game_files::GameFiles;
pub use repair::repair;
pub use rules::{RULES, Rule, Severity};

use std::fmt;

use crate::aurora::Git;
use crate::aurora::tables::Tables;
use crate::{Resource, printable};
use report::Report;

/// Something that is wrong with a file. It shows as one line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The rule that it breaks, with its code and severity.
    pub rule: &'static Rule,
    /// The path of the field; empty if it concerns the file as a whole.
    pub field: String,
    /// What was found there. The rule says what the game will make of it.
    pub detail: String,
}

impl Finding {
    /// A sentence on what was found and what the game will do.
    pub fn message(&self) -> String {
        format!("{}: {}", self.detail, self.rule.consequence)
    }

    /// One line of JSON with `file`, `severity`, `code`, `field`, `message` and `repaired`.
    #[cfg(feature = "serde")]
    pub fn to_json(&self, file: &std::path::Path, repaired: bool) -> String {
        use crate::tree::Node;

        let texts = [
            ("file", file.display().to_string()),
            ("severity", self.rule.severity.to_string()),
            ("code", self.rule.code.to_owned()),
            ("field", self.field.clone()),
            ("message", self.message()),
        ];
        let fields = texts.into_iter().map(|(key, text)| (key.into(), Node::Text(text)));
        crate::json::inline(&Node::Object(fields.chain([("repaired".into(), Node::Bool(repaired))]).collect()))
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separator = if self.field.is_empty() { "" } else { ": " };
        let line = format!("{}[{}]: {}{separator}{}", self.rule.severity, self.rule.code, self.field, self.message());
        f.write_str(&printable(&line))
    }
}

/// What is known beyond the file itself. A rule that needs something which is `None` is skipped.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Context<'a> {
    /// The file's name, which an Aurora area repeats inside.
    pub file_name: Option<&'a str>,
    /// For a GIC: the GIT that it goes with.
    pub git: Option<&'a Git>,
    /// For Aurora areas: the tables that their numbers point into.
    pub tables: Option<&'a Tables>,
    /// For Infinity files: the game that they are for.
    #[cfg(feature = "archive")]
    pub game: Option<&'a GameFiles>,
}

/// Everything that is wrong with a file, embedded creatures included.
pub fn check(resource: &Resource, context: &Context<'_>) -> Vec<Finding> {
    let mut report = Report::new(*context);
    match resource {
        Resource::Area(area) => area::check(&mut report, area),
        Resource::Item(item) => item::check(&mut report, item),
        Resource::Game(game) => game::check(&mut report, game),
        Resource::Creature(creature) => creature::check(&mut report, creature),
        Resource::Gff(gff) => aurora::check(&mut report, gff),
    }
    report.findings
}
