//! The table of rules. A new rule is a row here, and a line where its condition is known.

use std::fmt;

/// How bad a finding is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Severity {
    /// The game copes, but probably not as was meant.
    Warning = 0,
    /// Something breaks in the game.
    Error = 1,
    /// It is true, but harmless, and the games' own files have it too. It sorts below the others.
    Note = -1,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// One kind of finding.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// A name that stays the same in every release.
    pub code: &'static str,
    /// How bad it is.
    pub severity: Severity,
    /// What the game will do.
    pub consequence: &'static str,
    /// What [`repair`](super::repair) does about it, if there is one right answer.
    pub remedy: Option<&'static str>,
}

macro_rules! rules {
    ($($name:ident = $severity:ident $code:literal: $consequence:literal $(=> $remedy:expr)?,)*) => {
        $(pub(crate) const $name: &Rule = &Rule {
            code: $code,
            severity: Severity::$severity,
            consequence: $consequence,
            remedy: crate::binary::first_of!($(Some($remedy),)? None),
        };)*

        /// Every rule.
        pub const RULES: &[&Rule] = &[$($name),*];
    };
}

const FITTED: &str = "set the box to fit the outline";
const AFRESH: &str = "laid the file out afresh";

rules! {
    // Infinity content.
    ATTACK_TYPE_NONE = Error "attack-type-none": "the game crashes when the ability is used",
    STACK_WITHOUT_ABILITY = Warning "stack-without-ability": "the game does not stack an item that has no ability",
    MELEE_ANIMATION = Warning "melee-animation": "classic games can roll a swing that has no animation",
    PERCENTAGE = Warning "percentage": "the game expects at most 100",
    HIGH_DIFFICULTY = Note "high-difficulty": "hardly anyone can beat it, which is the usual way to say never",
    COUNT_ABOVE_CAPACITY = Warning "count-above-capacity": "the game may take the bytes after the list for names",
    UNKNOWN_TYPE = Warning "unknown-type": "the game has no meaning for the number, unless a mod gives it one",
    UNKNOWN_OPCODE = Warning "unknown-opcode": "the game has no such effect and may crash, unless a patch of its engine adds it",
    NEVER_ROLLED = Warning "never-rolled": "the effect never applies",
    ABILITY_ORDER = Warning "ability-order": "the game takes the last ability before one above the caster's level",
    OVER_CAPACITY = Warning "over-capacity": "nothing more can be put in or sold there",
    OUT_OF_STOCK = Note "out-of-stock": "the game offers none of it",
    LOST_LINK = Error "lost-link": "the game looks for the destination past its list of areas" => "dropped the link",
    NO_CREATURE = Error "no-creature": "the game cannot import the character",
    BOUNDING_BOX = Warning "bounding-box": "the game ignores the part of the outline that is outside the box, and GemRB stops at an empty box"
        => FITTED,
    TIGHT_BOX = Note "tight-box": "the rest of the outline still works" => FITTED,
    SHORT_OUTLINE = Error "short-outline": "a line has no inside to click or enter, and GemRB stops at it",
    POINT_OUTLINE = Warning "point-outline": "a point cannot be clicked, and GemRB stops at it",
    NO_OUTLINE = Note "no-outline": "the game uses its box, or a small one around its position",
    BLANK_RESREF = Warning "blank-resref": "the game has no file to load for it",
    ZERO_FREQUENCY = Warning "zero-frequency": "the game divides by it",
    LEFT_DESTINATION = Warning "left-destination": "the creature walks there, and keeps returning",
    NO_DESTINATION = Warning "no-destination": "the party goes nowhere, unless a script moves it",
    DUPLICATE_VARIABLE = Warning "duplicate-variable": "the game keeps only one of the values",
    MISSING_SECTION = Warning "missing-section": "the original games read other bytes in its place",
    DANGLING_SLOT = Warning "dangling-slot": "the game finds no item there, or reads other bytes as one"
        => "emptied the slot",
    UNSLOTTED_ITEM = Warning "unslotted-item": "the game does not give the creature the item",
    SELECTED_WEAPON = Warning "selected-weapon": "the game finds no weapon to fight with" => "took up another weapon, or fists",
    EMPTY_HAND = Note "empty-hand": "the game chooses a weapon when the creature first fights",
    CLASS_LEVELS = Warning "class-levels": "the game and its scripts count other levels or classes than the creature has"
        => "set it from the levels",
    SCRIPT_CLASSES = Note "script-classes": "scripts take the creature for another class, which may be meant",
    DAMAGED_CREATURE = Error "damaged-creature": "the game cannot load the creature",
    PARTY_ORDER = Error "party-order": "the game leaves a hole among the portraits, or loses a member"
        => "numbered the party from 0",
    PARTY_SIZE = Error "party-size": "the game has room for six",
    MEMBERSHIP = Warning "membership": "the game and its scripts disagree on who is in the party" => "set it to match the list",
    EMPTY_BUTTON = Warning "empty-button": "the game shows a button for an item that is not there" => "cleared the button",
    VIEWED_MEMBER = Warning "viewed-member": "the game falls back on the current area" => "set it to the last member",
    FAMILIAR_OWNER = Warning "familiar-owner": "the familiar has no master" => "set it to the first member",
    SHORT_ENDING = Error "short-ending": "Icewind Dale II does not load the save" => "added what was missing",
    WRONG_GAME = Warning "wrong-game": "the game does not know that version",

    // Files in a game.
    MISSING_RESOURCE = Error "missing-resource": "the game leaves it out, or crashes when it needs it",
    MISSING_EXTRA = Warning "missing-extra": "the game goes on without it",
    STRREF_PAST_END = Warning "strref-past-end": "the game shows no text, or the wrong text once a mod adds more",
    MISSING_ENTRANCE = Warning "missing-entrance": "the party arrives somewhere else in that area",
    OUTSIDE_AREA = Warning "outside-area": "nobody can reach it, and the game may drop it",
    MISSING_DOOR = Warning "missing-door": "the game has no picture of it to open or close",
    UNREADABLE_WED = Warning "unreadable-wed": "the game cannot show the area, and nothing is checked against it",
    MISSING_HAK = Warning "missing-hak": "the game does not load the module without it, and no file is reported as missing",
    SHADOWED = Warning "shadowed": "the game never loads this one",

    // Layout.
    OVERLAP = Warning "overlap": "the game reads the same bytes for both, and other tools change both at once" => AFRESH,
    OVERSTATED_COUNT = Warning "overstated-count": "the game may read what is not there" => AFRESH,
    STALE_OFFSET = Note "stale-offset": "the game ignores it, but other tools add records at that place" => AFRESH,
    STRAY_BYTES = Note "stray-bytes": "the game never reads them" => "dropped them",

    // Names and archives.
    WRONG_EXTENSION = Error "wrong-extension": "the game goes by the name, and cannot load the file",
    REPEATED_MEMBER = Warning "repeated-member": "the game uses one of them, and other tools may change another",
    UNREADABLE_TABLE = Warning "unreadable-table": "the game finds no rows in it, and nothing is checked against it",

    // Aurora.
    LONG_RESREF = Error "long-resref": "the game cuts the name and does not find the file, and other tools refuse it",
    OUT_OF_RANGE = Warning "out-of-range": "neither the game nor the toolset says what it does with such a value",
    MISSING_FIELD = Error "missing-field": "the game cannot load the file without it",
    WRONG_TYPE = Error "wrong-type": "the game does not see the field, and takes a default",
    NO_POSITION = Warning "no-position": "the game puts the object in a corner of the area",
    MISSING_AREA = Error "missing-area": "the game does not load the module",
    UNLISTED_AREA = Warning "unlisted-area": "the game does not load the area",
    BROKEN_LINK = Warning "broken-link": "the transition leads nowhere, unless a script makes its target",
    TILE_COUNT = Error "tile-count": "the game cannot build the area",
    STRUCT_ID = Warning "struct-id": "the game may pass over the struct",
    SHARED_STRUCT = Error "shared-struct": "the game cannot load a struct that has two parents" => "wrote each as its own",
    COMMENTS_OUT_OF_STEP = Warning "comments-out-of-step": "the toolset gives comments to the wrong objects",
    RESREF_MISMATCH = Warning "resref-mismatch": "scripts and the toolset know the area by another name than the module",
    ROW_PAST_END = Warning "row-past-end": "the game finds nothing there, unless a hak pak extends the table",
    BATTLE_MUSIC = Warning "battle-music": "the game plays music in fights that was not made for them",
}
