//! Finds what would go wrong in the game, and mends what has one right answer.
//!
//! [`RULES`] lists what is looked for.
//!
//! ```
//! use candlekeep::check::{Context, Severity};
//! use candlekeep::infinity::item::AttackType;
//! use candlekeep::{Format, Item};
//!
//! let mut sword = Item::open("fixtures/sword.itm")?;
//! sword.abilities[0].attack_type = AttackType::NONE;
//!
//! let findings = sword.check(&Context::default());
//! assert_eq!(findings[0].rule.code, "attack-type-none");
//! assert_eq!(findings[0].rule.severity, Severity::Error);
//! assert_eq!(findings[0].field, "abilities[0].attack_type");
//! # Ok::<(), candlekeep::Error>(())
//! ```

mod area;
mod aurora;
mod creature;
mod effect;
mod fields;
mod game;
#[cfg(feature = "archive")]
mod game_files;
mod item;
mod layout;
mod module;
mod names;
mod places;
#[cfg(feature = "archive")]
mod references;
mod repair;
mod report;
pub(crate) mod rules;
mod wed;

#[cfg(feature = "archive")]
pub use game_files::GameFiles;
pub use module::Module;
pub use names::check_archive;
pub(crate) use names::misnamed;
pub use repair::{repair, repair_faults};
pub use rules::{RULES, Rule, Severity};

use std::collections::HashMap;
use std::fmt;

use crate::aurora::tables::Tables;
use crate::aurora::{Are, Gff, Git};
use crate::infinity::Wed;
use crate::infinity::title::Titled;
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
    pub(crate) fn on_file(rule: &'static Rule, detail: String) -> Self {
        Self { rule, field: String::new(), detail }
    }

    /// A sentence on what was found and what the game will do.
    pub fn message(&self) -> String {
        format!("{}: {}", self.detail, self.rule.consequence)
    }

    /// One line on what was found and what [`repair`] did about it.
    pub fn as_repaired(&self) -> String {
        let Self { rule, field, detail } = self;
        printable(&format!("repaired[{}]: {field}: {detail}: {}", rule.code, rule.remedy.unwrap_or_default()))
            .into_owned()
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
        let fields = texts.into_iter().map(|(key, text)| (key.into(), Node::Text(text.into())));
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
    /// The file's name, which has to suit its content.
    pub file_name: Option<&'a str>,
    /// For an Infinity area: the WED that it names.
    pub wed: Option<&'a Wed>,
    /// For a GIC: the GIT that it goes with.
    pub git: Option<&'a Git>,
    /// For a GIT: the ARE that it goes with.
    pub are: Option<&'a Are>,
    /// For a GIT or an IFO: the module that it is in.
    pub module: Option<&'a Module>,
    /// For Aurora areas: the tables that their numbers point into.
    pub tables: Option<&'a Tables>,
    /// The game that the file is for.
    #[cfg(feature = "archive")]
    pub game: Option<&'a GameFiles>,
    /// The archive that the file is in.
    #[cfg(feature = "archive")]
    pub(crate) archive: Option<&'a crate::AnyArchive>,
    /// How many strings the game will have, if some are being added.
    #[cfg(feature = "archive")]
    pub(crate) string_count: Option<usize>,
}

/// Everything that is wrong with a file, embedded creatures included, down to the notes.
pub fn check(resource: &Resource, context: &Context<'_>) -> Vec<Finding> {
    let mut report = Report::new(*context, resource.games());
    report.findings.extend(context.file_name.and_then(|name| misnamed(name.as_ref(), &resource.kind())));
    report.foreign_variant("variant", resource.form(), resource.told());
    match resource {
        Resource::Area(area) => area::check(&mut report, area),
        Resource::Item(item) => item::check(&mut report, item),
        Resource::Game(game) => game::check(&mut report, game),
        Resource::Creature(creature) => creature::check(&mut report, creature, creature::Role::Other),
        Resource::Spell(spell) => effect::spell(&mut report, spell),
        Resource::EffectFile(file) => effect::file(&mut report, file),
        Resource::Store(store) => places::store(&mut report, store),
        Resource::WorldMap(world) => places::world_map(&mut report, world),
        Resource::Character(character) => game::character(&mut report, character),
        Resource::Gff(gff) => aurora::check(&mut report, gff),
    }
    #[cfg(feature = "archive")]
    if let Some(game) = context.game.filter(|game| game.install().is_aurora() == matches!(resource, Resource::Gff(_))) {
        references::check(&mut report, resource, game);
    }
    report.findings
}

/// Gives each model its `check`.
macro_rules! checked {
    ($($model:ident in $module:ident = $facts:tt,)*) => { checked!(Gff $(, crate::infinity::$module::$model)*); };
    ($($type:ty),*) => {$(
        impl $type {
            /// Everything that is wrong with the file, as from [`check::check`](check).
            pub fn check(&self, context: &Context<'_>) -> Vec<Finding> {
                check(&self.clone().into(), context)
            }
        }
    )*};
}
crate::formats::with_formats!(checked);

/// The errors and warnings that a file has `after` a change, and did not have `before` it.
pub fn new_findings(before: Option<&Resource>, after: &Resource, context: &Context<'_>) -> Vec<Finding> {
    let mut old = before.map(|before| check(before, context)).unwrap_or_default();
    let mut new = check(after, context);
    new.retain(|finding| finding.rule.severity > Severity::Note);
    // First those that stayed in place, then those whose record has only moved in its list.
    for is_position in [|_: char| false, |character: char| character.is_ascii_digit()] {
        let key =
            |finding: &Finding| (finding.rule.code, finding.field.replace(is_position, ""), finding.detail.clone());
        let mut unmatched: HashMap<_, Vec<Finding>> = HashMap::new();
        old.into_iter().for_each(|finding| unmatched.entry(key(&finding)).or_default().push(finding));
        new.retain(|finding| unmatched.get_mut(&key(finding)).and_then(Vec::pop).is_none());
        old = unmatched.into_values().flatten().collect();
    }
    new
}
