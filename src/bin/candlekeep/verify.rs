//! `candlekeep verify`

use std::path::PathBuf;

use candlekeep::walk::Verdict;
use candlekeep::{Result, Setting};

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
        let Walked { done, unreadable, skipped } =
            out.walk(self.paths, &Setting::default(), |walk| Ok(walk.verify()))?;
        let mut different = 0;
        for (path, verdict) in &done {
            if let Verdict::Different(offset) = verdict {
                different += 1;
                out.raise(Status::Found);
                out.line(format_args!("{}: differs from {offset:#x} on", path.display()))?;
            }
        }
        let (identical, skipped) = (done.len() - different, skipped.count());
        out.line(format_args!(
            "{identical} identical, {different} different, {unreadable} unreadable, {skipped} skipped"
        ))
    }
}
