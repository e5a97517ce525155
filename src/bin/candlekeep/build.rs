//! `candlekeep build`

use std::io;
use std::path::{Path, PathBuf};

use candlekeep::{Draft, Location, Result, Setting, json};

use crate::output::{Force, Output};

/// Makes a file from JSON
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep build AR0602.json -o AR0602.ARE")]
pub struct Args {
    /// What `dump` wrote, or the JSON of nwn_gff or nasher; - for standard input
    json: PathBuf,
    /// The file, or the member of an archive, to write; - for standard output
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    force: Force,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let built =
            if self.json == Path::new("-") { json::build_from(io::stdin()) } else { json::build_file(&self.json) };
        let draft = Draft::new(Location::new(&self.output)?, built?);
        let pipe = Some(&*self.output).filter(|output| *output == Path::new("-"));
        out.save(draft, pipe, &Setting::default(), self.force)
    }
}
