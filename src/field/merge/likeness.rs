//! How far a pairing of records can be trusted.

use std::cell::OnceCell;

use crate::field::pairing::Pairing;
use crate::tree::Node;

/// A fingerprint for each field of a record, sorted.
type Fields = Vec<u64>;

fn fields(record: &Node<'_>) -> Fields {
    let fields =
        record.clone().into_object().unwrap_or_default().into_iter().filter(|(key, _)| key != super::policy::STRUCT_ID);
    let mut prints: Fields = fields.map(|field| Node::Object(vec![field]).fingerprint()).collect();
    prints.sort_unstable();
    prints
}

/// In how many fields two records differ.
fn distance(a: &Fields, b: &Fields) -> usize {
    a.len().max(b.len()) - a.iter().filter(|print| b.binary_search(print).is_ok()).count()
}

/// Whether each element of the base is still where it was, changed or not.
pub(super) fn keeps_positions(base: &[Node<'_>], side: &[Node<'_>]) -> bool {
    let [old, new] = [base, side].map(|list| list.iter().map(fields).collect::<Vec<_>>());
    let changed: Vec<usize> = (0..old.len()).filter(|&at| new.get(at) != Some(&old[at])).collect();
    let is_nearest =
        |at: usize| changed.iter().all(|&other| distance(&old[other], &new[at]) >= distance(&old[at], &new[at]));
    new.len() >= old.len() && changed.iter().all(|&at| is_nearest(at) && !new[old.len()..].contains(&old[at]))
}

/// What one side has done to a list.
pub(super) struct Changes<'l, 'a> {
    base: &'l [Node<'a>],
    pub(super) list: &'l [Node<'a>],
    /// For each of its elements: the position in the base.
    pub(super) sources: Vec<Option<usize>>,
    /// The reverse.
    pub(super) targets: Vec<Option<usize>>,
    prints: [Vec<u64>; 2],
    /// For the base and for this side: the elements that the other does not have unchanged.
    touched: OnceCell<[Vec<(usize, Fields)>; 2]>,
}

impl<'l, 'a> Changes<'l, 'a> {
    pub(super) fn new(base: &'l [Node<'a>], list: &'l [Node<'a>]) -> Self {
        let Pairing { sources, prints, .. } = Pairing::new(base, list);
        let sources: Vec<Option<usize>> = sources.into_iter().map(|source| Some(source?.0)).collect();
        let mut targets = vec![None; base.len()];
        sources.iter().zip(0..).for_each(|(source, index)| source.iter().for_each(|&from| targets[from] = Some(index)));
        Self { base, list, sources, targets, prints, touched: OnceCell::new() }
    }

    /// Its version of an element of the base.
    pub(super) fn version(&self, source: usize) -> Option<Node<'a>> {
        self.targets[source].map(|index| self.list[index].clone())
    }

    pub(super) fn touches(&self, source: usize) -> bool {
        self.targets[source].is_none_or(|index| self.prints[0][source] != self.prints[1][index])
    }

    /// Whether what seems to have become of an element could as well have become of another.
    pub(super) fn is_doubtful(&self, source: usize, is_common: impl Fn(usize) -> bool) -> bool {
        let [old, new] = self.touched.get_or_init(|| {
            let old = (0..self.base.len()).filter(|&at| self.touches(at)).map(|at| (at, fields(&self.base[at])));
            let new = (0..self.list.len()).filter(|&at| self.sources[at].is_none_or(|from| self.touches(from)));
            [old.collect(), new.map(|at| (at, fields(&self.list[at]))).collect()]
        });
        let own = fields(&self.base[source]);
        let Some(target) = self.targets[source] else {
            let next_kept = (source..self.base.len()).find(|&at| self.targets[at].is_some());
            return new.iter().any(|(at, other)| match self.sources[*at] {
                Some(from) => distance(&own, other) <= distance(&fields(&self.base[from]), other),
                None => {
                    let is_in_its_place = self.sources[*at..].iter().find_map(|from| *from) == next_kept;
                    is_in_its_place && !is_common(*at) && 2 * distance(&own, other) <= own.len()
                }
            });
        };
        let changed = fields(&self.list[target]);
        // Among equals, an element that has stayed in its place is itself.
        let is_in_place =
            source == target && (self.list.len() >= self.base.len()) && self.targets.iter().all(Option::is_some);
        let bar = distance(&own, &changed) + usize::from(!is_in_place);
        old.iter().any(|(at, other)| *at != source && distance(other, &changed) < bar)
            || new.iter().any(|(at, other)| *at != target && distance(&own, other) < bar)
    }
}
