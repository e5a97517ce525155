//! Joining and leaving the party, with all the fields that go with it.

use super::{Game, Member, Selection};
use crate::error::error;
use crate::infinity::creature::Allegiance;
use crate::{ResRef, Result};

impl Game {
    /// The most members that any of the games has room for.
    pub const MAX_PARTY_SIZE: usize = 6;

    /// Adds a member at the end of the party and of its order, on the player's side.
    pub fn add_member(&mut self, mut member: Member) {
        member.set_in_party(true);
        (member.party_order, member.statistics.time_joined) = (i16::MAX, self.time.to_ticks());
        self.party.push(member);
        self.close_party_order();
    }

    /// Takes out the member at `index` in [`party`](Self::party), if there is one, and makes it neutral.
    /// The game then no longer knows of it: see [`dismiss`](Self::dismiss).
    ///
    /// The party order closes up, and the view and the familiar stay with their members. If they
    /// were with this one, they go to the first.
    pub fn remove_member(&mut self, index: usize) -> Option<Member> {
        let mut member = (index < self.party.len()).then(|| self.party.remove(index))?;
        member.set_in_party(false);
        (member.party_order, member.selection) = (Member::NOT_IN_PARTY, member.selection - Selection::SELECTED);
        self.close_party_order();
        let remaining = self.party.len();
        let follow = |position: usize| {
            Some(position - usize::from(position > index)).filter(|&now| position != index && now < remaining)
        };
        if let Ok(viewed) = usize::try_from(self.viewed_member) {
            self.viewed_member = follow(viewed).map_or(if remaining == 0 { -1 } else { 0 }, |now| now as i16);
        }
        if let Some(state) = &mut self.enhanced
            && let Ok(owner) = usize::try_from(state.familiar_owner)
        {
            state.familiar_owner = follow(owner).unwrap_or(0) as i32;
        }
        Some(member)
    }

    /// Moves the member at `index` in [`party`](Self::party) to [`npcs`](Self::npcs), where it waits
    /// on the spot, and returns it.
    ///
    /// # Errors
    ///
    /// If there is no such member.
    pub fn dismiss(&mut self, index: usize) -> Result<&mut Member> {
        let member = self.remove_member(index).ok_or_else(|| no_such("party", index))?;
        Ok(self.npcs.push_mut(member))
    }

    /// Moves the character at `index` in [`npcs`](Self::npcs) into the party and to where that is, and returns it.
    ///
    /// # Errors
    ///
    /// If there is no such character, or the party is full.
    pub fn recruit(&mut self, index: usize) -> Result<&mut Member> {
        self.expect_room()?;
        let mut member =
            (index < self.npcs.len()).then(|| self.npcs.remove(index)).ok_or_else(|| no_such("npcs", index))?;
        if let Some(leader) = leader(&self.party) {
            (member.area, member.position, member.view_position) = (leader.area, leader.position, leader.view_position);
        }
        self.add_member(member);
        self.party.last_mut().ok_or_else(|| no_such("party", 0))
    }

    /// The area that the party is in: that of the member in view, or else of the leader.
    /// [`current_area`](Self::current_area) is only the last master area.
    pub fn party_area(&self) -> ResRef {
        let viewed = usize::try_from(self.viewed_member).ok().and_then(|viewed| self.party.get(viewed));
        let member = viewed.filter(|member| member.is_somewhere()).or_else(|| leader(&self.party));
        member.map_or(self.current_area, |member| member.area)
    }

    /// What a member starts as who joins those `before` it.
    #[cfg(feature = "serde")]
    pub(super) fn next_member(&self, before: &[Member]) -> Member {
        // Looking past the largest party would make a long list slow to load.
        let leader = leader(&before[..before.len().min(Self::MAX_PARTY_SIZE)]);
        let mut member = Member::default();
        (member.area, member.position) =
            leader.map_or((self.current_area, crate::Point::default()), |it| (it.area, it.position));
        (member.party_order, member.statistics.time_joined) = (before.len() as i16, self.time.to_ticks());
        member.set_in_party(true);
        member
    }

    /// Numbers the party from 0, keeping the order that it has.
    pub(crate) fn close_party_order(&mut self) {
        let mut members: Vec<&mut Member> = self.party.iter_mut().collect();
        members.sort_by_key(|member| member.party_order.cast_unsigned());
        members.into_iter().zip(0..=i16::MAX).for_each(|(member, order)| member.party_order = order);
    }
}

fn leader(party: &[Member]) -> Option<&Member> {
    party.iter().filter(|member| member.is_somewhere()).min_by_key(|member| member.party_order.cast_unsigned())
}

fn no_such(list: &str, index: usize) -> crate::Error {
    error!(NotFound, "there is no such character").in_element(index).in_field(list)
}

impl Game {
    pub(in crate::infinity) fn expect_room(&self) -> Result<()> {
        if self.party.len() >= Self::MAX_PARTY_SIZE {
            return Err(error!(DoesNotFit, "the party is full; dismiss a member first").in_field("party"));
        }
        Ok(())
    }
}

impl Member {
    /// The games put a dead member in `NO_AREA`.
    pub(crate) fn is_somewhere(&self) -> bool {
        !self.area.is_empty() && self.area != "NO_AREA"
    }

    /// The side of someone who is not simply on the party's, such as an enemy, stays on leaving.
    pub(crate) fn set_in_party(&mut self, is_in: bool) {
        self.statistics.is_in_party = is_in.into();
        if let Some(creature) = self.creature.as_mut().filter(|it| is_in || it.allegiance == Allegiance::PC) {
            creature.allegiance = if is_in { Allegiance::PC } else { Allegiance::NEUTRAL };
        }
    }

    /// What its creature starts as in a save of the `games`.
    #[cfg(feature = "serde")]
    pub(super) fn new_creature(&self, games: crate::binary::Games) -> Box<crate::Creature> {
        let mut creature = crate::Creature::embedded_in(games);
        if self.statistics.is_in_party.get() {
            creature.allegiance = Allegiance::PC;
        }
        creature
    }
}
