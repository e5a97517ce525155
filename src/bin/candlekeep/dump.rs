//! `candlekeep dump`

use std::path::PathBuf;

use candlekeep::json::{self, DumpOptions};
use candlekeep::{Location, Result};

use crate::Text;
use crate::output::Output;

/// Prints a file as JSON
#[derive(clap::Args)]
#[command(after_help = "Example:\n  candlekeep dump AR0602.ARE -o AR0602.json")]
pub struct Args {
    /// A file, or a member of an archive
    file: PathBuf,
    /// Leaves out where things lie in the file, so that the same content gives the same text
    #[arg(long)]
    no_layout: bool,
    /// Writes to this file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    text: Text,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let mut options = DumpOptions::default();
        options.layout = !self.no_layout;
        options.encoding = self.text.encoding;
        let resource = Location::new(&self.file)?.load()?;
        self.text.warn_if_unfit(&self.file, &resource, out);
        out.text_to(self.output.as_deref(), json::dump(&resource, options))
    }
}
