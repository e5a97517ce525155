//! The opcodes that only the Enhanced Edition of Planescape: Torment has.

use super::table::opcodes;
use crate::infinity::title::PSTEE;

opcodes! {
    in PSTEE => {
        347 MOVE_VIEW! "Moves the view to the target",
        348 CLOAK_OF_WARDING [VISUAL]: "A cloak of warding that absorbs {1 roll} damage and {2 amount} a level",
        349 PAIN_MIRROR [VISUAL]: "Pain mirror, {1 count} time(s)",
        350 GUARDIAN_MANTLE [VISUAL]: "Guardian mantle",
        351 ARMOR_SPELL [VISUAL]: "Armour that absorbs {1 amount} damage",
        352 SET_BACKGROUND: "Changes the background",
        353 TINT_SCREEN: "Tints the screen",
        354 FLASH_SCREEN! "Flashes the screen",
        355 SOUL_EXODUS! "Soul exodus",
        356 STOP_ALL_ACTIONS: "{2 stop mode} all actions",
        357 SET_STATE: "{1 state action} the state {2 creature state}",
        358 INCITE_BERSERK: "Incites a berserk attack",
        368 PLAY_EXPIRING_ANIMATION [ICON]: "Shows {resource}, with an effect at its end",
        369 PLAY_BLENDED_ANIMATION [ICON]: "Shows {resource}, blended",
        370 PLAY_ANIMATION_1 [ICON]: "Shows {resource}",
        371 PLAY_ANIMATION_2 [ICON]: "Shows {resource}",
        372 PLAY_ANIMATION_3 [ICON]: "Shows {resource}",
        373 PLAY_ANIMATION_4 [ICON]: "Shows {resource}",
        374 SPECIAL_SPELL_HIT! "Shows {2 special hit}",
        375 SPELL_OVERLAY [ICON]: "{2 overlay spell}, shown as {resource}",
        376 DETECT_EVIL: "Detects evil",
        377 SPEAK_WITH_DEAD: "Speaks with the dead",
        378 PRAYER: "Prayer {1 bonus}",
        379 CURSE: "Curse, a penalty of {1 amount}",
        380 EMBALM: "{2 embalming}",
        381 HICCUPS: "Hiccups",
        382 FIST_OF_IRON: "Fist of iron",
        383 TRANSFER_HIT_POINTS! "{2.low transfer}",
    }
}
