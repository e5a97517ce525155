//! `candlekeep find`

use std::path::PathBuf;

use anstyle::AnsiColor;
use candlekeep::{Result, field};

use crate::Text;
use crate::output::{Output, Status};

/// Prints each field that holds the text, in any letter case
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep find SW1H01 override saves")]
pub struct Args {
    /// A resref, a name, or a part of one
    #[arg(value_name = "TEXT")]
    wanted: String,
    /// Files, folders, archives or members
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    text: Text,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let walked = out.walk(self.paths, |walk| {
            Ok(walk.each(|_, resource| Ok(field::find(&resource, &self.wanted, self.text.encoding))))
        })?;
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
        Ok(())
    }
}
