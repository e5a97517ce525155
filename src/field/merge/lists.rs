//! Merges a list that both sides have changed.

use std::collections::HashMap;

use super::likeness::{Changes, keeps_positions};
use super::policy::{self, ListKind, STRUCT_ID};
use super::{Merger, TWO_VALUES, Three};
use crate::tree::Node;

impl Merger {
    pub(super) fn lists<'a>(&mut self, key: &str, mut lists: Three<Vec<Node<'a>>>) -> Option<Node<'a>> {
        let kind = policy::kind_of(&self.file, key, &lists);
        let [base, ours, theirs] = &lists;
        let grown = [ours, theirs].iter().filter(|list| list.len() != base.len()).count();
        let reason = match kind {
            ListKind::Records => {
                let counts = policy::counts_positions(&lists);
                lists.iter_mut().flatten().filter(|_| counts).for_each(|element| drop(element.take(STRUCT_ID)));
                let mut merged = self.records(key, &lists);
                merged
                    .iter_mut()
                    .zip(0_u32..)
                    .filter(|_| counts)
                    .for_each(|(element, id)| element.give(STRUCT_ID, Node::int(id)));
                return Some(Node::List(merged));
            }
            ListKind::Grid if grown == 0 => return Some(self.by_position(&lists)),
            ListKind::Positional { may_grow }
                if grown <= may_grow && keeps_positions(base, ours) && keeps_positions(base, theirs) =>
            {
                return Some(self.by_position(&lists));
            }
            ListKind::Whole => TWO_VALUES,
            _ => "both sides changed it, and the positions in it matter",
        };
        self.conflict(reason, lists.map(|list| Some(Node::List(list))))
    }

    fn by_position<'a>(&mut self, lists: &Three<Vec<Node<'a>>>) -> Node<'a> {
        let count = lists[0].len();
        let merge = |at: usize| {
            self.under_element(at, &lists[0][at], |this| {
                this.nodes("", lists.each_ref().map(|list| list.get(at).cloned()))
            })
        };
        Node::List(
            (0..count).filter_map(merge).chain(lists[1..].iter().flat_map(|list| list[count..].to_vec())).collect(),
        )
    }

    fn records<'a>(&mut self, key: &str, [base, ours, theirs]: &Three<Vec<Node<'a>>>) -> Vec<Node<'a>> {
        let sides = [ours, theirs].map(|list| Changes::new(base, list));
        let mut added = sides.each_ref().map(|side| {
            side.list
                .iter()
                .zip(&side.sources)
                .map(|(element, source)| source.is_none().then(|| element.clone()))
                .collect::<Vec<_>>()
        });
        let common = self.settle_additions(key, &mut added);

        let mut kept: Vec<Option<Node<'a>>> = Vec::with_capacity(base.len());
        for (source, element) in base.iter().enumerate() {
            let versions = [Some(element.clone()), sides[0].version(source), sides[1].version(source)];
            let is_contested =
                sides.iter().all(|side| side.touches(source)) && (versions[1].is_none() || versions[1] != versions[2]);
            let is_doubtful = is_contested && (0..2).any(|side| sides[side].is_doubtful(source, |at| common[side][at]));
            kept.push(match sides.iter().position(|side| !side.touches(source)) {
                Some(untouched) => sides[1 - untouched].version(source),
                None => self.under_element(source, element, |this| match is_doubtful {
                    true => this
                        .conflict("both sides changed it, and it is not certain which record it has become", versions),
                    false => this.nodes("", versions),
                }),
            });
            // One that has won over its removal has a place on one side only, as a new one has.
            if let [Some(at), None] | [None, Some(at)] = sides.each_ref().map(|side| side.targets[source]) {
                added[usize::from(sides[0].targets[source].is_none())][at] = kept[source].take();
            }
        }
        // Each new record goes before the next one that both sides still have.
        let mut before: HashMap<Option<usize>, Vec<Node<'a>>> = HashMap::new();
        for (side, added) in sides.iter().zip(added) {
            let mut waiting = Vec::new();
            for (new, source) in added.into_iter().zip(&side.sources) {
                waiting.extend(new);
                if source.is_some_and(|source| kept[source].is_some()) {
                    before.entry(*source).or_default().append(&mut waiting);
                }
            }
            before.entry(None).or_default().append(&mut waiting);
        }
        let orders = sides
            .each_ref()
            .map(|side| side.sources.iter().flatten().copied().filter(|&at| kept[at].is_some()).collect::<Vec<_>>());
        let order = match orders.each_ref().map(|order| order.is_sorted()) {
            [true, _] => &orders[1],
            [false, false] if orders[0] != orders[1] => {
                self.conflict(
                    "both sides put it in another order",
                    [base, ours, theirs].map(|list| Some(Node::List(list.clone()))),
                );
                &orders[self.prefer - 1]
            }
            _ => &orders[0],
        };
        let mut merged = Vec::new();
        for source in order.iter().copied().map(Some).chain([None]) {
            merged.extend(before.remove(&source).into_iter().flatten().chain(source.and_then(|at| kept[at].take())));
        }
        merged
    }

    /// Drops from theirs what ours has added too, and one of two records that claim one name. Tells which both had.
    fn settle_additions(&mut self, key: &str, [ours, theirs]: &mut [Vec<Option<Node<'_>>>; 2]) -> [Vec<bool>; 2] {
        let mut common = [vec![false; ours.len()], vec![false; theirs.len()]];
        let (mut by_print, mut by_name): (HashMap<u64, Vec<usize>>, HashMap<String, usize>) = Default::default();
        for (at, element) in ours.iter().enumerate().filter_map(|(at, element)| Some((at, element.as_ref()?))) {
            by_print.entry(element.fingerprint()).or_default().push(at);
            by_name.extend(policy::unique_name(key, element).map(|name| (name, at)));
        }
        for (at, place) in theirs.iter_mut().enumerate() {
            let Some(element) = place else { continue };
            if let Some(twin) = by_print.get_mut(&element.fingerprint()).and_then(Vec::pop) {
                (common[0][twin], common[1][at], *place) = (true, true, None);
            } else if let Some(rival) = policy::unique_name(key, element).and_then(|name| by_name.remove(&name)) {
                let (named, rivals) = (element.clone(), [None, ours[rival].take(), place.take()]);
                ours[rival] = self.under_element(rival, &named, |this| this.conflict("both sides added it", rivals));
            }
        }
        common
    }
}
