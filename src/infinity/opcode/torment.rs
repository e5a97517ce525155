//! The opcodes that only the classic Planescape: Torment has.

use super::table::opcodes;
use crate::infinity::title::PST;

opcodes! {
    in PST => {
        82 INCITE_BERSERK: "Incites a berserk attack",
        110 RETREAT: "Runs away from the caster",
        186 SET_STATE: "{1 state action} the state {2 creature state}",
        187 PLAY_BLENDED_ANIMATION [ICON]: "Shows {resource}, blended",
        188 PLAY_ANIMATION_1 [ICON]: "Shows {resource}",
        189 PLAY_ANIMATION_2 [ICON]: "Shows {resource}",
        190 PLAY_ANIMATION_3 [ICON]: "Shows {resource}",
        191 PLAY_ANIMATION_4 [ICON]: "Shows {resource}",
        192 TRANSFER_HIT_POINTS! "{2.low transfer}",
        193 SHAKE_SCREEN: "Shakes the screen with strength {1 amount}",
        194 FLASH_SCREEN! "Flashes the screen",
        195 TINT_SCREEN: "Tints the screen",
        196 SPECIAL_SPELL_HIT! "Shows {2 special hit}",
        201 SPELL_OVERLAY [ICON]: "{2 overlay spell}, shown as {resource}",
        203 CURSE: "Curse, a penalty of {1 amount}",
        204 PRAYER: "Prayer {1 bonus}",
        205 MOVE_VIEW! "Moves the view to the target",
        206 EMBALM: "{2 embalming}",
        207 STOP_ALL_ACTIONS: "{2 stop mode} all actions",
        208 FIST_OF_IRON: "Fist of iron",
        209 SOUL_EXODUS! "Soul exodus",
        210 DETECT_EVIL: "Detects evil",
        211 HICCUPS: "Hiccups",
        212 SPEAK_WITH_DEAD: "Speaks with the dead",
    }
}
