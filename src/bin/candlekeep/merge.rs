//! `candlekeep merge`

use std::path::{Path, PathBuf};

use candlekeep::field::Side;
use candlekeep::{FileMerge, Result};

use crate::game::Game;
use crate::output::{Force, Output, Status};

/// Merges two changed versions of a file, by fields and records
#[derive(clap::Args)]
#[command(after_help = "Examples:
  candlekeep merge stock/AR0602.ARE override/AR0602.ARE mymod/AR0602.ARE
  git config merge.candlekeep.driver 'candlekeep merge %O %A %B'")]
pub struct Args {
    /// The version that both came from: a file, a member, or JSON
    base: PathBuf,
    /// One changed version, which the result replaces
    ours: PathBuf,
    /// The other
    theirs: PathBuf,
    /// Writes to this file instead; - for standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// The side that wins each conflict [default: none, and a conflict writes nothing]
    #[arg(long, value_name = "SIDE", value_parser = ["ours", "theirs"])]
    prefer: Option<String>,
    #[command(flatten)]
    game: Game,
    #[command(flatten)]
    force: Force,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let prefer = self.prefer.as_deref().map(|side| if side == "ours" { Side::Ours } else { Side::Theirs });
        let merge = FileMerge::new([&self.base, &self.ours, &self.theirs], prefer, &self.game.setting()?)?;
        if merge.resource().is_none() {
            merge.conflicts.iter().try_for_each(|conflict| out.text(format_args!("{conflict}\n")))?;
            out.message(Status::Found, "nothing is written; settle the conflicts, or name a side with --prefer");
            return Ok(());
        }
        let note = match self.output.as_deref() {
            Some(pipe) if pipe == Path::new("-") => out.pipe(&merge.to_bytes()?).map(|()| None),
            file => merge.save(file, self.force.force),
        }?;
        let (name, side) = (self.output.unwrap_or(self.ours), self.prefer.unwrap_or_default());
        merge
            .conflicts
            .iter()
            .for_each(|it| out.message(Status::Fine, format_args!("{}: {}; took {side}", it.field, it.reason)));
        merge
            .findings
            .iter()
            .for_each(|finding| out.message(Status::Fine, format_args!("{}: {finding}", name.display())));
        note.into_iter().for_each(|note| out.message(Status::Fine, note));
        Ok(())
    }
}
