//! Matches the elements of two lists of records.

use std::collections::{HashMap, VecDeque};
use std::hash::Hash;

use imara_diff::{Algorithm, Diff, InternedInput};

use crate::tree::Node;

/// Which old element each new one comes from.
pub(super) struct Pairing {
    /// For each new element: the old position, and whether it moved past others.
    pub(super) sources: Vec<Option<(usize, bool)>>,
    pub(super) is_taken: Vec<bool>,
    /// The fingerprint of each old and each new element.
    pub(super) prints: [Vec<u64>; 2],
    /// For each old and each new element: how many unchanged ones are before it.
    gaps: [Vec<usize>; 2],
}

impl Pairing {
    pub(super) fn new<'a>(old: &[Node<'a>], new: &[Node<'a>]) -> Self {
        let prints = [old, new].map(|list| list.iter().map(Node::fingerprint).collect::<Vec<u64>>());
        let mut input = InternedInput::default();
        input.update_before(prints[0].iter().copied());
        input.update_after(prints[1].iter().copied());
        let edits = Diff::compute(Algorithm::Myers, &input);

        let is_taken: Vec<bool> = (0..old.len()).map(|index| !edits.is_removed(index as u32)).collect();
        let mut kept = (0..old.len()).filter(|&index| is_taken[index]).map(|index| (index, false));
        let sources: Vec<Option<(usize, bool)>> =
            (0..new.len()).map(|index| if edits.is_added(index as u32) { None } else { kept.next() }).collect();
        let gaps = [running_count(is_taken.iter().copied()), running_count(sources.iter().map(Option::is_some))];

        let mut pairing = Self { sources, is_taken, prints: prints.clone(), gaps: gaps.clone() };
        let name = |side: usize, index: usize| identity(&[old, new][side][index]);
        // In a grid, an element that changes in place may come to equal its neighbour.
        let changed_in_place = prints[0].iter().zip(&prints[1]).filter(|(a, b)| a != b).count();
        let is_simplest = changed_in_place <= pairing.sources.iter().filter(|source| source.is_none()).count();
        if old.len() == new.len()
            && is_simplest
            && (0..old.len()).all(|at| prints[0][at] == prints[1][at] || is_alike(&old[at], &new[at]))
        {
            pairing.sources = (0..new.len()).map(|index| Some((index, false))).collect();
            pairing.is_taken.fill(true);
        }
        pairing.pair_by(|side, index| Some(prints[side][index]), |_, _| true);
        pairing.pair_by(|side, index| Some((gaps[side][index], name(side, index)?)), |_, _| true);
        pairing.pair_by(name, |_, _| true);
        pairing.pair_by(|side, index| Some(gaps[side][index]), |from, to| is_alike(&old[from], &new[to]));
        pairing
    }

    /// Pairs the elements left over that have the same key, in order. Side 0 is the old list.
    fn pair_by<K: Hash + Eq>(
        &mut self,
        key: impl Fn(usize, usize) -> Option<K>,
        accept: impl Fn(usize, usize) -> bool,
    ) {
        let mut waiting: HashMap<K, VecDeque<usize>> = HashMap::new();
        for index in (0..self.is_taken.len()).filter(|&index| !self.is_taken[index]) {
            if let Some(key) = key(0, index) {
                waiting.entry(key).or_default().push_back(index);
            }
        }
        for (index, source) in self.sources.iter_mut().enumerate().filter(|(_, source)| source.is_none()) {
            let queue = key(1, index).and_then(|key| waiting.get_mut(&key));
            if let Some(from) = queue.and_then(|queue| queue.pop_front_if(|from| accept(*from, index))) {
                *source = Some((from, self.gaps[0][from] != self.gaps[1][index]));
                self.is_taken[from] = true;
            }
        }
    }
}

fn running_count(flags: impl Iterator<Item = bool>) -> Vec<usize> {
    flags.scan(0, |count, flag| Some(std::mem::replace(count, *count + usize::from(flag)))).collect()
}

/// What tells a record from the others in its list: its name, or an effect's opcode.
fn identity<'a>(record: &Node<'a>) -> Option<std::borrow::Cow<'a, str>> {
    let opcode = record.untouched::<crate::infinity::Effect>().map(|effect| effect.opcode.to_string().into());
    opcode.or_else(|| record.names().next())
}

/// Whether one record is better described as an edit of the other than as its replacement.
fn is_alike<'a>(old: &Node<'a>, new: &Node<'a>) -> bool {
    let (Node::Object(a), Node::Object(b)) = (old.clone().opened(), new.clone().opened()) else { return true };
    identity(old) == identity(new) || a.iter().zip(&b).filter(|(a, b)| a != b).count() <= 2
}
