//! `candlekeep map`

use std::path::PathBuf;

use candlekeep::{Location, Result, map};

use crate::Text;
use crate::output::Output;

/// Draws an area as an SVG picture
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep map module.mod/start.are -o start.svg")]
pub struct Args {
    /// An area. An Aurora area's other file is taken from beside it
    file: PathBuf,
    /// Writes to this file instead of standard output
    #[arg(short, long, value_name = "OUT.svg")]
    output: Option<PathBuf>,
    #[command(flatten)]
    text: Text,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        out.text_to(self.output.as_deref(), map::draw(&Location::new(self.file)?, self.text.encoding)?)
    }
}
