//! A creature's skill with weapons, wherever its game keeps that.

use super::{Creature, Feat};
use crate::Result;
use crate::error::error;
use crate::infinity::item::Proficiency;
use crate::infinity::title::Titled;
use crate::infinity::{Effect, EffectTarget, Timing, Title, opcode};
use crate::text::words;

/// The points of the active class. Those of a dual-classed character's first class lie above them.
const ACTIVE: u8 = 0b111;

enum Place {
    Effect(Proficiency),
    Header(usize),
    Feat(Feat),
}

const BALDUR_GROUPS: &str = "large swords,small swords,bows,spears,blunt weapons,spiked weapons,axes,missiles";
const ICEWIND_GROUPS: &str = "large swords,small swords,bows,spears,axes,missiles,great swords,daggers,halberds,maces,\
    flails,hammers,clubs,quarterstaves,crossbows";
/// With the number under which the Enhanced Edition keeps each.
const TORMENT_GROUPS: [(&str, Proficiency); 6] = [
    ("fists", Proficiency::FIST),
    ("edged weapons", Proficiency::DAGGER),
    ("hammers", Proficiency::WAR_HAMMER),
    ("axes", Proficiency::AXE),
    ("clubs", Proficiency::CLUB),
    ("bows", Proficiency::CROSSBOW),
];

/// The older games have one number for a group of weapons: its index in Baldur's Gate, in Icewind Dale and in
/// Torment, and the feat of Icewind Dale II.
fn groups(weapon: Proficiency) -> ([Option<usize>; 3], Option<Feat>) {
    const NO: usize = usize::MAX;
    let (indices, feat) = match weapon {
        Proficiency::BASTARD_SWORD => ([0, 0, 0], Feat::EXOTIC_BASTARD),
        Proficiency::LONG_SWORD | Proficiency::SCIMITAR | Proficiency::KATANA => ([0, 0, 1], Feat::MARTIAL_LARGE_SWORD),
        Proficiency::TWO_HANDED_SWORD => ([0, 6, 1], Feat::MARTIAL_GREAT_SWORD),
        Proficiency::SHORT_SWORD => ([1, 1, 1], Feat::SIMPLE_SMALL_BLADE),
        Proficiency::DAGGER => ([1, 7, 1], Feat::SIMPLE_SMALL_BLADE),
        Proficiency::LONG_BOW | Proficiency::SHORT_BOW => ([2, 2, 5], Feat::MARTIAL_BOW),
        Proficiency::CROSSBOW => ([7, 14, 5], Feat::SIMPLE_CROSSBOW),
        Proficiency::SPEAR => ([3, 3, NO], Feat::MARTIAL_POLEARM),
        Proficiency::HALBERD => ([3, 8, NO], Feat::MARTIAL_POLEARM),
        Proficiency::MACE => ([4, 9, 4], Feat::SIMPLE_MACE),
        Proficiency::CLUB => ([4, 12, 4], Feat::SIMPLE_MACE),
        Proficiency::WAR_HAMMER => ([4, 11, 2], Feat::MARTIAL_HAMMER),
        Proficiency::QUARTERSTAFF => ([4, 13, 4], Feat::SIMPLE_QUARTERSTAFF),
        Proficiency::FLAIL => ([5, 10, NO], Feat::MARTIAL_FLAIL),
        Proficiency::AXE => ([6, 4, 3], Feat::MARTIAL_AXE),
        Proficiency::DART | Proficiency::SLING => ([7, 5, NO], Feat::SIMPLE_MISSILE),
        _ => return ([None; 3], None),
    };
    (indices.map(|index| (index != NO).then_some(index)), Some(feat))
}

/// Whether the effect gives points in the weapon: `Some(true)` if it adds them, `Some(false)` if it sets them.
fn adds(effect: &Effect, weapon: Proficiency) -> Option<bool> {
    let is_about = effect.opcode == opcode::PROFICIENCY && effect.parameter_2 & 0xffff == i32::from(weapon.0);
    is_about.then_some(effect.parameter_2 >> 16 == 1)
}

impl Creature {
    fn place_of(&self, weapon: Proficiency) -> Option<Place> {
        let ([baldur, icewind, torment], feat) = groups(weapon);
        match Title::of(self.games()) {
            Some(Title::BaldursGate) => baldur.map(Place::Header),
            Some(Title::IcewindDale) => icewind.map(Place::Header),
            Some(Title::Torment) => torment.map(Place::Header),
            Some(Title::IcewindDale2) => feat.map(Place::Feat),
            Some(Title::TormentEe) => torment.map(|group| Place::Effect(TORMENT_GROUPS[group].1)),
            _ => (weapon != Proficiency::NONE).then_some(Place::Effect(weapon)),
        }
    }

    /// The points that its active class has in a weapon or a style.
    ///
    /// Baldur's Gate II and the Enhanced Editions keep them in effects, and so it is taken where the game is not
    /// known. The older games have them in [`proficiencies`](Self::proficiencies), and
    /// Icewind Dale II as the ranks of a feat. Those games, and both Torments, have one number for a group of weapons.
    pub fn proficiency(&self, weapon: Proficiency) -> u8 {
        match self.place_of(weapon) {
            Some(Place::Effect(weapon)) => {
                let points = self.effects.iter().fold(0, |points: i32, effect| match adds(effect, weapon) {
                    Some(true) => points.saturating_add(effect.parameter_1),
                    Some(false) => points.max(effect.parameter_1 & i32::from(ACTIVE)),
                    None => points,
                });
                points.clamp(0, ACTIVE.into()) as u8
            }
            Some(Place::Header(index)) => self.proficiencies.map_or(0, |all| all[index] & ACTIVE),
            Some(Place::Feat(feat)) => self.training.as_ref().map_or(0, |training| training.rank(feat)),
            None => 0,
        }
    }

    /// The name and the points of each weapon or group that it has any in, in the terms of its game.
    pub(crate) fn trained_weapons(&self) -> Vec<(String, u8)> {
        let in_header = |names: &str| {
            let points = self.proficiencies.into_iter().flatten().map(|packed| packed & ACTIVE);
            names.split(',').map(str::to_owned).zip(points).collect()
        };
        let mut all: Vec<(String, u8)> = match Title::of(self.games()) {
            Some(Title::BaldursGate) => in_header(BALDUR_GROUPS),
            Some(Title::IcewindDale) => in_header(ICEWIND_GROUPS),
            Some(Title::Torment | Title::TormentEe) => {
                TORMENT_GROUPS.map(|(name, weapon)| (name.to_owned(), self.proficiency(weapon))).into()
            }
            // Its feats tell.
            Some(Title::IcewindDale2) => Vec::new(),
            _ => {
                let weapons = (Proficiency::BASTARD_SWORD.0..=Proficiency::CLUB.0).map(Proficiency);
                // The numbers in between have been put to other uses.
                let real =
                    weapons.filter(|weapon| !(Proficiency::BLACKJACK..=Proficiency::MARTIAL_ARTS).contains(weapon));
                real.map(|weapon| (words(weapon), self.proficiency(weapon))).collect()
            }
        };
        all.retain(|(_, points)| *points > 0);
        all
    }

    /// Sets those points, and keeps the ones of a dual-classed character's first class.
    ///
    /// # Errors
    ///
    /// If there are more than seven, or its game has no such proficiency.
    pub fn set_proficiency(&mut self, weapon: Proficiency, points: u8) -> Result<()> {
        if points > ACTIVE {
            return Err(error!(DoesNotFit, "a proficiency has at most {ACTIVE} points, not {points}"));
        }
        match self.place_of(weapon).ok_or_else(|| error!(DoesNotFit, "its game has no proficiency {weapon}"))? {
            Place::Effect(weapon) => self.set_proficiency_effect(weapon, points),
            Place::Header(index) => {
                let packed = &mut self.proficiencies.get_or_insert_default()[index];
                *packed = *packed & !ACTIVE | points;
            }
            Place::Feat(feat) => self.training.get_or_insert_default().set_rank(feat, points),
        }
        Ok(())
    }

    /// Leaves at most one effect for the weapon, in the place of the first.
    fn set_proficiency_effect(&mut self, weapon: Proficiency, points: u8) {
        let is_setting = |effect: &&Effect| adds(effect, weapon) == Some(false);
        let first_class = self.effects.iter().filter(is_setting).map(|it| it.parameter_1 & 0b111_000).max();
        let position = self.effects.iter().position(|effect| adds(effect, weapon).is_some());
        let lasting = self.effects.iter().filter(is_setting).find(|it| it.timing == Timing::PERMANENT_AFTER_DEATH);
        let new = || Effect::new(opcode::PROFICIENCY, EffectTarget::NONE, Timing::PERMANENT_AFTER_DEATH);
        let mut effect = lasting.cloned().unwrap_or_else(new);
        (effect.parameter_1, effect.parameter_2) = (first_class.unwrap_or(0) | i32::from(points), weapon.0.into());
        self.effects.retain(|effect| adds(effect, weapon).is_none());
        if effect.parameter_1 != 0 {
            self.effects.insert(position.unwrap_or(self.effects.len()), effect);
        }
    }
}
