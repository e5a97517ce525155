//! Finds an install's BIF files, and keeps the recent ones open.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::Bif;
use super::place::Place;
use crate::Result;
use crate::common::Engine;
use crate::error::error;
use crate::limits::MAX_EXPANDED_SIZE;

/// Well below the usual limit on open files.
const MAX_OPEN: usize = 128;

/// A BIF that the first thread to need it opens, while the others wait.
type Slot = Arc<OnceLock<Result<Arc<Bif>>>>;

/// The BIF files that one KEY lists.
#[derive(Debug)]
pub(super) struct Listed {
    pub(super) key: Place,
    pub(super) names: Vec<String>,
    /// Where each name is tried.
    pub(super) roots: Vec<Place>,
}

/// A key's position among the game's, and a BIF's in that key.
type Number = (usize, usize);

#[derive(Debug)]
pub(super) struct Bifs {
    pub(super) listed: Vec<Listed>,
    /// The most recently used first.
    open: Mutex<VecDeque<(Number, Slot)>>,
}

impl Bifs {
    pub(super) fn new(listed: Vec<Listed>) -> Self {
        Self { listed, open: Mutex::default() }
    }

    /// The file in any letter case, and also with the extension `.cbf`.
    pub(super) fn locate(&self, (key, bif): Number) -> Result<Place> {
        let Listed { key, names, roots } = &self.listed[key];
        let unknown =
            || error!(OutOfBounds, "it has resources in BIF number {bif}, which it does not list").in_file(&key.path);
        let name = names.get(bif).ok_or_else(unknown)?;
        let compressed = format!("{}.cbf", name.rsplit_once('.').map_or(&**name, |(stem, _)| stem));
        roots.iter().find_map(|root| root.file(name).or_else(|| root.file(&compressed))).ok_or_else(|| {
            let roots: Vec<String> = roots.iter().map(|root| root.path.display().to_string()).collect();
            error!(NotFound, "this BIF is missing; looked for it, also as .cbf, under {}", roots.join(", "))
                .in_file(name)
        })
    }

    pub(super) fn get(&self, number: Number, engine: Engine) -> Result<Arc<Bif>> {
        let open = || self.locate(number).and_then(|place| Bif::at(&place.path, place.open()?, Some(engine)));
        self.slot(number).get_or_init(|| open().map(Arc::new)).clone()
    }

    fn slot(&self, number: Number) -> Slot {
        let mut open = self.open.lock().unwrap_or_else(PoisonError::into_inner);
        let known = open.iter().position(|(other, _)| *other == number).and_then(|position| open.remove(position));
        let (number, slot) = known.unwrap_or_else(|| {
            let memory =
                |(_, slot): &(Number, Slot)| slot.get().and_then(|bif| bif.as_ref().ok()).map_or(0, |bif| bif.memory());
            while open.len() >= MAX_OPEN || open.iter().map(memory).sum::<usize>() > MAX_EXPANDED_SIZE {
                open.pop_back();
            }
            (number, Slot::default())
        });
        open.push_front((number, Arc::clone(&slot)));
        slot
    }
}
