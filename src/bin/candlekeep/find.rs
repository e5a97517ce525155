//! `candlekeep find`

use std::path::PathBuf;

use anstyle::AnsiColor;
use candlekeep::Result;

use crate::game::Game;
use crate::output::{Output, Status};

/// Prints each field, and each line of a script or table, that holds the text, in any letter case
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep find SW1H01 override saves")]
pub struct Args {
    /// A resref, a name, or a part of one; with a game's folder, also the text of a string reference
    #[arg(value_name = "TEXT")]
    wanted: String,
    /// Files, folders, archives or members
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    game: Game,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let setting = self.game.setting()?;
        setting
            .install()
            .and_then(|game| game.tlk().err())
            .into_iter()
            .for_each(|error| out.message(Status::Fine, error));
        let walked = out.walk(self.paths, &setting, |walk| Ok(walk.find(&self.wanted)))?;
        if walked.done.iter().all(|(_, matches)| matches.is_empty()) {
            out.raise(Status::Found);
        }
        for (path, matches) in walked.done {
            for found in matches {
                out.styled(
                    AnsiColor::Magenta.on_default(),
                    path.display(),
                    format_args!(": {}: {}", found.field, found.text),
                )?;
            }
        }
        if walked.skipped.count() > 0 {
            out.message(Status::Fine, format_args!("passed over {}", walked.skipped));
        }
        Ok(())
    }
}
