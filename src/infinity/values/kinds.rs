//! The kinds of file that can stand in each kind of field, the usual one first.

use crate::tree::Kinds;

pub(crate) const AREA: Kinds = &["ARE"];
pub(crate) const CREATURE: Kinds = &["CRE"];
pub(crate) const ITEM: Kinds = &["ITM"];
pub(crate) const SPELL: Kinds = &["SPL"];
pub(crate) const TILES: Kinds = &["WED"];
pub(crate) const WORLD_MAP: Kinds = &["WMP"];
pub(crate) const PROJECTILE: Kinds = &["PRO"];
pub(crate) const ICON: Kinds = &["BAM"];
pub(crate) const BITMAP: Kinds = &["BMP"];
pub(crate) const PORTRAIT: Kinds = &["BMP", "BAM"];
pub(crate) const ANIMATION: Kinds = &["BAM", "WBM", "PVRZ"];
pub(crate) const MOVIE: Kinds = &["MVE", "WBM", "BIK"];
pub(crate) const SOUND: Kinds = &["WAV", "OGG", "ACM"];
/// A mod has the sources of these two, which are compiled when it is installed.
pub(crate) const SCRIPT: Kinds = &["BCS", "BS", "BAF"];
pub(crate) const DIALOG: Kinds = &["DLG", "D"];
pub(crate) const EFFECT: Kinds = &["EFF"];
/// What an effect can have come from.
pub(crate) const SOURCE: Kinds = &["SPL", "ITM", "EFF"];
pub(crate) const VISUAL: Kinds = &["VVC", "BAM", "VEF"];
pub(crate) const TABLE: Kinds = &["2DA"];
pub(crate) const MOSAIC: Kinds = &["MOS"];
