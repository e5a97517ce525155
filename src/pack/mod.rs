//! An archive as a folder that a team can keep in git, and back, on all cores.
//!
//! ```
//! use candlekeep::pack::{self, PackOptions, UnpackOptions};
//! use candlekeep::{AnyArchive, Archive};
//!
//! let (folder, module) = (tempfile::tempdir()?, AnyArchive::open("fixtures/aurora/keep.mod")?);
//! pack::unpack(&module, folder.path().join("src"), &UnpackOptions::default())?;
//! assert!(folder.path().join("src/keep.git.json").is_file());
//!
//! pack::pack(folder.path().join("src"), folder.path().join("new.mod"), &PackOptions::default())?;
//! assert_eq!(AnyArchive::open(folder.path().join("new.mod"))?.get("keep.git")?, module.get("keep.git")?);
//! # Ok::<(), candlekeep::Error>(())
//! ```

mod names;
mod packing;
mod unpacking;

pub use packing::{PackOptions, Packed, pack};
pub use unpacking::{UnpackOptions, Unpacked, unpack};

use std::fmt;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

/// What is called with how many members are done, and how many there are.
#[derive(Clone, Copy)]
pub struct Progress<'a>(pub &'a (dyn Fn(usize, usize) + Sync));

impl Progress<'_> {
    /// Does the work for each on all cores, and keeps the order.
    fn map<T: Sync, R: Send>(self, all: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
        let done = AtomicUsize::new(0);
        let counted = |one: &T| {
            let outcome = work(one);
            (self.0)(done.fetch_add(1, Ordering::Relaxed) + 1, all.len());
            outcome
        };
        all.par_iter().map(counted).collect()
    }
}

impl Default for Progress<'_> {
    fn default() -> Self {
        Self(&|_, _| {})
    }
}

impl fmt::Debug for Progress<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Progress")
    }
}
