//! The one list of the formats that have a model.

/// Hands the list to a macro: each Infinity format's model, its signature, its extension, and what it is.
/// Aurora has one format for everything, GFF.
macro_rules! with_formats {
    ($use:ident) => {
        $use! {
            Area in area = (b"AREA", "are", "an Infinity Engine area (ARE)"),
            Item in item = (b"ITM ", "itm", "an Infinity Engine item (ITM)"),
            Game in game = (b"GAME", "gam", "an Infinity Engine saved game (GAM)"),
            Creature in creature = (b"CRE ", "cre", "an Infinity Engine creature (CRE)"),
            Spell in spell = (b"SPL ", "spl", "an Infinity Engine spell (SPL)"),
            EffectFile in effect_file = (b"EFF ", "eff", "an Infinity Engine effect (EFF)"),
            Store in store = (b"STOR", "sto", "an Infinity Engine store (STO)"),
            WorldMap in world_map = (b"WMAP", "wmp", "an Infinity Engine world map (WMP)"),
            Character in character = (b"CHR ", "chr", "an Infinity Engine exported character (CHR)"),
        }
    };
}
pub(crate) use with_formats;
