//! `candlekeep build`

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use candlekeep::{Error, Result, json};

use crate::output::Output;

/// Makes a file from JSON
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep build AR0602.json -o AR0602.ARE")]
pub struct Args {
    /// What `dump` wrote, or the JSON of nwn_gff or nasher; - for standard input
    json: PathBuf,
    /// The file, or the member of an archive, to write; - for standard output
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let built = if self.json == Path::new("-") {
            json::build_from(io::stdin())
        } else {
            File::open(&self.json)
                .map_err(Error::from)
                .and_then(json::build_from)
                .map_err(|error| error.in_file(&self.json))
        };
        out.store(&self.output, &built?)
    }
}
