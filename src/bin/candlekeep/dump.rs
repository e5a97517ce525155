//! `candlekeep dump`

use std::path::PathBuf;

use candlekeep::Result;
use candlekeep::json::{self, DumpOptions};

use crate::game::Game;
use crate::output::{Force, Output};

/// Prints a file as JSON
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep dump AR0602.ARE -o AR0602.json")]
pub struct Args {
    /// A file, or a member of an archive
    file: PathBuf,
    /// Leaves out where things lie in the file, so that the same content gives the same text
    #[arg(long)]
    no_layout: bool,
    /// Writes a GFF file as the very text that nasher does, with sorted keys and rounded floats
    #[arg(long)]
    nasher: bool,
    /// Writes to this file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    game: Game,
    #[command(flatten)]
    force: Force,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let setting = self.game.setting()?;
        let mut options = DumpOptions::default();
        (options.layout, options.encoding) = (!self.no_layout, setting.encoding);
        let resource = out.load(&setting.locate(&self.file)?, &setting)?;
        if self.nasher {
            let text = json::dump_nasher(&resource, setting.encoding).map_err(|error| error.in_file(&self.file))?;
            return out.stream_to(self.output.as_deref(), b"{", self.force, |file| file.write_all(text.as_bytes()));
        }
        out.stream_to(self.output.as_deref(), b"{", self.force, |text| json::dump_to(&resource, options, text))
    }
}
