//! `candlekeep unpack`

use std::path::PathBuf;

use candlekeep::Result;
use candlekeep::pack::{self, UnpackOptions};

use crate::game::Game;
use crate::output::{Force, Output, Status, with_progress};

/// Writes an archive into a folder, with JSON for each member that has a model
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep unpack demo.mod -o src --nasher")]
pub struct Args {
    /// A MOD, HAK, ERF or SAV
    archive: PathBuf,
    /// The folder. Files in it are rewritten only if they differ, and none is deleted
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Writes GFF files as the very text that nasher does, with sorted keys and rounded floats
    #[arg(long)]
    nasher: bool,
    /// Leaves out where things lie in each file, so that the same content gives the same text
    #[arg(long)]
    no_layout: bool,
    #[command(flatten)]
    game: Game,
    #[command(flatten)]
    force: Force,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let setting = self.game.setting()?;
        let archive = setting.open_archive(&self.archive)?;
        let unpacked = with_progress(|progress| {
            let mut options = UnpackOptions::default();
            (options.nasher, options.no_layout, options.force) = (self.nasher, self.no_layout, self.force.force);
            (options.setting, options.progress) = (Some(&setting), progress);
            pack::unpack(&archive, &self.output, &options)
        })?;
        unpacked.written.iter().try_for_each(|path| out.line(path.display()))?;
        unpacked.errors.iter().for_each(|error| out.message(Status::Found, error));
        for path in &unpacked.left_over {
            out.message(
                Status::Fine,
                format_args!("{}: the archive has no such member; the file stays", path.display()),
            );
        }
        out.message(Status::Fine, format_args!("{} written, {} unchanged", unpacked.written.len(), unpacked.unchanged));
        Ok(())
    }
}
