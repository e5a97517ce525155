//! `candlekeep verify`

use std::path::PathBuf;

use candlekeep::Result;
use candlekeep::walk::Verdict;

use crate::output::{Output, Status, Walked};

/// Reads and rewrites each file in memory, and counts those that come out identical
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep verify \"Baldur's Gate II\" saves/BALDUR.SAV")]
pub struct Args {
    /// Files, folders, archives or members
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let Walked { done, unreadable, skipped } = out.walk(self.paths, |walk| Ok(walk.verify()))?;
        let mut different = 0;
        for (path, verdict) in &done {
            if let Verdict::Different(offset) = verdict {
                different += 1;
                out.raise(Status::Found);
                out.line(format_args!("{}: differs from {offset:#x} on", path.display()))?;
            }
        }
        let identical = done.len() - different;
        out.line(format_args!(
            "{identical} identical, {different} different, {unreadable} unreadable, {skipped} skipped"
        ))
    }
}
